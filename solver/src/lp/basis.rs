//! Which variables are basic, and at which end of its interval each of the others rests.

use super::{Interval, Program};
use crate::number::Delta;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Basic,
    Lower,
    Upper,
    /// A variable without ends rests at zero.
    Zero,
}

impl Place {
    /// The nearest place that an interval has.
    pub fn within(self, range: &Interval) -> Self {
        match (self, &range.lower, &range.upper) {
            (Self::Basic, ..) => Self::Basic,
            (Self::Upper, _, Some(_)) | (_, None, Some(_)) => Self::Upper,
            (_, Some(_), _) => Self::Lower,
            (_, None, None) => Self::Zero,
        }
    }

    /// Of a non-basic variable.
    pub fn value(self, range: &Interval) -> Option<&Delta> {
        match self {
            Self::Lower => range.lower.as_ref(),
            Self::Upper => range.upper.as_ref(),
            Self::Basic | Self::Zero => None,
        }
    }
}

/// By variable. As many are basic as there are rows.
#[derive(Clone, Debug, Default)]
pub struct Basis(pub Vec<Place>);

impl Basis {
    /// New columns rest at an end, and new rows are basic.
    pub fn fitted_to(&self, program: &Program) -> Self {
        let place = |variable: usize| {
            let fresh = if variable < program.columns.len() { Place::Lower } else { Place::Basic };
            self.0.get(variable).copied().unwrap_or(fresh).within(program.range(variable))
        };
        Self((0..program.variable_count()).map(place).collect())
    }

    pub fn basic_variables(&self) -> Vec<usize> {
        (0..self.0.len()).filter(|&variable| self.0[variable] == Place::Basic).collect()
    }
}

//! The form that every simplex works on: minimise `cost·x`, with each variable and each row in an interval.
//!
//! Variables are numbered with the columns first. Then comes one for each row, whose value is the row's sum.

use crate::number::{Delta, Rational};
use crate::term::{Direction, Model, Origin, SymbolId, Value};

/// A strict end has an ε.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Interval {
    pub lower: Option<Delta>,
    pub upper: Option<Delta>,
}

impl Interval {
    pub fn contains(&self, value: &Delta) -> bool {
        self.lower.as_ref().is_none_or(|lower| lower <= value) && self.upper.as_ref().is_none_or(|upper| value <= upper)
    }

    /// The common part, unless it is empty.
    pub fn meet(&self, other: &Self) -> Option<Self> {
        let lower = self.lower.iter().chain(&other.lower).max().cloned();
        let upper = self.upper.iter().chain(&other.upper).min().cloned();
        lower.as_ref().zip(upper.as_ref()).is_none_or(|(lower, upper)| lower <= upper).then_some(Self { lower, upper })
    }

    pub fn lies_within(&self, other: &Self) -> bool {
        self.meet(other).as_ref() == Some(self)
    }

    /// With its ends rounded inwards to whole numbers, unless it holds none.
    pub fn whole(&self) -> Option<Self> {
        let lower = self.lower.as_ref().map(|end| Delta::from(end.round_up_to(&Rational::ONE)));
        let upper = self.upper.as_ref().map(|end| Delta::from(end.round_down_to(&Rational::ONE)));
        Self { lower, upper }.meet(&Self::default())
    }

    /// Its one value, if it has no other.
    pub fn point(&self) -> Option<&Rational> {
        self.lower.as_ref().filter(|_| self.lower == self.upper).map(|end| &end.real)
    }

    pub fn shifted(&self, by: &Rational) -> Self {
        let shift = |end: &Option<Delta>| end.as_ref().map(|end| end + &by.clone().into());
        Self { lower: shift(&self.lower), upper: shift(&self.upper) }
    }

    /// The factor must not be zero. A strict end keeps one ε.
    pub fn scaled(&self, factor: &Rational) -> Self {
        let scale = |end: &Option<Delta>| {
            end.as_ref().map(|end| {
                let sign = if end.epsilon.is_zero() {
                    0
                } else if end.epsilon.is_positive() == factor.is_positive() {
                    1
                } else {
                    -1
                };
                Delta { real: &end.real * factor, epsilon: sign.into() }
            })
        };
        let (lower, upper) = (scale(&self.lower), scale(&self.upper));
        if factor.is_positive() { Self { lower, upper } } else { Self { lower: upper, upper: lower } }
    }

    /// The end at which `factor` times the value is least.
    pub fn cheapest_end(&self, factor: &Rational) -> Option<&Delta> {
        if factor.is_positive() { self.lower.as_ref() } else { self.upper.as_ref() }
    }
}

#[derive(Clone, Debug)]
pub struct Column {
    pub symbol: SymbolId,
    pub range: Interval,
    /// Negated if the user maximises.
    pub cost: Rational,
    /// A simplex ignores this.
    pub is_integer: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// By column, in order, and none zero.
    pub entries: Vec<(usize, Rational)>,
    pub range: Interval,
    pub origin: Origin,
    /// Its position among the problem's assumptions, if it is one.
    pub assumption: Option<usize>,
}

/// No interval is empty.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// None if there is no objective, and all costs are zero.
    pub direction: Option<Direction>,
    /// Negated like the costs.
    pub offset: Rational,
}

impl Program {
    pub fn variable_count(&self) -> usize {
        self.columns.len() + self.rows.len()
    }

    pub fn range(&self, variable: usize) -> &Interval {
        self.columns
            .get(variable)
            .map_or_else(|| &self.rows[variable - self.columns.len()].range, |column| &column.range)
    }

    pub fn range_mut(&mut self, variable: usize) -> &mut Interval {
        match variable.checked_sub(self.columns.len()) {
            Some(row) => &mut self.rows[row].range,
            None => &mut self.columns[variable].range,
        }
    }

    /// The matrix of `rows·x − sums = 0`, by variable.
    pub fn matrix(&self) -> Vec<Vec<(usize, Rational)>> {
        let mut matrix = vec![Vec::new(); self.columns.len()];
        for (position, row) in self.rows.iter().enumerate() {
            row.entries.iter().for_each(|(column, entry)| matrix[*column].push((position, entry.clone())));
            matrix.push(vec![(position, Rational::MINUS_ONE)]);
        }
        matrix
    }

    /// The values of all variables, from those of the columns.
    pub fn with_sums(&self, point: &[Delta]) -> Vec<Delta> {
        let sum = |row: &Row| {
            let mut sum = Delta::ZERO;
            row.entries.iter().for_each(|(column, entry)| sum.add_product(entry, &point[*column]));
            sum
        };
        point.iter().cloned().chain(self.rows.iter().map(sum)).collect()
    }

    /// Without the offset.
    pub fn cost_of(&self, point: &[Delta]) -> Delta {
        let mut total = Delta::ZERO;
        self.columns.iter().zip(point).for_each(|(column, value)| total.add_product(&column.cost, value));
        total
    }

    /// The user's objective at a point.
    pub fn objective_at(&self, point: &[Delta]) -> Delta {
        let cost = &self.cost_of(point) + &self.offset.clone().into();
        if self.direction == Some(Direction::Maximize) { -&cost } else { cost }
    }

    /// Gives ε a size at which a feasible point stays feasible.
    pub fn model(&self, point: &[Delta]) -> Model {
        self.model_within(point, std::iter::empty())
    }

    /// As [`Self::model`], with further ranges that some variables must stay in.
    pub(super) fn model_within<'a>(
        &'a self,
        point: &[Delta],
        more: impl Iterator<Item = (usize, &'a Interval)>,
    ) -> Model {
        let mut epsilon = Rational::ONE;
        if point.iter().any(|value| !value.epsilon.is_zero()) {
            let values = self.with_sums(point);
            for (variable, range) in (0..values.len()).map(|variable| (variable, self.range(variable))).chain(more) {
                range.lower.iter().for_each(|lower| lower.keep_below(&values[variable], &mut epsilon));
                range.upper.iter().for_each(|upper| values[variable].keep_below(upper, &mut epsilon));
            }
        }
        let values =
            self.columns.iter().zip(point).map(|(column, value)| (column.symbol, Value::Number(value.at(&epsilon))));
        Model { variables: values.collect(), ..Model::default() }
    }
}

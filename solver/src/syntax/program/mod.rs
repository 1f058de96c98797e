//! The formats of linear programming, CPLEX LP and MPS. Both spell a [`Sheet`] of rows and columns.

mod decimals;
mod extract;
pub mod lp;
pub mod mps;
mod names;
mod sheet;

pub use sheet::Sheet;

use super::{Fault, Read, quote};
use crate::number::{NumberError, Rational};
use crate::term::Span;

const MOST_FAULTS: usize = 20;

/// What a text gives as a bound or a right-hand side.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Amount {
    MinusInfinity,
    Finite(Rational),
    Infinity,
}

impl Amount {
    /// From 1e30 on, a number stands for infinity.
    fn of(value: Rational) -> Self {
        const SURELY_SMALLER: f64 = 1e29;
        let huge = || Rational::from_decimal("1e30").expect("a decimal");
        match value.to_f64().abs() < SURELY_SMALLER || value.abs() < huge() {
            true => Self::Finite(value),
            false => Self::infinite(value.is_negative()),
        }
    }

    fn infinite(negative: bool) -> Self {
        if negative { Self::MinusInfinity } else { Self::Infinity }
    }

    /// As the `upper` or else the lower end of an interval; none if it limits nothing.
    fn end(self, upper: bool, span: Span) -> Read<Option<Rational>> {
        match (self, upper) {
            (Self::Finite(value), _) => Ok(Some(value)),
            (Self::Infinity, true) | (Self::MinusInfinity, false) => Ok(None),
            _ => Err(Fault::new(span, "no number reaches this infinite bound")
                .help("check its sign; from 1e30 on, a number stands for infinity")),
        }
    }
}

fn is_infinity(word: &str) -> bool {
    word.eq_ignore_ascii_case("inf") || word.eq_ignore_ascii_case("infinity")
}

fn decimal(word: &str, span: Span) -> Read<Rational> {
    Rational::from_decimal(word).map_err(|error| match error {
        NumberError::Malformed => Fault::new(span, format!("expected a number, found {}", quote(word))),
        NumberError::TooLong => Fault::new(span, error.to_string()),
    })
}

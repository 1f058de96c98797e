//! The exact factors of a basis: in rationals while their numbers are short, and else modulo a prime.

use super::lifting::Lifting;
use super::lu::{Failure, Lu};
use crate::number::Rational;
use crate::trace::Tracer;

/// That of a pivot of some 200 bits.
const MOST_EFFORT: usize = 25;

pub enum Factors {
    Rational(Lu<Rational>),
    Modular(Lifting),
}

impl Factors {
    pub fn of(columns: &[&[(usize, Rational)]], tracer: &mut Tracer) -> Result<Self, Failure> {
        match Lu::of(columns, MOST_EFFORT, tracer) {
            Err(Failure::TooLong) => match Lifting::of(columns, tracer) {
                Some(lifting) => Ok(Self::Modular(lifting)),
                None => Lu::of(columns, usize::MAX, tracer).map(Self::Rational),
            },
            short => short.map(Self::Rational),
        }
    }

    /// Solves `B·result = sides`, or `result·B = sides`.
    pub fn solve(&self, mut sides: Vec<Rational>, is_transposed: bool) -> Vec<Rational> {
        match self {
            _ if sides.iter().all(Rational::is_zero) => sides,
            Self::Modular(lifting) => lifting.solve(sides, is_transposed),
            Self::Rational(lu) => lu.solve(&mut sides, is_transposed),
        }
    }
}

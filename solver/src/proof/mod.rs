//! Certificates, as plain data and as text. Engines write them, and `check` verifies them.

mod claim;
pub mod clausal;
pub mod file;
pub mod linear;
mod ray;
mod values;

pub use claim::{Certificate, Claim, ClaimKind, Support};
pub use ray::{Line, Lines, Ray};

use crate::number::Rational;

/// What a refutation shows that no model does: give the objective a value better than this, or as good.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Demand {
    pub value: Rational,
    pub or_equal: bool,
}

/// No proof has an exponent, with which a few bytes could stand for a huge number.
fn number(word: &str) -> Option<Rational> {
    if word.contains(['e', 'E']) { None } else { Rational::from_fraction(word) }
}

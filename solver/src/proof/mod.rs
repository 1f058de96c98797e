//! Certificates, as plain data and as text. Engines write them, and `check` verifies them.

pub mod clausal;
pub mod linear;

use crate::number::Rational;

/// What a refutation shows that no model does: give the objective a value better than this, or as good.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Demand {
    pub value: Rational,
    pub or_equal: bool,
}

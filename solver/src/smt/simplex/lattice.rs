//! Which quantities take only whole values. The simplex itself pays no heed to that.

use super::{Quantity, Row, Simplex};
use crate::number::Rational;

impl Simplex {
    /// For a variable that no slack mentions yet.
    pub fn make_integer(&mut self, variable: Quantity) {
        self.grains[variable.index()] = Rational::ONE;
        self.integers.push(variable);
    }

    /// The integer variables, oldest first.
    pub fn integers(&self) -> &[Quantity] {
        &self.integers
    }

    /// The step between the values that a sum of integer variables can take: 2 for `4x + 6y`.
    pub fn grain(&self, quantity: Quantity) -> Option<&Rational> {
        Some(&self.grains[quantity.index()]).filter(|grain| !grain.is_zero())
    }

    pub(super) fn grain_of_sum(&self, sum: &Row) -> Rational {
        if sum.iter().any(|&(variable, _)| self.grain(variable).is_none()) {
            return Rational::ZERO;
        }
        sum.iter().fold(Rational::ZERO, |common, (_, coefficient)| common.gcd(coefficient))
    }
}

//! What integer reasoning asks of the simplex, which itself pays no heed to whole values.

use super::bounds::Bound;
use super::{Quantity, Row, Side, Simplex};
use crate::number::{Delta, Rational};
use crate::sat::Lit;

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

    fn bounds_of(&self, quantity: Quantity) -> [Option<&Bound>; 2] {
        [Side::Lower, Side::Upper].map(|side| self.bounds.get(quantity, side))
    }

    /// The distance between its bounds, if it has both.
    pub fn width(&self, quantity: Quantity) -> Option<Delta> {
        let [lower, upper] = self.bounds_of(quantity);
        Some(&upper?.value - &lower?.value)
    }

    /// Whether its bounds make an equation.
    pub fn is_pinned(&self, quantity: Quantity) -> bool {
        matches!(self.bounds_of(quantity), [Some(lower), Some(upper)] if lower.value == upper.value)
    }

    pub fn reasons(&self, quantity: Quantity) -> impl Iterator<Item = Lit> {
        self.bounds_of(quantity).into_iter().flatten().map(|bound| bound.reason)
    }

    /// A bound that its value rests on.
    pub fn tight_bound(&self, quantity: Quantity) -> Option<&Bound> {
        self.bounds_of(quantity).into_iter().flatten().find(|bound| bound.value == *self.value(quantity))
    }

    /// Gives the variables these values, listed by quantity, which must respect every bound.
    pub fn move_to(&mut self, point: Vec<Delta>) {
        self.values = point;
        for slack in self.quantities() {
            if self.is_slack(slack) && !self.is_basic(slack) {
                let mut sum = Delta::ZERO;
                self.definition(slack).iter().for_each(|(it, size)| sum.add_product(size, &self.values[it.index()]));
                self.values[slack.index()] = sum;
            }
        }
        debug_assert!(self.quantities().all(|it| self.bounds.broken_by(it, &self.value(it)).is_none()));
    }

    pub(super) fn grain_of_sum(&self, sum: &Row) -> Rational {
        if sum.iter().any(|&(variable, _)| self.grain(variable).is_none()) {
            return Rational::ZERO;
        }
        sum.iter().fold(Rational::ZERO, |common, (_, coefficient)| common.gcd(coefficient))
    }
}

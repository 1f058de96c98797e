//! The primal simplex: from feasible values, pushes one quantity as far as the bounds allow.
//!
//! Values carry their ε, so strict bounds need no second pass: the optimum has an infinitesimal part
//! exactly if it is never reached.

use std::collections::BTreeMap;

use super::{Quantity, Side, Simplex};
use crate::number::{Delta, Rational};

pub enum Improvement {
    Optimal,
    /// Nothing stops this non-basic quantity.
    Unbounded {
        entering: Quantity,
    },
    /// `entering` moves by `change`, until `blocking`, which may be itself, meets a bound.
    Move {
        entering: Quantity,
        change: Delta,
        blocking: Quantity,
    },
}

impl Simplex {
    pub fn next_improvement(&mut self, goal: Quantity, towards: Side, bland: bool) -> Improvement {
        self.take_row_in_hand(goal);
        let Some(entering) = self.choose_entering(towards, bland) else { return Improvement::Optimal };
        let direction = towards.kept_if(self.coefficient_in_hand(entering).is_positive());
        self.ratio_test(entering, direction)
    }

    /// How far a non-basic quantity can go. Ties go to the oldest quantity, as Bland's rule needs.
    pub fn ratio_test(&mut self, entering: Quantity, direction: Side) -> Improvement {
        let mut nearest: Option<(Delta, Quantity)> = None;
        for (quantity, rate) in self.rates(entering) {
            let Some(bound) = self.bounds.get(quantity, direction.kept_if(rate.is_positive())) else { continue };
            let change = &(&bound.value - &self.value(quantity)) * &rate.recip();
            if nearest.as_ref().is_none_or(|(least, _)| direction.passes(least, &change)) {
                nearest = Some((change, quantity));
            }
        }
        match nearest {
            Some((change, blocking)) => Improvement::Move { entering, change, blocking },
            None => Improvement::Unbounded { entering },
        }
    }

    /// Carries out [`Improvement::Move`].
    pub fn improve(&mut self, entering: Quantity, change: &Delta, blocking: Quantity) {
        self.update(entering, change);
        if blocking != entering {
            self.take_row_in_hand(blocking);
            self.pivot(blocking, entering);
        }
    }

    /// How fast the variables, and the slacks that have a bound, move with a non-basic quantity.
    pub fn rates(&mut self, column: Quantity) -> BTreeMap<Quantity, Rational> {
        let mut rates = BTreeMap::<Quantity, Rational>::new();
        for (moved, rate) in self.tableau.column(column).chain([(column, &Rational::ONE)]) {
            rates.insert(moved, rate.clone());
            for &user in self.bounded_users[moved.index()].iter().filter(|&&user| self.is_basic(user)) {
                let definition = self.definition(user);
                if let Ok(position) = definition.binary_search_by_key(&moved, |&(variable, _)| variable) {
                    rates.entry(user).or_default().add_product(rate, &definition[position].1);
                }
            }
        }
        self.work += 8 * rates.len();
        rates.retain(|_, rate| !rate.is_zero());
        rates
    }
}

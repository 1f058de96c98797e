//! Bringing every quantity within its bounds, one move at a time.

use super::{Quantity, Side, Simplex};
use crate::number::{Delta, Rational};
use crate::sat::Lit;

/// `side` is that of the broken bound.
pub enum Repair {
    Feasible,
    /// Move a non-basic quantity on to its bound.
    Update {
        quantity: Quantity,
        side: Side,
        change: Delta,
    },
    /// Move `entering` until `leaving` is on its bound, and swap them.
    Pivot {
        leaving: Quantity,
        side: Side,
        entering: Quantity,
    },
    /// Every column of this row is already at the bound that helps most.
    Stuck {
        basic: Quantity,
        side: Side,
    },
}

/// Which broken row to mend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pivoting {
    /// The cheapest to find, and most checks need only a few pivots.
    Oldest,
    /// Takes far fewer pivots where there are many to take.
    Furthest,
    /// The oldest, by its oldest column. It cannot cycle.
    Bland,
}

/// The furthest is sought among this many.
const CANDIDATES: usize = 64;

impl Simplex {
    /// The caller carries out the move before it asks again.
    pub fn next_repair(&mut self, rule: Pivoting) -> Repair {
        while let Some(quantity) = self.unsettled.pop() {
            let value = &self.values[quantity.index()];
            if let Some(bound) = self.bounds.broken_by(quantity, value) {
                return Repair::Update { quantity, side: bound.side, change: &bound.value - value };
            }
        }
        let broken = if rule == Pivoting::Furthest { self.take_furthest_broken() } else { self.take_oldest_broken() };
        let Some((basic, side)) = broken else { return Repair::Feasible };
        self.take_row_in_hand(basic);
        if let Some(entering) = self.choose_entering(side.opposite(), rule == Pivoting::Bland) {
            return Repair::Pivot { leaving: basic, side, entering };
        }
        self.suspects.insert(basic);
        Repair::Stuck { basic, side }
    }

    fn take_oldest_broken(&mut self) -> Option<(Quantity, Side)> {
        while let Some(basic) = self.suspects.pop() {
            if !self.bounds.is_free(basic) {
                self.work += 1;
                if let Some(bound) = self.bounds.broken_by(basic, &self.value(basic)) {
                    return Some((basic, bound.side));
                }
            }
        }
        None
    }

    fn take_furthest_broken(&mut self) -> Option<(Quantity, Side)> {
        let mut broken: Vec<_> = std::iter::from_fn(|| self.take_oldest_broken()).take(CANDIDATES).collect();
        let distances = broken.iter().enumerate().map(|(position, &(basic, side))| {
            let bound = self.bounds.get(basic, side).expect("the broken bound");
            (position, (self.value(basic).real.to_f64() - bound.value.real.to_f64()).abs())
        });
        let (furthest, _) = distances.reduce(|best, next| if next.1 > best.1 { next } else { best })?;
        let chosen = broken.swap_remove(furthest);
        broken.into_iter().for_each(|(basic, _)| self.suspects.insert(basic));
        Some(chosen)
    }

    /// After [`Repair::Pivot`]: mends the row of `other` first.
    pub fn switch_row(&mut self, leaving: Quantity, other: Quantity) {
        self.suspects.insert(leaving);
        self.take_row_in_hand(other);
    }

    /// Carries out [`Repair::Pivot`].
    pub fn pivot_to_bound(&mut self, leaving: Quantity, side: Side, entering: Quantity) {
        let target = &self.bounds.get(leaving, side).expect("the broken bound").value;
        let change = &(target - &self.value(leaving)) * &self.coefficient_in_hand(entering).recip();
        self.update(entering, &change);
        self.pivot(leaving, entering);
    }

    /// After [`Repair::Stuck`]: the bounds that add up to a contradiction, with their Farkas multipliers.
    pub fn farkas_combination(&self, basic: Quantity, side: Side) -> impl Iterator<Item = (Lit, Rational)> {
        let reason = |quantity, side| self.bounds.get(quantity, side).expect("a bound that blocks the row").reason;
        let blocking = self.row.iter().map(move |(column, coefficient)| {
            (reason(*column, side.opposite().kept_if(coefficient.is_positive())), coefficient.abs())
        });
        blocking.chain([(reason(basic, side), Rational::ONE)])
    }
}

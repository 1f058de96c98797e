//! The incremental simplex of Dutertre and de Moura.
//!
//! A *quantity* is a variable of the problem, or a *slack* that names a sum of variables. Constraints are
//! bounds on quantities, so the equations never change and backtracking only drops bounds.
//!
//! Invariants: the values satisfy every equation; a quantity that may be out of bounds is in `unsettled`
//! if it is non-basic, and in `suspects` if it is basic.
//!
//! Only basic *variables* have their rows stored. The row and the value of a basic slack follow from its
//! definition when they are needed, so a pivot costs nothing for the many constraints that hold anyway.

mod bounds;
mod improve;
mod lattice;
mod queue;
mod repair;
mod tableau;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

pub use bounds::{Bounds, Side};
pub use improve::Improvement;
use queue::Queue;
pub use repair::{Pivoting, Repair};
use tableau::Tableau;

use crate::number::{Delta, Rational};
use crate::sat::Lit;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Quantity(pub u32);

impl Quantity {
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A weighted sum of distinct quantities.
pub type Row = Vec<(Quantity, Rational)>;

#[derive(Clone, Default)]
pub struct Simplex {
    tableau: Tableau,
    bounds: Bounds,
    /// For a slack, the sum that it names; empty for a variable.
    definitions: Vec<Row>,
    /// What all its values are multiples of, if it is a sum of integer variables; else zero.
    grains: Vec<Rational>,
    integers: Vec<Quantity>,
    basic: Vec<bool>,
    /// Out of date for basic slacks.
    values: Vec<Delta>,
    /// For a variable, the slacks that mention it and have a bound, in the order they got one.
    bounded_users: Vec<Vec<Quantity>>,
    unsettled: Vec<Quantity>,
    suspects: Queue,
    /// The row of the basic quantity in hand.
    row: Row,
    /// Cells visited since the caller last took the count.
    pub work: usize,
}

impl Simplex {
    /// A slack for `definition`, a sum of variables; or, if that is empty, a variable.
    pub fn add_quantity(&mut self, definition: Row) -> Quantity {
        let quantity = Quantity(self.values.len() as u32);
        self.tableau.add_quantity();
        self.bounds.add_quantity();
        self.suspects.make_room_for(quantity);
        self.basic.push(!definition.is_empty());
        self.grains.push(self.grain_of_sum(&definition));
        self.definitions.push(definition);
        self.values.push(Delta::ZERO);
        self.bounded_users.push(Vec::new());
        quantity
    }

    pub fn quantities(&self) -> impl ExactSizeIterator<Item = Quantity> + use<> {
        (0..self.values.len() as u32).map(Quantity)
    }

    pub fn bounds(&self) -> &Bounds {
        &self.bounds
    }

    pub fn definition(&self, quantity: Quantity) -> &Row {
        &self.definitions[quantity.index()]
    }

    /// A quantity as a sum of variables, in their order.
    pub fn sum_of(&self, quantity: Quantity) -> Row {
        if self.is_slack(quantity) { self.definition(quantity).clone() } else { vec![(quantity, Rational::ONE)] }
    }

    #[inline]
    pub fn is_slack(&self, quantity: Quantity) -> bool {
        !self.definitions[quantity.index()].is_empty()
    }

    #[inline]
    pub fn is_basic(&self, quantity: Quantity) -> bool {
        self.basic[quantity.index()]
    }

    #[inline]
    pub fn value(&self, quantity: Quantity) -> Cow<'_, Delta> {
        if !self.is_basic(quantity) || !self.is_slack(quantity) {
            return Cow::Borrowed(&self.values[quantity.index()]);
        }
        let mut sum = Delta::ZERO;
        for (variable, coefficient) in self.definition(quantity) {
            sum.add_product(coefficient, &self.values[variable.index()]);
        }
        Cow::Owned(sum)
    }

    /// The row of `quantity`, in the order of the columns, for those who only look.
    pub fn row_of(&self, quantity: Quantity) -> Row {
        let own = [(quantity, Rational::ONE)];
        let derived = self.is_basic(quantity) && self.is_slack(quantity);
        let mut cells = std::collections::BTreeMap::<Quantity, Rational>::new();
        for (part, factor) in if derived { self.definition(quantity).as_slice() } else { &own } {
            if !self.is_basic(*part) {
                *cells.entry(*part).or_default() += factor;
            }
            for (column, coefficient) in self.tableau.row(*part) {
                cells.entry(column).or_default().add_product(factor, coefficient);
            }
        }
        cells.into_iter().filter(|(_, coefficient)| !coefficient.is_zero()).collect()
    }

    /// Says whether the bound is news. If it contradicts the opposite bound, gives that one's reason.
    pub fn assert_bound(&mut self, quantity: Quantity, side: Side, value: &Delta, reason: Lit) -> Result<bool, Lit> {
        if self.bounds.get(quantity, side).is_some_and(|old| !side.passes(&old.value, value)) {
            return Ok(false);
        }
        if let Some(opposite) = self.bounds.get(quantity, side.opposite())
            && side.passes(&opposite.value, value)
        {
            return Err(opposite.reason);
        }
        if self.bounds.is_free(quantity) {
            for (variable, _) in &self.definitions[quantity.index()] {
                self.bounded_users[variable.index()].push(quantity);
            }
        }
        self.bounds.push(quantity, side, value.clone(), reason);
        if self.is_basic(quantity) {
            self.suspects.insert(quantity);
        } else if side.passes(&self.values[quantity.index()], value) {
            self.unsettled.push(quantity);
        }
        Ok(true)
    }

    /// Keeps the oldest `count` bounds.
    pub fn retract_to(&mut self, count: usize) {
        while self.bounds.count() > count {
            let Some(quantity) = self.bounds.pop().filter(|&quantity| self.bounds.is_free(quantity)) else { continue };
            for (variable, _) in &self.definitions[quantity.index()] {
                self.bounded_users[variable.index()].pop();
            }
        }
    }

    /// Moves a non-basic quantity by `change`, and the basic ones with it.
    pub fn update(&mut self, quantity: Quantity, change: &Delta) {
        let own = [(quantity, &Rational::ONE)];
        for (moved, rate) in self.tableau.column(quantity).chain(own) {
            self.values[moved.index()].add_product(rate, change);
            if self.basic[moved.index()] && !self.bounds.is_free(moved) {
                self.suspects.insert(moved);
            }
            let users = &self.bounded_users[moved.index()];
            users.iter().filter(|user| self.basic[user.index()]).for_each(|&user| self.suspects.insert(user));
            self.work += 1 + users.len();
        }
    }

    /// Swaps the two; the row in hand must be that of `leaving`.
    fn pivot(&mut self, leaving: Quantity, entering: Quantity) {
        self.values[leaving.index()] = self.value(leaving).into_owned();
        self.tableau.remove_row(leaving);
        let inverse = self.coefficient_in_hand(entering).recip();
        let factor = -&inverse;
        for (column, coefficient) in &mut self.row {
            if *column == entering {
                (*column, *coefficient) = (leaving, inverse.clone());
            } else {
                *coefficient *= &factor;
            }
        }
        self.work += self.tableau.substitute(entering, &self.row);
        if !self.is_slack(entering) {
            self.tableau.insert_row(entering, &self.row);
        }
        self.basic.swap(leaving.index(), entering.index());
        self.suspects.insert(entering);
    }

    fn take_row_in_hand(&mut self, quantity: Quantity) {
        if self.is_basic(quantity) && self.is_slack(quantity) {
            self.tableau.express(&self.definitions[quantity.index()], &mut self.row);
        } else {
            self.tableau.express(&[(quantity, Rational::ONE)], &mut self.row);
        }
        self.work += self.row.len();
    }

    fn coefficient_in_hand(&self, column: Quantity) -> &Rational {
        &self.row.iter().find(|(quantity, _)| *quantity == column).expect("a column of the row in hand").1
    }

    /// Whether a non-basic quantity has room to move towards `side`.
    #[inline]
    pub fn can_move(&self, quantity: Quantity, side: Side) -> bool {
        self.bounds.get(quantity, side).is_none_or(|bound| bound.value != self.values[quantity.index()])
    }

    /// A column that can move the row in hand towards `side`. Bland's rule, the oldest, cannot cycle;
    /// otherwise a free one, which never leaves the basis again, or the one that disturbs the fewest rows.
    fn choose_entering(&self, side: Side, bland: bool) -> Option<Quantity> {
        let movable = self.row.iter().filter(|(column, rate)| self.can_move(*column, side.kept_if(rate.is_positive())));
        let columns = movable.map(|&(column, _)| column);
        if bland {
            return columns.min();
        }
        columns.min_by_key(|&column| (!self.bounds.is_free(column), self.tableau.column(column).len(), column))
    }

    /// A size for ε at which the values still respect every bound.
    pub fn safe_epsilon(&self) -> Rational {
        let mut epsilon = Rational::ONE;
        for quantity in self.quantities().filter(|&quantity| !self.bounds.is_free(quantity)) {
            let value = self.value(quantity);
            if let Some(lower) = self.bounds.get(quantity, Side::Lower) {
                lower.value.keep_below(&value, &mut epsilon);
            }
            if let Some(upper) = self.bounds.get(quantity, Side::Upper) {
                value.keep_below(&upper.value, &mut epsilon);
            }
        }
        epsilon
    }
}

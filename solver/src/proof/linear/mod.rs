//! Refutations of linear constraints over reals and integers, for the simplex, branch-and-cut, Benders and IntSat.
//!
//! A *quantity* is a variable or a sum of variables, numbered in the order of its declaration. All that is ever
//! known is bounds on quantities, and clauses of such bounds.

mod text;

use crate::number::{Delta, Rational};

pub type Quantity = usize;
pub type Multiples = Vec<(Quantity, Rational)>;

/// A strict one has an ε in its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub quantity: Quantity,
    pub is_upper: bool,
    pub value: Delta,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Premise {
    Variable {
        name: String,
        is_whole: bool,
    },
    Sum(Multiples),
    Bound(Bound),
    /// One of these holds. Clauses are numbered from 0, the learned ones after the given ones.
    Clause(Vec<Bound>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Sum(Multiples),
    Suppose(Bound),
    /// The last supposition has led to a contradiction, so its opposite holds.
    Conclude,
    /// The suppositions have led to a contradiction. They are all withdrawn, and their opposites make a clause.
    Learn,
    /// The bounds rule out all of this clause's but one, which then holds, or all of them.
    Apply(usize),
    /// For each sum, its addends minus its quantity are zero. These multiples of those differences add up to zero
    /// at most, which gives each of the bounds from the known bounds on everything else; with none, a contradiction.
    Combine {
        multiples: Multiples,
        bounds: Vec<Bound>,
    },
    /// An end of the sum `row` gives the bound, whose variables have two values each.
    Knapsack {
        row: Quantity,
        is_upper: bool,
        bound: Bound,
    },
}

/// The steps end in a contradiction with nothing supposed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Refutation {
    pub premises: Vec<Premise>,
    pub steps: Vec<Step>,
}

impl Bound {
    pub fn opposite(&self) -> Self {
        let (real, is_strict) = (self.value.real.clone(), self.value.epsilon.is_zero());
        let value = match (is_strict, self.is_upper) {
            (false, _) => real.into(),
            (true, true) => Delta::just_above(real),
            (true, false) => Delta::just_below(real),
        };
        Self { quantity: self.quantity, is_upper: !self.is_upper, value }
    }
}

impl Step {
    /// Roughly, in memory.
    pub fn bytes(&self) -> usize {
        size_of::<Self>()
            + match self {
                Self::Sum(multiples) => size_of_val(&multiples[..]),
                Self::Combine { multiples, bounds } => size_of_val(&multiples[..]) + size_of_val(&bounds[..]),
                _ => 0,
            }
    }
}

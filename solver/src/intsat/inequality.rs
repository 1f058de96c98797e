//! Constraints in machine words. Signs live in the variables, so every factor is positive and every bound a lower one.

use std::ops::Not;

/// A variable `x`, or its negation `−x`. An upper bound of one is a lower bound of the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Signed(u32);

impl Signed {
    pub fn new(variable: usize, is_negated: bool) -> Self {
        Self(2 * variable as u32 + u32::from(is_negated))
    }

    pub fn variable(self) -> usize {
        self.index() / 2
    }

    pub fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn sign(self) -> i64 {
        if self.is_negated() { -1 } else { 1 }
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Not for Signed {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// `of ≥ least`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    pub of: Signed,
    pub least: i64,
}

impl Bound {
    pub fn at_most(of: Signed, most: i64) -> Self {
        Self { of: !of, least: -most }
    }
}

impl Not for Bound {
    type Output = Self;

    fn not(self) -> Self {
        Self::at_most(self.of, self.least - 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Monomial {
    pub factor: i64,
    pub of: Signed,
}

/// `sum ≤ limit`. The sum is in the order of the variables, and has each at most once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Inequality {
    pub sum: Vec<Monomial>,
    pub limit: i64,
}

impl Inequality {
    pub fn factor_of(&self, of: Signed) -> Option<i64> {
        self.sum.binary_search_by_key(&of, |it| it.of).ok().map(|position| self.sum[position].factor)
    }
}

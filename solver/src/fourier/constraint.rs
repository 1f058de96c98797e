//! One linear constraint, and how two combine.

use std::collections::{BTreeMap, BTreeSet};

use crate::number::Rational;

/// In this order, the relation of a sum is the greatest of its parts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Relation {
    Equal,
    AtMost,
    Below,
}

/// Coefficients by variable, none of them zero.
pub type Sum = BTreeMap<usize, Rational>;

/// `sum relation bound`.
#[derive(Clone)]
pub struct Constraint {
    pub sum: Sum,
    pub relation: Relation,
    pub bound: Rational,
    /// Counted from 1, for the steps.
    pub number: u32,
    pub parents: Option<[u32; 2]>,
    /// The positions of the problem's constraints from which it follows.
    pub origins: BTreeSet<usize>,
}

impl Constraint {
    /// None while it has a variable.
    pub fn truth(&self) -> Option<bool> {
        self.sum.is_empty().then(|| match self.relation {
            Relation::Equal => self.bound.is_zero(),
            Relation::AtMost => !self.bound.is_negative(),
            Relation::Below => self.bound.is_positive(),
        })
    }

    /// Adds the multiple of `other` that cancels `variable`; a positive one, unless `other` is an equation.
    pub fn combine(&self, other: &Self, variable: usize, number: u32) -> Self {
        let factor = -(&self.sum[&variable] / &other.sum[&variable]);
        let mut sum = self.sum.clone();
        for (&variable, coefficient) in &other.sum {
            sum.entry(variable).or_default().add_product(&factor, coefficient);
        }
        sum.retain(|_, coefficient| !coefficient.is_zero());
        let (sum, bound) = lowest_terms(&sum, &(&self.bound + factor * &other.bound));
        let (relation, origins) = (self.relation.max(other.relation), &self.origins | &other.origins);
        Self { sum, relation, bound, number, parents: Some([self.number, other.number]), origins }
    }
}

/// Scales by a positive number, so that the coefficients are integers with no common factor.
pub fn lowest_terms(sum: &Sum, bound: &Rational) -> (Sum, Rational) {
    let first = sum.values().next().map_or(Rational::ONE, |first| first.abs().recip());
    let scale = sum.values().fold(first, |scale, coefficient| (coefficient * &scale).denominator() * scale);
    (sum.iter().map(|(&variable, coefficient)| (variable, coefficient * &scale)).collect(), bound * &scale)
}

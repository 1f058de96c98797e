//! Shared terms as sums of columns, and their values at a point.

use super::purify::Purified;
use crate::lp::{Interval, Milp};
use crate::mip::{Node, Point, Restriction};
use crate::number::{Delta, Rational};
use crate::term::{Sort, TermId, TermMap, Terms};
use std::cmp::Ordering;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sum {
    /// By column, in order, and none zero.
    pub entries: Vec<(usize, Rational)>,
    pub constant: Rational,
}

/// By shared term. Each has one column at most, whose factor is 1.
pub struct Columns(pub TermMap<Sum>);

impl Columns {
    /// Adds a column for each shared variable that no constraint has given one.
    pub fn of(purified: &Purified, milp: &mut Milp, terms: &Terms) -> Self {
        let mut positions: rustc_hash::FxHashMap<_, _> =
            milp.program.columns.iter().map(|column| column.symbol).zip(0..).collect();
        let mut sums = TermMap::default();
        for &(term, simple) in &purified.shared {
            let (variable, constant) = match terms.sort(simple) {
                Sort::Bool => (terms.as_variable(simple), Rational::from(i64::from(simple == TermId::TRUE))),
                _ => {
                    let linear = terms.linear(simple);
                    (linear.leaves.first().and_then(|(leaf, _)| terms.as_variable(*leaf)), linear.constant)
                }
            };
            let column = variable.map(|symbol| {
                *positions.entry(symbol).or_insert_with(|| milp.add_column(symbol, terms.symbol(symbol).sort))
            });
            sums.insert(
                term,
                Sum { entries: column.map(|column| (column, Rational::ONE)).into_iter().collect(), constant },
            );
        }
        Self(sums)
    }
}

impl Sum {
    pub fn number(constant: Rational) -> Self {
        Self { entries: Vec::new(), constant }
    }

    pub fn column(&self) -> Option<usize> {
        self.entries.first().map(|&(column, _)| column)
    }

    pub fn plus(mut self, factor: &Rational, other: &Self) -> Self {
        self.constant.add_product(factor, &other.constant);
        for (column, entry) in &other.entries {
            match self.entries.binary_search_by_key(column, |(column, _)| *column) {
                Ok(at) => self.entries[at].1.add_product(factor, entry),
                Err(at) => self.entries.insert(at, (*column, factor * entry)),
            }
        }
        self.entries.retain(|(_, entry)| !entry.is_zero());
        self
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.clone().plus(&Rational::MINUS_ONE, other)
    }

    /// What the node's bounds say of it.
    pub fn known(&self, node: &Node) -> Option<Interval> {
        Some(node.range_of_sum(&self.entries)?.shifted(&self.constant))
    }

    /// None if the node's bounds rule that out.
    pub fn within(&self, range: &Interval, node: &mut Node) -> Option<Restriction> {
        self.known(node)?.meet(range)?;
        node.restriction_of_sum(&self.entries, &range.shifted(&-&self.constant))
    }

    /// The ways in which it can still compare with zero.
    pub fn three_ways(&self, node: &mut Node) -> Vec<Restriction> {
        [Ordering::Less, Ordering::Equal, Ordering::Greater]
            .into_iter()
            .filter_map(|order| self.within(&around_zero(order), node))
            .collect()
    }
}

/// The numbers that compare so with zero.
pub fn around_zero(order: Ordering) -> Interval {
    match order {
        Ordering::Less => Interval { lower: None, upper: Some(Delta::just_below(Rational::ZERO)) },
        Ordering::Equal => Interval { lower: Some(Delta::ZERO), upper: Some(Delta::ZERO) },
        Ordering::Greater => Interval { lower: Some(Delta::just_above(Rational::ZERO)), upper: None },
    }
}

/// A value far along a ray, where the rate counts for more than the start.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Amount {
    pub rate: Rational,
    pub start: Delta,
}

/// A place from which to look at the columns: a point, or far along the ray from it.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub values: &'a [Delta],
    pub ray: Option<&'a [Rational]>,
}

impl<'a> View<'a> {
    pub fn at(values: &'a [Delta]) -> Self {
        Self { values, ray: None }
    }

    /// Those that a theory must accept. A point in floats has none.
    pub fn all(point: &'a Point) -> impl Iterator<Item = Self> {
        let rays = [Some(None), point.ray.as_deref().map(Some)].into_iter().flatten();
        rays.filter_map(|ray| Some(Self { values: point.exact.as_deref()?, ray }))
    }

    pub fn of(self, sum: &Sum) -> Amount {
        let mut amount = Amount { rate: Rational::ZERO, start: sum.constant.clone().into() };
        for (column, factor) in &sum.entries {
            amount.start.add_product(factor, &self.values[*column]);
            self.ray.iter().for_each(|ray| amount.rate.add_product(factor, &ray[*column]));
        }
        amount
    }

    pub fn sign(self, sum: &Sum) -> Ordering {
        self.of(sum).cmp(&Amount::default())
    }
}

impl Amount {
    /// Unless it has a rate or an ε.
    pub fn plain(&self) -> Option<&Rational> {
        (self.rate.is_zero() && self.start.epsilon.is_zero()).then_some(&self.start.real)
    }
}

//! The rows that a tuple can still be at a node, and the bounds that they leave it.

use std::cmp::Ordering;

use super::index::{is_inside, number};
use super::{Join, Member};
use crate::lp::Interval;
use crate::mip::Node;
use crate::modulo::sum::{Sum, around_zero};
use crate::number::{Delta, Rational};
use crate::term::Cell;

/// With no more rows on the shortlist, going through them is quicker than searching from the ends.
const FEW: usize = 64;
const SPARSEST_JOIN: usize = 16;

pub struct Candidates<'a> {
    member: &'a Member<'a>,
    node: &'a Node,
    /// Of the parts of the tuple.
    pub ranges: Vec<Interval>,
    /// The joins that are looked through, each with the other tuple's candidates.
    joins: Vec<(&'a Join<'a>, Candidates<'a>)>,
}

impl<'a> Candidates<'a> {
    /// None if a part has no value left.
    pub fn at(member: &'a Member<'a>, node: &'a Node) -> Option<Self> {
        let ranges = member.tuple.iter().map(|part| part.known(node)).collect::<Option<_>>()?;
        let mut own = Self { member, node, ranges, joins: Vec::new() };
        for join in &member.joins {
            let other = Self::at(&join.other, node)?;
            // Few of its rows would find a partner among so few, and looking for those would take long.
            if other.at_most() * SPARSEST_JOIN >= own.at_most() {
                own.joins.push((join, other));
            }
        }
        Some(own)
    }

    /// All the ranges that the candidates depend on, if no cell is symbolic.
    pub fn grounds(&self) -> Vec<Interval> {
        self.joins.iter().flat_map(|(_, other)| &other.ranges).chain(&self.ranges).cloned().collect()
    }

    fn has_partners(&self, column: usize, value: &Rational) -> bool {
        self.joins.iter().filter(|(join, _)| join.columns[0] == column).all(|(join, other)| {
            let just = Interval { lower: Some(value.clone().into()), upper: Some(value.clone().into()) };
            let rows = join.other.index.within(join.columns[1], &just);
            rows.len() > FEW || rows.iter().any(|&row| other.fits(row))
        })
    }

    /// Whether this cell can equal its part of the tuple.
    pub fn allows(&self, row: u32, column: usize) -> bool {
        match self.member.index.cell(row, column) {
            Cell::Number(number) => is_inside(number, &self.ranges[column]) && self.has_partners(column, number),
            Cell::Symbolic(position) => {
                let cell: &Sum = self.member.symbolic[*position as usize];
                let meets =
                    |sum: &Sum, range: &Interval| sum.known(self.node).and_then(|known| known.meet(range)).is_some();
                meets(cell, &self.ranges[column])
                    && meets(&self.member.tuple[column].minus(cell), &around_zero(Ordering::Equal))
            }
        }
    }

    fn fits(&self, row: u32) -> bool {
        let is_near =
            |(column, range)| number(self.member.index.cell(row, column)).is_none_or(|it| is_inside(it, range));
        (self.joins.is_empty() || self.ranges.iter().enumerate().all(is_near))
            && (0..self.ranges.len()).all(|column| self.allows(row, column))
    }

    pub fn rows(&self) -> impl Iterator<Item = u32> {
        self.member.index.shortlist(&self.ranges).0.filter(|&row| self.fits(row))
    }

    pub fn at_most(&self) -> usize {
        self.member.index.shortlist(&self.ranges).1
    }

    /// For each column, the candidates with its least and its greatest number, if any has a number there.
    pub fn extremes(&self) -> Vec<Option<[u32; 2]>> {
        let (index, budget) = (self.member.index, self.at_most());
        let from_the_ends = |column: usize| {
            let rows = index.within(column, &self.ranges[column]);
            let fits = |row: &&u32| self.fits(**row);
            Some(Some([*rows.iter().take(budget).find(fits)?, *rows.iter().rev().take(budget).find(fits)?]))
        };
        let quickly =
            (budget > FEW).then(|| (0..self.ranges.len()).map(from_the_ends).collect::<Option<Vec<_>>>()).flatten();
        quickly.unwrap_or_else(|| {
            let rows: Vec<_> = self.rows().collect();
            let extremes = |column: usize| {
                let numbers = rows.iter().filter_map(|&row| Some((number(index.cell(row, column))?, row)));
                Some([numbers.clone().min()?.1, numbers.max()?.1])
            };
            (0..self.ranges.len()).map(extremes).collect()
        })
    }

    /// For each column, the least interval that holds the cells of all candidates. None if there is no candidate.
    pub fn hull(&self) -> Option<Vec<Interval>> {
        let index = self.member.index;
        let hull = |(column, extremes): (usize, Option<[u32; 2]>)| {
            let numeric =
                extremes.map(|rows| rows.map(|row| number(index.cell(row, column)).cloned().map(Delta::from)));
            let symbolic = index.columns[column]
                .symbolic
                .iter()
                .filter(|&&row| self.fits(row))
                .filter_map(|&row| self.member.cell(row, column).known(self.node));
            let ranges = numeric.map(|[lower, upper]| Interval { lower, upper }).into_iter().chain(symbolic);
            ranges.reduce(|a, b| Interval {
                lower: a.lower.min(b.lower),
                upper: a.upper.zip(b.upper).map(|(a, b)| a.max(b)),
            })
        };
        self.extremes().into_iter().enumerate().map(hull).collect()
    }
}

//! One membership: its tuple, its table, and how a point compares with the rows.

use std::cmp::Ordering;

use super::candidates::Candidates;
use super::index::{Index, number};
use crate::lp::Interval;
use crate::mip::{Node, Restriction};
use crate::modulo::purify::Membership;
use crate::modulo::sum::{Sum, View, around_zero};
use crate::number::Delta;
use crate::term::Cell;

#[derive(Clone)]
pub struct Member<'a> {
    pub membership: &'a Membership,
    pub index: &'a Index,
    pub tuple: Vec<&'a Sum>,
    pub symbolic: Vec<&'a Sum>,
    /// The column that says whether it must hold.
    pub guard: Option<usize>,
    pub joins: Vec<Join<'a>>,
}

/// Another membership, of numbers alone, that always holds and shares a part of the tuple. A row needs a partner in it.
#[derive(Clone)]
pub struct Join<'a> {
    /// It has no joins of its own.
    pub other: Member<'a>,
    /// Of the shared part, here and there.
    pub columns: [usize; 2],
}

impl Member<'_> {
    pub fn cell(&self, row: u32, column: usize) -> Sum {
        match self.index.cell(row, column) {
            Cell::Number(number) => Sum::number(number.clone()),
            Cell::Symbolic(position) => self.symbolic[*position as usize].clone(),
        }
    }

    /// The first column in which the tuple differs from a row.
    pub fn difference(&self, row: u32, view: View) -> Option<Sum> {
        (0..self.tuple.len())
            .map(|column| self.tuple[column].minus(&self.cell(row, column)))
            .find(|gap| view.sign(gap).is_ne())
    }

    pub fn holds(&self, view: View) -> bool {
        let just = |part: &&Sum| Some(view.of(part).start.real.into());
        let ranges: Vec<_> = self.tuple.iter().map(|part| Interval { lower: just(part), upper: just(part) }).collect();
        self.guard.is_some_and(|guard| view.values[guard] == Delta::ZERO)
            || self.index.shortlist(&ranges).0.any(|row| self.difference(row, view).is_none())
    }

    /// None while its guard is open.
    pub fn is_required(&self, node: &Node) -> Option<bool> {
        self.guard.map_or(Some(true), |guard| node.domain.is_fixed(guard).then(|| node.domain.bounds[guard][0] > 0.0))
    }

    pub fn is_priced(&self, column: usize, node: &Node) -> bool {
        self.tuple[column].column().is_some_and(|it| node.domain.costs[it] != 0.0 && !node.domain.is_fixed(it))
    }

    /// Two cases that share the candidates' numbers in one column between them, the point's own case first.
    /// A column of the objective is best, since halving it moves the bound.
    pub fn halves(&self, view: View, node: &mut Node) -> Option<Vec<Restriction>> {
        let extremes = Candidates::at(self, node)?.extremes();
        let spread = |(column, rows): (usize, Option<[u32; 2]>)| {
            let [least, most] = rows?.map(|row| number(self.index.cell(row, column)).cloned());
            let (least, most) = least.zip(most).filter(|(least, most)| least < most)?;
            let rows = self
                .index
                .within(column, &Interval { lower: Some(least.clone().into()), upper: Some(Delta::just_below(most)) });
            let middle = number(self.index.cell(rows[(rows.len() - 1) / 2], column))?.clone();
            Some((!self.is_priced(column, node), rows.len(), column, middle))
        };
        let (.., column, middle) = extremes.into_iter().enumerate().filter_map(spread).min()?;
        let gap = self.tuple[column].minus(&Sum::number(middle));
        let mut ranges = [Interval { lower: None, upper: Some(Delta::ZERO) }, around_zero(Ordering::Greater)];
        ranges.rotate_left(usize::from(view.sign(&gap).is_gt()));
        Some(ranges.iter().filter_map(|range| gap.within(range, node)).collect())
    }
}

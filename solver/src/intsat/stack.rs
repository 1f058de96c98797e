//! The stack of bounds. Each knows its reason, and the bound that it improves on.

use super::inequality::{Bound, Inequality, Monomial, Signed};

/// No factor, bound or [size](Stack::size) exceeds this, which leaves room to add a few of them up.
pub const LARGEST: i64 = 1 << 60;
const NONE: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    Given,
    /// A side of the box.
    Assumed,
    Decided,
    Constraint(usize),
    /// Its opposite clashes with the bounds at these positions. That conflict taught the lemma.
    Clash {
        with: Vec<usize>,
        lemma: Option<usize>,
    },
    /// At level 0, by a constraint that has been deleted since.
    Settled,
}

pub struct Entry {
    pub bound: Bound,
    pub reason: Reason,
    pub level: usize,
    /// How many of its predecessors share its level.
    streak: u32,
    predecessor: u32,
}

pub struct Stack {
    pub entries: Vec<Entry>,
    /// Where each level above 0 starts.
    starts: Vec<usize>,
    /// These three are by signed variable.
    least: Vec<i64>,
    latest: Vec<u32>,
    roots: Vec<Option<i64>>,
    /// By variable: no value is further from zero, as long as the box stands. At least 1.
    extents: Vec<i64>,
}

impl Stack {
    pub fn new(variables: usize) -> Self {
        let (least, latest, roots) = (vec![0; 2 * variables], vec![NONE; 2 * variables], vec![None; 2 * variables]);
        Self { entries: Vec::new(), starts: Vec::new(), least, latest, roots, extents: vec![1; variables] }
    }

    pub fn variable_count(&self) -> usize {
        self.extents.len()
    }

    pub fn level(&self) -> usize {
        self.starts.len()
    }

    pub fn open_level(&mut self) {
        self.starts.push(self.entries.len());
    }

    /// The position after the last bound of a level.
    pub fn end_of(&self, level: usize) -> usize {
        self.starts.get(level).copied().unwrap_or(self.entries.len())
    }

    /// Meaningless unless it [is known](Self::known).
    #[inline]
    pub fn least(&self, of: Signed) -> i64 {
        self.least[of.index()]
    }

    #[inline]
    pub fn width(&self, of: Signed) -> i64 {
        -self.least(!of) - self.least(of)
    }

    pub fn known(&self, of: Signed) -> Option<i64> {
        (self.latest[of.index()] != NONE).then(|| self.least(of))
    }

    /// The bound at level 0, which rests on no box and no decision.
    pub fn root(&self, of: Signed) -> Option<i64> {
        self.roots[of.index()]
    }

    /// How often this bound has been set on the current level.
    pub fn streak(&self, of: Signed) -> u32 {
        let latest = self.entries.get(self.latest[of.index()] as usize);
        latest.filter(|entry| entry.level == self.level()).map_or(0, |entry| entry.streak + 1)
    }

    /// The position of the strongest bound before `end`.
    #[inline]
    pub fn position_before(&self, of: Signed, end: usize) -> Option<usize> {
        let mut position = self.latest[of.index()];
        while position != NONE && position as usize >= end {
            position = self.entries[position as usize].predecessor;
        }
        (position != NONE).then_some(position as usize)
    }

    #[inline]
    pub fn least_before(&self, of: Signed, end: usize) -> Option<i64> {
        self.position_before(of, end).map(|position| self.entries[position].bound.least)
    }

    /// The limit less the least that the sum can be, by the bounds before `end`. Negative if it is false there.
    pub fn slack_before(&self, inequality: &Inequality, end: usize) -> Option<i64> {
        let take = |slack, it: &Monomial| Some(slack - it.factor * self.least_before(it.of, end)?);
        inequality.sum.iter().try_fold(inequality.limit, take)
    }

    #[inline]
    pub fn push(&mut self, bound: Bound, reason: Reason) {
        debug_assert!(self.known(bound.of).is_none_or(|least| least < bound.least));
        let (index, level, streak) = (bound.of.index(), self.level(), self.streak(bound.of));
        let predecessor = std::mem::replace(&mut self.latest[index], self.entries.len() as u32);
        self.entries.push(Entry { bound, reason, level, streak, predecessor });
        self.least[index] = bound.least;
        if level == 0 {
            self.roots[index] = Some(bound.least);
        }
    }

    /// Tells `undone` by how much each bound falls back, if it has a predecessor.
    pub fn backtrack(&mut self, level: usize, mut undone: impl FnMut(Signed, i64)) {
        for position in (self.end_of(level)..self.entries.len()).rev() {
            let Entry { bound, predecessor, .. } = self.entries[position];
            self.latest[bound.of.index()] = predecessor;
            if let Some(earlier) = self.entries.get(predecessor as usize) {
                self.least[bound.of.index()] = earlier.bound.least;
                undone(bound.of, bound.least - earlier.bound.least);
            }
        }
        self.entries.truncate(self.end_of(level));
        self.starts.truncate(level);
    }

    /// Every variable must have both bounds.
    pub fn measure_extents(&mut self) {
        for (extent, ends) in self.extents.iter_mut().zip(self.least.chunks(2)) {
            *extent = ends[0].abs().max(ends[1].abs()).max(1);
        }
    }

    /// No part of the sum, with or without the limit, gets further from zero than this.
    pub fn size(&self, sum: &[Monomial], limit: i64) -> i64 {
        let part = |it: &Monomial| it.factor.saturating_mul(self.extents[it.of.variable()]);
        sum.iter().map(part).fold(limit.saturating_abs(), i64::saturating_add)
    }

    pub fn fits(&self, sum: &[Monomial], limit: i64) -> bool {
        self.size(sum, limit) <= LARGEST
    }
}

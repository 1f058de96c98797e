//! The constraints, end to end in one block, with occurrence lists and the filter that spares most visits.
//!
//! A constraint propagates just if some factor times the width of its variable exceeds the slack. The slack is kept
//! exact. The *reach* is the greatest such product at the last visit, and widths have only shrunk since.

use std::collections::VecDeque;
use std::ops::Range;

use super::inequality::{Inequality, Monomial, Signed};
use super::stack::Stack;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// By position in the program.
    Row(usize),
    /// The demand to beat the model of this number.
    Goal(u64),
    /// Counted from 1.
    Lemma(u64),
}

pub struct Header {
    place: Range<usize>,
    pub limit: i64,
    pub source: Source,
    /// Rises with each conflict that it takes part in.
    pub activity: u32,
}

#[derive(Clone, Copy)]
struct Gauge {
    slack: i64,
    reach: i64,
    is_queued: bool,
}

#[derive(Default)]
pub struct Store {
    monomials: Vec<Monomial>,
    pub headers: Vec<Header>,
    gauges: Vec<Gauge>,
    /// By signed variable: the constraints that have it, and its factor there.
    occurrences: Vec<Vec<(u32, i64)>>,
    queue: VecDeque<u32>,
    /// For backtracking: a level, a constraint, and its reach before a visit on that level.
    reaches: Vec<(usize, usize, i64)>,
    filters: bool,
}

impl Store {
    pub fn new(variables: usize, filters: bool) -> Self {
        Self { occurrences: vec![Vec::new(); 2 * variables], filters, ..Self::default() }
    }

    #[inline]
    pub fn sum(&self, id: usize) -> &[Monomial] {
        &self.monomials[self.headers[id].place.clone()]
    }

    pub fn inequality(&self, id: usize) -> Inequality {
        Inequality { sum: self.sum(id).to_vec(), limit: self.headers[id].limit }
    }

    pub fn occurrences(&self, of: Signed) -> &[(u32, i64)] {
        &self.occurrences[of.index()]
    }

    /// It takes part in propagation once it has been [measured](Self::measure).
    pub fn add(&mut self, inequality: &Inequality, source: Source, activity: u32) -> usize {
        let (id, start) = (self.headers.len(), self.monomials.len());
        self.monomials.extend(&inequality.sum);
        self.headers.push(Header { place: start..self.monomials.len(), limit: inequality.limit, source, activity });
        self.gauges.push(Gauge { slack: 0, reach: 0, is_queued: false });
        inequality.sum.iter().for_each(|it| self.occurrences[it.of.index()].push((id as u32, it.factor)));
        id
    }

    pub fn measure(&mut self, id: usize, stack: &Stack) {
        let least: i64 = self.sum(id).iter().map(|it| it.factor * stack.least(it.of)).sum();
        self.gauges[id] = Gauge { slack: self.headers[id].limit - least, reach: i64::MAX, is_queued: true };
        self.queue.push_back(id as u32);
    }

    pub fn slack(&self, id: usize) -> i64 {
        self.gauges[id].slack
    }

    /// A bound has risen by this much. Queues the constraints that may now propagate.
    #[inline]
    pub fn raise(&mut self, of: Signed, rise: i64) {
        for &(id, factor) in &self.occurrences[of.index()] {
            let gauge = &mut self.gauges[id as usize];
            gauge.slack -= factor * rise;
            if (gauge.slack < gauge.reach || !self.filters) && !gauge.is_queued {
                gauge.is_queued = true;
                self.queue.push_back(id);
            }
        }
    }

    #[inline]
    pub fn lower(&mut self, of: Signed, fall: i64) {
        for &(id, factor) in &self.occurrences[of.index()] {
            self.gauges[id as usize].slack += factor * fall;
        }
    }

    pub fn next_to_visit(&mut self) -> Option<usize> {
        let id = self.queue.pop_front()? as usize;
        self.gauges[id].is_queued = false;
        Some(id)
    }

    pub fn set_reach(&mut self, id: usize, reach: i64, level: usize) {
        let before = std::mem::replace(&mut self.gauges[id].reach, reach);
        if level > 0 && before != reach {
            self.reaches.push((level, id, before));
        }
    }

    pub fn backtrack(&mut self, level: usize) {
        while self.next_to_visit().is_some() {}
        while let Some((_, id, reach)) = self.reaches.pop_if(|(at, ..)| *at > level) {
            self.gauges[id].reach = reach;
        }
    }
}

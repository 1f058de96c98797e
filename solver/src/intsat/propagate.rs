//! Propagation: with every other term at its least, a constraint leaves each term only so much room.

use super::inequality::{Bound, Monomial};
use super::search::Search;
use super::stack::Reason;
use crate::trace::Tracer;

/// Constraints can raise each other's bounds by 1 for ever, or nearly. So once a bound has moved this often on one
/// level, it moves again only to remove a fair share of its domain. Decisions and cuts do the rest.
const LONGEST_STREAK: u32 = 4;
const FAIR_SHARE: i64 = 8;

impl Search<'_> {
    #[inline]
    pub fn assert(&mut self, bound: Bound, reason: Reason) {
        self.store.raise(bound.of, bound.least - self.stack.least(bound.of));
        self.stack.push(bound, reason);
    }

    /// Returns a constraint that has become false, if one does.
    pub fn propagate(&mut self, tracer: &mut Tracer) -> Option<usize> {
        while let Some(id) = self.store.next_to_visit().filter(|_| !tracer.stopped()) {
            if self.store.slack(id) < 0 {
                return Some(id);
            }
            self.visit(id, LONGEST_STREAK, tracer);
        }
        None
    }

    /// The constraint must not be false.
    pub fn visit(&mut self, id: usize, longest_streak: u32, tracer: &mut Tracer) {
        let (slack, length, mut reach) = (self.store.slack(id), self.store.sum(id).len(), 0);
        tracer.statistics.visits += 1;
        tracer.work(1 + length / 4);
        for position in 0..length {
            let Monomial { factor, of } = self.store.sum(id)[position];
            let mut width = self.stack.width(of);
            if factor * width > slack {
                let room = slack / factor;
                if length == 1 || width - room >= width / FAIR_SHARE || self.stack.streak(!of) < longest_streak {
                    width = room;
                    self.assert(Bound::at_most(of, self.stack.least(of) + room), Reason::Constraint(id));
                    tracer.statistics.propagations += 1;
                    self.tell_propagation(id, tracer);
                }
            }
            reach = reach.max(factor * width);
        }
        self.store.set_reach(id, reach, self.stack.level());
    }

    pub fn backtrack(&mut self, level: usize) {
        self.store.backtrack(level);
        self.decider.leave(&self.stack, level);
        self.stack.backtrack(level, |of, fall| self.store.lower(of, fall));
    }
}

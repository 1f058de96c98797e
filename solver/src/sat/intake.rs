//! Clauses that arrive at any moment of the search, and may be true, unit or false under its trail.

use super::arena::{ClauseRef, Kind};
use super::{Cdcl, Lit, Theory, Trail};
use crate::order::Arrange;
use crate::trace::{SourceId, Tracer};

impl Cdcl {
    /// Adds a clause for good. It takes effect at the next search.
    pub fn add_clause(&mut self, lits: &[Lit], source: SourceId) {
        self.given.push(lits, source);
    }

    /// Stops at a clause that is a conflict; the rest wait for the next call.
    pub(super) fn take_in_clauses(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) -> Result<(), ClauseRef> {
        let mut lits = Vec::new();
        while !tracer.stopped()
            && let Some(number) = self.given.next_waiting()
        {
            self.given.literals(number).clone_into(&mut lits);
            tracer.work(lits.len());
            lits.arrange();
            lits.dedup();
            let always_true =
                lits.windows(2).any(|pair| pair[0] == !pair[1]) || lits.iter().any(|&lit| self.trail.is_fact(lit));
            if !always_true {
                choose_watches(&mut lits, &self.trail);
                let clause = self.arena.add(&lits, Kind::Given, number);
                self.watches.attach(clause, &lits);
                self.catch_up_with(clause, theory, tracer)?;
            }
        }
        Ok(())
    }

    /// Makes the trail what it would be if the clause had always been there.
    fn catch_up_with(
        &mut self,
        clause: ClauseRef,
        theory: &mut impl Theory,
        tracer: &mut Tracer,
    ) -> Result<(), ClauseRef> {
        let lits = self.arena.literals(clause);
        let unit_at = match lits.get(1) {
            Some(&second) if !self.trail.is_false(second) => return Ok(()),
            Some(second) => self.trail.level_of(second.var()),
            None => 0,
        };
        let value_by_then = match lits.first() {
            Some(&first) => self.trail.value(first).filter(|_| self.trail.level_of(first.var()) <= unit_at),
            None => Some(false),
        };
        match value_by_then {
            Some(true) => {}
            Some(false) => return Err(self.report_conflict(clause, theory, tracer)),
            None => self.assert_clause(clause, unit_at, theory, tracer),
        }
        Ok(())
    }
}

/// Moves to the front the two literals that are furthest from being false.
fn choose_watches(lits: &mut [Lit], trail: &Trail) {
    let rank = |lit: Lit| match trail.value(lit) {
        Some(true) => (0, trail.level_of(lit.var())),
        None => (1, 0),
        Some(false) => (2, trail.level() - trail.level_of(lit.var())),
    };
    for front in 0..2 {
        if let Some(best) = (front..lits.len()).min_by_key(|&position| rank(lits[position])) {
            lits.swap(front, best);
        }
    }
}

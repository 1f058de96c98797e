//! Going back: to the level where a clause is unit, or nowhere when the conflict needs no decision.

use super::arena::ClauseRef;
use super::trail::Reason;
use super::{Cdcl, Theory, Trail};
use crate::trace::{StepKind, Tracer};

impl Cdcl {
    /// Undoes every level above this one. It takes no step.
    pub fn backtrack(&mut self, level: u32, theory: &mut impl Theory) {
        if level < self.trail.level() {
            self.trail.cut_back(level, |lit| self.decider.release(lit));
            self.decider.backtrack(level);
            self.watches.backtrack(&self.trail);
            if self.ideas.early_pruning {
                theory.backtrack(&self.trail);
            } else {
                theory.backtrack(&Trail::default());
            }
        }
    }

    /// Goes to `level`, where all literals of the clause but the first are false, and assigns that one.
    pub(super) fn assert_clause(
        &mut self,
        clause: ClauseRef,
        level: u32,
        theory: &mut impl Theory,
        tracer: &mut Tracer,
    ) {
        let from = self.trail.level();
        self.backtrack(level, theory);
        let lit = self.arena.literals(clause)[0];
        self.trail.assign(lit, Reason::Clause(clause));
        tracer.statistics.propagations += 1;
        if level < from {
            self.step(StepKind::Backjump, theory, tracer, |narrator| narrator.backjump(from, lit, clause));
        } else {
            self.step(StepKind::UnitPropagate, theory, tracer, |narrator| narrator.unit_propagate(lit, clause));
        }
    }

    pub(super) fn fail(&mut self, conflict: ClauseRef, theory: &mut impl Theory, tracer: &mut Tracer) {
        self.refuted = true;
        self.log_failure(conflict, theory);
        self.step(StepKind::Fail, theory, tracer, |narrator| narrator.fail(conflict));
    }
}

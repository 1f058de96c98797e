//! The search with its ideas switched off, from CDCL(T) back through DPLL(T) to naive lazy SMT.
//!
//! Each conflict still ends by making one literal true at a lower level, so trails only grow in
//! lexicographic order and the search ends, provided that it does not restart.

use super::arena::{ClauseRef, Kind};
use super::trail::Reason;
use super::{Cdcl, Clash, Lit, Theory, Trail};
use crate::options::Options;
use crate::trace::{StepKind, Tracer};

#[derive(Clone, Copy)]
pub(super) struct Ideas {
    pub learning: bool,
    pub backjumping: bool,
    pub early_pruning: bool,
    pub small_explanations: bool,
}

impl Ideas {
    pub fn of(options: &Options) -> Self {
        let &Options { learning, backjumping, early_pruning, small_explanations, .. } = options;
        Self { learning, backjumping, early_pruning, small_explanations }
    }
}

impl Cdcl {
    /// The decisions and assumptions, latest first. An assumption that was true already has a level without one.
    pub(super) fn guesses(&self) -> impl Iterator<Item = Lit> {
        let is_guess = |lit: &Lit| matches!(self.trail.reason(lit.var()), Reason::Decision | Reason::Assumption);
        self.trail.literals()[self.trail.end_of(0)..].iter().copied().rev().filter(is_guess)
    }

    /// DPLL's answer to a conflict: the decisions cannot all stand, so the last is turned round.
    pub(super) fn flip_last_decision(&mut self, conflict: ClauseRef, theory: &mut impl Theory, tracer: &mut Tracer) {
        let lits: Vec<_> = self.guesses().map(|lit| !lit).collect();
        tracer.work(self.trail.literals().len() - self.trail.end_of(0));
        let (from, clause) = (self.trail.level(), self.arena.add(&lits, Kind::Passing, 0));
        self.log_clause(clause, conflict, theory);
        self.backtrack(self.trail.level_of(lits[0].var()) - 1, theory);
        self.trail.assign(lits[0], Reason::Clause(clause));
        self.step(StepKind::Backtrack, theory, tracer, |narrator| narrator.flip(from, lits[0]));
    }

    /// Undoes only `level`, though the clause may apply earlier, and assigns its first literal.
    pub(super) fn step_back(&mut self, clause: ClauseRef, level: u32, theory: &mut impl Theory, tracer: &mut Tracer) {
        // Literals that earlier conflicts forced too late still follow, and no watch would notice.
        let still_follows = |&lit: &Lit| match self.trail.reason(lit.var()) {
            Reason::Clause(reason) => {
                let mut causes = self.arena.literals(reason).iter().filter(|&&cause| cause != lit);
                causes.all(|cause| self.trail.level_of(cause.var()) < level).then_some((lit, reason))
            }
            _ => None,
        };
        let kept: Vec<_> =
            self.trail.literals()[self.trail.end_of(level - 1)..].iter().filter_map(still_follows).collect();
        let (from, lit) = (self.trail.level(), self.arena.literals(clause)[0]);
        self.backtrack(level - 1, theory);
        self.trail.assign(lit, Reason::Clause(clause));
        self.step(StepKind::Backtrack, theory, tracer, |narrator| narrator.step_back(from, lit, clause));
        let start = self.trail.literals().len();
        for (other, reason) in kept.into_iter().filter(|(other, _)| other.var() != lit.var()) {
            self.trail.assign(other, Reason::Clause(reason));
        }
        self.report_propagations(start, theory, tracer);
    }

    /// Without early pruning the theory sees nothing but complete trails, each afresh and as one level.
    pub(super) fn check_complete_trail(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) -> Result<(), Clash> {
        if !self.trail.is_complete() {
            return Ok(());
        }
        theory.backtrack(&Trail::default());
        theory.open_level();
        theory.propagate(&self.trail.as_one_level(), &mut self.from_theory, tracer)
    }

    /// The largest explanation there is: every literal on the trail that the theory knows.
    pub(super) fn whole_trail_clash(&self, theory: &impl Theory) -> Clash {
        self.trail.literals().iter().copied().filter(|lit| theory.is_atom(lit.var())).collect()
    }
}

//! Conflict-driven clause learning, modulo a theory.
//!
//! The search grows a *trail* of literals by deciding and propagating. When a clause becomes false or the
//! theory objects, it learns a clause that says why, and jumps back to where that clause first applies.
//!
//! Invariants:
//! - Every learned clause follows from the given clauses and the theory, never from assumptions.
//! - A literal's reason holds only literals from earlier on the trail.
//! - A level opens only when neither the clauses nor the theory have anything left to propagate.
//! - Nothing that steers the search depends on whether anyone is watching.

mod abstraction;
mod activity;
mod analyse;
mod arena;
mod assume;
mod backjump;
mod clause_list;
mod decide;
mod derivation;
mod forget;
mod given;
mod graph;
mod history;
mod intake;
mod literal;
mod log;
mod logging;
mod minimise;
mod narrate;
mod picture;
mod plain;
mod propagate;
mod restart;
mod scene;
mod steer;
#[cfg(test)]
mod tests;
mod theory;
mod trail;
mod tree;

pub use activity::Activity;
pub use decide::scramble;
pub use literal::{Lit, Var};
pub use log::{Ground, Log};
pub use restart::Schedule;
pub use theory::{Clash, Theory};
pub use trail::Trail;

use crate::options::Options;
use crate::trace::Tracer;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The trail assigns every variable, and satisfies the clauses, the assumptions and the theory.
    Complete,
    /// The clauses have no model, whatever is assumed or added.
    Refuted,
    /// No model makes all of these assumptions true.
    AssumptionsFail(Vec<Lit>),
    /// The search is back at level 0, and waits to be resumed.
    Restarted,
    Stopped,
}

pub struct Cdcl {
    trail: Trail,
    given: given::GivenClauses,
    arena: arena::Arena,
    watches: propagate::Watches,
    analysis: analyse::Analysis,
    decider: decide::Decider,
    restarts: restart::Schedule,
    forgetting: forget::Schedule,
    /// Lent to the theory, for the literals that it hands back.
    from_theory: Vec<Lit>,
    ideas: plain::Ideas,
    history: history::History,
    logger: Option<Box<logging::Logger>>,
    refuted: bool,
}

impl Cdcl {
    pub fn new(options: &Options) -> Self {
        Self {
            trail: Trail::default(),
            given: given::GivenClauses::default(),
            arena: arena::Arena::default(),
            watches: propagate::Watches::default(),
            analysis: analyse::Analysis::new(options),
            decider: decide::Decider::new(options),
            restarts: restart::Schedule::new(options),
            forgetting: forget::Schedule::new(options),
            from_theory: Vec::new(),
            ideas: plain::Ideas::of(options),
            history: history::History::default(),
            logger: None,
            refuted: false,
        }
    }

    pub fn new_var(&mut self) -> Var {
        let var = self.trail.add_var();
        self.watches.add_var();
        self.analysis.add_var();
        self.decider.add_var(var);
        var
    }

    pub fn trail(&self) -> &Trail {
        &self.trail
    }

    /// Resumes from the current trail. Before changing the assumptions, [`backtrack`](Self::backtrack) to level 0.
    pub fn search(&mut self, assumptions: &[Lit], theory: &mut impl Theory, tracer: &mut Tracer) -> Verdict {
        while !self.refuted {
            if let Err(conflict) = self.propagate(theory, tracer) {
                self.resolve_conflict(conflict, theory, tracer);
            } else if tracer.stopped() {
                return Verdict::Stopped;
            } else if let Some(&assumption) = assumptions.get(self.trail.level() as usize) {
                if let Err(needed) = self.assume(assumption, theory, tracer) {
                    return Verdict::AssumptionsFail(needed);
                }
            } else if self.trail.is_complete() {
                return Verdict::Complete;
            } else if self.should_restart() {
                self.restart(theory, tracer);
                return Verdict::Restarted;
            } else {
                self.tidy_clauses(theory, tracer);
                self.decide(theory, tracer);
            }
        }
        Verdict::Refuted
    }

    /// Extends the trail until nothing more follows, or returns a clause that it makes false.
    fn propagate(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) -> Result<(), arena::ClauseRef> {
        self.take_in_clauses(theory, tracer)?;
        while !tracer.stopped() {
            self.propagate_units(theory, tracer)?;
            if !self.propagate_theory(theory, tracer)? {
                break;
            }
        }
        Ok(())
    }

    fn resolve_conflict(&mut self, conflict: arena::ClauseRef, theory: &mut impl Theory, tracer: &mut Tracer) {
        tracer.statistics.conflicts += 1;
        let level = self.trail.highest_level(self.arena.literals(conflict));
        if level == 0 {
            return self.fail(conflict, theory, tracer);
        }
        if self.ideas.learning || self.ideas.backjumping {
            self.explain_conflict(conflict, level, theory, tracer);
            let (clause, earliest) = self.learn(theory, tracer);
            self.log_clause(clause, conflict, theory);
            if self.ideas.backjumping {
                self.assert_clause(clause, earliest, theory, tracer);
            } else {
                self.step_back(clause, level, theory, tracer);
            }
        } else {
            loop {
                if self.guesses().next().is_none() {
                    return self.fail(conflict, theory, tracer);
                }
                self.flip_last_decision(conflict, theory, tracer);
                // A clause that came late may have been false for several levels, and no watch would notice it again.
                if self.trail.level() < level || self.arena.kind(conflict) != arena::Kind::Given {
                    break;
                }
                self.report_conflict(conflict, theory, tracer);
            }
        }
        self.history.inquiry = None;
    }
}

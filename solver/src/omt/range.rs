//! Optimisation by narrowing the range of the cost (Sebastiani and Tomasi).
//!
//! At each model the simplex finds the best value that the same trail allows, and a unit clause asks for a
//! better one; when none exists, the last was optimal. A binary step also assumes a *pivot* in the middle
//! of the range: a model then gains half the range, and a refutation proves as much.
//!
//! *Offline*, the solver is a black box that answers one check at a time, and its core says whether the
//! pivot was to blame. *Inline*, the pivot is chosen afresh at each restart, and conflicts tighten it.
//! There are finitely many trails and none comes twice, so the search ends.

use super::Search;
use super::strategy::Strategy;
use crate::number::{Delta, Rational};
use crate::options::{Options, Schema};
use crate::sat::Lit;
use crate::smt::{Check, Extreme, Scaled, Side};
use crate::term::{Model, Optimum, Outcome};
use crate::trace::Report;

pub struct Goal {
    pub term: Scaled,
    pub towards: Side,
}

struct Found {
    model: Model,
    /// The best that its trail allows.
    value: Delta,
    /// The model's own value, which differs if that best is only approached.
    concrete: Rational,
}

/// The assumption that the cost beats a value.
pub struct Pivot {
    pub value: Rational,
    pub lit: Lit,
}

impl Search<'_, '_> {
    pub(super) fn narrow_range(&mut self, goal: &Goal, options: &Options) -> Outcome {
        self.smt.watch_relaxation(0, &goal.term, goal.towards);
        let (mut strategy, is_inline) = (Strategy::new(options.search), options.schema == Schema::Inline);
        let (mut best, mut pivot): (Option<Found>, Option<Pivot>) = (None, None);
        let mut conflicts_before = self.tracer.statistics.conflicts;
        loop {
            let wanted = strategy.pivot(self.smt.proved_bound(), best.as_ref().map(|best| &best.value.real));
            if wanted.as_ref() != pivot.as_ref().map(|pivot| &pivot.value) {
                pivot = wanted.map(|value| self.new_pivot(goal, value));
                self.smt.start_over();
            }
            let assumptions: Vec<_> = self.assumptions.iter().copied().chain(pivot.as_ref().map(|it| it.lit)).collect();
            self.smt.tighten_conflicts(pivot.as_ref().filter(|_| is_inline).map(|pivot| pivot.lit));
            let check = if is_inline {
                let Some(check) = self.smt.check_until_restart(&assumptions, self.terms, self.tracer) else { continue };
                check
            } else {
                self.smt.start_over();
                self.smt.check(&assumptions, self.terms, self.tracer)
            };
            match (check, &pivot) {
                (Check::Sat, _) => {
                    let found = match self.best_of_trail(goal) {
                        Ok(found) => found,
                        Err(model) => return Outcome::Sat { model, optima: vec![Optimum::Unbounded] },
                    };
                    let gain = best.map(|before| (&before.value.real - &found.value.real).abs());
                    strategy.note_model(pivot.is_some(), gain, self.tracer.statistics.conflicts - conflicts_before);
                    self.ask_for_better(goal, &found, pivot.as_ref());
                    best = Some(found);
                }
                (Check::Unsat(core), Some(pivot)) if core.contains(&pivot.lit) => {
                    strategy.note_failure();
                    self.rule_out(goal, pivot, best.as_ref().map(|best| &best.value.real));
                }
                (check, _) => return self.conclude(best, check),
            }
            conflicts_before = self.tracer.statistics.conflicts;
        }
    }

    fn new_pivot(&mut self, goal: &Goal, value: Rational) -> Pivot {
        let lit = self.smt.bound(&goal.term, goal.towards.opposite(), &value, true, self.tracer);
        self.pivot_step(goal, lit);
        self.tracer.report(Report::Pivot { objective: 0, value: &value });
        Pivot { value, lit }
    }

    /// Fails with a model if the objective is unbounded.
    fn best_of_trail(&mut self, goal: &Goal) -> Result<Found, Model> {
        self.model_step(Some(goal));
        let first = self.smt.has_final_check().then(|| self.found(goal));
        match (self.smt.push_to_extreme(&goal.term, goal.towards, self.terms, self.tracer), first) {
            (Extreme::Unbounded, first) => Err(first.unwrap_or_else(|| self.found(goal)).model),
            (Extreme::NoModel, Some(first)) => Ok(Found { value: first.concrete.clone().into(), ..first }),
            _ => {
                let found = self.found(goal);
                self.minimise_step(goal, &found.value);
                Ok(found)
            }
        }
    }

    fn found(&self, goal: &Goal) -> Found {
        let value = self.smt.value(&goal.term);
        Found { model: self.model(), concrete: self.smt.concrete(&value), value }
    }

    fn ask_for_better(&mut self, goal: &Goal, Found { model, value, .. }: &Found, pivot: Option<&Pivot>) {
        self.tracer.statistics.models += 1;
        self.tracer.report(Report::Better { objective: 0, value, model, terms: self.terms });
        // A value that was only approached is beaten by reaching it.
        let better =
            self.smt.bound(&goal.term, goal.towards.opposite(), &value.real, value.epsilon.is_zero(), self.tracer);
        let source = self.tighten_step(goal, better, value);
        self.smt.add_clause(&[better], source);
        // The pivot follows from that. Stating it brings back the clauses that were learned under it.
        pivot.into_iter().for_each(|pivot| self.smt.add_clause(&[pivot.lit], source));
    }

    /// No model beats the pivot; nor, perhaps, some value nearer to the `best`.
    fn rule_out(&mut self, goal: &Goal, pivot: &Pivot, best: Option<&Rational>) {
        let is_in_range = |value: &Rational| best.is_some_and(|best| !goal.towards.passes(best, value));
        let tightened = self.smt.tightened_bound(&goal.term);
        let tightened = tightened.filter(|value| goal.towards.passes(&pivot.value, value) && is_in_range(value));
        let value = tightened.as_ref().unwrap_or(&pivot.value);
        let lit = self.smt.bound(&goal.term, goal.towards, value, false, self.tracer);
        let source = self.rule_out_step(goal, pivot.lit, lit);
        self.smt.add_clause(&[!pivot.lit], source);
        self.smt.add_clause(&[lit], source);
        self.smt.report_proved(value.clone(), self.tracer);
    }

    fn conclude(&mut self, best: Option<Found>, check: Check) -> Outcome {
        let Some(best) = best.filter(|_| !matches!(check, Check::Unknown(_))) else { return self.without_model(check) };
        let optimum = match check {
            Check::Unsat(_) => {
                self.smt.report_proved(best.value.real.clone(), self.tracer);
                if best.value.epsilon.is_zero() {
                    Optimum::Optimal(best.value.real)
                } else {
                    Optimum::Limit(best.value.real)
                }
            }
            _ => Optimum::Open { value: best.concrete, bound: self.smt.proved_bound().cloned() },
        };
        Outcome::Sat { model: best.model, optima: vec![optimum] }
    }
}

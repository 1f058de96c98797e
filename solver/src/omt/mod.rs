//! Optimisation modulo theories, by inline linear search (Sebastiani and Tomasi).
//!
//! One CDCL(T) search runs throughout. At each model the simplex finds the best value that the same trail
//! allows, and a unit clause then asks for a better one; when none exists, the last was optimal. There
//! are finitely many trails and none comes twice, so the search ends.

mod steps;

use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::rewrite::Rewritten;
use crate::sat::Lit;
use crate::smt::{Check, Extreme, Scaled, Side, Smt};
use crate::term::{Direction, Model, Optimum, Outcome, Problem, Terms};
use crate::trace::{Report, Tracer};

pub fn solve(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Outcome {
    tracer.legend.clear();
    let rewritten = options.rewriting.then(|| Rewritten::of(problem, terms, tracer));
    let problem = rewritten.as_ref().map_or(problem, |rewritten| &rewritten.problem);
    let mut smt = Smt::new(options);
    let loaded = smt.load(problem, terms, tracer);
    let mut search = Search { smt, assumptions: loaded.assumptions, rewritten: rewritten.as_ref(), terms, tracer };
    search.start_step();
    let is_constant = matches!(loaded.objectives.first(), Some(Err(_)));
    let outcome = match loaded.objectives.into_iter().zip(&problem.objectives).next() {
        None => search.satisfy(Vec::new()),
        Some((Err(constant), _)) => search.satisfy(vec![Optimum::Optimal(constant)]),
        Some((Ok(term), objective)) => {
            let towards = if objective.direction == Direction::Minimize { Side::Lower } else { Side::Upper };
            search.optimise(&Goal { term, towards })
        }
    };
    search.done_step(&outcome, problem, is_constant);
    outcome
}

struct Search<'a, 'b> {
    smt: Smt,
    assumptions: Vec<Lit>,
    rewritten: Option<&'a Rewritten>,
    terms: &'a mut Terms,
    tracer: &'a mut Tracer<'b>,
}

struct Goal {
    term: Scaled,
    towards: Side,
}

struct Found {
    model: Model,
    /// The best that its trail allows.
    value: Delta,
    /// The model's own value, which differs if that best is only approached.
    concrete: Rational,
}

impl Search<'_, '_> {
    fn satisfy(&mut self, optima: Vec<Optimum>) -> Outcome {
        match self.smt.check(&self.assumptions, self.terms, self.tracer) {
            Check::Sat => {
                self.model_step(None);
                self.tracer.statistics.models += 1;
                Outcome::Sat { model: self.model(), optima }
            }
            failure => self.without_model(failure),
        }
    }

    fn optimise(&mut self, goal: &Goal) -> Outcome {
        self.smt.watch_relaxation(0, &goal.term, goal.towards);
        let mut best: Option<Found> = None;
        loop {
            let check = self.smt.check(&self.assumptions, self.terms, self.tracer);
            if !matches!(check, Check::Sat) {
                let Some(best) = best.filter(|_| !matches!(check, Check::Unknown(_))) else {
                    return self.without_model(check);
                };
                return self.conclude(best, matches!(check, Check::Unsat(_)));
            }
            self.model_step(Some(goal));
            let first = self.smt.has_final_check().then(|| self.found(goal));
            let found = match (self.smt.push_to_extreme(&goal.term, goal.towards, self.terms, self.tracer), first) {
                (Extreme::Unbounded, first) => {
                    let model = first.unwrap_or_else(|| self.found(goal)).model;
                    return Outcome::Sat { model, optima: vec![Optimum::Unbounded] };
                }
                (Extreme::NoModel, Some(first)) => Found { value: first.concrete.clone().into(), ..first },
                _ => {
                    let found = self.found(goal);
                    self.minimise_step(goal, &found.value);
                    found
                }
            };
            self.tracer.statistics.models += 1;
            self.tracer.report(Report::Better {
                objective: 0,
                value: &found.value,
                model: &found.model,
                terms: self.terms,
            });
            self.tighten(goal, &found.value);
            best = Some(found);
        }
    }

    fn found(&self, goal: &Goal) -> Found {
        let value = self.smt.value(&goal.term);
        Found { model: self.model(), concrete: self.smt.concrete(&value), value }
    }

    /// A value that was only approached is beaten by reaching it.
    fn tighten(&mut self, goal: &Goal, best: &Delta) {
        let reached = best.epsilon.is_zero();
        let better = self.smt.bound(&goal.term, goal.towards.opposite(), &best.real, reached, self.tracer);
        let source = self.tighten_step(goal, better, best);
        self.smt.add_clause(&[better], source);
    }

    fn conclude(&mut self, best: Found, proved: bool) -> Outcome {
        if proved {
            self.tracer.report(Report::Bound { objective: 0, value: &best.value.real });
        }
        let optimum = match (proved, best.value.epsilon.is_zero()) {
            (true, true) => Optimum::Optimal(best.value.real),
            (true, false) => Optimum::Limit(best.value.real),
            (false, _) => Optimum::Open { value: best.concrete, bound: self.smt.proved_bound().cloned() },
        };
        Outcome::Sat { model: best.model, optima: vec![optimum] }
    }

    fn model(&self) -> Model {
        let mut model = self.smt.model(self.terms);
        if let Some(rewritten) = self.rewritten {
            rewritten.complete(&mut model, self.terms);
        }
        model
    }

    fn without_model(&self, check: Check) -> Outcome {
        let mut needed = match check {
            Check::Unsat(needed) => needed,
            Check::Unknown(reason) => return Outcome::Unknown { reason: reason.to_owned() },
            Check::Sat | Check::Stopped => return Outcome::Unknown { reason: "stopped".to_owned() },
        };
        needed.sort_unstable();
        // Of two assumptions with one literal, the first is enough.
        let mut listed = vec![false; needed.len()];
        let mut is_new = |lit| needed.binary_search(lit).is_ok_and(|at| !std::mem::replace(&mut listed[at], true));
        Outcome::Unsat { core: (0..self.assumptions.len()).filter(|&at| is_new(&self.assumptions[at])).collect() }
    }
}

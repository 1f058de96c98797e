//! Optimisation modulo theories: the loops around CDCL(T) that find the best model for one objective.

mod cores;
mod range;
mod steps;
mod strategy;
mod totalizer;

use cores::Weighted;
use range::Goal;
pub use steps::outcome_words;

use crate::options::{Options, Soft};
use crate::order::Arrange;
use crate::proof::clausal::Refutation;
use crate::rewrite::Rewritten;
use crate::rewrite::tables::without_memberships;
use crate::sat::Lit;
use crate::smt::{Check, Side, Smt};
use crate::term::{Direction, Model, Optimum, Outcome, Problem, Terms};
use crate::trace::Tracer;

/// The problem has at most one objective.
pub fn solve(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Outcome {
    run(terms, problem, options, None, tracer).0
}

/// The same solve. If the problem has no objective and no model, it comes with a refutation of its
/// [`premises`], unless that would take more than about `budget` bytes, or the tracer stops.
pub fn refute(
    terms: &mut Terms,
    problem: &Problem,
    options: &Options,
    budget: usize,
    tracer: &mut Tracer,
) -> (Outcome, Option<Refutation>) {
    let problem = without_memberships(problem, terms);
    run(terms, &problem, options, problem.objectives.is_empty().then_some(budget), tracer)
}

/// What the search starts from.
pub fn premises(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Problem {
    let problem = without_memberships(problem, terms);
    rewrite(terms, &problem, options, tracer).map_or_else(|| problem.into_owned(), |rewritten| rewritten.problem)
}

fn rewrite(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Option<Rewritten> {
    // Rewriting would drop variables and applications, and break symmetries, that axioms rely on.
    (options.rewriting && problem.axioms.is_empty()).then(|| Rewritten::of(problem, terms, tracer))
}

fn run(
    terms: &mut Terms,
    problem: &Problem,
    options: &Options,
    budget: Option<usize>,
    tracer: &mut Tracer,
) -> (Outcome, Option<Refutation>) {
    let rewritten = rewrite(terms, problem, options, tracer);
    let problem = rewritten.as_ref().map_or(problem, |rewritten| &rewritten.problem);
    let objective = problem.objectives.first();
    let weighted = objective.filter(|_| options.soft == Soft::Cores).and_then(|it| Weighted::of(it, terms));
    let mut smt = Smt::new(options);
    budget.into_iter().for_each(|budget| smt.start_log(budget));
    let loaded = smt.load(problem, objective.filter(|_| weighted.is_none()), terms, tracer);
    let mut search = Search { smt, assumptions: loaded.assumptions, rewritten: rewritten.as_ref(), terms, tracer };
    if weighted.is_none() {
        search.start_step();
    }
    let is_constant = matches!(loaded.objective, Some(Err(_)));
    let outcome = match (objective, weighted, loaded.objective) {
        (Some(objective), Some(cost), _) => search.relax_cores(objective, &cost),
        (Some(objective), _, Some(Ok(term))) => {
            let towards = if objective.direction == Direction::Minimize { Side::Lower } else { Side::Upper };
            search.narrow_range(&Goal { term, towards }, options)
        }
        (_, _, Some(Err(constant))) => search.satisfy(vec![Optimum::Optimal(constant)]),
        _ => search.satisfy(Vec::new()),
    };
    search.done_step(&outcome, problem, is_constant);
    let Search { smt, assumptions, .. } = search;
    let is_refuted = matches!(outcome, Outcome::Unsat { .. });
    (outcome, is_refuted.then(|| smt.refutation(problem, &assumptions, terms, tracer)).flatten())
}

struct Search<'a, 'b> {
    smt: Smt,
    assumptions: Vec<Lit>,
    rewritten: Option<&'a Rewritten>,
    terms: &'a mut Terms,
    tracer: &'a mut Tracer<'b>,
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
        needed.arrange();
        // Of two assumptions with one literal, the first is enough.
        let mut listed = vec![false; needed.len()];
        let mut is_new = |lit| needed.binary_search(lit).is_ok_and(|at| !std::mem::replace(&mut listed[at], true));
        Outcome::Unsat { core: (0..self.assumptions.len()).filter(|&at| is_new(&self.assumptions[at])).collect() }
    }
}

//! Simplifies a problem before an engine sees it, and carries models back.
//!
//! The result has the same answer, cores and optima as the original. Its models are models of the original,
//! once the variables that were substituted away get the values of their definitions.

mod common;
mod definitions;
mod lift;
mod ranges;
mod simplify;
mod substitute;
mod symmetry;
pub mod tables;

use substitute::Substitution;

use crate::check::Evaluator;
use crate::term::{Model, Problem, SymbolId, TermId, Terms};
use crate::trace::Tracer;

/// Each substitution can uncover more equalities, but later rounds find few.
const MOST_ROUNDS: usize = 3;

pub struct Rewritten {
    pub problem: Problem,
    /// By round: definitions that mention no variable of their own round or an earlier one.
    eliminated: Vec<Vec<(SymbolId, TermId)>>,
}

impl Rewritten {
    pub fn of(problem: &Problem, terms: &mut Terms, tracer: &mut Tracer) -> Self {
        let mut rewritten = Self { problem: problem.clone(), eliminated: Vec::new() };
        for round in 0..MOST_ROUNDS {
            let problem = &mut rewritten.problem;
            let definitions = definitions::find(&problem.assertions, terms);
            if tracer.stopped() || (round > 0 && definitions.is_empty()) {
                break;
            }
            let mut substitution = Substitution::new(&definitions);
            for assertion in problem.assertions.iter_mut().chain(&mut problem.assumptions) {
                assertion.term = substitution.apply(assertion.term, terms, tracer);
            }
            for objective in &mut problem.objectives {
                objective.term = substitution.apply(objective.term, terms, tracer);
            }
            for mention in &mut problem.mentions {
                mention.term = substitution.known_image(mention.term);
            }
            problem.assertions.retain(|assertion| assertion.term != TermId::TRUE);
            rewritten.eliminated.push(substitution.eliminated);
        }
        if terms.sorts.has_declared() {
            let Problem { assertions, assumptions, objectives, .. } = &mut rewritten.problem;
            // A core or an objective need not share the symmetry of the whole.
            if assumptions.is_empty() && objectives.is_empty() {
                assertions.extend(symmetry::breakers(assertions, terms));
            }
            assertions.extend(common::common_equations(assertions, terms));
        }
        if !tracer.stopped() {
            let problem = &mut rewritten.problem;
            let implied = [ranges::of_disjunctions(&problem.assertions, terms), ranges::of_choices(problem, terms)];
            problem.assertions.extend(implied.into_iter().flatten());
        }
        rewritten
    }

    /// Turns a model of the rewritten problem into one of the original.
    pub fn complete(&self, model: &mut Model, terms: &Terms) {
        for round in self.eliminated.iter().rev().filter(|round| !round.is_empty()) {
            let mut evaluator = Evaluator::new(model.clone());
            model.variables.extend(round.iter().map(|&(symbol, term)| (symbol, evaluator.value(terms, term).clone())));
        }
    }
}

//! With axioms, what an engine finds is only a candidate. This makes it a model, or says why it cannot.

use std::ops::ControlFlow;

use super::tables::tabulate;
use crate::compact::needs_whole_build;
use crate::options::Options;
use crate::syntax::Question;
use crate::syntax::smtlib::write;
use crate::term::{Assertion, Axiom, Model, Optimum, Origin, Outcome, Problem, TermId, Terms, Value};
use crate::trace::{Listener, Report, Statistics, Tracer};
use crate::{axioms, omt};

/// For all the proofs about one candidate.
const MOST_TICKS: u32 = 3000;
/// What is left of them once the run is stopped, since most proofs are short and save the best model.
const LAST_TICKS: u32 = 50;
const MOST_SHOWN: usize = 12;

struct Budget<'a> {
    ticks: u32,
    is_stopped: &'a mut dyn FnMut() -> bool,
}

impl Listener for Budget<'_> {
    fn report(&mut self, _: Report, _: &Statistics) -> ControlFlow<()> {
        if (self.is_stopped)() {
            self.ticks = self.ticks.max(MOST_TICKS - LAST_TICKS);
        }
        self.ticks += 1;
        if self.ticks > MOST_TICKS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

/// The error is the reason why the answer is unknown.
pub fn total_model(
    terms: &mut Terms,
    question: &Question,
    candidate: &Model,
    optima: &[Optimum],
    is_stopped: &mut dyn FnMut() -> bool,
) -> Result<Model, String> {
    needs_whole_build();
    let mut budget = Budget { ticks: 0, is_stopped };
    let mut tracer = Tracer::new(&mut budget);
    let mut is_valid = |terms: &mut Terms, claim: TermId| {
        let assertions = vec![Assertion { term: terms.not(claim), origin: Origin::default() }];
        let problem = Problem { assertions, ..Problem::default() };
        matches!(omt::solve(terms, &problem, &Options::default(), &mut tracer), Outcome::Unsat { .. })
    };
    let model = axioms::extend(&question.problem, candidate.clone(), terms, &mut is_valid);
    let reason = |axiom: &Axiom, doubt: &str| {
        let (place, values) = (axiom.origin.describe(), describe(terms, question, candidate));
        format!(
            "the axiom ({place}) is not known to be local: it holds for the terms that occur, but {doubt}; the candidate is {values}"
        )
    };
    let model = model.map_err(|axiom| reason(axiom, "no way was found to make it hold everywhere else"))?;
    // These two speak of endlessly many candidates.
    let is_unattained = optima.iter().any(|optimum| matches!(optimum, Optimum::Limit(_) | Optimum::Unbounded));
    match is_unattained.then(|| axioms::not_known_local(&question.problem, terms)).flatten() {
        Some(axiom) => Err(reason(axiom, "it may rule out the ever better values that they allow the objective")),
        None => Ok(model),
    }
}

fn describe(terms: &Terms, question: &Question, model: &Model) -> String {
    let mut values = Vec::new();
    for &id in &question.declared {
        let symbol = terms.symbol(id);
        match (tabulate(terms, model, id), model.value(id, &[], terms)) {
            (Some(table), _) => values.extend(table.entries.iter().map(|entry| entry.join(" = "))),
            (None, Value::Number(number)) => values.push(format!("{} = {number}", symbol.name)),
            (None, other) => values.push(format!("{} = {}", symbol.name, write::value(terms, &other, symbol.sort))),
        }
    }
    if values.len() > MOST_SHOWN {
        values.splice(MOST_SHOWN.., ["…".to_owned()]);
    }
    if values.is_empty() { "empty".to_owned() } else { values.join(", ") }
}

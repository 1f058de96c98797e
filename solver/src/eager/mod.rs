//! The eager approach to equality with functions: translate the whole problem to propositional logic
//! (Ackermann or Bryant, then small domains or direct encoding), and leave the rest to plain CDCL.
//!
//! Each stage keeps the assumptions in their places and adds only assertions that any model can be
//! extended to meet, so a core of the translation is a core of the problem.

mod direct;
mod domains;
mod functions;
mod model;
mod stage;
mod steps;

use stage::{Builder, Halt};
use steps::Story;

use crate::compact::needs_whole_build;
use crate::omt;
use crate::options::{Encoding, Options};
use crate::term::{Op, Outcome, Problem, Sort, TermMap, Terms};
use crate::trace::Tracer;

/// Fails, with the obstacle, on a problem that is not about equality alone.
pub fn solve(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Result<Outcome, String> {
    needs_whole_build();
    admit(terms, problem)?;
    Ok(translate_and_search(terms, problem, options, tracer).unwrap_or_else(|Halt| {
        let reason = format!(
            "the translation has passed the limit of {} terms (the option translation-limit); \
             the engine cdcl needs no translation",
            options.translation_limit
        );
        steps::give_up(&reason, tracer);
        Outcome::Unknown { reason }
    }))
}

fn translate_and_search(
    terms: &mut Terms,
    problem: &Problem,
    options: &Options,
    tracer: &mut Tracer,
) -> Result<Outcome, Halt> {
    let mut story = Story::begin(problem, terms, tracer);
    let mut builder = Builder::new(terms, problem, options.translation_limit, tracer);

    let equalities = functions::remove(problem, options.reduction, &mut builder)?;
    story.functions_removed(&equalities, options.reduction, builder.terms, builder.tracer);

    let (propositional, code) = match options.encoding {
        Encoding::SmallDomain => domains::encode(&equalities.problem, &mut builder)?,
        Encoding::Direct => direct::encode(&equalities.problem, &mut builder)?,
    };
    story.equalities_removed(&propositional, &code, terms, tracer);

    let mut outcome =
        omt::solve(terms, &propositional.problem, &Options { rewriting: false, ..options.clone() }, tracer);
    if let Outcome::Sat { model, .. } = &mut outcome {
        *model = model::read_back(model, &code, &equalities, problem, terms);
    }
    story.searched(&outcome, problem, terms, tracer);
    Ok(outcome)
}

fn admit(terms: &Terms, problem: &Problem) -> Result<(), String> {
    if let Some(objective) = problem.objectives.first() {
        return Err(format!("it does not optimise, and line {} has an objective", objective.origin.line));
    }
    let mut seen = TermMap::default();
    for constraint in problem.constraints() {
        let subterms = terms.post_order(&[constraint.term], &mut seen);
        let foreign = subterms.into_iter().filter(|&term| !matches!(terms.sort(term), Sort::Bool | Sort::Declared(_)));
        // A name says more than a numeral.
        if let Some(term) = foreign.min_by_key(|&term| matches!(terms.op(term), Op::Number(_))) {
            let kind = if terms.sort(term).is_numeric() { "number" } else { "array" };
            let (line, text) = (constraint.origin.line, terms.infix(term));
            return Err(format!("it knows only equality over declared sorts, and line {line} has the {kind} {text}"));
        }
    }
    Ok(())
}

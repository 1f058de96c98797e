//! Checks a proof file against the text that it is about. No search for an answer runs.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::super::questions::each_as_checked;
use super::super::totality::total_model;
use super::calculi;
use super::prover::excerpt_of;
use crate::axioms::Instantiator;
use crate::check::{self, Evaluator};
use crate::number::Rational;
use crate::options::Options;
use crate::order::Gather;
use crate::proof::file::Reader;
use crate::proof::{Certificate, Claim, ClaimKind};
use crate::syntax::{Diagnostic, Format, Question};
use crate::term::{Direction, Excerpt, Model, Optimum, Problem, Terms};
use crate::trace::Tracer;

/// Says for each check of the text what the proof shows, or else why it is not accepted. It ends at a line
/// of the proof that cannot be read. Of the options, only the attached files count.
pub fn check_proof(
    text: &str,
    format: Format,
    options: &Options,
    proof: &str,
) -> Result<Vec<Result<String, String>>, Diagnostic> {
    let (mut reader, mut results) = (Reader::new(proof), Vec::new());
    let unreadable = each_as_checked(text, format, options, |terms, question, _| {
        let (mut excerpt, position) = (excerpt_of(&question.problem, terms), results.len() + 1);
        let (result, flow) = match reader.next(&excerpt) {
            Ok(Some(certificate)) => (verify(&mut excerpt, &certificate), ControlFlow::Continue(())),
            Ok(None) => (Err("no proof was made of it".to_owned()), ControlFlow::Continue(())),
            Err(fault) => (Err(fault), ControlFlow::Break(())),
        };
        results.push(result.map_err(|fault| format!("check {position}: {fault}")));
        flow
    })?;
    if unreadable.is_none() && !reader.is_at_end() {
        results.push(Err("the proof goes on after the last check of the problem".to_owned()));
    } else if results.is_empty() {
        results.push(Err("the problem has no check".to_owned()));
    }
    Ok(results)
}

fn verify(excerpt: &mut Excerpt, certificate: &Certificate) -> Result<String, String> {
    let (terms, problem, claim) = (&mut excerpt.terms, &excerpt.problem, &certificate.claim);
    let duties = check::duties(terms, problem, claim)?;
    if duties.len() != certificate.supports.len() {
        return Err(format!(
            "the claim needs {} refutations and rays, and the proof has {}",
            duties.len(),
            certificate.supports.len()
        ));
    }
    let mut endless = ();
    let tracer = &mut Tracer::new(&mut endless);
    for (duty, support) in duties.iter().zip(&certificate.supports) {
        calculi::verify(terms, duty, support, &certificate.options, tracer)?;
    }
    if !problem.axioms.is_empty() {
        claim.models.iter().try_for_each(|model| obeys_axioms(&mut terms.clone(), problem, model, tracer))?;
    }
    Ok(describe(terms, problem, claim))
}

/// The file lists a function only at the points that occur, so it is extended once more.
fn obeys_axioms(terms: &mut Terms, problem: &Problem, model: &Model, tracer: &mut Tracer) -> Result<(), String> {
    let (instances, mut values) = (Instantiator::new(problem, terms), Evaluator::new(model.clone()));
    if let Some(broken) = instances.broken(terms, |terms, term| values.value(terms, term).clone(), tracer).first() {
        return Err(format!("the model breaks the axiom on line {}", instances.axiom(broken).origin.line));
    }
    total_model(terms, &Question { problem: problem.clone(), ..Question::default() }, model, &[], &mut || false)
        .map(drop)
}

fn describe(terms: &Terms, problem: &Problem, Claim { kind, models, optima }: &Claim) -> String {
    let results = problem.objectives.iter().zip(optima).map(|(objective, optimum)| {
        let (name, extreme) =
            (&objective.name, if objective.direction == Direction::Minimize { "minimum" } else { "maximum" });
        match optimum {
            Optimum::Optimal(value) => format!("; the {extreme} of {name} is {value}"),
            Optimum::Limit(value) => format!("; {name} approaches {value} and never reaches it"),
            Optimum::Unbounded => format!("; {name} is unbounded"),
            Optimum::Open { .. } => format!("; nothing is claimed of {name}"),
        }
    });
    let results: String = results.collect();
    match kind {
        ClaimKind::Unsat { .. } => "unsat".to_owned(),
        ClaimKind::Lex if optima.len() > 1 => format!("sat; earlier objectives come first{results}"),
        ClaimKind::Lex => format!("sat{results}"),
        ClaimKind::Box => format!("sat; each objective counts by itself{results}"),
        ClaimKind::Front { complete } => {
            let point = |model: &Model| {
                let mut model = Evaluator::new(model.clone());
                problem.objectives.iter().map(|it| model.amount(terms, it.term)).collect::<Vec<_>>()
            };
            let points: BTreeSet<_> = models.iter().map(point).gather();
            let words = |point: &Vec<Rational>| point.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
            let points: String = points.iter().map(|point| format!(" ({})", words(point))).collect();
            format!("sat; the Pareto front {}{points}", if *complete { "is" } else { "includes" })
        }
    }
}

//! The one place that knows which calculus serves which engine.

use super::super::ProofNote;
use super::Trouble;
use crate::check::{self, Duty, Goal};
use crate::options::{Engine, Options};
use crate::proof::{Certificate, Demand, Support};
use crate::term::{Assertion, Op, Outcome, Problem, Terms};
use crate::trace::Tracer;
use crate::{benders, intsat, mip, omt};

/// In the calculus of the engine that found the answer, or else by CDCL(T).
pub fn refute(
    terms: &Terms,
    problem: &Problem,
    demand: Option<&Demand>,
    engine: Engine,
    options: &Options,
    tracer: &mut Tracer,
) -> Result<Support, Trouble> {
    let authors: &[Engine] = match engine {
        Engine::Auto | Engine::Cdcl | Engine::Eager => &[],
        Engine::IntSat | Engine::Benders => &[engine, Engine::BranchAndCut],
        Engine::Simplex | Engine::FourierMotzkin => &[Engine::Simplex],
        Engine::BranchAndCut => &[engine],
    };
    for &author in authors {
        let write = match author {
            Engine::IntSat => intsat::refute,
            Engine::Benders => benders::refute,
            _ => mip::refute,
        };
        let (terms, bytes) = (&mut terms.clone(), most_bytes(options));
        match write(terms, problem, demand, options, bytes, tracer) {
            Ok(refutation) => return Ok(Support::Linear(author, refutation)),
            Err(why) if why == mip::BEATEN => return Err(Trouble::Wrong(why)),
            Err(why) if tracer.stopped() => return Err(Trouble::Missing(why)),
            Err(_) => {}
        }
    }
    by_clauses(terms, problem, demand, options, tracer).1
}

/// The outcome speaks of the symbols of `terms`, and of others.
pub fn by_clauses(
    terms: &Terms,
    problem: &Problem,
    demand: Option<&Demand>,
    options: &Options,
    tracer: &mut Tracer,
) -> (Outcome, Result<Support, Trouble>) {
    let terms = &mut terms.clone();
    let problem = demanding(terms, problem, demand);
    let (outcome, refutation) = omt::refute(terms, &problem, options, most_bytes(options), tracer);
    let support = refutation.map(Support::Clausal).ok_or_else(|| match &outcome {
        Outcome::Sat { .. } => {
            Trouble::Wrong("a second search found a model where the first had ruled one out".to_owned())
        }
        Outcome::Unsat { .. } => {
            Trouble::Missing(format!("it would take more than the {} MB of `proof-memory`", options.proof_memory))
        }
        Outcome::Unknown { reason } => Trouble::Missing(reason.clone()),
    });
    (outcome, support)
}

/// Writes the premises anew from the problem, and follows the steps. It fails if the tracer stops.
pub fn verify(
    terms: &Terms,
    duty: &Duty,
    support: &Support,
    options: &Options,
    tracer: &mut Tracer,
) -> Result<(), String> {
    let (terms, problem) = (&mut terms.clone(), &duty.problem);
    let stops = |tracer: &mut Tracer, work| {
        tracer.work(work);
        tracer.stopped()
    };
    match (&duty.goal, support) {
        (Goal::Approach { limit, .. }, Support::Ray(ray)) => check::approach(terms, problem, limit.as_ref(), ray),
        (Goal::Refute(demand), Support::Clausal(refutation)) => {
            let problem = demanding(terms, problem, demand.as_ref());
            let premises = omt::premises(terms, &problem, options, tracer);
            check::clausal(terms, &premises, refutation, &mut |work| stops(tracer, work))
        }
        (Goal::Refute(demand), Support::Linear(author, refutation)) => {
            let premises = if *author == Engine::IntSat { intsat::premises } else { mip::premises };
            let premises = premises(terms, problem, demand.as_ref(), options)?;
            let shared = premises.iter().zip(&refutation.premises).take_while(|(ours, theirs)| ours == theirs).count();
            if shared < premises.len().max(refutation.premises.len()) {
                return Err(format!("premise {} is not what the problem says", shared + 1));
            }
            check::linear(refutation, &mut |work| !stops(tracer, work))
        }
        _ => Err("a ray stands where a refutation is needed, or the reverse".to_owned()),
    }
}

/// For a refutation of clauses alone.
pub fn drat(terms: &Terms, problem: &Problem, certificate: &Certificate, tracer: &mut Tracer) -> Option<String> {
    let [Support::Clausal(refutation)] = &certificate.supports[..] else { return None };
    let terms = &mut terms.clone();
    let premises =
        certificate.claim.models.is_empty().then(|| omt::premises(terms, problem, &certificate.options, tracer))?;
    refutation.drat(terms, &premises)
}

pub fn note(Certificate { options, claim, supports }: &Certificate, problem: &Problem, has_tables: bool) -> ProofNote {
    let (mut by, has_axioms) = (Vec::new(), !problem.axioms.is_empty());
    for support in supports {
        let name = match support {
            Support::Clausal(_) => Engine::Cdcl.name(),
            Support::Linear(engine, _) => engine.name(),
            Support::Ray(_) => "ray".to_owned(),
        };
        by.extend((!by.contains(&name)).then_some(name));
    }
    let is_clausal = supports.iter().any(|support| matches!(support, Support::Clausal(_)));
    let trusts = [
        (true, "reading the text"),
        (has_tables, "spelling out the tables"),
        (is_clausal && options.rewriting && !has_axioms, "rewriting"),
        (
            supports.iter().any(|support| matches!(support, Support::Linear(..))),
            "writing the problem as rows and bounds",
        ),
        (has_axioms && !claim.models.is_empty(), "extending the model to obey the axioms everywhere"),
    ];
    ProofNote { by, trusted: trusts.into_iter().filter(|it| it.0).map(|it| it.1.to_owned()).collect(), obstacle: None }
}

/// The problem with the demand as an assertion, and no objective.
fn demanding(terms: &mut Terms, problem: &Problem, demand: Option<&Demand>) -> Problem {
    let mut result = Problem { objectives: Vec::new(), ..problem.clone() };
    if let Some((Demand { value, or_equal }, objective)) = demand.zip(problem.objectives.first()) {
        let term = check::compare(
            terms,
            objective,
            if *or_equal { [Op::Le, Op::Ge] } else { [Op::Lt, Op::Gt] },
            value.clone(),
        );
        result.assertions.push(Assertion { term, origin: objective.origin.clone() });
    }
    result
}

fn most_bytes(options: &Options) -> usize {
    usize::try_from(options.proof_memory.saturating_mul(1_000_000)).unwrap_or(usize::MAX)
}

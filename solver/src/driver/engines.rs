//! The one place that picks an engine for a problem, and runs it.

use std::borrow::Cow;

use crate::options::{Engine, Options};
use crate::rewrite::tables::without_memberships;
use crate::term::{Outcome, Problem, Terms};
use crate::trace::{Frame, StepKind, Tracer, say};
use crate::{benders, eager, fourier, intsat, linearise, mip, omt, simplex};

/// The engine that the options ask for; never `Auto`.
pub fn pick(terms: &Terms, problem: &Problem, options: &Options) -> Engine {
    match options.engine {
        Engine::Auto if !problem.axioms.is_empty() => Engine::Cdcl,
        Engine::Auto if simplex::suits(terms, problem) => Engine::Simplex,
        Engine::Auto if suits_branch_and_cut(terms, problem) => Engine::BranchAndCut,
        Engine::Auto if intsat::suits(terms, problem) => Engine::IntSat,
        Engine::Auto => Engine::Cdcl,
        chosen => chosen,
    }
}

/// Relaxations earn their cost by bounding an objective, and CDCL(T) finds the smaller cores.
fn suits_branch_and_cut(terms: &Terms, problem: &Problem) -> bool {
    problem.objectives.len() == 1 && problem.assumptions.is_empty() && linearise::is_mostly_linear(terms, problem)
}

/// An engine that cannot take a problem returns, before its first step, what stands in the way.
pub fn run(engine: Engine, terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Outcome {
    tracer.legend.clear();
    let problem = match engine {
        Engine::BranchAndCut => &Cow::Borrowed(problem),
        _ => &without_memberships(problem, terms),
    };
    let attempt = match engine {
        Engine::Auto | Engine::Cdcl => Ok(omt::solve(terms, problem, options, tracer)),
        _ if !problem.axioms.is_empty() => Err(format!("it has an axiom ({})", problem.axioms[0].origin.describe())),
        Engine::Simplex => simplex::solve(terms, problem, options, tracer),
        Engine::BranchAndCut => mip::solve(terms, problem, options, tracer),
        Engine::Benders => benders::solve(terms, problem, options, tracer),
        Engine::IntSat => intsat::solve(terms, problem, options, tracer),
        Engine::Eager => eager::solve(terms, problem, options, tracer),
        Engine::FourierMotzkin => fourier::solve(terms, problem, options, tracer),
    };
    attempt.unwrap_or_else(|obstacle| refuse(engine, &obstacle, tracer))
}

fn refuse(engine: Engine, obstacle: &str, tracer: &mut Tracer) -> Outcome {
    let (name, other) = (engine.name(), Engine::Cdcl.name());
    let reason = format!("the engine {name} cannot take this problem: {obstacle}; the engine {other} can");
    if tracer.step(StepKind::Start) {
        tracer.record(Frame::new(StepKind::Start, say![format!("There is nothing to step through, as {reason}.")]));
        tracer.finish_frames();
    }
    Outcome::Unknown { reason }
}

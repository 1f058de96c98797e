//! The one place that picks an engine for a problem, and runs it.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use super::standing::Standing;
use crate::modulo::OwnTheory;
use crate::options::{Engine, Options};
use crate::rewrite::tables::{has_memberships, without_memberships};
use crate::term::{Outcome, Problem, Terms};
use crate::trace::{StepKind, Tracer};
use crate::{benders, eager, fourier, intsat, linearise, mip, modulo, omt, simplex};

/// The engine that the options ask for; never `Auto`.
pub fn pick(terms: &Terms, problem: &Problem, options: &Options) -> Engine {
    match options.engine {
        Engine::Auto if has_memberships(problem, terms) => Engine::BranchAndCut,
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
/// If CDCL(T) takes over, `engine` says so.
pub fn run(
    engine: &mut Engine,
    terms: &mut Terms,
    problem: &Problem,
    own: Option<OwnTheory>,
    options: &Options,
    tracer: &mut Tracer,
) -> Outcome {
    let may_give_up = matches!(engine, Engine::BranchAndCut | Engine::IntSat);
    let objective = problem.objectives.first().filter(|_| may_give_up);
    let Some(standing) = objective.map(|objective| Rc::new(RefCell::new(Standing::of(objective)))) else {
        return run_or_hand_over(engine, terms, problem, own, None, options, tracer);
    };
    let shared = Rc::clone(&standing);
    tracer.is_news = Some(Box::new(move |report| shared.borrow_mut().note(report)));
    let outcome = run_or_hand_over(engine, terms, problem, own, Some(&standing), options, tracer);
    tracer.is_news = None;
    if tracer.stopped() { standing.borrow_mut().improve(outcome) } else { outcome }
}

fn run_or_hand_over(
    engine: &mut Engine,
    terms: &mut Terms,
    problem: &Problem,
    own: Option<OwnTheory>,
    standing: Option<&RefCell<Standing>>,
    options: &Options,
    tracer: &mut Tracer,
) -> Outcome {
    tracer.legend.clear();
    let may_hand_over = own.is_none();
    let reduced = match engine {
        Engine::BranchAndCut => &Cow::Borrowed(problem),
        _ => &without_memberships(problem, terms),
    };
    let attempt = match engine {
        Engine::Auto | Engine::Cdcl => Ok(omt::solve(terms, reduced, options, tracer)),
        Engine::BranchAndCut => modulo::solve(terms, reduced, own, options, tracer),
        _ if !problem.axioms.is_empty() => Err(format!("it has an axiom ({})", problem.axioms[0].origin.describe())),
        Engine::Simplex => simplex::solve(terms, reduced, options, tracer),
        Engine::Benders => benders::solve(terms, reduced, options, tracer),
        Engine::IntSat => intsat::solve(terms, reduced, options, tracer),
        Engine::Eager => eager::solve(terms, reduced, options, tracer),
        Engine::FourierMotzkin => fourier::solve(terms, reduced, options, tracer),
    };
    let why = match attempt {
        Ok(Outcome::Unknown { reason })
            if may_hand_over && [mip::WANDERS, intsat::TOO_LARGE, intsat::NO_BOX].contains(&reason.as_str()) =>
        {
            reason
        }
        Err(reason) if tracer.stopped() => return Outcome::Unknown { reason },
        Err(obstacle) if may_hand_over && options.engine == Engine::Auto => obstacle,
        Err(obstacle) => return refuse(*engine, &obstacle, tracer),
        Ok(outcome) => return outcome,
    };
    let words = format!("The engine {} cannot finish, as {why}. CDCL(T) takes over.", engine.name());
    tracer.remark(StepKind::ChangeMethod, &words);
    *engine = Engine::Cdcl;
    standing.iter().for_each(|standing| standing.borrow_mut().is_handed_over = true);
    run_or_hand_over(engine, terms, problem, None, None, options, tracer)
}

fn refuse(engine: Engine, obstacle: &str, tracer: &mut Tracer) -> Outcome {
    let (name, other) = (engine.name(), Engine::Cdcl.name());
    let reason = format!("the engine {name} cannot take this problem: {obstacle}; the engine {other} can");
    tracer.remark(StepKind::Start, &format!("There is nothing to step through, as {reason}."));
    Outcome::Unknown { reason }
}

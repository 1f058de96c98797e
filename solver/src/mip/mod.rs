//! Branch-and-cut, in the shape of BC(T). Floats guide the search; exact numbers and safe bounds decide it.
//!
//! `search` is the loop, and `theory` what plugs into it. This file sets a search up, and starts it again on a
//! smaller program when the root has fixed much.

mod cuts;
mod domain;
mod ending;
mod heuristics;
mod incumbent;
mod indicators;
mod integrality;
mod moving;
mod node;
mod presolve;
mod proving;
mod pseudocosts;
mod relax;
mod safe;
mod search;
mod start;
mod steps;
mod sums;
#[cfg(test)]
mod tests;
mod theory;
mod tree;

pub use domain::Empty;
pub use ending::Ending;
pub use incumbent::Incumbent;
pub use node::{Node, Restriction};
pub use proving::{Log, Task, premises, refute};
pub use relax::Point;
use search::{Scope, Search, Stop};
pub use steps::Words;
pub use theory::{Child, Extension, Remedy, Theory};

use crate::lp::{Milp, Program};
use crate::options::Options;
use crate::term::{Outcome, Problem, SymbolId, Terms};
use crate::trace::{StepKind, Tracer};

/// Why a search gives up, so that an engine that knows more about such problems can take over.
pub const WANDERS: &str = "branching on integers without bounds shows no sign of ending";
/// Why there is no proof, if the answer was wrong.
pub const BEATEN: &str = "the search for a proof has found a solution that refutes the answer";
pub const TOO_LONG: &str = "the proof is too large";
const MOST_RESTARTS: u32 = 6;
const WHOLE_PROBLEM: Scope =
    Scope { nesting: 0, most_nodes: u32::MAX - 8, cut_rounds: 60, restarts: true, is_heuristic: false };
const WARM_START: Scope = Scope { nesting: 1, most_nodes: 2000, cut_rounds: 8, restarts: false, is_heuristic: true };

/// The program stands for the problem, with the help of the extension if there is one.
pub fn solve(
    milp: &Milp,
    definitions: Vec<(SymbolId, String)>,
    extension: Option<&dyn Extension>,
    problem: &Problem,
    terms: &Terms,
    options: &Options,
    tracer: &mut Tracer,
) -> Outcome {
    let mut incumbent =
        Incumbent { extension: extension.map(|it| it as &dyn Extension), ..Incumbent::new(milp, Some(terms)) };
    incumbent.definitions = definitions;
    incumbent.objective = problem.objectives.first().map(|objective| objective.term);
    if !options.start.trim().is_empty() {
        match start::fixed(&milp.program, &options.start, terms) {
            Ok(None) => {}
            Ok(Some(program)) => {
                drop(search_program(program, &mut incumbent.theories(), &mut incumbent, options, WARM_START, tracer))
            }
            Err(reason) => {
                tracer.remark(StepKind::Start, &format!("There is nothing to step through: {reason}."));
                return Outcome::Unknown { reason };
            }
        }
    }
    match finish(&mut incumbent, options, tracer) {
        Ending::Open { reason, .. } if !tracer.stopped() => Outcome::Unknown { reason },
        ending => ending.outcome(&milp.program, problem, terms, |point| incumbent.model(point, terms, tracer)),
    }
}

/// Takes no steps, and reports neither models nor bounds.
pub fn optimise(milp: &Milp, options: &Options, tracer: &mut Tracer) -> Ending {
    finish(&mut Incumbent::new(milp, None), options, tracer)
}

fn finish(incumbent: &mut Incumbent, options: &Options, tracer: &mut Tracer) -> Ending {
    let milp = incumbent.milp;
    match search_program(milp.program.clone(), &mut incumbent.theories(), incumbent, options, WHOLE_PROBLEM, tracer) {
        Stop::Unbounded(point) => Ending::Unbounded(point),
        Stop::Halted(reason) => Ending::Open {
            best: incumbent.reported.take().map(|(point, _)| point).or(incumbent.point.take()),
            bound: incumbent.bound.take().map(|bound| bound - &milp.program.offset),
            reason,
        },
        Stop::Exhausted | Stop::Restart(_) => {
            incumbent.cost.clone().into_iter().for_each(|cost| incumbent.prove(cost.real, tracer));
            incumbent.point.take().map_or(Ending::Infeasible, Ending::Optimal)
        }
    }
}

/// Looks in the program for what beats the incumbent. Never ends in a restart.
fn search_program(
    mut program: Program,
    theories: &mut [Box<dyn Theory + '_>],
    incumbent: &mut Incumbent,
    options: &Options,
    scope: Scope,
    tracer: &mut Tracer,
) -> Stop {
    // A theory refers to columns and rows by position, and has conditions that presolve cannot see.
    let presolves = options.presolve && theories.is_empty() && presolve::applies_to(&program);
    let (depth, hid_estimates) = (incumbent.reductions.len(), std::mem::replace(&mut tracer.hides_estimates, true));
    let mut restarts = 0;
    let stop = loop {
        if presolves {
            let Ok((reduced, back)) = presolve::reduce(program, tracer) else { break None };
            program = reduced;
            incumbent.reductions.push(back);
        }
        let Ok(mut node) = Node::new(program, options) else { break None };
        if incumbent.extension.is_some() {
            node.index_sums();
        }
        if options.presolve && node.propagates && node.domain.probe(tracer).is_err() {
            break None;
        }
        let scope = Scope { restarts: scope.restarts && presolves && restarts < MOST_RESTARTS, ..scope };
        let mut search = Search::new(node, theories, incumbent, options, scope);
        search.show_start(restarts > 0, tracer);
        match search.run(tracer) {
            Stop::Restart(smaller) => (program, restarts) = (*smaller, restarts + 1),
            stop @ Stop::Halted(_) => {
                search.prove_bound(None, tracer);
                break Some(stop);
            }
            Stop::Exhausted => {
                search.show_end(tracer);
                break Some(Stop::Exhausted);
            }
            stop => break Some(stop),
        }
        tracer.statistics.restarts += 1;
    };
    if stop.is_none() && scope.nesting == 0 && incumbent.terms.is_some() {
        steps::settled_by_presolve(restarts > 0, incumbent.cost.is_some(), tracer);
    }
    incumbent.reductions.truncate(depth);
    tracer.hides_estimates = hid_estimates;
    stop.unwrap_or(Stop::Exhausted)
}

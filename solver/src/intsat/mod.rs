//! IntSat: conflict-driven search directly on the bounds of integer variables.
//!
//! The search grows a *stack* of bounds by deciding and propagating. When a constraint becomes false, it adds up
//! the constraints that led there so that variables cancel, learns the sum, and jumps back to where that applies.
//!
//! Invariants:
//! - Every learned constraint follows from the given ones and the demand for a better model, never from a box.
//!   All are made in `derive`.
//! - A bound's reason holds only bounds from earlier on the stack.
//! - Every stored constraint [fits](stack::Stack::fits), so no sum over it overflows.

mod analyse;
mod boxing;
mod clean;
mod decide;
mod derive;
mod inequality;
mod journal;
mod picture;
mod propagate;
mod proving;
mod read;
mod search;
mod stack;
mod steps;
mod store;
mod suits;
#[cfg(test)]
mod tests;
mod wording;

pub use proving::{premises, refute};
use search::Search;
pub use suits::suits;

use crate::linearise::linearise;
use crate::lp::Program;
use crate::mip::Incumbent;
use crate::options::{Disjunctions, Options};
use crate::term::{Outcome, Problem, Terms};
use crate::trace::Tracer;

/// Why a search gives up, so that another engine can take over.
pub const TOO_LARGE: &str = "the numbers are too large for the machine words of IntSat";
pub const NO_BOX: &str = "some variables have no bounds, and the boxes that IntSat tried settle nothing";

/// Fails with what keeps the problem from being a pure integer program.
pub fn solve(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Result<Outcome, String> {
    let milp = linearise(terms, problem, &by_big_m(options), tracer)?;
    all_whole(&milp.program, terms)?;
    let mut incumbent = Incumbent::new(&milp, Some(terms));
    incumbent.objective = problem.objectives.first().map(|objective| objective.term);
    let mut search = Search::new(incumbent, options, tracer);
    let outcome = search.run(tracer).outcome(&milp.program, problem, terms, |point| milp.model(point, terms));
    search.tell_end(&outcome, problem, tracer);
    Ok(outcome)
}

fn by_big_m(options: &Options) -> Options {
    Options { disjunctions: Disjunctions::BigM, ..options.clone() }
}

fn all_whole(program: &Program, terms: &Terms) -> Result<(), String> {
    let real = program.columns.iter().find(|column| !column.is_integer);
    real.map_or(Ok(()), |column| Err(format!("`{}` is not an integer variable", terms.symbol(column.symbol).name)))
}

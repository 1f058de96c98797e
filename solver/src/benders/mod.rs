//! Benders decomposition: a master chooses the integers, and linear subproblems answer with cuts.

mod cut;
mod master;
mod picture;
mod proving;
mod search;
mod split;
mod steps;
#[cfg(test)]
mod tests;
mod wording;

pub use proving::refute;
use search::Search;
use split::Split;

use crate::compact::needs_whole_build;
use crate::linearise::linearise;
use crate::options::Options;
use crate::term::{Outcome, Problem, Sort, Terms};
use crate::trace::Tracer;

/// Fails with what keeps the problem from being a mixed-integer program.
pub fn solve(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Result<Outcome, String> {
    needs_whole_build();
    let milp = linearise(terms, problem, options, tracer)?;
    let (split, helper) = (Split::of(&milp), terms.declare("η", Vec::new(), Sort::Real));
    let mut search = Search::new(&milp, &split, helper, terms, tracer.watching());
    tracer.hides_estimates = true;
    let outcome = search.run(options, tracer).outcome(&milp.program, problem, terms, |point| milp.model(point, terms));
    tracer.hides_estimates = false;
    search.tell_end(&outcome, problem, tracer);
    Ok(outcome)
}

//! From any arithmetic formula to a mixed-integer program.

use crate::lp::{Milp, Program};
use crate::options::Options;
use crate::term::{Problem, Terms};

/// Fails with what stands in the way. Helper columns get new symbols in `terms`.
pub fn linearise(terms: &mut Terms, problem: &Problem, _options: &Options) -> Result<Milp, String> {
    Ok(Milp { program: Program::mixed(problem, terms)?, indicators: Vec::new() })
}

//! Linear programs, solved exactly: floating point finds a basis, and rationals prove it or pivot on.

mod basis;
mod certificate;
mod evidence;
mod exact;
mod factors;
mod float;
pub mod geometry;
mod lifting;
mod lu;
mod mixed;
mod program;
mod ranging;
mod read;
#[cfg(test)]
pub mod tests;
mod wording;

pub use basis::{Basis, Place};
pub use certificate::Certificate;
pub use exact::Vertex;
pub use float::{Guess, Guide};
pub use mixed::{Indicator, Milp};
pub use program::{Column, Interval, Program, Row};
pub use ranging::{Leeway, Ranging};
pub use wording::{comparison, within};

use crate::trace::Tracer;

pub struct Solution {
    pub basis: Basis,
    pub certificate: Certificate,
}

/// Starts from any basis: that of an earlier solution is a warm start after bounds have changed or rows
/// have been appended, and the default is a cold one. None if the tracer stops.
pub fn solve(program: &Program, start: &Basis, tracer: &mut Tracer) -> Option<Solution> {
    let (basis, suspect) = float::suggest(program, start.fitted_to(program), tracer);
    let solution = exact::prove(program, basis, suspect, tracer)?;
    debug_assert_eq!(solution.certificate.verify(program), Ok(()));
    Some(solution)
}

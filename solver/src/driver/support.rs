//! Refuses, by name and at its place, what is read but no engine solves.

use crate::syntax::{Fault, Read};
use crate::term::{Problem, Span};

pub fn admit_another_objective(problem: &Problem, span: Span) -> Read<()> {
    if problem.objectives.is_empty() { Ok(()) } else { Err(Fault::unsupported(span, "several objectives at once")) }
}

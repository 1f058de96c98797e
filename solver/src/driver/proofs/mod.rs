//! Proves an answer after it is found. An optimum is a model, and a second run that refutes anything better.

mod calculi;
mod cell;
mod prover;
mod stored;

use std::fmt;
use std::ops::ControlFlow;

pub use prover::{Prover, Trouble};
pub use stored::check_proof;

use crate::proof::{self, Certificate};
use crate::term::Excerpt;
use crate::trace::{Listener, Report, Statistics, Tracer};

/// What stands behind the answer to one check. Displayed, it is that check's part of a proof file.
pub struct Proof(Result<(Excerpt, Certificate), String>);

impl Proof {
    pub(super) fn missing(why: &str) -> Self {
        Self(Err(why.to_owned()))
    }

    /// If it refutes a problem in CNF.
    pub fn drat(&self) -> Option<String> {
        let (Excerpt { terms, problem, .. }, certificate) = self.0.as_ref().ok()?;
        calculi::drat(terms, problem, certificate, &mut Tracer::new(&mut ()))
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Ok((excerpt, certificate)) => proof::file::write(f, excerpt, certificate),
            Err(why) => proof::file::write_gap(f, why),
        }
    }
}

/// The runs behind a proof are about questions that the user did not ask, so they report only that they go on.
pub struct Ticks<F>(pub F);

impl<F: FnMut() -> ControlFlow<()>> Listener for Ticks<F> {
    fn report(&mut self, report: Report, _: &Statistics) -> ControlFlow<()> {
        if matches!(report, Report::Node(_)) { ControlFlow::Continue(()) } else { self.0() }
    }
}

#[cfg(test)]
mod tests;

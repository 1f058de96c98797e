//! The one way in: runs commands, calls an engine, and has its answer checked.

mod answer;
mod observer;
pub mod playground;

pub use answer::{Answer, Bound, Checked, Model, ObjectiveAnswer, ObjectiveStatus, Statistics, Status, Value};
pub use observer::Observer;

use crate::options::Options;
use crate::syntax::{Diagnostic, Format};

/// Solves a text, and returns an answer for each check in it.
pub fn solve(text: &str, format: Format, options: &Options) -> Result<Vec<Answer>, Diagnostic> {
    let mut answers = Vec::new();
    run(text, format, options, &mut answers).map(|()| answers)
}

/// Solves a text while `observer` follows. The first fault in the text ends the run.
pub fn run(_text: &str, format: Format, _options: &Options, _observer: &mut dyn Observer) -> Result<(), Diagnostic> {
    let message = format!("there is no reader for {}", format.name());
    Err(Diagnostic { message, help: None, span: Default::default(), line: 1, column: 1 })
}

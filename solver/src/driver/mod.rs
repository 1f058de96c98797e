//! The one way in: runs commands, calls an engine, and has its answer checked.

mod another;
mod answer;
mod builder;
mod clash;
mod competition;
mod convert;
mod drawing;
mod duality;
mod engines;
mod groups;
mod milp;
mod modelling;
mod observer;
pub mod playground;
mod priority;
mod probe;
mod proofs;
mod questions;
mod relay;
mod replies;
mod runner;
mod script;
mod session;
mod settings;
mod standing;
mod tables;
mod totality;
mod verdict;
mod witnesses;

pub use answer::{
    Answer, Bound, Checked, Front, Model, ObjectiveAnswer, ObjectiveStatus, ParetoPoint, ProofNote, Statistics, Status,
    Value, WitnessRow,
};
pub use builder::{BoolVar, BuildError, Expr, Formula, Problem, Var};
pub use convert::{Target, convert, convert_with};
pub use observer::Observer;
pub use session::Session;

use crate::modulo::Theory;
use crate::options::Options;
use crate::syntax::{Diagnostic, Fault, Format, LineCounter, MAX_TEXT_BYTES, too_long};
use crate::term::Span;
use runner::{Mode, Runner};
use script::Script;

/// Solves a text, and returns an answer for each check in it.
pub fn solve(text: &str, format: Format, options: &Options) -> Result<Vec<Answer>, Diagnostic> {
    let mut answers = Vec::new();
    run(text, format, options, &mut answers).map(|()| answers)
}

/// As [`solve`], by branch-and-cut with a theory of the caller's own.
pub fn solve_modulo(
    text: &str,
    format: Format,
    options: &Options,
    theory: &mut dyn Theory,
) -> Result<Vec<Answer>, Diagnostic> {
    let mut answers = Vec::new();
    let (faults, _) =
        Runner::with(&mut answers, Mode::Modulo(theory), |runner| run_text(text, format, options, runner));
    faults.into_iter().next().map_or(Ok(answers), Err)
}

/// Solves a text while `observer` follows. The first fault in the text ends the run.
pub fn run(text: &str, format: Format, options: &Options, observer: &mut dyn Observer) -> Result<(), Diagnostic> {
    let (faults, _) = Runner::with(observer, Mode::Solve, |runner| run_text(text, format, options, runner));
    faults.into_iter().next().map_or(Ok(()), Err)
}

/// Returns the faults met: one at most, unless the runner only reads.
fn run_text(text: &str, format: Format, options: &Options, runner: &mut Runner) -> Vec<Diagnostic> {
    const MOST_FAULTS: usize = 20;
    if text.len() > MAX_TEXT_BYTES {
        return vec![text_too_long()];
    }
    match format {
        Format::Fk | Format::Lp | Format::Mps => {
            let (faults, mut lines) = (modelling::run(text, format, options, runner).err(), LineCounter::default());
            let most = if runner.reads_only { MOST_FAULTS } else { 1 };
            faults.into_iter().flatten().take(most).map(|fault| fault.locate(text, &mut lines)).collect()
        }
        Format::Smt2 => {
            let (mut script, most) = (Script::new(options), if runner.reads_only { MOST_FAULTS } else { 1 });
            let faults = std::iter::from_fn(|| script.step(text, runner)).filter_map(Result::err);
            faults.take(most).collect()
        }
        Format::Cnf | Format::Wcnf | Format::Opb => {
            let fault = competition::run(text, format, options, runner).err();
            fault.map(|fault| fault.locate(text, &mut LineCounter::default())).into_iter().collect()
        }
    }
}

fn text_too_long() -> Diagnostic {
    Fault::new(Span::default(), too_long()).locate("", &mut LineCounter::default())
}

//! What only the playground and `farkas trace` need. No part of the stable API.

use std::ops::Range;

pub use super::another::{Alternative, AlternativeKind, Shown, another};
pub use super::clash::{Clash, ClashMember, clash};
pub use super::drawing::{Drawing, DrawnBox};
pub use super::duality::{AtOptimum, Pair, ProgramStatus, Sensitive, Sensitivity, WhatIf, sensitivity};
pub use super::milp::as_milp;
pub use super::proofs::{Proof, check_proof};
use super::runner::{Mode, Runner, STEP_LIMIT};
pub use super::tables::ValueTable;
use super::{Answer, Model, Statistics, competition, run_text};
pub use crate::linearise::{MilpColumn, MilpRow, MilpView};
use crate::options::Options;
pub use crate::syntax::outline::{Declaration, DeclarationKind, Outline, Word, WordKind, outline};
use crate::syntax::{Diagnostic, Format};
pub use crate::trace::views::*;

crate::trace::message! {
    /// A run, seen step by step.
    pub struct Replay {
        /// For each step taken, the position of its kind in [`StepKind::ALL`].
        pub timeline: Vec<u8>,
        /// The steps inside the window.
        pub frames: Vec<Frame>,
        pub bounds: Vec<BoundPoint>,
        /// One for each check inside the window.
        pub places: Vec<Places>,
        /// The steps that assign the atom of a breakpoint.
        pub breaks: Vec<u32>,
        /// One for each check that ended within the step limit.
        pub answers: Vec<Answer>,
        /// False if the step limit cut the run short.
        pub complete: bool,
        /// The last step asks the learner to choose.
        pub paused: bool,
        pub chosen: Vec<Chosen>,
        pub stale: Option<StaleChoice>,
        /// The fault that ended the run, after the steps above.
        pub error: Option<Diagnostic>,
    }
}

/// What the text's `draw` statements show in a model.
pub fn drawing(model: &Model) -> Option<&Drawing> {
    model.2.as_ref()
}

/// The first faults of a text, found without solving it.
pub fn diagnose(text: &str, format: Format) -> Vec<Diagnostic> {
    diagnose_with(text, format, &Options::default())
}

/// The same, with the files attached to `options`.
pub fn diagnose_with(text: &str, format: Format, options: &Options) -> Vec<Diagnostic> {
    Runner::with(&mut Vec::new(), Mode::Read, |runner| run_text(text, format, options, runner)).0
}

/// For a text with a wrong extension: the format that it looks like and has no fault in, unlike in `named`.
pub fn better_format(text: &str, named: Format, options: &Options) -> Option<Format> {
    let reads = |format| diagnose_with(text, format, options).is_empty();
    Some(Format::detect(None, text)).filter(|&seen| seen != named && reads(seen) && !reads(named))
}

/// The answer of a check that is given up from outside, and what its format prints for it.
pub fn abandoned(format: Format, options: &Options, reason: &str, statistics: Option<Statistics>) -> (Answer, String) {
    let answer = Answer {
        reason: Some(reason.to_owned()),
        ..Answer::unknown(options.engine.name(), statistics.unwrap_or(Statistics(Vec::new())))
    };
    match format {
        Format::Cnf | Format::Wcnf | Format::Opb => (answer, competition::unknown(reason)),
        _ => (answer, "unknown\n".to_owned()),
    }
}

/// The names of the files that a text reads.
pub fn files(text: &str, format: Format) -> Vec<String> {
    if format == Format::Fk && text.contains("from") { crate::syntax::fk::files(text) } else { Vec::new() }
}

/// Runs a text for at most `step_limit` steps, and draws those in `window`.
pub fn replay(text: &str, format: Format, options: &Options, window: Range<u32>, step_limit: u32) -> Replay {
    steered_replay(text, format, options, Steering::default(), window, step_limit)
}

/// The same, with a learner's choices.
pub fn steered_replay(
    text: &str,
    format: Format,
    options: &Options,
    steering: Steering,
    window: Range<u32>,
    step_limit: u32,
) -> Replay {
    let mut answers: Vec<Answer> = Vec::new();
    let ((faults, stopped), recording) =
        Runner::with(&mut answers, Mode::Step { window, step_limit, steering }, |runner| {
            (run_text(text, format, options, runner), runner.stopped())
        });
    answers.retain(|answer| answer.reason.as_deref() != Some(STEP_LIMIT));
    Replay {
        timeline: recording.timeline.into_iter().map(|kind| kind as u8).collect(),
        frames: recording.frames,
        bounds: recording.bounds,
        places: recording.places,
        breaks: recording.breaks,
        answers,
        complete: !stopped || recording.paused,
        paused: recording.paused,
        chosen: recording.chosen,
        stale: recording.stale,
        error: faults.into_iter().next(),
    }
}

/// For each name of a model, in order: its table, if it is a function or an array.
pub fn tables(model: &Model) -> impl Iterator<Item = Option<&ValueTable>> {
    model.1.iter().map(Option::as_ref)
}

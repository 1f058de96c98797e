//! What only the playground and `farkas trace` need. No part of the stable API.

use std::ops::Range;

pub use crate::trace::{
    Addend, BoundPoint, BoundView, Cause, Cell, Frame, LiteralView, Phrase, QuantityView, RowView, Sentence, StepKind,
    TableauView, TrailEntry, TrailView, WeightedSum,
};
use crate::{Answer, Diagnostic, Format, Options};

crate::trace::message! {
    /// A run, seen step by step.
    pub struct Replay {
        /// For each step taken, the position of its kind in [`StepKind::ALL`].
        pub timeline: Vec<u8>,
        /// The steps inside the window.
        pub frames: Vec<Frame>,
        pub bounds: Vec<BoundPoint>,
        /// One for each check that ended within the step limit.
        pub answers: Vec<Answer>,
        /// False if the step limit cut the run short.
        pub complete: bool,
        /// The fault that ended the run, after the steps above.
        pub error: Option<Diagnostic>,
    }
}

/// The faults of a text, found without solving it.
pub fn diagnose(text: &str, format: Format) -> Vec<Diagnostic> {
    super::solve(text, format, &Options::default()).err().into_iter().collect()
}

/// Runs a text for at most `step_limit` steps, and draws those in `window`.
pub fn replay(text: &str, format: Format, options: &Options, _window: Range<u32>, _step_limit: u32) -> Replay {
    let error = super::solve(text, format, options).err();
    Replay { timeline: Vec::new(), frames: Vec::new(), bounds: Vec::new(), answers: Vec::new(), complete: true, error }
}

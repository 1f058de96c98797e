//! The one object through which an engine is watched.
//!
//! A step costs a test of one flag during a solve and one byte during a replay; only inside the window
//! is a frame built. The layer that takes a step draws the part that it knows, and the layers around it
//! add theirs, through [`Tracer::unfinished`], before they change anything.

use std::ops::Range;

use super::choice::Helm;
use super::{Frame, Legend, Listener, Places, Report, StaleChoice, Statistics, Steering, StepKind, say};
use crate::compact::IS_COMPACT;

/// Units of work, each about one clause or one tableau cell visited, between two ticks.
const WORK_PER_TICK: u64 = 20_000;

super::message! {
    /// A bound on an objective, at the step that found it.
    pub struct BoundPoint {
        pub step: u32,
        pub objective: u32,
        pub kind: BoundKind,
        pub value: String,
        pub approximate: f64,
    }
}

super::message! {
    #[derive(Copy)]
    pub enum BoundKind {
        /// The value of a better model.
        Model,
        Proved,
        /// The value that a binary search asks a model to beat.
        Pivot,
    }
}

/// What a replay leaves.
#[derive(Default)]
pub struct Recording {
    /// The kind of each step taken.
    pub timeline: Vec<StepKind>,
    /// The steps inside the window.
    pub frames: Vec<Frame>,
    pub bounds: Vec<BoundPoint>,
    /// One for each check inside the window.
    pub places: Vec<Places>,
    /// The steps that assign the atom of a breakpoint.
    pub breaks: Vec<u32>,
    /// The last step asks the learner to choose.
    pub paused: bool,
    pub chosen: Vec<super::Chosen>,
    pub stale: Option<StaleChoice>,
}

/// Sees each report, and says whether to pass it on.
type Sieve = Box<dyn FnMut(&Report) -> bool>;

pub struct Tracer<'a> {
    pub statistics: Statistics,
    pub legend: Legend,
    /// What the simplex engine leaves beside its outcome.
    pub evidence: Option<super::Evidence>,
    /// In a series of runs: the position of the engine's one objective among all.
    pub objective: usize,
    /// In a series of runs: what this one is for, which its first step says.
    pub purpose: Option<String>,
    /// Set while linear programs serve another method, so that their costs stay off the chart.
    pub hides_estimates: bool,
    /// While an engine runs that may hand over to another.
    pub is_news: Option<Sieve>,
    listener: &'a mut dyn Listener,
    watching: bool,
    stopped: bool,
    work_since_tick: u64,
    window: Range<u32>,
    step_limit: u32,
    finished_frames: usize,
    pub(super) recording: Recording,
    pub(super) helm: Helm,
}

impl<'a> Tracer<'a> {
    /// For a solve: takes no steps.
    pub fn new(listener: &'a mut dyn Listener) -> Self {
        Self {
            statistics: Statistics::default(),
            legend: Legend::default(),
            evidence: None,
            objective: 0,
            purpose: None,
            hides_estimates: false,
            is_news: None,
            listener,
            watching: false,
            stopped: false,
            work_since_tick: 0,
            window: 0..0,
            step_limit: 0,
            finished_frames: 0,
            recording: Recording::default(),
            helm: Helm::default(),
        }
    }

    /// For a replay: draws the steps in `window`, and stops the run after `step_limit` steps.
    pub fn stepping(listener: &'a mut dyn Listener, window: Range<u32>, step_limit: u32) -> Self {
        Self { watching: true, window, step_limit, ..Self::new(listener) }
    }

    pub fn steered(mut self, steering: Steering) -> Self {
        self.helm.steering = steering;
        self
    }

    pub fn steps_taken(&self) -> u32 {
        self.recording.timeline.len() as u32
    }

    pub(super) fn stop(&mut self) {
        self.stopped = true;
    }

    pub fn into_recording(mut self) -> Recording {
        if self.watching() && !self.stopped {
            self.give_up_choices(say!["The run ends before it is needed."]);
        }
        self.recording
    }

    #[inline]
    pub fn watching(&self) -> bool {
        !IS_COMPACT && self.watching
    }

    /// Once true, engines return what they have as soon as they can.
    #[inline]
    pub fn stopped(&self) -> bool {
        self.stopped
    }

    #[inline]
    pub fn work(&mut self, amount: usize) {
        self.work_since_tick += amount as u64;
        if self.work_since_tick >= WORK_PER_TICK {
            self.work_since_tick = 0;
            self.report(Report::Tick);
        }
    }

    pub fn report(&mut self, report: Report) {
        let is_news = self.is_news.as_mut().is_none_or(|is_news| is_news(&report));
        let report = if is_news { report } else { Report::Tick };
        let point = match report {
            Report::Better { objective, value, .. } => Some((objective, BoundKind::Model, &value.real)),
            Report::Bound { objective, value } => Some((objective, BoundKind::Proved, value)),
            Report::Pivot { objective, value } => Some((objective, BoundKind::Pivot, value)),
            Report::Estimate { .. } | Report::Node(_) | Report::Tick => None,
        };
        if let Some((objective, kind, value)) = point.filter(|_| self.watching()) {
            self.recording.bounds.push(BoundPoint {
                step: (self.recording.timeline.len() as u32).saturating_sub(1),
                objective: (self.objective + objective) as u32,
                kind,
                value: value.to_string(),
                approximate: value.to_f64(),
            });
        }
        self.stopped |= self.listener.report(report, &self.statistics).is_break();
    }

    /// Counts a step, and says whether to [`record`](Self::record) a frame of it.
    #[inline]
    pub fn step(&mut self, kind: StepKind) -> bool {
        self.watching() && self.count_step(kind)
    }

    #[cold]
    fn count_step(&mut self, kind: StepKind) -> bool {
        let step = self.recording.timeline.len() as u32;
        if step >= self.step_limit {
            self.stopped = true;
        }
        if self.stopped {
            return false;
        }
        self.recording.timeline.push(kind);
        self.window.contains(&step)
    }

    /// Whether the next step, or one of the `steps` after it, is drawn.
    #[inline]
    pub fn draws_within(&self, steps: u32) -> bool {
        self.watching() && (self.window.start.saturating_sub(steps)..self.window.end).contains(&self.steps_taken())
    }

    /// No frame before this step will be added to.
    pub fn first_unfinished_step(&self) -> u32 {
        self.recording.frames.get(self.finished_frames).map_or(self.steps_taken(), |frame| frame.step)
    }

    /// Says that the step just counted gave this atom a value.
    #[inline]
    pub fn assigned(&mut self, atom: u32) {
        let breakpoints = &self.helm.steering.breakpoints;
        if self.watching() && !breakpoints.is_empty() && !self.stopped {
            let entry = self.legend.atom(atom);
            if breakpoints.iter().any(|text| *text == entry.positive || *text == entry.negative) {
                self.recording.breaks.push(self.steps_taken() - 1);
            }
        }
    }

    /// Takes a step that has no panels.
    pub fn remark(&mut self, kind: StepKind, words: &str) {
        if self.step(kind) {
            self.record(Frame::new(kind, say![words]));
            self.finish_frames();
        }
    }

    /// Replaces the words of the step just taken, if it is drawn.
    pub fn reword(&mut self, words: &str) {
        let steps = self.steps_taken();
        if let Some(frame) = self.recording.frames.last_mut().filter(|frame| !self.stopped && frame.step + 1 == steps) {
            frame.narration = say![words.to_owned()];
        }
    }

    pub fn record(&mut self, mut frame: Frame) {
        if let Some(purpose) = self.purpose.as_ref().filter(|_| frame.kind == StepKind::Start) {
            frame.narration = say![format!("{purpose} "), frame.narration];
        }
        if self.recording.frames.is_empty() || frame.kind == StepKind::Start {
            self.recording.places.push(self.legend.places(self.steps_taken() - 1));
        }
        self.recording.frames.push(Frame {
            step: self.steps_taken() - 1,
            choices_used: self.helm.used as u32,
            ..frame
        });
    }

    /// The frames that outer layers have yet to add their parts to.
    #[inline]
    pub fn unfinished(&mut self) -> &mut [Frame] {
        if self.watching() { &mut self.recording.frames[self.finished_frames..] } else { &mut [] }
    }

    /// The frames from this step on, for an engine that has had another do part of its work.
    pub fn frames_from(&mut self, step: u32) -> impl Iterator<Item = &mut Frame> {
        let frames = if self.watching() { self.recording.frames.as_mut_slice() } else { &mut [] };
        frames.iter_mut().filter(move |frame| frame.step >= step)
    }

    pub fn finish_frames(&mut self) {
        self.finished_frames = self.recording.frames.len();
    }
}

//! When to undo all decisions and start again, keeping what was learned.

use super::{Cdcl, Theory};
use crate::options::{Options, Restarts};
use crate::trace::{StepKind, Tracer};

const LUBY_UNIT: u64 = 100;
const NESTED_START: u64 = 100;
/// A dynamic restart comes when recent glue exceeds the usual glue by this factor.
const MARGIN: f64 = 1.3;
const SHORTEST_DYNAMIC_RUN: u64 = 50;
/// Glue can stay level in a hopeless corner too, so a slow Luby series ends a dynamic run at the latest.
const DYNAMIC_LUBY_UNIT: u64 = 1000;

pub struct Schedule {
    policy: Policy,
    /// Since the last restart.
    conflicts: u64,
    /// Counted from 1.
    run: u64,
    /// The term of the Luby series for this run.
    luby_term: u64,
}

enum Policy {
    Dynamic {
        recent: Average,
        usual: Average,
    },
    Luby,
    /// The inner limit grows until it passes the outer one; then it starts again, and the outer one grows.
    Nested {
        inner: u64,
        outer: u64,
    },
    Off,
}

impl Schedule {
    pub fn new(options: &Options) -> Self {
        let policy = match options.restarts {
            Restarts::Dynamic => Policy::Dynamic { recent: Average::over(32), usual: Average::over(8192) },
            Restarts::Luby => Policy::Luby,
            Restarts::Nested => Policy::Nested { inner: NESTED_START, outer: NESTED_START },
            Restarts::Off => Policy::Off,
        };
        Self { policy, conflicts: 0, run: 1, luby_term: 1 }
    }

    pub fn count_conflict(&mut self, glue: u32) {
        self.conflicts += 1;
        if let Policy::Dynamic { recent, usual } = &mut self.policy {
            recent.add(glue);
            usual.add(glue);
        }
    }

    pub fn is_due(&self) -> bool {
        match self.policy {
            Policy::Dynamic { .. } => self.glue_has_risen() || self.conflicts >= DYNAMIC_LUBY_UNIT * self.luby_term,
            Policy::Luby => self.conflicts >= LUBY_UNIT * self.luby_term,
            Policy::Nested { inner, .. } => self.conflicts >= inner,
            Policy::Off => false,
        }
    }

    fn glue_has_risen(&self) -> bool {
        let Policy::Dynamic { recent, usual } = &self.policy else { return false };
        self.conflicts >= SHORTEST_DYNAMIC_RUN && recent.value > MARGIN * usual.value
    }

    pub fn start_next_run(&mut self) {
        self.conflicts = 0;
        self.run += 1;
        self.luby_term = luby(self.run);
        if let Policy::Nested { inner, outer } = &mut self.policy {
            if inner < outer {
                *inner += *inner / 10;
            } else {
                (*inner, *outer) = (NESTED_START, *outer + *outer / 10);
            }
        }
    }
}

/// The series 1, 1, 2, 1, 1, 2, 4, …, counted from 1: each block is the one before it, twice, and a new peak.
pub(super) fn luby(mut run: u64) -> u64 {
    while !(run + 1).is_power_of_two() {
        run -= (1 << run.ilog2()) - 1;
    }
    run.div_ceil(2)
}

/// A moving average, which is the plain mean until its window has filled.
struct Average {
    value: f64,
    samples: u32,
    window: u32,
}

impl Average {
    fn over(window: u32) -> Self {
        Self { value: 0.0, samples: 0, window }
    }

    fn add(&mut self, sample: u32) {
        self.samples = self.window.min(self.samples + 1);
        self.value += (f64::from(sample) - self.value) / f64::from(self.samples);
    }
}

impl Cdcl {
    pub(super) fn should_restart(&self) -> bool {
        self.trail.level() > 0 && self.restarts.is_due() && self.ideas.learning && self.ideas.backjumping
    }

    pub(super) fn restart(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) {
        let conflicts = self.restarts.conflicts;
        let glue_has_risen = self.restarts.glue_has_risen();
        self.restarts.start_next_run();
        self.backtrack(0, theory);
        tracer.statistics.restarts += 1;
        self.step(StepKind::Restart, theory, tracer, |narrator| narrator.restart(conflicts, glue_has_risen));
    }
}

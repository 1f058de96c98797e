//! When to undo all decisions and start again, keeping what was learned.

use super::{Cdcl, Theory};
use crate::options::{Options, Restarts};
use crate::trace::{StepKind, Tracer};

const LUBY_UNIT: u64 = 100;
const NESTED_START: u64 = 100;
/// A dynamic restart comes when recent glue exceeds the usual glue by this factor.
const MARGIN: f64 = 1.2;
const SHORTEST_DYNAMIC_RUN: u64 = 50;

pub(super) struct Schedule {
    policy: Policy,
    /// Since the last restart.
    conflicts: u64,
}

enum Policy {
    Dynamic {
        recent: Average,
        usual: Average,
    },
    Luby {
        run: u64,
    },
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
            Restarts::Luby => Policy::Luby { run: 1 },
            Restarts::Nested => Policy::Nested { inner: NESTED_START, outer: NESTED_START },
            Restarts::Off => Policy::Off,
        };
        Self { policy, conflicts: 0 }
    }

    pub fn count_conflict(&mut self, glue: u32) {
        self.conflicts += 1;
        if let Policy::Dynamic { recent, usual } = &mut self.policy {
            recent.add(glue);
            usual.add(glue);
        }
    }

    fn is_due(&self) -> bool {
        match &self.policy {
            Policy::Dynamic { recent, usual } => {
                self.conflicts >= SHORTEST_DYNAMIC_RUN && recent.value > MARGIN * usual.value
            }
            Policy::Luby { run } => self.conflicts >= LUBY_UNIT * luby(*run),
            Policy::Nested { inner, .. } => self.conflicts >= *inner,
            Policy::Off => false,
        }
    }

    fn start_next_run(&mut self) {
        self.conflicts = 0;
        match &mut self.policy {
            Policy::Luby { run } => *run += 1,
            Policy::Nested { inner, outer } if *inner < *outer => *inner += *inner / 10,
            Policy::Nested { inner, outer } => (*inner, *outer) = (NESTED_START, *outer + *outer / 10),
            Policy::Dynamic { .. } | Policy::Off => {}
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
        self.trail.level() > 0 && self.restarts.is_due()
    }

    pub(super) fn restart(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) {
        let conflicts = self.restarts.conflicts;
        let dynamic = matches!(self.restarts.policy, Policy::Dynamic { .. });
        self.restarts.start_next_run();
        self.backtrack(0, theory);
        tracer.statistics.restarts += 1;
        self.step(StepKind::Restart, theory, tracer, |narrator| narrator.restart(conflicts, dynamic));
    }
}

//! Keeps the time limit in the phases that cannot stop themselves, such as reading or one huge division.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use farkas::{Format, Options, Statistics, playground};

/// How long past the limit a run has to answer by itself.
const GRACE: Duration = Duration::from_millis(120);

/// Answers `unknown` and ends the process, unless there is a best model to give.
#[derive(Clone, Default)]
pub struct Watchdog(Arc<Mutex<Watch>>);

#[derive(Default)]
pub struct Watch {
    pub phase: Phase,
    /// None until the text is read.
    pub format: Option<Format>,
    pub statistics: Option<Statistics>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Phase {
    /// An answer is owed, and there is no model to give.
    #[default]
    Searching,
    /// There is a model or a proof that must not be lost.
    Holding,
    BetweenChecks,
    Over,
}

impl Watch {
    pub fn advance(&mut self, from: Phase, to: Phase) {
        if self.phase == from {
            self.phase = to;
        }
    }
}

impl Watchdog {
    /// `named` is the format to answer in while the text is still being read.
    pub fn start(&self, timeout: Duration, named: Format, options: Options, json: bool) {
        let watchdog = self.clone();
        thread::spawn(move || {
            thread::sleep(timeout.saturating_add(GRACE));
            // Held to the end, so that the run cannot answer too.
            let mut watch = watchdog.watch();
            if watch.phase != Phase::Searching {
                return;
            }
            let format = watch.format.unwrap_or(named);
            let (answer, lines) = playground::abandoned(format, &options, "timeout", watch.statistics.take());
            if json {
                crate::print_json(&answer);
            } else {
                eprintln!("note: timeout");
                crate::print(&lines);
            }
            std::process::exit(0);
        });
    }

    pub fn watch(&self) -> MutexGuard<'_, Watch> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// For work that has nothing to show until it ends. If that takes too long, the process ends with status 1.
pub fn within<T>(timeout: Option<Duration>, consequence: &str, work: impl FnOnce() -> T) -> T {
    let Some(timeout) = timeout else { return work() };
    thread::scope(|scope| {
        // The end of the work drops the sender, and so ends the wait.
        let (_working, ended) = mpsc::channel::<()>();
        scope.spawn(move || {
            if ended.recv_timeout(timeout) == Err(RecvTimeoutError::Timeout) {
                eprintln!("error: timeout; {consequence}");
                std::process::exit(1);
            }
        });
        work()
    })
}

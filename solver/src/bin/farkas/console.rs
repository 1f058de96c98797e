//! The observer of a solve: prints, keeps the time, and listens for Ctrl-C.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use farkas::playground::Proof;
use farkas::{Answer, Bound, Model, ObjectiveStatus, Observer, Statistics};
use signal_hook::consts::SIGINT;
use signal_hook::flag;

use crate::progress::Progress;
use crate::proofs::Archive;
use crate::watchdog::{Phase, Watchdog};

pub struct Console {
    pub answers: usize,
    pub archive: Archive,
    pub watchdog: Watchdog,
    pub adds_decimals: bool,
    json: bool,
    timeout: Option<Duration>,
    /// In a dialogue, the time limit and Ctrl-C hold for each check by itself.
    dialogue: bool,
    started: Instant,
    /// While this is set, Ctrl-C ends the process; otherwise Ctrl-C sets it.
    interrupted: Arc<AtomicBool>,
    progress: Progress,
}

impl Console {
    pub fn new(json: bool, timeout: Option<Duration>, dialogue: bool) -> Self {
        let interrupted = Arc::new(AtomicBool::new(true));
        let handler = flag::register_conditional_default(SIGINT, Arc::clone(&interrupted))
            .and_then(|_| flag::register(SIGINT, Arc::clone(&interrupted)));
        if let Err(error) = handler {
            eprintln!("warning: Ctrl-C will not keep the best model: {error}");
        }
        Self {
            answers: 0,
            archive: Archive::default(),
            watchdog: Watchdog::default(),
            adds_decimals: false,
            json,
            timeout,
            dialogue,
            started: Instant::now(),
            interrupted,
            progress: Progress::new(),
        }
    }

    /// Waiting for input.
    pub fn get_idle(&self) {
        self.interrupted.store(true, Ordering::Relaxed);
    }

    pub fn get_busy(&mut self) {
        self.interrupted.store(false, Ordering::Relaxed);
        if self.dialogue {
            self.started = Instant::now();
        }
    }
}

impl Observer for Console {
    fn tick(&mut self, statistics: &Statistics) -> ControlFlow<String> {
        let elapsed = self.started.elapsed();
        self.progress.show(elapsed, statistics);
        if self.interrupted.load(Ordering::Relaxed) {
            ControlFlow::Break("interrupted".to_owned())
        } else if self.timeout.is_some_and(|timeout| elapsed >= timeout) {
            ControlFlow::Break("timeout".to_owned())
        } else {
            if self.timeout.is_some() {
                let mut watch = self.watchdog.watch();
                watch.statistics = Some(statistics.clone());
                watch.advance(Phase::BetweenChecks, Phase::Searching);
            }
            ControlFlow::Continue(())
        }
    }

    fn better(&mut self, value: &Bound, _: &Model) {
        self.watchdog.watch().advance(Phase::Searching, Phase::Holding);
        self.progress.turn_to(value.objective);
        self.progress.best = Some(value.approximate);
    }

    fn proved(&mut self, bound: &Bound) {
        self.progress.turn_to(bound.objective);
        self.progress.bound = Some(bound.approximate);
    }

    fn proof(&mut self, proof: &Proof) {
        self.watchdog.watch().phase = Phase::Holding;
        self.progress.clear();
        self.archive.save(proof);
    }

    fn output(&mut self, text: &str) {
        match (self.json, self.adds_decimals) {
            (true, _) => {}
            (false, true) => crate::print(&crate::decimals::add(text)),
            (false, false) => crate::print(text),
        }
    }

    fn answer(&mut self, answer: Answer) {
        self.watchdog.watch().phase = Phase::BetweenChecks;
        self.progress.clear();
        self.answers += 1;
        if self.json {
            crate::print_json(&answer);
        } else if let Some(reason) = &answer.reason {
            let is_open = answer.objectives.iter().any(|objective| objective.status == ObjectiveStatus::Open);
            let open = if is_open { "; the model is the best found, and is not proved optimal" } else { "" };
            eprintln!("note: {reason}{open}");
        }
        match answer.proof.filter(|_| !self.json).map(|note| (note.obstacle, note.trusted)) {
            Some((Some(obstacle), _)) => eprintln!("note: the answer has no proof: {obstacle}"),
            Some((None, trusted)) => eprintln!("note: the proof is checked; taken on trust: {}", trusted.join(", ")),
            None => {}
        }
        if self.dialogue {
            self.get_busy();
        }
    }
}

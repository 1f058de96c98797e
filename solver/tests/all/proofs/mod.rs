//! Answers with their proofs, and proof files.

mod claims;
mod corrupt;

use std::ops::ControlFlow;

use farkas::playground::{Proof, check_proof};
use farkas::{Answer, Format, Observer, Options, Statistics};

#[derive(Default)]
struct Proved {
    answers: Vec<Answer>,
    file: String,
    /// Stops the run at this tick.
    ticks_left: Option<usize>,
}

impl Observer for Proved {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        self.ticks_left = self.ticks_left.map(|ticks| ticks.saturating_sub(1));
        if self.ticks_left == Some(0) { ControlFlow::Break("timeout".to_owned()) } else { ControlFlow::Continue(()) }
    }

    fn proof(&mut self, proof: &Proof) {
        self.file += &proof.to_string();
    }

    fn answer(&mut self, answer: Answer) {
        self.answers.push(answer);
    }
}

impl Proved {
    /// The settings are words such as `engine=cdcl`.
    fn run(mut self, text: &str, settings: &str) -> Self {
        let mut options = Options::default();
        for (name, value) in settings.split_whitespace().chain(["proof=on"]).filter_map(|it| it.split_once('=')) {
            options.set(name, value).unwrap();
        }
        farkas::run(text, Format::detect(None, text), &options, &mut self)
            .unwrap_or_else(|fault| panic!("{fault} in {text}"));
        self
    }
}

fn prove(text: &str, settings: &str) -> Proved {
    Proved::default().run(text, settings)
}

/// What the file shows of each check, or its first fault.
fn verify(text: &str, file: &str) -> Result<Vec<String>, String> {
    check_proof(text, Format::detect(None, text), &Options::default(), file).unwrap().into_iter().collect()
}

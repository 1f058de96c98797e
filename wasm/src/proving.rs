//! Solves once more with proofs on, after the page has shown the answers.

use std::fmt::{self, Display, Write};
use std::ops::ControlFlow;

use farkas::playground::Proof;
use farkas::{Answer, Format, Observer, Options, Statistics};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::input::Input;
use crate::progress::milliseconds;
use crate::to_js;

/// The default of `proof-memory` in a browser.
const MEGABYTES: &str = "300";
const PIECE_BYTES: usize = 1 << 20;

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum ProofNews {
    /// More of the proof file.
    Text { text: String },
    /// More of the same proof as DRAT.
    Drat { text: String },
    /// Ends a check.
    Answer { answer: Box<Answer> },
}

struct Sender {
    report: js_sys::Function,
    deadline: f64,
    is_cnf: bool,
}

/// Gives up after `seconds`.
#[wasm_bindgen]
pub fn prove(
    #[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue,
    seconds: f64,
    #[wasm_bindgen(unchecked_param_type = "(news: ProofNews) => void")] report: js_sys::Function,
) -> Result<(), JsError> {
    let (input, mut preset) = (Input::read(input)?, Options::default());
    preset.set("proof-memory", MEGABYTES)?;
    let mut options = input.options_over(preset)?;
    options.set("proof", "on")?;
    let mut sender =
        Sender { report, deadline: milliseconds() + seconds * 1000.0, is_cnf: input.format() == Format::Cnf };
    farkas::run(&input.text, input.format(), &options, &mut sender).map_err(|fault| JsError::new(&fault.message))
}

impl Sender {
    fn send(&self, news: ProofNews) {
        // If the page cannot hear it, there is nobody left to tell.
        let _ = self.report.call1(&JsValue::NULL, &to_js(&news));
    }

    /// The whole text is never in memory.
    fn stream(&self, text: impl Display, news: fn(String) -> ProofNews) {
        let mut pieces = Pieces { waiting: String::new(), send: |text| self.send(news(text)) };
        write!(pieces, "{text}").expect("pieces take any text");
        self.send(news(pieces.waiting));
    }
}

struct Pieces<F> {
    waiting: String,
    send: F,
}

impl<F: Fn(String)> Write for Pieces<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.waiting.push_str(text);
        if self.waiting.len() >= PIECE_BYTES {
            (self.send)(std::mem::take(&mut self.waiting));
        }
        Ok(())
    }
}

impl Observer for Sender {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        if milliseconds() < self.deadline {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break("timeout".to_owned())
        }
    }

    fn proof(&mut self, proof: &Proof) {
        self.stream(proof, |text| ProofNews::Text { text });
        if let Some(drat) = proof.drat().filter(|_| self.is_cnf) {
            self.stream(drat, |text| ProofNews::Drat { text });
        }
    }

    fn answer(&mut self, answer: Answer) {
        self.send(ProofNews::Answer { answer: Box::new(answer) });
    }
}

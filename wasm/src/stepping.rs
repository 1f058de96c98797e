//! A run, seen step by step.

use farkas::playground::{self, BoundPoint, Frame, StepKind};
use farkas::{Diagnostic, Options};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::input::Input;
use crate::to_js;

#[derive(Serialize, Tsify)]
struct Steps {
    frames: Vec<Frame>,
    /// For each step taken, the position of its kind in `kinds`.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    timeline: js_sys::Uint8Array,
    kinds: Vec<StepKind>,
    bounds: Vec<BoundPoint>,
    places: Vec<playground::Places>,
    /// The steps that assign the atom of a breakpoint.
    breaks: Vec<u32>,
    /// False if the step limit cut the run short.
    complete: bool,
    /// The last step asks the learner to choose.
    paused: bool,
    chosen: Vec<playground::Chosen>,
    stale: Option<playground::StaleChoice>,
    error: Option<Diagnostic>,
}

/// Runs at most `limit` steps from the teaching preset, and draws those from `first` up to `end`.
#[wasm_bindgen(unchecked_return_type = "Steps")]
pub fn replay(
    #[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue,
    first: u32,
    end: u32,
    limit: u32,
) -> Result<JsValue, JsError> {
    let input = Input::read(input)?;
    let options = input.options_over(Options::teaching())?;
    let run =
        playground::steered_replay(&input.text, input.format(), &options, input.steering.clone(), first..end, limit);
    Ok(to_js(&Steps {
        frames: run.frames,
        timeline: run.timeline.as_slice().into(),
        kinds: StepKind::ALL.to_vec(),
        bounds: run.bounds,
        places: run.places,
        breaks: run.breaks,
        complete: run.complete,
        paused: run.paused,
        chosen: run.chosen,
        stale: run.stale,
        error: run.error,
    }))
}

//! What the page offers beside the answer: a conversion, the constraints that clash, another solution,
//! a sensitivity report.

use std::ops::ControlFlow;

use farkas::playground::{self, AlternativeKind, Drawing, Shown};
use farkas::{Answer, Diagnostic, Observer, Options, Statistics};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::input::Input;
use crate::progress::{ModelRows, milliseconds};
use crate::to_js;

#[derive(Serialize, Tsify)]
struct Conversion {
    text: Option<String>,
    error: Option<Diagnostic>,
}

/// Writes the problem in another format.
#[wasm_bindgen(unchecked_return_type = "Conversion")]
pub fn convert(
    #[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Target")] target: JsValue,
) -> Result<JsValue, JsError> {
    let input = Input::read(input)?;
    let (target, options) = (serde_wasm_bindgen::from_value(target)?, input.options_over(Options::default())?);
    Ok(to_js(&match farkas::convert_with(&input.text, input.format(), target, &options) {
        Ok(text) => Conversion { text: Some(text), error: None },
        Err(error) => Conversion { text: None, error: Some(error) },
    }))
}

#[derive(Serialize, Tsify)]
struct Linearised {
    view: Option<playground::MilpView>,
    error: Option<Diagnostic>,
}

/// The problem as a mixed-integer program, in words.
#[wasm_bindgen(unchecked_return_type = "Linearised")]
pub fn milp(#[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue) -> Result<JsValue, JsError> {
    let input = Input::read(input)?;
    Ok(to_js(&match playground::as_milp(&input.text, input.format(), &input.options_over(Options::default())?) {
        Ok(view) => Linearised { view: Some(view), error: None },
        Err(error) => Linearised { view: None, error: Some(error) },
    }))
}

/// In milliseconds.
struct Deadline(f64);

impl Observer for Deadline {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        if milliseconds() < self.0 { ControlFlow::Continue(()) } else { ControlFlow::Break("timeout".to_owned()) }
    }
}

/// The smallest set of clashing constraints that `seconds` allow, for the answer at position `check`.
#[wasm_bindgen(unchecked_return_type = "Clash | null")]
pub fn clash(
    #[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue,
    check: usize,
    seconds: f64,
) -> Result<JsValue, JsError> {
    let input = Input::read(input)?;
    let options = input.options_over(Options::default())?;
    let mut deadline = Deadline(milliseconds() + seconds * 1000.0);
    Ok(to_js(&playground::clash(&input.text, input.format(), &options, check, &mut deadline)))
}

#[derive(Serialize, Tsify)]
struct Alternative {
    kind: AlternativeKind,
    /// One sentence for the user.
    message: String,
    answer: Option<Answer>,
    rows: Option<ModelRows>,
    drawing: Option<Drawing>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum ShownValue {
    Truth(bool),
    Text(String),
}

/// A solution of the check at position `check` that differs from all the `earlier` ones.
#[wasm_bindgen(unchecked_return_type = "Alternative")]
pub fn another(
    #[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue,
    check: usize,
    #[wasm_bindgen(unchecked_param_type = "ModelRows[]")] earlier: JsValue,
) -> Result<JsValue, JsError> {
    let input = Input::read(input)?;
    let options = input.options_over(Options::default())?;
    let earlier: Vec<Vec<(String, ShownValue)>> = serde_wasm_bindgen::from_value(earlier)?;
    let entry = |(name, value)| match value {
        ShownValue::Truth(truth) => (name, truth.to_string()),
        ShownValue::Text(text) => (name, text),
    };
    let earlier: Vec<Shown> = earlier.into_iter().map(|rows| rows.into_iter().map(entry).collect()).collect();
    let playground::Alternative { kind, message, answer } =
        playground::another(&input.text, input.format(), &options, check, &earlier, &mut Vec::new());
    let rows = answer.as_ref().and_then(|answer| answer.model.as_ref()).map(ModelRows::of);
    let drawing = answer.as_ref().and_then(|answer| playground::drawing(answer.model.as_ref()?)).cloned();
    Ok(to_js(&Alternative { kind, message, answer, rows, drawing }))
}

#[derive(Serialize, Tsify)]
struct Analysed {
    report: Option<playground::Sensitivity>,
    /// Why there is no report.
    obstacle: Option<String>,
}

/// The dual and the sensitivity of the linear program at position `check`, if `seconds` allow.
#[wasm_bindgen(unchecked_return_type = "Analysed")]
pub fn sensitivity(
    #[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue,
    check: usize,
    #[wasm_bindgen(unchecked_param_type = "WhatIf")] what_if: JsValue,
    seconds: f64,
) -> Result<JsValue, JsError> {
    let (input, what_if) = (Input::read(input)?, serde_wasm_bindgen::from_value(what_if)?);
    let options = input.options_over(Options::default())?;
    let mut deadline = Deadline(milliseconds() + seconds * 1000.0);
    Ok(to_js(&match playground::sensitivity(&input.text, input.format(), &options, check, &what_if, &mut deadline) {
        Ok(report) => Analysed { report: Some(report), obstacle: None },
        Err(obstacle) => Analysed { report: None, obstacle: Some(obstacle) },
    }))
}

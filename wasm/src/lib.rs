//! The solver as JavaScript sees it: plain data in and out, with exact numbers as strings and spans in
//! UTF-8 bytes. A fault in the text is data; a bad option or a panic is thrown.

#[cfg(not(feature = "compact"))]
mod assist;
mod input;
mod progress;
#[cfg(not(feature = "compact"))]
mod proving;
#[cfg(not(feature = "compact"))]
mod stepping;

use farkas::playground::{self, Outline};
use farkas::{Diagnostic, Format, Options};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use input::Input;
use progress::Reporter;

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| {
        // In the compact build a panic is the way to ask for the whole one.
        if !cfg!(feature = "compact") {
            console_error_panic_hook::hook(panic);
        }
        // Otherwise the caller sees a bare trap, and cannot tell it from a lack of memory.
        wasm_bindgen::throw_str(&format!("This is a bug in Farkas, which {panic}"));
    }));
}

#[derive(Serialize, Tsify)]
struct Ending {
    seconds: f64,
    /// The fault that ended the run.
    error: Option<Diagnostic>,
}

/// Solves a text, calling `report` from inside the run.
#[wasm_bindgen(unchecked_return_type = "Ending")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(progress: Progress) => void")] report: js_sys::Function,
) -> Result<JsValue, JsError> {
    let input = Input::read(input)?;
    let options = input.options_over(Options::default())?;
    let mut reporter = Reporter::new(report);
    let error = farkas::run(&input.text, input.format(), &options, &mut reporter).err();
    Ok(to_js(&Ending { seconds: reporter.seconds(), error }))
}

#[derive(Serialize, Tsify)]
struct Diagnosis {
    format: Format,
    errors: Vec<Diagnostic>,
    outline: Outline,
}

/// Finds the format, the faults and the names of a text without solving it.
#[wasm_bindgen(unchecked_return_type = "Diagnosis")]
pub fn diagnose(#[wasm_bindgen(unchecked_param_type = "Input")] input: JsValue) -> Result<JsValue, JsError> {
    let input = Input::read(input)?;
    let format = input.format();
    let outline = playground::outline(&input.text, format);
    let errors = playground::diagnose_with(&input.text, format, &input.attached_to(Options::default()));
    Ok(to_js(&Diagnosis { format, errors, outline }))
}

/// The table of options.
#[wasm_bindgen(unchecked_return_type = "OptionInfo[]")]
pub fn options() -> JsValue {
    to_js(&Options::table())
}

/// The text of a file, which may be gzipped.
#[wasm_bindgen(js_name = readText)]
pub fn read_text(bytes: &[u8]) -> Result<String, JsError> {
    Ok(farkas::read_text(bytes)?)
}

/// The format of a file's extension, where the text alone would be taken for another and the extension is not wrong.
#[wasm_bindgen(js_name = namedFormat, unchecked_return_type = "Format | null")]
pub fn named_format(name: &str, text: &str) -> JsValue {
    let named = Format::detect(Some(name), text);
    let is_needed = named != Format::detect(None, text);
    to_js(&(is_needed && playground::better_format(text, named, &Options::default()).is_none()).then_some(named))
}

/// The same shape as the command line's JSON.
fn to_js(message: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    message.serialize(&serializer).expect("messages have string keys and counts below 2^53")
}

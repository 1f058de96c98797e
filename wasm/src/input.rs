//! What decides a run.

use std::collections::BTreeMap;

use farkas::{Format, OptionError, Options};
use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Deserialize, Tsify)]
pub struct Input {
    pub text: String,
    /// Unless it names a known format, the text's own look decides.
    #[serde(default)]
    format: Option<String>,
    /// Names and values, as `farkas --set` takes them.
    #[serde(default)]
    options: BTreeMap<String, String>,
    /// The text of each file that a `table` may read, by name.
    #[serde(default)]
    attachments: BTreeMap<String, String>,
    /// Only a replay follows it.
    #[cfg(not(feature = "compact"))]
    #[serde(default)]
    pub steering: farkas::playground::Steering,
}

impl Input {
    pub fn read(value: JsValue) -> Result<Self, JsError> {
        Ok(serde_wasm_bindgen::from_value(value)?)
    }

    pub fn format(&self) -> Format {
        let named = self.format.as_deref().and_then(Format::from_name);
        named.unwrap_or_else(|| Format::detect(None, &self.text))
    }

    pub fn options_over(&self, mut preset: Options) -> Result<Options, OptionError> {
        self.options.iter().try_for_each(|(name, value)| preset.set(name, value))?;
        Ok(self.attached_to(preset))
    }

    pub fn attached_to(&self, mut options: Options) -> Options {
        self.attachments.iter().for_each(|(name, text)| options.attach(name, text));
        options
    }
}

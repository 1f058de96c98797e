//! `set-option` and `get-option`: the standard's switches, and the table of options.

use crate::options::{OptionError, Options};

/// The standard's switches. All but the first two ask for something that is always available.
const SWITCHES: [&str; 7] = [
    "print-success",
    "produce-unsat-cores",
    "produce-models",
    "produce-assignments",
    "produce-assertions",
    "produce-unsat-assumptions",
    "interactive-mode",
];

pub struct Settings {
    pub options: Options,
    switches: [bool; SWITCHES.len()],
}

impl Settings {
    pub fn new(options: &Options) -> Self {
        Self { options: options.clone(), switches: std::array::from_fn(|position| position >= 2) }
    }

    pub fn prints_success(&self) -> bool {
        self.switches[0]
    }

    pub fn produces_cores(&self) -> bool {
        self.switches[1]
    }

    pub fn set(&mut self, name: &str, value: &str) -> Result<(), OptionError> {
        if let Some(position) = switch(name) {
            let bad_value = |_| OptionError::BadValue { name: name.to_owned(), expected: "true or false".to_owned() };
            return value.parse().map(|on| self.switches[position] = on).map_err(bad_value);
        }
        match (name, value) {
            // Nothing is ever written to this channel, and these two name no file.
            ("diagnostic-output-channel", "stdout" | "stderr") => Ok(()),
            _ => self.options.set(table_name(name), value),
        }
    }

    pub fn get(&self, name: &str) -> Option<String> {
        switch(name).map(|position| self.switches[position].to_string()).or_else(|| self.options.get(table_name(name)))
    }
}

fn switch(name: &str) -> Option<usize> {
    SWITCHES.iter().position(|&known| known == name)
}

fn table_name(name: &str) -> &str {
    match name {
        "random-seed" => "seed",
        "opt.priority" => "priority",
        _ => name,
    }
}

#![no_main]

use farkas::{Format, Options};

libfuzzer_sys::fuzz_target!(|text: &str| farkas_fuzz::exercise(text, Format::Wcnf, &Options::default()));

#![no_main]

use farkas::{Format, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(text) = farkas::read_text(bytes) {
        farkas_fuzz::exercise(&text, Format::detect(None, &text), &Options::default());
    }
});

#![no_main]

use farkas::{Format, Options};

const MODELS: [&str; 2] = [
    "table t from \"t.csv\"\nany(true for row in t)\n",
    "table t(name, gain) from \"t.csv\"\nint name, gain\n(name, gain) in t\nmaximize gain\n",
];

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut options = Options::default();
    options.attach("t.csv", text);
    MODELS.iter().for_each(|model| farkas_fuzz::exercise(model, Format::Fk, &options));
});

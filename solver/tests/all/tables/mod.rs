//! Tables: queries, words, and the files that rows come from.

mod queries;
mod random;
mod spreadsheets;
mod steps;

use farkas::{Format, Options};

use crate::support::Printed;

/// What a model prints with `csv` attached as `t.csv`, and the fault that ends it.
fn printed_with(text: &str, csv: &[u8]) -> String {
    let (mut options, mut printed) = (Options::default(), Printed::default());
    options.attach("t.csv", &farkas::read_text(csv).unwrap());
    let fault = farkas::run(text, Format::Fk, &options, &mut printed).err();
    printed.0 + &fault.map_or(String::new(), |fault| format!("error: {fault}\n"))
}

//! CPLEX LP and MPS.

mod faults;
mod reading;
mod round_trip;
mod writing;

use farkas::{Format, Options};

/// In the format that the content suggests.
fn answer(text: &str) -> String {
    crate::support::summary(text, Format::detect(None, text), &Options::default())
}

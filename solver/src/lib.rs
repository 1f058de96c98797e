//! An exact solver for logic and linear optimisation that shows its work.

mod number;
mod options;
mod term;
mod trace;

//! Axioms as local theory extensions: only their instances over the applications that occur are used.
//!
//! Those follow from the axioms, so a refutation stands. A candidate that obeys them all is a model
//! only once it has been extended to functions that obey the axioms everywhere.
#![allow(dead_code, unused_imports)]

mod instances;
mod shape;

pub use instances::{Instance, Instantiator};

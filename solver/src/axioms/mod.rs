//! Axioms as local theory extensions: only their instances over the applications that occur are used.
//!
//! Those follow from the axioms, so a refutation stands. A candidate that obeys them all is a model
//! only once it has been extended to functions that obey the axioms everywhere.

mod extend;
mod instances;
mod locality;
mod repair;
mod rules;
mod shape;

pub use extend::extend;
pub use instances::{Instance, Instantiator};
pub use locality::not_known_local;

//! An exact solver for logic and linear optimisation that shows its work.

mod attachments;
mod axioms;
mod benders;
mod check;
mod compact;
mod congruence;
mod driver;
mod eager;
mod fourier;
mod intsat;
mod linearise;
mod lp;
mod mip;
mod modulo;
mod number;
mod omt;
mod options;
mod order;
mod proof;
mod rewrite;
mod sat;
mod simplex;
mod smt;
mod syntax;
mod term;
mod trace;

#[doc(hidden)]
pub use driver::playground;
pub use driver::{
    Answer, Bound, Checked, Front, Model, ObjectiveAnswer, ObjectiveStatus, Observer, ParetoPoint, ProofNote, Session,
    Statistics, Status, Target, Value, WitnessRow, convert, convert_with, run, solve, solve_modulo,
};
pub use modulo::{Constraint, Theory};
pub use num_rational::BigRational;
pub use options::{OptionError, OptionInfo, Options};
pub use syntax::{Diagnostic, Format, read_text};
pub use term::{Direction, Span};
pub use trace::{Amounts, Evidence};

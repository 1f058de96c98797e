//! An exact solver for logic and linear optimisation that shows its work.
//!
//! Rational arithmetic decides every answer, and every model is checked against the problem before it is reported.
//! The library has no clock, starts no thread and opens no file.
//!
//! # Building a problem
//!
//! A [`Problem`] declares variables. Operators make an [`Expr`] of them, and comparisons a [`Formula`].
//!
//! ```
//! use farkas::{Options, Problem, Status};
//!
//! let mut problem = Problem::new();
//! let (x, y, rush) = (problem.real("x"), problem.int("y"), problem.bool("rush"));
//! problem.assert(x.at_least(0) & y.at_least(0));
//! problem.assert((3 * x + y).at_least(4));
//! problem.assert(rush | y.at_least(5));
//! problem.assert(rush.implies(x.at_least(y + 1)));
//! problem.minimize("cost", x + y);
//!
//! let answer = problem.solve(&Options::default())?;
//! assert_eq!(answer.status, Status::Sat);
//! let model = answer.model.unwrap();
//! assert_eq!(model.number(x).unwrap().to_string(), "4/3");
//! assert_eq!(model.truth(rush), Some(true));
//! # Ok::<(), farkas::BuildError>(())
//! ```
//!
//! # Solving a text
//!
//! [`solve`] reads any [`Format`], and gives an [`Answer`] for each check in the text. Functions, arrays, axioms
//! and tables can be stated only in this way. [`Session`] takes SMT-LIB in pieces, and [`convert`] writes a problem
//! in another format. [`Options`] choose the method, and can ask for a proof.
//!
//! ```
//! use farkas::{Format, Options, Status};
//!
//! let mut options = Options::default();
//! options.set("proof", "on")?;
//! let answers = farkas::solve("int x, y in 0..9 \n 2x + 4y = 7", Format::Fk, &options)?;
//! assert_eq!(answers[0].status, Status::Unsat);
//! assert!(answers[0].checked.proof);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Following a run
//!
//! [`Problem::run`] and [`run`] tell an [`Observer`] of each better model and each bound. It can stop the search,
//! and the answer then holds the best model so far. This one keeps a time limit:
//!
//! ```
//! use std::ops::ControlFlow;
//! use std::time::{Duration, Instant};
//!
//! use farkas::{Answer, Bound, Expr, Model, Observer, Options, Problem, Statistics};
//!
//! struct Timer {
//!     deadline: Instant,
//!     answer: Option<Answer>,
//! }
//!
//! impl Observer for Timer {
//!     fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
//!         if Instant::now() < self.deadline { ControlFlow::Continue(()) } else { ControlFlow::Break("timeout".into()) }
//!     }
//!
//!     fn better(&mut self, reached: &Bound, _: &Model) {
//!         println!("{} = {}", reached.name, reached.value);
//!     }
//!
//!     fn answer(&mut self, answer: Answer) {
//!         self.answer = Some(answer);
//!     }
//! }
//!
//! let mut knapsack = Problem::new();
//! let packed = ["tent", "stove", "book"].map(|name| knapsack.bool(name));
//! let total = |amounts: [i64; 3]| packed.iter().zip(amounts).map(|(&it, amount)| amount * Expr::from(it)).sum::<Expr>();
//! knapsack.assert(total([5, 4, 3]).at_most(7));
//! knapsack.maximize("use", total([8, 6, 3]));
//!
//! let mut timer = Timer { deadline: Instant::now() + Duration::from_secs(60), answer: None };
//! knapsack.run(&Options::default(), &mut timer)?;
//! assert_eq!(timer.answer.unwrap().objectives[0].value.as_ref().unwrap().to_string(), "9");
//! # Ok::<(), farkas::BuildError>(())
//! ```
//!
//! For a condition that no linear constraints describe, implement a [`Theory`].

#![warn(missing_docs)]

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
    Answer, BoolVar, Bound, BuildError, Checked, Expr, Formula, Front, Model, ObjectiveAnswer, ObjectiveStatus,
    Observer, ParetoPoint, Problem, ProofNote, Session, Statistics, Status, Target, Value, Var, WitnessRow, convert,
    convert_with, run, solve, solve_modulo,
};
pub use modulo::{Constraint, Theory};
pub use num_rational::BigRational;
pub use options::{OptionError, OptionInfo, Options};
pub use syntax::{Diagnostic, Format, read_text};
pub use term::{Direction, Span};
pub use trace::{Amounts, Evidence};

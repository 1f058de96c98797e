//! Hash-consed terms, and the problems, models and outcomes made of them.
//!
//! Terms keep the shape that the user gave them (`≥` stays `≥`), so that steps can quote it.
//! They nest very deeply, so passes over them use [`Terms::post_order`] and never recurse.

mod build;
mod excerpt;
mod infix;
mod linear;
mod model;
mod problem;
mod sort;
mod store;
mod table;
mod walk;

pub use build::TermError;
pub use excerpt::Excerpt;
pub use infix::{pretty_delta, pretty_number, pretty_sum, subscript};
pub use linear::Linear;
pub use model::{ArrayValue, Model, Rule, Value};
pub use problem::{Assertion, Axiom, Direction, Mention, Objective, Optimum, Origin, Outcome, Problem, Span};
pub use sort::Sort;
pub use store::{Op, SymbolId, TermId, Terms};
pub use table::{Cell, Column, Table, TableId};
pub use walk::{TermMap, Visited};

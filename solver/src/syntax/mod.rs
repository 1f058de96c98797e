//! Readers and writers of the input formats.

mod axiom;
mod decode;
mod diagnostic;
pub mod dimacs;
pub mod fk;
mod format;
pub mod opb;
pub mod outline;
pub mod program;
mod shape;
pub mod smtlib;

pub use decode::{MAX_TEXT_BYTES, read_text, too_long};
pub use diagnostic::{Diagnostic, Fault, LineCounter, Read, did_you_mean, quote};
pub use format::Format;
pub use shape::{Caption, Shape};

use crate::term::{Problem, Span, SymbolId};

const MAX_NESTING: usize = 200_000;
const MAX_TERMS: usize = 20_000_000;

/// What a format that asks one question reads into.
#[derive(Clone, Default)]
pub struct Question {
    /// The names that a model gives values to, in order.
    pub declared: Vec<SymbolId>,
    pub problem: Problem,
    pub shapes: Vec<Shape>,
}

fn span(start: usize, end: usize) -> Span {
    Span { start: start as u32, end: end as u32 }
}

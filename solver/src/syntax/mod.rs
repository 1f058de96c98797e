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
mod spreadsheet;

use rustc_hash::FxHashSet;

pub use decode::{MAX_TEXT_BYTES, read_text, too_long};
pub use diagnostic::{Diagnostic, Fault, LineCounter, Read, did_you_mean, quote};
pub use format::Format;
pub use shape::{Caption, Shape};

use crate::number::{NumberError, Rational};
use crate::term::{Problem, Span, SymbolId, TermId};

/// The blanks within a line. Text copied from a web page has the last.
const SPACES: [char; 3] = [' ', '\t', '\u{a0}'];
const MAX_NESTING: usize = 200_000;
const MAX_TERMS: usize = 20_000_000;

/// What a format that asks one question reads into.
#[derive(Clone, Default)]
pub struct Question {
    /// The names that a model gives values to, in order.
    pub declared: Vec<SymbolId>,
    /// If it was built in code: the number by which the caller knows each of those, ascending.
    pub serials: Vec<u64>,
    pub problem: Problem,
    pub shapes: Vec<Shape>,
    /// The terms whose values are the codes of words.
    pub words: FxHashSet<TermId>,
    pub witnesses: Vec<Witness>,
}

/// The row of fresh variables that stands for `s` in `any(… for s in staff)`.
#[derive(Clone)]
pub struct Witness {
    pub name: String,
    pub line: u32,
    pub instance: Option<String>,
    pub member: TermId,
    /// The row is in the table, and is what the query asks for.
    pub shown_if: TermId,
    /// The position of the witness of the loop around this one.
    pub within: Option<usize>,
}

/// For a word that should have been a number: the limit, if that is why it is none.
fn too_many_digits(word: &str, place: Span) -> Option<Fault> {
    let error = Rational::from_decimal(word).err().filter(|&error| error == NumberError::TooLong)?;
    Some(Fault::new(place, error.to_string()))
}

fn span(start: usize, end: usize) -> Span {
    Span { start: start as u32, end: end as u32 }
}

//! SMT-LIB 2.6, with the optimisation commands of Z3.
//!
//! The reader turns text into one [`Command`] at a time, and builds terms as it goes, with no tree between.
//! It keeps the names and their scopes; what the commands do is the driver's business.

mod command;
mod declaration;
mod explain;
pub mod export;
mod forecast;
mod goal;
mod lexer;
mod names;
pub mod outline;
mod quantifier;
mod sort;
mod splitter;
mod term;
mod vocabulary;
pub mod write;

pub use command::{Command, Query, Setting};
pub use goal::Soft;
pub use lexer::respell;
pub use splitter::Splitter;
pub use vocabulary::COMMANDS;

use super::{Diagnostic, Fault, LineCounter, Read};
use crate::term::{Mention, Span, Terms};
use lexer::Lexer;
use names::Names;

/// Reads a script, whose text may grow between commands.
#[derive(Default)]
pub struct Reader {
    offset: usize,
    lines: LineCounter,
    names: Names,
    stacks: term::Stacks,
    places: Vec<Mention>,
}

/// A reader at work on one command.
struct Parser<'a> {
    lexer: Lexer<'a>,
    terms: &'a mut Terms,
    lines: &'a mut LineCounter,
    names: &'a mut Names,
    stacks: &'a mut term::Stacks,
    places: &'a mut Vec<Mention>,
    /// A macro's body may be non-linear, since its arguments may be numbers.
    in_macro: bool,
    /// The name most recently given with `:named`, and the place of that annotation.
    last_label: Option<(names::Name, Span)>,
}

impl Reader {
    /// The next command and its place. After a fault, reading goes on with the command that follows it.
    pub fn next(&mut self, text: &str, terms: &mut Terms) -> Read<Option<(Command, Span)>> {
        let Self { offset, lines, names, stacks, places } = self;
        let mark = names.mark();
        places.clear();
        let lexer = Lexer::new(text, *offset);
        let mut parser = Parser { lexer, terms, lines, names, stacks, places, in_macro: false, last_label: None };
        let command = parser.command();
        if command.is_err() {
            parser.names.undo(mark);
            parser.lexer = Lexer::new(text, *offset);
            parser.lexer.skip_command();
        }
        *offset = parser.lexer.offset();
        command
    }

    /// Every term that the last command spells out, each after its arguments.
    pub fn places(&self) -> &[Mention] {
        &self.places
    }

    pub fn locate(&mut self, text: &str, fault: Fault) -> Diagnostic {
        fault.locate(text, &mut self.lines)
    }
}

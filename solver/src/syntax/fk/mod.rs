//! The modelling language: text becomes tokens, tokens a flat tree, and the tree is expanded into terms.
//! No stage recurses, and each goes on after a fault.

mod ast;
mod characters;
mod expand;
mod habits;
mod layout;
mod lexer;
mod parse;
#[cfg(test)]
mod tests;
mod token;

pub use token::KEYWORDS;

use super::{Fault, Question};
use crate::attachments::Attachments;
use crate::order::Arrange;
use crate::term::{Sort, Span, Terms};

const MOST_FAULTS: usize = 20;

pub struct Reading {
    /// Incomplete if there are faults.
    pub question: Question,
    pub outline: Vec<Declaration>,
    /// In the order of the text.
    pub faults: Vec<Fault>,
}

/// A name that the text declares.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Declaration {
    pub name: String,
    pub kind: Kind,
    /// Of the value, of the first cell, or of a function's result. None if a fault hides it.
    pub sort: Option<Sort>,
    pub parameters: Vec<Sort>,
    /// The first and the last index of each dimension.
    pub shape: Vec<(i64, i64)>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Variable,
    Parameter,
    Function,
    Table,
}

pub fn read(text: &str, attachments: &Attachments, terms: &mut Terms, stepping: bool) -> Reading {
    let (ast, mut faults) = parse::parse(text);
    let mut reading = expand::expand(text, &ast, attachments, terms, stepping);
    faults.append(&mut reading.faults);
    faults.arrange_by_key(|fault| fault.span().start);
    faults.truncate(MOST_FAULTS);
    Reading { faults, ..reading }
}

/// The declared names, found without expanding any constraint.
pub fn outline(text: &str) -> Vec<Declaration> {
    expand::outline(text, &parse::parse(text).0)
}

/// The files that its tables are read from.
pub fn files(text: &str) -> Vec<String> {
    let file = |definition| match definition {
        ast::Definition::Table(ast::TableDefinition { rows: ast::Rows::File(name, _), .. }) => Some(name),
        _ => None,
    };
    parse::parse(text).0.definitions.into_iter().filter_map(file).collect()
}

fn slice(text: &str, span: Span) -> &str {
    &text[span.start as usize..span.end as usize]
}

fn join(first: Span, last: Span) -> Span {
    Span { start: first.start, end: last.end }
}

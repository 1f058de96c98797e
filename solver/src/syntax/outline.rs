//! What an editor offers for completion and shows on hover. It comes from the declarations alone, so that it
//! is there while the text is half written, and expands no constraint.

use super::{Format, fk, smtlib};
use crate::term::{Sort, Span};

const MOST_NAMES: usize = 5_000;

crate::trace::message! {
    pub struct Outline {
        pub words: Vec<Word>,
        /// In the order of the text.
        pub names: Vec<Declaration>,
        /// False if there are more names than these.
        pub complete: bool,
    }

    /// A word of the language.
    pub struct Word {
        pub text: String,
        pub kind: WordKind,
        pub help: String,
    }

    #[derive(Copy, Eq)]
    pub enum WordKind {
        Keyword,
        Builtin,
        Sort,
    }

    pub struct Declaration {
        /// As a model spells it. A family is one declaration, without indices.
        pub name: String,
        pub kind: DeclarationKind,
        /// In the text's own language; may be empty.
        pub sort: String,
        /// Of the name.
        pub span: Span,
    }

    #[derive(Copy, Eq)]
    pub enum DeclarationKind {
        Variable,
        Parameter,
        Function,
        Definition,
        Sort,
        Label,
    }
}

/// The words of a format, and the first names that a text declares.
pub fn outline(text: &str, format: Format) -> Outline {
    match format {
        Format::Smt2 => Outline::of(smtlib::outline::words(), smtlib::outline::declarations(text)),
        Format::Fk => Outline::of(fk::KEYWORDS.iter().map(model_word), fk::outline(text).into_iter().map(model_name)),
        Format::Cnf | Format::Wcnf | Format::Opb | Format::Lp | Format::Mps => {
            Outline::of(std::iter::empty(), std::iter::empty())
        }
    }
}

impl Outline {
    fn of(words: impl Iterator<Item = Word>, mut declarations: impl Iterator<Item = Declaration>) -> Self {
        let names = declarations.by_ref().take(MOST_NAMES).collect();
        Self { words: words.collect(), names, complete: declarations.next().is_none() }
    }
}

impl Word {
    pub(super) fn new(kind: WordKind, &(text, help): &(&str, &str)) -> Self {
        Self { text: text.to_owned(), kind, help: help.to_owned() }
    }
}

fn model_word(entry: &(&str, &str)) -> Word {
    let kind = match entry.0 {
        "real" | "int" | "bool" => WordKind::Sort,
        "abs" | "min" | "max" | "sum" | "count" | "all" | "any" | "distinct" => WordKind::Builtin,
        _ => WordKind::Keyword,
    };
    Word::new(kind, entry)
}

fn model_name(declared: fk::Declaration) -> Declaration {
    let word = |sort: &Sort| match sort {
        Sort::Bool => "bool",
        Sort::Int => "int",
        _ => "real",
    };
    let value = declared.sort.as_ref().map_or("", word);
    let parameters: Vec<_> = declared.parameters.iter().map(word).collect();
    let shape: Vec<_> = declared.shape.iter().map(|(first, last)| format!("{first}..{last}")).collect();
    let family = if shape.is_empty() { value.to_owned() } else { format!("{value}[{}]", shape.join(", ")) };
    let (kind, sort) = match declared.kind {
        fk::Kind::Variable => (DeclarationKind::Variable, family),
        fk::Kind::Parameter => (DeclarationKind::Parameter, family),
        fk::Kind::Table => (DeclarationKind::Parameter, "table".to_owned()),
        fk::Kind::Function => (DeclarationKind::Function, format!("({}): {value}", parameters.join(", "))),
    };
    Declaration { name: declared.name, kind, sort, span: declared.span }
}

//! What an editor offers for completion and shows on hover. It comes from the tokens alone, so that it is
//! there while the text is half written, and costs nothing for each turn of a loop.

use super::{Format, smtlib};
use crate::term::Span;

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
        /// As the text spells it; may be empty.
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

/// Words of one kind, each with its line of help.
pub type Glossary = [(WordKind, &'static [(&'static str, &'static str)])];

/// The words of a format, and the first names that a text declares.
pub fn outline(text: &str, format: Format) -> Outline {
    match format {
        Format::Smt2 => Outline::of(smtlib::outline::GLOSSARY, smtlib::outline::declarations(text)),
        _ => Outline::of(&[], std::iter::empty()),
    }
}

impl Outline {
    fn of(glossary: &Glossary, mut declarations: impl Iterator<Item = Declaration>) -> Self {
        let words = glossary.iter().flat_map(|&(kind, words)| {
            words.iter().map(move |&(text, help)| Word { text: text.to_owned(), kind, help: help.to_owned() })
        });
        let names = declarations.by_ref().take(MOST_NAMES).collect();
        Self { words: words.collect(), names, complete: declarations.next().is_none() }
    }
}

//! The words that explain a step, with the formulas in them marked.

use std::fmt;

use crate::number::{Delta, Rational};
use crate::term::{pretty_delta, pretty_number};

super::message! {
    pub struct Phrase {
        pub text: String,
        /// A formula, a name or a number, to be set in the code font.
        pub math: bool,
        /// The atom that it speaks of.
        pub atom: Option<u32>,
        /// The arithmetic variable that it speaks of.
        pub quantity: Option<u32>,
    }

    #[derive(Default)]
    pub struct Sentence(pub Vec<Phrase>);
}

impl Phrase {
    /// Set in the code font.
    pub fn math(text: impl Into<String>) -> Self {
        Self { text: text.into(), math: true, atom: None, quantity: None }
    }

    pub(crate) fn number(value: &Rational) -> Self {
        Self::math(pretty_number(value))
    }

    pub(crate) fn amount(value: &Delta) -> Self {
        Self::math(pretty_delta(value))
    }
}

/// `1 clause`, `2 clauses`.
pub fn counted(count: impl fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// Something that can stand in a sentence.
pub trait Part {
    fn append_to(self, sentence: &mut Sentence);
}

impl Part for Phrase {
    fn append_to(self, sentence: &mut Sentence) {
        match sentence.0.last_mut() {
            Some(last) if !last.math && !self.math => last.text += &self.text,
            _ => sentence.0.push(self),
        }
    }
}

impl Part for String {
    fn append_to(self, sentence: &mut Sentence) {
        Phrase { math: false, ..Phrase::math(self) }.append_to(sentence);
    }
}

impl Part for &str {
    fn append_to(self, sentence: &mut Sentence) {
        self.to_owned().append_to(sentence);
    }
}

impl Part for Sentence {
    fn append_to(self, sentence: &mut Sentence) {
        self.0.into_iter().for_each(|phrase| phrase.append_to(sentence));
    }
}

/// `say!["Decide ", literal, "."]` joins words, phrases and sentences.
macro_rules! say {
    ($($part:expr),* $(,)?) => { $crate::trace::Sentence::default()$(.then($part))* };
}
pub(crate) use say;

impl Sentence {
    const LONGEST_LIST: usize = 6;

    /// With `part` at its end.
    pub fn then(mut self, part: impl Part) -> Self {
        part.append_to(&mut self);
        self
    }

    /// `a, b and c`; a long list ends in `and 12 more`.
    pub fn list<P: Part>(items: impl ExactSizeIterator<Item = P>) -> Self {
        let count = items.len();
        let shown = if count > Self::LONGEST_LIST { Self::LONGEST_LIST - 1 } else { count };
        let mut list = Self::default();
        for (position, item) in items.take(shown).enumerate() {
            list = match position {
                0 => list.then(item),
                _ if position + 1 == count => list.then(" and ").then(item),
                _ => list.then(", ").then(item),
            };
        }
        if shown < count { list.then(format!(" and {} more", count - shown)) } else { list }
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|phrase| f.write_str(&phrase.text))
    }
}

//! What is wrong with an input, and where.

use std::fmt;

use serde::Serialize;

use crate::term::Span;

/// A fault in the input, with its place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Diagnostic {
    /// What is wrong.
    pub message: String,
    /// What would cure it.
    pub help: Option<String>,
    /// The text at fault.
    pub span: Span,
    /// Counted from 1.
    pub line: u32,
    /// In characters, counted from 1.
    pub column: u32,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "line {} column {}: {}", self.line, self.column, self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "; {help}"))
    }
}

impl std::error::Error for Diagnostic {}

/// A diagnostic whose line is not yet counted. Boxed, so that results stay small.
#[derive(Debug)]
pub struct Fault(Box<Diagnostic>);

pub type Read<T> = Result<T, Fault>;

impl Fault {
    #[cold]
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self(Box::new(Diagnostic { message: message.into(), help: None, span, line: 0, column: 0 }))
    }

    /// `feature` is a plural: `quantifiers`.
    pub fn unsupported(span: Span, feature: &str) -> Self {
        Self::new(span, format!("{feature} are not supported"))
    }

    pub fn span(&self) -> Span {
        self.0.span
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        self.maybe_help(Some(help.into()))
    }

    pub fn maybe_help(mut self, help: Option<String>) -> Self {
        self.0.help = help;
        self
    }

    pub fn locate(self, text: &str, lines: &mut LineCounter) -> Diagnostic {
        let before = &text[..self.0.span.start as usize];
        let in_line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        Diagnostic { line: lines.line(text, self.0.span), column: in_line.chars().count() as u32 + 1, ..*self.0 }
    }
}

/// Finds lines in linear time overall, as long as it is asked in the order of the text.
#[derive(Default)]
pub struct LineCounter {
    offset: usize,
    breaks: u32,
}

impl LineCounter {
    /// The line on which `span` starts. Lines end in LF, CRLF or CR.
    pub fn line(&mut self, text: &str, span: Span) -> u32 {
        let (bytes, offset) = (text.as_bytes(), span.start as usize);
        let count = |from: usize, to: usize| {
            let ends_line =
                |&at: &usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
            (from..to).filter(ends_line).count() as u32
        };
        self.breaks = (self.breaks + count(self.offset, offset)).saturating_sub(count(offset, self.offset));
        self.offset = offset;
        self.breaks + 1
    }
}

/// The user's text inside a message, cut short if it is long.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("`{shown}{}`", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}

/// Suggests the first of the `known` words that are nearest to `word`, if they are near enough to be a slip.
pub fn did_you_mean<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    const LONGEST: usize = 100;
    let word = word.to_lowercase();
    let allowed = (word.chars().count() + 1) / 3;
    known
        .filter(|known| word.len() <= LONGEST && known.len().abs_diff(word.len()) <= allowed)
        .map(|known| (strsim::osa_distance(&word, &known.to_lowercase()), known))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, known)| format!("did you mean {}?", quote(known)))
}

//! The input formats, and how to tell them apart.

use serde::Serialize;

/// A language in which a problem can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// An SMT-LIB 2.6 script.
    Smt2,
    /// Clauses in the DIMACS form.
    Cnf,
}

impl Format {
    pub const ALL: &[Self] = &[Self::Smt2, Self::Cnf];

    /// Also its file extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Smt2 => "smt2",
            Self::Cnf => "cnf",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name().eq_ignore_ascii_case(name))
    }

    /// By the file's extension, else by the content.
    pub fn detect(file_name: Option<&str>, text: &str) -> Self {
        file_name.and_then(Self::of_file_name).unwrap_or_else(|| Self::of_content(text))
    }

    fn of_file_name(name: &str) -> Option<Self> {
        let mut extensions = name.split_once('.')?.1.rsplit('.');
        extensions.find(|extension| !extension.eq_ignore_ascii_case("gz")).and_then(Self::from_name)
    }

    fn of_content(text: &str) -> Self {
        match text.trim_start_matches('\u{feff}').split_whitespace().next() {
            Some(word) if word == "c" || word == "p" || word.parse::<i64>().is_ok() => Self::Cnf,
            _ => Self::Smt2,
        }
    }
}

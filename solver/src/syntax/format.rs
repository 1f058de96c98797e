//! The input formats, and how to tell them apart.

use serde::Serialize;

/// A language in which a problem can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// The modelling language.
    Fk,
    /// An SMT-LIB 2.6 script.
    Smt2,
    /// Clauses in the DIMACS form.
    Cnf,
    /// Hard and weighted soft clauses.
    Wcnf,
    /// Pseudo-Boolean constraints.
    Opb,
    /// A linear program in the CPLEX LP form.
    Lp,
    /// A linear program in the MPS form, fixed or free.
    Mps,
}

impl Format {
    /// Every one.
    pub const ALL: &[Self] = &[Self::Fk, Self::Smt2, Self::Cnf, Self::Wcnf, Self::Opb, Self::Lp, Self::Mps];

    /// Also its file extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fk => "fk",
            Self::Smt2 => "smt2",
            Self::Cnf => "cnf",
            Self::Wcnf => "wcnf",
            Self::Opb => "opb",
            Self::Lp => "lp",
            Self::Mps => "mps",
        }
    }

    /// In any letter case.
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
        let text = text.trim_start_matches('\u{feff}').trim_start();
        match text.chars().next() {
            Some(';') => Self::Smt2,
            Some('(') if opens_script(text) && !declares_variables(text) => Self::Smt2,
            _ if super::program::mps::recognises(text) => Self::Mps,
            _ if super::program::lp::recognises(text) && (text.starts_with('\\') || !declares_variables(text)) => {
                Self::Lp
            }
            _ if looks_like_weighted_clauses(text) => Self::Wcnf,
            _ if super::opb::recognises(text) && !declares_variables(text) => Self::Opb,
            _ if looks_like_clauses(text) => Self::Cnf,
            _ => Self::Fk,
        }
    }
}

/// Tells a command, even if it is misspelt, foreign or cut short by a pipe, from a formula such as `(p ∨ q) ∧ r`.
fn opens_script(text: &str) -> bool {
    let head = text[1..].trim_start();
    let rest = head.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '-');
    let (word, rest) = (&head[..head.len() - rest.len()], rest.trim_start());
    let commands = super::smtlib::COMMANDS.iter().copied().chain(["simplify", "display", "apply", "help"]);
    rest.is_empty()
        || head.starts_with([';', '|'])
        || word.find('-') >= Some(3)
        || word.len() > 3 && rest.starts_with([')', '"', ':'])
        || super::did_you_mean(word, commands).is_some()
        || text.contains("(check-sat")
}

/// A model may start with a bracket too, if its declarations come later.
fn declares_variables(text: &str) -> bool {
    let declares = |line: &str| matches!(line.split_once(super::SPACES), Some(("real" | "int" | "bool", _)));
    !text.contains("(declare-") && text.split(['\n', '\r']).any(declares)
}

/// Among the first lines of integers is the header or a hard clause.
fn looks_like_weighted_clauses(text: &str) -> bool {
    let is_integers = |line: &str| line.split_whitespace().all(|word| word.parse::<i128>().is_ok());
    let mut lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.starts_with('c'));
    lines.find(|line| !is_integers(line)).is_some_and(|line| match line.split_once(char::is_whitespace) {
        Some(("h", literals)) => is_integers(literals),
        Some(("p", rest)) => rest.trim_start().starts_with("wcnf"),
        _ => false,
    })
}

/// After the comments comes a header or a line of integers; `p => q` and `2 x <= 3` are neither.
fn looks_like_clauses(text: &str) -> bool {
    let mut lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('c'));
    lines.next().is_some_and(|line| {
        let mut words = line.split_whitespace();
        words.clone().all(|word| word.parse::<i64>().is_ok())
            || words.next() == Some("p") && words.next().is_some_and(|word| word.ends_with("cnf"))
    })
}

//! The tokens of CPLEX LP. No word is reserved: a keyword is one only at the start of a line.

use crate::syntax::program::sheet::Place;
use crate::syntax::{SPACES, span};
use crate::term::Op;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Minimize,
    Maximize,
    Rows,
    Bounds,
    Integers,
    Binaries,
    End,
    /// Says what it holds.
    Refused(&'static str),
}

/// A longer keyword comes before one that starts it.
pub const KEYWORDS: [(Section, &[&str]); 11] = [
    (Section::Minimize, &["Minimize", "minimise", "minimum", "min"]),
    (Section::Maximize, &["Maximize", "maximise", "maximum", "max"]),
    (Section::Rows, &["Subject To", "such that", "st", "s.t.", "st.", "lazy constraints", "user cuts"]),
    (Section::Bounds, &["Bounds", "bound"]),
    (Section::Refused("general constraints"), &["general constraints", "gencons"]),
    (Section::Integers, &["General", "generals", "gen", "integer", "integers", "int"]),
    (Section::Binaries, &["Binary", "binaries", "bin"]),
    (Section::Refused("semi-continuous variables"), &["semi-continuous", "semis", "semi"]),
    (Section::Refused("special ordered sets (SOS)"), &["sos"]),
    (Section::Refused("piecewise-linear functions"), &["pwlobj", "pwl"]),
    (Section::End, &["End"]),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Heading(Section),
    /// A name and its colon. The token's text is the name.
    Label,
    Name,
    Number,
    Sign,
    /// `Le`, `Ge` or `Eq`; `<` means `<=`.
    Relation(Op),
    Other,
    EndOfText,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub place: Place,
    pub starts_line: bool,
}

#[derive(Clone, Copy)]
pub struct Lexer<'a> {
    text: &'a str,
    at: usize,
    line: u32,
    has_started: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0, line: 1, has_started: false }
    }

    pub fn next(&mut self) -> Token<'a> {
        let (line_before, is_first) = (self.line, !std::mem::replace(&mut self.has_started, true));
        self.skip_blanks();
        let (start, rest, starts_line) = (self.at, &self.text[self.at..], is_first || self.line > line_before);
        let heading = if starts_line { heading(rest, is_first) } else { None };
        let (mut kind, mut length) = heading.unwrap_or_else(|| plain(rest));
        // A label may start with a digit.
        let word = if starts_line && kind == Kind::Number { name_length(rest) } else { length };
        let after = rest[word..].trim_start_matches(SPACES);
        self.at += length;
        if matches!(kind, Kind::Name | Kind::Number) && after.starts_with(':') {
            (kind, length, self.at) = (Kind::Label, word, self.text.len() - after.len() + 1);
        }
        Token { kind, text: &rest[..length], place: Place { span: span(start, self.at), line: self.line }, starts_line }
    }

    fn skip_blanks(&mut self) {
        loop {
            let rest = &self.text[self.at..];
            self.at += match rest.chars().next() {
                Some('\\') => rest.find(['\n', '\r']).unwrap_or(rest.len()),
                Some('\n' | '\r') => {
                    self.line += u32::from(!rest.starts_with("\r\n"));
                    1
                }
                Some(c) if c.is_whitespace() || c == '\u{feff}' => c.len_utf8(),
                _ => return,
            };
        }
    }
}

fn heading(rest: &str, is_first: bool) -> Option<(Kind, usize)> {
    let (section, after) = KEYWORDS.iter().find_map(|&(section, spellings)| {
        Some((section, spellings.iter().find_map(|keyword| after_keyword(rest, keyword))?))
    })?;
    let next = after.trim_start_matches(SPACES);
    let goes_on_as_name = next.starts_with([':', '<', '>', '=']) || after_keyword(next, "free").is_some();
    let is_heading = match section {
        Section::Minimize | Section::Maximize => is_first && !goes_on_as_name,
        Section::Rows => !goes_on_as_name,
        _ => !goes_on_as_name && !next.starts_with(['+', '-']),
    };
    is_heading.then_some((Kind::Heading(section), rest.len() - after.len()))
}

fn after_keyword<'a>(rest: &'a str, keyword: &str) -> Option<&'a str> {
    keyword.split(' ').try_fold(rest, |rest, word| {
        let (start, after) = rest.trim_start_matches(SPACES).split_at_checked(word.len())?;
        (start.eq_ignore_ascii_case(word) && !after.starts_with(continues_name)).then_some(after)
    })
}

fn plain(rest: &str) -> (Kind, usize) {
    match rest.as_bytes() {
        [] => (Kind::EndOfText, 0),
        [b'-', b'>', ..] => (Kind::Other, 2),
        [b'<', b'-', b'>', ..] => (Kind::Other, 3),
        [b'+' | b'-', ..] => (Kind::Sign, 1),
        [b'<', b'=', ..] | [b'=', b'<', ..] => (Kind::Relation(Op::Le), 2),
        [b'>', b'=', ..] | [b'=', b'>', ..] => (Kind::Relation(Op::Ge), 2),
        [b'=', b'=', ..] => (Kind::Relation(Op::Eq), 2),
        [b'<', ..] => (Kind::Relation(Op::Le), 1),
        [b'>', ..] => (Kind::Relation(Op::Ge), 1),
        [b'=', ..] => (Kind::Relation(Op::Eq), 1),
        bytes @ [b'0'..=b'9' | b'.', ..] => (Kind::Number, number_length(bytes)),
        _ if rest.starts_with(|c| continues_name(c) && !"[]/,;".contains(c)) => (Kind::Name, name_length(rest)),
        _ => (Kind::Other, rest.chars().next().map_or(0, char::len_utf8)),
    }
}

fn number_length(bytes: &[u8]) -> usize {
    let mantissa = bytes.iter().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).count();
    let digits = match bytes[mantissa..] {
        [b'e' | b'E', b'0'..=b'9', ..] => mantissa + 1,
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => mantissa + 2,
        _ => return mantissa,
    };
    digits + bytes[digits..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// Gurobi writes indices in square brackets, and those may be negative.
fn name_length(rest: &str) -> usize {
    let mut before = ' ';
    let mut in_brackets = false;
    let ends = |c: char| {
        let is_index_sign = c == '-' && in_brackets && matches!(before, '[' | ',');
        (in_brackets, before) = (c == '[' || in_brackets && c != ']', c);
        !continues_name(c) && !is_index_sign
    };
    rest.find(ends).unwrap_or(rest.len())
}

fn continues_name(c: char) -> bool {
    c.is_alphanumeric() || "!\"#$%&()/,.;?@_`'{}|~[]".contains(c)
}

pub fn is_keyword(word: &str) -> bool {
    let first_words = KEYWORDS.iter().flat_map(|(_, spellings)| *spellings).filter_map(|it| it.split(' ').next());
    first_words.chain(["free"]).any(|keyword| keyword.eq_ignore_ascii_case(word))
}

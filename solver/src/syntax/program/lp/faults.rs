//! The usual slips in an LP text, each with its cure.

use super::lexer::{KEYWORDS, Kind, Section, Token, is_keyword};
use crate::syntax::{Fault, Read, did_you_mean, quote};
use crate::term::Span;

const VARIABLES_GO_LEFT: &str = "the right-hand side is one number; move everything else to the left";

pub fn unexpected(found: Token, expected: &str) -> Fault {
    let span = found.place.span;
    let help = match (found.kind, found.text) {
        (Kind::Other, "[" | "^") => return Fault::unsupported(span, "quadratic terms"),
        (Kind::Other, "->" | "<->") => return Fault::unsupported(span, "indicator constraints"),
        (Kind::Name, "multi") => return Fault::unsupported(span, "several objectives in an LP file"),
        (Kind::EndOfText, _) => return Fault::new(span, format!("expected {expected}, found the end of the text")),
        (Kind::Other, "*") => {
            Some("a coefficient stands before its variable, as in `3 x`; variables cannot be multiplied".to_owned())
        }
        (Kind::Other, "/") => Some("this format has no fractions; write a decimal, or scale the row".to_owned()),
        (Kind::Other, "≤" | "≥" | "−") => Some("write `<=`, `>=` and `-`".to_owned()),
        (Kind::Other, ";" | ",") => Some("leave it out".to_owned()),
        (Kind::Label, word) if is_keyword(word) => Some(format!("leave out the colon after {}", quote(word))),
        (Kind::Label | Kind::Relation(_), _) if expected.contains("Subject To") => {
            Some("put the line `Subject To` before the constraints".to_owned())
        }
        (Kind::Name, word) if found.starts_line => nearest_heading(word),
        _ => None,
    };
    Fault::new(span, format!("expected {expected}, found {}", quote(found.text))).maybe_help(help)
}

/// What is missing from a line is missing at its `end`, not on the next line.
pub fn unexpected_after(found: Token, end: u32, expected: &str) -> Fault {
    let starts_anew = found.starts_line && matches!(found.kind, Kind::Label | Kind::Heading(_));
    match starts_anew || found.kind == Kind::EndOfText {
        true => Fault::new(Span { start: end, end }, format!("expected {expected} before the end of the line")),
        false => unexpected(found, expected),
    }
}

pub fn not_a_number(found: Token, end: u32) -> Fault {
    let fault = unexpected_after(found, end, "a number");
    if found.kind == Kind::Name { fault.help(VARIABLES_GO_LEFT) } else { fault }
}

pub fn after_right_side(found: Token) -> Fault {
    let fault = unexpected(found, "the end of the line");
    if found.kind == Kind::Other { fault } else { fault.help(VARIABLES_GO_LEFT) }
}

/// A misspelt heading looks like the `first` variable of a row.
pub fn no_relation(first: Token, found: Token, end: u32) -> Fault {
    match first.place.span.end == end && is_like_heading(first) {
        true => unexpected(first, "a constraint or a heading"),
        false => unexpected_after(found, end, "`+`, `-`, `<=`, `>=` or `=`"),
    }
}

pub fn in_bound(fault: Fault) -> Fault {
    fault.help("a bound reads `x <= 4`, `-1 <= x <= 4` or `x free`; anything longer belongs under `Subject To`")
}

/// `x/2` and `x;` are legal names, but would silently be other variables than were meant.
pub fn check_name(name: Token) -> Read<()> {
    let divides = name.text.rsplit_once('/').is_some_and(|(_, divisor)| divisor.parse::<u64>().is_ok());
    let help = match name.text.ends_with([',', ';']) {
        true => "leave out the last character",
        false if divides => "this format has no fractions; write a decimal before the variable, or scale the row",
        false => return Ok(()),
    };
    Err(Fault::new(name.place.span, format!("{} would be the name of a variable", quote(name.text))).help(help))
}

pub fn is_like_heading(word: Token) -> bool {
    word.kind == Kind::Name && nearest_heading(word.text).is_some()
}

fn nearest_heading(word: &str) -> Option<String> {
    let headings = KEYWORDS.iter().filter(|(section, _)| !matches!(section, Section::Refused(_)));
    did_you_mean(word, headings.map(|(_, spellings)| spellings[0]))
}

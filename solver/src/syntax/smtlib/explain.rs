//! The messages for faults in terms, each with its cure where one can be guessed.

use rustc_hash::FxHashSet;

use super::Parser;
use super::lexer::{Kind, Token};
use super::vocabulary::{COMMANDS, refused_feature};
use crate::number::NumberError;
use crate::syntax::{Fault, did_you_mean, quote};
use crate::term::{Mention, Op, Sort, Span, TermError, TermId};

const PREFIX_HELP: &str = "the operator comes first, as in `(+ x 1)`, and a name or a number alone takes no brackets";

impl Parser<'_> {
    fn quoted(&self, span: Span) -> String {
        quote(self.lexer.slice(span))
    }

    pub(super) fn undeclared(&self, token: Token) -> Fault {
        let name = self.lexer.name(token);
        let help = match name.strip_prefix('-') {
            Some(rest) if self.names.known().any(|known| known == rest) => Some(format!("write `(- {rest})`")),
            _ => did_you_mean(name, self.names.known()),
        };
        let declaration = quote(&format!("(declare-const {} Real)", self.lexer.slice(token.span)));
        Fault::new(token.span, format!("{} is not declared", quote(name)))
            .help(help.unwrap_or_else(|| format!("declare it first, as in {declaration}")))
    }

    pub(super) fn missing_arguments(&self, token: Token) -> Fault {
        Fault::new(token.span, format!("{} needs arguments", self.quoted(token.span))).help(PREFIX_HELP)
    }

    /// `token` follows a `(`.
    pub(super) fn not_an_operator(&self, token: Token) -> Fault {
        let word = self.lexer.slice(token.span);
        match token.kind {
            Kind::Symbol if !self.names.known().any(|known| known == self.lexer.name(token)) => {
                if COMMANDS.contains(&word) {
                    return self.lexer.unclosed_command();
                }
                if let Some(feature) = refused_feature(word) {
                    return Fault::unsupported(token.span, feature);
                }
                let usual = match word {
                    "at-most" => Some("((_ at-most 1) p q)"),
                    "at-least" => Some("((_ at-least 1) p q)"),
                    "==" | "<=>" | "<->" => Some("="),
                    "!=" | "<>" | "≠" => Some("distinct"),
                    "=<" | "≤" => Some("<="),
                    "≥" => Some(">="),
                    "&&" | "&" | "∧" => Some("and"),
                    "||" | "∨" => Some("or"),
                    "->" | "→" => Some("=>"),
                    "~" | "¬" => Some("not"),
                    _ => None,
                };
                let help = usual.map(|usual| format!("SMT-LIB writes it `{usual}`"));
                Fault::new(token.span, format!("the function {} is not declared", quote(word)))
                    .maybe_help(help.or_else(|| did_you_mean(word, self.names.known())))
            }
            Kind::Symbol | Kind::Number | Kind::Open => {
                Fault::new(token.span, format!("expected an operator, found {}", quote(word))).help(PREFIX_HELP)
            }
            _ => self.lexer.unexpected(token, "an operator"),
        }
    }

    /// Reads the name that follows `(_`.
    pub(super) fn unknown_index(&mut self) -> Fault {
        let token = self.lexer.next();
        match refused_feature(self.lexer.slice(token.span)) {
            Some(feature) => Fault::unsupported(token.span, feature),
            None => self.lexer.unexpected(token, "a known name after `_`"),
        }
    }

    pub(super) fn bad_number(&self, token: Token, error: NumberError) -> Fault {
        match error {
            NumberError::TooLong => Fault::new(token.span, error.to_string()),
            NumberError::Malformed => Fault::new(token.span, format!("{} is not a number", self.quoted(token.span)))
                .help("write a fraction as `(/ 1 2)`, and a product as `(* 2 x)`"),
        }
    }

    pub(super) fn wrong_sort(&self, given: Mention, expected: Sort) -> Fault {
        let describe = |sort| match sort {
            Sort::Bool => "a Boolean".to_owned(),
            Sort::Int => "an integer".to_owned(),
            Sort::Real if expected == Sort::Int => "a real".to_owned(),
            Sort::Real => "a number".to_owned(),
            _ => format!("of sort {}", quote(&self.terms.sorts.name(sort))),
        };
        let (text, found) = (self.quoted(given.span), describe(self.terms.sort(given.term)));
        Fault::new(given.span, format!("{text} is {found}, but should be {}", describe(expected)))
    }

    pub(super) fn bad_application(&self, error: TermError, head: Span, arguments: &[Mention], whole: Span) -> Fault {
        let head = self.quoted(head);
        match error {
            TermError::ArgumentCount { least, most } => {
                let (limit, plural) =
                    (if most.is_none() { "at least " } else { "" }, if least == 1 { "" } else { "s" });
                Fault::new(whole, format!("{head} takes {limit}{least} argument{plural}, not {}", arguments.len()))
            }
            TermError::ArgumentSort { position, expected } => self.wrong_sort(arguments[position], expected),
            TermError::NotAnArray => Fault::new(whole, format!("{head} needs an array")),
            TermError::NumberTooLarge => Fault::new(whole, "this number grows past the limit of a million digits"),
        }
    }

    pub(super) fn non_linear(&self, term: TermId, span: Span) -> Fault {
        let mut seen = FxHashSet::default();
        let culprit = self.terms.post_order_where(&[term], |term| !self.terms.is_linear(term) && seen.insert(term))[0];
        let divides_by_number = self.terms.as_number(self.terms.args(culprit)[1]).is_some();
        match self.terms.op(culprit) {
            Op::Mul => Fault::unsupported(span, "non-linear terms").help("all factors but one must be numbers"),
            _ if divides_by_number => Fault::new(span, "this divides by zero"),
            _ => Fault::unsupported(span, "non-linear terms").help("a divisor must be a number"),
        }
    }
}

//! The reader's place among the tokens, and the phrases that need no variables.

use super::faults;
use super::lexer::{Kind, Lexer, Token};
use crate::syntax::program::sheet::Place;
use crate::syntax::program::{Amount, decimal, is_infinity};
use crate::syntax::{Fault, Read};
use crate::term::{Op, Span};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    lexer: Lexer<'a>,
    pub token: Token<'a>,
    /// Of the token before.
    pub end: u32,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut lexer = Lexer::new(text);
        Self { token: lexer.next(), lexer, end: 0 }
    }

    pub fn advance(&mut self) -> Token<'a> {
        self.end = self.token.place.span.end;
        std::mem::replace(&mut self.token, self.lexer.next())
    }

    pub fn eat(&mut self, kind: Kind) -> Option<Token<'a>> {
        (self.token.kind == kind).then(|| self.advance())
    }

    pub fn since(&self, first: Token) -> Place {
        Place { span: Span { end: self.end, ..first.place.span }, ..first.place }
    }

    /// Whether the signs, if there are any, negate.
    pub fn signs(&mut self) -> Option<bool> {
        std::iter::from_fn(|| self.eat(Kind::Sign)).map(|sign| sign.text == "-").reduce(|left, right| left != right)
    }

    pub fn relation(&mut self) -> Option<Op> {
        let Kind::Relation(op) = self.token.kind else { return None };
        self.advance();
        Some(op)
    }

    pub fn amount(&mut self) -> Read<Amount> {
        let negative = self.signs() == Some(true);
        let amount = match self.token {
            Token { kind: Kind::Name, text, .. } if is_infinity(text) => Amount::infinite(negative),
            Token { kind: Kind::Number, text, place, .. } => {
                decimal(text, place.span).map(|size| Amount::of(if negative { -size } else { size }))?
            }
            other => return Err(faults::not_a_number(other, self.end)),
        };
        self.advance();
        Ok(amount)
    }

    /// Reads the `2 <=` of `2 <= x` if it is there, and turns it to `>= 2`.
    pub fn left_end(&mut self) -> Option<(Op, Amount)> {
        let mut ahead = *self;
        ahead.signs();
        if ahead.token.kind != Kind::Number && !is_infinity(ahead.token.text) {
            return None;
        }
        ahead = *self;
        let (amount, op) = (ahead.amount().ok()?, ahead.relation()?);
        *self = ahead;
        Some((
            if op == Op::Le {
                Op::Ge
            } else if op == Op::Ge {
                Op::Le
            } else {
                op
            },
            amount,
        ))
    }

    pub fn ends_statement(&self) -> bool {
        self.token.starts_line || matches!(self.token.kind, Kind::Label | Kind::EndOfText)
    }

    pub fn unexpected(&self, expected: &str) -> Fault {
        faults::unexpected_after(self.token, self.end, expected)
    }

    /// Skips to the next heading, or `by_line` to a line that does not go on with a sum.
    pub fn recover(&mut self, first: Token, by_line: bool) {
        loop {
            let Token { kind, starts_line, place, .. } = self.token;
            let is_fresh = by_line && starts_line && matches!(kind, Kind::Label | Kind::Name | Kind::Number);
            if matches!(kind, Kind::Heading(_) | Kind::EndOfText) || is_fresh && place != first.place {
                return;
            }
            self.advance();
        }
    }
}

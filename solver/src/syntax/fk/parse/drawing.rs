//! `draw box(x, y, width, height) label i color i if c`. None of its words is reserved.

use super::Parser;
use super::expression::Grip;
use crate::syntax::fk::ast::{Detail, DetailKind, Form, NodeId};
use crate::syntax::fk::characters::plain;
use crate::syntax::fk::token::{Bracket, Sign};
use crate::syntax::fk::{join, slice};
use crate::syntax::{Fault, Read, did_you_mean, quote};

const USAGE: &str = "write `draw box(x, y, width, height)`";

impl Parser<'_> {
    /// No constraint starts with two names.
    pub(super) fn starts_drawing(&self) -> bool {
        self.word(0) == "draw" && matches!(self.peek(1), Sign::Name(_))
    }

    pub(super) fn drawing(&mut self) -> Read<NodeId> {
        let start = self.advance();
        let mut children = self.shape()?;
        self.in_details = true;
        let details = self.details(&mut children);
        self.in_details = false;
        self.ast.details.push(details?);
        let shape = self.ast.add(Form::Draw(self.ast.details.len() - 1), join(start, self.last().span), &children);
        let filter = if self.eat(Sign::If) { Some((None, self.expression(Grip::Else)?)) } else { None };
        let mut clauses = if self.eat(Sign::For) { self.clauses()? } else { Vec::new() };
        clauses.extend(filter);
        let cure = did_you_mean(self.word(0), ["label", "color", "row"].into_iter());
        let cure =
            cure.as_deref().unwrap_or("write `draw box(x, y, w, h) label \"job\" i color i if c`, in this order");
        self.end("`label`, `color`, `row`, `if` or the end of the line", cure)?;
        Ok(self.repeat(&clauses, shape, None))
    }

    fn shape(&mut self) -> Read<Vec<NodeId>> {
        if self.word(0) != "box" {
            return Err(Fault::new(self.token().span, format!("{} is not a shape", quote(self.word(0)))).help(USAGE));
        }
        let start = self.advance();
        self.expect(Sign::Open(Bracket::Round), "`(`", USAGE)?;
        let mut measures = vec![self.expression(Grip::Else)?];
        while self.eat(Sign::Comma) {
            measures.push(self.expression(Grip::Else)?);
        }
        self.expect(Sign::Close(Bracket::Round), "a comma or `)`", USAGE)?;
        if measures.len() != 4 {
            let cause = format!("a box takes 4 numbers, not {}", measures.len());
            return Err(Fault::new(join(start, self.last().span), cause).help(USAGE));
        }
        Ok(measures)
    }

    /// Adds their terms to `children`.
    fn details(&mut self, children: &mut Vec<NodeId>) -> Read<Vec<Detail>> {
        let mut details: Vec<Detail> = Vec::new();
        loop {
            self.eat(Sign::Comma);
            let Some(kind) = DetailKind::named(self.word(0)) else { return Ok(details) };
            let span = self.advance();
            if details.iter().any(|earlier| earlier.kind == kind) {
                let cause = format!("this box has its {} already", quote(slice(self.text, span)));
                return Err(Fault::new(span, cause).help("keep one of the two"));
            }
            let words = if self.sign() == Sign::Quoted { Some(self.quoted_words(kind)?) } else { None };
            let ends = |sign| matches!(sign, Sign::End | Sign::If | Sign::For | Sign::Comma);
            let is_words_alone = words.is_some() && (ends(self.sign()) || self.starts_detail() && !ends(self.peek(1)));
            let operand = (!is_words_alone).then_some(children.len());
            if operand.is_some() {
                children.push(self.expression(Grip::Else)?);
            }
            details.push(Detail { kind, words: words.unwrap_or_default().into(), operand });
        }
    }

    /// Then `label 2 color 3` holds no product `2 color`.
    pub(super) fn starts_detail(&self) -> bool {
        self.in_details && DetailKind::named(self.word(0)).is_some()
    }

    fn quoted_words(&mut self, kind: DetailKind) -> Read<String> {
        let span = self.advance();
        if kind == DetailKind::Color {
            return Err(Fault::new(span, "a colour is chosen by a number")
                .help("write `color 1`, or `color i`: equal numbers get equal colours"));
        }
        let mut characters = slice(self.text, span).chars();
        if characters.next().map(plain) != characters.next_back().map(plain) {
            return Err(Fault::new(span, "this quotation mark is never closed").help("write `label \"job\" i`"));
        }
        Ok(characters.as_str().to_owned())
    }
}

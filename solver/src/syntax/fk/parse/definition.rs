//! Declarations of variables, constants and functions.

use super::Parser;
use super::expression::Grip;
use crate::syntax::Read;
use crate::syntax::fk::ast::{Definition, Form, Named, NodeId, Variables};
use crate::syntax::fk::join;
use crate::syntax::fk::token::{Bracket, Sign, Token};
use crate::term::{Op, Sort};

impl Parser<'_> {
    /// A bound covers every name since the bound before it.
    pub(super) fn variables(&mut self, sort: Sort) -> Read<()> {
        let mut start = self.advance();
        loop {
            let mut names = vec![self.shaped_name()?];
            while self.eat(Sign::Comma) {
                names.push(self.shaped_name()?);
            }
            let bounds = self.bounds()?;
            let (span, line) = (join(start, self.last().span), self.lines.line(self.text, start));
            self.ast.definitions.push(Definition::Variables(Variables { sort, names, bounds, span, line }));
            if !self.eat(Sign::Comma) {
                let cure = "put commas between names, and bounds last: `real x, y >= 0`";
                return self.end("a comma or a bound", cure);
            }
            start = self.token().span;
        }
    }

    /// Notes how many indices each list of variables takes, since subscripts may come before its declaration.
    pub(super) fn foresee_lists(&mut self) {
        for statement in self.tokens.split(|token| token.sign == Sign::End) {
            let [Token { sign: Sign::Sort(_), .. }, rest @ ..] = statement else { continue };
            let (mut depth, mut list) = (0, None);
            for token in rest {
                match (token.sign, depth, list) {
                    (Sign::Name(name), 0, _) => list = Some((name, 0)),
                    (Sign::Open(Bracket::Square), 0, Some((name, rank))) | (Sign::Comma, 1, Some((name, rank))) => {
                        list = Some((name, rank + 1));
                        self.ranks.insert(name.0, rank + 1);
                    }
                    (Sign::Relation(_) | Sign::In, 0, _) => list = None,
                    _ => {}
                }
                depth +=
                    i32::from(matches!(token.sign, Sign::Open(_))) - i32::from(matches!(token.sign, Sign::Close(_)));
            }
        }
    }

    fn shaped_name(&mut self) -> Read<(Named, Vec<NodeId>)> {
        let named = self.name("put the names first: `real x, y in 0..5`")?;
        let mut shape = Vec::new();
        while self.eat(Sign::Open(Bracket::Square)) {
            shape.push(self.expression(Grip::Range)?);
            while self.eat(Sign::Comma) {
                shape.push(self.expression(Grip::Range)?);
            }
            self.expect(Sign::Close(Bracket::Square), "`]`", "give each index a range: `real x[1..3, 1..n]`")?;
        }
        Ok((named, shape))
    }

    fn bounds(&mut self) -> Read<Vec<(Option<Op>, NodeId)>> {
        let mut bounds = Vec::new();
        loop {
            if let (Sign::Comma | Sign::Infix(Op::And), Sign::Relation(_)) = (self.sign(), self.peek(1)) {
                self.at += 1;
            }
            let relation = match self.sign() {
                Sign::Relation(op) => Some(op),
                Sign::In => None,
                _ => return Ok(bounds),
            };
            self.at += 1;
            bounds.push((relation, self.expression(Grip::Range)?));
        }
    }

    pub(super) fn params(&mut self) -> Read<()> {
        const CURE: &str = "write `param n = 5`, or `param cost = [9, 2, 7]`";
        self.at += 1;
        loop {
            let named = self.name(CURE)?;
            self.expect(Sign::Relation(Op::Eq), "`=`", CURE)?;
            let value = self.expression(Grip::Else)?;
            let first_item = |&node: &NodeId| self.ast.children(node).first().copied();
            let is_list = |&node: &NodeId| matches!(self.ast[node].form, Form::Fold(_));
            self.note_rank(named.name, std::iter::successors(Some(value), first_item).take_while(is_list).count());
            if self.sign() == Sign::Comma && !matches!(self.peek(1), Sign::Name(_)) {
                return self
                    .end("the end of the line", "put a list in brackets, `[1, 2]`, and write decimals as `1.5`");
            }
            self.ast.definitions.push(Definition::Param(named, value));
            if !self.eat(Sign::Comma) {
                return self.end_of_expression();
            }
        }
    }

    pub(super) fn function(&mut self) -> Read<()> {
        const CURE: &str = "write `function f(int, real): bool`";
        let sort = |parser: &mut Self| match parser.sign() {
            Sign::Sort(sort) => Ok((sort, parser.advance()).0),
            _ => Err(parser.expected("`real`, `int` or `bool`", CURE)),
        };
        self.at += 1;
        let named = self.name(CURE)?;
        self.expect(Sign::Open(Bracket::Round), "`(`", CURE)?;
        let mut parameters = vec![sort(self)?];
        while self.eat(Sign::Comma) {
            parameters.push(sort(self)?);
        }
        self.expect(Sign::Close(Bracket::Round), "`)`", CURE)?;
        if !self.eat(Sign::Infix(Op::Implies)) {
            self.expect(Sign::Colon, "`:`", CURE)?;
        }
        let result = sort(self)?;
        self.ast.definitions.push(Definition::Function(named, parameters, result));
        self.end("the end of the line", CURE)
    }
}

//! `axiom(int a, b): …`. Each variable is a loop with one turn, in which its name stands for a new variable.

use std::rc::Rc;

use super::Parser;
use crate::syntax::Read;
use crate::syntax::fk::ast::{Form, Heading, NodeId};
use crate::syntax::fk::join;
use crate::syntax::fk::token::{Bracket, Sign};
use crate::term::{Sort, Span};

impl Parser<'_> {
    pub(super) fn starts_axiom(&self) -> bool {
        self.word(0) == "axiom" && matches!((self.peek(1), self.peek(2)), (Sign::Open(Bracket::Round), Sign::Sort(_)))
    }

    pub(super) fn axiom(&mut self, start: Span, label: Option<Rc<str>>) -> Read<NodeId> {
        const CURE: &str = "write `axiom(int a, int b): a <= b => f(a) <= f(b)`";
        let heading = self.ast.headings.len();
        self.ast.headings.push(Heading { line: self.lines.line(self.text, start), label });
        self.at += 2;
        let (mut variables, mut sort) = (Vec::new(), Sort::Int);
        while variables.is_empty() || self.eat(Sign::Comma) {
            if let Sign::Sort(next) = self.sign() {
                sort = next;
                self.at += 1;
            }
            let named = self.name(CURE)?;
            variables.push((Some(named), self.ast.add(Form::Quantified(named.name, sort), named.span, &[])));
        }
        self.expect(Sign::Close(Bracket::Round), "`)`", CURE)?;
        self.expect(Sign::Colon, "`:`", CURE)?;
        let body = self.constraint()?;
        let axiom = self.ast.add(Form::Axiom(heading, variables.len()), join(start, self.ast[body].span), &[body]);
        let mut clauses = if self.eat(Sign::For) { self.clauses()? } else { Vec::new() };
        self.end_of_expression()?;
        clauses.append(&mut variables);
        Ok(self.repeat(&clauses, axiom, None))
    }
}

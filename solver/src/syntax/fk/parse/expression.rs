//! Expressions, by operator precedence, with stacks in place of recursion.

use super::Parser;
use super::brackets::Group;
use crate::syntax::fk::ast::{Fold, Form, NodeId};
use crate::syntax::fk::join;
use crate::syntax::fk::token::{Bracket, Sign};
use crate::syntax::{Fault, MAX_NESTING, Read};
use crate::term::{Op, Span};

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grip {
    Else,
    Iff,
    Implies,
    Or,
    Xor,
    And,
    Not,
    Relation,
    Range,
    Sum,
    Product,
    Sign,
    Power,
}

/// An operator that waits for its last operand. Its operands lie from `base` on.
pub struct Operator {
    form: Form,
    grip: Grip,
    start: Span,
    base: usize,
    relations: Vec<Op>,
    negated: bool,
}

pub enum Open {
    Operator(Operator),
    Group(Group),
    If(Span),
    Then(Span),
}

#[derive(Default)]
pub struct Stacks {
    pub open: Vec<Open>,
    pub operands: Vec<NodeId>,
    /// How many of the open things are not operators.
    pub enclosures: usize,
}

impl Stacks {
    pub fn enclose(&mut self, open: Open) {
        self.enclosures += 1;
        self.open.push(open);
    }

    /// Opens an operator of which `given` operands are read.
    fn wait(&mut self, form: Form, grip: Grip, start: Span, given: usize) {
        let base = self.operands.len() - given;
        self.open.push(Open::Operator(Operator { form, grip, start, base, relations: Vec::new(), negated: false }));
    }
}

impl Parser<'_> {
    /// Outside brackets, it ends before an operator that is looser than `loosest`.
    pub(super) fn expression(&mut self, loosest: Grip) -> Read<NodeId> {
        let mut stacks = Stacks::default();
        loop {
            if stacks.open.len() > MAX_NESTING {
                return Err(Fault::new(self.last().span, "this is nested more than 200,000 levels deep")
                    .help("name its parts with `param`"));
            }
            if self.operand(&mut stacks)? && !self.connect(&mut stacks, loosest)? {
                return Ok(stacks.operands[0]);
            }
        }
    }

    /// Reads an operand, or something that opens one. Says whether it is complete.
    fn operand(&mut self, stacks: &mut Stacks) -> Read<bool> {
        let (span, depth) = (self.token().span, stacks.operands.len());
        match self.sign() {
            Sign::Number(position) => stacks.operands.push(self.ast.add(Form::Number(position), span, &[])),
            Sign::Truth(value) => stacks.operands.push(self.ast.add(Form::Truth(value), span, &[])),
            Sign::Name(name) if self.peek(1) == Sign::Open(Bracket::Round) => self.open_call(name, stacks),
            Sign::Name(name) => stacks.operands.push(self.subscripted(name, span)),
            Sign::Quoted => stacks.operands.push(self.quoted_word()?),
            Sign::Open(bracket) => self.open_group(bracket, stacks),
            Sign::Close(_) if matches!(self.last().sign, Sign::Open(_) | Sign::Comma) && stacks.enclosures > 0 => {
                return self.close_group(stacks).map(|()| true);
            }
            Sign::Not => stacks.wait(Form::Apply(Op::Not), Grip::Not, span, 0),
            Sign::Infix(Op::Sub) => stacks.wait(Form::Apply(Op::Neg), Grip::Sign, span, 0),
            Sign::Infix(Op::Add) => {}
            Sign::If => stacks.enclose(Open::If(span)),
            _ => return Err(self.missing_operand()),
        }
        self.at += 1;
        Ok(stacks.operands.len() > depth)
    }

    /// Reads what follows an operand. Says whether another operand must come.
    fn connect(&mut self, stacks: &mut Stacks, loosest: Grip) -> Read<bool> {
        loop {
            if self.sign() == Sign::Open(Bracket::Square) && !self.ends_in_list(stacks) {
                self.open_index(stacks);
                return Ok(true);
            }
            if let Some(row) = stacks.operands.last_mut()
                && let Some(cell) = self.field(*row)
            {
                *row = cell;
                continue;
            }
            if let Sign::Superscript(exponent) = self.sign() {
                let (base, span) = (stacks.operands.len() - 1, self.advance());
                let children = [stacks.operands[base], self.ast.number(i64::from(exponent).into(), span)];
                stacks.operands[base] = self.ast.add(Form::Power, join(self.ast[children[0]].span, span), &children);
                continue;
            }
            if let Some((form, grip, length)) = self.infix().filter(|found| stacks.enclosures > 0 || found.1 >= loosest)
            {
                self.open_infix(form, grip, stacks)?;
                self.at += length;
                return Ok(true);
            }
            self.reduce(stacks, |_| true);
            match (stacks.open.last(), self.sign()) {
                (None, _) => return Ok(false),
                (Some(&Open::If(start)), Sign::Then) => {
                    stacks.open.pop();
                    stacks.open.push(Open::Then(start));
                }
                (Some(&Open::Then(start)), Sign::Else) => {
                    stacks.open.pop();
                    stacks.enclosures -= 1;
                    stacks.wait(Form::Apply(Op::Ite), Grip::Else, start, 2);
                }
                (Some(Open::If(_)), _) => {
                    return Err(self.expected("`then`", "write `if c then a else b`; between conditions, `c => a`"));
                }
                (Some(Open::Then(_)), _) => {
                    return Err(self.expected("`else`", "add `else` and the other case; between conditions, `c => a`"));
                }
                (_, Sign::Close(_)) => {
                    self.close_group(stacks)?;
                    continue;
                }
                _ => return self.continue_group(stacks).map(|()| true),
            }
            self.at += 1;
            return Ok(true);
        }
    }

    /// The operator that comes next, and how many tokens it takes: none in `2x`.
    fn infix(&self) -> Option<(Form, Grip, usize)> {
        let (form, grip) = match self.sign() {
            Sign::Iff => (Form::Apply(Op::Eq), Grip::Iff),
            Sign::Infix(op @ Op::Implies) => (Form::Apply(op), Grip::Implies),
            Sign::Infix(op @ Op::Or) => (Form::Apply(op), Grip::Or),
            Sign::Infix(op @ Op::Xor) => (Form::Apply(op), Grip::Xor),
            Sign::Infix(op @ Op::And) => (Form::Apply(op), Grip::And),
            Sign::Infix(op @ (Op::Add | Op::Sub)) => (Form::Apply(op), Grip::Sum),
            Sign::Infix(op) => (Form::Apply(op), Grip::Product),
            Sign::Relation(_) => (Form::Chain(0), Grip::Relation),
            Sign::In | Sign::NotIn => (Form::In, Grip::Relation),
            Sign::Not if self.peek(1) == Sign::In => return Some((Form::In, Grip::Relation, 2)),
            Sign::Range => (Form::Range, Grip::Range),
            Sign::Power => (Form::Power, Grip::Power),
            Sign::Name(_) if self.starts_union() => (Form::Union, Grip::Range),
            Sign::Name(_) if self.starts_detail() => return None,
            Sign::Name(_) | Sign::Open(Bracket::Round) if self.ends_in_factor() && self.preamble_length() == 0 => {
                return Some((Form::Apply(Op::Mul), Grip::Product, 0));
            }
            _ => return None,
        };
        Some((form, grip, 1))
    }

    /// Then a `[` shows a missing comma, and no index.
    fn ends_in_list(&self, stacks: &Stacks) -> bool {
        let is_list = |&last: &NodeId| self.ast[last].form == Form::Fold(Fold::List);
        self.last().span.end < self.token().span.start && stacks.operands.last().is_some_and(is_list)
    }

    fn ends_in_factor(&self) -> bool {
        let gap = &self.text[self.last().span.end as usize..self.token().span.start as usize];
        matches!(self.last().sign, Sign::Number(_) | Sign::Close(Bracket::Round)) && !gap.contains(['\n', '\r'])
    }

    fn open_infix(&mut self, form: Form, grip: Grip, stacks: &mut Stacks) -> Read<()> {
        let gathers = matches!(form, Form::Chain(_) | Form::Apply(Op::And | Op::Or | Op::Add | Op::Sub));
        let leans_right = matches!(grip, Grip::Implies | Grip::Power);
        let extends = |open: &Operator| gathers && open.form == form;
        self.reduce(stacks, |open| open.grip > grip || open.grip == grip && !leans_right && !extends(open));
        if !matches!(stacks.open.last(), Some(Open::Operator(open)) if extends(open)) {
            stacks.wait(form, grip, self.ast[stacks.operands[stacks.operands.len() - 1]].span, 1);
        }
        let Some(Open::Operator(open)) = stacks.open.last_mut() else { unreachable!("one was just opened") };
        match self.sign() {
            Sign::Relation(Op::Distinct) if open.relations.last() == Some(&Op::Distinct) => {
                return Err(Fault::new(self.token().span, "a chain of `!=` would only compare neighbours")
                    .help("write `distinct(x, y, z)`"));
            }
            Sign::Relation(relation) => open.relations.push(relation),
            Sign::Not | Sign::NotIn => open.negated = true,
            _ => {}
        }
        Ok(())
    }

    /// Gives the open operators their nodes, innermost first, for as long as they are `due`.
    fn reduce(&mut self, stacks: &mut Stacks, due: impl Fn(&Operator) -> bool) {
        while let Some(Open::Operator(open)) = stacks.open.pop_if(|open| matches!(open, Open::Operator(op) if due(op)))
        {
            let form = if open.relations.is_empty() { open.form } else { Form::Chain(self.ast.relations.len()) };
            self.ast.relations.extend(open.relations);
            let span = join(open.start, self.last().span);
            let node = self.ast.add(form, span, &stacks.operands[open.base..]);
            stacks.operands.truncate(open.base);
            stacks.operands.push(if open.negated { self.ast.add(Form::Apply(Op::Not), span, &[node]) } else { node });
        }
    }
}

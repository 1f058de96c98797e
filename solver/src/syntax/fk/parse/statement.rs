//! Constraints, objectives and the families that repeat them.

use std::rc::Rc;

use super::expression::Grip;
use super::{Clause, Parser};
use crate::number::Rational;
use crate::syntax::fk::ast::{Form, Heading, Named, NodeId};
use crate::syntax::fk::token::Sign;
use crate::syntax::fk::{join, slice};
use crate::syntax::{Fault, Read};
use crate::term::{Direction, Op, Span};

type Label = Option<Rc<str>>;

/// A `for` whose indented lines are still being read.
pub struct Family {
    /// None if its one statement stands on the same line.
    indent: Option<u32>,
    label: Label,
    pub clauses: Vec<Clause>,
    members: Vec<NodeId>,
}

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Read<()> {
        self.at += self.preamble_length();
        match self.sign() {
            Sign::End => return Ok(()),
            Sign::Sort(sort) => return self.variables(sort),
            Sign::Param => return self.params(),
            Sign::Function => return self.function(),
            _ if self.starts_table() => return self.table(),
            _ => self.refuse_foreign_statement()?,
        }
        let (mut label, mut indent) =
            (self.families.last().and_then(|family| family.label.clone()), self.token().indent);
        loop {
            let start = self.token().span;
            label = self.label().or(label);
            if !self.eat(Sign::For) {
                let member = if self.starts_drawing() { self.drawing()? } else { self.member(start, label)? };
                self.adopt(member);
                return Ok(());
            }
            let clauses = self.clauses()?;
            self.expect(Sign::Colon, "`:`", "put a colon before the constraint: `for i in 1..n: x[i] >= 0`")?;
            let block = (self.token().indent > indent).then_some(indent);
            indent = self.token().indent;
            self.families.push(Family { indent: block, label: label.clone(), clauses, members: Vec::new() });
        }
    }

    /// Ends the families to which a line with this indent does not belong.
    pub(super) fn close_families(&mut self, indent: u32) {
        let goes_on = |family: &Family| family.indent.is_some_and(|own| own < indent);
        // `for …: for …:` on one line lasts as long as the block below it.
        let lasting = self.families.iter().rposition(goes_on).map_or(0, |position| position + 1);
        while self.families.len() > lasting
            && let Some(Family { clauses, members, .. }) = self.families.pop()
        {
            let block = self.ast.add(Form::Block, Span::default(), &members);
            let family = self.repeat(&clauses, block, None);
            self.adopt(family);
        }
    }

    fn adopt(&mut self, statement: NodeId) {
        self.families.last_mut().map_or(&mut self.ast.statements, |family| &mut family.members).push(statement);
    }

    /// `subject to`, `such that` and `s.t.` say nothing.
    pub(super) fn preamble_length(&self) -> usize {
        let is = |ahead: usize, word: &str| self.word(ahead).eq_ignore_ascii_case(word);
        let length = match self.peek(1) {
            Sign::Dot if self.peek(3) != Sign::Dot && self.is_counter(0) => return 0,
            Sign::Dot if is(0, "s") && is(2, "t") => 3 + usize::from(self.peek(3) == Sign::Dot),
            _ if is(0, "subject") && is(1, "to") || is(0, "such") && is(1, "that") => 2,
            Sign::Name(_) | Sign::Number(_) if is(0, "st") || is(0, "where") => 1,
            _ => return 0,
        };
        length + usize::from(self.peek(length) == Sign::Colon)
    }

    fn label(&mut self) -> Label {
        let labelled = self.peek(1) == Sign::Colon && !self.word(0).is_empty() && self.direction().is_none();
        let label = labelled.then(|| Rc::from(self.word(0)))?;
        self.at += 2;
        Some(label)
    }

    pub(super) fn clauses(&mut self) -> Read<Vec<Clause>> {
        let mut clauses = Vec::new();
        loop {
            clauses.push((Some(self.loop_name()?), self.expression(Grip::Range)?));
            while self.eat(Sign::If) {
                clauses.push((None, self.expression(Grip::Else)?));
            }
            if !self.eat(Sign::Comma) && !self.eat(Sign::For) {
                return Ok(clauses);
            }
        }
    }

    /// `max 3x + y` is an objective, and `max(x, y) <= 3` a constraint.
    fn direction(&self) -> Option<Direction> {
        let direction = match (self.sign(), self.word(0)) {
            (Sign::Goal(direction), _) => return Some(direction),
            (_, "min" | "Min" | "MIN") => Direction::Minimize,
            (_, "max" | "Max" | "MAX") => Direction::Maximize,
            _ => return None,
        };
        let mut rest = self.tokens[self.at..].iter().map(|token| token.sign).take_while(|&sign| sign != Sign::End);
        let compares = rest.any(|sign| matches!(sign, Sign::Relation(_) | Sign::In | Sign::NotIn));
        let names_something = matches!(self.peek(1), Sign::Name(_) | Sign::Number(_) | Sign::Colon);
        (names_something || !compares).then_some(direction)
    }

    fn member(&mut self, start: Span, label: Label) -> Read<NodeId> {
        if self.starts_axiom() {
            return self.axiom(start, label);
        }
        let heading = self.ast.headings.len();
        self.ast.headings.push(Heading { line: self.lines.line(self.text, start), label });
        let (form, children) = if let Some(direction) = self.direction() {
            (Form::Goal(heading, direction), vec![self.objective(heading)?])
        } else if self.eat(Sign::Soft) {
            let weight = match self.sign() {
                Sign::Colon => self.ast.number(Rational::ONE, start),
                _ => self.expression(Grip::Else)?,
            };
            self.expect(Sign::Colon, "`:`", "put a weight and a colon first: `soft 3: x > 5`")?;
            (Form::Soft(heading), vec![weight, self.constraint()?])
        } else {
            (Form::Require(heading), vec![self.constraint()?])
        };
        let end = children.last().map_or(start, |&last| self.ast[last].span);
        let member = self.ast.add(form, join(start, end), &children);
        let repeats = !matches!(form, Form::Goal(..)) && self.eat(Sign::For);
        let clauses = if repeats { self.clauses()? } else { Vec::new() };
        self.end_of_expression()?;
        Ok(self.repeat(&clauses, member, None))
    }

    /// `maximize profit: 3x` and `maximize z = 3x` name it.
    fn objective(&mut self, heading: usize) -> Read<NodeId> {
        let keyword = self.advance();
        if !self.families.is_empty() {
            return Err(Fault::new(keyword, "an objective cannot stand inside `for`")
                .help("add up its parts: `minimize sum(x[i] for i in 1..n)`"));
        }
        self.eat(Sign::Colon);
        let mut equated = None;
        if let (Sign::Name(name), Sign::Colon | Sign::Relation(Op::Eq)) = (self.sign(), self.peek(1)) {
            self.ast.headings[heading].label = Some(self.word(0).into());
            equated = (self.peek(1) != Sign::Colon).then_some((name, self.token().span));
            self.at += 2;
        }
        let term = self.expression(Grip::Else)?;
        self.ast.equated.extend(equated.map(|(name, span)| Named { name, span }));
        // Constraints may follow on the same line.
        let comma = self.eat(Sign::Comma);
        if self.preamble_length() > 0 {
            self.at -= 1;
            self.tokens[self.at].sign = Sign::End;
        } else if comma && self.sign() != Sign::End {
            self.at -= 1;
        }
        Ok(term)
    }

    /// Slides list constraints with commas, and write `x, y >= 0` for two bounds.
    pub(super) fn constraint(&mut self) -> Read<NodeId> {
        let (mut parts, mut waiting) = (Vec::<NodeId>::new(), Vec::new());
        let start = self.token().span;
        loop {
            let part = self.expression(Grip::Else)?;
            let goes_on = self.sign() == Sign::Comma && !matches!(self.peek(1), Sign::End | Sign::For);
            if goes_on && self.is_bare(part) {
                waiting.push(part);
            } else {
                self.refuse_unclear_comma(parts.last().copied(), part, goes_on)?;
                self.share_bound(&mut waiting, part);
                parts.append(&mut waiting);
                parts.push(part);
            }
            let end = self.last().span;
            self.eat(Sign::Comma);
            if !goes_on {
                return Ok(match parts[..] {
                    [only] => only,
                    _ => self.ast.add(Form::Apply(Op::And), join(start, end), &parts),
                });
            }
        }
    }

    fn share_bound(&mut self, names: &mut [NodeId], part: NodeId) {
        let form = self.ast[part].form;
        if let (Form::Chain(_) | Form::In, &[first, bound]) = (form, self.ast.children(part))
            && self.is_bare(first)
        {
            names.iter_mut().for_each(|name| *name = self.ast.add(form, self.ast[*name].span, &[*name, bound]));
        }
    }

    fn refuse_unclear_comma(&self, before: Option<NodeId>, part: NodeId, goes_on: bool) -> Read<()> {
        let (comma, next) = (self.token().span, self.tokens.get(self.at + 1));
        let digits = |sign| matches!(sign, Sign::Number(_));
        if goes_on && digits(self.last().sign) && next.is_some_and(|n| digits(n.sign) && n.span.start == comma.end) {
            return Err(Fault::new(comma, "a number cannot contain a comma")
                .help("write decimals as `1.5`, and thousands as `1000`"));
        }
        let sides = |node| matches!(self.ast[node].form, Form::Chain(_)).then(|| self.ast.children(node));
        if let (Some(&[low, left]), Some(&[right, _])) = (before.and_then(sides), sides(part))
            && (self.is_bare(left) && self.is_bare(right) && !self.is_bare(low))
            && !slice(self.text, join(self.ast[left].span, self.ast[right].span)).contains(['\n', '\r'])
        {
            let span = join(self.ast[low].span, self.ast[part].span);
            return Err(Fault::new(span, "it is not clear which bounds hold for which name")
                .help("write `x, y in 0..5`, or one constraint a line"));
        }
        Ok(())
    }

    fn is_bare(&self, node: NodeId) -> bool {
        matches!(self.ast[node].form, Form::Name(_) | Form::Index | Form::Field(_))
    }

    fn refuse_foreign_statement(&self) -> Read<()> {
        let is_foreign = matches!(self.peek(1), Sign::Name(_) | Sign::Number(_)) && self.direction().is_none();
        if is_foreign && !self.starts_drawing() { self.misspelt_keyword(self.word(0)) } else { Ok(()) }
    }
}

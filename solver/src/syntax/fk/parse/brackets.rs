//! What stands in brackets: groups, lists, indices, calls and comprehensions.

use super::Parser;
use super::expression::{Open, Stacks};
use crate::number::Rational;
use crate::syntax::fk::ast::{Fold, Form, Named, NodeId};
use crate::syntax::fk::characters::subscript;
use crate::syntax::fk::token::{Bracket, Name, Sign};
use crate::syntax::fk::{join, slice};
use crate::syntax::{Fault, Read};
use crate::term::{Op, Span};

/// An open bracket. Its operands lie from `base` on.
pub struct Group {
    /// None if it only groups.
    form: Option<Form>,
    bracket: Bracket,
    start: Span,
    base: usize,
    /// For each operand after the body of a comprehension: the name that runs over it, or none for a filter.
    clauses: Vec<Option<Named>>,
}

impl Parser<'_> {
    fn open(&self, form: Option<Form>, bracket: Bracket, start: Span, given: usize, stacks: &mut Stacks) {
        let base = stacks.operands.len() - given;
        stacks.enclose(Open::Group(Group { form, bracket, start, base, clauses: Vec::new() }));
    }

    pub(super) fn open_group(&self, bracket: Bracket, stacks: &mut Stacks) {
        let fold = match bracket {
            Bracket::Round => None,
            Bracket::Square => Some(Fold::List),
            Bracket::Curly => Some(Fold::Set),
        };
        self.open(fold.map(Form::Fold), bracket, self.token().span, 0, stacks);
    }

    pub(super) fn open_call(&mut self, name: Name, stacks: &mut Stacks) {
        let form = match &self.ast.names[name] {
            "abs" => Form::Apply(Op::Abs),
            word => Fold::named(word).map_or(Form::Call(name), Form::Fold),
        };
        let start = self.advance();
        self.open(Some(form), Bracket::Round, start, 0, stacks);
    }

    pub(super) fn open_index(&mut self, stacks: &mut Stacks) {
        let start = self.ast[stacks.operands[stacks.operands.len() - 1]].span;
        self.open(Some(Form::Index), Bracket::Square, start, 1, stacks);
        self.at += 1;
    }

    /// Reads the comma, `for` or `if` that must follow an operand in brackets.
    pub(super) fn continue_group(&mut self, stacks: &mut Stacks) -> Read<()> {
        let Some(Open::Group(group)) = stacks.open.last_mut() else { unreachable!("a bracket is open") };
        let (repeats, count) = (!group.clauses.is_empty(), stacks.operands.len() - group.base);
        let may_repeat = matches!(group.form, Some(Form::Fold(_))) && (repeats || count == 1);
        let (sign, span) = (self.sign(), self.token().span);
        match sign {
            Sign::For if !may_repeat => {
                return Err(Fault::new(span, "nothing gathers the values of this `for`").help(
                    "put one term and its `for` inside `sum`, `count`, `all`, `any`, `min`, `max` or `distinct`",
                ));
            }
            Sign::Comma if !repeats => self.at += 1,
            Sign::For | Sign::Comma => {
                self.at += 1;
                group.clauses.push(Some(self.loop_name()?));
            }
            Sign::If if repeats => {
                self.at += 1;
                group.clauses.push(None);
            }
            _ => return Err(self.missing_operator(&format!("`{}`", group.bracket.closer()))),
        }
        Ok(())
    }

    pub(super) fn close_group(&mut self, stacks: &mut Stacks) -> Read<()> {
        let Some(Open::Group(group)) = stacks.open.pop() else { return Err(self.missing_operand()) };
        if self.sign() != Sign::Close(group.bracket) {
            let closer = format!("`{}`", group.bracket.closer());
            return Err(self.expected(&closer, &format!("close the bracket with {closer}")));
        }
        let end = self.advance();
        // `x[i][j]` is `x[i, j]`.
        if group.form == Some(Form::Index) && self.sign() == Sign::Open(Bracket::Square) {
            stacks.open.push(Open::Group(group));
            self.tokens[self.at].sign = Sign::Comma;
            return Ok(());
        }
        stacks.enclosures -= 1;
        let (span, operands) = (join(group.start, end), stacks.operands.split_off(group.base));
        stacks.operands.push(match (group.form, &operands[..]) {
            (None, &[only]) => {
                self.ast.respan(only, span);
                only
            }
            (None, []) => return Err(Fault::new(span, "these brackets are empty").help("put a term inside them")),
            (None, _) => self.ast.add(Form::Tuple, span, &operands),
            (Some(Form::Apply(Op::Abs)), [] | [_, _, ..]) => {
                return Err(Fault::new(span, "`abs` takes one term").help("write `abs(x - y)`"));
            }
            (Some(Form::Index), [_]) => return Err(Fault::new(span, "the index is missing").help("write `x[1]`")),
            (Some(form @ Form::Fold(fold)), &[body, ref over @ ..]) if !group.clauses.is_empty() => {
                let clauses: Vec<_> = group.clauses.into_iter().zip(over.iter().copied()).collect();
                let repeated = self.repeat(&clauses, body, Some(fold));
                self.ast.add(form, span, &[repeated])
            }
            (Some(form), _) => self.ast.add(form, span, &operands),
        });
        Ok(())
    }

    /// `x₁` is `x[1]` if `x` is a list, and otherwise the name `x1`.
    pub(super) fn subscripted(&mut self, name: Name, span: Span) -> NodeId {
        let count =
            slice(self.text, span).chars().rev().take_while(|&c| !c.is_ascii() && subscript(c).is_some()).count();
        let spelling = &self.ast.names[name];
        let (stem, low) = spelling.split_at(spelling.len() - count);
        let list = (count > 0).then(|| self.ast.names.find(stem)).flatten();
        let Some((list, &rank)) = list.and_then(|list| Some((list, self.ranks.get(&list.0)?))) else {
            return self.ast.add(Form::Name(name), span, &[]);
        };
        let indices = if rank == 1 { vec![low.to_owned()] } else { low.chars().map(String::from).collect() };
        let mut children = vec![self.ast.add(Form::Name(list), span, &[])];
        for index in indices {
            children.push(match Rational::from_decimal(&index) {
                Ok(number) => self.ast.number(number, span),
                Err(_) => {
                    let name = self.ast.names.intern(&index);
                    self.ast.add(Form::Name(name), span, &[])
                }
            });
        }
        self.ast.add(Form::Index, span, &children)
    }
}

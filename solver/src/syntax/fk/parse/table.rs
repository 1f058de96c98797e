//! `table`, and what stands in queries: quoted words, columns, `union` and `for (a, b) in`. No word is reserved.

use super::Parser;
use super::expression::Grip;
use crate::syntax::fk::ast::{Definition, Fold, Form, Named, NodeId, Rows, TableDefinition};
use crate::syntax::fk::characters::plain;
use crate::syntax::fk::token::{Bracket, Name, Sign};
use crate::syntax::fk::{join, slice};
use crate::syntax::{Fault, Read};
use crate::term::Op;

const USAGE: &str = "write `table pay(id, income) = [(1, 480), (2, 810)]`, or `table pay from \"pay.csv\"`";

impl Parser<'_> {
    /// No constraint starts with two names.
    pub(super) fn starts_table(&self) -> bool {
        self.word(0) == "table" && matches!(self.peek(1), Sign::Name(_))
    }

    pub(super) fn table(&mut self) -> Read<()> {
        self.at += 1;
        let named = self.name(USAGE)?;
        let columns = if self.eat(Sign::Open(Bracket::Round)) { self.bracketed_names(USAGE)? } else { Vec::new() };
        let rows = if self.word(0) == "from" {
            self.at += 1;
            if self.sign() != Sign::Quoted {
                return Err(self.expected("the name of a file in quotes", USAGE));
            }
            Rows::File(self.unquoted()?, self.advance())
        } else {
            self.expect(Sign::Relation(Op::Eq), "`=` or `from`", USAGE)?;
            Rows::Given(self.expression(Grip::Else)?)
        };
        self.end_of_expression()?;
        self.ast.definitions.push(Definition::Table(TableDefinition { named, columns, rows }));
        Ok(())
    }

    /// Reads `a, b)`.
    fn bracketed_names(&mut self, cure: &str) -> Read<Vec<Named>> {
        let mut names = vec![self.name(cure)?];
        while self.eat(Sign::Comma) {
            names.push(self.name(cure)?);
        }
        self.expect(Sign::Close(Bracket::Round), "a comma or `)`", cure).map(|()| names)
    }

    fn unquoted(&self) -> Read<String> {
        let span = self.token().span;
        let mut characters = slice(self.text, span).chars();
        if characters.next().map(plain) != characters.next_back().map(plain) {
            return Err(Fault::new(span, "this quotation mark is never closed").help("close it on the same line"));
        }
        Ok(characters.as_str().to_owned())
    }

    pub(super) fn quoted_word(&mut self) -> Read<NodeId> {
        let word = self.unquoted()?;
        self.ast.words.push(word);
        Ok(self.ast.add(Form::Word(self.ast.words.len() - 1), self.token().span, &[]))
    }

    /// Reads `.id`, if it follows `row` without a space.
    pub(super) fn field(&mut self, row: NodeId) -> Option<NodeId> {
        let (Sign::Name(_), Sign::Dot, Sign::Name(column)) = (self.last().sign, self.sign(), self.peek(1)) else {
            return None;
        };
        let [before, dot, after] = [self.at - 1, self.at, self.at + 1].map(|at| self.tokens[at].span);
        (before.end == dot.start && dot.end == after.start).then(|| {
            self.at += 2;
            self.ast.add(Form::Field(column), join(self.ast[row].span, after), &[row])
        })
    }

    pub(super) fn starts_union(&self) -> bool {
        self.word(0) == "union" && matches!(self.peek(1), Sign::Name(_) | Sign::Open(Bracket::Round))
    }

    /// Inside `for s in …`, `s.t` is a column, and not "subject to".
    pub(super) fn is_counter(&self, ahead: usize) -> bool {
        let mut counters = self.families.iter().flat_map(|family| &family.clauses).filter_map(|clause| clause.0);
        counters.any(|counter| self.peek(ahead) == Sign::Name(counter.name))
    }

    /// Reads the `(a, b)` of a loop, as one name that no text can spell.
    pub(super) fn pattern(&mut self) -> Read<Named> {
        let start = self.advance();
        let parts = self.bracketed_names("write `for (id, age) in staff`")?;
        let spellings: Vec<_> = parts.iter().map(|part| &self.ast.names[part.name]).collect();
        let spelling = format!("({})", spellings.join(", "));
        let name = self.ast.names.intern(&spelling);
        self.patterns.insert(name.0, parts);
        Ok(Named { name, span: join(start, self.last().span) })
    }

    /// If `row` is a pattern, each of its names runs over one cell around `body`.
    pub(super) fn unpacked(&mut self, Named { name: row, span }: Named, body: NodeId, fold: Option<Fold>) -> NodeId {
        let parts: Vec<Name> = self.patterns.get(&row.0).into_iter().flatten().map(|part| part.name).collect();
        parts.iter().enumerate().rfold(body, |body, (position, &part)| {
            let row = self.ast.add(Form::Name(row), span, &[]);
            let cell = self.ast.add(Form::Part(position as u32, parts.len() as u32), span, &[row]);
            let alone = self.ast.add(Form::Fold(Fold::List), span, &[cell]);
            self.ast.add(Form::Loop(part, fold), span, &[alone, body])
        })
    }
}

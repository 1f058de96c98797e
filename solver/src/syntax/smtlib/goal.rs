//! The commands that say what a good model is: objectives and soft constraints.

use super::command::unknown;
use super::lexer::{Kind, respell};
use super::{Command, Parser};
use crate::number::Rational;
use crate::syntax::{Fault, Read};
use crate::term::{Assertion, Direction, Mention, Objective, Op, Sort, TermId};

/// One `assert-soft`.
pub struct Soft {
    /// Its weight if it fails, else 0.
    pub penalty: TermId,
    /// The term is a variable that stands for the sum of the group's penalties, which only a check can know.
    pub group: Objective,
}

impl Parser<'_> {
    pub(super) fn objective(&mut self, direction: Direction) -> Read<Command> {
        let read = self.term_of_sort(Sort::Real)?;
        self.objective_attributes(read, respell(self.lexer.text, read.span), direction)
    }

    /// `minmax` and `maxmin` make the worst of several terms as good as can be.
    pub(super) fn worst_case(&mut self, direction: Direction) -> Read<Command> {
        let first = self.term_of_sort(Sort::Real)?;
        let mut cases = vec![first.term];
        while !self.lexer.at_close() && self.lexer.peek() != Kind::Keyword {
            cases.push(self.term_of_sort(Sort::Real)?.term);
        }
        let (op, word) = if direction == Direction::Minimize { (Op::Max, "max") } else { (Op::Min, "min") };
        let read = Mention { term: self.terms.make(op, &cases), span: self.lexer.since(first.span.start) };
        self.objective_attributes(read, format!("({word} {})", respell(self.lexer.text, read.span)), direction)
    }

    fn objective_attributes(&mut self, read: Mention, mut name: String, direction: Direction) -> Read<Command> {
        let (Mention { term, span }, mut range) = (read, Vec::new());
        let origin = self.origin(span);
        while let Some(keyword) = self.lexer.accept(Kind::Keyword) {
            // The end of the range that the search heads for belongs to it.
            let relation = match (self.lexer.slice(keyword.span), direction) {
                (":id", _) => {
                    name = respell(self.lexer.text, self.lexer.expect(Kind::Symbol, "a name")?.span);
                    continue;
                }
                (":lower", Direction::Minimize) => Op::Ge,
                (":lower", Direction::Maximize) => Op::Gt,
                (":upper", Direction::Minimize) => Op::Lt,
                (":upper", Direction::Maximize) => Op::Le,
                (other, _) => return Err(unknown(other, keyword.span, "attribute", &[":id", ":lower", ":upper"])),
            };
            let end = self.constant_number("a bound")?;
            let origin = self.origin(self.lexer.since(keyword.span.start));
            range.push(Assertion { term: self.terms.make(relation, &[term, end]), origin });
        }
        Ok(Command::Optimise(Objective { name, term, direction, origin }, range))
    }

    pub(super) fn soft(&mut self) -> Read<Command> {
        let wish = self.term_of_sort(Sort::Bool)?;
        let (origin, mut weight, mut id) = (self.origin(wish.span), self.terms.number(Rational::ONE), None);
        while let Some(keyword) = self.lexer.accept(Kind::Keyword) {
            match self.lexer.slice(keyword.span) {
                ":weight" | ":dweight" => weight = self.constant_number("a weight")?,
                ":id" => id = Some(self.lexer.expect(Kind::Symbol, "a name")?),
                other => return Err(unknown(other, keyword.span, "attribute", &[":id", ":weight"])),
            }
        }
        let name = id.map_or("soft", |id| self.lexer.slice(id.span)).to_owned();
        // No name can contain a bar, so no term can mention the group that has no id.
        let key = self.names.intern(id.map_or("|", |id| self.lexer.name(id)));
        let term = self.names.group(key).unwrap_or_else(|| {
            let variable = self.terms.new_variable(name.clone(), Sort::Real);
            self.names.add_group(key, variable);
            variable
        });
        let free = self.terms.number(Rational::ZERO);
        let penalty = self.terms.make(Op::Ite, &[wish.term, free, weight]);
        Ok(Command::Soft(Soft { penalty, group: Objective { name, term, direction: Direction::Minimize, origin } }))
    }

    /// The position of an objective; a negative one counts from the end.
    pub(super) fn objective_position(&mut self) -> Read<i64> {
        let read = self.term()?;
        let position = self.terms.as_number(read.term).and_then(Rational::to_i64);
        position.ok_or_else(|| Fault::new(read.span, "expected the position of an objective, counted from 0"))
    }

    fn constant_number(&mut self, what: &str) -> Read<TermId> {
        let read = self.term()?;
        match self.terms.as_number(read.term) {
            Some(_) => Ok(read.term),
            None => Err(Fault::new(read.span, format!("{what} must be a constant number"))),
        }
    }
}

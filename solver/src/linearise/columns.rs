//! New columns: the user's variables, and helpers with a name and a meaning.

use super::sum::{Literal, Sides, between};
use super::{Lineariser, Task, Tie};
use crate::lp::{Column, Interval};
use crate::number::Rational;
use crate::term::{Op, Sort, SymbolId, TermId};

#[derive(Clone, Copy)]
pub enum Meaning {
    /// The value of a term; for a condition, 1 or 0.
    Value(TermId),
    /// 1 for one disjunct, which must then have this truth value.
    Picks(TermId, bool),
    /// 1 for one argument that a minimum, maximum or absolute value equals.
    Attains { whole: TermId, part: TermId },
    /// 1 if an if-then-else takes its last branch.
    Otherwise(TermId),
    /// The column's value if the guard holds, and else 0.
    Copy(usize, Literal),
}

impl Lineariser<'_> {
    pub(super) fn name(&self, column: usize) -> &str {
        &self.terms.symbol(self.program.columns[column].symbol).name
    }

    pub(super) fn variable(&mut self, symbol: SymbolId, term: TermId) {
        self.names.insert(self.terms.symbol(symbol).name.clone());
        let column = self.column(symbol, self.terms.sort(term), None);
        self.ties.insert(term, Tie { column, wanted: Sides::BOTH, done: Sides::BOTH });
    }

    fn column(&mut self, symbol: SymbolId, sort: Sort, helper: Option<Meaning>) -> usize {
        let range =
            if sort == Sort::Bool { between(Some(Rational::ZERO), Some(Rational::ONE)) } else { Interval::default() };
        self.program.columns.push(Column { symbol, range, cost: Rational::ZERO, is_integer: sort != Sort::Real });
        self.helpers.push(helper);
        self.program.columns.len() - 1
    }

    /// A helper of sort `Bool` is an integer from 0 to 1.
    pub(super) fn helper(&mut self, mut name: String, sort: Sort, meaning: Meaning) -> usize {
        while !self.names.insert(name.clone()) {
            name = with_suffix(&name, "_");
        }
        let symbol = self.terms.declare(name, Vec::new(), if sort == Sort::Bool { Sort::Int } else { sort });
        self.column(symbol, sort, Some(meaning))
    }

    /// `b1`, `b2`, and so on, past the user's own names.
    pub(super) fn numbered(&mut self, stem: &'static str) -> String {
        let count = self.stems.entry(stem).or_insert(0);
        loop {
            *count += 1;
            let name = format!("{stem}{count}");
            if !self.names.contains(&name) {
                return name;
            }
        }
    }

    pub(super) fn binary(&mut self, meaning: Meaning) -> Literal {
        let name = self.numbered("b");
        Literal::Column(self.helper(name, Sort::Bool, meaning), true)
    }

    /// The column that stands in for a term from these sides.
    pub(super) fn stand_in(&mut self, term: TermId, sides: Sides) -> usize {
        let mut tie = self.ties.get(term).copied().unwrap_or_else(|| {
            let name = self.numbered(match self.terms.op(term) {
                _ if self.terms.sort(term) == Sort::Bool => "b",
                Op::Abs => "abs",
                Op::Min => "min",
                Op::Max => "max",
                Op::Mod => "mod",
                Op::IntDiv | Op::ToInt => "floor",
                _ => "value",
            });
            let column = self.helper(name, self.terms.sort(term), Meaning::Value(term));
            Tie { column, wanted: Sides::default(), done: Sides::default() }
        });
        let wanted = Sides { over: tie.wanted.over || sides.over, under: tie.wanted.under || sides.under };
        if std::mem::replace(&mut tie.wanted, wanted) != wanted {
            self.tasks.push_back(Task::Define(term));
        }
        self.ties.insert(term, tie);
        tie.column
    }

    pub(super) fn define(&mut self, term: TermId) {
        let Tie { column, wanted, done } = self.ties[term];
        let sides = Sides { over: wanted.over && !done.over, under: wanted.under && !done.under };
        self.ties.insert(term, Tie { column, wanted, done: wanted });
        match self.terms.sort(term) {
            _ if wanted == done => {}
            Sort::Bool => self.define_condition(term, column, sides),
            _ => self.define_amount(term, column, sides),
        }
    }
}

/// Indices stay at the end: `x_b1[2]`.
pub fn with_suffix(name: &str, suffix: &str) -> String {
    let (stem, indices) = name.split_at(name.find('[').unwrap_or(name.len()));
    format!("{stem}{suffix}{indices}")
}

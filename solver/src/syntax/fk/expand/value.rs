//! What an expression stands for. Constants stay out of the term table until they meet a variable.

use std::rc::Rc;

use super::Expander;
use super::tables::Row;
use crate::number::Rational;
use crate::syntax::Read;
use crate::term::{Op, Sort, Span, SymbolId, TermId};

#[derive(Clone)]
pub enum Value {
    Number(Rational),
    Term(TermId),
    /// A position among the lists, which lie side by side so that dropping them does not recurse.
    List(usize),
    /// Both ends are numbers or terms.
    Range(Rc<[Value; 2]>),
    Function(SymbolId),
    /// A position among the tables.
    Table(usize),
    Row(Rc<Row>),
    /// Hidden by a fault that is already reported, or not worked out. Whatever uses it is unknown too.
    Unknown,
}

/// A value, and the text that it comes from.
pub type Operand = (Value, Span);

pub struct List {
    /// The index of its first item.
    pub first: i64,
    pub items: Vec<Value>,
    pub is_set: bool,
}

impl List {
    pub fn last(&self) -> i64 {
        self.first + self.items.len() as i64 - 1
    }
}

impl Expander<'_> {
    pub(super) fn new_list(&mut self, first: i64, items: Vec<Value>, is_set: bool) -> Value {
        self.lists.push(List { first, items, is_set });
        Value::List(self.lists.len() - 1)
    }

    pub(super) fn value_of(&self, term: TermId) -> Value {
        let number = self.terms.as_number(term).filter(|_| self.terms.as_word(term).is_none());
        number.map_or(Value::Term(term), |number| Value::Number(number.clone()))
    }

    pub(super) fn as_condition(&self, value: &Value) -> Option<TermId> {
        match *value {
            Value::Term(term) if self.terms.sort(term) == Sort::Bool => Some(term),
            _ => None,
        }
    }

    pub(super) fn condition(&self, operand: &Operand) -> Read<TermId> {
        self.as_condition(&operand.0).ok_or_else(|| self.misfit(operand, "a condition"))
    }

    /// A number or a condition, as it is.
    pub(super) fn scalar(&mut self, operand: &Operand) -> Read<TermId> {
        match &operand.0 {
            Value::Number(number) => Ok(self.terms.number(number.clone())),
            Value::Term(term) => Ok(*term),
            _ => Err(self.misfit(operand, "a single value")),
        }
    }

    /// A condition counts as 1 if it holds, and as 0 if not.
    pub(super) fn amount(&mut self, operand: &Operand) -> Read<TermId> {
        if self.is_word(&operand.0) {
            return Err(self.misfit(operand, "a number"));
        }
        let term = self.scalar(operand)?;
        if self.terms.sort(term) != Sort::Bool {
            return Ok(term);
        }
        let one = self.terms.number(Rational::ONE);
        Ok(self.only_if(term, one))
    }

    pub(super) fn amounts(&mut self, operands: &[Operand]) -> Read<Vec<TermId>> {
        operands.iter().map(|operand| self.amount(operand)).collect()
    }

    /// Conditions if all are, and otherwise numbers or words.
    pub(super) fn alike(&mut self, operands: &[Operand]) -> Read<Vec<TermId>> {
        let conditions: Option<Vec<_>> = operands.iter().map(|(value, _)| self.as_condition(value)).collect();
        conditions.map_or_else(|| self.comparables(&Vec::from_iter(operands)), Ok)
    }

    /// A constant that can count a loop or index a list.
    pub(super) fn whole(&self, value: &Value, span: Span) -> Read<i64> {
        const LARGEST: u64 = 1 << 61;
        match value {
            Value::Number(number) => number.to_i64().filter(|whole| whole.unsigned_abs() < LARGEST),
            _ => None,
        }
        .ok_or_else(|| self.not_whole(value, span))
    }

    pub(super) fn choose(&mut self, condition: TermId, then: TermId, otherwise: TermId) -> TermId {
        match condition {
            TermId::TRUE => then,
            TermId::FALSE => otherwise,
            _ => self.terms.make(Op::Ite, &[condition, then, otherwise]),
        }
    }

    pub(super) fn only_if(&mut self, condition: TermId, amount: TermId) -> TermId {
        let zero = self.terms.number(Rational::ZERO);
        self.choose(condition, amount, zero)
    }
}

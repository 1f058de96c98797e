//! Connectives, comparisons and membership.

use std::rc::Rc;

use super::Expander;
use super::value::{Operand, Value};
use crate::syntax::fk::join;
use crate::syntax::{Fault, Read};
use crate::term::{Op, Sort, TermId, Terms};

impl Expander<'_> {
    pub(super) fn logic(&mut self, op: Op, operands: &[Operand]) -> Read<TermId> {
        if let (Op::Implies, [left, right]) = (op, operands)
            && operands.iter().all(|(value, _)| self.as_condition(value).is_none())
        {
            return Err(Fault::new(join(left.1, right.1), "`=>` means “implies”, and joins two conditions")
                .help("for “at least”, write `>=`"));
        }
        let conditions = operands.iter().map(|operand| self.condition(operand)).collect::<Read<_>>()?;
        Ok(self.connect(op, conditions))
    }

    /// Constant conditions are worked out, so that filters and loops can use the result.
    pub(super) fn connect(&mut self, op: Op, mut conditions: Vec<TermId>) -> TermId {
        match (op, &conditions[..]) {
            (Op::Not, &[only]) | (Op::Implies, &[only, TermId::FALSE]) => self.terms.not(only),
            (Op::Xor, &[TermId::TRUE, other] | &[other, TermId::TRUE]) => self.terms.not(other),
            (Op::Eq, &[TermId::FALSE, other] | &[other, TermId::FALSE]) => self.terms.not(other),
            (Op::Xor, &[TermId::FALSE, other] | &[other, TermId::FALSE]) => other,
            (Op::Eq | Op::Implies, &[TermId::TRUE, other]) | (Op::Eq, &[other, TermId::TRUE]) => other,
            (Op::And | Op::Or, _) => {
                let decisive = Terms::boolean(op == Op::Or);
                if conditions.contains(&decisive) {
                    return decisive;
                }
                conditions.retain(|&condition| condition > TermId::FALSE);
                self.terms.make(op, &conditions)
            }
            _ => self.terms.make(op, &conditions),
        }
    }

    pub(super) fn conditional(&mut self, operands: &[Operand]) -> Read<Value> {
        let (condition, cases) = (self.condition(&operands[0])?, &operands[1..]);
        if self.as_condition(&cases[0].0).is_some() != self.as_condition(&cases[1].0).is_some() {
            return Err(Fault::new(
                join(cases[0].1, cases[1].1),
                "one case of this `if` is a condition, and the other is not",
            )
            .help("`else` reaches as far right as it can, so use brackets: `(if c then a else b) <= 5`"));
        }
        let cases = self.alike(cases)?;
        Ok(Value::Term(self.choose(condition, cases[0], cases[1])))
    }

    pub(super) fn chain(&mut self, relations: &[Op], operands: &[Operand]) -> Read<TermId> {
        if let [left, right] = operands {
            return self.compare(relations[0], left, right);
        }
        let mut links = Vec::new();
        for (pair, &op) in operands.windows(2).zip(relations) {
            let span = join(pair[0].1, pair[1].1);
            if op == Op::Eq && self.as_condition(&pair[0].0).is_some() != self.as_condition(&pair[1].0).is_some() {
                return Err(Fault::new(span, "this chain equates a condition and a number")
                    .help("join two conditions with `<=>`, as in `p <=> x < 3`"));
            }
            let link = self.compare(op, &pair[0], &pair[1])?;
            self.mention(&Value::Term(link), span);
            links.push(link);
        }
        Ok(self.connect(Op::And, links))
    }

    pub(super) fn compare(&mut self, op: Op, left: &Operand, right: &Operand) -> Read<TermId> {
        if let (Value::Number(left), Value::Number(right)) = (&left.0, &right.0) {
            let order = left.cmp(right);
            return Ok(Terms::boolean(match op {
                Op::Eq => order.is_eq(),
                Op::Le => order.is_le(),
                Op::Lt => order.is_lt(),
                Op::Ge => order.is_ge(),
                Op::Gt => order.is_gt(),
                _ => order.is_ne(),
            }));
        }
        if let (Op::Eq | Op::Distinct, Some(left), Some(right)) =
            (op, self.as_condition(&left.0), self.as_condition(&right.0))
        {
            return Ok(self.connect(if op == Op::Eq { op } else { Op::Xor }, vec![left, right]));
        }
        if !matches!(op, Op::Eq | Op::Distinct) {
            let sides = [self.amount(left)?, self.amount(right)?];
            return Ok(self.terms.make(op, &sides));
        }
        if matches!((&left.0, &right.0), (Value::Row(_), _) | (_, Value::Row(_))) {
            return self.compare_rows(op, left, right);
        }
        let sides = self.comparables(&[left, right])?;
        if self.is_word(&left.0) && self.is_word(&right.0) {
            return Ok(Terms::boolean((sides[0] == sides[1]) == (op == Op::Eq)));
        }
        Ok(self.terms.make(op, &sides))
    }

    pub(super) fn range(&mut self, low: &Operand, high: &Operand) -> Read<Value> {
        let mut end = |end: &Operand| match end.0 {
            Value::Number(_) => Ok(end.0.clone()),
            _ => self.amount(end).map(|term| self.value_of(term)),
        };
        Ok(Value::Range(Rc::new([end(low)?, end(high)?])))
    }

    pub(super) fn membership(&mut self, member: &Operand, (within, span): &Operand) -> Read<TermId> {
        match *within {
            Value::Range(ref ends) => {
                let low = self.compare(Op::Ge, member, &(ends[0].clone(), *span))?;
                let high = self.compare(Op::Le, member, &(ends[1].clone(), *span))?;
                [low, high].into_iter().for_each(|side| self.mention(&Value::Term(side), *span));
                Ok(self.connect(Op::And, vec![low, high]))
            }
            Value::Table(table) => self.member_of(member, table),
            Value::List(list) => {
                let (items, is_set) = (self.lists[list].items.clone(), self.lists[list].is_set);
                let is_variable = matches!(member.0, Value::Term(term) if self.terms.sort(term) != Sort::Bool);
                let is_variable = is_variable && !items.iter().any(|item| self.is_word(item));
                if is_variable && items.len() == 2 && !is_set {
                    return Err(Fault::new(
                        *span,
                        format!("{} could be an interval or two values", self.quoted(*span)),
                    )
                    .help("write `0..5` for an interval, and `{0, 5}` for two values"));
                }
                self.spend(items.len() as u64, *span)?;
                let cases =
                    items.into_iter().map(|item| self.compare(Op::Eq, member, &(item, *span))).collect::<Read<_>>()?;
                Ok(self.connect(Op::Or, cases))
            }
            _ => Err(self.misfit(&(within.clone(), *span), "a range")),
        }
    }
}

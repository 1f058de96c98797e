//! Turns a comparison of an `ite` over numbers into a formula about its conditions.
//!
//! Such terms model program counters and enumerations. After lifting, arithmetic never sees them.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::simplify::{both, choice, comparison_holds, junction};
use crate::number::Rational;
use crate::order::Arrange;
use crate::term::{Op, TermId, TermMap, Terms};

/// An `ite` with more values than this is left to arithmetic.
const MOST_VALUES: usize = 1024;
/// Lifting can square the size of a formula, so it stops after this many steps.
const BUDGET: usize = 2_000_000;

#[derive(Default)]
pub struct Lifter {
    /// For a number, or an `ite` over numbers alone: the values that it can take, in order.
    values: TermMap<Rc<[Rational]>>,
    lifted: FxHashMap<(Op, TermId, TermId), TermId>,
    spent: usize,
}

impl Lifter {
    /// Must see each term after its arguments.
    pub fn lift(&mut self, term: TermId, terms: &mut Terms) -> TermId {
        match (terms.op(term), terms.args(term)) {
            _ if self.spent > BUDGET => {}
            (Op::Number(_), _) => _ = self.values.insert(term, terms.as_number(term).cloned().into_iter().collect()),
            (Op::Ite, &[_, then, otherwise]) => self.note_values(term, then, otherwise),
            (op @ (Op::Eq | Op::Le | Op::Lt | Op::Ge | Op::Gt), &[left, right])
                if self.values.get(left).is_some() && self.values.get(right).is_some() =>
            {
                return match (terms.as_number(left), terms.as_number(right)) {
                    (_, Some(_)) => self.against_number(op, left, right, terms),
                    (Some(_), _) => self.against_number(mirrored(op), right, left, terms),
                    _ if op == Op::Eq => self.share_a_value(left, right, terms),
                    _ => term,
                };
            }
            _ => {}
        }
        term
    }

    fn note_values(&mut self, term: TermId, then: TermId, otherwise: TermId) {
        let (Some(first), Some(second)) = (self.values.get(then), self.values.get(otherwise)) else { return };
        let (few, many) = if first.len() < second.len() { (first, second) } else { (second, first) };
        let mut values = Rc::clone(many);
        self.spent += 1 + few.len() / 8;
        if few.iter().any(|value| many.binary_search(value).is_err()) {
            let mut all = [&few[..], &many[..]].concat();
            all.arrange();
            all.dedup();
            self.spent += all.len() / 4;
            values = all.into();
        }
        if values.len() <= MOST_VALUES {
            self.values.insert(term, values);
        }
    }

    fn against_number(&mut self, op: Op, root: TermId, number: TermId, terms: &mut Terms) -> TermId {
        let mut open = vec![root];
        while let Some(&term) = open.last() {
            if self.known(op, term, number, terms).is_some() {
                open.pop();
                continue;
            }
            let &[condition, then, otherwise] = terms.args(term) else { unreachable!("numbers are known") };
            match [then, otherwise].map(|branch| self.known(op, branch, number, terms)) {
                [Some(then), Some(otherwise)] => {
                    self.spent += 1;
                    self.lifted.insert((op, term, number), choice(condition, then, otherwise, terms));
                }
                _ => open.extend([then, otherwise]),
            }
        }
        self.known(op, root, number, terms).unwrap_or(root)
    }

    /// The formula for a comparison, if its values settle it or it has been lifted before.
    fn known(&self, op: Op, term: TermId, number: TermId, terms: &Terms) -> Option<TermId> {
        let (values, bound) = (&self.values[term], terms.as_number(number)?);
        let [lowest, highest] =
            [&values[0], &values[values.len() - 1]].map(|value| comparison_holds(op, value.cmp(bound)));
        let is_settled =
            if op == Op::Eq { values.len() == 1 || values.binary_search(bound).is_err() } else { lowest == highest };
        if is_settled { Some(Terms::boolean(lowest)) } else { self.lifted.get(&(op, term, number)).copied() }
    }

    fn share_a_value(&mut self, left: TermId, right: TermId, terms: &mut Terms) -> TermId {
        let (ours, theirs) = (Rc::clone(&self.values[left]), Rc::clone(&self.values[right]));
        let mut cases = Vec::new();
        for value in ours.iter().filter(|value| theirs.binary_search(value).is_ok()) {
            let number = terms.number(value.clone());
            let [left, right] = [left, right].map(|side| self.against_number(Op::Eq, side, number, terms));
            cases.push(both(left, right, terms));
        }
        junction(Op::Or, &mut cases, terms)
    }
}

fn mirrored(op: Op) -> Op {
    match op {
        Op::Le => Op::Ge,
        Op::Lt => Op::Gt,
        Op::Ge => Op::Le,
        Op::Gt => Op::Lt,
        _ => op,
    }
}

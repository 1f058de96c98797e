//! The clauses that say what each operator means. They hold in every model.

use super::Checker;
use super::atoms::Lit;
use crate::number::Rational;
use crate::term::{Op, Sort, TermId};

impl Checker<'_> {
    pub(super) fn define(&mut self, term: TermId) {
        if !self.defined.insert(term) {
            return;
        }
        let args = self.terms.args(term).to_vec();
        match self.terms.sort(term) {
            Sort::Bool => self.define_formula(term, &args),
            Sort::Int | Sort::Real => self.define_amount(term, &args),
            Sort::Declared(_) | Sort::Array(_) => {}
        }
    }

    fn define_formula(&mut self, term: TermId, args: &[TermId]) {
        let whole = self.lit(term);
        match (self.terms.op(term), args) {
            (Op::And, _) => {
                let parts = self.arguments(term);
                self.conjunction(whole, &parts);
            }
            (Op::Or, _) => {
                let parts = self.arguments(term);
                self.conjunction(!whole, &Vec::from_iter(parts.into_iter().map(|part| !part)));
            }
            (Op::Implies, &[premise, conclusion]) => {
                let parts = [self.lit(premise), !self.lit(conclusion)];
                self.conjunction(!whole, &parts);
            }
            (Op::Ite, &[condition, then, otherwise]) => {
                let parts = [condition, then, otherwise].map(|part| self.lit(part));
                self.choice(whole, parts);
            }
            (op @ (Op::Eq | Op::Xor), &[left, right]) if self.terms.sort(left) == Sort::Bool => {
                let (left, right) = (self.lit(left), self.lit(right));
                self.choice(whole.signed(op == Op::Eq), [left, right, !right]);
            }
            (Op::Eq, &[left, right]) if self.terms.sort(left).is_numeric() => {
                let parts = [Op::Le, Op::Ge].map(|op| self.relation(left, op, right));
                self.conjunction(whole, &parts);
            }
            (Op::IsInt, &[inner]) => {
                let floor = self.terms.make(Op::ToInt, &[inner]);
                let part = self.relation(inner, Op::Le, floor);
                self.conjunction(whole, &[part]);
            }
            (Op::Distinct, _) => {
                let pairs = (0..args.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
                let parts: Vec<_> = pairs.map(|(a, b)| !self.relation(args[a], Op::Eq, args[b])).collect();
                self.conjunction(whole, &parts);
            }
            _ => {}
        }
    }

    fn conjunction(&mut self, whole: Lit, parts: &[Lit]) {
        parts.iter().for_each(|&part| self.know([!whole, part]));
        self.know(parts.iter().map(|&part| !part).chain([whole]));
    }

    fn choice(&mut self, whole: Lit, [condition, then, otherwise]: [Lit; 3]) {
        for (unless, value) in [(!condition, then), (condition, otherwise)] {
            self.know([unless, !whole, value]);
            self.know([unless, whole, !value]);
        }
    }

    fn define_amount(&mut self, term: TermId, args: &[TermId]) {
        match (self.terms.op(term), args) {
            (Op::Min, &[left, right]) => self.extreme(term, [Op::Le, Op::Ge], [left, right]),
            (Op::Max, &[left, right]) => self.extreme(term, [Op::Ge, Op::Le], [left, right]),
            (Op::Abs, &[inner]) => {
                let negated = self.terms.make(Op::Neg, &[inner]);
                self.extreme(term, [Op::Ge, Op::Le], [inner, negated]);
            }
            (Op::ToInt, &[inner]) => self.remainder(inner, term, Rational::ONE),
            (op @ (Op::IntDiv | Op::Mod), &[dividend, divisor]) => {
                let Some(size) = self.terms.as_number(divisor).cloned() else { return };
                let quotient = self.terms.make(Op::IntDiv, args);
                let multiple = self.terms.multiple(&size, quotient);
                let whole = if op == Op::Mod { self.terms.make(Op::Sub, &[dividend, term]) } else { multiple };
                self.remainder(dividend, whole, size.abs());
                self.know_relation(whole, Op::Le, multiple);
                self.know_relation(whole, Op::Ge, multiple);
            }
            (Op::Ite, &[_, then, otherwise]) => {
                let (Some(a), Some(b)) = (self.terms.as_number(then), self.terms.as_number(otherwise)) else { return };
                let (least, most) = if a < b { (then, otherwise) } else { (otherwise, then) };
                self.know_relation(term, Op::Ge, least);
                self.know_relation(term, Op::Le, most);
            }
            _ => {}
        }
    }

    /// The term lies beyond both candidates, and reaches one of them.
    fn extreme(&mut self, term: TermId, [beyond, within]: [Op; 2], candidates: [TermId; 2]) {
        candidates.into_iter().for_each(|candidate| self.know_relation(term, beyond, candidate));
        let reached = candidates.map(|candidate| self.relation(term, within, candidate));
        self.know(reached);
    }

    /// `0 ≤ amount − whole < size`.
    fn remainder(&mut self, amount: TermId, whole: TermId, size: Rational) {
        let (rest, size) = (self.terms.make(Op::Sub, &[amount, whole]), self.terms.number(size));
        self.know_relation(amount, Op::Ge, whole);
        self.know_relation(rest, Op::Lt, size);
    }

    pub(super) fn know_relation(&mut self, left: TermId, op: Op, right: TermId) {
        let lit = self.relation(left, op, right);
        self.know([lit]);
    }
}

//! The terms that a refutation makes. The checker declares each new symbol itself, so it is surely new.

use super::{Checked, Checker, require};
use crate::proof::clausal::NewTerm;
use crate::term::{Op, Sort, TermId};

const ILL_SORTED: &str = "has arguments of the wrong sorts";

impl Checker<'_> {
    pub(super) fn add_term(&mut self, new: &NewTerm) -> Checked {
        let term = match *new {
            NewTerm::Int(ref value) if !value.is_integer() => return Err("is no integer"),
            NewTerm::Int(ref value) => self.terms.number_of_sort(value.clone(), Sort::Int),
            NewTerm::Real(ref value) => self.terms.number_of_sort(value.clone(), Sort::Real),
            NewTerm::Operation(op, ref args) => self.apply(op, &self.all_terms(args)?)?,
            NewTerm::Like(model, ref args) => self.like(self.term(model)?, &self.all_terms(args)?)?,
            NewTerm::Witness(left, right) => self.witness(self.term(left)?, self.term(right)?)?,
            NewTerm::Default(array) => self.default(self.term(array)?)?,
        };
        require(self.terms.is_linear(term), "is not linear")?;
        self.work += self.terms.as_number(term).map_or(0, |value| value.bits() as usize);
        self.numbered.push(term);
        Ok(())
    }

    pub(super) fn apply(&mut self, op: Op, args: &[TermId]) -> Checked<TermId> {
        require(!matches!(op, Op::Number(_) | Op::ConstArray | Op::Member(_)), "has no operator")?;
        self.terms.apply(op, args).map_err(|_| ILL_SORTED)
    }

    fn like(&mut self, model: TermId, args: &[TermId]) -> Checked<TermId> {
        require(args.len() == self.terms.args(model).len(), ILL_SORTED)?;
        let sort = self.terms.sort(model);
        match (self.terms.op(model), self.terms.sorts.array_parts(sort), args) {
            (Op::ConstArray, Some((_, element)), &[value]) if element.accepts(self.terms.sort(value)) => {
                Ok(self.terms.intern(Op::ConstArray, sort, args))
            }
            (op, ..) => self.apply(op, args),
        }
    }

    fn witness(&mut self, left: TermId, right: TermId) -> Checked<TermId> {
        let sort = self.terms.sort(left);
        let (index, _) =
            self.terms.sorts.array_parts(sort).filter(|_| sort == self.terms.sort(right)).ok_or(ILL_SORTED)?;
        let witness = self.terms.new_variable("witness", index);
        let entries = [self.apply(Op::Select, &[left, witness])?, self.apply(Op::Select, &[right, witness])?];
        let clause = [self.relation(left, Op::Eq, right), !self.relation(entries[0], Op::Eq, entries[1])];
        self.know(clause);
        Ok(witness)
    }

    /// Arrays that differ at finitely many indices share their default. Two constant arrays differ at all.
    fn default(&mut self, array: TermId) -> Checked<TermId> {
        let sort = self.terms.sort(array);
        let (_, element) = self.terms.sorts.array_parts(sort).filter(|parts| parts.0.is_numeric()).ok_or(ILL_SORTED)?;
        let function = *self.defaults.entry(sort).or_insert_with(|| self.terms.declare("default", vec![sort], element));
        let default = self.apply(Op::Apply(function), &[array])?;
        match (self.terms.op(array), self.terms.args(array)) {
            (Op::ConstArray, &[value]) => self.know_relation(default, Op::Eq, value),
            (Op::Store, &[older, ..]) => {
                let before = self.apply(Op::Apply(function), &[older])?;
                self.know_relation(default, Op::Eq, before);
            }
            _ => {}
        }
        Ok(default)
    }
}

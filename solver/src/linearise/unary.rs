//! Integers with few values: a 0/1 column for each value, or for each binary digit.

use std::collections::BTreeMap;

use super::columns::with_suffix;
use super::logic::comparison;
use super::ranges::as_remainder;
use super::sum::{Constraint, Literal, Sides, Sum, between, exactly};
use super::{Lineariser, Meaning, Task};
use crate::number::Rational;
use crate::term::{Linear, Op, Sort, TermId};

/// A unary encoding pays if the formula asks about one value in so many.
const VALUES_PER_EQUATION: usize = 4;

/// A sum of integers with no common factor, no constant, and a positive first coefficient.
pub type Form = Linear;

pub struct Unary {
    lowest: Rational,
    literals: Vec<Literal>,
}

impl Unary {
    fn values(&self) -> impl Iterator<Item = (Rational, Literal)> {
        (0..).zip(&self.literals).map(|(step, &literal)| (&self.lowest + Rational::from(step), literal))
    }
}

impl Lineariser<'_> {
    /// `sum` as a multiple of a form, plus its constant.
    fn form(&self, sum: &Linear) -> Option<(Form, Rational)> {
        let (_, first) = sum.leaves.first()?;
        if sum.leaves.iter().any(|&(leaf, _)| self.terms.sort(leaf) != Sort::Int) {
            return None;
        }
        let grain = Rational::grain_of(sum.leaves.iter().map(|(_, factor)| factor));
        let scale = if first.is_negative() { -grain } else { grain };
        let leaves = sum.leaves.iter().map(|(leaf, factor)| (*leaf, factor / &scale)).collect();
        Some((Linear { leaves, constant: Rational::ZERO }, scale))
    }

    pub(super) fn count_equations(&mut self, term: TermId) {
        let (sums, count) = match (self.terms.op(term), self.terms.args(term)) {
            (Op::Eq | Op::Distinct, &[left, right]) if self.terms.sort(left).is_numeric() => {
                (vec![self.terms.linear_difference(left, right)], 1)
            }
            (Op::Distinct, args) => (args.iter().map(|&arg| self.terms.linear(arg)).collect(), args.len()),
            _ => return,
        };
        for sum in sums {
            if let Some((form, _)) = self.form(&sum) {
                *self.survey.equations.entry(form).or_default() += count;
            }
        }
    }

    /// The lowest value and the number of values, if a unary encoding pays.
    fn small_domain(&self, form: &Form) -> Option<(Rational, usize)> {
        let equations = *self.survey.equations.get(form).filter(|&&equations| equations > 1)?;
        let [Some(lowest), Some(highest)] = self.range_of(form) else { return None };
        let count = usize::try_from((highest - &lowest).to_i64()?).ok()?;
        (count < VALUES_PER_EQUATION * equations).then_some((lowest, count + 1))
    }

    fn unary(&mut self, form: &Form) -> Option<&Unary> {
        if !self.unaries.contains_key(form) {
            let ((lowest, count), term) = (self.small_domain(form)?, self.terms.sum_of(form));
            let stem = match self.terms.as_variable(term) {
                Some(symbol) => self.terms.symbol(symbol).name.clone(),
                None => self.numbered("sum"),
            };
            let literal = |step: usize| {
                let value = &lowest + Rational::from(step as i64);
                let name = with_suffix(&stem, &format!("_is_{value}").replace('-', "minus"));
                let sides = [term, self.terms.number(value)];
                let meaning = Meaning::Value(self.terms.make(Op::Eq, &sides));
                Literal::Column(self.helper(name, Sort::Bool, meaning), true)
            };
            let literals = (0..count).map(literal).collect();
            self.unaries.insert(form.clone(), Unary { lowest, literals });
            self.tasks.push_back(Task::Link(form.clone()));
        }
        self.unaries.get(form)
    }

    pub(super) fn link(&mut self, form: &Form) {
        let (sum, unary) = (self.sum(form, Sides::BOTH), &self.unaries[form]);
        let gap = unary.values().fold(sum, |sum, (value, literal)| sum.plus_literal(&-value, literal));
        self.always(Sum::count(&unary.literals), exactly(Rational::ONE));
        self.always(gap, exactly(Rational::ZERO));
    }

    /// For a comparison of constants or of a 0/1 variable, and for an equation on a form with few values.
    pub(super) fn value_literal(&mut self, term: TermId) -> Option<Literal> {
        let (sum, range) = comparison(self.terms, (term, true))?;
        let holds_at = |value: &Rational| range.contains(&(&sum.constant + value).into());
        let bit = [Some(Rational::ZERO), Some(Rational::ONE)];
        match &sum.leaves[..] {
            [] => Some(Literal::Fixed(holds_at(&Rational::ZERO))),
            [(leaf, factor)] if self.is_integer_variable(*leaf) && self.ranges.get(*leaf) == Some(&bit) => {
                let column = self.stand_in(*leaf, Sides::BOTH);
                let known = &mut self.program.columns[column].range;
                *known = known.meet(&between(bit[0].clone(), bit[1].clone()))?;
                let (at_zero, at_one) = (holds_at(&Rational::ZERO), holds_at(factor));
                Some(if at_zero == at_one { Literal::Fixed(at_one) } else { Literal::Column(column, at_one) })
            }
            _ if self.terms.op(term) == Op::Eq => {
                let (form, scale) = self.form(&sum)?;
                let unary = self.unary(&form)?;
                let step = (-(&sum.constant / scale) - &unary.lowest).to_i64().and_then(|it| usize::try_from(it).ok());
                Some(step.and_then(|step| unary.literals.get(step).copied()).unwrap_or(Literal::Fixed(false)))
            }
            _ => None,
        }
    }

    fn is_integer_variable(&self, term: TermId) -> bool {
        self.terms.as_variable(term).is_some() && self.terms.sort(term) == Sort::Int
    }

    /// No value is taken twice. False, with nothing done, if some argument has too many values.
    pub(super) fn all_different(&mut self, case: usize, args: &[TermId]) -> bool {
        let sums: Vec<_> = args.iter().map(|&arg| self.terms.linear(arg)).collect();
        let is_small = |sum: &Linear| self.form(sum).is_some_and(|(form, _)| self.small_domain(&form).is_some());
        if !sums.iter().all(|sum| sum.leaves.is_empty() || is_small(sum)) {
            return false;
        }
        let mut takers = BTreeMap::<Rational, Vec<Literal>>::new();
        for sum in sums {
            let Some((form, scale)) = self.form(&sum) else {
                takers.entry(sum.constant).or_default().push(Literal::Fixed(true));
                continue;
            };
            for (value, literal) in self.unary(&form).expect("a small domain").values() {
                takers.entry(value * &scale + &sum.constant).or_default().push(literal);
            }
        }
        for literals in takers.values().filter(|literals| literals.len() > 1) {
            self.require(case, Constraint::new(Sum::count(literals), between(None, Some(Rational::ONE))));
        }
        true
    }

    /// A product with a bounded integer reads its digits by asking `rest ≥ power`, where `0 ≤ rest < 2·power`.
    pub(super) fn as_digit(&self, condition: TermId) -> Option<(TermId, Rational)> {
        let (Op::Ge, &[rest, power]) = (self.terms.op(condition), self.terms.args(condition)) else { return None };
        let (power, [Some(lowest), Some(highest)]) = (self.terms.as_number(power)?, self.ranges.get(rest)?) else {
            return None;
        };
        let is_read = self.survey.digits.contains(&condition) || as_remainder(self.terms, rest).is_some();
        let fits = !lowest.is_negative() && *highest < power + power && power.is_integer() && power.is_positive();
        (is_read && fits && self.terms.sort(rest) == Sort::Int).then(|| (rest, power.clone()))
    }

    pub(super) fn define_digit(&mut self, column: usize, rest: TermId, power: Rational) {
        let remainder = self.sum(&self.terms.linear(rest), Sides::BOTH).plus(&-&power, &Sum::column(column));
        self.always(remainder, between(Some(Rational::ZERO), Some(power - Rational::ONE)));
    }
}

//! Arithmetic terms as sums of leaves: variables, and whatever else is not itself a sum or a multiple.

use std::collections::BinaryHeap;

use super::{Op, TermId, Terms};
use crate::number::Rational;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Linear {
    /// Oldest leaf first, and no coefficient zero.
    pub leaves: Vec<(TermId, Rational)>,
    pub constant: Rational,
}

impl Terms {
    pub fn linear(&self, term: TermId) -> Linear {
        self.linear_combination([(term, Rational::ONE)])
    }

    pub fn linear_difference(&self, left: TermId, right: TermId) -> Linear {
        self.linear_combination([(left, Rational::ONE), (right, Rational::MINUS_ONE)])
    }

    /// Hands weights down from the youngest term to the oldest, so that a shared subterm is opened once.
    pub fn linear_combination(&self, weighted: impl IntoIterator<Item = (TermId, Rational)>) -> Linear {
        let mut open: BinaryHeap<_> = weighted.into_iter().collect();
        let mut sum = Linear::default();
        while let Some((term, mut weight)) = open.pop() {
            while open.peek().is_some_and(|(next, _)| *next == term) {
                weight += open.pop().map(|(_, more)| more).unwrap_or_default();
            }
            if weight.is_zero() {
                continue;
            }
            let number = |arg: TermId| self.as_number(arg).expect("readers refuse non-linear terms");
            match (self.op(term), self.args(term)) {
                (Op::Number(_), _) => sum.constant.add_product(&weight, number(term)),
                (Op::Add | Op::ToReal, args) => open.extend(args.iter().map(|&arg| (arg, weight.clone()))),
                (Op::Sub, &[first, ref rest @ ..]) => {
                    open.extend(rest.iter().map(|&arg| (arg, -&weight)));
                    open.push((first, weight));
                }
                (Op::Neg, &[arg]) => open.push((arg, -weight)),
                (Op::Mul, &[factor, arg]) => open.push((arg, weight * number(factor))),
                (Op::Div, &[arg, divisor]) => open.push((arg, weight / number(divisor))),
                _ => sum.leaves.push((term, weight)),
            }
        }
        sum.leaves.reverse();
        sum
    }

    pub fn sum_of(&mut self, linear: &Linear) -> TermId {
        let mut addends = Vec::with_capacity(linear.leaves.len() + 1);
        for (leaf, coefficient) in &linear.leaves {
            addends.push(self.multiple(coefficient, *leaf));
        }
        if addends.is_empty() || !linear.constant.is_zero() {
            addends.push(self.number(linear.constant.clone()));
        }
        self.make(Op::Add, &addends)
    }

    /// The sum of the weights of the conditions that hold. A condition and its negation share one leaf.
    pub fn weighted_count(&mut self, weighted: impl IntoIterator<Item = (TermId, Rational)>) -> TermId {
        let [zero, one] = [Rational::ZERO, Rational::ONE].map(|value| self.number(value));
        let mut addends = Vec::new();
        for (mut condition, mut weight) in weighted {
            if self.op(condition) == Op::Not {
                addends.push((one, weight.clone()));
                (condition, weight) = (self.not(condition), -weight);
            }
            addends.push((self.make(Op::Ite, &[condition, one, zero]), weight));
        }
        self.sum_of(&self.linear_combination(addends))
    }

    pub fn multiple(&mut self, factor: &Rational, term: TermId) -> TermId {
        if factor.is_one() {
            return term;
        }
        let factor = self.number(factor.clone());
        self.make(Op::Mul, &[factor, term])
    }
}

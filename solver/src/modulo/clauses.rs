//! From a formula that is false at a point to a clause of linear constraints that excludes the point.
//!
//! Each comparison in the formula, and each choice within a term, goes one way at the point. Wherever all go that way
//! the formula is false, so at a solution at least one goes another way.

use std::cmp::Ordering;

use rustc_hash::{FxHashMap, FxHashSet};

use super::sum::{Columns, Sum, View, around_zero};
use crate::lp::Interval;
use crate::number::{Delta, Rational};
use crate::term::{Op, Sort, TermId, Terms};

/// A sum lies in a range.
pub type Literal = (Sum, Interval);

struct Reading<'a> {
    view: View<'a>,
    /// A condition is the constant 1 or 0.
    sums: FxHashMap<TermId, Sum>,
    other_ways: Vec<Literal>,
}

/// None if the formula is true here. Fails with what is not piecewise linear in it.
pub fn excluding(
    formula: TermId,
    view: View,
    columns: &Columns,
    terms: &Terms,
) -> Result<Option<Vec<Literal>>, &'static str> {
    let (mut reading, mut seen) =
        (Reading { view, sums: FxHashMap::default(), other_ways: Vec::new() }, FxHashSet::default());
    let order = terms.post_order_where(&[formula], |term| {
        let is_new = seen.insert(term);
        if let Some(sum) = columns.0.get(term).filter(|_| is_new) {
            let sum = if terms.sort(term) == Sort::Bool {
                truth(reading.is_at_least_zero(sum.minus(&truth(true))))
            } else {
                sum.clone()
            };
            reading.sums.insert(term, sum);
        }
        is_new && columns.0.get(term).is_none()
    });
    for term in order {
        let sum = reading.read(term, terms).ok_or("rounds a value")?;
        reading.sums.insert(term, sum);
    }
    reading.other_ways.retain(|(sum, _)| !sum.entries.is_empty());
    Ok((reading.sums[&formula] == truth(false)).then_some(reading.other_ways))
}

fn truth(holds: bool) -> Sum {
    Sum::number(Rational::from(i64::from(holds)))
}

impl Reading<'_> {
    fn is_at_least_zero(&mut self, sum: Sum) -> bool {
        let holds = self.view.sign(&sum).is_ge();
        self.other_ways.push((
            sum,
            if holds { around_zero(Ordering::Less) } else { Interval { lower: Some(Delta::ZERO), upper: None } },
        ));
        holds
    }

    fn is_zero(&mut self, sum: Sum) -> bool {
        let holds = self.view.sign(&sum).is_eq();
        let ways = if holds { &[Ordering::Less, Ordering::Greater][..] } else { &[Ordering::Equal] };
        self.other_ways.extend(ways.iter().map(|&order| (sum.clone(), around_zero(order))));
        holds
    }

    fn read(&mut self, term: TermId, terms: &Terms) -> Option<Sum> {
        let args: Vec<_> = terms.args(term).iter().map(|arg| self.sums[arg].clone()).collect();
        let (holds, times) =
            (|sum: &Sum| sum.constant.is_one(), |factor: &Rational, sum| Sum::default().plus(factor, sum));
        Some(match (terms.op(term), &args[..]) {
            (op @ (Op::True | Op::False), _) => truth(op == Op::True),
            (Op::Number(_), _) => Sum::number(terms.as_number(term)?.clone()),
            (Op::Not, [a]) => truth(!holds(a)),
            (Op::And, _) => truth(args.iter().all(holds)),
            (Op::Or, _) => truth(args.iter().any(holds)),
            (Op::Xor, [a, b]) => truth(a != b),
            (Op::Implies, [a, b]) => truth(!holds(a) || holds(b)),
            (Op::Ite, [condition, then, otherwise]) => if holds(condition) { then } else { otherwise }.clone(),
            (Op::Eq, [a, b]) => truth(self.is_zero(a.minus(b))),
            (Op::Distinct, _) => truth(
                !(0..args.len()).any(|second| (0..second).any(|first| self.is_zero(args[first].minus(&args[second])))),
            ),
            (Op::Ge, [a, b]) | (Op::Le, [b, a]) => truth(self.is_at_least_zero(a.minus(b))),
            (Op::Lt, [a, b]) | (Op::Gt, [b, a]) => truth(!self.is_at_least_zero(a.minus(b))),
            (Op::Add | Op::ToReal, _) => args.iter().fold(Sum::default(), |sum, arg| sum.plus(&Rational::ONE, arg)),
            (Op::Sub, [first, rest @ ..]) => rest.iter().fold(first.clone(), |sum, arg| sum.minus(arg)),
            (Op::Neg, [a]) => times(&Rational::MINUS_ONE, a),
            (Op::Mul, [factor, a]) => times(&factor.constant, a),
            (Op::Div, [a, divisor]) => times(&divisor.constant.recip(), a),
            (Op::Abs, [a]) => {
                times(if self.is_at_least_zero(a.clone()) { &Rational::ONE } else { &Rational::MINUS_ONE }, a)
            }
            (op @ (Op::Min | Op::Max), [a, b]) => {
                if self.is_at_least_zero(a.minus(b)) == (op == Op::Max) { a } else { b }.clone()
            }
            _ => return None,
        })
    }
}

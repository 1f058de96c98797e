//! The least and greatest values that the declared bounds leave to an integer term.

use super::Expander;
use super::value::Value;
use crate::number::Rational;
use crate::term::{Op, Sort, TermId};

/// No end stands for no bound.
#[derive(Clone, Default)]
pub struct Interval {
    low: Option<Rational>,
    high: Option<Rational>,
}

type Ends = (Rational, Rational);

impl Expander<'_> {
    /// No relation stands for `in`.
    pub(super) fn note_bound(&mut self, variable: TermId, relation: Option<Op>, bound: &Value) {
        if self.terms.sort(variable) != Sort::Int {
            return;
        }
        let number = |value: &Value| if let Value::Number(number) = value { Some(number.clone()) } else { None };
        let (low, high) = match (relation, bound) {
            (None, Value::Range(ends)) => (number(&ends[0]), number(&ends[1])),
            (None, &Value::List(list)) => {
                self.lists[list].items.iter().map(number).collect::<Option<Vec<_>>>().and_then(hull).unzip()
            }
            (Some(Op::Eq), _) => (number(bound), number(bound)),
            (Some(Op::Ge), _) => (number(bound), None),
            (Some(Op::Le), _) => (None, number(bound)),
            (Some(Op::Gt), _) => (number(bound).map(|bound| bound.floor() + Rational::ONE), None),
            (Some(Op::Lt), _) => (None, number(bound).map(|bound| bound.ceil() - Rational::ONE)),
            _ => return,
        };
        let known = self.intervals.slot(variable).get_or_insert_default();
        known.low = known.low.take().into_iter().chain(low.map(|low| low.ceil())).max();
        known.high = known.high.take().into_iter().chain(high.map(|high| high.floor())).min();
    }

    /// None unless the term is an integer with both bounds.
    pub(super) fn integer_range(&mut self, root: TermId) -> Option<Ends> {
        let intervals = &mut self.intervals;
        let is_new = |term| intervals.get(term).is_none() && intervals.insert(term, Interval::default()).is_none();
        for term in self.terms.post_order_where(&[root], is_new) {
            let (low, high) = self.derive_ends(term).filter(|_| self.terms.sort(term) == Sort::Int).unzip();
            self.intervals.insert(term, Interval { low, high });
        }
        self.ends(root)
    }

    fn ends(&self, term: TermId) -> Option<Ends> {
        let Interval { low, high } = self.intervals[term].clone();
        low.zip(high)
    }

    fn derive_ends(&self, term: TermId) -> Option<Ends> {
        let (op, args) = (self.terms.op(term), self.terms.args(term));
        let ends = |position: usize| self.ends(args[position]);
        match op {
            Op::Number(_) => hull(self.terms.as_number(term).into_iter().cloned().collect()),
            Op::Ite => ends(1).zip(ends(2)).and_then(|((a, b), (c, d))| hull(vec![a, b, c, d])),
            Op::Neg => ends(0).map(|(low, high)| (-high, -low)),
            Op::Abs => {
                ends(0).map(|(low, high)| (Rational::ZERO.max(low.clone()).max(-&high), low.abs().max(high.abs())))
            }
            Op::Mod => ends(1).map(|(divisor, _)| (Rational::ZERO, divisor.abs() - Rational::ONE)),
            // These are monotone in each argument, so the corners are the extremes.
            Op::Add | Op::Sub | Op::Mul | Op::IntDiv | Op::Min | Op::Max => {
                (1..args.len()).try_fold(ends(0)?, |(a, b), next| {
                    let (c, d) = ends(next)?;
                    hull(
                        [[&a, &c], [&a, &d], [&b, &c], [&b, &d]]
                            .iter()
                            .map(|corner| op.compute(corner))
                            .collect::<Option<_>>()?,
                    )
                })
            }
            _ => None,
        }
    }
}

fn hull(numbers: Vec<Rational>) -> Option<Ends> {
    numbers.iter().min().cloned().zip(numbers.into_iter().max())
}

//! The values that each term can take, by interval arithmetic on the bounds of its variables.

use super::bounds::Source;
use super::{Lineariser, Meaning};
use crate::lp::Interval;
use crate::number::Rational;
use crate::term::{Linear, Op, Sort, TermId, Terms};

/// The lower end and the upper.
pub type Ends = [Option<Rational>; 2];

/// For `r − (if r ≥ p then p else 0)`: the condition, and p.
pub fn as_remainder(terms: &Terms, term: TermId) -> Option<(TermId, &Rational)> {
    let (Op::Sub, &[rest, taken]) = (terms.op(term), terms.args(term)) else { return None };
    let (Op::Ite, &[digit, power, zero]) = (terms.op(taken), terms.args(taken)) else { return None };
    let fits = terms.op(digit) == Op::Ge && terms.args(digit) == [rest, power] && terms.as_number(zero)?.is_zero();
    terms.as_number(power).filter(|_| fits).map(|power| (digit, power))
}

fn weighted<'a>(parts: impl Iterator<Item = (&'a Ends, Rational)>, constant: &Rational) -> Ends {
    parts.fold([Some(constant.clone()), Some(constant.clone())], |total, (ends, factor)| {
        let end = |side: usize| ends[side ^ usize::from(factor.is_negative())].as_ref();
        [0, 1].map(|side| Some(total[side].as_ref()? + end(side)? * &factor))
    })
}

/// The farther of two ends on this side; none if either is missing.
pub fn outer(side: usize, a: &Option<Rational>, b: &Option<Rational>) -> Option<Rational> {
    let (a, b) = (a.as_ref()?, b.as_ref()?);
    Some(if side == 0 { a.min(b) } else { a.max(b) }.clone())
}

/// The nearer of two ends on this side.
fn inner(side: usize, a: &Option<Rational>, b: &Option<Rational>) -> Option<Rational> {
    outer(1 - side, a, b).or_else(|| a.clone()).or_else(|| b.clone())
}

impl Lineariser<'_> {
    pub(super) fn measure(&mut self) {
        for &term in self.survey.order.iter().filter(|&&term| self.terms.sort(term).is_numeric()) {
            let ends = self.ends_of(term);
            self.ranges.insert(term, ends);
        }
    }

    pub(super) fn range_of(&self, sum: &Linear) -> Ends {
        const UNKNOWN: &Ends = &[None, None];
        let part = |(leaf, factor): &(TermId, Rational)| (self.ranges.get(*leaf).unwrap_or(UNKNOWN), factor.clone());
        weighted(sum.leaves.iter().map(part), &sum.constant)
    }

    fn ends_of(&self, term: TermId) -> Ends {
        let (args, zero) = (self.terms.args(term), Some(Rational::ZERO));
        let of = |position: usize| &self.ranges[args[position]];
        let number = |position: usize| self.terms.as_number(args[position]).expect("a linear term");
        let times = |position, factor| weighted([(of(position), factor)].into_iter(), &Rational::ZERO);
        if let Some((_, power)) = as_remainder(self.terms, term)
            && self.terms.sort(term) == Sort::Int
        {
            let highest = of(0)[1].as_ref().map(|highest| (highest - power).max(power - Rational::ONE));
            return [outer(0, &of(0)[0], &zero), highest];
        }
        match self.terms.op(term) {
            Op::Number(_) => [0, 1].map(|_| self.terms.as_number(term).cloned()),
            Op::Apply(_) => self.bounds.ends(self.ties[term].column),
            op @ (Op::Add | Op::Sub | Op::ToReal) => {
                let sign = |position| Rational::from(if op == Op::Sub && position > 0 { -1 } else { 1 });
                weighted((0..args.len()).map(|position| (of(position), sign(position))), &Rational::ZERO)
            }
            Op::Neg => times(0, Rational::MINUS_ONE),
            Op::Mul => times(1, number(0).clone()),
            Op::Div => times(0, number(1).recip()),
            Op::Ite => [0, 1].map(|side| outer(side, &of(1)[side], &of(2)[side])),
            Op::Min => [outer(0, &of(0)[0], &of(1)[0]), inner(1, &of(0)[1], &of(1)[1])],
            Op::Max => [inner(0, &of(0)[0], &of(1)[0]), outer(1, &of(0)[1], &of(1)[1])],
            Op::Abs => {
                let [lowest, highest] = times(0, Rational::MINUS_ONE);
                [inner(0, &inner(0, &of(0)[0], &lowest), &zero), outer(1, &of(0)[1], &highest)]
            }
            Op::Mod => [zero, Some(number(1).abs() - Rational::ONE)],
            Op::IntDiv => {
                let end = |side: usize| of(0)[side ^ usize::from(number(1).is_negative())].as_ref();
                [0, 1].map(|side| Some(end(side)?.div_euclid(number(1))))
            }
            Op::ToInt => of(0).clone().map(|end| end.map(|end| end.floor())),
            _ => [None, None],
        }
    }

    /// Confines each numeric helper to the range of its term.
    pub(super) fn bound_helpers(&mut self) {
        for (position, column) in self.program.columns.iter_mut().enumerate() {
            let Some(Meaning::Value(term)) = self.helpers[position] else { continue };
            let Some(ends) = self.ranges.get(term) else { continue };
            for (side, end) in ends.iter().enumerate().filter_map(|(side, end)| Some((side, end.as_ref()?))) {
                self.bounds.narrow(position, side, end.clone().into(), column.is_integer, || Source::Definition);
            }
            let [lower, upper] = ends.clone().map(|end| end.map(Into::into));
            column.range = column.range.meet(&Interval { lower, upper }).unwrap_or_else(|| column.range.clone());
        }
    }

    /// The user's variable, and the side of it, that leaves a column without a bound on `side`.
    pub(super) fn unbounded_part(&self, column: usize, mut side: usize) -> (String, usize) {
        let Some(Meaning::Value(mut term)) = self.helpers[column] else { return (self.name(column).to_owned(), side) };
        loop {
            let (op, args) = (self.terms.op(term), self.terms.args(term));
            let is_negative = |position: usize| self.terms.as_number(args[position]).is_some_and(Rational::is_negative);
            let needed = |position: usize| {
                let flips = match op {
                    Op::Neg => true,
                    Op::Sub => position > 0,
                    Op::Mul => is_negative(0),
                    Op::Div | Op::IntDiv => is_negative(1),
                    Op::Abs => self.ranges[args[0]][side].is_some(),
                    _ => false,
                };
                (args[position], side ^ usize::from(flips))
            };
            let is_open =
                |&(arg, side): &(TermId, usize)| self.ranges.get(arg).is_some_and(|ends| ends[side].is_none());
            match (0..args.len()).map(needed).find(is_open) {
                Some(part) => (term, side) = part,
                None => return (self.terms.infix(term), side),
            }
        }
    }
}

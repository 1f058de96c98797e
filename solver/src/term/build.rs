//! Building terms from input: checks sorts, breaks up chains and computes with numbers.

use super::{Op, Sort, TermId, Terms};
use crate::number::Rational;

/// Computed constants may grow to about a million digits; repeated squaring would soon fill any memory.
const MAX_FOLDED_BITS: u64 = 3_400_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TermError {
    ArgumentCount {
        least: usize,
        most: Option<usize>,
    },
    /// The argument at `position` should have had this sort; `Real` stands for any number.
    ArgumentSort {
        position: usize,
        expected: Sort,
    },
    /// The first argument should have been an array.
    NotAnArray,
    NumberTooLarge,
}

impl Terms {
    /// `op` on `args`, with SMT-LIB's reading of many arguments. `Sub` on one argument negates.
    /// `Number` and `ConstArray` do not follow from their arguments: intern those.
    pub fn apply(&mut self, op: Op, args: &[TermId]) -> Result<TermId, TermError> {
        let sort = self.result_sort(op, args)?;
        Ok(match (op, args) {
            (Op::And, []) => TermId::TRUE,
            (Op::Or, []) => TermId::FALSE,
            (Op::And | Op::Or | Op::Xor | Op::Add | Op::Mul | Op::Min | Op::Max, &[only]) => only,
            (Op::Distinct, [_]) => TermId::TRUE,
            (Op::Sub, [_]) => self.fold(Op::Neg, sort, args)?,
            (Op::Eq | Op::Le | Op::Lt | Op::Ge | Op::Gt, [_, _, _, ..]) => {
                let links: Vec<_> = args.windows(2).map(|pair| self.intern(op, sort, pair)).collect();
                self.intern(Op::And, sort, &links)
            }
            (Op::Implies, &[ref premises @ .., last]) => {
                premises.iter().rfold(last, |rest, &premise| self.intern(op, sort, &[premise, rest]))
            }
            (Op::Xor | Op::Mul | Op::Div | Op::IntDiv | Op::Min | Op::Max, &[first, ref rest @ ..]) => {
                rest.iter().try_fold(first, |left, &right| self.fold(op, sort, &[left, right]))?
            }
            _ => self.fold(op, sort, args)?,
        })
    }

    /// For arguments that are known to fit.
    pub fn make(&mut self, op: Op, args: &[TermId]) -> TermId {
        let sort = self.result_sort(op, args).expect("arguments of the right sorts");
        self.apply(op, args).unwrap_or_else(|_| self.intern(op, sort, args))
    }

    pub fn not(&mut self, term: TermId) -> TermId {
        match self.op(term) {
            Op::True => TermId::FALSE,
            Op::False => TermId::TRUE,
            Op::Not => self.args(term)[0],
            _ => self.intern(Op::Not, Sort::Bool, &[term]),
        }
    }

    fn fold(&mut self, op: Op, sort: Sort, args: &[TermId]) -> Result<TermId, TermError> {
        if sort.is_numeric() && args.iter().all(|&arg| self.as_number(arg).is_some()) {
            let numbers: Vec<_> = args.iter().filter_map(|&arg| self.as_number(arg)).collect();
            if numbers.iter().any(|number| number.bits() > MAX_FOLDED_BITS / 2) {
                return Err(TermError::NumberTooLarge);
            }
            if let Some(value) = op.compute(&numbers) {
                return Ok(self.number_of_sort(value, sort));
            }
        }
        Ok(match (op, args) {
            (Op::Mul, &[left, right]) if self.as_number(right).is_some() => self.intern(op, sort, &[right, left]),
            _ => self.intern(op, sort, args),
        })
    }

    fn result_sort(&self, op: Op, args: &[TermId]) -> Result<Sort, TermError> {
        let (least, most) = self.arity(op);
        if args.len() < least || most.is_some_and(|most| args.len() > most) {
            return Err(TermError::ArgumentCount { least, most });
        }
        let expect = |position: usize, expected: Sort| match expected.accepts(self.sort(args[position])) {
            true => Ok(()),
            false => Err(TermError::ArgumentSort { position, expected }),
        };
        let all = |expected: Sort| (0..args.len()).try_for_each(|position| expect(position, expected));
        let common = |from: usize| {
            (from..args.len()).try_fold(self.sort(args[from]), |expected, position| {
                expected.join(self.sort(args[position])).ok_or(TermError::ArgumentSort { position, expected })
            })
        };
        match op {
            Op::True | Op::False | Op::Not | Op::And | Op::Or | Op::Xor | Op::Implies => {
                all(Sort::Bool).and(Ok(Sort::Bool))
            }
            Op::Ite => expect(0, Sort::Bool).and_then(|()| common(1)),
            Op::Eq | Op::Distinct => common(0).and(Ok(Sort::Bool)),
            Op::Le | Op::Lt | Op::Ge | Op::Gt | Op::IsInt | Op::Member(_) => all(Sort::Real).and(Ok(Sort::Bool)),
            Op::Add | Op::Sub | Op::Neg | Op::Mul | Op::Abs | Op::Min | Op::Max => all(Sort::Real).and(common(0)),
            Op::Div | Op::ToReal => all(Sort::Real).and(Ok(Sort::Real)),
            Op::IntDiv | Op::Mod => all(Sort::Int).and(Ok(Sort::Int)),
            Op::ToInt => all(Sort::Real).and(Ok(Sort::Int)),
            Op::Apply(symbol) => {
                let symbol = self.symbol(symbol);
                symbol.parameters.iter().enumerate().try_for_each(|(position, &sort)| expect(position, sort))?;
                Ok(symbol.sort)
            }
            Op::Select | Op::Store => {
                let array = self.sort(args[0]);
                let (index, element) = self.sorts.array_parts(array).ok_or(TermError::NotAnArray)?;
                expect(1, index)?;
                if op == Op::Select { Ok(element) } else { expect(2, element).and(Ok(array)) }
            }
            Op::Number(_) | Op::ConstArray => unreachable!("{op:?} takes its sort from the caller"),
        }
    }

    fn arity(&self, op: Op) -> (usize, Option<usize>) {
        let exactly = |count| (count, Some(count));
        match op {
            Op::True | Op::False | Op::Number(_) => exactly(0),
            Op::Apply(symbol) => exactly(self.symbol(symbol).parameters.len()),
            Op::Not | Op::Neg | Op::Abs | Op::ToReal | Op::ToInt | Op::IsInt | Op::ConstArray => exactly(1),
            Op::Mod | Op::Select => exactly(2),
            Op::Ite | Op::Store => exactly(3),
            Op::And | Op::Or => (0, None),
            Op::Member(table) => (self.table(table).width(), None),
            Op::Xor | Op::Distinct | Op::Add | Op::Sub | Op::Mul | Op::Min | Op::Max => (1, None),
            Op::Implies | Op::Eq | Op::Le | Op::Lt | Op::Ge | Op::Gt | Op::Div | Op::IntDiv => (2, None),
        }
    }
}

impl Op {
    /// The value of an arithmetic operator on numbers; none for other operators and for division by zero.
    pub fn compute(self, args: &[&Rational]) -> Option<Rational> {
        Some(match (self, args) {
            (Op::Add, _) => Rational::total(args),
            (Op::Sub, &[first, ref rest @ ..]) => first - Rational::total(rest),
            (Op::Neg, &[a]) => -a,
            (Op::Abs, &[a]) => a.abs(),
            (Op::ToReal, &[a]) => a.clone(),
            (Op::ToInt, &[a]) => a.floor(),
            (Op::Mul, &[a, b]) => a * b,
            (Op::Min, &[a, b]) => a.min(b).clone(),
            (Op::Max, &[a, b]) => a.max(b).clone(),
            (Op::Div, &[a, b]) if !b.is_zero() => a / b,
            (Op::IntDiv, &[a, b]) if !b.is_zero() => a.div_euclid(b),
            (Op::Mod, &[a, b]) if !b.is_zero() => a.rem_euclid(b),
            _ => return None,
        })
    }
}

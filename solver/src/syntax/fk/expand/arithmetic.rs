//! Sums, products and powers, kept linear.

use super::Expander;
use super::value::{Operand, Value};
use crate::number::Rational;
use crate::syntax::{Fault, Read};
use crate::term::{Op, Sort, Span, TermId};

/// About 100,000 digits, and some room.
const MAX_BITS: u64 = 700_000;

impl Expander<'_> {
    pub(super) fn arithmetic(&mut self, op: Op, operands: &[Operand], span: Span) -> Read<Value> {
        if matches!(op, Op::Div | Op::IntDiv | Op::Mod) {
            self.check_division(op, operands, span)?;
        }
        let constant = match operands {
            [(Value::Number(only), _)] => op.compute(&[only]),
            [(Value::Number(left), _), (Value::Number(right), _)] => op.compute(&[left, right]),
            _ => None,
        };
        if let Some(number) = constant {
            return self.affordable(number, span).map(Value::Number);
        }
        let amounts = match (op, operands) {
            (Op::Mul, [left, right]) => return self.product(left, right, span).map(|term| self.value_of(term)),
            _ => self.amounts(operands)?,
        };
        let term = self.terms.apply(op, &amounts).map_err(|_| too_large(span))?;
        Ok(self.value_of(term))
    }

    fn check_division(&mut self, op: Op, operands: &[Operand], span: Span) -> Read<()> {
        match &operands[1] {
            (Value::Number(divisor), _) if !divisor.is_zero() => {}
            (Value::Number(_), place) => {
                let cause = format!("this divides by zero{}", self.for_instance());
                return Err(Fault::new(*place, cause).help("change the divisor, or leave this case out with `if`"));
            }
            _ => {
                return Err(Fault::new(span, format!("{} is not linear: it divides by a variable", self.quoted(span)))
                    .help("multiply both sides by the divisor, minding its sign"));
            }
        }
        let is_fraction = |(value, _): &&Operand| match value {
            Value::Number(number) => !number.is_integer(),
            Value::Term(term) => self.terms.sort(*term) == Sort::Real,
            _ => false,
        };
        match operands.iter().find(is_fraction) {
            Some(&(_, place)) if op != Op::Div => {
                Err(Fault::new(place, format!("`div` and `mod` need integers, and {} is not one", self.quoted(place)))
                    .help("divide with `/`, or declare the variable with `int`"))
            }
            _ => Ok(()),
        }
    }

    /// A long number counts against the limit as many terms.
    fn affordable(&mut self, number: Rational, span: Span) -> Read<Rational> {
        if number.bits() > MAX_BITS {
            return Err(too_large(span));
        }
        self.spend(number.bits() / 256 * 16, span).map(|()| number)
    }

    fn product(&mut self, left: &Operand, right: &Operand, span: Span) -> Read<TermId> {
        let factors = [self.amount(left)?, self.amount(right)?];
        for (factor, other) in [(left, factors[1]), (right, factors[0])] {
            if let Some(condition) = self.as_condition(&factor.0) {
                return Ok(self.only_if(condition, other));
            }
        }
        if factors.iter().any(|&factor| self.terms.as_number(factor).is_some()) {
            return self.terms.apply(Op::Mul, &factors).map_err(|_| too_large(span));
        }
        let bounded = [0, 1].map(|side| Some((self.integer_range(factors[side])?, side)));
        let Some(((low, high), side)) = bounded.into_iter().flatten().min_by_key(|((low, high), _)| high - low) else {
            return Err(Fault::new(span, format!("{} is not linear: it multiplies variables", self.quoted(span)))
                .help("make one factor a constant, or an integer with bounds: `int n in 0..10`"));
        };
        let width = (&high - &low).bits();
        self.spend(width * (8 + width / 8), span)?;
        Ok(self.product_by_bits(factors[side], &low, &high, factors[1 - side]))
    }

    /// Reads the bits of `integer - low` from the top, and adds `2^k * other` for each that is set.
    fn product_by_bits(&mut self, integer: TermId, low: &Rational, high: &Rational, other: TermId) -> TermId {
        let (width, two) = (high - low, Rational::from(2));
        let powers = std::iter::successors(Some(Rational::ONE), |power| Some(power * &two));
        let powers: Vec<_> = powers.take_while(|power| *power <= width).collect();
        let (mut rest, mut addends) = (integer, Vec::new());
        if !low.is_zero() || powers.is_empty() {
            let offset = self.terms.number(low.clone());
            rest = self.terms.make(Op::Sub, &[integer, offset]);
            addends.push(self.terms.multiple(low, other));
        }
        for power in powers.into_iter().rev() {
            let share = self.terms.multiple(&power, other);
            let power = self.terms.number(power);
            let is_set = self.terms.make(Op::Ge, &[rest, power]);
            addends.push(self.only_if(is_set, share));
            let taken = self.only_if(is_set, power);
            rest = self.terms.make(Op::Sub, &[rest, taken]);
        }
        self.terms.make(Op::Add, &addends)
    }

    pub(super) fn power(&mut self, base: &Operand, exponent: &Operand, span: Span) -> Read<Value> {
        let (Value::Number(number), Value::Number(_)) = (&base.0, &exponent.0) else {
            if self.as_condition(&base.0).is_some() {
                return Err(
                    Fault::new(span, "`^` raises a number to a power").help("between conditions, write `and` or `xor`")
                );
            }
            return Err(Fault::new(span, format!("{} is not linear: only constants have powers", self.quoted(span)))
                .help("for a distance, use `abs`; for an integer with bounds, write `n * n`"));
        };
        let count = self.whole(&exponent.0, exponent.1)?;
        let mut result = Rational::ONE;
        for bit in (0..u64::BITS - count.unsigned_abs().leading_zeros()).rev() {
            let square = &result * &result;
            result =
                self.affordable(if count.unsigned_abs() >> bit & 1 == 1 { square * number } else { square }, span)?;
        }
        if count >= 0 {
            return Ok(Value::Number(result));
        }
        self.arithmetic(Op::Div, &[(Value::Number(Rational::ONE), span), (Value::Number(result), base.1)], span)
    }
}

pub fn too_large(span: Span) -> Fault {
    Fault::new(span, "this number has too many digits").help("scale the problem to smaller numbers")
}

//! From a linear constraint to a bound on a quantity. Multiples of one sum share a slack.

use super::Arithmetic;
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::sat::{Cdcl, Lit};
use crate::smt::simplex::{Quantity, Row, Side};

/// `scale·quantity + offset`.
#[derive(Clone, Debug)]
pub struct Scaled {
    pub quantity: Quantity,
    pub scale: Rational,
    pub offset: Rational,
}

impl Scaled {
    /// The side of the quantity that corresponds to this side of the whole.
    pub fn side(&self, side: Side) -> Side {
        side.kept_if(self.scale.is_positive())
    }

    pub fn of(&self, quantity_value: &Delta) -> Delta {
        &(quantity_value * &self.scale) + &self.offset.clone().into()
    }
}

impl Arithmetic {
    pub fn add_variable(&mut self, is_integer: bool) -> Quantity {
        let variable = self.simplex.add_quantity(Row::new());
        if is_integer {
            self.simplex.make_integer(variable);
        }
        variable
    }

    /// `sum + offset`, for a sum of at least one variable.
    pub fn scaled(&mut self, mut sum: Row, offset: Rational) -> Scaled {
        sum.arrange_by_key(|&(variable, _)| variable);
        let leading = sum[0].1.clone();
        if let [(quantity, _)] = sum[..] {
            return Scaled { quantity, scale: leading, offset };
        }
        // Coprime integers keep the tableau on the fast path; a student wants the row that they wrote.
        let common = sum.iter().fold(Rational::ZERO, |common, (_, coefficient)| common.gcd(coefficient));
        let divisor = if leading.is_negative() { -common } else { common };
        let canonical: Row = sum.iter().map(|(variable, coefficient)| (*variable, coefficient / &divisor)).collect();
        let quantity = *self.slacks.entry(canonical).or_insert_with_key(|canonical| {
            self.simplex.add_quantity(if self.rescales { canonical.clone() } else { sum })
        });
        Scaled { quantity, scale: leading / &self.simplex.definition(quantity)[0].1, offset }
    }

    /// The literal for `term ≤ 0`, or `term < 0`.
    pub fn at_most_zero(&mut self, term: &Scaled, strict: bool, cdcl: &mut Cdcl) -> Lit {
        self.bound_literal(term.quantity, term.side(Side::Upper), -&term.offset / &term.scale, strict, cdcl)
    }

    pub fn bound_literal(
        &mut self,
        quantity: Quantity,
        side: Side,
        value: Rational,
        strict: bool,
        cdcl: &mut Cdcl,
    ) -> Lit {
        let (mut upper, mut lower) = if strict == (side == Side::Upper) {
            (Delta::just_below(value.clone()), value.into())
        } else {
            (value.clone().into(), Delta::just_above(value))
        };
        if let Some(grain) = self.simplex.grain(quantity) {
            let below = upper.round_down_to(grain);
            (lower, upper) = ((&below + grain).into(), below.into());
        }
        self.atoms.intern(quantity, upper, lower, || cdcl.new_var()).lit(side == Side::Upper)
    }
}

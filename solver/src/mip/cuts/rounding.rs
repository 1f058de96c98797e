//! The one exact step behind Gomory and rounding cuts.
//!
//! Take any sum of the rows' equations, and measure each variable from one of its ends, so that none is negative:
//! `Σ a·t = b`. For a divisor `d`, let `r` be the remainder of `b`. Then at every solution
//! `Σ F(a)·t ≤ ⌊b/d⌋·(d − r)`, where `F(a) = ⌊a/d⌋·(d − r) + max(0, a mod d − r)` for a whole `t`, and
//! `min(a, 0)` for a real one (Nemhauser and Wolsey). If all are whole, `Σ ⌊a/d⌋·t ≤ ⌊b/d⌋` is the fractional cut.

use super::ground::Ground;
use crate::lp::Row;
use crate::number::Rational;

pub struct Rounding<'a> {
    /// Positive.
    pub divisor: Rational,
    /// The variables that are measured from their further end.
    pub flipped: &'a [usize],
    pub is_fractional: bool,
    pub may_weaken: bool,
}

impl Ground<'_> {
    /// Rounds the equation in `sum`, and empties it. None if a variable lacks an end, or rounding gains nothing.
    pub fn round(&mut self, how: &Rounding) -> Option<Row> {
        let (divisor, equation) = (&how.divisor, self.sum.drain());
        let (mut terms, mut side) = (Vec::with_capacity(equation.len()), Rational::ZERO);
        for (variable, factor) in equation {
            let is_upper = self.nearer_end(variable).1 != how.flipped.contains(&variable);
            let [lower, upper] = &self.ends[variable];
            let end = match if is_upper { upper } else { lower } {
                Some(end) => end.clone(),
                // Rounding leaves such a term as it is, so its sign does not matter.
                None if self.is_whole[variable] && (&factor / divisor).is_integer() => Rational::ZERO,
                None => return None,
            };
            side.add_product(&-&factor, &end);
            if lower.is_none() || lower != upper {
                terms.push((variable, if is_upper { -factor } else { factor }, is_upper, end));
            }
        }
        let (quotient, remainder) = divided(&side, divisor);
        if remainder.is_zero() || (how.is_fractional && !terms.iter().all(|term| self.is_whole[term.0])) {
            return None;
        }
        let step = if how.is_fractional { Rational::ONE } else { divisor - &remainder };
        let mut limit = quotient * &step;
        for (variable, factor, is_upper, end) in terms {
            let rounded = match self.is_whole[variable].then(|| divided(&factor, divisor)) {
                Some((quotient, _)) if how.is_fractional => quotient,
                Some((quotient, rest)) => quotient * &step + (rest - &remainder).max(Rational::ZERO),
                None => factor.min(Rational::ZERO),
            };
            let factor = if is_upper { -rounded } else { rounded };
            if factor.is_zero() {
                continue;
            }
            limit.add_product(&factor, &end);
            self.add_variable(variable, &factor);
        }
        let entries = self.sum.drain();
        self.row(entries, limit, how.may_weaken)
    }
}

fn divided(value: &Rational, divisor: &Rational) -> (Rational, Rational) {
    if let Some((value, divisor)) = value.to_i64().zip(divisor.to_i64()) {
        return (value.div_euclid(divisor).into(), value.rem_euclid(divisor).into());
    }
    let quotient = (value / divisor).floor();
    let remainder = value - &quotient * divisor;
    (quotient, remainder)
}

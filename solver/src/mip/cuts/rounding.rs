//! The one exact step behind Gomory and rounding cuts.
//!
//! Take any sum of the rows' equations, and measure each variable from one of its ends, so that none is negative:
//! `Σ a·t = b`. For a divisor `d`, let `r` be the remainder of `b`. Then at every solution
//! `Σ F(a)·t ≤ ⌊b/d⌋·(d − r)`, where `F(a) = ⌊a/d⌋·(d − r) + max(0, a mod d − r)` for a whole `t`, and
//! `min(a, 0)` for a real one (Nemhauser and Wolsey). If all are whole, `Σ ⌊a/d⌋·t ≤ ⌊b/d⌋` is the fractional cut.

use super::ground::Ground;
use super::{Cut, CutKind};
use crate::mip::proving::Warrant;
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
    pub fn round(&mut self, how: &Rounding, kind: CutKind) -> Option<Cut> {
        let (divisor, equation) = (&how.divisor, self.sum.drain());
        let (mut terms, mut side) = (Vec::with_capacity(equation.len()), Rational::ZERO);
        for (variable, factor) in equation.iter().cloned() {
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
        let (mut cut, mut limit) = (Vec::new(), &quotient * &step);
        // The cut holds on both sides of this split.
        let (mut split, mut threshold) = (Vec::new(), quotient);
        for (variable, factor, is_upper, end) in terms {
            let (rounded, share) = match self.is_whole[variable].then(|| divided(&factor, divisor)) {
                Some((quotient, rest)) if rest > remainder && !how.is_fractional => {
                    (&quotient * &step + rest - &remainder, quotient + Rational::ONE)
                }
                Some((quotient, _)) => (&quotient * &step, quotient),
                None => (factor.min(Rational::ZERO), Rational::ZERO),
            };
            for (form, side, factor) in [(&mut cut, &mut limit, rounded), (&mut split, &mut threshold, share)] {
                if !factor.is_zero() {
                    let factor = if is_upper { -factor } else { factor };
                    side.add_product(&factor, &end);
                    form.push((variable, factor));
                }
            }
        }
        let entries = self.in_columns(&cut);
        let (row, scale) = self.row(entries, limit, how.may_weaken)?;
        let warrant = self.node.domain.log.as_ref().map(|log| Warrant::Splits {
            cases: vec![
                log.case(&Vec::new(), &[(&split, step)], &cut, &scale),
                log.case(&equation, &[(&split, -remainder)], &cut, &scale),
            ],
            splits: vec![(self.in_columns(&split), threshold)],
        });
        Some(Cut { row, kind, warrant })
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

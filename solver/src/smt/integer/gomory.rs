//! Gomory's mixed-integer cut, from the row of a fractional variable whose columns rest on their bounds.

use super::basis::{Sum, add_multiple, cells};
use super::fractional;
use crate::number::Rational;
use crate::sat::Lit;
use crate::smt::simplex::{Quantity, Row, Side, Simplex};

const MOST_ROWS_TRIED: usize = 8;
/// Longer coefficients cost the simplex more than the cut gains.
const MOST_BITS: u64 = 16;

/// At every integer point, the `premises` imply `sum ≥ least`.
pub struct Cut {
    pub source: Quantity,
    pub sum: Row,
    pub least: Rational,
    pub premises: Vec<Lit>,
    /// A whole sum that is now a fraction. The cut holds on both sides of a split on it.
    pub split: Row,
}

pub fn best_cut(simplex: &Simplex) -> Option<Cut> {
    let bits = |cut: &Cut| cut.sum.iter().map(|(_, size)| size.bits()).max().unwrap_or(0);
    let cuts = fractional(simplex).take(MOST_ROWS_TRIED).filter_map(|source| cut_from(simplex, source));
    cuts.filter(|cut| bits(cut) <= MOST_BITS).min_by_key(|cut| (cut.sum.len(), bits(cut)))
}

/// The columns, each weighted by how much its move from its bound can help to make `source` whole, must
/// together move by at least 1.
pub fn cut_from(simplex: &Simplex, source: Quantity) -> Option<Cut> {
    let fraction = |value: &Rational| value - value.floor();
    let value = simplex.value(source);
    let down = Some(fraction(&value.real)).filter(|it| !it.is_zero() && value.epsilon.is_zero())?;
    let up = Rational::ONE - &down;
    let (mut sum, mut least, mut premises) = (Sum::new(), Rational::ONE, Vec::new());
    let mut whole_parts = Row::new();
    for (column, rate) in simplex.row_of(source) {
        let value = simplex.value(column);
        let grain = simplex.grain(column);
        if grain.is_some_and(|grain| (&rate * grain).is_integer() && (&*value * &rate).is_integer()) {
            whole_parts.push((column, rate));
            continue;
        } else if simplex.is_pinned(column) {
            premises.extend(simplex.reasons(column));
            continue;
        }
        let bound = simplex.tight_bound(column).filter(|_| value.epsilon.is_zero())?;
        let inwards = if bound.side == Side::Lower { Rational::ONE } else { Rational::MINUS_ONE };
        let rise = rate * &inwards;
        let weight = match grain {
            Some(grain) => {
                let rise = rise * grain;
                let (rising, falling) = (fraction(&rise) / &up, (Rational::ONE - fraction(&rise)) / &down);
                let whole = if rising <= falling { rise.floor() } else { rise.floor() + Rational::ONE };
                whole_parts.push((column, whole * &inwards / grain));
                rising.min(falling) / grain
            }
            None if rise.is_positive() => rise / &up,
            None => -rise / &down,
        } * inwards;
        add_multiple(&mut sum, &weight, cells(&simplex.sum_of(column)));
        least.add_product(&weight, &value.real);
        premises.push(bound.reason);
    }
    let unit = Some(sum.values().fold(Rational::ZERO, |common, size| common.gcd(size))).filter(|it| !it.is_zero())?;
    let sum = sum.into_iter().map(|(variable, size)| (variable, size / &unit)).collect();
    let mut split = Sum::from([(source, Rational::ONE)]);
    whole_parts.into_iter().for_each(|(it, part)| add_multiple(&mut split, &-part, cells(&simplex.sum_of(it))));
    Some(Cut { source, sum, least: least / unit, premises, split: split.into_iter().collect() })
}

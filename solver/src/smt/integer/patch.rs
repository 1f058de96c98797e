//! Patching: a move of one non-basic quantity that makes a variable whole and spoils nothing.

use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::smt::simplex::{Quantity, Simplex};

/// The column to move, and by how much.
pub fn find(simplex: &mut Simplex, variable: Quantity) -> Option<(Quantity, Rational)> {
    let value = simplex.value(variable).into_owned();
    if !value.epsilon.is_zero() {
        return None;
    } else if value.real.is_integer() {
        return Some((variable, Rational::ZERO));
    }
    let excess = &value.real - value.real.floor();
    for (column, rate) in simplex.row_of(variable) {
        let (forwards, period) = match simplex.grain(column) {
            None => (-&excess / &rate, rate.recip()),
            Some(grain) => {
                let Some((steps, period)) = steps_to_whole(&excess, &(&rate * grain)) else { continue };
                (steps * grain, period * grain)
            }
        };
        let other = if forwards.is_positive() { &forwards - period.abs() } else { &forwards + period.abs() };
        let mut changes = [forwards, other];
        changes.arrange_by_key(Rational::abs);
        if let Some(change) = changes.into_iter().find(|change| is_harmless(simplex, column, change)) {
            return Some((column, change));
        }
    }
    None
}

/// The least `k ≥ 0` that makes `excess + k·rate` whole, and the distance to the next such `k`.
fn steps_to_whole(excess: &Rational, rate: &Rational) -> Option<(Rational, Rational)> {
    let period = rate.denominator();
    let target = Some(-(excess * &period)).filter(Rational::is_integer)?;
    // Euclid's algorithm, keeping `factor·numerator ≡ remainder` modulo the period.
    let (mut old, mut new) = ((period.clone(), Rational::ZERO), (rate.numerator().rem_euclid(&period), Rational::ONE));
    while !new.0.is_zero() {
        let quotient = old.0.div_euclid(&new.0);
        let next = (&old.0 - &quotient * &new.0, &old.1 - &quotient * &new.1);
        old = std::mem::replace(&mut new, next);
    }
    Some(((target * old.1).rem_euclid(&period), period))
}

fn is_harmless(simplex: &mut Simplex, column: Quantity, change: &Rational) -> bool {
    let after = |simplex: &Simplex, quantity, rate: &Rational| &*simplex.value(quantity) + &Delta::from(rate * change);
    if simplex.bounds().broken_by(column, &after(simplex, column, &Rational::ONE)).is_some() {
        return false;
    }
    simplex.rates(column).into_iter().all(|(quantity, rate)| {
        let is_integer = !simplex.is_slack(quantity) && simplex.grain(quantity).is_some();
        let after = after(simplex, quantity, &rate);
        let is_spoilt = is_integer && simplex.value(quantity).is_integer() && !after.is_integer();
        !is_spoilt && simplex.bounds().broken_by(quantity, &after).is_none()
    })
}

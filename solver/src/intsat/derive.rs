//! Every way in which a constraint is made from others: a sum of multiples, a division, a sum with bounds of
//! level 0, and a clause of bounds. What does not fit machine words is not made.

use super::inequality::{Bound, Inequality, Monomial, Signed};
use super::stack::{LARGEST, Stack};
use crate::number::gcd_word;
use crate::order::Arrange;

/// The conflict's constraint and a reason, added up so that a variable cancels.
pub struct Cut {
    /// Of the conflict's constraint, and of the reason.
    pub multipliers: [i64; 2],
    /// The reason as it was added, if it had to be divided first.
    pub rounded_reason: Option<Inequality>,
    /// What it was divided by, or 1.
    pub reason_divisor: i64,
    pub sum: Inequality,
    /// The divisor of the sum, and the quotient.
    pub division: Option<(i64, Inequality)>,
}

impl Cut {
    pub fn result(&self) -> &Inequality {
        self.division.as_ref().map_or(&self.sum, |(_, quotient)| quotient)
    }

    pub fn into_result(self) -> Inequality {
        self.division.map_or(self.sum, |(_, quotient)| quotient)
    }
}

/// Cancels the variable of the bound at `position`, for which `reason` stands.
///
/// Propagation rounds and a sum does not, so the sum may be false no longer. Then, and if the sum is too large,
/// the reason is first divided by the variable's factor.
pub fn cut(conflict: &Inequality, reason: &Inequality, position: usize, stack: &Stack) -> Option<Cut> {
    let of = stack.entries[position].bound.of;
    let is_false = |cut: &Cut| stack.slack_before(cut.result(), position).is_some_and(|slack| slack < 0);
    let (factor, plain) = (reason.factor_of(!of)?, cancel(conflict, reason, of, stack));
    if factor == 1 || plain.as_ref().is_some_and(is_false) {
        return plain;
    }
    let rounded = divide(reason, factor, stack, |of| stack.least_before(of, position)).and_then(|reason| {
        Some(Cut {
            rounded_reason: Some(reason.clone()),
            reason_divisor: factor,
            ..cancel(conflict, &reason, of, stack)?
        })
    });
    if plain.is_none() || rounded.as_ref().is_some_and(is_false) { rounded } else { plain }
}

fn gcd(a: i64, b: i64) -> i64 {
    gcd_word(a as u64, b as u64) as i64
}

fn cancel(conflict: &Inequality, reason: &Inequality, of: Signed, stack: &Stack) -> Option<Cut> {
    let (ours, theirs) = (conflict.factor_of(of)?, reason.factor_of(!of)?);
    let common = gcd(ours, theirs);
    let multipliers = [theirs / common, ours / common];
    let sum = add([conflict, reason], multipliers, stack)?;
    let division = reduce(&sum, stack);
    Some(Cut { multipliers, rounded_reason: None, reason_divisor: 1, sum, division })
}

fn add(parts: [&Inequality; 2], multipliers: [i64; 2], stack: &Stack) -> Option<Inequality> {
    let size = |at: usize| stack.size(&parts[at].sum, parts[at].limit).saturating_mul(multipliers[at]);
    if size(0).saturating_add(size(1)) > LARGEST {
        return None;
    }
    let mut sum = Vec::with_capacity(parts[0].sum.len() + parts[1].sum.len());
    let mut rests = parts.map(|part| part.sum.iter().peekable());
    while let Some(variable) = rests.iter_mut().filter_map(|rest| Some(rest.peek()?.of.variable())).min() {
        let mut take = |at: usize| {
            let next = rests[at].next_if(|it| it.of.variable() == variable);
            next.map_or(0, |it| multipliers[at] * it.factor * it.of.sign())
        };
        let factor = take(0) + take(1);
        if factor != 0 {
            sum.push(Monomial { factor: factor.abs(), of: Signed::new(variable, factor < 0) });
        }
    }
    Some(Inequality { sum, limit: multipliers[0] * parts[0].limit + multipliers[1] * parts[1].limit })
}

/// A division that loses no whole point: by the common factor, or by the greatest if the inequality only
/// says that not all of its variables are at their most, as a sum of clauses does.
fn reduce(inequality: &Inequality, stack: &Stack) -> Option<(i64, Inequality)> {
    let factors = || inequality.sum.iter().map(|it| it.factor);
    let most = |of: Signed| stack.root(!of).map(|least| -least);
    let excess = inequality.sum.iter().try_fold(-inequality.limit, |sum, it| Some(sum + it.factor * most(it.of)?));
    let divisor = match excess.is_some_and(|excess| 0 < excess && factors().all(|factor| excess <= factor)) {
        true => factors().max()?,
        false => factors().reduce(|common, factor| if common == 1 { 1 } else { gcd(common, factor) })?,
    };
    (divisor > 1).then(|| Some((divisor, divide(inequality, divisor, stack, most)?)))?
}

/// Adds bounds of level 0 until the divisor goes into every factor, then divides and rounds the limit down.
/// Of a variable's two bounds it takes the one that loses less at the value that `near` gives.
fn divide(
    inequality: &Inequality,
    divisor: i64,
    stack: &Stack,
    near: impl Fn(Signed) -> Option<i64>,
) -> Option<Inequality> {
    let (mut sum, mut limit) = (Vec::with_capacity(inequality.sum.len()), i128::from(inequality.limit));
    for &Monomial { factor, of } in &inequality.sum {
        let (mut quotient, rest) = (factor / divisor, factor % divisor);
        if rest != 0 {
            let value = near(of)?;
            let ways = [(of, rest, value), (!of, divisor - rest, -value)].map(|(side, times, value)| {
                let (least, times) = (stack.root(side)?, i128::from(times));
                Some((times * i128::from(value - least), side != of, times * i128::from(least)))
            });
            let (_, rounds_up, amount) = ways.into_iter().flatten().min()?;
            (quotient, limit) = (quotient + i64::from(rounds_up), limit.checked_sub(amount)?);
        }
        if quotient != 0 {
            sum.push(Monomial { factor: quotient, of });
        }
    }
    let limit = i64::try_from(limit.div_euclid(divisor.into())).ok()?;
    stack.fits(&sum, limit).then_some(Inequality { sum, limit })
}

/// Moves the variables that level 0 fixes into the limit.
pub fn without_fixed(mut inequality: Inequality, stack: &Stack) -> Inequality {
    inequality.sum.retain(|it| {
        let value = stack.root(it.of).filter(|&least| stack.root(!it.of) == Some(-least));
        inequality.limit -= it.factor * value.unwrap_or(0);
        value.is_none()
    });
    inequality
}

/// Says that these bounds, on different variables, do not all hold. A linear constraint can, if all but one of them
/// put their variable at an end of its range.
pub fn clause(bounds: &[Bound], stack: &Stack) -> Option<Inequality> {
    let mut inner = bounds.iter().filter(|it| stack.root(!it.of) != Some(-it.least));
    let free = inner.next().or(bounds.first())?;
    if inner.next().is_some() {
        return None;
    }
    // Any other variable that leaves its end makes room for the whole range of the free one.
    let room = if bounds.len() == 1 { 1 } else { 1 - stack.root(!free.of)? - free.least };
    let monomial = |it: &Bound| Monomial { factor: if it == free { 1 } else { room }, of: it.of };
    let limit = bounds.iter().try_fold(-1, |sum, it| monomial(it).factor.checked_mul(it.least)?.checked_add(sum))?;
    let mut sum: Vec<_> = bounds.iter().map(monomial).collect();
    sum.arrange_by_key(|it| it.of);
    let is_distinct = sum.windows(2).all(|pair| pair[0].of != !pair[1].of);
    (is_distinct && stack.fits(&sum, limit)).then_some(Inequality { sum, limit })
}

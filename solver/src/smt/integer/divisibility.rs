//! The equations in force, solved over the integers. They leave each sum only values that are a fixed
//! step apart. If an equation asks for another value it is a conflict, which includes the gcd test; and a
//! bound that lies between two such values is rounded (Griggio).

use super::basis::{Basis, Sum, add_multiple};
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::sat::Lit;
use crate::smt::simplex::{Quantity, Row, Side, Simplex};
use crate::trace::Tracer;

/// The equations `given` make `quantity` a multiple of `step` plus `remainder`, which its value is not.
pub struct Gap {
    pub quantity: Quantity,
    pub step: Rational,
    pub remainder: Rational,
    pub given: Vec<Quantity>,
    /// The bound that it rests on, and what that rounds to; `None` if an equation holds it there.
    pub rounded: Option<(Side, Rational)>,
    pub premises: Vec<Lit>,
    /// The whole sum that counts the steps.
    pub split: Row,
}

pub struct Equations<'a>(pub Basis<'a>);

impl<'a> Equations<'a> {
    /// Leaves out the rest if the tracer stops.
    pub fn solve(simplex: &'a Simplex, tracer: &mut Tracer) -> Result<Self, Box<Gap>> {
        let mut equations = Self(Basis::new(simplex));
        let mut pinned: Vec<_> = simplex.quantities().filter(|&it| simplex.is_pinned(it)).collect();
        pinned.arrange_by_key(|&it| simplex.definition(it).len());
        for quantity in pinned {
            let sum = equations.0.express(quantity);
            if let Some(mut gap) = equations.gap(quantity, &sum, simplex) {
                gap.premises.extend(simplex.reasons(quantity));
                return Err(Box::new(gap));
            }
            equations.0.fix(quantity, sum);
            tracer.work(std::mem::take(&mut equations.0.work));
            if tracer.stopped() {
                break;
            }
        }
        Ok(equations)
    }

    /// The bounds that the values rest on and that can be rounded.
    pub fn gaps(mut self, simplex: &Simplex, tracer: &mut Tracer) -> Vec<Gap> {
        if self.0.fixes_nothing() {
            return Vec::new();
        }
        let mut gaps = Vec::new();
        for quantity in simplex.quantities().filter(|&it| !simplex.is_pinned(it)) {
            let Some(bound) = simplex.tight_bound(quantity) else { continue };
            let sum = self.0.express(quantity);
            let Some(mut gap) = self.gap(quantity, &sum, simplex) else { continue };
            let below = (&bound.value - &gap.remainder.clone().into()).round_down_to(&gap.step) + &gap.remainder;
            gap.rounded = Some((bound.side, if bound.side == Side::Upper { below } else { below + &gap.step }));
            gap.premises.push(bound.reason);
            gaps.push(gap);
        }
        tracer.work(self.0.work);
        gaps
    }

    fn gap(&self, quantity: Quantity, sum: &Sum, simplex: &Simplex) -> Option<Gap> {
        let basis = &self.0;
        let (free, fixed): (Vec<_>, Vec<_>) = sum.iter().partition(|(it, _)| basis.is_free(**it));
        if free.is_empty() || free.iter().any(|(it, _)| !basis.is_integer(**it)) {
            return None;
        }
        let step = free.iter().fold(Rational::ZERO, |common, (_, size)| common.gcd(size));
        let matters = |(it, size): &(&Quantity, &Rational)| !basis.is_integer(**it) || !(*size / &step).is_integer();
        let fixed: Vec<_> = fixed.into_iter().filter(matters).collect();
        let mut offset = Delta::ZERO;
        fixed.iter().for_each(|(it, size)| offset.add_product(size, &basis.value(**it)));
        if (&(&*simplex.value(quantity) - &offset) * &step.recip()).is_integer() {
            return None;
        }
        let mut steps: Sum = simplex.sum_of(quantity).into_iter().collect();
        for &(&coordinate, size) in &fixed {
            add_multiple(&mut steps, &-size, basis.meaning(coordinate).iter().map(|(it, size)| (*it, size)));
        }
        let split = steps.into_iter().map(|(variable, size)| (variable, size / &step)).collect();
        let given = Vec::from_iter(basis.holders(fixed.into_iter().map(|(it, _)| *it)));
        let premises = given.iter().flat_map(|&it| simplex.reasons(it)).collect();
        let remainder = &offset.real - offset.round_down_to(&step);
        Some(Gap { quantity, step, remainder, given, rounded: None, premises, split })
    }
}

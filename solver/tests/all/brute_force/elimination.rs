//! Fourier–Motzkin elimination.

use std::collections::BTreeMap;

use farkas::BigRational;
use num_traits::{One, Signed, Zero};

use super::linear::Linear;
use super::problem::REALS;

/// The greatest lower bound of an expression. The better of two is the smaller.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Infimum {
    Unbounded,
    At { value: BigRational, missed: bool },
}

/// The least that `cost` can be where the expressions marked true are negative, and no others. None if there is no such point.
pub fn infimum(signs: &[(&Linear, bool)], cost: &Linear) -> Option<Infimum> {
    // One more variable stands above the cost. What is left after the others are gone bounds it from below.
    let mut system = System::default();
    system.require(&cost.negated(), BigRational::one(), false);
    for &(linear, negative) in signs {
        system.require(&if negative { linear.negated() } else { linear.clone() }, BigRational::zero(), negative);
    }
    let mut least = Infimum::Unbounded;
    for (coefficients, floor) in (0..REALS).fold(system, System::eliminate).0 {
        if !coefficients[REALS].is_zero() {
            least = Infimum::At { value: floor.value, missed: floor.strict };
        } else if floor.value.is_positive() || (floor.value.is_zero() && floor.strict) {
            return None;
        }
    }
    Some(least)
}

/// Each sum, scaled to begin with ±1, is at least its floor.
#[derive(Default)]
struct System(BTreeMap<Vec<BigRational>, Floor>);

/// The higher of two asks for more.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Floor {
    value: BigRational,
    strict: bool,
}

impl System {
    /// `linear` plus `last` times the extra variable is not negative.
    fn require(&mut self, linear: &Linear, last: BigRational, strict: bool) {
        let coefficients = linear.coefficients.iter().cloned().chain([last]).collect();
        self.add(coefficients, Floor { value: -&linear.constant, strict });
    }

    fn add(&mut self, mut coefficients: Vec<BigRational>, mut floor: Floor) {
        if let Some(scale) = coefficients.iter().find(|it| !it.is_zero()).map(Signed::abs) {
            coefficients.iter_mut().chain([&mut floor.value]).for_each(|it| *it /= &scale);
        }
        if self.0.get(&coefficients).is_none_or(|known| *known < floor) {
            self.0.insert(coefficients, floor);
        }
    }

    /// The variables before it are gone, so its coefficients are 1, 0 or −1.
    fn eliminate(self, variable: usize) -> Self {
        let (without, with): (BTreeMap<_, _>, _) = self.0.into_iter().partition(|(sum, _)| sum[variable].is_zero());
        let mut system = Self(without);
        for (lower, a) in with.iter().filter(|(sum, _)| sum[variable].is_positive()) {
            for (upper, b) in with.iter().filter(|(sum, _)| sum[variable].is_negative()) {
                let sum = lower.iter().zip(upper).map(|(a, b)| a + b).collect();
                system.add(sum, Floor { value: &a.value + &b.value, strict: a.strict || b.strict });
            }
        }
        system
    }
}

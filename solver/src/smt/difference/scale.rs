//! Exact weights in one machine word: `r + k·ε` is held as `r·denominator·ROOM + k`.

use super::MOST_NODES;
use crate::number::{Delta, Rational};

pub type Weight = i64;

/// No number in use adds up the ε of more than three paths, so ε never carries into the real part.
const ROOM: Weight = 8 * MOST_NODES as Weight;
/// Four paths of this length can be added.
pub const LONGEST_PATH: Weight = 1 << 60;

pub struct Scale {
    denominator: Rational,
    /// The greatest size of an edge.
    heaviest: Weight,
}

impl Default for Scale {
    fn default() -> Self {
        Self { denominator: Rational::ONE, heaviest: 0 }
    }
}

impl Scale {
    /// Whether every path through this many nodes is short enough.
    pub fn allows(&self, nodes: usize) -> bool {
        self.heaviest <= LONGEST_PATH / nodes as Weight
    }

    /// Makes room for `≤ bound`, or `< bound`. Returns its weight and the factor by which all earlier weights
    /// must be [`stretched`]; or nothing, and then the scale is of no more use.
    pub fn admit(&mut self, bound: &Rational, strict: bool, nodes: usize) -> Option<(Weight, Weight)> {
        let scaled = bound * &self.denominator;
        let factor = scaled.denominator().to_i64()?;
        let weight = scaled.numerator().to_i64()?.checked_mul(ROOM)?;
        self.heaviest = self.heaviest.checked_mul(factor)?.max(weight.checked_abs()?.checked_add(1)?);
        self.denominator *= &scaled.denominator();
        self.allows(nodes).then_some((weight - Weight::from(strict), factor))
    }

    pub fn value(&self, weight: Weight) -> Delta {
        let (real, epsilon) = parts(weight);
        Delta { real: Rational::ratio(real, 1) / &self.denominator, epsilon: Rational::ratio(epsilon, 1) }
    }
}

pub fn stretched(weight: Weight, factor: Weight) -> Weight {
    let (real, epsilon) = parts(weight);
    real * factor * ROOM + epsilon
}

fn parts(weight: Weight) -> (Weight, Weight) {
    let real = (weight + ROOM / 2).div_euclid(ROOM);
    (real, weight - real * ROOM)
}

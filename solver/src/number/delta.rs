//! `r + k·ε` for a positive ε smaller than anything that matters: `x < 3` is `x ≤ 3 − ε`.

use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use super::Rational;

/// Ordered by the real part first.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Delta {
    pub real: Rational,
    pub epsilon: Rational,
}

impl Delta {
    pub const ZERO: Self = Self { real: Rational::ZERO, epsilon: Rational::ZERO };

    pub fn just_below(real: Rational) -> Self {
        Self { real, epsilon: Rational::MINUS_ONE }
    }

    pub fn just_above(real: Rational) -> Self {
        Self { real, epsilon: Rational::ONE }
    }

    /// `self += factor·other`.
    #[inline]
    pub fn add_product(&mut self, factor: &Rational, other: &Self) {
        if !other.real.is_zero() {
            self.real.add_product(factor, &other.real);
        }
        if !other.epsilon.is_zero() {
            self.epsilon.add_product(factor, &other.epsilon);
        }
    }

    /// The rational that results from giving ε a size.
    pub fn at(&self, epsilon: &Rational) -> Rational {
        &self.real + &self.epsilon * epsilon
    }

    /// The greatest multiple of a positive `grain` that is not above this value.
    pub fn round_down_to(&self, grain: &Rational) -> Rational {
        let below = (&self.real / grain).floor() * grain;
        if below == self.real && self.epsilon.is_negative() { below - grain } else { below }
    }

    /// The least multiple of a positive `grain` that is not below this value.
    pub fn round_up_to(&self, grain: &Rational) -> Rational {
        -(-self).round_down_to(grain)
    }

    pub fn is_integer(&self) -> bool {
        self.real.is_integer() && self.epsilon.is_zero()
    }

    /// Shrinks `epsilon` as far as needed for `self ≤ above` to survive [`Self::at`].
    pub fn keep_below(&self, above: &Self, epsilon: &mut Rational) {
        if self.real < above.real && self.epsilon > above.epsilon {
            let room = (&above.real - &self.real) / (&self.epsilon - &above.epsilon);
            if room < *epsilon {
                *epsilon = room;
            }
        }
    }
}

impl From<Rational> for Delta {
    fn from(real: Rational) -> Self {
        Self { real, epsilon: Rational::ZERO }
    }
}

impl Add for &Delta {
    type Output = Delta;
    #[inline]
    fn add(self, other: &Delta) -> Delta {
        Delta { real: &self.real + &other.real, epsilon: &self.epsilon + &other.epsilon }
    }
}

impl AddAssign<&Delta> for Delta {
    #[inline]
    fn add_assign(&mut self, other: &Delta) {
        self.real += &other.real;
        self.epsilon += &other.epsilon;
    }
}

impl Sub for &Delta {
    type Output = Delta;
    #[inline]
    fn sub(self, other: &Delta) -> Delta {
        Delta { real: &self.real - &other.real, epsilon: &self.epsilon - &other.epsilon }
    }
}

impl Mul<&Rational> for &Delta {
    type Output = Delta;
    #[inline]
    fn mul(self, factor: &Rational) -> Delta {
        Delta { real: &self.real * factor, epsilon: &self.epsilon * factor }
    }
}

impl Neg for &Delta {
    type Output = Delta;
    fn neg(self) -> Delta {
        Delta { real: -&self.real, epsilon: -&self.epsilon }
    }
}

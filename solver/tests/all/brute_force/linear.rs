//! Linear expressions over the reals of a problem.

use std::array;

use farkas::BigRational;
use num_traits::{One, Zero};

use super::problem::REALS;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Linear {
    pub coefficients: [BigRational; REALS],
    pub constant: BigRational,
}

impl Linear {
    pub fn number(constant: BigRational) -> Self {
        Self { constant, ..Self::default() }
    }

    pub fn variable(index: usize) -> Self {
        let mut linear = Self::default();
        linear.coefficients[index] = BigRational::one();
        linear
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self {
            coefficients: array::from_fn(|index| &self.coefficients[index] + &other.coefficients[index]),
            constant: &self.constant + &other.constant,
        }
    }

    pub fn times(&self, factor: &BigRational) -> Self {
        Self { coefficients: self.coefficients.each_ref().map(|it| it * factor), constant: &self.constant * factor }
    }

    pub fn negated(&self) -> Self {
        Self { coefficients: self.coefficients.each_ref().map(|it| -it), constant: -&self.constant }
    }

    pub fn is_constant(&self) -> bool {
        self.coefficients.iter().all(Zero::is_zero)
    }

    pub fn at(&self, point: &[BigRational; REALS]) -> BigRational {
        self.coefficients.iter().zip(point).map(|(a, x)| a * x).sum::<BigRational>() + &self.constant
    }
}

//! What elimination needs of a number.

use crate::number::Rational;

pub trait Scalar: Clone + Default {
    fn is_nothing(&self) -> bool;
    /// `self −= a·b`.
    fn take_product(&mut self, a: &Self, b: &Self);
    fn times(&self, other: &Self) -> Self;
    fn inverse(&self) -> Self;
    /// A test of whether an entry of this column is safe to pivot on.
    fn stable_in(column: &[(usize, Self)]) -> impl Fn(&Self) -> bool;
    /// What one operation on it costs, in the tracer's units.
    fn effort(&self) -> usize;
}

impl Scalar for f64 {
    #[inline]
    fn is_nothing(&self) -> bool {
        self.abs() < 1e-14
    }
    #[inline]
    fn take_product(&mut self, a: &Self, b: &Self) {
        *self -= a * b;
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn inverse(&self) -> Self {
        self.recip()
    }
    fn stable_in(column: &[(usize, Self)]) -> impl Fn(&Self) -> bool {
        let least = column.iter().fold(1e-10, |least: f64, (_, entry)| least.max(0.1 * entry.abs()));
        move |entry| entry.abs() >= least
    }
    fn effort(&self) -> usize {
        1
    }
}

impl Scalar for Rational {
    fn is_nothing(&self) -> bool {
        self.is_zero()
    }
    fn take_product(&mut self, a: &Self, b: &Self) {
        if !b.is_zero() {
            self.add_product(&-a, b);
        }
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn inverse(&self) -> Self {
        self.recip()
    }
    fn stable_in(_: &[(usize, Self)]) -> impl Fn(&Self) -> bool {
        |_| true
    }
    fn effort(&self) -> usize {
        1 + self.bits() as usize / 8
    }
}

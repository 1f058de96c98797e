//! Exact numbers: rationals, and rationals with an infinitesimal part.

mod arithmetic;
mod delta;
mod digits;
mod gcd;
mod rational;
#[cfg(test)]
mod tests;
mod text;

pub use delta::Delta;
pub use digits::Fraction;
pub use gcd::gcd_word;
pub use rational::Rational;
pub use text::NumberError;

/// The greatest one that is not above a positive float. Scaling by it rounds nothing.
pub fn power_of_two_below(value: f64) -> f64 {
    const EXPONENT: u64 = 0x7ff << 52;
    f64::from_bits(value.to_bits() & EXPONENT)
}

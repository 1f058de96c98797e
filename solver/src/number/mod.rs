//! Exact numbers: rationals, and rationals with an infinitesimal part.

mod arithmetic;
mod delta;
mod gcd;
mod rational;
#[cfg(test)]
mod tests;
mod text;

pub use delta::Delta;
pub use gcd::gcd_word;
pub use rational::Rational;
pub use text::NumberError;

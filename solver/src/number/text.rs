//! Reading decimals exactly, and writing fractions.

use std::fmt;

use num_bigint::BigInt;

use super::Fraction;
use super::rational::{Rational, Repr, UNIT};

/// The most digits in a number, and the largest size of its exponent.
const MAX_DIGITS: usize = 100_000;
/// What the solver writes may be longer than what it has read. Reading takes time that is quadratic in the length.
const MAX_COMPUTED_DIGITS: usize = 250_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberError {
    Malformed,
    TooLong,
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Malformed => "this is not a number",
            Self::TooLong => "a number may have at most 100,000 digits, and an exponent of at most 100,000",
        })
    }
}

impl Rational {
    /// Reads `12`, `-0.5`, `.5`, `3.` or `1.5e-3`.
    pub fn from_decimal(text: &str) -> Result<Self, NumberError> {
        let (negative, text) = split_sign(text);
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let (shrinks, exponent) = split_sign(exponent);
        let digits = || whole.bytes().chain(fraction.bytes());
        let count = whole.len() + fraction.len();
        if count == 0 || exponent.is_empty() || !digits().chain(exponent.bytes()).all(|b| b.is_ascii_digit()) {
            return Err(NumberError::Malformed);
        }
        let exponent = exponent.parse::<usize>().ok().filter(|&size| size <= MAX_DIGITS && count <= MAX_DIGITS);
        let exponent = exponent.ok_or(NumberError::TooLong)? as i64;
        let integer = if count <= 18 {
            Self::from(digits().fold(0, |value, digit| value * 10 + i64::from(digit - b'0')))
        } else {
            BigInt::parse_bytes(&digits().collect::<Vec<u8>>(), 10).ok_or(NumberError::Malformed)?.into()
        };
        let shift = if shrinks { -exponent } else { exponent } - fraction.len() as i64;
        let scale = Self::power_of_ten(shift.unsigned_abs() as usize);
        let value = if shift < 0 { integer / scale } else { integer * scale };
        Ok(if negative { -value } else { value })
    }

    pub fn power_of_ten(exponent: usize) -> Self {
        10_i64.checked_pow(exponent as u32).map_or_else(|| BigInt::from(10).pow(exponent as u32).into(), Self::from)
    }

    /// Reads a decimal, or a quotient of two, as in `-16/5`.
    pub fn from_fraction(text: &str) -> Option<Self> {
        match text.split_once('/') {
            Some((above, below)) => Some(read_part(above)? / read_part(below).filter(|below| !below.is_zero())?),
            None => read_part(text),
        }
    }
}

fn read_part(text: &str) -> Option<Rational> {
    if let Ok(small) = text.parse::<i64>() {
        return Some(small.into());
    }
    match Rational::from_decimal(text) {
        Err(NumberError::TooLong) if text.len() <= MAX_COMPUTED_DIGITS => text.parse::<BigInt>().ok().map(Into::into),
        read => read.ok(),
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// `-3` or `16/5`.
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Repr::Small(n, UNIT) => write!(f, "{n}"),
            Repr::Small(n, d) => write!(f, "{n}/{d}"),
            Repr::Big(big) => write!(f, "{}", Fraction(big)),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

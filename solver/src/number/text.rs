//! Reading decimals exactly, and writing fractions.

use std::fmt;

use num_bigint::BigInt;

use super::rational::{Rational, Repr, UNIT};

/// The most digits in a number, and the largest size of its exponent.
const MAX_DIGITS: usize = 100_000;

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
        let scale = power_of_ten(shift.unsigned_abs() as u32);
        let value = if shift < 0 { integer / scale } else { integer * scale };
        Ok(if negative { -value } else { value })
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn power_of_ten(exponent: u32) -> Rational {
    10_i64.checked_pow(exponent).map_or_else(|| BigInt::from(10).pow(exponent).into(), Rational::from)
}

/// `-3` or `16/5`.
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Repr::Small(n, UNIT) => write!(f, "{n}"),
            Repr::Small(n, d) => write!(f, "{n}/{d}"),
            Repr::Big(big) => write!(f, "{big}"),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

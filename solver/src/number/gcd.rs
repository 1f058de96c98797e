//! Greatest common divisors, where exact arithmetic spends most of its time.

use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};

#[inline]
pub fn gcd_word(a: u64, b: u64) -> u64 {
    let (small, large) = (a.min(b), a.max(b));
    if small <= 1 {
        return if small == 0 { large } else { 1 };
    }
    // One division evens out the sizes; the binary method is slow on lopsided pairs.
    let (mut a, mut b) = (small, large % small);
    if b == 0 {
        return a;
    }
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    while b != 0 {
        b >>= b.trailing_zeros();
        (a, b) = (a.min(b), a.abs_diff(b));
    }
    a << twos
}

/// Lehmer's method: runs Euclid on the leading words, then applies many steps at once.
pub fn gcd_big(a: &BigInt, b: &BigInt) -> BigInt {
    let (a, b) = (a.magnitude(), b.magnitude());
    let (large, small) = if a >= b { (a, b) } else { (b, a) };
    if let Some(word) = small.to_u64() {
        return gcd_with_word(large, word);
    }
    let (mut large, mut small) = (large.clone(), small.clone());
    loop {
        if let Some(word) = small.to_u64() {
            return gcd_with_word(&large, word);
        }
        let shift = large.bits() - 62;
        let leading = |n: &BigUint| (n >> shift).to_i64().unwrap_or(0);
        (large, small) = match euclid_on_leading_words(leading(&large), leading(&small)) {
            [_, 0, _, _] => {
                let remainder = &large % &small;
                (small, remainder)
            }
            [a, b, c, d] => (combine(&large, a, &small, b), combine(&large, c, &small, d)),
        };
    }
}

fn gcd_with_word(large: &BigUint, word: u64) -> BigInt {
    match word {
        0 => large.clone().into(),
        1 => 1.into(),
        _ => gcd_word(word, (large % word).to_u64().unwrap_or(0)).into(),
    }
}

/// The matrix of those Euclid steps whose quotients the leading words decide.
fn euclid_on_leading_words(mut x: i64, mut y: i64) -> [i64; 4] {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c != 0 && y + d != 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        (a, c) = (c, a - quotient * c);
        (b, d) = (d, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    [a, b, c, d]
}

/// `x·a + y·b`, where the factors have opposite signs and the result is not negative.
fn combine(x: &BigUint, a: i64, y: &BigUint, b: i64) -> BigUint {
    let (left, right) = (x * a.unsigned_abs(), y * b.unsigned_abs());
    if b <= 0 && !left.is_zero() { left - right } else { right - left }
}

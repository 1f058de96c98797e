//! Greatest common divisors, where exact arithmetic spends most of its time.

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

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
    let (mut large, mut small) = (small.clone(), large % small);
    loop {
        if let Some(word) = small.to_u64() {
            return gcd_with_word(&large, word);
        }
        // Digits of 32 bits keep the products in one word, also in wasm.
        let (mut x, mut y) = (large.to_u32_digits(), small.to_u32_digits());
        y.resize(x.len(), 0);
        while x.len() > 2 && take_steps(&mut x, &mut y) {}
        (large, small) = (BigUint::new(x), BigUint::new(y));
        if small.bits() > 64 {
            large %= &small;
            std::mem::swap(&mut large, &mut small);
        }
    }
}

fn gcd_with_word(large: &BigUint, word: u64) -> BigInt {
    match word {
        0 => large.clone().into(),
        1 => 1.into(),
        _ => gcd_word(word, (large % word).to_u64().unwrap_or(0)).into(),
    }
}

/// Takes the steps of Euclid that the leading 62 bits allow, in place, and says whether there was one.
/// The two have the same length, of at least three digits, and `x` is and stays the larger.
fn take_steps(x: &mut Vec<u32>, y: &mut Vec<u32>) -> bool {
    let (top, shift) = (x.len() - 1, x[x.len() - 1].leading_zeros());
    let leading = |n: &[u32]| {
        let high = u64::from(n[top]) << 32 | u64::from(n[top - 1]);
        ((high << shift | u64::from(n[top - 2]) >> (32 - shift)) >> 2) as i64
    };
    let (mut before, mut last) = (leading(x), leading(y));
    let [mut a, mut b, mut c, mut d] = [1_i64, 0, 0, 1];
    while last != 0 {
        let (quotient, remainder) = (before / last, before % last);
        let factor = b - quotient * d;
        // The digits left out could make it negative. This also keeps the factors below 2³¹.
        if remainder < factor.abs() {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, factor);
        (before, last) = (last, remainder);
    }
    let (mut x_carry, mut y_carry) = (0, 0);
    for (x, y) in x.iter_mut().zip(y.iter_mut()) {
        let (old_x, old_y) = (i64::from(*x), i64::from(*y));
        (x_carry, y_carry) = ((x_carry >> 32) + a * old_x + b * old_y, (y_carry >> 32) + c * old_x + d * old_y);
        (*x, *y) = (x_carry as u32, y_carry as u32);
    }
    if x.iter().rev().lt(y.iter().rev()) {
        std::mem::swap(x, y);
    }
    while x.last() == Some(&0) {
        x.pop();
        y.pop();
    }
    b != 0
}

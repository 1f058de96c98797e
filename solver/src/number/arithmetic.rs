//! The four operations, each in three tiers: word integers inline, word fractions, big numbers.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::gcd::{gcd_big, gcd_word};
use super::rational::{Rational, Repr, UNIT};

impl Rational {
    /// `self += a·b`, the inner step of every row operation.
    #[inline]
    pub fn add_product(&mut self, a: &Self, b: &Self) {
        if let (Repr::Small(sum, UNIT), Repr::Small(a, UNIT), Repr::Small(b, UNIT)) = (&mut self.0, &a.0, &b.0)
            && let Some(result) = multiply_words(*a, *b).and_then(|product| product.checked_add(*sum))
            && result != i64::MIN
        {
            *sum = result;
        } else {
            self.add_product_of_fractions(a, b);
        }
    }

    #[inline(never)]
    fn add_product_of_fractions(&mut self, a: &Self, b: &Self) {
        *self = add(self, &multiply(a, b));
    }
}

#[inline]
fn add(x: &Rational, y: &Rational) -> Rational {
    let words = x.to_i64().zip(y.to_i64()).and_then(|(x, y)| Rational::from_words(x.checked_add(y)?, 1));
    words.unwrap_or_else(|| add_fractions(x, y))
}

#[inline]
fn subtract(x: &Rational, y: &Rational) -> Rational {
    let words = x.to_i64().zip(y.to_i64()).and_then(|(x, y)| Rational::from_words(x.checked_sub(y)?, 1));
    words.unwrap_or_else(|| add_fractions(x, &-y))
}

#[inline]
fn multiply(x: &Rational, y: &Rational) -> Rational {
    let words = x.to_i64().zip(y.to_i64()).and_then(|(x, y)| Rational::from_words(multiply_words(x, y)?, 1));
    words.unwrap_or_else(|| multiply_fractions(x, y))
}

#[inline]
fn divide(x: &Rational, y: &Rational) -> Rational {
    multiply(x, &y.recip())
}

#[inline(never)]
fn add_fractions(x: &Rational, y: &Rational) -> Rational {
    if let (&Repr::Small(a, b), &Repr::Small(c, d)) = (&x.0, &y.0)
        && let Some(sum) = add_words(a, b.get(), c, d.get())
    {
        return sum;
    }
    add_big(x, y)
}

/// `a/b + c/d`. Only a common factor of the denominators can divide the sum (Knuth, TAOCP 4.5.1).
#[inline]
fn add_words(a: i64, b: i64, c: i64, d: i64) -> Option<Rational> {
    let common = if b == d { b } else { gcd(b, d) };
    let (b_rest, d_rest) = if b == d { (1, 1) } else { (exact(b, common), exact(d, common)) };
    let sum = multiply_words(a, d_rest)?.checked_add(multiply_words(c, b_rest)?)?;
    let cancelled = gcd(sum, common);
    Rational::from_words(exact(sum, cancelled), multiply_words(b_rest, exact(d, cancelled))?)
}

#[cold]
fn add_big(x: &Rational, y: &Rational) -> Rational {
    if x.is_zero() || y.is_zero() {
        return if x.is_zero() { y.clone() } else { x.clone() };
    }
    let (x, y) = (x.to_big(), y.to_big());
    let common = gcd_big(x.denom(), y.denom());
    if common.is_one() {
        return Rational::from_coprime(x.numer() * y.denom() + y.numer() * x.denom(), x.denom() * y.denom());
    }
    let x_rest = x.denom() / &common;
    let sum = x.numer() * (y.denom() / &common) + y.numer() * &x_rest;
    if sum.is_zero() {
        return Rational::ZERO;
    }
    let cancelled = gcd_big(&sum, &common);
    Rational::from_coprime(exact_big(&sum, &cancelled), x_rest * exact_big(y.denom(), &cancelled))
}

#[inline(never)]
fn multiply_fractions(x: &Rational, y: &Rational) -> Rational {
    if let (&Repr::Small(a, b), &Repr::Small(c, d)) = (&x.0, &y.0) {
        let (left, right) = (gcd(a, d.get()), gcd(c, b.get()));
        if let Some(numerator) = multiply_words(exact(a, left), exact(c, right))
            && let Some(denominator) = multiply_words(exact(b.get(), right), exact(d.get(), left))
            && let Some(product) = Rational::from_words(numerator, denominator)
        {
            return product;
        }
    }
    multiply_big(x, y)
}

#[cold]
fn multiply_big(x: &Rational, y: &Rational) -> Rational {
    if x.is_zero() || y.is_zero() {
        return Rational::ZERO;
    }
    let (x, y) = (x.to_big(), y.to_big());
    let (left, right) = (gcd_big(x.numer(), y.denom()), gcd_big(y.numer(), x.denom()));
    Rational::from_coprime(
        exact_big(x.numer(), &left) * exact_big(y.numer(), &right),
        exact_big(x.denom(), &right) * exact_big(y.denom(), &left),
    )
}

/// As `checked_mul`, which wasm does by a call that works in 128 bits.
#[inline]
fn multiply_words(a: i64, b: i64) -> Option<i64> {
    if cfg!(target_family = "wasm") && surely_fits(a, b) { Some(a * b) } else { a.checked_mul(b) }
}

/// Whether the two have at most 63 binary digits between them.
#[inline]
pub(super) fn surely_fits(a: i64, b: i64) -> bool {
    a.unsigned_abs().leading_zeros() + b.unsigned_abs().leading_zeros() > 64
}

#[inline]
fn gcd(any: i64, positive: i64) -> i64 {
    gcd_word(any.unsigned_abs(), positive as u64) as i64
}

/// Division by a known divisor, which is nearly always 1.
#[inline]
fn exact(value: i64, divisor: i64) -> i64 {
    if divisor <= 1 { value } else { value / divisor }
}

fn exact_big(value: &BigInt, divisor: &BigInt) -> BigInt {
    if divisor.is_one() { value.clone() } else { value / divisor }
}

impl Neg for &Rational {
    type Output = Rational;
    #[inline]
    fn neg(self) -> Rational {
        Rational(match &self.0 {
            Repr::Small(n, d) => Repr::Small(-n, *d),
            Repr::Big(big) => Repr::Big(Box::new(-&**big)),
        })
    }
}

impl Neg for Rational {
    type Output = Rational;
    #[inline]
    fn neg(self) -> Rational {
        -&self
    }
}

impl Sum for Rational {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + term)
    }
}

impl Rational {
    /// The sum. Long fractions tend to share most of their denominators, so it is brought to lowest terms only once.
    pub fn total(terms: &[&Self]) -> Self {
        if terms.len() <= 2 || terms.iter().all(|term| matches!(term.0, Repr::Small(..))) {
            return terms.iter().fold(Self::ZERO, |sum, &term| sum + term);
        }
        let (mut numerator, mut denominator) = (BigInt::zero(), BigInt::one());
        for term in terms.iter().filter(|term| !term.is_zero()).map(|term| term.to_big()) {
            let common = gcd_big(&denominator, term.denom());
            let missing = exact_big(term.denom(), &common);
            numerator = numerator * &missing + term.numer() * exact_big(&denominator, &common);
            denominator *= missing;
        }
        BigRational::new_raw(numerator, denominator).into()
    }
}

macro_rules! operator {
    ($function:ident: $Op:ident $op:ident, $Assign:ident $assign:ident) => {
        operator!($function: $Op $op, $Assign $assign, with Rational);
        operator!($function: $Op $op, $Assign $assign, with &Rational);
    };
    ($function:ident: $Op:ident $op:ident, $Assign:ident $assign:ident, with $Right:ty) => {
        impl $Op<$Right> for Rational {
            type Output = Rational;
            #[inline]
            fn $op(self, right: $Right) -> Rational {
                $function(&self, &right)
            }
        }
        impl $Op<$Right> for &Rational {
            type Output = Rational;
            #[inline]
            fn $op(self, right: $Right) -> Rational {
                $function(self, &right)
            }
        }
        impl $Assign<$Right> for Rational {
            #[inline]
            fn $assign(&mut self, right: $Right) {
                *self = $function(self, &right);
            }
        }
    };
}

operator!(add: Add add, AddAssign add_assign);
operator!(subtract: Sub sub, SubAssign sub_assign);
operator!(multiply: Mul mul, MulAssign mul_assign);
operator!(divide: Div div, DivAssign div_assign);

//! A fraction that lives in two machine words until it outgrows them.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::num::NonZeroI64;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::arithmetic::surely_fits;
use super::gcd::{gcd_big, gcd_word};

/// Always in lowest terms, and `Big` only if it must be, so equal values have equal representations.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rational(pub(super) Repr);

#[derive(Clone)]
pub(super) enum Repr {
    /// The denominator is positive. The numerator is never `i64::MIN`, so negation cannot overflow.
    Small(i64, NonZeroI64),
    Big(Box<BigRational>),
}

// `BigRational` compares and hashes by recursion over a continued fraction, which long numbers cannot afford.
impl PartialEq for Repr {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Small(a, b), Self::Small(c, d)) => a == c && b == d,
            (Self::Big(x), Self::Big(y)) => x.numer() == y.numer() && x.denom() == y.denom(),
            _ => false,
        }
    }
}

impl Eq for Repr {}

impl Hash for Repr {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Small(n, d) => (n, d).hash(state),
            Self::Big(big) => (big.numer(), big.denom()).hash(state),
        }
    }
}

pub(super) const UNIT: NonZeroI64 = NonZeroI64::new(1).unwrap();

impl Rational {
    pub const ZERO: Self = Self(Repr::Small(0, UNIT));
    pub const ONE: Self = Self(Repr::Small(1, UNIT));
    pub const MINUS_ONE: Self = Self(Repr::Small(-1, UNIT));

    pub fn ratio(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / Self::from(denominator)
    }

    /// From coprime parts with a positive denominator.
    #[inline]
    pub(super) fn from_words(numerator: i64, denominator: i64) -> Option<Self> {
        let denominator = NonZeroI64::new(denominator)?;
        (numerator != i64::MIN).then_some(Self(Repr::Small(numerator, denominator)))
    }

    /// From coprime parts with a positive denominator.
    pub(super) fn from_coprime(numerator: BigInt, denominator: BigInt) -> Self {
        let small = numerator.to_i64().zip(denominator.to_i64()).and_then(|(n, d)| Self::from_words(n, d));
        small.unwrap_or_else(|| Self(Repr::Big(Box::new(BigRational::new_raw(numerator, denominator)))))
    }

    pub fn to_big(&self) -> Cow<'_, BigRational> {
        match &self.0 {
            Repr::Small(n, d) => Cow::Owned(BigRational::new_raw((*n).into(), d.get().into())),
            Repr::Big(big) => Cow::Borrowed(big),
        }
    }

    /// The value, if it is an integer that fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Small(n, UNIT) => Some(n),
            _ => None,
        }
    }

    /// A nearby float, for display and for heuristics.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Small(n, d) => *n as f64 / d.get() as f64,
            Repr::Big(big) => big.to_f64().unwrap_or(f64::NAN),
        }
    }

    /// The exact value of a finite float.
    pub fn from_f64(value: f64) -> Option<Self> {
        match value as i64 {
            whole if whole as f64 == value && whole != i64::MAX => Some(whole.into()),
            _ => BigRational::from_float(value).map(Self::from),
        }
    }

    /// The size of the larger of numerator and denominator.
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(n, d) => u64::from(64 - (n.abs() | d.get()).leading_zeros()),
            Repr::Big(big) => big.numer().bits().max(big.denom().bits()),
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(0, _))
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Repr::Small(1, UNIT))
    }

    #[inline]
    pub fn is_positive(&self) -> bool {
        match &self.0 {
            Repr::Small(n, _) => *n > 0,
            Repr::Big(big) => big.numer().is_positive(),
        }
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        !self.is_zero() && !self.is_positive()
    }

    #[inline]
    pub fn is_integer(&self) -> bool {
        match &self.0 {
            Repr::Small(_, d) => *d == UNIT,
            Repr::Big(big) => big.denom().is_one(),
        }
    }

    pub fn numerator(&self) -> Self {
        match &self.0 {
            Repr::Small(n, _) => Self::from(*n),
            Repr::Big(big) => Self::from(big.numer().clone()),
        }
    }

    pub fn denominator(&self) -> Self {
        match &self.0 {
            Repr::Small(_, d) => Self::from(d.get()),
            Repr::Big(big) => Self::from(big.denom().clone()),
        }
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    pub fn floor(&self) -> Self {
        match &self.0 {
            Repr::Small(n, d) => Self::from(n.div_euclid(d.get())),
            Repr::Big(big) => Self::from(big.numer().div_floor(big.denom())),
        }
    }

    pub fn ceil(&self) -> Self {
        -(-self).floor()
    }

    /// The quotient that leaves a remainder in `0..|divisor|`, as SMT-LIB's `div`.
    pub fn div_euclid(&self, divisor: &Self) -> Self {
        let quotient = self / divisor;
        if divisor.is_positive() { quotient.floor() } else { quotient.ceil() }
    }

    pub fn rem_euclid(&self, divisor: &Self) -> Self {
        self - self.div_euclid(divisor) * divisor
    }

    /// Panics on zero.
    #[inline]
    pub fn recip(&self) -> Self {
        match &self.0 {
            Repr::Small(n, d) => Self::from_words(d.get() * n.signum(), n.abs()).expect("division by zero"),
            Repr::Big(big) => Self::from_coprime(big.denom() * big.numer().signum(), big.numer().abs()),
        }
    }

    /// The largest rational of which both are integer multiples; zero only if both are.
    pub fn gcd(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.to_i64(), other.to_i64()) {
            return Self::from(gcd_word(a.unsigned_abs(), b.unsigned_abs()) as i64);
        }
        if self.is_zero() || other.is_zero() {
            return (self + other).abs();
        }
        (other / (self / other).denominator()).abs()
    }

    /// The [`gcd`](Self::gcd) of them all.
    pub fn grain_of<'a>(numbers: impl IntoIterator<Item = &'a Self>) -> Self {
        let finer =
            |grain: Self, number: &Self| if grain.is_one() && number.is_integer() { grain } else { grain.gcd(number) };
        numbers.into_iter().fold(Self::ZERO, finer)
    }

    /// The least positive whole number that makes them all whole.
    pub fn common_denominator<'a>(numbers: impl IntoIterator<Item = &'a Self>) -> Self {
        let widened = |scale: Self, number: &Self| {
            if number.is_integer() { scale } else { (number * &scale).denominator() * scale }
        };
        numbers.into_iter().fold(Self::ONE, widened)
    }

    #[cold]
    fn compare_big(&self, other: &Self) -> Ordering {
        let (a, b) = (self.to_big(), other.to_big());
        let by_sign = a.numer().sign().cmp(&b.numer().sign());
        by_sign.then_with(|| (a.numer() * b.denom()).cmp(&(b.numer() * a.denom())))
    }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<i64> for Rational {
    #[inline]
    fn from(value: i64) -> Self {
        Self::from_words(value, 1).unwrap_or_else(|| BigInt::from(value).into())
    }
}

impl From<BigInt> for Rational {
    fn from(value: BigInt) -> Self {
        Self::from_coprime(value, BigInt::one())
    }
}

impl From<BigRational> for Rational {
    fn from(value: BigRational) -> Self {
        let (numerator, denominator) = value.into_raw();
        let divisor = gcd_big(&numerator, &denominator) * denominator.signum();
        Self::from_coprime(numerator / &divisor, denominator / divisor)
    }
}

impl Ord for Rational {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let (&Repr::Small(a, b), &Repr::Small(c, d)) = (&self.0, &other.0) else {
            return self.compare_big(other);
        };
        if b == d {
            return a.cmp(&c);
        }
        if cfg!(target_family = "wasm") && surely_fits(a, d.get()) && surely_fits(c, b.get()) {
            return (a * d.get()).cmp(&(c * b.get()));
        }
        (i128::from(a) * i128::from(d.get())).cmp(&(i128::from(c) * i128::from(b.get())))
    }
}

impl PartialOrd for Rational {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

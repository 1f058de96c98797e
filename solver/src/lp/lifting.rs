//! Dixon's method: solves a linear system digit by digit in a prime base, with factors made modulo that prime.
//!
//! Elimination in rationals pays for a greatest common divisor at each operation. Here long numbers appear only
//! at the end, when the digits are turned into fractions over one denominator, and those are put to the test.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::lu::{Lu, Scalar};
use crate::number::Rational;
use crate::trace::Tracer;

const PRIME: u64 = (1 << 31) - 1;
/// Its product with the prime is 1 modulo 2¹²⁸, so multiplying by it divides exactly.
const RECIPROCAL: i128 = -(1 + (1 << 31) + (1 << 62) + (1 << 93) + (1 << 124));
/// Entries times digits, summed along a row, must stay within 127 bits.
const ROOM_BITS: u64 = 94;
/// A fraction is believed only if it is this much shorter than its digits.
const SPARE_BITS: u64 = 24;

#[derive(Clone, Copy, Default)]
struct Residue(u32);

impl Residue {
    #[inline]
    fn of(value: i128) -> Self {
        // 2⁶² leaves the remainder 1.
        let low = |part: i128| part as u64 & ((1 << 62) - 1);
        let top = ((value >> 124) as i64 + PRIME as i64) as u64;
        Self(((low(value) + low(value >> 62) + top) % PRIME) as u32)
    }
}

impl Scalar for Residue {
    #[inline]
    fn is_nothing(&self) -> bool {
        self.0 == 0
    }
    #[inline]
    fn take_product(&mut self, a: &Self, b: &Self) {
        self.0 = ((u64::from(self.0) + (PRIME - u64::from(a.0)) * u64::from(b.0)) % PRIME) as u32;
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self((u64::from(self.0) * u64::from(other.0) % PRIME) as u32)
    }
    /// By Fermat's little theorem.
    fn inverse(&self) -> Self {
        let step = |power: Self, bit: u32| {
            power.times(&power).times(if (PRIME - 2) >> bit & 1 == 1 { self } else { &Self(1) })
        };
        (0..31).rev().fold(Self(1), step)
    }
    fn stable_in(_: &[(usize, Self)]) -> impl Fn(&Self) -> bool {
        |_| true
    }
    fn effort(&self) -> usize {
        1
    }
}

pub struct Lifting {
    /// Each column of the matrix has been multiplied by its scale, which makes it whole.
    columns: Vec<Vec<(usize, i128)>>,
    scales: Vec<Rational>,
    lu: Lu<Residue>,
}

impl Lifting {
    /// None if the entries are too long, the matrix is singular modulo the prime, or the tracer stops.
    pub fn of(matrix: &[&[(usize, Rational)]], tracer: &mut Tracer) -> Option<Self> {
        let most_bits = ROOM_BITS - u64::from(matrix.len().max(1).ilog2() + 1);
        let (mut columns, mut scales, mut residues) = (Vec::new(), Vec::new(), Vec::new());
        for &entries in matrix {
            let scale = Rational::common_denominator(entries.iter().map(|(_, entry)| entry));
            let (mut column, mut modular) = (Vec::new(), Vec::new());
            for (row, entry) in entries {
                let whole =
                    Some(entry * &scale).filter(|whole| whole.bits() <= most_bits)?.to_big().numer().to_i128()?;
                column.push((*row, whole));
                modular.extend(Some((*row, Residue::of(whole))).filter(|(_, residue)| !residue.is_nothing()));
            }
            columns.push(column);
            residues.push(modular);
            scales.push(scale);
        }
        let residues: Vec<_> = residues.iter().map(Vec::as_slice).collect();
        Some(Self { lu: Lu::of(&residues, usize::MAX, tracer).ok()?, columns, scales })
    }

    /// Solves `B·result = sides`, or `result·B = sides`.
    pub fn solve(&self, mut sides: Vec<Rational>, is_transposed: bool) -> Vec<Rational> {
        if is_transposed {
            sides.iter_mut().zip(&self.scales).for_each(|(side, scale)| *side *= scale);
        }
        let common = Rational::common_denominator(sides.iter());
        let whole = |number: &Rational| number.to_big().numer().clone();
        let sides: Vec<_> = sides.iter().map(|side| whole(&(side * &common))).collect();
        let (numerators, denominator) = self.solve_whole(&sides, is_transposed);
        let denominator = denominator * whole(&common);
        let fraction = |(numerator, scale): (BigInt, &Rational)| {
            let numerator = if is_transposed { numerator } else { numerator * whole(scale) };
            BigRational::new_raw(numerator, denominator.clone()).into()
        };
        numerators.into_iter().zip(&self.scales).map(fraction).collect()
    }

    /// Visits each entry with its equation and its unknown.
    #[inline]
    fn for_each_entry(&self, is_transposed: bool, mut visit: impl FnMut(usize, usize, i128)) {
        for (column, entries) in self.columns.iter().enumerate() {
            for &(row, entry) in entries {
                let (equation, unknown) = if is_transposed { (column, row) } else { (row, column) };
                visit(equation, unknown, entry);
            }
        }
    }

    /// Numerators, and their common denominator.
    fn solve_whole(&self, sides: &[BigInt], is_transposed: bool) -> (Vec<BigInt>, BigInt) {
        // What the digits so far leave of a side is the sum of a long part and a short one.
        let (mut long, mut short) = (sides.to_vec(), vec![0_i128; sides.len()]);
        let (mut digits, mut residues) = (Vec::new(), vec![Residue(0); sides.len()]);
        loop {
            for _ in 0..2 + digits.len() / 4 {
                for ((long, short), residue) in long.iter_mut().zip(&mut short).zip(&mut residues) {
                    if !long.is_zero() {
                        *short += (&*long % PRIME).to_i128().unwrap_or(0);
                        *long /= PRIME;
                    }
                    *residue = Residue::of(*short);
                }
                let next = self.lu.solve(&mut residues, is_transposed);
                self.for_each_entry(is_transposed, |equation, unknown, entry| {
                    short[equation] -= entry * i128::from(next[unknown].0)
                });
                short.iter_mut().for_each(|short| *short = short.wrapping_mul(RECIPROCAL));
                digits.push(next);
            }
            let Some((numerators, denominator)) = fractions(&digits) else { continue };
            let mut errors: Vec<_> = sides.iter().map(|side| side * &denominator).collect();
            self.for_each_entry(is_transposed, |equation, unknown, entry| {
                errors[equation] -= &numerators[unknown] * BigInt::from(entry)
            });
            if errors.iter().all(BigInt::is_zero) {
                return (numerators, denominator);
            }
        }
    }
}

/// The short fractions that have these digits, over one denominator. None if there are too few digits to tell.
fn fractions(digits: &[Vec<Residue>]) -> Option<(Vec<BigInt>, BigInt)> {
    let number = |count: usize, digit: &dyn Fn(&[Residue]) -> u64| {
        digits[..count].iter().rev().fold(BigInt::zero(), |number, place| number * PRIME + digit(place))
    };
    let power = |count: usize| (0..count).fold(BigInt::one(), |power, _| power * PRIME);
    // A scattered sum of the unknowns has nearly their common denominator.
    let mixed = |place: &[Residue]| {
        let weight = |at: usize| 1 + u64::from((at as u32).wrapping_mul(0x9e37_79b1) >> 24);
        place.iter().enumerate().fold(0, |sum: u64, (at, digit)| sum.wrapping_add(weight(at) * u64::from(digit.0)))
    };
    let modulus = power(digits.len());
    let most_bits = modulus.bits() / 2;
    let (_, mut denominator) = fraction(number(digits.len(), &mixed), &modulus, most_bits)?;
    // With the denominator known, little over half of the digits settle a numerator.
    let count = digits.len().min(digits.len() * 9 / 16 + 3);
    let (modulus, mut numerators) = (power(count), Vec::<BigInt>::new());
    for unknown in 0..digits[0].len() {
        let scaled = number(count, &|place| place[unknown].0.into()) * &denominator;
        let (numerator, missing) = fraction(scaled, &modulus, most_bits)?;
        if !missing.is_one() {
            numerators.iter_mut().chain([&mut denominator]).for_each(|number| *number *= &missing);
        }
        numerators.push(numerator);
    }
    Some((numerators, denominator))
}

/// Wang's reconstruction: Euclid's algorithm, stopped at the first remainder that is short enough for a numerator.
fn fraction(value: BigInt, modulus: &BigInt, most_bits: u64) -> Option<(BigInt, BigInt)> {
    let (mut before, mut last) = ((modulus.clone(), BigInt::zero()), (value % modulus, BigInt::one()));
    while last.0.bits() > most_bits {
        let (quotient, remainder) = before.0.div_rem(&last.0);
        let next = (remainder, before.1 - quotient * &last.1);
        before = std::mem::replace(&mut last, next);
    }
    let (numerator, denominator) = if last.1.is_negative() { (-last.0, -last.1) } else { last };
    (most_bits + denominator.bits() + SPARE_BITS <= modulus.bits()).then_some((numerator, denominator))
}

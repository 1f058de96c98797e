use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::gcd::gcd_big;
use super::{NumberError, Rational};

/// Integers crowded around the sizes at which the representation changes.
fn integer() -> impl Strategy<Value = BigInt> {
    let near_power = (prop::sample::select(vec![0_u32, 2, 31, 32, 62, 63, 64, 130]), -3_i64..4, any::<bool>())
        .prop_map(|(bits, offset, flip)| ((BigInt::from(1) << bits) + offset) * if flip { -1 } else { 1 });
    prop_oneof![near_power, any::<i64>().prop_map(BigInt::from), (-40_i64..40).prop_map(BigInt::from)]
}

fn fraction() -> impl Strategy<Value = BigRational> {
    (integer(), integer(), any::<bool>())
        .prop_map(|(n, d, whole)| if whole || d.is_zero() { n.into() } else { BigRational::new(n, d) })
}

fn long_integer() -> impl Strategy<Value = BigInt> {
    prop::collection::vec(any::<u8>(), 0..60).prop_map(|bytes| BigInt::from_signed_bytes_le(&bytes))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn arithmetic_agrees_with_big_rationals(a in fraction(), b in fraction(), c in fraction()) {
        let (x, y, mut z) = (Rational::from(a.clone()), Rational::from(b.clone()), Rational::from(c.clone()));
        prop_assert_eq!(&x + &y, Rational::from(&a + &b));
        prop_assert_eq!(&x - &y, Rational::from(&a - &b));
        prop_assert_eq!(&x * &y, Rational::from(&a * &b));
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert_eq!(x.floor(), Rational::from(a.floor()));
        prop_assert_eq!(x.ceil(), Rational::from(a.ceil()));
        prop_assert_eq!(x.to_string(), a.to_string());
        if !b.is_zero() {
            prop_assert_eq!(&x / &y, Rational::from(&a / &b));
            let (p, q) = (&x / x.gcd(&y), &y / x.gcd(&y));
            prop_assert!(p.is_integer() && q.is_integer() && p.gcd(&q).is_one());
        }
        prop_assert_eq!(Rational::total(&[&x, &y, &z, &x]), Rational::from(&a + &b + &c + &a));
        z.add_product(&x, &y);
        prop_assert_eq!(z, Rational::from(c + a * b));
    }

    #[test]
    fn a_product_that_surely_fits_does(a: i64, b: i64, shift in 0..64_u32, slack in 0..3_u32) {
        let (a, b) = (a >> shift, b >> (61 + slack).saturating_sub(shift));
        prop_assert!(!super::arithmetic::surely_fits(a, b) || a.checked_mul(b).is_some());
    }

    #[test]
    fn lehmer_agrees_with_the_binary_method(a in long_integer(), b in long_integer(), common in long_integer()) {
        let (a, b) = (a * &common, b * &common);
        prop_assert_eq!(gcd_big(&a, &b), a.gcd(&b));
    }

    #[test]
    fn lehmer_copes_with_digits_that_are_nearly_equal(a in integer(), b in integer(), c in integer(), d in long_integer()) {
        let (x, y) = (&a * &b * &d, &a * (&b * &d + &c));
        prop_assert_eq!(gcd_big(&x, &y), x.gcd(&y));
    }
}

#[test]
fn a_rational_is_two_words() {
    assert_eq!(size_of::<Rational>(), 16);
}

#[test]
fn decimals_are_read_exactly() {
    let read = |text| Rational::from_decimal(text).map(|value| value.to_string());
    for (text, value) in [("0.1", "1/10"), ("-.5e1", "-5"), ("+3.", "3"), ("25E-3", "1/40")] {
        assert_eq!(read(text).as_deref(), Ok(value));
    }
    assert_eq!(read("1.00000000000000000001").as_deref(), Ok("100000000000000000001/100000000000000000000"));
    for text in ["", ".", "-", "1e", "1.2.3", "--1", "1e+-2"] {
        assert_eq!(read(text), Err(NumberError::Malformed), "{text}");
    }
    assert_eq!(read("1e100001"), Err(NumberError::TooLong));
}

#[test]
fn fractions_are_read_as_they_are_written() {
    let read = |text: &str| Rational::from_fraction(text).map(|value| value.to_string());
    for (text, value) in [("-16/5", "-16/5"), ("7", "7"), ("1.5/-2", "-3/4"), ("1e2/8", "25/2")] {
        assert_eq!(read(text).as_deref(), Some(value));
    }
    assert_eq!(read(&("0".repeat(200_000) + "3/6")).as_deref(), Some("1/2"));
    assert_eq!(read(&"1".repeat(250_001)), None);
    for text in ["", "/", "1/", "1/0", "1/2/3", "1e100001"] {
        assert_eq!(read(text), None, "{text}");
    }
}

//! Decimals beside long fractions, for a person at a terminal. Scripts get the fractions alone.

use std::fmt::Write;

use num_bigint::BigUint;
use num_traits::Zero;

/// A fraction with no more digits than this is read at a glance.
const SHORT: usize = 6;
const DIGITS: usize = 10;

/// A line that ends in a long fraction goes on as in `-406659/875 ≈ -464.7531429`.
pub fn add(text: &str) -> String {
    let mut shown = String::new();
    for line in text.split_inclusive('\n') {
        let words = line.trim_end_matches('\n');
        shown += words;
        if let Some(decimal) = words.rsplit(' ').next().and_then(decimal) {
            _ = write!(shown, " ≈ {decimal}");
        }
        shown += &line[words.len()..];
    }
    shown
}

fn decimal(fraction: &str) -> Option<String> {
    let size = fraction.strip_prefix('-').unwrap_or(fraction);
    let (above, below) = size.split_once('/').filter(|_| size.len() > SHORT + 1)?;
    let places = (DIGITS + below.len()).saturating_sub(above.len()).max(1);
    let (above, below): (BigUint, BigUint) = (above.parse().ok()?, below.parse().ok().filter(|it| !Zero::is_zero(it))?);
    let rounded = (above * BigUint::from(10_u8).pow(places as u32) * 2_u8 + &below) / (below * 2_u8);
    let digits = format!("{rounded:0>width$}", width = places + 1);
    let (whole, rest) = digits.split_at(digits.len() - places);
    let decimal = format!("{}{whole}.{rest}", &fraction[..fraction.len() - size.len()]);
    Some(decimal.trim_end_matches('0').trim_end_matches('.').to_owned())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_long_fraction_is_followed_by_its_decimal() {
        for shown in [
            "-406659/875 ≈ -464.7531429",
            "1/3000000 ≈ 0.0000003333333333",
            "2999999999999/300000000000 ≈ 10",
            "100000000000001/2 ≈ 50000000000000.5",
            "123456789012",
            "-125/999",
            "1234567/0",
            "either/or",
        ] {
            let exact = shown.split(' ').next().unwrap();
            assert_eq!(super::add(&format!("sat\nx = {exact}\n")), format!("sat\nx = {shown}\n"));
        }
    }
}

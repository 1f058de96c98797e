//! Writing long fractions. The optimum of a linear program may have a million digits in all.

use std::fmt::{self, Write};

use num_bigint::{BigUint, Sign};
use num_rational::BigRational;
use num_traits::One;

const GROUP: u64 = 1_000_000_000;
/// Beyond this, the library's splitting beats a quadratic method.
const MOST_BITS: u64 = 30_000;

/// Displays as the fraction itself does, and faster in wasm.
pub struct Fraction<'a>(pub &'a BigRational);

impl fmt::Display for Fraction<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (above, below) = (self.0.numer(), self.0.denom());
        let mut text = String::new();
        write_whole(above.magnitude(), &mut text)?;
        if !below.is_one() {
            text.push('/');
            write_whole(below.magnitude(), &mut text)?;
        }
        f.pad_integral(above.sign() != Sign::Minus, "", &text)
    }
}

fn write_whole(number: &BigUint, text: &mut String) -> fmt::Result {
    // In wasm the library takes off only four digits a pass, by a divisor that is not a constant.
    if cfg!(target_arch = "wasm32") && number.bits() <= MOST_BITS {
        write_in_groups(number, text)
    } else {
        write!(text, "{number}")
    }
}

fn write_in_groups(number: &BigUint, text: &mut String) -> fmt::Result {
    let mut groups: Vec<u32> = Vec::new();
    for word in number.iter_u32_digits().rev() {
        let mut carry = u64::from(word);
        for group in &mut groups {
            let sum = (u64::from(*group) << 32) + carry;
            (*group, carry) = ((sum % GROUP) as u32, sum / GROUP);
        }
        while carry > 0 {
            groups.push((carry % GROUP) as u32);
            carry /= GROUP;
        }
    }
    write!(text, "{}", groups.pop().unwrap_or(0))?;
    groups.iter().rev().try_for_each(|group| write!(text, "{group:09}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_give_the_digits_that_the_library_gives() {
        for base in [2_u32, 7, 10] {
            for power in (0..300).map(|exponent| BigUint::from(base).pow(exponent)) {
                for number in [&power - 1_u32, &power + 1_u32, power] {
                    let mut text = String::new();
                    write_in_groups(&number, &mut text).unwrap();
                    assert_eq!(text, number.to_string());
                }
            }
        }
    }

    #[test]
    fn signs_and_padding_are_those_of_the_library() {
        for text in ["0", "5", "-5", "16/5", "-100000000000000000000/3"] {
            let number: BigRational = text.parse().unwrap();
            assert_eq!(format!("{0}|{0:8}|{0:<+8}", Fraction(&number)), format!("{0}|{0:8}|{0:<+8}", number));
        }
    }
}

//! The files have decimals only, and nothing may be rounded.

use std::mem::take;

use super::Amount;
use super::sheet::{Column, Row, Sheet};
use crate::number::Rational;

impl Sheet<'_> {
    /// Keeps every solution and the optimum's value.
    pub(super) fn clear_fractions(&mut self) {
        // Scaling the objective would change its value, so a new variable stands for it.
        let costs = self.objective.entries.iter().map(|(_, cost)| cost);
        if !costs.chain([&self.constant]).all(is_decimal) || is_huge(&self.constant) {
            let (value, end) = (self.columns.len(), Some(-take(&mut self.constant)));
            let mut entries = std::mem::replace(&mut self.objective.entries, vec![(value, Rational::ONE)]);
            entries.push((value, Rational::MINUS_ONE));
            self.columns.push(Column { name: "objective_value".into(), ..Column::default() });
            self.rows.push(Row {
                name: "objective_row".into(),
                entries,
                lower: end.clone(),
                upper: end,
                ..Row::default()
            });
        }
        for (position, column) in self.columns.iter_mut().enumerate() {
            let [lower, upper] =
                [&mut column.lower, &mut column.upper].map(|end| end.take_if(|end| !is_decimal(end) || is_huge(end)));
            if lower.is_some() || upper.is_some() {
                let (name, entries) = (format!("bound_{}", column.name).into(), vec![(position, Rational::ONE)]);
                self.rows.push(Row { name, entries, lower, upper, ..Row::default() });
            }
        }
        for row in &mut self.rows {
            let mut factor = Rational::ONE;
            for number in numbers(row) {
                factor = endless_part(&(&*number * &factor)) * factor;
            }
            numbers(row).for_each(|number| *number = &*number * &factor);
            // What would be read as infinity shrinks, be it an end or the width of a range.
            let size = row.lower.iter().chain(&row.upper).fold(Rational::ZERO, |size, end| size + end.abs());
            if is_huge(&size) {
                const DIGITS_KEPT: usize = 15;
                let divisor = Rational::power_of_ten(size.floor().to_string().len() - DIGITS_KEPT);
                numbers(row).for_each(|number| *number = &*number / &divisor);
            }
        }
    }
}

fn numbers<'r>(row: &'r mut Row) -> impl Iterator<Item = &'r mut Rational> {
    row.entries.iter_mut().map(|(_, factor)| factor).chain(&mut row.lower).chain(&mut row.upper)
}

fn is_huge(value: &Rational) -> bool {
    !matches!(Amount::of(value.clone()), Amount::Finite(_))
}

fn is_decimal(value: &Rational) -> bool {
    endless_part(value).is_one()
}

/// The denominator without its twos and fives.
fn endless_part(value: &Rational) -> Rational {
    (value * Rational::power_of_ten(most_places(value))).denominator()
}

/// No finite decimal with this denominator has more places.
fn most_places(value: &Rational) -> usize {
    if value.is_integer() { 0 } else { value.to_big().denom().bits() as usize }
}

/// For a value that has a finite decimal: `-0.25`, or `1e-20` rather than many zeros.
pub fn spell(value: &Rational) -> String {
    const MOST_ZEROS: i64 = 9;
    let places = most_places(value);
    let all = (value.abs() * Rational::power_of_ten(places)).to_string();
    let (sign, digits) = (if value.is_negative() { "-" } else { "" }, all.trim_end_matches('0'));
    let exponent = (all.len() - digits.len()) as i64 - places as i64;
    match digits.len() as i64 + exponent {
        whole if exponent > MOST_ZEROS || whole < -MOST_ZEROS => format!("{sign}{digits}e{exponent}"),
        _ if exponent >= 0 => value.to_string(),
        whole @ 1.. => format!("{sign}{}.{}", &digits[..whole as usize], &digits[whole as usize..]),
        whole => format!("{sign}0.{}{digits}", "0".repeat(whole.unsigned_abs() as usize)),
    }
}

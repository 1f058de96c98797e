//! From a program in rationals to bounds and inequalities in machine words.

use super::inequality::{Bound, Inequality, Monomial, Signed};
use super::search::Search;
use super::stack::{LARGEST, Reason};
use super::store::Source;
use crate::lp::Interval;
use crate::number::{Delta, Rational};

fn word(number: &Rational) -> Option<i64> {
    number.to_i64().filter(|word| (-LARGEST..=LARGEST).contains(word))
}

/// The sum as a multiple of the unit that it returns, with whole factors that have no common divisor.
fn whole_sum(entries: &[(usize, Rational)]) -> Option<(Vec<Monomial>, Rational)> {
    let unit = entries.iter().map(|(_, entry)| entry.abs()).reduce(|unit, entry| unit.gcd(&entry));
    let unit = unit.unwrap_or(Rational::ONE);
    let monomial = |(column, entry): &(usize, Rational)| {
        Some(Monomial { factor: word(&(entry / &unit))?.abs(), of: Signed::new(*column, entry.is_negative()) })
    };
    Some((entries.iter().map(monomial).collect::<Option<_>>()?, unit))
}

/// For each end of the range: whether it limits the negated sum, and the limit in units, rounded down.
fn limits(range: &Interval, unit: &Rational) -> Option<Vec<(bool, i64)>> {
    let ends = range.lower.iter().map(|end| (true, -end)).chain(range.upper.iter().map(|end| (false, end.clone())));
    let limit = |end: Delta| word(&(&end * &unit.recip()).round_down_to(&Rational::ONE));
    ends.map(|(is_negated, end)| Some((is_negated, limit(end)?))).collect()
}

impl Search<'_> {
    /// None if a number is too large.
    pub fn read(&mut self) -> Option<()> {
        let program = self.program;
        for (variable, column) in program.columns.iter().enumerate() {
            for (is_negated, limit) in limits(&column.range, &Rational::ONE)? {
                self.stack.push(Bound::at_most(Signed::new(variable, is_negated), limit), Reason::Given);
            }
        }
        for (position, row) in program.rows.iter().enumerate() {
            let (sum, unit) = whole_sum(&row.entries)?;
            for (is_negated, limit) in limits(&row.range, &unit)? {
                let signed = |it: &Monomial| Monomial { of: if is_negated { !it.of } else { it.of }, ..*it };
                let inequality = Inequality { sum: sum.iter().map(signed).collect(), limit };
                self.store.add(&inequality, Source::Row(position), 0);
                if let Some(journal) = &mut self.journal {
                    journal.read_row(position, if is_negated { -unit.recip() } else { unit.recip() }, &inequality);
                }
            }
        }
        let costs = program.columns.iter().map(|column| column.cost.clone()).enumerate();
        (self.cost, self.cost_unit) = whole_sum(&costs.filter(|(_, cost)| !cost.is_zero()).collect::<Vec<_>>())?;
        Some(())
    }
}

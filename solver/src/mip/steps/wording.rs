//! A node's numbers and restrictions in the user's words.

use super::region::as_row;
use crate::lp::{Interval, Program, Row, comparison};
use crate::mip::node::Restriction;
use crate::mip::relax::{Floor, Point};
use crate::number::{Delta, Rational};
use crate::term::{Terms, pretty_delta, pretty_sum};
use crate::trace::{Phrase, Sentence};

const LONGEST_EXACT: usize = 11;

#[derive(Clone, Copy)]
pub struct Words<'a> {
    pub program: &'a Program,
    pub terms: &'a Terms,
}

fn decimal(value: f64) -> String {
    let places = if value.abs() >= 10.0 { 2 } else { 4 };
    let text = format!("{:.places$}", value.abs());
    let digits = text.trim_end_matches('0').trim_end_matches('.');
    format!("{}{digits}", if value < 0.0 && digits != "0" { "−" } else { "" })
}

fn is_hundredths(value: &Rational) -> bool {
    (value * Rational::from(100)).is_integer()
}

/// Exact, unless that is a fraction too long to read.
pub fn amount(value: &Delta) -> String {
    match pretty_delta(value) {
        exact if exact.chars().count() <= LONGEST_EXACT || value.real.is_integer() => exact,
        _ => format!("≈ {}", decimal(value.real.to_f64())),
    }
}

impl<'a> Words<'a> {
    pub fn name(self, column: usize) -> &'a str {
        &self.terms.symbol(self.program.columns[column].symbol).name
    }

    pub fn variable(self, column: usize) -> Phrase {
        Phrase { quantity: Some(column as u32), ..Phrase::math(self.name(column)) }
    }

    /// `C = 4/3`.
    pub fn equation(self, column: usize, value: &str) -> Phrase {
        let sign = if value.starts_with('≈') { "" } else { "= " };
        Phrase { text: format!("{} {sign}{value}", self.name(column)), ..self.variable(column) }
    }

    pub fn coordinate(self, point: &Point, column: usize) -> Phrase {
        let near = || format!("≈ {}", decimal(point.values[column]));
        self.equation(column, &point.exact.as_ref().map_or_else(near, |values| self.amount_of(column, &values[column])))
    }

    pub fn amount_of(self, column: usize, value: &Delta) -> String {
        self.word(column, value).unwrap_or_else(|| amount(value))
    }

    fn word(self, column: usize, value: &Delta) -> Option<String> {
        let word = self.terms.word_in(self.program.columns[column].symbol, &value.real)?;
        value.epsilon.is_zero().then(|| format!("“{word}”"))
    }

    /// A bound on one column, in words if that holds them.
    fn end(self, row: &Row, end: &Delta) -> Option<String> {
        match &row.entries[..] {
            [(column, factor)] if factor.is_one() => self.word(*column, end),
            _ => None,
        }
    }

    /// `1 ≤ x ≤ 4`, where that is shorter than two comparisons.
    pub fn between(self, restriction: &Restriction) -> String {
        let row = as_row(self.program, restriction);
        let (Some(lower), Some(upper)) = (&row.range.lower, &row.range.upper) else { return self.row(&row) };
        if lower == upper || !lower.epsilon.is_zero() {
            return self.row(&row);
        }
        let lower = self.end(&row, lower).unwrap_or_else(|| pretty_delta(lower));
        let range = Interval { lower: None, upper: Some(upper.clone()) };
        format!("{lower} ≤ {}", self.row(&Row { range, ..row }))
    }

    pub fn row(self, row: &Row) -> String {
        let sum = pretty_sum(row.entries.iter().map(|(column, entry)| (entry, self.name(*column))));
        match &row.range {
            Interval { lower: Some(lower), upper: Some(upper) } if lower == upper => {
                format!("{sum} = {}", self.end(row, lower).unwrap_or_else(|| pretty_delta(lower)))
            }
            Interval { lower, upper } => {
                let ends = [(lower, false), (upper, true)].into_iter();
                let side = |end: &Delta, is_upper| match self.end(row, end) {
                    Some(word) => format!("{sum} {} {word}", if is_upper { '≤' } else { '≥' }),
                    None => comparison(&sum, end, is_upper),
                };
                ends.filter_map(|(end, is_upper)| Some(side(end.as_ref()?, is_upper))).collect::<Vec<_>>().join(", ")
            }
        }
    }

    pub fn restrictions(self, restrictions: &[Restriction]) -> String {
        restrictions.iter().map(|it| self.row(&as_row(self.program, it))).collect::<Vec<_>>().join(", ")
    }

    /// `a, b and c`, each as a formula.
    pub fn cases(self, restrictions: &[Restriction]) -> Sentence {
        Sentence::list(restrictions.iter().map(|it| Phrase::math(self.row(&as_row(self.program, it)))))
    }

    /// The objective's value at a cost that has its offset. None without an objective.
    pub fn value(self, cost: &Delta) -> Option<String> {
        self.program.direction?;
        let value = cost * &self.program.directed(&Rational::ONE);
        let exact = amount(&value);
        Some(match exact.contains('/') && exact.len() > 4 && value.epsilon.is_zero() {
            true => format!(
                "{exact} {} {}",
                if is_hundredths(&value.real) { '=' } else { '≈' },
                decimal(value.real.to_f64())
            ),
            false => exact,
        })
    }

    pub fn value_at(self, point: &[Delta]) -> Option<String> {
        self.value(&(&self.program.cost_of(point) + &self.program.offset.clone().into()))
    }

    pub fn rough_bound(self, floor: &Floor) -> Option<f64> {
        let value = (floor.estimate + self.program.offset.to_f64()) * self.program.directed(&Rational::ONE).to_f64();
        self.program.direction.and(Some(value)).filter(|value| value.is_finite())
    }

    /// The decimal alone, where there is one: bounds in a tree are there to be compared.
    pub fn bound_at_a_glance(self, floor: &Floor) -> Option<String> {
        let text = self.bound(floor)?;
        Some(text.find(['=', '≈']).map_or(&text[..], |at| text[at..].trim_start_matches("= ")).to_owned())
    }

    pub fn bound(self, floor: &Floor) -> Option<String> {
        match &floor.exact {
            Some(cost) => self.value(&(cost + &self.program.offset.clone().into())),
            None => Some(format!("≈ {}", decimal(self.rough_bound(floor)?))),
        }
    }
}

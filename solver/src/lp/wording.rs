//! A program's parts in the user's words.

use rustc_hash::FxHashSet;

use super::{Interval, Program};
use crate::number::{Delta, Rational};
use crate::term::{Direction, Terms, pretty_delta, pretty_number};

/// `x + y < 3`.
pub fn comparison(sum: &str, end: &Delta, is_upper: bool) -> String {
    let relation = [["≥", ">"], ["≤", "<"]][usize::from(is_upper)][usize::from(!end.epsilon.is_zero())];
    format!("{sum} {relation} {}", pretty_number(&end.real))
}

/// `1 ≤ x + y < 3`.
pub fn within(sum: &str, range: &Interval) -> String {
    match (&range.lower, &range.upper) {
        (Some(lower), Some(upper)) if lower == upper => format!("{sum} = {}", pretty_delta(lower)),
        (Some(lower), Some(upper)) => {
            let relation = if lower.epsilon.is_zero() { "≤" } else { "<" };
            format!("{} {relation} {}", pretty_number(&lower.real), comparison(sum, upper, true))
        }
        (Some(lower), None) => comparison(sum, lower, false),
        (None, Some(upper)) => comparison(sum, upper, true),
        (None, None) => format!("{sum} free"),
    }
}

impl Program {
    pub fn column_names<'a>(&self, terms: &'a Terms) -> Vec<&'a str> {
        self.columns.iter().map(|column| terms.symbol(column.symbol).name.as_str()).collect()
    }

    /// All different: `corn`, `line 4`, `line 4 (2)`.
    pub fn row_names(&self) -> Vec<String> {
        let (mut taken, mut copy) = (FxHashSet::default(), 1);
        let distinct = |stem: String| {
            let mut name = stem.clone();
            copy = if taken.contains(&name) { copy } else { 1 };
            while !taken.insert(name.clone()) {
                copy += 1;
                name = format!("{stem} ({copy})");
            }
            name
        };
        self.rows.iter().map(|row| row.origin.describe()).map(distinct).collect()
    }

    /// From a cost, or a change in cost, to the user's direction, and back.
    pub fn directed(&self, cost: &Rational) -> Rational {
        if self.direction == Some(Direction::Maximize) { -cost } else { cost.clone() }
    }
}

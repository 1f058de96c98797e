//! The form in which duality is taught: one right-hand side to a row, and no bound on a variable but its sign.

use crate::lp::{Interval, Program, Row};
use crate::number::{Delta, Rational};
use crate::term::{Origin, Problem, Terms, pretty_sum};

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    AtMost,
    Equal,
    AtLeast,
}

impl Relation {
    /// Of an interval with one end, or two that are the same. None if it has no end.
    pub fn of(range: &Interval) -> Option<(Self, &Rational)> {
        match (&range.lower, &range.upper) {
            (Some(end), Some(_)) => Some((Self::Equal, &end.real)),
            (Some(end), None) => Some((Self::AtLeast, &end.real)),
            (None, Some(end)) => Some((Self::AtMost, &end.real)),
            (None, None) => None,
        }
    }

    pub fn sign(self) -> &'static str {
        ["≤", "=", "≥"][self as usize]
    }

    pub fn turned_if(self, is_turned: bool) -> Self {
        if is_turned { [Self::AtLeast, Self::Equal, Self::AtMost][self as usize] } else { self }
    }
}

pub fn right_side(row: &Row) -> (Relation, &Rational) {
    Relation::of(&row.range).expect("every row of this form has an end")
}

/// Fails with what keeps the problem from having a dual.
pub fn read(problem: &Problem, terms: &Terms) -> Result<Program, String> {
    if problem.objectives.len() != 1 {
        return Err("the problem must have exactly one objective".to_owned());
    }
    if !problem.axioms.is_empty() {
        return Err("the problem has an axiom".to_owned());
    }
    let mut program = Program::of(problem, terms)?;
    let is_strict = |range: &Interval| range.lower.iter().chain(&range.upper).any(|end| !end.epsilon.is_zero());
    if (0..program.variable_count()).any(|variable| is_strict(program.range(variable))) {
        return Err("the problem has a strict inequality".to_owned());
    }
    for row in std::mem::take(&mut program.rows) {
        program.rows.extend(sides(&row.range).into_iter().map(|range| Row { range, ..row.clone() }));
    }
    for (position, column) in program.columns.iter_mut().enumerate() {
        let mut bounds = std::mem::take(&mut column.range);
        let is_zero = |end: &mut Delta| *end == Delta::ZERO;
        column.range.lower = bounds.lower.take_if(is_zero);
        column.range.upper = bounds.upper.take_if(|end| is_zero(end) && column.range.lower.is_none());
        for range in sides(&bounds) {
            let word = if range.upper.is_none() {
                "least"
            } else if range.lower.is_none() {
                "most"
            } else {
                "fixed"
            };
            let label = Some(format!("{word} {}", terms.symbol(column.symbol).name).into());
            let origin = Origin { label, ..Origin::default() };
            program.rows.push(Row { entries: vec![(position, Rational::ONE)], range, origin, assumption: None });
        }
    }
    Ok(program)
}

fn sides(range: &Interval) -> Vec<Interval> {
    match (&range.lower, &range.upper) {
        (None, None) => Vec::new(),
        (Some(lower), Some(upper)) if lower != upper => {
            vec![Interval { upper: None, ..range.clone() }, Interval { lower: None, ..range.clone() }]
        }
        _ => vec![range.clone()],
    }
}

pub fn sum(entries: &[(usize, Rational)], names: &[&str]) -> String {
    pretty_sum(entries.iter().map(|(position, entry)| (entry, names[*position])))
}

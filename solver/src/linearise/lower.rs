//! Turns the constraints of a case into indicators or big-M rows.

use super::bounds::side_for;
use super::sum::{Constraint, Literal, Sum};
use super::{Choice, Lineariser, Obstacle};
use crate::lp::{Indicator, Interval};
use crate::number::{Delta, Rational};
use crate::options::Disjunctions;

/// Beyond this many times the smallest coefficient, floating point could not tell the guard from zero.
const LARGEST_SAFE_M: i64 = 1_000_000;

/// `sum ≤ end + M·(1 − guard)` on side 1, and `sum ≥ end − M·(1 − guard)` on side 0.
pub struct BigM {
    pub entries: Vec<(usize, Rational)>,
    pub side: usize,
    pub end: Delta,
    pub guard: Literal,
    pub m: Rational,
    /// What the sum is while the guard is off, and how far that can go.
    pub otherwise: Sum,
    pub reach: Rational,
}

pub fn one_sided(side: usize, end: Delta) -> Interval {
    if side == 0 { Interval { lower: Some(end), upper: None } } else { Interval { lower: None, upper: Some(end) } }
}

pub fn sided_ends(range: &Interval) -> impl Iterator<Item = (usize, &Delta)> {
    range.lower.iter().map(|end| (0, end)).chain(range.upper.iter().map(|end| (1, end)))
}

/// The direction that leads out of an interval on this side.
pub fn outward(side: usize) -> Rational {
    if side == 0 { Rational::MINUS_ONE } else { Rational::ONE }
}

impl Lineariser<'_> {
    pub(super) fn lower(&mut self, choice: &Choice) -> Result<(), Obstacle> {
        self.origin = choice.origin.clone();
        let of_case = |&case: &usize| (self.cases[case].guard, self.cases[case].constraints.clone());
        let cases: Vec<_> = choice.cases.iter().map(of_case).collect();
        // The hull of a lone constraint is its big-M row.
        if self.method == Disjunctions::Hull && cases.iter().map(|(_, all)| all.len()).sum::<usize>() > 1 {
            return self.hull(&cases, choice.is_complete);
        }
        for (guard, constraint) in cases.iter().flat_map(|(guard, all)| all.iter().map(move |it| (*guard, it))) {
            if self.method == Disjunctions::Indicators {
                self.indicate(guard, &constraint.entries, constraint.range.clone());
                continue;
            }
            for (side, end) in sided_ends(&constraint.range) {
                match (self.big_m(guard, constraint, side, end), self.method) {
                    (Ok(row), Disjunctions::Auto) if is_safe(&row) => self.add_big_m(row),
                    (_, Disjunctions::Auto) => self.indicate(guard, &constraint.entries, one_sided(side, end.clone())),
                    (row, _) => self.add_big_m(row?),
                }
            }
        }
        Ok(())
    }

    fn indicate(&mut self, guard: Literal, entries: &[(usize, Rational)], range: Interval) {
        let Literal::Column(column, value) = guard else { unreachable!("a fixed guard keeps no constraints") };
        let (variable, row) = match entries {
            [(only, factor)] if factor.is_one() => (*only, None),
            _ => (0, Some(self.push_row(entries.to_vec(), Interval::default()))),
        };
        self.indicators.push((Indicator { column, value, variable, range }, row));
    }

    fn big_m(&self, guard: Literal, constraint: &Constraint, side: usize, end: &Delta) -> Result<BigM, Obstacle> {
        let entries = constraint.entries.clone();
        let own = || Sum { entries: entries.clone(), constant: Rational::ZERO };
        let otherwise = constraint.otherwise.clone().unwrap_or_else(own);
        let mut reach = otherwise.constant.clone();
        for (column, factor) in &otherwise.entries {
            reach.add_product(factor, self.bound(*column, side_for(side, factor), "big-M")?);
        }
        // A strict row stays strict while it is off, so it must then clear the reach, by any amount.
        let mut m = (&reach - &end.real) * outward(side) + Rational::from(i64::from(!end.epsilon.is_zero()));
        if constraint.otherwise.is_none() {
            m = m.max(Rational::ZERO);
        }
        Ok(BigM { entries, side, end: end.clone(), guard, m, otherwise, reach })
    }

    fn add_big_m(&mut self, row: BigM) {
        let sum = Sum { entries: row.entries.clone(), constant: Rational::ZERO };
        let relaxed = sum.plus_literal(&-(&row.m * outward(row.side)), !row.guard);
        let Constraint { entries, range, .. } = Constraint::new(relaxed, one_sided(row.side, row.end.clone()));
        let position = self.push_row(entries, range);
        self.big_ms.insert(position, row);
    }
}

fn is_safe(row: &BigM) -> bool {
    row.entries.iter().all(|(_, entry)| row.m.abs() <= entry.abs() * Rational::from(LARGEST_SAFE_M))
}

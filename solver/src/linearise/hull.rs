//! The convex hull of a choice: each case constrains its own copies of the variables, which are zero while it is off.

use std::collections::BTreeMap;

use super::columns::with_suffix;
use super::lower::{one_sided, outward, sided_ends};
use super::sum::{Constraint, Literal, Sum, between, exactly};
use super::{Lineariser, Meaning, Obstacle};
use crate::number::{Delta, Rational};
use crate::term::Sort;

impl Lineariser<'_> {
    pub(super) fn hull(&mut self, cases: &[(Literal, Vec<Constraint>)], is_complete: bool) -> Result<(), Obstacle> {
        // For each variable, its copies with their guards.
        let mut shares = BTreeMap::<usize, Vec<(usize, Literal)>>::new();
        for (guard, constraints) in cases {
            for Constraint { entries, range, .. } in constraints {
                let mut sum = Sum::default();
                for (column, factor) in entries {
                    let copies = shares.entry(*column).or_default();
                    if copies.last().is_none_or(|(_, known)| known != guard) {
                        copies.push((self.copy(*column, *guard)?, *guard));
                    }
                    sum.entries.push((copies[copies.len() - 1].0, factor.clone()));
                }
                if let Some(end) = range.lower.as_ref().filter(|_| range.lower == range.upper) {
                    self.always(sum.plus_literal(&-&end.real, *guard), exactly(Rational::ZERO));
                    continue;
                }
                for (side, Delta { real, epsilon }) in sided_ends(range) {
                    // Zero is not strictly less than zero, so a strict row gets room while it is off.
                    let room = if epsilon.is_zero() { Rational::ZERO } else { outward(side) };
                    let scaled = sum.clone().plus_literal(&-real, *guard).plus_literal(&-room, !*guard);
                    self.always(scaled, one_sided(side, Delta { real: Rational::ZERO, epsilon: epsilon.clone() }));
                }
            }
        }
        // The cases that do not mention a variable share what its copies leave over.
        for (column, copies) in shares {
            let rest = copies.iter().fold(Sum::column(column), |rest, &(copy, _)| rest.minus(&Sum::column(copy)));
            if is_complete && copies.len() == cases.len() {
                self.always(rest, exactly(Rational::ZERO));
            } else {
                let guards: Vec<_> = copies.iter().map(|&(_, guard)| guard).collect();
                let share = Sum::count(&[Literal::Fixed(true)]).minus(&Sum::count(&guards));
                (0..2).try_for_each(|side| self.scaled_bound(&rest, column, side, &share))?;
            }
        }
        Ok(())
    }

    fn copy(&mut self, column: usize, guard: Literal) -> Result<usize, Obstacle> {
        let Literal::Column(switch, value) = guard else { unreachable!("a fixed guard keeps no constraints") };
        let switch = self.name(switch).replace(['[', ','], "_").replace([']', ' '], "");
        let name = with_suffix(self.name(column), &format!("_{}_{switch}", if value { "if" } else { "unless" }));
        let copy = self.helper(name, Sort::Real, Meaning::Copy(column, guard));
        let [lower, upper] = self.bounds.ends(column);
        self.program.columns[copy].range =
            between(lower.map(|end| end.min(Rational::ZERO)), upper.map(|end| end.max(Rational::ZERO)));
        for side in 0..2 {
            if !self.bound(column, side, "the convex hull")?.is_zero() {
                self.scaled_bound(&Sum::column(copy), column, side, &Sum::count(&[guard]))?;
            }
        }
        Ok(copy)
    }

    /// `part` keeps to a bound of `column`, times `share`.
    fn scaled_bound(&mut self, part: &Sum, column: usize, side: usize, share: &Sum) -> Result<(), Obstacle> {
        let end = self.bound(column, side, "the convex hull")?.clone();
        let gap = part.clone().plus(&-end, share);
        self.always(gap, one_sided(side, Delta::ZERO));
        Ok(())
    }
}

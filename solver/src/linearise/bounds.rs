//! The bounds of the columns, given or implied, each with its source.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::ranges::{Ends, outer};
use super::sum::{Constraint, Literal};
use super::{EFFORT, Lineariser, Obstacle};
use crate::lp::Interval;
use crate::number::{Delta, Rational};
use crate::term::Origin;
use crate::trace::Tracer;

/// Bounds can creep for ever, so later rounds only supply those that are missing.
const NARROWING_ROUNDS: usize = 4;
const MOST_ROUNDS: usize = 64;

#[derive(Clone)]
pub enum Source {
    Given,
    /// The range of a helper's term.
    Definition,
    Implied(Origin),
}

#[derive(Clone)]
pub struct Bound {
    pub value: Rational,
    pub source: Source,
}

/// By column, the lower bound (side 0) and the upper (side 1). They never cross.
#[derive(Default)]
pub struct Bounds(Vec<[Option<Bound>; 2]>);

impl Bounds {
    pub fn get(&self, column: usize, side: usize) -> Option<&Bound> {
        self.0[column][side].as_ref()
    }

    pub fn ends(&self, column: usize) -> Ends {
        [0, 1].map(|side| self.get(column, side).map(|bound| bound.value.clone()))
    }

    /// Whether that was news.
    pub fn narrow(
        &mut self,
        column: usize,
        side: usize,
        end: Delta,
        is_whole: bool,
        source: impl Fn() -> Source,
    ) -> bool {
        let value = match side {
            _ if !is_whole => end.real,
            0 => end.round_up_to(&Rational::ONE),
            _ => end.round_down_to(&Rational::ONE),
        };
        let is_inside =
            |value: &Rational, bound: &Bound| if side == 0 { *value > bound.value } else { *value < bound.value };
        // Past the other bound there is no solution, and stopping there is only weaker.
        let other = self.get(column, 1 - side).filter(|other| is_inside(&value, other));
        let value = other.map_or(value, |other| other.value.clone());
        let is_news = self.get(column, side).is_none_or(|known| is_inside(&value, known));
        if is_news {
            self.0[column][side] = Some(Bound { value, source: source() });
        }
        is_news
    }

    /// What `entries ∈ range` says of each column, given the bounds of the others.
    fn consequences(&self, entries: &[(usize, Rational)], range: &Interval) -> Vec<(usize, usize, Delta)> {
        let mut found = Vec::new();
        for (side, end) in [&range.lower, &range.upper].into_iter().enumerate() {
            let Some(end) = end else { continue };
            let share = |(column, factor): &(usize, Rational)| {
                self.get(*column, side_for(1 - side, factor)).map(|bound| &bound.value * factor)
            };
            let shares: Vec<_> = entries.iter().map(share).collect();
            let missing = shares.iter().filter(|share| share.is_none()).count();
            let total: Rational = shares.iter().flatten().cloned().sum();
            for ((column, factor), share) in entries.iter().zip(shares) {
                if missing == usize::from(share.is_none()) {
                    let room = end - &(&total - share.unwrap_or_default()).into();
                    found.push((*column, side_for(side, factor), &room * &factor.recip()));
                }
            }
        }
        found
    }

    /// The bounds that each alternative implies, by column and side.
    fn common(&self, alternatives: impl Iterator<Item = Vec<(usize, usize, Delta)>>) -> Vec<(usize, usize, Delta)> {
        let tightest = |found: Vec<(usize, usize, Delta)>| {
            let mut ends = BTreeMap::new();
            for (column, side, Delta { real, .. }) in found {
                let known = ends.entry((column, side)).or_insert_with(|| Some(real.clone()));
                *known = outer(1 - side, known, &Some(real));
            }
            ends
        };
        let common = alternatives.map(tightest).reduce(|mut common, next| {
            common.iter_mut().for_each(|(key, end)| *end = outer(key.1, end, next.get(key).unwrap_or(&None)));
            common.retain(|_, end| end.is_some());
            common
        });
        common.into_iter().flatten().filter_map(|((column, side), end)| Some((column, side, end?.into()))).collect()
    }
}

/// The side of a column at which its multiple reaches `side`.
pub fn side_for(side: usize, factor: &Rational) -> usize {
    side ^ usize::from(factor.is_negative())
}

impl Lineariser<'_> {
    /// From the ranges, the rows, and what all the cases of a disjunction agree on.
    pub(super) fn imply_bounds(&mut self, tracer: &mut Tracer) -> Result<(), Obstacle> {
        let (bounds, program) = (&mut self.bounds, &self.program);
        bounds.0.resize(program.columns.len(), [None, None]);
        for (position, column) in program.columns.iter().enumerate() {
            for (side, end) in [&column.range.lower, &column.range.upper].into_iter().enumerate() {
                end.iter().for_each(|end| {
                    _ = bounds.narrow(position, side, end.clone(), column.is_integer, || Source::Given)
                });
            }
        }
        let mut guarded = FxHashMap::<Literal, Vec<&Constraint>>::default();
        self.cases.iter().for_each(|case| guarded.entry(case.guard).or_default().extend(&case.constraints));
        let both_ways = |choice: &super::Choice| {
            let guard = self.cases[choice.cases[0]].guard;
            (!choice.is_complete && guarded.contains_key(&!guard)).then(|| (vec![guard, !guard], choice.origin.clone()))
        };
        let covers: Vec<_> = self.covers.iter().cloned().chain(self.choices.iter().filter_map(both_ways)).collect();
        let count = program.rows.len() + covers.len();
        for round in 0..MOST_ROUNDS {
            let mut has_news = false;
            // Back and forth, so that a chain is followed in one sweep whichever way it is written.
            for position in (0..count).map(|step| if round % 2 == 0 { step } else { count - 1 - step }) {
                let (found, origin) = match program.rows.get(position) {
                    Some(row) => (bounds.consequences(&row.entries, &row.range), &row.origin),
                    None => {
                        let (guards, origin) = &covers[position - program.rows.len()];
                        let implied = |guard| {
                            let constraints = guarded.get(guard).into_iter().flatten();
                            constraints.flat_map(|it| bounds.consequences(&it.entries, &it.range)).collect()
                        };
                        (bounds.common(guards.iter().map(implied)), origin)
                    }
                };
                for (column, side, end) in found {
                    if round < NARROWING_ROUNDS || bounds.get(column, side).is_none() {
                        let is_whole = program.columns[column].is_integer;
                        has_news |= bounds.narrow(column, side, end, is_whole, || Source::Implied(origin.clone()));
                    }
                }
                tracer.work(EFFORT);
                if tracer.stopped() {
                    break;
                }
            }
            if !has_news {
                break;
            }
        }
        self.go_on(tracer)
    }

    /// `purpose` is what needs the bound, should it be missing.
    pub(super) fn bound(&self, column: usize, side: usize, purpose: &str) -> Result<&Rational, Obstacle> {
        self.bounds.get(column, side).map(|bound| &bound.value).ok_or_else(|| {
            let (name, side) = self.unbounded_part(column, side);
            let what = format!("{purpose} needs {} bound on `{name}`, which has none", ["a lower", "an upper"][side]);
            Obstacle { what, origin: self.origin.clone() }
        })
    }
}

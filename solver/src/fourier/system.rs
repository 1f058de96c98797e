//! The constraints that are left, and the elimination of one variable from them.

use std::collections::{BTreeMap, BTreeSet};

use super::constraint::{Constraint, Relation, lowest_terms};
use crate::order::Gather;
use crate::trace::Tracer;

pub struct System {
    /// By rising number.
    pub constraints: Vec<Constraint>,
    variables: BTreeSet<usize>,
    last_number: u32,
}

/// The constraints that went with a variable. Each row was combined with each column.
pub struct Round {
    pub variable: usize,
    /// The one column is an equation, and the rows are all else. If not, they are upper and lower bounds.
    pub by_equation: bool,
    pub rows: Vec<Constraint>,
    pub columns: Vec<Constraint>,
}

#[derive(Clone, Default)]
struct Occurrences {
    equations: u64,
    lower: u64,
    upper: u64,
}

impl System {
    pub fn new(constraints: Vec<Constraint>, variables: usize) -> Self {
        Self { last_number: constraints.len() as u32, constraints, variables: (0..variables).collect() }
    }

    pub fn contradiction(&self) -> Option<&Constraint> {
        self.constraints.iter().find(|constraint| constraint.truth() == Some(false))
    }

    /// The variable to go next, and how many constraints it leaves: first those that an equation gives,
    /// then the one that leaves the fewest.
    pub fn cheapest(&self, last: Option<usize>, tracer: &mut Tracer) -> Option<(usize, u64)> {
        let mut counts = vec![Occurrences::default(); self.variables.last()? + 1];
        for constraint in &self.constraints {
            tracer.work(constraint.sum.len());
            for (&variable, coefficient) in &constraint.sum {
                match constraint.relation {
                    Relation::Equal => counts[variable].equations += 1,
                    _ if coefficient.is_negative() => counts[variable].lower += 1,
                    _ => counts[variable].upper += 1,
                }
            }
        }
        let now = self.constraints.len() as u64;
        let rank = |&variable: &usize| {
            let Occurrences { equations, lower, upper } = counts[variable];
            let size = if equations > 0 { now - 1 } else { now - lower - upper + lower * upper };
            (Some(variable) == last, equations == 0, size, variable)
        };
        self.variables.iter().map(rank).min().map(|(.., size, variable)| (variable, size))
    }

    /// Also returns the combinations, row by row, if the step is to be drawn. Useless once the run is stopped.
    pub fn eliminate(&mut self, variable: usize, tracer: &mut Tracer) -> (Round, Vec<Constraint>) {
        self.variables.remove(&variable);
        let mut involved: Vec<_> = self.constraints.extract_if(.., |it| it.sum.contains_key(&variable)).collect();
        let equation = involved.iter().position(|constraint| constraint.relation == Relation::Equal);
        let columns = match equation {
            Some(position) => vec![involved.remove(position)],
            None => involved.extract_if(.., |it| it.sum[&variable].is_positive()).collect(),
        };
        let round = Round { variable, by_equation: equation.is_some(), rows: involved, columns };
        let first = self.constraints.len();
        for (row, column) in round.rows.iter().flat_map(|row| round.columns.iter().map(move |column| (row, column))) {
            tracer.work(10 * (row.sum.len() + column.sum.len()));
            if tracer.stopped() {
                break;
            }
            self.last_number += 1;
            self.constraints.push(row.combine(column, variable, self.last_number));
        }
        let results = if tracer.draws_within(0) { self.constraints[first..].to_vec() } else { Vec::new() };
        self.prune();
        (round, results)
    }

    /// Drops what is always true, and of parallel inequalities all but the tightest.
    fn prune(&mut self) {
        self.constraints.retain(|constraint| constraint.truth() != Some(true));
        let is_inequality =
            |constraint: &Constraint| constraint.relation != Relation::Equal && !constraint.sum.is_empty();
        let mut tightest = BTreeMap::new();
        for constraint in self.constraints.iter().filter(|it| is_inequality(it)) {
            let (direction, bound) = lowest_terms(&constraint.sum, &constraint.bound);
            let slack = (bound, constraint.relation == Relation::AtMost, constraint.number);
            let best = tightest.entry(direction).or_insert_with(|| slack.clone());
            if slack < *best {
                *best = slack;
            }
        }
        let kept: BTreeSet<_> = tightest.into_values().map(|(.., number)| number).gather();
        self.constraints.retain(|constraint| !is_inequality(constraint) || kept.contains(&constraint.number));
    }
}

//! The first plug-in: some columns are whole. It cuts a fractional point off at the root, and elsewhere branches around it.

use super::cuts::Separator;
use super::node::{Node, Restriction};
use super::pseudocosts::{Lesson, Pseudocosts, Verdict};
use super::relax::Point;
use super::theory::{Child, Remedy, Theory};
use crate::number::{Delta, Rational};
use crate::options::{Branching, Options};
use crate::trace::Tracer;

/// A float this close to a whole number is taken for it, until exact numbers say otherwise.
pub const WHOLE: f64 = 1e-6;

pub struct Integrality {
    columns: Vec<usize>,
    rule: Branching,
    pub separator: Separator,
    pub pseudocosts: Pseudocosts,
    /// The point of the root, towards and past which children are tried first.
    root_values: Vec<f64>,
}

pub fn distance_from_whole(value: f64) -> f64 {
    (value - (value + 0.5).floor()).abs()
}

/// The whole columns whose values are not.
pub fn fractional(node: &Node, point: &Point) -> Vec<usize> {
    let is_fractional = |&column: &usize| match &point.exact {
        Some(values) => !values[column].is_integer(),
        None => {
            let (value, [lower, upper]) = (point.values[column], node.domain.bounds[column]);
            lower < value && value < upper && distance_from_whole(value) > WHOLE
        }
    };
    node.integer_columns().filter(is_fractional).collect()
}

impl Integrality {
    pub fn new(node: &Node, options: &Options, cut_rounds: u32) -> Self {
        Self {
            columns: node.integer_columns().collect(),
            rule: options.branching,
            separator: Separator::new(options.cutting, cut_rounds),
            pseudocosts: Pseudocosts::new(node.columns()),
            root_values: Vec::new(),
        }
    }

    /// The first of those that are furthest from a whole number.
    fn most_fractional(candidates: &[usize], point: &Point) -> usize {
        let distance = |column: usize| (distance_from_whole(point.values[column]) / WHOLE + 0.5).floor();
        candidates
            .iter()
            .copied()
            .fold(candidates[0], |best, column| if distance(column) > distance(best) { column } else { best })
    }

    /// The children of a branching on a column. The textbook takes the lower one first.
    pub fn split(&self, column: usize, estimates: Option<[f64; 2]>, point: &Point) -> Vec<Child> {
        let value = point.values[column];
        let floor = match &point.exact {
            Some(values) => values[column].round_down_to(&Rational::ONE),
            None => Rational::from_f64(value.floor()).unwrap_or_default(),
        };
        let part = value - value.floor();
        let child = |is_up: bool, restriction| Child {
            estimate: estimates.map(|costs| costs[usize::from(is_up)]),
            lesson: Some(Lesson {
                column,
                is_up,
                distance: if is_up { 1.0 - part } else { part },
                cost_before: point.floor.estimate,
            }),
            ..Child::with(restriction)
        };
        let up = child(true, Restriction::at_least(column, &floor + Rational::ONE));
        let down = child(false, Restriction::at_most(column, floor));
        let drift = self.root_values.get(column).map_or(0.0, |root| value - root);
        if self.rule == Branching::Reliability && drift > -0.4 { vec![up, down] } else { vec![down, up] }
    }
}

impl Theory for Integrality {
    fn check(&mut self, values: &[Delta], _: &mut Tracer) -> bool {
        self.columns.iter().all(|&column| values[column].is_integer())
    }

    fn enforce(&mut self, node: &mut Node, point: &Point, tracer: &mut Tracer) -> Remedy {
        let candidates = fractional(node, point);
        if candidates.is_empty() {
            return Remedy::Content;
        }
        if node.is_root && !self.separator.is_done() {
            let cuts = self.separator.separate(node, point, tracer);
            if !cuts.is_empty() {
                return Remedy::Cuts(cuts);
            } else if point.exact.is_none() {
                // One more turn of the loop lets the heuristics see the last point, with only the cuts that hold it.
                self.separator.forget(node);
                return Remedy::Tightened;
            }
        }
        if node.is_root {
            self.root_values.clone_from(&point.values);
        }
        let is_plain = |&column: &usize| distance_from_whole(point.values[column]) > WHOLE;
        let verdict = match self.rule {
            Branching::Reliability if point.ray.is_none() && candidates.iter().all(is_plain) => {
                self.pseudocosts.choose(&candidates, node, point, tracer)
            }
            _ => Verdict::Branch(Self::most_fractional(&candidates, point), None),
        };
        match verdict {
            Verdict::Branch(column, estimates) => Remedy::Branch(self.split(column, estimates, point)),
            Verdict::Tightened => Remedy::Tightened,
            Verdict::Empty => Remedy::Empty,
        }
    }
}

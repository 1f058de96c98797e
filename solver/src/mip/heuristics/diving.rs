//! Rounding and diving: one path down from the node, with a relaxation at the end of it or after every step.

use crate::lp::Guess;
use crate::mip::domain::FREE;
use crate::mip::integrality::{distance_from_whole, fractional};
use crate::mip::relax::Point;
use crate::mip::search::Search;
use crate::mip::steps::Source;
use crate::mip::tree::Open;
use crate::order::Arrange;
use crate::trace::Tracer;

/// What a dive rounds next.
#[derive(Clone, Copy)]
pub enum Dive {
    /// The column that is nearest to its value in the best solution.
    Guided,
    /// The one that the fewest rows hold back.
    Locks,
    /// The one that costs least for each row that it is in.
    Length,
    /// The one whose direction the pseudo-costs are surest of.
    Pseudocosts,
}

impl Dive {
    pub const ALL: [Self; 4] = [Self::Pseudocosts, Self::Length, Self::Locks, Self::Guided];
}

impl Search<'_, '_, '_> {
    /// Fixes the whole columns in turn, the surest first, each as near to the point as propagation allows.
    pub(super) fn round(&mut self, point: &Point, open: &Open, tracer: &mut Tracer) {
        self.exploring(|search| {
            let mut columns: Vec<_> = search.node.integer_columns().collect();
            // Zeros go last, so that they can make up for the rest.
            let doubt = |column: usize| {
                if point.values[column].abs() < 1e-6 { 1.0 } else { distance_from_whole(point.values[column]) }
            };
            columns.arrange_by(|&a, &b| doubt(a).total_cmp(&doubt(b)));
            let mut work = 0;
            for column in columns {
                let ([lower, upper], value) = (search.node.domain.bounds[column], point.values[column]);
                let nearest = (value + 0.5).floor().clamp(lower, upper);
                let other = if nearest < value || nearest == lower { nearest + 1.0 } else { nearest - 1.0 };
                work += usize::from(lower < upper);
                if lower < upper
                    && (work > 2000
                        || ![nearest, other].into_iter().any(|value| search.step(column, [value; 2], tracer)))
                {
                    return None;
                }
            }
            search.relaxed_point(point, tracer).map(|point| point.values)
        })
        .into_iter()
        .for_each(|values| self.submit(&values, Source::Rounding, open, tracer));
    }

    pub(super) fn dive(&mut self, rule: Dive, point: &Point, open: &Open, tracer: &mut Tracer) {
        let (best, last_pivot) =
            (self.incumbent.nearby(), tracer.statistics.pivots + 1000 + 2 * self.node.is_cut.len() as u64);
        self.exploring(|search| {
            let mut point = Point { proof: None, ..point.clone() };
            for _ in 0..search.node.columns() + 100 {
                let choices = fractional(&search.node, &point)
                    .into_iter()
                    .map(|column| (search.preference(rule, column, &point, best.as_deref()), column));
                let Some(((_, is_up), column)) = choices.min_by(|a, b| a.0.0.total_cmp(&b.0.0)) else {
                    return Some(point.values);
                };
                let (floor, mark) = (point.values[column].floor(), search.node.mark());
                point = [is_up, !is_up].into_iter().find_map(|is_up| {
                    search.node.undo(mark);
                    let is_open =
                        search.step(column, if is_up { [floor + 1.0, FREE[1]] } else { [FREE[0], floor] }, tracer);
                    if is_open && tracer.statistics.pivots < last_pivot {
                        search.relaxed_point(&point, tracer)
                    } else {
                        None
                    }
                })?;
            }
            None
        })
        .into_iter()
        .for_each(|values| self.submit(&values, Source::Diving, open, tracer));
    }

    /// Leaves the node and its relaxation as they were.
    fn exploring<T>(&mut self, explore: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let (mark, snapshot) = (self.node.mark(), self.node.guide()?.snapshot());
        let found = explore(self);
        self.node.undo(mark);
        self.node.guide()?.restore(&snapshot);
        found
    }

    /// Changes nothing if propagation refutes it.
    fn step(&mut self, column: usize, bounds: [f64; 2], tracer: &mut Tracer) -> bool {
        let mark = self.node.mark();
        let is_open = !tracer.stopped()
            && self.node.domain.tighten(column, bounds).is_ok()
            && self.propagate(None, tracer).is_ok();
        if !is_open {
            self.node.undo(mark);
        }
        is_open
    }

    /// The optimum of the relaxation, if it promises a better solution.
    fn relaxed_point(&mut self, last: &Point, tracer: &mut Tracer) -> Option<Point> {
        let limit =
            self.node.cutoff + if self.node.grain.is_some() { 1e-9 } else { -1e-7 } * self.node.cutoff.abs().min(1e30);
        let is_solved = self.node.guess(Some(1000), tracer) == Guess::Optimal;
        let guide = self.node.guide().filter(|guide| is_solved && guide.cost() <= limit)?;
        Some(Point {
            values: guide.values(),
            exact: None,
            ray: None,
            basis: None,
            floor: last.floor.clone(),
            proof: None,
        })
    }

    /// A score, the less the better, and whether to round up.
    fn preference(&self, rule: Dive, column: usize, point: &Point, best: Option<&[f64]>) -> (f64, bool) {
        let (domain, value) = (&self.node.domain, point.values[column]);
        let part = value - value.floor();
        let distance = |is_up: bool| if is_up { 1.0 - part } else { part };
        match (rule, best) {
            (Dive::Guided, Some(best)) => (distance(best[column] > value), best[column] > value),
            (Dive::Guided, None) => (distance(part > 0.3), part > 0.3),
            (Dive::Locks, _) => {
                let holds = |is_up: bool, &(row, entry): &(usize, f64)| {
                    domain.bounds[domain.columns() + row][usize::from(is_up == (entry > 0.0))].is_finite()
                };
                let [down, up] =
                    [false, true].map(|is_up| domain.occurrences[column].iter().filter(|it| holds(is_up, it)).count());
                let is_up = up < down || (up == down && part > 0.5);
                (up.min(down) as f64 + distance(is_up), is_up)
            }
            (Dive::Length, _) => {
                let is_up = domain.costs[column] >= 0.0;
                (
                    (domain.costs[column].abs() + 1e-6) * distance(is_up)
                        / (domain.occurrences[column].len() + 1) as f64,
                    is_up,
                )
            }
            (Dive::Pseudocosts, _) => {
                let [down, up] = self.integrality.pseudocosts.gains(column, value);
                let is_up = part > 0.7 || (part >= 0.3 && up < down);
                (
                    distance(is_up).sqrt() * if is_up { (1.0 + up) / (1.0 + down) } else { (1.0 + down) / (1.0 + up) },
                    is_up,
                )
            }
        }
    }
}

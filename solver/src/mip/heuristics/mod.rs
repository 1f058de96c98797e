//! Ways to a good solution that prove nothing, and when to spend time on them. What they find is made exact first.

mod diving;
mod neighbourhood;

use super::domain::Empty;
use super::integrality::fractional;
use super::node::Mark;
use super::relax::Point;
use super::search::{Search, Stop};
use super::steps::Source;
use super::tree::Open;
use crate::number::Delta;
use crate::trace::Tracer;
use diving::Dive;

/// The root is presolved again once this share of its whole columns is fixed.
const RESTART_SHARE: f64 = 0.15;
/// It takes more to give up a tree, and a tree with fewer nodes may be about to end.
const LATE_RESTART_SHARE: f64 = 0.3;
const LATE_RESTART_NODES: u32 = 100;

#[derive(Default)]
pub struct Heuristics {
    /// The pivots that the search had made when it began, and those since spent on dives and on neighbourhoods.
    pivots_before: Option<u64>,
    diving_pivots: u64,
    neighbourhood_pivots: u64,
    dives: usize,
    last_node: u32,
    next_neighbourhood: u32,
    has_left_cuts: bool,
}

impl Search<'_, '_, '_> {
    /// Between a relaxation and what is done about it: looks for solutions, and sees whether to start again.
    pub(super) fn prepare_branching(&mut self, point: &Point, open: &Open, tracer: &mut Tracer) -> Option<Stop> {
        if point.ray.is_some() || fractional(&self.node, point).is_empty() {
            return None;
        }
        let is_after_cuts = self.integrality.separator.is_done();
        if self.options.heuristics && self.node.guide().is_some() && point.exact.is_none() {
            self.run_heuristics(point, open, is_after_cuts, tracer);
        }
        if !self.node.is_root || !self.scope.restarts {
            return None;
        }
        if self.node.fixed_share() < if is_after_cuts { RESTART_SHARE } else { 4.0 * RESTART_SHARE } {
            return None;
        }
        self.node.remove_slack_cuts();
        Some(self.restart())
    }

    /// Between two nodes: starts again if the solutions found in the tree have let the root fix much.
    pub(super) fn abandon_tree(&mut self) -> Option<Stop> {
        let is_large =
            self.tree.made >= LATE_RESTART_NODES && self.tree.open().len() >= LATE_RESTART_NODES as usize / 4;
        (self.scope.restarts && is_large && self.fixed_for_good >= LATE_RESTART_SHARE).then(|| {
            self.node.undo(Mark::default());
            self.restart()
        })
    }

    fn restart(&self) -> Stop {
        self.node.exact_program().map_or(Stop::Exhausted, |program| Stop::Restart(Box::new(program)))
    }

    fn run_heuristics(&mut self, point: &Point, open: &Open, is_after_cuts: bool, tracer: &mut Tracer) {
        let it = &mut self.heuristics;
        let is_first = it.pivots_before.is_none();
        let all = tracer.statistics.pivots - *it.pivots_before.get_or_insert(tracer.statistics.pivots);
        let own = all.saturating_sub(it.diving_pivots + it.neighbourhood_pivots);
        let ends_root = self.node.is_root && is_after_cuts && !std::mem::replace(&mut it.has_left_cuts, true);
        let is_new_node = std::mem::replace(&mut it.last_node, open.id) != open.id;
        let dives = match () {
            () if ends_root && self.scope.nesting == 0 => 3,
            () if ends_root || (is_first && self.incumbent.cost.is_none()) => 1,
            () => usize::from(is_new_node && 15 * it.diving_pivots < own),
        };
        let is_due = is_new_node && self.tree.made >= it.next_neighbourhood && 8 * it.neighbourhood_pivots < own;
        let before = tracer.statistics.pivots;
        if is_first || ends_root {
            self.round(point, open, tracer);
        }
        for _ in 0..dives {
            self.heuristics.dives += 1;
            self.dive(Dive::ALL[self.heuristics.dives % Dive::ALL.len()], point, open, tracer);
        }
        self.heuristics.diving_pivots += tracer.statistics.pivots - before + 10 * dives as u64;
        if (ends_root || is_due) && self.scope.nesting == 0 && self.theories.is_empty() {
            let before = tracer.statistics.pivots;
            self.search_neighbourhoods(point, open, tracer);
            self.heuristics.neighbourhood_pivots += tracer.statistics.pivots - before + 100;
            self.heuristics.next_neighbourhood = self.tree.made + 200;
        }
    }

    /// The exact solution, of all variables, whose whole columns are nearest to these values, if the node has one.
    pub(super) fn complete(&mut self, values: &[f64], tracer: &mut Tracer) -> Option<Vec<Delta>> {
        let (mark, columns) = (self.node.mark(), self.node.integer_columns().collect::<Vec<_>>());
        // What follows from these values is no part of a proof.
        let log = self.node.domain.log.take();
        // With no real column to choose, the theories are left to object to the point itself.
        let is_pure = columns.len() == self.node.columns();
        let fix = |column: usize| match (values[column] + 0.5).floor() {
            value if value.abs() < 1e15 => self.node.domain.tighten(column, [value; 2]),
            _ => Err(Empty),
        };
        let is_open =
            columns.into_iter().try_for_each(fix).is_ok() && (is_pure || self.propagate(None, tracer).is_ok());
        let solution = if is_open { self.node.complete(tracer) } else { None };
        self.node.undo(mark);
        self.node.domain.log = log;
        solution
    }

    fn submit(&mut self, values: &[f64], source: Source, open: &Open, tracer: &mut Tracer) {
        if let Some(values) = self.complete(values, tracer)
            && self.theories.iter_mut().all(|theory| theory.check(&values, tracer))
        {
            self.improve(&values[..self.node.columns()], source, open, tracer);
        }
    }
}

//! The steps of branch-and-cut, and the learner's choices among them.

use super::cuts::Cut;
use super::node::Mark;
use super::relax::Point;
use super::search::Search;
use super::theory::{Child, Remedy};
use super::tree::Open;
use crate::lp::Row;
use crate::number::Delta;
use crate::trace::Tracer;

pub enum Event<'a> {
    /// Bounds have been tightened since the mark.
    Propagate(Mark),
    Relax(&'a Point),
    /// Before the cuts are added.
    Learn(&'a [Cut], &'a Point),
    Forget(&'a [Row]),
    /// Before the children are made. They get the ids from `tree.made` on.
    Branch(&'a [Child]),
    /// The relaxation is infeasible.
    Drop,
    DropByBounds,
    DropByTheory,
    Prune,
    /// On the floor that it has from its parent.
    PruneUnvisited,
    /// Its own best solution has been found.
    Solved,
    /// Before the incumbent changes. There is a value for each column.
    Improve(&'a [Delta], Source),
    /// The search of a neighbourhood has changed the incumbent.
    ImproveNearby,
    Unbounded(&'a Point),
}

/// Where a solution comes from.
#[derive(Clone, Copy)]
pub enum Source {
    Relaxation,
    Rounding,
    Diving,
}

impl Search<'_, '_, '_> {
    pub fn show(&mut self, _event: Event, _open: &Open, _tracer: &mut Tracer) {}

    pub fn ask_for_node(&mut self, _tracer: &mut Tracer) -> Option<u32> {
        None
    }

    pub fn ask_for_remedy(&mut self, _point: &Point, _open: &Open, _tracer: &mut Tracer) -> Option<Remedy> {
        None
    }
}

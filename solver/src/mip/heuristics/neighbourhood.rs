//! Sub-MIPs: fix most whole columns, and search what is left for a while.

use crate::mip::integrality::{WHOLE, distance_from_whole};
use crate::mip::relax::Point;
use crate::mip::search::{Scope, Search};
use crate::mip::search_program;
use crate::mip::steps::Event;
use crate::mip::tree::Open;
use crate::trace::Tracer;

/// With fewer of the whole columns fixed, it would be as hard as the problem.
const LEAST_FIXED: f64 = 0.5;
const NEIGHBOURHOOD: Scope = Scope { nesting: 1, most_nodes: 400, cut_rounds: 8, restarts: false, is_heuristic: true };

impl Search<'_, '_, '_> {
    /// Around the point, at the root (RENS), and then where it agrees with the best solution (RINS).
    pub(super) fn search_neighbourhoods(&mut self, point: &Point, open: &Open, tracer: &mut Tracer) {
        let rounded = |column: usize| (point.values[column] + 0.5).floor();
        let is_whole = |column: usize| distance_from_whole(point.values[column]) <= WHOLE;
        if self.node.is_root || self.incumbent.cost.is_none() {
            let around = |column: usize| {
                if is_whole(column) {
                    [rounded(column); 2]
                } else {
                    [point.values[column].floor(), point.values[column].ceil()]
                }
            };
            self.search_within(|column| Some(around(column)), open, tracer);
        }
        if let Some(best) = self.incumbent.nearby() {
            self.search_within(
                |column| (is_whole(column) && rounded(column) == best[column]).then(|| [best[column]; 2]),
                open,
                tracer,
            );
        }
    }

    fn search_within(&mut self, bounds: impl Fn(usize) -> Option<[f64; 2]>, open: &Open, tracer: &mut Tracer) {
        let (mark, columns) = (self.node.mark(), self.node.integer_columns().collect::<Vec<_>>());
        let domain = &mut self.node.domain;
        let is_open =
            columns.iter().all(|&column| bounds(column).is_none_or(|bounds| domain.tighten(column, bounds).is_ok()));
        let fixed = columns.iter().filter(|&&column| domain.is_fixed(column)).count();
        let program = (is_open && fixed as f64 >= LEAST_FIXED * columns.len() as f64)
            .then(|| self.node.exact_program())
            .flatten();
        self.node.undo(mark);
        let Some(mut program) = program else { return };
        let mut is_cut = self.node.is_cut.iter();
        program.rows.retain(|_| is_cut.next() != Some(&true));
        let before = self.incumbent.cost.clone();
        search_program(program, &mut [], self.incumbent, self.options, NEIGHBOURHOOD, tracer);
        if let Some(cost) = self.incumbent.cost.as_ref().filter(|_| self.incumbent.cost != before) {
            self.node.beat(cost);
            self.show(Event::ImproveNearby, open, tracer);
        }
    }
}

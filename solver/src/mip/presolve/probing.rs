//! Probing: what follows from both values of a 0/1 column holds anyway.

use crate::mip::domain::{Domain, Empty, FREE};
use crate::trace::Tracer;

/// The entries that probing may visit.
const MOST_WORK: usize = 3_000_000;

impl Domain {
    pub fn probe(&mut self, tracer: &mut Tracer) -> Result<(), Empty> {
        let (mut work, mut first_side) = (self.propagate()?, vec![None; self.bounds.len()]);
        for column in 0..self.columns() {
            let ends = self.bounds[column];
            if !self.is_whole[column] || ends[1] - ends[0] != 1.0 || work > MOST_WORK || tracer.stopped() {
                continue;
            }
            let (mut sides, mut common) = (Vec::new(), Vec::new());
            for bounds in [[FREE[0], ends[0]], [ends[1], FREE[1]]] {
                let (mark, trial) = (self.mark(), self.begin_trial(column, bounds));
                let visited = self.tighten(column, bounds).and_then(|()| self.propagate());
                sides.push(
                    self.changed_since(mark).map(|variable| (variable, self.bounds[variable])).collect::<Vec<_>>(),
                );
                self.undo(mark);
                self.end_trial(trial, visited.is_err());
                let Ok(visited) = visited else {
                    (sides, common) = (Vec::new(), vec![(column, [ends[usize::from(bounds[1].is_finite())]; 2])]);
                    break;
                };
                work += visited;
                tracer.work(visited);
            }
            // A proof would need both trials again for each of these bounds.
            if let ([down, up], None) = (&sides[..], &self.log) {
                down.iter().for_each(|&(variable, bounds)| first_side[variable] = Some(bounds));
                let hull = |&(variable, [lower, upper]): &(usize, [f64; 2])| {
                    first_side[variable].map(|[l, u]: [f64; 2]| (variable, [lower.min(l), upper.max(u)]))
                };
                common = up.iter().filter_map(hull).collect();
                down.iter().for_each(|&(variable, _)| first_side[variable] = None);
            }
            common.into_iter().try_for_each(|(variable, bounds)| self.tighten(variable, bounds))?;
            work += self.propagate()?;
        }
        Ok(())
    }
}

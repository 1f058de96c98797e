//! Probing: what follows from both values of a 0/1 column holds anyway.

use crate::mip::domain::{Domain, Empty};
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
            let [down, up] = ends.map(|value| {
                let mark = self.mark();
                let visited = self.tighten(column, [value; 2]).and_then(|()| self.propagate());
                let implied: Vec<_> =
                    self.changed_since(mark).map(|variable| (variable, self.bounds[variable])).collect();
                self.undo(mark);
                work += visited.as_ref().map_or(100, |visited| *visited);
                visited.ok().inspect(|visited| tracer.work(*visited)).map(|_| implied)
            });
            let common = match (down, up) {
                (None, None) => return Err(Empty),
                (Some(implied), None) | (None, Some(implied)) => implied,
                (Some(down), Some(up)) => {
                    down.iter().for_each(|&(variable, bounds)| first_side[variable] = Some(bounds));
                    let hull = |(variable, [lower, upper]): (usize, [f64; 2])| {
                        first_side[variable].map(|[l, u]: [f64; 2]| (variable, [lower.min(l), upper.max(u)]))
                    };
                    let common = up.into_iter().filter_map(hull).collect();
                    down.iter().for_each(|&(variable, _)| first_side[variable] = None);
                    common
                }
            };
            common.into_iter().try_for_each(|(variable, bounds)| self.tighten(variable, bounds))?;
            work += self.propagate()?;
        }
        Ok(())
    }
}

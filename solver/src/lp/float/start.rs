//! The first phase of the dual simplex. From a cold start, it leaves the primal simplex less to repair than shifted costs do.

use super::{Halt, Simplex, TOLERANCE};
use crate::trace::Tracer;

impl Simplex {
    /// Finds a basis whose reduced costs have the right signs, if there is one: it is optimal once each finite end is
    /// at zero and each missing one is nearby.
    pub(super) fn dual_phase_one(&mut self, tracer: &mut Tracer) -> Result<(), Halt> {
        let is_wrong = |&variable: &usize| {
            let reduced = self.reduced[variable];
            reduced.abs() > TOLERANCE && !self.data.bounds[variable][usize::from(reduced < 0.0)].is_finite()
        };
        if !self.movable.iter().any(is_wrong) {
            return Ok(());
        }
        let nearby = |ends: &[f64; 2]| match ends.map(f64::is_finite) {
            [false, false] => [-1000.0, 1000.0],
            [lower, upper] => [if lower { 0.0 } else { -1.0 }, if upper { 0.0 } else { 1.0 }],
        };
        let boxes = self.data.bounds.iter().map(nearby).collect();
        let bounds = std::mem::replace(&mut self.data.bounds, boxes);
        let hid_estimates = std::mem::replace(&mut tracer.hides_estimates, true);
        self.list_movable();
        self.compute_values();
        let end = self.dual_simplex(Some(0), tracer);
        (self.data.bounds, tracer.hides_estimates) = (bounds, hid_estimates);
        self.list_movable();
        self.costs.clone_from(&self.data.costs);
        if let Err(Halt::HandOver) = end { end } else { self.refresh(tracer) }
    }
}

//! Unbounded objectives. With rational data, an objective that is unbounded over the reals is so over the
//! integers as soon as there is one integer point (Meyer). Splits would hide that, one slice after another.

use crate::smt::Smt;
use crate::smt::simplex::{Improvement, Quantity, Side};
use crate::trace::{Frame, StepKind, Tracer, say};

/// Pivots for each quantity, after which Bland's rule takes over.
const PATIENCE: usize = 2;

impl Smt {
    /// For values that are a model: whether nothing but splits and cuts keeps `goal` from going on for ever.
    pub(in crate::smt) fn has_ray_past_splits(&mut self, goal: Quantity, towards: Side, tracer: &mut Tracer) -> bool {
        if self.integers.invented.is_empty() {
            return false;
        }
        let arithmetic = &self.theories.arithmetic;
        let mut simplex = arithmetic.simplex.clone();
        simplex.retract_to(0);
        for &lit in self.cdcl.trail().literals().iter().filter(|lit| !self.integers.invented.contains(&lit.var())) {
            // The model can break only a literal that no clause asks for.
            if let Some((quantity, side, value)) = arithmetic.bound_of(lit)
                && !side.passes(&*simplex.value(quantity), value)
            {
                simplex.assert_bound(quantity, side, value, lit).expect("the values respect both bounds");
            }
        }
        let mut patience = PATIENCE * simplex.quantities().len();
        loop {
            match simplex.next_improvement(goal, towards, patience == 0) {
                _ if tracer.stopped() => return false,
                Improvement::Optimal => return false,
                Improvement::Unbounded { .. } => break,
                Improvement::Move { entering, change, blocking } => simplex.improve(entering, &change, blocking),
            }
            patience = patience.saturating_sub(1);
            tracer.work(std::mem::take(&mut simplex.work));
        }
        self.step(StepKind::Minimise, tracer, |smt, legend| {
            let (title, verb) = if towards == Side::Lower { ("Minimise", "fall") } else { ("Maximise", "rise") };
            let words = say!["Splits and cuts aside, the trail lets ", legend.quantity_phrase(goal.0), " ", verb]
                .then(" for ever along a ray from this model, and whole points recur along that ray.");
            let frame = smt.theories.arithmetic.frame(StepKind::Minimise, words, &[], &[goal], legend);
            Frame { title: title.to_owned(), ..frame }
        });
        true
    }
}

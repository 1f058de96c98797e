//! Assumptions are the first decisions, one level each, so that nothing learned depends on them.

use super::analyse::Mark;
use super::trail::Reason;
use super::{Cdcl, Lit, Theory};
use crate::trace::{StepKind, Tracer};

impl Cdcl {
    /// If the assumption is already false, returns it with the earlier ones that make it so.
    pub(super) fn assume(&mut self, lit: Lit, theory: &mut impl Theory, tracer: &mut Tracer) -> Result<(), Vec<Lit>> {
        if self.trail.is_false(lit) {
            let mut needed = self.assumptions_behind(!lit, theory);
            self.step(StepKind::Fail, theory, tracer, |narrator| narrator.assumption_fails(lit, &needed));
            needed.push(lit);
            self.log_clash(&needed, theory);
            return Err(needed);
        }
        self.open_level(theory);
        if !self.trail.is_true(lit) {
            self.trail.assign(lit, Reason::Assumption);
            self.step(StepKind::Decide, theory, tracer, |narrator| narrator.assume(lit));
        }
        Ok(())
    }

    /// In the order of the trail.
    fn assumptions_behind(&mut self, consequence: Lit, theory: &mut impl Theory) -> Vec<Lit> {
        let mut needed = Vec::new();
        self.analysis.mark(consequence, Mark::Seen);
        for position in (self.trail.end_of(0)..self.trail.literals().len()).rev() {
            let lit = self.trail.literals()[position];
            if self.analysis.mark_of(lit) == Mark::None {
                continue;
            }
            match self.reason_for(lit, theory) {
                Some(reason) => {
                    self.arena.literals(reason).iter().for_each(|&cause| self.analysis.mark(cause, Mark::Seen))
                }
                None => needed.push(lit),
            }
        }
        self.analysis.clear_marks();
        needed.reverse();
        needed
    }
}

//! The final check. A complete trail satisfies the clauses, the classes and the real relaxation; these
//! dearer layers, cheapest first, either accept it as a model or add what rules it out.

use super::encode::Encoder;
use super::{Scaled, Side, Smt};
use crate::term::Terms;
use crate::trace::{SourceId, Tracer};

#[derive(PartialEq, Eq)]
pub enum Refinement {
    /// The trail and the values are a model.
    None,
    /// There are new atoms or clauses, or a reason to give up.
    Added,
}

/// How far an objective goes under a trail.
#[derive(PartialEq, Eq)]
pub enum Extreme {
    /// The values are now the best model of this trail; or, if the tracer has stopped, a model.
    Reached,
    Unbounded,
    /// The values are now the best of the relaxation, and no model. The next check rules them out.
    NoModel,
}

impl Smt {
    /// At an optimum, the values must not move.
    pub(super) fn refine(&mut self, may_move: bool, terms: &mut Terms, tracer: &mut Tracer) -> Refinement {
        let mut encoder = Encoder { smt: self, terms, tracer, source: SourceId::default() };
        if encoder.add_array_lemmas() || encoder.refine_integers(may_move) || encoder.add_nearby_instances() {
            return Refinement::Added;
        }
        if encoder.combine() == Refinement::Added || encoder.add_broken_instances() {
            Refinement::Added
        } else {
            Refinement::None
        }
    }

    /// After [`Check::Sat`](super::Check::Sat): moves `term` as far towards a side as the trail's bounds allow.
    pub fn push_to_extreme(&mut self, term: &Scaled, towards: Side, terms: &mut Terms, tracer: &mut Tracer) -> Extreme {
        let (goal, side) = (term.quantity, term.side(towards));
        let is_bounded = !self.has_ray_past_splits(goal, side, tracer)
            && self.theories.arithmetic.push_to_extreme(goal, side, tracer);
        self.integers.goal = is_bounded.then_some((goal, side));
        self.cdcl.complete_frames(&mut self.theories, tracer);
        let is_attained = is_bounded && self.value(term).epsilon.is_zero();
        if !is_attained && (Encoder { smt: self, terms, tracer, source: SourceId::default() }).add_all_instances() {
            return Extreme::NoModel;
        }
        if !is_bounded {
            // Models follow the ray only if the bounds hold every equation that the functions rely on.
            let is_sure = self.encoding.nodes.sums.is_empty() || std::mem::replace(&mut self.shares_all, true);
            return if is_sure { Extreme::Unbounded } else { Extreme::NoModel };
        }
        let is_model =
            !self.has_final_check() || (self.refine(false, terms, tracer) == Refinement::None && !tracer.stopped());
        if is_model { Extreme::Reached } else { Extreme::NoModel }
    }

    /// Whether values that respect the bounds can still fail to be a model.
    pub fn has_final_check(&self) -> bool {
        !self.encoding.nodes.sums.is_empty()
            || !self.theories.arithmetic.simplex.integers().is_empty()
            || !self.axioms.instantiator.is_empty()
    }
}

impl Encoder<'_, '_> {
    fn combine(&mut self) -> Refinement {
        let nodes = &self.smt.encoding.nodes;
        if nodes.sums.is_empty() && nodes.array_nodes.is_empty() {
            return Refinement::None;
        }
        let found = self.smt.node_values(self.terms);
        if self.share_merges(&found.values) || self.share_coincidences(&found.values) {
            Refinement::Added
        } else if found.defaults_agree {
            Refinement::None
        } else {
            self.smt.stuck = Some("the answer depends on whether the index sort of a constant array is finite");
            Refinement::Added
        }
    }
}

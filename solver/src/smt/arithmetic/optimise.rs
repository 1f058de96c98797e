//! The best value of an objective under the bounds in force.

use super::{Arithmetic, Scaled};
use crate::number::{Delta, Rational};
use crate::smt::simplex::{Improvement, Quantity, Side};
use crate::trace::{ChoiceKind, Report, StepKind, Tracer};

/// Moves of length zero in a row, after which Bland's rule takes over.
const PATIENCE: usize = 50;

/// Proves bounds on an objective from the facts of level 0.
pub struct Relaxation {
    objective: usize,
    term: Scaled,
    towards: Side,
    proved: Option<Rational>,
    /// The number of facts last tried, and the number of conflicts before the next try.
    facts: Option<usize>,
    next_try: u64,
}

impl Arithmetic {
    /// Pushes `goal` as far as it goes. The values must be feasible, and stay so.
    /// Returns false if nothing stops it.
    pub fn push_to_extreme(&mut self, goal: Quantity, towards: Side, tracer: &mut Tracer) -> bool {
        if let Some(is_bounded) = self.push_along_path(goal, towards, tracer) {
            return is_bounded;
        }
        let mut stalls = 0;
        while !tracer.stopped() {
            let mut improvement = self.simplex.next_improvement(goal, towards, stalls > PATIENCE);
            if let Improvement::Move { entering, .. } | Improvement::Unbounded { entering } = improvement
                && tracer.offers(ChoiceKind::Pivot)
            {
                improvement = self.learners_improvement(goal, towards, entering, tracer).unwrap_or(improvement);
                self.show_around(goal, tracer);
            }
            match improvement {
                _ if tracer.stopped() => break,
                Improvement::Optimal => break,
                Improvement::Unbounded { entering } => {
                    if tracer.step(StepKind::Minimise) {
                        tracer.record(self.ray_frame(goal, towards, entering, &tracer.legend));
                    }
                    return false;
                }
                Improvement::Move { entering, change, blocking } => {
                    if blocking != entering && tracer.step(StepKind::Pivot) {
                        tracer.record(self.improving_pivot_frame(goal, towards, entering, blocking, &tracer.legend));
                    }
                    self.note_departure(tracer);
                    self.simplex.improve(entering, &change, blocking);
                    if tracer.step(StepKind::Update) {
                        tracer.record(self.improved_frame(goal, entering, &change, blocking, &tracer.legend));
                    }
                    tracer.statistics.pivots += u64::from(blocking != entering);
                    stalls = if change == Delta::ZERO { stalls + 1 } else { 0 };
                }
            }
            tracer.work(std::mem::take(&mut self.simplex.work));
        }
        true
    }

    /// From now on, reports the bounds that level 0 proves on `term` as its quantity goes `towards` a side.
    pub fn watch_relaxation(&mut self, objective: usize, term: Scaled, towards: Side) {
        self.relaxation = Some(Relaxation { objective, term, towards, proved: None, facts: None, next_try: 0 });
    }

    pub fn proved_bound(&self) -> Option<&Rational> {
        self.relaxation.as_ref()?.proved.as_ref()
    }

    /// Works on a copy, so that the values of the search stay where they are.
    pub(super) fn report_relaxation(&mut self, tracer: &mut Tracer) {
        let (facts, conflicts) = (Some(self.simplex.bounds().count()), tracer.statistics.conflicts);
        let Some(relaxation) = self.relaxation.as_mut().filter(|it| it.facts != facts && it.next_try <= conflicts)
        else {
            return;
        };
        relaxation.facts = facts;
        relaxation.next_try = conflicts + conflicts / 4 + self.simplex.quantities().len() as u64 / 8;
        let (goal, mut simplex, mut stalls) = (relaxation.term.quantity, self.simplex.clone(), 0);
        loop {
            match simplex.next_improvement(goal, relaxation.towards, stalls > PATIENCE) {
                _ if tracer.stopped() => return,
                Improvement::Optimal => break,
                Improvement::Unbounded { .. } => return,
                Improvement::Move { entering, change, blocking } => {
                    simplex.improve(entering, &change, blocking);
                    stalls = if change == Delta::ZERO { stalls + 1 } else { 0 };
                }
            }
            tracer.work(std::mem::take(&mut simplex.work));
        }
        self.report_bound(&simplex.value(goal), tracer);
    }

    pub(super) fn watched_goal(&self) -> Option<(Quantity, Side)> {
        self.relaxation.as_ref().map(|it| (it.term.quantity, it.towards))
    }

    /// Level 0 keeps the watched quantity from passing `extreme`.
    pub(super) fn report_bound(&mut self, extreme: &Delta, tracer: &mut Tracer) {
        let Some(relaxation) = &self.relaxation else { return };
        let value = relaxation.term.of(extreme).real;
        self.report_proved(value, tracer);
    }

    pub fn report_proved(&mut self, value: Rational, tracer: &mut Tracer) {
        let Some(relaxation) = &mut self.relaxation else { return };
        let towards = relaxation.term.side(relaxation.towards);
        if relaxation.proved.as_ref().is_none_or(|proved| towards.passes(proved, &value)) {
            tracer.report(Report::Bound { objective: relaxation.objective, value: &value });
            relaxation.proved = Some(value);
        }
    }
}

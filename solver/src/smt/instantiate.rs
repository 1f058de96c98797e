//! Axioms, by instances on demand: those that the values of a complete trail break become clauses.

use rustc_hash::{FxHashMap, FxHashSet};

use super::encode::{Encoder, Signed};
use super::refutation::Support;
use super::source_of;
use crate::axioms::{Instance, Instantiator};
use crate::check::Evaluator;
use crate::term::{TermId, Terms};
use crate::trace::{Frame, Phrase, StepKind, say};

const BROKEN: &str = "The values break the axiom";
const MOST_INSTANCES: usize = 250_000;

#[derive(Default)]
pub struct Axioms {
    pub instantiator: Instantiator,
    added: FxHashSet<TermId>,
    are_all_added: bool,
}

impl Encoder<'_, '_> {
    /// Before the theories agree on a model, each application has a value of its own. Says whether it added any.
    pub(super) fn add_nearby_instances(&mut self) -> bool {
        if self.smt.axioms.instantiator.is_empty() {
            return false;
        }
        let (mut model, own) = (Evaluator::new(self.smt.model(self.terms)), self.smt.node_values(self.terms).values);
        let own: FxHashMap<_, _> = self.smt.encoding.nodes.terms.iter().zip(own).collect();
        let value = |terms: &Terms, term| own.get(&term).unwrap_or_else(|| model.value(terms, term)).clone();
        let broken = self.smt.axioms.instantiator.broken_nearby(self.terms, value, self.tracer);
        self.add_instances(&broken, BROKEN)
    }

    /// Says whether the model broke any.
    pub(super) fn add_broken_instances(&mut self) -> bool {
        if self.smt.axioms.instantiator.is_empty() {
            return false;
        }
        let (mut model, instantiator) = (Evaluator::new(self.smt.model(self.terms)), &self.smt.axioms.instantiator);
        let broken = instantiator.broken(self.terms, |terms, term| model.value(terms, term).clone(), self.tracer);
        if !broken.is_empty() && !self.add_instances(&broken, BROKEN) {
            self.smt.stuck = Some("internal error: the values break an instance that is in force");
        }
        !broken.is_empty()
    }

    /// Values can be tested, but not a whole ray of them. Says whether any instance was missing.
    pub(super) fn add_all_instances(&mut self) -> bool {
        const WHY: &str = "The objective seems to improve without end, so every instance counts. Take the axiom";
        if self.smt.axioms.are_all_added {
            return false;
        }
        let Some(all) = self.smt.axioms.instantiator.all(MOST_INSTANCES, self.terms) else {
            self.smt.stuck = Some("the axioms have too many instances to show that the objective has no best value");
            return true;
        };
        self.smt.axioms.are_all_added = true;
        self.add_instances(&all, WHY)
    }

    fn add_instances(&mut self, instances: &[Instance], why: &str) -> bool {
        let before = self.smt.axioms.added.len();
        for instance in instances {
            if self.smt.axioms.added.insert(instance.term) && !self.tracer.stopped() {
                self.source = source_of(&self.smt.axioms.instantiator.axiom(instance).origin, self.tracer);
                self.survey(&[instance.term]);
                self.smt.note(|notes| {
                    let (axiom, values, term) = (instance.axiom, instance.substitution.clone(), instance.term);
                    notes.support((None, Signed::of(term, self.terms)), Support::Instance { axiom, values, term });
                });
                self.assert(instance.term);
                self.tracer.statistics.instances += 1;
                self.instance_step(instance, why);
            }
        }
        self.smt.axioms.added.len() > before
    }

    fn instance_step(&mut self, instance: &Instance, why: &str) {
        if !self.tracer.watching() {
            return;
        }
        let axiom = self.smt.axioms.instantiator.axiom(instance);
        let mut words = say![format!("{why} ({})", axiom.origin.describe())];
        for (position, (&variable, &term)) in axiom.variables.iter().zip(&instance.substitution).enumerate() {
            let binding = Phrase::math(format!("{} := {}", self.terms.infix(variable), self.text(term)));
            words = say![words, if position == 0 { " at " } else { ", " }, binding];
        }
        let (words, span) =
            (say![words, ". Add that instance: ", Phrase::math(self.text(instance.term)), "."], axiom.origin.span);
        self.smt.step(StepKind::Instantiate, self.tracer, |_, _| Frame {
            spans: vec![span],
            ..Frame::new(StepKind::Instantiate, words)
        });
    }
}

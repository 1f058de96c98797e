//! What an optimisation loop asks of the solver, beyond checks.

use super::encode::Encoder;
use super::{Scaled, Side, Smt, source_of};
use crate::number::{Delta, Rational};
use crate::sat::Lit;
use crate::term::{Origin, TermId, Terms};
use crate::trace::{Legend, Tracer};

impl Smt {
    /// The next check begins at level 0, as it must if the assumptions change.
    pub fn start_over(&mut self) {
        self.rewind = Some(0);
    }

    pub fn value(&self, term: &Scaled) -> Delta {
        term.of(&self.theories.arithmetic.simplex.value(term.quantity))
    }

    /// From now on, reports each bound on `term` that the facts of level 0 prove.
    pub fn watch_relaxation(&mut self, objective: usize, term: &Scaled, towards: Side) {
        self.theories.arithmetic.watch_relaxation(objective, term.clone(), term.side(towards));
    }

    pub fn proved_bound(&self) -> Option<&Rational> {
        self.theories.arithmetic.proved_bound()
    }

    /// Reports a bound on the watched term, if it is tighter than those before.
    pub fn report_proved(&mut self, value: Rational, tracer: &mut Tracer) {
        self.theories.arithmetic.report_proved(value, tracer);
    }

    /// A literal that bounds `term` on `side` by `value`.
    pub fn bound(&mut self, term: &Scaled, side: Side, value: &Rational, strict: bool, tracer: &mut Tracer) -> Lit {
        let value = (value - &term.offset) / &term.scale;
        let lit = self.theories.arithmetic.bound_literal(term.quantity, term.side(side), value, strict, &mut self.cdcl);
        self.want(lit);
        self.name_bound(lit, term.quantity, tracer);
        lit
    }

    /// Makes conflicts with this bound as general as they can be.
    pub fn tighten_conflicts(&mut self, pivot: Option<Lit>) {
        self.theories.arithmetic.tighten_conflicts(pivot);
    }

    /// The best value for `term` that the last conflict with the pivot allows, if it rests on facts alone.
    pub fn tightened_bound(&self, term: &Scaled) -> Option<Rational> {
        let (others, best) = self.theories.arithmetic.tightening.as_ref()?.last.as_ref()?;
        others.iter().all(|&lit| self.cdcl.trail().is_fact(lit)).then(|| term.of(best).real)
    }

    /// A literal that implies `condition`.
    pub fn wish(&mut self, condition: TermId, origin: &Origin, terms: &mut Terms, tracer: &mut Tracer) -> Lit {
        Encoder { source: source_of(origin, tracer), smt: self, terms, tracer }.assumption(condition)
    }

    pub fn prefer(&mut self, lit: Lit) {
        self.cdcl.prefer(lit);
    }

    /// A new variable. `meaning` is asked only if someone is stepping.
    pub fn new_helper(&mut self, tracer: &mut Tracer, meaning: impl FnOnce(&Legend) -> String) -> Lit {
        let lit = self.cdcl.new_var().lit(true);
        if tracer.watching() {
            let definition = meaning(&tracer.legend);
            self.encoding.name_helper(lit, definition, &mut tracer.legend);
        }
        lit
    }
}

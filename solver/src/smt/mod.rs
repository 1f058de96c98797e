//! CDCL(T): the Boolean search of `sat` over the clausal form of a problem, with its theories.
//!
//! It is incremental: terms and bounds may be added between checks, and all that was learned is kept.

mod arithmetic;
mod arrays;
mod combine;
mod difference;
mod encode;
mod equality;
mod goal;
mod instantiate;
mod integer;
mod model;
mod refine;
mod refutation;
mod simplex;
mod theories;

pub use arithmetic::Scaled;
use arithmetic::bound_text;
pub use arrays::Lemma as ArrayLemma;
use encode::{Encoder, Encoding, Signed};
pub use refine::Extreme;
use refine::Refinement;
use refutation::Support;
pub use simplex::Side;
use theories::Theories;

use crate::axioms::Instantiator;
use crate::number::Rational;
use crate::options::Options;
use crate::sat::{Cdcl, Lit, Verdict};
use crate::term::{Objective, Origin, Problem, Terms};
use crate::trace::{AtomEntry, Frame, Legend, Sentence, Source, SourceId, StepKind, Tracer};

pub struct Smt {
    cdcl: Cdcl,
    theories: Theories,
    arrays: arrays::Arrays,
    axioms: instantiate::Axioms,
    integers: integer::Integers,
    encoding: Encoding,
    /// Lemmas that are sure to be needed do not wait for a complete trail.
    anticipates: bool,
    /// The level that the next check must return to first.
    rewind: Option<u32>,
    /// The theories share every equation that matters, even while their values agree without it.
    shares_all: bool,
    /// Why no answer can be given.
    stuck: Option<&'static str>,
    /// Kept only for a refutation.
    notes: Option<Box<refutation::Notes>>,
}

/// A problem's handles in the solver.
pub struct Loaded {
    pub assumptions: Vec<Lit>,
    /// A constant objective has only its value.
    pub objective: Option<Result<Scaled, Rational>>,
}

pub enum Check {
    /// The assignment stays in place until something is added.
    Sat,
    /// The assumptions that the refutation needs.
    Unsat(Vec<Lit>),
    Stopped,
    /// The theories cannot decide, for this reason.
    Unknown(&'static str),
}

impl Smt {
    pub fn new(options: &Options) -> Self {
        Self {
            cdcl: Cdcl::new(options),
            theories: Theories::new(options),
            arrays: arrays::Arrays::default(),
            axioms: instantiate::Axioms::default(),
            integers: integer::Integers::new(options),
            anticipates: options.rewriting,
            shares_all: false,
            stuck: None,
            notes: None,
            encoding: Encoding::default(),
            rewind: None,
        }
    }

    /// Takes in the constraints of a problem, and gives `objective` a quantity.
    pub fn load(
        &mut self,
        problem: &Problem,
        objective: Option<&Objective>,
        terms: &mut Terms,
        tracer: &mut Tracer,
    ) -> Loaded {
        self.axioms.instantiator = Instantiator::new(problem, terms);
        let roots = [&problem.roots(), self.axioms.instantiator.inputs()].concat();
        let mut encoder = Encoder { smt: self, terms, tracer, source: SourceId::default() };
        encoder.survey(&roots);
        let mut loaded = Loaded { assumptions: Vec::new(), objective: None };
        // The objective comes first, so that a row which a constraint shares with it bears its name.
        if let Some(objective) = objective {
            encoder.source = source_of(&objective.origin, encoder.tracer);
            loaded.objective = Some(encoder.objective(objective));
        }
        for assertion in &problem.assertions {
            encoder.source = source_of(&assertion.origin, encoder.tracer);
            encoder.note_label(assertion);
            let claim = (None, Signed::of(assertion.term, encoder.terms));
            encoder.smt.note(|notes| notes.support(claim, Support::Premise(assertion.term)));
            encoder.assert(assertion.term);
        }
        for assumption in &problem.assumptions {
            encoder.source = source_of(&assumption.origin, encoder.tracer);
            encoder.note_label(assumption);
            loaded.assumptions.push(encoder.assumption(assumption.term));
        }
        if encoder.smt.anticipates {
            encoder.add_evident_array_lemmas();
        }
        if encoder.tracer.watching() {
            encoder.note_mentions(&problem.mentions);
        }
        self.theories.arithmetic.choose_method(!self.theories.equality.is_used() && problem.axioms.is_empty());
        loaded
    }

    pub fn check(&mut self, assumptions: &[Lit], terms: &mut Terms, tracer: &mut Tracer) -> Check {
        loop {
            if let Some(check) = self.check_until_restart(assumptions, terms, tracer) {
                return check;
            }
        }
    }

    pub fn check_until_restart(
        &mut self,
        assumptions: &[Lit],
        terms: &mut Terms,
        tracer: &mut Tracer,
    ) -> Option<Check> {
        while !tracer.stopped() {
            if let Some(reason) = self.stuck.take() {
                return Some(Check::Unknown(reason));
            }
            if let Some(level) = self.rewind.take().filter(|&level| level < self.cdcl.trail().level()) {
                self.cdcl.backtrack(level, &mut self.theories);
            }
            match self.cdcl.search(assumptions, &mut self.theories, tracer) {
                Verdict::Complete if self.refine(true, terms, tracer) == Refinement::None && !tracer.stopped() => {
                    return Some(Check::Sat);
                }
                Verdict::Refuted => return Some(Check::Unsat(Vec::new())),
                Verdict::AssumptionsFail(needed) => return Some(Check::Unsat(needed)),
                Verdict::Restarted => return None,
                Verdict::Complete | Verdict::Stopped => {}
            }
        }
        Some(Check::Stopped)
    }

    /// Names an atom that the text does not spell out.
    fn name_bound(&self, lit: Lit, quantity: simplex::Quantity, tracer: &mut Tracer) {
        if tracer.watching() && tracer.legend.atom_mut(lit.var().number()).positive.is_empty() {
            let entry = tracer.legend.quantity(quantity.0).clone();
            let [positive, negative] = [true, false].map(|sign| {
                let bound = self.theories.arithmetic.bound_of(lit.var().lit(sign));
                bound.map(|(_, side, value)| format!("{} {}", entry.name, bound_text(side, value))).unwrap_or_default()
            });
            *tracer.legend.atom_mut(lit.var().number()) =
                AtomEntry { positive, negative, definition: None, spans: entry.spans };
        }
    }

    pub fn add_clause(&mut self, lits: &[Lit], source: SourceId) {
        self.cdcl.add_clause(lits, source);
    }

    fn want(&mut self, lit: Lit) {
        self.integers.adopt(lit);
        let level = self.theories.arithmetic.want(lit, self.cdcl.trail());
        self.rewind = self.rewind.into_iter().chain(level).min();
    }

    /// Takes a step on behalf of the loop around this solver.
    pub fn step(&mut self, kind: StepKind, tracer: &mut Tracer, draw: impl FnOnce(&Self, &Legend) -> Frame) {
        let is_drawn = tracer.step(kind);
        self.cdcl.note_step(kind, tracer);
        if is_drawn {
            tracer.record(draw(self, &tracer.legend));
            self.cdcl.complete_frames(&mut self.theories, tracer);
        }
    }

    /// A frame whose focus is on these literals and on the row of `term`.
    pub fn frame(&self, kind: StepKind, words: Sentence, lits: &[Lit], term: &Scaled, legend: &Legend) -> Frame {
        self.theories.arithmetic.frame(kind, words, lits, &[term.quantity], legend)
    }

    pub fn atom_count(&self) -> usize {
        self.cdcl.trail().var_count()
    }
}

fn source_of(origin: &Origin, tracer: &mut Tracer) -> SourceId {
    if !tracer.watching() {
        return SourceId::default();
    }
    // What an engine has added stands on no line.
    let span = (origin.line > 0).then_some(origin.span);
    tracer.legend.add_source(Source { text: origin.describe(), span })
}

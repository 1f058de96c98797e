//! CDCL(T): the Boolean search of `sat` over the clausal form of a problem, with arithmetic as its theory.
//!
//! It is incremental: terms and bounds may be added between checks, and all that was learned is kept.

mod arithmetic;
mod encode;
mod simplex;

use arithmetic::{Arithmetic, bound_text};
pub use arithmetic::{Extreme, Scaled};
use encode::{Encoder, Encoding};
pub use simplex::Side;

use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::sat::{Cdcl, Lit, Verdict};
use crate::term::{Model, Origin, Problem, Terms, Value};
use crate::trace::{AtomEntry, Frame, Legend, Sentence, Source, SourceId, StepKind, Tracer};

pub struct Smt {
    cdcl: Cdcl,
    arithmetic: Arithmetic,
    encoding: Encoding,
    /// The level that the next check must return to first.
    rewind: Option<u32>,
}

/// A problem's handles in the solver.
pub struct Loaded {
    pub assumptions: Vec<Lit>,
    /// A constant objective has only its value.
    pub objectives: Vec<Result<Scaled, Rational>>,
}

pub enum Check {
    /// The assignment stays in place until something is added.
    Sat,
    /// The assumptions that the refutation needs.
    Unsat(Vec<Lit>),
    Stopped,
}

impl Smt {
    pub fn new(options: &Options) -> Self {
        Self {
            cdcl: Cdcl::new(options),
            arithmetic: Arithmetic::new(options),
            encoding: Encoding::default(),
            rewind: None,
        }
    }

    pub fn load(&mut self, problem: &Problem, terms: &mut Terms, tracer: &mut Tracer) -> Loaded {
        let mut encoder = Encoder { smt: self, terms, tracer, source: SourceId::default() };
        encoder.survey(&problem.roots());
        let mut loaded = Loaded { assumptions: Vec::new(), objectives: Vec::new() };
        // Objectives come first, so that a row which a constraint shares with one bears its name.
        for objective in &problem.objectives {
            encoder.source = source_of(&objective.origin, encoder.tracer);
            loaded.objectives.push(encoder.objective(objective));
        }
        for assertion in &problem.assertions {
            encoder.source = source_of(&assertion.origin, encoder.tracer);
            encoder.note_label(assertion);
            encoder.assert(assertion.term);
        }
        for assumption in &problem.assumptions {
            encoder.source = source_of(&assumption.origin, encoder.tracer);
            encoder.note_label(assumption);
            loaded.assumptions.push(encoder.assumption(assumption.term));
        }
        if encoder.tracer.watching() {
            encoder.note_mentions(&problem.mentions);
        }
        loaded
    }

    pub fn check(&mut self, assumptions: &[Lit], tracer: &mut Tracer) -> Check {
        while !tracer.stopped() {
            if let Some(level) = self.rewind.take().filter(|&level| level < self.cdcl.trail().level()) {
                self.cdcl.backtrack(level, &mut self.arithmetic);
            }
            match self.cdcl.search(assumptions, &mut self.arithmetic, tracer) {
                Verdict::Complete => return Check::Sat,
                Verdict::Refuted => return Check::Unsat(Vec::new()),
                Verdict::AssumptionsFail(needed) => return Check::Unsat(needed),
                Verdict::Restarted | Verdict::Stopped => {}
            }
        }
        Check::Stopped
    }

    /// After [`Check::Sat`].
    pub fn model(&self) -> Model {
        let (simplex, trail) = (&self.arithmetic.simplex, self.cdcl.trail());
        let epsilon = simplex.safe_epsilon();
        let booleans =
            self.encoding.booleans.iter().map(|&(it, lit)| (it, Value::Bool(trail.value(lit) == Some(true))));
        let numbers =
            self.encoding.numbers.iter().map(|&(it, own)| (it, Value::Number(simplex.value(own).at(&epsilon))));
        Model { variables: booleans.chain(numbers).collect(), ..Model::default() }
    }

    /// What a value comes to in [`Self::model`].
    pub fn concrete(&self, value: &Delta) -> Rational {
        if value.epsilon.is_zero() { value.real.clone() } else { value.at(&self.arithmetic.simplex.safe_epsilon()) }
    }

    pub fn value(&self, term: &Scaled) -> Delta {
        term.of(&self.arithmetic.simplex.value(term.quantity))
    }

    /// After [`Check::Sat`]: moves to the model with this trail in which `term` goes furthest towards a side.
    pub fn push_to_extreme(&mut self, term: &Scaled, towards: Side, tracer: &mut Tracer) -> Extreme {
        let extreme = self.arithmetic.push_to_extreme(term.quantity, term.side(towards), tracer);
        self.cdcl.complete_frames(&mut self.arithmetic, tracer);
        extreme
    }

    /// From now on, reports each bound on `term` that the facts of level 0 prove.
    pub fn watch_relaxation(&mut self, objective: usize, term: &Scaled, towards: Side) {
        self.arithmetic.watch_relaxation(objective, term.clone(), term.side(towards));
    }

    pub fn proved_bound(&self) -> Option<&Rational> {
        self.arithmetic.proved_bound()
    }

    /// A literal that bounds `term` on `side` by `value`.
    pub fn bound(&mut self, term: &Scaled, side: Side, value: &Rational, strict: bool, tracer: &mut Tracer) -> Lit {
        let value = (value - &term.offset) / &term.scale;
        let lit = self.arithmetic.bound_literal(term.quantity, term.side(side), value, strict, &mut self.cdcl);
        self.want(lit);
        if tracer.watching() && tracer.legend.atom_mut(lit.var().number()).positive.is_empty() {
            let entry = tracer.legend.quantity(term.quantity.0).clone();
            let [positive, negative] = [true, false].map(|sign| {
                let bound = self.arithmetic.bound_of(lit.var().lit(sign));
                bound.map(|(_, side, value)| format!("{} {}", entry.name, bound_text(side, value))).unwrap_or_default()
            });
            *tracer.legend.atom_mut(lit.var().number()) =
                AtomEntry { positive, negative, definition: None, spans: entry.spans };
        }
        lit
    }

    pub fn add_clause(&mut self, lits: &[Lit], source: SourceId) {
        self.cdcl.add_clause(lits, source);
    }

    fn want(&mut self, lit: Lit) {
        let level = self.arithmetic.want(lit, self.cdcl.trail());
        self.rewind = self.rewind.into_iter().chain(level).min();
    }

    /// Takes a step on behalf of the loop around this solver.
    pub fn step(&mut self, kind: StepKind, tracer: &mut Tracer, draw: impl FnOnce(&Self, &Legend) -> Frame) {
        let is_drawn = tracer.step(kind);
        self.cdcl.note_step(kind, tracer);
        if is_drawn {
            tracer.record(draw(self, &tracer.legend));
            self.cdcl.complete_frames(&mut self.arithmetic, tracer);
        }
    }

    /// A frame whose focus is on these literals and on the row of `term`.
    pub fn frame(&self, kind: StepKind, words: Sentence, lits: &[Lit], term: &Scaled, legend: &Legend) -> Frame {
        self.arithmetic.frame(kind, words, lits, &[term.quantity], legend)
    }

    pub fn atom_count(&self) -> usize {
        self.cdcl.trail().var_count()
    }
}

fn source_of(origin: &Origin, tracer: &mut Tracer) -> SourceId {
    if !tracer.watching() {
        return SourceId::default();
    }
    let place = origin.label.as_deref().map_or_else(|| format!("line {}", origin.line), str::to_owned);
    let text = origin.instance.as_ref().map_or_else(|| place.clone(), |instance| format!("{place}, {instance}"));
    tracer.legend.add_source(Source { text, span: Some(origin.span) })
}

//! The sentence of each array lemma, and the cases into which it splits.

use super::Lemma;
use crate::order::Arrange;
use crate::sat::Lit;
use crate::smt::encode::Encoder;
use crate::smt::theories::Theories;
use crate::term::{Op, TermId};
use crate::trace::{ArrayCase, ArrayInstance, ArraysView, Frame, Legend, Phrase, Sentence, StepKind, say};

const MOST_INSTANCES: usize = 8;

/// A lemma as the panel tells it.
pub struct Instance {
    rule: &'static str,
    subject: String,
    cases: Vec<Case>,
}

struct Case {
    condition: Option<Lit>,
    meaning: &'static str,
    consequence: Option<String>,
    literal: Option<Lit>,
}

impl Lemma {
    /// Its name as the source of a clause.
    pub(super) fn rule(self) -> &'static str {
        match self {
            Self::Written { .. } => "read of a write",
            Self::ReadOverWrite { .. } => "read over write",
            Self::Constant { .. } => "constant array",
            Self::Extensionality { .. } => "extensionality",
            Self::Default { .. } => "default value",
        }
    }
}

impl Encoder<'_, '_> {
    /// After the clause of these equations has been added. The last of them is the consequence.
    pub(super) fn lemma_step(&mut self, lemma: Lemma, equations: &[(TermId, TermId, bool)]) {
        let Some(&(left, right, holds)) = equations.last().filter(|_| self.tracer.watching()) else { return };
        let lits: Vec<_> =
            equations.iter().map(|&(a, b, holds)| self.loose_equation(a, b).signed(holds).literal()).collect();
        let (split, literal) = (lits[0].filter(|_| lits.len() > 1), lits[lits.len() - 1]);
        let math = |term| Phrase::math(self.text(term));
        let claim = format!("{} {} {}", self.text(left), if holds { "=" } else { "≠" }, self.text(right));
        let legend = &self.tracer.legend;
        let claim = literal.map_or(claim, |lit| lit.view(legend).text);
        let clause = match split {
            Some(lit) => say![lit.view(legend).phrase(), " ∨ "],
            None => Sentence::default(),
        };
        let clause = say![clause, Phrase { atom: literal.map(|lit| lit.var().number()), ..Phrase::math(&claim) }];
        let case =
            |meaning| Case { condition: split.map(|lit| !lit), meaning, consequence: Some(claim.clone()), literal };
        let other =
            |meaning, consequence| split.map(|lit| Case { condition: Some(lit), meaning, consequence, literal: None });

        let (mut kind, mut subject) = (StepKind::ReadOverWrite, self.text(left));
        let (why, cases) = match lemma {
            Lemma::Written { store } => {
                let args = self.terms.args(store);
                let why = say!["A read of ", math(store), " at ", math(args[1]), " finds the value just written"];
                (why, [None, Some(case("it finds the value written"))])
            }
            Lemma::ReadOverWrite { store, index } => {
                let args = self.terms.args(store);
                let (read, write) = (say!["A read at ", math(index)], say![" the write at ", math(args[1])]);
                let verbs = if split.is_some() { [" either hits", ", or passes it"] } else { [" misses", ","] };
                let why = say![read, verbs[0], write, verbs[1], " and finds what ", math(args[0]), " holds there"];
                let hit = other("it hits the write", Some(format!("{subject} = {}", self.text(args[2]))));
                (why, [hit, Some(case("it passes the write"))])
            }
            Lemma::Constant { array, .. } => (
                say![math(array), " holds ", math(right), " at every index"],
                [None, Some(case("it finds the constant"))],
            ),
            Lemma::Extensionality { equation } => {
                (kind, subject) = (StepKind::Extensionality, self.text(equation));
                let (arrays, witness) = (self.terms.args(equation), self.terms.args(left)[1]);
                let why = say!["If ", math(arrays[0]), " and ", math(arrays[1]), " differ, they differ at some index."]
                    .then(say![" Call it ", math(witness)]);
                (why, [other("they agree everywhere", None), Some(case("they differ somewhere"))])
            }
            Lemma::Default { array, .. } => {
                let why = match self.terms.op(array) {
                    Op::Store => "One write does not change the default, the value at almost every index",
                    _ => "The default of an array is its value at almost every index, and this one is constant",
                };
                (say![why], [None, Some(case("the value almost everywhere"))])
            }
        };
        let instance = Instance { rule: lemma.rule(), subject, cases: cases.into_iter().flatten().collect() };
        self.smt.theories.array_instances.push(instance);
        self.smt.step(kind, self.tracer, |_, legend| {
            let focus = lits.iter().flatten().map(|lit| lit.view(legend));
            Frame::new(kind, say![why, ". Add the clause ", clause, "."]).about(focus, legend)
        });
    }
}

impl Theories {
    /// The instances that the step is about, and the latest others.
    pub fn arrays_view(&self, frame: &Frame, legend: &Legend) -> Option<ArraysView> {
        let all = &self.array_instances;
        let is_about = |lit: Lit| frame.focus.first().is_some_and(|it| it.atom == lit.var().number());
        let is_focused = |position: usize| match frame.kind {
            StepKind::ReadOverWrite | StepKind::Extensionality => position + 1 == all.len(),
            _ => all[position].cases.iter().any(|case| case.condition.into_iter().chain(case.literal).any(is_about)),
        };
        let mut shown: Vec<_> = (0..all.len()).rev().collect();
        shown.arrange_by_key(|&position| !is_focused(position));
        shown.truncate(MOST_INSTANCES);
        shown.arrange();
        let case_view = |case: &Case| ArrayCase {
            condition: case.condition.map(|lit| lit.view(legend)),
            meaning: case.meaning.to_owned(),
            consequence: case.consequence.clone(),
            literal: case.literal.map(|lit| lit.view(legend)),
            taken: case.condition.map_or(Some(true), |lit| self.truth_in(frame, lit)),
        };
        let view = |&position: &usize| ArrayInstance {
            rule: all[position].rule.to_owned(),
            subject: all[position].subject.clone(),
            cases: all[position].cases.iter().map(case_view).collect(),
            focused: is_focused(position),
        };
        let omitted = (all.len() - shown.len()) as u32;
        (!all.is_empty()).then(|| ArraysView { instances: shown.iter().map(view).collect(), omitted })
    }
}

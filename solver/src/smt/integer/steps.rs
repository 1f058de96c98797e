//! One sentence, and one frame, for each step of integer reasoning.

use super::divisibility::Gap;
use crate::number::Rational;
use crate::sat::Lit;
use crate::smt::encode::Encoder;
use crate::smt::simplex::{Quantity, Simplex};
use crate::trace::{Legend, Phrase, Sentence, StepKind, say};

const LONGEST_LIST: usize = 4;

/// What the sentences are made from.
struct Words<'a> {
    simplex: &'a Simplex,
    legend: &'a Legend,
}

impl Words<'_> {
    /// With its meaning, if the name is an invented one.
    fn name(&self, quantity: Quantity) -> Sentence {
        let name = say![self.legend.quantity_phrase(quantity.0)];
        match &self.legend.quantity(quantity.0).definition {
            Some(meaning) => say![name, " (that is ", Phrase::math(meaning), ")"],
            None => name,
        }
    }

    fn value(&self, quantity: Quantity) -> Phrase {
        Phrase::amount(&self.simplex.value(quantity))
    }

    fn literal(&self, lit: Lit) -> Phrase {
        lit.view(self.legend).phrase()
    }

    /// `x = 1 and y + z = 2`.
    fn equations(&self, quantities: &[Quantity]) -> Sentence {
        let equation = |&it: &Quantity| {
            let name = self.legend.quantity_phrase(it.0);
            say![Phrase { text: format!("{} = {}", name.text, self.value(it).text), ..name }]
        };
        list(quantities.iter().map(equation))
    }
}

fn list(items: impl ExactSizeIterator<Item = Sentence>) -> Sentence {
    let rest = (items.len() > LONGEST_LIST).then(|| say![format!("{} more", items.len() + 1 - LONGEST_LIST)]);
    let shown: Vec<_> = items.take(LONGEST_LIST - usize::from(rest.is_some())).chain(rest).collect();
    Sentence::list(shown.into_iter())
}

impl Encoder<'_, '_> {
    fn tell(&mut self, kind: StepKind, lits: &[Lit], focus: &[Quantity], words: impl FnOnce(Words) -> Sentence) {
        self.smt.step(kind, self.tracer, |smt, legend| {
            let arithmetic = &smt.theories.arithmetic;
            arithmetic.frame(kind, words(Words { simplex: &arithmetic.simplex, legend }), lits, focus, legend)
        });
    }

    pub(super) fn split_step(&mut self, quantity: Quantity, lit: Lit, tight: &[Quantity]) {
        self.tell(StepKind::Split, &[lit], &[quantity], |words| {
            let lead = if tight.is_empty() { say![] } else { say!["Wherever ", words.equations(tight), ", "] };
            let must = match words.simplex.grain(quantity).filter(|grain| !grain.is_one()) {
                Some(grain) => say!["a multiple of ", Phrase::number(grain)],
                None => say!["whole"],
            };
            say![lead, words.name(quantity), " is ", words.value(quantity), ", but it must be ", must, ". So either "]
                .then(say![words.literal(lit), " or ", words.literal(!lit), ", which the search must now decide."])
        });
    }

    pub(super) fn cut_step(&mut self, source: Quantity, quantity: Quantity, lit: Lit, premises: &[Lit]) {
        self.tell(StepKind::Cut, &[&[lit], premises].concat(), &[source, quantity], |words| {
            say![words.name(source), " is ", words.value(source), " but must be whole. Given "]
                .then(say![list(premises.iter().map(|&it| say![words.literal(it)])), ", its row yields Gomory's cut "])
                .then(say![words.literal(lit), ". It keeps every whole point but not this one, where "])
                .then(say![words.name(quantity), " is ", words.value(quantity), "."])
        });
    }

    pub(super) fn gap_step(&mut self, gap: &Gap, rounded: Option<Lit>) {
        let lits: Vec<_> = rounded.into_iter().chain(gap.premises.iter().copied()).collect();
        self.tell(StepKind::Divisibility, &lits, &[gap.quantity], |words| {
            let given = if gap.given.is_empty() { say![] } else { say![" with ", words.equations(&gap.given)] };
            let more =
                if gap.remainder.is_zero() { say![] } else { say![Phrase::number(&gap.remainder), " more than "] };
            let so = match rounded.zip(gap.premises.last()) {
                Some((new, &old)) => say![words.literal(old), " rounds to ", words.literal(new)],
                None => say!["it cannot be ", words.value(gap.quantity)],
            };
            say!["At every whole point", given, ", ", words.name(gap.quantity), " is ", more, "a multiple of "]
                .then(say![Phrase::number(&gap.step), ", so ", so, "."])
        });
    }

    pub(super) fn patch_step(&mut self, variable: Quantity, column: Quantity, change: &Rational) {
        self.tell(StepKind::Patch, &[], &[variable, column], |words| {
            let verb = if change.is_positive() { " can rise by " } else { " can fall by " };
            say![words.name(column), verb, Phrase::number(&change.abs()), " and break no bound, which brings "]
                .then(say![words.name(variable), " to the whole value ", words.value(variable), "."])
        });
    }

    pub(super) fn cube_step(&mut self) {
        self.tell(StepKind::Cube, &[], &[], |words| {
            say!["The bounds leave room to round every integer variable at once, as a cube of side 1 fits "]
                .then(say!["among the whole points that they allow. Its centre rounds to "])
                .then(say![words.equations(words.simplex.integers()), "."])
        });
    }
}

//! Fills the legend, so that steps speak in the user's words. Does nothing unless someone is stepping.

use rustc_hash::FxHashSet;

use super::{Encoded, Encoder, Signed};
use crate::number::Rational;
use crate::sat::Lit;
use crate::smt::arithmetic::Scaled;
use crate::smt::simplex::Quantity;
use crate::term::{Assertion, Direction, Mention, Objective, Op, Sort, SymbolId, TermId, TermMap};
use crate::trace::{AtomEntry, QuantityEntry};

/// The most characters in a sum that serves as its own name.
const LONGEST_NAME: usize = 22;

#[derive(Default)]
pub struct Names {
    /// Choices are stored by name, so no two things may share one.
    taken: FxHashSet<String>,
    /// How many names each letter has given.
    counts: [u32; 3],
    of_leaves: TermMap<String>,
    labels: TermMap<String>,
}

#[derive(Clone, Copy)]
enum Letter {
    Helper,
    Slack,
    Term,
}

impl Names {
    /// `h₁`, `s₂`, `t₃`.
    fn invent(&mut self, letter: Letter) -> String {
        loop {
            self.counts[letter as usize] += 1;
            let digits = self.counts[letter as usize].to_string();
            let subscript = digits.bytes().filter_map(|digit| char::from_u32(u32::from('₀') + u32::from(digit - b'0')));
            let name: String = [['h', 's', 't'][letter as usize]].into_iter().chain(subscript).collect();
            if self.claim(&name) {
                return name;
            }
        }
    }

    fn claim(&mut self, name: &str) -> bool {
        self.taken.insert(name.to_owned())
    }
}

impl Encoder<'_, '_> {
    /// Keeps the name of one of the user's variables from being given to anything else.
    pub(super) fn reserve_name(&mut self, symbol: SymbolId) {
        if self.tracer.watching() {
            self.smt.encoding.names.claim(&self.terms.symbol(symbol).name);
        }
    }

    /// A constraint that is one labelled comparison lends its label to its row.
    pub fn note_label(&mut self, assertion: &Assertion) {
        if let Some(label) = assertion.origin.label.as_ref().filter(|_| self.tracer.watching()) {
            let instance = assertion.origin.instance.as_ref().map(|it| format!(" ({it})")).unwrap_or_default();
            self.smt.encoding.names.labels.insert(assertion.term, format!("{label}{instance}"));
        }
    }

    /// Lets each atom and helper point at the places where the text spells it out.
    pub fn note_mentions(&mut self, mentions: &[Mention]) {
        for mention in mentions {
            let term = Signed::of(mention.term, self.terms).term;
            let mut meant = vec![term];
            if let (Op::Eq | Op::Distinct, &[left, right]) = (self.terms.op(term), self.terms.args(term)) {
                meant.extend([Op::Le, Op::Ge].map(|op| Signed::relation(op, left, right, self.terms).term));
            }
            for term in meant {
                if let Some(Encoded::Literal(lit)) = self.smt.encoding.literals.get(term) {
                    let spans = &mut self.tracer.legend.atom_mut(lit.var().number()).spans;
                    if spans.last() != Some(&mention.span) {
                        spans.push(mention.span);
                    }
                }
            }
        }
    }

    fn text(&self, term: TermId) -> String {
        self.terms.infix_with(term, &|part| self.smt.encoding.names.of_leaves.get(part).cloned())
    }

    fn negated_text(&mut self, term: TermId) -> String {
        let opposite = match self.terms.op(term) {
            Op::Le => Op::Gt,
            Op::Lt => Op::Ge,
            Op::Ge => Op::Lt,
            Op::Gt => Op::Le,
            Op::Eq if self.terms.sort(self.terms.args(term)[0]) != Sort::Bool => Op::Distinct,
            Op::Distinct if self.terms.args(term).len() == 2 => Op::Eq,
            _ => Op::Not,
        };
        let args = if opposite == Op::Not { vec![term] } else { self.terms.args(term).to_vec() };
        let negation = self.terms.intern(opposite, Sort::Bool, &args);
        self.text(negation)
    }

    /// The first term to use an atom names it.
    pub(super) fn name_atom(&mut self, lit: Lit, term: TermId) {
        if self.tracer.watching() && self.tracer.legend.atom_mut(lit.var().number()).positive.is_empty() {
            let (holds, fails) = (self.text(term), self.negated_text(term));
            let (positive, negative) = if lit.is_positive() { (holds, fails) } else { (fails, holds) };
            *self.tracer.legend.atom_mut(lit.var().number()) = AtomEntry { positive, negative, ..Default::default() };
        }
    }

    pub(super) fn name_helper(&mut self, lit: Lit, meaning: TermId) {
        if !self.tracer.watching() {
            return;
        }
        match (self.terms.op(meaning), self.terms.args(meaning)) {
            (Op::Eq | Op::Distinct, &[left, _]) if self.terms.sort(left) != Sort::Bool => self.name_atom(lit, meaning),
            _ => self.invent_helper(lit, self.text(meaning)),
        }
    }

    pub(super) fn name_selector(&mut self, lit: Lit, first: Signed, second: Signed) {
        if self.tracer.watching() {
            let [first, second] = [first, second]
                .map(|case| if case.positive { self.text(case.term) } else { self.negated_text(case.term) });
            self.invent_helper(lit, format!("{first} if true, {second} if false"));
        }
    }

    fn invent_helper(&mut self, lit: Lit, definition: String) {
        let positive = self.smt.encoding.names.invent(Letter::Helper);
        *self.tracer.legend.atom_mut(lit.var().number()) =
            AtomEntry { negative: format!("¬{positive}"), positive, definition: Some(definition), spans: Vec::new() };
    }

    pub(super) fn name_leaf(&mut self, quantity: Quantity, leaf: TermId) {
        if !self.tracer.watching() {
            return;
        }
        let text = self.text(leaf);
        let speaks_for_itself = self.terms.as_variable(leaf).is_some()
            || (self.terms.op(leaf) != Op::Ite && text.chars().count() <= LONGEST_NAME);
        let mut entry = QuantityEntry { name: text, ..Default::default() };
        if !speaks_for_itself {
            let name = self.smt.encoding.names.invent(Letter::Term);
            self.smt.encoding.names.of_leaves.insert(leaf, name.clone());
            entry.definition = Some(std::mem::replace(&mut entry.name, name));
        }
        *self.tracer.legend.quantity_mut(quantity.0) = entry;
    }

    pub(super) fn name_slack(&mut self, quantity: Quantity, comparison: TermId) {
        if self.tracer.watching() {
            let label = self.smt.encoding.names.labels.get(comparison).cloned();
            self.name_sum(quantity, label);
        }
    }

    pub(super) fn name_objective(&mut self, scaled: &Scaled, objective: &Objective) {
        if !self.tracer.watching() {
            return;
        }
        let usual = if objective.direction == Direction::Minimize { "cost" } else { "gain" };
        let label = objective.origin.label.as_deref().unwrap_or(usual).to_owned();
        self.name_sum(scaled.quantity, Some(label).filter(|_| scaled.scale.is_one() && scaled.offset.is_zero()));
        self.tracer.legend.quantity_mut(scaled.quantity.0).spans.push(objective.origin.span);
    }

    fn name_sum(&mut self, quantity: Quantity, label: Option<String>) {
        if !self.tracer.legend.quantity_mut(quantity.0).name.is_empty() {
            return;
        }
        let sum = self.smt.arithmetic.sum_text(quantity, &Rational::ONE, &self.tracer.legend);
        let names = &mut self.smt.encoding.names;
        let (name, definition) = match label.filter(|label| names.claim(label)) {
            Some(label) => (label, Some(sum)),
            None if sum.chars().count() <= LONGEST_NAME && names.claim(&sum) => (sum, None),
            None => (names.invent(Letter::Slack), Some(sum)),
        };
        *self.tracer.legend.quantity_mut(quantity.0) = QuantityEntry { name, definition, spans: Vec::new() };
    }
}

//! Fills the legend, so that steps speak in the user's words. Does nothing unless someone is stepping.

use rustc_hash::FxHashSet;

use super::{Encoded, Encoder, Signed};
use crate::number::Rational;
use crate::sat::Lit;
use crate::smt::arithmetic::{Half, Scaled};
use crate::smt::simplex::{Quantity, Side};
use crate::term::{Assertion, Direction, Mention, Objective, Op, Sort, Span, SymbolId, TermId, TermMap, subscript};
use crate::trace::{AtomEntry, QuantityEntry};

/// The most characters in a sum that serves as its own name.
const LONGEST_NAME: usize = 22;

#[derive(Default)]
pub struct Names {
    /// Choices are stored by name, so no two things may share one.
    taken: FxHashSet<String>,
    /// How many names each letter has given.
    counts: [u32; 4],
    of_leaves: TermMap<String>,
    labels: TermMap<String>,
}

#[derive(Clone, Copy)]
enum Letter {
    Helper,
    Slack,
    Term,
    Witness,
}

impl Names {
    /// `h₁`, `s₂`, `t₃`.
    fn invent(&mut self, letter: Letter) -> String {
        loop {
            self.counts[letter as usize] += 1;
            let name = ["h", "s", "t", "k"][letter as usize].to_owned() + &subscript(self.counts[letter as usize]);
            if self.claim(&name) {
                return name;
            }
        }
    }

    fn claim(&mut self, name: &str) -> bool {
        self.taken.insert(name.to_owned())
    }
}

impl super::Encoding {
    pub fn name_helper(&mut self, lit: Lit, definition: String, legend: &mut crate::trace::Legend) {
        let positive = self.names.invent(Letter::Helper);
        *legend.atom_mut(lit.var().number()) =
            AtomEntry { negative: format!("¬{positive}"), positive, definition: Some(definition), spans: Vec::new() };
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
        // A double negation lies around another mention of the same thing, and a tower of them is slow to open.
        let is_negation = |term| self.terms.op(term) == Op::Not;
        let is_double = |term| is_negation(term) && is_negation(self.terms.args(term)[0]);
        for mention in mentions.iter().filter(|mention| !is_double(mention.term)).collect::<Vec<_>>() {
            let term = Signed::of(mention.term, self.terms).term;
            let mut meant = vec![term];
            if let (Op::Eq | Op::Distinct, &[left, right]) = (self.terms.op(term), self.terms.args(term)) {
                meant.extend([Op::Le, Op::Ge].map(|op| Signed::relation(op, left, right, self.terms).term));
                if self.terms.op(term) == Op::Distinct {
                    meant.push(Signed::relation(Op::Eq, left, right, self.terms).term);
                }
            }
            for (position, &part) in meant.iter().enumerate() {
                if let Some(&Encoded::Literal(lit)) = self.smt.encoding.literals.get(part) {
                    if matches!(position, 1 | 2) {
                        self.note_half(lit, if position == 1 { Op::Le } else { Op::Ge }, term, mention.span);
                    }
                    let spans = &mut self.tracer.legend.atom_mut(lit.var().number()).spans;
                    if spans.last() != Some(&mention.span) {
                        spans.push(mention.span);
                    }
                }
            }
        }
    }

    fn note_half(&mut self, lit: Lit, op: Op, of: TermId, span: Span) {
        let &[left, right] = self.terms.args(of) else { return };
        let positive = lit.is_positive() == Signed::relation(op, left, right, self.terms).positive;
        let equation = if self.terms.op(of) == Op::Eq { self.text(of) } else { self.negated_text(of) };
        self.smt.theories.arithmetic.notes.halves.entry(lit.var().number()).or_default().push(Half {
            positive,
            equation,
            span,
        });
    }

    pub fn text(&self, term: TermId) -> String {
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
            self.smt.theories.arithmetic.notes.stated.push(lit);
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

    pub(super) fn name_twin(&mut self, lit: Lit, meaning: TermId) {
        if self.tracer.watching() {
            self.invent_helper(lit, self.text(meaning));
        }
    }

    /// A variable for an index at which two arrays differ.
    pub fn new_witness(&mut self, sort: Sort) -> TermId {
        let is_shown = self.tracer.watching() || self.smt.notes.is_some();
        let name = if is_shown { self.smt.encoding.names.invent(Letter::Witness) } else { String::new() };
        self.terms.new_variable(name, sort)
    }

    /// Names the source of the clauses that follow, which no line of the text states.
    pub fn blame(&mut self, text: &str) {
        if self.tracer.watching() {
            self.source = self.tracer.legend.add_source(crate::trace::Source { text: text.to_owned(), span: None });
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
        self.smt.encoding.name_helper(lit, definition, &mut self.tracer.legend);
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
            self.name_sum(quantity, label, self.terms.args(comparison)[0]);
        }
    }

    pub(super) fn name_objective(&mut self, scaled: &Scaled, objective: &Objective) {
        if !self.tracer.watching() {
            return;
        }
        let usual = if objective.direction == Direction::Minimize { "cost" } else { "gain" };
        let is_word = |name: &&str| {
            name.starts_with(char::is_alphabetic) && name.chars().all(|it| it.is_alphanumeric() || it == '_')
        };
        let own = objective.origin.label.as_deref().or(Some(objective.name.as_str()).filter(is_word));
        let label = Some(own.unwrap_or(usual).to_owned()).filter(|_| scaled.scale.is_one() && scaled.offset.is_zero());
        self.name_sum(scaled.quantity, label, objective.term);
        let towards = if objective.direction == Direction::Minimize { Side::Lower } else { Side::Upper };
        self.smt.theories.arithmetic.notes.objective.get_or_insert((scaled.quantity, scaled.side(towards)));
        self.tracer.legend.quantity_mut(scaled.quantity.0).spans.push(objective.origin.span);
    }

    /// Follows the user's order of terms, if `written` is the very sum that `quantity` names.
    fn spell_sum(&mut self, quantity: Quantity, written: TermId) -> String {
        let linear = self.terms.linear(written);
        let definition = self.smt.theories.arithmetic.simplex.definition(quantity);
        let is_part = |(leaf, coefficient): &(TermId, Rational)| {
            let variable = self.smt.encoding.quantities.get(*leaf);
            let position = variable.and_then(|variable| definition.binary_search_by_key(variable, |it| it.0).ok());
            position.is_some_and(|position| definition[position].1 == *coefficient)
        };
        let is_same =
            linear.constant.is_zero() && linear.leaves.len() == definition.len() && linear.leaves.iter().all(is_part);
        let sorted = self.smt.theories.arithmetic.sum_text(quantity, &Rational::ONE, &self.tracer.legend);
        is_same.then(|| self.text(written)).filter(|own| own.len() <= sorted.len()).unwrap_or(sorted)
    }

    fn name_sum(&mut self, quantity: Quantity, label: Option<String>, written: TermId) {
        if !self.tracer.legend.quantity_mut(quantity.0).name.is_empty() {
            return;
        }
        let sum = self.spell_sum(quantity, written);
        self.enter_sum(quantity, label, sum);
    }

    /// Names the sum of a split or a cut.
    pub fn name_derived_sum(&mut self, quantity: Quantity) {
        if self.tracer.watching() && self.tracer.legend.quantity_mut(quantity.0).name.is_empty() {
            let sum = self.smt.theories.arithmetic.sum_text(quantity, &Rational::ONE, &self.tracer.legend);
            self.enter_sum(quantity, None, sum);
        }
    }

    fn enter_sum(&mut self, quantity: Quantity, label: Option<String>, sum: String) {
        let names = &mut self.smt.encoding.names;
        let (name, definition) = match label.filter(|label| names.claim(label)) {
            Some(label) => (label, Some(sum)),
            None if sum.chars().count() <= LONGEST_NAME && names.claim(&sum) => (sum, None),
            None => (names.invent(Letter::Slack), Some(sum)),
        };
        *self.tracer.legend.quantity_mut(quantity.0) = QuantityEntry { name, definition, spans: Vec::new() };
    }
}

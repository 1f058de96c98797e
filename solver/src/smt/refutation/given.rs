//! Derives the clauses that the search was given from the premises, and from the checker's own definitions.

use rustc_hash::FxHashSet;

use super::notes::Claim;
use super::{Origin, Support, Why, Writer};
use crate::proof::clausal::Rule;
use crate::sat::Lit;
use crate::smt::arrays::Lemma;
use crate::smt::encode::{Shape, Signed};
use crate::term::{Op, TermId};

impl Writer<'_, '_> {
    pub(super) fn given(&mut self, lits: &[Lit], origin: &Origin) -> u32 {
        let rule = match *origin {
            Origin::Encoded { why, first, ref parts } => self.encoded(why, first, parts),
            Origin::Array(lemma, witness) => self.array_rule(lemma, witness),
            Origin::Split(ref sum, ref below) => Rule::Resolution(self.both_sides(lits, sum, below)),
        };
        if let Rule::Resolution(cited) = &rule
            && let [only] = cited[..]
            && lits.iter().map(|&lit| self.literal(lit)).collect::<Vec<_>>() == self.steps[only as usize - 1].clause
        {
            return only;
        }
        self.state(lits, rule)
    }

    fn encoded(&mut self, why: Why, first: Option<Lit>, parts: &[Signed]) -> Rule {
        let whole = match why {
            Why::Definition(term) => return Rule::Definition(self.number(term)),
            Why::Branch { ite, value } => return Rule::Branch { ite: self.number(ite), value: self.number(value) },
            Why::Itself(whole) | Why::Conjunct(whole) | Why::Disjuncts(whole) | Why::Case(whole) => whole,
        };
        let mut cited = Vec::new();
        match first.map(|lit| (lit, self.notes.selectors.get(&!lit))) {
            None if self.is_premise_as_it_stands(whole, parts) => return Rule::Premise(self.number(whole.term)),
            None => cited.push(self.claim((None, whole))),
            Some((lit, Some(&either))) => {
                let cases = [self.meaning(lit), whole];
                cited.extend([self.claim((None, either)), self.unfold(either, &cases)]);
            }
            Some((_, None)) => {}
        }
        match why {
            Why::Conjunct(_) => cited.push(self.claim((Some(whole), parts[0]))),
            Why::Disjuncts(_) => cited.extend(self.disjunctions(whole, parts)),
            Why::Case(_) => cited.push(self.unfold(whole, parts)),
            _ => {}
        }
        Rule::Resolution(cited)
    }

    fn is_premise_as_it_stands(&self, whole: Signed, parts: &[Signed]) -> bool {
        matches!(self.notes.supports.get(&(None, whole)), Some(&Support::Premise(term)) if term == whole.term)
            && self.terms.op(whole.term) == Op::Or
            && self.terms.args(whole.term).iter().map(|&arg| Signed::of(arg, self.terms)).eq(parts.iter().copied())
    }

    /// By its definition, `whole` implies one of `parts`.
    fn unfold(&mut self, whole: Signed, parts: &[Signed]) -> u32 {
        let clause = [&[!whole], parts].concat();
        self.definitions.get(&clause).copied().unwrap_or_else(|| {
            let rule = Rule::Definition(self.number(whole.term));
            let step = self.state_formulas(&clause, rule);
            self.definitions.insert(clause, step);
            step
        })
    }

    /// The definitions of `whole` and of the disjunctions in it, down to `parts`, innermost first.
    fn disjunctions(&mut self, whole: Signed, parts: &[Signed]) -> Vec<u32> {
        let mut seen: FxHashSet<_> = parts.iter().copied().collect();
        let (mut open, mut steps) = (vec![(whole, None)], Vec::new());
        while let Some((formula, inner)) = open.pop() {
            if let Some(inner) = inner {
                steps.push(self.unfold(formula, Vec::as_slice(&inner)));
            } else if seen.insert(formula)
                && let Shape::Any(inner) = formula.shape(self.terms)
            {
                open.push((formula, Some(inner.clone())));
                open.extend(inner.into_iter().map(|part| (part, None)));
            }
        }
        steps
    }

    pub(super) fn premise(&mut self, term: TermId) -> u32 {
        let rule = Rule::Premise(self.number(term));
        self.state_formulas(&[Signed::of(term, self.terms)], rule)
    }

    /// Climbs through the conjunctions around the formula to what is known, and comes down a step at a time.
    fn claim(&mut self, (given, formula): Claim) -> u32 {
        let (notes, mut top, mut below) = (self.notes, formula, Vec::new());
        let mut step = loop {
            match (self.claims.get(&(given, top)), notes.supports.get(&(given, top)), given) {
                (Some(&known), ..) => break known,
                (_, Some(&Support::PartOf(whole)), _) => below.push(std::mem::replace(&mut top, whole)),
                (_, Some(&Support::Premise(term)), _) => break self.premise(term),
                (_, Some(Support::Instance { axiom, values, term }), _) => break self.instance(*axiom, values, *term),
                (_, None, Some(whole)) => break self.unfold(whole, &[top]),
                (_, None, None) => break self.state_formulas(&[top], Rule::Resolution(Vec::new())),
            }
        };
        self.claims.insert((given, top), step);
        for part in below.into_iter().rev() {
            let rule = Rule::Resolution(vec![step, self.unfold(top, &[part])]);
            step = self.state_formulas(&Vec::from_iter(given.map(|it| !it).into_iter().chain([part])), rule);
            self.claims.insert((given, part), step);
            top = part;
        }
        step
    }

    /// The solver's `term` has the axiom's switch as a premise, and equations by which its applications may differ.
    fn instance(&mut self, position: usize, values: &[TermId], term: TermId) -> u32 {
        let axiom = &self.premises.axioms[position];
        let pairs: Vec<_> = axiom.variables.iter().copied().zip(values.iter().copied()).collect();
        let plain = self.terms.substitute(axiom.body, &pairs).unwrap_or(term);
        let exactly = |term| Signed { term, positive: true };
        let conclusion = |&it: &TermId| (self.terms.op(it) == Op::Implies).then(|| self.terms.args(it)[1]);
        let [spine, own] = [term, plain].map(|it| Vec::from_iter(std::iter::successors(Some(it), conclusion)));
        let added = spine.len().saturating_sub(own.len());
        let (mut cited, mut lemma) = (Vec::new(), vec![!exactly(plain), exactly(spine[added])]);
        for &implication in &spine[..added] {
            let [premise, conclusion] = [0, 1].map(|at| exactly(self.terms.args(implication)[at]));
            cited.extend([premise, !conclusion].map(|part| self.unfold(!exactly(implication), &[part])));
            lemma.push(!premise);
        }
        let rule =
            Rule::Instance { axiom: position as u32 + 1, values: values.iter().map(|&it| self.number(it)).collect() };
        let clause: Vec<_> = axiom.switch.map(|it| !exactly(it)).into_iter().chain([exactly(plain)]).collect();
        cited.push(self.state_formulas(&clause, rule));
        if term == plain {
            return cited[0];
        } else if spine[added] != plain {
            cited.extend(self.congruence(&lemma, true));
        }
        self.state_formulas(&[exactly(term)], Rule::Resolution(cited))
    }

    fn array_rule(&mut self, lemma: Lemma, witness: Option<TermId>) -> Rule {
        let (array, index) = match lemma {
            Lemma::Written { store } => (store, self.terms.args(store)[1]),
            Lemma::ReadOverWrite { store: array, index } | Lemma::Constant { array, index } => (array, index),
            Lemma::Extensionality { equation } => return Rule::Definition(self.number(witness.unwrap_or(equation))),
            Lemma::Default { array, function } => {
                let default = self.terms.make(Op::Apply(function), &[array]);
                return Rule::Definition(self.number(default));
            }
        };
        Rule::Read { array: self.number(array), index: self.number(index) }
    }
}

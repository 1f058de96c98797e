//! Clausal form: from terms to clauses over atoms and helper variables.
//!
//! A compound term that is not asserted outright gets a helper variable, and clauses that make the helper
//! imply it, in each sign that the problem needs (Plaisted and Greenbaum). Terms get their literal at once
//! and their clauses later, from a work list, so that nothing recurses.

mod leaves;
mod naming;
mod nodes;
mod shape;

use rustc_hash::FxHashSet;
pub use shape::{Shape, Signed};

use super::Smt;
use super::refutation::{Origin, Why};
use super::simplex::Quantity;
use crate::order::Arrange;
use crate::sat::Lit;
use crate::term::{Op, Sort, SymbolId, TermId, TermMap, Terms};
use crate::trace::{SourceId, Tracer};

#[derive(Clone, Copy)]
pub enum Encoded {
    Constant(bool),
    Literal(Lit),
}

impl Encoded {
    pub fn literal(self) -> Option<Lit> {
        match self {
            Self::Constant(_) => None,
            Self::Literal(lit) => Some(lit),
        }
    }

    pub fn signed(self, positive: bool) -> Self {
        match self {
            Self::Constant(value) => Self::Constant(value == positive),
            Self::Literal(lit) => Self::Literal(if positive { lit } else { !lit }),
        }
    }
}

enum Job {
    Assert(Signed),
    /// Make the helper of this term imply it.
    Define(Signed, Lit),
    /// Tie the variable of an arithmetic leaf, or the node of an `ite`, to its meaning.
    DefineLeaf(TermId),
    /// Make a literal of the term graph equivalent to this term.
    Tie(Signed, Lit),
}

/// What has been encoded so far.
#[derive(Default)]
pub struct Encoding {
    literals: TermMap<Encoded>,
    /// By sign.
    needed: TermMap<[bool; 2]>,
    asserted: FxHashSet<Signed>,
    /// How many terms have this one as an argument.
    parents: TermMap<u32>,
    counted: TermMap<()>,
    quantities: TermMap<Quantity>,
    pub booleans: Vec<(SymbolId, Lit)>,
    pub numbers: Vec<(SymbolId, Quantity)>,
    pub nodes: nodes::Nodes,
    jobs: Vec<Job>,
    names: naming::Names,
}

pub struct Encoder<'a, 'b> {
    pub smt: &'a mut Smt,
    pub terms: &'a mut Terms,
    pub tracer: &'a mut Tracer<'b>,
    /// Given to every clause that this encoder adds.
    pub source: SourceId,
}

impl Encoder<'_, '_> {
    /// Finds the shared subterms, which get a helper where others are merged into their parent.
    pub fn survey(&mut self, roots: &[TermId]) {
        let encoding = &mut self.smt.encoding;
        let order = self.terms.post_order(roots, &mut encoding.counted);
        for &used in order.iter().flat_map(|&term| self.terms.args(term)).chain(roots) {
            *encoding.parents.slot(used).get_or_insert(0) += 1;
        }
        for &term in order.iter().rev().filter(|&&term| self.terms.op(term) == Op::Not) {
            let extra = encoding.parents[term] - 1;
            *encoding.parents.slot(self.terms.args(term)[0]).get_or_insert(0) += extra;
        }
        let is_numeric = |&term: &TermId| self.terms.sort(term).is_numeric();
        let mut applications = order.iter().filter(|&&term| nodes::is_application(term, self.terms));
        encoding.nodes.shares_numbers |=
            applications.any(|term| is_numeric(term) || self.terms.args(*term).iter().any(is_numeric));
        // The user's variables take the first columns, in the order of declaration.
        let mut variables: Vec<_> =
            order.iter().filter_map(|&term| Some((self.terms.as_variable(term)?, term))).collect();
        variables.arrange();
        for (symbol, term) in variables {
            self.reserve_name(symbol);
            match self.terms.sort(term) {
                Sort::Bool => _ = self.literal(term),
                Sort::Int | Sort::Real => _ = self.variable(term),
                Sort::Declared(_) | Sort::Array(_) => _ = self.node(term),
            }
        }
    }

    pub fn assert(&mut self, term: TermId) {
        self.smt.encoding.jobs.push(Job::Assert(Signed::of(term, self.terms)));
        self.finish();
    }

    /// A literal that implies `term`.
    pub fn assumption(&mut self, term: TermId) -> Lit {
        let lit = match self.needed_literal(Signed::of(term, self.terms)) {
            Encoded::Literal(lit) => lit,
            Encoded::Constant(value) => {
                let constant = Terms::boolean(value);
                let lit = self.new_helper(Signed::of(constant, self.terms));
                self.add_clause(Some(if value { lit } else { !lit }), &[], Why::Definition(constant));
                lit
            }
        };
        self.finish();
        lit
    }

    pub fn finish(&mut self) {
        while !self.tracer.stopped()
            && let Some(job) = self.smt.encoding.jobs.pop()
        {
            self.tracer.work(10);
            let waiting = self.smt.encoding.jobs.len();
            match job {
                Job::Assert(signed) if self.smt.encoding.asserted.insert(signed) => self.assert_now(signed),
                Job::Assert(_) => {}
                Job::Define(signed, helper) => self.imply(Some(helper), signed),
                Job::DefineLeaf(leaf) => self.define_leaf(leaf),
                Job::Tie(meaning, lit) => self.tie(meaning, lit),
            }
            // Clauses come out in the order of the text.
            self.smt.encoding.jobs[waiting..].reverse();
        }
    }

    fn assert_now(&mut self, signed: Signed) {
        match self.shape(signed) {
            Shape::All(parts) => {
                self.smt.note(|notes| notes.split_up(None, signed, &parts));
                self.smt.encoding.jobs.extend(parts.into_iter().map(Job::Assert));
            }
            Shape::Any(parts) if parts.len() == 2 && parts.iter().all(|&part| self.is_own_conjunction(part)) => {
                // One helper can choose between two cases.
                let selector = self.new_selector(parts[0], parts[1]);
                self.smt.note(|notes| _ = notes.selectors.insert(!selector, signed));
                self.imply(Some(selector), parts[0]);
                self.imply(Some(!selector), parts[1]);
            }
            _ => self.imply(None, signed),
        }
    }

    /// Adds clauses that say: if `premise`, then `signed`.
    fn imply(&mut self, premise: Option<Lit>, signed: Signed) {
        let unless = premise.map(|lit| !lit);
        match self.shape(signed) {
            Shape::Constant(_) | Shape::Atom => self.add_clause(unless, &[signed], Why::Itself(signed)),
            Shape::All(parts) => {
                for part in self.flatten(signed, parts, true) {
                    self.add_clause(unless, &[part], Why::Conjunct(signed));
                }
            }
            Shape::Any(parts) => {
                let parts = self.flatten(signed, parts, false);
                self.add_clause(unless, &parts, Why::Disjuncts(signed));
            }
            Shape::Choice([condition, then, otherwise]) => {
                self.add_clause(unless, &[!condition, then], Why::Case(signed));
                self.add_clause(unless, &[condition, otherwise], Why::Case(signed));
            }
        }
    }

    fn shape(&mut self, signed: Signed) -> Shape {
        if self.is_graph_equation(signed.term) { Shape::Atom } else { signed.shape(self.terms) }
    }

    fn is_shared(&self, term: TermId) -> bool {
        let encoding = &self.smt.encoding;
        encoding.parents.get(term).is_some_and(|&count| count > 1) || encoding.literals.get(term).is_some()
    }

    fn is_own_conjunction(&mut self, signed: Signed) -> bool {
        self.terms.op(signed.term) != Op::Eq
            && !self.is_shared(signed.term)
            && matches!(self.shape(signed), Shape::All(_))
    }

    /// Opens the unshared parts that have the same connective as their parent.
    fn flatten(&mut self, whole: Signed, mut parts: Vec<Signed>, conjunction: bool) -> Vec<Signed> {
        let mut flat = Vec::with_capacity(parts.len());
        parts.reverse();
        while let Some(part) = parts.pop() {
            match (!self.is_shared(part.term)).then(|| self.shape(part)) {
                Some(Shape::All(inner)) if conjunction => {
                    self.smt.note(|notes| notes.split_up(Some(whole), part, &inner));
                    parts.extend(inner.into_iter().rev());
                }
                Some(Shape::Any(inner)) if !conjunction => parts.extend(inner.into_iter().rev()),
                _ => flat.push(part),
            }
        }
        flat
    }

    fn add_clause(&mut self, first: Option<Lit>, parts: &[Signed], why: Why) {
        let mut lits = Vec::with_capacity(parts.len() + 1);
        lits.extend(first);
        for &part in parts {
            match self.needed_literal(part) {
                Encoded::Constant(true) => return,
                Encoded::Constant(false) => {}
                Encoded::Literal(lit) => lits.push(lit),
            }
        }
        self.smt.note(|notes| notes.origins.push(Origin::Encoded { why, first, parts: parts.into() }));
        self.smt.cdcl.add_clause(&lits, self.source);
    }

    /// The literal of a term, which from now on implies the term.
    fn needed_literal(&mut self, signed: Signed) -> Encoded {
        let encoded = self.literal(signed.term).signed(signed.positive);
        let needed = &mut self.smt.encoding.needed.slot(signed.term).get_or_insert_default()[signed.positive as usize];
        if let (Encoded::Literal(lit), false) = (encoded, std::mem::replace(needed, true)) {
            match self.terms.op(signed.term) {
                Op::Le | Op::Lt | Op::Ge | Op::Gt => self.smt.want(lit),
                Op::Apply(_) | Op::Select => {}
                Op::Eq if self.smt.theories.equality.node_of(lit.var()).is_some() => {}
                _ => self.smt.encoding.jobs.push(Job::Define(signed, lit)),
            }
        }
        encoded
    }

    fn literal(&mut self, term: TermId) -> Encoded {
        if let Some(&known) = self.smt.encoding.literals.get(term) {
            return known;
        }
        let encoded = match (self.terms.op(term), self.terms.args(term)) {
            (Op::True, _) => Encoded::Constant(true),
            (Op::False, _) => Encoded::Constant(false),
            (op @ (Op::Le | Op::Lt), &[left, right]) => self.comparison(term, left, right, op == Op::Lt),
            (op @ (Op::Ge | Op::Gt), &[left, right]) => self.comparison(term, right, left, op == Op::Gt),
            (Op::Eq, &[left, right]) if self.is_graph_equation(term) => self.equation(left, right),
            (Op::Apply(_) | Op::Select, [_, ..]) => {
                self.node(term);
                self.smt.encoding.literals[term]
            }
            (Op::Apply(symbol), _) => {
                let lit = self.smt.cdcl.new_var().lit(true);
                self.smt.encoding.booleans.push((symbol, lit));
                self.name_atom(lit, term);
                Encoded::Literal(lit)
            }
            _ => Encoded::Literal(self.new_helper(Signed { term, positive: true })),
        };
        if let Encoded::Literal(lit) = encoded {
            self.smt.note(|notes| notes.mean(lit, Signed { term, positive: true }));
        }
        self.smt.encoding.literals.insert(term, encoded);
        encoded
    }

    fn new_helper(&mut self, meaning: Signed) -> Lit {
        let lit = self.smt.cdcl.new_var().lit(true);
        self.smt.note(|notes| notes.mean(lit, meaning));
        self.name_helper(lit, meaning.term);
        lit
    }

    fn new_selector(&mut self, first: Signed, second: Signed) -> Lit {
        let lit = self.smt.cdcl.new_var().lit(true);
        self.smt.note(|notes| notes.mean(lit, first));
        self.name_selector(lit, first, second);
        lit
    }
}

//! Arrays, by lemmas on demand. To the term graph `select` and `store` are plain functions; when a trail
//! is complete, the instances of the array axioms that its classes do not yet satisfy become clauses.
//! With rewriting on, those that the text itself calls for come first.

mod steps;

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::encode::Encoder;
use super::refutation::Origin;
use crate::congruence::Node;
use crate::term::{Op, Sort, SymbolId, TermId, Terms};
pub use steps::Instance;

/// Reads times writes can be quadratic, so lemmas beyond these wait until they are needed.
const EVIDENT_READS: usize = 20_000;

#[derive(Default)]
pub struct Arrays {
    /// How many array nodes have had the lemmas that each gets once.
    introduced: usize,
    added: FxHashSet<Lemma>,
    /// For each sort of constant array, the function that gives an array's value at almost every index.
    defaults: BTreeMap<Sort, SymbolId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Lemma {
    /// `store(a, i, v)[i] = v`.
    Written { store: TermId },
    /// `i = j ∨ store(a, i, v)[j] = a[j]`.
    ReadOverWrite { store: TermId, index: TermId },
    /// `const(v)[j] = v`.
    Constant { array: TermId, index: TermId },
    /// `a = b ∨ a[k] ≠ b[k]`, for a new `k`.
    Extensionality { equation: TermId },
    /// A write changes one of infinitely many entries, and so not the default.
    Default { array: TermId, function: SymbolId },
}

impl Lemma {
    /// One of these equations has the truth value beside it. Extensionality needs a `witness`, a new index.
    pub fn equations(self, witness: Option<TermId>, terms: &mut Terms) -> Vec<(TermId, TermId, bool)> {
        let (Self::Written { store: term }
        | Self::ReadOverWrite { store: term, .. }
        | Self::Constant { array: term, .. }
        | Self::Default { array: term, .. }
        | Self::Extensionality { equation: term }) = self;
        let args = terms.args(term).to_vec();
        let mut read = |array, index| terms.make(Op::Select, &[array, index]);
        match self {
            Self::Written { .. } => vec![(read(term, args[1]), args[2], true)],
            Self::ReadOverWrite { index, .. } => {
                vec![(args[1], index, true), (read(term, index), read(args[0], index), true)]
            }
            Self::Constant { index, .. } => vec![(read(term, index), args[0], true)],
            Self::Extensionality { .. } => {
                let [left, right] = [args[0], args[1]].map(|array| read(array, witness.expect("a witness")));
                vec![(args[0], args[1], true), (left, right, false)]
            }
            Self::Default { function, .. } => {
                let is_store = terms.op(term) == Op::Store;
                let mut default = |array| terms.make(Op::Apply(function), &[array]);
                vec![(default(term), if is_store { default(args[0]) } else { args[0] }, true)]
            }
        }
    }
}

impl Encoder<'_, '_> {
    /// Says whether it added any.
    pub(super) fn add_array_lemmas(&mut self) -> bool {
        let mut lemmas = self.introductions();
        lemmas.extend(self.missing_lemmas());
        self.add_new(lemmas)
    }

    /// For each read of a write, also through `ite`. Without them, even the first complete trail can be hard to find.
    pub(super) fn add_evident_array_lemmas(&mut self) {
        let (mut lemmas, nodes) = (self.introductions(), &self.smt.encoding.nodes);
        let (mut open, mut seen) = (Vec::new(), FxHashSet::default());
        for term in nodes.array_nodes.iter().map(|&node| nodes.term(node)) {
            if let (Op::Select, &[array, index]) = (self.terms.op(term), self.terms.args(term)) {
                open.push((array, index));
            }
            while let Some((array, index)) = open.pop() {
                let is_new = seen.len() < EVIDENT_READS && seen.insert((array, index));
                match (self.terms.op(array), self.terms.args(array)) {
                    (Op::Store, &[_, written, _]) if is_new && written != index => {
                        lemmas.push(Lemma::ReadOverWrite { store: array, index });
                    }
                    (Op::Ite, &[_, then, otherwise]) if is_new => open.extend([(then, index), (otherwise, index)]),
                    _ => {}
                }
            }
        }
        self.add_new(lemmas);
    }

    fn add_new(&mut self, mut lemmas: Vec<Lemma>) -> bool {
        lemmas.retain(|&lemma| self.smt.arrays.added.insert(lemma));
        for &lemma in &lemmas {
            if !self.tracer.stopped() {
                self.instantiate(lemma);
            }
        }
        !lemmas.is_empty()
    }

    fn introductions(&mut self) -> Vec<Lemma> {
        let (nodes, arrays) = (&self.smt.encoding.nodes, &mut self.smt.arrays);
        let mut lemmas = Vec::new();
        for term in nodes.array_nodes[arrays.introduced..].iter().map(|&node| nodes.term(node)) {
            let (op, sort) = (self.terms.op(term), self.terms.sort(term));
            lemmas.extend((op == Op::Store).then_some(Lemma::Written { store: term }));
            match (op, self.terms.sorts.array_parts(sort)) {
                (Op::ConstArray, Some((Sort::Bool, _))) => {
                    lemmas.extend([TermId::TRUE, TermId::FALSE].map(|index| Lemma::Constant { array: term, index }));
                }
                (Op::ConstArray, Some((Sort::Int | Sort::Real, element))) => {
                    arrays.defaults.entry(sort).or_insert_with(|| self.terms.declare("default", vec![sort], element));
                }
                _ => {}
            }
        }
        arrays.introduced = nodes.array_nodes.len();
        lemmas
    }

    fn missing_lemmas(&mut self) -> Vec<Lemma> {
        let (nodes, graph) = (&self.smt.encoding.nodes, &self.smt.theories.equality.graph);
        self.tracer.work(nodes.array_nodes.len());
        let mut reads: FxHashMap<Node, Vec<Node>> = FxHashMap::default();
        let mut results: FxHashMap<(Node, Node), Node> = FxHashMap::default();
        for &read in nodes.array_nodes.iter().filter(|&&node| self.terms.op(nodes.term(node)) == Op::Select) {
            let (array, index) = (graph.root(graph.args(read)[0]), graph.args(read)[1]);
            if results.insert((array, graph.root(index)), graph.root(read)).is_none() {
                reads.entry(array).or_default().push(index);
            }
        }
        let indices = |array: Node| reads.get(&graph.root(array)).into_iter().flatten().copied();
        let result = |array: Node, index: Node| results.get(&(graph.root(array), graph.root(index))).copied();
        let mut lemmas = Vec::new();
        for &node in &nodes.array_nodes {
            let (term, args) = (nodes.term(node), graph.args(node));
            match self.terms.op(term) {
                Op::Store => {
                    let differs = |&at: &Node| !graph.are_equal(at, args[1]) && result(node, at) != result(args[0], at);
                    let open = indices(node).chain(indices(args[0]).filter(|&at| result(node, at).is_none()));
                    lemmas.extend(
                        open.filter(differs).map(|at| Lemma::ReadOverWrite { store: term, index: nodes.term(at) }),
                    );
                }
                Op::ConstArray => {
                    let open = indices(node).filter(|&at| result(node, at) != Some(graph.root(args[0])));
                    lemmas.extend(open.map(|at| Lemma::Constant { array: term, index: nodes.term(at) }));
                }
                Op::Eq if graph.root(node) == Node::FALSE => lemmas.push(Lemma::Extensionality { equation: term }),
                _ => {}
            }
            if matches!(self.terms.op(term), Op::Store | Op::ConstArray) {
                let function = self.smt.arrays.defaults.get(&self.terms.sort(term));
                lemmas.extend(function.map(|&function| Lemma::Default { array: term, function }));
            }
        }
        lemmas
    }

    fn instantiate(&mut self, lemma: Lemma) {
        let index = match lemma {
            Lemma::Extensionality { equation } => {
                self.terms.sorts.array_parts(self.terms.sort(self.terms.args(equation)[0]))
            }
            _ => None,
        };
        let witness = index.map(|(sort, _)| self.new_witness(sort));
        let equations = lemma.equations(witness, self.terms);
        self.blame(lemma.rule());
        if let (Lemma::Extensionality { equation }, Some(witness)) = (lemma, witness) {
            self.smt.note(|notes| _ = notes.witnesses.insert(witness, equation));
        }
        self.add_lemma(&equations, Origin::Array(lemma, witness));
        self.tracer.statistics.array_lemmas += 1;
        self.lemma_step(lemma, &equations);
    }
}

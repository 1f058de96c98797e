//! Purification: the terms that functions and arrays touch become nodes of the term graph.
//!
//! To the graph, a sum or a formula is an opaque constant; to arithmetic, an application is an opaque
//! variable. A numeric node is both, and an equation between two is an atom of the graph that clauses
//! tie to two bounds.

use rustc_hash::FxHashMap;

use super::{Encoded, Encoder, Job, Signed};
use crate::congruence::{Label, Node};
use crate::number::Rational;
use crate::sat::Lit;
use crate::smt::refutation::{Origin, Why};
use crate::smt::simplex::Row;
use crate::term::{Op, Sort, TermId, TermMap, Terms};

struct Equation {
    node: Node,
    lit: Lit,
    /// Its sides have one value if it is true, and two if it is false.
    binds: bool,
}

pub struct Nodes {
    of_terms: TermMap<Node>,
    /// By node.
    pub terms: Vec<TermId>,
    /// The numeric nodes, each as a sum of variables and a constant.
    pub sums: Vec<(Node, Row, Rational)>,
    /// The nodes of `select`, `store` and constant arrays, and the equations between arrays that bind.
    pub array_nodes: Vec<Node>,
    labels: FxHashMap<(Op, Sort), Label>,
    equations: FxHashMap<(TermId, TermId), Equation>,
    /// The variables and applications that arithmetic has a say in.
    pub anchored: TermMap<()>,
    /// Some function takes or gives a number.
    pub shares_numbers: bool,
}

impl Default for Nodes {
    fn default() -> Self {
        let mut of_terms = TermMap::default();
        of_terms.insert(TermId::TRUE, Node::TRUE);
        of_terms.insert(TermId::FALSE, Node::FALSE);
        Self {
            of_terms,
            terms: vec![TermId::TRUE, TermId::FALSE],
            sums: Vec::new(),
            array_nodes: Vec::new(),
            labels: FxHashMap::default(),
            equations: FxHashMap::default(),
            anchored: TermMap::default(),
            shares_numbers: false,
        }
    }
}

impl Nodes {
    pub fn term(&self, node: Node) -> TermId {
        self.terms[node.index()]
    }

    /// Whether one that binds exists.
    pub fn has_equation(&self, left: Node, right: Node) -> bool {
        let (left, right) = (self.term(left), self.term(right));
        self.equations.get(&(left.min(right), left.max(right))).is_some_and(|equation| equation.binds)
    }
}

/// Whether the graph looks inside this term.
pub fn is_application(term: TermId, terms: &Terms) -> bool {
    matches!(terms.op(term), Op::Apply(_) | Op::Select | Op::Store | Op::ConstArray) && !terms.args(term).is_empty()
}

impl Encoder<'_, '_> {
    /// Whether a term is an equation for the graph. One between sums is left to arithmetic.
    pub(super) fn is_graph_equation(&self, term: TermId) -> bool {
        let (Op::Eq, &[left, right]) = (self.terms.op(term), self.terms.args(term)) else { return false };
        let is_leaf = |side| matches!(self.terms.op(side), Op::Apply(_) | Op::Select | Op::Ite | Op::Number(_));
        match self.terms.sort(left) {
            Sort::Bool => false,
            Sort::Int | Sort::Real => self.smt.encoding.nodes.shares_numbers && is_leaf(left) && is_leaf(right),
            Sort::Declared(_) | Sort::Array(_) => true,
        }
    }

    /// The literal for `left = right`, which the values of a model must agree with.
    pub fn equation(&mut self, left: TermId, right: TermId) -> Encoded {
        let encoded = self.loose_equation(left, right);
        let nodes = &mut self.smt.encoding.nodes;
        let key = (left.min(right), left.max(right));
        if let Some(equation) = nodes.equations.get_mut(&key).filter(|equation| !equation.binds) {
            equation.binds = true;
            let meaning = Signed { term: nodes.terms[equation.node.index()], positive: true };
            match self.terms.sort(left) {
                Sort::Int | Sort::Real => self.smt.encoding.jobs.push(Job::Tie(meaning, equation.lit)),
                Sort::Array(_) => nodes.array_nodes.push(equation.node),
                Sort::Bool | Sort::Declared(_) => {}
            }
        }
        encoded
    }

    /// The literal for `left = right` as an atom of the graph alone. That is enough for a lemma that may need it
    /// to hold: if the values then differ, the combination makes it bind.
    pub fn loose_equation(&mut self, left: TermId, right: TermId) -> Encoded {
        let key = (left.min(right), left.max(right));
        if left == right {
            return Encoded::Constant(true);
        } else if let Some(known) = self.smt.encoding.nodes.equations.get(&key) {
            return Encoded::Literal(known.lit);
        } else if self.terms.sort(left).is_numeric() {
            let difference = self.terms.linear_difference(left, right);
            if difference.leaves.is_empty() && !difference.constant.is_zero() {
                return Encoded::Constant(false);
            }
        }
        let sides = [self.node(left), self.node(right)];
        let term = self.terms.intern(Op::Eq, Sort::Bool, &[left, right]);
        let node = self.add_node(term, Label::EQUALS, &sides);
        let lit = self.literal_for(node, term);
        // Keeping two arrays apart takes a witness, which costs more than a merge.
        if !matches!(self.terms.sort(left), Sort::Array(_)) {
            self.smt.theories.equality.doubt(node);
        }
        self.smt.encoding.nodes.equations.insert(key, Equation { node, lit, binds: false });
        Encoded::Literal(lit)
    }

    pub fn node(&mut self, root: TermId) -> Node {
        let mut open = vec![root];
        while let Some(&term) = open.last() {
            let known = &self.smt.encoding.nodes.of_terms;
            let args = if is_application(term, self.terms) { self.terms.args(term) } else { &[] };
            if known.get(term).is_some() {
                open.pop();
            } else if let Some(nodes) = args.iter().map(|&arg| known.get(arg).copied()).collect::<Option<Vec<_>>>() {
                self.purify(term, &nodes);
            } else {
                open.extend(args.iter().rev());
            }
        }
        self.smt.encoding.nodes.of_terms[root]
    }

    fn purify(&mut self, term: TermId, args: &[Node]) {
        let (op, sort) = (self.terms.op(term), self.terms.sort(term));
        let labels = &mut self.smt.encoding.nodes.labels;
        let unused = Label(labels.len() as u32 + 1);
        let label = if args.is_empty() { Label(0) } else { *labels.entry((op, sort)).or_insert(unused) };
        let node = self.add_node(term, label, args);
        self.smt.encoding.nodes.of_terms.insert(term, node);
        if matches!(op, Op::Select | Op::Store | Op::ConstArray) {
            self.smt.encoding.nodes.array_nodes.push(node);
        }
        match sort {
            Sort::Bool if args.is_empty() => {
                // A formula may be an atom of its own theory already, so its node gets a twin variable.
                let twin = self.smt.cdcl.new_var().lit(true);
                self.smt.theories.equality.tie(twin.var(), node);
                self.name_twin(twin, term);
                self.smt.encoding.jobs.push(Job::Tie(Signed::of(term, self.terms), twin));
            }
            Sort::Bool => {
                let lit = self.literal_for(node, term);
                self.smt.encoding.literals.insert(term, Encoded::Literal(lit));
            }
            Sort::Int | Sort::Real => {
                let linear = self.terms.linear(term);
                if !matches!(op, Op::Apply(_) | Op::Select) {
                    let anchored = &mut self.smt.encoding.nodes.anchored;
                    linear
                        .leaves
                        .iter()
                        .map(|&(leaf, _)| leaf)
                        .chain([term])
                        .for_each(|part| _ = anchored.insert(part, ()));
                }
                let sum: Row = linear.leaves.into_iter().map(|(leaf, factor)| (self.variable(leaf), factor)).collect();
                if self.tracer.watching() {
                    self.smt.theories.arithmetic.notes.shared.push((node.0, sum.clone(), linear.constant.clone()));
                }
                self.smt.encoding.nodes.sums.push((node, sum, linear.constant));
            }
            _ if op == Op::Ite => self.smt.encoding.jobs.push(Job::DefineLeaf(term)),
            Sort::Declared(_) | Sort::Array(_) => {}
        }
    }

    fn add_node(&mut self, term: TermId, label: Label, args: &[Node]) -> Node {
        self.smt.encoding.nodes.terms.push(term);
        if self.tracer.watching() {
            let name = self.text(term);
            self.smt.theories.equality.names.push(name);
        }
        self.smt.theories.equality.graph.add(label, args)
    }

    fn literal_for(&mut self, node: Node, term: TermId) -> Lit {
        let lit = self.smt.cdcl.new_var().lit(true);
        self.smt.theories.equality.tie(lit.var(), node);
        self.name_atom(lit, term);
        lit
    }

    /// Makes a literal of the graph hold exactly if `meaning` does.
    pub(super) fn tie(&mut self, meaning: Signed, lit: Lit) {
        let is_own_equation = self
            .smt
            .theories
            .equality
            .node_of(lit.var())
            .is_some_and(|node| self.smt.theories.equality.graph.label(node) == Label::EQUALS);
        let parts = match *self.terms.args(meaning.term) {
            [left, right] if is_own_equation => {
                [Op::Le, Op::Ge].map(|op| Signed::relation(op, left, right, self.terms)).to_vec()
            }
            _ => vec![meaning],
        };
        let why = Why::Definition(meaning.term);
        for &part in &parts {
            self.add_clause(Some(!lit), &[part], why);
        }
        self.add_clause(Some(lit), &parts.into_iter().map(|part| !part).collect::<Vec<_>>(), why);
    }

    /// Adds the clause that one of these equations holds, or fails, as its flag says.
    pub fn add_lemma(&mut self, equations: &[(TermId, TermId, bool)], origin: Origin) {
        let mut encode = |&(left, right, holds): &(TermId, TermId, bool)| match holds {
            true => self.loose_equation(left, right),
            false => self.equation(left, right).signed(false),
        };
        let encoded: Vec<_> = equations.iter().map(&mut encode).collect();
        let lits: Vec<_> = encoded.iter().filter_map(|encoded| encoded.literal()).collect();
        if !encoded.iter().any(|encoded| matches!(encoded, Encoded::Constant(true))) {
            self.smt.note(|notes| notes.origins.push(origin));
            self.smt.cdcl.add_clause(&lits, self.source);
        }
        self.finish();
    }
}

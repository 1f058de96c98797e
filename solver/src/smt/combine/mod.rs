//! Model-based theory combination (de Moura and Bjørner).
//!
//! Each theory has a model of its part of the trail. They fit together if equal nodes have equal values,
//! and a function gives one result for one list of values. Where they do not fit, the equation in question
//! becomes an atom of both theories. The search then propagates it or splits on it, which also serves
//! theories that are not convex. There are finitely many such equations.

mod picture;

use rustc_hash::FxHashMap;

use super::encode::Encoder;
use crate::congruence::{Label, Node};
use crate::sat::Lit;
use crate::term::{Op, Value};
use crate::trace::{Frame, Proposer, StepKind, say};

/// An equation between shared terms, by the theory that brings it up.
#[derive(Clone, Copy)]
enum Interface {
    /// The graph has merged the two.
    Congruent(Node, Node),
    /// They have one value, and the graph has them apart. They are arguments of the two calls.
    Coincident(Node, Node, [Node; 2]),
}

impl Encoder<'_, '_> {
    /// Passes on the numeric merges that arithmetic has not heard of, and that the values break.
    /// Says whether any was new.
    pub(super) fn share_merges(&mut self, values: &[Value]) -> bool {
        let (graph, nodes) = (&self.smt.theories.equality.graph, &self.smt.encoding.nodes);
        let merges = nodes.sums.iter().filter_map(|(node, ..)| graph.edge(*node));
        let unshared = merges
            .filter(|merge| !nodes.has_equation(merge.left, merge.right))
            .filter(|merge| self.smt.shares_all || values[merge.left.index()] != values[merge.right.index()]);
        self.share(unshared.map(|merge| Interface::Congruent(merge.left, merge.right)).collect())
    }

    /// Passes on the coincidences that would give a function two results. Says whether there was one.
    pub(super) fn share_coincidences(&mut self, values: &[Value]) -> bool {
        let (graph, nodes) = (&self.smt.theories.equality.graph, &self.smt.encoding.nodes);
        let mut first_calls: FxHashMap<(u32, Option<Node>, Vec<&Value>), Node> = FxHashMap::default();
        let mut found = Vec::new();
        for node in graph.nodes().filter(|&node| graph.label(node) != Label::EQUALS) {
            let (array, args) = match (self.terms.op(nodes.term(node)), graph.args(node)) {
                (Op::Select, [array, index @ ..]) => (Some(graph.root(*array)), index),
                (Op::Apply(_), args @ [_, ..]) => (None, args),
                _ => continue,
            };
            let key = (graph.label(node).0, array, args.iter().map(|arg| &values[arg.index()]).collect());
            let first = *first_calls.entry(key).or_insert(node);
            if self.smt.shares_all || values[first.index()] != values[node.index()] {
                let pairs = graph.args(first).iter().zip(graph.args(node));
                let apart = pairs.filter(|&(&a, &b)| !graph.are_equal(a, b) && !nodes.has_equation(a, b));
                found.extend(apart.map(|(&a, &b)| Interface::Coincident(a, b, [first, node])));
            }
        }
        self.tracer.work(4 * values.len());
        self.share(found)
    }

    fn share(&mut self, equations: Vec<Interface>) -> bool {
        for &interface in &equations {
            let (Interface::Congruent(left, right) | Interface::Coincident(left, right, _)) = interface;
            let nodes = &self.smt.encoding.nodes;
            if nodes.has_equation(left, right) {
                continue;
            }
            let (left_term, right_term) = (nodes.term(left), nodes.term(right));
            self.blame("shared equation");
            let Some(lit) = self.equation(left_term, right_term).literal() else { continue };
            self.finish();
            self.smt.cdcl.prefer(lit);
            self.tracer.statistics.shared_equations += 1;
            if self.tracer.watching() {
                self.share_step(interface, lit);
            }
        }
        !equations.is_empty()
    }

    fn share_step(&mut self, interface: Interface, lit: Lit) {
        let name = |node| self.smt.theories.equality.name(node);
        let atom = say![lit.view(&self.tracer.legend).phrase(), " becomes an atom of both theories"];
        let (proposer, words) = match interface {
            Interface::Congruent(left, right) => {
                let why = say!["Congruence has merged ", name(left), " and ", name(right)];
                (Proposer::Congruence, say![why, ", and arithmetic does not know it. So ", atom, ", to tell it."])
            }
            Interface::Coincident(left, right, [first, second]) => {
                let why = say![name(left), " and ", name(right), " have the same value but different classes."]
                    .then(say![" If they are equal, so are ", name(first), " and ", name(second), ". So "]);
                (Proposer::Arithmetic, say![why, atom, ", for the search to derive or to try both ways."])
            }
        };
        self.smt.theories.proposers.insert(lit.var().number(), proposer);
        self.smt.step(StepKind::Share, self.tracer, |_, legend| {
            Frame::new(StepKind::Share, words).about([lit.view(legend)], legend)
        });
    }
}

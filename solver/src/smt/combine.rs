//! Model-based theory combination (de Moura and Bjørner).
//!
//! Each theory has a model of its part of the trail. They fit together if equal nodes have equal values,
//! and a function gives one result for one list of values. Where they do not fit, the equation in question
//! becomes an atom of both theories. The search then propagates it or splits on it, which also serves
//! theories that are not convex. There are finitely many such equations.

use rustc_hash::FxHashMap;

use super::encode::Encoder;
use crate::congruence::{Label, Node, Why};
use crate::term::{Op, Value};
use crate::trace::{Frame, StepKind, say};

/// An equation between shared terms, by the theory that brings it up.
#[derive(Clone, Copy)]
enum Interface {
    /// The graph has merged the two.
    Congruent(Node, Node),
    /// They have one value, and the graph has them apart.
    Coincident(Node, Node),
}

impl Encoder<'_, '_> {
    /// Passes on the numeric merges that congruence made: those that the values break.
    /// Says whether any was new.
    pub(super) fn share_merges(&mut self, values: &[Value]) -> bool {
        let (graph, nodes) = (&self.smt.theories.equality.graph, &self.smt.encoding.nodes);
        let merges = nodes.sums.iter().filter_map(|(node, ..)| graph.edge(*node));
        let unshared = merges
            .filter(|merge| matches!(merge.why, Why::Congruent { .. }) && !nodes.has_equation(merge.left, merge.right))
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
                found.extend(apart.map(|(&a, &b)| Interface::Coincident(a, b)));
            }
        }
        self.tracer.work(4 * values.len());
        self.share(found)
    }

    fn share(&mut self, equations: Vec<Interface>) -> bool {
        for &interface in &equations {
            let (Interface::Congruent(left, right) | Interface::Coincident(left, right)) = interface;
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
            self.smt.step(StepKind::Share, self.tracer, |smt, legend| {
                let both = say![smt.theories.equality.name(left), " and ", smt.theories.equality.name(right)];
                let (why, then) = match interface {
                    Interface::Congruent(..) => {
                        (" are equal by congruence, but arithmetic does not know it yet", ", to carry the news.")
                    }
                    Interface::Coincident(..) => (
                        " have the same value, yet a function gives different results for them",
                        ", and the search will try it both ways.",
                    ),
                };
                let words =
                    say![both, why, ". So ", lit.view(legend).phrase(), " becomes an atom of both theories", then];
                Frame::new(StepKind::Share, words).about([lit.view(legend)], legend)
            });
        }
        !equations.is_empty()
    }
}

//! Random merges, new nodes and undoing, against a closure computed afresh.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Egraph, Label, Node, Why};

type Pair = (Node, Node);

/// The class of each node, by joining until nothing changes.
fn naive_closure(graph: &Egraph<Pair>, given: &[Pair]) -> Vec<usize> {
    let mut classes: Vec<_> = graph.nodes().map(Node::index).collect();
    loop {
        let same = |a: Node, b: Node| classes[a.index()] == classes[b.index()];
        let congruent = |&(a, b): &Pair| {
            let (left, right) = (graph.args(a), graph.args(b));
            !left.is_empty() && graph.label(a) == graph.label(b) && left.iter().zip(right).all(|(&x, &y)| same(x, y))
        };
        let pairs = graph.nodes().flat_map(|a| graph.nodes().map(move |b| (a, b)));
        let next = given.iter().copied().chain(pairs.filter(congruent)).find(|&(a, b)| !same(a, b));
        let Some((a, b)) = next else { return classes };
        let (old, new) = (classes[a.index()], classes[b.index()]);
        classes.iter_mut().filter(|class| **class == old).for_each(|class| *class = new);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn classes_and_explanations_match_a_naive_closure(moves in prop::collection::vec((0..7, 0..99usize, 0..99usize), 1..30)) {
        let mut graph = Egraph::<Pair>::default();
        let mut nodes: Vec<_> = (0..4).map(|_| graph.add_constant()).collect();
        let (mut given, mut marks) = (Vec::new(), Vec::new());
        for (kind, a, b) in moves {
            let (a, b) = (nodes[a % nodes.len()], nodes[b % nodes.len()]);
            match kind {
                0 | 1 => nodes.push(graph.add(Label(1), &[a])),
                2 | 3 => nodes.push(graph.add(Label(2), &[a, b])),
                4 | 5 => {
                    marks.push(graph.mark());
                    given.push((a, b));
                    graph.assert_equal(a, b, (a, b));
                }
                _ => marks.pop().into_iter().for_each(|mark| {
                    given.pop();
                    graph.undo_to(mark);
                }),
            }
            while let Some(merge) = graph.next_merge() {
                prop_assert!(graph.merge(merge));
            }
            let classes = naive_closure(&graph, &given);
            for (&x, &y) in nodes.iter().flat_map(|x| nodes.iter().map(move |y| (x, y))) {
                prop_assert_eq!(graph.are_equal(x, y), classes[x.index()] == classes[y.index()]);
            }
            let (last, mut reasons) = (nodes[nodes.len() - 1], Vec::new());
            graph.explain(last, graph.root(last), |merge| {
                if let Why::Given(pair) = merge.why {
                    reasons.push(pair);
                }
            });
            let implied = naive_closure(&graph, &reasons);
            prop_assert!(reasons.iter().all(|reason| given.contains(reason)));
            prop_assert_eq!(implied[last.index()], implied[graph.root(last).index()]);
        }
    }
}

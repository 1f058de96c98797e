//! Finds the congruences behind a lemma of equality, in a small graph of its own terms.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Writer;
use crate::congruence::{Egraph, Label, Node, Why};
use crate::order::Arrange;
use crate::proof::clausal::Rule;
use crate::smt::encode::Signed;
use crate::term::{Op, TermId, Terms};

/// Terms may be far deeper than a lemma looks, so the graph starts this shallow and deepens if it must.
const FIRST_DEPTH: usize = 3;

impl Writer<'_, '_> {
    /// As for the solver, only functions, arrays and equations count, unless it is to look `everywhere`.
    pub(super) fn congruence(&mut self, clause: &[Signed], everywhere: bool) -> Option<u32> {
        if clause.is_empty() {
            return None;
        }
        let opens = |op| everywhere || matches!(op, Op::Eq | Op::Apply(_) | Op::Select | Op::Store | Op::ConstArray);
        // For each term, whether the graph has its arguments.
        let mut reached = FxHashMap::from_iter([(TermId::TRUE, true), (TermId::FALSE, true)]);
        let mut rim: Vec<_> = clause.iter().map(|part| part.term).collect();
        rim.retain(|&term| reached.insert(term, false).is_none());
        let (mut depth, mut next_try) = (0, FIRST_DEPTH);
        let pairs = loop {
            for term in std::mem::take(&mut rim).into_iter().filter(|&term| opens(self.terms.op(term))) {
                reached.insert(term, true);
                for &arg in self.terms.args(term) {
                    reached.entry(arg).or_insert_with(|| {
                        rim.push(arg);
                        false
                    });
                }
            }
            depth += 1;
            if depth == next_try || rim.is_empty() {
                self.tracer.work(4 * reached.len());
                match chain(clause, &reached, self.terms) {
                    Some(pairs) => break pairs,
                    None if rim.is_empty() => return None,
                    None => next_try *= 4,
                }
            }
        };
        let pairs = pairs.into_iter().map(|pair| pair.map(|term| self.number(term))).collect();
        Some(self.state_formulas(clause, Rule::Congruence(pairs)))
    }
}

/// The congruences that make true meet false once the clause is false, in the order that they are found.
fn chain(clause: &[Signed], reached: &FxHashMap<TermId, bool>, terms: &Terms) -> Option<Vec<[TermId; 2]>> {
    let mut listed: Vec<_> = reached.iter().map(|(&term, &is_open)| (term, is_open)).collect();
    listed.arrange();
    let node = |term: TermId| Node(listed.partition_point(|&(other, _)| other < term) as u32);
    let (mut graph, mut labels, mut args) = (Egraph::default(), FxHashMap::default(), Vec::new());
    for &(term, is_open) in &listed[2..] {
        args.clear();
        args.extend(terms.args(term).iter().filter(|_| is_open).map(|&arg| node(arg)));
        let unused = Label(labels.len() as u32 + 1);
        let label = match terms.op(term) {
            _ if args.is_empty() => Label(0),
            Op::Eq => Label::EQUALS,
            op => *labels.entry((op, terms.sort(term), args.len())).or_insert(unused),
        };
        graph.add(label, &args);
    }
    for &Signed { term, positive } in clause {
        graph.assert_equal(node(term), if positive { Node::FALSE } else { Node::TRUE }, ());
        if let (Op::Eq, &[left, right], false) = (terms.op(term), terms.args(term), positive) {
            graph.assert_equal(node(left), node(right), ());
        }
    }
    let mut found = Vec::new();
    loop {
        let merge = graph.next_merge()?;
        found.extend((!matches!(merge.why, Why::Given(()))).then_some([merge.left, merge.right]));
        if !graph.merge(merge) {
            break;
        }
    }
    let mut used = FxHashSet::default();
    graph.explain(Node::TRUE, Node::FALSE, |it| _ = used.insert([it.left.min(it.right), it.left.max(it.right)]));
    found.retain(|&[left, right]| used.contains(&[left.min(right), left.max(right)]));
    Some(found.into_iter().map(|pair| pair.map(|node| listed[node.index()].0)).collect())
}

//! The term graph as the panel shows it. Equations are nodes to the solver, but not to the student.

use super::Equality;
use super::chains::{Argument, Path};
use crate::congruence::{Label, Merge, Node, Why};
use crate::order::Arrange;
use crate::sat::{Lit, Var};
use crate::trace::{Chain, Frame, Legend, Link, LiteralView, MergeView, StepKind, TermGraphView, TermView};

const MOST_TERMS: usize = 24;
const MOST_LINKS: usize = 12;

impl Equality {
    /// For a step that another layer took.
    pub(super) fn add_picture(&self, frame: &mut Frame, legend: &Legend) {
        let focus: Vec<_> = frame.focus.iter().filter_map(|it| self.node_of(Var::from_number(it.atom))).collect();
        let follows = frame.focus.first().filter(|_| frame.kind == StepKind::TheoryPropagate);
        let implied = follows.and_then(|literal| self.node_of(Var::from_number(literal.atom)));
        let argument = self.argument_for_clash().or_else(|| self.argument_for_truth(implied?));
        frame.terms = Some(self.view(&argument.unwrap_or_default(), &focus, legend));
    }

    pub(super) fn view(&self, argument: &Argument, focus: &[Node], legend: &Legend) -> TermGraphView {
        let graph = &self.graph;
        let links = || argument.paths.iter().flatten();
        let on_chains: Vec<_> = links().flat_map(|merge| [merge.left, merge.right]).collect();
        let (shown, omitted) = self.neighbourhood(on_chains.iter().chain(focus).copied());
        let position = |node: Node| shown.binary_search(&node).ok().map(|position| position as u32);
        let term = |&node: &Node| TermView {
            node: node.0,
            text: self.text(node),
            arguments: graph.args(node).iter().map(|&arg| position(arg)).collect(),
            class: shown.iter().take_while(|&&other| !graph.are_equal(node, other)).count() as u32,
            atom: self.var_of(node).map(Var::number),
            focused: on_chains.contains(&node),
        };
        let ends = |merge: &Merge<Lit>| (merge.left.min(merge.right), merge.left.max(merge.right));
        let mut merges: Vec<_> = shown.iter().filter_map(|&node| graph.edge(node)).collect();
        // The link that causes a clash may not have become an edge.
        for link in links().filter(|link| position(link.left).is_some()) {
            if merges.iter().all(|merge| ends(merge) != ends(link)) {
                merges.push(*link);
            }
        }
        merges.arrange_by_key(ends);
        let merge_view = |merge: &Merge<Lit>| {
            Some(MergeView {
                left: position(ends(merge).0)?,
                right: position(ends(merge).1)?,
                literal: literal_of(merge, legend),
                focused: links().any(|link| ends(link) == ends(merge)),
            })
        };
        // A premise that one literal states needs no chain of its own.
        let is_plain = |path: &Path| matches!(path[..], [Merge { why: Why::Given(_), .. }]);
        let told = argument.paths.iter().enumerate().filter(|&(position, path)| position == 0 || !is_plain(path));
        TermGraphView {
            terms: shown.iter().map(term).collect(),
            merges: merges.iter().filter_map(merge_view).collect(),
            chains: told.map(|(_, path)| self.chain(path, legend)).collect(),
            clashing: argument.clashing,
            denied: argument.denied.map(|lit| lit.view(legend)),
            omitted: omitted as u32,
            omitted_chains: argument.omitted as u32,
        }
    }

    /// All terms if they are few; else the seeds, their arguments, and their classes. Sorted, with the count of the rest.
    fn neighbourhood(&self, seeds: impl Iterator<Item = Node> + Clone) -> (Vec<Node>, usize) {
        let graph = &self.graph;
        let is_term = |node: &Node| graph.label(*node) != Label::EQUALS;
        let has_predicates = graph.nodes().any(|node| is_term(&node) && self.var_of(node).is_some());
        let all = || graph.nodes().filter(is_term).filter(move |node| has_predicates || !node.is_truth_value());
        let mut shown: Vec<Node> = Vec::new();
        let admit = |shown: &mut Vec<Node>, node: Node| {
            if shown.len() < MOST_TERMS && is_term(&node) && !shown.contains(&node) {
                shown.extend((has_predicates || !node.is_truth_value()).then_some(node));
            }
        };
        let sides = seeds.clone().flat_map(|seed| graph.args(seed).iter().copied());
        seeds.chain(sides).for_each(|node| admit(&mut shown, node));
        let mut next = 0;
        while let Some(&node) = shown.get(next) {
            let neighbours = graph.args(node).iter().copied().chain(graph.edge(node).map(|merge| merge.right));
            neighbours.for_each(|node| admit(&mut shown, node));
            next += 1;
        }
        let total = all().count();
        if total <= MOST_TERMS || shown.is_empty() {
            all().take(MOST_TERMS).for_each(|node| admit(&mut shown, node));
        }
        shown.arrange();
        let omitted = total - shown.len();
        (shown, omitted)
    }

    /// A long chain keeps its last link, so that it still ends where it should.
    fn chain(&self, path: &Path, legend: &Legend) -> Chain {
        let skipped = path.len().saturating_sub(MOST_LINKS);
        let link = |merge: &Merge<Lit>, skipped: usize| Link {
            to: self.text(merge.right),
            literal: literal_of(merge, legend),
            premises: self.premises(*merge).into_iter().map(|(a, b)| [self.text(a), self.text(b)]).collect(),
            skipped: skipped as u32,
        };
        let early = path[..path.len() - skipped - 1].iter().map(|merge| link(merge, 0));
        Chain {
            from: self.text(path[0].left),
            links: early.chain(path.last().map(|last| link(last, skipped))).collect(),
        }
    }

    /// An equation is in brackets, since it stands between equal signs.
    pub(super) fn text(&self, node: Node) -> String {
        let name = &self.names[node.index()];
        if self.graph.label(node) == Label::EQUALS { format!("({name})") } else { name.clone() }
    }
}

fn literal_of(merge: &Merge<Lit>, legend: &Legend) -> Option<LiteralView> {
    match merge.why {
        Why::Given(lit) => Some(lit.view(legend)),
        _ => None,
    }
}

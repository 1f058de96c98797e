//! The steps of difference logic, and the picture of its graph.

use std::collections::BTreeMap;

use super::differences::{Differences, Misfit};
use super::{Arithmetic, bound_text};
use crate::number::{Delta, Rational};
use crate::order::{Arrange, Gather};
use crate::sat::{Lit, Var};
use crate::smt::difference::{Edge, Node, ZERO};
use crate::smt::simplex::{Quantity, Side};
use crate::term::pretty_delta;
use crate::trace::{DifferenceEdge, DifferenceNode, DifferencesView, EdgeRole, Frame, Legend, Phrase, Sentence};
use crate::trace::{StepKind, say};

/// A graph with more nodes is drawn only around the step.
const MOST_NODES: usize = 8;
const MOST_NODES_IN_FOCUS: usize = 12;
const LONGEST_ROUTE: usize = 6;

impl Differences {
    fn variable(&self, node: Node) -> Option<Quantity> {
        (node != ZERO).then(|| self.variables[node as usize - 1])
    }

    fn name(&self, node: Node, legend: &Legend) -> Phrase {
        self.variable(node).map_or_else(|| Phrase::math("0"), |it| legend.quantity_phrase(it.0))
    }

    fn edges_of(&self, lits: &[Lit]) -> Vec<Edge> {
        lits.iter().filter_map(|&lit| self.graph.meaning(lit)).collect()
    }

    /// `a → b → c`.
    fn route(&self, path: &[Edge], legend: &Legend) -> Phrase {
        let nodes = path.first().map(|edge| edge.from).into_iter().chain(path.iter().map(|edge| edge.to));
        let mut names: Vec<_> = nodes.map(|node| self.name(node, legend).text).collect();
        if path.len() > LONGEST_ROUTE {
            names.splice(LONGEST_ROUTE - 2..path.len(), ["…".to_owned()]);
        }
        Phrase::math(names.join(" → "))
    }

    /// `3 − 5 = −2`.
    fn length(&self, path: &[Edge]) -> Phrase {
        let weights: Vec<_> = path.iter().map(|edge| self.graph.weight(edge)).collect();
        let total = pretty_delta(&weights.iter().fold(Delta::ZERO, |total, weight| &total + weight));
        if !(2..=LONGEST_ROUTE).contains(&path.len()) {
            return Phrase::math(total);
        }
        let term = |weight: &Delta| match weight.epsilon.is_zero() || weight.real.is_zero() {
            true => pretty_delta(weight),
            false => format!("({})", pretty_delta(weight)),
        };
        let terms: Vec<_> = weights.iter().map(term).collect();
        Phrase::math(format!("{} = {total}", terms.join(" + ").replace("+ −", "− ")))
    }

    /// `b − a ≤ 3`, `0 − a < 2`.
    fn inequality(&self, edge: &Edge, legend: &Legend) -> Phrase {
        let [from, to] = [edge.from, edge.to].map(|node| self.name(node, legend).text);
        Phrase::math(format!("{to} − {from} {}", bound_text(Side::Upper, &self.graph.weight(edge))))
    }

    /// The edges in `focus` are drawn whether they are in force or not; of the others, the lightest of each pair.
    fn view(&self, focus: &[(Edge, EdgeRole)], near: &[Node], legend: &Legend) -> DifferencesView {
        let mut shown: Vec<Node> = Vec::new();
        let mut show = |node, most| {
            if shown.len() < most && !shown.contains(&node) {
                shown.push(node);
            }
        };
        let centre: Vec<_> = focus.iter().flat_map(|(edge, _)| [edge.from, edge.to]).chain(near.to_vec()).collect();
        centre.iter().for_each(|&node| show(node, MOST_NODES_IN_FOCUS));
        let touching =
            self.graph.edges().iter().rev().filter(|it| centre.contains(&it.from) || centre.contains(&it.to));
        touching.flat_map(|it| [it.from, it.to]).chain(self.graph.nodes()).for_each(|node| show(node, MOST_NODES));
        if self.graph.nodes().len() <= MOST_NODES {
            shown.arrange();
        }

        let place = |node| shown.iter().position(|&it| it == node).map(|at| at as u32);
        let in_force = self.graph.edges().iter().map(|&edge| (edge, EdgeRole::Plain));
        let edges = in_force.chain(focus.iter().copied());
        let by_ends: BTreeMap<_, _> =
            edges.map(|(edge, role)| ((edge.from, edge.to, role == EdgeRole::Implied), (edge, role))).gather();
        let edge_view = |(edge, role): &(Edge, EdgeRole)| {
            let (from, to) = (place(edge.from)?, place(edge.to)?);
            let weight = pretty_delta(&self.graph.weight(edge));
            Some(DifferenceEdge { from, to, weight, literal: edge.lit.view(legend), role: *role })
        };
        let node_view = |&node: &Node| {
            let Phrase { text, quantity, .. } = self.name(node, legend);
            DifferenceNode { name: text, quantity }
        };
        DifferencesView {
            nodes: shown.iter().map(node_view).collect(),
            edges: by_ends.values().filter_map(edge_view).collect(),
            omitted: (self.graph.nodes().len() - shown.len()) as u32,
            total: None,
        }
    }

    /// For a step that another layer took. If the graph implied its literal, shows and tells along which path.
    pub(super) fn draw(&self, frame: &mut Frame, legend: &Legend) {
        let lits: Vec<_> = frame.focus.iter().map(|it| Var::from_number(it.atom).lit(it.positive)).collect();
        let implied = lits.first().and_then(|&lit| self.graph.meaning(lit));
        let Some(edge) = implied.filter(|_| frame.kind == StepKind::TheoryPropagate) else {
            let near: Vec<_> = self.edges_of(&lits).iter().flat_map(|edge| [edge.from, edge.to]).collect();
            frame.differences = Some(self.view(&[], &near, legend));
            return;
        };
        let mut causes = Vec::new();
        self.graph.explain(edge.lit, &mut causes);
        let path = self.edges_of(&causes);
        let words = say![" The path ", self.route(&path, legend), " has length ", self.length(&path), ", so "];
        frame.narration = say![std::mem::take(&mut frame.narration), words, self.inequality(&edge, legend), "."];
        let focus: Vec<_> = path.iter().map(|&it| (it, EdgeRole::Path)).chain([(edge, EdgeRole::Implied)]).collect();
        frame.differences =
            Some(DifferencesView { total: Some(self.length(&path).text), ..self.view(&focus, &[], legend) });
    }

    fn frame(&self, kind: StepKind, words: Sentence, edges: &[Edge], role: EdgeRole, legend: &Legend) -> Frame {
        let focus: Vec<_> = edges.iter().map(|&edge| (edge, role)).collect();
        let total = (role != EdgeRole::New && !edges.is_empty()).then(|| self.length(edges).text);
        let differences = Some(DifferencesView { total, ..self.view(&focus, &[], legend) });
        Frame { differences, ..Frame::new(kind, words) }.about(edges.iter().map(|it| it.lit.view(legend)), legend)
    }
}

impl Arithmetic {
    fn in_use(&self) -> &Differences {
        self.differences.as_ref().expect("a step of the graph")
    }

    pub(super) fn edge_frame(&self, lit: Lit, legend: &Legend) -> Frame {
        let differences = self.in_use();
        let edge = differences.edges_of(&[lit])[0];
        let (literal, inequality) = (lit.view(legend).phrase(), differences.inequality(&edge, legend));
        let meaning = if literal.text == inequality.text { say![] } else { say![", that is ", inequality, ","] };
        let strictness = match differences.graph.weight(&edge).epsilon.is_zero() {
            true => say![],
            false => say![", where the tiny ", Phrase::math("ε"), " keeps it strict"],
        };
        let words = say![literal, meaning, " becomes the edge ", differences.route(&[edge], legend), " of weight "]
            .then(say![differences.length(&[edge]), strictness, ". No cycle is negative."]);
        differences.frame(StepKind::AddEdge, words, &[edge], EdgeRole::New, legend)
    }

    pub(super) fn cycle_frame(&self, cycle: &[Lit], legend: &Legend) -> Frame {
        let differences = self.in_use();
        let weighted = |&lit: &Lit| Some((lit, differences.forms[self.bound_of(lit)?.0.index()].factor.recip()));
        let sum = self.weighted_sum(&cycle.iter().filter_map(weighted).collect::<Vec<(Lit, Rational)>>(), legend);
        let edges = differences.edges_of(cycle);
        let words = say![cycle[0].view(legend).phrase(), " closes the cycle ", differences.route(&edges, legend)]
            .then(say![", whose length ", differences.length(&edges), " is negative. Around it the variables "])
            .then(say!["cancel, and the bounds add up to ", Phrase::math(&sum.result), "."]);
        Frame { sum: Some(sum), ..differences.frame(StepKind::TheoryConflict, words, &edges, EdgeRole::Cycle, legend) }
    }

    pub(super) fn path_frame(&self, goal: Quantity, towards: Side, extreme: Option<&Delta>, legend: &Legend) -> Frame {
        let differences = self.in_use();
        let [from, to] = differences.forms[goal.index()].ends(towards);
        let ends = say![" from ", differences.name(from, legend), " to ", differences.name(to, legend)];
        let (name, moves) = (legend.quantity_phrase(goal.0), if towards == Side::Lower { "fall" } else { "rise" });
        let Some(extreme) = extreme else {
            let words = say!["No path leads", ends, ", so ", name, " can ", moves, " for ever."];
            return differences.frame(StepKind::ShortestPath, words, &[], EdgeRole::Path, legend);
        };
        let path = differences.edges_of(&differences.graph.shortest_path(from, to));
        let words = say!["The shortest path", ends, " is ", differences.route(&path, legend), ", of length "]
            .then(say![differences.length(&path), ", so ", name, " can ", moves, " to "])
            .then(say![Phrase::amount(extreme), " and no further."]);
        differences.frame(StepKind::ShortestPath, words, &path, EdgeRole::Path, legend)
    }

    pub(super) fn misfit_frame(&self, misfit: Misfit, legend: &Legend) -> Frame {
        let reason = match misfit {
            Misfit::Sum(sum) => say![Phrase::math(self.sum_text(sum, &Rational::ONE, legend)), " is not a difference"],
            Misfit::MixedSorts => say!["There are now both integers and reals"],
            Misfit::Size => say!["The graph or its weights have grown too large"],
        };
        self.frame(
            StepKind::ChangeMethod,
            say![reason, ", so the simplex takes over from the graph."],
            &[],
            &[],
            legend,
        )
    }
}

//! Equality with uninterpreted functions as a theory: literals become merges, and merges literals.

mod chains;
mod picture;
mod steps;

use crate::congruence::{Egraph, Label, Node, Why};
use crate::options::Options;
use crate::order::Arrange;
use crate::sat::{Clash, Lit, Theory, Trail, Var};
use crate::trace::{Frame, Legend, StepKind, Tracer};

pub struct Equality {
    pub graph: Egraph<Lit>,
    /// By variable: the equation or predicate that it stands for.
    nodes: Vec<Option<Node>>,
    /// By node, the other way round.
    vars: Vec<Option<Var>>,
    /// The equations to try as false first, by node. A true one merges classes, and so risks a conflict for nothing.
    doubted: Vec<bool>,
    /// By node, while someone is stepping.
    pub names: Vec<String>,
    /// How much of the trail has been read.
    read: usize,
    level_marks: Vec<usize>,
    propagates: bool,
}

impl Equality {
    pub fn new(options: &Options) -> Self {
        Self {
            graph: Egraph::default(),
            nodes: Vec::new(),
            vars: Vec::new(),
            doubted: Vec::new(),
            names: vec!["true".to_owned(), "false".to_owned()],
            read: 0,
            level_marks: Vec::new(),
            propagates: options.theory_propagation,
        }
    }

    pub fn is_used(&self) -> bool {
        self.graph.nodes().len() > 2
    }

    /// Makes a new variable stand for a new Boolean node.
    pub fn tie(&mut self, var: Var, node: Node) {
        self.nodes.resize(self.nodes.len().max(var.index() + 1), None);
        self.vars.resize(self.vars.len().max(node.index() + 1), None);
        (self.nodes[var.index()], self.vars[node.index()]) = (Some(node), Some(var));
    }

    pub fn doubt(&mut self, equation: Node) {
        self.doubted.resize(self.doubted.len().max(equation.index() + 1), false);
        self.doubted[equation.index()] = true;
    }

    #[inline]
    pub fn node_of(&self, var: Var) -> Option<Node> {
        *self.nodes.get(var.index())?
    }

    pub fn var_of(&self, node: Node) -> Option<Var> {
        *self.vars.get(node.index())?
    }

    fn assert_literal(&mut self, lit: Lit, node: Node) {
        self.graph.assert_equal(node, truth_value(lit), lit);
        if let (Label::EQUALS, &[left, right], true) =
            (self.graph.label(node), self.graph.args(node), lit.is_positive())
        {
            self.graph.assert_equal(left, right, lit);
        }
    }

    /// Merges until the classes are closed under congruence, or true meets false.
    fn close(&mut self, tracer: &mut Tracer) -> Result<(), Clash> {
        while let Some(merge) = self.graph.next_merge() {
            tracer.statistics.merges += 1;
            if !self.graph.merge(merge) {
                let mut clash = Vec::new();
                self.literals_behind(Node::TRUE, Node::FALSE, &mut clash);
                if tracer.step(StepKind::TheoryConflict) {
                    tracer.record(self.conflict_frame(&clash, &tracer.legend));
                }
                return Err(clash);
            }
            if tracer.watching() && self.is_worth_a_step(merge) && tracer.step(StepKind::Merge) {
                tracer.record(self.merge_frame(merge, &tracer.legend));
            }
        }
        Ok(())
    }

    fn literals_behind(&mut self, left: Node, right: Node, lits: &mut Vec<Lit>) {
        self.graph.explain(left, right, |merge| {
            if let Why::Given(lit) = merge.why {
                lits.push(lit);
            }
        });
        // A true equation gives two edges.
        lits.arrange();
        lits.dedup();
    }
}

fn truth_value(lit: Lit) -> Node {
    if lit.is_positive() { Node::TRUE } else { Node::FALSE }
}

impl Theory for Equality {
    fn propagate(&mut self, trail: &Trail, implied: &mut Vec<Lit>, tracer: &mut Tracer) -> Result<(), Clash> {
        self.close(tracer)?;
        while let Some(&lit) = trail.literals().get(self.read) {
            self.read += 1;
            if let Some(node) = self.node_of(lit.var()) {
                self.assert_literal(lit, node);
                self.close(tracer)?;
            }
        }
        if self.propagates {
            let literal = |&node: &Node| Some(self.vars[node.index()]?.lit(self.graph.root(node) == Node::TRUE));
            implied.extend(self.graph.settled.iter().filter_map(literal).filter(|&lit| trail.value(lit).is_none()));
        }
        self.graph.settled.clear();
        tracer.work(std::mem::take(&mut self.graph.work));
        Ok(())
    }

    fn explain(&mut self, lit: Lit, because: &mut Vec<Lit>) {
        if let Some(node) = self.node_of(lit.var()) {
            self.literals_behind(node, truth_value(lit), because);
        }
    }

    fn open_level(&mut self) {
        self.level_marks.push(self.graph.mark());
    }

    fn backtrack(&mut self, trail: &Trail) {
        if let Some(&mark) = self.level_marks.get(trail.level() as usize) {
            self.graph.undo_to(mark);
            self.level_marks.truncate(trail.level() as usize);
        }
        self.read = self.read.min(trail.literals().len());
    }

    fn is_atom(&self, var: Var) -> bool {
        self.node_of(var).is_some()
    }

    fn phase(&self, var: Var) -> Option<bool> {
        let node = self.node_of(var)?;
        let root = self.graph.root(node);
        (root.is_truth_value() || self.doubted.get(node.index()) == Some(&true)).then_some(root == Node::TRUE)
    }

    fn illustrate(&self, frame: &mut Frame, legend: &Legend) {
        if self.is_used() && frame.terms.is_none() {
            self.add_picture(frame, legend);
        }
    }
}

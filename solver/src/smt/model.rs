//! From a complete trail to values: numbers from the simplex, an element for each class of a declared
//! sort, and for an array the entries that were read.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::Smt;
use crate::congruence::Node;
use crate::number::{Delta, Rational};
use crate::order::Gather;
use crate::term::{ArrayValue, Model, Op, Sort, Terms, Value};

impl Smt {
    /// After [`Check::Sat`](super::Check::Sat).
    pub fn model(&self, terms: &Terms) -> Model {
        let (simplex, trail, epsilon) = (&self.theories.arithmetic.simplex, self.cdcl.trail(), self.epsilon());
        let booleans =
            self.encoding.booleans.iter().map(|&(it, lit)| (it, Value::Bool(trail.value(lit) == Some(true))));
        let numbers =
            self.encoding.numbers.iter().map(|&(it, own)| (it, Value::Number(simplex.value(own).at(&epsilon))));
        let mut model = Model { variables: booleans.chain(numbers).collect(), ..Model::default() };
        let (graph, values) = (&self.theories.equality.graph, self.node_values(terms).values);
        for node in graph.nodes() {
            let Op::Apply(symbol) = terms.op(self.encoding.nodes.term(node)) else { continue };
            let value = values[node.index()].clone();
            match graph.args(node) {
                [] => model.variables.insert(symbol, value),
                args => {
                    let args = args.iter().map(|arg| values[arg.index()].clone()).collect();
                    model.functions.entry(symbol).or_default().insert(args, value)
                }
            };
        }
        model
    }

    /// What a value comes to in [`Self::model`].
    pub fn concrete(&self, value: &Delta) -> Rational {
        if value.epsilon.is_zero() { value.real.clone() } else { value.at(&self.epsilon()) }
    }

    fn numeric_nodes(&self) -> impl Iterator<Item = (Node, Delta)> {
        self.encoding.nodes.sums.iter().map(|(node, sum, constant)| {
            let mut total = Delta::from(constant.clone());
            sum.iter().for_each(|(variable, factor)| {
                total.add_product(factor, &self.theories.arithmetic.simplex.value(*variable))
            });
            (*node, total)
        })
    }

    /// A size for ε that respects every bound, and keeps the different values of nodes apart.
    fn epsilon(&self) -> Rational {
        let safe = self.theories.arithmetic.simplex.safe_epsilon();
        if self.numeric_nodes().all(|(_, value)| value.epsilon.is_zero()) {
            return safe;
        }
        let values: BTreeSet<_> = self.numeric_nodes().map(|(_, value)| value).gather();
        let mut ordered = safe;
        values.iter().zip(values.iter().skip(1)).for_each(|(lower, higher)| lower.keep_below(higher, &mut ordered));
        ordered * Rational::ratio(1, 2)
    }

    /// A node that arithmetic has no say in follows its class. A class of only such nodes gets a number of its own.
    fn numbers_of_nodes(&self, epsilon: &Rational, terms: &Terms) -> Vec<(Node, Rational)> {
        let (graph, nodes) = (&self.theories.equality.graph, &self.encoding.nodes);
        let is_anchored = |node: Node| nodes.anchored.get(nodes.term(node)).is_some();
        let mut numbers: Vec<_> = self.numeric_nodes().map(|(node, value)| (node, value.at(epsilon))).collect();
        let anchored = numbers.iter().filter(|(node, _)| is_anchored(*node));
        let mut classes: BTreeMap<_, _> =
            anchored.clone().map(|(node, number)| (graph.root(*node), number.clone())).gather();
        let mut last_used = anchored.map(|(_, number)| number.floor()).max().unwrap_or(Rational::MINUS_ONE);
        for (node, number) in numbers.iter_mut().filter(|(node, _)| !is_anchored(*node)) {
            let shared = classes.entry(graph.root(*node)).or_insert_with(|| {
                last_used += Rational::ONE;
                last_used.clone()
            });
            if shared.is_integer() || terms.sort(nodes.term(*node)) == Sort::Real {
                number.clone_from(shared);
            }
        }
        numbers
    }

    pub(super) fn node_values(&self, terms: &Terms) -> NodeValues {
        let (graph, nodes, epsilon) = (&self.theories.equality.graph, &self.encoding.nodes, self.epsilon());
        let mut values: Vec<_> = graph.nodes().map(|node| Value::Bool(graph.root(node) == Node::TRUE)).collect();
        for (node, value) in self.numbers_of_nodes(&epsilon, terms) {
            values[node.index()] = Value::Number(value);
        }
        let mut elements: BTreeMap<Sort, BTreeMap<Node, u32>> = BTreeMap::new();
        let mut arrays: BTreeMap<Sort, Vec<Node>> = BTreeMap::new();
        for node in graph.nodes() {
            match terms.sort(nodes.term(node)) {
                sort @ Sort::Declared(_) => {
                    let classes = elements.entry(sort).or_default();
                    let unused = classes.len() as u32;
                    values[node.index()] = Value::Element(*classes.entry(graph.root(node)).or_insert(unused));
                }
                sort @ Sort::Array(_) => arrays.entry(sort).or_default().push(node),
                _ => {}
            }
        }
        let mut result = NodeValues { values, defaults_agree: true };
        // The parts of an array sort are older than it, so their values are there first.
        arrays.iter().for_each(|(&sort, members)| self.add_array_values(sort, members, terms, &mut result));
        result
    }

    fn add_array_values(&self, sort: Sort, members: &[Node], terms: &Terms, result: &mut NodeValues) {
        let (graph, nodes, values) = (&self.theories.equality.graph, &self.encoding.nodes, &mut result.values);
        let (index_sort, element_sort) = terms.sorts.array_parts(sort).expect("an array sort");
        let with_op = |op| nodes.array_nodes.iter().copied().filter(move |&node| terms.op(nodes.term(node)) == op);
        let is_of_sort = |node: Node| terms.sort(nodes.term(node)) == sort;

        // Arrays that writes connect agree wherever none of them is read.
        let mut neighbours: BTreeMap<Node, Vec<Node>> = BTreeMap::new();
        for store in with_op(Op::Store).filter(|&node| is_of_sort(node)) {
            let (above, below) = (graph.root(store), graph.root(graph.args(store)[0]));
            neighbours.entry(above).or_default().push(below);
            neighbours.entry(below).or_default().push(above);
        }
        let mut defaults: BTreeMap<Node, Value> = BTreeMap::new();
        for constant in with_op(Op::ConstArray).filter(|&node| is_of_sort(node)) {
            let (value, mut open) = (&values[graph.args(constant)[0].index()], vec![graph.root(constant)]);
            while let Some(class) = open.pop() {
                match defaults.get(&class) {
                    Some(known) => result.defaults_agree &= known == value || index_sort == Sort::Bool,
                    None => {
                        defaults.insert(class, value.clone());
                        open.extend(neighbours.get(&class).into_iter().flatten());
                    }
                }
            }
        }

        let mut entries: BTreeMap<Node, BTreeMap<Value, Value>> = BTreeMap::new();
        for read in with_op(Op::Select).filter(|&read| is_of_sort(graph.args(read)[0])) {
            let &[array, index] = graph.args(read) else { continue };
            entries
                .entry(graph.root(array))
                .or_default()
                .insert(values[index.index()].clone(), values[read.index()].clone());
        }
        for &root in members.iter().filter(|&&node| graph.root(node) == node) {
            let elsewhere = defaults.remove(&root).unwrap_or_else(|| Value::default_of(element_sort, terms));
            let array = ArrayValue { entries: entries.remove(&root).unwrap_or_default(), elsewhere };
            values[root.index()] = Value::Array(Rc::new(array)).canonical(sort, terms);
        }
        members.iter().for_each(|&node| values[node.index()] = values[graph.root(node).index()].clone());
    }
}

pub(super) struct NodeValues {
    /// By node.
    pub values: Vec<Value>,
    /// False if writes connect constant arrays of different values, which only a finite index sort allows.
    pub defaults_agree: bool,
}

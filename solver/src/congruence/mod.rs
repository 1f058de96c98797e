//! Congruence closure that can be undone, and can say why two terms are equal.
//!
//! Terms are nodes, and equal terms form a class with one root. Applications of one function to equal
//! arguments have the same *signature*, and are merged in turn. An equation is a node too, so congruence
//! also spreads disequalities: it is false by being in the class of [`Node::FALSE`].
//!
//! Invariants, once no merge is pending:
//! - Nodes with the same signature are in one class.
//! - For each root in a signature, some node with that signature is among the root's parents.
//! - The edges of the proof forest span each class, and the path between two nodes never changes.

mod explain;
mod signatures;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;

use explain::Forest;
use signatures::Signatures;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node(pub u32);

impl Node {
    pub const TRUE: Self = Self(0);
    pub const FALSE: Self = Self(1);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub fn is_truth_value(self) -> bool {
        self <= Self::FALSE
    }
}

/// The function that a node applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub u32);

impl Label {
    /// Of two arguments, in either order.
    pub const EQUALS: Self = Self(u32::MAX);
}

/// Why two nodes are equal. `T` is the caller's name for what it asserted.
#[derive(Clone, Copy, Debug)]
pub enum Why<T> {
    Given(T),
    /// Their arguments are equal in order, or, for two equations, crosswise.
    Congruent {
        crossed: bool,
    },
    /// One is an equation whose sides are equal, and the other is true.
    SidesEqual,
}

#[derive(Clone, Copy, Debug)]
pub struct Merge<T> {
    pub left: Node,
    pub right: Node,
    pub why: Why<T>,
}

#[derive(Clone, Copy)]
struct Shape {
    label: Label,
    first_argument: u32,
    end: u32,
}

enum Change {
    Attach { node: Node, signatures: usize },
    Union { absorbed: Node, parents: usize, signatures: usize },
    Edge(Node, Node),
}

pub struct Egraph<T> {
    shapes: Vec<Shape>,
    arguments: Vec<Node>,
    roots: Vec<Node>,
    /// Each class is a ring.
    next: Vec<Node>,
    sizes: Vec<u32>,
    parents: Vec<Vec<Node>>,
    signatures: Signatures,
    forest: Forest<T>,
    pending: VecDeque<Merge<T>>,
    /// Applications that are new, or whose entry in the signatures was undone.
    detached: Vec<Node>,
    changes: Vec<Change>,
    /// Nodes that have joined true or false since the caller last emptied this.
    pub settled: Vec<Node>,
    /// Nodes visited since the caller last took the count.
    pub work: usize,
}

impl<T: Copy> Default for Egraph<T> {
    fn default() -> Self {
        let mut graph = Self {
            shapes: Vec::new(),
            arguments: Vec::new(),
            roots: Vec::new(),
            next: Vec::new(),
            sizes: Vec::new(),
            parents: Vec::new(),
            signatures: Signatures::default(),
            forest: Forest::default(),
            pending: VecDeque::new(),
            detached: Vec::new(),
            changes: Vec::new(),
            settled: Vec::new(),
            work: 0,
        };
        [Node::TRUE, Node::FALSE].into_iter().for_each(|_| _ = graph.add_constant());
        graph
    }
}

impl<T: Copy> Egraph<T> {
    pub fn add_constant(&mut self) -> Node {
        self.add(Label(0), &[])
    }

    /// A node stays for good, whatever is undone.
    pub fn add(&mut self, label: Label, args: &[Node]) -> Node {
        let (node, first_argument) = (Node(self.roots.len() as u32), self.arguments.len() as u32);
        self.arguments.extend_from_slice(args);
        self.shapes.push(Shape { label, first_argument, end: self.arguments.len() as u32 });
        self.roots.push(node);
        self.next.push(node);
        self.sizes.push(1);
        self.parents.push(Vec::new());
        self.forest.add_node();
        self.detached.extend((!args.is_empty()).then_some(node));
        node
    }

    pub fn nodes(&self) -> impl ExactSizeIterator<Item = Node> + use<T> {
        (0..self.roots.len() as u32).map(Node)
    }

    #[inline]
    pub fn root(&self, node: Node) -> Node {
        self.roots[node.index()]
    }

    #[inline]
    pub fn are_equal(&self, left: Node, right: Node) -> bool {
        self.root(left) == self.root(right)
    }

    #[inline]
    pub fn label(&self, node: Node) -> Label {
        self.shapes[node.index()].label
    }

    #[inline]
    pub fn args(&self, node: Node) -> &[Node] {
        let shape = self.shapes[node.index()];
        &self.arguments[shape.first_argument as usize..shape.end as usize]
    }

    pub fn assert_equal(&mut self, left: Node, right: Node, because: T) {
        self.pending.push_back(Merge { left, right, why: Why::Given(because) });
    }

    /// The next pair of classes to join. The caller passes it to [`Self::merge`] before asking again.
    pub fn next_merge(&mut self) -> Option<Merge<T>> {
        while let Some(node) = self.detached.pop() {
            self.attach(node);
        }
        let roots = &self.roots;
        std::iter::from_fn(|| self.pending.pop_front()).find(|it| roots[it.left.index()] != roots[it.right.index()])
    }

    /// Returns false if true has met false. They can then be explained, and the merge must be undone.
    pub fn merge(&mut self, Merge { mut left, mut right, why }: Merge<T>) -> bool {
        let weight = |node| (self.root(node).is_truth_value(), self.sizes[self.root(node).index()]);
        if weight(left) > weight(right) {
            (left, right) = (right, left);
        }
        self.forest.join(left, right, why);
        self.changes.push(Change::Edge(left, right));
        let (absorbed, root) = (self.root(left), self.root(right));
        if absorbed.is_truth_value() {
            return false;
        }
        let (parents, signatures) = (self.parents[root.index()].len(), self.signatures.count());
        self.changes.push(Change::Union { absorbed, parents, signatures });
        self.relabel(absorbed, root);
        self.next.swap(absorbed.index(), root.index());
        self.sizes[root.index()] += self.sizes[absorbed.index()];
        self.work += 1 + self.parents[absorbed.index()].len();
        for position in 0..self.parents[absorbed.index()].len() {
            let parent = self.parents[absorbed.index()][position];
            if self.sign(parent) {
                self.parents[root.index()].push(parent);
            }
        }
        true
    }

    #[inline]
    fn relabel(&mut self, first: Node, root: Node) {
        let mut member = first;
        loop {
            self.roots[member.index()] = root;
            if root.is_truth_value() {
                self.settled.push(member);
            }
            member = self.next[member.index()];
            if member == first {
                break;
            }
        }
    }

    fn attach(&mut self, node: Node) {
        self.changes.push(Change::Attach { node, signatures: self.signatures.count() });
        self.sign(node);
        for position in 0..self.args(node).len() {
            let root = self.root(self.args(node)[position]);
            self.parents[root.index()].push(node);
        }
    }

    /// Enters the present signature of a node. If it is taken, queues the merge instead and returns false.
    #[inline]
    fn sign(&mut self, node: Node) -> bool {
        let Shape { label, first_argument, end } = self.shapes[node.index()];
        let args = &self.arguments[first_argument as usize..end as usize];
        let root = |node: Node| self.roots[node.index()];
        let twin = match *args {
            [left, right] if label == Label::EQUALS => {
                let (left, right) = (root(left), root(right));
                if left == right {
                    self.pending.push_back(Merge { left: node, right: Node::TRUE, why: Why::SidesEqual });
                    return false;
                }
                self.signatures.find_or_insert(label, [left.min(right), left.max(right)].into_iter(), node)
            }
            _ => self.signatures.find_or_insert(label, args.iter().map(|&arg| root(arg)), node),
        };
        let Some(twin) = twin else { return true };
        if root(twin) != root(node) {
            let crossed = root(args[0]) != root(self.args(twin)[0]);
            self.pending.push_back(Merge { left: node, right: twin, why: Why::Congruent { crossed } });
        }
        false
    }

    /// For [`Self::undo_to`]; no merge may be pending.
    pub fn mark(&self) -> usize {
        self.changes.len()
    }

    pub fn undo_to(&mut self, mark: usize) {
        self.pending.clear();
        self.settled.clear();
        while self.changes.len() > mark {
            match self.changes.pop() {
                Some(Change::Edge(left, right)) => self.forest.cut(left, right),
                Some(Change::Union { absorbed, parents, signatures }) => {
                    let root = self.root(absorbed);
                    self.signatures.truncate(signatures);
                    self.parents[root.index()].truncate(parents);
                    self.sizes[root.index()] -= self.sizes[absorbed.index()];
                    self.next.swap(absorbed.index(), root.index());
                    self.relabel(absorbed, absorbed);
                }
                Some(Change::Attach { node, signatures }) => {
                    self.signatures.truncate(signatures);
                    for position in 0..self.args(node).len() {
                        let root = self.root(self.args(node)[position]);
                        self.parents[root.index()].pop();
                    }
                    self.detached.push(node);
                }
                None => {}
            }
        }
    }
}

//! The proof forest: an edge for each merge, so that the path between two equal nodes says why they are.

use super::{Egraph, Merge, Node, Why};

pub struct Forest<T> {
    edges: Vec<Option<(Node, Why<T>)>>,
    /// By node: the last search for an ancestor that passed it, and the last explanation that used its edge.
    passed: Vec<u64>,
    used: Vec<u64>,
    clock: u64,
}

impl<T> Default for Forest<T> {
    fn default() -> Self {
        Self { edges: Vec::new(), passed: Vec::new(), used: Vec::new(), clock: 0 }
    }
}

impl<T: Copy> Forest<T> {
    pub fn add_node(&mut self) {
        self.edges.push(None);
        self.passed.push(0);
        self.used.push(0);
    }

    /// Hangs the tree of `node` under `other`, turning round the edges above `node`.
    pub fn join(&mut self, mut node: Node, other: Node, why: Why<T>) {
        let mut edge = (other, why);
        while let Some((above, why)) = self.edges[node.index()].replace(edge) {
            (node, edge) = (above, (node, why));
        }
    }

    /// Later joins may have turned the edge round.
    pub fn cut(&mut self, left: Node, right: Node) {
        let lower = if self.above(left) == Some(right) { left } else { right };
        self.edges[lower.index()] = None;
    }

    fn above(&self, node: Node) -> Option<Node> {
        self.edges[node.index()].map(|(above, _)| above)
    }

    fn common_ancestor(&mut self, left: Node, mut right: Node) -> Node {
        self.clock += 1;
        let mut climber = Some(left);
        while let Some(node) = climber {
            self.passed[node.index()] = self.clock;
            climber = self.above(node);
        }
        while self.passed[right.index()] != self.clock {
            right = self.above(right).expect("equal nodes share a tree");
        }
        right
    }
}

impl<T: Copy> Egraph<T> {
    /// The merge that ties a node to the rest of its class. One node of each class has none.
    pub fn edge(&self, node: Node) -> Option<Merge<T>> {
        self.forest.edges[node.index()].map(|(right, why)| Merge { left: node, right, why })
    }

    /// Visits, once each, the merges that make two nodes equal.
    pub fn explain(&mut self, left: Node, right: Node, mut visit: impl FnMut(Merge<T>)) {
        self.forest.clock += 1;
        let (explanation, mut open) = (self.forest.clock, vec![(left, right)]);
        while let Some((left, right)) = open.pop() {
            let top = self.forest.common_ancestor(left, right);
            for mut node in [left, right] {
                while let Some(merge) = self.edge(node).filter(|_| node != top) {
                    self.work += 1;
                    if std::mem::replace(&mut self.forest.used[node.index()], explanation) != explanation {
                        self.add_premises(merge, &mut open);
                        visit(merge);
                    }
                    node = merge.right;
                }
            }
        }
    }

    /// Appends the pairs of equal nodes from which a merge follows.
    pub fn add_premises(&self, merge: Merge<T>, open: &mut Vec<(Node, Node)>) {
        let (left, right) = (self.args(merge.left), self.args(merge.right));
        match merge.why {
            Why::Given(_) => {}
            Why::Congruent { crossed: true } => open.extend([(left[0], right[1]), (left[1], right[0])]),
            Why::Congruent { .. } => open.extend(left.iter().zip(right).filter(|(a, b)| a != b).map(|(&a, &b)| (a, b))),
            Why::SidesEqual => {
                let sides = if left.is_empty() { right } else { left };
                open.push((sides[0], sides[1]));
            }
        }
    }
}

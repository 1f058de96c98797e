//! The open nodes, and the order in which they are taken.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::node::Restriction;
use super::relax::Floor;
use super::theory::Child;
use crate::options::NodeOrder;

/// A dive goes on while its estimate has used up less than this share of the gap.
const DIVING_SHARE: f64 = 0.35;
/// Beyond this many bytes in open nodes, the search goes in depth, which adds no more than one path to them.
const MOST_WEIGHT: u64 = 48 << 20;

/// The bounds that a node added to those of its parent.
#[derive(Default)]
pub struct Trace {
    pub exact: Vec<Restriction>,
    pub floats: Vec<(usize, [f64; 2])>,
}

/// A node that has been branched on. It lives as long as one below it is open.
pub struct Ancestor {
    pub id: u32,
    pub parent: Option<Rc<Ancestor>>,
    pub trace: Trace,
    pub basic: Rc<[u32]>,
}

pub struct Open {
    /// The root is 0, and the others count on in the order in which they are made.
    pub id: u32,
    pub depth: u32,
    pub parent: Option<Rc<Ancestor>>,
    pub child: Child,
    /// Of its parent's children.
    pub is_first: bool,
    pub floor: Floor,
    /// It tied with the best solution, and was put back in the hope of a better one.
    pub is_postponed: bool,
}

pub struct Tree {
    order: NodeOrder,
    /// By turn: the last one is next in depth.
    open: BTreeMap<u32, Open>,
    by_estimate: BTreeSet<(i64, std::cmp::Reverse<u32>)>,
    turns: u32,
    weight: u64,
    /// The turns of the children of the last branching.
    youngest: std::ops::Range<u32>,
    pub made: u32,
}

/// A path can be as long as there are variables, so it is not dropped by recursion.
impl Drop for Ancestor {
    fn drop(&mut self) {
        let mut next = self.parent.take();
        while let Some(mut last_owner) = next.and_then(Rc::into_inner) {
            next = last_owner.parent.take();
        }
    }
}

/// Roughly the bytes that a node keeps in use, and the same on every platform.
fn weight(node: &Open) -> u64 {
    let inherited = |it: &Rc<Ancestor>| 4 * it.basic.len() + 24 * it.trace.floats.len() + 80 * it.trace.exact.len();
    1000 + node.parent.as_ref().map_or(0, inherited) as u64
}

fn key(turn: u32, node: &Open) -> (i64, std::cmp::Reverse<u32>) {
    let bits = node.floor.estimate.to_bits() as i64;
    (if bits < 0 { bits ^ i64::MAX } else { bits }, std::cmp::Reverse(turn))
}

impl Tree {
    pub fn new(order: NodeOrder) -> Self {
        let mut tree = Self {
            order,
            open: BTreeMap::new(),
            by_estimate: BTreeSet::new(),
            turns: 0,
            weight: 0,
            youngest: 0..0,
            made: 1,
        };
        tree.put(Open {
            id: 0,
            depth: 0,
            parent: None,
            child: Child::default(),
            is_first: true,
            floor: Floor::NONE,
            is_postponed: false,
        });
        tree
    }

    pub fn open(&self) -> impl ExactSizeIterator<Item = &Open> {
        self.open.values()
    }

    pub fn put(&mut self, node: Open) {
        self.weight += weight(&node);
        self.by_estimate.insert(key(self.turns, &node));
        self.open.insert(self.turns, node);
        self.turns += 1;
    }

    /// The first child is the first to be taken.
    pub fn branch(&mut self, parent: Ancestor, depth: u32, floor: &Floor, children: Vec<Child>) {
        let (parent, first) = (Rc::new(parent), self.made);
        self.made += children.len() as u32;
        self.youngest = self.turns..self.turns + children.len() as u32;
        for (position, child) in children.into_iter().enumerate().rev() {
            let (id, parent) = (first + position as u32, Some(Rc::clone(&parent)));
            let floor =
                Floor { estimate: floor.estimate.max(child.estimate.unwrap_or(floor.estimate)), ..floor.clone() };
            self.put(Open { id, depth: depth + 1, parent, child, is_first: position == 0, floor, is_postponed: false });
        }
    }

    /// The id of the node that the rule would take.
    pub fn advice(&self, cutoff: f64) -> Option<u32> {
        self.next_turn(cutoff).map(|turn| self.open[&turn].id)
    }

    fn next_turn(&self, cutoff: f64) -> Option<u32> {
        let best = self.by_estimate.first()?.1.0;
        let least = self.open[&best].floor.estimate;
        let is_promising =
            |node: &Open| !cutoff.is_finite() || node.floor.estimate - least <= DIVING_SHARE * (cutoff - least);
        Some(match if self.weight > MOST_WEIGHT { NodeOrder::DepthFirst } else { self.order } {
            NodeOrder::DepthFirst => *self.open.last_key_value()?.0,
            NodeOrder::BestBound => best,
            NodeOrder::Mixed => self
                .open
                .range(self.youngest.clone())
                .rev()
                .find(|(_, node)| is_promising(node))
                .map_or(best, |(turn, _)| *turn),
        })
    }

    /// The node with the `chosen` id, or else the one that the rule advises.
    pub fn take(&mut self, chosen: Option<u32>, cutoff: f64) -> Option<Open> {
        let turn = chosen
            .and_then(|id| Some(*self.open.iter().find(|(_, node)| node.id == id)?.0))
            .or_else(|| self.next_turn(cutoff))?;
        let node = self.open.remove(&turn)?;
        self.weight -= weight(&node);
        self.by_estimate.remove(&key(turn, &node));
        Some(node)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_heavy_tree_stops_widening() {
        let (mut tree, basic): (_, Rc<[u32]>) = (Tree::new(NodeOrder::BestBound), vec![0; 1 << 18].into());
        let (mut visited, mut widest) = (0, 0);
        while let Some(Open { id, depth, parent, .. }) = tree.take(None, f64::INFINITY) {
            if depth < 10 {
                let ancestor = Ancestor { id, parent, trace: Trace::default(), basic: Rc::clone(&basic) };
                tree.branch(
                    ancestor,
                    depth,
                    &Floor { estimate: depth.into(), ..Floor::NONE },
                    vec![Child::default(), Child::default()],
                );
            }
            (visited, widest) = (visited + 1, widest.max(tree.open().len()));
        }
        assert_eq!(visited, 2047);
        assert!((48..=58).contains(&widest), "{widest}");
    }
}

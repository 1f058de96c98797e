//! Difference logic. The bound `v − u ≤ c` is an edge from `u` to `v` of weight `c`, and a node for zero
//! makes `x ≤ c` a difference too. Along a path the variables cancel, so:
//!
//! - the bounds have a solution exactly if no cycle is negative;
//! - they imply `v − u ≤ c` exactly if a path from `u` to `v` is no longer than `c`;
//! - the greatest value of `v − u` is the distance from `u` to `v`.
//!
//! Invariant: the edges in force have no negative cycle, and `distances` holds their shortest paths.

mod distances;
mod scale;

use distances::Distances;
use scale::{LONGEST_PATH, Scale, Weight, stretched};

use crate::number::{Delta, Rational};
use crate::sat::{Lit, Trail};

pub type Node = u16;
pub const ZERO: Node = 0;
const MOST_NODES: usize = 1024;
/// Keeps the memory for backtracking under 100 MB.
const LONGEST_LOG: usize = 1 << 21;

#[derive(Clone, Copy)]
pub struct Edge {
    pub from: Node,
    pub to: Node,
    pub lit: Lit,
    weight: Weight,
}

/// What a true literal does to the graph.
pub enum Addition {
    /// A path says as much already.
    Redundant,
    Added,
    /// In order, starting with its own edge, which is left out of the graph.
    NegativeCycle(Vec<Lit>),
}

/// The graph has too many nodes, or weights that a machine word cannot hold.
pub struct TooLarge;

#[derive(Default)]
pub struct Graph {
    distances: Distances,
    scale: Scale,
    /// By literal.
    meanings: Vec<Option<Edge>>,
    /// By the tag of a pair of nodes: the edges that literals can put between them.
    candidates: Vec<Vec<(Weight, Lit)>>,
    /// For each edge in force, the place of its literal on the trail.
    positions: Vec<u32>,
    /// By variable: the number of edges in force when it was last implied.
    implied_at: Vec<u32>,
    /// By node: a solution that moves only when an edge forces it to. It guides decisions and nothing else.
    values: Vec<Weight>,
    /// Cells visited since the caller last took the count.
    pub work: usize,
}

impl Graph {
    pub fn grow_to(&mut self, nodes: usize) -> Result<(), TooLarge> {
        if nodes > MOST_NODES || !self.scale.allows(nodes) || self.distances.log_length() > LONGEST_LOG {
            return Err(TooLarge);
        }
        self.distances.grow_to(nodes);
        self.values.resize(nodes, 0);
        Ok(())
    }

    /// From now on `lit` means `to − from ≤ bound`, or `< bound`.
    pub fn define(&mut self, lit: Lit, [from, to]: [Node; 2], bound: &Rational, strict: bool) -> Result<(), TooLarge> {
        let (weight, factor) = self.scale.admit(bound, strict, self.nodes().len()).ok_or(TooLarge)?;
        if factor > 1 {
            self.distances.multiply(|weight| stretched(weight, factor));
            let meanings = self.meanings.iter_mut().flatten().map(|edge| &mut edge.weight);
            let candidates = self.candidates.iter_mut().flatten().map(|(weight, _)| weight);
            meanings.chain(candidates).for_each(|weight| *weight = stretched(*weight, factor));
            self.values = self.least_solution();
        }
        if self.implied_at.len() <= lit.var().index() {
            self.implied_at.resize(lit.var().index() + 1, 0);
            self.meanings.resize(2 * self.implied_at.len(), None);
        }
        self.meanings[lit.index()] = Some(Edge { from, to, lit, weight });
        let tag = self.distances.tag(from, to, self.candidates.len() as u32) as usize;
        if tag == self.candidates.len() {
            self.candidates.push(Vec::new());
        }
        self.candidates[tag].push((weight, lit));
        Ok(())
    }

    /// Adds the edge of the literal at this position of the trail, and appends the open literals that then follow.
    #[inline]
    pub fn add(&mut self, position: usize, trail: &Trail, implied: &mut Vec<Lit>) -> Addition {
        let Some(edge) = self.meaning(trail.literals()[position]).filter(|edge| !self.follows(edge)) else {
            return Addition::Redundant;
        };
        if self.distances.between(edge.to, edge.from).is_some_and(|back| edge.weight + back < 0) {
            return Addition::NegativeCycle([vec![edge.lit], self.shortest_path(edge.to, edge.from)].concat());
        }
        self.positions.push(position as u32);
        self.work += self.distances.add(edge, |tag, new, old| {
            for &(weight, lit) in &self.candidates[tag as usize] {
                if (new..old).contains(&weight) && trail.value(lit).is_none() {
                    self.implied_at[lit.var().index()] = self.positions.len() as u32;
                    implied.push(lit);
                }
            }
        });
        if !self.respects(&edge) {
            let top = self.values[edge.to as usize] - edge.weight;
            match top <= LONGEST_PATH {
                true => raise(&mut self.values, edge.from, top, &self.distances),
                // Backtracking never lowers the values, so they creep upwards.
                false => self.values = self.least_solution(),
            }
        }
        Addition::Added
    }

    /// The way that the running solution goes, which closes no negative cycle.
    pub fn phase(&self, lit: Lit) -> Option<bool> {
        self.meaning(lit).map(|edge| self.respects(&edge))
    }

    /// For a literal just defined: says whether the edges in force imply it, and if so is ready to explain it.
    pub fn implies(&mut self, lit: Lit) -> bool {
        self.implied_at[lit.var().index()] = self.positions.len() as u32;
        self.meaning(lit).is_some_and(|edge| self.follows(&edge))
    }

    /// Appends the path that implied `lit`. Shorter ones may have come since, but too late to be its reason.
    pub fn explain(&self, lit: Lit, because: &mut Vec<Lit>) {
        let Edge { from, to, .. } = self.meaning(lit).expect("an implied literal");
        self.distances.walk(from, to, self.implied_at[lit.var().index()], |edge| because.push(edge.lit));
    }

    /// Drops the edges of the literals from this position of the trail on.
    pub fn backtrack(&mut self, position: usize) {
        self.positions.truncate(self.positions.partition_point(|&it| (it as usize) < position));
        self.distances.retract_to(self.positions.len());
    }

    /// A value for each node that respects every edge. With a `goal` from one node to another, the second is as
    /// far above the first as a path between them allows.
    pub fn solution(&self, goal: Option<[Node; 2]>) -> Vec<Delta> {
        let mut values = self.least_solution();
        if let Some([from, to]) = goal
            && let Some(distance) = self.distances.between(from, to)
        {
            let top = values[from as usize] + distance;
            raise(&mut values, to, top, &self.distances);
        }
        values.iter().map(|value| self.scale.value(value - values[ZERO as usize])).collect()
    }

    /// Of the solutions with no negative value; in a schedule, the earliest times.
    fn least_solution(&self) -> Vec<Weight> {
        let nearest = |from| self.nodes().filter_map(|to| self.distances.between(from, to)).min();
        self.nodes().map(|node| -nearest(node).unwrap_or(0)).collect()
    }

    pub fn distance(&self, from: Node, to: Node) -> Option<Delta> {
        self.distances.between(from, to).map(|distance| self.scale.value(distance))
    }

    /// There must be one.
    pub fn shortest_path(&self, from: Node, to: Node) -> Vec<Lit> {
        let mut path = Vec::new();
        self.distances.walk(from, to, self.positions.len() as u32, |edge| path.push(edge.lit));
        path
    }

    pub fn nodes(&self) -> std::ops::Range<Node> {
        self.distances.nodes()
    }

    /// Those in force, oldest first.
    pub fn edges(&self) -> &[Edge] {
        self.distances.edges()
    }

    #[inline]
    pub fn meaning(&self, lit: Lit) -> Option<Edge> {
        *self.meanings.get(lit.index())?
    }

    pub fn weight(&self, edge: &Edge) -> Delta {
        self.scale.value(edge.weight)
    }

    #[inline]
    fn respects(&self, edge: &Edge) -> bool {
        self.values[edge.to as usize] - self.values[edge.from as usize] <= edge.weight
    }

    #[inline]
    fn follows(&self, edge: &Edge) -> bool {
        self.distances.between(edge.from, edge.to).is_some_and(|distance| distance <= edge.weight)
    }
}

/// Lifts one value of a solution to `top`, and the others as little as keeps it a solution.
fn raise(values: &mut [Weight], node: Node, top: Weight, distances: &Distances) {
    for (other, value) in distances.nodes().zip(values) {
        if let Some(distance) = distances.between(other, node) {
            *value = (top - distance).max(*value);
        }
    }
}

//! The length of a shortest path between every two nodes, kept up to date edge by edge.
//!
//! Every change is logged with the edge that made it. Backtracking undoes the log; reading it backwards
//! gives the shortest path as it was at any earlier time.

use super::{Edge, Node, Weight};

const NO_PATH: Weight = Weight::MAX;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Cell {
    distance: Weight,
    /// Its latest change in the log.
    change: u32,
    /// The owner's mark on this pair of nodes.
    tag: u32,
}

struct Change {
    from: Node,
    to: Node,
    edge: u32,
    old_distance: Weight,
    old_change: u32,
}

#[derive(Default)]
pub struct Distances {
    size: usize,
    /// Row by row, a row for each start.
    cells: Vec<Cell>,
    edges: Vec<Edge>,
    log: Vec<Change>,
    /// The nodes that the newest edge brings closer to its start, and their distances through it.
    closer: Vec<(Node, Weight)>,
}

impl Distances {
    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.size as Node
    }

    /// Those that shortened a path, oldest first.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub fn log_length(&self) -> usize {
        self.log.len()
    }

    #[inline]
    fn place(&self, from: Node, to: Node) -> usize {
        from as usize * self.size + to as usize
    }

    #[inline]
    pub fn between(&self, from: Node, to: Node) -> Option<Weight> {
        Some(self.cells[self.place(from, to)].distance).filter(|&distance| distance != NO_PATH)
    }

    pub fn grow_to(&mut self, size: usize) {
        if size > self.size {
            let mut cells = vec![Cell { distance: NO_PATH, change: NONE, tag: NONE }; size * size];
            for (node, row) in cells.chunks_mut(size).enumerate() {
                match node < self.size {
                    true => row[..self.size].copy_from_slice(&self.cells[node * self.size..][..self.size]),
                    false => row[node].distance = 0,
                }
            }
            (self.size, self.cells) = (size, cells);
        }
    }

    /// The tag of a pair, which becomes `unused` if it had none.
    pub fn tag(&mut self, from: Node, to: Node, unused: u32) -> u32 {
        let place = self.place(from, to);
        let tag = &mut self.cells[place].tag;
        *tag = unused.min(*tag);
        *tag
    }

    pub fn multiply(&mut self, factor: impl Fn(Weight) -> Weight) {
        let current = self.cells.iter_mut().map(|cell| &mut cell.distance);
        let earlier = self.log.iter_mut().map(|change| &mut change.old_distance);
        let weights = self.edges.iter_mut().map(|edge| &mut edge.weight);
        current.chain(earlier).chain(weights).filter(|it| **it != NO_PATH).for_each(|it| *it = factor(*it));
    }

    /// The edge must close no negative cycle. Tells of each tagged pair that comes closer, with its new and
    /// old distances, and returns the number of cells visited.
    #[inline]
    pub fn add(&mut self, edge: Edge, mut shortened: impl FnMut(u32, Weight, Weight)) -> usize {
        let (size, number) = (self.size, self.edges.len() as u32);
        self.edges.push(edge);
        self.closer.clear();
        let [from_start, from_end] = [edge.from, edge.to].map(|node| &self.cells[node as usize * size..][..size]);
        for (to, (direct, onward)) in from_start.iter().zip(from_end).enumerate() {
            if onward.distance != NO_PATH && edge.weight + onward.distance < direct.distance {
                self.closer.push((to as Node, edge.weight + onward.distance));
            }
        }
        let mut visited = 2 * size;
        for (from, row) in self.cells.chunks_exact_mut(size).enumerate() {
            let approach = row[edge.from as usize].distance;
            if approach == NO_PATH || approach + edge.weight >= row[edge.to as usize].distance {
                continue;
            }
            visited += self.closer.len();
            for &(to, rest) in &self.closer {
                let cell = &mut row[to as usize];
                if approach + rest < cell.distance {
                    let (old_distance, old_change) = (cell.distance, cell.change);
                    (cell.distance, cell.change) = (approach + rest, self.log.len() as u32);
                    self.log.push(Change { from: from as Node, to, edge: number, old_distance, old_change });
                    if cell.tag != NONE {
                        shortened(cell.tag, cell.distance, old_distance);
                    }
                }
            }
        }
        visited
    }

    /// Keeps the oldest `count` edges.
    pub fn retract_to(&mut self, count: usize) {
        while let Some(change) = self.log.pop_if(|change| change.edge as usize >= count) {
            let place = self.place(change.from, change.to);
            let cell = &mut self.cells[place];
            (cell.distance, cell.change) = (change.old_distance, change.old_change);
        }
        self.edges.truncate(count);
    }

    /// Visits in order the edges of a path that was shortest when there were only `count` edges.
    pub fn walk(&self, mut from: Node, mut to: Node, mut count: u32, mut visit: impl FnMut(&Edge)) {
        // A path is its newest edge between two older paths. These are the edges whose first part is in hand.
        let mut waiting = Vec::new();
        loop {
            while from != to {
                let mut change = &self.log[self.cells[self.place(from, to)].change as usize];
                while change.edge >= count {
                    change = &self.log[change.old_change as usize];
                }
                waiting.push((change.edge, to));
                (to, count) = (self.edges[change.edge as usize].from, change.edge);
            }
            let Some((number, end)) = waiting.pop() else { return };
            let edge = &self.edges[number as usize];
            visit(edge);
            (from, to, count) = (edge.to, end, number);
        }
    }
}

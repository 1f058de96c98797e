//! A hash table from a function and the roots of its arguments to a node, kept as a stack.
//!
//! A merge only adds entries. Those it outdates name a node that is no longer a root, so they match
//! nothing until the merge is undone, when they are right again.

use super::{Label, Node};

const NONE: u32 = u32::MAX;

struct Entry {
    hash: u32,
    label: Label,
    node: Node,
    first_root: u32,
    /// The entry before it in its bucket.
    older: u32,
}

pub struct Signatures {
    buckets: Vec<u32>,
    entries: Vec<Entry>,
    roots: Vec<Node>,
}

impl Default for Signatures {
    fn default() -> Self {
        Self { buckets: vec![NONE; 64], entries: Vec::new(), roots: Vec::new() }
    }
}

impl Signatures {
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// One label always takes the same number of arguments.
    #[inline]
    pub fn find_or_insert(
        &mut self,
        label: Label,
        roots: impl Iterator<Item = Node> + Clone,
        node: Node,
    ) -> Option<Node> {
        let stir = |hash: u32, word: u32| (hash.rotate_left(13) ^ word).wrapping_mul(0x9e37_79b1);
        let hash = roots.clone().fold(stir(0, label.0), |hash, root| stir(hash, root.0)).rotate_left(16);
        let bucket = self.bucket(hash);
        let mut position = self.buckets[bucket];
        while let Some(entry) = self.entries.get(position as usize) {
            if entry.hash == hash
                && entry.label == label
                && roots.clone().zip(&self.roots[entry.first_root as usize..]).all(|(root, known)| root == *known)
            {
                return Some(entry.node);
            }
            position = entry.older;
        }
        let older = std::mem::replace(&mut self.buckets[bucket], self.entries.len() as u32);
        self.entries.push(Entry { hash, label, node, first_root: self.roots.len() as u32, older });
        self.roots.extend(roots);
        if 2 * self.entries.len() > self.buckets.len() {
            self.grow();
        }
        None
    }

    pub fn truncate(&mut self, count: usize) {
        let mask = self.buckets.len() - 1;
        for entry in self.entries.drain(count..).rev() {
            self.buckets[entry.hash as usize & mask] = entry.older;
            self.roots.truncate(entry.first_root as usize);
        }
    }

    #[inline]
    fn bucket(&self, hash: u32) -> usize {
        hash as usize & (self.buckets.len() - 1)
    }

    #[cold]
    fn grow(&mut self) {
        self.buckets = vec![NONE; 2 * self.buckets.len()];
        for position in 0..self.entries.len() {
            let bucket = self.bucket(self.entries[position].hash);
            self.entries[position].older = std::mem::replace(&mut self.buckets[bucket], position as u32);
        }
    }
}

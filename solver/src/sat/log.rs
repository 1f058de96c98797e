//! For a proof: each clause that the search uses, and for one that it derives, the clauses it comes from.
//!
//! A literal of level 0 gets a unit clause, and later derivations take it for granted.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::Lit;
use crate::order::Arrange;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ground {
    /// By its number among the given clauses.
    Given(u32),
    /// The theory said so. Its literals are in order.
    Lemma,
    /// Once its literals are false, its antecedents are unit in turn, and the last is false.
    Derived,
}

#[derive(Clone, Copy)]
struct Entry {
    ground: Ground,
    literals_end: u32,
    antecedents_end: u32,
}

pub(super) const NONE: u32 = u32::MAX;

#[derive(Default)]
pub struct Log {
    entries: Vec<Entry>,
    literals: Vec<Lit>,
    antecedents: Vec<u32>,
    lemmas: HashTable<u32>,
    /// By literal: the entry that makes it true for good.
    facts: Vec<u32>,
    /// The entry that ended the search: the empty clause, or the negations of some assumptions.
    pub conclusion: Option<u32>,
}

impl Log {
    pub fn ground(&self, entry: u32) -> Ground {
        self.entries[entry as usize].ground
    }

    pub fn literals(&self, entry: u32) -> &[Lit] {
        &self.literals[span(&self.entries, entry, |it| it.literals_end)]
    }

    pub fn antecedents(&self, entry: u32) -> &[u32] {
        &self.antecedents[span(&self.entries, entry, |it| it.antecedents_end)]
    }

    /// The entries that `goal` rests on, and itself, oldest first.
    pub fn needed_for(&self, goal: u32) -> Vec<u32> {
        let (mut is_needed, mut needed) = (vec![false; goal as usize + 1], Vec::new());
        is_needed[goal as usize] = true;
        let mut is_cited = is_needed.clone();
        for entry in (0..=goal).rev() {
            if !is_needed[entry as usize] {
                continue;
            }
            needed.push(entry);
            // The latest to cite a clause can rely on the most facts.
            for &cited in self.antecedents(entry) {
                if !std::mem::replace(&mut is_cited[cited as usize], true) {
                    self.facts_against(cited, entry).chain([cited]).for_each(|it| is_needed[it as usize] = true);
                }
            }
        }
        needed.reverse();
        needed
    }

    /// The unit clauses older than `entry` that make literals of `cited` false.
    pub fn facts_against(&self, cited: u32, entry: u32) -> impl Iterator<Item = u32> {
        self.literals(cited).iter().map(|&lit| self.fact(!lit)).filter(move |&fact| fact < entry)
    }

    pub(super) fn bytes(&self) -> usize {
        4 * (self.literals.len() + self.antecedents.len()) + 24 * self.entries.len()
    }

    pub(super) fn fact(&self, lit: Lit) -> u32 {
        self.facts.get(lit.index()).copied().unwrap_or(NONE)
    }

    pub(super) fn add(&mut self, ground: Ground, literals: &[Lit], antecedents: &[u32]) -> u32 {
        self.literals.extend_from_slice(literals);
        self.antecedents.extend_from_slice(antecedents);
        let (literals_end, antecedents_end) = (self.literals.len() as u32, self.antecedents.len() as u32);
        self.entries.push(Entry { ground, literals_end, antecedents_end });
        self.entries.len() as u32 - 1
    }

    pub(super) fn add_fact(&mut self, lit: Lit, reason: u32) {
        let fact = if self.literals(reason) == [lit] { reason } else { self.add(Ground::Derived, &[lit], &[reason]) };
        self.facts.resize(self.facts.len().max(lit.index() + 1), NONE);
        self.facts[lit.index()] = fact;
    }

    /// A theory says the same many times.
    pub(super) fn add_lemma(&mut self, literals: &mut [Lit]) -> u32 {
        literals.arrange();
        let hash = FxBuildHasher.hash_one(&*literals);
        if let Some(&known) = self.lemmas.find(hash, |&entry| self.literals(entry) == literals) {
            return known;
        }
        let entry = self.add(Ground::Lemma, literals, &[]);
        let rehash = |&it: &u32| FxBuildHasher.hash_one(&self.literals[span(&self.entries, it, |it| it.literals_end)]);
        self.lemmas.insert_unique(hash, entry, rehash);
        entry
    }
}

fn span(entries: &[Entry], entry: u32, end: impl Fn(&Entry) -> u32) -> std::ops::Range<usize> {
    let start = entry.checked_sub(1).map_or(0, |before| end(&entries[before as usize]));
    start as usize..end(&entries[entry as usize]) as usize
}

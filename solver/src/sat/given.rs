//! The clauses as they were written, in order. The search works on copies, which it reorders and shortens.

use std::ops::Range;

use super::Lit;
use crate::trace::SourceId;

#[derive(Default)]
pub(super) struct GivenClauses {
    literals: Vec<Lit>,
    ends: Vec<u32>,
    sources: Vec<SourceId>,
    /// The search has yet to take in the unit clauses from this number on.
    next_unit: u32,
    /// Likewise for the other clauses.
    next_other: u32,
}

impl GivenClauses {
    pub fn push(&mut self, lits: &[Lit], source: SourceId) {
        self.literals.extend_from_slice(lits);
        self.ends.push(self.literals.len() as u32);
        self.sources.push(source);
    }

    pub fn numbers_from(&self, first: u32) -> Range<u32> {
        first..self.ends.len() as u32
    }

    pub fn literals(&self, number: u32) -> &[Lit] {
        let start = number.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.literals[start as usize..self.ends[number as usize] as usize]
    }

    pub fn source(&self, number: u32) -> SourceId {
        self.sources[number as usize]
    }

    /// The next clause for the search to take in. Units go first, since they need no other clause to apply.
    #[inline]
    pub fn next_waiting(&mut self) -> Option<u32> {
        let is_unit = |number| self.literals(number).len() == 1;
        let unit = self.numbers_from(self.next_unit).find(|&number| is_unit(number));
        let next = unit.or_else(|| self.numbers_from(self.next_other).find(|&number| !is_unit(number)));
        let after = |found: Option<u32>| found.map_or(self.ends.len() as u32, |number| number + 1);
        self.next_unit = after(unit);
        if unit.is_none() {
            self.next_other = after(next);
        }
        next
    }
}

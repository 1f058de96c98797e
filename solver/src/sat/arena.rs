//! All clauses, end to end in one array of 32-bit words: a header, then the literals.

use super::Lit;

/// Where a clause begins. Compaction moves clauses, so only watches and reasons may hold one for long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ClauseRef(pub(super) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Given,
    Learned,
    /// A theory's explanation or objection. It is never watched, and lasts while it is a reason.
    Lemma,
    /// Explains a conflict while learning is off. It lasts as a lemma does.
    Passing,
    /// Waits for compaction.
    Deleted,
}

const NUMBER: usize = 0;
const LAST_USE: usize = 1;
/// The glue, above three bits for the kind.
const GLUE_AND_KIND: usize = 2;
const LENGTH: usize = 3;
const HEADER: usize = 4;

/// A watch keeps the top bit of a reference for itself.
pub(super) const WORD_LIMIT: u32 = 1 << 31;

#[derive(Default)]
pub(super) struct Arena {
    /// Header words are typed as literals too, so that a clause is a plain slice.
    words: Vec<Lit>,
    lemma_words: usize,
}

impl Arena {
    /// Given and learned clauses are numbered apart, each from 0.
    pub fn add(&mut self, lits: &[Lit], kind: Kind, number: u32) -> ClauseRef {
        assert!(self.words.len() + HEADER + lits.len() < WORD_LIMIT as usize, "out of memory for clauses");
        let clause = ClauseRef(self.words.len() as u32);
        self.words.extend([number, 0, kind as u32, lits.len() as u32].map(Lit));
        self.words.extend_from_slice(lits);
        if matches!(kind, Kind::Lemma | Kind::Passing) {
            self.lemma_words += HEADER + lits.len();
        }
        clause
    }

    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    /// The room that lemmas have taken since the last compaction.
    pub fn lemma_words(&self) -> usize {
        self.lemma_words
    }

    #[inline]
    fn field(&self, clause: ClauseRef, field: usize) -> u32 {
        self.words[clause.0 as usize + field].0
    }

    #[inline]
    fn set_field(&mut self, clause: ClauseRef, field: usize, value: u32) {
        self.words[clause.0 as usize + field].0 = value;
    }

    #[inline]
    pub fn literals(&self, clause: ClauseRef) -> &[Lit] {
        &self.words[clause.0 as usize + HEADER..][..self.field(clause, LENGTH) as usize]
    }

    #[inline]
    pub fn literals_mut(&mut self, clause: ClauseRef) -> &mut [Lit] {
        let length = self.field(clause, LENGTH) as usize;
        &mut self.words[clause.0 as usize + HEADER..][..length]
    }

    pub fn number(&self, clause: ClauseRef) -> u32 {
        self.field(clause, NUMBER)
    }

    #[inline]
    pub fn kind(&self, clause: ClauseRef) -> Kind {
        match self.field(clause, GLUE_AND_KIND) & 7 {
            0 => Kind::Given,
            1 => Kind::Learned,
            2 => Kind::Lemma,
            3 => Kind::Passing,
            _ => Kind::Deleted,
        }
    }

    pub fn delete(&mut self, clause: ClauseRef) {
        self.set_field(clause, GLUE_AND_KIND, Kind::Deleted as u32);
    }

    /// The fewest decision levels that a learned clause has been seen to span.
    #[inline]
    pub fn glue(&self, clause: ClauseRef) -> u32 {
        self.field(clause, GLUE_AND_KIND) >> 3
    }

    pub fn set_glue(&mut self, clause: ClauseRef, glue: u32) {
        self.set_field(clause, GLUE_AND_KIND, glue << 3 | self.kind(clause) as u32);
    }

    /// The last conflict that a learned clause took part in.
    pub fn last_use(&self, clause: ClauseRef) -> u32 {
        self.field(clause, LAST_USE)
    }

    #[inline]
    pub fn set_last_use(&mut self, clause: ClauseRef, conflict: u32) {
        self.set_field(clause, LAST_USE, conflict);
    }

    fn after(&self, clause: ClauseRef) -> ClauseRef {
        ClauseRef(clause.0 + HEADER as u32 + self.field(clause, LENGTH))
    }

    fn holds(&self, clause: ClauseRef) -> bool {
        (clause.0 as usize) < self.words.len()
    }

    /// Oldest first.
    pub fn clauses(&self) -> impl Iterator<Item = ClauseRef> {
        let existing = |clause| self.holds(clause).then_some(clause);
        std::iter::successors(existing(ClauseRef(0)), move |&clause| existing(self.after(clause)))
    }

    /// Closes the gaps. `keep` sees each clause and the place that it would move to, and says how many of its
    /// literals stay, if the clause does.
    pub fn compact(&mut self, mut keep: impl FnMut(&mut Self, ClauseRef, ClauseRef) -> Option<usize>) {
        let (mut from, mut to) = (ClauseRef(0), ClauseRef(0));
        while self.holds(from) {
            let next = self.after(from);
            if let Some(length) = keep(self, from, to) {
                let start = from.0 as usize;
                self.words.copy_within(start..start + HEADER + length, to.0 as usize);
                self.set_field(to, LENGTH, length as u32);
                to = self.after(to);
            }
            from = next;
        }
        self.words.truncate(to.0 as usize);
        self.lemma_words = 0;
    }
}

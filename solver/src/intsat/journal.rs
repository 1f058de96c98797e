//! While a proof is being written: how each lemma, each clash and each bound of level 0 came about, in machine words.
//!
//! Bounds of level 0 are never named as grounds, since the checker holds them all. For that reason a constraint
//! keeps its fact when it loses its fixed variables.

use super::analyse::Lesson;
use super::derive::{self, Cut};
use super::inequality::{Bound, Inequality};
use super::stack::{Reason, Stack};
use crate::number::Rational;

/// The position of a fact in the journal. Each rests on earlier ones only.
pub type FactId = usize;

pub enum Fact {
    /// A multiple of one end of a row.
    Row { position: usize, factor: Rational },
    /// Multiples of two facts. Only the first may be a sum itself.
    Sum([(FactId, i64); 2]),
    /// Another fact, with bounds of level 0, divided and rounded.
    Quotient { of: FactId, divisor: i64, inequality: Inequality },
    /// The supposed bounds lead, each by its ground, to those of the chain, and then the conflict is false.
    Clash { supposed: Vec<Bound>, chain: Vec<(Bound, FactId)>, conflict: FactId },
    /// A clash as a linear constraint.
    Clause { clash: FactId, inequality: Inequality },
    /// A bound of level 0, and its ground.
    Root(Bound, FactId),
}

impl Fact {
    pub fn bytes(&self) -> usize {
        size_of::<Self>()
            + match self {
                Self::Quotient { inequality, .. } | Self::Clause { inequality, .. } => size_of_val(&inequality.sum[..]),
                Self::Clash { supposed, chain, .. } => size_of_val(&supposed[..]) + size_of_val(&chain[..]),
                _ => 0,
            }
    }
}

#[derive(Default)]
pub struct Journal {
    pub facts: Vec<Fact>,
    /// By constraint of the store.
    stored: Vec<FactId>,
    /// By position on the stack, where the reason is a clash.
    clashes: Vec<FactId>,
    /// So many bounds of level 0 are accounted for.
    roots: usize,
    /// Of the analysis in hand: its first fact, the false constraint, the last cut, and the bounds traced back.
    start: FactId,
    conflict: FactId,
    cut: FactId,
    traced: Vec<(Bound, FactId)>,
    /// Of the last lesson.
    lemma: FactId,
    clash: FactId,
    bytes: usize,
    most_bytes: usize,
}

impl Journal {
    pub fn new(most_bytes: usize) -> Self {
        Self { most_bytes, ..Self::default() }
    }

    pub fn is_full(&self) -> bool {
        self.bytes > self.most_bytes
    }

    fn add(&mut self, fact: Fact) -> FactId {
        self.bytes += fact.bytes();
        self.facts.push(fact);
        self.facts.len() - 1
    }

    fn quotient(&mut self, of: FactId, divisor: i64, inequality: &Inequality) -> FactId {
        self.add(Fact::Quotient { of, divisor, inequality: inequality.clone() })
    }

    /// The store's next constraint is this multiple of a row, rounded.
    pub fn read_row(&mut self, position: usize, factor: Rational, inequality: &Inequality) {
        let is_as_given = factor.abs().is_one();
        let row = self.add(Fact::Row { position, factor });
        let fact = if is_as_given { row } else { self.quotient(row, 1, inequality) };
        self.stored.push(fact);
    }

    pub fn store_lemma(&mut self) {
        self.stored.push(self.lemma);
    }

    /// The store keeps, in their order, the constraints that have a new number.
    pub fn rewrite_store(&mut self, ids: &[Option<usize>], stack: &Stack) {
        self.note_roots(stack);
        self.stored = self.stored.iter().zip(ids).filter_map(|(&fact, id)| id.and(Some(fact))).collect();
    }

    fn ground(&self, position: usize, stack: &Stack) -> Option<(Bound, FactId)> {
        let entry = &stack.entries[position];
        match entry.reason {
            Reason::Constraint(id) => Some((entry.bound, self.stored[id])),
            Reason::Clash { .. } => Some((entry.bound, self.clashes[position])),
            _ => None,
        }
    }

    fn note_roots(&mut self, stack: &Stack) {
        for position in std::mem::replace(&mut self.roots, stack.end_of(0))..stack.end_of(0) {
            if let Some((bound, ground)) = self.ground(position, stack) {
                self.add(Fact::Root(bound, ground));
            }
        }
    }

    pub fn begin_analysis(&mut self, conflict: usize, stack: &Stack) {
        self.note_roots(stack);
        self.traced.clear();
        (self.start, self.conflict, self.cut) = (self.facts.len(), self.stored[conflict], self.stored[conflict]);
    }

    pub fn trace(&mut self, position: usize, stack: &Stack) {
        self.traced.extend(self.ground(position, stack));
    }

    pub fn cut(&mut self, reason: usize, cut: &Cut) {
        let reason = self.stored[reason];
        let reason = cut.rounded_reason.as_ref().map_or(reason, |it| self.quotient(reason, cut.reason_divisor, it));
        let sum = self.add(Fact::Sum([(self.cut, cut.multipliers[0]), (reason, cut.multipliers[1])]));
        self.cut = cut.division.as_ref().map_or(sum, |(divisor, quotient)| self.quotient(sum, *divisor, quotient));
    }

    /// The last cut, which is this inequality, as a fact that can be a ground.
    fn state_cut(&mut self, inequality: &Inequality) -> FactId {
        if matches!(self.facts[self.cut], Fact::Sum(_)) { self.quotient(self.cut, 1, inequality) } else { self.cut }
    }

    fn drop_cuts(&mut self) {
        self.bytes -= self.facts.drain(self.start..).map(|fact| fact.bytes()).sum::<usize>();
    }

    /// The last cut is false at level 0, so it takes the place of the conflict.
    pub fn fail_by_cut(&mut self, inequality: &Inequality) {
        self.conflict = self.state_cut(inequality);
        self.traced.clear();
    }

    fn add_clash(&mut self, supposed: Vec<Bound>) -> FactId {
        let chain = self.traced.iter().rev().copied().collect();
        self.add(Fact::Clash { supposed, chain, conflict: self.conflict })
    }

    pub fn end_analysis(&mut self, lesson: &Lesson, stack: &Stack) {
        match lesson {
            Lesson::Cut { lemma, .. } => self.lemma = self.state_cut(lemma),
            Lesson::Clash { last, with, lemma } => {
                let bounds: Vec<_> = [last].into_iter().chain(with).map(|&at| stack.entries[at].bound).collect();
                let clause = derive::clause(&bounds, stack).filter(|clause| Some(clause) == lemma.as_ref());
                match lemma.as_ref().filter(|_| clause.is_none()) {
                    Some(cut) => self.lemma = self.state_cut(cut),
                    None => self.drop_cuts(),
                }
                self.clash = self.add_clash(bounds);
                if let Some(inequality) = clause {
                    self.lemma = self.add(Fact::Clause { clash: self.clash, inequality });
                }
            }
            Lesson::BoxFails => self.drop_cuts(),
            Lesson::Refuted => self.clash = self.add_clash(Vec::new()),
        }
    }

    /// The last clash is the reason for the bound on top of the stack.
    pub fn jump_with_clash(&mut self, stack: &Stack) {
        self.clashes.resize(stack.entries.len() - 1, 0);
        self.clashes.push(self.clash);
    }
}

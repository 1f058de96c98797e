//! Keeping the clauses few: forget learned ones that are not of use, and drop what level 0 has settled.
//!
//! Learned clauses fall into three tiers by glue. The core stays for good, the middle tier stays while it
//! is used now and then, and the rest compete by how short they are and how lately they were used.

use std::cmp::Reverse;

use super::arena::{Arena, ClauseRef, Kind};
use super::trail::Reason;
use super::{Cdcl, Theory, Trail, Var};
use crate::options::Options;
use crate::order::Arrange;
use crate::trace::{StepKind, Tracer};

pub(super) const CORE_GLUE: u32 = 2;
const MIDDLE_GLUE: u32 = 4;
/// For how many conflicts a clause of the middle tier may lie unused.
const MIDDLE_PATIENCE: u32 = 10_000;
/// One more literal counts against a clause as much as lying unused for this many conflicts.
const LITERAL_COST: u64 = 200;
/// Conflicts before the first round; later rounds wait longer, by the square root of their number.
const FIRST_INTERVAL: u64 = 1000;
const INTERVAL_GROWTH: u64 = 100;
/// Lemmas may take this many words before they are worth a compaction.
const LEMMA_ALLOWANCE: usize = 1 << 16;

pub(super) struct Schedule {
    enabled: bool,
    rounds: u64,
    /// Since the last round.
    conflicts: u64,
    /// Watches visited since the last compaction.
    work: u64,
    /// The literals of level 0 at the last compaction.
    facts: usize,
}

impl Schedule {
    pub fn new(options: &Options) -> Self {
        Self { enabled: options.forgetting, rounds: 0, conflicts: 0, work: 0, facts: 0 }
    }

    pub fn count_conflict(&mut self) {
        self.conflicts += 1;
    }

    pub fn count_work(&mut self, watches: usize) {
        self.work += watches as u64;
    }

    fn is_due(&self) -> bool {
        self.enabled
            && self.conflicts >= FIRST_INTERVAL
            && self.conflicts >= FIRST_INTERVAL + INTERVAL_GROWTH * self.rounds.isqrt()
    }
}

impl Cdcl {
    /// Propagation must have ended without a conflict.
    #[inline]
    pub(super) fn tidy_clauses(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) {
        if self.forgetting.is_due() {
            self.forget(theory, tracer);
        } else if self.should_compact() {
            self.compact(tracer);
        }
    }

    /// A compaction reads every clause, so it waits until the search has done more than that.
    fn should_compact(&self) -> bool {
        let words = self.arena.word_count();
        let new_facts = self.trail.end_of(0) > self.forgetting.facts;
        (new_facts && self.forgetting.work > 4 * words as u64) || self.arena.lemma_words() > LEMMA_ALLOWANCE + words / 2
    }

    pub(super) fn forget(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) {
        let arena = &self.arena;
        let idle = |clause| self.analysis.learned_count.wrapping_sub(arena.last_use(clause));
        let is_safe = |clause| match arena.glue(clause) {
            ..=CORE_GLUE => true,
            glue => glue <= MIDDLE_GLUE && idle(clause) < MIDDLE_PATIENCE,
        };
        let mut candidates: Vec<_> = arena.clauses().filter(|&clause| arena.kind(clause) == Kind::Learned).collect();
        let learned = candidates.len();
        candidates.retain(|&clause| !is_safe(clause) && implied_by(clause, arena, &self.trail).is_none());
        let cost = |clause| u64::from(idle(clause)) + LITERAL_COST * arena.literals(clause).len() as u64;
        candidates.arrange_by_costly_key(|&clause| Reverse(cost(clause)));
        let forgotten = candidates.len() / 2;
        candidates[..forgotten].iter().for_each(|&clause| self.arena.delete(clause));
        self.compact(tracer);

        self.forgetting.rounds += 1;
        self.forgetting.conflicts = 0;
        tracer.statistics.forgotten_clauses += forgotten as u64;
        if forgotten > 0 {
            self.step(StepKind::Forget, theory, tracer, |narrator| narrator.forget(forgotten, learned));
        }
    }

    fn compact(&mut self, tracer: &mut Tracer) {
        tracer.work(self.arena.word_count());
        let facts = self.trail.end_of(0);
        let new_facts = facts > self.forgetting.facts;
        let trail = &mut self.trail;
        self.arena.compact(|arena, clause, moved| {
            if let Some(var) = implied_by(clause, arena, trail) {
                trail.set_reason(var, Reason::Clause(moved));
                return Some(arena.literals(clause).len());
            }
            match arena.kind(clause) {
                Kind::Lemma | Kind::Passing | Kind::Deleted => None,
                Kind::Given | Kind::Learned if new_facts => simplify(clause, arena, trail),
                Kind::Given | Kind::Learned => Some(arena.literals(clause).len()),
            }
        });
        self.watches.rebuild(&self.arena);
        self.forgetting.facts = facts;
        self.forgetting.work = 0;
    }
}

/// The variable on the trail that has this clause as its reason.
fn implied_by(clause: ClauseRef, arena: &Arena, trail: &Trail) -> Option<Var> {
    let mut watched = arena.literals(clause).iter().take(2);
    watched.find(|&&lit| trail.is_true(lit) && trail.reason(lit.var()) == Reason::Clause(clause)).map(|lit| lit.var())
}

/// Moves to the front the literals that level 0 leaves open, and counts them, unless it makes the clause true.
fn simplify(clause: ClauseRef, arena: &mut Arena, trail: &Trail) -> Option<usize> {
    let lits = arena.literals_mut(clause);
    if lits.iter().any(|&lit| trail.is_fact(lit)) {
        return None;
    }
    debug_assert!(!trail.is_fact(!lits[0]) && !trail.is_fact(!lits[1]), "propagation has moved the watches");
    let mut kept = 2;
    for position in 2..lits.len() {
        if !trail.is_fact(!lits[position]) {
            lits[kept] = lits[position];
            kept += 1;
        }
    }
    Some(kept)
}

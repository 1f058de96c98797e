//! Conflict analysis: resolve the false clause with the reasons of its literals, latest first, until only one
//! literal of the conflict's level is left. That literal is the first unique implication point (UIP).

use super::arena::{ClauseRef, Kind};
use super::forget::CORE_GLUE;
use super::{Cdcl, Lit, Theory, Trail, Var};
use crate::options::Options;
use crate::trace::{StepKind, Tracer};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    None,
    /// In the clause, or resolved out of it.
    Seen,
    /// Follows from the literals of the clause.
    Implied,
    NotImplied,
}

#[derive(Default)]
pub(super) struct Analysis {
    /// The clause being learned: until the UIP joins at the front, only its literals of lower levels.
    pub clause: Vec<Lit>,
    /// Counts the clauses learned; it is the clock by which they age.
    pub learned_count: u32,
    pub levels: LevelSet,
    /// Minimisation's way back through the reasons: a literal, its reason, and how much of that has been read.
    pub path: Vec<(Lit, ClauseRef, usize)>,
    marks: Vec<Mark>,
    marked: Vec<Var>,
    minimising: bool,
}

impl Analysis {
    pub fn new(options: &Options) -> Self {
        Self { minimising: options.clause_minimisation, ..Self::default() }
    }

    pub fn add_var(&mut self) {
        self.marks.push(Mark::None);
    }

    #[inline]
    pub fn mark_of(&self, lit: Lit) -> Mark {
        self.marks[lit.var().index()]
    }

    #[inline]
    pub fn mark(&mut self, lit: Lit, mark: Mark) {
        self.marks[lit.var().index()] = mark;
        self.marked.push(lit.var());
    }

    pub fn clear_marks(&mut self) {
        for var in self.marked.drain(..) {
            self.marks[var.index()] = Mark::None;
        }
    }
}

/// The decision levels of one clause.
#[derive(Default)]
pub(super) struct LevelSet {
    stamps: Vec<u64>,
    now: u64,
}

impl LevelSet {
    /// Becomes the set of the levels of these literals, and returns its size: their glue.
    pub fn fill(&mut self, lits: &[Lit], trail: &Trail) -> u32 {
        self.now += 1;
        if self.stamps.len() <= trail.level() as usize {
            self.stamps.resize(trail.level() as usize + 1, 0);
        }
        let mut size = 0;
        for lit in lits {
            let stamp = &mut self.stamps[trail.level_of(lit.var()) as usize];
            size += u32::from(*stamp != self.now);
            *stamp = self.now;
        }
        size
    }

    #[inline]
    pub fn contains(&self, level: u32) -> bool {
        self.stamps[level as usize] == self.now
    }
}

impl Cdcl {
    /// Leaves the first-UIP clause in `analysis`. `level` is the highest in the conflict, and is not 0.
    pub(super) fn explain_conflict(
        &mut self,
        conflict: ClauseRef,
        level: u32,
        theory: &mut impl Theory,
        tracer: &mut Tracer,
    ) {
        self.analysis.clause.clear();
        let mut unresolved = self.resolve_with(conflict, level);
        let mut position = self.trail.end_of(level);
        let mut untouched = Some(conflict);
        loop {
            position -= 1;
            let lit = self.trail.literals()[position];
            if self.analysis.mark_of(lit) == Mark::None {
                continue;
            }
            if unresolved == 1 {
                self.analysis.clause.insert(0, !lit);
                return tracer.work(self.analysis.marked.len());
            }
            let reason = self.reason_for(lit, theory).expect("only the first literal of a level has no reason");
            unresolved = unresolved - 1 + self.resolve_with(reason, level);
            self.history.note_resolution(lit, reason);
            self.step(StepKind::Explain, theory, tracer, |narrator| narrator.explain(position, reason, untouched));
            untouched = None;
        }
    }

    /// Takes in the literals not seen before, and counts those of `level`. Those of level 0 are false for good.
    fn resolve_with(&mut self, clause: ClauseRef, level: u32) -> usize {
        self.note_use(clause);
        let mut of_level = 0;
        for &lit in self.arena.literals(clause) {
            if self.analysis.mark_of(lit) != Mark::None || self.trail.level_of(lit.var()) == 0 {
                continue;
            }
            self.analysis.mark(lit, Mark::Seen);
            self.decider.bump(lit.var());
            if self.trail.level_of(lit.var()) == level {
                of_level += 1;
            } else {
                self.analysis.clause.push(lit);
            }
        }
        of_level
    }

    fn note_use(&mut self, clause: ClauseRef) {
        if self.arena.kind(clause) == Kind::Learned && self.arena.glue(clause) > CORE_GLUE {
            let glue = self.analysis.levels.fill(self.arena.literals(clause), &self.trail);
            self.arena.set_glue(clause, glue.min(self.arena.glue(clause)));
            self.arena.set_last_use(clause, self.analysis.learned_count);
        }
    }

    /// Keeps the clause that analysis found. Returns it, and the lowest level at which it is unit.
    pub(super) fn learn(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) -> (ClauseRef, u32) {
        let full_length = self.analysis.clause.len();
        if self.analysis.minimising {
            self.minimise(theory);
        }
        self.analysis.clear_marks();

        // The second watch must be the first literal that a later backjump frees.
        let lits = &mut self.analysis.clause;
        let level = self.trail.highest_level(&lits[1..]);
        if let Some(second) = lits.iter().position(|lit| self.trail.level_of(lit.var()) == level) {
            lits.swap(1, second);
        }
        let dropped = full_length - lits.len();
        let glue = self.analysis.levels.fill(lits, &self.trail);
        let kind = if self.ideas.learning { Kind::Learned } else { Kind::Passing };
        let clause = self.arena.add(lits, kind, self.analysis.learned_count);
        if self.ideas.learning {
            self.watches.attach(clause, lits);
        }
        self.arena.set_glue(clause, glue);
        self.arena.set_last_use(clause, self.analysis.learned_count);

        self.analysis.learned_count = self.analysis.learned_count.wrapping_add(1);
        self.decider.count_conflict();
        self.restarts.count_conflict(glue);
        self.forgetting.count_conflict();
        self.history.note_learned(clause, !self.analysis.clause[0], level);
        self.step(StepKind::Learn, theory, tracer, |narrator| narrator.learn(clause, dropped));
        (clause, level)
    }
}

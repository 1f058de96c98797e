//! Unit propagation by two watched literals, and theory propagation.
//!
//! A clause is watched by its first two literals, and is visited only when one of them becomes false. Once
//! propagation ends, a false watch means that the clause has a true literal of no higher level.

use std::mem;

use super::arena::{Arena, ClauseRef, Kind, WORD_LIMIT};
use super::narrate::Narrator;
use super::trail::Reason;
use super::{Cdcl, Clash, Lit, Theory, Trail};
use crate::trace::{StepKind, Tracer};

#[derive(Clone, Copy)]
struct Watch {
    /// Another literal of the clause. While it is true, the clause need not be read.
    blocker: Lit,
    /// The clause, plus `BINARY` if the blocker is all the rest of it.
    tagged_clause: u32,
}

const BINARY: u32 = WORD_LIMIT;

#[derive(Default)]
pub(super) struct Watches {
    /// For each literal, the clauses that it watches.
    lists: Vec<Vec<Watch>>,
    /// How many literals of the trail have had their consequences drawn.
    propagated: usize,
}

impl Watches {
    pub fn add_var(&mut self) {
        self.lists.extend([Vec::new(), Vec::new()]);
    }

    /// A clause of fewer than two literals needs no watch.
    #[inline]
    pub fn attach(&mut self, clause: ClauseRef, lits: &[Lit]) {
        if let [first, second, ref rest @ ..] = *lits {
            let tagged_clause = if rest.is_empty() { clause.0 | BINARY } else { clause.0 };
            self.lists[first.index()].push(Watch { blocker: second, tagged_clause });
            self.lists[second.index()].push(Watch { blocker: first, tagged_clause });
        }
    }

    /// Watches the clauses afresh, binary ones first: they give the shortest reasons.
    pub fn rebuild(&mut self, arena: &Arena) {
        for list in &mut self.lists {
            list.shrink_to(4 * list.len() + 16);
            list.clear();
        }
        for binary in [true, false] {
            for clause in arena.clauses() {
                let lits = arena.literals(clause);
                if (lits.len() == 2) == binary && matches!(arena.kind(clause), Kind::Given | Kind::Learned) {
                    self.attach(clause, lits);
                }
            }
        }
    }

    pub fn backtrack(&mut self, trail: &Trail) {
        self.propagated = self.propagated.min(trail.literals().len());
    }

    /// Returns the number of watches visited, and a false clause if it met one.
    #[inline(never)]
    fn propagate(&mut self, trail: &mut Trail, arena: &mut Arena) -> (usize, Option<ClauseRef>) {
        let (mut visited, mut conflict) = (0, None);
        while conflict.is_none()
            && let Some(&lit) = trail.literals().get(self.propagated)
        {
            self.propagated += 1;
            let mut list = mem::take(&mut self.lists[(!lit).index()]);
            visited += 1 + list.len();
            conflict = self.visit(!lit, &mut list, trail, arena);
            self.lists[(!lit).index()] = list;
        }
        (visited, conflict)
    }

    /// Each clause on the list of `falsified` proves true, finds another watch, propagates, or is the conflict.
    #[inline(always)]
    fn visit(
        &mut self,
        falsified: Lit,
        list: &mut Vec<Watch>,
        trail: &mut Trail,
        arena: &mut Arena,
    ) -> Option<ClauseRef> {
        let watches = list.as_mut_slice();
        let (mut read, mut kept) = (0, 0);
        let mut conflict = None;
        while let Some(&watch) = watches.get(read) {
            read += 1;
            watches[kept] = watch;
            kept += 1;
            if trail.is_true(watch.blocker) {
                continue;
            }
            let clause = ClauseRef(watch.tagged_clause & !BINARY);
            let mut other = watch.blocker;
            if watch.tagged_clause & BINARY == 0 {
                let [first, second, rest @ ..] = arena.literals_mut(clause) else { unreachable!() };
                other = Lit(first.0 ^ second.0 ^ falsified.0);
                watches[kept - 1].blocker = other;
                if trail.is_true(other) {
                    continue;
                }
                if let Some(spare) = rest.iter_mut().find(|lit| !trail.is_false(**lit)) {
                    (*first, *second, *spare) = (other, *spare, falsified);
                    self.lists[second.index()].push(Watch { blocker: other, ..watch });
                    kept -= 1;
                    continue;
                }
            }
            if trail.is_false(other) {
                conflict = Some(clause);
                break;
            }
            trail.assign(other, Reason::Clause(clause));
        }
        if conflict.is_some() {
            list.drain(kept..read);
        } else {
            list.truncate(kept);
        }
        conflict
    }
}

impl Cdcl {
    pub(super) fn propagate_units(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) -> Result<(), ClauseRef> {
        let start = self.trail.literals().len();
        let (visited, conflict) = self.watches.propagate(&mut self.trail, &mut self.arena);
        tracer.statistics.propagations += (self.trail.literals().len() - start) as u64;
        self.forgetting.count_work(visited);
        tracer.work(visited);
        self.report_propagations(start, theory, tracer);
        conflict.map_or(Ok(()), |clause| Err(self.report_conflict(clause, theory, tracer)))
    }

    /// Says whether the trail grew.
    pub(super) fn propagate_theory(
        &mut self,
        theory: &mut impl Theory,
        tracer: &mut Tracer,
    ) -> Result<bool, ClauseRef> {
        self.from_theory.clear();
        let outcome = match self.ideas.early_pruning {
            true => theory.propagate(&self.trail, &mut self.from_theory, tracer),
            false => self.check_complete_trail(theory, tracer),
        };
        if let Err(clash) = outcome {
            return Err(self.lemma_against(clash, theory, tracer));
        }
        self.complete_frames(theory, tracer);
        if tracer.stopped() {
            return Ok(false);
        }
        let start = self.trail.literals().len();
        for &lit in &self.from_theory {
            self.trail.assign(lit, Reason::Theory);
        }
        tracer.statistics.theory_propagations += self.from_theory.len() as u64;
        self.report_propagations(start, theory, tracer);
        Ok(!self.from_theory.is_empty())
    }

    fn lemma_against(&mut self, clash: Clash, theory: &mut impl Theory, tracer: &mut Tracer) -> ClauseRef {
        debug_assert!(clash.iter().all(|&lit| self.trail.is_true(lit)));
        tracer.statistics.theory_conflicts += 1;
        let needed = clash.len();
        let mut lits = if self.ideas.small_explanations { clash } else { self.whole_trail_clash(theory) };
        lits.iter_mut().for_each(|lit| *lit = !*lit);
        let lemma = self.arena.add(&lits, Kind::Lemma, 0);
        self.note_conflict(lemma, tracer);
        self.note_step(StepKind::TheoryConflict, tracer);
        if tracer.unfinished().last().is_some_and(|frame| frame.kind == StepKind::TheoryConflict) {
            let words = Narrator { cdcl: self, legend: &tracer.legend }.lemma(&lits, lits.len() > needed);
            tracer.unfinished().last_mut().into_iter().for_each(|frame| frame.narration.0.extend(words.0.clone()));
        }
        self.complete_frames(theory, tracer);
        lemma
    }

    /// The clause that made `lit` true, unless it was decided or assumed. The theory is asked at most once.
    #[inline]
    pub(super) fn reason_for(&mut self, lit: Lit, theory: &mut impl Theory) -> Option<ClauseRef> {
        match self.trail.reason(lit.var()) {
            Reason::Clause(clause) => Some(clause),
            Reason::Theory => Some(self.ask_theory_why(lit, theory)),
            Reason::Decision | Reason::Assumption => None,
        }
    }

    fn ask_theory_why(&mut self, lit: Lit, theory: &mut impl Theory) -> ClauseRef {
        let lits = &mut self.from_theory;
        lits.clear();
        theory.explain(lit, lits);
        debug_assert!(lits.iter().all(|&cause| cause != lit && self.trail.is_true(cause)));
        lits.iter_mut().for_each(|cause| *cause = !*cause);
        lits.insert(0, lit);
        let lemma = self.arena.add(lits, Kind::Lemma, 0);
        self.trail.set_reason(lit.var(), Reason::Clause(lemma));
        lemma
    }
}

//! Conflict analysis, along two lines at once.
//!
//! A set of bounds that cannot all hold is traced back through their reasons until only one is from the last level,
//! as in CDCL. Beside it, the false constraint is cut with each reason. The set gives the backjump, and the cut the
//! lemma. With early backjumps, a cut that tells an earlier level something new ends the analysis at once.

use std::collections::BinaryHeap;

use super::derive;
use super::inequality::{Inequality, Monomial};
use super::journal::Journal;
use super::search::Search;
use super::stack::{Reason, Stack};
use super::store::Source;
use crate::trace::Tracer;

pub enum Lesson {
    /// The lemma propagates at this level, or is false there.
    Cut {
        lemma: Inequality,
        level: usize,
    },
    /// The bound at `last` clashes with those at the other positions, which are from earlier levels, latest first.
    Clash {
        last: usize,
        with: Vec<usize>,
        lemma: Option<Inequality>,
    },
    /// The conflict rests on the box, and on no decision.
    BoxFails,
    Refuted,
}

/// Positions of bounds above level 0 that cannot all hold. Of two on one side of a variable, the stronger stands for both.
pub struct Suspects {
    /// Also holds positions that have been superseded.
    heap: BinaryHeap<usize>,
    /// By signed variable.
    strongest: Vec<Option<usize>>,
}

impl Suspects {
    pub fn new(variables: usize) -> Self {
        Self { heap: BinaryHeap::new(), strongest: vec![None; 2 * variables] }
    }

    fn add(&mut self, position: usize, stack: &Stack) {
        let entry = &stack.entries[position];
        if entry.level > 0 && self.strongest[entry.bound.of.index()] < Some(position) {
            self.strongest[entry.bound.of.index()] = Some(position);
            self.heap.push(position);
        }
    }

    /// Adds the bounds that kept these terms from being smaller, before position `end`.
    fn add_grounds<'m>(&mut self, terms: impl Iterator<Item = &'m Monomial>, end: usize, stack: &Stack) {
        terms.filter_map(|it| stack.position_before(it.of, end)).for_each(|position| self.add(position, stack));
    }

    fn holds(&self, position: usize, stack: &Stack) -> bool {
        self.strongest[stack.entries[position].bound.of.index()] == Some(position)
    }

    fn latest(&mut self, stack: &Stack) -> Option<usize> {
        while !self.holds(*self.heap.peek()?, stack) {
            self.heap.pop();
        }
        self.heap.peek().copied()
    }

    fn pop(&mut self, stack: &Stack) -> Option<usize> {
        let position = self.latest(stack)?;
        self.strongest[stack.entries[position].bound.of.index()] = None;
        self.heap.pop()
    }

    fn drain(&mut self, stack: &Stack) -> Vec<usize> {
        std::iter::from_fn(|| self.pop(stack)).collect()
    }

    pub fn positions(&self, stack: &Stack) -> Vec<usize> {
        let mut positions = self.heap.clone().into_sorted_vec();
        positions.retain(|&position| self.holds(position, stack));
        positions.dedup();
        positions
    }
}

impl Search<'_> {
    pub fn analyse(&mut self, conflict: usize, tracer: &mut Tracer) -> Lesson {
        let inequality = self.store.inequality(conflict);
        self.store.headers[conflict].activity += 1;
        self.suspects.add_grounds(inequality.sum.iter(), usize::MAX, &self.stack);
        self.tell_conflict(conflict, tracer);
        self.journal.iter_mut().for_each(|journal| journal.begin_analysis(conflict, &self.stack));
        let lesson = self.trace_back(inequality, tracer);
        self.journal.iter_mut().for_each(|journal| journal.end_analysis(&lesson, &self.stack));
        self.suspects.drain(&self.stack);
        self.decider.decay();
        lesson
    }

    fn trace_back(&mut self, mut constraint: Inequality, tracer: &mut Tracer) -> Lesson {
        let jumps_early = self.options.early_backjumps && self.options.learning && self.options.backjumping;
        let mut cuts = 0;
        while let Some(last) = self.suspects.pop(&self.stack) {
            let (level, of) = (self.stack.entries[last].level, self.stack.entries[last].bound.of);
            self.decider.bump(of);
            let below = self.suspects.latest(&self.stack).map_or(0, |next| self.stack.entries[next].level);
            if level > self.floor && below < level {
                return self.clash(last, (cuts > 0).then_some(constraint));
            }
            // The box lies at the bottom of its level, so only its sides are left.
            if self.stack.entries[last].reason == Reason::Assumed {
                return Lesson::BoxFails;
            }
            let reason = self.replace_by_reason(last);
            self.journal.iter_mut().for_each(|journal| journal.trace(last, &self.stack));
            tracer.work(1 + constraint.sum.len());
            let cancels = self.options.conflict_cuts && constraint.factor_of(of).is_some();
            let cut = |id| Some((id, derive::cut(&constraint, &self.store.inequality(id), last, &self.stack)?));
            let Some((id, cut)) = reason.filter(|_| cancels).and_then(cut) else {
                self.tell_explanation(&constraint, last, tracer);
                continue;
            };
            cuts += 1;
            tracer.statistics.cuts += 1;
            self.tell_cut(&constraint, cuts, id, last, &cut, tracer);
            self.journal.iter_mut().for_each(|journal| journal.cut(id, &cut));
            constraint = cut.into_result();
            if self.stack.slack_before(&constraint, self.stack.end_of(0)).is_some_and(|slack| slack < 0) {
                self.journal.iter_mut().for_each(|journal| journal.fail_by_cut(&constraint));
                return Lesson::Refuted;
            }
            if let Some(level) = jumps_early.then(|| self.earlier_use(&constraint, level)).flatten() {
                return Lesson::Cut { lemma: constraint, level };
            }
        }
        Lesson::Refuted
    }

    /// Returns the constraint behind the bound, if there is one.
    fn replace_by_reason(&mut self, position: usize) -> Option<usize> {
        let entry = &self.stack.entries[position];
        let id = match &entry.reason {
            &Reason::Constraint(id) => {
                let others = self.store.sum(id).iter().filter(|it| it.of != !entry.bound.of);
                self.suspects.add_grounds(others, position, &self.stack);
                id
            }
            Reason::Clash { with, lemma } => {
                with.iter().for_each(|&other| self.suspects.add(other, &self.stack));
                (*lemma)?
            }
            _ => unreachable!("a decision is the last of its level to be traced, and level 0 is never traced"),
        };
        self.store.headers[id].activity += 1;
        Some(id)
    }

    /// The cut is the lemma if it is of use earlier on, or if no constraint can state the clash.
    fn clash(&mut self, last: usize, cut: Option<Inequality>) -> Lesson {
        let with = self.suspects.drain(&self.stack);
        let bounds: Vec<_> = [last].iter().chain(&with).map(|&position| self.stack.entries[position].bound).collect();
        bounds[1..].iter().for_each(|bound| self.decider.bump(bound.of));
        let lemma = match cut {
            _ if !self.options.learning => None,
            Some(cut) if self.earlier_use(&cut, self.stack.entries[last].level).is_some() => Some(cut),
            cut => derive::clause(&bounds, &self.stack).or(cut.filter(|cut| !cut.sum.is_empty())),
        };
        Lesson::Clash { last, with, lemma }
    }

    /// Goes down from `level` for as long as the inequality propagates or is false, if it does at all.
    fn earlier_use(&self, inequality: &Inequality, level: usize) -> Option<usize> {
        let (stack, mut found) = (&self.stack, None);
        while let Some(below) = found.unwrap_or(level).checked_sub(1).filter(|&below| below >= self.floor) {
            let end = stack.end_of(below);
            let slack = stack.slack_before(inequality, end)?;
            let width = |it: &Monomial| Some(-stack.least_before(!it.of, end)? - stack.least_before(it.of, end)?);
            if slack >= 0 && inequality.sum.iter().all(|it| width(it).is_some_and(|width| it.factor * width <= slack)) {
                break;
            }
            let latest = inequality.sum.iter().filter_map(|it| stack.position_before(it.of, end)).max();
            found = Some(latest.map_or(0, |position| stack.entries[position].level).max(self.floor));
        }
        found
    }

    pub fn jump_with_cut(&mut self, lemma: &Inequality, level: usize, tracer: &mut Tracer) {
        lemma.sum.iter().for_each(|it| self.decider.bump(it.of));
        self.backtrack(level);
        let id = self.learn(lemma);
        self.tell_early_backjump(id, tracer);
        // Its bound is the progress that this conflict makes, however small.
        if self.store.slack(id) >= 0 {
            self.visit(id, u32::MAX, tracer);
        }
    }

    pub fn jump_with_clash(&mut self, last: usize, with: Vec<usize>, lemma: Option<Inequality>, tracer: &mut Tracer) {
        let (bound, level) = (self.stack.entries[last].bound, self.stack.entries[last].level);
        let needed = with.first().map_or(0, |&position| self.stack.entries[position].level).max(self.floor);
        self.backtrack(if self.options.backjumping { needed } else { level - 1 });
        let lemma = lemma.map(|lemma| self.learn(&lemma));
        self.assert(!bound, Reason::Clash { with, lemma });
        self.journal.iter_mut().for_each(|journal| journal.jump_with_clash(&self.stack));
        self.tell_backjump(tracer);
    }

    fn learn(&mut self, lemma: &Inequality) -> usize {
        self.lemmas += 1;
        self.journal.iter_mut().for_each(Journal::store_lemma);
        let id = self.store.add(lemma, Source::Lemma(self.lemmas), 1);
        self.store.measure(id, &self.stack);
        id
    }
}

//! The literals assigned so far, in order, each with its level and its reason.

use super::arena::ClauseRef;
use super::{Lit, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reason {
    Decision,
    Assumption,
    /// The theory implied it, and has not yet been asked why.
    Theory,
    Clause(ClauseRef),
}

#[derive(Clone, Default)]
pub struct Trail {
    literals: Vec<Lit>,
    /// Where each level above 0 begins.
    level_starts: Vec<u32>,
    /// By literal, so that reading one needs no test of its sign.
    values: Vec<Option<bool>>,
    levels: Vec<u32>,
    reasons: Vec<Reason>,
}

impl Trail {
    #[inline]
    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.values[lit.index()]
    }

    #[inline]
    pub fn literals(&self) -> &[Lit] {
        &self.literals
    }

    #[inline]
    pub fn level(&self) -> u32 {
        self.level_starts.len() as u32
    }

    /// Meaningful only while the variable is assigned.
    #[inline]
    pub fn level_of(&self, var: Var) -> u32 {
        self.levels[var.index()]
    }

    #[inline]
    pub fn var_count(&self) -> usize {
        self.levels.len()
    }

    #[inline]
    pub(super) fn is_true(&self, lit: Lit) -> bool {
        self.value(lit) == Some(true)
    }

    #[inline]
    pub(super) fn is_false(&self, lit: Lit) -> bool {
        self.value(lit) == Some(false)
    }

    /// True at level 0, and so for good.
    #[inline]
    pub fn is_fact(&self, lit: Lit) -> bool {
        self.is_true(lit) && self.level_of(lit.var()) == 0
    }

    pub(super) fn is_complete(&self) -> bool {
        self.literals.len() == self.var_count()
    }

    #[inline]
    pub(super) fn reason(&self, var: Var) -> Reason {
        self.reasons[var.index()]
    }

    pub(super) fn set_reason(&mut self, var: Var, reason: Reason) {
        self.reasons[var.index()] = reason;
    }

    pub(super) fn highest_level(&self, lits: &[Lit]) -> u32 {
        lits.iter().map(|lit| self.level_of(lit.var())).max().unwrap_or(0)
    }

    /// How many literals have this level or a lower one.
    pub(super) fn end_of(&self, level: u32) -> usize {
        self.level_starts.get(level as usize).map_or(self.literals.len(), |&start| start as usize)
    }

    /// The same literals, all at level 1.
    pub(super) fn as_one_level(&self) -> Self {
        Self { level_starts: vec![0], levels: vec![1; self.var_count()], ..self.clone() }
    }

    pub(super) fn add_var(&mut self) -> Var {
        self.values.extend([None, None]);
        self.levels.push(0);
        self.reasons.push(Reason::Decision);
        Var(self.levels.len() as u32 - 1)
    }

    #[inline(always)]
    pub(super) fn assign(&mut self, lit: Lit, reason: Reason) {
        debug_assert_eq!(self.value(lit), None);
        self.values[lit.index()] = Some(true);
        self.values[(!lit).index()] = Some(false);
        self.levels[lit.var().index()] = self.level();
        self.reasons[lit.var().index()] = reason;
        self.literals.push(lit);
    }

    pub(super) fn open_level(&mut self) {
        self.level_starts.push(self.literals.len() as u32);
    }

    /// Undoes every level above this one, and reports each literal undone.
    pub(super) fn cut_back(&mut self, level: u32, mut undone: impl FnMut(Lit)) {
        let end = self.end_of(level);
        for lit in self.literals.drain(end..) {
            self.values[lit.index()] = None;
            self.values[(!lit).index()] = None;
            undone(lit);
        }
        self.level_starts.truncate(level as usize);
    }
}

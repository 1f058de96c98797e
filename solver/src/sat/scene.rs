//! The search as one frame sees it. Propagations are drawn afterwards, so its trail may be a prefix of the real one.

use super::arena::ClauseRef;
use super::history::Inquiry;
use super::narrate::Narrator;
use super::{Cdcl, Lit, Var};
use crate::order::Arrange;
use crate::trace::{Frame, Legend, StepKind};

/// A clause as the student knows it: a given one outlives the search's copy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cited {
    Given(u32),
    Derived(ClauseRef),
}

pub(super) struct Scene<'a> {
    pub cdcl: &'a Cdcl,
    pub legend: &'a Legend,
    pub trail: &'a [Lit],
    /// The variables that the step is about, sorted.
    pub focus: Vec<Var>,
    /// While its conflict stands on the trail.
    pub inquiry: Option<&'a Inquiry>,
    /// By variable.
    positions: Vec<Option<u32>>,
}

impl<'a> Scene<'a> {
    pub fn new(cdcl: &'a Cdcl, trail: &'a [Lit], frame: &Frame, legend: &'a Legend) -> Self {
        use StepKind::{Conflict, Done, Explain, Fail, Learn, TheoryConflict};
        let mut positions = vec![None; cdcl.trail.var_count()];
        trail.iter().zip(0..).for_each(|(lit, position)| positions[lit.var().index()] = Some(position));
        let mut focus: Vec<_> = frame.focus.iter().map(|literal| Var::from_number(literal.atom)).collect();
        focus.arrange();
        let stands = matches!(frame.kind, Conflict | TheoryConflict | Explain | Learn | Fail | Done);
        Self { cdcl, legend, trail, focus, inquiry: cdcl.history.inquiry.as_ref().filter(|_| stands), positions }
    }

    pub fn narrator(&self) -> Narrator<'a> {
        Narrator { cdcl: self.cdcl, legend: self.legend }
    }

    pub fn position(&self, var: Var) -> Option<usize> {
        self.positions[var.index()].map(|position| position as usize)
    }

    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.position(lit.var()).map(|position| self.trail[position] == lit)
    }

    pub fn level(&self, lit: Lit) -> u32 {
        self.cdcl.trail.level_of(lit.var())
    }

    pub fn is_focused(&self, lit: Lit) -> bool {
        self.focus.binary_search(&lit.var()).is_ok()
    }
}

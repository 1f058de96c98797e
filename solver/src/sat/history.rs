//! What the pictures need of the past. It is kept at every step of a replay, so it is cheap and bounded.

use super::abstraction::Abstraction;
use super::arena::ClauseRef;
use super::tree::Tree;
use super::{Cdcl, Lit};
use crate::trace::{StepKind, Tracer, TreeNodeKind};

#[derive(Default)]
pub(super) struct History {
    pub abstraction: Abstraction,
    pub tree: Tree,
    /// From a conflict until the search has gone back; no clause moves in that time.
    pub inquiry: Option<Inquiry>,
    /// A clause asks for a better model than the last.
    pub tightened: bool,
}

/// The analysis of one conflict, as far as it has come.
pub(super) struct Inquiry {
    pub conflict: ClauseRef,
    pub level: u32,
    /// Each literal resolved away, with its reason.
    pub resolved: Vec<(Lit, ClauseRef)>,
    /// With the level at which it is unit.
    pub learned: Option<(ClauseRef, u32)>,
    /// Going back may give this literal a new level.
    pub uip: Option<Lit>,
}

impl History {
    #[inline]
    pub fn note_resolution(&mut self, lit: Lit, reason: ClauseRef) {
        if let Some(inquiry) = &mut self.inquiry {
            inquiry.resolved.push((lit, reason));
        }
    }

    #[inline]
    pub fn note_learned(&mut self, clause: ClauseRef, uip: Lit, level: u32) {
        if let Some(inquiry) = &mut self.inquiry {
            (inquiry.learned, inquiry.uip) = (Some((clause, level)), Some(uip));
        }
    }
}

impl Cdcl {
    /// Call it once the tracer has counted the step.
    #[inline]
    pub fn note_step(&mut self, kind: StepKind, tracer: &Tracer) {
        // A step past the limit is not counted, and must not show in the last frame.
        if !tracer.watching() || tracer.stopped() {
            return;
        }
        let last = self.trail.literals().last().copied();
        let (node, lit) = match kind {
            StepKind::Decide => (TreeNodeKind::Decision, last),
            StepKind::Backjump | StepKind::Backtrack => (TreeNodeKind::Forced, last),
            StepKind::Conflict | StepKind::TheoryConflict => (TreeNodeKind::Conflict, None),
            StepKind::Model => (TreeNodeKind::Model, None),
            StepKind::Restart => (TreeNodeKind::Restart, None),
            _ => return self.history.tightened |= kind == StepKind::Tighten,
        };
        self.history.tree.grow(node, lit, self.trail.level(), tracer.steps_taken().saturating_sub(1));
    }

    #[inline]
    pub(super) fn note_conflict(&mut self, conflict: ClauseRef, tracer: &Tracer) {
        if tracer.watching() {
            let level = self.trail.highest_level(self.arena.literals(conflict));
            self.history.inquiry = Some(Inquiry { conflict, level, resolved: Vec::new(), learned: None, uip: None });
        }
    }
}

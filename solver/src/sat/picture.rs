//! Taking steps, and drawing the search into their frames.

use super::arena::ClauseRef;
use super::narrate::{Narrator, Story};
use super::scene::{Cited, Scene};
use super::trail::Reason;
use super::{Cdcl, Lit, Theory};
use crate::order::Arrange;
use crate::trace::{Cause, Frame, Legend, Sentence, StepKind, Tracer, TrailEntry, TrailView};

/// A longer trail shows only this many of its latest literals, and those that the step is about.
pub(super) const LATEST_SHOWN: usize = 48;
const LARGEST_FOCUS: usize = 60;
/// A reason names this many causes at most, and otherwise counts them.
const CAUSES_NAMED: usize = 2;

impl Cdcl {
    /// Adds the trail and the theory's parts to the frames recorded since the last call.
    #[inline]
    pub fn complete_frames(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) {
        if tracer.watching() && !tracer.unfinished().is_empty() {
            self.illustrate(self.trail.literals().len(), None, theory, tracer);
        }
    }

    #[inline]
    pub(super) fn step(
        &mut self,
        kind: StepKind,
        theory: &mut impl Theory,
        tracer: &mut Tracer,
        tell: impl FnOnce(Narrator) -> Story,
    ) {
        let is_drawn = tracer.step(kind);
        self.note_step(kind, tracer);
        if is_drawn {
            let story = tell(Narrator { cdcl: self, legend: &tracer.legend });
            self.record(kind, story, self.trail.literals().len(), theory, tracer);
        }
        let assigns =
            matches!(kind, StepKind::Decide | StepKind::UnitPropagate | StepKind::Backjump | StepKind::Backtrack);
        if let Some(lit) = self.trail.literals().last().filter(|_| assigns && tracer.watching()) {
            tracer.assigned(lit.var().number());
        }
    }

    pub(super) fn report_conflict(
        &mut self,
        clause: ClauseRef,
        theory: &mut impl Theory,
        tracer: &mut Tracer,
    ) -> ClauseRef {
        self.note_conflict(clause, tracer);
        self.step(StepKind::Conflict, theory, tracer, |narrator| narrator.conflict(clause));
        clause
    }

    /// Takes a step for each literal from `start` on, showing the trail as it was then. Doing so afterwards
    /// keeps the observer out of the innermost loop.
    #[inline]
    pub(super) fn report_propagations(&mut self, start: usize, theory: &mut impl Theory, tracer: &mut Tracer) {
        if !tracer.watching() {
            return;
        }
        for position in start..self.trail.literals().len() {
            let lit = self.trail.literals()[position];
            let reason = self.trail.reason(lit.var());
            let kind = if reason == Reason::Theory { StepKind::TheoryPropagate } else { StepKind::UnitPropagate };
            if tracer.step(kind) {
                let narrator = Narrator { cdcl: self, legend: &tracer.legend };
                let story = match reason {
                    Reason::Clause(clause) => narrator.unit_propagate(lit, clause),
                    _ => narrator.theory_propagate(lit, &theory_causes(lit, theory)),
                };
                self.record(kind, story, position + 1, theory, tracer);
            }
            tracer.assigned(lit.var().number());
        }
    }

    #[cold]
    fn record(&mut self, kind: StepKind, story: Story, assigned: usize, theory: &mut impl Theory, tracer: &mut Tracer) {
        let focus = &story.focus[..story.focus.len().min(LARGEST_FOCUS)];
        let mut frame = Frame::new(kind, story.sentence);
        frame.focus = focus.iter().map(|lit| lit.view(&tracer.legend)).collect();
        let atoms = focus.iter().map(|lit| tracer.legend.atom(lit.var().number()));
        frame.spans = match story.span {
            Some(span) => vec![span],
            None => atoms.flat_map(|atom| &atom.spans).take(LARGEST_FOCUS).copied().collect(),
        };
        frame.spans.arrange();
        frame.spans.dedup();
        tracer.record(frame);
        self.illustrate(assigned, story.clause, theory, tracer);
    }

    /// Draws the first `assigned` literals of the trail, and what goes with them.
    #[cold]
    fn illustrate(&mut self, assigned: usize, subject: Option<Cited>, theory: &mut impl Theory, tracer: &mut Tracer) {
        self.history.abstraction.catch_up(&self.given, self.trail.var_count(), theory);
        let trail = &self.trail.literals()[..assigned];
        // The tracer cannot lend its frames and its legend at once.
        let legend = std::mem::take(&mut tracer.legend);
        for frame in tracer.unfinished() {
            frame.trail = Some(self.trail_view(trail, frame, theory, &legend));
            let scene = Scene::new(self, trail, frame, &legend);
            let goes_back = matches!(frame.kind, StepKind::Backjump | StepKind::Backtrack);
            let inquiry =
                scene.inquiry.or(self.history.inquiry.as_ref().filter(|it| goes_back && it.learned.is_some()));
            frame.clauses = Some(scene.clauses_view(subject));
            frame.graph = Some(scene.graph_view(theory));
            frame.analysis = inquiry.map(|inquiry| scene.analysis_view(inquiry));
            frame.tree = Some(self.history.tree.view(frame.step, &legend));
            theory.illustrate(frame, &legend);
        }
        tracer.legend = legend;
        tracer.finish_frames();
    }

    fn trail_view(&self, trail: &[Lit], frame: &Frame, theory: &mut impl Theory, legend: &Legend) -> TrailView {
        let (early, latest) = trail.split_at(trail.len().saturating_sub(LATEST_SHOWN));
        let mut focus: Vec<_> = frame.focus.iter().map(|literal| literal.atom).collect();
        focus.arrange();
        let focused = early.iter().filter(|lit| focus.binary_search(&lit.var().number()).is_ok()).take(LARGEST_FOCUS);
        let entries: Vec<_> = focused.chain(latest).map(|&lit| self.trail_entry(lit, theory, legend)).collect();
        TrailView { omitted: (trail.len() - entries.len()) as u32, entries, level: self.trail.level() }
    }

    fn trail_entry(&self, lit: Lit, theory: &mut impl Theory, legend: &Legend) -> TrailEntry {
        let narrator = Narrator { cdcl: self, legend };
        let cause = narrator.cause(lit);
        let reason = match (self.trail.reason(lit.var()), cause) {
            (Reason::Decision, _) => "decided".to_owned(),
            (Reason::Assumption, _) => "assumed".to_owned(),
            (Reason::Theory, _) => theory_reason(&theory_causes(lit, theory), legend),
            (Reason::Clause(clause), Cause::Theory) => {
                let causes: Vec<_> = self.arena.literals(clause)[1..].iter().map(|&other| !other).collect();
                theory_reason(&causes, legend)
            }
            (Reason::Clause(clause), Cause::Given) => {
                narrator.source(clause).map_or("given", |source| &source.text).to_owned()
            }
            (Reason::Clause(clause), _) => format!("unit, {}", narrator.name(clause)),
        };
        TrailEntry { literal: lit.view(legend), level: self.trail.level_of(lit.var()), cause, reason }
    }
}

fn theory_causes(lit: Lit, theory: &mut impl Theory) -> Vec<Lit> {
    let mut causes = Vec::new();
    theory.explain(lit, &mut causes);
    causes
}

fn theory_reason(causes: &[Lit], legend: &Legend) -> String {
    match causes.len() {
        0 => "theory".to_owned(),
        1..=CAUSES_NAMED => format!("theory, from {}", Sentence::list(causes.iter().map(|lit| lit.view(legend).text))),
        count => format!("theory, from {count} literals"),
    }
}

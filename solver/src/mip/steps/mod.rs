//! The steps of branch-and-cut, and the learner's choices among them.

mod choosing;
mod derivation;
mod history;
mod narrate;
mod picture;
mod region;
mod remark;
mod tableau;
mod wording;

use history::History;
use region::Region;
pub use remark::Remark;
pub use wording::Words;

use super::cuts::Cut;
use super::node::Mark;
use super::relax::Point;
use super::search::Search;
use super::theory::Child;
use super::tree::Open;
use crate::lp::Row;
use crate::number::{Delta, Rational};
use crate::trace::{Frame, NodeFate, NodeNews, Phrase, Report, Sentence, StepKind, Tracer, say};

pub enum Event<'a> {
    /// Bounds have been tightened since the mark.
    Propagate(Mark),
    /// A theory has restricted the node, and has a remark on that.
    Restrict,
    Relax(&'a Point),
    /// Before the cuts are added.
    Learn(&'a [Cut], &'a Point),
    Forget(&'a [Row]),
    /// Before the children are made. They get the ids from `tree.made` on.
    Branch(&'a [Child]),
    /// The relaxation is infeasible.
    Drop,
    DropByBounds,
    DropByTheory,
    Prune,
    /// On the floor that it has from its parent.
    PruneUnvisited,
    /// Its own best solution has been found.
    Solved,
    /// Before the incumbent changes. There is a value for each column.
    Improve(&'a [Delta], Source),
    /// The search of a neighbourhood has changed the incumbent.
    ImproveNearby,
    Unbounded(&'a Point),
}

/// Where a solution comes from.
#[derive(Clone, Copy)]
pub enum Source {
    Relaxation,
    Rounding,
    Diving,
}

/// What a replay remembers in order to draw.
#[derive(Default)]
pub struct Story {
    history: History,
    /// It takes the place of the next event's own name and sentence.
    remark: Option<Remark>,
    region: Option<Region>,
    /// The last relaxation and its node, until that node changes.
    latest: Option<(u32, Point)>,
    /// The node of the last step.
    previous: u32,
}

impl Story {
    fn point_of(&self, node: u32) -> Option<&Point> {
        self.latest.as_ref().filter(|(id, _)| *id == node).map(|(_, point)| point)
    }
}

impl Event<'_> {
    fn rule(&self) -> StepKind {
        match self {
            Self::Propagate(_) | Self::Restrict => StepKind::Propagate,
            Self::Relax(_) => StepKind::Relax,
            Self::Learn(..) => StepKind::LearnCut,
            Self::Forget(_) => StepKind::Forget,
            Self::Branch(_) => StepKind::Branch,
            Self::Drop | Self::DropByBounds | Self::DropByTheory => StepKind::Drop,
            Self::Prune | Self::PruneUnvisited | Self::Solved => StepKind::Prune,
            Self::Improve(..) | Self::ImproveNearby => StepKind::Improve,
            Self::Unbounded(_) => StepKind::Unbounded,
        }
    }

    fn fate(&self) -> Option<NodeFate> {
        match self.rule() {
            StepKind::Prune if matches!(self, Self::Solved) => Some(NodeFate::Solved),
            StepKind::Prune => Some(NodeFate::Pruned),
            StepKind::Branch => Some(NodeFate::Branched),
            StepKind::Drop => Some(NodeFate::Dropped),
            StepKind::Unbounded => Some(NodeFate::Unbounded),
            _ => None,
        }
    }
}

impl Search<'_, '_, '_> {
    /// None for a search that serves a heuristic or another engine, which nobody watches.
    fn words(&self) -> Option<Words<'_>> {
        Some(Words { program: &self.node.program, terms: self.incumbent.terms.filter(|_| self.scope.nesting == 0)? })
    }

    pub fn show_start(&mut self, is_again: bool, tracer: &mut Tracer) {
        if self.words().is_none() {
            return;
        } else if !tracer.watching() {
            return tracer.report(Report::Node(&|| NodeNews::Opened {
                parent: None,
                restriction: String::new(),
                bound: None,
            }));
        }
        self.story.history.open(None, &[], String::new());
        for (column, name) in self.words().iter().flat_map(|it| it.program.column_names(it.terms)).enumerate() {
            name.clone_into(&mut tracer.legend.quantity_mut(column as u32).name);
        }
        self.story.region = Region::of(&self.node.program);
        self.show_whole(if is_again { StepKind::Restart } else { StepKind::Start }, Self::opening, tracer);
    }

    /// When no node is left.
    pub fn show_end(&self, tracer: &mut Tracer) {
        self.show_whole(StepKind::Done, Self::closing, tracer);
    }

    fn show_whole(&self, kind: StepKind, sentence: impl Fn(&Self, Words) -> Sentence, tracer: &mut Tracer) {
        if let Some(words) = self.words().filter(|_| tracer.step(kind)) {
            let mut frame = Frame::new(kind, sentence(self, words));
            self.draw_whole(&mut frame, None, words);
            if kind != StepKind::Done {
                self.draw_theories(&mut frame);
            }
            tracer.record(frame);
            tracer.finish_frames();
        }
    }

    pub fn show(&mut self, event: Event, open: &Open, tracer: &mut Tracer) {
        let mut remark = self.story.remark.take();
        let tables = remark.as_mut().and_then(|remark| remark.tables.take());
        let Some(words) = self.words().filter(|_| !tracer.stopped()) else { return };
        if !tracer.watching() {
            return self.announce(&event, open, words, tracer);
        }
        let rule = remark.as_ref().map_or(event.rule(), |remark| remark.rule);
        let sentence = || {
            remark.map_or_else(
                || self.sentence(&event, open, words),
                |remark| say![Phrase::math(history::name(open.id)), ": ", remark.sentence],
            )
        };
        let frame = tracer.step(rule).then(|| Frame::new(rule, sentence()));
        // Unless the search got into the node, the bounds at hand are those of another.
        let was_here = std::mem::replace(&mut self.story.previous, open.id) == open.id;
        let is_inside = was_here || !matches!(event, Event::PruneUnvisited | Event::DropByBounds);
        self.remember(&event, open, tracer.steps_taken().saturating_sub(1));
        if let Some((mut frame, words)) = frame.zip(self.words()) {
            self.draw(&mut frame, open.id, Some(&event), words);
            if let Some(tables) = tables {
                frame.spans = tables.memberships.iter().filter(|it| it.focused).map(|it| it.span).collect();
                frame.tables = Some(tables);
            } else if is_inside {
                self.draw_theories(&mut frame);
            }
            if let Event::Learn([cut, ..], point) = event {
                frame.cut = self.derivation(cut, point, words);
            }
            tracer.record(frame);
            tracer.finish_frames();
        }
    }

    /// For the live tree of a solve.
    fn announce(&self, event: &Event, open: &Open, words: Words, tracer: &mut Tracer) {
        let (node, bound) = (open.id, || words.rough_bound(&open.floor));
        if let Some(fate) = event.fate() {
            tracer.report(Report::Node(&|| NodeNews::Closed { node, fate, bound: bound() }));
        }
        match event {
            Event::Branch(children) => children.iter().for_each(|child| {
                let restriction = || words.restrictions(&child.restrictions);
                tracer.report(Report::Node(&|| NodeNews::Opened {
                    parent: Some(node),
                    restriction: restriction(),
                    bound: bound(),
                }));
            }),
            Event::Improve(values, _) => {
                let value = || words.program.direction.map(|_| words.program.objective_at(values).real.to_f64());
                tracer.report(Report::Node(&|| NodeNews::Improved { node, value: value() }));
            }
            Event::ImproveNearby => {
                let value = || self.incumbent.cost.as_ref().map(|cost| words.program.directed(&cost.real).to_f64());
                tracer.report(Report::Node(&|| NodeNews::Improved { node, value: value() }));
            }
            _ => {}
        }
    }

    fn remember(&mut self, event: &Event, open: &Open, step: u32) {
        let Some(terms) = self.incumbent.terms else { return };
        let (words, story) = (Words { program: &self.node.program, terms }, &mut self.story);
        let record = &mut story.history.records[open.id as usize];
        record.fate = event.fate().unwrap_or(record.fate);
        record.bound = words.bound_at_a_glance(&open.floor);
        record.step = record.step.or(Some(step));
        match *event {
            Event::Relax(point) => {
                let near = |&value: &f64| Delta::from(Rational::from_f64(value).unwrap_or_default());
                let values = || point.exact.clone().unwrap_or_else(|| point.values.iter().map(near).collect());
                record.point = story.region.as_ref().map(|_| values()[..self.node.columns()].to_vec());
                (record.step, story.latest) = (Some(step), Some((open.id, point.clone())));
            }
            Event::Learn(cuts, _) => record.cuts += cuts.len() as u32,
            Event::Improve(..) | Event::ImproveNearby => story.history.best = Some(open.id),
            Event::Branch(children) => {
                for child in children {
                    story.history.open(Some(open.id), &child.restrictions, words.restrictions(&child.restrictions));
                }
                if let Some(region) = story.region.as_mut().filter(|_| open.id == 0) {
                    region.root.clone_from(&self.node.program);
                }
            }
            Event::Drop | Event::DropByBounds => (record.step, record.point, story.latest) = (Some(step), None, None),
            Event::Propagate(_) | Event::Restrict | Event::Forget(_) => story.latest = None,
            _ => {}
        }
    }
}

/// Before a search, or after its root has started again.
pub fn settled_by_presolve(is_again: bool, has_solution: bool, tracer: &mut Tracer) {
    let (fate, words) = match has_solution {
        true => (
            NodeFate::Pruned,
            "The bounds of the variables show that nothing beats the incumbent, so no tree is needed.",
        ),
        false => {
            (NodeFate::Dropped, "The bounds of the variables show that there is no solution, so no tree is needed.")
        }
    };
    tracer.remark(if is_again { StepKind::Done } else { StepKind::Start }, words);
    if is_again {
        tracer.report(Report::Node(&|| NodeNews::Closed { node: 0, fate, bound: None }));
    }
}

//! The loop of BC(T): take an open node, propagate, relax, let each theory enforce itself, and branch.
//!
//! Invariant: every solution that beats the incumbent lies in the node at hand or in an open one. A node is
//! closed only on an exact relaxation or a safe bound, and only an exact point becomes the incumbent.

use std::rc::Rc;

use super::cuts::Cut;
use super::domain::{Empty, FREE};
use super::heuristics::Heuristics;
use super::incumbent::Incumbent;
use super::integrality::Integrality;
use super::node::{Mark, Node, Restriction};
use super::proving::Log;
use super::relax::{Floor, Point, Relaxed};
use super::safe::SafeBound;
use super::steps::{Event, Source, Story};
use super::theory::{Child, Remedy, Theory};
use super::tree::{Ancestor, Open, Tree};
use crate::lp::{Interval, Program, Row};
use crate::number::Delta;
use crate::options::Options;
use crate::trace::Tracer;

/// What one search is for.
#[derive(Clone, Copy)]
pub struct Scope {
    /// How many neighbourhoods it lies inside. Only the outermost search proves bounds and takes steps.
    pub nesting: u32,
    pub most_nodes: u32,
    pub cut_rounds: u32,
    /// It may stop to be presolved again.
    pub restarts: bool,
    /// It only looks for solutions, so it may drop a node that ties with the best one.
    pub is_heuristic: bool,
}

pub enum Stop {
    Exhausted,
    /// A solution from which the cost falls for ever.
    Unbounded(Vec<Delta>),
    /// The root has fixed much, and this is what is left.
    Restart(Box<Program>),
    Halted(String),
}

enum Fate {
    Closed,
    Postponed,
    Branched(Vec<Child>),
    Stopped(Stop),
}

pub struct Search<'a, 'b, 'c> {
    pub node: Node,
    pub tree: Tree,
    pub integrality: Integrality,
    pub theories: &'a mut [Box<dyn Theory + 'c>],
    pub incumbent: &'a mut Incumbent<'b>,
    pub heuristics: Heuristics,
    pub story: Story,
    pub options: &'a Options,
    pub scope: Scope,
    /// The ancestors whose bounds the node holds, from the root's child down, each with the state before it.
    pub(super) path: Vec<(u32, Mark)>,
    /// The root's bound, whose reduced costs fix more with each better solution, and the cutoff last used.
    pub(super) root_proof: Option<SafeBound>,
    pub(super) cutoff_applied: f64,
    /// The share of the whole columns that were then fixed for good.
    pub(super) fixed_for_good: f64,
    /// The node whose basis the relaxation has.
    pub(super) last_solved: u32,
    pub(super) nodes_until_report: usize,
}

impl<'a, 'b, 'c> Search<'a, 'b, 'c> {
    pub fn new(
        mut node: Node,
        theories: &'a mut [Box<dyn Theory + 'c>],
        incumbent: &'a mut Incumbent<'b>,
        options: &'a Options,
        scope: Scope,
    ) -> Self {
        incumbent.cost.iter().for_each(|cost| node.beat(cost));
        Self {
            tree: Tree::new(options.nodes),
            integrality: Integrality::new(&node, options, scope.cut_rounds),
            heuristics: Heuristics::default(),
            story: Story::default(),
            node,
            theories,
            incumbent,
            options,
            scope,
            path: Vec::new(),
            root_proof: None,
            cutoff_applied: FREE[1],
            fixed_for_good: 0.0,
            last_solved: 0,
            nodes_until_report: 0,
        }
    }

    pub fn run(&mut self, tracer: &mut Tracer) -> Stop {
        loop {
            if let Some(stop) = self.abandon_tree() {
                return stop;
            }
            let chosen = self.ask_for_node(tracer);
            if tracer.stopped()
                || self.node.domain.log.as_ref().is_some_and(Log::is_full)
                || self.tree.made > self.scope.most_nodes
            {
                return Stop::Halted("stopped".to_owned());
            }
            let Some(mut open) = self.tree.take(chosen, self.node.cutoff) else { return Stop::Exhausted };
            match self.visit(&mut open, tracer) {
                Fate::Closed => {}
                Fate::Postponed => self.tree.put(Open { is_postponed: true, ..open }),
                Fate::Branched(children) => {
                    self.show(Event::Branch(&children), &open, tracer);
                    self.branch(open, children);
                }
                Fate::Stopped(Stop::Exhausted) => self.show(Event::DropByBounds, &open, tracer),
                Fate::Stopped(stop) => {
                    self.tree.put(open);
                    return stop;
                }
            }
            self.report_bound(None, tracer);
        }
    }

    fn visit(&mut self, open: &mut Open, tracer: &mut Tracer) -> Fate {
        if self.node.is_hopeless(&open.floor) {
            return self.close(Event::PruneUnvisited, open, tracer);
        }
        tracer.statistics.nodes += u64::from(self.scope.nesting == 0 && !open.is_postponed);
        if self.enter(open).is_err() {
            return self.close(Event::DropByBounds, open, tracer);
        }
        let mut is_exact = open.is_postponed;
        loop {
            let (before, lesson) = (self.node.mark(), open.child.lesson.take());
            let is_open = self.propagate(Some(open), tracer).is_ok();
            let inferences = self.node.mark().floats.saturating_sub(before.floats);
            let relaxed = is_open.then(|| self.relax(is_exact, open, tracer));
            let (cost, has_ended) = match &relaxed {
                Some(Relaxed::Solved(point)) => (Some(point.floor.estimate), false),
                Some(Relaxed::NoBetter(floor) | Relaxed::Doubtful(Some(floor))) => (Some(floor.estimate), true),
                _ => (None, true),
            };
            lesson
                .into_iter()
                .for_each(|lesson| self.integrality.pseudocosts.learn(lesson, cost, inferences, has_ended));
            let point = match relaxed {
                _ if tracer.stopped() => return Fate::Stopped(Stop::Halted("stopped".to_owned())),
                None => return self.close(Event::DropByBounds, open, tracer),
                Some(Relaxed::Infeasible) => return self.close(Event::Drop, open, tracer),
                Some(Relaxed::NoBetter(floor)) => {
                    open.floor = floor;
                    return self.close(Event::Prune, open, tracer);
                }
                Some(Relaxed::Doubtful(floor)) => {
                    open.floor = floor.unwrap_or(Floor::NONE).above(&open.floor);
                    return Fate::Postponed;
                }
                Some(Relaxed::Solved(point)) => point,
            };
            open.floor = point.floor.clone().above(&open.floor);
            self.show(Event::Relax(&point), open, tracer);
            self.report_bound(Some(open), tracer);
            if let Some(fate) = self.settle(&point, open, &mut is_exact, tracer) {
                return fate;
            }
        }
    }

    /// Takes steps, unless it serves a heuristic and so has no `open` node.
    pub fn propagate(&mut self, open: Option<&Open>, tracer: &mut Tracer) -> Result<(), Empty> {
        // Theories may feed each other for ever, so their rounds are counted.
        for _ in 0..self.node.columns() + 100 {
            let before = self.node.mark();
            if self.node.propagates {
                tracer.work(self.node.domain.propagate()?);
            }
            let mark = self.node.mark();
            open.filter(|_| mark != before)
                .into_iter()
                .for_each(|open| self.show(Event::Propagate(before), open, tracer));
            for position in 0..self.theories.len() {
                let before = self.node.mark();
                let result = self.theories[position].propagate(&mut self.node, tracer);
                match open {
                    Some(open) if !self.node.remarks.is_empty() => self.show_remarks(result.is_err(), open, tracer),
                    Some(open) if result.is_ok() && self.node.mark() != before => {
                        self.show(Event::Propagate(before), open, tracer)
                    }
                    _ => self.node.remarks.clear(),
                }
                result?;
            }
            if self.node.mark() == mark || tracer.stopped() {
                break;
            }
        }
        Ok(())
    }

    /// In floats where they settle it. A tie waits, since a better solution would close it for nothing.
    fn relax(&mut self, is_exact: bool, open: &Open, tracer: &mut Tracer) -> Relaxed {
        self.last_solved = open.id;
        match self.node.relax(tracer) {
            Relaxed::Doubtful(Some(floor)) if self.scope.is_heuristic => Relaxed::NoBetter(floor),
            Relaxed::Doubtful(Some(floor))
                if !open.is_postponed
                    && self.tree.open().len() > 0
                    && open.id > 0
                    && self.node.domain.log.is_none() =>
            {
                Relaxed::Doubtful(Some(floor))
            }
            Relaxed::Doubtful(_) => self.node.relax_exactly(tracer),
            Relaxed::Solved(_) if is_exact => self.node.relax_exactly(tracer),
            settled => settled,
        }
    }

    /// Acts on a solution of the relaxation. None if the node has changed, and is to be relaxed again.
    fn settle(&mut self, point: &Point, open: &Open, is_exact: &mut bool, tracer: &mut Tracer) -> Option<Fate> {
        if self.node.is_hopeless(&open.floor) {
            return Some(self.close(Event::Prune, open, tracer));
        }
        let (cutoff, variables, changes) =
            (self.node.cutoff, self.node.domain.bounds.len(), self.node.domain.changes());
        if let Some(stop) = self.prepare_branching(point, open, tracer) {
            return Some(Fate::Stopped(stop));
        } else if self.node.cutoff < cutoff || self.node.domain.bounds.len() > variables {
            return None;
        } else if self.fix_by_reduced_costs(point).is_err() {
            return Some(self.close(Event::Prune, open, tracer));
        }
        let is_inside = |(value, [lower, upper]): (&f64, &[f64; 2])| lower - 1e-3 < *value && *value < upper + 1e-3;
        if self.node.domain.changes() != changes && !point.values.iter().zip(&self.node.domain.bounds).all(is_inside) {
            return None;
        }
        let (mut remedy, mut candidate) = (self.enforce(point, open, tracer), None);
        if matches!(remedy, Remedy::Content) && point.exact.is_none() {
            *is_exact = true;
            let completed = Point::exactly(self.complete(&point.values, tracer)?, open.floor.clone());
            remedy = self.enforce(&completed, open, tracer);
            candidate = Some(completed);
        }
        let point = candidate.as_ref().unwrap_or(point);
        match remedy {
            _ if tracer.stopped() => return Some(Fate::Stopped(Stop::Halted("stopped".to_owned()))),
            Remedy::Empty => return Some(self.close(Event::DropByTheory, open, tracer)),
            Remedy::Branch(children) => return Some(self.unless_wandering(open, children)),
            Remedy::GiveUp(reason) => return Some(Fate::Stopped(Stop::Halted(reason))),
            Remedy::Tightened => *is_exact = false,
            Remedy::Cuts(cuts) => {
                return self
                    .learn(cuts, point, open, tracer)
                    .err()
                    .map(|_| self.close(Event::DropByBounds, open, tracer));
            }
            Remedy::Content => {
                let values = &point.exact.as_ref()?[..self.node.columns()];
                if point.ray.is_some() {
                    self.show(Event::Unbounded(point), open, tracer);
                    return Some(Fate::Stopped(Stop::Unbounded(self.incumbent.lift(values))));
                }
                self.improve(values, Source::Relaxation, open, tracer);
                if candidate.is_none() || self.node.is_hopeless(&open.floor) {
                    return Some(self.close(Event::Solved, open, tracer));
                }
            }
        }
        None
    }

    /// Integrality comes first, so that the other theories see only whole points.
    fn enforce(&mut self, point: &Point, open: &Open, tracer: &mut Tracer) -> Remedy {
        let own = self.integrality.enforce(&mut self.node, point, tracer);
        let mut remedy = self.ask_for_remedy(own, point, open, tracer);
        for theory in self.theories.iter_mut() {
            if matches!(remedy, Remedy::Content) {
                remedy = theory.enforce(&mut self.node, point, tracer);
            }
        }
        self.show_remarks(matches!(remedy, Remedy::Empty | Remedy::Branch(_)), open, tracer);
        remedy
    }

    /// A cut that was derived below the root rests on that node's bounds, and so holds only there.
    fn learn(&mut self, cuts: Vec<Cut>, point: &Point, open: &Open, tracer: &mut Tracer) -> Result<(), Empty> {
        self.show(Event::Learn(&cuts, point), open, tracer);
        let forgotten = if self.node.is_root { self.integrality.separator.forget(&mut self.node) } else { Vec::new() };
        for Cut { row, warrant, .. } in cuts {
            self.node.domain.log.iter_mut().zip(warrant).for_each(|(log, warrant)| log.derive(&row, warrant));
            tracer.statistics.cuts += 1;
            if self.node.is_root {
                self.node.add_row(row, true);
            } else {
                let range = row.range.clone();
                let variable = self.node.add_row(Row { range: Interval::default(), ..row }, true);
                self.node.restrict(&Restriction { variable, range })?;
            }
        }
        if !forgotten.is_empty() {
            self.show(Event::Forget(&forgotten), open, tracer);
        }
        Ok(())
    }

    pub fn improve(&mut self, values: &[Delta], source: Source, open: &Open, tracer: &mut Tracer) {
        let before = self.incumbent.cost.clone();
        let cost = &self.node.program.cost_of(values) + &self.node.program.offset.clone().into();
        if before.is_none_or(|best| cost < best) {
            self.show(Event::Improve(values, source), open, tracer);
            self.incumbent.offer(values, tracer);
            self.incumbent.cost.iter().for_each(|cost| self.node.beat(cost));
        }
    }

    fn close(&mut self, event: Event, open: &Open, tracer: &mut Tracer) -> Fate {
        self.show(event, open, tracer);
        Fate::Closed
    }

    fn branch(&mut self, open: Open, children: Vec<Child>) {
        if self.node.is_root {
            self.node.commit();
        }
        let trace = self.node.trace_since(self.path.last().map_or_else(Mark::default, |&(_, mark)| mark));
        let ancestor = Ancestor {
            id: open.id,
            parent: open.parent.as_ref().map(Rc::clone),
            trace,
            basic: self.node.basic_variables(),
        };
        self.tree.branch(ancestor, open.depth, &open.floor, children);
    }

    /// Branching on columns without bounds need never end.
    fn unless_wandering(&self, open: &Open, children: Vec<Child>) -> Fate {
        let is_boundless = |it: &Restriction| self.node.domain.bounds[it.variable].iter().any(|end| end.abs() > 1e9);
        let is_deep = open.depth as usize > 60 + 4 * self.node.integer_columns().count();
        if is_deep && children.iter().any(|child| child.lesson.is_some() && child.restrictions.iter().any(is_boundless))
        {
            return Fate::Stopped(Stop::Halted(super::WANDERS.to_owned()));
        }
        Fate::Branched(children)
    }
}

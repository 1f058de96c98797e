//! The loop: propagate, then learn from a conflict, or decide, or take a model and ask for a better one.

use super::analyse::{Lesson, Suspects};
use super::decide::Decider;
use super::inequality::{Inequality, Monomial, Signed};
use super::journal::Journal;
use super::picture::History;
use super::stack::{Reason, Stack};
use super::store::{Source, Store};
use super::wording::Words;
use super::{NO_BOX, TOO_LARGE, boxing, clean};
use crate::lp::Program;
use crate::mip::{Ending, Incumbent, TOO_LONG};
use crate::number::{Delta, Rational};
use crate::options::{Options, Restarts};
use crate::sat::Schedule;
use crate::trace::Tracer;

pub struct Search<'a> {
    pub program: &'a Program,
    pub options: &'a Options,
    pub stack: Stack,
    pub store: Store,
    pub decider: Decider,
    pub suspects: Suspects,
    restarts: Schedule,
    /// In units, and without the offset.
    pub cost: Vec<Monomial>,
    pub cost_unit: Rational,
    pub incumbent: Incumbent<'a>,
    /// The level below the first decision: 1 while a box is assumed, and else 0.
    pub floor: usize,
    pub radius: i64,
    pub conflicts: u64,
    pub lemmas: u64,
    pub models: u64,
    pub cleaned_at: u64,
    pub clean_ups: u64,
    pub first_clean_interval: u64,
    pub words: Words,
    pub history: History,
    /// While a proof is being written. The first model then ends the search.
    pub journal: Option<Journal>,
}

/// Why the search leaves the constraints and the box that it was set up with.
enum Turn {
    Model,
    BoxFails,
    CleanUp,
    Refuted,
    GivesUp(&'static str),
    Stopped,
}

impl<'a> Search<'a> {
    pub fn new(incumbent: Incumbent<'a>, options: &'a Options, tracer: &mut Tracer) -> Self {
        let program = &incumbent.milp.program;
        let variables = program.columns.len();
        // Not every conflict leaves a lemma, so only runs that grow ever longer make sure of an end.
        let restarts = if options.restarts == Restarts::Dynamic { Restarts::Luby } else { options.restarts };
        Self {
            program,
            options,
            stack: Stack::new(variables),
            store: Store::new(variables, options.filter),
            decider: Decider::new(variables, options),
            suspects: Suspects::new(variables),
            restarts: Schedule::new(&Options { restarts, ..options.clone() }),
            cost: Vec::new(),
            cost_unit: Rational::ONE,
            words: incumbent
                .terms
                .filter(|_| tracer.watching())
                .map(|it| Words::new(program, it, tracer))
                .unwrap_or_default(),
            incumbent,
            floor: 0,
            radius: boxing::FIRST_RADIUS,
            conflicts: 0,
            lemmas: 0,
            models: 0,
            cleaned_at: 0,
            clean_ups: 0,
            first_clean_interval: clean::FIRST_INTERVAL,
            history: History::default(),
            journal: None,
        }
    }

    pub fn run(&mut self, tracer: &mut Tracer) -> Ending {
        let is_read = self.read().is_some();
        self.tell_start(tracer);
        if !is_read {
            return self.open_ending(TOO_LARGE);
        }
        let mut signed = (0..self.stack.variable_count()).map(|variable| Signed::new(variable, false));
        if let Some(of) =
            signed.find(|&of| self.stack.known(of).zip(self.stack.known(!of)).is_some_and(|it| it.0 > -it.1))
        {
            self.tell_empty_domain(of, tracer);
            return Ending::Infeasible;
        }
        if self.journal.is_some() {
            self.cost.iter().for_each(|it| self.decider.bump(it.of));
        }
        loop {
            match self.set_up(tracer).unwrap_or_else(|| self.search(tracer)) {
                Turn::Model => {
                    self.take_model(tracer);
                    if self.cost.is_empty() || self.journal.is_some() {
                        return self.closed_ending(tracer);
                    }
                    self.demand_better(tracer);
                }
                Turn::BoxFails => {
                    self.tell_box_failure(tracer);
                    if !self.widen_box() {
                        return self.open_ending(NO_BOX);
                    }
                    self.backtrack(0);
                }
                Turn::CleanUp => self.clean_up(tracer),
                Turn::Refuted => {
                    self.tell_failure(tracer);
                    return self.closed_ending(tracer);
                }
                Turn::GivesUp(reason) => return self.open_ending(reason),
                Turn::Stopped => return self.open_ending("stopped"),
            }
        }
    }

    /// From level 0: gives every variable both bounds, and queues every constraint.
    fn set_up(&mut self, tracer: &mut Tracer) -> Option<Turn> {
        if let Some(conflict) = self.imply_missing_bounds(tracer) {
            self.tell_conflict(conflict, tracer);
            if let Some(journal) = &mut self.journal {
                journal.begin_analysis(conflict, &self.stack);
                journal.end_analysis(&Lesson::Refuted, &self.stack);
            }
            return Some(Turn::Refuted);
        }
        self.assume_box();
        self.tell_box(tracer);
        self.stack.measure_extents();
        let fits = |search: &Self, id: usize| search.stack.fits(search.store.sum(id), search.store.headers[id].limit);
        if !(0..self.store.headers.len()).all(|id| fits(self, id)) {
            self.rewrite_store(|search, header, it| {
                (search.stack.fits(&it.sum, it.limit) || !matches!(header.source, Source::Lemma(_))).then_some(it)
            });
        }
        if !(0..self.store.headers.len()).all(|id| fits(self, id)) || !self.stack.fits(&self.cost, 0) {
            return Some(Turn::GivesUp(TOO_LARGE));
        }
        (0..self.store.headers.len()).for_each(|id| self.store.measure(id, &self.stack));
        None
    }

    fn search(&mut self, tracer: &mut Tracer) -> Turn {
        loop {
            let conflict = self.propagate(tracer);
            if tracer.stopped() {
                return Turn::Stopped;
            } else if let Some(conflict) = conflict {
                self.conflicts += 1;
                tracer.statistics.conflicts += 1;
                self.restarts.count_conflict(0);
                match self.analyse(conflict, tracer) {
                    Lesson::Cut { lemma, level } => self.jump_with_cut(&lemma, level, tracer),
                    Lesson::Clash { last, with, lemma } => self.jump_with_clash(last, with, lemma, tracer),
                    Lesson::BoxFails => return Turn::BoxFails,
                    Lesson::Refuted => return Turn::Refuted,
                }
            } else if self.journal.as_ref().is_some_and(Journal::is_full) {
                return Turn::GivesUp(TOO_LONG);
            } else if self.floor > 0 && self.conflicts + self.models > self.options.box_conflicts {
                return Turn::GivesUp(NO_BOX);
            } else if self.should_restart() {
                self.restarts.start_next_run();
                self.backtrack(self.floor);
                tracer.statistics.restarts += 1;
                self.tell_restart(tracer);
            } else if self.is_clean_up_due() {
                return Turn::CleanUp;
            } else if !self.decide(tracer) {
                return Turn::Model;
            }
        }
    }

    fn should_restart(&self) -> bool {
        self.options.learning
            && self.stack.level() > self.floor
            && (self.restarts.is_due() || self.is_clean_up_overdue())
    }

    /// Says whether there was anything to decide.
    fn decide(&mut self, tracer: &mut Tracer) -> bool {
        if self.stack.level() == 0 && !self.cost.is_empty() {
            self.incumbent.prove(Rational::from(self.least_cost()) * &self.cost_unit + &self.program.offset, tracer);
        }
        let Some((bound, motive)) = self.next_decision(tracer) else { return false };
        self.stack.open_level();
        self.assert(bound, Reason::Decided);
        tracer.statistics.decisions += 1;
        tracer.work(1);
        self.tell_decision(bound, motive, tracer);
        true
    }

    fn least_cost(&self) -> i64 {
        self.cost.iter().map(|it| it.factor * self.stack.least(it.of)).sum()
    }

    fn take_model(&mut self, tracer: &mut Tracer) {
        let value = |variable| Delta::from(Rational::from(self.stack.least(Signed::new(variable, false))));
        let point: Vec<_> = (0..self.stack.variable_count()).map(value).collect();
        self.models += 1;
        self.tell_model(&point, tracer);
        self.incumbent.offer(&point, tracer);
    }

    fn demand_better(&mut self, tracer: &mut Tracer) {
        let goal = Inequality { sum: self.cost.clone(), limit: self.least_cost() - 1 };
        self.backtrack(0);
        self.rewrite_store(|_, header, it| (!matches!(header.source, Source::Goal(_))).then_some(it));
        let id = self.store.add(&goal, Source::Goal(self.models), 0);
        // Deciding the objective's variables early keeps the models from improving by one unit at a time.
        goal.sum.iter().for_each(|it| self.decider.bump(it.of));
        self.tell_goal(id, tracer);
    }

    fn closed_ending(&mut self, tracer: &mut Tracer) -> Ending {
        self.incumbent.cost.clone().into_iter().for_each(|cost| self.incumbent.prove(cost.real, tracer));
        self.incumbent.point.take().map_or(Ending::Infeasible, Ending::Optimal)
    }

    fn open_ending(&mut self, reason: &str) -> Ending {
        let is_handed_over = [NO_BOX, TOO_LARGE].contains(&reason);
        Ending::Open {
            best: self.incumbent.reported.take().map(|(point, _)| point).filter(|_| !is_handed_over),
            bound: self.incumbent.bound.take().map(|bound| bound - &self.program.offset),
            reason: reason.to_owned(),
        }
    }
}

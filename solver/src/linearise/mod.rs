//! From any arithmetic formula to a mixed-integer program.
//!
//! Flattening leaves rows, and cases: constraints that hold if a 0/1 column says so. Lowering then turns the cases
//! into indicators, big-M rows or convex hulls. A subterm gets one helper column, tied to it only from the sides
//! that its uses need. Two things hold throughout:
//!
//! - A model of the formula is a solution once each helper has the value of its [`Meaning`].
//!   Implied bounds are bounds on these solutions.
//! - A solution is a model, in which the objective is no worse than in the program.

mod amounts;
mod bounds;
mod columns;
mod hull;
mod logic;
mod lower;
mod ranges;
mod suits;
mod sum;
mod survey;
mod unary;
mod view;

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use bounds::Bounds;
use columns::Meaning;
pub use logic::{comparison, conjuncts};
use lower::BigM;
use ranges::Ends;
pub use suits::is_mostly_linear;
use sum::{Constraint, Literal, Sides};
use survey::Survey;
use unary::{Form, Unary};
pub use view::{MilpColumn, MilpRow, MilpView};

use crate::lp::{Indicator, Milp, Program};
use crate::number::Rational;
use crate::options::{Disjunctions, Options};
use crate::term::{Direction, Objective, Origin, Problem, TermId, TermMap, Terms};
use crate::trace::Tracer;

/// What it costs to handle one row or one term, in the tracer's units.
const EFFORT: usize = 50;

/// Fails with what stands in the way. Helper columns get new symbols in `terms`.
pub fn linearise(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Result<Milp, String> {
    linearise_for(terms, problem, options, tracer, |_| ())
}

/// The same, and lets `reader` see how it was done, if anything had to be.
pub fn linearise_for(
    terms: &mut Terms,
    problem: &Problem,
    options: &Options,
    tracer: &mut Tracer,
    reader: impl FnOnce(&Lineariser),
) -> Result<Milp, String> {
    if let Ok(mut program) = Program::mixed(problem, terms) {
        sum::tighten_strict_ends(&mut program);
        return Ok(Milp { program, indicators: Vec::new() });
    }
    match Lineariser::of(terms, problem, options.disjunctions, tracer) {
        Ok(lineariser) => {
            reader(&lineariser);
            Ok(lineariser.milp())
        }
        Err(Obstacle { what, origin }) => Err(format!("{what} ({})", origin.describe())),
    }
}

pub struct Obstacle {
    pub what: String,
    pub origin: Origin,
}

/// What holds if `guard` does.
struct Case {
    guard: Literal,
    constraints: Vec<Constraint>,
}

/// The position of the case whose guard is true.
const ALWAYS: usize = 0;

/// Cases of which at most one holds.
struct Choice {
    cases: Vec<usize>,
    /// One does hold.
    is_complete: bool,
    origin: Origin,
}

enum Task {
    /// In this case, the term has this truth value.
    Imply(usize, TermId, bool),
    /// Tie the term's column to it, from the sides that are wanted by then.
    Define(TermId),
    /// Tie the columns of a unary encoding to their form.
    Link(Form),
}

/// A term's column, and the sides from which it must be, and has been, tied to the term.
#[derive(Clone, Copy)]
struct Tie {
    column: usize,
    wanted: Sides,
    done: Sides,
}

pub struct Lineariser<'t> {
    terms: &'t mut Terms,
    method: Disjunctions,
    program: Program,
    /// Each with its row, if it has one, as rows are renumbered by further columns.
    indicators: Vec<(Indicator, Option<usize>)>,
    /// By column; none for the user's variables.
    helpers: Vec<Option<Meaning>>,
    names: FxHashSet<String>,
    stems: FxHashMap<&'static str, usize>,
    ties: TermMap<Tie>,
    unaries: FxHashMap<Form, Unary>,
    survey: Survey,
    bounds: Bounds,
    ranges: TermMap<Ends>,
    tasks: VecDeque<Task>,
    asserted: FxHashSet<(TermId, bool)>,
    cases: Vec<Case>,
    /// Not yet lowered.
    choices: Vec<Choice>,
    /// Guards of which at least one holds.
    covers: Vec<(Vec<Literal>, Origin)>,
    big_ms: FxHashMap<usize, BigM>,
    /// Of what is being flattened.
    origin: Origin,
}

impl<'t> Lineariser<'t> {
    pub fn of(
        terms: &'t mut Terms,
        problem: &Problem,
        method: Disjunctions,
        tracer: &mut Tracer,
    ) -> Result<Self, Obstacle> {
        let mut lineariser = Self {
            terms,
            method,
            program: Program::default(),
            indicators: Vec::new(),
            helpers: Vec::new(),
            names: FxHashSet::default(),
            stems: FxHashMap::default(),
            ties: TermMap::default(),
            unaries: FxHashMap::default(),
            survey: Survey::default(),
            bounds: Bounds::default(),
            ranges: TermMap::default(),
            tasks: VecDeque::new(),
            asserted: FxHashSet::default(),
            cases: vec![Case { guard: Literal::Fixed(true), constraints: Vec::new() }],
            choices: Vec::new(),
            covers: Vec::new(),
            big_ms: FxHashMap::default(),
            origin: Origin::default(),
        };
        lineariser.extend(problem, tracer).map(|()| lineariser)
    }

    /// Adds the constraints of `problem`, and its objective if it has one. Columns and rows are only appended.
    pub fn extend(&mut self, problem: &Problem, tracer: &mut Tracer) -> Result<(), Obstacle> {
        self.survey(problem)?;
        // Plain rows come first, since the bounds that they imply decide how the rest is encoded.
        let mut rest = Vec::new();
        for given in problem.constraints() {
            self.origin = given.origin.clone();
            rest.extend(self.take_plain_rows(given.term).into_iter().map(|part| (part, &given.origin)));
            self.go_on(tracer)?;
        }
        self.imply_bounds(tracer)?;
        self.measure();
        for ((term, holds), origin) in rest {
            self.origin = origin.clone();
            self.imply(ALWAYS, term, holds);
            self.work(tracer)?;
        }
        problem.objectives.first().into_iter().for_each(|objective| self.aim(objective));
        self.work(tracer)?;
        // A helper is bounded by its term, whose variables may in turn be bounded through other helpers.
        for _ in 0..2 {
            self.imply_bounds(tracer)?;
            self.measure();
            self.bound_helpers();
        }
        std::mem::take(&mut self.choices)
            .iter()
            .try_for_each(|choice| self.lower(choice).and_then(|()| self.go_on(tracer)))
    }

    pub fn milp(&self) -> Milp {
        let place = |(indicator, row): &(Indicator, Option<usize>)| Indicator {
            variable: row.map_or(indicator.variable, |row| self.program.columns.len() + row),
            ..indicator.clone()
        };
        Milp { program: self.program.clone(), indicators: self.indicators.iter().map(place).collect() }
    }

    fn aim(&mut self, objective: &Objective) {
        self.origin = objective.origin.clone();
        let sign = if objective.direction == Direction::Minimize { Rational::ONE } else { Rational::MINUS_ONE };
        let cost = self.sum(&self.terms.linear_combination([(objective.term, sign)]), Sides::OVER).tidy();
        cost.entries.into_iter().for_each(|(column, factor)| self.program.columns[column].cost = factor);
        (self.program.direction, self.program.offset) = (Some(objective.direction), cost.constant);
    }

    fn go_on(&self, tracer: &mut Tracer) -> Result<(), Obstacle> {
        tracer.work(EFFORT);
        match tracer.stopped() {
            true => Err(Obstacle { what: "the run was stopped".to_owned(), origin: self.origin.clone() }),
            false => Ok(()),
        }
    }

    fn work(&mut self, tracer: &mut Tracer) -> Result<(), Obstacle> {
        while let Some(task) = self.tasks.pop_front() {
            match task {
                Task::Imply(case, term, holds) => self.imply(case, term, holds),
                Task::Define(term) => self.define(term),
                Task::Link(form) => self.link(&form),
            }
            self.go_on(tracer)?;
        }
        self.go_on(tracer)
    }

    /// Returns a new case for each guard.
    fn choice(&mut self, guards: &[Literal], is_complete: bool) -> Vec<usize> {
        let cases: Vec<_> = (self.cases.len()..).take(guards.len()).collect();
        self.cases.extend(guards.iter().map(|&guard| Case { guard, constraints: Vec::new() }));
        self.choices.push(Choice { cases: cases.clone(), is_complete, origin: self.origin.clone() });
        if is_complete {
            self.covers.push((guards.to_vec(), self.origin.clone()));
        }
        cases
    }
}

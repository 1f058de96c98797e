//! Several objectives, as a series of runs that have one objective each.
//!
//! - Lexicographic: optimise each in turn, and hold it at its optimum.
//! - Box: optimise each by itself.
//! - Pareto: find a model that no known point dominates, then go lexicographically through the models that
//!   are at least as good in every objective. Nothing dominates the result, so it is the next point.

use super::relay::{bound, publish};
use super::runner::Runner;
use super::verdict::Finding;
use super::{Front, ParetoPoint};
use crate::check::Evaluator;
use crate::number::Rational;
use crate::options::{Options, Priority};
use crate::syntax::Question;
use crate::term::{Assertion, Direction, Model, Objective, Op, Optimum, TermId, Terms};

/// What a check with several objectives finds besides its model and optima.
#[derive(Default)]
pub struct Ranking {
    /// Why an objective is open, or the front incomplete.
    pub reason: Option<String>,
    /// In a box, one for each objective; on a front, one for each point.
    pub models: Vec<Model>,
    pub front: Option<Front>,
    /// The position of the point that the finding holds.
    pub point: usize,
}

impl Ranking {
    /// Empty unless the priority is box.
    pub fn boxed_models(&self) -> &[Model] {
        if self.front.is_none() { &self.models } else { &[] }
    }
}

pub struct Series<'a, 'b> {
    pub runner: &'a mut Runner<'b>,
    pub terms: &'a mut Terms,
    pub question: &'a Question,
    pub options: &'a Options,
    pub ranking: Ranking,
}

impl Series<'_, '_> {
    pub fn solve(mut self) -> (Finding, Ranking) {
        let finding = match self.options.priority {
            Priority::Lex => self.lexicographic(Vec::new(), None),
            Priority::Box => self.boxed(),
            Priority::Pareto => self.pareto(),
        };
        (finding, self.ranking)
    }

    /// `best` is a model of `held`, if one is known.
    fn lexicographic(&mut self, mut held: Vec<Assertion>, mut best: Option<Evaluator>) -> Finding {
        let (objectives, mut optima) = (&self.question.problem.objectives, Vec::new());
        let within = if best.is_some() { ", among the models that are in no way worse than the last" } else { "" };
        for (position, objective) in objectives.iter().enumerate() {
            let earlier = if position > 0 { ", with those before it held at their best" } else { "" };
            let purpose = format!("{}{within}{earlier}.", self.heading(position));
            let (model, optimum) = match self.optimise(position, &held, best.take(), purpose) {
                Ok(found) => found,
                Err(failure) => return *failure,
            };
            best = Some(model);
            optima.push(optimum.clone());
            let trouble = match optimum {
                Optimum::Optimal(value) => {
                    held.push(self.at_least_as_good(objective, value));
                    continue;
                }
                Optimum::Open { .. } => break,
                Optimum::Limit(_) => "approaches its best value and never reaches it",
                Optimum::Unbounded => "is unbounded",
            };
            let name = &objective.name;
            self.ranking.reason = match self.options.priority {
                Priority::Pareto => Some(format!("the search for a point does not end, since {name} {trouble} there")),
                _ if position + 1 == objectives.len() => None,
                _ => Some(format!("{name} {trouble}, so there is no best model for later objectives to start from")),
            };
            break;
        }
        self.leave_open(best.expect("there is an objective"), optima)
    }

    fn boxed(&mut self) -> Finding {
        let mut optima = Vec::new();
        for position in 0..self.question.problem.objectives.len() {
            let known = self.ranking.models.first().cloned().map(Evaluator::new);
            let purpose = format!("{}, whatever becomes of the others.", self.heading(position));
            match self.optimise(position, &[], known, purpose) {
                Ok((model, optimum)) => {
                    self.ranking.models.push(model.model);
                    optima.push(optimum);
                }
                Err(failure) => return *failure,
            }
        }
        Finding::Sat { model: Evaluator::new(self.ranking.models[0].clone()), optima }
    }

    fn pareto(&mut self) -> Finding {
        const SEEK: &str = "Look for a model that beats each known point of the Pareto front in some objective.";
        let objectives = &self.question.problem.objectives;
        let (mut undominated, mut points) = (Vec::new(), Vec::new());
        // What the check answers if no point is reached.
        let mut fallback = None;
        loop {
            let purpose = if points.is_empty() { "The Pareto front starts from any model." } else { SEEK };
            let mut start = match self.run(None, &undominated, purpose.to_owned()) {
                Finding::Sat { model, .. } => model,
                failure if points.is_empty() => return failure,
                Finding::Unsat { .. } => {
                    self.runner.conclude("No such model exists, so the Pareto front is complete.");
                    break;
                }
                Finding::Unknown { reason } => {
                    self.ranking.reason = Some(reason);
                    break;
                }
            };
            if points.len() as u64 >= self.options.pareto_points.max(1) {
                let count = points.len();
                self.ranking.reason = Some(format!("the front has more points than the {count} of `pareto-points`"));
                break;
            }
            let cone = self.no_worse_than(&mut start);
            let mut model = match self.lexicographic(cone, Some(start)) {
                Finding::Sat { model, .. } => model,
                failure => return failure,
            };
            if self.ranking.reason.is_some() {
                fallback = Some(model);
                break;
            }
            let gains = self.gains_on(&mut model);
            let origin = objectives[0].origin.clone();
            undominated.push(Assertion { term: self.terms.make(Op::Or, &gains), origin });
            points.push(self.point(&mut model));
            self.ranking.models.push(model.model);
        }
        self.ranking.front = Some(Front { points, complete: self.ranking.reason.is_none() });
        match self.ranking.models.first() {
            Some(model) => at_point(model, objectives, self.terms),
            None => self.leave_open(fallback.expect("a model without a point"), Vec::new()),
        }
    }

    /// One run for one objective. It cannot end with less than the `known` model of `held`.
    fn optimise(
        &mut self,
        position: usize,
        held: &[Assertion],
        known: Option<Evaluator>,
        purpose: String,
    ) -> Result<(Evaluator, Optimum), Box<Finding>> {
        let objective = &self.question.problem.objectives[position];
        let (found, reason) = match self.run(Some(position), held, purpose) {
            Finding::Sat { model, mut optima } => match optima.remove(0) {
                Optimum::Open { value, bound } => (Some((model, value, bound)), self.runner.stop_reason()),
                settled => return Ok((model, settled)),
            },
            failure if known.is_none() => return Err(Box::new(failure)),
            Finding::Unknown { reason } => (None, reason),
            Finding::Unsat { .. } => {
                let reason = "internal error: a problem that has a model was refuted".to_owned();
                return Err(Box::new(Finding::Unknown { reason }));
            }
        };
        self.ranking.reason = Some(reason);
        let bound = found.as_ref().and_then(|(_, _, bound)| bound.clone());
        let known = known.map(|mut model| (model.amount(self.terms, objective.term), model));
        let candidates = found.map(|(model, value, _)| (value, model)).into_iter().chain(known);
        let cost = |value: &Rational| if objective.direction == Direction::Minimize { value.clone() } else { -value };
        let (value, model) = candidates.min_by_key(|(value, _)| cost(value)).expect("a model is found or known");
        Ok((model, Optimum::Open { value, bound }))
    }

    fn run(&mut self, position: Option<usize>, extra: &[Assertion], purpose: String) -> Finding {
        let mut derived = self.question.clone();
        derived.problem.assertions.extend_from_slice(extra);
        derived.problem.objectives = position.map(|at| derived.problem.objectives[at].clone()).into_iter().collect();
        self.runner.run_part(self.terms, derived, self.options, position.unwrap_or(0), purpose)
    }

    fn heading(&self, position: usize) -> String {
        let objectives = &self.question.problem.objectives;
        let Objective { name, direction, .. } = &objectives[position];
        let verb = if *direction == Direction::Minimize { "minimise" } else { "maximise" };
        format!("Objective {} of {}: {verb} {name}", position + 1, objectives.len())
    }

    /// The objectives that have no optimum yet get their values in `model`.
    fn leave_open(&self, mut model: Evaluator, mut optima: Vec<Optimum>) -> Finding {
        for objective in &self.question.problem.objectives[optima.len()..] {
            optima.push(Optimum::Open { value: model.amount(self.terms, objective.term), bound: None });
        }
        Finding::Sat { model, optima }
    }

    fn at_least_as_good(&mut self, objective: &Objective, value: Rational) -> Assertion {
        Assertion { term: self.compare(objective, [Op::Le, Op::Ge], value), origin: objective.origin.clone() }
    }

    fn no_worse_than(&mut self, model: &mut Evaluator) -> Vec<Assertion> {
        let objectives = self.question.problem.objectives.iter();
        objectives.map(|it| self.at_least_as_good(it, model.amount(self.terms, it.term))).collect()
    }

    /// For each objective, that it is better than in `model`.
    fn gains_on(&mut self, model: &mut Evaluator) -> Vec<TermId> {
        let objectives = self.question.problem.objectives.iter();
        objectives.map(|it| self.compare(it, [Op::Lt, Op::Gt], model.amount(self.terms, it.term))).collect()
    }

    fn compare(&mut self, objective: &Objective, [below, above]: [Op; 2], value: Rational) -> TermId {
        let sides = [objective.term, self.terms.number(value)];
        self.terms.make(if objective.direction == Direction::Minimize { below } else { above }, &sides)
    }

    fn point(&mut self, model: &mut Evaluator) -> ParetoPoint {
        let problem = &self.question.problem;
        let value = |(at, it): (usize, &Objective)| bound(at, it, &model.amount(self.terms, it.term));
        let values = problem.objectives.iter().enumerate().map(value).collect();
        let point = ParetoPoint { values, model: publish(self.terms, &model.model, self.question) };
        self.runner.announce_point(&point);
        point
    }
}

/// The finding that stands for one point of a front.
pub fn at_point(model: &Model, objectives: &[Objective], terms: &Terms) -> Finding {
    let mut model = Evaluator::new(model.clone());
    let optima = objectives.iter().map(|objective| Optimum::Optimal(model.amount(terms, objective.term))).collect();
    Finding::Sat { model, optima }
}

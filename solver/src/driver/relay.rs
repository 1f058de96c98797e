//! Stands between an engine and the observer, and lets no model through unchecked.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

use super::drawing::draw;
use super::tables::tabulate;
use super::totality::total_model;
use super::{Bound, Model, Observer, Statistics, Value, witnesses};
use crate::check::{self, Evaluator};
use crate::number::{Delta, Rational};
use crate::syntax::Question;
use crate::syntax::smtlib::write;
use crate::term::{self, Objective, Optimum, SymbolId, Terms};
use crate::trace::{self, Listener, Report};

pub struct Relay<'a> {
    pub observer: &'a mut dyn Observer,
    /// The one being checked.
    pub question: Rc<Question>,
    /// In a series of runs: the position of the question's one objective among all.
    pub objective: usize,
    /// What a run proves on the way to a point of a front holds only near that point.
    pub hides_bounds: bool,
    /// Why the observer stopped the run.
    pub stop_reason: Option<String>,
    /// What was wrong with a model that an engine reported.
    pub failure: Option<String>,
}

/// The tracer holds its listener for a whole script, while the runner changes the question under it.
impl Listener for &RefCell<Relay<'_>> {
    fn report(&mut self, report: Report, statistics: &trace::Statistics) -> ControlFlow<()> {
        let relay = &mut *self.borrow_mut();
        match report {
            Report::Tick => {}
            Report::Node(news) => {
                relay.observer.node(news);
                return ControlFlow::Continue(());
            }
            Report::Pivot { .. } | Report::Bound { .. } | Report::Estimate { .. } if relay.hides_bounds => {}
            Report::Estimate { .. } if relay.question.problem.objectives.is_empty() => {}
            Report::Estimate { objective, value } => relay.observer.estimate(relay.objective + objective, value),
            Report::Better { objective, value, model, terms } => {
                relay.failure =
                    relay.failure.take().or_else(|| relay.better(objective, value, model, terms, statistics).err());
            }
            Report::Pivot { objective, value } => relay.observer.pivot(&relay.bound(objective, value)),
            Report::Bound { objective, value } => relay.observer.proved(&relay.bound(objective, value)),
        }
        if relay.tick(statistics) || relay.failure.is_some() {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

impl Relay<'_> {
    /// Says whether the observer has stopped the run.
    pub fn tick(&mut self, statistics: &trace::Statistics) -> bool {
        if self.stop_reason.is_none() {
            self.stop_reason = self.observer.tick(&Statistics(statistics.entries())).break_value();
        }
        self.stop_reason.is_some()
    }

    fn better(
        &mut self,
        position: usize,
        claim: &Delta,
        model: &term::Model,
        terms: &Terms,
        statistics: &trace::Statistics,
    ) -> Result<(), String> {
        let question = Rc::clone(&self.question);
        let problem = &question.problem;
        let (objective, mut evaluator) = (&problem.objectives[position], Evaluator::new(model.clone()));
        check::model(terms, problem, &mut evaluator)?;
        let reached = evaluator.amount(terms, objective.term);
        if claim.epsilon.is_zero() {
            check::optimum(objective, &Optimum::Optimal(claim.real.clone()), &reached)?;
        }
        let published = if problem.axioms.is_empty() {
            publish(terms, model, &self.question)
        } else {
            let terms = &mut terms.clone();
            let Ok(model) = total_model(terms, &question, model, &[], &mut || self.tick(statistics)) else {
                return Ok(());
            };
            publish(terms, &model, &self.question)
        };
        self.observer.better(&self.bound(position, &reached), &published);
        Ok(())
    }

    fn bound(&self, position: usize, value: &Rational) -> Bound {
        bound(self.objective + position, &self.question.problem.objectives[position], value)
    }
}

pub fn bound(position: usize, objective: &Objective, value: &Rational) -> Bound {
    Bound {
        objective: position,
        name: objective.name.clone(),
        direction: objective.direction,
        value: value.to_big().into_owned(),
        approximate: value.to_f64(),
    }
}

/// A model in the form that needs no table of terms.
pub fn publish(terms: &Terms, model: &term::Model, question: &Question) -> Model {
    let entry = |&id: &SymbolId| {
        let symbol = terms.symbol(id);
        let value = match model.value(id, &[], terms) {
            _ if !symbol.parameters.is_empty() => {
                let (parameters, body) = write::definition(terms, model, id);
                Value::Term(format!("(lambda {parameters} {body})"))
            }
            term::Value::Bool(truth) => Value::Bool(truth),
            term::Value::Number(number) => match terms.word_in(id, &number) {
                Some(word) => Value::Word(word.to_owned()),
                None => Value::Number(number.to_big().into_owned()),
            },
            other => Value::Term(write::value(terms, &other, symbol.sort)),
        };
        (symbol.name.clone(), value)
    };
    let Question { declared, shapes, .. } = question;
    let drawing = (!shapes.is_empty()).then(|| draw(terms, model, question));
    Model(
        declared.iter().map(entry).collect(),
        declared.iter().map(|&id| tabulate(terms, model, id)).collect(),
        drawing,
        witnesses::rows(terms, model, question),
        question.serials.clone(),
    )
}

//! The best model and bound that have been reported, which outlast a change of engine.

use crate::check::Evaluator;
use crate::number::Rational;
use crate::term::{Direction, Model, Objective, Optimum, Outcome, TermId};
use crate::trace::Report;

pub struct Standing {
    objective: TermId,
    direction: Direction,
    best: Option<(Rational, Model)>,
    bound: Option<Rational>,
    /// The next engine starts afresh, so some of what it reports is no news.
    pub is_handed_over: bool,
}

impl Standing {
    pub fn of(objective: &Objective) -> Self {
        let (objective, direction) = (objective.term, objective.direction);
        Self { objective, direction, best: None, bound: None, is_handed_over: false }
    }

    fn beats(&self, value: &Rational, other: &Rational) -> bool {
        if self.direction == Direction::Minimize { value < other } else { value > other }
    }

    /// Says whether to pass the report on.
    pub fn note(&mut self, report: &Report) -> bool {
        match *report {
            Report::Better { value, model, terms, .. } => {
                let evaluate = || Evaluator::new(model.clone()).amount(terms, self.objective);
                let value = if value.epsilon.is_zero() { value.real.clone() } else { evaluate() };
                if self.best.as_ref().is_some_and(|(best, _)| !self.beats(&value, best)) {
                    return !self.is_handed_over;
                }
                self.best = Some((value, model.clone()));
            }
            Report::Bound { value, .. } if self.bound.as_ref().is_some_and(|bound| !self.beats(bound, value)) => {
                return !self.is_handed_over;
            }
            Report::Bound { value, .. } => self.bound = Some(value.clone()),
            _ => {}
        }
        true
    }

    /// For a run that was stopped: the best of all engines, unless the last has finished.
    pub fn improve(&mut self, outcome: Outcome) -> Outcome {
        let is_open = match &outcome {
            Outcome::Sat { optima, .. } => matches!(optima[..], [Optimum::Open { .. }]),
            other => matches!(other, Outcome::Unknown { .. }),
        };
        match self.best.take().filter(|_| is_open && self.is_handed_over) {
            Some((value, model)) => {
                Outcome::Sat { model, optima: vec![Optimum::Open { value, bound: self.bound.take() }] }
            }
            None => outcome,
        }
    }
}

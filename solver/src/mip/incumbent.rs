//! The best solution and the best bound so far, in the columns of the program as it was given.

use super::indicators::Indicators;
use super::presolve::Postsolve;
use super::theory::{Extension, Theory};
use crate::check::Evaluator;
use crate::lp::Milp;
use crate::number::{Delta, Rational};
use crate::term::{Model, SymbolId, TermId, Terms};
use crate::trace::{Report, Tracer};

pub struct Incumbent<'a> {
    pub milp: &'a Milp,
    pub extension: Option<&'a dyn Extension>,
    /// Without them, nothing is reported.
    pub terms: Option<&'a Terms>,
    /// The objective as the user wrote it. Helper columns may make a solution's cost worse than its true value.
    pub objective: Option<TermId>,
    /// The solution whose true value is best, and that value as a cost.
    pub reported: Option<(Vec<Delta>, Rational)>,
    /// In a replay: what the helper columns stand for.
    pub definitions: Vec<(SymbolId, String)>,
    pub point: Option<Vec<Delta>>,
    /// With the offset, as is the bound. Presolve leaves that sum as it is.
    pub cost: Option<Delta>,
    pub bound: Option<Rational>,
    /// The ways back from the program being searched, the first reduction first.
    pub reductions: Vec<Postsolve>,
}

impl<'a> Incumbent<'a> {
    pub fn new(milp: &'a Milp, terms: Option<&'a Terms>) -> Self {
        Self {
            milp,
            extension: None,
            terms,
            objective: None,
            reported: None,
            definitions: Vec::new(),
            point: None,
            cost: None,
            bound: None,
            reductions: Vec::new(),
        }
    }

    pub fn theories(&self) -> Vec<Box<dyn Theory + 'a>> {
        let indicators =
            (!self.milp.indicators.is_empty()).then(|| Box::new(Indicators(&self.milp.indicators)) as Box<dyn Theory>);
        indicators.into_iter().chain(self.extension.into_iter().flat_map(Extension::theories)).collect()
    }

    pub fn model(&self, point: &[Delta], terms: &Terms, tracer: &mut Tracer) -> Model {
        self.extension.map_or_else(|| self.milp.model(point, terms), |extension| extension.model(point, tracer))
    }

    pub fn lift(&self, point: &[Delta]) -> Vec<Delta> {
        self.reductions.iter().rev().fold(point.to_vec(), |point, reduction| reduction.lift(point))
    }

    /// The best solution, roughly, in the columns being searched.
    pub fn nearby(&self) -> Option<Vec<f64>> {
        let values = self.point.as_ref()?.iter().map(|value| value.real.to_f64()).collect();
        Some(self.reductions.iter().fold(values, |values, reduction| reduction.project(values)))
    }

    /// Takes a solution of the program being searched, if it is better.
    pub fn offer(&mut self, point: &[Delta], tracer: &mut Tracer) -> bool {
        let (program, point) = (&self.milp.program, self.lift(point));
        let cost = &program.cost_of(&point) + &program.offset.clone().into();
        let rank = |cost: &Delta| (cost.real.clone(), cost.epsilon.is_positive());
        if self.cost.as_ref().is_some_and(|best| rank(best) <= rank(&cost)) {
            return false;
        }
        if let Some((terms, objective)) = self.terms.zip(self.objective) {
            let model = self.model(&point, terms, tracer);
            let value = Evaluator::new(model.clone()).amount(terms, objective);
            if self.reported.as_ref().is_none_or(|(_, best)| program.directed(&value) < *best) {
                self.reported = Some((point.clone(), program.directed(&value)));
                tracer.statistics.models += 1;
                tracer.report(Report::Better { objective: 0, value: &value.into(), model: &model, terms });
            }
        }
        (self.point, self.cost) = (Some(point), Some(cost));
        true
    }

    /// No solution that is still to be found costs less than this.
    pub fn prove(&mut self, bound: Rational, tracer: &mut Tracer) {
        let bound = self.cost.iter().fold(bound, |bound, cost| bound.min(cost.real.clone()));
        if self.bound.as_ref().is_none_or(|known| *known < bound) {
            if self.terms.is_some() && self.milp.program.direction.is_some() {
                tracer.report(Report::Bound { objective: 0, value: &self.milp.program.directed(&bound) });
            }
            self.bound = Some(bound);
        }
    }
}

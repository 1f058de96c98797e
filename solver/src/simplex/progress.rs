//! The best vertex and the best bound so far. Only a gain is reported.

use crate::lp::Program;
use crate::number::{Delta, Rational};
use crate::term::{Model, Optimum, Outcome, Terms, Value};
use crate::trace::{Report, Tracer};

#[derive(Default)]
pub struct Progress {
    /// With its own value, in which ε has a size.
    best: Option<(Model, Rational)>,
    /// A point, feasible or not, than which no solution is better.
    limit: Option<Vec<Delta>>,
}

impl Progress {
    pub fn reach(&mut self, program: &Program, point: &[Delta], terms: &Terms, tracer: &mut Tracer) {
        if program.direction.is_none() || tracer.stopped() {
            return;
        }
        let model = program.model(point);
        let values = program.columns.iter().filter_map(|column| match model.variables.get(&column.symbol)? {
            Value::Number(number) => Some(Delta::from(number.clone())),
            _ => None,
        });
        let own = program.objective_at(&values.collect::<Vec<_>>()).real;
        if self.best.as_ref().is_none_or(|(_, best)| program.directed(&own) < program.directed(best)) {
            let value = program.objective_at(point);
            tracer.statistics.models += 1;
            tracer.report(Report::Better { objective: 0, value: &value, model: &model, terms });
            self.best = Some((model, own));
        }
    }

    pub fn prove(&mut self, program: &Program, point: &[Delta], tracer: &mut Tracer) {
        let is_tighter = self.limit.as_ref().is_none_or(|limit| program.cost_of(point) > program.cost_of(limit));
        if program.direction.is_some() && is_tighter && !tracer.stopped() {
            self.limit = Some(point.to_vec());
            tracer.report(Report::Bound { objective: 0, value: &program.objective_at(point).real });
        }
    }

    /// What a run that was stopped has to show.
    pub fn so_far(&self, program: &Program) -> Outcome {
        let Some((model, value)) = self.best.clone() else { return Outcome::Unknown { reason: "stopped".to_owned() } };
        let bound = self.limit.as_ref().map(|limit| program.objective_at(limit).real);
        Outcome::Sat { model, optima: vec![Optimum::Open { value, bound }] }
    }
}

//! Indicator constraints as a theory: they stay out of the relaxation until their column is fixed, so need no big M.

use super::domain::{Empty, FREE, enclosure};
use super::node::{Node, Restriction};
use super::relax::Point;
use super::theory::{Child, Remedy, Theory};
use crate::lp::Indicator;
use crate::number::{Delta, Rational};
use crate::trace::Tracer;

pub struct Indicators<'a>(pub &'a [Indicator]);

fn switched(indicator: &Indicator, is_on: bool) -> Restriction {
    Restriction::exactly(indicator.column, Rational::from(i64::from(indicator.value == is_on)))
}

/// By how much a point misses what the indicator asks for; zero if it does not.
fn violation(indicator: &Indicator, point: &Point) -> f64 {
    let (value, [lower, upper]) = (point.values[indicator.variable], enclosure(&indicator.range));
    let excess = (lower - value).max(value - upper);
    let is_on = (point.values[indicator.column] > 0.5) == indicator.value;
    let leaves = |rate: &Rational| !rate.is_zero() && indicator.range.cheapest_end(&-rate).is_some();
    match &point.exact {
        Some(values) if !indicator.holds_at(values) => excess.max(f64::MIN_POSITIVE),
        Some(_) if is_on && point.ray.as_ref().is_some_and(|ray| leaves(&ray[indicator.variable])) => f64::MIN_POSITIVE,
        None if is_on && excess > 1e-6 * (1.0 + value.abs()) => excess,
        _ => 0.0,
    }
}

impl Theory for Indicators<'_> {
    fn propagate(&mut self, node: &mut Node, tracer: &mut Tracer) -> Result<(), Empty> {
        tracer.work(self.0.len());
        for (position, indicator @ Indicator { column, value, variable, range }) in self.0.iter().enumerate() {
            let [lower, upper] = node.domain.bounds[*column];
            if upper - lower < 1.0 {
                if (lower > 0.0) == *value && !node.program.range(*variable).lies_within(range) {
                    node.domain.log.iter_mut().for_each(|log| log.apply_indicator(position));
                    node.restrict(&Restriction { variable: *variable, range: range.clone() })?;
                }
            } else if node.propagates {
                let row = variable.checked_sub(node.columns()).map(|row| &node.domain.rows[row]);
                let (reach, wanted) =
                    (row.map_or(node.domain.bounds[*variable], |row| node.domain.reach(row)), enclosure(range));
                if reach[0] > wanted[1] || reach[1] < wanted[0] || node.program.range(*variable).meet(range).is_none() {
                    let row = variable
                        .checked_sub(node.columns())
                        .map(|row| (row, Rational::from(if reach[0] > wanted[1] { -1 } else { 1 })));
                    if let Some(log) = &mut node.domain.log {
                        let trial = log.begin_trial(*column, if *value { [1.0, FREE[1]] } else { [FREE[0], 0.0] });
                        log.apply_indicator(position);
                        log.combine(&Rational::ZERO, row, &[]);
                        log.end_trial(trial, true);
                    }
                    node.restrict(&switched(indicator, false))?;
                }
            }
        }
        Ok(())
    }

    fn check(&mut self, values: &[Delta], _: &mut Tracer) -> bool {
        self.0.iter().all(|indicator| indicator.holds_at(values))
    }

    fn enforce(&mut self, node: &mut Node, point: &Point, _: &mut Tracer) -> Remedy {
        let open = self.0.iter().rev().filter(|it| point.exact.is_some() || !node.domain.is_fixed(it.column));
        let violated = open.map(|it| (violation(it, point), it)).filter(|(excess, _)| *excess > 0.0);
        match violated.max_by(|a, b| a.0.total_cmp(&b.0)) {
            None => Remedy::Content,
            Some((_, it)) => {
                let mut on = Child::with(switched(it, true));
                // In a proof a child supposes one bound, and propagation gives the rest.
                on.restrictions.extend(
                    node.domain.log.is_none().then(|| Restriction { variable: it.variable, range: it.range.clone() }),
                );
                Remedy::Branch(vec![on, Child::with(switched(it, false))])
            }
        }
    }
}

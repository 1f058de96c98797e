//! The evidence for an answer, which every simplex gives in the same form, and its check.

use super::Program;
use crate::number::{Delta, Rational};

/// Points and rays have a value for each column; duals and multipliers one for each row.
#[derive(Clone, Debug)]
pub enum Certificate {
    /// A dual is the change in the least cost for each unit by which the row's binding end rises.
    Optimal { point: Vec<Delta>, duals: Vec<Rational> },
    /// The cost falls for ever along the ray from the point.
    Unbounded { point: Vec<Delta>, ray: Vec<Rational> },
    /// The rows times these add up to more, by their own ends, than the columns' ranges allow.
    Infeasible { multipliers: Vec<Rational> },
}

impl Certificate {
    /// Uses no basis and no tableau.
    pub fn verify(&self, program: &Program) -> Result<(), &'static str> {
        let is_feasible = |point: &[Delta]| {
            program.with_sums(point).iter().enumerate().all(|(variable, value)| program.range(variable).contains(value))
        };
        let (holds, failure) = match self {
            Self::Optimal { point, .. } | Self::Unbounded { point, .. } if !is_feasible(point) => {
                (false, "the point is not feasible")
            }
            Self::Optimal { point, duals } => {
                let costs = program.columns.iter().map(|column| column.cost.clone()).collect();
                (proved_bound(program, costs, duals) == Some(program.cost_of(point)), "the duals prove another bound")
            }
            Self::Unbounded { ray, .. } => {
                let ray: Vec<_> = ray.iter().cloned().map(Delta::from).collect();
                let is_open = |(variable, rate): (usize, &Delta)| {
                    rate.real.is_zero() || program.range(variable).cheapest_end(&-&rate.real).is_none()
                };
                let stays_inside = program.with_sums(&ray).iter().enumerate().all(is_open);
                (stays_inside && program.cost_of(&ray) < Delta::ZERO, "the ray meets a bound or does not improve")
            }
            Self::Infeasible { multipliers } => {
                let bound = proved_bound(program, vec![Rational::ZERO; program.columns.len()], multipliers);
                (bound.is_some_and(|bound| bound > Delta::ZERO), "the rows add up to no contradiction")
            }
        };
        if holds { Ok(()) } else { Err(failure) }
    }
}

/// Weak duality: `costs·x` equals `duals·rows + reduced·x`, and each addend is least at an end of its interval.
fn proved_bound(program: &Program, mut reduced: Vec<Rational>, duals: &[Rational]) -> Option<Delta> {
    for (row, dual) in program.rows.iter().zip(duals) {
        row.entries.iter().for_each(|(column, entry)| reduced[*column].add_product(&-dual, entry));
    }
    let mut bound = Delta::ZERO;
    for (variable, factor) in reduced.iter().chain(duals).enumerate().filter(|(_, factor)| !factor.is_zero()) {
        bound.add_product(factor, program.range(variable).cheapest_end(factor)?);
    }
    Some(bound)
}

//! A certificate as the user gets it: by name, and in the objective's own direction.

use super::exact::made_whole;
use super::{Certificate, Program, comparison};
use crate::number::{Delta, Rational};
use crate::term::Terms;
use crate::trace::{Amounts, Evidence};

impl Certificate {
    /// None if there is nothing to prove beyond the model.
    pub fn evidence(&self, program: &Program, terms: &Terms) -> Option<Evidence> {
        let columns = || program.column_names(terms).into_iter().map(str::to_owned);
        let is_used = |(_, amount): &(String, Rational)| !amount.is_zero();
        Some(match self {
            Self::Optimal { duals, .. } => {
                program.direction?;
                let charges = charges(program, duals);
                let reduced =
                    program.columns.iter().zip(charges).map(|(it, charge)| program.directed(&(&it.cost - &charge)));
                let duals = duals.iter().map(|dual| program.directed(dual));
                Evidence::Optimal {
                    duals: amounts(program.row_names().into_iter().zip(duals)),
                    reduced_costs: amounts(columns().zip(reduced)),
                }
            }
            Self::Unbounded { ray, .. } => Evidence::Unbounded { ray: amounts(columns().zip(ray.iter().cloned())) },
            Self::Infeasible { multipliers } => {
                let (bounds, rows) =
                    (charges(program, multipliers), multipliers.iter().map(|it| -it).collect::<Vec<_>>());
                let mut total = Delta::ZERO;
                for (variable, factor) in bounds.iter().chain(&rows).enumerate().filter(|(_, it)| !it.is_zero()) {
                    total.add_product(factor, program.range(variable).cheapest_end(&-factor)?);
                }
                Evidence::Infeasible {
                    rows: amounts(program.row_names().into_iter().zip(rows).filter(is_used)),
                    bounds: amounts(columns().zip(bounds).filter(is_used)),
                    sum: comparison("0", &total, true),
                }
            }
        })
    }
}

/// The sum of the rows times their factors, by column.
fn charges(program: &Program, factors: &[Rational]) -> Vec<Rational> {
    let (factors, scale) = made_whole(factors);
    let mut sums = vec![Rational::ZERO; program.columns.len()];
    for (row, factor) in program.rows.iter().zip(&factors).filter(|(_, factor)| !factor.is_zero()) {
        row.entries.iter().for_each(|(column, entry)| sums[*column].add_product(factor, entry));
    }
    sums.iter().map(|sum| sum / &scale).collect()
}

fn amounts(named: impl Iterator<Item = (String, Rational)>) -> Amounts {
    Amounts(named.map(|(name, amount)| (name, amount.to_big().into_owned())).collect())
}

//! A cut is a weighted sum of a block's rows and bounds in which the continuous columns cancel, or add up to its cost.

use std::collections::BTreeMap;

use super::split::{Condition, Split};
use crate::number::{Delta, Rational};
use crate::order::Arrange;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `entries ≥ bound`.
    Feasibility,
    /// `the block's cost + entries ≥ bound`.
    Optimality,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    pub kind: Kind,
    pub block: usize,
    /// By variable of the whole program, rows first. A positive one takes the lower end, a negative one the upper.
    pub multipliers: Vec<(usize, Rational)>,
    /// Those of the rows used. The cut says nothing unless all hold.
    pub conditions: Vec<Condition>,
    /// By integer column.
    pub entries: Vec<(usize, Rational)>,
    pub bound: Delta,
}

impl Cut {
    /// From a weight for each row of the block, which must be part of a certificate.
    pub fn derive(split: &Split, block: usize, kind: Kind, weights: &[Rational]) -> Self {
        let (whole, own) = (&split.whole, &split.blocks[block]);
        let (mut sum, mut multipliers, mut conditions) = (BTreeMap::<_, Rational>::new(), Vec::new(), Vec::new());
        for (&row, weight) in own.rows.iter().zip(weights).filter(|(_, weight)| !weight.is_zero()) {
            for (column, entry) in &whole.rows[row].entries {
                sum.entry(*column).or_default().add_product(weight, entry);
            }
            multipliers.push((whole.columns.len() + row, weight.clone()));
            conditions.extend(split.conditions[row]);
        }
        for &column in &own.columns {
            let wanted = if kind == Kind::Optimality { &whole.columns[column].cost } else { &Rational::ZERO };
            let missing = wanted - sum.remove(&column).unwrap_or_default();
            if !missing.is_zero() {
                multipliers.push((column, missing));
            }
        }
        let mut bound = Delta::ZERO;
        for (variable, multiplier) in &multipliers {
            let end = whole.range(*variable).cheapest_end(multiplier);
            bound.add_product(multiplier, end.expect("a certificate weighs only ends that exist"));
        }
        conditions.arrange();
        conditions.dedup();
        let entries = sum.into_iter().filter(|(_, entry)| !entry.is_zero()).collect();
        Self { kind, block, multipliers, conditions, entries, bound }
    }

    /// By how much the entries fall short of the bound: for an optimality cut, the least cost that it allows.
    pub fn shortfall_at(&self, point: &[Delta]) -> Delta {
        let mut shortfall = self.bound.clone();
        self.entries.iter().for_each(|(column, entry)| shortfall.add_product(&-entry, &point[*column]));
        shortfall
    }
}

/// Whether one cost is really less than another. All costs with an ε are limits, whatever its factor.
pub fn is_below(cost: &Delta, other: &Delta) -> bool {
    (&cost.real, cost.epsilon.is_positive()) < (&other.real, other.epsilon.is_positive())
}

//! A program in floats, with rows and columns scaled so that its entries lie near 1.
//!
//! Factors are powers of two, which round nothing, and need no function that differs between platforms.

use crate::lp::Program;
use crate::number::{Delta, power_of_two_below};
use crate::term::Direction;

const PASSES: usize = 4;
/// A program with a number beyond this, or a coefficient below its inverse, is left to rationals.
const LARGEST: f64 = 1e60;

pub struct Scaled {
    /// The matrix by variable and by row, the rows' own variables included.
    pub columns: Vec<Vec<(usize, f64)>>,
    pub rows: Vec<Vec<(usize, f64)>>,
    pub bounds: Vec<[f64; 2]>,
    pub costs: Vec<f64>,
    /// A variable's scaled value is its own divided by its unit, and so is the cost.
    pub units: Vec<f64>,
    pub cost_unit: f64,
    /// The user's objective is the scaled cost times the first, plus the second.
    to_objective: (f64, f64),
}

impl Scaled {
    pub fn of(program: &Program) -> Option<Self> {
        let count = program.columns.len();
        let floats =
            |row: &crate::lp::Row| row.entries.iter().map(|(column, entry)| (*column, entry.to_f64())).collect();
        let mut rows: Vec<Vec<(usize, f64)>> = program.rows.iter().map(floats).collect();
        let ends = |variable| {
            [(&program.range(variable).lower, f64::NEG_INFINITY), (&program.range(variable).upper, f64::INFINITY)]
        };
        let end = |(end, missing): (&Option<Delta>, f64)| {
            end.as_ref().map_or(missing, |end| end.real.to_f64().clamp(-LARGEST, LARGEST))
        };
        let mut bounds: Vec<_> = (0..program.variable_count()).map(|variable| ends(variable).map(end)).collect();
        let mut costs: Vec<_> = program.columns.iter().map(|column| column.cost.to_f64()).collect();
        let priced =
            costs.iter().zip(&program.columns).filter(|(_, column)| !column.cost.is_zero()).map(|(cost, _)| cost);
        let sizes = rows.iter().flatten().map(|(_, entry)| entry).chain(priced);
        if !sizes.into_iter().all(|size| (1.0 / LARGEST..LARGEST).contains(&size.abs())) {
            return None;
        }

        let mut units = vec![1.0; bounds.len()];
        for _ in 0..PASSES {
            let mut extremes = vec![Extremes::NONE; count];
            for (position, row) in rows.iter().enumerate() {
                let unit =
                    row.iter().fold(Extremes::NONE, |seen, &(column, entry)| seen.with(entry * units[column])).middle();
                units[count + position] = unit;
                row.iter().for_each(|&(column, entry)| extremes[column] = extremes[column].with(entry / unit));
            }
            units.iter_mut().zip(extremes).for_each(|(unit, extremes)| *unit = 1.0 / extremes.middle());
        }
        let mut columns = vec![Vec::new(); bounds.len()];
        for (position, row) in rows.iter_mut().enumerate() {
            row.iter_mut().for_each(|(column, entry)| *entry *= units[*column] / units[count + position]);
            row.push((count + position, -1.0));
            row.iter().for_each(|&(variable, entry)| columns[variable].push((position, entry)));
        }
        bounds.iter_mut().zip(&units).for_each(|(ends, unit)| *ends = ends.map(|end| end / unit));
        costs.iter_mut().zip(&units).for_each(|(cost, unit)| *cost *= unit);
        let cost_unit =
            costs.iter().filter(|cost| **cost != 0.0).fold(Extremes::NONE, |seen, &cost| seen.with(cost)).middle();
        costs.iter_mut().for_each(|cost| *cost /= cost_unit);
        costs.resize(bounds.len(), 0.0);
        let sign = if program.direction == Some(Direction::Maximize) { -1.0 } else { 1.0 };
        Some(Self {
            columns,
            rows,
            bounds,
            costs,
            units,
            cost_unit,
            to_objective: (sign * cost_unit, sign * program.offset.to_f64()),
        })
    }

    pub fn objective(&self, cost: f64) -> f64 {
        cost * self.to_objective.0 + self.to_objective.1
    }
}

/// The least and the greatest size seen.
#[derive(Clone, Copy)]
struct Extremes(f64, f64);

impl Extremes {
    const NONE: Self = Self(f64::INFINITY, 0.0);

    fn with(self, value: f64) -> Self {
        Self(self.0.min(value.abs()), self.1.max(value.abs()))
    }

    /// The power of two nearest to their geometric mean.
    fn middle(self) -> f64 {
        if self.1 == 0.0 { 1.0 } else { power_of_two_below((2.0 * self.0 * self.1).sqrt()) }
    }
}

//! The primal simplex: Devex pricing, and Harris's ratio test.

use super::{Halt, SMALLEST_PIVOT, Simplex, TOLERANCE};
use crate::lp::Place;
use crate::trace::Tracer;

/// Devex weights only grow, so they start again when one passes this.
const HEAVIEST: f64 = 1e7;

impl Simplex {
    /// From a feasible basis to one that is optimal, and feasible but for rounding.
    pub(super) fn primal_simplex(&mut self, tracer: &mut Tracer) -> Result<(), Halt> {
        let (mut weights, mut is_in_doubt) = (vec![1.0; self.places.len()], false);
        loop {
            if std::mem::take(&mut is_in_doubt) || self.inverse.is_worn() {
                self.refresh(tracer)?;
            }
            let Some(entering) = self.steepest_column(&weights) else {
                is_in_doubt = self.is_careful && !self.inverse.is_fresh();
                if is_in_doubt { continue } else { return Ok(()) }
            };
            let direction = -self.reduced[entering].signum();
            self.compute_column(entering);
            let [lower, upper] = self.data.bounds[entering];
            match self.primal_ratio_test(direction).filter(|&(_, distance)| distance < upper - lower) {
                Some((position, distance)) => {
                    self.compute_row(position);
                    is_in_doubt = self.pivot_is_in_doubt(position, entering);
                    if !is_in_doubt {
                        self.update_devex(position, entering, &mut weights);
                        self.follow_column(direction * distance);
                        self.values[entering] += direction * distance;
                        let place = if direction * self.column[position] > 0.0 { Place::Lower } else { Place::Upper };
                        self.exchange(position, entering, place, tracer)?;
                    }
                }
                None if (upper - lower).is_finite() => {
                    self.follow_column(direction * (upper - lower));
                    self.rest(entering, if direction > 0.0 { Place::Upper } else { Place::Lower });
                    self.count_iteration(tracer)?;
                }
                None if self.inverse.is_fresh() => return Err(Halt::HandOver),
                None => is_in_doubt = true,
            }
        }
    }

    fn steepest_column(&self, weights: &[f64]) -> Option<usize> {
        let (mut best, mut steepest) = (None, 0.0);
        for &variable in &self.movable {
            let (reduced, weight) = (self.reduced[variable], weights[variable]);
            if (reduced * reduced > steepest * weight) & (reduced.abs() > TOLERANCE) & self.can_move(variable, -reduced)
            {
                (best, steepest) = (Some(variable), reduced * reduced / weight);
            }
        }
        best
    }

    /// Of the basic variables that block within the tolerance, the position of the one with the largest pivot,
    /// and how far the entering variable goes.
    fn primal_ratio_test(&self, direction: f64) -> Option<(usize, f64)> {
        let moving = self.column.iter().enumerate().filter(|(_, entry)| entry.abs() > SMALLEST_PIVOT);
        let blocks: Vec<_> = moving
            .map(|(position, &entry)| {
                let (variable, rate) = (self.basic[position], -direction * entry);
                (
                    position,
                    entry.abs(),
                    (self.data.bounds[variable][usize::from(rate > 0.0)] - self.values[variable]) / rate,
                )
            })
            .filter(|(.., distance)| distance.is_finite())
            .collect();
        let reach = blocks
            .iter()
            .fold(f64::INFINITY, |reach, (_, size, distance)| reach.min(distance.max(0.0) + TOLERANCE / size));
        let largest = blocks.into_iter().filter(|&(.., distance)| distance <= reach).max_by(|a, b| a.1.total_cmp(&b.1));
        largest.map(|(position, _, distance)| (position, distance.max(0.0)))
    }

    fn update_devex(&self, position: usize, entering: usize, weights: &mut [f64]) {
        let own = weights[entering] / (self.column[position] * self.column[position]);
        if weights[entering] > HEAVIEST {
            return weights.fill(1.0);
        }
        self.row.iter().for_each(|&(variable, entry)| weights[variable] = weights[variable].max(entry * entry * own));
        weights[self.basic[position]] = own.max(1.0);
    }
}

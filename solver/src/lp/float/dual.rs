//! The dual simplex: steepest-edge pricing, and a ratio test that flips bounds and prefers large pivots.

use super::{Halt, SMALLEST_PIVOT, Simplex, TOLERANCE};
use crate::lp::Place;
use crate::trace::Tracer;

/// Costs move by about this much of their size, so that ties are rare and the method does not stall.
const PERTURBATION: f64 = 1e-6;
const LEAST_WEIGHT: f64 = 1e-4;
/// With more candidates than this, the ratio test first drops those that it cannot reach.
const FEW_CANDIDATES: usize = 100;

impl Simplex {
    /// Ends with a feasible basis, which is optimal for the shifted costs. They are perturbed after so many pivots.
    pub(super) fn dual_simplex(&mut self, perturb_at: Option<u32>, tracer: &mut Tracer) -> Result<(), Halt> {
        self.make_dual_feasible();
        let (mut overlaps, mut is_in_doubt) = (vec![0.0; self.basic.len()], false);
        for pivots in 0.. {
            if perturb_at == Some(pivots) {
                self.perturb_costs();
            }
            if pivots % 2 == 1 && self.cutoff.is_finite() && self.cost() > self.cutoff {
                return Err(Halt::CutOff);
            }
            if std::mem::take(&mut is_in_doubt) || self.inverse.is_worn() {
                self.refresh(tracer)?;
                self.make_dual_feasible();
            }
            let Some(position) = self.steepest_row() else {
                is_in_doubt = self.is_careful && !self.inverse.is_fresh();
                if is_in_doubt { continue } else { return Ok(()) }
            };
            let leaving = self.basic[position];
            let excess = self.excess(leaving);
            self.compute_row(position);
            let Some((entering, flips)) = self.dual_ratio_test(excess) else {
                is_in_doubt = self.is_careful && !self.inverse.is_fresh();
                if is_in_doubt { continue } else { return Err(Halt::Infeasible(leaving)) }
            };
            self.compute_column(entering);
            let pivot = self.column[position];
            if self.pivot_is_in_doubt(position, entering) {
                is_in_doubt = true;
                continue;
            } else if pivot.abs() < 1e-3 * SMALLEST_PIVOT {
                return Err(Halt::HandOver);
            }
            self.update_weights(position, &mut overlaps);
            self.flip(&flips, &mut overlaps);
            if self.reduced[entering] * pivot * excess < 0.0 {
                self.shift_cost(entering, 0.0);
            }
            let place = if excess > 0.0 { Place::Upper } else { Place::Lower };
            let change = (self.values[leaving] - self.data.bounds[leaving][usize::from(excess > 0.0)]) / pivot;
            self.follow_column(change);
            self.values[entering] += change;
            self.exchange(position, entering, place, tracer)?;
        }
        Err(Halt::HandOver)
    }

    /// A variable whose reduced cost would move it goes to its other bound, or has its cost shifted.
    fn make_dual_feasible(&mut self) {
        let mut has_flipped = false;
        for at in 0..self.movable.len() {
            let (variable, reduced) = (self.movable[at], self.reduced[self.movable[at]]);
            if (reduced.abs() <= TOLERANCE) | !self.can_move(variable, -reduced) {
                continue;
            } else if self.data.bounds[variable].iter().all(|end| end.is_finite()) {
                self.places[variable] = if reduced < 0.0 { Place::Upper } else { Place::Lower };
                has_flipped = true;
            } else {
                self.shift_cost(variable, 0.0);
            }
        }
        if has_flipped {
            self.compute_values();
        }
    }

    fn perturb_costs(&mut self) {
        for variable in 0..self.places.len() {
            let scatter = 1.0 + f64::from((variable as u32).wrapping_mul(0x9e37_79b1)) / f64::from(u32::MAX);
            let size = PERTURBATION * scatter * (1.0 + self.costs[variable].abs());
            match self.places[variable] {
                Place::Lower => self.shift_cost(variable, self.reduced[variable] + size),
                Place::Upper => self.shift_cost(variable, self.reduced[variable] - size),
                Place::Basic | Place::Zero => {}
            }
        }
    }

    fn shift_cost(&mut self, variable: usize, reduced: f64) {
        self.costs[variable] += reduced - self.reduced[variable];
        self.reduced[variable] = reduced;
    }

    fn steepest_row(&self) -> Option<usize> {
        let (mut best, mut steepest) = (None, 0.0);
        for (position, (&variable, &weight)) in self.basic.iter().zip(&self.weights).enumerate() {
            let excess = self.excess(variable);
            if excess * excess > steepest * weight {
                (best, steepest) = (Some(position), excess * excess / weight);
            }
        }
        best
    }

    /// The entering variable, and those passed on the way, which go to their other bounds.
    /// Candidates come in groups whose ratios agree within the tolerance (Harris).
    fn dual_ratio_test(&self, excess: f64) -> Option<(usize, Vec<usize>)> {
        // As in the dense row, without a branch.
        let (mut candidates, mut count) = (vec![(0, 0.0, 0.0); self.row.len()], 0);
        for &(variable, entry) in &self.row {
            candidates[count] = (variable, entry.abs(), self.reduced[variable] / (entry * excess.signum()));
            count += usize::from((entry.abs() > SMALLEST_PIVOT) & self.can_move(variable, entry * excess));
        }
        candidates.truncate(count);
        let largest = candidates.iter().fold(0.0, |largest: f64, &(_, size, _)| largest.max(size));
        let (mut left, mut flips, mut chosen) = (excess.abs(), Vec::new(), None);
        if candidates.len() > FEW_CANDIDATES {
            self.drop_distant(&mut candidates, left);
        }
        while left > 0.0 && !candidates.is_empty() {
            let reach =
                candidates.iter().fold(f64::INFINITY, |reach, &(_, size, ratio)| reach.min(ratio + TOLERANCE / size));
            let (passed, mut best) = (flips.len(), (0, 0.0));
            candidates.retain(|&(variable, size, ratio)| {
                if ratio > reach {
                    return true;
                }
                let [lower, upper] = self.data.bounds[variable];
                left -= size * (upper - lower);
                flips.push(variable);
                best = if size > best.1 { (variable, size) } else { best };
                false
            });
            // A longer step is not worth a pivot much smaller than one that came before it.
            if chosen.is_none_or(|(_, size, _)| best.1 >= f64::min(size, 0.01 * largest)) {
                chosen = Some((best.0, best.1, passed));
            }
        }
        let (entering, _, passed) = chosen?;
        flips.truncate(passed);
        Some((entering, flips))
    }

    /// Widens a limit on the ratio until flipping all within it would take up the excess.
    fn drop_distant(&self, candidates: &mut Vec<(usize, f64, f64)>, mut left: f64) {
        let (mut near, mut limit) = (0, f64::NEG_INFINITY);
        while left > 0.0 && near < candidates.len() {
            let reach = |least: f64, &(_, size, ratio): &(usize, f64, f64)| {
                if ratio < least { least.min(ratio + TOLERANCE / size) } else { least }
            };
            limit = candidates[near..].iter().fold(f64::INFINITY, reach).max(4.0 * limit);
            let unseen = near..candidates.len();
            for at in unseen {
                let (variable, size, ratio) = candidates[at];
                if ratio > limit {
                    continue;
                }
                let [lower, upper] = self.data.bounds[variable];
                left -= size * (upper - lower);
                candidates.swap(near, at);
                near += 1;
            }
        }
        candidates.truncate(near);
    }

    fn flip(&mut self, variables: &[usize], changes: &mut [f64]) {
        for &variable in variables {
            let before = self.values[variable];
            self.rest(variable, if self.places[variable] == Place::Lower { Place::Upper } else { Place::Lower });
            self.inverse.add_to_side(&self.data.columns[variable], self.values[variable] - before);
        }
        if !variables.is_empty() {
            self.inverse.solve(changes);
            self.basic.iter().zip(changes).for_each(|(&variable, change)| self.values[variable] -= *change);
        }
    }

    /// Forrest and Goldfarb's update.
    fn update_weights(&mut self, position: usize, overlaps: &mut [f64]) {
        let (length, inverse): (f64, _) =
            (self.inverse_row.iter().map(|entry| entry * entry).sum(), self.column[position].recip());
        self.inverse.solve_for(&self.inverse_row, overlaps);
        for ((weight, &entry), &mut overlap) in self.weights.iter_mut().zip(&self.column).zip(overlaps) {
            let ratio = entry * inverse;
            *weight = LEAST_WEIGHT.max(*weight + ratio * (ratio * length - 2.0 * overlap));
        }
        self.weights[position] = LEAST_WEIGHT.max(length * inverse * inverse);
    }
}

//! The revised simplex with bounded variables, in floating point. It only suggests a basis.
//!
//! A first phase, or else shifted costs, make the basis dual feasible, and the dual simplex then makes it feasible.
//! The primal simplex goes on from there under the true costs. Rounding may call for another such round.

mod dual;
mod guide;
mod inverse;
mod primal;
mod scaled;
mod start;

pub use guide::{Guess, Guide};
use inverse::{Inverse, dot};
use scaled::Scaled;

use super::lu::Failure;
use super::{Basis, Place, Program};
use crate::number::Delta;
use crate::trace::{Report, Tracer};

/// By how much a value may break a bound, or a reduced cost have the wrong sign.
const TOLERANCE: f64 = 1e-9;
const SMALLEST_PIVOT: f64 = 1e-8;
const MOST_ROUNDS: usize = 6;
/// What magnifying takes beyond this is too far away to matter.
const HORIZON: f64 = 1e6;
/// A row of the tableau that takes fewer products is always summed up sparsely.
const FEWEST_DENSE: usize = 400;
/// With fewer rows, any start will do.
const FEWEST_ROWS_TO_PREPARE: usize = 30;

#[derive(Clone, Copy)]
enum Halt {
    /// The row of this basic variable cannot reach its interval.
    Infeasible(usize),
    /// Unbounded, stopped or lost in rounding: rationals take over.
    HandOver,
    CutOff,
}

struct Simplex {
    data: Scaled,
    /// With shifts and perturbations.
    costs: Vec<f64>,
    places: Vec<Place>,
    basic: Vec<usize>,
    /// By variable, as are the reduced costs.
    values: Vec<f64>,
    reduced: Vec<f64>,
    /// For each row of the inverse, its squared length.
    weights: Vec<f64>,
    inverse: Inverse,
    /// The variables that are not fixed, and the size of their columns. Only their reduced costs are kept up to date.
    movable: Vec<usize>,
    movable_size: usize,
    /// The last row of the inverse, and the non-basic entries of that row of the tableau.
    inverse_row: Vec<f64>,
    row: Vec<(usize, f64)>,
    /// The last column of the tableau, by position in the basis.
    column: Vec<f64>,
    /// Scratch by variable, zero between uses.
    sums: Vec<f64>,
    patience: u64,
    /// Whether it factors afresh before it believes that it has finished.
    is_careful: bool,
    /// The dual simplex halts once the cost passes this.
    cutoff: f64,
}

/// A basis that looks final, and the variable whose row looks infeasible, if one does.
pub fn suggest(program: &Program, start: Basis, tracer: &mut Tracer) -> (Basis, Option<usize>) {
    Simplex::new(program, &start).map_or((start, None), |simplex| simplex.suggestion(program, tracer))
}

/// Iterative refinement (Gleixner, Steffy and Wolter): goes on from a basis whose exact values and reduced costs are
/// known. With the origin moved there, its faults can be magnified until floats see them.
pub fn refine(
    program: &Program,
    start: &Basis,
    values: &[Delta],
    reduced: &[f64],
    tracer: &mut Tracer,
) -> (Basis, Option<usize>) {
    let Some(mut simplex) = Simplex::new(program, start) else { return (start.clone(), None) };
    let (mut worst_value, mut worst_cost) = (0.0_f64, 0.0_f64);
    for (variable, value) in values.iter().enumerate() {
        let (range, unit) = (program.range(variable), simplex.data.units[variable]);
        let distance = |end: &Option<Delta>, missing| {
            end.as_ref().map_or(missing, |end| (&end.real - &value.real).to_f64() / unit)
        };
        let [lower, upper] = [distance(&range.lower, f64::NEG_INFINITY), distance(&range.upper, f64::INFINITY)];
        let cost = reduced[variable] * unit / simplex.data.cost_unit;
        (simplex.data.bounds[variable], simplex.data.costs[variable]) = ([lower, upper], cost);
        worst_value = worst_value.max(lower).max(-upper);
        worst_cost = worst_cost.max(if simplex.can_move(variable, -cost) { cost.abs() } else { 0.0 });
    }
    let magnified = |number: f64, worst: f64| match number.is_finite() && number != 0.0 {
        true => (number / if worst > 0.0 { worst } else { TOLERANCE }).clamp(-HORIZON, HORIZON),
        false => number,
    };
    simplex.data.bounds.iter_mut().flatten().for_each(|end| *end = magnified(*end, worst_value));
    simplex.data.costs.iter_mut().for_each(|cost| *cost = magnified(*cost, worst_cost));
    simplex.costs.clone_from(&simplex.data.costs);
    let hid_estimates = std::mem::replace(&mut tracer.hides_estimates, true);
    let suggestion = simplex.suggestion(program, tracer);
    tracer.hides_estimates = hid_estimates;
    suggestion
}

impl Simplex {
    fn new(program: &Program, start: &Basis) -> Option<Self> {
        let data = Scaled::of(program)?;
        let (variables, rows) = (program.variable_count(), program.rows.len());
        Some(Self {
            costs: data.costs.clone(),
            data,
            basic: start.basic_variables(),
            places: start.0.clone(),
            values: vec![0.0; variables],
            reduced: vec![0.0; variables],
            weights: vec![1.0; rows],
            inverse: Inverse::default(),
            movable: Vec::new(),
            movable_size: 0,
            inverse_row: vec![0.0; rows],
            row: Vec::new(),
            column: vec![0.0; rows],
            sums: vec![0.0; variables],
            patience: 1000 + 30 * variables as u64,
            is_careful: true,
            cutoff: f64::INFINITY,
        })
    }

    fn suggestion(mut self, program: &Program, tracer: &mut Tracer) -> (Basis, Option<usize>) {
        let suspect = if let Err(Halt::Infeasible(variable)) = self.run(tracer) { Some(variable) } else { None };
        (Basis(self.places).fitted_to(program), suspect)
    }

    fn list_movable(&mut self) {
        self.movable.resize(self.places.len(), 0);
        let (mut count, mut size) = (0, 0);
        for (variable, ([lower, upper], entries)) in self.data.bounds.iter().zip(&self.data.columns).enumerate() {
            self.movable[count] = variable;
            count += usize::from(lower < upper);
            size += usize::from(lower < upper) * entries.len();
        }
        self.movable.truncate(count);
        self.movable_size = size;
    }

    fn run(&mut self, tracer: &mut Tracer) -> Result<(), Halt> {
        self.list_movable();
        let columns = self.places.len() - self.basic.len();
        self.refresh(tracer)?;
        if self.basic.len() >= FEWEST_ROWS_TO_PREPARE && self.basic.iter().all(|&variable| variable >= columns) {
            self.dual_phase_one(tracer)?;
        }
        for round in 0..MOST_ROUNDS {
            if self.basic.iter().any(|&variable| self.excess(variable) != 0.0) {
                if round > 0 {
                    self.weights.fill(1.0);
                }
                self.dual_simplex((round == 0).then_some(0), tracer)?;
                self.costs.clone_from(&self.data.costs);
                self.compute_reduced_costs();
            } else if round > 0 {
                break;
            }
            self.primal_simplex(tracer)?;
        }
        Ok(())
    }

    /// How far a variable is above its upper bound or, negatively, below its lower.
    #[inline]
    fn excess(&self, variable: usize) -> f64 {
        let (value, [lower, upper]) = (self.values[variable], self.data.bounds[variable]);
        if value < lower - TOLERANCE {
            value - lower
        } else if value > upper + TOLERANCE {
            value - upper
        } else {
            0.0
        }
    }

    /// Whether a non-basic variable has room to rise, for a positive `direction`, or to fall.
    #[inline]
    fn can_move(&self, variable: usize, direction: f64) -> bool {
        let [lower, upper] = self.data.bounds[variable];
        let place = self.places[variable];
        let is_inward = ((place == Place::Lower) & (direction > 0.0)) | ((place == Place::Upper) & (direction < 0.0));
        (is_inward & (lower < upper)) | (place == Place::Zero)
    }

    /// Factors the basis, and recomputes what updates have let drift.
    fn refresh(&mut self, tracer: &mut Tracer) -> Result<(), Halt> {
        loop {
            let columns: Vec<_> = self.basic.iter().map(|&variable| &self.data.columns[variable][..]).collect();
            match self.inverse.factor(&columns, tracer) {
                Ok(()) => break,
                Err(Failure::Singular(pairs)) if self.patience > 0 => {
                    self.patience -= 1;
                    pairs.iter().for_each(|&(position, _)| self.places[self.basic[position]] = Place::Zero);
                    for (position, row) in pairs {
                        self.basic[position] = self.places.len() - self.basic.len() + row;
                        self.places[self.basic[position]] = Place::Basic;
                    }
                }
                Err(_) => return Err(Halt::HandOver),
            }
        }
        self.compute_values();
        self.compute_reduced_costs();
        if self.is_careful && !tracer.hides_estimates {
            tracer.report(Report::Estimate { objective: 0, value: self.data.objective(self.cost()) });
        }
        Ok(())
    }

    fn cost(&self) -> f64 {
        self.values.iter().zip(&self.data.costs).map(|(value, cost)| value * cost).sum()
    }

    fn compute_values(&mut self) {
        for variable in 0..self.places.len() {
            let [lower, upper] = self.data.bounds[variable];
            (self.places[variable], self.values[variable]) = match self.places[variable] {
                Place::Basic => continue,
                place if upper.is_finite() && (place == Place::Upper || !lower.is_finite()) => (Place::Upper, upper),
                _ if lower.is_finite() => (Place::Lower, lower),
                _ => (Place::Zero, 0.0),
            };
            if self.values[variable] != 0.0 {
                self.inverse.add_to_side(&self.data.columns[variable], -self.values[variable]);
            }
        }
        self.inverse.solve(&mut self.column);
        self.basic.iter().zip(&self.column).for_each(|(&variable, &value)| self.values[variable] = value);
    }

    fn compute_reduced_costs(&mut self) {
        self.inverse.solve_transposed(
            self.basic.iter().map(|&variable| self.costs[variable]).enumerate(),
            &mut self.inverse_row,
        );
        self.reduced.copy_from_slice(&self.costs);
        for (entries, &dual) in self.data.rows.iter().zip(&self.inverse_row).filter(|(_, dual)| **dual != 0.0) {
            entries.iter().for_each(|&(variable, entry)| self.reduced[variable] -= dual * entry);
        }
        self.basic.iter().for_each(|&variable| self.reduced[variable] = 0.0);
    }

    /// In whichever of three ways is cheapest: the sparsest rows suit the last, and many fixed variables the first.
    fn compute_row(&mut self, position: usize) {
        self.inverse.solve_row(position, &mut self.inverse_row);
        self.row.clear();
        let used = || self.data.rows.iter().zip(&self.inverse_row).filter(|(_, factor)| factor.abs() > 1e-13);
        let products: usize = used().map(|(entries, _)| entries.len()).sum();
        if products > FEWEST_DENSE.max(self.movable.len() / 3) {
            let is_by_column = products / 2 > self.movable_size / 2 + 2 * self.movable.len();
            for (entries, &factor) in used().take_while(|_| !is_by_column) {
                entries.iter().for_each(|&(variable, entry)| self.sums[variable] += factor * entry);
            }
            // Writing every entry and counting only some spares a branch that is hard to predict.
            self.row.resize(self.movable.len(), (0, 0.0));
            let mut count = 0;
            for &variable in &self.movable {
                let entry = match is_by_column {
                    true => dot(&self.data.columns[variable], &self.inverse_row),
                    false => self.sums[variable],
                };
                self.row[count] = (variable, entry);
                count += usize::from((entry.abs() > 1e-13) & (self.places[variable] != Place::Basic));
            }
            self.sums.fill(0.0);
            return self.row.truncate(count);
        }
        for (entries, &factor) in used() {
            for &(variable, entry) in entries {
                if self.sums[variable] == 0.0 {
                    self.row.push((variable, 0.0));
                }
                self.sums[variable] += factor * entry;
            }
        }
        self.row.retain_mut(|(variable, entry)| {
            *entry = std::mem::take(&mut self.sums[*variable]);
            entry.abs() > 1e-13 && self.places[*variable] != Place::Basic
        });
    }

    fn compute_column(&mut self, entering: usize) {
        self.inverse.solve_column(&self.data.columns[entering], &mut self.column);
    }

    /// The row and the column each give the pivot. If they differ, the updates have lost too much.
    fn pivot_is_in_doubt(&self, position: usize, entering: usize) -> bool {
        let from_row = self.row.iter().find(|(variable, _)| *variable == entering).map_or(0.0, |&(_, entry)| entry);
        (from_row - self.column[position]).abs() > 1e-7 * from_row.abs() && !self.inverse.is_fresh()
    }

    /// Moves the basic variables as the one behind the last column changes.
    fn follow_column(&mut self, change: f64) {
        self.basic.iter().zip(&self.column).for_each(|(&variable, rate)| self.values[variable] -= change * rate);
    }

    /// The row and the column are those of the pivot, and the values are already those after it.
    fn exchange(&mut self, position: usize, entering: usize, place: Place, tracer: &mut Tracer) -> Result<(), Halt> {
        let leaving = std::mem::replace(&mut self.basic[position], entering);
        let step = self.reduced[entering] / self.column[position];
        self.row.iter().for_each(|&(variable, entry)| self.reduced[variable] -= step * entry);
        (self.reduced[entering], self.reduced[leaving]) = (0.0, -step);
        self.places[entering] = Place::Basic;
        self.rest(leaving, place);
        self.inverse.replace(position, self.column[position]);
        tracer.statistics.pivots += 1;
        self.count_iteration(tracer)
    }

    fn rest(&mut self, variable: usize, place: Place) {
        self.places[variable] = place;
        self.values[variable] = self.data.bounds[variable][usize::from(place == Place::Upper)];
    }

    fn count_iteration(&mut self, tracer: &mut Tracer) -> Result<(), Halt> {
        tracer.work(self.basic.len() + self.row.len());
        self.patience = self.patience.checked_sub(1).filter(|_| !tracer.stopped()).ok_or(Halt::HandOver)?;
        Ok(())
    }
}

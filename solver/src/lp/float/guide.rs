//! A floating-point simplex that lives through many changes of bounds. Nothing that it says is proved.

use super::inverse::Inverse;
use super::{Halt, Simplex};
use crate::lp::{Basis, Place, Program};
use crate::trace::Tracer;

/// A warm start that takes more pivots than this is likely to be stalling.
const PIVOTS_BEFORE_PERTURBING: u32 = 40;
const MOST_ROUNDS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    Optimal,
    /// The multipliers should prove it.
    Infeasible,
    /// At the cutoff or out of pivots. The multipliers still give a bound.
    Unfinished,
    /// Unbounded, or lost in rounding.
    Lost,
}

pub struct Guide {
    simplex: Simplex,
    is_factored: bool,
    /// By row: the duals, or after `Infeasible` a Farkas combination.
    pub multipliers: Vec<f64>,
}

/// A state to return to.
pub struct Snapshot {
    places: Vec<Place>,
    basic: Vec<usize>,
    reduced: Vec<f64>,
    weights: Vec<f64>,
    inverse: Inverse,
    is_factored: bool,
}

impl Guide {
    /// None if the program's numbers are beyond floats.
    pub fn new(program: &Program, start: &Basis) -> Option<Self> {
        let simplex = Simplex { is_careful: false, ..Simplex::new(program, &start.fitted_to(program))? };
        Some(Self { simplex, is_factored: false, multipliers: vec![0.0; program.rows.len()] })
    }

    /// `bounds` are by variable. It halts early once the cost passes `cutoff`, or after `pivots`.
    pub fn solve(&mut self, bounds: &[[f64; 2]], cutoff: f64, pivots: Option<u64>, tracer: &mut Tracer) -> Guess {
        let simplex = &mut self.simplex;
        for ((scaled, &[lower, upper]), unit) in simplex.data.bounds.iter_mut().zip(bounds).zip(&simplex.data.units) {
            // Rounding outwards leaves an equation a hair's width.
            let is_point = upper - lower < 1e-13 * lower.abs();
            *scaled = [lower / unit, if is_point { lower } else { upper } / unit];
        }
        simplex.list_movable();
        simplex.cutoff = cutoff / simplex.data.cost_unit;
        simplex.patience = pivots.unwrap_or(1000 + 10 * bounds.len() as u64);
        let end = self.iterate(tracer);
        let simplex = &mut self.simplex;
        let (guess, factor) = match end {
            _ if !self.is_factored => return Guess::Lost,
            Ok(()) => (Guess::Optimal, simplex.data.cost_unit),
            Err(Halt::Infeasible(variable)) => (Guess::Infeasible, simplex.excess(variable).signum()),
            Err(Halt::CutOff) => (Guess::Unfinished, simplex.data.cost_unit),
            Err(Halt::HandOver) if pivots.is_some() && simplex.patience == 0 => {
                (Guess::Unfinished, simplex.data.cost_unit)
            }
            Err(Halt::HandOver) => (Guess::Lost, 0.0),
        };
        if guess == Guess::Infeasible {
            self.unscale_multipliers(factor);
        }
        let simplex = &mut self.simplex;
        if end.is_err() {
            simplex.costs.copy_from_slice(&simplex.data.costs);
            simplex.compute_reduced_costs();
        }
        if guess != Guess::Infeasible {
            self.unscale_multipliers(factor);
        }
        guess
    }

    /// On success the last row of the inverse holds the duals.
    fn iterate(&mut self, tracer: &mut Tracer) -> Result<(), Halt> {
        let simplex = &mut self.simplex;
        if std::mem::take(&mut self.is_factored) {
            simplex.compute_values();
        } else {
            simplex.refresh(tracer)?;
        }
        let mut end = Err(Halt::HandOver);
        for _ in 0..MOST_ROUNDS {
            end = simplex.dual_simplex(Some(PIVOTS_BEFORE_PERTURBING), tracer).and_then(|()| {
                simplex.costs.copy_from_slice(&simplex.data.costs);
                simplex.compute_reduced_costs();
                let patience = simplex.patience;
                simplex.primal_simplex(tracer)?;
                if simplex.patience != patience {
                    simplex.weights.fill(1.0);
                    simplex.compute_reduced_costs();
                }
                Ok(())
            });
            if end.is_err() || simplex.basic.iter().all(|&variable| simplex.excess(variable) == 0.0) {
                break;
            }
        }
        self.is_factored = simplex.inverse.is_whole();
        end
    }

    fn unscale_multipliers(&mut self, factor: f64) {
        let Simplex { data, inverse_row, .. } = &self.simplex;
        let units = &data.units[data.units.len() - inverse_row.len()..];
        for ((multiplier, scaled), unit) in self.multipliers.iter_mut().zip(inverse_row).zip(units) {
            *multiplier = if scaled.abs() < 1e-13 { 0.0 } else { scaled * factor / unit };
        }
    }

    /// By variable.
    pub fn values(&self) -> Vec<f64> {
        self.simplex.values.iter().zip(&self.simplex.data.units).map(|(value, unit)| value * unit).collect()
    }

    pub fn cost(&self) -> f64 {
        self.simplex.cost() * self.simplex.data.cost_unit
    }

    /// The basic variables, each with the squared length of its row of the inverse.
    pub fn basic(&self) -> impl Iterator<Item = (usize, f64)> {
        self.simplex.basic.iter().copied().zip(self.simplex.weights.iter().copied())
    }

    /// The multiples of the rows that add up to the tableau's row at this position of the basis.
    pub fn tableau_row(&mut self, position: usize) -> &[f64] {
        let simplex = &mut self.simplex;
        simplex.inverse.solve_row(position, &mut simplex.inverse_row);
        self.unscale_multipliers(self.simplex.data.units[self.simplex.basic[position]]);
        &self.multipliers
    }

    pub fn basis(&self) -> Basis {
        Basis(self.simplex.places.clone())
    }

    /// Starts next from these basic variables, and from the rows that have been appended since they were noted.
    pub fn start_from(&mut self, basic: &[u32]) {
        let Simplex { places, basic: own, weights, .. } = &mut self.simplex;
        own.iter().for_each(|&variable| places[variable] = Place::Lower);
        let appended = places.len() - (own.len() - basic.len())..places.len();
        *own = basic.iter().map(|&variable| variable as usize).chain(appended).collect();
        own.iter().for_each(|&variable| places[variable] = Place::Basic);
        weights.fill(1.0);
        self.is_factored = false;
    }

    pub fn snapshot(&self) -> Snapshot {
        let Simplex { places, basic, reduced, weights, inverse, .. } = &self.simplex;
        Snapshot {
            places: places.clone(),
            basic: basic.clone(),
            reduced: reduced.clone(),
            weights: weights.clone(),
            inverse: inverse.clone(),
            is_factored: self.is_factored,
        }
    }

    pub fn restore(&mut self, snapshot: &Snapshot) {
        if snapshot.basic.len() != self.simplex.basic.len() {
            return self.start_from(&snapshot.basic.iter().map(|&variable| variable as u32).collect::<Vec<_>>());
        }
        let simplex = &mut self.simplex;
        simplex.places.clone_from(&snapshot.places);
        simplex.basic.clone_from(&snapshot.basic);
        simplex.reduced.clone_from(&snapshot.reduced);
        simplex.weights.clone_from(&snapshot.weights);
        simplex.inverse.clone_from(&snapshot.inverse);
        self.is_factored = snapshot.is_factored;
    }
}

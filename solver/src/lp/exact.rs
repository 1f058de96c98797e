//! Proves a basis in rationals, and pivots on from it if the proof fails.
//!
//! This is a primal simplex with Bland's rule. While a basic variable is out of its interval, the goal is
//! to bring that one in without pushing out any other; if nothing can, its row is a Farkas combination.
//! It factors afresh at each pivot, since a basis from floating point seldom needs any. Where that is costly, floats
//! first get a few more tries, at a magnified picture of what is left to do.

use super::factors::Factors;
use super::lu::Failure;
use super::{Basis, Certificate, Place, Program, Solution, float};
use crate::number::{Delta, Rational};
use crate::trace::Tracer;

/// With fewer rows, exact pivots are cheap.
const FEWEST_ROWS_TO_REFINE: usize = 30;
const MOST_REFINEMENTS: u32 = 4;

/// A basis with its exact factors and values, from which any row or column of the tableau follows.
pub struct Vertex<'a> {
    program: &'a Program,
    matrix: &'a [Vec<(usize, Rational)>],
    pub basis: Basis,
    /// In the order of the factors' columns.
    pub basic: Vec<usize>,
    /// By variable.
    pub values: Vec<Delta>,
    factors: Factors,
}

/// `suspect` is a variable whose row is thought to prove infeasibility.
pub fn prove(program: &Program, mut basis: Basis, mut suspect: Option<usize>, tracer: &mut Tracer) -> Option<Solution> {
    let matrix = program.matrix();
    let mut refinements = if program.rows.len() < FEWEST_ROWS_TO_REFINE { 0 } else { MOST_REFINEMENTS };
    loop {
        let vertex = Vertex::at(program, &matrix, basis, tracer)?;
        let is_outside = |&variable: &usize| !program.range(variable).contains(&vertex.values[variable]);
        suspect = suspect.filter(is_outside).or_else(|| vertex.basic.iter().copied().find(is_outside));
        let cost = |variable: usize| match suspect {
            Some(outside) if outside == variable && vertex.is_below(variable) => Rational::MINUS_ONE,
            Some(outside) => {
                if outside == variable {
                    Rational::ONE
                } else {
                    Rational::ZERO
                }
            }
            None => program.columns.get(variable).map_or(Rational::ZERO, |column| column.cost.clone()),
        };
        let duals = vertex.duals(cost);
        let point = || vertex.values[..program.columns.len()].to_vec();
        let Some((entering, sign)) = vertex.first_improving(cost, &duals) else {
            let certificate = match suspect {
                Some(_) => Certificate::Infeasible { multipliers: duals },
                None => Certificate::Optimal { point: point(), duals },
            };
            return Some(Solution { basis: vertex.basis, certificate });
        };
        if refinements > 0 {
            refinements -= 1;
            let (refined, outside) =
                float::refine(program, &vertex.basis, &vertex.values, &vertex.near_reduced_costs(), tracer);
            if refined.0 != vertex.basis.0 {
                (basis, suspect) = (refined, outside);
                continue;
            }
            refinements = 0;
        }
        let rates: Vec<_> =
            vertex.rates(entering).into_iter().map(|(variable, rate)| (variable, rate * &sign)).collect();
        let Some((leaving, place)) = vertex.first_to_block(&rates) else {
            let mut ray = vec![Rational::ZERO; program.variable_count()];
            rates.into_iter().for_each(|(variable, rate)| ray[variable] = rate);
            ray.truncate(program.columns.len());
            return Some(Solution { certificate: Certificate::Unbounded { point: point(), ray }, basis: vertex.basis });
        };
        basis = vertex.basis;
        basis.0[entering] = Place::Basic;
        basis.0[leaving] = place;
        tracer.statistics.pivots += 1;
        tracer.statistics.exact_pivots += 1;
    }
}

impl<'a> Vertex<'a> {
    /// Columns that depend on the others give way to rows. None if the tracer stops.
    pub fn at(
        program: &'a Program,
        matrix: &'a [Vec<(usize, Rational)>],
        mut basis: Basis,
        tracer: &mut Tracer,
    ) -> Option<Self> {
        let (basic, factors) = loop {
            let basic = basis.basic_variables();
            match Factors::of(&basic.iter().map(|&variable| &matrix[variable][..]).collect::<Vec<_>>(), tracer) {
                Ok(factors) => break (basic, factors),
                Err(Failure::Stopped | Failure::TooLong) => return None,
                Err(Failure::Singular(pairs)) => pairs.into_iter().for_each(|(position, row)| {
                    basis.0[basic[position]] = Place::Lower.within(program.range(basic[position]));
                    basis.0[program.columns.len() + row] = Place::Basic;
                }),
            }
        };
        let resting =
            |(variable, place): (usize, &Place)| place.value(program.range(variable)).cloned().unwrap_or_default();
        let mut values: Vec<Delta> = basis.0.iter().enumerate().map(resting).collect();
        let mut sides = vec![Delta::ZERO; basic.len()];
        for (column, value) in matrix.iter().zip(&values).filter(|(_, value)| **value != Delta::ZERO) {
            column.iter().for_each(|(row, entry)| sides[*row].add_product(&-entry, value));
        }
        let (reals, epsilons): (Vec<_>, Vec<_>) = sides.into_iter().map(|side| (side.real, side.epsilon)).unzip();
        for ((&variable, real), epsilon) in
            basic.iter().zip(factors.solve(reals, false)).zip(factors.solve(epsilons, false))
        {
            values[variable] = Delta { real, epsilon };
        }
        Some(Self { program, matrix, basis, basic, values, factors })
    }

    /// The multiples of the rows that take the costs of the basic variables to zero.
    pub fn duals(&self, cost: impl Fn(usize) -> Rational) -> Vec<Rational> {
        self.factors.solve(self.basic.iter().map(|&variable| cost(variable)).collect(), true)
    }

    pub fn reduced_cost(&self, variable: usize, mut cost: Rational, duals: &[Rational]) -> Rational {
        for (row, entry) in self.matrix[variable].iter().filter(|(row, _)| !duals[*row].is_zero()) {
            cost.add_product(&-entry, &duals[*row]);
        }
        cost
    }

    /// How fast each variable moves as a non-basic one rises, that one included.
    pub fn rates(&self, entering: usize) -> Vec<(usize, Rational)> {
        let mut sides = vec![Rational::ZERO; self.basic.len()];
        self.matrix[entering].iter().for_each(|(row, entry)| sides[*row] = -entry);
        let moved =
            self.basic.iter().copied().zip(self.factors.solve(sides, false)).filter(|(_, rate)| !rate.is_zero());
        moved.chain([(entering, Rational::ONE)]).collect()
    }

    /// By variable, each right to its last digits however small it is.
    fn near_reduced_costs(&self) -> Vec<f64> {
        let cost =
            |variable: usize| self.program.columns.get(variable).map_or(Rational::ZERO, |column| column.cost.clone());
        let (duals, scale) = made_whole(&self.duals(cost));
        let reduced = |variable| self.reduced_cost(variable, cost(variable) * &scale, &duals) / &scale;
        (0..self.values.len()).map(|variable| reduced(variable).to_f64()).collect()
    }

    fn is_below(&self, variable: usize) -> bool {
        self.program.range(variable).lower.as_ref().is_some_and(|lower| self.values[variable] < *lower)
    }

    /// A non-basic variable that can lower the cost, and the sign of its move.
    fn first_improving(&self, cost: impl Fn(usize) -> Rational, duals: &[Rational]) -> Option<(usize, Rational)> {
        let (duals, scale) = made_whole(duals);
        (0..self.values.len()).filter(|&variable| self.basis.0[variable] != Place::Basic).find_map(|variable| {
            let range = self.program.range(variable);
            if range.lower.is_some() && range.lower == range.upper {
                return None;
            }
            let reduced = self.reduced_cost(variable, cost(variable) * &scale, &duals);
            let can_move = !reduced.is_zero() && range.cheapest_end(&reduced) != Some(&self.values[variable]);
            can_move.then(|| (variable, if reduced.is_positive() { Rational::MINUS_ONE } else { Rational::ONE }))
        })
    }

    /// The ratio test. A variable outside its interval stops the move when it gets in, and never otherwise.
    fn first_to_block(&self, rates: &[(usize, Rational)]) -> Option<(usize, Place)> {
        let meeting = |(variable, rate): &(usize, Rational)| {
            let (range, value) = (self.program.range(*variable), &self.values[*variable]);
            let place = match (range.contains(value), self.is_below(*variable), rate.is_positive()) {
                (true, _, true) | (false, false, false) => Place::Upper,
                (true, _, false) | (false, true, true) => Place::Lower,
                (false, ..) => return None,
            };
            Some((&(place.value(range)? - value) * &rate.recip(), *variable, place))
        };
        let first = rates.iter().filter_map(meeting).min_by(|a, b| (&a.0, a.1).cmp(&(&b.0, b.1)));
        first.map(|(_, variable, place)| (variable, place))
    }
}

/// The numbers times their common denominator, and that. Sums of whole numbers need no common divisors.
pub(super) fn made_whole(numbers: &[Rational]) -> (Vec<Rational>, Rational) {
    let scale = Rational::common_denominator(numbers.iter());
    (numbers.iter().map(|number| number * &scale).collect(), scale)
}

//! Proves a basis in rationals, and pivots on from it if the proof fails.
//!
//! This is a primal simplex with Bland's rule. While a basic variable is out of its interval, the goal is
//! to bring that one in without pushing out any other; if nothing can, its row is a Farkas combination.
//! It factors afresh at each pivot, since a basis from floating point seldom needs any.

use super::lu::{Failure, Lu};
use super::{Basis, Certificate, Place, Program, Solution};
use crate::number::{Delta, Rational};
use crate::trace::Tracer;

/// A basis with its exact factors and values, from which any row or column of the tableau follows.
pub struct Vertex<'a> {
    program: &'a Program,
    matrix: &'a [Vec<(usize, Rational)>],
    pub basis: Basis,
    /// In the order of the factors' columns.
    pub basic: Vec<usize>,
    /// By variable.
    pub values: Vec<Delta>,
    lu: Lu<Rational>,
}

/// `suspect` is a variable whose row is thought to prove infeasibility.
pub fn prove(program: &Program, mut basis: Basis, mut suspect: Option<usize>, tracer: &mut Tracer) -> Option<Solution> {
    let matrix = program.matrix();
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
        let (basic, lu) = loop {
            let basic = basis.basic_variables();
            match Lu::of(basic.iter().map(|&variable| matrix[variable].clone()).collect(), tracer) {
                Ok(lu) => break (basic, lu),
                Err(Failure::Stopped) => return None,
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
        for ((&variable, real), epsilon) in basic.iter().zip(solved(&lu, reals)).zip(solved(&lu, epsilons)) {
            values[variable] = Delta { real, epsilon };
        }
        Some(Self { program, matrix, basis, basic, values, lu })
    }

    /// The multiples of the rows that take the costs of the basic variables to zero.
    pub fn duals(&self, cost: impl Fn(usize) -> Rational) -> Vec<Rational> {
        let mut duals = vec![Rational::ZERO; self.basic.len()];
        self.lu
            .solve_transposed(&mut self.basic.iter().map(|&variable| cost(variable)).collect::<Vec<_>>(), &mut duals);
        duals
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
        let moved = self.basic.iter().copied().zip(solved(&self.lu, sides)).filter(|(_, rate)| !rate.is_zero());
        moved.chain([(entering, Rational::ONE)]).collect()
    }

    fn is_below(&self, variable: usize) -> bool {
        self.program.range(variable).lower.as_ref().is_some_and(|lower| self.values[variable] < *lower)
    }

    /// A non-basic variable that can lower the cost, and the sign of its move.
    fn first_improving(&self, cost: impl Fn(usize) -> Rational, duals: &[Rational]) -> Option<(usize, Rational)> {
        // Only signs matter, and sums of whole numbers need no common divisors.
        let scale = Rational::common_denominator(duals.iter());
        let duals: Vec<_> = duals.iter().map(|dual| dual * &scale).collect();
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

fn solved(lu: &Lu<Rational>, mut sides: Vec<Rational>) -> Vec<Rational> {
    let mut result = vec![Rational::ZERO; sides.len()];
    lu.solve(&mut sides, &mut result);
    result
}

//! Sensitivity: how far one right-hand side or one cost can move while a basis stays optimal.
//!
//! No end of the program may be strict.

use super::exact::made_whole;
use super::{Place, Program, Vertex};
use crate::number::Rational;

/// The changes that are allowed. An end that is missing is infinite.
#[derive(Clone, Debug, Default)]
pub struct Leeway {
    pub least: Option<Rational>,
    pub most: Option<Rational>,
}

impl Leeway {
    /// Demands `room + change·rate ≥ 0`.
    fn keep(&mut self, room: &Rational, rate: &Rational) {
        // Most demands are so much weaker than the strictest that floats show it, and spare an exact division.
        let near = |number: &Rational| Some(number.to_f64().abs()).filter(|size| (1e-100..1e100).contains(size));
        let is_far_beyond =
            |end: &Rational| Some(near(room)? > 1.001 * near(rate)? * if end.is_zero() { 0.0 } else { near(end)? });
        let end = if rate.is_positive() { &self.least } else { &self.most };
        if room.is_positive() && end.as_ref().and_then(is_far_beyond) == Some(true) {
            return;
        }
        if rate.is_positive() {
            self.least = self.least.take().into_iter().chain([-(room / rate)]).max();
        } else if rate.is_negative() {
            self.most = self.most.take().into_iter().chain([-(room / rate)]).min();
        }
    }
}

/// An optimal vertex with its prices.
pub struct Ranging<'a> {
    program: &'a Program,
    vertex: &'a Vertex<'a>,
    /// By variable. That of a row is its dual.
    pub reduced_costs: Vec<Rational>,
}

impl<'a> Ranging<'a> {
    pub fn new(program: &'a Program, vertex: &'a Vertex<'a>) -> Self {
        let cost = |variable: usize| program.columns.get(variable).map_or(Rational::ZERO, |it| it.cost.clone());
        let duals = vertex.duals(cost);
        let reduced_costs = (0..program.variable_count()).map(|it| vertex.reduced_cost(it, cost(it), &duals)).collect();
        Self { program, vertex, reduced_costs }
    }

    /// As all ends of a row move together, every basic variable must stay in its interval.
    pub fn of_row(&self, row: usize) -> Leeway {
        let own = self.program.columns.len() + row;
        let rates = match self.vertex.basis.0[own] {
            // The sum stays, so it falls as seen from its ends.
            Place::Basic => vec![(own, Rational::MINUS_ONE)],
            _ => self.vertex.rates(own).into_iter().filter(|(variable, _)| *variable != own).collect(),
        };
        let mut leeway = Leeway::default();
        for (variable, rate) in rates {
            let (range, value) = (self.program.range(variable), &self.vertex.values[variable].real);
            range.lower.iter().for_each(|lower| leeway.keep(&(value - &lower.real), &rate));
            range.upper.iter().for_each(|upper| leeway.keep(&(&upper.real - value), &-&rate));
        }
        leeway
    }

    /// As a column's cost moves, no non-basic variable may come to gain by leaving its place.
    pub fn of_cost(&self, column: usize) -> Leeway {
        let places = &self.vertex.basis.0;
        let unit = |variable: usize| if variable == column { Rational::ONE } else { Rational::ZERO };
        let (duals, scale) = made_whole(&self.vertex.duals(unit));
        let affected = if places[column] == Place::Basic { 0..places.len() } else { column..column + 1 };
        let mut leeway = Leeway::default();
        for variable in affected.filter(|&variable| places[variable] != Place::Basic) {
            let (range, value) = (self.program.range(variable), Some(&self.vertex.values[variable]));
            let (reduced, rate) = (
                &self.reduced_costs[variable],
                self.vertex.reduced_cost(variable, unit(variable) * &scale, &duals) / &scale,
            );
            if range.upper.as_ref() != value {
                leeway.keep(reduced, &rate);
            }
            if range.lower.as_ref() != value {
                leeway.keep(&-reduced, &-&rate);
            }
        }
        leeway
    }
}

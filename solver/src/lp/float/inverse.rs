//! The inverse of the basis: LU factors, and one elementary matrix for each pivot since.

use std::rc::Rc;

use crate::lp::lu::{Failure, Lu, Scalar};
use crate::trace::Tracer;

const MOST_UPDATES: usize = 100;
const FEWEST_UPDATES: usize = 20;

struct Update {
    position: usize,
    pivot: f64,
    others: Vec<(usize, f64)>,
}

/// Copies share their parts.
#[derive(Clone, Default)]
pub struct Inverse {
    lu: Rc<Lu<f64>>,
    updates: Vec<Rc<Update>>,
    /// Entries in the basis, and in the updates.
    size: usize,
    growth: usize,
    is_whole: bool,
    /// The right-hand side being built; zero between solves.
    side: Vec<f64>,
}

impl Inverse {
    pub fn factor(&mut self, columns: Vec<Vec<(usize, f64)>>, tracer: &mut Tracer) -> Result<(), Failure> {
        self.side.resize(columns.len(), 0.0);
        (self.size, self.growth) = (columns.iter().map(Vec::len).sum(), 0);
        self.updates.clear();
        self.is_whole = false;
        self.lu = Rc::new(Lu::of(columns, usize::MAX, tracer)?);
        self.is_whole = true;
        Ok(())
    }

    /// False after a factorisation has failed.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    pub fn is_fresh(&self) -> bool {
        self.updates.is_empty()
    }

    /// The updates cost more to apply than new factors would to make.
    pub fn is_worn(&self) -> bool {
        self.updates.len() >= MOST_UPDATES || (self.updates.len() >= FEWEST_UPDATES && self.growth > 4 * self.size)
    }

    #[inline]
    pub fn add_to_side(&mut self, column: &[(usize, f64)], factor: f64) {
        column.iter().for_each(|&(row, entry)| self.side[row] += factor * entry);
    }

    pub fn solve_for(&mut self, side: &[f64], result: &mut [f64]) {
        self.side.copy_from_slice(side);
        self.solve(result);
    }

    /// Uses up the right-hand side.
    pub fn solve(&mut self, result: &mut [f64]) {
        self.lu.solve(&mut self.side, result);
        for Update { position, pivot, others } in self.updates.iter().map(Rc::as_ref) {
            if !result[*position].is_nothing() {
                let value = result[*position] / pivot;
                others.iter().for_each(|&(other, entry)| result[other] -= entry * value);
                result[*position] = value;
            }
        }
    }

    pub fn solve_transposed(&mut self, side: impl Iterator<Item = (usize, f64)>, result: &mut [f64]) {
        side.for_each(|(position, entry)| self.side[position] = entry);
        for Update { position, pivot, others } in self.updates.iter().rev().map(Rc::as_ref) {
            let known: f64 = others.iter().map(|&(other, entry)| entry * self.side[other]).sum();
            self.side[*position] = (self.side[*position] - known) / pivot;
        }
        self.lu.solve_transposed(&mut self.side, result);
    }

    /// `column` is the entering one, already solved.
    pub fn replace(&mut self, position: usize, column: &[f64]) {
        let others =
            column.iter().copied().enumerate().filter(|(other, entry)| *other != position && !entry.is_nothing());
        let update = Update { position, pivot: column[position], others: others.collect() };
        self.growth += update.others.len();
        self.updates.push(Rc::new(update));
    }
}

//! The inverse of the basis: LU factors, updated by the method of Forrest and Tomlin.
//!
//! An update only appends. The leaving column and the row of its pivot die, and U gets a new last column and a new
//! last row: that sum of its rows which is zero in all other columns.

use std::ops::Range;
use std::rc::Rc;

use crate::lp::lu::{Failure, Lu, Scalar};
use crate::trace::Tracer;

const MOST_UPDATES: usize = 100;
const FEWEST_UPDATES: usize = 20;

#[derive(Clone)]
struct Update {
    position: usize,
    /// Among the entries: the multiples of the rows that make the new row, and the new column above its pivot.
    sum: Range<usize>,
    spike: Range<usize>,
}

/// Copies share their first factors.
#[derive(Clone, Default)]
pub struct Inverse {
    lu: Rc<Lu<f64>>,
    updates: Vec<Update>,
    entries: Vec<(usize, f64)>,
    /// By row, old or new: the inverse of its pivot, or zero if it is dead.
    inverses: Vec<f64>,
    /// By position: the row of its pivot.
    rows: Vec<usize>,
    /// What the last row and the last column of the tableau have left for an update.
    sum: Vec<(usize, f64)>,
    spike: Vec<(usize, f64)>,
    is_whole: bool,
    /// The entries of the first factors.
    size: usize,
    /// The right-hand side being built; zero between solves.
    side: Vec<f64>,
    /// Scratch by row.
    multiples: Vec<f64>,
}

impl Inverse {
    pub fn factor(&mut self, columns: &[&[(usize, f64)]], tracer: &mut Tracer) -> Result<(), Failure> {
        self.is_whole = false;
        self.lu = Rc::new(Lu::of(columns, usize::MAX, tracer)?);
        (self.is_whole, self.size) = (true, self.lu.size());
        self.updates.clear();
        self.entries.clear();
        self.inverses.clone_from(&self.lu.inverses);
        self.rows.resize(columns.len(), 0);
        self.lu.pivots.iter().for_each(|&(row, column)| self.rows[column] = row);
        self.side.resize(columns.len(), 0.0);
        self.multiples.resize(columns.len(), 0.0);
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
        let count = self.updates.len();
        count >= MOST_UPDATES || (count >= FEWEST_UPDATES && self.entries.len() > 3 * self.size)
    }

    #[inline]
    pub fn add_to_side(&mut self, column: &[(usize, f64)], factor: f64) {
        column.iter().for_each(|&(row, entry)| self.side[row] += factor * entry);
    }

    pub fn solve_for(&mut self, side: &[f64], result: &mut [f64]) {
        self.side[..side.len()].copy_from_slice(side);
        self.solve(result);
    }

    /// Uses up the right-hand side.
    pub fn solve(&mut self, result: &mut [f64]) {
        self.solve_lower();
        self.solve_upper(result);
    }

    /// For a column that may enter.
    pub fn solve_column(&mut self, column: &[(usize, f64)], result: &mut [f64]) {
        self.add_to_side(column, 1.0);
        self.solve_lower();
        gather(&self.side, &self.inverses, &mut self.spike);
        self.solve_upper(result);
    }

    fn solve_lower(&mut self) {
        self.lu.solve_lower(&mut self.side);
        for (update, row) in self.updates.iter().zip(self.rows.len()..) {
            self.side[row] = dot(&self.entries[update.sum.clone()], &self.side);
        }
    }

    fn solve_upper(&mut self, result: &mut [f64]) {
        let first = self.rows.len();
        for (at, update) in self.updates.iter().enumerate().rev() {
            let value = std::mem::take(&mut self.side[first + at]) * self.inverses[first + at];
            self.multiples[first + at] = value;
            add_multiple(&self.entries[update.spike.clone()], -value, &mut self.side);
        }
        self.lu.solve_upper(&self.inverses, &mut self.side, result);
        // Of several at one position, the last is alive.
        self.updates.iter().zip(&self.multiples[first..]).for_each(|(update, &value)| result[update.position] = value);
    }

    pub fn solve_transposed(&mut self, side: impl Iterator<Item = (usize, f64)>, result: &mut [f64]) {
        for (position, entry) in side {
            self.set_transposed_side(position, entry);
        }
        self.solve_upper_transposed();
        self.solve_lower_transposed(result);
    }

    /// The row of the inverse for a position that may be left.
    pub fn solve_row(&mut self, position: usize, result: &mut [f64]) {
        self.set_transposed_side(position, 1.0);
        self.solve_upper_transposed();
        gather(&self.multiples, &self.inverses, &mut self.sum);
        self.solve_lower_transposed(result);
    }

    /// A new column has the number of its row.
    fn set_transposed_side(&mut self, position: usize, entry: f64) {
        let row = self.rows[position];
        self.side[if row < self.rows.len() { position } else { row }] = entry;
    }

    fn solve_upper_transposed(&mut self) {
        self.lu.solve_upper_transposed(&self.inverses, &mut self.side, &mut self.multiples);
        for (update, row) in self.updates.iter().zip(self.rows.len()..) {
            let known = dot(&self.entries[update.spike.clone()], &self.multiples);
            self.multiples[row] = (std::mem::take(&mut self.side[row]) - known) * self.inverses[row];
        }
    }

    fn solve_lower_transposed(&mut self, result: &mut [f64]) {
        for (at, update) in self.updates.iter().enumerate().rev() {
            add_multiple(&self.entries[update.sum.clone()], self.multiples[result.len() + at], &mut self.multiples);
        }
        result.copy_from_slice(&self.multiples[..result.len()]);
        self.lu.solve_lower_transposed(result);
    }

    /// The last row and the last column that were solved for meet in this pivot.
    pub fn replace(&mut self, position: usize, pivot: f64) {
        let mut append = |entries: &[(usize, f64)]| {
            self.entries.extend_from_slice(entries);
            self.entries.len() - entries.len()..self.entries.len()
        };
        self.updates.push(Update { position, sum: append(&self.sum), spike: append(&self.spike) });
        let dead = std::mem::replace(&mut self.rows[position], self.inverses.len());
        self.inverses[dead] = 0.0;
        self.inverses.push(pivot.recip());
        self.side.push(0.0);
        self.multiples.push(0.0);
    }
}

/// The entries in living rows. Writing all and counting only some spares a branch that is hard to predict.
fn gather(dense: &[f64], inverses: &[f64], sparse: &mut Vec<(usize, f64)>) {
    sparse.resize(dense.len(), (0, 0.0));
    let mut count = 0;
    for (row, (&entry, &inverse)) in dense.iter().zip(inverses).enumerate() {
        sparse[count] = (row, entry);
        count += usize::from(!entry.is_nothing() & (inverse != 0.0));
    }
    sparse.truncate(count);
}

#[inline]
pub fn dot(sparse: &[(usize, f64)], dense: &[f64]) -> f64 {
    let mut sum = 0.0;
    for &(at, entry) in sparse {
        sum += entry * dense[at];
    }
    sum
}

#[inline]
fn add_multiple(sparse: &[(usize, f64)], factor: f64, dense: &mut [f64]) {
    if !factor.is_nothing() {
        sparse.iter().for_each(|&(at, entry)| dense[at] += factor * entry);
    }
}

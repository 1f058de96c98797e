//! Sparse LU factors of a basis, in floats, rationals or residues.

mod active;
mod scalar;

use active::Active;
pub use scalar::Scalar;

use crate::trace::Tracer;

/// A row, a column and their entry.
type Triple<T> = (usize, usize, T);

#[derive(Default)]
pub struct Lu<T> {
    /// The row and the column of each, in order.
    pub pivots: Vec<(usize, usize)>,
    /// By row: the inverse of its pivot.
    pub inverses: Vec<T>,
    /// A pivot's row, and by later row the multiple of it that was taken from that one. Most pivots have none.
    lower: Vec<(usize, Vec<(usize, T)>)>,
    /// U without its pivots, by row and by column.
    beside: Lines<T>,
    above: Lines<T>,
}

pub enum Failure {
    /// Pairs of a column that depends on the others and a row left without a pivot.
    Singular(Vec<(usize, usize)>),
    /// A pivot takes more effort than was allowed.
    TooLong,
    Stopped,
}

/// The rows or the columns of a matrix, end to end.
#[derive(Default)]
struct Lines<T> {
    starts: Vec<usize>,
    entries: Vec<(usize, T)>,
}

impl<T: Scalar> Lines<T> {
    fn of(size: usize, triples: &[Triple<T>], is_by_row: bool) -> Self {
        let (mut starts, mut entries) = (vec![0; size + 1], vec![(0, T::default()); triples.len()]);
        triples.iter().for_each(|&(row, column, _)| starts[if is_by_row { row } else { column }] += 1);
        (0..size).for_each(|line| starts[line + 1] += starts[line]);
        for (row, column, entry) in triples {
            let (line, across) = if is_by_row { (*row, *column) } else { (*column, *row) };
            starts[line] -= 1;
            entries[starts[line]] = (across, entry.clone());
        }
        Self { starts, entries }
    }

    #[inline]
    fn line(&self, at: usize) -> &[(usize, T)] {
        &self.entries[self.starts[at]..self.starts[at + 1]]
    }

    /// Solves one equation of a triangular system, and takes its unknown out of the others, by the entries of a line.
    #[inline]
    fn substitute(&self, line: usize, sides: &mut [T], at: usize, inverse: &T) -> T {
        let side = std::mem::take(&mut sides[at]);
        if side.is_nothing() {
            return T::default();
        }
        let value = side.times(inverse);
        self.line(line).iter().for_each(|(other, entry)| sides[*other].take_product(entry, &value));
        value
    }
}

impl<T: Scalar> Lu<T> {
    pub fn of(columns: &[&[(usize, T)]], most_effort: usize, tracer: &mut Tracer) -> Result<Self, Failure> {
        let size = columns.len();
        let mut lu = Self { pivots: Vec::with_capacity(size), inverses: vec![T::default(); size], ..Self::default() };
        let mut upper = Vec::with_capacity(columns.iter().map(|entries| entries.len()).sum());
        let mut active = Active::new(lu.take_triangle(columns, &mut upper));
        tracer.work(size);
        while let Some((row, column)) = active.next_pivot() {
            let (inverse, below) = active.eliminate(row, column, &mut upper, tracer);
            tracer.work(inverse.effort());
            if tracer.stopped() {
                return Err(Failure::Stopped);
            } else if inverse.effort() > most_effort {
                return Err(Failure::TooLong);
            }
            lu.pivots.push((row, column));
            lu.inverses[row] = inverse;
            lu.lower.extend((!below.is_empty()).then_some((row, below)));
        }
        if tracer.stopped() {
            return Err(Failure::Stopped);
        } else if lu.pivots.len() == size {
            return Ok(Self { beside: Lines::of(size, &upper, true), above: Lines::of(size, &upper, false), ..lu });
        }
        let mut done = vec![[false; 2]; size];
        lu.pivots.iter().for_each(|&(row, column)| (done[column][0], done[row][1]) = (true, true));
        let left = |kind: usize| (0..size).filter(|&at| !done[at][kind]).collect::<Vec<_>>();
        Err(Failure::Singular(left(0).into_iter().zip(left(1)).collect()))
    }

    /// Most of a basis is triangular already: pivots on columns with one entry left, and returns what remains.
    fn take_triangle(&mut self, columns: &[&[(usize, T)]], upper: &mut Vec<Triple<T>>) -> Vec<Vec<(usize, T)>> {
        for (column, entries) in columns.iter().enumerate() {
            upper.extend(entries.iter().map(|(row, entry)| (*row, column, entry.clone())));
        }
        let (rows, mut is_done) = (Lines::of(columns.len(), upper, true), vec![false; columns.len()]);
        upper.clear();
        let mut counts: Vec<_> = columns.iter().map(|entries| entries.len()).collect();
        let mut lone: Vec<_> = (0..columns.len()).rev().filter(|&column| counts[column] == 1).collect();
        while let Some(column) = lone.pop() {
            let last = columns[column].iter().find(|(row, _)| !is_done[*row]);
            let Some(&(row, ref pivot)) = last.filter(|(_, entry)| T::stable_in(&[])(entry)) else { continue };
            (is_done[row], self.inverses[row], counts[column]) = (true, pivot.inverse(), 0);
            self.pivots.push((row, column));
            for (other, entry) in rows.line(row).iter().filter(|(other, _)| *other != column) {
                upper.push((row, *other, entry.clone()));
                counts[*other] -= 1;
                lone.extend((counts[*other] == 1).then_some(*other));
            }
        }
        let rest = |(entries, count): (&&[(usize, T)], usize)| {
            let mut rest = Vec::with_capacity(count);
            rest.extend(entries.iter().filter(|(row, _)| !is_done[*row]).take(count).cloned());
            rest
        };
        columns.iter().zip(counts).map(rest).collect()
    }

    /// The number of entries.
    pub fn size(&self) -> usize {
        self.pivots.len() + self.above.entries.len() + self.lower.iter().map(|(_, below)| below.len()).sum::<usize>()
    }

    /// Solves `B·result = sides`, or `result·B = sides`, and leaves `sides` zero.
    pub fn solve(&self, sides: &mut [T], is_transposed: bool) -> Vec<T> {
        let mut result = vec![T::default(); sides.len()];
        if is_transposed {
            self.solve_upper_transposed(&self.inverses, sides, &mut result);
            self.solve_lower_transposed(&mut result);
        } else {
            self.solve_lower(sides);
            self.solve_upper(&self.inverses, sides, &mut result);
        }
        result
    }

    pub fn solve_lower(&self, by_row: &mut [T]) {
        for (row, below) in &self.lower {
            if !by_row[*row].is_nothing() {
                let value = by_row[*row].clone();
                below.iter().for_each(|(other, multiple)| by_row[*other].take_product(multiple, &value));
            }
        }
    }

    /// A zero in place of one of the `inverses` takes that pivot's row and column out of U.
    pub fn solve_upper(&self, inverses: &[T], by_row: &mut [T], result: &mut [T]) {
        for &(row, column) in self.pivots.iter().rev() {
            result[column] = self.above.substitute(column, by_row, row, &inverses[row]);
        }
    }

    pub fn solve_upper_transposed(&self, inverses: &[T], by_column: &mut [T], result: &mut [T]) {
        for &(row, column) in &self.pivots {
            result[row] = self.beside.substitute(row, by_column, column, &inverses[row]);
        }
    }

    pub fn solve_lower_transposed(&self, by_row: &mut [T]) {
        for (row, below) in self.lower.iter().rev() {
            let mut value = std::mem::take(&mut by_row[*row]);
            below.iter().for_each(|(other, multiple)| value.take_product(multiple, &by_row[*other]));
            by_row[*row] = value;
        }
    }
}

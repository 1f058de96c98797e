//! Sparse LU factors of a basis, in floats, rationals or residues, with pivots chosen by Markowitz's rule.

use crate::number::Rational;
use crate::trace::Tracer;

const ABSENT: usize = usize::MAX;
/// How many of the shortest columns compete for each pivot.
const COLUMNS_TRIED: usize = 4;

pub trait Scalar: Clone + Default {
    fn is_nothing(&self) -> bool;
    /// `self −= a·b`.
    fn take_product(&mut self, a: &Self, b: &Self);
    fn times(&self, other: &Self) -> Self;
    fn inverse(&self) -> Self;
    /// A test of whether an entry of this column is safe to pivot on.
    fn stable_in(column: &[(usize, Self)]) -> impl Fn(&Self) -> bool;
    /// What one operation on it costs, in the tracer's units.
    fn effort(&self) -> usize;
}

impl Scalar for f64 {
    #[inline]
    fn is_nothing(&self) -> bool {
        self.abs() < 1e-14
    }
    #[inline]
    fn take_product(&mut self, a: &Self, b: &Self) {
        *self -= a * b;
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn inverse(&self) -> Self {
        self.recip()
    }
    fn stable_in(column: &[(usize, Self)]) -> impl Fn(&Self) -> bool {
        let least = column.iter().fold(1e-10, |least: f64, (_, entry)| least.max(0.1 * entry.abs()));
        move |entry| entry.abs() >= least
    }
    fn effort(&self) -> usize {
        1
    }
}

impl Scalar for Rational {
    fn is_nothing(&self) -> bool {
        self.is_zero()
    }
    fn take_product(&mut self, a: &Self, b: &Self) {
        if !b.is_zero() {
            self.add_product(&-a, b);
        }
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn inverse(&self) -> Self {
        self.recip()
    }
    fn stable_in(_: &[(usize, Self)]) -> impl Fn(&Self) -> bool {
        |_| true
    }
    fn effort(&self) -> usize {
        1 + self.bits() as usize / 8
    }
}

struct Pivot<T> {
    row: usize,
    column: usize,
    inverse: T,
    /// By later row: the multiple of this row that was taken from it.
    below: Vec<(usize, T)>,
    /// The rest of this row, by later column, and of this column, by earlier row.
    beside: Vec<(usize, T)>,
    above: Vec<(usize, T)>,
}

#[derive(Default)]
pub struct Lu<T> {
    pivots: Vec<Pivot<T>>,
    /// The positions of those with something below them, which are few.
    lower: Vec<usize>,
}

pub enum Failure {
    /// Pairs of a column that depends on the others and a row left without a pivot.
    Singular(Vec<(usize, usize)>),
    /// A pivot takes more effort than was allowed.
    TooLong,
    Stopped,
}

/// The part of the matrix that has no pivot yet.
struct Active<T> {
    columns: Vec<Vec<(usize, T)>>,
    /// The columns in which each row has an entry.
    rows: Vec<Vec<usize>>,
    above: Vec<Vec<(usize, T)>>,
    open_columns: Vec<usize>,
    lone_columns: Vec<usize>,
    lone_rows: Vec<usize>,
    /// Scratch: where each row stands in the column being updated.
    slots: Vec<usize>,
}

impl<T: Scalar> Lu<T> {
    pub fn of(columns: Vec<Vec<(usize, T)>>, most_effort: usize, tracer: &mut Tracer) -> Result<Self, Failure> {
        let size = columns.len();
        let mut active = Active::new(columns);
        let mut pivots = Vec::with_capacity(size);
        while let Some((row, column)) = active.next_singleton().or_else(|| active.least_fill()) {
            let pivot = active.eliminate(row, column, tracer);
            tracer.work(pivot.inverse.effort());
            if tracer.stopped() {
                return Err(Failure::Stopped);
            } else if pivot.inverse.effort() > most_effort {
                return Err(Failure::TooLong);
            }
            pivots.push(pivot);
        }
        if pivots.len() == size {
            return Ok(Self { lower: (0..size).filter(|&at| !pivots[at].below.is_empty()).collect(), pivots });
        }
        let mut done = vec![[false; 2]; size];
        pivots.iter().for_each(|pivot| (done[pivot.column][0], done[pivot.row][1]) = (true, true));
        let left = |kind: usize| (0..size).filter(|&at| !done[at][kind]).collect::<Vec<_>>();
        Err(Failure::Singular(left(0).into_iter().zip(left(1)).collect()))
    }

    /// Solves `B·result = by_row`, and leaves `by_row` zero.
    pub fn solve(&self, by_row: &mut [T], result: &mut [T]) {
        for pivot in self.lower.iter().map(|&at| &self.pivots[at]) {
            if !by_row[pivot.row].is_nothing() {
                let value = by_row[pivot.row].clone();
                pivot.below.iter().for_each(|(row, multiple)| by_row[*row].take_product(multiple, &value));
            }
        }
        for pivot in self.pivots.iter().rev() {
            result[pivot.column] = substitute(by_row, pivot.row, &pivot.inverse, &pivot.above);
        }
    }

    /// Solves `result·B = by_column`, and leaves `by_column` zero.
    pub fn solve_transposed(&self, by_column: &mut [T], result: &mut [T]) {
        for pivot in &self.pivots {
            result[pivot.row] = substitute(by_column, pivot.column, &pivot.inverse, &pivot.beside);
        }
        for pivot in self.lower.iter().rev().map(|&at| &self.pivots[at]) {
            let mut value = std::mem::take(&mut result[pivot.row]);
            pivot.below.iter().for_each(|(row, multiple)| value.take_product(multiple, &result[*row]));
            result[pivot.row] = value;
        }
    }
}

/// Solves one equation of a triangular system, and takes its unknown out of the `others`.
#[inline]
fn substitute<T: Scalar>(sides: &mut [T], at: usize, inverse: &T, others: &[(usize, T)]) -> T {
    let side = std::mem::take(&mut sides[at]);
    if side.is_nothing() {
        return T::default();
    }
    let value = side.times(inverse);
    others.iter().for_each(|(other, entry)| sides[*other].take_product(entry, &value));
    value
}

impl<T: Scalar> Active<T> {
    fn new(columns: Vec<Vec<(usize, T)>>) -> Self {
        let size = columns.len();
        let mut rows = vec![Vec::new(); size];
        for (column, entries) in columns.iter().enumerate() {
            entries.iter().for_each(|(row, _)| rows[*row].push(column));
        }
        let all = || (0..size).collect();
        Self {
            columns,
            rows,
            above: vec![Vec::new(); size],
            open_columns: all(),
            lone_columns: all(),
            lone_rows: all(),
            slots: vec![ABSENT; size],
        }
    }

    /// A pivot that is alone in its column or row causes no fill.
    fn next_singleton(&mut self) -> Option<(usize, usize)> {
        while let Some(column) = self.lone_columns.pop() {
            if let entries @ [(row, entry)] = &self.columns[column][..]
                && T::stable_in(entries)(entry)
            {
                return Some((*row, column));
            }
        }
        while let Some(row) = self.lone_rows.pop() {
            if let [column] = self.rows[row][..]
                && self.columns[column].iter().any(|(at, entry)| *at == row && T::stable_in(&[])(entry))
            {
                return Some((row, column));
            }
        }
        None
    }

    fn least_fill(&mut self) -> Option<(usize, usize)> {
        let columns = &self.columns;
        self.open_columns.retain(|&column| !columns[column].is_empty());
        let mut shortest: Vec<usize> = Vec::with_capacity(COLUMNS_TRIED + 1);
        for &column in &self.open_columns {
            if shortest.len() < COLUMNS_TRIED || columns[column].len() < columns[shortest[COLUMNS_TRIED - 1]].len() {
                shortest
                    .insert(shortest.partition_point(|&other| columns[other].len() <= columns[column].len()), column);
                shortest.truncate(COLUMNS_TRIED);
            }
        }
        let best_in = |&column: &usize| {
            let is_stable = T::stable_in(&columns[column]);
            let stable = columns[column].iter().filter(|(_, entry)| is_stable(entry));
            let fill = |row: usize| (self.rows[row].len() as u64 - 1) * (columns[column].len() as u64 - 1);
            stable.map(|(row, entry)| (fill(*row), entry.effort(), *row, column)).min()
        };
        let best = shortest.iter().filter_map(best_in).min().or_else(|| self.open_columns.iter().find_map(best_in));
        best.map(|(_, _, row, column)| (row, column))
    }

    /// Left unfinished if the tracer stops.
    fn eliminate(&mut self, row: usize, column: usize, tracer: &mut Tracer) -> Pivot<T> {
        let mut below = std::mem::take(&mut self.columns[column]);
        for &(other, _) in &below {
            self.unlist(other, column);
        }
        let inverse = take_entry(&mut below, row).inverse();
        below.iter_mut().for_each(|(_, entry)| *entry = entry.times(&inverse));
        let mut beside = Vec::with_capacity(self.rows[row].len());
        for other in std::mem::take(&mut self.rows[row]) {
            let entry = take_entry(&mut self.columns[other], row);
            if !below.is_empty() && !tracer.stopped() {
                self.take_multiple(other, &entry, &below);
                tracer.work(below.len() * inverse.effort());
            }
            self.lone_columns.extend((self.columns[other].len() == 1).then_some(other));
            self.above[other].push((row, entry.clone()));
            beside.push((other, entry));
        }
        Pivot { row, column, inverse, below, beside, above: std::mem::take(&mut self.above[column]) }
    }

    fn take_multiple(&mut self, column: usize, factor: &T, subtrahend: &[(usize, T)]) {
        let mut entries = std::mem::take(&mut self.columns[column]);
        entries.iter().enumerate().for_each(|(slot, (row, _))| self.slots[*row] = slot);
        for (row, multiple) in subtrahend {
            if self.slots[*row] == ABSENT {
                self.slots[*row] = entries.len();
                entries.push((*row, T::default()));
                self.rows[*row].push(column);
            }
            entries[self.slots[*row]].1.take_product(multiple, factor);
        }
        entries.retain(|(row, entry)| {
            self.slots[*row] = ABSENT;
            if entry.is_nothing() {
                self.unlist(*row, column);
            }
            !entry.is_nothing()
        });
        self.columns[column] = entries;
    }

    fn unlist(&mut self, row: usize, column: usize) {
        let columns = &mut self.rows[row];
        columns.iter().position(|&other| other == column).map(|slot| columns.swap_remove(slot));
        self.lone_rows.extend((columns.len() == 1).then_some(row));
    }
}

fn take_entry<T>(entries: &mut Vec<(usize, T)>, row: usize) -> T {
    let slot = entries.iter().position(|(at, _)| *at == row).expect("rows and columns agree");
    entries.swap_remove(slot).1
}

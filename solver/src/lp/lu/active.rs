//! Gaussian elimination on a sparse matrix, with pivots chosen by Markowitz's rule.

use super::{Scalar, Triple};
use crate::trace::Tracer;

const ABSENT: usize = usize::MAX;
/// How many of the shortest columns compete for each pivot.
const COLUMNS_TRIED: usize = 4;

/// The part of the matrix that has no pivot yet.
pub struct Active<T> {
    columns: Vec<Vec<(usize, T)>>,
    /// The columns in which each row has an entry.
    rows: Vec<Vec<usize>>,
    open_columns: Vec<usize>,
    lone_columns: Vec<usize>,
    lone_rows: Vec<usize>,
    /// Scratch: where each row stands in the column being updated.
    slots: Vec<usize>,
}

impl<T: Scalar> Active<T> {
    pub fn new(columns: Vec<Vec<(usize, T)>>) -> Self {
        let size = columns.len();
        let mut rows = vec![Vec::new(); size];
        for (column, entries) in columns.iter().enumerate() {
            entries.iter().for_each(|(row, _)| rows[*row].push(column));
        }
        let all = || (0..size).collect();
        Self { columns, rows, open_columns: all(), lone_columns: all(), lone_rows: all(), slots: vec![ABSENT; size] }
    }

    /// A row and a column.
    pub fn next_pivot(&mut self) -> Option<(usize, usize)> {
        self.next_singleton().or_else(|| self.least_fill())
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

    /// Adds the rest of the row to `upper`, and returns the inverse of the pivot and the multiples taken of its row.
    /// Left unfinished if the tracer stops.
    pub fn eliminate(
        &mut self,
        row: usize,
        column: usize,
        upper: &mut Vec<Triple<T>>,
        tracer: &mut Tracer,
    ) -> (T, Vec<(usize, T)>) {
        let mut below = std::mem::take(&mut self.columns[column]);
        for &(other, _) in &below {
            self.unlist(other, column);
        }
        let inverse = take_entry(&mut below, row).inverse();
        below.iter_mut().for_each(|(_, entry)| *entry = entry.times(&inverse));
        for other in std::mem::take(&mut self.rows[row]) {
            let entry = take_entry(&mut self.columns[other], row);
            if !below.is_empty() && !tracer.stopped() {
                self.take_multiple(other, &entry, &below);
                tracer.work(below.len() * inverse.effort());
            }
            self.lone_columns.extend((self.columns[other].len() == 1).then_some(other));
            upper.push((row, other, entry));
        }
        (inverse, below)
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

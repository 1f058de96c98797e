//! Sparse rows and columns that point into each other.

use super::{Quantity, Row};
use crate::number::Rational;

const ABSENT: u32 = u32::MAX;

#[derive(Clone)]
struct Entry {
    column: Quantity,
    /// Where this entry is listed in its column.
    slot: u32,
    coefficient: Rational,
}

/// Where an entry is: in the row of which basic quantity, at which position.
#[derive(Clone, Copy)]
struct Place {
    row: Quantity,
    position: u32,
}

#[derive(Clone, Default)]
pub struct Tableau {
    rows: Vec<Vec<Entry>>,
    columns: Vec<Vec<Place>>,
    /// Scratch, `ABSENT` between calls: where each quantity stands in the row being built or substituted.
    positions: Vec<u32>,
    merged: Vec<bool>,
}

impl Tableau {
    pub fn add_quantity(&mut self) {
        self.rows.push(Vec::new());
        self.columns.push(Vec::new());
        self.positions.push(ABSENT);
    }

    pub fn row(&self, basic: Quantity) -> impl Iterator<Item = (Quantity, &Rational)> {
        self.rows[basic.index()].iter().map(|entry| (entry.column, &entry.coefficient))
    }

    pub fn column(&self, column: Quantity) -> impl ExactSizeIterator<Item = (Quantity, &Rational)> {
        let coefficient = |place: &Place| &self.rows[place.row.index()][place.position as usize].coefficient;
        self.columns[column.index()].iter().map(move |place| (place.row, coefficient(place)))
    }

    /// Writes `sum` over the columns alone, by substituting the rows of its basic quantities.
    pub fn express(&mut self, sum: &[(Quantity, Rational)], row: &mut Row) {
        row.clear();
        let mut add = |column: Quantity, a: &Rational, b: &Rational| match self.positions[column.index()] {
            ABSENT => {
                self.positions[column.index()] = row.len() as u32;
                row.push((column, a * b));
            }
            position => row[position as usize].1.add_product(a, b),
        };
        for (quantity, factor) in sum {
            // The quantities are independent of each other, so a basic one never has an empty row.
            match self.rows[quantity.index()].as_slice() {
                [] => add(*quantity, factor, &Rational::ONE),
                entries => entries.iter().for_each(|entry| add(entry.column, factor, &entry.coefficient)),
            }
        }
        row.retain(|(column, coefficient)| {
            self.positions[column.index()] = ABSENT;
            !coefficient.is_zero()
        });
    }

    pub fn insert_row(&mut self, basic: Quantity, row: &[(Quantity, Rational)]) {
        for (column, coefficient) in row {
            self.push_entry(basic, *column, coefficient.clone());
        }
    }

    pub fn remove_row(&mut self, basic: Quantity) {
        while let Some(entry) = self.rows[basic.index()].pop() {
            self.unlist(&entry);
        }
    }

    /// Replaces `column` by `replacement` in every row. Returns the number of cells visited.
    pub fn substitute(&mut self, column: Quantity, replacement: &[(Quantity, Rational)]) -> usize {
        for (position, (quantity, _)) in replacement.iter().enumerate() {
            self.positions[quantity.index()] = position as u32;
        }
        self.merged.resize(self.merged.len().max(replacement.len()), false);
        let mut work = 0;
        while let Some(&Place { row, position }) = self.columns[column.index()].last() {
            let factor = self.remove_entry(row, position as usize);
            work += self.rows[row.index()].len() + replacement.len();
            self.add_multiple(row, &factor, replacement);
        }
        for (quantity, _) in replacement {
            self.positions[quantity.index()] = ABSENT;
        }
        work
    }

    fn add_multiple(&mut self, row: Quantity, factor: &Rational, addend: &[(Quantity, Rational)]) {
        // Backwards, so that removing an entry moves only one that is already done.
        for position in (0..self.rows[row.index()].len()).rev() {
            let entry = &mut self.rows[row.index()][position];
            let source = self.positions[entry.column.index()];
            if source != ABSENT {
                self.merged[source as usize] = true;
                entry.coefficient.add_product(factor, &addend[source as usize].1);
                if entry.coefficient.is_zero() {
                    self.remove_entry(row, position);
                }
            }
        }
        for (source, (column, coefficient)) in addend.iter().enumerate() {
            if !std::mem::take(&mut self.merged[source]) {
                self.push_entry(row, *column, factor * coefficient);
            }
        }
    }

    #[inline]
    fn push_entry(&mut self, row: Quantity, column: Quantity, coefficient: Rational) {
        let (entries, places) = (&mut self.rows[row.index()], &mut self.columns[column.index()]);
        places.push(Place { row, position: entries.len() as u32 });
        entries.push(Entry { column, slot: places.len() as u32 - 1, coefficient });
    }

    #[inline]
    fn remove_entry(&mut self, row: Quantity, position: usize) -> Rational {
        let entries = &mut self.rows[row.index()];
        let removed = entries.swap_remove(position);
        if let Some(moved) = entries.get(position) {
            self.columns[moved.column.index()][moved.slot as usize].position = position as u32;
        }
        self.unlist(&removed);
        removed.coefficient
    }

    #[inline]
    fn unlist(&mut self, entry: &Entry) {
        let places = &mut self.columns[entry.column.index()];
        places.swap_remove(entry.slot as usize);
        if let Some(moved) = places.get(entry.slot as usize) {
            self.rows[moved.row.index()][moved.position as usize].slot = entry.slot;
        }
    }
}

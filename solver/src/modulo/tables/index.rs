//! A table with each column sorted, so that the rows within some bounds are found without looking at the others.

use std::rc::Rc;

use crate::lp::Interval;
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::term::{Cell, Table};

pub struct Index {
    pub table: Rc<Table>,
    pub columns: Vec<Sorted>,
}

pub struct Sorted {
    /// The rows that have a number here, by that number.
    numeric: Vec<u32>,
    pub symbolic: Vec<u32>,
}

/// Compares without building a value with an ε.
pub fn is_inside(number: &Rational, range: &Interval) -> bool {
    !is_below(number, range.lower.as_ref()) && !is_above(number, range.upper.as_ref())
}

fn is_below(number: &Rational, end: Option<&Delta>) -> bool {
    end.is_some_and(|end| if end.epsilon.is_positive() { *number <= end.real } else { *number < end.real })
}

fn is_above(number: &Rational, end: Option<&Delta>) -> bool {
    end.is_some_and(|end| if end.epsilon.is_negative() { *number >= end.real } else { *number > end.real })
}

pub fn number(cell: &Cell) -> Option<&Rational> {
    match cell {
        Cell::Number(number) => Some(number),
        Cell::Symbolic(_) => None,
    }
}

impl Index {
    pub fn of(table: &Rc<Table>) -> Self {
        let sorted = |cells: &[Cell]| {
            let (mut numeric, symbolic): (Vec<_>, _) =
                (0..cells.len() as u32).partition(|&row| number(&cells[row as usize]).is_some());
            // Equal numbers are scattered, so that a search from either end soon meets a row that fits the other columns.
            numeric.arrange_by_key(|&row| (number(&cells[row as usize]), row.wrapping_mul(0x9e37_79b1)));
            Sorted { numeric, symbolic }
        };
        Self { table: Rc::clone(table), columns: table.columns.iter().map(|column| sorted(&column.cells)).collect() }
    }

    pub fn cell(&self, row: u32, column: usize) -> &Cell {
        &self.table.columns[column].cells[row as usize]
    }

    /// The rows whose number in this column lies in the range, by that number.
    pub fn within(&self, column: usize, range: &Interval) -> &[u32] {
        let (rows, at) = (&self.columns[column].numeric, |&row: &u32| number(self.cell(row, column)));
        let rows = &rows[rows.partition_point(|row| at(row).is_some_and(|it| is_below(it, range.lower.as_ref())))..];
        &rows[..rows.partition_point(|row| at(row).is_some_and(|it| !is_above(it, range.upper.as_ref())))]
    }

    /// Few rows among which are all that fit the ranges, and how many those few are.
    pub fn shortlist(&self, ranges: &[Interval]) -> (impl Iterator<Item = u32> + Clone + use<'_>, usize) {
        let lists = ranges
            .iter()
            .enumerate()
            .map(|(column, range)| (self.within(column, range), &self.columns[column].symbolic[..]));
        let (numeric, symbolic) =
            lists.min_by_key(|(numeric, symbolic)| numeric.len() + symbolic.len()).unwrap_or_default();
        (numeric.iter().chain(symbolic).copied(), numeric.len() + symbolic.len())
    }
}

//! The equations of the standard form, each solved for its basic variable.

use super::form::Form;
use crate::number::{Delta, Rational};
use crate::order::Arrange;

/// The cells times their variables add up to the value.
#[derive(Clone)]
pub struct Equation {
    pub cells: Vec<Rational>,
    pub value: Delta,
}

impl Equation {
    fn new(width: usize, entries: impl IntoIterator<Item = (usize, Rational)>, value: Delta) -> Self {
        let mut cells = vec![Rational::ZERO; width];
        entries.into_iter().for_each(|(column, entry)| cells[column] = entry);
        Self { cells, value }
    }

    fn scale(&mut self, factor: &Rational) {
        self.cells.iter_mut().for_each(|cell| *cell *= factor);
        self.value = &self.value * factor;
    }

    /// Adds the multiple of `unit`, which has 1 in the column, that leaves 0 there. Returns that multiple.
    fn clear(&mut self, column: usize, unit: &Self) -> Rational {
        let factor = -&self.cells[column];
        if !factor.is_zero() {
            self.cells.iter_mut().zip(&unit.cells).for_each(|(cell, other)| cell.add_product(&factor, other));
            self.value.add_product(&factor, &unit.value);
        }
        factor
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pivot {
    pub row: usize,
    pub column: usize,
}

/// The pivot's row was multiplied by its factor, and then added to each other row times that row's factor.
pub struct RowOperations {
    pub rows: Vec<Rational>,
    pub objective: Rational,
}

pub struct Tableau {
    pub rows: Vec<Equation>,
    /// By row.
    pub basic: Vec<usize>,
    /// The reduced costs; the value is the objective's, negated.
    pub objective: Equation,
    /// The columns in play. After phase 1 those of artificial variables only serve to read off duals.
    pub width: usize,
}

impl Tableau {
    /// Slacks and artificial variables are basic, and there is no objective yet.
    pub fn new(form: &Form) -> Self {
        let width = form.roles.len();
        let rows = form.lines.iter().map(|line| {
            let slack = line.slack.map(|slack| (slack, Rational::ONE));
            let artificial = line.artificial.map(|artificial| (artificial, line.orientation()));
            let entries = line.entries.iter().cloned().chain(slack).chain(artificial);
            let mut row = Equation::new(width, entries, line.bound.clone());
            row.scale(&line.orientation());
            row
        });
        let basic = form.lines.iter().filter_map(|line| line.artificial.or(line.slack)).collect();
        Self { rows: rows.collect(), basic, objective: Equation::new(width, [], Delta::ZERO), width }
    }

    /// Writes an objective in terms of the non-basic variables.
    pub fn maximise(&mut self, gains: impl IntoIterator<Item = (usize, Rational)>, constant: &Delta) {
        self.objective = Equation::new(self.objective.cells.len(), gains, -constant);
        for (row, &basic) in self.rows.iter().zip(&self.basic) {
            self.objective.clear(basic, row);
        }
    }

    pub fn pivot(&mut self, Pivot { row, column }: Pivot) -> RowOperations {
        let scale = self.rows[row].cells[column].recip();
        let mut unit = self.rows[row].clone();
        unit.scale(&scale);
        let mut rows: Vec<_> = self.rows.iter_mut().map(|other| other.clear(column, &unit)).collect();
        let objective = self.objective.clear(column, &unit);
        (self.rows[row], rows[row], self.basic[row]) = (unit, scale, column);
        RowOperations { rows, objective }
    }

    pub fn value(&self) -> Delta {
        -&self.objective.value
    }

    pub fn cell(&self, Pivot { row, column }: Pivot) -> &Rational {
        &self.rows[row].cells[column]
    }

    /// A redundant equation keeps its artificial variable, and is out of play with it.
    pub fn rows_in_play(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len()).filter(|&row| self.basic[row] < self.width)
    }

    pub fn infeasible_rows(&self) -> impl Iterator<Item = usize> {
        self.rows_in_play().filter(|&row| self.rows[row].value < Delta::ZERO)
    }

    pub fn improving_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.width).filter(|&column| self.objective.cells[column].is_positive())
    }

    pub fn is_feasible(&self) -> bool {
        self.infeasible_rows().next().is_none()
    }

    pub fn is_dual_feasible(&self) -> bool {
        self.improving_columns().next().is_none()
    }

    /// How far the column can rise before the row's basic variable reaches zero.
    pub fn ratio(&self, at: Pivot) -> Option<Delta> {
        self.cell(at).is_positive().then(|| &self.rows[at.row].value * &self.cell(at).recip())
    }

    /// What the objective loses for each unit by which the column lifts the row's basic variable.
    pub fn dual_ratio(&self, at: Pivot) -> Option<Rational> {
        self.cell(at).is_negative().then(|| &self.objective.cells[at.column] / self.cell(at))
    }

    pub fn sorted_basis(&self) -> Vec<usize> {
        let mut basis: Vec<_> = self.rows_in_play().map(|row| self.basic[row]).collect();
        basis.arrange();
        basis
    }
}

//! Reads a tableau in the terms of the program: its point, its basis and the certificate.

use super::form::{Line, Role};
use super::method::Method;
use super::rules::End;
use super::tableau::Equation;
use crate::lp::{Basis, Certificate, Place};
use crate::number::{Delta, Rational};

impl Method<'_> {
    pub fn point(&self) -> Vec<Delta> {
        let mut point = self.form.shifts.clone();
        for (row, &basic) in self.tableau.rows.iter().zip(&self.tableau.basic) {
            if let Role::Part { column, sign } = &self.form.roles[basic] {
                point[*column].add_product(sign, &row.value);
            }
        }
        point
    }

    /// How the program's columns move for each unit by which a non-basic variable rises.
    pub fn edge(&self, entering: usize) -> Vec<Rational> {
        let mut edge = vec![Rational::ZERO; self.program.columns.len()];
        let basics = self.tableau.rows.iter().zip(&self.tableau.basic);
        let rates = basics.map(|(row, &basic)| (basic, -&row.cells[entering]));
        for (variable, rate) in rates.chain([(entering, Rational::ONE)]) {
            if let Role::Part { column, sign } = &self.form.roles[variable] {
                edge[*column].add_product(sign, &rate);
            }
        }
        edge
    }

    /// A variable of the program rests at an end if all that measures its distance from there is non-basic.
    pub fn basis(&self) -> Basis {
        let is_basic = |variable: usize| self.tableau.basic.contains(&variable);
        let mut places = vec![Place::Basic; self.program.variable_count()];
        for (column, parts) in self.form.parts.iter().enumerate() {
            if !parts.iter().any(|&(part, _)| is_basic(part)) {
                places[column] = Place::Lower.within(self.program.range(column));
            }
        }
        for line in &self.form.lines {
            if !line.slack.into_iter().chain(line.artificial).any(is_basic) {
                places[line.variable] = if line.sign.is_positive() { Place::Upper } else { Place::Lower };
            }
        }
        Basis(places)
    }

    pub fn certificate(&self, end: End) -> Certificate {
        match end {
            End::Optimal => Certificate::Optimal { point: self.point(), duals: self.by_row(end) },
            End::Unbounded { column } => Certificate::Unbounded { point: self.point(), ray: self.edge(column) },
            End::Infeasible { .. } | End::ArtificialsRemain => {
                Certificate::Infeasible { multipliers: self.by_row(end) }
            }
        }
    }

    /// The weight of each line in the sum that proves the end.
    pub fn weight(&self, line: &Line, end: End) -> Rational {
        // Only this line had an entry in its slack's column, so the cell there counts how often it was added.
        let share = |sum: &Equation, artificial_gain: Rational| match (line.slack, line.artificial) {
            (Some(slack), _) => sum.cells[slack].clone(),
            (None, Some(artificial)) => (&sum.cells[artificial] - artificial_gain) * line.orientation(),
            (None, None) => Rational::ZERO,
        };
        match end {
            End::Infeasible { row } => share(&self.tableau.rows[row], Rational::ZERO),
            End::ArtificialsRemain => -share(&self.tableau.objective, Rational::MINUS_ONE),
            End::Optimal | End::Unbounded { .. } => -share(&self.tableau.objective, Rational::ZERO),
        }
    }

    fn by_row(&self, end: End) -> Vec<Rational> {
        let mut weights = vec![Rational::ZERO; self.program.variable_count()];
        for line in &self.form.lines {
            weights[line.variable] -= self.weight(line, end) * &line.sign;
        }
        weights.split_off(self.program.columns.len())
    }
}

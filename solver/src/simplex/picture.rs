//! The tableau as a panel, and the frame around it.

use super::form::Role;
use super::method::{Method, Phase};
use super::names::origin;
use super::rules::{Mode, mode};
use super::tableau::{Equation, Pivot, RowOperations};
use crate::lp::geometry;
use crate::number::{Delta, Rational};
use crate::term::{Span, pretty_delta, pretty_number, pretty_sum, subscript};
use crate::trace::{Cell, Frame, Phrase, Sentence, SimplexColumn, SimplexRow, SimplexView, Tracer};

const MOST_ROWS: usize = 20;
const MOST_COLUMNS: usize = 28;

/// What a step points at.
#[derive(Clone, Copy)]
pub enum Focus<'a> {
    Nothing,
    /// Keeps a cell in sight without giving it away.
    Near(Pivot),
    Row(usize),
    Column(usize),
    Cell(Pivot),
    RatioTest(Pivot),
    Pivoted(Pivot, &'a RowOperations),
}

impl Focus<'_> {
    fn place(self) -> (Option<usize>, Option<usize>) {
        match self {
            Self::Nothing => (None, None),
            Self::Row(row) => (Some(row), None),
            Self::Column(column) => (None, Some(column)),
            Self::Near(at) | Self::Cell(at) | Self::RatioTest(at) | Self::Pivoted(at, _) => {
                (Some(at.row), Some(at.column))
            }
        }
    }
}

/// The first few, with the last of them giving way to the one that must be seen.
fn first_with(all: impl Iterator<Item = usize>, most: usize, wanted: Option<usize>) -> Vec<usize> {
    let mut shown: Vec<_> = all.take(most).collect();
    if let Some(last) = shown.last_mut() {
        *last = wanted.unwrap_or(0).max(*last);
    }
    shown
}

/// `+ 2x`, `− 5·ale`.
fn term(factor: &Rational, name: &str) -> String {
    format!("{} {}", if factor.is_negative() { '−' } else { '+' }, pretty_sum([(&factor.abs(), name)]))
}

impl Method<'_> {
    /// Without a focus there is no tableau yet.
    pub fn draw(&self, frame: &mut Frame, focus: Option<Focus>) {
        frame.forms = Some(self.forms(frame.kind));
        let leaving = focus.and_then(|focus| match focus {
            Focus::RatioTest(at) => Some(&self.form.roles[self.tableau.basic[at.row]]),
            _ => None,
        });
        if let Some(&(Role::Slack { line } | Role::Artificial { line })) = leaving {
            frame.spans = self.spans([line]);
        }
        frame.simplex = focus.map(|focus| self.view(focus));
        let earlier = self.path.split_last().map_or(&[][..], |(_, earlier)| earlier);
        geometry::draw(frame, self.program, self.terms, &self.point(), earlier);
    }

    /// The geometry numbers the program's own variables and its objective; a column's first part shares its number.
    pub fn quantity(&self, variable: usize) -> u32 {
        match self.form.roles[variable] {
            Role::Part { column, .. } if self.form.parts[column][0].0 == variable => column as u32,
            _ => (self.program.variable_count() + 1 + variable) as u32,
        }
    }

    pub fn record(&self, mut frame: Frame, focus: Option<Focus>, tracer: &mut Tracer) {
        self.draw(&mut frame, focus);
        tracer.record(frame);
        tracer.finish_frames();
    }

    pub fn name(&self, variable: usize) -> Phrase {
        Phrase { quantity: Some(self.quantity(variable)), ..Phrase::math(&self.names.variables[variable]) }
    }

    pub fn list(&self, variables: &[usize]) -> Sentence {
        Sentence::list(variables.iter().map(|&variable| self.name(variable)))
    }

    pub fn objective_name(&self) -> &str {
        if self.phase == Phase::One { &self.names.auxiliary } else { &self.names.objective }
    }

    pub fn spans(&self, lines: impl IntoIterator<Item = usize>) -> Vec<Span> {
        let origins = lines.into_iter().filter_map(|line| origin(self.program, self.form.lines[line].variable));
        origins.map(|origin| origin.span).take(64).collect()
    }

    /// The rows and the columns in sight.
    pub fn window(&self, focus: Focus) -> (Vec<usize>, Vec<usize>) {
        let (tableau, (row, column)) = (&self.tableau, focus.place());
        (first_with(tableau.rows_in_play(), MOST_ROWS, row), first_with(0..tableau.width, MOST_COLUMNS, column))
    }

    fn view(&self, focus: Focus) -> SimplexView {
        let (tableau, (rows, columns)) = (&self.tableau, self.window(focus));
        let (lit_row, lit_column) = if matches!(focus, Focus::Near(_)) { (None, None) } else { focus.place() };
        let tested = |wanted: Mode| match focus {
            Focus::RatioTest(at) if mode(tableau) == wanted => Some(at),
            _ => None,
        };
        let (primal, dual) = (tested(Mode::Primal), tested(Mode::Dual));
        let remark = |row: Option<usize>| match focus {
            Focus::Pivoted(at, operations) => operation(row, at, operations, &rows),
            _ => self.ratio_text(Pivot { row: row?, column: primal?.column }),
        };
        let column = |&column: &usize| SimplexColumn {
            quantity: self.quantity(column),
            name: self.names.variables[column].clone(),
            basic: tableau.basic.contains(&column),
            focused: lit_column == Some(column),
            ratio: dual.and_then(|at| tableau.dual_ratio(Pivot { column, ..at })).map(|it| pretty_number(&it)),
        };
        let row = |&row: &usize| {
            let (equation, basic) = (&tableau.rows[row], tableau.basic[row]);
            SimplexRow {
                quantity: Some(self.quantity(basic)),
                remark: remark(Some(row)),
                infeasible: equation.value < Delta::ZERO,
                focused: lit_row == Some(row),
                ..self.row_view(&self.names.variables[basic], equation, &Rational::ONE, &columns)
            }
        };
        let objective = self.row_view(self.objective_name(), &tableau.objective, &Rational::MINUS_ONE, &columns);
        let position = |shown: &[usize], lit| shown.iter().position(|&it| Some(it) == lit).map(|it| it as u32);
        let remarks = match focus {
            Focus::Pivoted(..) => Some("row operation"),
            _ => primal.map(|_| "ratio"),
        };
        SimplexView {
            phase: ["", "phase 1", "phase 2"][self.phase as usize].to_owned(),
            columns: columns.iter().map(column).collect(),
            objective: SimplexRow { remark: remark(None), ..objective },
            rows: rows.iter().map(row).collect(),
            pivot: position(&rows, lit_row)
                .zip(position(&columns, lit_column))
                .map(|(row, column)| Cell { row, column }),
            remarks: remarks.map(str::to_owned),
            omitted_rows: (tableau.rows_in_play().count() - rows.len()) as u32,
            omitted_columns: (tableau.width - columns.len()) as u32,
        }
    }

    /// `own` is the coefficient of the variable that the equation is solved for.
    fn row_view(&self, name: &str, equation: &Equation, own: &Rational, columns: &[usize]) -> SimplexRow {
        let solved = |&column: &usize| match &equation.cells[column] {
            cell if cell.is_zero() || self.tableau.basic.contains(&column) => String::new(),
            cell => term(&-(cell * own), &self.names.variables[column]),
        };
        SimplexRow {
            quantity: None,
            name: name.to_owned(),
            cells: columns.iter().map(|&column| pretty_number(&equation.cells[column])).collect(),
            value: pretty_delta(&equation.value),
            constant: pretty_delta(&(&equation.value * own)),
            terms: columns.iter().map(solved).collect(),
            remark: None,
            infeasible: false,
            focused: false,
        }
    }

    /// `480 ÷ 15 = 32`.
    fn ratio_text(&self, at: Pivot) -> Option<String> {
        let (ratio, value) = (self.tableau.ratio(at)?, pretty_delta(&self.tableau.rows[at.row].value));
        let value = if value.contains(' ') { format!("({value})") } else { value };
        Some(format!("{value} ÷ {} = {}", pretty_number(self.tableau.cell(at)), pretty_delta(&ratio)))
    }
}

/// `R₂ − 4·R₁′`: rows are numbered as they are shown, the objective's is `R₀`, and a prime marks the new row.
fn operation(row: Option<usize>, at: Pivot, operations: &RowOperations, shown: &[usize]) -> Option<String> {
    let name = |row| format!("R{}", subscript(shown.iter().position(|&it| Some(it) == row).map_or(0, |it| it + 1)));
    let (factor, unit) = (row.map_or(&operations.objective, |row| &operations.rows[row]), name(Some(at.row)));
    match row == Some(at.row) {
        true => Some(format!("{unit}′ = {}", pretty_sum([(factor, unit.as_str())]))),
        false => (!factor.is_zero()).then(|| format!("{} {}", name(row), term(factor, &format!("{unit}′")))),
    }
}

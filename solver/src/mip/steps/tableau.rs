//! A node's optimal basis as the textbook's tableau, in which every non-basic variable rests at 0.
//!
//! So each is measured from the bound at which it rests: a row by its slack, a column as `(3 − x)`.

use crate::lp::{Basis, Interval, Place, Program, Vertex};
use crate::number::{Delta, Rational};
use crate::term::{pretty_delta, pretty_number, pretty_sum, subscript};
use crate::trace::{SimplexColumn, SimplexRow, SimplexView, Tracer};

const MOST_ROWS: usize = 20;
const MOST_COLUMNS: usize = 28;
/// A larger program gets no tableau.
const MOST_CELLS: usize = 40_000;

/// `sign · (variable − origin)`.
pub struct Measure {
    pub name: String,
    pub sign: Rational,
    pub origin: Delta,
}

/// The basic variable plus the cells times their variables is the value.
pub struct Equation {
    pub basic: usize,
    /// By variable, in order, and none zero.
    pub cells: Vec<(usize, Rational)>,
    pub value: Delta,
}

pub struct Tableau {
    /// By variable.
    pub measures: Vec<Measure>,
    pub rows: Vec<Equation>,
    objective: Equation,
    /// All but the slacks of equations, and of rows that bound nothing here.
    columns: Vec<usize>,
}

fn measure(program: &Program, names: &[&str], variable: usize, place: Place) -> Measure {
    let range = program.range(variable);
    let is_slack = variable >= names.len();
    let (sign, origin) = match (place, &range.lower, &range.upper) {
        (Place::Basic, ..) if !is_slack => (Rational::ONE, Delta::ZERO),
        (Place::Basic | Place::Upper, _, Some(upper)) => (Rational::MINUS_ONE, upper.clone()),
        (_, lower, _) => (Rational::ONE, lower.clone().unwrap_or_default()),
    };
    let name = match variable.checked_sub(names.len()) {
        Some(row) => {
            let origin = &program.rows[row].origin;
            let label = origin.label.as_ref().filter(|_| origin.instance.is_none());
            let mut name =
                label.map_or_else(|| format!("s{}", subscript(row + 1)), |it| format!("s_{}", it.replace(' ', "")));
            while names.contains(&name.as_str()) {
                name.push('′');
            }
            name
        }
        None if sign.is_one() && origin == Delta::ZERO => names[variable].to_owned(),
        None => format!("({})", distance(&[(Rational::ONE, names[variable])], &sign, &origin)),
    };
    Measure { name, sign, origin }
}

/// `x + y − 2`, `9 − 3x`.
pub fn distance(sum: &[(Rational, &str)], sign: &Rational, origin: &Delta) -> String {
    let ends = [(-(&origin.real * sign), ""), (-(&origin.epsilon * sign), "ε")];
    let signed = sum.iter().map(|(factor, name)| (factor * sign, *name));
    let parts: Vec<_> =
        if sign.is_one() { signed.chain(ends).collect() } else { ends.into_iter().chain(signed).collect() };
    pretty_sum(parts.iter().map(|(factor, name)| (factor, *name)))
}

impl Tableau {
    pub fn at(program: &Program, names: &[&str], basis: &Basis) -> Option<Self> {
        let count = program.variable_count();
        if basis.0.len() != count || count.saturating_mul(program.rows.len()) > MOST_CELLS {
            return None;
        }
        let matrix = program.matrix();
        // Drawing a step must not be cut short by the run's stopping there.
        let vertex = Vertex::at(program, &matrix, basis.clone(), &mut Tracer::new(&mut ()))?;
        let places = &vertex.basis.0;
        let measures: Vec<_> = (0..count).map(|it| measure(program, names, it, places[it])).collect();
        let is_shown = |&variable: &usize| match program.range(variable) {
            _ if variable < names.len() => true,
            Interval { lower: None, upper: None } => places[variable] != Place::Basic,
            Interval { lower, upper } => places[variable] == Place::Basic || lower != upper,
        };
        let columns: Vec<_> = (0..count).filter(is_shown).collect();
        let equation = |&basic: &usize| {
            let value = &(&vertex.values[basic] - &measures[basic].origin) * &measures[basic].sign;
            Equation { basic, cells: Vec::new(), value }
        };
        let mut rows: Vec<_> = vertex.basic.iter().filter(|it| is_shown(it)).map(equation).collect();
        let value = -&program.objective_at(&vertex.values);
        let mut objective = Equation { basic: count, cells: Vec::new(), value };
        for &column in columns.iter().filter(|&&column| places[column] != Place::Basic) {
            let mut cost = Rational::ZERO;
            for (moved, rate) in vertex.rates(column) {
                let rate = rate * &measures[column].sign;
                program.columns.get(moved).into_iter().for_each(|it| cost.add_product(&it.cost, &rate));
                if let Some(row) = rows.iter_mut().find(|row| row.basic == moved) {
                    row.cells.push((column, -(rate * &measures[moved].sign)));
                }
            }
            objective.cells.extend((!cost.is_zero()).then(|| (column, program.directed(&cost))));
        }
        Some(Self { measures, rows, objective, columns })
    }

    pub fn row_of(&self, basic: usize) -> Option<&Equation> {
        self.rows.iter().find(|row| row.basic == basic)
    }

    /// The geometry numbers the columns from 0, and the objective after the rows.
    pub fn view(&self, focus: Option<usize>) -> SimplexView {
        let mut rows: Vec<_> = self.rows.iter().take(MOST_ROWS).collect();
        if let Some(wanted) =
            focus.and_then(|it| self.row_of(it)).filter(|it| rows.iter().all(|row| row.basic != it.basic))
        {
            rows[MOST_ROWS - 1] = wanted;
        }
        let columns = &self.columns[..self.columns.len().min(MOST_COLUMNS)];
        let column = |&variable: &usize| SimplexColumn {
            quantity: variable as u32,
            name: self.measures[variable].name.clone(),
            basic: self.row_of(variable).is_some(),
            focused: false,
            ratio: None,
        };
        let row = |row: &&Equation| SimplexRow {
            quantity: Some(row.basic as u32),
            focused: focus == Some(row.basic),
            ..self.row_view(&self.measures[row.basic].name, row, &Rational::ONE, columns)
        };
        SimplexView {
            phase: String::new(),
            columns: columns.iter().map(column).collect(),
            objective: self.row_view("Z", &self.objective, &Rational::MINUS_ONE, columns),
            rows: rows.iter().map(row).collect(),
            pivot: None,
            remarks: None,
            omitted_rows: (self.rows.len() - rows.len()) as u32,
            omitted_columns: (self.columns.len() - columns.len()) as u32,
        }
    }

    /// `own` is the coefficient of the variable that the equation is solved for.
    fn row_view(&self, name: &str, equation: &Equation, own: &Rational, columns: &[usize]) -> SimplexRow {
        let cell = |column: usize| equation.cells.iter().find(|(it, _)| *it == column).map(|(_, cell)| cell);
        let text = |&column: &usize| {
            cell(column).map_or_else(|| u8::from(column == equation.basic).to_string(), pretty_number)
        };
        let solved = |&column: &usize| {
            let factor = -(cell(column)? * own);
            let sign = if factor.is_negative() { '−' } else { '+' };
            Some(format!("{sign} {}", pretty_sum([(&factor.abs(), self.measures[column].name.as_str())])))
        };
        SimplexRow {
            quantity: None,
            name: name.to_owned(),
            cells: columns.iter().map(text).collect(),
            value: pretty_delta(&equation.value),
            constant: pretty_delta(&(&equation.value * own)),
            terms: columns.iter().map(|column| solved(column).unwrap_or_default()).collect(),
            remark: None,
            infeasible: false,
            focused: false,
        }
    }
}

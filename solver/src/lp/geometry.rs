//! A linear program as a picture: a polygon, a polytope, or a slice through more dimensions.

use super::{Program, comparison};
use crate::number::{Delta, Rational};
use crate::term::{Terms, pretty_delta, pretty_sum};
use crate::trace::{Coordinate, Frame, HalfSpace, Hyperplane, ObjectiveView, SpaceView};

const MOST_VARIABLES: usize = 8;
const MOST_CONSTRAINTS: usize = 60;
const LONGEST_PATH: usize = 32;

/// `path` holds the points before this one, oldest first. Values past the columns are ignored.
pub fn draw(frame: &mut Frame, program: &Program, terms: &Terms, point: &[Delta], path: &[Vec<Delta>]) {
    let part = if program.columns.len() == 3 { &mut frame.solid } else { &mut frame.space };
    *part = space(program, terms, point, path);
}

/// A column's quantity is its position, and the objective's comes after those of the rows.
pub fn space(program: &Program, terms: &Terms, point: &[Delta], path: &[Vec<Delta>]) -> Option<SpaceView> {
    let count = program.columns.len();
    let point = point.get(..count).filter(|_| count >= 2)?;
    let names = program.column_names(terms);
    let shown = count.min(MOST_VARIABLES);
    let coordinate = |column: usize| Coordinate {
        quantity: column as u32,
        name: names[column].to_owned(),
        value: pretty_delta(&point[column]),
        approximate: point[column].real.to_f64(),
        integer: false,
    };
    let (constraints, omitted) = half_spaces(program, &names, point, shown);
    let objective = program.direction.map(|_| ObjectiveView {
        quantity: program.variable_count() as u32,
        text: format!("objective = {}", pretty_delta(&program.objective_at(point))),
        improving: program.columns[..shown].iter().map(|column| -column.cost.to_f64()).collect(),
    });
    let place = |point: &Vec<Delta>| point.iter().take(shown).map(|value| value.real.to_f64()).collect();
    Some(SpaceView {
        variables: (0..shown).map(coordinate).collect(),
        outline: constraints.iter().map(|half| half.boundary.clone()).collect(),
        constraints,
        objective,
        path: path[path.len().saturating_sub(LONGEST_PATH)..].iter().map(place).collect(),
        omitted_variables: (count - shown) as u32,
        omitted_constraints: omitted as u32,
    })
}

/// One for each end of a row or of a column that is shown, and how many more there are.
fn half_spaces(program: &Program, names: &[&str], point: &[Delta], shown: usize) -> (Vec<HalfSpace>, usize) {
    let (values, count) = (program.with_sums(point), program.columns.len());
    let mut ends = (0..shown).chain(count..values.len()).flat_map(|variable| {
        let range = program.range(variable);
        [(&range.upper, true), (&range.lower, false)]
            .into_iter()
            .filter_map(move |(end, is_upper)| Some((variable, end.as_ref()?, is_upper)))
    });
    let half_space = |(variable, end, is_upper): (usize, &Delta, bool)| {
        let own = [(variable, Rational::ONE)];
        let entries = variable.checked_sub(count).map_or(&own[..], |row| &program.rows[row].entries);
        let sign = if is_upper { 1.0 } else { -1.0 };
        let mut boundary = Hyperplane { coefficients: vec![0.0; shown], limit: sign * end.real.to_f64() };
        for (column, entry) in entries {
            match boundary.coefficients.get_mut(*column) {
                Some(coefficient) => *coefficient = sign * entry.to_f64(),
                None => boundary.limit -= sign * entry.to_f64() * point[*column].real.to_f64(),
            }
        }
        let sum = pretty_sum(entries.iter().map(|(column, entry)| (entry, names[*column])));
        HalfSpace {
            boundary,
            strict: !end.epsilon.is_zero(),
            text: comparison(&sum, end, is_upper),
            literal: None,
            holds: if is_upper { values[variable] <= *end } else { values[variable] >= *end },
            clashing: false,
            proposed: false,
        }
    };
    (ends.by_ref().take(MOST_CONSTRAINTS).map(half_space).collect(), ends.count())
}

//! A node's region among the lattice points, in a view that stays on the region of the root.

use crate::lp::{self, Basis, Certificate, Column, Interval, Program, Row, geometry};
use crate::mip::node::Restriction;
use crate::number::{Delta, Rational};
use crate::term::Terms;
use crate::trace::{HalfSpace, Hyperplane, SpaceView, Tracer};

const MOST_COLUMNS: usize = 8;
const MOST_ROWS: usize = 60;

pub struct Region {
    /// As it was before the first branch.
    pub root: Program,
    /// A box around the root's region, if that has one.
    frame: Option<Vec<Hyperplane>>,
}

/// The first whole number past the region, in one direction of one column.
fn reach(program: &Program, column: usize, sign: i64) -> Option<Hyperplane> {
    let mut program = program.clone();
    program.columns.iter_mut().for_each(|it| it.cost = Rational::ZERO);
    program.columns[column].cost = Rational::from(-sign);
    let solution = lp::solve(&program, &Basis::default(), &mut Tracer::new(&mut ()))?;
    let Certificate::Optimal { point, .. } = solution.certificate else { return None };
    let mut coefficients = vec![0.0; program.columns.len()];
    coefficients[column] = sign as f64;
    Some(Hyperplane { coefficients, limit: (&point[column].real * Rational::from(sign)).ceil().to_f64() })
}

/// The row that bounds the same sum.
pub fn as_row(program: &Program, Restriction { variable, range }: &Restriction) -> Row {
    let own = || vec![(*variable, Rational::ONE)];
    let entries = variable.checked_sub(program.columns.len()).map_or_else(own, |row| program.rows[row].entries.clone());
    Row { entries, range: range.clone(), ..Row::default() }
}

impl Region {
    pub fn of(root: &Program) -> Option<Self> {
        let columns = root.columns.len();
        ((2..=MOST_COLUMNS).contains(&columns) && root.rows.len() <= MOST_ROWS).then(|| {
            let frame = (0..columns).flat_map(|column| [1, -1].map(|sign| reach(root, column, sign))).collect();
            Self { root: root.clone(), frame }
        })
    }

    /// `proposed` are the rows that the step brings up. Only a plane can do without a point.
    pub fn view(
        &self,
        program: &Program,
        terms: &Terms,
        point: Option<&[Delta]>,
        proposed: &[Row],
    ) -> Option<SpaceView> {
        let origin = [Delta::ZERO, Delta::ZERO];
        let at = point.unwrap_or(&origin);
        let mut space = geometry::space(program, terms, at, &[])?;
        space.outline = self.frame.clone().or_else(|| Some(geometry::space(&self.root, terms, at, &[])?.outline))?;
        let columns = program.columns.iter().map(|it| Column { range: Interval::default(), ..it.clone() }).collect();
        let alone = Program { columns, rows: proposed.to_vec(), ..Program::default() };
        let added = geometry::space(&alone, terms, at, &[])?.constraints;
        space.constraints.extend(added.into_iter().map(|half| HalfSpace { proposed: true, ..half }));
        for (coordinate, column) in space.variables.iter_mut().zip(&program.columns) {
            coordinate.integer = column.is_integer;
            if point.is_none() {
                coordinate.value.clear();
            }
        }
        space.objective = space.objective.filter(|_| point.is_some());
        Some(space)
    }
}

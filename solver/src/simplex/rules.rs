//! What to do with a tableau: the pivot that a rule picks, or the reason why there is none.

use std::cmp::Reverse;

use super::tableau::{Pivot, Tableau};
use crate::number::{Delta, Rational};
use crate::options::PivotRule;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// The basis is feasible, and stays so.
    Primal,
    /// No reduced cost is positive, and none becomes so.
    Dual,
    /// Neither holds: the dual simplex runs as if all costs were zero.
    Repair,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Optimal,
    Unbounded {
        column: usize,
    },
    Infeasible {
        row: usize,
    },
    /// Phase 1 cannot bring the artificial variables to zero.
    ArtificialsRemain,
}

pub fn mode(tableau: &Tableau) -> Mode {
    match (tableau.is_feasible(), tableau.is_dual_feasible()) {
        (true, _) => Mode::Primal,
        (false, true) => Mode::Dual,
        (false, false) => Mode::Repair,
    }
}

/// Ties go to the first row or column, except that Bland's rule goes by the order of the variables.
pub fn next_pivot(tableau: &Tableau, rule: PivotRule) -> Result<Pivot, End> {
    if tableau.is_feasible() {
        let column = entering(tableau, rule).ok_or(End::Optimal)?;
        let (_, row) = ratio_test(tableau, column, rule).ok_or(End::Unbounded { column })?;
        Ok(Pivot { row, column })
    } else {
        let row = leaving(tableau, rule).ok_or(End::Optimal)?;
        let (_, column) = dual_ratio_test(tableau, row).ok_or(End::Infeasible { row })?;
        Ok(Pivot { row, column })
    }
}

/// The least rank wins, and a gain without limit, which is `None`, before all.
type Rank = Option<Reverse<Delta>>;

fn entering(tableau: &Tableau, rule: PivotRule) -> Option<usize> {
    tableau.improving_columns().min_by_key(|&column| -> Rank {
        let cost = &tableau.objective.cells[column];
        Some(Reverse(match rule {
            PivotRule::Largest => cost.clone().into(),
            PivotRule::Bland => Delta::ZERO,
            PivotRule::Steepest => {
                let edge = tableau.rows.iter().map(|row| &row.cells[column]);
                (cost * cost / (Rational::ONE + squares(edge))).into()
            }
            PivotRule::Greatest => &ratio_test(tableau, column, rule)?.0 * cost,
        }))
    })
}

pub fn ratio_test(tableau: &Tableau, column: usize, rule: PivotRule) -> Option<(Delta, usize)> {
    let ratios = tableau.rows_in_play().filter_map(|row| Some((tableau.ratio(Pivot { row, column })?, row)));
    ratios.min_by_key(|(ratio, row)| (ratio.clone(), if rule == PivotRule::Bland { tableau.basic[*row] } else { *row }))
}

fn leaving(tableau: &Tableau, rule: PivotRule) -> Option<usize> {
    tableau.infeasible_rows().min_by_key(|&row| -> Rank {
        let (cells, shortfall) = (&tableau.rows[row].cells, -&tableau.rows[row].value);
        Some(Reverse(match rule {
            PivotRule::Largest => shortfall,
            PivotRule::Bland => Rational::from(-(tableau.basic[row] as i64)).into(),
            PivotRule::Steepest => &shortfall * &(&shortfall.real / squares(&cells[..tableau.width])),
            PivotRule::Greatest => &shortfall * &dual_ratio_test(tableau, row)?.0,
        }))
    })
}

pub fn dual_ratio_test(tableau: &Tableau, row: usize) -> Option<(Rational, usize)> {
    let heeds_costs = tableau.is_dual_feasible();
    let ratios = (0..tableau.width).filter_map(|column| Some((tableau.dual_ratio(Pivot { row, column })?, column)));
    ratios.map(|(ratio, column)| (if heeds_costs { ratio } else { Rational::ZERO }, column)).min()
}

fn squares<'a>(cells: impl IntoIterator<Item = &'a Rational>) -> Rational {
    cells.into_iter().map(|cell| cell * cell).sum()
}

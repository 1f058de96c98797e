//! Gomory's cuts: the rounding of a tableau row whose basic column should be whole, and is not.

use super::ground::Ground;
use super::rounding::Rounding;
use super::{Cut, CutKind};
use crate::lp::Vertex;
use crate::mip::integrality::{distance_from_whole, fractional};
use crate::mip::node::Node;
use crate::mip::relax::Point;
use crate::number::{Rational, power_of_two_below};
use crate::order::Arrange;
use crate::trace::Tracer;

const MOST_ROWS: usize = 100;
/// Nearer to a whole number than this, a row gives a weak cut with large entries.
const LEAST_FRACTION: f64 = 0.01;
const LARGEST_DENOMINATOR: f64 = 1e6;
/// Multipliers become whole numbers whose products with the rows' entries stay below this.
const ROOM: f64 = (1_u64 << 54) as f64;

/// Basic columns, each with the multiples of the rows that give its row of the tableau in floats.
pub fn promising_rows(node: &mut Node, point: &Point, tracer: &mut Tracer) -> Vec<(usize, Vec<(usize, f64)>)> {
    let candidates = fractional(node, point);
    let Some(guide) = node.guide().filter(|_| point.exact.is_none()) else { return Vec::new() };
    let merit = |(position, (column, length)): (usize, (usize, f64))| {
        let distance = distance_from_whole(point.values[column]);
        (distance > LEAST_FRACTION && candidates.binary_search(&column).is_ok()).then_some((
            distance / length.sqrt(),
            position,
            column,
        ))
    };
    let mut ranked: Vec<_> = guide.basic().enumerate().filter_map(merit).collect();
    ranked.arrange_by(|a, b| b.0.total_cmp(&a.0));
    let row = |(_, position, column)| {
        let multipliers = guide.tableau_row(position);
        tracer.work(multipliers.len());
        (column, multipliers.iter().copied().enumerate().filter(|(_, multiplier)| *multiplier != 0.0).collect())
    };
    ranked.into_iter().take(MOST_ROWS).map(row).collect()
}

pub fn from_floats(ground: &mut Ground, column: usize, multipliers: &[(usize, f64)]) -> Option<Cut> {
    let rows = &ground.node.domain.rows;
    let size = |&(row, multiplier): &(usize, f64)| {
        rows[row].iter().fold(1.0, |size: f64, (_, entry)| size.max(entry.abs())) * multiplier.abs()
    };
    let sizes: Vec<_> = multipliers.iter().map(size).collect();
    let scale = power_of_two_below(ROOM / sizes.iter().fold(1.0, |most: f64, &size| most.max(size)));
    let scale = common_denominator(multipliers).filter(|&exact| exact <= scale).or((scale >= 1e8).then_some(scale))?;
    for (&(row, multiplier), _) in multipliers.iter().zip(sizes).filter(|(_, size)| *size > 1e-11) {
        ground.add_equation(row, &Rational::from((multiplier * scale + 0.5).floor() as i64));
    }
    let how = Rounding { divisor: Rational::from(scale as i64), flipped: &[], is_fractional: false, may_weaken: true };
    ground
        .round(&how, CutKind::MixedInteger(column))
        .filter(|cut| cut.row.entries.len() <= 100 + ground.node.columns() / 5)
}

/// Multipliers often have a small one, and then give the tableau's row without any error.
fn common_denominator(multipliers: &[(usize, f64)]) -> Option<f64> {
    multipliers.iter().try_fold(1.0, |common: f64, &(_, multiplier)| {
        // Continued fractions give the best approximations in turn.
        let (value, mut rest, mut before, mut denominator) = (multiplier * common, multiplier * common, 0.0, 1.0);
        while distance_from_whole(value * denominator) > 1e-12 * common * denominator * multiplier.abs().max(1e-3) {
            rest = (rest - rest.floor()).recip();
            (before, denominator) = (denominator, rest.floor() * denominator + before);
            if common * denominator > LARGEST_DENOMINATOR {
                return None;
            }
        }
        Some(common * denominator)
    })
}

/// From the first fractional column that gives one. The point must be an exact optimum.
pub fn textbook_cut(node: &Node, point: &Point, is_fractional: bool, tracer: &mut Tracer) -> Option<Cut> {
    point.basis.as_ref()?;
    fractional(node, point).into_iter().find_map(|column| exact_cut(node, point, column, is_fractional, tracer))
}

/// From a column's row in the exact tableau. The fractional cut gives way to the mixed-integer one if the row has a real variable.
pub fn exact_cut(node: &Node, point: &Point, column: usize, is_fractional: bool, tracer: &mut Tracer) -> Option<Cut> {
    let (program, mut ground) = (node.exact_program()?, Ground::new(node, point)?);
    let matrix = program.matrix();
    let vertex = Vertex::at(&program, &matrix, point.basis.clone()?, tracer)?;
    let multipliers = vertex.duals(|variable| Rational::from(i64::from(variable == column)));
    let kinds = [(true, CutKind::Fractional(column)), (false, CutKind::MixedInteger(column))];
    let cut = kinds.into_iter().skip(usize::from(!is_fractional)).find_map(|(is_fractional, kind)| {
        multipliers.iter().enumerate().for_each(|(row, multiplier)| ground.add_equation(row, multiplier));
        ground.round(&Rounding { divisor: Rational::ONE, flipped: &[], is_fractional, may_weaken: false }, kind)
    })?;
    let (values, mut sum) = (point.exact.as_ref()?, crate::number::Delta::ZERO);
    cut.row.entries.iter().for_each(|(column, entry)| sum.add_product(entry, &values[*column]));
    (!cut.row.range.contains(&sum)).then_some(cut)
}

//! What a round of cuts stands on: the point, and the exact bounds of all variables.

use super::sparse::Sparse;
use crate::lp::{Interval, Row};
use crate::mip::node::Node;
use crate::mip::proving::Form;
use crate::mip::relax::Point;
use crate::number::{Rational, power_of_two_below};
use crate::order::Arrange;

/// A cut's entries have at most so many bits, which keeps the cuts made from it in machine words.
const MOST_BITS: u64 = 28;
/// Entries below this, of those bits, would only upset floating point.
const SMALLEST: f64 = 64.0;

/// Floats this close count as equal when a cut is planned.
pub const NEAR: f64 = 1e-6;

pub struct Ground<'a> {
    pub node: &'a Node,
    pub values: &'a [f64],
    /// By variable, lower and upper. A strict end counts as its limit.
    pub ends: Vec<[Option<Rational>; 2]>,
    pub is_whole: Vec<bool>,
    pub sum: Sparse<Rational>,
}

impl<'a> Ground<'a> {
    /// None if a range is empty.
    pub fn new(node: &'a Node, point: &'a Point) -> Option<Self> {
        let count = node.program.variable_count();
        let ranges: Vec<_> = (0..count).map(|variable| node.range(variable)).collect::<Option<_>>()?;
        // A whole variable is measured from a whole end, or else counts as real.
        let is_whole = |(range, is_whole): (&Interval, &bool)| {
            *is_whole && range.lower.iter().chain(&range.upper).all(|end| end.is_integer())
        };
        let is_whole = ranges.iter().zip(&node.domain.is_whole).map(is_whole).collect();
        let ends =
            ranges.into_iter().map(|range| [range.lower, range.upper].map(|end| end.map(|end| end.real))).collect();
        Some(Self { node, values: &point.values, ends, is_whole, sum: Sparse::new(count) })
    }

    /// How far the point is from the variable's nearer end, and whether that is the upper one.
    #[inline]
    pub fn nearer_end(&self, variable: usize) -> (f64, bool) {
        let ([lower, upper], value) = (self.node.domain.bounds[variable], self.values[variable]);
        if upper - value < value - lower { ((upper - value).max(0.0), true) } else { ((value - lower).max(0.0), false) }
    }

    /// Adds a multiple of the equation "the row's entries minus its sum are zero".
    pub fn add_equation(&mut self, row: usize, multiplier: &Rational) {
        for (column, entry) in &self.node.program.rows[row].entries {
            self.sum.at(*column).add_product(multiplier, entry);
        }
        *self.sum.at(self.node.columns() + row) -= multiplier;
    }

    /// Adds the multiple of a row's equation that takes the column out of the sum.
    pub fn cancel(&mut self, column: usize, row: usize) {
        let entries = &self.node.program.rows[row].entries;
        if let Ok(at) = entries.binary_search_by_key(&column, |(column, _)| *column) {
            let multiplier = -(&*self.sum.at(column) / &entries[at].1);
            self.add_equation(row, &multiplier);
        }
    }

    /// Adds a multiple of a variable, in terms of columns.
    pub fn add_variable(&mut self, variable: usize, factor: &Rational) {
        *self.sum.at(variable) += factor;
        variable.checked_sub(self.node.columns()).into_iter().for_each(|row| self.add_equation(row, factor));
    }

    /// A form's entries by column, in order.
    pub fn in_columns(&mut self, form: &Form) -> Form {
        form.iter().for_each(|(variable, factor)| self.add_variable(*variable, factor));
        let mut entries = self.sum.drain();
        entries.arrange_by_key(|&(column, _)| column);
        entries
    }

    /// The row `entries ≤ limit`, whose entries are in order, with coprime whole entries. Unless it must stay exact, long ones are shortened.
    /// It comes with what it has been divided by.
    pub fn row(&self, mut entries: Form, mut limit: Rational, may_weaken: bool) -> Option<(Row, Rational)> {
        let mut scale = Rational::ONE;
        let grain_of = |entries: &Form| Rational::grain_of(entries.iter().map(|(_, entry)| entry));
        let (mut grain, largest) =
            (grain_of(&entries), entries.iter().map(|(_, entry)| entry.to_f64().abs()).fold(0.0, f64::max));
        if may_weaken && largest > grain.to_f64() * (1 << (MOST_BITS - 6)) as f64 {
            let unit = Rational::from_f64(power_of_two_below(largest) / (1 << (MOST_BITS - 1)) as f64)?;
            let mut shortened = Vec::with_capacity(entries.len());
            for (column, entry) in entries {
                let (units, end) = self.nearby_multiple(column, &entry, &unit)?;
                if !end.is_zero() {
                    limit.add_product(&(&units * &unit - entry), end);
                }
                shortened.extend((!units.is_zero()).then_some((column, units)));
            }
            (entries, limit, scale) = (shortened, limit / &unit, unit);
            grain = grain_of(&entries);
        }
        if grain.is_zero() {
            return None;
        } else if !grain.is_one() {
            entries.iter_mut().for_each(|(_, entry)| *entry /= &grain);
            limit /= &grain;
        }
        if may_weaken && entries.iter().all(|(column, _)| self.node.domain.is_whole[*column]) {
            limit = limit.floor();
        } else if may_weaken && limit.bits() > 40 {
            let fine = Rational::from(1 << 20);
            limit = (limit * &fine).ceil() / fine;
        }
        Some((
            Row { entries, range: Interval { lower: None, upper: Some(limit.into()) }, ..Row::default() },
            scale * grain,
        ))
    }

    /// How many units to put in place of an entry, and the end of its column at which that changes the sum most.
    fn nearby_multiple(&self, column: usize, entry: &Rational, unit: &Rational) -> Option<(Rational, &Rational)> {
        let (units, [lower, upper]) = (entry.to_f64() / unit.to_f64(), self.node.domain.bounds[column]);
        let is_up = self.nearer_end(column).1;
        let target = match units {
            _ if units.abs() < SMALLEST && self.ends[column][usize::from(units < 0.0)].is_some() => 0.0,
            _ if units.abs() < SMALLEST => SMALLEST * units.signum(),
            _ if upper - lower <= 10.0 => (units + 0.5).floor(),
            _ if is_up => units.ceil(),
            _ => units.floor(),
        };
        let target = Rational::from_f64(target)?;
        let end = self.ends[column][usize::from(&target * unit > *entry)].as_ref()?;
        Some((target, end))
    }
}

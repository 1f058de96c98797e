//! The bounds of a node in floats, and their propagation through the rows.
//!
//! Every bound here is safe: each is rounded outwards by more than floating point can have erred,
//! so no solution is ever lost. Variables are numbered as in [`Program`].

use std::collections::VecDeque;

use super::proving::Log;
use crate::lp::{Interval, Program, Row};
use crate::number::Rational;

/// Bounds beyond this count as missing, which keeps products far from overflow.
const LARGEST: f64 = 1e18;
/// Propagation derives no bound beyond this.
const LARGEST_DERIVED: f64 = 1e12;
/// One call visits about this many times as many entries as there are, so a creeping bound cannot hold it up.
const PASSES: usize = 8;
pub const FREE: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];

/// No solution of interest is left.
#[derive(Debug)]
pub struct Empty;

#[derive(Default)]
pub struct Domain {
    pub bounds: Vec<[f64; 2]>,
    /// By variable: a row is whole if its columns and entries are.
    pub is_whole: Vec<bool>,
    /// Each entry is within three roundings of the exact one.
    pub rows: Vec<Vec<(usize, f64)>>,
    pub costs: Vec<f64>,
    /// By column: the rows that propagate, each with its entry.
    pub occurrences: Vec<Vec<(usize, f64)>>,
    /// While a proof is being written.
    pub log: Option<Log>,
    /// A variable and the bounds that it had before.
    trail: Vec<(usize, [f64; 2])>,
    /// How many entries of the trail have been made permanent.
    committed: usize,
    queue: VecDeque<usize>,
    is_queued: Vec<bool>,
    size: usize,
}

/// A float that is not above the value.
pub fn below(value: &Rational) -> f64 {
    let near = value.to_f64();
    match near {
        _ if value.is_integer() && value.bits() <= 53 => near,
        _ if near > LARGEST => LARGEST,
        _ if near >= -LARGEST => near - near.abs() * 4.0 * f64::EPSILON - 1e-100,
        _ => f64::NEG_INFINITY,
    }
}

pub fn above(value: &Rational) -> f64 {
    -below(&-value)
}

pub fn enclosure(range: &Interval) -> [f64; 2] {
    [
        range.lower.as_ref().map_or(FREE[0], |end| below(&end.real)),
        range.upper.as_ref().map_or(FREE[1], |end| above(&end.real)),
    ]
}

/// More than the error of a sum of `count` products, whose sizes add up to `mass`.
#[inline]
pub fn error_of(count: usize, mass: f64) -> f64 {
    (count + 8) as f64 * f64::EPSILON * mass
}

/// The least that a sum can be, leaving out the addends that have no least value.
#[derive(Default)]
struct Least {
    total: f64,
    mass: f64,
    missing: usize,
}

impl Least {
    #[inline]
    fn add(&mut self, addend: f64) {
        if addend.is_finite() {
            self.total += addend;
            self.mass += addend.abs();
        } else {
            self.missing += 1;
        }
    }
}

impl Domain {
    pub fn of(program: &Program) -> Self {
        let columns = &program.columns;
        let mut domain = Self {
            bounds: columns.iter().map(|column| enclosure(&column.range)).collect(),
            is_whole: columns.iter().map(|column| column.is_integer).collect(),
            costs: columns.iter().map(|column| column.cost.to_f64()).collect(),
            occurrences: vec![Vec::new(); columns.len()],
            ..Self::default()
        };
        program.rows.iter().for_each(|row| domain.add_row(row, true));
        domain
    }

    pub fn columns(&self) -> usize {
        self.costs.len()
    }

    pub fn add_row(&mut self, row: &Row, propagates: bool) {
        let entries: Vec<_> = row.entries.iter().map(|(column, entry)| (*column, entry.to_f64())).collect();
        let position = self.rows.len();
        if propagates {
            entries.iter().for_each(|&(column, entry)| self.occurrences[column].push((position, entry)));
            self.size += entries.len() + 1;
            self.queue.push_back(position);
        }
        self.is_queued.push(propagates);
        self.is_whole.push(row.entries.iter().all(|(column, entry)| self.is_whole[*column] && entry.is_integer()));
        self.bounds.push(enclosure(&row.range));
        self.rows.push(entries);
        self.log.iter_mut().for_each(|log| log.add_row(row));
    }

    /// The rows that go must not be ones that propagate.
    pub fn truncate_rows(&mut self, count: usize) {
        self.rows.truncate(count);
        self.log.iter_mut().for_each(|log| log.rows.truncate(count));
        self.is_queued.truncate(count);
        self.bounds.truncate(self.columns() + count);
        self.is_whole.truncate(self.columns() + count);
    }

    pub fn is_fixed(&self, variable: usize) -> bool {
        self.bounds[variable][0] == self.bounds[variable][1]
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// The variables whose bounds have changed since the mark, with repeats.
    pub fn changed_since(&self, mark: usize) -> impl Iterator<Item = usize> {
        self.trail[mark..].iter().map(|&(variable, _)| variable)
    }

    pub fn undo(&mut self, mark: usize) {
        self.trail.drain(mark..).rev().for_each(|(variable, bounds)| self.bounds[variable] = bounds);
        self.forget_queue();
    }

    /// Makes all changes so far permanent.
    pub fn commit(&mut self) {
        self.committed += self.trail.len();
        self.trail.clear();
    }

    /// How many changes of bounds are in force. Unlike a mark, it outlasts a commit.
    pub fn changes(&self) -> usize {
        self.committed + self.trail.len()
    }

    /// Tells a proof that what follows rests on one more bound. It keeps a trial only if that refutes the bound.
    pub fn begin_trial(&mut self, variable: usize, bounds: [f64; 2]) -> usize {
        self.log.as_mut().map_or(0, |log| log.begin_trial(variable, bounds))
    }

    pub fn end_trial(&mut self, trial: usize, is_refuted: bool) {
        self.log.iter_mut().for_each(|log| log.end_trial(trial, is_refuted));
    }

    /// Takes the bounds as they are for propagated.
    pub fn forget_queue(&mut self) {
        self.queue.drain(..).for_each(|row| self.is_queued[row] = false);
    }

    pub fn tighten(&mut self, variable: usize, [mut lower, mut upper]: [f64; 2]) -> Result<(), Empty> {
        if self.is_whole[variable] {
            (lower, upper) = (lower.ceil(), upper.floor());
        }
        let old = self.bounds[variable];
        let new = [lower.max(old[0]), upper.min(old[1])];
        if new[0] > new[1] {
            return Err(Empty);
        } else if new == old {
            return Ok(());
        }
        self.trail.push((variable, old));
        self.bounds[variable] = new;
        let own = variable.checked_sub(self.columns()).map(|row| (row, 0.0));
        for &(row, entry) in self.occurrences.get(variable).map_or(own.as_slice(), Vec::as_slice) {
            // Only an end that the row's sum has been pushed towards can imply more.
            let [floor, ceiling] = self.bounds[self.costs.len() + row].map(f64::is_finite);
            let (rises, falls) =
                if entry > 0.0 { (new[0] > old[0], new[1] < old[1]) } else { (new[1] < old[1], new[0] > old[0]) };
            if (own.is_some() || (rises && ceiling) || (falls && floor))
                && !std::mem::replace(&mut self.is_queued[row], true)
            {
                self.queue.push_back(row);
            }
        }
        Ok(())
    }

    /// Returns the number of entries visited.
    pub fn propagate(&mut self) -> Result<usize, Empty> {
        let mut work = 0;
        while let Some(row) = self.queue.pop_front() {
            self.is_queued[row] = false;
            if work <= PASSES * self.size + 1000 {
                let entries = std::mem::take(&mut self.rows[row]);
                let result = self.confine(Some(row), &entries, self.bounds[self.columns() + row]);
                work += entries.len() + 1;
                self.rows[row] = entries;
                result?;
            }
        }
        Ok(work)
    }

    /// Bounds that a sum of columns cannot pass.
    pub fn reach(&self, entries: &[(usize, f64)]) -> [f64; 2] {
        let (sides, _) = self.extremes(entries);
        let [least, negated] =
            sides.map(|it| if it.missing > 0 { FREE[0] } else { it.total - error_of(entries.len(), it.mass) });
        [least, -negated]
    }

    /// The least of a sum and of its negation, and the most by which one addend can vary.
    fn extremes(&self, entries: &[(usize, f64)]) -> ([Least; 2], f64) {
        let (mut least, mut negated, mut widest) = (Least::default(), Least::default(), 0.0);
        for &(column, entry) in entries {
            let [a, b] = self.bounds[column].map(|end| end * entry);
            let (low, high) = if entry > 0.0 { (a, b) } else { (b, a) };
            least.add(low);
            negated.add(-high);
            widest = if high - low > widest { high - low } else { widest };
        }
        ([least, negated], widest)
    }

    /// Tightens the columns of a sum that must lie within the bounds: that of a row, or else the cost.
    pub fn confine(
        &mut self,
        row: Option<usize>,
        entries: &[(usize, f64)],
        [lower, upper]: [f64; 2],
    ) -> Result<(), Empty> {
        let ([least, negated], widest) = self.extremes(entries);
        let mut found = Vec::new();
        for (least, limit, sign) in [(least, upper, 1.0), (negated, -lower, -1.0)] {
            if !limit.is_finite() || least.missing > 1 {
                continue;
            }
            let room = limit - least.total + error_of(entries.len(), least.mass + limit.abs());
            let (is_empty, known) = (least.missing == 0 && room < 0.0, found.len());
            if !is_empty && room < widest {
                found.extend(
                    entries
                        .iter()
                        .filter_map(|&(column, entry)| self.implied(column, sign * entry, room, least.missing)),
                );
            }
            if let Some(log) = self.log.as_mut().filter(|_| is_empty || found.len() > known) {
                log.combine(
                    &i64::from(row.is_none()).into(),
                    row.map(|row| (row, Rational::from(-sign as i64))),
                    &found[known..],
                );
            }
            if is_empty {
                return Err(Empty);
            }
        }
        found.into_iter().try_for_each(|(column, bounds)| self.tighten(column, bounds))
    }

    /// What follows for a column whose addend may exceed its least value by `room`, if that is worth having.
    #[inline]
    fn implied(&self, column: usize, entry: f64, room: f64, missing: usize) -> Option<(usize, [f64; 2])> {
        let [lower, upper] = self.bounds[column];
        let (start, end) = if entry > 0.0 { (lower, upper) } else { (-upper, -lower) };
        if start.is_finite() == (missing == 1) || (missing == 0 && entry.abs() * (end - start) <= room) {
            return None;
        }
        let (from, distance) = (if start.is_finite() { start } else { 0.0 }, room / entry.abs());
        let limit = self.worthwhile(column, from + distance + error_of(0, from.abs() + distance.abs()), start, end)?;
        Some((column, if entry > 0.0 { [FREE[0], limit] } else { [-limit, FREE[1]] }))
    }

    /// A new upper limit for an interval, rounded up to few digits. None if it gains too little.
    pub fn worthwhile(&self, column: usize, limit: f64, start: f64, end: f64) -> Option<f64> {
        if limit.abs() > LARGEST_DERIVED {
            return None;
        }
        let width = if start.is_finite() { end - start } else { end.abs() };
        let (limit, least_gain) = match self.is_whole[column] {
            true => (limit.floor(), if width > 100.0 { 0.02 * width } else { 0.0 }),
            false => ((limit * 1024.0).ceil() / 1024.0, 0.2 * width.max(1.0)),
        };
        (!end.is_finite() || end - limit > least_gain).then_some(limit)
    }
}

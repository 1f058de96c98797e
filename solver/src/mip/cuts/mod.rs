//! Cutting planes. Floats find out how to make one; exact numbers make it, so each is valid whatever floats did.

mod aggregate;
mod cover;
mod gomory;
mod ground;
mod link;
mod path;
mod rounding;
mod sparse;

pub use gomory::exact_cut;
use ground::Ground;

use super::node::Node;
use super::proving::Warrant;
use super::relax::Point;
use crate::lp::Row;
use crate::options::Cutting;
use crate::order::Arrange;
use crate::trace::Tracer;

const MOST_PER_ROUND: usize = 250;
/// The least distance by which a cut must miss the point.
const LEAST_EFFICACY: f64 = 1e-5;
/// Two cuts of a round may have no smaller angle than that with this cosine.
const MOST_PARALLEL: f64 = 0.8;
/// A round that adds less than this share of all gain so far has stalled.
const LEAST_GAIN: f64 = 2e-3;
const MOST_STALLS: u32 = 3;
/// The pool forgets a cut that has been of no use for so many rounds.
const OLDEST: u32 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutKind {
    /// From the tableau's row of this column, as is the next.
    Fractional(usize),
    MixedInteger(usize),
    Rounding,
    Cover,
    Path,
    /// It was taken out of the relaxation, and is needed again.
    Recalled,
}

#[derive(Clone)]
pub struct Cut {
    /// It has an upper end only, and whole entries.
    pub row: Row,
    pub kind: CutKind,
    /// While a proof is being written, unless the cut is in it already.
    pub warrant: Option<Warrant>,
}

pub struct Separator {
    kinds: Cutting,
    rounds_left: u32,
    /// The relaxation's cost before the first round and before the last.
    costs: Option<[f64; 2]>,
    stalls: u32,
    /// Cuts outside the relaxation, each with its age.
    pool: Vec<(Cut, u32)>,
    named: u32,
}

impl Separator {
    pub fn new(kinds: Cutting, rounds: u32) -> Self {
        let rounds_left = if kinds == Cutting::Off { 0 } else { rounds };
        Self { kinds, rounds_left, costs: None, stalls: 0, pool: Vec::new(), named: 0 }
    }

    pub fn is_done(&self) -> bool {
        self.rounds_left == 0
    }

    /// Cuts that the point breaks. Once there are none, it is done.
    pub fn separate(&mut self, node: &mut Node, point: &Point, tracer: &mut Tracer) -> Vec<Cut> {
        if self.is_done() || point.ray.is_some() || self.has_stalled(point.floor.estimate) {
            self.rounds_left = 0;
            return Vec::new();
        }
        let cuts = match node.guide() {
            Some(_) => self.round(node, point, MOST_PER_ROUND, tracer),
            None if self.kinds == Cutting::All => self.round(node, point, 1, tracer),
            None => gomory::textbook_cut(node, point, self.kinds == Cutting::Fractional, tracer).into_iter().collect(),
        };
        self.rounds_left = if cuts.is_empty() { 0 } else { self.rounds_left - 1 };
        cuts.into_iter().map(|cut| self.named(cut)).collect()
    }

    /// Gives it the next label, unless it has one.
    pub fn named(&mut self, mut cut: Cut) -> Cut {
        self.named += u32::from(cut.row.origin.label.is_none());
        cut.row.origin.label.get_or_insert_with(|| format!("cut {}", self.named).into());
        cut
    }

    /// Moves the cuts that no longer bind into the pool, and returns them.
    pub fn forget(&mut self, node: &mut Node) -> Vec<Row> {
        let rows = node.remove_slack_cuts();
        self.pool.extend(rows.iter().map(|row| (Cut { row: row.clone(), kind: CutKind::Recalled, warrant: None }, 0)));
        rows
    }

    /// Fractional cuts are asked for to see them finish the job, so they go on through a stall.
    fn has_stalled(&mut self, cost: f64) -> bool {
        let Some([first, last]) = self.costs.replace([self.costs.map_or(cost, |[first, _]| first), cost]) else {
            return false;
        };
        let has_gained = cost - last > LEAST_GAIN * (cost - first) + 1e-9 * cost.abs();
        self.stalls = if has_gained { 0 } else { self.stalls + 1 };
        self.stalls >= MOST_STALLS && self.kinds != Cutting::Fractional
    }

    fn round(&mut self, node: &mut Node, point: &Point, most: usize, tracer: &mut Tracer) -> Vec<Cut> {
        let rows = gomory::promising_rows(node, point, tracer);
        let Some(mut ground) = Ground::new(node, point) else { return Vec::new() };
        let mut found = std::mem::take(&mut self.pool);
        if self.kinds == Cutting::All {
            found.extend(cover::separate(&ground, tracer).into_iter().map(|cut| (cut, 0)));
            found.extend(path::separate(&mut ground, tracer).into_iter().map(|cut| (cut, 0)));
            found.extend(aggregate::separate(&mut ground, tracer).into_iter().map(|cut| (cut, 0)));
        }
        for (column, multipliers) in rows {
            tracer.work(ground.node.columns());
            found.extend(
                gomory::from_floats(&mut ground, column, &multipliers)
                    .filter(|_| !tracer.stopped())
                    .map(|cut| (cut, 0)),
            );
        }
        found.extend(gomory::textbook_cut(node, point, false, tracer).map(|cut| (cut, 0)));
        self.select(found, node, point, most)
    }

    /// The deepest cuts first, and none that is nearly parallel to one before it. The rest go to the pool.
    fn select(&mut self, found: Vec<(Cut, u32)>, node: &Node, point: &Point, most: usize) -> Vec<Cut> {
        let mut ranked: Vec<_> =
            found.into_iter().map(|(cut, age)| (Normal::of(&cut.row, node, point), cut, age)).collect();
        ranked.arrange_by(|a, b| b.0.merit.total_cmp(&a.0.merit));
        let (mut chosen, mut dense) = (Vec::<(Normal, Cut)>::new(), vec![0.0; node.columns()]);
        let mut room = 10 * node.columns() + 1000;
        for (normal, cut, age) in ranked {
            let mut closest = 0.0;
            let is_wanted = normal.efficacy > LEAST_EFFICACY && chosen.len() < most && normal.entries.len() <= room;
            if is_wanted {
                normal.entries.iter().for_each(|&(column, entry)| dense[column] = entry);
                let cosine = |(other, _): &(Normal, Cut)| {
                    other.entries.iter().map(|&(column, entry)| entry * dense[column]).sum()
                };
                closest = chosen.iter().map(cosine).fold(0.0, f64::max);
                normal.entries.iter().for_each(|&(column, _)| dense[column] = 0.0);
            }
            if is_wanted && closest <= MOST_PARALLEL {
                room -= normal.entries.len();
                chosen.push((normal, cut));
            } else if age < OLDEST && closest < 1.0 - 1e-9 {
                self.pool.push((cut, age + 1));
            }
        }
        chosen.into_iter().map(|(_, cut)| cut).collect()
    }
}

/// A cut's direction, of length 1.
struct Normal {
    entries: Vec<(usize, f64)>,
    efficacy: f64,
    merit: f64,
}

impl Normal {
    fn of(row: &Row, node: &Node, point: &Point) -> Self {
        let mut entries: Vec<_> = row.entries.iter().map(|(column, entry)| (*column, entry.to_f64())).collect();
        let limit = row.range.upper.as_ref().map_or(f64::INFINITY, |end| end.real.to_f64());
        let excess = entries.iter().map(|&(column, entry)| entry * point.values[column]).sum::<f64>() - limit;
        let length = |entries: &mut dyn Iterator<Item = &(usize, f64)>| {
            entries.map(|(_, entry)| entry * entry).sum::<f64>().sqrt().max(1e-9)
        };
        // Columns that rest on a bound seldom move, so they count for less.
        let is_inside = |&&(column, _): &&(usize, f64)| {
            node.domain.bounds[column].iter().all(|end| (end - point.values[column]).abs() > 1e-6)
        };
        let (whole, inside) = (length(&mut entries.iter()), length(&mut entries.iter().filter(is_inside)));
        entries.iter_mut().for_each(|(_, entry)| *entry /= whole);
        let density = entries.len() as f64 / node.columns() as f64;
        Self { efficacy: excess / whole, merit: excess / (0.5 * (whole + inside)) * (1.0 - 0.5 * density), entries }
    }
}

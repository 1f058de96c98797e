//! Reliability branching: each column is judged by what branching on it has gained, and tried out until that is known.

use super::domain::FREE;
use super::node::Node;
use super::relax::Point;
use crate::lp::Guess;
use crate::order::Arrange;
use crate::trace::Tracer;

/// A column with this many observations on each side is no longer tried.
const RELIABLE: u32 = 4;
/// Trials end when so many in a row have not beaten the best.
const LOOKAHEAD: usize = 8;
const PIVOTS_PER_TRIAL: u64 = 60;
/// Trials may take half of all pivots, and this many more.
const FREE_PIVOTS: u64 = 20_000;

/// What a child's relaxation will tell about the branching that made it.
#[derive(Clone, Copy)]
pub struct Lesson {
    pub column: usize,
    pub is_up: bool,
    pub distance: f64,
    pub cost_before: f64,
}

#[derive(Clone, Copy, Default)]
struct Record {
    gain: f64,
    count: u32,
    /// The bounds that followed, and the times that it ended the node, in so many tries.
    inferences: f64,
    endings: f64,
    tries: u32,
}

#[derive(Default)]
pub struct Pseudocosts {
    /// By column, down and up.
    records: Vec<[Record; 2]>,
    overall: Record,
    pivots: u64,
}

pub enum Verdict {
    /// With the children's estimates, down and up, if it was tried.
    Branch(usize, Option<[f64; 2]>),
    Tightened,
    Empty,
}

impl Record {
    fn means(&self, otherwise: [f64; 3]) -> [f64; 3] {
        let mean = |total: f64, count: u32, otherwise| if count == 0 { otherwise } else { total / f64::from(count) };
        [
            mean(self.gain, self.count, otherwise[0]),
            mean(self.inferences, self.tries, otherwise[1]),
            mean(self.endings, self.tries, otherwise[2]),
        ]
    }
}

impl Pseudocosts {
    pub fn new(columns: usize) -> Self {
        Self { records: vec![Default::default(); columns], ..Self::default() }
    }

    /// `cost` is missing if the child was infeasible.
    pub fn learn(&mut self, lesson: Lesson, cost: Option<f64>, inferences: usize, has_ended: bool) {
        let gain = cost
            .map(|cost| (cost - lesson.cost_before).max(0.0) / lesson.distance.max(1e-6))
            .filter(|gain| gain.is_finite());
        for record in [&mut self.records[lesson.column][usize::from(lesson.is_up)], &mut self.overall] {
            record.gain += gain.unwrap_or(0.0);
            record.count += u32::from(gain.is_some());
            record.inferences += inferences as f64;
            record.endings += f64::from(u8::from(has_ended));
            record.tries += 1;
        }
    }

    /// What going down and going up from this value are expected to cost.
    pub fn gains(&self, column: usize, value: f64) -> [f64; 2] {
        let (usual, part) = (self.overall.means([1.0; 3]), value - value.floor());
        let [down, up] = self.records[column].map(|record| record.means(usual)[0]);
        [down * part, up * (1.0 - part)]
    }

    /// Gains count most; where they are level, as without an objective, endings and inferences decide.
    fn score(&self, column: usize, gains: [f64; 2]) -> f64 {
        let usual = self.overall.means([1.0; 3]);
        let [down, up] = self.records[column].map(|record| record.means(usual));
        let relative = |a: f64, b: f64, usual: f64, least: f64| {
            let usual = usual.max(1e-9);
            let product = (a / usual).max(least) * (b / usual).max(least);
            product / (1.0 + product)
        };
        relative(gains[0], gains[1], usual[0], 1e-6)
            + 1e-4 * relative(down[1], up[1], usual[1], 0.1)
            + 1e-4 * relative(down[2], up[2], usual[2], 0.1)
    }

    pub fn choose(&mut self, fractional: &[usize], node: &mut Node, point: &Point, tracer: &mut Tracer) -> Verdict {
        let mut ranked: Vec<_> = fractional
            .iter()
            .map(|&column| (self.score(column, self.gains(column, point.values[column])), column))
            .collect();
        ranked.arrange_by(|a, b| b.0.total_cmp(&a.0));
        let (mut best, mut best_score, mut misses) = (Verdict::Branch(ranked[0].1, None), FREE[0], 0);
        let mut snapshot = None;
        for (mut score, column) in ranked {
            let is_affordable =
                2 * self.pivots < tracer.statistics.pivots + 2 * FREE_PIVOTS && misses < LOOKAHEAD && !tracer.stopped();
            let mut costs = None;
            if is_affordable
                && self.records[column].iter().any(|record| record.tries < RELIABLE)
                && let Some(guide) = node.guide()
            {
                let snapshot = snapshot.get_or_insert_with(|| guide.snapshot());
                let (floor, before) = (point.values[column].floor(), tracer.statistics.pivots);
                let sides = [[FREE[0], floor], [floor + 1.0, FREE[1]]];
                let mut found = [0.0; 2];
                for side in [1, 0] {
                    let cost = self.try_side(column, sides[side], node, point, tracer);
                    node.guide().into_iter().for_each(|guide| guide.restore(snapshot));
                    let Some(cost) = cost else {
                        self.pivots += tracer.statistics.pivots - before;
                        return node
                            .domain
                            .tighten(column, sides[1 - side])
                            .map_or(Verdict::Empty, |()| Verdict::Tightened);
                    };
                    found[side] = cost;
                }
                self.pivots += tracer.statistics.pivots - before;
                (score, costs) = (self.score(column, found.map(|cost| cost - point.floor.estimate)), Some(found));
            }
            misses += 1;
            if score > best_score {
                (best, best_score, misses) = (Verdict::Branch(column, costs), score, 0);
            }
        }
        best
    }

    /// An estimate of a child's cost. None if it is proved to hold nothing of interest.
    fn try_side(
        &mut self,
        column: usize,
        bounds: [f64; 2],
        node: &mut Node,
        point: &Point,
        tracer: &mut Tracer,
    ) -> Option<f64> {
        let (mark, is_up, cost_before) = (node.mark(), bounds[0].is_finite(), point.floor.estimate);
        let lesson =
            Lesson { column, is_up, distance: (bounds[usize::from(!is_up)] - point.values[column]).abs(), cost_before };
        let trial = node.domain.begin_trial(column, bounds);
        let is_open =
            node.domain.tighten(column, bounds).is_ok() && (!node.propagates || node.domain.propagate().is_ok());
        let inferences = node.mark().floats - mark.floats;
        let guess = is_open.then(|| node.guess(Some(PIVOTS_PER_TRIAL), tracer));
        let has_ended = guess.is_none_or(|guess| node.confirms_end(guess));
        let cost = match guess {
            Some(Guess::Optimal | Guess::Unfinished) => node.guide().map(|guide| guide.cost()),
            _ => None,
        };
        node.undo(mark);
        node.domain.end_trial(trial, has_ended);
        self.learn(lesson, cost, inferences, has_ended);
        (!has_ended).then(|| cost.unwrap_or(cost_before).max(cost_before))
    }
}

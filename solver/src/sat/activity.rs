//! Variables ranked by their part in recent conflicts (VSIDS), in a binary heap.
//!
//! Instead of every score fading at each conflict, the reward grows. Only sums, products and quotients are
//! used, which round alike on every machine.

use super::Var;

/// A short search needs to find its focus quickly, and a long one gains from a longer memory.
const FIRST_DECAY: f64 = 0.95;
const LAST_DECAY: f64 = 0.975;
const DECAY_STEP: f64 = 1e-6;
const RESCALE_AT: f64 = 1e100;
const ABSENT: u32 = u32::MAX;

pub struct Activity {
    scores: Vec<f64>,
    heap: Vec<Var>,
    positions: Vec<u32>,
    reward: f64,
    decay: f64,
}

impl Activity {
    pub fn new() -> Self {
        Self { scores: Vec::new(), heap: Vec::new(), positions: Vec::new(), reward: 1.0, decay: FIRST_DECAY }
    }

    /// Among variables never bumped, the lowest rank comes first.
    pub fn add_var(&mut self, var: Var, rank: u32) {
        self.scores.push(f64::from(rank) * -1e-12);
        self.positions.push(ABSENT);
        self.insert(var);
    }

    pub fn was_bumped(&self, var: Var) -> bool {
        self.scores[var.index()] > 0.0
    }

    #[inline]
    pub fn bump(&mut self, var: Var) {
        self.scores[var.index()] += self.reward;
        let position = self.positions[var.index()];
        if position != ABSENT {
            self.rise(var, position as usize);
        }
    }

    pub fn decay(&mut self) {
        self.reward /= self.decay;
        self.decay = LAST_DECAY.min(self.decay + DECAY_STEP);
        if self.reward > RESCALE_AT {
            self.reward /= RESCALE_AT;
            self.scores.iter_mut().for_each(|score| *score /= RESCALE_AT);
        }
    }

    #[inline]
    pub fn insert(&mut self, var: Var) {
        if self.positions[var.index()] == ABSENT {
            self.heap.push(var);
            self.rise(var, self.heap.len() - 1);
        }
    }

    /// Removes the most active variable.
    pub fn pop(&mut self) -> Option<Var> {
        let last = self.heap.pop()?;
        let top = self.heap.first().copied().unwrap_or(last);
        if top != last {
            self.sink_from_top(last);
        }
        self.positions[top.index()] = ABSENT;
        Some(top)
    }

    fn rise(&mut self, var: Var, mut position: usize) {
        let score = self.scores[var.index()];
        while position > 0 {
            let parent = (position - 1) / 2;
            if self.score_at(parent) >= score {
                break;
            }
            self.place(self.heap[parent], position);
            position = parent;
        }
        self.place(var, position);
    }

    fn sink_from_top(&mut self, var: Var) {
        let score = self.scores[var.index()];
        let mut position = 0;
        while 2 * position + 1 < self.heap.len() {
            let left = 2 * position + 1;
            let right = (left + 1).min(self.heap.len() - 1);
            let child = left + usize::from(self.score_at(right) > self.score_at(left));
            if self.score_at(child) <= score {
                break;
            }
            self.place(self.heap[child], position);
            position = child;
        }
        self.place(var, position);
    }

    #[inline]
    fn score_at(&self, position: usize) -> f64 {
        self.scores[self.heap[position].index()]
    }

    #[inline]
    fn place(&mut self, var: Var, position: usize) {
        self.heap[position] = var;
        self.positions[var.index()] = position as u32;
    }
}

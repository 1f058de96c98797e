//! Variables without bounds. What the constraints imply for them is a fact of level 0. What is still missing is
//! assumed at level 1, as a box: a model inside it is a model, but a refutation that uses it refutes only the box.

use std::collections::VecDeque;

use super::inequality::{Bound, Signed};
use super::search::Search;
use super::stack::{LARGEST, Reason};
use crate::trace::Tracer;

pub const FIRST_RADIUS: i64 = 4;
const GROWTH: i64 = 4;
const LAST_RADIUS: i64 = 1 << 20;

impl Search<'_> {
    fn missing_bounds(&self) -> impl Iterator<Item = Signed> {
        let all = (0..self.stack.variable_count()).flat_map(|it| [Signed::new(it, false), Signed::new(it, true)]);
        all.filter(|&of| self.stack.known(of).is_none())
    }

    /// Propagates only onto sides that have no bound yet, and therefore ends. Returns a constraint that is false.
    pub fn imply_missing_bounds(&mut self, tracer: &mut Tracer) -> Option<usize> {
        self.missing_bounds().next()?;
        let is_missing = |of| self.stack.known(of).is_none();
        let count = |id| self.store.sum(id).iter().filter(|it| is_missing(it.of)).count();
        let mut gaps: Vec<_> = (0..self.store.headers.len()).map(count).collect();
        let mut queue: VecDeque<_> = (0..gaps.len()).filter(|&id| gaps[id] <= 1).collect();
        while let Some(id) = queue.pop_front() {
            let inequality = self.store.inequality(id);
            let part = |of, factor: i64| factor.checked_mul(self.stack.known(of).unwrap_or(0));
            let size =
                inequality.sum.iter().try_fold(0, |sum, it| part(it.of, it.factor)?.checked_abs()?.checked_add(sum));
            if size.is_none_or(|size: i64| size > LARGEST) {
                continue;
            }
            let slack = inequality.limit - inequality.sum.iter().filter_map(|it| part(it.of, it.factor)).sum::<i64>();
            let is_complete = gaps[id] == 0;
            if is_complete && slack < 0 {
                return Some(id);
            }
            for it in &inequality.sum {
                let least = self.stack.known(it.of);
                let most = least.unwrap_or(0) + slack.div_euclid(it.factor);
                if (is_complete || least.is_none()) && self.stack.known(!it.of).is_none() && most.abs() <= LARGEST {
                    self.stack.push(Bound::at_most(it.of, most), Reason::Constraint(id));
                    tracer.statistics.propagations += 1;
                    self.tell_propagation(id, tracer);
                    for &(other, _) in self.store.occurrences(!it.of) {
                        gaps[other as usize] -= 1;
                        queue.extend((gaps[other as usize] <= 1).then_some(other as usize));
                    }
                }
            }
        }
        None
    }

    /// A side lies one radius from zero, or from the other side if that is further out.
    pub fn assume_box(&mut self) {
        let side = |of: Signed| Bound { of, least: self.stack.known(!of).map_or(0, |it| 0.min(-it)) - self.radius };
        let sides: Vec<_> = self.missing_bounds().map(side).collect();
        self.floor = usize::from(!sides.is_empty());
        if self.floor > 0 {
            self.stack.open_level();
        }
        sides.into_iter().for_each(|bound| self.stack.push(bound, Reason::Assumed));
    }

    /// Says whether a wider box is worth a try.
    pub fn widen_box(&mut self) -> bool {
        self.radius *= GROWTH;
        self.radius <= LAST_RADIUS
    }
}

//! Tightening: a row that refutes the pivot of a binary search usually refutes weaker bounds as well.

use super::Arithmetic;
use crate::number::{Delta, Rational};
use crate::sat::{Clash, Lit};
use crate::smt::simplex::{Quantity, Side};

pub struct Tightening {
    pivot: Lit,
    /// From the last row that refuted the pivot: its other literals, and the best value that they allow.
    pub last: Option<(Vec<Lit>, Delta)>,
}

impl Arithmetic {
    pub fn tighten_conflicts(&mut self, pivot: Option<Lit>) {
        self.tightening = pivot.map(|pivot| Tightening { pivot, last: None });
    }

    /// The clash of a stuck row. An older bound takes the pivot's place if the row refutes that too.
    pub(super) fn tightened_clash(&mut self, combination: Vec<(Lit, Rational)>, basic: Quantity, side: Side) -> Clash {
        let mut clash: Clash = combination.iter().map(|&(lit, _)| lit).collect();
        let position = self.tightening.as_ref().and_then(|it| clash.iter().position(|&lit| lit == it.pivot));
        let Some((position, (goal, goal_side, value))) = position.and_then(|at| Some((at, self.bound_of(clash[at])?)))
        else {
            return clash;
        };
        let broken = &self.simplex.bounds().get(basic, side).expect("the broken bound").value;
        let excess = &*self.simplex.value(basic) - broken;
        let rate = combination[position].1.recip();
        let best = value + &(&excess * &if side == goal_side { rate } else { -rate });
        let pivot = clash.remove(position);
        let refuted = self
            .simplex
            .bounds()
            .tightest_first(goal, goal_side)
            .take_while(|bound| goal_side.passes(&best, &bound.value));
        let weakest = refuted.last().map_or(pivot, |bound| bound.reason);
        self.tightening = Some(Tightening { pivot, last: Some((clash.clone(), best)) });
        clash.push(weakest);
        clash
    }
}

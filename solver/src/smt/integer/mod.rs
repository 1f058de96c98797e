//! Integer and mixed arithmetic. The simplex solves the real relaxation; while that leaves an integer
//! variable fractional, this layer looks for whole values nearby, or else rules the present values out.
//!
//! Every clause that it adds holds at all integer points, so it outlives the trail that suggested it.

mod basis;
mod cube;
mod divisibility;
mod gomory;
mod lemmas;
mod patch;
mod proofs;
mod ray;
mod steps;
#[cfg(test)]
mod tests;

use divisibility::Equations;
use rustc_hash::{FxHashMap, FxHashSet};

use super::encode::Encoder;
use super::simplex::{Quantity, Side, Simplex};
use crate::number::Rational;
use crate::options::Options;
use crate::sat::{Lit, Var};

/// Of this many rounds, one may split on a sum, one may cut, and the rest split on a variable.
const CYCLE: u64 = 4;

#[derive(Default)]
pub struct Integers {
    /// The atoms of splits and cuts that the problem itself has no use for.
    invented: FxHashSet<Var>,
    /// Once there is a model to beat, splits are made at the relaxation's optimum.
    pub goal: Option<(Quantity, Side)>,
    splits: FxHashMap<Quantity, u64>,
    round: u64,
    divisibility: Pace,
    cube: Pace,
    proofs: Pace,
    gomory: Pace,
    rounds_values: bool,
    cuts: bool,
}

/// Lets a dear method rest for longer each time.
#[derive(Default)]
struct Pace {
    rest: u64,
    left: u64,
}

impl Pace {
    fn is_due(&mut self) -> bool {
        let is_due = self.left == 0;
        self.left = self.left.saturating_sub(1);
        is_due
    }

    fn slow_down(&mut self) {
        self.left = self.rest;
        self.rest += 1;
    }

    fn note(&mut self, has_paid: bool) {
        if has_paid { self.rest /= 2 } else { self.slow_down() }
    }
}

impl Integers {
    pub fn new(options: &Options) -> Self {
        Self { rounds_values: options.rounding, cuts: options.cuts, ..Self::default() }
    }

    /// Notes that the problem needs this atom. Says whether only this layer did so far.
    pub fn adopt(&mut self, lit: Lit) -> bool {
        !self.invented.is_empty() && self.invented.remove(&lit.var())
    }
}

fn fractional(simplex: &Simplex) -> impl Iterator<Item = Quantity> {
    simplex.integers().iter().copied().filter(|&it| !simplex.value(it).is_integer())
}

impl Encoder<'_, '_> {
    /// Makes the integer variables whole, if the values `may_move` and that is easy, or else rules the
    /// values out. Says whether it ruled them out.
    pub(super) fn refine_integers(&mut self, may_move: bool) -> bool {
        if self.is_whole() {
            return false;
        }
        let is_at_optimum = !may_move || self.move_to_optimum();
        let may_round = may_move && self.smt.integers.rounds_values;
        if may_round && !is_at_optimum {
            self.patch();
        }
        if self.is_whole() {
            return false;
        }
        if self.tracer.stopped() || self.test_divisibility() {
            return true;
        }
        if may_round && self.round_in_cube() {
            return false;
        }
        self.smt.integers.round += 1;
        let is_done = match self.smt.integers.round % CYCLE {
            0 => self.split_from_proof(),
            2 => self.smt.integers.cuts && self.cut(),
            _ => false,
        };
        if !is_done {
            self.split_on_variable();
        }
        true
    }

    fn simplex(&self) -> &Simplex {
        &self.smt.theories.arithmetic.simplex
    }

    fn is_whole(&self) -> bool {
        fractional(self.simplex()).next().is_none()
    }

    /// Whole values found next to the old best would beat it by a hair, over and over.
    fn move_to_optimum(&mut self) -> bool {
        let Some((goal, towards)) = self.smt.integers.goal else { return false };
        let is_bounded = self.smt.theories.arithmetic.push_to_extreme(goal, towards, self.tracer);
        self.smt.cdcl.complete_frames(&mut self.smt.theories, self.tracer);
        is_bounded
    }

    fn patch(&mut self) {
        for variable in fractional(self.simplex()).collect::<Vec<_>>() {
            let arithmetic = &mut self.smt.theories.arithmetic;
            let found = patch::find(&mut arithmetic.simplex, variable);
            self.tracer.work(std::mem::take(&mut arithmetic.simplex.work));
            let Some((column, change)) = found else { return };
            if !change.is_zero() {
                arithmetic.note_departure(self.tracer);
                arithmetic.simplex.update(column, &change.clone().into());
                self.patch_step(variable, column, &change);
            }
        }
    }

    fn test_divisibility(&mut self) -> bool {
        if !self.smt.integers.divisibility.is_due() {
            return false;
        }
        let simplex = &self.smt.theories.arithmetic.simplex;
        let gaps = match Equations::solve(simplex, self.tracer) {
            Ok(equations) => equations.gaps(simplex, self.tracer),
            Err(gap) => vec![*gap],
        };
        // Two bounds can push each other along for ever, so this too must leave turns to the others.
        self.smt.integers.divisibility.note(!gaps.is_empty());
        self.smt.integers.divisibility.left += u64::from(gaps.iter().any(|gap| gap.rounded.is_some()));
        gaps.iter().for_each(|gap| self.close_gap(gap));
        !gaps.is_empty()
    }

    fn round_in_cube(&mut self) -> bool {
        let pace = &mut self.smt.integers.cube;
        if !pace.is_due() {
            return false;
        }
        let arithmetic = &mut self.smt.theories.arithmetic;
        let Some(point) = cube::whole_point(&arithmetic.simplex, self.tracer) else {
            pace.rest *= 2;
            pace.slow_down();
            return false;
        };
        if self.smt.integers.goal.is_some() {
            pace.rest *= 2;
            pace.slow_down();
        }
        arithmetic.note_departure(self.tracer);
        arithmetic.simplex.move_to(point);
        self.cube_step();
        true
    }

    fn split_from_proof(&mut self) -> bool {
        let integers = &mut self.smt.integers;
        if !integers.proofs.is_due() {
            return false;
        }
        let is_stated = |lit: Lit| !integers.invented.contains(&lit.var());
        let proof = proofs::find(&self.smt.theories.arithmetic.simplex, is_stated, self.tracer);
        integers.proofs.note(proof.is_some());
        proof.map(|proof| self.split(proof.sum, &proof.tight)).is_some()
    }

    fn cut(&mut self) -> bool {
        if !self.smt.integers.gomory.is_due() {
            return false;
        }
        // Each cut is a row that stays for good.
        self.smt.integers.gomory.slow_down();
        gomory::best_cut(self.simplex()).map(|cut| self.add_cut(cut)).is_some()
    }

    /// Takes the variable with the narrowest range, and those without one in turn.
    fn split_on_variable(&mut self) {
        let (simplex, splits) = (&self.smt.theories.arithmetic.simplex, &mut self.smt.integers.splits);
        let rank = |&variable: &Quantity| {
            let range = simplex.width(variable);
            (range.is_none(), range, splits.get(&variable).copied())
        };
        let variable = fractional(simplex).min_by_key(rank).expect("a fractional variable");
        *splits.entry(variable).or_default() += 1;
        self.split(vec![(variable, Rational::ONE)], &[]);
    }
}

//! Moving the one [`Node`](super::node::Node) around the tree, and what holds for the tree as a whole.

use super::domain::{Empty, FREE};
use super::node::Mark;
use super::relax::{Floor, Point};
use super::search::Search;
use super::tree::Open;
use crate::number::Rational;
use crate::trace::Tracer;

impl Search<'_, '_, '_> {
    /// Keeps the bounds of the ancestors that this node shares with the last, and replays those of the others.
    pub(super) fn enter(&mut self, open: &Open) -> Result<(), Empty> {
        self.node.is_root = open.id == 0;
        let Some(parent) = &open.parent else { return self.apply_cutoff() };
        let mut ancestors: Vec<_> =
            std::iter::successors(Some(parent), |it| it.parent.as_ref()).filter(|it| it.id > 0).collect();
        ancestors.reverse();
        let is_outdated = self.node.cutoff < self.cutoff_applied;
        let shared = self.path.iter().zip(&ancestors).take_while(|((id, _), it)| *id == it.id && !is_outdated).count();
        if let Some(&(_, mark)) = self.path.get(shared) {
            self.node.undo(mark);
        }
        self.path.truncate(shared);
        if is_outdated {
            self.apply_cutoff()?;
        }
        if self.last_solved != parent.id {
            self.node.start_from(&parent.basic);
            self.last_solved = parent.id;
        }
        for ancestor in &ancestors[shared..] {
            // Until it is whole, the entry belongs to no node.
            self.path.push((0, self.node.mark()));
            self.node.replay(&ancestor.trace)?;
            self.path.last_mut().into_iter().for_each(|(id, _)| *id = ancestor.id);
        }
        self.node.domain.forget_queue();
        if let Some((log, first)) = self.node.domain.log.as_mut().zip(open.child.restrictions.first()) {
            log.enter_child(open.is_first, first.variable, &first.range);
        }
        self.path.push((open.id, self.node.mark()));
        open.child.restrictions.iter().try_for_each(|restriction| self.node.restrict(restriction))
    }

    /// With the root's bounds in place: tightens them for good by what the best solution rules out.
    fn apply_cutoff(&mut self) -> Result<(), Empty> {
        let (domain, cutoff) = (&mut self.node.domain, self.node.cutoff);
        if self.node.propagates && cutoff.is_finite() {
            let costs: Vec<_> = domain.costs.iter().copied().enumerate().filter(|&(_, cost)| cost != 0.0).collect();
            let result = domain.confine(None, &costs, [FREE[0], cutoff]).and_then(|()| {
                self.root_proof.iter().try_for_each(|proof| proof.tighten(domain, cutoff))?;
                domain.propagate()
            });
            if result.is_err() {
                self.node.undo(Mark::default());
                return Err(Empty);
            }
            self.node.commit();
            self.fixed_for_good = self.node.fixed_share();
        }
        self.cutoff_applied = cutoff;
        Ok(())
    }

    pub(super) fn fix_by_reduced_costs(&mut self, point: &Point) -> Result<(), Empty> {
        let Some(proof) = point.proof.as_ref().filter(|_| self.node.propagates) else { return Ok(()) };
        if self.node.is_root {
            self.root_proof = Some(proof.clone());
            self.apply_cutoff()
        } else {
            proof.tighten(&mut self.node.domain, self.node.cutoff)?;
            self.node.domain.propagate().map(|_| ())
        }
    }

    /// Reports the least floor of all open nodes, so seldom that going through them costs little.
    pub(super) fn report_bound(&mut self, current: Option<&Open>, tracer: &mut Tracer) {
        self.nodes_until_report = self.nodes_until_report.saturating_sub(1);
        if self.nodes_until_report == 0 {
            self.nodes_until_report = self.tree.open().len() / 4;
            self.prove_bound(current, tracer);
        }
    }

    pub(super) fn prove_bound(&mut self, current: Option<&Open>, tracer: &mut Tracer) {
        let floors = || self.tree.open().chain(current).map(|open| &open.floor);
        if self.scope.nesting > 0 || floors().next().is_none() {
            return;
        }
        let least = match floors().map(|Floor { exact, .. }| exact.as_ref()).min().flatten() {
            Some(exact) => Some(exact.real.clone()),
            None => short_decimal_below(floors().fold(FREE[1], |least, floor| least.min(floor.safe))),
        };
        if let Some(least) = least {
            let least = self.node.grain.iter().fold(least, |least, grain| (least / grain).ceil() * grain);
            self.incumbent.prove(least + &self.node.program.offset, tracer);
        }
    }
}

fn short_decimal_below(value: f64) -> Option<Rational> {
    let scale =
        (0..18).map(|digits| 10_i64.pow(digits)).find(|&scale| value.abs() * scale as f64 >= 1e7).unwrap_or(1_000_000);
    Some((Rational::from_f64(value)? * Rational::from(scale)).floor() / Rational::from(scale))
}

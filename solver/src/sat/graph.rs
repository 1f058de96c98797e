//! The picture of the implication graph: what led to the conflict, or else to the latest literals.

use std::collections::BTreeSet;

use super::scene::Scene;
use super::trail::Reason;
use super::{Lit, Theory};
use crate::order::Gather;
use crate::trace::{CutSide, GraphNode, GraphView};

const MOST_NODES: usize = 24;

impl Scene<'_> {
    pub fn graph_view(&self, theory: &mut impl Theory) -> GraphView {
        let clash = self.inquiry.map(|inquiry| self.positions(self.narrator().written(inquiry.conflict)));
        let derived = self.inquiry.and_then(|inquiry| self.derived(inquiry));
        let uip = self.inquiry.and_then(|inquiry| inquiry.uip);
        let shown = match &clash {
            Some(clash) => self.ancestors(clash, uip, theory),
            None => self.latest(theory),
        };
        let beyond = clash.as_ref().zip(derived.as_ref()).map(|(clash, cut)| self.conflict_side(clash, cut, theory));
        let among_shown = |positions: &[usize]| -> Vec<u32> {
            positions.iter().filter_map(|position| shown.binary_search(position).ok()).map(|at| at as u32).collect()
        };
        let node = |&position: &usize| {
            let (lit, all_causes) = (self.trail[position], self.causes(position, theory));
            let causes = among_shown(&all_causes);
            let side = derived.as_ref().zip(beyond.as_ref()).map(|(derived, beyond)| match derived.contains(&!lit) {
                true => CutSide::Frontier,
                false if beyond.contains(&position) => CutSide::Conflict,
                false => CutSide::Reason,
            });
            GraphNode {
                literal: lit.view(self.legend),
                level: self.level(lit),
                cause: self.narrator().cause(lit),
                omitted_causes: (all_causes.len() - causes.len()) as u32,
                causes,
                side,
                first_uip: uip == Some(lit),
            }
        };
        GraphView {
            nodes: shown.iter().map(node).collect(),
            conflict: clash.as_deref().map(among_shown),
            omitted: (self.trail.len() - shown.len()) as u32,
        }
    }

    fn positions(&self, lits: Vec<Lit>) -> Vec<usize> {
        let positions: BTreeSet<_> = lits.into_iter().filter_map(|lit| self.position(lit.var())).gather();
        positions.into_iter().collect()
    }

    fn causes(&self, position: usize, theory: &mut impl Theory) -> Vec<usize> {
        let (lit, mut lits) = (self.trail[position], Vec::new());
        match self.cdcl.trail.reason(lit.var()) {
            Reason::Clause(clause) => lits = self.narrator().written(clause),
            Reason::Theory => theory.explain(lit, &mut lits),
            Reason::Decision | Reason::Assumption => {}
        }
        lits.retain(|&other| other != lit);
        self.positions(lits)
    }

    /// The latest literals behind a conflict. Facts of level 0 are traced further only if it rests on nothing else.
    fn ancestors(&self, clash: &[usize], uip: Option<Lit>, theory: &mut impl Theory) -> Vec<usize> {
        let only_facts = clash.iter().all(|&position| self.level(self.trail[position]) == 0);
        let mut shown: BTreeSet<_> = uip.and_then(|uip| self.position(uip.var())).into_iter().gather();
        let mut waiting: BTreeSet<_> = clash.iter().copied().gather();
        while shown.len() < MOST_NODES
            && let Some(position) = waiting.pop_last()
        {
            shown.insert(position);
            if only_facts || self.level(self.trail[position]) > 0 {
                waiting.extend(self.causes(position, theory));
            }
        }
        shown.into_iter().collect()
    }

    /// The step's literals and the latest ones, with their causes. A fact that implies nothing is left out.
    fn latest(&self, theory: &mut impl Theory) -> Vec<usize> {
        let mut shown = BTreeSet::new();
        let focused = self.focus.iter().filter_map(|&var| self.position(var));
        let latest = (0..self.trail.len()).rev().take(4 * MOST_NODES);
        for position in latest.clone().take(1).chain(focused).chain(latest) {
            let causes = self.causes(position, theory);
            if !causes.is_empty() || self.level(self.trail[position]) > 0 {
                let room = MOST_NODES - shown.len();
                shown.extend([position].into_iter().chain(causes.into_iter().rev()).take(room));
            }
        }
        shown.into_iter().collect()
    }

    /// All that lies between the conflict and the literals of `cut`.
    fn conflict_side(&self, clash: &[usize], cut: &BTreeSet<Lit>, theory: &mut impl Theory) -> BTreeSet<usize> {
        let (mut side, mut waiting) = (BTreeSet::new(), clash.to_vec());
        while let Some(position) = waiting.pop() {
            let lit = self.trail[position];
            if self.level(lit) > 0 && !cut.contains(&!lit) && side.insert(position) {
                waiting.extend(self.causes(position, theory));
            }
        }
        side
    }
}

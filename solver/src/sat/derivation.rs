//! The picture of conflict analysis: the resolutions so far, redone from the clauses that the search used.

use std::collections::BTreeSet;

use super::Lit;
use super::arena::ClauseRef;
use super::history::Inquiry;
use super::scene::Scene;
use crate::order::{Arrange, Gather};
use crate::trace::{AnalysisView, Disjunction, LearnedView, LevelledLiteral, Resolution};

const LATEST_RESOLUTIONS: usize = 8;
const MOST_LITERALS: usize = 12;
/// The learned clause is shown whole if a learner could be asked for it.
const MOST_LEARNED_LITERALS: usize = 60;

impl Scene<'_> {
    pub fn analysis_view(&self, inquiry: &Inquiry) -> AnalysisView {
        let narrator = self.narrator();
        let written = |clause| self.disjunction(narrator.written(clause).iter(), MOST_LITERALS, inquiry);
        let omitted = inquiry.resolved.len().saturating_sub(LATEST_RESOLUTIONS);
        let mut resolutions = Vec::new();
        let last = self.resolve(inquiry, |count, pivot, reason, resolvent| {
            if count >= omitted {
                resolutions.push(Resolution {
                    pivot: pivot.view(self.legend),
                    reason_name: narrator.name(reason),
                    reason: written(reason),
                    resolvent: self.disjunction(resolvent.iter(), MOST_LITERALS, inquiry),
                });
            }
        });
        let learned = inquiry.learned.zip(inquiry.uip).map(|((clause, backjump_level), uip)| {
            let kept = narrator.written(clause);
            let dropped: Vec<_> = last.iter().filter(|lit| kept.binary_search(lit).is_err()).collect();
            LearnedView {
                name: narrator.name(clause),
                clause: self.disjunction(kept.iter(), MOST_LEARNED_LITERALS, inquiry),
                first_uip: uip.view(self.legend),
                backjump_level,
                dropped: self.disjunction(dropped.into_iter(), MOST_LITERALS, inquiry),
            }
        });
        let (conflict_name, conflict) = (narrator.name(inquiry.conflict), written(inquiry.conflict));
        AnalysisView { level: inquiry.level, conflict_name, conflict, resolutions, omitted: omitted as u32, learned }
    }

    /// The clause that analysis has come to, once it has begun.
    pub fn derived(&self, inquiry: &Inquiry) -> Option<BTreeSet<Lit>> {
        match inquiry.learned {
            Some((clause, _)) => Some(self.cdcl.arena.literals(clause).iter().copied().collect()),
            None => (!inquiry.resolved.is_empty()).then(|| self.resolve(inquiry, |_, _, _, _| {})),
        }
    }

    /// Returns the last resolvent, and shows `visit` each.
    fn resolve(
        &self,
        inquiry: &Inquiry,
        mut visit: impl FnMut(usize, Lit, ClauseRef, &BTreeSet<Lit>),
    ) -> BTreeSet<Lit> {
        let unsettled =
            |clause| self.cdcl.arena.literals(clause).iter().copied().filter(|&lit| self.level_then(lit, inquiry) > 0);
        let mut resolvent: BTreeSet<_> = unsettled(inquiry.conflict).gather();
        for (count, &(pivot, reason)) in inquiry.resolved.iter().enumerate() {
            resolvent.remove(&!pivot);
            resolvent.extend(unsettled(reason).filter(|&lit| lit != pivot));
            visit(count, pivot, reason, &resolvent);
        }
        resolvent
    }

    /// Going back leaves the levels of undone literals in place, and has so far assigned only one anew.
    fn level_then(&self, lit: Lit, inquiry: &Inquiry) -> u32 {
        if inquiry.uip.is_some_and(|uip| uip.var() == lit.var()) { inquiry.level } else { self.level(lit) }
    }

    /// A long clause keeps its literals of the highest levels.
    fn disjunction<'l>(&self, lits: impl Iterator<Item = &'l Lit>, most: usize, inquiry: &Inquiry) -> Disjunction {
        let mut lits: Vec<_> = lits.map(|&lit| (lit, self.level_then(lit, inquiry))).collect();
        let omitted = lits.len().saturating_sub(most);
        if omitted > 0 {
            lits.arrange_by_key(|&(_, level)| level);
        }
        let view = |&(lit, level): &(Lit, u32)| LevelledLiteral { literal: lit.view(self.legend), level };
        Disjunction { literals: lits[omitted..].iter().map(view).collect(), omitted: omitted as u32 }
    }
}

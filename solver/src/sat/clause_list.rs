//! The picture of the clauses: all of a small problem's, and of a large one's those nearest to the step.

use super::Lit;
use super::arena::{ClauseRef, Kind};
use super::scene::{Cited, Scene};
use crate::order::Arrange;
use crate::trace::{ClauseLiteral, ClauseOrigin, ClauseState, ClauseView, ClausesView};

const MOST_CLAUSES: usize = 24;
const MOST_LITERALS: usize = 12;
/// So many given clauses around the step's own, and so many of the latest learned ones, compete for a place.
const CANDIDATES: usize = 1000;

impl Scene<'_> {
    pub fn clauses_view(&self, subject: Option<Cited>) -> ClausesView {
        let (arena, given) = (&self.cdcl.arena, self.cdcl.given.numbers_from(0));
        let conflict = self.inquiry.map(|inquiry| self.narrator().cited(inquiry.conflict));
        let subject = subject.or(conflict);
        let learned: Vec<_> = arena.clauses().filter(|&clause| arena.kind(clause) == Kind::Learned).collect();
        let first = if let Some(Cited::Given(number)) = subject { number as usize } else { 0 };
        let near = given.clone().skip(first.saturating_sub(CANDIDATES / 2)).take(CANDIDATES).map(Cited::Given);
        let latest = learned.iter().rev().take(CANDIDATES).copied().map(Cited::Derived);
        let mut shown: Vec<_> = near.chain(latest).collect();
        for cited in conflict.into_iter().chain(subject) {
            if !shown.contains(&cited) {
                shown.push(cited);
            }
        }
        shown.arrange_by_costly_key(|&cited| {
            let lits = self.unordered(cited);
            let is_near = lits.iter().any(|&lit| self.is_focused(lit));
            (![subject, conflict].contains(&Some(cited)), !is_near, self.state(lits) == ClauseState::True)
        });
        shown.truncate(MOST_CLAUSES);
        shown.arrange_by_key(|&cited| match cited {
            Cited::Given(number) => (0, number),
            Cited::Derived(clause) => (1 + u8::from(arena.kind(clause) != Kind::Learned), clause.0),
        });

        let copies = self.copies(&shown);
        let views = shown.iter().zip(copies).map(|(&cited, copy)| self.clause_view(cited, copy, subject));
        let clauses: Vec<_> = views.collect();
        let kept = clauses.iter().filter(|it| matches!(it.origin, ClauseOrigin::Given | ClauseOrigin::Learned));
        let vars = clauses.iter().flat_map(|it| &it.literals).map(|it| super::Var::from_number(it.literal.atom));
        ClausesView {
            omitted: (given.len() + learned.len() - kept.count()) as u32,
            atoms: self.cdcl.history.abstraction.glossary(vars.collect(), self.legend),
            clauses,
        }
    }

    fn unordered(&self, cited: Cited) -> &[Lit] {
        match cited {
            Cited::Given(number) => self.cdcl.given.literals(number),
            Cited::Derived(clause) => self.cdcl.arena.literals(clause),
        }
    }

    /// The search's watched copy of each clause, if it has one.
    fn copies(&self, shown: &[Cited]) -> Vec<Option<ClauseRef>> {
        let arena = &self.cdcl.arena;
        let mut copies = vec![None; shown.len()];
        for clause in arena.clauses().filter(|&clause| matches!(arena.kind(clause), Kind::Given | Kind::Learned)) {
            let cited = self.narrator().cited(clause);
            if let Some(position) = shown.iter().position(|&other| other == cited) {
                copies[position] = Some(clause);
            }
        }
        copies
    }

    fn state(&self, lits: &[Lit]) -> ClauseState {
        if lits.iter().any(|&lit| self.value(lit) == Some(true)) {
            return ClauseState::True;
        }
        let mut open = lits.iter().filter(|&&lit| self.value(lit).is_none());
        match open.next() {
            None => ClauseState::False,
            Some(first) if open.all(|other| other == first) => ClauseState::Unit,
            Some(_) => ClauseState::Open,
        }
    }

    fn clause_view(&self, cited: Cited, copy: Option<ClauseRef>, subject: Option<Cited>) -> ClauseView {
        let (narrator, arena) = (self.narrator(), &self.cdcl.arena);
        let (origin, label, name, mut lits) = match cited {
            Cited::Given(number) => {
                let source = self.legend.source(self.cdcl.given.source(number));
                let place = source.map(|source| format!(" ({})", source.text)).unwrap_or_default();
                let label = (number + 1).to_string();
                (ClauseOrigin::Given, label.clone(), format!("clause {label}{place}"), self.unordered(cited).to_vec())
            }
            Cited::Derived(clause) => {
                let (origin, label) = match arena.kind(clause) {
                    Kind::Lemma => (ClauseOrigin::Lemma, "T".to_owned()),
                    Kind::Passing => (ClauseOrigin::Passing, "C".to_owned()),
                    _ => (ClauseOrigin::Learned, format!("L{}", u64::from(arena.number(clause)) + 1)),
                };
                (origin, label, narrator.name(clause), narrator.written(clause))
            }
        };
        let (state, length) = (self.state(&lits), lits.len());
        if length > MOST_LITERALS {
            // What is left must still show why the clause has its state.
            lits.arrange_by_key(|&lit| (self.value(lit) != Some(true), self.value(lit).is_some()));
            lits.truncate(MOST_LITERALS);
        }
        let watched = copy.and_then(|copy| arena.literals(copy).get(..2)).unwrap_or_default();
        let view = |&lit: &Lit| ClauseLiteral {
            literal: lit.view(self.legend),
            letter: self.cdcl.history.abstraction.letter(lit),
            value: self.value(lit),
            watched: watched.contains(&lit),
        };
        let (literals, omitted) = (lits.iter().map(view).collect(), (length - lits.len()) as u32);
        ClauseView { origin, label, name, literals, omitted, state, focused: subject == Some(cited) }
    }
}

//! What the solver jots down while it runs, so that its atoms and clauses can be accounted for afterwards.

use rustc_hash::FxHashMap;

use crate::number::Rational;
use crate::order::Arrange;
use crate::sat::Lit;
use crate::smt::arrays::Lemma;
use crate::smt::encode::Signed;
use crate::smt::simplex::{Quantity, Row};
use crate::term::TermId;

/// Why the encoder wrote a clause. The first four unfold a formula that is asserted, or that a helper implies.
#[derive(Clone, Copy)]
pub enum Why {
    Itself(Signed),
    Conjunct(Signed),
    Disjuncts(Signed),
    Case(Signed),
    Definition(TermId),
    Branch { ite: TermId, value: TermId },
}

pub enum Origin {
    Encoded {
        why: Why,
        first: Option<Lit>,
        parts: Box<[Signed]>,
    },
    Array(Lemma, Option<TermId>),
    /// Over the reals the clause holds where a whole sum is at most this, and also where it is at least one more.
    Split(Row, Rational),
}

/// Why a formula holds.
pub enum Support {
    Premise(TermId),
    Instance { axiom: usize, values: Vec<TermId>, term: TermId },
    PartOf(Signed),
}

/// A formula that holds outright, or whenever the one before it does.
pub type Claim = (Option<Signed>, Signed);

#[derive(Default)]
pub struct Notes {
    /// By given clause.
    pub origins: Vec<Origin>,
    /// By variable. The atoms of the graph and invented bounds need none.
    pub meanings: Vec<Option<Signed>>,
    pub leaves: FxHashMap<Quantity, TermId>,
    /// Only the first for each claim, so that they form no circle.
    pub supports: FxHashMap<Claim, Support>,
    /// For the literal that chooses the second of two cases, their disjunction.
    pub selectors: FxHashMap<Lit, Signed>,
    /// For each witness, the equation between arrays that it refutes.
    pub witnesses: FxHashMap<TermId, TermId>,
}

impl Notes {
    pub fn mean(&mut self, lit: Lit, meaning: Signed) {
        let index = lit.var().index();
        self.meanings.resize(self.meanings.len().max(index + 1), None);
        self.meanings[index].get_or_insert(if lit.is_positive() { meaning } else { !meaning });
    }

    pub fn support(&mut self, claim: Claim, support: Support) {
        self.supports.entry(claim).or_insert(support);
    }

    pub fn split_up(&mut self, given: Option<Signed>, whole: Signed, parts: &[Signed]) {
        parts.iter().for_each(|&part| self.support((given, part), Support::PartOf(whole)));
    }
}

/// The multipliers of the simplex's conflicts, by lemma, as far as there is room. Others are found again.
pub struct Combinations {
    pub known: FxHashMap<Box<[Lit]>, Box<[Rational]>>,
    pub room: usize,
}

impl Combinations {
    pub fn keep(&mut self, combination: impl Iterator<Item = (Lit, Rational)>) {
        if self.room > 0 {
            let mut lemma: Vec<_> = combination.map(|(lit, multiplier)| (!lit, multiplier)).collect();
            lemma.arrange_by_key(|&(lit, _)| lit);
            let size = |multiplier: &Rational| if multiplier.bits() < 64 { 20 } else { 100 + multiplier.bits() / 4 };
            self.room = self.room.saturating_sub(64 + lemma.iter().map(|it| size(&it.1) as usize).sum::<usize>());
            let (lits, multipliers): (Vec<_>, Vec<_>) = lemma.into_iter().unzip();
            self.known.insert(lits.into(), multipliers.into());
        }
    }
}

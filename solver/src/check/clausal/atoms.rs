//! Formulas as literals. Those that plainly say the same get one literal: `a = b` and `b = a`,
//! `2x ≤ 4y` and `¬(x − 2y > 0)`, or over the integers `x < 3` and `x ≤ 2`.

use std::ops::Not;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::number::Rational;
use crate::order::Arrange;
use crate::term::{Linear, Op, Sort, TermId, TermMap, Terms};

/// Twice the number of an atom, plus one if it is negated.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lit(u32);

const TRUE: Lit = Lit(0);

impl Not for Lit {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl Lit {
    pub fn signed(self, positive: bool) -> Self {
        if positive { self } else { !self }
    }
}

/// In order, each once, and without `false`.
pub fn clause(lits: impl IntoIterator<Item = Lit>) -> Box<[Lit]> {
    let mut lits: Vec<_> = lits.into_iter().filter(|&lit| lit != !TRUE).collect();
    lits.arrange();
    lits.dedup();
    lits.into()
}

/// `sum ≤ limit`, or `<`. The coefficients are whole and coprime, and the first is positive.
#[derive(PartialEq, Eq, Hash)]
pub struct Bound {
    pub sum: Vec<(TermId, Rational)>,
    pub limit: Rational,
    pub strict: bool,
    /// The sum takes whole values only. Then the limit is whole too, and the bound is not strict.
    pub whole: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Atom {
    Formula(TermId),
    Equation(TermId, TermId),
    Bound(Rc<Bound>),
}

pub struct Atoms {
    atoms: Vec<Atom>,
    by_atom: FxHashMap<Atom, Lit>,
    by_term: TermMap<Lit>,
    /// By literal.
    true_now: Vec<bool>,
}

impl Default for Atoms {
    fn default() -> Self {
        let (by_atom, by_term) = Default::default();
        Self { atoms: vec![Atom::Formula(TermId::TRUE)], by_atom, by_term, true_now: vec![true, false] }
    }
}

impl Atoms {
    #[inline]
    pub fn holds(&self, lit: Lit) -> bool {
        self.true_now[lit.0 as usize]
    }

    #[inline]
    pub fn set(&mut self, lit: Lit, holds: bool) {
        self.true_now[lit.0 as usize] = holds;
    }

    /// What a literal speaks of, and whether it affirms it.
    pub fn meaning(&self, lit: Lit) -> (&Atom, bool) {
        (&self.atoms[lit.0 as usize / 2], lit.0 & 1 == 0)
    }

    pub fn of(&mut self, formula: TermId, terms: &Terms) -> Lit {
        let (mut term, mut positive) = (formula, true);
        while terms.op(term) == Op::Not {
            (term, positive) = (terms.args(term)[0], !positive);
        }
        if let Some(known) = self.by_term.get(term) {
            return known.signed(positive);
        }
        let lit = match (terms.op(term), terms.args(term)) {
            (Op::True, _) => TRUE,
            (Op::False, _) => !TRUE,
            (op @ (Op::Le | Op::Lt), &[a, b]) => self.at_most_zero(terms.linear_difference(a, b), op == Op::Lt, terms),
            (op @ (Op::Ge | Op::Gt), &[a, b]) => self.at_most_zero(terms.linear_difference(b, a), op == Op::Gt, terms),
            (Op::Eq, &[a, b]) if a == b => TRUE,
            (Op::Eq, &[a, b]) => match terms.sort(a).is_numeric().then(|| terms.linear_difference(a, b)) {
                Some(difference) if difference.leaves.is_empty() => TRUE.signed(difference.constant.is_zero()),
                _ => self.intern(Atom::Equation(a.min(b), a.max(b))),
            },
            _ => self.intern(Atom::Formula(term)),
        };
        self.by_term.insert(term, lit);
        lit.signed(positive)
    }

    fn at_most_zero(&mut self, Linear { leaves, constant }: Linear, strict: bool, terms: &Terms) -> Lit {
        let Some((_, first)) = leaves.first() else {
            return TRUE.signed(constant.is_negative() || (constant.is_zero() && !strict));
        };
        // Dividing by a negative number gives a lower bound, which is the negation of an upper one.
        let positive = first.is_positive();
        let common = leaves.iter().fold(Rational::ZERO, |common, (_, coefficient)| common.gcd(coefficient));
        let divisor = if positive { common } else { -common };
        let sum: Vec<_> = leaves.iter().map(|(leaf, coefficient)| (*leaf, coefficient / &divisor)).collect();
        let (mut limit, mut strict) = (-constant / divisor, strict == positive);
        let whole = sum.iter().all(|&(leaf, _)| terms.sort(leaf) == Sort::Int);
        if whole {
            (limit, strict) = (if strict { limit.ceil() - Rational::ONE } else { limit.floor() }, false);
        }
        self.intern(Atom::Bound(Rc::new(Bound { sum, limit, strict, whole }))).signed(positive)
    }

    fn intern(&mut self, atom: Atom) -> Lit {
        *self.by_atom.entry(atom).or_insert_with_key(|atom| {
            self.atoms.push(atom.clone());
            self.true_now.extend([false; 2]);
            Lit(self.true_now.len() as u32 - 2)
        })
    }
}

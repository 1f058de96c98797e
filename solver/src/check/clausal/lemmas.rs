//! The rules of the theories.

use rustc_hash::FxHashMap;

use super::atoms::{Atom, Lit};
use super::{Checked, Checker, require};
use crate::number::Rational;
use crate::proof::clausal::Literal;
use crate::term::{Op, TermId};

impl Checker<'_> {
    pub(super) fn farkas(&mut self, literals: &[Lit], multipliers: &[Rational]) -> Checked {
        require(literals.len() == multipliers.len(), "needs one multiplier for each literal")?;
        let (mut sum, mut limit, mut strict) = (FxHashMap::<TermId, Rational>::default(), Rational::ZERO, false);
        sum.reserve(2 * literals.len());
        for (&lit, multiplier) in literals.iter().zip(multipliers) {
            require(multiplier.is_positive(), "has a multiplier that is not positive")?;
            let (Atom::Bound(bound), holds) = self.atoms.meaning(!lit) else {
                return Err("has a literal that is no inequality");
            };
            // The negation of `s ≤ c` is `−s < −c`, or over the integers `−s ≤ −c − 1`.
            let factor = if holds { multiplier.clone() } else { -multiplier };
            bound.sum.iter().for_each(|(leaf, size)| sum.entry(*leaf).or_default().add_product(&factor, size));
            limit.add_product(&factor, &bound.limit);
            if !bound.whole {
                strict |= bound.strict == holds;
            } else if !holds {
                limit += factor;
            }
            self.work += bound.sum.len() * (1 + multiplier.bits() as usize / 16);
        }
        require(sum.values().all(Rational::is_zero), "has multipliers that leave a variable")?;
        require(limit.is_negative() || (limit.is_zero() && strict), "adds up to no contradiction")
    }

    pub(super) fn congruence(&mut self, clause: &[Literal], pairs: &[[u32; 2]]) -> Checked {
        let mut classes = Classes::default();
        for &literal in clause {
            let term = self.term(literal.unsigned_abs())?;
            classes.join(term, if literal < 0 { TermId::TRUE } else { TermId::FALSE });
            if let (Op::Eq, &[left, right], true) = (self.terms.op(term), self.terms.args(term), literal < 0) {
                classes.join(left, right);
            }
        }
        for &[left, right] in pairs {
            let (left, right, terms) = (self.term(left)?, self.term(right)?, &*self.terms);
            let [ours, theirs] =
                [left, right].map(|it| Vec::from_iter(terms.args(it).iter().map(|&arg| classes.root(arg))));
            let is_alike = (terms.op(left), terms.sort(left)) == (terms.op(right), terms.sort(right));
            let follows = match (terms.op(left), &ours[..]) {
                (Op::Eq, &[a, b]) if right == TermId::TRUE => a == b,
                (Op::Eq, &[a, b]) => is_alike && (theirs == [a, b] || theirs == [b, a]),
                _ => is_alike && ours == theirs,
            };
            require(follows, "has a pair of terms that are not congruent")?;
            classes.join(left, right);
            self.work += ours.len();
        }
        require(classes.root(TermId::TRUE) == classes.root(TermId::FALSE), "has a chain that ends in no contradiction")
    }

    pub(super) fn branch(&mut self, ite: TermId, value: TermId) -> Checked {
        let mut reached = ite;
        while reached != value {
            let (Op::Ite, &[condition, then, otherwise]) = (self.terms.op(reached), self.terms.args(reached)) else {
                return Err("leads to another value");
            };
            let condition = self.lit(condition);
            require(self.atoms.holds(condition) || self.atoms.holds(!condition), "leaves a condition open")?;
            reached = if self.atoms.holds(condition) { then } else { otherwise };
            self.work += 1;
        }
        let relations = if self.terms.sort(ite).is_numeric() { &[Op::Le, Op::Ge, Op::Eq][..] } else { &[Op::Eq] };
        let mut is_denied = |&op: &Op| {
            let lit = self.relation(ite, op, value);
            self.atoms.holds(!lit)
        };
        require(relations.iter().any(&mut is_denied), "says something else of its branch")
    }

    pub(super) fn read(&mut self, array: TermId, index: TermId) -> Checked {
        let entry = self.apply(Op::Select, &[array, index])?;
        match (self.terms.op(array), self.terms.args(array)) {
            (Op::ConstArray, &[value]) => self.know_relation(entry, Op::Eq, value),
            (Op::Store, &[_, written, value]) if written == index => self.know_relation(entry, Op::Eq, value),
            (Op::Store, &[older, written, _]) => {
                let before = self.apply(Op::Select, &[older, index])?;
                let clause = [self.relation(written, Op::Eq, index), self.relation(entry, Op::Eq, before)];
                self.know(clause);
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn instance(&mut self, axiom: u32, values: &[TermId]) -> Checked {
        let axiom = self.premises.axioms.get((axiom as usize).wrapping_sub(1)).ok_or("cites no axiom")?;
        let pairs: Vec<_> = axiom.variables.iter().copied().zip(values.iter().copied()).collect();
        let fits = pairs.iter().all(|&(variable, value)| self.terms.sort(variable).accepts(self.terms.sort(value)));
        require(fits && values.len() == axiom.variables.len(), "has values that do not fit its axiom")?;
        let body = self.terms.substitute(axiom.body, &pairs).ok().filter(|&body| self.terms.is_linear(body));
        let clause = [self.lit(body.ok_or("has no linear instance")?), !self.lit(axiom.switch.unwrap_or(TermId::TRUE))];
        self.know(clause);
        Ok(())
    }
}

/// Terms that are known to be equal: each but the root of its class points to another.
#[derive(Default)]
struct Classes(FxHashMap<TermId, TermId>);

impl Classes {
    fn root(&mut self, mut term: TermId) -> TermId {
        while let Some(&parent) = self.0.get(&term) {
            let Some(&grandparent) = self.0.get(&parent) else { return parent };
            self.0.insert(term, grandparent);
            term = grandparent;
        }
        term
    }

    fn join(&mut self, left: TermId, right: TermId) {
        let (left, right) = (self.root(left), self.root(right));
        if left != right {
            self.0.insert(left.max(right), left.min(right));
        }
    }
}

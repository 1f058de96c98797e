//! Passes over terms without recursion.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Op, TermError, TermId, Terms};

/// A value for each term, in an array that grows on demand.
#[derive(Clone)]
pub struct TermMap<T>(Vec<Option<T>>);

impl<T> Default for TermMap<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> TermMap<T> {
    #[inline]
    pub fn get(&self, term: TermId) -> Option<&T> {
        self.0.get(term.index())?.as_ref()
    }

    #[inline]
    pub fn slot(&mut self, term: TermId) -> &mut Option<T> {
        if term.index() >= self.0.len() {
            self.0.resize_with(term.index() + 1, || None);
        }
        &mut self.0[term.index()]
    }

    #[inline]
    pub fn insert(&mut self, term: TermId, value: T) -> Option<T> {
        self.slot(term).replace(value)
    }
}

impl<T> std::ops::Index<TermId> for TermMap<T> {
    type Output = T;
    #[inline]
    fn index(&self, term: TermId) -> &T {
        self.get(term).expect("arguments are handled before their term")
    }
}

/// The terms that a walk has met: a `TermMap<()>` for large walks, a hash set for small ones.
pub trait Visited {
    fn first_visit(&mut self, term: TermId) -> bool;
}

impl Visited for TermMap<()> {
    #[inline]
    fn first_visit(&mut self, term: TermId) -> bool {
        self.insert(term, ()).is_none()
    }
}

impl Visited for FxHashSet<TermId> {
    fn first_visit(&mut self, term: TermId) -> bool {
        self.insert(term)
    }
}

impl Terms {
    /// The subterms of `roots` not yet `visited`, left to right, each after its arguments.
    pub fn post_order(&self, roots: &[TermId], visited: &mut impl Visited) -> Vec<TermId> {
        self.post_order_where(roots, |term| visited.first_visit(term))
    }

    /// The same, skipping each term, and all below it, for which `enter` says no.
    /// `enter` must say yes at most once to a term.
    pub fn post_order_where(&self, roots: &[TermId], mut enter: impl FnMut(TermId) -> bool) -> Vec<TermId> {
        let mut order = Vec::new();
        let mut path = vec![(None, roots.iter())];
        while let Some((parent, rest)) = path.last_mut() {
            if let Some(&term) = rest.find(|&&term| enter(term)) {
                path.push((Some(term), self.args(term).iter()));
            } else {
                order.extend(*parent);
                path.pop();
            }
        }
        order
    }

    /// `term` with each key of `replacements` replaced by its value.
    pub fn substitute(&mut self, term: TermId, replacements: &[(TermId, TermId)]) -> Result<TermId, TermError> {
        let Some(oldest) = replacements.iter().map(|&(key, _)| key).min() else { return Ok(term) };
        let mut image: FxHashMap<_, _> = replacements.iter().copied().collect();
        let mut visited: FxHashSet<_> = replacements.iter().map(|&(key, _)| key).collect();
        let mut args = Vec::new();
        // A term older than every key cannot contain one.
        for old in self.post_order_where(&[term], |term| term > oldest && visited.insert(term)) {
            args.clear();
            args.extend(self.args(old).iter().map(|arg| *image.get(arg).unwrap_or(arg)));
            if args != self.args(old) {
                let new = match self.op(old) {
                    Op::ConstArray => self.intern(Op::ConstArray, self.sort(old), &args),
                    op => self.apply(op, &args)?,
                };
                image.insert(old, new);
            }
        }
        Ok(*image.get(&term).unwrap_or(&term))
    }

    /// What `roots` say through `not`, `and` and a negated `or`, from left to right: each part, and whether it
    /// is to hold. A part that is plainly true is left out, so a constant that remains is a contradiction.
    pub fn conjuncts(&self, roots: &[TermId]) -> impl Iterator<Item = (TermId, bool)> + use<'_> {
        let (mut open, mut seen) =
            (roots.iter().rev().map(|&root| (root, true)).collect::<Vec<_>>(), FxHashSet::default());
        std::iter::from_fn(move || {
            loop {
                let (term, holds) = open.pop()?;
                match (self.op(term), holds) {
                    (Op::True, true) | (Op::False, false) => {}
                    (op @ Op::Not, _) | (op @ Op::And, true) | (op @ Op::Or, false) => {
                        let parts = self.args(term).iter().rev().map(|&arg| (arg, holds != (op == Op::Not)));
                        open.extend(parts.filter(|&part| seen.insert(part)));
                    }
                    _ => return Some((term, holds)),
                }
            }
        })
    }
}

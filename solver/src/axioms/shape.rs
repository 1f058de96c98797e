//! The parts of an axiom.

use rustc_hash::FxHashSet;

use crate::term::{Axiom, Op, TermId, Terms};

pub struct Parts {
    /// The applications that have a variable of the axiom as an argument.
    pub patterns: Vec<TermId>,
    /// The other compound terms that contain a variable, each after its arguments.
    pub open: Vec<TermId>,
    /// The largest terms that contain none.
    pub ground: Vec<TermId>,
}

impl Parts {
    pub fn of(axiom: &Axiom, terms: &Terms) -> Self {
        let mut parts = Self { patterns: Vec::new(), open: Vec::new(), ground: Vec::new() };
        let mut varies: FxHashSet<_> = axiom.variables.iter().copied().collect();
        for term in terms.post_order(&[axiom.body], &mut FxHashSet::default()) {
            if terms.args(term).iter().any(|arg| varies.contains(arg)) {
                parts.ground.extend(terms.args(term).iter().filter(|arg| !varies.contains(arg)));
                varies.insert(term);
                if matches!(terms.op(term), Op::Apply(_)) { &mut parts.patterns } else { &mut parts.open }.push(term);
            }
        }
        parts.ground.extend((!varies.contains(&axiom.body)).then_some(axiom.body));
        parts
    }
}

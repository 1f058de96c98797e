//! The shape that makes a quantified formula an axiom: its instances can be read off the applications that occur.

use rustc_hash::FxHashSet;

use super::{Fault, Read, quote};
use crate::compact::needs_whole_build;
use crate::order::Arrange;
use crate::term::{Axiom, Op, Origin, TermId, Terms};

/// Variables that the body does not use are left out.
pub fn axiom(variables: &[TermId], body: TermId, origin: Origin, terms: &Terms) -> Read<Axiom> {
    needs_whole_build();
    let bound: FxHashSet<_> = variables.iter().copied().collect();
    let (mut open, mut used, mut matched) = (bound.clone(), Vec::new(), FxHashSet::<TermId>::default());
    for term in terms.post_order(&[body], &mut FxHashSet::default()) {
        let args = terms.args(term);
        used.extend(bound.get(&term));
        if args.iter().any(|arg| open.contains(arg)) {
            open.insert(term);
        }
        match (terms.op(term), args.iter().find(|arg| open.contains(arg) && !bound.contains(arg))) {
            (Op::Member(_), _) => return Err(Fault::unsupported(origin.span, "tables inside axioms")),
            (Op::Apply(_), None) => matched.extend(args),
            (Op::Apply(_), Some(&inner)) => {
                let inner = quote(&terms.infix(inner));
                return Err(Fault::unsupported(origin.span, "quantified variables inside an argument")
                    .help(format!("give {inner} a variable of its own, and make their equality a premise")));
            }
            _ => {}
        }
    }
    if let Some(&loose) = used.iter().find(|variable| !matched.contains(variable)) {
        return Err(Fault::unsupported(origin.span, "quantifiers other than axioms about functions")
            .help(format!("{} must be an argument of a declared function", quote(&terms.infix(loose)))));
    }
    used.arrange();
    Ok(Axiom { variables: used, body, switch: None, origin })
}

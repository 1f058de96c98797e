//! The gate: refuses, by name and at its place, what is read but no engine solves.

use rustc_hash::FxHashSet;

use crate::syntax::{Fault, Read};
use crate::term::{Mention, Op, Problem, Sort, Span, TermId, TermMap, Terms};

fn missing_feature(terms: &Terms, term: TermId) -> Option<&'static str> {
    Some(match (terms.op(term), terms.sort(term)) {
        (Op::Apply(_) | Op::Select, Sort::Int) => "integer variables",
        (Op::IntDiv | Op::Mod | Op::ToInt | Op::IsInt, _) => "`div`, `mod`, `to_int` and `is_int` on variables",
        _ => return None,
    })
}

pub fn admit_another_objective(problem: &Problem, span: Span) -> Read<()> {
    if problem.objectives.is_empty() { Ok(()) } else { Err(Fault::unsupported(span, "several objectives at once")) }
}

/// Remembers the terms that it has let through.
#[derive(Default)]
pub struct Gate(TermMap<()>);

impl Gate {
    /// `places` are the terms that the text spells out, each after its arguments; `span` holds them all.
    pub fn admit(&mut self, terms: &Terms, root: TermId, places: &[Mention], span: Span) -> Read<()> {
        let fresh = terms.post_order(&[root], &mut self.0);
        let Some((culprit, feature)) = fresh.iter().find_map(|&term| Some((term, missing_feature(terms, term)?)))
        else {
            return Ok(());
        };
        // It may come from a definition: blame the innermost term of this text that contains it.
        let mut holders = FxHashSet::default();
        for term in fresh {
            self.0.slot(term).take();
            if term == culprit || terms.args(term).iter().any(|arg| holders.contains(arg)) {
                holders.insert(term);
            }
        }
        let place = places.iter().find(|place| holders.contains(&place.term));
        Err(Fault::unsupported(place.map_or(span, |place| place.span), feature))
    }
}

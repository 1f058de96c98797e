//! Finds the equations that follow from every case of an asserted disjunction.
//!
//! No clause over the given atoms can say `x = z` when each case gets there by another `y`, so without
//! them a chain of such disjunctions takes exponential time.

use std::collections::BTreeMap;

use super::definitions::{facts, facts_of};
use super::simplify::equality;
use crate::term::{Assertion, Op, Sort, TermId, Terms};

/// Cases share subterms, so the facts read are capped at this many for each term of the problem.
const EFFORT: usize = 4;

/// For each term that equals another, a name for its class.
type Classes = BTreeMap<TermId, TermId>;

pub fn common_equations(assertions: &[Assertion], terms: &mut Terms) -> Vec<Assertion> {
    let (mut found, mut budget) = (Vec::new(), EFFORT * terms.count());
    for (fact, holds, position) in facts(assertions, terms) {
        if !matches!((terms.op(fact), holds), (Op::Or, true) | (Op::And, false)) {
            continue;
        }
        let mut common: Option<Classes> = None;
        for (case, holds) in facts_of(fact, !holds, terms) {
            if budget == 0 {
                return found;
            }
            let parts = facts_of(case, !holds, terms);
            budget = budget.saturating_sub(parts.len());
            let classes = classes_of(&parts, terms);
            if common.insert(common.as_ref().map_or_else(|| classes.clone(), |known| meet(known, &classes))).is_empty()
            {
                break;
            }
        }
        for (term, leader) in common.into_iter().flatten().filter(|(term, leader)| term != leader) {
            found.push(Assertion { term: equality(term, leader, terms), origin: assertions[position].origin.clone() });
        }
    }
    found
}

fn classes_of(parts: &[(TermId, bool)], terms: &Terms) -> Classes {
    let mut above = Classes::new();
    fn leader(above: &mut Classes, mut term: TermId) -> TermId {
        loop {
            let parent = *above.entry(term).or_insert(term);
            if parent == term {
                return term;
            }
            let grandparent = above[&parent];
            above.insert(term, grandparent);
            term = grandparent;
        }
    }
    for &(part, holds) in parts {
        if let (Op::Eq, &[left, right], true) = (terms.op(part), terms.args(part), holds)
            && matches!(terms.sort(left), Sort::Declared(_))
        {
            let (left, right) = (leader(&mut above, left), leader(&mut above, right));
            above.insert(left, right);
        }
    }
    above.clone().into_keys().map(|term| (term, leader(&mut above, term))).collect()
}

/// The classes of the terms that are equal in both.
fn meet(first: &Classes, second: &Classes) -> Classes {
    let mut groups: BTreeMap<_, Vec<TermId>> = BTreeMap::new();
    for (term, leader) in first {
        second.get(term).into_iter().for_each(|other| groups.entry((leader, other)).or_default().push(*term));
    }
    let groups = groups.values().filter(|group| group.len() > 1);
    groups.flat_map(|group| group.iter().map(|&term| (term, group[0]))).collect()
}

//! Finds the asserted equalities that can be read as `variable = term`.

use rustc_hash::FxHashSet;

use crate::number::Rational;
use crate::term::{Assertion, Linear, Op, Sort, TermId, TermMap, Terms, Visited};

/// Substituting longer sums fills the tableau more than losing a variable empties it.
pub const LONGEST_SUM: usize = 12;

/// At most one definition for each variable. They may still be circular.
pub fn find(assertions: &[Assertion], terms: &mut Terms) -> Vec<(TermId, TermId)> {
    let mut defined = TermMap::<()>::default();
    let mut definitions = Vec::new();
    for (fact, holds, _) in facts(assertions, terms) {
        let is_open = |term: TermId| terms.as_variable(term).is_some() && defined.get(term).is_none();
        let definition = match (terms.op(fact), terms.args(fact)) {
            (Op::Apply(_), []) if is_open(fact) => Some((fact, Terms::boolean(holds))),
            (Op::Eq, &[left, right]) if terms.sort(left).is_numeric() && holds => {
                let difference = terms.linear_difference(left, right);
                let position = solvable_for(&difference, terms, is_open);
                position.map(|position| solve(difference, position, terms))
            }
            (Op::Eq, &[left, right]) if holds || terms.sort(left) == Sort::Bool => {
                let pair = [(left.max(right), left.min(right)), (left.min(right), left.max(right))];
                let pair = pair.into_iter().find(|&(variable, _)| is_open(variable));
                pair.map(|(variable, other)| (variable, if holds { other } else { terms.not(other) }))
            }
            _ => None,
        };
        definitions.extend(definition.filter(|&(variable, _)| defined.first_visit(variable)));
    }
    definitions
}

/// The terms whose truth value the assertions fix outright, in the order of the text, each with the
/// position of its assertion.
pub fn facts(assertions: &[Assertion], terms: &Terms) -> Vec<(TermId, bool, usize)> {
    let (mut visited, mut facts) = ([TermMap::<()>::default(), TermMap::default()], Vec::new());
    for (position, assertion) in assertions.iter().enumerate() {
        visit_facts(assertion.term, true, terms, &mut visited, |term, holds| facts.push((term, holds, position)));
    }
    facts
}

/// The same for one term that `holds` or fails.
pub fn facts_of(term: TermId, holds: bool, terms: &Terms) -> Vec<(TermId, bool)> {
    let mut facts = Vec::new();
    visit_facts(term, holds, terms, &mut [FxHashSet::default(), FxHashSet::default()], |term, holds| {
        facts.push((term, holds))
    });
    facts
}

fn visit_facts(
    root: TermId,
    holds: bool,
    terms: &Terms,
    visited: &mut [impl Visited; 2],
    mut visit: impl FnMut(TermId, bool),
) {
    let mut open = vec![(root, holds)];
    while let Some((term, holds)) = open.pop() {
        match (terms.op(term), terms.args(term), holds) {
            _ if !visited[usize::from(holds)].first_visit(term) => {}
            (Op::Not, &[inner], _) => open.push((inner, !holds)),
            (Op::And, args, true) | (Op::Or, args, false) => open.extend(args.iter().rev().map(|&arg| (arg, holds))),
            (Op::Implies, &[premise, conclusion], false) => open.extend([(conclusion, false), (premise, true)]),
            _ => visit(term, holds),
        }
    }
}

/// The position of a variable to solve `sum = 0` for: the youngest, and with a unit coefficient if possible.
fn solvable_for(sum: &Linear, terms: &Terms, is_open: impl Fn(TermId) -> bool) -> Option<usize> {
    if sum.leaves.len() > LONGEST_SUM {
        return None;
    }
    // An integer variable needs a definition that is an integer whatever the other leaves are.
    let keeps_sort = |leaf: TermId, coefficient: &Rational| {
        terms.sort(leaf) == Sort::Real
            || ((&sum.constant / coefficient).is_integer()
                && sum
                    .leaves
                    .iter()
                    .all(|(it, other)| terms.sort(*it) == Sort::Int && (other / coefficient).is_integer()))
    };
    let candidates = sum.leaves.iter().enumerate();
    candidates
        .filter(|(_, (leaf, coefficient))| is_open(*leaf) && keeps_sort(*leaf, coefficient))
        .max_by_key(|(_, (_, coefficient))| coefficient.abs().is_one())
        .map(|(position, _)| position)
}

fn solve(mut sum: Linear, position: usize, terms: &mut Terms) -> (TermId, TermId) {
    let (variable, coefficient) = sum.leaves.remove(position);
    let factor = -coefficient.recip();
    sum.constant *= &factor;
    sum.leaves.iter_mut().for_each(|(_, other)| *other *= &factor);
    (variable, terms.sum_of(&sum))
}

//! Finds the bounds that hold whichever case is chosen: of an asserted disjunction, and of a nested `ite`.
//!
//! They give the simplex a range for each cost of a generalised disjunctive program before its case is decided.

use std::collections::BTreeMap;

use super::definitions::{facts, facts_of};
use crate::number::Rational;
use crate::order::Arrange;
use crate::term::{Assertion, Linear, Op, Problem, Sort, TermId, TermMap, Terms};

/// Cases share subterms, so the facts read are capped at this many for each term of the problem.
const EFFORT: usize = 4;
/// A comparison that is written with more terms is not read.
const LARGEST_COMPARISON: usize = 64;

/// For each sum, whose first coefficient is ±1: a lower bound, and whether it is strict. Greater is stronger.
/// An upper bound is a lower bound of the negated sum.
type Floors = BTreeMap<Vec<(TermId, Rational)>, (Rational, bool)>;

pub fn of_disjunctions(assertions: &[Assertion], terms: &mut Terms) -> Vec<Assertion> {
    let (mut found, mut budget) = (Vec::new(), EFFORT * terms.count());
    for (fact, holds, position) in facts(assertions, terms) {
        let (cases, mut common) = (cases_of(fact, holds, terms), None::<Floors>);
        budget = budget.saturating_sub(cases.len());
        for (case, holds) in cases {
            if budget == 0 {
                return found;
            }
            let parts = facts_of(case, holds, terms);
            budget = budget.saturating_sub(parts.len());
            let floors = floors_of(&parts, terms);
            let shared = if let Some(known) = &common { weakest(known, floors) } else { floors };
            if common.insert(shared).is_empty() {
                break;
            }
        }
        for (leaves, (floor, strict)) in common.into_iter().flatten() {
            let term = at_least(leaves, floor, strict, terms);
            found.push(Assertion { term, origin: assertions[position].origin.clone() });
        }
    }
    found
}

/// At least one of these has its given truth value. Empty if the fact is no disjunction that could bound anything.
fn cases_of(fact: TermId, holds: bool, terms: &Terms) -> Vec<(TermId, bool)> {
    let is_variable = |&term: &TermId| {
        terms.as_variable(if terms.op(term) == Op::Not { terms.args(term)[0] } else { term }).is_some()
    };
    match (terms.op(fact), terms.args(fact), holds) {
        (Op::Or, args, true) | (Op::And, args, false) if !args.iter().any(is_variable) => {
            facts_of(fact, !holds, terms).into_iter().map(|(case, fails)| (case, !fails)).collect()
        }
        (Op::Ite, &[_, then, otherwise], _) => vec![(then, holds), (otherwise, holds)],
        (Op::Eq, &[left, right], false) if terms.sort(left) == Sort::Bool => vec![(left, true), (right, true)],
        _ => Vec::new(),
    }
}

fn floors_of(parts: &[(TermId, bool)], terms: &Terms) -> Floors {
    let mut floors = Floors::new();
    for &(part, holds) in parts {
        let &[left, right] = terms.args(part) else { continue };
        let (sides, strict): (&[_], _) = match (terms.op(part), holds) {
            (Op::Ge, true) | (Op::Lt, false) => (&[(left, right)], false),
            (Op::Gt, true) | (Op::Le, false) => (&[(left, right)], true),
            (Op::Le, true) | (Op::Gt, false) => (&[(right, left)], false),
            (Op::Lt, true) | (Op::Ge, false) => (&[(right, left)], true),
            (Op::Eq, true) if terms.sort(left).is_numeric() => (&[(left, right), (right, left)], false),
            _ => continue,
        };
        for &(larger, smaller) in sides.iter().filter(|_| is_small(part, terms)) {
            let Linear { mut leaves, constant } = terms.linear_difference(larger, smaller);
            let Some(scale) = leaves.first().map(|(_, coefficient)| coefficient.abs().recip()) else { continue };
            leaves.iter_mut().for_each(|(_, coefficient)| *coefficient *= &scale);
            let floor = (-(&constant * &scale), strict);
            if floors.get(&leaves).is_none_or(|known| *known < floor) {
                floors.insert(leaves, floor);
            }
        }
    }
    floors
}

fn is_small(comparison: TermId, terms: &Terms) -> bool {
    let (mut open, mut size) = (terms.args(comparison).to_vec(), 0);
    while let Some(term) = open.pop() {
        if matches!(terms.op(term), Op::Add | Op::Sub | Op::Neg | Op::Mul | Op::Div | Op::ToReal) {
            size += terms.args(term).len();
            if size > LARGEST_COMPARISON {
                return false;
            }
            open.extend(terms.args(term));
        }
    }
    true
}

/// The sums that both bound, each with the weaker bound.
fn weakest(first: &Floors, second: Floors) -> Floors {
    let weaker = |(sum, floor): (Vec<_>, (Rational, bool))| {
        let floor = floor.min(first.get(&sum)?.clone());
        Some((sum, floor))
    };
    second.into_iter().filter_map(weaker).collect()
}

/// Written with a positive first coefficient, as a person would.
fn at_least(mut leaves: Vec<(TermId, Rational)>, mut bound: Rational, strict: bool, terms: &mut Terms) -> TermId {
    let mut op = if strict { Op::Gt } else { Op::Ge };
    if leaves[0].1.is_negative() {
        leaves.iter_mut().for_each(|(_, coefficient)| *coefficient = -&*coefficient);
        (op, bound) = (if strict { Op::Lt } else { Op::Le }, -bound);
    }
    let sides = [terms.sum_of(&Linear { leaves, constant: Rational::ZERO }), terms.number(bound)];
    terms.make(op, &sides)
}

/// The least and the greatest value of each outermost nested `ite` over numbers. The encoder bounds a flat one itself.
pub fn of_choices(problem: &Problem, terms: &mut Terms) -> Vec<Assertion> {
    let formulas = problem.assertions.iter().chain(&problem.assumptions).map(|it| (it.term, &it.origin));
    let (mut visited, mut bounded) = (TermMap::<()>::default(), TermMap::<()>::default());
    let (mut ends, mut found) = (TermMap::<[TermId; 2]>::default(), Vec::new());
    for (root, origin) in formulas.chain(problem.objectives.iter().map(|it| (it.term, &it.origin))) {
        let mut used = vec![root];
        for term in terms.post_order(&[root], &mut visited) {
            let ends_of = |branch| terms.as_number(branch).map(|_| [branch; 2]).or_else(|| ends.get(branch).copied());
            match (terms.op(term), terms.args(term)) {
                (Op::Ite, &[_, then, otherwise]) => {
                    if let (Some(first), Some(second)) = (ends_of(then), ends_of(otherwise)) {
                        let mut all = [first[0], first[1], second[0], second[1]];
                        all.arrange_by_key(|&number| terms.as_number(number));
                        ends.insert(term, [all[0], all[3]]);
                    }
                }
                (_, args) => used.extend(args.iter().filter(|&&arg| ends.get(arg).is_some())),
            }
        }
        for choice in used {
            if let Some(&[least, greatest]) = ends.get(choice)
                && terms.args(choice)[1..].iter().any(|&branch| terms.op(branch) == Op::Ite)
                && bounded.insert(choice, ()).is_none()
            {
                let bounds = [(Op::Ge, least), (Op::Le, greatest)].map(|(op, end)| terms.make(op, &[choice, end]));
                found.extend(bounds.map(|term| Assertion { term, origin: origin.clone() }));
            }
        }
    }
    found
}

//! Moves a guess for the value of a function to where its bounds hold. The result is a guess too.

use rustc_hash::FxHashSet;

use super::locality::order;
use super::rules::choice;
use crate::number::Rational;
use crate::term::{Op, Sort, TermId, Terms};

const MOST_EDGES: usize = 6;

/// `conditions` speak of the variable `value`. Meeting them one by one clamps, which keeps a guess monotone.
pub fn repair(mut guess: TermId, value: TermId, conditions: &[TermId], terms: &mut Terms) -> Option<TermId> {
    let parts = |&it: &TermId| if terms.op(it) == Op::And { terms.args(it).to_vec() } else { vec![it] };
    let mut conditions: Vec<_> = conditions.iter().flat_map(parts).collect();
    if conditions.len() > 1 && conditions.iter().any(|&it| bound(it, value, terms).is_none()) {
        conditions.push(terms.make(Op::And, &conditions));
    }
    for condition in conditions {
        if let Some((op, edge)) = bound(condition, value, terms) {
            guess = terms.make(op, &[guess, edge]);
            continue;
        }
        let others = alternatives(condition, value, terms);
        let mut options = [guess].into_iter().chain(others).rev();
        guess = options.next()?;
        for option in options {
            guess = choice(terms.substitute(condition, &[(value, option)]).ok()?, option, guess, terms);
        }
    }
    Some(guess)
}

/// For a plain bound: `Min` or `Max`, and the last value that it allows.
fn bound(condition: TermId, value: TermId, terms: &mut Terms) -> Option<(Op, TermId)> {
    let (low, high, is_strict) = order((condition, true), terms).filter(|it| it.0 == value || it.1 == value)?;
    let edge = solve(low, high, value, terms).filter(|&edge| terms.sort(value).accepts(terms.sort(edge)))?;
    let is_upper = terms.linear_difference(low, high).leaves.iter().any(|it| it.0 == value && !it.1.is_negative());
    let (op, inwards) = if is_upper { (Op::Min, Op::Sub) } else { (Op::Max, Op::Add) };
    let one = terms.number(Rational::ONE);
    match is_strict {
        true => (terms.sort(value) == Sort::Int).then(|| (op, terms.make(inwards, &[edge, one]))),
        false => Some((op, edge)),
    }
}

/// Where a comparison changes its truth, and beside and between such places.
fn alternatives(condition: TermId, value: TermId, terms: &mut Terms) -> Vec<TermId> {
    let sort = terms.sort(value);
    if sort == Sort::Bool {
        return vec![TermId::TRUE, TermId::FALSE];
    }
    let (mut edges, mut are_closed) = (Vec::new(), terms.op(condition) != Op::Distinct);
    for term in terms.post_order(&[condition], &mut FxHashSet::default()) {
        are_closed &= term == condition || terms.sort(term) != Sort::Bool;
        let (op, &[left, right]) = (terms.op(term), terms.args(term)) else { continue };
        let compares = matches!(op, Op::Eq | Op::Distinct | Op::Le | Op::Lt | Op::Ge | Op::Gt);
        are_closed &= !matches!(op, Op::Lt | Op::Gt);
        if compares && edges.len() < MOST_EDGES {
            edges.extend(solve(left, right, value, terms).filter(|edge| !edges.contains(edge)));
        }
    }
    let mut options = Vec::new();
    for (position, &edge) in edges.iter().enumerate() {
        let rounded = if sort.accepts(terms.sort(edge)) { edge } else { terms.make(Op::ToInt, &[edge]) };
        options.push(rounded);
        if sort.is_numeric() && !(are_closed && rounded == edge) {
            let one = terms.number(Rational::ONE);
            options.extend([Op::Add, Op::Sub].map(|op| terms.make(op, &[rounded, one])));
        }
        for &other in edges[..position].iter().filter(|_| sort == Sort::Real) {
            let middle = terms.linear_combination([edge, other].map(|end| (end, Rational::ratio(1, 2))));
            options.push(terms.sum_of(&middle));
        }
    }
    options
}

/// The `value` at which two sides are equal.
fn solve(left: TermId, right: TermId, value: TermId, terms: &mut Terms) -> Option<TermId> {
    let root = if terms.sort(left).is_numeric() {
        let factor = terms.linear_difference(left, right).leaves.into_iter().find(|leaf| leaf.0 == value)?.1;
        let share = Rational::ONE / factor;
        let rest = terms.linear_combination([(left, -&share), (right, share), (value, Rational::ONE)]);
        terms.sum_of(&rest)
    } else {
        [(left, right), (right, left)].into_iter().find(|sides| sides.0 == value)?.1
    };
    (!terms.post_order(&[root], &mut FxHashSet::default()).contains(&value)).then_some(root)
}

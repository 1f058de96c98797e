//! Local rules, each of which keeps the value of a term in every model.

use crate::term::{Op, Sort, TermId, Terms};

/// `term` with `args` in place of its arguments, simplified at the top.
pub fn simplified(term: TermId, args: &mut Vec<TermId>, terms: &mut Terms) -> TermId {
    match (terms.op(term), &args[..]) {
        (_, []) => term,
        (Op::Not, &[inner]) => terms.not(inner),
        (op @ (Op::And | Op::Or), _) => junction(op, args, terms),
        (Op::Implies, &[premise, conclusion]) => either(terms.not(premise), conclusion, terms),
        (Op::Xor | Op::Distinct, &[left, right]) => {
            let same = equality(left, right, terms);
            terms.not(same)
        }
        (Op::Eq, &[left, right]) => equality(left, right, terms),
        (Op::Ite, &[condition, then, otherwise]) => choice(condition, then, otherwise, terms),
        (op @ (Op::Le | Op::Lt | Op::Ge | Op::Gt), &[left, right]) => comparison(op, left, right, terms),
        (Op::ToReal, &[inner]) => inner,
        _ if terms.args(term) == &args[..] => term,
        (Op::ConstArray, _) => terms.intern(Op::ConstArray, terms.sort(term), args),
        (op, _) => terms.make(op, args),
    }
}

pub fn junction(op: Op, args: &mut Vec<TermId>, terms: &mut Terms) -> TermId {
    let (neutral, decisive) = (Terms::boolean(op == Op::And), Terms::boolean(op == Op::Or));
    if args.contains(&decisive) {
        return decisive;
    }
    args.retain(|&arg| arg != neutral);
    args.dedup();
    match args[..] {
        [] => neutral,
        [only] => only,
        [left, right] if are_opposite(left, right, terms) => decisive,
        _ => terms.intern(op, Sort::Bool, args),
    }
}

fn either(left: TermId, right: TermId, terms: &mut Terms) -> TermId {
    junction(Op::Or, &mut vec![left, right], terms)
}

pub fn both(left: TermId, right: TermId, terms: &mut Terms) -> TermId {
    junction(Op::And, &mut vec![left, right], terms)
}

fn are_opposite(left: TermId, right: TermId, terms: &Terms) -> bool {
    terms.op(left.max(right)) == Op::Not && terms.args(left.max(right))[0] == left.min(right)
}

pub fn equality(left: TermId, right: TermId, terms: &mut Terms) -> TermId {
    let (left, right) = (left.min(right), left.max(right));
    match left {
        _ if left == right => TermId::TRUE,
        TermId::TRUE => right,
        TermId::FALSE => terms.not(right),
        _ if are_opposite(left, right, terms) => TermId::FALSE,
        _ if terms.sort(left).is_numeric() => {
            let difference = terms.linear_difference(left, right);
            if difference.leaves.is_empty() {
                return Terms::boolean(difference.constant.is_zero());
            }
            let number_last = if terms.as_number(left).is_some() { [right, left] } else { [left, right] };
            terms.intern(Op::Eq, Sort::Bool, &number_last)
        }
        _ => terms.intern(Op::Eq, Sort::Bool, &[left, right]),
    }
}

fn comparison(op: Op, left: TermId, right: TermId, terms: &mut Terms) -> TermId {
    let numbers = terms.as_number(left).zip(terms.as_number(right));
    let order = if left == right { Some(std::cmp::Ordering::Equal) } else { numbers.map(|(a, b)| a.cmp(b)) };
    order.map_or_else(
        || terms.intern(op, Sort::Bool, &[left, right]),
        |order| Terms::boolean(comparison_holds(op, order)),
    )
}

pub fn comparison_holds(op: Op, order: std::cmp::Ordering) -> bool {
    match op {
        Op::Le => order.is_le(),
        Op::Lt => order.is_lt(),
        Op::Ge => order.is_ge(),
        Op::Gt => order.is_gt(),
        _ => order.is_eq(),
    }
}

pub fn choice(condition: TermId, then: TermId, otherwise: TermId, terms: &mut Terms) -> TermId {
    if terms.op(condition) == Op::Not {
        return positive_choice(terms.args(condition)[0], otherwise, then, terms);
    }
    positive_choice(condition, then, otherwise, terms)
}

fn positive_choice(condition: TermId, then: TermId, otherwise: TermId, terms: &mut Terms) -> TermId {
    let knowing = |branch: TermId, position: usize| match (terms.op(branch), terms.args(branch)) {
        _ if branch == condition => Terms::boolean(position == 1),
        (Op::Ite, inner) if inner[0] == condition => inner[position],
        _ => branch,
    };
    match (condition, knowing(then, 1), knowing(otherwise, 2)) {
        (TermId::TRUE, ..) => then,
        (TermId::FALSE, ..) => otherwise,
        (_, then, otherwise) if then == otherwise => then,
        (_, TermId::TRUE, otherwise) => either(condition, otherwise, terms),
        (_, TermId::FALSE, otherwise) => both(terms.not(condition), otherwise, terms),
        (_, then, TermId::TRUE) => either(terms.not(condition), then, terms),
        (_, then, TermId::FALSE) => both(condition, then, terms),
        (_, then, otherwise) => terms.make(Op::Ite, &[condition, then, otherwise]),
    }
}

//! The Boolean structure of a term, with negations pushed into a sign.

use std::ops::Not;

use crate::term::{Op, Sort, TermId, Terms};

/// A Boolean term or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Signed {
    pub term: TermId,
    pub positive: bool,
}

impl Not for Signed {
    type Output = Self;
    fn not(self) -> Self {
        Self { positive: !self.positive, ..self }
    }
}

pub enum Shape {
    Constant(bool),
    /// Has no Boolean structure.
    Atom,
    All(Vec<Signed>),
    Any(Vec<Signed>),
    /// If the first then the second, else the third; `↔` and `⊕` are special cases.
    Choice([Signed; 3]),
}

impl Signed {
    pub fn of(mut term: TermId, terms: &Terms) -> Self {
        let mut positive = true;
        while terms.op(term) == Op::Not {
            (term, positive) = (terms.args(term)[0], !positive);
        }
        Self { term, positive }
    }

    /// A new term for a relation between two terms.
    pub fn relation(op: Op, left: TermId, right: TermId, terms: &mut Terms) -> Self {
        Self { term: terms.intern(op, Sort::Bool, &[left, right]), positive: true }
    }

    pub fn shape(self, terms: &mut Terms) -> Shape {
        let negated = |parts: Vec<Self>| parts.into_iter().map(Not::not).collect();
        match (positive_shape(self.term, terms), self.positive) {
            (shape, true) | (shape @ Shape::Atom, _) => shape,
            (Shape::Constant(value), false) => Shape::Constant(!value),
            (Shape::All(parts), false) => Shape::Any(negated(parts)),
            (Shape::Any(parts), false) => Shape::All(negated(parts)),
            (Shape::Choice([condition, then, otherwise]), false) => Shape::Choice([condition, !then, !otherwise]),
        }
    }
}

fn positive_shape(term: TermId, terms: &mut Terms) -> Shape {
    let signed = |&arg: &TermId| Signed::of(arg, terms);
    match (terms.op(term), terms.args(term)) {
        (Op::True, _) => Shape::Constant(true),
        (Op::False, _) => Shape::Constant(false),
        (Op::And, args) => Shape::All(args.iter().map(signed).collect()),
        (Op::Or, args) => Shape::Any(args.iter().map(signed).collect()),
        (Op::Implies, [premise, conclusion]) => Shape::Any(vec![!signed(premise), signed(conclusion)]),
        (Op::Ite, [condition, then, otherwise]) => Shape::Choice([condition, then, otherwise].map(signed)),
        (Op::Xor, [left, right]) => Shape::Choice([signed(left), !signed(right), signed(right)]),
        (Op::Eq, [left, right]) if terms.sort(*left) == Sort::Bool => {
            Shape::Choice([signed(left), signed(right), !signed(right)])
        }
        (Op::Eq, &[left, right]) if terms.sort(left).is_numeric() => {
            Shape::All([Op::Le, Op::Ge].map(|op| Signed::relation(op, left, right, terms)).to_vec())
        }
        (Op::IsInt, &[inner]) => {
            let floor = terms.make(Op::ToInt, &[inner]);
            Shape::All(vec![Signed::relation(Op::Le, inner, floor, terms)])
        }
        (Op::Distinct, args) => {
            let args = args.to_vec();
            let pairs = (0..args.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
            Shape::All(
                pairs.map(|(first, second)| !Signed::relation(Op::Eq, args[first], args[second], terms)).collect(),
            )
        }
        _ => Shape::Atom,
    }
}

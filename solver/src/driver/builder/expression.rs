//! Variables, sums and formulas, as graphs whose parts are shared.

use std::fmt;
use std::sync::Arc;

use num_rational::BigRational;

use crate::term::Op;

/// An integer or real variable of a [`Problem`](super::Problem). It can stand wherever an [`Expr`] can.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Var(pub(super) u64);

/// A Boolean variable of a [`Problem`](super::Problem). It can stand wherever a [`Formula`] can.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BoolVar(pub(super) u64);

/// A linear expression, made by `+`, `-` and [`sum`](Iterator::sum), and by `*` and `/` with a constant.
///
/// A constant is an `i64` or a [`BigRational`]. A formula counts as 1 if it holds, and else as 0.
/// Each operation takes constant time, and so does a clone.
#[derive(Clone, Debug)]
pub struct Expr(pub(super) Arc<Node>);

/// Something that is true or false, made by comparing expressions, and by `&`, `|` and `!`.
///
/// Each operation takes constant time, and so does a clone.
#[derive(Clone, Debug)]
pub struct Formula(pub(super) Arc<Node>);

pub(super) struct Node {
    pub kind: Kind,
    pub args: Vec<Arc<Node>>,
}

pub(super) enum Kind {
    Variable(u64),
    Number(BigRational),
    Operation(Op),
}

impl Node {
    pub fn leaf(kind: Kind) -> Arc<Self> {
        Arc::new(Self { kind, args: Vec::new() })
    }

    pub fn of(op: Op, args: impl IntoIterator<Item = Arc<Self>>) -> Arc<Self> {
        Arc::new(Self { kind: Kind::Operation(op), args: args.into_iter().collect() })
    }
}

/// A sum that was built in a loop is as deep as it is long, so neither this nor `Debug` may recurse.
impl Drop for Node {
    fn drop(&mut self) {
        while let Some(arg) = self.args.pop() {
            if let Some(mut unshared) = Arc::into_inner(arg) {
                self.args.append(&mut unshared.args);
            }
        }
    }
}

impl fmt::Debug for Node {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.kind {
            Kind::Variable(serial) => write!(f, "#{serial}"),
            Kind::Number(number) => write!(f, "{number}"),
            Kind::Operation(op) => write!(f, "{op:?}(..)"),
        }
    }
}

macro_rules! comparisons {
    ($($Side:ty),+) => {$(
        impl $Side {
            /// `self ≤ other`.
            pub fn at_most(self, other: impl Into<Expr>) -> Formula {
                compare(Op::Le, self.into(), other.into())
            }

            /// `self ≥ other`.
            pub fn at_least(self, other: impl Into<Expr>) -> Formula {
                compare(Op::Ge, self.into(), other.into())
            }

            /// `self < other`.
            pub fn less_than(self, other: impl Into<Expr>) -> Formula {
                compare(Op::Lt, self.into(), other.into())
            }

            /// `self > other`.
            pub fn greater_than(self, other: impl Into<Expr>) -> Formula {
                compare(Op::Gt, self.into(), other.into())
            }

            /// `self = other`. For `≠`, put `!` before it.
            pub fn equals(self, other: impl Into<Expr>) -> Formula {
                compare(Op::Eq, self.into(), other.into())
            }
        }
    )+};
}
comparisons!(Var, Expr);

fn compare(op: Op, left: Expr, right: Expr) -> Formula {
    Formula(Node::of(op, [left.0, right.0]))
}

macro_rules! connectives {
    ($($Side:ty),+) => {$(
        impl $Side {
            /// If `self` holds, so does `other`.
            pub fn implies(self, other: impl Into<Formula>) -> Formula {
                connect(Op::Implies, [Formula::from(self), other.into()])
            }

            /// Both hold, or neither.
            pub fn iff(self, other: impl Into<Formula>) -> Formula {
                connect(Op::Eq, [Formula::from(self), other.into()])
            }
        }
    )+};
}
connectives!(BoolVar, Formula);

impl Formula {
    /// Each of the parts holds. True if there are none.
    pub fn all(parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        connect(Op::And, parts.into_iter().map(Into::into))
    }

    /// One of the parts holds, at least. False if there are none.
    pub fn any(parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        connect(Op::Or, parts.into_iter().map(Into::into))
    }
}

pub(super) fn connect(op: Op, parts: impl IntoIterator<Item = Formula>) -> Formula {
    Formula(Node::of(op, parts.into_iter().map(|part| part.0)))
}

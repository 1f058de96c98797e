//! Rust's operators and conversions on expressions. Their types rule out a wrong sort and a product of variables.

use std::iter::Sum;
use std::ops::{Add, AddAssign, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};
use std::sync::Arc;

use num_rational::BigRational;

use super::expression::{BoolVar, Expr, Formula, Kind, Node, Var, connect};
use crate::term::Op;

impl From<Var> for Expr {
    fn from(variable: Var) -> Self {
        Self(Node::leaf(Kind::Variable(variable.0)))
    }
}

impl From<BigRational> for Expr {
    fn from(number: BigRational) -> Self {
        Self(Node::leaf(Kind::Number(number)))
    }
}

impl From<i64> for Expr {
    fn from(number: i64) -> Self {
        BigRational::from_integer(number.into()).into()
    }
}

impl From<Formula> for Expr {
    fn from(formula: Formula) -> Self {
        Self(Node::of(Op::Ite, [formula.0, Self::from(1).0, Self::from(0).0]))
    }
}

impl From<BoolVar> for Expr {
    fn from(variable: BoolVar) -> Self {
        Formula::from(variable).into()
    }
}

impl From<BoolVar> for Formula {
    fn from(variable: BoolVar) -> Self {
        Self(Node::leaf(Kind::Variable(variable.0)))
    }
}

impl From<bool> for Formula {
    fn from(truth: bool) -> Self {
        connect(if truth { Op::True } else { Op::False }, [])
    }
}

impl<T: Into<Self>> Sum<T> for Expr {
    fn sum<I: Iterator<Item = T>>(addends: I) -> Self {
        let addends: Vec<_> = addends.map(|addend| addend.into().0).collect();
        if addends.is_empty() { 0.into() } else { Self(Node::of(Op::Add, addends)) }
    }
}

impl<T: Into<Self>> AddAssign<T> for Expr {
    fn add_assign(&mut self, addend: T) {
        self.0 = Node::of(Op::Add, [Arc::clone(&self.0), addend.into().0]);
    }
}

fn compute(op: Op, left: impl Into<Expr>, right: impl Into<Expr>) -> Expr {
    Expr(Node::of(op, [left.into().0, right.into().0]))
}

/// Each line is one `impl`: its parameter if it has one, the trait, the left side, and the method.
macro_rules! operators {
    ($($([$T:ident: $Bound:path])? $Trait:ident for $Left:ty,
        $method:ident($left:ident $(, $right:ident: $Right:ty)?) -> $Output:ty = $body:expr;)+) => {$(
        impl$(<$T: $Bound>)? $Trait$(<$Right>)? for $Left {
            type Output = $Output;
            fn $method(self $(, $right: $Right)?) -> $Output {
                let $left = self;
                $body
            }
        }
    )+};
}

macro_rules! arithmetic {
    ($($Side:ty),+) => {$(
        operators! {
            Neg for $Side, neg(a) -> Expr = Expr(Node::of(Op::Neg, [Expr::from(a).0]));
            [T: Into<Expr>] Add for $Side, add(a, b: T) -> Expr = compute(Op::Add, a, b);
            [T: Into<Expr>] Sub for $Side, sub(a, b: T) -> Expr = compute(Op::Add, a, -b.into());
        }
        arithmetic!($Side: i64, BigRational);
    )+};
    ($Side:ty: $($Constant:ty),+) => {$(
        operators! {
            Add for $Constant, add(a, b: $Side) -> Expr = compute(Op::Add, a, b);
            Sub for $Constant, sub(a, b: $Side) -> Expr = compute(Op::Add, a, -b);
            Mul for $Constant, mul(a, b: $Side) -> Expr = compute(Op::Mul, a, b);
            Mul for $Side, mul(a, b: $Constant) -> Expr = compute(Op::Mul, b, a);
            Div for $Side, div(a, b: $Constant) -> Expr = compute(Op::Div, a, b);
        }
    )+};
}
arithmetic!(Var, Expr);

macro_rules! logic {
    ($($Side:ty),+) => {$(
        operators! {
            Not for $Side, not(a) -> Formula = connect(Op::Not, [a.into()]);
            [T: Into<Formula>] BitAnd for $Side, bitand(a, b: T) -> Formula = connect(Op::And, [a.into(), b.into()]);
            [T: Into<Formula>] BitOr for $Side, bitor(a, b: T) -> Formula = connect(Op::Or, [a.into(), b.into()]);
        }
    )+};
}
logic!(BoolVar, Formula);

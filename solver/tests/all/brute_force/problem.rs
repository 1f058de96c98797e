//! Problems as plain trees. They display as SMT-LIB.

use std::fmt::{self, Debug, Display, Formatter};

use farkas::{BigRational, Direction};
use num_traits::Signed;

/// The reals are `x0`, `x1`, … and the Booleans `p0`, `p1`, ….
pub const REALS: usize = 3;
pub const FLAGS: usize = 2;

#[derive(Clone)]
pub struct Problem {
    pub assertions: Vec<Formula>,
    pub objective: Option<(Direction, Term)>,
}

#[derive(Clone, Debug)]
pub enum Term {
    Number(BigRational),
    Variable(usize),
    Sum(Vec<Term>),
    Difference(Box<[Term; 2]>),
    Scaled(BigRational, Box<Term>),
    Ite(Box<Formula>, Box<[Term; 2]>),
    Abs(Box<Term>),
    Min(Box<[Term; 2]>),
    Max(Box<[Term; 2]>),
}

#[derive(Clone, Debug)]
pub enum Formula {
    Constant(bool),
    Flag(usize),
    Compare(Relation, Box<[Term; 2]>),
    Not(Box<Formula>),
    And(Vec<Formula>),
    Or(Vec<Formula>),
    Xor(Box<[Formula; 2]>),
    Iff(Box<[Formula; 2]>),
    Implies(Box<[Formula; 2]>),
    Ite(Box<[Formula; 3]>),
}

#[derive(Clone, Copy, Debug)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Distinct,
    AtLeast,
    Greater,
}

impl Problem {
    /// A script with one check. The assertions are named `a0`, `a1`, ….
    pub fn script(&self) -> String {
        let reals = (0..REALS).map(|index| format!("(declare-const x{index} Real)"));
        let flags = (0..FLAGS).map(|index| format!("(declare-const p{index} Bool)"));
        let assertions = (0..).zip(&self.assertions).map(|(index, it)| format!("(assert (! {it} :named a{index}))"));
        let objective = self.objective.iter().map(|(direction, term)| match direction {
            Direction::Minimize => format!("(minimize {term})"),
            Direction::Maximize => format!("(maximize {term})"),
        });
        let commands = reals.chain(flags).chain(assertions).chain(objective).chain(["(check-sat)".to_owned()]);
        commands.map(|command| command + "\n").collect()
    }
}

/// A failing test prints a script that can be run.
impl Debug for Problem {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "\n{}", self.script())
    }
}

impl Display for Term {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Number(value) if value.is_negative() => write!(f, "(- {})", Self::Number(-value)),
            Self::Number(value) if value.is_integer() => write!(f, "{value}"),
            Self::Number(value) => write!(f, "(/ {} {})", value.numer(), value.denom()),
            Self::Variable(index) => write!(f, "x{index}"),
            Self::Sum(parts) => apply(f, "+", parts),
            Self::Difference(sides) => apply(f, "-", &**sides),
            Self::Scaled(factor, term) => write!(f, "(* {} {term})", Self::Number(factor.clone())),
            Self::Ite(condition, branches) => write!(f, "(ite {condition} {} {})", branches[0], branches[1]),
            Self::Abs(term) => write!(f, "(abs {term})"),
            Self::Min(sides) => apply(f, "min", &**sides),
            Self::Max(sides) => apply(f, "max", &**sides),
        }
    }
}

impl Display for Formula {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Constant(truth) => write!(f, "{truth}"),
            Self::Flag(index) => write!(f, "p{index}"),
            Self::Compare(relation, sides) => apply(f, relation.symbol(), &**sides),
            Self::Not(formula) => write!(f, "(not {formula})"),
            Self::And(parts) => apply(f, "and", parts),
            Self::Or(parts) => apply(f, "or", parts),
            Self::Xor(sides) => apply(f, "xor", &**sides),
            Self::Iff(sides) => apply(f, "=", &**sides),
            Self::Implies(sides) => apply(f, "=>", &**sides),
            Self::Ite(parts) => apply(f, "ite", &**parts),
        }
    }
}

impl Relation {
    fn symbol(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Equal => "=",
            Self::Distinct => "distinct",
            Self::AtLeast => ">=",
            Self::Greater => ">",
        }
    }
}

fn apply(f: &mut Formatter, operator: &str, arguments: &[impl Display]) -> fmt::Result {
    write!(f, "({operator}")?;
    arguments.iter().try_for_each(|argument| write!(f, " {argument}"))?;
    write!(f, ")")
}

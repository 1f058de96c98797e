//! A refutation by clauses: each step states a clause and the rule by which it holds, and the last is empty.
//!
//! Terms have numbers, from 1: first `true`, `false` and the subterms of the premises, then those that the
//! refutation makes. Steps have numbers from 1 too.

mod drat;
mod read;
mod write;

use crate::number::Rational;
use crate::term::{Op, Problem, TermId, TermMap, Terms};

/// The number of a Boolean term, or minus that for its negation.
pub type Literal = i32;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Refutation {
    /// How many terms come with the premises.
    pub inherited: u32,
    pub terms: Vec<NewTerm>,
    pub steps: Vec<Step>,
    /// Terms in words, by rising number. They are written as comments, and never read or checked.
    pub glosses: Vec<(u32, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum NewTerm {
    Int(Rational),
    Real(Rational),
    /// One of [`OPERATORS`].
    Operation(Op, Vec<u32>),
    /// The function of an earlier term, on as many other arguments.
    Like(u32, Vec<u32>),
    /// An index at which two arrays differ, if they do.
    Witness(u32, u32),
    /// What an array with infinitely many indices holds at all but finitely many, if there is such a value.
    Default(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub clause: Vec<Literal>,
    pub rule: Rule,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Rule {
    /// The clause is this premise.
    Premise(u32),
    /// It is one of the clauses that say what this term means.
    Definition(u32),
    /// Unless the conditions lead elsewhere, a nest of `ite` is equal to this value in it.
    Branch { ite: u32, value: u32 },
    /// It says what a `store` or a constant array holds at an index.
    Read { array: u32, index: u32 },
    /// It is an axiom, counted from 1, with these terms for its variables.
    Instance { axiom: u32, values: Vec<u32> },
    /// The negations of its literals, each times its multiplier, add up to a false inequality.
    Farkas(Vec<Rational>),
    /// Given the negations of its literals, each pair of terms is equal in turn, and then so are true and false.
    Congruence(Vec<[u32; 2]>),
    /// Given the negations of its literals, the clauses of these steps are unit in turn, until one is false.
    Resolution(Vec<u32>),
}

/// `distinct` costs a clause for each pair, so a new one must be like one of the premises, and as wide.
pub const OPERATORS: [(&str, Op); 26] = [
    ("not", Op::Not),
    ("and", Op::And),
    ("or", Op::Or),
    ("xor", Op::Xor),
    ("=>", Op::Implies),
    ("ite", Op::Ite),
    ("=", Op::Eq),
    ("<=", Op::Le),
    ("<", Op::Lt),
    (">=", Op::Ge),
    (">", Op::Gt),
    ("+", Op::Add),
    ("-", Op::Sub),
    ("neg", Op::Neg),
    ("*", Op::Mul),
    ("/", Op::Div),
    ("div", Op::IntDiv),
    ("mod", Op::Mod),
    ("abs", Op::Abs),
    ("min", Op::Min),
    ("max", Op::Max),
    ("to_real", Op::ToReal),
    ("to_int", Op::ToInt),
    ("is_int", Op::IsInt),
    ("select", Op::Select),
    ("store", Op::Store),
];

/// The terms that come with the premises, in the order of their numbers.
pub fn inherited_terms(terms: &Terms, premises: &Problem) -> Vec<TermId> {
    let mut roots = vec![TermId::TRUE, TermId::FALSE];
    roots.extend(premises.constraints().map(|premise| premise.term));
    for axiom in &premises.axioms {
        roots.extend(axiom.switch.iter().chain([&axiom.body]));
    }
    terms.post_order(&roots, &mut TermMap::default())
}

//! The words that SMT-LIB and Z3 define, with those that are refused.

use super::names::Meaning;
use crate::term::{Op, Sort, TermId};

pub const COMMANDS: &[&str] = &[
    "assert",
    "assert-soft",
    "check-sat",
    "check-sat-assuming",
    "declare-const",
    "declare-fun",
    "declare-sort",
    "define-const",
    "define-fun",
    "define-sort",
    "echo",
    "eval",
    "exit",
    "get-assertions",
    "get-assignment",
    "get-info",
    "get-model",
    "get-objectives",
    "get-option",
    "get-unsat-assumptions",
    "get-unsat-core",
    "get-value",
    "load-objective-model",
    "maximize",
    "maxmin",
    "minimize",
    "minmax",
    "pop",
    "push",
    "reset",
    "reset-assertions",
    "set-info",
    "set-logic",
    "set-option",
];

pub const SORTS: &[(&str, Sort)] = &[("Bool", Sort::Bool), ("Int", Sort::Int), ("Real", Sort::Real)];

/// Names that a script may not declare again.
pub const RESERVED: &[(&str, Meaning)] = &[
    ("let", Meaning::Let),
    ("!", Meaning::Annotation),
    ("_", Meaning::Indexed),
    ("as", Meaning::Qualified),
    ("true", Meaning::Term(TermId::TRUE)),
    ("false", Meaning::Term(TermId::FALSE)),
    ("not", Meaning::Operator(Op::Not)),
    ("and", Meaning::Operator(Op::And)),
    ("or", Meaning::Operator(Op::Or)),
    ("xor", Meaning::Operator(Op::Xor)),
    ("=>", Meaning::Operator(Op::Implies)),
    ("ite", Meaning::Operator(Op::Ite)),
    ("=", Meaning::Operator(Op::Eq)),
    ("distinct", Meaning::Operator(Op::Distinct)),
    ("<=", Meaning::Operator(Op::Le)),
    ("<", Meaning::Operator(Op::Lt)),
    (">=", Meaning::Operator(Op::Ge)),
    (">", Meaning::Operator(Op::Gt)),
    ("+", Meaning::Operator(Op::Add)),
    ("-", Meaning::Operator(Op::Sub)),
    ("*", Meaning::Operator(Op::Mul)),
    ("/", Meaning::Operator(Op::Div)),
];

/// Operators that some logics lack, so that a script may declare their names for itself.
pub const OPTIONAL: &[(&str, Op)] = &[
    ("implies", Op::Implies),
    ("iff", Op::Eq),
    ("if", Op::Ite),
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

/// The feature that an undeclared operator, sort, attribute or command belongs to, if Farkas lacks it.
pub fn refused_feature(name: &str) -> Option<&'static str> {
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| name.starts_with(prefix));
    Some(match name {
        "forall" | "exists" | "lambda" => "quantifiers other than a `forall` around a whole assertion",
        "BitVec" | "concat" | "extract" | "zero_extend" | "sign_extend" | "int2bv" => "bit-vectors",
        _ if starts(&["bv"]) && name.len() > 2 => "bit-vectors",
        "String" | "RegLan" | "Seq" => "strings",
        _ if starts(&["str.", "re.", "seq."]) => "strings",
        "FloatingPoint" | "RoundingMode" | "Float16" | "Float32" | "Float64" | "Float128" | "fp" | "to_fp" => {
            "floating-point numbers"
        }
        _ if starts(&["fp."]) => "floating-point numbers",
        "^" | "exp" | "sin" | "cos" | "tan" | "sqrt" => "non-linear terms",
        "declare-datatype" | "declare-datatypes" | "match" => "datatypes",
        "define-fun-rec" | "define-funs-rec" => "recursive functions",
        _ => return None,
    })
}

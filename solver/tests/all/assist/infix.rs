//! Random problems in the modelling language.

use farkas::Direction;

use crate::brute_force::problem::{FLAGS, Formula, Problem, REALS, Relation, Term};

pub fn model(problem: &Problem) -> String {
    let mut text = format!("real x[0..{}]\nbool p[0..{}]\n", REALS - 1, FLAGS - 1);
    for (index, assertion) in problem.assertions.iter().enumerate() {
        text += &format!("a{index}: {}\n", formula(assertion));
    }
    text + &match &problem.objective {
        Some((Direction::Minimize, goal)) => format!("minimize {}", term(goal)),
        Some((Direction::Maximize, goal)) => format!("maximize {}", term(goal)),
        None => String::new(),
    }
}

fn joined<T>(parts: &[T], write: fn(&T) -> String, sign: &str) -> String {
    format!("({})", parts.iter().map(write).collect::<Vec<_>>().join(sign))
}

fn term(it: &Term) -> String {
    match it {
        Term::Number(value) => format!("({value})"),
        Term::Variable(index) => format!("x[{index}]"),
        Term::Sum(parts) => joined(parts, term, " + "),
        Term::Difference(sides) => joined(&**sides, term, " - "),
        Term::Scaled(factor, inner) => format!("(({factor}) * {})", term(inner)),
        Term::Ite(test, sides) => format!("(if {} then {} else {})", formula(test), term(&sides[0]), term(&sides[1])),
        Term::Abs(inner) => format!("abs({})", term(inner)),
        Term::Min(sides) => format!("min{}", joined(&**sides, term, ", ")),
        Term::Max(sides) => format!("max{}", joined(&**sides, term, ", ")),
    }
}

fn formula(it: &Formula) -> String {
    match it {
        Formula::Constant(truth) => truth.to_string(),
        Formula::Flag(index) => format!("p[{index}]"),
        Formula::Compare(relation, sides) => joined(&**sides, term, sign(*relation)),
        Formula::Not(inner) => format!("(not {})", formula(inner)),
        Formula::And(parts) | Formula::Or(parts) if parts.is_empty() => matches!(it, Formula::And(_)).to_string(),
        Formula::And(parts) => joined(parts, formula, " and "),
        Formula::Or(parts) => joined(parts, formula, " or "),
        Formula::Xor(sides) => joined(&**sides, formula, " xor "),
        Formula::Iff(sides) => joined(&**sides, formula, " <=> "),
        Formula::Implies(sides) => joined(&**sides, formula, " => "),
        Formula::Ite(parts) => {
            let [test, yes, no] = parts.each_ref().map(formula);
            format!("(if {test} then {yes} else {no})")
        }
    }
}

fn sign(relation: Relation) -> &'static str {
    match relation {
        Relation::Less => " < ",
        Relation::AtMost => " <= ",
        Relation::Equal => " = ",
        Relation::Distinct => " != ",
        Relation::AtLeast => " >= ",
        Relation::Greater => " > ",
    }
}

//! Checks answers against the problem as it was read, sharing no code with the engines.

mod claim;
mod clausal;
mod evaluate;
mod linear;
mod ray;

pub use claim::{Duty, Goal, compare, duties};
pub use clausal::clausal;
pub use evaluate::Evaluator;
pub use linear::linear;
pub use ray::approach;

use crate::number::Rational;
use crate::term::{Direction, Objective, Optimum, Problem, Terms, Value};

/// Whether a model satisfies a problem; if not, what it breaks.
pub fn model(terms: &Terms, problem: &Problem, model: &mut Evaluator) -> Result<(), String> {
    if let Some(symbol) = model.misfit(terms) {
        return Err(format!("the model gives `{}` a value outside its sort", terms.symbol(symbol).name));
    }
    let constraints = || problem.assertions.iter().chain(&problem.assumptions);
    model.evaluate(terms, &constraints().map(|constraint| constraint.term).collect::<Vec<_>>());
    match constraints().find(|constraint| *model.value(terms, constraint.term) != Value::Bool(true)) {
        Some(broken) => Err(format!("the model breaks the constraint on line {}", broken.origin.line)),
        None => Ok(()),
    }
}

/// Whether what is claimed of an objective agrees with the value that it has `reached` in the model.
pub fn optimum(objective: &Objective, claim: &Optimum, reached: &Rational) -> Result<(), String> {
    let beats = |a: &Rational, b: &Rational| if objective.direction == Direction::Minimize { a < b } else { a > b };
    let agrees = match claim {
        Optimum::Optimal(value) => value == reached,
        Optimum::Limit(value) => beats(value, reached),
        Optimum::Unbounded => true,
        Optimum::Open { value, bound } => value == reached && !bound.as_ref().is_some_and(|bound| beats(value, bound)),
    };
    if agrees { Ok(()) } else { Err(format!("the objective is {reached} in the model, against what was claimed")) }
}

#[cfg(test)]
mod tests;

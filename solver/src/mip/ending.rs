//! How a search ends, and what that means for the problem that its program stands for.

use crate::check::Evaluator;
use crate::lp::Program;
use crate::number::{Delta, Rational};
use crate::term::{Model, Optimum, Outcome, Problem, Terms};

/// Points have a value for each column.
pub enum Ending {
    Optimal(Vec<Delta>),
    Infeasible,
    /// A solution, from which the cost falls for ever.
    Unbounded(Vec<Delta>),
    /// `bound` is on the cost, without the offset.
    Open {
        best: Option<Vec<Delta>>,
        bound: Option<Rational>,
        reason: String,
    },
}

impl Ending {
    pub fn outcome(
        self,
        program: &Program,
        problem: &Problem,
        terms: &Terms,
        model_at: impl FnOnce(&[Delta]) -> Model,
    ) -> Outcome {
        let (model, optimum) = match self {
            Self::Infeasible => return Outcome::Unsat { core: (0..problem.assumptions.len()).collect() },
            Self::Open { best: None, reason, .. } => return Outcome::Unknown { reason },
            Self::Unbounded(point) => (model_at(&point), Optimum::Unbounded),
            Self::Optimal(point) => {
                let Delta { real, epsilon } = program.objective_at(&point);
                (model_at(&point), if epsilon.is_zero() { Optimum::Optimal(real) } else { Optimum::Limit(real) })
            }
            Self::Open { best: Some(point), bound, .. } => {
                let bound = bound.map(|cost| program.directed(&(cost + &program.offset)));
                let mut model = Evaluator::new(model_at(&point));
                let value =
                    problem.objectives.first().map(|objective| model.amount(terms, objective.term)).unwrap_or_default();
                (model.model, Optimum::Open { value, bound })
            }
        };
        Outcome::Sat { model, optima: program.direction.map(|_| optimum).into_iter().collect() }
    }
}

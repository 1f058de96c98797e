//! The engine for linear programs.

pub mod geometry;

use crate::lp::{self, Basis, Certificate, Program};
use crate::term::{Optimum, Outcome, Problem, Terms};
use crate::trace::{Report, Tracer};

/// Fails with what keeps the problem from being a linear program.
pub fn solve(terms: &Terms, problem: &Problem, tracer: &mut Tracer) -> Result<Outcome, String> {
    let program = Program::of(problem, terms)?;
    Ok(match lp::solve(&program, &Basis::default(), tracer) {
        Some(solution) => outcome(&program, &solution.certificate, terms, tracer),
        None => Outcome::Unknown { reason: "stopped".to_owned() },
    })
}

fn outcome(program: &Program, certificate: &Certificate, terms: &Terms, tracer: &mut Tracer) -> Outcome {
    match certificate {
        Certificate::Infeasible { multipliers } => {
            let used = program.rows.iter().zip(multipliers).filter(|(_, multiplier)| !multiplier.is_zero());
            let mut core: Vec<_> = used.filter_map(|(row, _)| row.assumption).collect();
            core.dedup();
            Outcome::Unsat { core }
        }
        Certificate::Unbounded { point, .. } => {
            Outcome::Sat { model: program.model(point), optima: vec![Optimum::Unbounded] }
        }
        Certificate::Optimal { point, .. } if program.direction.is_none() => {
            Outcome::Sat { model: program.model(point), optima: Vec::new() }
        }
        Certificate::Optimal { point, .. } => {
            let (model, value) = (program.model(point), program.objective_at(point));
            tracer.statistics.models += 1;
            tracer.report(Report::Better { objective: 0, value: &value, model: &model, terms });
            tracer.report(Report::Bound { objective: 0, value: &value.real });
            let optimum =
                if value.epsilon.is_zero() { Optimum::Optimal(value.real) } else { Optimum::Limit(value.real) };
            Outcome::Sat { model, optima: vec![optimum] }
        }
    }
}

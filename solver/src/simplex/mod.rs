//! The engine for linear programs.

mod choosing;
mod ending;
mod evidence;
mod form;
mod forms;
mod method;
mod names;
mod picture;
mod progress;
mod rules;
mod steps;
mod tableau;
#[cfg(test)]
mod tests;

use form::Form;
use method::Method;
use progress::Progress;

use crate::lp::{self, Basis, Certificate, Program};
use crate::options::{Options, Simplex, TableauMethod};
use crate::term::{Optimum, Outcome, Problem, Terms};
use crate::trace::{StepKind, Tracer};

const MOST_CELLS: usize = 250_000;

/// Whether the problem is a linear program with a variable, and with one objective at most.
pub fn suits(terms: &Terms, problem: &Problem) -> bool {
    problem.objectives.len() <= 1 && Program::fits(problem, terms)
}

/// Fails with what keeps the problem from being a linear program.
pub fn solve(terms: &Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Result<Outcome, String> {
    let (program, mut progress) = (Program::of(problem, terms)?, Progress::default());
    let solution = match options.simplex {
        Simplex::Revised => {
            tracer.remark(
                StepKind::Start,
                "The revised simplex shows no steps. For those, set the option simplex to tableau.",
            );
            lp::solve(&program, &Basis::default(), tracer)
        }
        Simplex::Tableau => {
            let form = Form::of(&program, options.tableau_method == TableauMethod::Primal);
            let (rows, columns) = (form.lines.len() + 1, form.roles.len());
            if rows.saturating_mul(columns) > MOST_CELLS {
                let reason = format!(
                    "a dense tableau of {rows} rows and {columns} columns is too large; simplex=revised needs none"
                );
                tracer.remark(StepKind::Start, &format!("There is nothing to step through, as {reason}."));
                return Ok(Outcome::Unknown { reason });
            }
            Method::new(&program, terms, &form, options.pivot_rule, &mut progress).solve(tracer)
        }
    };
    Ok(match solution {
        Some(solution) => outcome(&program, &solution.certificate, &mut progress, terms, tracer),
        None => progress.so_far(&program),
    })
}

fn outcome(
    program: &Program,
    certificate: &Certificate,
    progress: &mut Progress,
    terms: &Terms,
    tracer: &mut Tracer,
) -> Outcome {
    tracer.evidence = certificate.evidence(program, terms);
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
            progress.reach(program, point, terms, tracer);
            progress.prove(program, point, tracer);
            let optimum =
                if value.epsilon.is_zero() { Optimum::Optimal(value.real) } else { Optimum::Limit(value.real) };
            Outcome::Sat { model, optima: vec![optimum] }
        }
    }
}

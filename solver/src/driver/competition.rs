//! Runs the formats of the competitions (CNF, WCNF, OPB), and prints their `o`, `s` and `v` lines.

use super::runner::Runner;
use super::verdict::Finding;
use crate::options::Options;
use crate::syntax::{Format, Question, Read, dimacs, opb};
use crate::term::{Optimum, Terms};

pub fn read(text: &str, format: Format, terms: &mut Terms, stepping: bool) -> Read<Question> {
    match format {
        Format::Opb => opb::read(text, terms, stepping),
        _ => dimacs::read(text, terms, format == Format::Wcnf, stepping),
    }
}

pub fn run(text: &str, format: Format, options: &Options, runner: &mut Runner) -> Read<()> {
    let mut terms = Terms::default();
    let question = read(text, format, &mut terms, runner.stepping())?;
    if runner.reads_only {
        return Ok(());
    }
    let verdict = runner.check(&mut terms, question, options, |_| String::new());
    runner.print(&match &verdict.finding {
        Finding::Sat { model, optima } => {
            let status = match optima.first() {
                Some(Optimum::Optimal(value)) => format!("o {value}\ns OPTIMUM FOUND\n"),
                Some(Optimum::Open { value, .. }) => format!("o {value}\ns SATISFIABLE\n"),
                _ => "s SATISFIABLE\n".to_owned(),
            };
            let write = match format {
                Format::Opb => opb::write_model,
                Format::Wcnf => dimacs::write_bits,
                _ => dimacs::write_model,
            };
            status + &write(&terms, &verdict.question.declared, &model.model)
        }
        Finding::Unsat { .. } => "s UNSATISFIABLE\n".to_owned(),
        Finding::Unknown { reason } => unknown(reason),
    });
    Ok(())
}

pub fn unknown(reason: &str) -> String {
    format!("c {reason}\ns UNKNOWN\n")
}

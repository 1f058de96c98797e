//! Runs a text in the modelling language, and reports its answer in plain words.

use super::playground::{self, ValueTable};
use super::relay::publish;
use super::runner::{Finding, Runner, Verdict};
use super::support::admit_another_objective;
use crate::options::Options;
use crate::syntax::{Fault, Question, Read, fk};
use crate::term::{Direction, Objective, Optimum, Problem, Terms};

pub fn run(text: &str, options: &Options, runner: &mut Runner) -> Result<(), Vec<Fault>> {
    let mut terms = Terms::default();
    let question = read(text, &mut terms, runner.stepping())?;
    if !runner.reads_only {
        let verdict = runner.check(&mut terms, question, options, |_| String::new());
        runner.print(&report(&terms, &verdict));
    }
    Ok(())
}

/// A question that the engines can answer, or at least one fault.
pub fn read(text: &str, terms: &mut Terms, stepping: bool) -> Result<Question, Vec<Fault>> {
    let fk::Reading { question, first_soft, faults, .. } = fk::read(text, terms, stepping);
    if !faults.is_empty() {
        return Err(faults);
    }
    if let Some(span) = first_soft {
        return Err(vec![Fault::unsupported(span, "soft constraints")]);
    }
    admit(&question.problem).map(|()| question).map_err(|fault| vec![fault])
}

fn admit(problem: &Problem) -> Read<()> {
    if let Some(second) = problem.objectives.get(1) {
        admit_another_objective(problem, second.origin.span)?;
    }
    Ok(())
}

fn report(terms: &Terms, Verdict { question, finding }: &Verdict) -> String {
    let mut lines = vec![finding.status().to_string()];
    if let Finding::Sat { model, optima } = finding {
        lines.extend(question.problem.objectives.iter().zip(optima).map(describe_optimum));
        let values = publish(terms, &model.model, &question.declared);
        for ((name, value), table) in values.iter().zip(playground::tables(&values)) {
            let Some(ValueTable { entries, elsewhere }) = table else {
                lines.push(format!("{name} = {value}"));
                continue;
            };
            lines.extend(entries.iter().map(|[place, value]| format!("{place} = {value}")));
            lines.push(format!("{name} is {elsewhere} everywhere{}", if entries.is_empty() { "" } else { " else" }));
        }
    }
    lines.join("\n") + "\n"
}

fn describe_optimum((Objective { name, direction, .. }, optimum): (&Objective, &Optimum)) -> String {
    let extreme = if *direction == Direction::Minimize { "minimum" } else { "maximum" };
    match optimum {
        Optimum::Optimal(value) => format!("{extreme} of {name}: {value}"),
        Optimum::Limit(value) => format!("no {extreme} of {name}: it approaches {value} and never reaches it"),
        Optimum::Unbounded => format!("no {extreme} of {name}: it is unbounded"),
        Optimum::Open { value, bound: None } => format!("best {name} so far: {value}"),
        Optimum::Open { value, bound: Some(bound) } => format!("best {name} so far: {value}; none beats {bound}"),
    }
}

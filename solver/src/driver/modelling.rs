//! Runs a text in the modelling language, LP or MPS, and reports its answer in plain words.

use super::playground::{self, ValueTable};
use super::relay::publish;
use super::runner::Runner;
use super::verdict::{Finding, Verdict};
use crate::options::Options;
use crate::syntax::{Fault, Format, Question, fk, program};
use crate::term::{Direction, Model, Objective, Optimum, Terms};

pub fn run(text: &str, format: Format, options: &Options, runner: &mut Runner) -> Result<(), Vec<Fault>> {
    let mut terms = Terms::default();
    let question = read(text, format, options, &mut terms, runner.stepping())?;
    if !runner.reads_only {
        let verdict = runner.check(&mut terms, question, options, |_| String::new());
        runner.print(&(report(&terms, &verdict) + &runner.evidence().map(ToString::to_string).unwrap_or_default()));
    }
    Ok(())
}

/// A question, or at least one fault.
pub fn read(
    text: &str,
    format: Format,
    options: &Options,
    terms: &mut Terms,
    stepping: bool,
) -> Result<Question, Vec<Fault>> {
    match format {
        Format::Lp => Ok(program::lp::read(text)?.question(terms, stepping)),
        Format::Mps => Ok(program::mps::read(text)?.question(terms, stepping)),
        _ => {
            let fk::Reading { question, faults, .. } = fk::read(text, &options.attachments, terms, stepping);
            if faults.is_empty() { Ok(question) } else { Err(faults) }
        }
    }
}

fn report(terms: &Terms, Verdict { question, finding, ranking, .. }: &Verdict) -> String {
    let mut lines = vec![finding.status().to_string()];
    let values = |model: &Model, indent: &'static str| {
        describe_model(terms, question, model).into_iter().map(move |line| format!("{indent}{line}"))
    };
    if let Some(front) = ranking.front.as_ref().filter(|front| !front.points.is_empty()) {
        lines.push(if front.complete { "the whole Pareto front:" } else { "part of the Pareto front:" }.to_owned());
        for (point, model) in front.points.iter().zip(&ranking.models) {
            let reached: Vec<_> = point.values.iter().map(|it| format!("{}: {}", it.name, it.value)).collect();
            lines.push(reached.join(", "));
            lines.extend(values(model, "  "));
        }
    } else if let Finding::Sat { model, optima } = finding {
        for (position, result) in question.problem.objectives.iter().zip(optima).enumerate() {
            lines.push(describe_optimum(result));
            lines.extend(ranking.boxed_models().get(position).into_iter().flat_map(|own| values(own, "  ")));
        }
        if ranking.boxed_models().is_empty() {
            lines.extend(values(&model.model, ""));
        }
    }
    lines.join("\n") + "\n"
}

fn describe_model(terms: &Terms, question: &Question, model: &Model) -> Vec<String> {
    let (values, mut lines) = (publish(terms, model, question), Vec::new());
    for ((name, value), table) in values.iter().zip(playground::tables(&values)) {
        let Some(ValueTable { entries, elsewhere }) = table else {
            lines.push(format!("{name} = {value}"));
            continue;
        };
        lines.extend(entries.iter().map(|[place, value]| format!("{place} = {value}")));
        lines.push(format!("{name} is {elsewhere} everywhere{}", if entries.is_empty() { "" } else { " else" }));
    }
    lines.extend(values.witnesses().iter().map(ToString::to_string));
    lines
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

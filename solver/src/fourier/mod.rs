//! Fourier–Motzkin elimination, for conjunctions of linear constraints over the reals.
//!
//! A variable has a value exactly if each of its lower bounds is at most each of its upper bounds, so those
//! comparisons can replace it. An objective is a variable that goes last: its bounds are then its range.

mod constraint;
mod picture;
mod range;
mod read;
mod steps;
mod system;

use range::Range;
use read::Reading;
use steps::Narrator;
use system::{Round, System};

use crate::compact::needs_whole_build;
use crate::number::Rational;
use crate::options::Options;
use crate::term::{Model, Outcome, Problem, Terms, Value};
use crate::trace::{ChosenValue, Tracer};

/// Fails, with the obstacle, on a problem that is no such conjunction.
pub fn solve(terms: &Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Result<Outcome, String> {
    needs_whole_build();
    let reading = read::read(terms, problem)?;
    let narrator = Narrator { reading: &reading, problem };
    let mut system = System::new(reading.constraints.clone(), reading.variables.len());
    narrator.start(&system, tracer);
    let mut chosen = Vec::new();
    let outcome = match eliminate_all(&mut system, &narrator, options.elimination_limit, tracer) {
        Ok(rounds) => substitute_back(&rounds, &narrator, &mut chosen, tracer),
        Err(outcome) => outcome,
    };
    narrator.done(&outcome, chosen, tracer);
    Ok(outcome)
}

fn eliminate_all(
    system: &mut System,
    narrator: &Narrator,
    limit: u64,
    tracer: &mut Tracer,
) -> Result<Vec<Round>, Outcome> {
    let Reading { variables, objective, .. } = narrator.reading;
    let mut rounds = Vec::new();
    loop {
        if let Some(contradiction) = system.contradiction() {
            narrator.fail(contradiction, system, tracer);
            let asserted = narrator.problem.assertions.len();
            let core = contradiction.origins.iter().filter_map(|origin| origin.checked_sub(asserted)).collect();
            return Err(Outcome::Unsat { core });
        }
        let last = objective.map(|(variable, _)| variable);
        let Some((variable, size)) = system.cheapest(last, tracer) else { return Ok(rounds) };
        if size > limit {
            let reason = format!(
                "eliminating {} would leave {size} constraints, above the limit of {limit} \
                 (the option elimination-limit); the engine cdcl has no such limit",
                variables[variable].name
            );
            return Err(Outcome::Unknown { reason });
        }
        let (round, results) = system.eliminate(variable, tracer);
        if tracer.stopped() {
            return Err(Outcome::Unknown { reason: "stopped".to_owned() });
        }
        narrator.eliminate(&round, &results, system, tracer);
        rounds.push(round);
    }
}

/// Last out, first in: the bounds of a variable mention only those that were eliminated after it.
fn substitute_back(
    rounds: &[Round],
    narrator: &Narrator,
    chosen: &mut Vec<ChosenValue>,
    tracer: &mut Tracer,
) -> Outcome {
    let Reading { variables, objective, .. } = narrator.reading;
    let mut values = vec![Rational::ZERO; variables.len()];
    let mut optima = Vec::new();
    for round in rounds.iter().rev() {
        let range = Range::of(round, &values);
        let optimum = objective.filter(|&(variable, _)| variable == round.variable).map(|(_, it)| range.best(it));
        values[round.variable] = range.pick(optimum.as_ref());
        narrator.choose(round, &range, &values[round.variable], optimum.as_ref(), chosen, tracer);
        optima.extend(optimum);
    }
    let named = variables.iter().zip(values).filter_map(|(it, value)| Some((it.symbol?, Value::Number(value))));
    tracer.statistics.models += 1;
    Outcome::Sat { model: Model { variables: named.collect(), ..Model::default() }, optima }
}

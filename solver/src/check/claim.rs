//! Checks the models of a claim, and says what else must be shown for it to hold.

use super::Evaluator;
use crate::number::Rational;
use crate::proof::{Claim, ClaimKind, Demand};
use crate::term::{Assertion, Direction, Objective, Op, Optimum, Problem, TermId, Terms};

/// About a problem without assumptions, which has one objective if the goal speaks of it, and else none.
pub struct Duty {
    pub problem: Problem,
    pub goal: Goal,
}

pub enum Goal {
    /// It has no model, or none that meets the demand.
    Refute(Option<Demand>),
    /// Its models come as close to the limit as one likes, or without a limit pass every bound.
    /// `model` is the position of one of them in the claim.
    Approach { limit: Option<Rational>, model: usize },
}

pub fn duties(terms: &mut Terms, given: &Problem, claim: &Claim) -> Result<Vec<Duty>, String> {
    let (objectives, mut duties) = (&given.objectives, Vec::new());
    let mut problem =
        Problem { assertions: given.assertions.clone(), axioms: given.axioms.clone(), ..Problem::default() };
    let mut models: Vec<_> = claim.models.iter().cloned().map(Evaluator::new).collect();
    models.iter_mut().try_for_each(|model| super::model(terms, given, model))?;
    let counts = (models.len(), claim.optima.len());
    match &claim.kind {
        ClaimKind::Unsat { core } if counts == (0, 0) => {
            for &position in core {
                problem.assertions.push(given.assumptions.get(position).ok_or("the core names no assumption")?.clone());
            }
            duties.push(Duty { problem, goal: Goal::Refute(None) });
        }
        ClaimKind::Lex if counts == (1, objectives.len()) => {
            problem.assertions.extend_from_slice(&given.assumptions);
            let mut is_held = true;
            for (objective, optimum) in objectives.iter().zip(&claim.optima) {
                if !is_held && !matches!(optimum, Optimum::Open { .. }) {
                    return Err(format!("{} has an optimum, though an objective before it has none", objective.name));
                }
                super::optimum(objective, optimum, &models[0].amount(terms, objective.term))?;
                duties.extend(of_optimum(&problem, objective, optimum, 0));
                is_held = false;
                if let Optimum::Optimal(value) = optimum {
                    let term = compare(terms, objective, [Op::Le, Op::Ge], value.clone());
                    problem.assertions.push(Assertion { term, origin: objective.origin.clone() });
                    is_held = true;
                }
            }
        }
        ClaimKind::Box if counts == (objectives.len(), objectives.len()) && counts.0 > 0 => {
            problem.assertions.extend_from_slice(&given.assumptions);
            for (at, (objective, optimum)) in objectives.iter().zip(&claim.optima).enumerate() {
                super::optimum(objective, optimum, &models[at].amount(terms, objective.term))?;
                duties.extend(of_optimum(&problem, objective, optimum, at));
            }
        }
        ClaimKind::Front { complete } if counts.0 > 0 && counts.1 == 0 && !objectives.is_empty() => {
            problem.assertions.extend_from_slice(&given.assumptions);
            let (mut gains, mut dominations) = (Vec::new(), Vec::new());
            for point in &mut models {
                let mut join = |junction: Op, ops: [Op; 2]| {
                    let values: Vec<_> = objectives.iter().map(|it| point.amount(terms, it.term)).collect();
                    let parts: Vec<_> =
                        objectives.iter().zip(values).map(|(it, to)| compare(terms, it, ops, to)).collect();
                    terms.make(junction, &parts)
                };
                let (gain, no_loss) = (join(Op::Or, [Op::Lt, Op::Gt]), join(Op::And, [Op::Le, Op::Ge]));
                dominations.push(terms.make(Op::And, &[gain, no_loss]));
                gains.push(gain);
            }
            let escapes = complete.then(|| terms.make(Op::And, &gains));
            for term in [terms.make(Op::Or, &dominations)].into_iter().chain(escapes) {
                let mut problem = problem.clone();
                problem.assertions.push(Assertion { term, origin: objectives[0].origin.clone() });
                duties.push(Duty { problem, goal: Goal::Refute(None) });
            }
        }
        _ => return Err("the models and optima of the claim do not fit the objectives of the problem".to_owned()),
    }
    Ok(duties)
}

fn of_optimum(problem: &Problem, objective: &Objective, optimum: &Optimum, model: usize) -> Vec<Duty> {
    let refute = |value: &Rational, or_equal| Goal::Refute(Some(Demand { value: value.clone(), or_equal }));
    let goals = match optimum {
        Optimum::Optimal(value) => vec![refute(value, false)],
        Optimum::Limit(value) => vec![refute(value, true), Goal::Approach { limit: Some(value.clone()), model }],
        Optimum::Unbounded => vec![Goal::Approach { limit: None, model }],
        Optimum::Open { .. } => Vec::new(),
    };
    let problem = || Problem { objectives: vec![objective.clone()], ..problem.clone() };
    goals.into_iter().map(|goal| Duty { problem: problem(), goal }).collect()
}

/// The objective against a value, by the first operator if it is minimised and by the second if it is maximised.
pub fn compare(terms: &mut Terms, objective: &Objective, [below, above]: [Op; 2], value: Rational) -> TermId {
    let sides = [objective.term, terms.number(value)];
    terms.make(if objective.direction == Direction::Minimize { below } else { above }, &sides)
}

//! States the claim of a verdict, finds a support for each duty that follows from it, and has each checked.

use super::super::verdict::{Finding, Verdict};
use super::super::{ProofNote, engines};
use super::{Proof, calculi, cell};
use crate::check::{self, Duty, Goal};
use crate::number::Rational;
use crate::options::{Engine, Options};
use crate::proof::{Certificate, Claim, ClaimKind, Support};
use crate::rewrite::tables::{has_memberships, without_memberships};
use crate::term::{Assertion, Direction, Excerpt, Model, Op, Optimum, Outcome, Problem, Terms};
use crate::trace::Tracer;

/// The most models around which a ray is sought.
const MOST_CELLS: usize = 60;

pub enum Trouble {
    /// Why no proof was made. The answer stands.
    Missing(String),
    /// The answer or its proof is wrong.
    Wrong(String),
}

pub struct Prover {
    excerpt: Excerpt,
    has_tables: bool,
    /// What came of logging the run that found the answer, unless that was a model.
    logged: Option<Result<Support, Trouble>>,
}

/// The problem as proofs see it.
pub fn excerpt_of(problem: &Problem, terms: &Terms) -> Excerpt {
    if !has_memberships(problem, terms) {
        return Excerpt::of(problem, terms);
    }
    let terms = &mut terms.clone();
    Excerpt::of(&without_memberships(problem, terms), terms)
}

impl Prover {
    pub fn new(problem: &Problem, terms: &Terms) -> Self {
        Self { excerpt: excerpt_of(problem, terms), has_tables: has_memberships(problem, terms), logged: None }
    }

    /// Solves by CDCL(T) and keeps the log, if that is all that the problem asks for.
    pub fn solve(&mut self, options: &Options, tracer: &mut Tracer) -> Option<Outcome> {
        let Excerpt { terms, problem, .. } = &self.excerpt;
        if !problem.objectives.is_empty() || !problem.assumptions.is_empty() {
            return None;
        }
        let (outcome, support) = calculi::by_clauses(terms, problem, None, options, tracer);
        if let Outcome::Sat { model, optima } = outcome {
            return Some(Outcome::Sat { model: self.excerpt.export(&model), optima });
        }
        self.logged = Some(support);
        Some(outcome)
    }

    /// `engine` found the verdict.
    pub fn prove(
        mut self,
        verdict: &Verdict,
        engine: Engine,
        options: &Options,
        tracer: &mut Tracer,
    ) -> Result<(Proof, ProofNote), Trouble> {
        let claim = self.claim(verdict).map_err(|why| Trouble::Missing(why.to_owned()))?;
        let Excerpt { terms, problem, .. } = &mut self.excerpt;
        let mut supports = Vec::new();
        for duty in check::duties(terms, problem, &claim).map_err(Trouble::Wrong)? {
            let support = match (self.logged.take(), &duty.goal) {
                (Some(logged), _) => logged?,
                (_, Goal::Refute(demand)) => {
                    calculi::refute(terms, &duty.problem, demand.as_ref(), engine, options, tracer)?
                }
                (_, Goal::Approach { limit, model }) => {
                    approach(terms, &duty, limit.as_ref(), &claim.models[*model], tracer)?
                }
            };
            calculi::verify(terms, &duty, &support, options, tracer).map_err(Trouble::Wrong)?;
            supports.push(support);
        }
        let certificate = Certificate { options: options.clone(), claim, supports };
        let note = calculi::note(&certificate, problem, self.has_tables);
        Ok((Proof(Ok((self.excerpt, certificate))), note))
    }

    fn claim(&self, Verdict { finding, ranking, .. }: &Verdict) -> Result<Claim, &'static str> {
        let all = || ranking.models.iter().map(|model| self.excerpt.import(model)).collect();
        let (model, optima) = match finding {
            Finding::Sat { model, optima } => (&model.model, optima.clone()),
            Finding::Unsat { core } => {
                return Ok(Claim {
                    kind: ClaimKind::Unsat { core: core.clone() },
                    models: Vec::new(),
                    optima: Vec::new(),
                });
            }
            Finding::Unknown { .. } => return Err("there is no answer to prove"),
        };
        let is_open = |optimum: &Optimum| matches!(optimum, Optimum::Open { .. });
        // After an objective without an optimum, nothing is left to claim of the later ones.
        let is_cut_short = match ranking.models.is_empty() {
            true => optima.iter().find(|it| !matches!(it, Optimum::Optimal(_))).is_some_and(is_open),
            false => optima.iter().any(is_open),
        };
        Ok(match &ranking.front {
            _ if is_cut_short => return Err("the search did not reach an optimum"),
            Some(front) => {
                Claim { kind: ClaimKind::Front { complete: front.complete }, models: all(), optima: Vec::new() }
            }
            None if ranking.models.is_empty() => {
                Claim { kind: ClaimKind::Lex, models: vec![self.excerpt.import(model)], optima }
            }
            None => Claim { kind: ClaimKind::Box, models: all(), optima },
        })
    }
}

/// Goes from cell to cell, each with better values than the last, until one holds a ray that passes the checker.
fn approach(
    terms: &Terms,
    duty: &Duty,
    limit: Option<&Rational>,
    first: &Model,
    tracer: &mut Tracer,
) -> Result<Support, Trouble> {
    let missing = |why: &str| Trouble::Missing(why.to_owned());
    let (terms, problem, objective) = (&mut terms.clone(), &duty.problem, &duty.problem.objectives[0]);
    if !problem.axioms.is_empty() {
        return Err(missing("a ray cannot show that axioms hold all along it"));
    }
    let (mut model, mut stride) = (first.clone(), Rational::ONE);
    for _ in 0..MOST_CELLS {
        let here = check::Evaluator::new(model.clone()).amount(terms, objective.term);
        let Some((ray, end)) = cell::explore(terms, problem, model, limit.is_none(), tracer) else { break };
        if check::approach(terms, problem, limit, &ray).is_ok() {
            return Ok(Support::Ray(ray));
        }
        stride *= Rational::from(3);
        let reached = end.filter(|end| Some(end) != limit).unwrap_or(here);
        let target = match limit {
            Some(limit) => limit + (reached - limit) / &stride,
            None if objective.direction == Direction::Minimize => &reached - reached.abs() - &stride,
            None => &reached + reached.abs() + &stride,
        };
        let mut further = Problem { assertions: problem.assertions.clone(), ..Problem::default() };
        let term = check::compare(terms, objective, [Op::Lt, Op::Gt], target.clone());
        further.assertions.push(Assertion { term, origin: objective.origin.clone() });
        let options = &Options::default();
        model = match engines::run(&mut engines::pick(terms, &further, options), terms, &further, None, options, tracer)
        {
            Outcome::Sat { model, .. } => model,
            Outcome::Unsat { .. } => {
                return Err(Trouble::Wrong(format!("no model takes {} past {target}", objective.name)));
            }
            Outcome::Unknown { reason } => return Err(Trouble::Missing(reason)),
        };
    }
    Err(missing("no ray was found along which the objective improves for ever"))
}

//! One check: an engine searches, the checker verifies, and the observer gets the answer.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use super::engines;
use super::priority::{Ranking, Series, at_point};
use super::proofs::{Proof, Prover, Ticks, Trouble};
use super::relay::Relay;
use super::totality::total_model;
use super::verdict::{Finding, Verdict};
use super::{Answer, Observer, ParetoPoint, ProofNote, Statistics};
use crate::check::{self, Evaluator};
use crate::compact::needs_whole_build;
use crate::modulo::{Theory, variables_of};
use crate::options::{Engine, Options, Priority};
use crate::order::Arrange;
use crate::syntax::Question;
use crate::term::{Assertion, Outcome, Problem, Terms};
use crate::trace::{self, Evidence, Listener, Recording, Report, Steering, Tracer};

pub const STEP_LIMIT: &str = "step limit";

pub enum Mode<'a> {
    /// Looks for faults, and solves nothing.
    Read,
    Solve,
    /// Solves by branch-and-cut, with the caller's theory.
    Modulo(&'a mut dyn Theory),
    Step {
        window: Range<u32>,
        step_limit: u32,
        steering: Steering,
    },
}

/// Lasts for a whole text, so that steps number on through its checks.
pub struct Runner<'a> {
    /// Of the last check.
    engine: Engine,
    pub reads_only: bool,
    relay: &'a RefCell<Relay<'a>>,
    tracer: Tracer<'a>,
    theory: Option<&'a mut dyn Theory>,
}

impl Runner<'_> {
    pub fn with<T>(observer: &mut dyn Observer, mode: Mode, work: impl FnOnce(&mut Runner) -> T) -> (T, Recording) {
        let relay = RefCell::new(Relay {
            observer,
            question: Rc::default(),
            objective: 0,
            hides_bounds: false,
            stop_reason: None,
            failure: None,
        });
        let (mut listener, reads_only) = (&relay, matches!(mode, Mode::Read));
        let mut theory = None;
        let tracer = match mode {
            Mode::Modulo(own) => {
                theory = Some(own as &mut dyn Theory);
                Tracer::new(&mut listener)
            }
            Mode::Read | Mode::Solve => Tracer::new(&mut listener),
            Mode::Step { window, step_limit, steering } => {
                Tracer::stepping(&mut listener, window, step_limit).steered(steering)
            }
        };
        let mut runner = Runner { engine: Engine::Cdcl, reads_only, relay: &relay, tracer, theory };
        (work(&mut runner), runner.tracer.into_recording())
    }

    pub fn stepping(&self) -> bool {
        self.tracer.watching()
    }

    pub fn stopped(&self) -> bool {
        self.tracer.stopped()
    }

    /// Of the last check.
    pub fn statistics(&self) -> Statistics {
        Statistics(self.tracer.statistics.entries())
    }

    /// Of the last check.
    pub fn evidence(&self) -> Option<&Evidence> {
        self.tracer.evidence.as_ref()
    }

    pub fn print(&self, lines: &str) {
        self.relay.borrow_mut().observer.output(lines);
    }

    /// `name` says what to call an assumption in a core.
    pub fn check(
        &mut self,
        terms: &mut Terms,
        question: Question,
        options: &Options,
        name: impl Fn(&Assertion) -> String,
    ) -> Verdict {
        self.engine =
            if self.theory.is_some() { Engine::BranchAndCut } else { engines::pick(terms, &question.problem, options) };
        let question = Rc::new(question);
        self.tracer.statistics = trace::Statistics::default();
        let mut prover = (options.proof && !self.stepping()).then(|| {
            needs_whole_build();
            Prover::new(&question.problem, terms)
        });
        let (finding, ranking) = match question.problem.objectives.len() {
            0 | 1 => (self.run(terms, Rc::clone(&question), options, prover.as_mut()), Ranking::default()),
            _ => {
                self.relay.borrow_mut().observer.priority(&options.priority.name());
                Series { runner: self, terms, question: &question, options, ranking: Ranking::default() }.solve()
            }
        };
        let mut verdict = Verdict { question, finding, ranking, proof: None };
        verdict.proof = prover.map(|prover| self.prove(prover, &mut verdict, options));
        self.deliver(terms, verdict, options, name)
    }

    /// A verdict whose proof fails the check is withdrawn.
    pub fn prove(&mut self, prover: Prover, verdict: &mut Verdict, options: &Options) -> (Proof, ProofNote) {
        let (mut relay, statistics) = (self.relay, &self.tracer.statistics);
        let mut ticks = Ticks(|| relay.report(Report::Tick, statistics));
        let tracer = &mut Tracer::new(&mut ticks);
        let attempt = match self.theory {
            Some(_) => Err(Trouble::Missing("the checker does not know the caller's theory".to_owned())),
            None => prover.prove(verdict, self.engine, options, tracer),
        };
        let why = match attempt {
            Ok(proved) => return proved,
            Err(_) if tracer.stopped() || self.stopped() => self.stop_reason(),
            Err(Trouble::Missing(why)) => why,
            Err(Trouble::Wrong(fault)) => {
                let reason = format!("internal error: the proof fails its check: {fault}");
                (verdict.finding, verdict.ranking) = (Finding::Unknown { reason: reason.clone() }, Ranking::default());
                self.tracer.evidence = None;
                reason
            }
        };
        (Proof::missing(&why), ProofNote { obstacle: Some(why), ..ProofNote::default() })
    }

    /// Answers a repeated check with the next point of its front, and after the last says whether there are more.
    pub fn next_point(&mut self, terms: &Terms, last: Verdict, options: &Options) -> Verdict {
        let Verdict { question, mut ranking, proof, .. } = last;
        self.tracer.statistics = trace::Statistics::default();
        ranking.point += 1;
        let finding = match (ranking.models.get(ranking.point), ranking.reason.clone()) {
            (Some(model), _) => at_point(model, &question.problem.objectives, terms),
            (None, Some(reason)) => Finding::Unknown { reason },
            (None, None) => {
                ranking.reason = Some("the Pareto front has no further point".to_owned());
                Finding::Unsat { core: Vec::new() }
            }
        };
        self.deliver(terms, Verdict { question, finding, ranking, proof }, options, |_| String::new())
    }

    /// One run of a series. Its objective, if it has one, is at `position` in the check.
    pub fn run_part(
        &mut self,
        terms: &mut Terms,
        question: Question,
        options: &Options,
        position: usize,
        purpose: String,
    ) -> Finding {
        self.aim(position, Some(purpose), options.priority == Priority::Pareto);
        let finding = self.run(terms, Rc::new(question), options, None);
        self.aim(0, None, false);
        // It is about a question that the user did not ask.
        self.tracer.evidence = None;
        finding
    }

    fn aim(&mut self, position: usize, purpose: Option<String>, hides_bounds: bool) {
        let relay = &mut *self.relay.borrow_mut();
        (relay.objective, relay.hides_bounds) = (position, hides_bounds);
        (self.tracer.objective, self.tracer.purpose) = (position, purpose);
    }

    /// Says what the end of the last run means for its series.
    pub fn conclude(&mut self, words: &str) {
        self.tracer.reword(words);
    }

    pub fn announce_point(&self, point: &ParetoPoint) {
        self.relay.borrow_mut().observer.point(point);
    }

    /// The question has one objective at most.
    fn run(
        &mut self,
        terms: &mut Terms,
        question: Rc<Question>,
        options: &Options,
        prover: Option<&mut Prover>,
    ) -> Finding {
        self.relay.borrow_mut().question = Rc::clone(&question);
        self.tracer.evidence = None;
        self.tracer.report(Report::Tick);
        let outcome =
            match self.theory.as_ref().map(|theory| variables_of(&**theory, &question.declared, terms)).transpose() {
                _ if self.stopped() => Outcome::Unknown { reason: self.stop_reason() },
                Err(reason) => Outcome::Unknown { reason },
                Ok(variables) => {
                    let own = self.theory.as_mut().map(|theory| *theory as &mut dyn Theory).zip(variables);
                    let logged = prover
                        .filter(|_| self.engine == Engine::Cdcl)
                        .and_then(|it| it.solve(options, &mut self.tracer));
                    logged.unwrap_or_else(|| {
                        engines::run(&mut self.engine, terms, &question.problem, own, options, &mut self.tracer)
                    })
                }
            };
        let finding = self.verify(terms, &question.problem, outcome);
        self.tracer.evidence.take_if(|_| finding.is_err());
        match finding {
            Ok(Finding::Sat { model, optima }) if !question.problem.axioms.is_empty() => {
                let mut is_stopped = || self.relay.borrow_mut().tick(&self.tracer.statistics);
                match total_model(terms, &question, &model.model, &optima, &mut is_stopped) {
                    Ok(model) => Finding::Sat { model: Evaluator::new(model), optima },
                    Err(_) if self.relay.borrow().stop_reason.is_some() => {
                        Finding::Unknown { reason: self.stop_reason() }
                    }
                    Err(reason) => {
                        self.conclude(&format!("The answer is unknown, as {reason}."));
                        Finding::Unknown { reason }
                    }
                }
            }
            other => other.unwrap_or_else(|failure| Finding::Unknown { reason: format!("internal error: {failure}") }),
        }
    }

    fn deliver(
        &self,
        terms: &Terms,
        verdict: Verdict,
        options: &Options,
        name: impl Fn(&Assertion) -> String,
    ) -> Verdict {
        let bare =
            Answer { evidence: self.evidence().cloned(), ..Answer::unknown(self.engine.name(), self.statistics()) };
        let answer = verdict.answer(bare, terms, options, &self.stop_reason(), name);
        let observer = &mut self.relay.borrow_mut().observer;
        verdict.proof.iter().for_each(|(proof, _)| observer.proof(proof));
        observer.answer(answer);
        verdict
    }

    pub fn stop_reason(&self) -> String {
        self.relay.borrow().stop_reason.clone().unwrap_or_else(|| STEP_LIMIT.to_owned())
    }

    fn verify(&self, terms: &Terms, problem: &Problem, outcome: Outcome) -> Result<Finding, String> {
        self.relay.borrow().failure.clone().map_or(Ok(()), Err)?;
        Ok(match outcome {
            Outcome::Sat { model, optima } => {
                let mut model = Evaluator::new(model);
                check::model(terms, problem, &mut model)?;
                if optima.len() != problem.objectives.len() {
                    return Err("an objective has no result".to_owned());
                }
                for (objective, claim) in problem.objectives.iter().zip(&optima) {
                    check::optimum(objective, claim, &model.amount(terms, objective.term))?;
                }
                Finding::Sat { model, optima }
            }
            Outcome::Unsat { mut core } => {
                core.arrange();
                Finding::Unsat { core }
            }
            Outcome::Unknown { .. } if self.stopped() => Finding::Unknown { reason: self.stop_reason() },
            Outcome::Unknown { reason } => Finding::Unknown { reason },
        })
    }
}

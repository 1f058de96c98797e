//! One check: an engine searches, the checker verifies, and the observer gets the answer.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use super::engines;
use super::relay::{Relay, publish};
use super::{Answer, Checked, ObjectiveAnswer, ObjectiveStatus, Observer, Statistics, Status};
use crate::check::{self, Evaluator};
use crate::number::Rational;
use crate::options::{Engine, Options};
use crate::syntax::Question;
use crate::term::{Assertion, Objective, Optimum, Outcome, Problem, Terms};
use crate::trace::{self, Recording, Report, Steering, Tracer};

pub const STEP_LIMIT: &str = "step limit";

pub enum Mode {
    /// Looks for faults, and solves nothing.
    Read,
    Solve,
    Step {
        window: Range<u32>,
        step_limit: u32,
        steering: Steering,
    },
}

/// Lasts for a whole text, so that steps number on through its checks.
pub struct Runner<'a> {
    pub reads_only: bool,
    relay: &'a RefCell<Relay<'a>>,
    tracer: Tracer<'a>,
}

/// An outcome that has passed the checker.
pub enum Finding {
    Sat { model: Evaluator, optima: Vec<Optimum> },
    Unsat { core: Vec<usize> },
    Unknown { reason: String },
}

/// What later commands may ask about a check.
pub struct Verdict {
    pub question: Rc<Question>,
    pub finding: Finding,
}

impl Runner<'_> {
    pub fn with<T>(observer: &mut dyn Observer, mode: Mode, work: impl FnOnce(&mut Runner) -> T) -> (T, Recording) {
        let relay = RefCell::new(Relay { observer, question: Rc::default(), stop_reason: None, failure: None });
        let (mut listener, reads_only) = (&relay, matches!(mode, Mode::Read));
        let tracer = match mode {
            Mode::Read | Mode::Solve => Tracer::new(&mut listener),
            Mode::Step { window, step_limit, steering } => {
                Tracer::stepping(&mut listener, window, step_limit).steered(steering)
            }
        };
        let mut runner = Runner { reads_only, relay: &relay, tracer };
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
        let question = Rc::new(question);
        self.relay.borrow_mut().question = Rc::clone(&question);
        self.tracer.statistics = trace::Statistics::default();
        self.tracer.report(Report::Tick);
        let engine = engines::pick(options);
        let outcome = match self.stopped() {
            true => Outcome::Unknown { reason: self.stop_reason() },
            false => engines::run(engine, terms, &question.problem, options, &mut self.tracer),
        };
        let finding = self.verify(terms, &question.problem, outcome);
        let finding =
            finding.unwrap_or_else(|failure| Finding::Unknown { reason: format!("internal error: {failure}") });
        let verdict = Verdict { question, finding };
        let answer = self.answer(terms, &verdict, engine, name);
        self.relay.borrow_mut().observer.answer(answer);
        verdict
    }

    fn stop_reason(&self) -> String {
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
                core.sort_unstable();
                Finding::Unsat { core }
            }
            Outcome::Unknown { .. } if self.stopped() => Finding::Unknown { reason: self.stop_reason() },
            Outcome::Unknown { reason } => Finding::Unknown { reason },
        })
    }

    fn answer(&self, terms: &Terms, verdict: &Verdict, engine: Engine, name: impl Fn(&Assertion) -> String) -> Answer {
        let Question { declared, problem } = &*verdict.question;
        let mut answer = Answer {
            status: verdict.finding.status(),
            reason: None,
            engine: engine.name(),
            objectives: Vec::new(),
            model: None,
            core: None,
            checked: Checked { model: false, proof: false },
            statistics: self.statistics(),
        };
        match &verdict.finding {
            Finding::Sat { model, optima } => {
                let open = optima.iter().any(|optimum| matches!(optimum, Optimum::Open { .. }));
                answer.reason = open.then(|| self.stop_reason());
                answer.objectives = problem.objectives.iter().zip(optima).map(objective_answer).collect();
                answer.model = Some(publish(terms, &model.model, declared));
                answer.checked.model = true;
            }
            Finding::Unsat { .. } if problem.assumptions.is_empty() => {}
            Finding::Unsat { core } => {
                answer.core = Some(core.iter().map(|&position| name(&problem.assumptions[position])).collect());
            }
            Finding::Unknown { reason } => answer.reason = Some(reason.clone()),
        }
        answer
    }
}

impl Finding {
    pub fn status(&self) -> Status {
        match self {
            Self::Sat { .. } => Status::Sat,
            Self::Unsat { .. } => Status::Unsat,
            Self::Unknown { .. } => Status::Unknown,
        }
    }
}

fn objective_answer((objective, optimum): (&Objective, &Optimum)) -> ObjectiveAnswer {
    let (status, value, bound) = match optimum {
        Optimum::Optimal(value) => (ObjectiveStatus::Optimal, Some(value), Some(value)),
        Optimum::Limit(value) => (ObjectiveStatus::Limit, Some(value), Some(value)),
        Optimum::Unbounded => (ObjectiveStatus::Unbounded, None, None),
        Optimum::Open { value, bound } => (ObjectiveStatus::Open, Some(value), bound.as_ref()),
    };
    let [value, bound] = [value, bound].map(|number| number.map(|number: &Rational| number.to_big().into_owned()));
    ObjectiveAnswer { name: objective.name.clone(), direction: objective.direction, status, value, bound }
}

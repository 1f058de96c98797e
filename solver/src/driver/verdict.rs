//! What a check has found, and the answer that the caller gets for it.

use std::rc::Rc;

use super::priority::Ranking;
use super::proofs::Proof;
use super::relay::publish;
use super::{Answer, ObjectiveAnswer, ObjectiveStatus, ProofNote, Status};
use crate::check::Evaluator;
use crate::number::Rational;
use crate::options::Options;
use crate::syntax::Question;
use crate::term::{Assertion, Objective, Optimum, Terms};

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
    pub ranking: Ranking,
    /// Under the option `proof`.
    pub proof: Option<(Proof, ProofNote)>,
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

impl Verdict {
    /// Completes an `answer` that has only what the run knows. `name` says what to call an assumption in a core.
    pub fn answer(
        &self,
        mut answer: Answer,
        terms: &Terms,
        options: &Options,
        stop_reason: &str,
        name: impl Fn(&Assertion) -> String,
    ) -> Answer {
        let problem = &self.question.problem;
        (answer.status, answer.reason) = (self.finding.status(), self.ranking.reason.clone());
        match &self.finding {
            Finding::Sat { model, optima } => {
                let open = optima.iter().any(|optimum| matches!(optimum, Optimum::Open { .. }));
                answer.reason = answer.reason.or_else(|| open.then(|| stop_reason.to_owned()));
                answer.objectives = problem.objectives.iter().zip(optima).map(objective_answer).collect();
                let published = publish(terms, &model.model, &self.question);
                answer.witnesses = published.witnesses().to_vec();
                answer.model = Some(published);
                answer.checked.model = true;
                answer.priority = (optima.len() > 1).then(|| options.priority.name());
                answer.front = self.ranking.front.clone();
                for (objective, model) in answer.objectives.iter_mut().zip(self.ranking.boxed_models()) {
                    objective.model = Some(publish(terms, model, &self.question));
                }
            }
            Finding::Unsat { .. } if problem.assumptions.is_empty() || self.ranking.front.is_some() => {}
            Finding::Unsat { core } => {
                answer.core = Some(core.iter().map(|&position| name(&problem.assumptions[position])).collect());
            }
            Finding::Unknown { reason } => answer.reason = Some(reason.clone()),
        }
        if answer.status == Status::Unsat || !answer.objectives.is_empty() {
            answer.proof = self.proof.as_ref().map(|(_, note)| note.clone());
            answer.checked.proof = answer.proof.as_ref().is_some_and(|note| note.obstacle.is_none());
        }
        answer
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
    ObjectiveAnswer { name: objective.name.clone(), direction: objective.direction, status, value, bound, model: None }
}

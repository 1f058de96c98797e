//! Another solution: one that differs from all those shown, as plainly as the problem allows.
//!
//! With objectives, it is first sought with each of them held at its optimum, and then among the rest.

mod difference;

pub use difference::Shown;
use difference::{Differences, PREFERRED};

use super::probe::Probe;
use super::questions::with_question;
use super::verdict::Finding;
use super::{Answer, ObjectiveAnswer, ObjectiveStatus, Observer};
use crate::check::Evaluator;
use crate::options::{Options, Priority};
use crate::syntax::{Format, Question};
use crate::term::{Assertion, Objective, Op, Origin, TermId, Terms};

crate::trace::message! {
    #[derive(Copy, Eq)]
    pub enum AlternativeKind {
        /// There is no optimum to compare it with.
        Different,
        #[serde(rename = "equally-good")]
        EquallyGood,
        /// Every optimal solution has been shown. Its objectives are open, with the optima as their bounds.
        Worse,
        None,
        Unknown,
    }
}

/// What came of the search for another model.
#[derive(Clone, Debug)]
pub struct Alternative {
    /// What was found.
    pub kind: AlternativeKind,
    /// One sentence for the user.
    pub message: String,
    /// With a checked model, if there is one.
    pub answer: Option<Answer>,
}

/// Solves the check at position `check` of a text again, for a model that is none of the `earlier` ones.
pub fn another(
    text: &str,
    format: Format,
    options: &Options,
    check: usize,
    earlier: &[Shown],
    observer: &mut dyn Observer,
) -> Alternative {
    let mut probe = Probe::new(observer);
    let result = with_question(text, format, options, check, |terms, question, options| {
        let differences = Differences::new(terms, &question, earlier)?;
        Search { terms, options, probe: &mut probe, differences }.alternative(question)
    });
    result.unwrap_or_else(|| Err("the text has no such check to solve".to_owned())).unwrap_or_else(|reason| {
        let message = format!("It is not known whether there is another solution: {reason}.");
        Alternative { kind: AlternativeKind::Unknown, message, answer: None }
    })
}

/// The error is the reason why the answer is unknown.
type Solved = Result<Option<(Evaluator, Answer)>, String>;

struct Search<'a, 'b> {
    terms: &'a mut Terms,
    options: &'a Options,
    probe: &'a mut Probe<'b>,
    differences: Differences,
}

impl Search<'_, '_> {
    fn alternative(&mut self, mut question: Question) -> Result<Alternative, String> {
        use AlternativeKind::{Different, EquallyGood, Worse};
        // A box or a front has no one optimum to compare with.
        if question.problem.objectives.len() > 1 && self.options.priority != Priority::Lex {
            question.problem.objectives.clear();
        }
        if question.problem.objectives.is_empty() {
            let found = self.different(&question)?.map(|(_, answer)| answer);
            return Ok(self.report(Different, "This is another solution.", found));
        }
        let Some((mut best, Answer { objectives: optima, reason, .. })) = self.solve(question.clone())? else {
            return Ok(self.none());
        };
        if let Some(status) = optima.iter().map(|it| it.status).find(|&it| it != ObjectiveStatus::Optimal) {
            reason.filter(|_| status == ObjectiveStatus::Open).map_or(Ok(()), Err)?;
            let objectives = std::mem::take(&mut question.problem.objectives);
            // The objectives before the one that has no optimum stay at theirs.
            let settled = optima.iter().take_while(|it| it.status == ObjectiveStatus::Optimal).count();
            question.problem.objectives = objectives[..settled].to_vec();
            let question = self.as_good_as(&mut best, &question);
            let found = self.different(&question)?.map(|(mut model, answer)| {
                let mut optima = optima;
                for (open, objective) in optima.iter_mut().zip(&objectives).skip(settled + 1) {
                    open.value = Some(model.amount(self.terms, objective.term).to_big().into_owned());
                }
                Answer { objectives: optima, ..answer }
            });
            return Ok(self.report(
                Different,
                "This is another solution; none is optimal, as each can be beaten.",
                found,
            ));
        }
        let optimal = self.as_good_as(&mut best, &question);
        if let Some((_, answer)) = self.different(&optimal)? {
            let answer = Answer { objectives: optima, ..answer };
            return Ok(self.report(EquallyGood, "This is another optimal solution.", Some(answer)));
        }
        let found = self.different(&question)?.map(|(mut model, answer)| {
            let compare = |(optimum, objective): (ObjectiveAnswer, &Objective)| {
                let value = Some(model.amount(self.terms, objective.term).to_big().into_owned());
                ObjectiveAnswer { status: ObjectiveStatus::Open, value, ..optimum }
            };
            Answer { objectives: optima.into_iter().zip(&question.problem.objectives).map(compare).collect(), ..answer }
        });
        Ok(self.report(Worse, "There is no other optimal solution; this one is worse.", found))
    }

    /// Asks first for any difference at all, since one refutation then settles the matter.
    fn different(&mut self, question: &Question) -> Solved {
        let any = self.differences.any(self.terms);
        let Some(fallback) = self.solve(requiring(question, any))? else { return Ok(None) };
        for wish in PREFERRED {
            let Some(formula) = self.differences.formula(wish, self.terms) else { continue };
            if formula == any || self.probe.stopped {
                break;
            }
            if let Ok(Some(found)) = self.solve(requiring(question, formula)) {
                return Ok(Some(found));
            }
        }
        Ok(Some(fallback))
    }

    fn as_good_as(&mut self, best: &mut Evaluator, question: &Question) -> Question {
        let mut held = question.clone();
        for objective in std::mem::take(&mut held.problem.objectives) {
            let value = best.amount(self.terms, objective.term);
            let value = self.terms.number(value);
            let term = self.terms.make(Op::Eq, &[objective.term, value]);
            held.problem.assertions.push(Assertion { term, origin: objective.origin });
        }
        held
    }

    fn solve(&mut self, question: Question) -> Solved {
        match self.probe.check(self.terms, question, self.options) {
            (Finding::Sat { model, .. }, answer) => Ok(Some((model, answer))),
            (Finding::Unsat { .. }, _) => Ok(None),
            (Finding::Unknown { reason }, _) => Err(reason),
        }
    }

    fn report(&self, kind: AlternativeKind, message: &str, answer: Option<Answer>) -> Alternative {
        if answer.is_some() { Alternative { kind, message: message.to_owned(), answer } } else { self.none() }
    }

    fn none(&self) -> Alternative {
        let message = match self.differences.cover_everything {
            true => "There is no other solution.",
            false => "No other solution differs in a Boolean or numeric variable.",
        };
        Alternative { kind: AlternativeKind::None, message: message.to_owned(), answer: None }
    }
}

fn requiring(question: &Question, term: TermId) -> Question {
    let mut question = question.clone();
    question.problem.assertions.push(Assertion { term, origin: Origin::default() });
    question
}

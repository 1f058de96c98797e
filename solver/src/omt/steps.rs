//! The steps that frame a search: start, model, minimise, tighten, done.

use super::{Goal, Search};
use crate::number::{Delta, Rational};
use crate::sat::Lit;
use crate::smt::Side;
use crate::term::{Direction, Optimum, Outcome, Problem, pretty_number};
use crate::trace::{Frame, Legend, Phrase, Sentence, Source, SourceId, StepKind, say};

impl Goal {
    fn phrase(&self, legend: &Legend) -> Sentence {
        let is_quantity = self.term.scale.is_one() && self.term.offset.is_zero();
        if is_quantity { say![legend.quantity_phrase(self.term.quantity.0)] } else { say!["the objective"] }
    }
}

impl Search<'_, '_> {
    pub(super) fn start_step(&mut self) {
        self.smt.step(StepKind::Start, self.tracer, |smt, _| {
            let words = match smt.atom_count() {
                0 => say!["Nothing in the problem is left open."],
                1 => say!["The trail is empty: the one Boolean variable has no value yet."],
                count => say![format!("The trail is empty: none of the {count} Boolean variables has a value yet.")],
            };
            let lead = "The problem is now a set of clauses, and the search sees each atom only as true or false. ";
            Frame::new(StepKind::Start, if smt.atom_count() == 0 { words } else { say![lead, words] })
        });
    }

    pub(super) fn model_step(&mut self, goal: Option<&Goal>) {
        self.smt.step(StepKind::Model, self.tracer, |smt, legend| {
            let words = say!["Every clause is true and nothing on the trail clashes: this is a model"];
            let Some(goal) = goal else { return Frame::new(StepKind::Model, words.then(".")) };
            let value = Phrase::amount(&smt.value(&goal.term));
            let words = say![words, ", in which ", goal.phrase(legend), " is ", value, "."];
            smt.frame(StepKind::Model, words, &[], &goal.term, legend)
        });
    }

    pub(super) fn minimise_step(&mut self, goal: &Goal, value: &Delta) {
        self.smt.step(StepKind::Minimise, self.tracer, |smt, legend| {
            let (title, verb) = if goal.towards == Side::Lower { ("Minimise", "lower") } else { ("Maximise", "raise") };
            let words = say!["No move within the bounds can ", verb, " ", goal.phrase(legend), " any further, so "]
                .then(say![Phrase::amount(value), " is the best that this trail allows."]);
            Frame { title: title.to_owned(), ..smt.frame(StepKind::Minimise, words, &[], &goal.term, legend) }
        });
    }

    /// Returns the source of the clause that asks for `better`.
    pub(super) fn tighten_step(&mut self, goal: &Goal, better: Lit, best: &Delta) -> SourceId {
        if !self.tracer.watching() {
            return SourceId::default();
        }
        self.smt.step(StepKind::Tighten, self.tracer, |smt, legend| {
            let why = match best.epsilon.is_zero() {
                true => say!["Only a better model is of interest now, so "],
                false => say![Phrase::number(&best.real), " is approached here but not reached, "]
                    .then("so a model that reaches it would be better: "),
            };
            let words = say![why, better.view(legend).phrase(), " joins the problem as a clause."];
            smt.frame(StepKind::Tighten, words, &[better], &goal.term, legend)
        });
        let text = format!("to beat model {}", self.tracer.statistics.models);
        let span = self.tracer.legend.quantity(goal.term.quantity.0).spans.first().copied();
        self.tracer.legend.add_source(Source { text, span })
    }

    pub(super) fn pivot_step(&mut self, goal: &Goal, pivot: Lit) {
        self.smt.step(StepKind::Bisect, self.tracer, |smt, legend| {
            let proved = Phrase::math(smt.proved_bound().map(pretty_number).unwrap_or_default());
            let words = say![
                "The optimum lies between the proved bound ",
                proved,
                " and the best model, so try the better half: "
            ]
            .then(say!["assume ", pivot.view(legend).phrase(), " for now."]);
            smt.frame(StepKind::Bisect, words, &[pivot], &goal.term, legend)
        });
    }

    /// Returns the source of the clause that states `bound`.
    pub(super) fn rule_out_step(&mut self, goal: &Goal, pivot: Lit, bound: Lit) -> SourceId {
        self.smt.step(StepKind::RaiseBound, self.tracer, |smt, legend| {
            let why = if bound == !pivot { ", so " } else { ", and the conflict shows more than that: " };
            let words =
                say!["No model has ", pivot.view(legend).phrase(), why, bound.view(legend).phrase(), " is proved. "]
                    .then("The next step is linear, since halving alone might never reach the best model.");
            smt.frame(StepKind::RaiseBound, words, &[bound], &goal.term, legend)
        });
        match self.tracer.watching() {
            true => self.tracer.legend.add_source(Source { text: "a refuted pivot".to_owned(), span: None }),
            false => SourceId::default(),
        }
    }

    pub(super) fn wishes_model_step(&mut self, value: &Rational) {
        self.smt.step(StepKind::Model, self.tracer, |_, _| {
            let value = Phrase::number(value);
            Frame::new(
                StepKind::Model,
                say!["Every clause is true and all that is assumed holds: this is a model, of value ", value, "."],
            )
        });
    }

    pub(super) fn stratum_step(&mut self, lightest: &Rational) {
        self.smt.step(StepKind::Stratum, self.tracer, |_, _| {
            let weight = Phrase::number(lightest);
            Frame::new(
                StepKind::Stratum,
                say!["Heavy wishes come first: now assume every one that weighs at least ", weight, "."],
            )
        });
    }

    pub(super) fn core_step(&mut self, members: &[Lit], weight: &Rational, bound: &Rational) {
        self.tracer.statistics.cores += 1;
        self.smt.step(StepKind::Core, self.tracer, |_, legend| {
            let number = |value| Phrase::number(value);
            let list = Sentence::list(members.iter().map(|lit| lit.view(legend).phrase()));
            let (fails, then) = match members {
                [_] => (" cannot hold, so its weight ", "."),
                _ => (
                    " cannot all hold, so at least their lightest weight ",
                    ". A new wish will ask that only one of them fail.",
                ),
            };
            let words =
                say![list, fails, number(weight), " is lost, and the proved bound moves to ", number(bound), then];
            Frame::new(StepKind::Core, words).about(members.iter().map(|lit| lit.view(legend)), legend)
        });
    }

    pub(super) fn done_step(&mut self, outcome: &Outcome, problem: &Problem, is_constant: bool) {
        let frame = || Frame::new(StepKind::Done, outcome_words(outcome, problem, is_constant));
        self.smt.step(StepKind::Done, self.tracer, |_, _| frame());
    }
}

pub fn outcome_words(outcome: &Outcome, problem: &Problem, is_constant: bool) -> Sentence {
    match outcome {
        Outcome::Sat { optima, .. } => match optima.first().zip(problem.objectives.first()) {
            Some((optimum, objective)) if is_constant => {
                say!["The objective is the same in every model. ", optimum_words(optimum, objective.direction)]
            }
            Some((optimum, objective)) => optimum_words(optimum, objective.direction),
            None => say!["The problem is satisfiable."],
        },
        Outcome::Unsat { core } if !core.is_empty() => {
            say!["The problem has no model under these assumptions."]
        }
        Outcome::Unsat { .. } => say!["The problem is unsatisfiable: it has no model."],
        Outcome::Unknown { reason } => say![format!("The search ends without an answer: {reason}.")],
    }
}

fn optimum_words(optimum: &Optimum, direction: Direction) -> Sentence {
    let extreme = if direction == Direction::Minimize { "minimum" } else { "maximum" };
    let number = |value| Phrase::number(value);
    match optimum {
        Optimum::Optimal(value) => say!["No better model exists, so the ", extreme, " is ", number(value), "."],
        Optimum::Limit(value) => say!["Models come as close to ", number(value), " as one likes, but none reaches it."],
        Optimum::Unbounded => say!["The objective is unbounded: it has no ", extreme, "."],
        Optimum::Open { value, .. } => say!["The best value found is ", number(value), "; a better one may exist."],
    }
}

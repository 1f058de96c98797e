//! The steps, in words.

use super::decide::Motive;
use super::derive::Cut;
use super::inequality::{Bound, Inequality, Signed};
use super::search::Search;
use super::stack::Reason;
use super::store::Source;
use super::wording::{number, reading};
use super::{NO_BOX, TOO_LARGE};
use crate::number::Delta;
use crate::omt::outcome_words;
use crate::term::{Outcome, Problem, pretty_delta};
use crate::trace::{Frame, Phrase, Sentence, StepKind, Tracer, Working, counted, say};

#[derive(Default)]
struct Scene {
    words: Sentence,
    /// Positions on the stack.
    focus: Vec<usize>,
    constraint: Option<usize>,
    working: Option<Working>,
}

impl From<Sentence> for Scene {
    fn from(words: Sentence) -> Self {
        Self { words, ..Self::default() }
    }
}

impl Search<'_> {
    #[inline]
    fn tell<S: Into<Scene>>(&mut self, kind: StepKind, tracer: &mut Tracer, scene: impl FnOnce(&Self) -> S) {
        if !tracer.watching() || tracer.stopped() {
            return;
        }
        let step = tracer.steps_taken();
        self.history.note(step, &self.stack);
        if tracer.step(kind) {
            let Scene { words, focus, constraint, working } = scene(self).into();
            let origin = constraint.and_then(|id| match self.store.headers[id].source {
                Source::Row(position) => Some(&self.program.rows[position].origin),
                _ => None,
            });
            let spans = origin.filter(|origin| origin.line > 0).map(|origin| origin.span).into_iter().collect();
            tracer.record(Frame { spans, intsat: Some(self.view(step, &focus, working)), ..Frame::new(kind, words) });
            tracer.finish_frames();
        }
    }

    /// Draws the pause that asks the learner.
    pub fn complete_frames(&self, tracer: &mut Tracer) {
        tracer.unfinished().iter_mut().for_each(|frame| frame.intsat = Some(self.view(frame.step, &[], None)));
        tracer.finish_frames();
    }

    fn top(&self) -> usize {
        self.stack.entries.len() - 1
    }

    fn bounds(&self, positions: &[usize]) -> Sentence {
        Sentence::list(positions.iter().map(|&position| self.words.phrase(self.stack.entries[position].bound)))
    }

    fn named(&self, id: usize) -> Sentence {
        say![self.words.inequality(&self.store.inequality(id)), format!(" ({})", self.name(id))]
    }

    /// The bounds that keep the terms of a constraint from being smaller.
    fn grounds(&self, id: usize, except: Option<Signed>) -> Vec<usize> {
        let others = self.store.sum(id).iter().filter(|it| Some(it.of) != except);
        others.filter_map(|it| self.stack.position_before(it.of, usize::MAX)).collect()
    }

    pub fn tell_start(&mut self, tracer: &mut Tracer) {
        self.tell(StepKind::Start, tracer, |it| {
            let variables = counted(it.stack.variable_count(), "integer variable");
            let rows = counted(it.program.rows.len(), "constraint");
            say![format!("IntSat starts with {variables} and {rows}. It narrows the domains until each has one value.")]
        });
    }

    pub fn tell_empty_domain(&mut self, of: Signed, tracer: &mut Tracer) {
        self.tell(StepKind::Fail, tracer, |it| {
            say!["No whole number lies between the bounds of ", it.words.variable(of), "."]
        });
    }

    #[inline]
    pub fn tell_propagation(&mut self, id: usize, tracer: &mut Tracer) {
        self.tell(StepKind::Refine, tracer, |it| {
            let bound = it.stack.entries[it.top()].bound;
            let grounds = it.grounds(id, Some(!bound.of));
            let given = if grounds.is_empty() { say![] } else { say![" with ", it.bounds(&grounds)] };
            let words = say![it.named(id), given, " gives ", it.words.phrase(bound), "."];
            Scene {
                words,
                focus: vec![it.top()],
                constraint: Some(id),
                working: Some(it.propagation_working(id, bound)),
            }
        });
    }

    pub fn motive(&self, bound: Bound, motive: Motive) -> Sentence {
        let part = match motive {
            Motive::Learner => return say![", as you chose."],
            Motive::Cheaper => say!["the half of its domain that is better for the objective"],
            Motive::Nearer(0) => say!["the half of its domain nearer to ", Phrase::math("0")],
            Motive::Nearer(last) => {
                say!["the half of its domain nearer to its last value, ", Phrase::math(number(last))]
            }
            Motive::UpperHalf => say!["the upper half of its domain"],
            Motive::End => say!["one end of its domain"],
        };
        let rank =
            if self.decider.was_bumped(bound.of) { "most active in recent conflicts" } else { "next open variable" };
        say![": ", self.words.variable(bound.of), format!(" is the {rank}, and this keeps "), part, "."]
    }

    pub fn tell_decision(&mut self, bound: Bound, motive: Motive, tracer: &mut Tracer) {
        self.tell(StepKind::Decide, tracer, |it| Scene {
            focus: vec![it.top()],
            ..say!["Decide ", it.words.phrase(bound), it.motive(bound, motive)].into()
        });
    }

    pub fn tell_conflict(&mut self, id: usize, tracer: &mut Tracer) {
        self.tell(StepKind::Conflict, tracer, |it| {
            let (inequality, focus) = (it.store.inequality(id), it.grounds(id, None));
            let sign = reading(&inequality);
            let least: i64 = inequality.sum.iter().map(|term| term.factor * it.stack.least(term.of)).sum();
            let side = format!(" its left side is at {} ", if sign < 0 { "most" } else { "least" });
            let why = say![": with ", it.bounds(&focus), side, Phrase::math(number(sign * least))];
            let words = say![it.named(id), " is false", if focus.is_empty() { say![] } else { why }, "."];
            Scene { words, focus, constraint: Some(id), working: Some(it.conflict_working(id)) }
        });
    }

    pub fn tell_explanation(&mut self, conflict: &Inequality, position: usize, tracer: &mut Tracer) {
        self.tell(StepKind::Explain, tracer, |it| {
            let focus = it.suspects.positions(&it.stack);
            let rest = match focus.len() {
                0 => say!["Only bounds of level 0 are left to blame."],
                _ => say!["The blame now lies with ", it.bounds(&focus), "."],
            };
            let words =
                say!["Replace ", it.bounds(&[position]), " by the bounds that led to it, without a cut. ", rest];
            Scene { focus, working: Some(it.lone_working("No cut", "so far".to_owned(), conflict)), ..words.into() }
        });
    }

    pub fn tell_cut(
        &mut self,
        conflict: &Inequality,
        count: u32,
        id: usize,
        position: usize,
        cut: &Cut,
        tracer: &mut Tracer,
    ) {
        self.tell(StepKind::Cut, tracer, |it| {
            let variable = it.words.variable(it.stack.entries[position].bound.of);
            let add = match cut.rounded_reason {
                Some(_) => ". Divide that by the variable's factor and round, then add it to the conflict so that ",
                None => ". Add that to the conflict so that ",
            };
            let divide =
                cut.division.as_ref().map_or(String::new(), |(divisor, _)| format!(", and divide by {divisor}"));
            let result = Phrase::math(it.words.turned(cut.result(), 1));
            let words = say![
                it.bounds(&[position]),
                " came from ",
                it.name(id),
                add,
                variable,
                " cancels",
                divide,
                ": ",
                result,
                "."
            ];
            Scene {
                words,
                focus: vec![position],
                constraint: Some(id),
                working: Some(it.cut_working(conflict, count, id, cut)),
            }
        });
    }

    pub fn tell_early_backjump(&mut self, id: usize, tracer: &mut Tracer) {
        self.tell(StepKind::Backjump, tracer, |it| {
            let effect = if it.store.slack(id) < 0 { "is already false" } else { "already narrows a domain" };
            let words = say![
                "Learn ",
                it.named(id),
                format!(" and jump back to level {}, where it {effect}.", it.stack.level())
            ];
            Scene { working: Some(it.constraint_working("Learned", id)), ..words.into() }
        });
    }

    pub fn tell_backjump(&mut self, tracer: &mut Tracer) {
        self.tell(StepKind::Backjump, tracer, |it| {
            let entry = &it.stack.entries[it.top()];
            let Reason::Clash { with, lemma } = &entry.reason else {
                unreachable!("a backjump has just set this bound")
            };
            let others = if with.is_empty() { say![] } else { say![" together with ", it.bounds(with)] };
            let jump = format!(" leads to the conflict, so go back to level {} and assert ", entry.level);
            let learn = lemma.map_or(say![], |id| say![" Learn ", it.named(id), "."]);
            let words = say![it.words.phrase(!entry.bound), others, jump, it.words.phrase(entry.bound), ".", learn];
            Scene {
                focus: vec![it.top()],
                working: lemma.map(|id| it.constraint_working("Learned", id)),
                ..words.into()
            }
        });
    }

    pub fn tell_box(&mut self, tracer: &mut Tracer) {
        if self.floor == 0 {
            return;
        }
        let earlier = std::mem::replace(&mut self.history.radius, self.radius);
        self.tell(StepKind::AssumeBox, tracer, |it| {
            let focus: Vec<_> = (it.stack.end_of(0)..=it.top()).collect();
            let (opening, ending) = match earlier {
                0 => ("Some domains have no end, so assume a box: ", ". It is a guess, and no answer may rest on it."),
                _ if earlier == it.radius => ("Assume the box again: ", "."),
                _ => ("Assume a wider box: ", "."),
            };
            let words = say![opening, it.bounds(&focus), ending];
            Scene { focus, ..words.into() }
        });
    }

    pub fn tell_box_failure(&mut self, tracer: &mut Tracer) {
        self.tell(StepKind::Backtrack, tracer, |it| {
            let what = if it.models == 0 { "model" } else { "better model" };
            say![format!(
                "The conflict rests on the box and on no decision. The box holds no {what}, but one may lie outside."
            )]
        });
    }

    pub fn tell_failure(&mut self, tracer: &mut Tracer) {
        self.tell(StepKind::Fail, tracer, |it| {
            let guess = if it.floor == 0 { "any decision" } else { "the box or any decision" };
            let what = if it.models == 0 { "model" } else { "better model" };
            say![format!("That is false without {guess}, so there is no {what}.")]
        });
    }

    pub fn tell_restart(&mut self, tracer: &mut Tracer) {
        self.tell(StepKind::Restart, tracer, |_| say!["Undo all decisions and start again, keeping what was learned."]);
    }

    pub fn tell_clean_up(&mut self, deleted: usize, shortened: usize, tracer: &mut Tracer) {
        self.tell(StepKind::Forget, tracer, |_| {
            let deleted = counted(deleted, "idle constraint");
            say![format!("Clean up: delete {deleted}, and take fixed variables out of {shortened}.")]
        });
    }

    pub fn tell_model(&mut self, point: &[Delta], tracer: &mut Tracer) {
        self.tell(StepKind::Model, tracer, |it| {
            let value = |(name, value)| Phrase::math(format!("{name} = {}", pretty_delta(value)));
            let values = Sentence::list(it.words.variables.iter().zip(point).map(value));
            let worth = say![" Its value is ", Phrase::amount(&it.program.objective_at(point)), "."];
            let values = if point.is_empty() { say![] } else { say![": ", values] };
            let worth = if it.program.direction.is_some() { worth } else { say![] };
            say!["Every domain has one value and no constraint is false, so this is a model", values, ".", worth]
        });
    }

    pub fn tell_goal(&mut self, id: usize, tracer: &mut Tracer) {
        self.tell(StepKind::Tighten, tracer, |it| Scene {
            working: Some(it.constraint_working("A better model", id)),
            ..say!["Go back to level 0 and ask for a better model: ", it.named(id), "."].into()
        });
    }

    pub fn tell_end(&mut self, outcome: &Outcome, problem: &Problem, tracer: &mut Tracer) {
        if !matches!(outcome, Outcome::Unknown { reason } if [NO_BOX, TOO_LARGE].contains(&reason.as_str())) {
            self.tell(StepKind::Done, tracer, |it| outcome_words(outcome, problem, it.cost.is_empty()));
        }
    }
}

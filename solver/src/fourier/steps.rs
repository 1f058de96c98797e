//! The steps: the system, each elimination, and then a contradiction or each value on the way back.

use super::constraint::Constraint;
use super::picture::fate;
use super::range::Range;
use super::read::Reading;
use super::system::{Round, System};
use crate::number::Rational;
use crate::omt::outcome_words;
use crate::order::Gather;
use crate::term::{Optimum, Outcome, Problem, Span, pretty_number};
use crate::trace::{ChosenValue, EliminationView, Fate, Frame, Phrase, Sentence, StepKind, Tracer, counted, say};

const MOST_SPANS: usize = 64;

pub struct Narrator<'a> {
    pub reading: &'a Reading,
    pub problem: &'a Problem,
}

fn record(frame: Frame, view: EliminationView, tracer: &mut Tracer) {
    tracer.record(Frame { elimination: Some(view), ..frame });
    tracer.finish_frames();
}

impl Narrator<'_> {
    pub fn start(&self, system: &System, tracer: &mut Tracer) {
        if !tracer.step(StepKind::Start) {
            return;
        }
        let (constraints, variables) = (system.constraints.len(), self.reading.variables.len());
        let mut words = say![format!("The system has {} on ", counted(constraints, "constraint"))]
            .then(say![counted(variables, "variable"), ". The variables are eliminated one by one, "])
            .then("until only numbers are compared.");
        if let Some((variable, _)) = self.reading.objective {
            words = say![words, " The objective, ", Phrase::math(self.name(variable)), ", goes last."];
        }
        let view = self.listing(&system.constraints, |it| self.text(it), |_| false);
        record(Frame::new(StepKind::Start, words), view, tracer);
    }

    pub fn eliminate(&self, round: &Round, results: &[Constraint], system: &System, tracer: &mut Tracer) {
        if !tracer.step(StepKind::Eliminate) {
            return;
        }
        let is_new = |it: &Constraint| results.first().is_some_and(|first| it.number >= first.number);
        let mut view = self.listing(&system.constraints, |it| self.text(it), is_new);
        view.pairing = Some(self.pairing(round, results, system));
        let mut frame = Frame::new(StepKind::Eliminate, self.elimination_words(round, results, system));
        frame.title = format!("Eliminate {}", self.name(round.variable));
        frame.spans = self.spans(round.rows.iter().chain(&round.columns));
        record(frame, view, tracer);
    }

    fn elimination_words(&self, round: &Round, results: &[Constraint], system: &System) -> Sentence {
        let Round { variable, by_equation, ref rows, ref columns } = *round;
        let (name, solved) = (Phrase::math(self.name(variable)), |it| Phrase::math(self.solved(it, variable)));
        let (lower, upper) = (counted(rows.len(), "lower bound"), counted(columns.len(), "upper bound"));
        let rank = |&at: &usize| match fate(&results[at], system) {
            Fate::Contradiction => 0,
            Fate::Kept => 1,
            Fate::AlwaysTrue | Fate::Redundant => 2,
        };
        let Some(example) = (0..results.len()).min_by_key(rank) else {
            return match (rows.len(), columns.len()) {
                _ if by_equation => {
                    say!["Only ", solved(&columns[0]), " mentions ", name, ", so it can always be met."]
                }
                (0, 0) => say!["No constraint on ", name, " is left, so any value will do."],
                (0, _) => say![name, format!(" has {upper} and no lower bound, so a small enough value always fits.")],
                _ => say![name, format!(" has {lower} and no upper bound, so a large enough value always fits.")],
            };
        };
        let (row, column) = (&rows[example / columns.len()], &columns[example % columns.len()]);
        let result = Phrase::math(self.text(&results[example]));
        let words = match by_equation {
            true => say!["The equation gives ", solved(column), ", which replaces ", name, " in "].then(say![
                counted(rows.len(), "constraint"),
                ": ",
                Phrase::math(self.text(row)),
                " becomes "
            ]),
            false => say![name, format!(" has {lower} and {upper}. It has room exactly if they agree in pairs, ")]
                .then(say!["which makes ", counted(results.len(), "new constraint"), ": "])
                .then(say![solved(row), " and ", solved(column), " give "]),
        };
        let left = match system.constraints.len() {
            _ if system.contradiction().is_some() => String::new(),
            0 => " No constraint is left.".to_owned(),
            count => format!(" That leaves {}.", counted(count, "constraint")),
        };
        say![words, result, ".", left]
    }

    pub fn fail(&self, contradiction: &Constraint, system: &System, tracer: &mut Tracer) {
        if !tracer.step(StepKind::Fail) {
            return;
        }
        let mut sources: Vec<_> = self.origins(contradiction).iter().map(|origin| origin.describe()).collect();
        sources.dedup();
        let words = say![Phrase::math(self.text(contradiction)), " is false, and it follows from "]
            .then(say![Sentence::list(sources.into_iter()), ". So no values meet all the constraints."]);
        let view = self.listing(&system.constraints, |it| self.text(it), |it| it.number == contradiction.number);
        record(Frame { spans: self.spans([contradiction]), ..Frame::new(StepKind::Fail, words) }, view, tracer);
    }

    /// `chosen` gathers the values so far.
    pub fn choose(
        &self,
        round: &Round,
        range: &Range,
        value: &Rational,
        optimum: Option<&Optimum>,
        chosen: &mut Vec<ChosenValue>,
        tracer: &mut Tracer,
    ) {
        if !tracer.watching() {
            return;
        }
        let (variable, value) = (self.name(round.variable).to_owned(), pretty_number(value));
        let (range, choice) = (self.range_text(range, round.variable), format!("{variable} = {value}"));
        let lead = if chosen.is_empty() { "Nothing false came up, so go back, last variable first. " } else { "" };
        let bounds = if chosen.is_empty() { "Its bounds say " } else { "With the values so far, the bounds say " };
        let open = match &range {
            Some(range) => say![lead, bounds, Phrase::math(range)],
            None => say![lead, "Nothing bounds ", Phrase::math(&variable)],
        };
        let is_forced = range.as_ref() == Some(&choice);
        chosen.push(ChosenValue { variable, range: range.unwrap_or_else(|| "any value".to_owned()), value });
        if !tracer.step(StepKind::SubstituteBack) {
            return;
        }
        let verb = match optimum {
            Some(Optimum::Optimal(_)) => ". Its best value is ",
            Some(Optimum::Limit(_)) => ". The better end is never reached; for a model, take ",
            Some(_) => ". The objective can improve for ever; for a model, take ",
            None => ". Take ",
        };
        let words = if is_forced { say![open, "."] } else { say![open, verb, Phrase::math(choice), "."] };
        let involved = || round.rows.iter().chain(&round.columns);
        let mut view = self.listing(involved(), |it| self.solved(it, round.variable), |_| false);
        view.values = chosen.clone();
        record(Frame { spans: self.spans(involved()), ..Frame::new(StepKind::SubstituteBack, words) }, view, tracer);
    }

    /// Shows the system as it was given, beside the model if there is one.
    pub fn done(&self, outcome: &Outcome, values: Vec<ChosenValue>, tracer: &mut Tracer) {
        if tracer.step(StepKind::Done) {
            let view = self.listing(&self.reading.constraints, |it| self.text(it), |_| false);
            let frame = Frame::new(StepKind::Done, outcome_words(outcome, self.problem, false));
            record(frame, EliminationView { values, ..view }, tracer);
        }
    }

    fn spans<'c>(&self, constraints: impl IntoIterator<Item = &'c Constraint>) -> Vec<Span> {
        let origins = constraints.into_iter().take(MOST_SPANS).flat_map(|it| self.origins(it));
        let spans: std::collections::BTreeSet<_> = origins.map(|origin| origin.span).gather();
        spans.into_iter().take(MOST_SPANS).collect()
    }
}

//! The steps: the split, and in each round the master, the subproblems, their cuts and a better model.

use super::cut::{Kind, is_below};
use super::search::Search;
use crate::lp::{Certificate, Program};
use crate::omt::outcome_words;
use crate::term::{Outcome, Problem, Span};
use crate::trace::{BendersView, Frame, Phrase, Sentence, StepKind, Tracer, counted, say};

const MOST_SPANS: usize = 64;

fn listed(texts: impl IntoIterator<Item = impl Into<String>>) -> Sentence {
    Sentence::list(texts.into_iter().map(Phrase::math).collect::<Vec<_>>().into_iter())
}

fn record(frame: Frame, view: BendersView, tracer: &mut Tracer) {
    tracer.record(Frame { benders: Some(view), ..frame });
    tracer.finish_frames();
}

impl Search<'_> {
    fn tell(&self, kind: StepKind, tracer: &mut Tracer, words: impl FnOnce() -> Sentence) {
        if tracer.step(kind) {
            record(Frame::new(kind, words()), self.view(), tracer);
        }
    }

    fn spans(&self, rows: impl Iterator<Item = usize>) -> Vec<Span> {
        let origins = rows.map(|row| &self.split.whole.rows[row].origin);
        origins.filter(|origin| origin.line > 0).map(|origin| origin.span).take(MOST_SPANS).collect()
    }

    pub fn tell_split(&self, tracer: &mut Tracer) {
        self.tell(StepKind::Start, tracer, || {
            let (split, words) = (self.split, &self.words);
            let integers = listed(split.integers.iter().map(|&column| words.columns[column]));
            let reals = listed(split.blocks.iter().flat_map(|block| &block.columns).map(|&it| words.columns[it]));
            let master = match split.integers.len() {
                0 => say!["No variable is an integer, so the master has none to choose. "],
                _ => say!["The master chooses ", integers, ". "],
            };
            let rest = match split.blocks.len() {
                0 => return say!["No variable is continuous, so the master is the whole problem."],
                1 => say!["What remains is a linear program in ", reals, ": the subproblem."],
                count => say!["What remains, in ", reals, format!(", falls into {count} independent subproblems.")],
            };
            let costly: Vec<_> = (0..split.blocks.len()).filter(|&it| split.has_cost(it)).collect();
            if costly.is_empty() {
                return say![master, rest];
            }
            let estimates = listed(costly.into_iter().map(|block| &words.estimates[block]));
            say![master, rest, " In the master, ", estimates, " will estimate that part of the objective."]
        });
    }

    pub fn tell_choice(&self, tracer: &mut Tracer) {
        self.tell(StepKind::Master, tracer, || {
            let (values, cuts) = (self.chosen_values(), self.master.cuts.len());
            let cuts = if cuts == 0 { "no cuts yet".to_owned() } else { counted(cuts, "cut") };
            if values.is_empty() {
                return say!["The master has nothing to choose."];
            }
            let words = say![format!("With {cuts}, the master chooses "), listed(values), "."];
            if self.split.whole.direction.is_none() {
                return words;
            }
            let value = Phrase::math(self.words.total(&self.master.cost_of(&self.choice)));
            let side = if self.words.maximises { "above" } else { "below" };
            let ending = if self.is_closed() { " The best model already has that value." } else { "" };
            say![words, format!(" So no model has a value {side} "), value, ".", ending]
        });
    }

    pub fn tell_unbounded_master(&self, tracer: &mut Tracer) {
        self.tell(StepKind::Master, tracer, || {
            say!["The master is unbounded from ", listed(self.chosen_values()), ", so it proves no bound."]
        });
    }

    pub fn tell_infeasible_master(&self, tracer: &mut Tracer) {
        self.tell(StepKind::Master, tracer, || match self.master.cuts.len() {
            0 => say!["No choice of the integers meets the master's own constraints."],
            count => say![format!("With {}, the master has no choice left.", counted(count, "cut"))],
        });
    }

    pub fn tell_relaxation(&self, certificate: &Certificate, tracer: &mut Tracer) {
        if !tracer.step(StepKind::Subproblem) {
            return;
        }
        let has_conditions = self.split.conditions.iter().any(Option::is_some);
        let cases = if has_conditions { ", in the cases that the master chose" } else { "" };
        let result = match certificate {
            Certificate::Optimal { point, .. } => {
                let value = Phrase::math(self.words.total(&self.split.whole.cost_of(point)));
                say!["Its optimum is ", value, ", and its duals give cuts that hold the master to that."]
            }
            Certificate::Infeasible { .. } => say!["It is infeasible, and its dual ray gives cuts that say so."],
            Certificate::Unbounded { .. } => say!["It is unbounded too, so any model here shows that the problem is."],
        };
        let words = say![format!("The whole problem is solved over the reals{cases}. "), result];
        record(
            Frame { title: "Relaxation".to_owned(), ..Frame::new(StepKind::Subproblem, words) },
            self.view(),
            tracer,
        );
    }

    pub fn tell_subproblem(&mut self, block: usize, program: &Program, certificate: &Certificate, tracer: &mut Tracer) {
        // The steps after this one show it too: a cut, a better model, the end.
        self.last_solved = tracer.draws_within(3).then(|| self.solved_part(block, program, certificate));
        if !tracer.step(StepKind::Subproblem) {
            return;
        }
        let result = match (certificate, self.estimate(block)) {
            (Certificate::Infeasible { .. }, _) => say![" has no solution. A ray of its dual shows which rows clash."],
            (Certificate::Unbounded { .. }, _) => say![" is feasible, and improves for ever along a ray."],
            (Certificate::Optimal { .. }, None) => say![" is feasible."],
            (Certificate::Optimal { point, .. }, Some(estimate)) => {
                let (cost, name) = (program.cost_of(point), &self.words.estimates[block]);
                let guess = Phrase::math(format!("{name} = {}", self.words.amount(estimate)));
                let verdict = if is_below(estimate, &cost) { " was too hopeful." } else { " needs no cut." };
                say![" has the optimum ", Phrase::math(self.words.amount(&cost)), ". The estimate ", guess, verdict]
            }
        };
        let fixed = match self.words.values(&self.split.integers, &self.choice) {
            values if values.is_empty() => say!["With nothing to fix, "],
            values => say!["At ", listed(values), ", "],
        };
        let frame = Frame::new(StepKind::Subproblem, say![fixed, self.words.block(block), result]);
        record(
            Frame { spans: self.spans(self.split.blocks[block].rows.iter().copied()), ..frame },
            self.view(),
            tracer,
        );
    }

    /// Of the cut that was added last.
    pub fn tell_cut(&self, is_from_subproblem: bool, tracer: &mut Tracer) {
        let Some(cut) = self.master.cuts.last() else { return };
        let kind = if cut.kind == Kind::Optimality { StepKind::OptimalityCut } else { StepKind::FeasibilityCut };
        if !tracer.step(kind) {
            return;
        }
        let text = Phrase::math(self.words.cut(cut));
        let words = match cut.kind {
            _ if !is_from_subproblem => {
                let block = self.words.block(cut.block);
                say![format!("With the relaxation's weights, the rows and bounds of {block} add up to "), text, "."]
            }
            Kind::Feasibility => say!["Weighted by the ray, the rows and bounds add up to ", text]
                .then(". Every model meets this cut, and the master's choice does not."),
            Kind::Optimality => {
                let value = Phrase::math(self.words.amount(&cut.shortfall_at(&self.point)));
                say!["Weighted by the duals, the rows and bounds add up to ", text].then(say![
                    ". This holds for every choice, and gives exactly ",
                    value,
                    " for this one."
                ])
            }
        };
        let rows = cut.multipliers.iter().filter_map(|(it, _)| it.checked_sub(self.split.whole.columns.len()));
        let view = BendersView { sum: Some(self.sum_for(cut)), ..self.view() };
        record(Frame { spans: self.spans(rows), ..Frame::new(kind, words) }, view, tracer);
    }

    pub fn tell_improvement(&self, tracer: &mut Tracer) {
        if !tracer.step(StepKind::Model) {
            return;
        }
        let mut frame = Frame::new(
            StepKind::Model,
            match self.split.blocks.len() {
                0 => say!["The master's choice is a model"],
                _ => say!["The master's choice and the continuous values make a model"],
            },
        );
        if self.split.whole.direction.is_some() {
            let value = Phrase::math(self.words.total(&self.split.whole.cost_of(&self.point)));
            let rank = if self.is_closed() { ", which meets the proved bound" } else { ", the best so far" };
            (frame.title, frame.narration) = ("Improve".to_owned(), say![frame.narration, " of value ", value, rank]);
        }
        frame.narration = frame.narration.then(".");
        record(frame, self.view(), tracer);
    }

    pub fn tell_end(&self, outcome: &Outcome, problem: &Problem, tracer: &mut Tracer) {
        self.tell(StepKind::Done, tracer, || {
            let (rounds, cuts) = (counted(self.round, "round"), counted(self.master.cuts.len(), "cut"));
            say![outcome_words(outcome, problem, false), format!(" That took {rounds} and {cuts}.")]
        });
    }
}

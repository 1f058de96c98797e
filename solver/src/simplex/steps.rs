//! The steps from the first tableau to the last pivot.

use super::form::Role;
use super::method::{Method, Phase};
use super::picture::Focus;
use super::rules::{Mode, dual_ratio_test, mode, ratio_test};
use super::tableau::{Pivot, RowOperations};
use crate::number::Delta;
use crate::options::PivotRule;
use crate::term::pretty_delta;
use crate::trace::{Frame, Phrase, Sentence, StepKind, Tracer, counted, say};

impl Method<'_> {
    fn show(&self, kind: StepKind, focus: Focus, words: impl FnOnce() -> Sentence, tracer: &mut Tracer) {
        if tracer.step(kind) {
            self.record(Frame::new(kind, words()), Some(focus), tracer);
        }
    }

    /// `x = 12 and y = 28`.
    pub fn point_words(&self, point: &[Delta]) -> Sentence {
        let values = self.names.columns.iter().zip(point);
        Sentence::list(values.map(|(name, value)| Phrase::math(format!("{name} = {}", pretty_delta(value)))))
    }

    pub fn show_phase(&self, tracer: &mut Tracer) {
        let kind = [StepKind::FirstTableau, StepKind::PhaseOne, StepKind::PhaseTwo][self.phase as usize];
        self.show(kind, Focus::Nothing, || self.phase_words(), tracer);
    }

    fn phase_words(&self) -> Sentence {
        let (tableau, objective) = (&self.tableau, Phrase::math(self.objective_name()));
        match self.phase {
            Phase::Only => say!["The slacks are the first basis, and all other variables are 0: "]
                .then(self.point_words(&self.point()))
                .then(match mode(tableau) {
                    Mode::Primal => ". This is feasible, so the primal simplex can start at once.",
                    Mode::Dual => {
                        ". This is not feasible, but no reduced cost is positive, so the dual simplex can start."
                    }
                    Mode::Repair => {
                        ". This is not feasible, and a reduced cost is positive. So the dual simplex \
                         first looks for a feasible basis, with the objective set aside."
                    }
                }),
            Phase::One => {
                let artificials: Vec<_> = (self.form.first_artificial()..tableau.width).collect();
                say!["The slacks give no feasible basis. Each row that lacks one gets an artificial variable: "]
                    .then(say![self.list(&artificials), ". Phase 1 maximises ", objective])
                    .then(", their sum negated, which reaches 0 exactly if the program is feasible.")
            }
            Phase::Two => {
                let redundant = tableau.basic.iter().filter_map(|&basic| match self.form.roles[basic] {
                    Role::Artificial { line } => Some(self.label(&self.form.lines[line])),
                    _ => None,
                });
                let redundant: Vec<_> = redundant.collect();
                let words = say!["The artificial variables are 0, so the basis is feasible. They are dropped, and "]
                    .then(say![objective, " is written in terms of the non-basic variables."]);
                match redundant.is_empty() {
                    true => words,
                    false => say![words, " What now says 0 = 0 is redundant, and is dropped too: "]
                        .then(say![Sentence::list(redundant.into_iter()), "."]),
                }
            }
        }
    }

    pub fn show_ratio_test(&self, pivot: Pivot, advised: Pivot, tracer: &mut Tracer) {
        let words = || if pivot == advised { self.rule_words(pivot) } else { self.choice_words(pivot) };
        self.show(StepKind::RatioTest, Focus::RatioTest(pivot), words, tracer);
    }

    /// Why the rule picks this pivot.
    pub fn rule_words(&self, at: Pivot) -> Sentence {
        let (tableau, mode) = (&self.tableau, mode(&self.tableau));
        let (entering, leaving) = (self.name(at.column), self.name(tableau.basic[at.row]));
        if mode == Mode::Primal {
            let why = match self.rule {
                PivotRule::Largest => "is the largest",
                PivotRule::Bland => "is the first that is positive (Bland's rule)",
                PivotRule::Steepest => "is the largest for the length of its edge",
                PivotRule::Greatest => "times its longest step gains the most",
            };
            let cost = Phrase::number(&tableau.objective.cells[at.column]);
            let least = ratio_test(tableau, at.column, self.rule).map(|(ratio, _)| ratio).unwrap_or_default();
            let tied =
                tableau.rows_in_play().filter(|&row| tableau.ratio(Pivot { row, ..at }).as_ref() == Some(&least));
            let tie = match (tied.count(), self.rule) {
                (1, _) => ".",
                (_, PivotRule::Bland) => "; the tie goes to the first variable.",
                _ => "; the tie goes to the first row.",
            };
            return say![entering, " enters: its reduced cost, ", cost, ", ", why, ". ", leaving].then(say![
                " leaves: its ratio, ",
                Phrase::amount(&least),
                ", is the least, so it reaches 0 first",
                tie
            ]);
        }
        let why = match self.rule {
            PivotRule::Largest => "is the most negative",
            PivotRule::Bland => "is the first that is negative (Bland's rule)",
            PivotRule::Steepest => "is the most negative for the length of its row",
            PivotRule::Greatest => "is negative, and no other row tightens the bound more",
        };
        let words = say![leaving, " leaves: its value, ", Phrase::amount(&tableau.rows[at.row].value), ", ", why, ". "];
        match dual_ratio_test(tableau, at.row).filter(|_| mode == Mode::Dual) {
            Some((ratio, _)) => say![words, entering, " enters: of the negative cells in that row, its ratio, "]
                .then(say![Phrase::number(&ratio), ", is the least, so no reduced cost turns positive."]),
            None => say![words, entering, " enters: it is the first that can lift it. "]
                .then("The objective waits until the basis is feasible."),
        }
    }

    pub fn show_driving_out(&self, at: Pivot, tracer: &mut Tracer) {
        let words = || {
            say!["The artificial variable ", self.name(self.tableau.basic[at.row]), " is 0 but still basic. "]
                .then(say![self.name(at.column), " has a nonzero cell in its row, and can take its place."])
        };
        self.show(StepKind::DriveOut, Focus::Cell(at), words, tracer);
    }

    pub fn show_pivot(&self, at: Pivot, left: usize, before: &Delta, done: &RowOperations, tracer: &mut Tracer) {
        self.show(StepKind::Pivot, Focus::Pivoted(at, done), || self.pivot_words(at, left, before), tracer);
    }

    fn pivot_words(&self, at: Pivot, left: usize, before: &Delta) -> Sentence {
        let (tableau, after, objective) = (&self.tableau, self.tableau.value(), Phrase::math(self.objective_name()));
        let words = say![self.name(at.column), " replaces ", self.name(left), " in the basis. "];
        if tableau.rows[at.row].value == Delta::ZERO {
            return say![words, "The pivot is degenerate: the point does not move, and ", objective].then(say![
                " stays at ",
                Phrase::amount(&after),
                "."
            ]);
        }
        let change = match after.cmp(before) {
            std::cmp::Ordering::Equal => say![" stays at "],
            order => say![if order.is_gt() { " rises from " } else { " falls from " }, Phrase::amount(before), " to "],
        };
        let words =
            say![words, objective, change, Phrase::amount(&after), ", at ", self.point_words(&self.point()), "."];
        let negative: Vec<_> = tableau.infeasible_rows().map(|row| tableau.basic[row]).collect();
        match tableau.rows_in_play().find(|&row| tableau.rows[row].value == Delta::ZERO) {
            _ if !negative.is_empty() => say![words, " This is not feasible, with ", self.list(&negative), " below 0."],
            Some(row) => say![words, " The basis is degenerate: ", self.name(tableau.basic[row]), " is basic and 0."],
            None => words,
        }
    }

    pub fn show_cycle(&self, length: usize, tracer: &mut Tracer) {
        let words = || {
            let names = self.tableau.sorted_basis().into_iter().map(|basic| self.names.variables[basic].as_str());
            let basis = Phrase::math(format!("{{{}}}", names.collect::<Vec<_>>().join(", ")));
            say!["The basis ", basis, " is back after ", counted(length, "pivot"), " that gained nothing: "]
                .then("the rule cycles. Bland's rule, which never does, takes over.")
        };
        self.show(StepKind::Cycle, Focus::Nothing, words, tracer);
    }
}

//! The last step: why the tableau is optimal, unbounded or infeasible.

use super::method::Method;
use super::picture::Focus;
use super::rules::{End, ratio_test};
use crate::number::{Delta, Rational};
use crate::term::{Direction, pretty_sum};
use crate::trace::{Frame, Phrase, Sentence, StepKind, Tracer, say};

impl Method<'_> {
    pub fn show_end(&self, end: End, tracer: &mut Tracer) {
        if !tracer.step(StepKind::Done) {
            return;
        }
        let (words, focus) = match end {
            End::Optimal => self.optimal_words(),
            End::Unbounded { column } => (self.ray_words(column), Focus::Column(column)),
            End::Infeasible { row } => {
                let words = say!["The row of ", self.name(self.tableau.basic[row]), " has no negative cell, "]
                    .then(say!["so it cannot add up to ", Phrase::amount(&self.tableau.rows[row].value), ". "]);
                (say![words, self.clash_words(end)], Focus::Row(row))
            }
            End::ArtificialsRemain => {
                let words = say!["No reduced cost is positive, yet ", Phrase::math(self.objective_name()), " is only "]
                    .then(say![Phrase::amount(&self.tableau.value()), ": the artificial variables cannot all be 0. "]);
                (say![words, self.clash_words(end)], Focus::Nothing)
            }
        };
        let spans = match end {
            End::Optimal | End::Unbounded { .. } => Vec::new(),
            _ => self.spans(self.clashing(end)),
        };
        self.record(Frame { spans, ..Frame::new(StepKind::Done, words) }, Some(focus), tracer);
    }

    fn optimal_words(&self) -> (Sentence, Focus<'static>) {
        let (point, Some(direction)) = (self.point(), self.program.direction) else {
            let words = say!["The basis is feasible, so the problem is satisfiable: ", self.point_words(&self.point())];
            return (say![words, "."], Focus::Nothing);
        };
        let (value, at) = (self.program.objective_at(&point), self.point_words(&point));
        let extreme = if direction == Direction::Minimize { "minimum" } else { "maximum" };
        let words = say!["The basis is feasible and no reduced cost is positive, so it is optimal. "];
        if !value.epsilon.is_zero() {
            let words = say![words, "The objective is ", Phrase::amount(&value), ": models come as close to "]
                .then(say![Phrase::number(&value.real), " as one likes, but none reaches it."]);
            return (words, Focus::Nothing);
        }
        let words = say![words, "The ", extreme, " is ", Phrase::amount(&value), ", at ", at, "."];
        match (0..self.tableau.width).find(|&column| self.leads_to_another_optimum(column)) {
            Some(column) => {
                let words = say![words, " There are several optima: ", self.name(column)];
                (say![words, " has reduced cost 0, and can rise at no loss."], Focus::Column(column))
            }
            None => (words, Focus::Nothing),
        }
    }

    /// A reduced cost of zero is not enough: the step may be blocked, or raise both parts of a free variable.
    fn leads_to_another_optimum(&self, column: usize) -> bool {
        self.tableau.objective.cells[column].is_zero()
            && !self.tableau.basic.contains(&column)
            && ratio_test(&self.tableau, column, self.rule).is_none_or(|(step, _)| step > Delta::ZERO)
            && self.edge(column).iter().any(|rate| !rate.is_zero())
    }

    fn ray_words(&self, column: usize) -> Sentence {
        let (point, edge) = (self.point(), self.edge(column));
        let parameter = if self.names.columns.iter().any(|name| name == "t") { "λ" } else { "t" };
        let course = |((name, start), rate): ((&String, &Delta), &Rational)| {
            let sum = pretty_sum([(&start.real, ""), (&start.epsilon, "ε"), (rate, parameter)]);
            Phrase::math(format!("{name} = {sum}"))
        };
        let ray = Sentence::list(self.names.columns.iter().zip(&point).zip(&edge).map(course));
        say![self.name(column), " has a positive reduced cost and no positive cell, so no row stops it. "]
            .then(say!["The objective is unbounded along the ray ", ray, ", for "])
            .then(say![Phrase::math(format!("{parameter} ≥ 0")), "."])
    }

    fn clashing(&self, end: End) -> Vec<usize> {
        (0..self.form.lines.len()).filter(|&line| !self.weight(&self.form.lines[line], end).is_zero()).collect()
    }

    fn clash_words(&self, end: End) -> Sentence {
        let addend = |line: usize| {
            let line = &self.form.lines[line];
            say![Phrase::number(&self.weight(line, end)), " × ", self.label(line)]
        };
        say!["The program is infeasible. In the standard form, the sum of "]
            .then(Sentence::list(self.clashing(end).into_iter().map(addend)))
            .then(" has no negative coefficient and a negative right side.")
    }
}

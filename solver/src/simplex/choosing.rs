//! The learner's pivot: any nonzero cell of a non-basic column, and what will come of it.

use super::method::Method;
use super::picture::Focus;
use super::rules::{Mode, mode};
use super::tableau::Pivot;
use crate::number::Delta;
use crate::trace::{ChoiceKind, ChoicePoint, Move, Phrase, Sentence, Tracer, say};

impl Method<'_> {
    pub fn ask(&self, advised: Pivot, tracer: &mut Tracer) -> Option<Pivot> {
        if !tracer.offers(ChoiceKind::Pivot) {
            return None;
        }
        let (tableau, names, focus) = (&self.tableau, &self.names.variables, Focus::Near(advised));
        let (rows, columns) = self.window(focus);
        let (basic, others): (Vec<_>, Vec<_>) = columns.into_iter().partition(|it| tableau.basic.contains(it));
        let cells = others.iter().flat_map(|&column| rows.iter().map(move |&row| Pivot { row, column }));
        let pivots: Vec<_> = cells.filter(|&at| !tableau.cell(at).is_zero()).collect();
        let name =
            |at: Pivot| ChoiceKind::Pivot.name(&format!("{} with {}", names[tableau.basic[at.row]], names[at.column]));
        let legal = pivots.iter().map(|&at| Move {
            name: name(at),
            row: Some(self.quantity(tableau.basic[at.row])),
            column: Some(self.quantity(at.column)),
            ..Move::default()
        });
        let refused = |column: Option<usize>, why| Move {
            column: column.map(|column| self.quantity(column)),
            refusal: Some(why),
            ..Move::default()
        };
        let basic = basic.into_iter().map(|it| refused(Some(it), say![self.name(it), " is in the basis already."]));
        let zero = refused(None, say!["The row is divided by the pivot, so the pivot cannot be 0."]);
        let point = ChoicePoint {
            prompt: say!["Pick a pivot. The variable of its column enters the basis, and that of its row leaves."],
            moves: legal.chain(basic).chain([zero]).collect(),
            suggestion: name(advised),
            advice: self.rule_words(advised),
        };
        let chosen = tracer.choose(ChoiceKind::Pivot, point);
        if let Some(pause) = tracer.unfinished().last_mut() {
            self.draw(pause, Some(focus));
            tracer.finish_frames();
        }
        chosen.map(|position| pivots[position])
    }

    /// For a pivot that is not the rule's.
    pub fn choice_words(&self, at: Pivot) -> Sentence {
        let (tableau, entering) = (&self.tableau, self.name(at.column));
        let step = &tableau.rows[at.row].value * &tableau.cell(at).recip();
        let cost = &tableau.objective.cells[at.column];
        let mut words = say!["You let ", entering.clone(), " enter and ", self.name(tableau.basic[at.row])].then(say![
            " leave, which takes ",
            entering,
            " to ",
            Phrase::amount(&step),
            "."
        ]);
        let after = |row: usize| match row == at.row {
            true => step.clone(),
            false => &tableau.rows[row].value - &(&step * &tableau.rows[row].cells[at.column]),
        };
        let broken = tableau.rows_in_play().find(|&row| after(row) < Delta::ZERO);
        words = match (mode(tableau), broken) {
            (Mode::Primal, Some(_)) if step < Delta::ZERO => {
                say![words, " That loses feasibility: a negative pivot makes the entering variable negative."]
            }
            (Mode::Primal, Some(row)) => say![words, " That loses feasibility: ", self.name(tableau.basic[row])]
                .then(say![" has a smaller ratio, so it passes 0 and falls to ", Phrase::amount(&after(row)), "."]),
            (Mode::Primal, None) => say![words, " The basis stays feasible."],
            (_, Some(_)) => say![words, " The basis will still not be feasible."],
            (_, None) => say![words, " That makes the basis feasible."],
        };
        let is_spoilt = |column: usize| {
            tableau.objective.cells[column] > cost * &tableau.rows[at.row].cells[column] / tableau.cell(at)
        };
        match mode(tableau) {
            Mode::Primal if &step * cost < Delta::ZERO => say![words, " The objective gets worse, by "]
                .then(say![Phrase::amount(&-&(&step * cost)), ", as the reduced cost is "])
                .then(say![Phrase::number(cost), "."]),
            Mode::Dual => match (0..tableau.width).find(|&column| is_spoilt(column)) {
                Some(column) => say![words, " The reduced cost of ", self.name(column), " turns positive, "]
                    .then("which the dual ratio test would have prevented."),
                None => words,
            },
            _ => words,
        }
    }
}

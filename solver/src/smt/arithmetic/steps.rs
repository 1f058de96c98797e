//! One sentence, and one frame, for each step of the simplex.

use super::{Arithmetic, bound_text};
use crate::number::{Delta, Rational};
use crate::sat::Lit;
use crate::smt::simplex::{Quantity, Side};
use crate::trace::{Cell, Frame, Legend, Phrase, Sentence, StepKind, say};

pub(super) fn name(quantity: Quantity, legend: &Legend) -> Phrase {
    legend.quantity_phrase(quantity.0)
}

/// In brackets if it is a sum, so that it cannot run into its neighbours in a list.
fn bracketed(quantity: Quantity, legend: &Legend) -> Phrase {
    let phrase = name(quantity, legend);
    let is_sum = phrase.text.contains(" + ") || phrase.text.contains(" − ");
    if is_sum { Phrase { text: format!("({})", phrase.text), ..phrase } } else { phrase }
}

fn by_side(side: Side, lower: &'static str, upper: &'static str) -> &'static str {
    if side == Side::Lower { lower } else { upper }
}

impl Arithmetic {
    pub fn frame(&self, kind: StepKind, words: Sentence, lits: &[Lit], focus: &[Quantity], legend: &Legend) -> Frame {
        let mut frame = Frame::new(kind, words);
        frame.focus = lits.iter().take(64).map(|lit| lit.view(legend)).collect();
        frame.spans = frame.focus.iter().flat_map(|it| legend.atom(it.atom).spans.iter().take(8).copied()).collect();
        if lits.is_empty() {
            frame.spans.extend(focus.first().into_iter().flat_map(|it| &legend.quantity(it.0).spans));
        }
        self.draw(&mut frame, focus, if kind == StepKind::TheoryConflict { lits } else { &[] }, legend);
        match (kind, lits, &mut frame.space) {
            (StepKind::Split, &[lit, ..], Some(space)) => self.propose(&[lit, !lit], space, legend),
            (StepKind::Cut, &[lit, ..], Some(space)) => self.propose(&[lit], space, legend),
            _ => {}
        }
        frame
    }

    fn value_of(&self, quantity: Quantity) -> Phrase {
        Phrase::amount(&self.simplex.value(quantity))
    }

    /// The literal behind a bound, as a list of at most one.
    fn reason_of(&self, quantity: Quantity, side: Side) -> Vec<Lit> {
        self.simplex.bounds().get(quantity, side).map(|bound| bound.reason).into_iter().collect()
    }

    fn bound_phrase(&self, quantity: Quantity, side: Side) -> Phrase {
        let bound = self.simplex.bounds().get(quantity, side);
        let text = bound.map(|bound| bound_text(side, &bound.value)).unwrap_or_default();
        Phrase { atom: bound.map(|bound| bound.reason.var().number()), ..Phrase::math(text) }
    }

    pub(super) fn assert_frame(&self, lit: Lit, legend: &Legend) -> Frame {
        let (quantity, side, bound) = self.bound_of(lit).expect("an arithmetic literal");
        let verdict = if side.passes(&*self.simplex.value(quantity), bound) { "breaks it." } else { "respects it." };
        let meaning = legend.quantity(quantity.0).definition.as_ref();
        let meaning = meaning.map_or(say![], |text| say![", that is ", Phrase::math(text)]);
        let rounded = self.simplex.grain(quantity).map(|_| bound_text(side, bound));
        let rounded = rounded.filter(|text| !lit.view(legend).phrase().text.ends_with(text.as_str()));
        let rounded = rounded.map_or(say![], |text| say![" (at whole points, ", Phrase::math(text), ")"]);
        let words = say![lit.view(legend).phrase(), " becomes the ", by_side(side, "lower", "upper"), " bound of "]
            .then(say![
                name(quantity, legend),
                meaning,
                rounded,
                ", whose value ",
                self.value_of(quantity),
                " ",
                verdict
            ]);
        self.frame(StepKind::AssertBound, words, &[lit], &[quantity], legend)
    }

    pub(super) fn update_frame(&self, quantity: Quantity, side: Side, change: &Delta, legend: &Legend) -> Frame {
        let before = &*self.simplex.value(quantity) - change;
        let words =
            say![name(quantity, legend), " is non-basic, so it simply moves from ", Phrase::amount(&before), " to "]
                .then(say![self.value_of(quantity), " to be ", self.bound_phrase(quantity, side)])
                .then(", and the basic variables follow.");
        self.frame(StepKind::Update, words, &self.reason_of(quantity, side), &[quantity], legend)
    }

    pub(super) fn pivot_frame(&self, leaving: Quantity, side: Side, entering: Quantity, legend: &Legend) -> Frame {
        let direction = self.direction(leaving, side.opposite(), entering);
        let words = say![name(leaving, legend), " is ", self.value_of(leaving), " but must be "]
            .then(say![self.bound_phrase(leaving, side), "; ", name(entering, legend), " has room to "])
            .then(say![by_side(direction, "fall", "rise"), ", which ", by_side(side, "raises", "lowers")])
            .then(say![" ", name(leaving, legend), ", so the two swap places."]);
        self.with_pivot(words, &self.reason_of(leaving, side), &[leaving, entering], legend)
    }

    pub(super) fn pivoted_frame(&self, left: Quantity, entered: Quantity, legend: &Legend) -> Frame {
        let words = say![name(left, legend), " now rests on its bound at ", self.value_of(left), ", and "].then(say![
            name(entered, legend),
            " is basic with the value ",
            self.value_of(entered),
            "."
        ]);
        self.frame(StepKind::Update, words, &[], &[left, entered], legend)
    }

    pub(super) fn crossing_frame(&self, lit: Lit, opposite: Lit, legend: &Legend) -> Frame {
        let (quantity, ..) = self.bound_of(lit).expect("an arithmetic literal");
        let words = say![lit.view(legend).phrase(), " and ", opposite.view(legend).phrase(), " leave no value for "]
            .then(say![name(quantity, legend), "."]);
        self.conflict_frame(words, &[(opposite, Rational::ONE), (lit, Rational::ONE)], quantity, legend)
    }

    pub(super) fn stuck_frame(&self, basic: Quantity, side: Side, sum: &[(Lit, Rational)], legend: &Legend) -> Frame {
        let row = self.simplex.row_of(basic);
        let columns = Sentence::list(row.iter().map(|&(column, _)| bracketed(column, legend)));
        let blocked = if row.len() == 1 { " is already at its bound" } else { " are already at their bounds" };
        let words = say![name(basic, legend), " is ", self.value_of(basic), " and must be "]
            .then(say![self.bound_phrase(basic, side), ", but ", columns, blocked, ", so no pivot can "])
            .then(by_side(side, "raise it.", "lower it."));
        self.conflict_frame(words, sum, basic, legend)
    }

    fn conflict_frame(&self, words: Sentence, sum: &[(Lit, Rational)], about: Quantity, legend: &Legend) -> Frame {
        let lits: Vec<_> = sum.iter().map(|&(lit, _)| lit).collect();
        let sum = self.weighted_sum(sum, legend);
        let addends = sum.addends.iter().map(|addend| Phrase {
            text: format!("{}·({})", addend.multiplier, addend.inequality),
            ..addend.literal.phrase()
        });
        let addends =
            if lits.len() <= 4 { Sentence::list(addends) } else { say![format!("the {} bounds", lits.len())] };
        let words = say![words, " Add up ", addends, " to get ", Phrase::math(&sum.result), "."];
        Frame { sum: Some(sum), ..self.frame(StepKind::TheoryConflict, words, &lits, &[about], legend) }
    }

    pub(super) fn improving_pivot_frame(
        &self,
        goal: Quantity,
        towards: Side,
        entering: Quantity,
        blocking: Quantity,
        legend: &Legend,
    ) -> Frame {
        let words = say![self.lever(goal, towards, entering, legend), " until ", name(blocking, legend)]
            .then(say![" meets its bound, so ", bracketed(entering, legend), " and ", bracketed(blocking, legend)])
            .then(" swap places.");
        self.with_pivot(words, &[], &[blocking, entering, goal], legend)
    }

    pub(super) fn improved_frame(
        &self,
        goal: Quantity,
        moved: Quantity,
        change: &Delta,
        blocking: Quantity,
        legend: &Legend,
    ) -> Frame {
        let stop =
            if moved == blocking { say!["its own bound"] } else { say!["the bound of ", name(blocking, legend)] };
        let mut words = match *change == Delta::ZERO {
            true => say![name(moved, legend), " cannot move at all before ", stop, " stops it (a degenerate pivot)"],
            false => say![name(moved, legend), " moves to ", self.value_of(moved), ", where ", stop, " stops it"],
        };
        if goal != moved {
            words = say![words, "; ", name(goal, legend), " is ", self.value_of(goal)];
        }
        self.frame(StepKind::Update, words.then("."), &[], &[goal, moved, blocking], legend)
    }

    pub(super) fn ray_frame(&self, goal: Quantity, towards: Side, entering: Quantity, legend: &Legend) -> Frame {
        let words = say![self.lever(goal, towards, entering, legend), " for ever: no bound stands in the way."];
        let title = by_side(towards, "Minimise", "Maximise").to_owned();
        Frame { title, ..self.frame(StepKind::Minimise, words, &[], &[goal, entering], legend) }
    }

    /// `cost falls by 2 for each unit that x rises`.
    fn lever(&self, goal: Quantity, towards: Side, entering: Quantity, legend: &Legend) -> Sentence {
        if goal == entering {
            return say![name(goal, legend), " can ", by_side(towards, "fall", "rise")];
        }
        let rate = Phrase::number(&self.rate(goal, entering).abs());
        say![name(goal, legend), by_side(towards, " falls by ", " rises by "), rate, " for each unit that "]
            .then(name(entering, legend))
            .then(by_side(self.direction(goal, towards, entering), " falls, which it can", " rises, which it can"))
    }

    fn rate(&self, of: Quantity, column: Quantity) -> Rational {
        let row = self.simplex.row_of(of);
        row.into_iter().find(|&(quantity, _)| quantity == column).map(|(_, rate)| rate).unwrap_or_default()
    }

    /// The way that `column` must go to move `basic` towards a side.
    fn direction(&self, basic: Quantity, towards: Side, column: Quantity) -> Side {
        towards.kept_if(self.rate(basic, column).is_positive())
    }

    /// `focus` starts with the row and the column of the pivot.
    fn with_pivot(&self, words: Sentence, lits: &[Lit], focus: &[Quantity], legend: &Legend) -> Frame {
        let mut frame = self.frame(StepKind::Pivot, words, lits, focus, legend);
        if let Some(tableau) = &mut frame.tableau {
            let row = tableau.rows.iter().position(|row| row.basic.quantity == focus[0].0);
            let column = tableau.columns.iter().position(|column| column.quantity == focus[1].0);
            tableau.pivot = row.zip(column).map(|(row, column)| Cell { row: row as u32, column: column as u32 });
        }
        frame
    }
}

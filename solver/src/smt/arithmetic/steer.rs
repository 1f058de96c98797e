//! Pivots in the learner's hands: which cells are legal, and why the others are not.

use super::Arithmetic;
use super::steps::name;
use crate::order::Arrange;
use crate::smt::simplex::{Improvement, Quantity, Side};
use crate::trace::{ChoiceKind, ChoicePoint, Legend, Move, Sentence, Tracer, say};

fn pivot_name(leaving: Quantity, entering: Quantity, legend: &Legend) -> String {
    ChoiceKind::Pivot.name(&format!("{} with {}", legend.quantity(leaving.0).name, legend.quantity(entering.0).name))
}

fn refused(row: Option<Quantity>, column: Option<Quantity>, why: Sentence) -> Move {
    Move { row: row.map(|it| it.0), column: column.map(|it| it.0), refusal: Some(why), ..Move::default() }
}

fn verb(side: Side) -> &'static str {
    if side == Side::Lower { "fall" } else { "rise" }
}

fn at_bound(column: Quantity, direction: Side, legend: &Legend) -> Sentence {
    let bound = if direction == Side::Lower { "lower" } else { "upper" };
    say![name(column, legend), format!(" would have to {}, but it is already at its {bound} bound.", verb(direction))]
}

impl Arithmetic {
    /// Centres the tableau of a pause on this row.
    pub(super) fn show_around(&self, row: Quantity, tracer: &mut Tracer) {
        // The tracer cannot lend its frames and its legend at once.
        let legend = std::mem::take(&mut tracer.legend);
        if let Some(frame) = tracer.unfinished().last_mut().filter(|frame| frame.offer.is_some()) {
            self.draw(frame, &[row], &[], &legend);
        }
        tracer.legend = legend;
    }

    /// The learner's pivot to mend a broken bound, if they have chosen one; `own` is the solver's.
    #[cold]
    pub(super) fn learners_repair(
        &self,
        own: (Quantity, Quantity),
        tracer: &mut Tracer,
    ) -> Option<(Quantity, Side, Quantity)> {
        let (simplex, legend) = (&self.simplex, &tracer.legend);
        let (mut moves, mut pivots, mut others) = (Vec::new(), Vec::new(), Vec::new());
        let mut rows: Vec<_> = simplex.quantities().filter(|&row| simplex.is_basic(row)).collect();
        rows.arrange_by_key(|&row| row != own.0);
        for row in rows {
            let Some(side) = simplex.bounds().broken_by(row, &simplex.value(row)).map(|bound| bound.side) else {
                others.push(refused(
                    Some(row),
                    None,
                    say![name(row, legend), " breaks no bound, so its row needs no pivot."],
                ));
                continue;
            };
            for (column, rate) in simplex.row_of(row) {
                let direction = side.opposite().kept_if(rate.is_positive());
                let refusal = (!simplex.can_move(column, direction)).then(|| at_bound(column, direction, legend));
                let name = pivot_name(row, column, legend);
                moves.push(Move { name, row: Some(row.0), column: Some(column.0), refusal, ..Move::default() });
                pivots.push((row, side, column));
            }
            moves.push(refused(
                Some(row),
                None,
                say!["This cell is 0, so its column cannot move ", name(row, legend), "."],
            ));
            pivots.push((row, side, row));
        }
        moves.extend(others);
        let advice = say!["The solver would swap ", name(own.0, legend), ", the first that breaks a bound, with "]
            .then(say![name(own.1, legend), ", which has room to move and disturbs few rows."]);
        let prompt = say!["A bound is broken, so a pivot is due: pick a cell in a row that breaks its bound."];
        let point = ChoicePoint { prompt, moves, suggestion: pivot_name(own.0, own.1, legend), advice };
        tracer.choose(ChoiceKind::Pivot, point).map(|position| pivots[position])
    }

    /// The column by which the learner improves `goal`, if they have chosen one. The ratio test picks the row.
    #[cold]
    pub(super) fn learners_improvement(
        &mut self,
        goal: Quantity,
        towards: Side,
        own: Quantity,
        tracer: &mut Tracer,
    ) -> Option<Improvement> {
        let legend = &tracer.legend;
        let (mut moves, mut improvements, mut others) = (Vec::new(), Vec::new(), Vec::new());
        let move_name = |column: Quantity| ChoiceKind::Pivot.name(&format!("by {}", legend.quantity(column.0).name));
        for (column, rate) in self.simplex.row_of(goal) {
            let direction = towards.kept_if(rate.is_positive());
            if !self.simplex.can_move(column, direction) {
                others.push(refused(None, Some(column), at_bound(column, direction, legend)));
                continue;
            }
            let improvement = self.simplex.ratio_test(column, direction);
            let row = match improvement {
                Improvement::Move { blocking, .. } if blocking != column => Some(blocking),
                _ => None,
            };
            moves.push(Move {
                name: move_name(column),
                row: row.map(|it| it.0),
                column: Some(column.0),
                ..Move::default()
            });
            improvements.push(improvement);
            others.extend(row.map(|row| {
                let why =
                    say!["As ", name(column, legend), format!(" starts to {}, ", verb(direction)), name(row, legend)];
                refused(None, Some(column), why.then(" is the first to meet a bound, so the pivot must be in its row."))
            }));
        }
        moves.extend(others);
        moves.push(refused(None, None, say!["This column has no effect on ", name(goal, legend), "."]));
        let prompt = say![name(goal, legend), format!(" can still {}: pick a column that helps, ", verb(towards))]
            .then("in the row that meets its bound first.");
        let advice = say!["The solver would move ", name(own, legend), ", which helps and disturbs few rows."];
        let point = ChoicePoint { prompt, moves, suggestion: move_name(own), advice };
        tracer.choose(ChoiceKind::Pivot, point).map(|position| improvements.swap_remove(position))
    }
}

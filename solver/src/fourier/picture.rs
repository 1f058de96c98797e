//! Constraints as text, and the panel made of them.

use super::constraint::{Constraint, Relation};
use super::range::{End, Range};
use super::steps::Narrator;
use super::system::{Round, System};
use crate::number::Rational;
use crate::order::Arrange;
use crate::term::{Origin, pretty_number, pretty_sum};
use crate::trace::{Combination, ConstraintView, EliminationView, Fate, PairingView};

const MOST_CONSTRAINTS: usize = 40;
/// Of rows, and of columns.
const MOST_BOUNDS: usize = 8;

fn sign(relation: Relation, turned: bool) -> &'static str {
    match (relation, turned) {
        (Relation::Equal, _) => "=",
        (Relation::AtMost, false) => "≤",
        (Relation::AtMost, true) => "≥",
        (Relation::Below, false) => "<",
        (Relation::Below, true) => ">",
    }
}

pub fn fate(result: &Constraint, system: &System) -> Fate {
    match result.truth() {
        Some(true) => Fate::AlwaysTrue,
        Some(false) => Fate::Contradiction,
        None if system.constraints.binary_search_by_key(&result.number, |it| it.number).is_ok() => Fate::Kept,
        None => Fate::Redundant,
    }
}

impl Narrator<'_> {
    pub fn name(&self, variable: usize) -> &str {
        &self.reading.variables[variable].name
    }

    /// The places in the text from which a constraint follows.
    pub fn origins(&self, constraint: &Constraint) -> Vec<&Origin> {
        let stated = constraint.origins.iter().filter_map(|&position| self.problem.constraints().nth(position));
        stated.map(|it| &it.origin).collect()
    }

    /// With its first coefficient positive: `x − 2y ≥ 3`.
    pub fn text(&self, constraint: &Constraint) -> String {
        let turned = constraint.sum.values().next().is_some_and(Rational::is_negative);
        let signed = |number: &Rational| if turned { -number } else { number.clone() };
        let addends: Vec<_> = constraint.sum.iter().map(|(&it, factor)| (signed(factor), self.name(it))).collect();
        let sum = pretty_sum(addends.iter().map(|(factor, name)| (factor, *name)));
        format!("{sum} {} {}", sign(constraint.relation, turned), pretty_number(&signed(&constraint.bound)))
    }

    /// `x ≥ 3 + 2y`.
    pub fn solved(&self, constraint: &Constraint, variable: usize) -> String {
        let own = &constraint.sum[&variable];
        let others = constraint.sum.iter().filter(|&(&other, _)| other != variable);
        let mut addends: Vec<_> = others.map(|(&other, factor)| (-(factor / own), self.name(other))).collect();
        addends.push((&constraint.bound / own, ""));
        addends.arrange_by_key(|(factor, _)| factor.is_negative());
        let rest = pretty_sum(addends.iter().map(|(factor, name)| (factor, *name)));
        format!("{} {} {rest}", self.name(variable), sign(constraint.relation, own.is_negative()))
    }

    /// `1 ≤ x < 3`; none if every value is open.
    pub fn range_text(&self, range: &Range, variable: usize) -> Option<String> {
        let (name, number) = (self.name(variable), |end: &End| pretty_number(&end.value));
        let sign = |end: &End, turned| sign(if end.strict { Relation::Below } else { Relation::AtMost }, turned);
        Some(match (&range.lower, &range.upper) {
            (Some(low), Some(high)) if low.value == high.value => format!("{name} = {}", number(low)),
            (Some(low), Some(high)) => {
                format!("{} {} {name} {} {}", number(low), sign(low, false), sign(high, false), number(high))
            }
            (Some(low), None) => format!("{name} {} {}", sign(low, true), number(low)),
            (None, Some(high)) => format!("{name} {} {}", sign(high, false), number(high)),
            (None, None) => return None,
        })
    }

    pub fn line(&self, constraint: &Constraint, text: String, focused: bool) -> ConstraintView {
        let source = match constraint.parents {
            Some([first, second]) => format!("from ({first}) and ({second})"),
            None => self.origins(constraint).first().map_or_else(|| "the objective".to_owned(), |it| it.describe()),
        };
        ConstraintView { number: constraint.number, text, source, focused }
    }

    /// Of many constraints, those in focus are shown first.
    pub fn listing<'c>(
        &self,
        constraints: impl IntoIterator<Item = &'c Constraint>,
        text: impl Fn(&Constraint) -> String,
        in_focus: impl Fn(&Constraint) -> bool,
    ) -> EliminationView {
        let mut shown: Vec<_> = constraints.into_iter().collect();
        let omitted = shown.len().saturating_sub(MOST_CONSTRAINTS) as u32;
        shown.arrange_by_key(|it| !in_focus(it));
        shown.truncate(MOST_CONSTRAINTS);
        shown.arrange_by_key(|it| it.number);
        let system = shown.into_iter().map(|it| self.line(it, text(it), in_focus(it))).collect();
        EliminationView { system, omitted, pairing: None, values: Vec::new() }
    }

    pub fn pairing(&self, round: &Round, results: &[Constraint], system: &System) -> PairingView {
        let Round { variable, by_equation, ref rows, ref columns } = *round;
        let heads = |bounds: &[Constraint]| -> Vec<_> {
            bounds.iter().take(MOST_BOUNDS).map(|it| self.line(it, self.solved(it, variable), false)).collect()
        };
        let cell = |it: &Constraint| Combination { number: it.number, text: self.text(it), fate: fate(it, system) };
        let cells = results.chunks(columns.len().max(1)).take(MOST_BOUNDS);
        PairingView {
            variable: self.name(variable).to_owned(),
            by_equation,
            rows: heads(rows),
            columns: heads(columns),
            cells: cells.map(|row| row.iter().take(MOST_BOUNDS).map(cell).collect()).collect(),
            omitted: (rows.len().saturating_sub(MOST_BOUNDS) + columns.len().saturating_sub(MOST_BOUNDS)) as u32,
        }
    }
}

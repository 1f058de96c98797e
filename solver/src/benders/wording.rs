//! Rows and cuts as text. Costs are turned to the user's direction, so η is a gain if the user maximises.

use super::cut::{Cut, Kind};
use super::split::{Condition, Split};
use crate::lp::{comparison, within};
use crate::number::{Delta, Rational};
use crate::term::{Direction, Terms, pretty_delta, pretty_sum, subscript};

pub struct Words<'a> {
    split: &'a Split,
    pub columns: Vec<&'a str>,
    pub rows: Vec<String>,
    /// By block.
    pub estimates: Vec<String>,
    pub maximises: bool,
}

impl<'a> Words<'a> {
    pub fn new(split: &'a Split, terms: &'a Terms, is_watched: bool) -> Self {
        let maximises = split.whole.direction == Some(Direction::Maximize);
        let mut words = Self { split, columns: Vec::new(), rows: Vec::new(), estimates: Vec::new(), maximises };
        if is_watched {
            (words.columns, words.rows) = (split.whole.column_names(terms), split.whole.row_names());
            let mut stem = "η".to_owned();
            while words.columns.iter().any(|name| name.starts_with(&stem)) {
                stem.push('′');
            }
            let name =
                |block| if split.blocks.len() == 1 { stem.clone() } else { stem.clone() + &subscript(block + 1) };
            words.estimates = (0..split.blocks.len()).map(name).collect();
        }
        words
    }

    /// From a cost to the user's direction.
    pub fn sign(&self) -> Rational {
        self.split.whole.directed(&Rational::ONE)
    }

    pub fn amount(&self, cost: &Delta) -> String {
        pretty_delta(&(cost * &self.sign()))
    }

    /// A value of the whole objective.
    pub fn total(&self, cost: &Delta) -> String {
        self.amount(&(cost + &self.split.whole.offset.clone().into()))
    }

    pub fn block(&self, block: usize) -> String {
        if self.split.blocks.len() == 1 { "the subproblem".to_owned() } else { format!("subproblem {}", block + 1) }
    }

    pub fn addends(&self, entries: &[(usize, Rational)], factor: &Rational) -> Vec<(Rational, &str)> {
        entries.iter().map(|(column, entry)| (entry * factor, self.columns[*column])).collect()
    }

    pub fn sum(&self, entries: &[(usize, Rational)], factor: &Rational) -> String {
        joined(&self.addends(entries, factor))
    }

    pub fn costs(&self, columns: &[usize]) -> Vec<(usize, Rational)> {
        columns.iter().map(|&column| (column, self.split.whole.columns[column].cost.clone())).collect()
    }

    pub fn row(&self, position: usize) -> String {
        let row = &self.split.whole.rows[position];
        self.under(
            self.split.conditions[position].as_slice(),
            within(&self.sum(&row.entries, &Rational::ONE), &row.range),
        )
    }

    pub fn under(&self, conditions: &[Condition], claim: String) -> String {
        let condition = |it: &Condition| format!("{} = {}", self.columns[it.column], u8::from(it.value));
        match conditions {
            [] => claim,
            _ => format!("{} → {claim}", conditions.iter().map(condition).collect::<Vec<_>>().join(" ∧ ")),
        }
    }

    /// Whether a cut reads best with `≤`.
    pub fn is_turned(&self, cut: &Cut) -> bool {
        match cut.kind {
            Kind::Optimality => self.maximises,
            Kind::Feasibility => !cut.entries.is_empty() && cut.entries.iter().all(|(_, entry)| entry.is_negative()),
        }
    }

    /// `entries ≥ bound`, or the same times −1.
    pub fn inequality(&self, entries: &[(usize, Rational)], bound: &Delta, is_turned: bool) -> String {
        let factor = if is_turned { Rational::MINUS_ONE } else { Rational::ONE };
        comparison(&self.sum(entries, &factor), &(bound * &factor), is_turned)
    }

    pub fn cut(&self, cut: &Cut) -> String {
        let claim = match cut.kind {
            Kind::Feasibility => self.inequality(&cut.entries, &cut.bound, self.is_turned(cut)),
            Kind::Optimality => {
                let mut addends = vec![(&cut.bound.real * self.sign(), "")];
                addends.extend(self.addends(&cut.entries, &-self.sign()));
                let relation = [["≥", ">"], ["≤", "<"]][usize::from(self.maximises)];
                let relation = relation[usize::from(!cut.bound.epsilon.is_zero())];
                format!("{} {relation} {}", self.estimates[cut.block], joined(&addends))
            }
        };
        self.under(&cut.conditions, claim)
    }

    pub fn values(&self, columns: &[usize], values: &[Delta]) -> Vec<String> {
        let equation = |(&column, value): (&usize, _)| format!("{} = {}", self.columns[column], pretty_delta(value));
        columns.iter().zip(values).map(equation).collect()
    }
}

pub fn joined(addends: &[(Rational, &str)]) -> String {
    pretty_sum(addends.iter().map(|(factor, name)| (factor, *name)))
}

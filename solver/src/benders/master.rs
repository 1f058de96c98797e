//! The master: the integer columns, an estimate η of the cost of each block, and the cuts so far.

use super::cut::{Cut, Kind};
use super::split::{Condition, Split};
use crate::lp::{Column, Indicator, Interval, Milp, Program, Row};
use crate::number::{Delta, Rational};
use crate::term::{Direction, SymbolId};

pub struct Master<'a> {
    split: &'a Split,
    /// Stands for all columns that the problem does not have.
    helper: SymbolId,
    program: Program,
    /// Here `variable` counts rows only, as columns are still being added.
    indicators: Vec<Indicator>,
    /// By block: the column of its η, if it has a cost.
    pub estimates: Vec<Option<usize>>,
    pub cuts: Vec<Cut>,
}

fn at_least(end: Delta) -> Interval {
    Interval { lower: Some(end), upper: None }
}

impl<'a> Master<'a> {
    pub fn new(split: &'a Split, helper: SymbolId) -> Self {
        let program = Program {
            columns: split.integers.iter().map(|&column| split.whole.columns[column].clone()).collect(),
            direction: split.whole.direction.map(|_| Direction::Minimize),
            ..Program::default()
        };
        let mut master =
            Self { split, helper, program, indicators: Vec::new(), estimates: Vec::new(), cuts: Vec::new() };
        for block in 0..split.blocks.len() {
            let range = Interval { lower: split.floor(block), upper: None };
            let estimate = split.has_cost(block).then(|| master.add_column(range, Rational::ONE, false));
            master.estimates.push(estimate);
        }
        for &position in &split.master_rows {
            let row = &split.whole.rows[position];
            let condition = split.conditions[position].map(|condition| master.own(condition));
            master.add_row(master.placed(&row.entries), row.range.clone(), condition);
        }
        master
    }

    pub fn milp(&self) -> Milp {
        let moved = |it: &Indicator| Indicator { variable: self.program.columns.len() + it.variable, ..it.clone() };
        Milp { program: self.program.clone(), indicators: self.indicators.iter().map(moved).collect() }
    }

    pub fn cost_of(&self, choice: &[Delta]) -> Delta {
        self.program.cost_of(choice)
    }

    pub fn add(&mut self, cut: Cut) {
        let (mut entries, mut bound) = (self.placed(&cut.entries), cut.bound.clone());
        let grain = entries.iter().map(|(_, entry)| entry.abs()).reduce(|grain, entry| grain.gcd(&entry));
        match (cut.kind, grain) {
            (Kind::Optimality, _) => entries.extend(self.estimates[cut.block].map(|column| (column, Rational::ONE))),
            // A sum of integers that exceeds a number reaches its next possible value.
            (Kind::Feasibility, Some(grain)) if bound.epsilon.is_positive() => {
                bound = (bound.round_down_to(&grain) + grain).into();
            }
            (Kind::Feasibility, _) => {}
        }
        let mut conditions: Vec<_> = cut.conditions.iter().map(|&condition| self.own(condition)).collect();
        if entries.is_empty() && bound > Delta::ZERO {
            self.forbid(&conditions);
        } else if conditions.len() <= 1 {
            self.add_row(entries, at_least(bound), conditions.pop());
        } else {
            let range = Interval { lower: Some(Delta::ZERO), upper: Some(Rational::ONE.into()) };
            let column = self.add_column(range, Rational::ZERO, true);
            conditions.push(Condition { column, value: false });
            self.forbid(&conditions);
            self.add_row(entries, at_least(bound), Some(Condition { column, value: true }));
        }
        self.cuts.push(cut);
    }

    /// Not all of these hold.
    fn forbid(&mut self, conditions: &[Condition]) {
        let entry = |it: &Condition| (it.column, if it.value { Rational::MINUS_ONE } else { Rational::ONE });
        let ones = conditions.iter().filter(|condition| condition.value).count() as i64;
        self.add_row(conditions.iter().map(entry).collect(), at_least(Rational::from(1 - ones).into()), None);
    }

    fn add_column(&mut self, range: Interval, cost: Rational, is_integer: bool) -> usize {
        self.program.columns.push(Column { symbol: self.helper, range, cost, is_integer });
        self.program.columns.len() - 1
    }

    fn add_row(&mut self, entries: Vec<(usize, Rational)>, mut range: Interval, condition: Option<Condition>) {
        if let Some(Condition { column, value }) = condition {
            let (variable, range) = (self.program.rows.len(), std::mem::take(&mut range));
            self.indicators.push(Indicator { column, value, variable, range });
        }
        self.program.rows.push(Row { entries, range, ..Row::default() });
    }

    fn own(&self, condition: Condition) -> Condition {
        Condition { column: self.split.places[condition.column], ..condition }
    }

    fn placed(&self, entries: &[(usize, Rational)]) -> Vec<(usize, Rational)> {
        entries.iter().map(|(column, entry)| (self.split.places[*column], entry.clone())).collect()
    }
}

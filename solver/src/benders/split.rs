//! Which rows go to the master, and how the others fall into independent subproblems.

use crate::lp::{Column, Interval, Milp, Program, Row};
use crate::number::{Delta, Rational};

/// A 0/1 column has this value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Condition {
    pub column: usize,
    pub value: bool,
}

impl Condition {
    pub fn holds_at(self, point: &[Delta]) -> bool {
        point[self.column].real.is_one() == self.value
    }
}

/// Continuous columns that share no row with any others, and their rows.
#[derive(Default)]
pub struct Block {
    pub columns: Vec<usize>,
    pub rows: Vec<usize>,
}

pub struct Split {
    /// The whole program, in which each indicator has a row of its own. All numbers of columns and rows refer to it.
    pub whole: Program,
    /// By row: when it is in force, unless always.
    pub conditions: Vec<Option<Condition>>,
    pub integers: Vec<usize>,
    /// Those without a continuous column.
    pub master_rows: Vec<usize>,
    pub blocks: Vec<Block>,
    /// By column: its position among the integers, or in its block.
    pub places: Vec<usize>,
}

impl Split {
    pub fn of(milp: &Milp) -> Self {
        let (mut whole, count) = (milp.program.clone(), milp.program.columns.len());
        whole.rows.retain(|row| row.range != Interval::default());
        let mut conditions = vec![None; whole.rows.len()];
        for indicator in &milp.indicators {
            let row = match indicator.variable.checked_sub(count) {
                Some(row) => milp.program.rows[row].clone(),
                None => Row { entries: vec![(indicator.variable, Rational::ONE)], ..Row::default() },
            };
            whole.rows.push(Row { range: indicator.range.clone(), ..row });
            conditions.push(Some(Condition { column: indicator.column, value: indicator.value }));
        }
        let (mut integers, mut master_rows, mut blocks) = (Vec::new(), Vec::new(), Vec::<Block>::new());
        let (owners, mut places) = (owners(&whole), Vec::new());
        blocks.resize_with(owners.iter().flatten().max().map_or(0, |last| last + 1), Block::default);
        for (column, owner) in owners.iter().enumerate() {
            let list = owner.map_or(&mut integers, |block| &mut blocks[block].columns);
            places.push(list.len());
            list.push(column);
        }
        for (position, row) in whole.rows.iter().enumerate() {
            let owner = row.entries.iter().find_map(|(column, _)| owners[*column]);
            owner.map_or(&mut master_rows, |block| &mut blocks[block].rows).push(position);
        }
        Self { whole, conditions, integers, master_rows, blocks, places }
    }

    pub fn is_integer(&self, column: usize) -> bool {
        self.whole.columns[column].is_integer
    }

    pub fn has_cost(&self, block: usize) -> bool {
        self.blocks[block].columns.iter().any(|&column| !self.whole.columns[column].cost.is_zero())
    }

    pub fn is_in_force(&self, row: usize, point: &[Delta]) -> bool {
        self.conditions[row].is_none_or(|condition| condition.holds_at(point))
    }

    /// The least cost that the ranges of a block's columns allow.
    pub fn floor(&self, block: usize) -> Option<Delta> {
        let mut floor = Delta::ZERO;
        let columns = self.blocks[block].columns.iter().map(|&column| &self.whole.columns[column]);
        for Column { cost, range, .. } in columns.filter(|column| !column.cost.is_zero()) {
            floor.add_product(cost, range.cheapest_end(cost)?);
        }
        Some(floor)
    }

    /// A block with the integers fixed. A row that is not in force stays, without ends, so that bases carry over.
    pub fn subproblem(&self, block: usize, point: &[Delta]) -> Program {
        let row = |&position: &usize| {
            let (row, mut fixed, mut entries) = (&self.whole.rows[position], Delta::ZERO, Vec::new());
            for (column, entry) in &row.entries {
                if self.is_integer(*column) {
                    fixed.add_product(entry, &point[*column]);
                } else {
                    entries.push((self.places[*column], entry.clone()));
                }
            }
            let moved =
                |end: &Option<Delta>| Some(end.as_ref().filter(|_| self.is_in_force(position, point))? - &fixed);
            let range = Interval { lower: moved(&row.range.lower), upper: moved(&row.range.upper) };
            Row { entries, range, ..Row::default() }
        };
        let Block { columns, rows } = &self.blocks[block];
        Program {
            columns: columns.iter().map(|&column| self.whole.columns[column].clone()).collect(),
            rows: rows.iter().map(row).collect(),
            direction: self.whole.direction,
            offset: Rational::ZERO,
        }
    }

    /// The whole program over the reals, with only the columns of conditions fixed.
    pub fn relaxation(&self, point: &[Delta]) -> Program {
        let mut program = self.whole.clone();
        for (row, condition) in self.conditions.iter().enumerate() {
            let Some(condition) = condition else { continue };
            let value = Some(point[condition.column].clone());
            program.columns[condition.column].range = Interval { lower: value.clone(), upper: value };
            if !condition.holds_at(point) {
                program.rows[row].range = Interval::default();
            }
        }
        program
    }
}

/// By column: the block of a continuous one.
fn owners(program: &Program) -> Vec<Option<usize>> {
    let (matrix, mut is_seen) = (program.matrix(), vec![false; program.rows.len()]);
    let (mut owners, mut count) = (vec![None; program.columns.len()], 0);
    for first in 0..owners.len() {
        let (mut open, block) = (vec![first], count);
        while let Some(column) = open.pop() {
            if program.columns[column].is_integer || owners[column].is_some() {
                continue;
            }
            (owners[column], count) = (Some(block), block + 1);
            for &(row, _) in matrix[column].iter().filter(|(row, _)| !std::mem::replace(&mut is_seen[*row], true)) {
                open.extend(program.rows[row].entries.iter().map(|(other, _)| *other));
            }
        }
    }
    owners
}

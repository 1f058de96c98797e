//! Makes a program smaller and tighter, in exact numbers. If it has an optimum, the result has one of the same cost.

mod columns;
mod probing;
mod rows;

use super::domain::Empty;
use crate::lp::{Column, Interval, Program, Row};
use crate::number::{Delta, Rational};
use crate::term::Origin;
use crate::trace::Tracer;

const MOST_ROUNDS: usize = 25;

type Ends = [Option<Rational>; 2];
type Entries = Vec<(usize, Rational)>;

/// The way back from a reduced program.
#[derive(Default)]
pub struct Postsolve {
    width: usize,
    /// The columns that are left.
    kept: Vec<usize>,
    /// A column equals a constant plus a sum of those that were still there when it went.
    definitions: Vec<(usize, Rational, Entries)>,
}

impl Postsolve {
    pub fn lift(&self, point: Vec<Delta>) -> Vec<Delta> {
        let mut whole = vec![Delta::ZERO; self.width];
        self.kept.iter().zip(point).for_each(|(&column, value)| whole[column] = value);
        for (column, constant, entries) in self.definitions.iter().rev() {
            let mut value = Delta::from(constant.clone());
            entries.iter().for_each(|(other, factor)| value.add_product(factor, &whole[*other]));
            whole[*column] = value;
        }
        whole
    }

    pub fn project(&self, values: Vec<f64>) -> Vec<f64> {
        self.kept.iter().map(|&column| values[column]).collect()
    }
}

#[derive(Default)]
struct Line {
    entries: Entries,
    ends: Ends,
    origin: Origin,
}

struct Presolver {
    lines: Vec<Line>,
    /// By column, as are the next three.
    ends: Vec<Ends>,
    costs: Vec<Rational>,
    is_integer: Vec<bool>,
    is_gone: Vec<bool>,
    offset: Rational,
    definitions: Vec<(usize, Rational, Entries)>,
    has_changed: bool,
}

/// Whether every bound is reached, as presolve needs.
pub fn applies_to(program: &Program) -> bool {
    let ranges = (0..program.variable_count()).map(|variable| program.range(variable));
    ranges.flat_map(|range| range.lower.iter().chain(&range.upper)).all(|end| end.epsilon.is_zero())
}

pub fn reduce(program: Program, tracer: &mut Tracer) -> Result<(Program, Postsolve), Empty> {
    let ends_of = |range: &Interval| [&range.lower, &range.upper].map(|end| end.as_ref().map(|end| end.real.clone()));
    let Program { columns, rows, direction, offset } = program;
    let whole_ends = |column: &Column| {
        Ok(ends_of(&if column.is_integer { column.range.whole().ok_or(Empty)? } else { column.range.clone() }))
    };
    let mut it = Presolver {
        lines: rows
            .into_iter()
            .map(|row| Line { ends: ends_of(&row.range), entries: row.entries, origin: row.origin })
            .collect(),
        ends: columns.iter().map(whole_ends).collect::<Result<_, _>>()?,
        costs: columns.iter().map(|column| column.cost.clone()).collect(),
        is_integer: columns.iter().map(|column| column.is_integer).collect(),
        is_gone: vec![false; columns.len()],
        offset,
        definitions: Vec::new(),
        has_changed: true,
    };
    for _ in 0..MOST_ROUNDS {
        if !std::mem::take(&mut it.has_changed) || tracer.stopped() {
            break;
        }
        it.remove_fixed_columns();
        it.tighten_rows(tracer)?;
        it.fix_free_riders();
        if !it.has_changed {
            it.substitute_equations();
        }
    }
    it.remove_fixed_columns();

    let kept: Vec<_> = (0..columns.len()).filter(|&column| !it.is_gone[column]).collect();
    let mut positions = vec![0; columns.len()];
    kept.iter().enumerate().for_each(|(position, &column)| positions[column] = position);
    let range_of = |[lower, upper]: Ends| Interval { lower: lower.map(Delta::from), upper: upper.map(Delta::from) };
    let column = |&at: &usize| Column {
        symbol: columns[at].symbol,
        range: range_of(it.ends[at].clone()),
        cost: it.costs[at].clone(),
        is_integer: it.is_integer[at],
    };
    let row = |Line { entries, ends, origin }| Row {
        entries: entries.into_iter().map(|(column, entry)| (positions[column], entry)).collect(),
        range: range_of(ends),
        origin,
        assumption: None,
    };
    let reduced = Program {
        columns: kept.iter().map(column).collect(),
        rows: it.lines.into_iter().map(row).collect(),
        direction,
        offset: it.offset,
    };
    Ok((reduced, Postsolve { width: columns.len(), kept, definitions: it.definitions }))
}

impl Line {
    fn shift(&mut self, amount: &Rational) {
        self.ends.iter_mut().flatten().for_each(|end| *end += amount);
    }

    fn entry(&self, column: usize) -> Option<&Rational> {
        self.entries.binary_search_by_key(&column, |(column, _)| *column).ok().map(|at| &self.entries[at].1)
    }

    fn is_equation(&self) -> bool {
        self.ends[0].is_some() && self.ends[0] == self.ends[1]
    }
}

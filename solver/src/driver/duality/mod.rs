//! On request: the dual of a linear program, and the sensitivity of its optimum to its numbers.

mod dual;
mod form;
mod table;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use serde::Deserialize;

use super::questions::with_question;
use super::{Observer, Statistics};
use crate::lp::{self, Basis, Certificate, Leeway, Place, Program, Ranging, Vertex, geometry};
use crate::number::Rational;
use crate::options::Options;
use crate::syntax::Format;
use crate::term::Terms;
use crate::trace::{self, Listener, Report, SpaceView, Tracer};
use form::right_side;

const PLACES: [(char, Place); 4] = [('B', Place::Basic), ('L', Place::Lower), ('U', Place::Upper), ('Z', Place::Zero)];

/// Other numbers to try, as decimals by position, and where to start.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct WhatIf {
    /// Right-hand sides.
    pub rows: Vec<(usize, String)>,
    /// Costs.
    pub columns: Vec<(usize, String)>,
    /// That of an earlier report, or empty.
    pub basis: String,
    /// The most rows and columns, together, that the caller has a use for.
    pub limit: Option<usize>,
}

trace::message! {
    /// Numbers are exact, and in the direction of the user's objective.
    pub struct Sensitivity {
        pub status: ProgramStatus,
        pub objectives: Pair,
        /// The value of each objective at its optimum.
        pub optima: Option<Pair>,
        pub rows: Vec<Sensitive>,
        pub columns: Vec<Sensitive>,
        /// A basic variable is at a bound, so other prices may prove the same optimum.
        pub degenerate: bool,
        /// A letter for each column, then for each row: basic, at its lower or upper end, or free at zero.
        pub basis: String,
        pub pivots: u32,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub space: Option<SpaceView>,
    }

    #[derive(Copy)]
    pub enum ProgramStatus {
        Optimal,
        Unbounded,
        Infeasible,
    }

    pub struct Pair {
        pub primal: String,
        pub dual: String,
    }

    /// A row or a column.
    pub struct Sensitive {
        pub name: String,
        /// Its line of each program.
        pub text: Pair,
        /// The right-hand side, or the cost.
        pub given: String,
        pub optimal: Option<AtOptimum>,
    }

    pub struct AtOptimum {
        /// A row's slack, or a variable's value.
        pub value: String,
        /// The shadow price, or the reduced cost.
        pub price: String,
        /// The basis stays optimal while the given number alone moves between these. None is infinite.
        pub from: Option<String>,
        pub to: Option<String>,
    }
}

/// The report on the question at position `check`, or why there is none. The observer hears only ticks.
pub fn sensitivity(
    text: &str,
    format: Format,
    options: &Options,
    check: usize,
    what_if: &WhatIf,
    observer: &mut dyn Observer,
) -> Result<Sensitivity, String> {
    let report = with_question(text, format, options, check, |terms, question, _| {
        let mut program = form::read(&question.problem, terms)?;
        if let Some(limit) = what_if.limit.filter(|&limit| program.variable_count() > limit) {
            return Err(format!("the problem has more than {limit} variables and constraints"));
        }
        what_if.apply(&mut program).ok_or("a changed number is malformed, or belongs to no row or column")?;
        let start = what_if.start(&program);
        let mut ticks = Ticks { observer, timed_out: false };
        let report = report(&program, terms, &start, &mut Tracer::new(&mut ticks));
        let cause = if ticks.timed_out { "the time limit passed" } else { "it was stopped" };
        report.ok_or_else(|| format!("{cause} before it was complete"))
    });
    report.unwrap_or_else(|| Err("the text has no such check".to_owned()))
}

fn report(program: &Program, terms: &Terms, start: &Basis, tracer: &mut Tracer) -> Option<Sensitivity> {
    let (solution, matrix) = (lp::solve(program, start, tracer)?, program.matrix());
    let vertex = Vertex::at(program, &matrix, solution.basis, tracer)?;
    let status = match solution.certificate {
        Certificate::Optimal { .. } => ProgramStatus::Optimal,
        Certificate::Unbounded { .. } => ProgramStatus::Unbounded,
        Certificate::Infeasible { .. } => ProgramStatus::Infeasible,
    };
    let ranging = (status == ProgramStatus::Optimal).then(|| Ranging::new(program, &vertex));
    let (names, count) = (program.column_names(terms), program.columns.len());
    let (objectives, row_texts, column_texts) = dual::pairs(program, &names);
    let work = matrix.iter().map(Vec::len).sum();
    let mut line = |name: String, text: Pair, given: &Rational, optimal: Option<AtOptimum>| {
        tracer.work(work);
        (!tracer.stopped()).then(|| Sensitive { name, text, given: given.to_string(), optimal })
    };

    let (mut rows, mut outlay) = (Vec::new(), program.offset.clone());
    for (row, (name, text)) in program.row_names().into_iter().zip(row_texts).enumerate() {
        let side = right_side(&program.rows[row]).1;
        let optimal = ranging.as_ref().map(|ranging| {
            let (slack, dual) = ((side - &vertex.values[count + row].real).abs(), &ranging.reduced_costs[count + row]);
            outlay.add_product(dual, side);
            at_optimum(&slack, &program.directed(dual), side, ranging.of_row(row))
        });
        rows.push(line(name, text, side, optimal)?);
    }
    let mut columns = Vec::new();
    for (column, text) in column_texts.into_iter().enumerate() {
        let cost = program.directed(&program.columns[column].cost);
        let optimal = ranging.as_ref().map(|ranging| {
            let Leeway { least, most } = ranging.of_cost(column);
            let is_turned = program.directed(&Rational::ONE).is_negative();
            let ends = if is_turned { [most, least] } else { [least, most] };
            let [least, most] = ends.map(|end| end.map(|end| program.directed(&end)));
            let reduced = program.directed(&ranging.reduced_costs[column]);
            at_optimum(&vertex.values[column].real, &reduced, &cost, Leeway { least, most })
        });
        columns.push(line(names[column].to_owned(), text, &cost, optimal)?);
    }

    let is_at_end = |&variable: &usize| {
        let range = program.range(variable);
        range.lower.iter().chain(&range.upper).any(|end| *end == vertex.values[variable])
    };
    let letter = |place: &Place| PLACES.iter().find(|(_, known)| known == place).map(|(letter, _)| letter);
    let primal = program.objective_at(&vertex.values).real.to_string();
    Some(Sensitivity {
        status,
        objectives,
        optima: ranging.as_ref().map(|_| Pair { primal, dual: program.directed(&outlay).to_string() }),
        rows,
        columns,
        degenerate: ranging.is_some() && vertex.basic.iter().any(is_at_end),
        basis: vertex.basis.0.iter().filter_map(letter).collect(),
        pivots: tracer.statistics.pivots as u32,
        space: geometry::space(program, terms, &vertex.values, &[]),
    })
}

fn at_optimum(value: &Rational, price: &Rational, given: &Rational, leeway: Leeway) -> AtOptimum {
    let [from, to] = [leeway.least, leeway.most].map(|change| change.map(|change| (given + &change).to_string()));
    AtOptimum { value: value.to_string(), price: price.to_string(), from, to }
}

impl WhatIf {
    fn apply(&self, program: &mut Program) -> Option<()> {
        for (row, number) in &self.rows {
            let (range, side) = (&mut program.rows.get_mut(*row)?.range, Rational::from_decimal(number).ok()?);
            range.lower.iter_mut().chain(&mut range.upper).for_each(|end| end.real = side.clone());
        }
        for (column, number) in &self.columns {
            let cost = program.directed(&Rational::from_decimal(number).ok()?);
            program.columns.get_mut(*column)?.cost = cost;
        }
        Some(())
    }

    /// A basis that is not this program's gives a cold start.
    fn start(&self, program: &Program) -> Basis {
        let place = |letter| PLACES.iter().find(|(known, _)| *known == letter).map(|(_, place)| *place);
        let basis = Basis(self.basis.chars().filter_map(place).collect());
        let fits = basis.0.len() == program.variable_count() && basis.basic_variables().len() == program.rows.len();
        if fits { basis } else { Basis::default() }
    }
}

struct Ticks<'a> {
    observer: &'a mut dyn Observer,
    timed_out: bool,
}

impl Listener for Ticks<'_> {
    fn report(&mut self, _: Report, statistics: &trace::Statistics) -> ControlFlow<()> {
        self.observer.tick(&Statistics(statistics.entries())).map_break(|reason| self.timed_out = reason == "timeout")
    }
}

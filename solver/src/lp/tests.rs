//! Random programs: each answer carries a certificate that checks, however the search started.

use std::ops::ControlFlow;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Basis, Certificate, Column, Interval, Program, Row, Solution, exact};
use crate::number::{Delta, Rational};
use crate::term::{Direction, Sort, Terms};
use crate::trace::{Listener, Report, Statistics, Tracer};

const COLUMNS: usize = 5;

pub struct Deaf;

impl Listener for Deaf {
    fn report(&mut self, _: Report, _: &Statistics) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

fn interval() -> impl Strategy<Value = Interval> {
    (0..8, -6..4i64, 1..12i64).prop_map(|(kind, low, width)| {
        let (low, high) = (Rational::ratio(low, 1), Rational::ratio(low + width, 1));
        let (lower, upper) = match kind {
            0 => (None, None),
            1 => (None, Some(high.into())),
            2 => (Some(low.clone().into()), Some(low.into())),
            3 => (Some(Delta::just_above(low)), Some(Delta::just_below(high))),
            4 | 5 => (Some(low.into()), Some(high.into())),
            _ => (Some(low.into()), None),
        };
        Interval { lower, upper }
    })
}

/// Some differ from a whole number by less than floats can see.
fn number() -> impl Strategy<Value = Rational> {
    (-3..4i64, 0..12)
        .prop_map(|(whole, kind)| Rational::ratio(whole, 1) + Rational::ratio(i64::from(kind == 0), 1 << 60))
}

fn row() -> impl Strategy<Value = Row> {
    (vec(number(), COLUMNS), interval()).prop_map(|(entries, range)| Row {
        entries: entries.into_iter().enumerate().filter(|(_, entry)| !entry.is_zero()).collect(),
        range,
        ..Row::default()
    })
}

pub fn program() -> impl Strategy<Value = Program> {
    (vec((interval(), number()), COLUMNS), vec(row(), 0..7)).prop_map(|(columns, rows)| {
        let mut terms = Terms::default();
        let column = |(range, cost)| Column { symbol: terms.declare("x", Vec::new(), Sort::Real), range, cost };
        Program {
            columns: columns.into_iter().map(column).collect(),
            rows,
            direction: Some(Direction::Minimize),
            offset: Rational::ZERO,
        }
    })
}

pub fn solved(program: &Program, start: &Basis) -> (Solution, u64) {
    let mut listener = Deaf;
    let mut tracer = Tracer::new(&mut listener);
    (super::solve(program, start, &mut tracer).unwrap(), tracer.statistics.pivots)
}

/// The least cost, or else whether it is unbounded.
pub fn verdict(program: &Program, Solution { certificate, .. }: &Solution) -> Result<Delta, bool> {
    assert_eq!(certificate.verify(program), Ok(()));
    match certificate {
        Certificate::Optimal { point, .. } => Ok(program.cost_of(point)),
        other => Err(matches!(other, Certificate::Unbounded { .. })),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn floats_change_no_answer(program in program()) {
        let alone = exact::prove(&program, Basis::default().fitted_to(&program), None, &mut Tracer::new(&mut Deaf)).unwrap();
        prop_assert_eq!(verdict(&program, &solved(&program, &Basis::default()).0), verdict(&program, &alone));
    }

    #[test]
    fn a_warm_start_survives_a_new_bound_and_a_new_row(mut program in program(), range in interval(), row in row()) {
        let (first, _) = solved(&program, &Basis::default());
        program.columns[0].range = range;
        program.rows.push(row);
        let (warm, cold) = (solved(&program, &first.basis).0, solved(&program, &Basis::default()).0);
        prop_assert_eq!(verdict(&program, &warm), verdict(&program, &cold));
    }

    #[test]
    fn an_optimal_basis_needs_no_pivot(program in program()) {
        let (first, _) = solved(&program, &Basis::default());
        if verdict(&program, &first).is_ok() {
            prop_assert_eq!(solved(&program, &first.basis).1, 0);
        }
    }

    #[test]
    fn a_certificate_proves_no_other_program(mut program in program()) {
        let (Solution { certificate, .. }, _) = solved(&program, &Basis::default());
        match &certificate {
            Certificate::Infeasible { .. } => program.rows.iter_mut().for_each(|row| row.range = Interval::default()),
            Certificate::Unbounded { .. } => program.columns.iter_mut().for_each(|column| column.cost = -&column.cost),
            Certificate::Optimal { point, .. } => program.columns[0].range.lower = Some(Delta::just_above(&point[0].real + Rational::ONE)),
        }
        prop_assert!(certificate.verify(&program).is_err());
    }
}

//! Random programs: each answer carries a certificate that checks, however the search started.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::lifting::Lifting;
use super::lu::Lu;
use super::{Basis, Certificate, Column, Interval, Program, Row, Solution, exact};
use crate::number::{Delta, Rational};
use crate::term::{Direction, Sort, Terms};
use crate::trace::Tracer;

const COLUMNS: usize = 5;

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
        let column = |(range, cost)| Column {
            symbol: terms.declare("x", Vec::new(), Sort::Real),
            range,
            cost,
            is_integer: false,
        };
        Program {
            columns: columns.into_iter().map(column).collect(),
            rows,
            direction: Some(Direction::Minimize),
            offset: Rational::ZERO,
        }
    })
}

pub fn solved(program: &Program, start: &Basis) -> (Solution, u64) {
    let mut listener = ();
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
        let alone = exact::prove(&program, Basis::default().fitted_to(&program), None, &mut Tracer::new(&mut ())).unwrap();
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

/// Exact pivots leave a basis alone only if it is optimal or proves that there is no optimum.
fn is_optimal(program: &Program, basis: &Basis) -> bool {
    let mut listener = ();
    let mut tracer = Tracer::new(&mut listener);
    let solution = exact::prove(program, basis.clone(), None, &mut tracer).unwrap();
    tracer.statistics.pivots == 0 && matches!(solution.certificate, Certificate::Optimal { .. })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_basis_is_optimal_at_each_end_of_a_range_and_not_beyond(mut program in program()) {
        let ranges = program.columns.iter_mut().map(|it| &mut it.range).chain(program.rows.iter_mut().map(|it| &mut it.range));
        ranges.flat_map(|range| range.lower.iter_mut().chain(&mut range.upper)).for_each(|end| end.epsilon = Rational::ZERO);
        let Solution { basis, certificate: Certificate::Optimal { .. } } = solved(&program, &Basis::default()).0 else {
            return Ok(());
        };
        let matrix = program.matrix();
        let vertex = super::Vertex::at(&program, &matrix, basis.clone(), &mut Tracer::new(&mut ())).unwrap();
        let ranging = super::Ranging::new(&program, &vertex);
        let (hair, far) = (Rational::ratio(1, 1 << 62), Rational::ratio(1 << 62, 1));
        for variable in 0..program.variable_count() {
            let row = variable.checked_sub(COLUMNS);
            let survives = |change: Rational| {
                let mut changed = program.clone();
                match row.map(|row| &mut changed.rows[row].range) {
                    Some(range) => range.lower.iter_mut().chain(&mut range.upper).for_each(|end| end.real = &end.real + &change),
                    None => changed.columns[variable].cost = &program.columns[variable].cost + &change,
                }
                is_optimal(&changed, &basis)
            };
            let leeway = row.map_or_else(|| ranging.of_cost(variable), |row| ranging.of_row(row));
            for (end, outwards) in [(leeway.least, Rational::MINUS_ONE), (leeway.most, Rational::ONE)] {
                match end {
                    Some(end) => prop_assert!(survives(end.clone()) && !survives(end + &hair * &hair * &outwards)),
                    None => prop_assert!(survives(&far * &far * &outwards)),
                }
            }
        }
    }
}

/// Decimals, long fractions, and multiples of the prime that lifting works with.
fn awkward_number() -> impl Strategy<Value = Rational> {
    let decimal =
        (-999_999..999_999i64, 0..7u32).prop_map(|(digits, places)| Rational::ratio(digits, 10_i64.pow(places)));
    let special = prop::sample::select(vec![(1 << 31) - 1, 1, -1]).prop_map(|whole: i64| Rational::from(whole));
    prop_oneof![4 => decimal, 4 => Just(Rational::ZERO), 1 => special]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    #[test]
    fn lifting_agrees_with_elimination(
        size in 1..16usize,
        entries in vec(awkward_number(), 15 * 15),
        sides in vec((awkward_number(), any::<i64>(), 1..i64::MAX, 0..8), 15),
    ) {
        let column = |entries: &[Rational]| entries[..size].iter().cloned().enumerate().filter(|(_, it)| !it.is_zero()).collect();
        let columns: Vec<Vec<_>> = entries.chunks(15).take(size).map(column).collect();
        let side = |(short, above, below, kind)| if kind == 0 { short * Rational::ratio(above, below) } else { short };
        let sides: Vec<_> = sides.into_iter().take(size).map(side).collect();
        let mut listener = ();
        let tracer = &mut Tracer::new(&mut listener);
        let columns: Vec<_> = columns.iter().map(Vec::as_slice).collect();
        match (Lifting::of(&columns, tracer), Lu::of(&columns, usize::MAX, tracer)) {
            (Some(lifting), Ok(lu)) => {
                for is_transposed in [false, true] {
                    prop_assert_eq!(lifting.solve(sides.clone(), is_transposed), lu.solve(&mut sides.clone(), is_transposed));
                }
            }
            (Some(_), Err(_)) => prop_assert!(false, "a singular matrix has been factored"),
            (None, Ok(_)) => prop_assert!(entries.contains(&Rational::from((1 << 31) - 1))),
            (None, Err(_)) => {}
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 20, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Default::default() })]

    /// Around a common point, the rows' ends and the costs differ by less than floats can see.
    #[test]
    fn refinement_leaves_no_exact_pivots(noise in vec(vec(1..1000i64, 42), 40)) {
        let hair = |count: i64| Rational::ratio(count, 1 << 60);
        let mut terms = Terms::default();
        let range = Interval { lower: Some(Delta::ZERO), upper: Some(Rational::from(2).into()) };
        let column = |noise: &Vec<i64>| Column {
            symbol: terms.declare("x", Vec::new(), Sort::Real),
            range: range.clone(),
            cost: Rational::ONE + hair(noise[0]),
            is_integer: false,
        };
        let row = |noise: &Vec<i64>| {
            let entries: Vec<_> = (0..40).filter(|&at| noise[1 + at] < 150).map(|at| (at, Rational::ONE)).collect();
            let lower = Rational::from(entries.len().min(1) as i64) - hair(noise[41]);
            Row { entries, range: Interval { lower: Some(lower.into()), upper: None }, ..Row::default() }
        };
        let program = Program { columns: noise.iter().map(column).collect(), rows: noise.iter().map(row).collect(), ..Program::default() };
        let mut listener = ();
        let mut tracer = Tracer::new(&mut listener);
        let solution = super::solve(&program, &Basis::default(), &mut tracer).unwrap();
        prop_assert!(verdict(&program, &solution).is_ok());
        prop_assert_eq!(tracer.statistics.exact_pivots, 0);
    }
}

//! Random programs against brute force: a linear program for each choice of the integers.

use std::ops::ControlFlow;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::cut::{Cut, Kind, is_below};
use super::proving::{TANGLED, refute_task};
use super::{Search, Split};
use crate::check;
use crate::lp::tests::{program, solved, verdict};
use crate::lp::{Basis, Indicator, Interval, Milp, Program};
use crate::mip::{BEATEN, Ending, Log, Task};
use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::proof::linear::Refutation;
use crate::term::{Direction, Sort, Terms};
use crate::trace::{Listener, Report, Statistics, Tracer};

/// The ranges of the first columns, of which some are integers.
const RANGES: [(i64, i64); 3] = [(0, 1), (0, 1), (-1, 2)];

fn between(lower: i64, upper: i64) -> Interval {
    Interval { lower: Some(Rational::from(lower).into()), upper: Some(Rational::from(upper).into()) }
}

/// Thinned rows make several blocks; some rows hold only under a condition.
fn milp() -> impl Strategy<Value = Milp> {
    (program(), 0..=3usize, vec((any::<u8>(), 0..6usize, any::<bool>()), 7)).prop_map(|(mut program, count, twists)| {
        let mut indicators = Vec::new();
        for (column, &(lower, upper)) in program.columns.iter_mut().zip(&RANGES[..count]) {
            (column.is_integer, column.range) = (true, between(lower, upper));
        }
        for (position, (row, (mask, column, value))) in program.rows.iter_mut().zip(twists).enumerate() {
            row.entries.retain(|(at, _)| *at < 2 || mask >> at & 1 == 1);
            if column < count.min(2) {
                let (variable, range) = (program.columns.len() + position, std::mem::take(&mut row.range));
                indicators.push(Indicator { column, value, variable, range });
            }
        }
        Milp { program, indicators }
    })
}

/// Each choice of the integers, and the linear program that it leaves.
fn cases(milp: &Milp) -> Vec<(Vec<Delta>, Program)> {
    let mut cases = vec![(Vec::new(), milp.program.clone())];
    for column in (0..RANGES.len()).filter(|&column| milp.program.columns[column].is_integer) {
        let fixed = |(mut choice, mut program): (Vec<Delta>, Program), value: i64| {
            choice.push(Rational::from(value).into());
            program.columns[column].range = between(value, value);
            for it in milp.indicators.iter().filter(|it| it.column == column && i64::from(it.value) == value) {
                *program.range_mut(it.variable) = it.range.clone();
            }
            (choice, program)
        };
        let values = RANGES[column].0..=RANGES[column].1;
        cases = values.flat_map(|value| cases.iter().map(move |case| fixed(case.clone(), value))).collect();
    }
    cases
}

fn least(program: &Program) -> Result<Delta, bool> {
    verdict(program, &solved(program, &Basis::default()).0)
}

/// The least cost, or else whether it is unbounded.
fn brute_force(milp: &Milp) -> Result<Delta, bool> {
    let results: Vec<_> = cases(milp).iter().map(|(_, program)| least(program)).collect();
    if results.contains(&Err(true)) { Err(true) } else { results.into_iter().flatten().min().ok_or(false) }
}

fn run(milp: &Milp, mut tracer: Tracer) -> (Ending, Vec<Cut>) {
    let (mut milp, mut terms) = (milp.clone(), Terms::default());
    milp.program.columns.iter_mut().for_each(|column| column.symbol = terms.declare("x", Vec::new(), Sort::Real));
    let (split, helper) = (Split::of(&milp), terms.declare("η", Vec::new(), Sort::Real));
    let mut search = Search::new(&milp, &split, helper, &terms, tracer.watching());
    (search.run(&Options::default(), &mut tracer), search.master.cuts)
}

fn is_solution(milp: &Milp, point: &[Delta]) -> bool {
    let (program, values) = (&milp.program, milp.program.with_sums(point));
    values.iter().enumerate().all(|(variable, value)| program.range(variable).contains(value))
        && program.columns.iter().zip(point).all(|(column, value)| !column.is_integer || value.is_integer())
        && milp.indicators.iter().all(|indicator| indicator.holds_at(&values))
}

/// Stops at the first model.
struct Hasty;

impl Listener for Hasty {
    fn report(&mut self, report: Report, _: &Statistics) -> ControlFlow<()> {
        if matches!(report, Report::Better { .. }) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn answers_agree_with_brute_force(mut milp in milp(), maximises: bool) {
        milp.program.direction = Some(if maximises { Direction::Maximize } else { Direction::Minimize });
        match (run(&milp, Tracer::stepping(&mut (), 0..1000, 1000)).0, brute_force(&milp)) {
            (Ending::Optimal(point), Ok(cost)) => {
                let found = milp.program.cost_of(&point);
                prop_assert!(is_solution(&milp, &point));
                prop_assert_eq!((found.real, found.epsilon.is_zero()), (cost.real, cost.epsilon.is_zero()));
            }
            (Ending::Unbounded(point), Err(true)) => prop_assert!(is_solution(&milp, &point)),
            (Ending::Infeasible, Err(false)) => {}
            (_, expected) => prop_assert!(false, "expected {expected:?}"),
        }
    }

    #[test]
    fn each_answer_has_a_proof_and_nothing_less_does(mut milp in milp()) {
        let cost = match brute_force(&milp) {
            Ok(cost) => Some((cost.real + &milp.program.offset, cost.epsilon.is_zero())),
            Err(false) => None,
            Err(true) => return Ok(()),
        };
        let mut terms = Terms::default();
        for column in &mut milp.program.columns {
            column.symbol = terms.declare("x", Vec::new(), Sort::Real);
            column.cost *= &Rational::from(i64::from(cost.is_some()));
        }
        let task = |to_beat| Task { milp: milp.clone(), to_beat, names: vec!["x".to_owned(); milp.program.columns.len()] };
        let mut refute = |task: &Task| refute_task(task, &mut terms, &Options::default(), usize::MAX, &mut Tracer::new(&mut ()));
        let to_beat = cost.clone().map(|(cost, is_reached)| if is_reached { cost.into() } else { Delta::just_above(cost) });
        let refutation = match refute(&task(to_beat)) {
            Err(why) if why == TANGLED && milp.indicators.len() > 1 => return Ok(()),
            result => result.unwrap(),
        };
        prop_assert_eq!(check::linear(&refutation, &mut |_| true), Ok(()), "{}", refutation);
        prop_assert_eq!(Refutation::read(refutation.to_string().lines()).map(|it| it.to_string()), Ok(refutation.to_string()));
        if let Some((cost, _)) = cost {
            let weaker = task(Some((cost + Rational::ratio(1, 1000)).into()));
            prop_assert_eq!(refute(&weaker), Err(BEATEN.to_owned()));
            let forged = Refutation { premises: Log::start(&weaker, 0).refutation.premises, ..refutation };
            prop_assert!(check::linear(&forged, &mut |_| true).is_err());
        }
    }

    #[test]
    fn no_cut_removes_a_solution(milp in milp()) {
        let (split, cases) = (Split::of(&milp), cases(&milp));
        for cut in run(&milp, Tracer::new(&mut ())).1 {
            for (choice, program) in cases.iter().filter(|case| cut.conditions.iter().all(|it| it.holds_at(&case.0))) {
                let mut program = program.clone();
                for (position, column) in program.columns.iter_mut().enumerate() {
                    if cut.kind == Kind::Feasibility || !split.blocks[cut.block].columns.contains(&position) {
                        column.cost = Rational::ZERO;
                    }
                }
                let holds = least(&program).map_or_else(|is_unbounded| !is_unbounded, |it| !is_below(&it, &cut.shortfall_at(choice)));
                prop_assert!(holds, "{cut:?} at {choice:?}");
            }
        }
    }

    #[test]
    fn a_stopped_run_encloses_the_optimum(milp in milp()) {
        if let (Ending::Open { best, bound, .. }, Ok(cost)) = (run(&milp, Tracer::new(&mut Hasty)).0, brute_force(&milp)) {
            prop_assert!(is_solution(&milp, &best.unwrap()));
            prop_assert!(bound.unwrap() <= cost.real);
        }
    }
}

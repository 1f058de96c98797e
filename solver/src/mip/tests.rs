//! Random bounded programs against enumeration, under every combination of the parts.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::cuts::Separator;
use super::node::{Node, Restriction};
use super::proving::{Log, Task};
use super::relax::Relaxed;
use super::{Ending, optimise};
use crate::check;
use crate::lp::tests::solved;
use crate::lp::{Basis, Certificate, Column, Indicator, Interval, Milp, Program, Row};
use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::proof::linear::Refutation;
use crate::term::{Direction, Sort, Terms};
use crate::trace::Tracer;

const COLUMNS: usize = 6;
const SETTINGS: &[(&str, &[&str])] = &[
    ("cutting", &["all", "all", "mixed-integer", "fractional", "off"]),
    ("branching", &["reliability", "most-fractional"]),
    ("nodes", &["mixed", "depth-first", "best-bound"]),
    ("presolve", &["on", "off"]),
    ("bound-propagation", &["on", "on", "off"]),
    ("heuristics", &["on", "off"]),
    ("simplex", &["revised", "revised", "tableau"]),
];

fn options() -> impl Strategy<Value = Options> {
    vec(0..30_usize, SETTINGS.len()).prop_map(|picks| {
        let mut options = Options::default();
        SETTINGS
            .iter()
            .zip(picks)
            .for_each(|((name, values), pick)| options.set(name, values[pick % values.len()]).unwrap());
        options
    })
}

/// Many are zero, and a few differ from a whole number by less than floats can see.
fn number() -> impl Strategy<Value = Rational> {
    (-9..10_i64, 0..40).prop_map(|(whole, kind)| match kind {
        0 => Rational::from(whole) + Rational::ratio(1, 1 << 60),
        1..5 => Rational::ratio(whole, 3),
        5..16 => Rational::ZERO,
        _ => whole.into(),
    })
}

/// Rows lie around a planted point, so that most programs have solutions, and few.
fn milp() -> impl Strategy<Value = Milp> {
    let column = (0..8, -1..2_i64, number(), 0..2_i64);
    let row = (vec(number(), COLUMNS), 0..24, -1..9_i64);
    (vec(column, COLUMNS), vec(row, 1..6), 0..3).prop_map(|(columns, rows, flavour)| {
        let (mut terms, mut milp) = (Terms::default(), Milp::default());
        let planted: Vec<_> = columns.iter().map(|(_, low, _, step)| Rational::from(low + step)).collect();
        for (kind, low, cost, _) in columns {
            let upper = (kind != 7 || flavour == 0).then(|| Rational::from(low + if kind > 3 { 2 } else { 1 }).into());
            let range = Interval { lower: Some(Rational::from(low).into()), upper };
            milp.program.columns.push(Column {
                symbol: terms.declare("x", Vec::new(), Sort::Real),
                range,
                cost,
                is_integer: kind < 6 || flavour == 0,
            });
        }
        let switch = milp.program.columns.iter().position(|it| {
            it.is_integer && it.range.lower == Some(Delta::ZERO) && it.range.upper == Some(Rational::ONE.into())
        });
        for (entries, kind, slack) in rows {
            let at = entries.iter().zip(&planted).fold(Rational::ZERO, |sum, (entry, value)| sum + entry * value);
            let (low, high) = (&at - Rational::ratio(slack.abs(), 2), &at + Rational::ratio(slack, 2));
            let mut range = match kind {
                0..3 => Restriction::exactly(0, at).range,
                3 => Interval { lower: None, upper: Some(Delta::just_below(high)) },
                4..6 => Interval { lower: Some(low.into()), upper: Some(high.into()) },
                6..13 => Restriction::at_least(0, low).range,
                _ => Restriction::at_most(0, high).range,
            };
            if let Some(column) = switch.filter(|_| flavour == 2 && kind % 2 == 1) {
                let (variable, range) = (milp.program.variable_count(), std::mem::take(&mut range));
                milp.indicators.push(Indicator { column, value: slack % 2 == 0, variable, range });
            }
            let entries = entries.into_iter().enumerate().filter(|(_, entry)| !entry.is_zero()).collect();
            milp.program.rows.push(Row { entries, range, ..Row::default() });
        }
        milp.program.direction = Some(Direction::Minimize);
        milp
    })
}

/// Lot sizing: in each period, stock and production meet a demand, and production needs its switch.
fn lots() -> impl Strategy<Value = Milp> {
    vec((0..6_i64, 2..14_i64, 1..20_i64, 0..3_i64), 4).prop_map(|periods| {
        let (mut terms, mut program) =
            (Terms::default(), Program { direction: Some(Direction::Minimize), ..Program::default() });
        let row = |entries: &[(usize, i64)], range| Row {
            entries: entries.iter().map(|&(column, entry)| (column, entry.into())).collect(),
            range,
            ..Row::default()
        };
        for (demand, capacity, setup, holding) in periods {
            let [switch, made, stock] = [0, 1, 2].map(|offset| program.columns.len() + offset);
            for (cost, is_integer) in [(setup, true), (1, false), (holding, false)] {
                let range = Interval { lower: Some(Delta::ZERO), upper: is_integer.then(|| Rational::ONE.into()) };
                program.columns.push(Column {
                    symbol: terms.declare("x", Vec::new(), Sort::Real),
                    range,
                    cost: cost.into(),
                    is_integer,
                });
            }
            let balance = [(switch.saturating_sub(1), 1), (made, 1), (stock, -1)];
            program.rows.push(row(&balance[usize::from(switch == 0)..], Restriction::exactly(0, demand.into()).range));
            program.rows.push(row(&[(switch, -capacity), (made, 1)], Restriction::at_most(0, Rational::ZERO).range));
        }
        Milp { program, ..Milp::default() }
    })
}

/// One linear program for each choice of the whole columns.
fn slices(milp: &Milp) -> Vec<Program> {
    let mut slices = vec![milp.program.clone()];
    for (position, column) in milp.program.columns.iter().enumerate().filter(|(_, column)| column.is_integer) {
        let values = || (-1..4).map(Rational::from).filter(|value| column.range.contains(&value.clone().into()));
        let fix = |(mut slice, value): (Program, Rational)| {
            for it in milp.indicators.iter().filter(|it| it.column == position && it.value == value.is_one()) {
                *slice.range_mut(it.variable) = it.range.clone();
            }
            slice.columns[position].range = Restriction::exactly(0, value).range;
            slice
        };
        slices = slices.iter().flat_map(|slice| values().map(|value| (slice.clone(), value))).map(fix).collect();
    }
    slices
}

/// The least cost over the slices and whether it is only approached, or else whether there is no least.
fn least(slices: &[Program]) -> Result<(Rational, bool), bool> {
    let mut best = Err(false);
    for slice in slices {
        let cost = match solved(slice, &Basis::default()).0.certificate {
            Certificate::Infeasible { .. } => continue,
            Certificate::Unbounded { .. } => return Err(true),
            Certificate::Optimal { point, .. } => slice.cost_of(&point),
        };
        let found = (cost.real, !cost.epsilon.is_zero());
        best = Ok(best.into_iter().fold(found, std::cmp::min));
    }
    best
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_search_agrees_with_enumeration(milp in prop_oneof![5 => milp(), 1 => lots()], settings in vec(options(), 4)) {
        let (expected, program) = (least(&slices(&milp)), &milp.program);
        for options in settings.into_iter().chain([Options::default(), Options::teaching()]) {
            let (point, found) = match optimise(&milp, &options, &mut Tracer::new(&mut ())) {
                Ending::Optimal(point) => {
                    let cost = program.cost_of(&point);
                    (Some(point), Ok((cost.real, !cost.epsilon.is_zero())))
                }
                Ending::Unbounded(point) => (Some(point), Err(true)),
                Ending::Infeasible => (None, Err(false)),
                Ending::Open { reason, .. } => panic!("{reason}"),
            };
            prop_assert_eq!(&found, &expected, "{:?}", options);
            for values in point.iter().map(|point| program.with_sums(point)) {
                prop_assert!(values.iter().enumerate().all(|(variable, value)| program.range(variable).contains(value)));
                prop_assert!(program.columns.iter().zip(&values).all(|(column, value)| !column.is_integer || value.is_integer()));
                prop_assert!(milp.indicators.iter().all(|indicator| indicator.holds_at(&values)));
            }
        }
    }

    #[test]
    fn each_answer_has_a_proof_and_nothing_less_does(milp in prop_oneof![5 => milp(), 1 => lots()]) {
        let names = vec!["x".to_owned(); milp.program.columns.len()];
        let refute = |to_beat: Option<Delta>| {
            let task = Task { milp: milp.clone(), to_beat, names: names.clone() };
            task.refute(Log::start(&task, usize::MAX), &mut Tracer::new(&mut ()))
        };
        let (to_beat, too_much) = match least(&slices(&milp)) {
            Ok((cost, true)) => (Some(Delta::just_above(cost.clone())), Some(Delta::from(cost + Rational::ONE))),
            Ok((cost, false)) => (Some(cost.clone().into()), Some(Delta::from(cost + Rational::ratio(1, 1000)))),
            Err(false) => (None, None),
            Err(true) => return Ok(()),
        };
        let refutation = refute(to_beat).unwrap();
        prop_assert_eq!(check::linear(&refutation, &mut |_| true), Ok(()), "{}", refutation);
        prop_assert_eq!(Refutation::read(refutation.to_string().lines()), Ok(refutation.clone()));
        if let Some(to_beat) = too_much {
            prop_assert_eq!(refute(Some(to_beat.clone())), Err(super::BEATEN.to_owned()));
            let premises = Log::start(&Task { milp, to_beat: Some(to_beat), names }, 0).refutation.premises;
            let forged = Refutation { premises, ..refutation };
            prop_assert!(check::linear(&forged, &mut |_| true).is_err());
        }
    }

    #[test]
    fn no_cut_removes_a_solution(milp in prop_oneof![5 => milp(), 1 => lots()], options in options()) {
        let milp = Milp { indicators: Vec::new(), ..milp };
        let mut slices = slices(&milp);
        slices.retain(|slice| least(std::slice::from_ref(slice)) != Err(false));
        let (mut listener, mut separator) = ((), Separator::new(options.cutting, 3));
        let (Ok(mut node), tracer) = (Node::new(milp.program, &options), &mut Tracer::new(&mut listener)) else { return Ok(()) };
        while !separator.is_done() {
            let relaxed = if node.guide().is_some() { node.relax(tracer) } else { node.relax_exactly(tracer) };
            let Relaxed::Solved(point) = relaxed else { break };
            for cut in separator.separate(&mut node, &point, tracer) {
                for slice in &mut slices {
                    slice.columns.iter_mut().for_each(|column| column.cost = Rational::ZERO);
                    cut.row.entries.iter().for_each(|(column, entry)| slice.columns[*column].cost = -entry);
                }
                let holds = |(least, _): (Rational, bool)| cut.row.range.contains(&(-least).into());
                prop_assert!(least(&slices).map_or_else(|is_unbounded| !is_unbounded, holds), "{:?}", cut.kind);
                node.add_row(cut.row, true);
            }
        }
    }
}

//! Random programs against enumeration.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::proving::refute_task;
use super::search::Search;
use super::store::Source;
use super::{NO_BOX, TOO_LARGE};
use crate::check;
use crate::lp::{Column, Interval, Milp, Program, Row};
use crate::mip::{BEATEN, Ending, Incumbent, Log, Task};
use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::proof::linear::Refutation;
use crate::term::{Direction, Sort, Terms};
use crate::trace::Tracer;

const VARIABLES: usize = 5;
const SWITCHES: [(&str, &str); 10] = [
    ("early-backjumps", "on"),
    ("learning", "off"),
    ("backjumping", "off"),
    ("conflict-cuts", "off"),
    ("filter", "off"),
    ("forgetting", "off"),
    ("fixed-removal", "off"),
    ("decisions", "in-order"),
    ("value-rule", "upper-half"),
    ("value-rule", "lowest"),
];

#[derive(Clone, Debug)]
struct Case {
    /// The least value of each variable, and how many more it has.
    ranges: Vec<(i64, i64)>,
    /// Factors, and the two ends.
    rows: Vec<(Vec<i64>, Option<i64>, i64)>,
    costs: Vec<i64>,
    switches: Vec<usize>,
}

/// Each row passes near a point of the box, so that few cases are settled at once.
fn case(bits: impl Strategy<Value = u32>) -> impl Strategy<Value = Case> {
    let row = (vec((-7..=7i64, any::<i64>()), VARIABLES), vec(0..4i64, VARIABLES), proptest::option::of(0..9i64));
    let ranges = vec((-3..=1i64, prop_oneof![Just(1), 1..=4i64]), VARIABLES);
    (bits, ranges, vec(row, 2..5), vec(-4..=4i64, VARIABLES), vec(0..SWITCHES.len(), 0..3)).prop_map(
        |(bits, ranges, rows, costs, switches)| {
            let row = |(factors, near, width): (Vec<(i64, i64)>, Vec<i64>, Option<i64>)| {
                let factors: Vec<_> = factors.iter().map(|(high, low)| (high << bits) + low % (1 << bits)).collect();
                let at =
                    factors.iter().zip(&ranges).zip(near).map(|((it, range), up)| it * (range.0 + up % (range.1 + 1)));
                let upper: i64 = at.fold(0, i64::saturating_add);
                (factors, width.map(|width| upper.saturating_sub(width << bits)), upper)
            };
            Case { rows: rows.into_iter().map(row).collect(), ranges, costs, switches }
        },
    )
}

fn dot(factors: &[i64], point: &[i64]) -> i128 {
    factors.iter().zip(point).map(|(&factor, &value)| i128::from(factor) * i128::from(value)).sum()
}

impl Case {
    fn holds_at(&self, point: &[i64]) -> bool {
        self.rows.iter().all(|(factors, lower, upper)| {
            (lower.map_or(i128::MIN, i128::from)..=i128::from(*upper)).contains(&dot(factors, point))
        })
    }

    fn solutions(&self) -> Vec<Vec<i64>> {
        let mut points = vec![Vec::new()];
        for &(least, more) in &self.ranges {
            points =
                (least..=least + more).flat_map(|it| points.iter().map(move |p| [&p[..], &[it]].concat())).collect();
        }
        points.retain(|point| self.holds_at(point));
        points
    }

    /// The first `free` variables lose their ranges.
    fn setting(&self, free: usize) -> (Terms, Milp, Options) {
        let (mut terms, end) = (Terms::default(), |value: i64| Delta::from(Rational::from(value)));
        let column = |(position, &(least, more)): (usize, &(i64, i64))| Column {
            symbol: terms.declare("x", Vec::new(), Sort::Int),
            range: Interval {
                lower: (position >= free).then(|| end(least)),
                upper: (position >= free).then(|| end(least + more)),
            },
            cost: self.costs[position].into(),
            is_integer: true,
        };
        let row = |(factors, lower, upper): &(Vec<i64>, Option<i64>, i64)| Row {
            entries: factors.iter().map(|&it| Rational::from(it)).enumerate().filter(|it| !it.1.is_zero()).collect(),
            range: Interval { lower: lower.map(end), upper: Some(end(*upper)) },
            ..Row::default()
        };
        let (columns, rows) =
            (self.ranges.iter().enumerate().map(column).collect(), self.rows.iter().map(row).collect());
        let program = Program { columns, rows, direction: Some(Direction::Minimize), ..Program::default() };
        let (milp, mut options) = (Milp { program, indicators: Vec::new() }, Options::default());
        options.box_conflicts = 60;
        self.switches.iter().for_each(|&it| options.set(SWITCHES[it].0, SWITCHES[it].1).unwrap());
        (terms, milp, options)
    }

    /// Also returns the lemmas, as factors and a limit.
    fn run(&self, free: usize) -> (Ending, Vec<(Vec<i64>, i64)>) {
        let ((terms, milp, options), mut listener) = (self.setting(free), ());
        let mut tracer = Tracer::stepping(&mut listener, 0..12, u32::MAX);
        let mut search = Search::new(Incumbent::new(&milp, Some(&terms)), &options, &mut tracer);
        search.first_clean_interval = 2;
        let ending = search.run(&mut tracer);
        let lemma = |id: usize| {
            let mut factors = vec![0; VARIABLES];
            search.store.sum(id).iter().for_each(|it| factors[it.of.variable()] = it.factor * it.of.sign());
            (factors, search.store.headers[id].limit)
        };
        let is_lemma = |&id: &usize| matches!(search.store.headers[id].source, Source::Lemma(_));
        (ending, (0..search.store.headers.len()).filter(is_lemma).map(lemma).collect())
    }

    fn check_proof(&self, free: usize) -> Result<(), TestCaseError> {
        let cost = match self.run(free).0 {
            Ending::Optimal(point) => Some(dot(&self.costs, &whole(&point)) as i64),
            Ending::Infeasible => None,
            _ => return Ok(()),
        };
        let (_, milp, options) = self.setting(free);
        let task = |cost: Option<i64>| Task {
            milp: milp.clone(),
            to_beat: cost.map(|cost| Rational::from(cost).into()),
            names: vec!["x".to_owned(); VARIABLES],
        };
        let refute = |cost| {
            refute_task(task(cost), &options, usize::MAX, &mut Tracer::new(&mut ()), |it| it.first_clean_interval = 2)
        };
        let refutation = match refute(cost) {
            Err(why) if free > 0 && [NO_BOX, TOO_LARGE].contains(&why.as_str()) => return Ok(()),
            result => result.unwrap(),
        };
        prop_assert_eq!(check::linear(&refutation, &mut |_| true), Ok(()), "{}", refutation);
        prop_assert_eq!(Refutation::read(refutation.to_string().lines()), Ok(refutation.clone()));
        if let Some(cost) = cost {
            prop_assert!(refute(Some(cost + 1)).is_err_and(|why| free > 0 || why == BEATEN));
            let forged =
                Refutation { premises: Log::start(&task(Some(cost + 1)), 0).refutation.premises, ..refutation };
            prop_assert!(check::linear(&forged, &mut |_| true).is_err());
        }
        Ok(())
    }

    fn check_optimum(&self) -> Result<(), TestCaseError> {
        let solutions = self.solutions();
        match self.run(0).0 {
            Ending::Optimal(point) => {
                prop_assert!(solutions.contains(&whole(&point)));
                let best = solutions.iter().map(|point| dot(&self.costs, point)).min();
                prop_assert_eq!(Some(dot(&self.costs, &whole(&point))), best);
            }
            Ending::Infeasible => prop_assert!(solutions.is_empty()),
            Ending::Open { reason, .. } => {
                prop_assert_eq!(reason, TOO_LARGE);
                prop_assert!(self.rows.iter().flat_map(|row| &row.0).any(|factor| factor.abs() > 1 << 54));
            }
            Ending::Unbounded(_) => prop_assert!(false, "every variable is bounded"),
        }
        Ok(())
    }
}

fn whole(point: &[Delta]) -> Vec<i64> {
    point.iter().map(|value| value.real.to_i64().unwrap()).collect()
}

#[test]
fn a_run_is_cut_short_when_its_clean_up_is_overdue() {
    // Thirty of these sum to at most 30,930, and 31 to at least 31,279.
    let row = (vec![1009, 1013, 1019, 1021, 1031], Some(31_000), 31_000);
    let case = Case { ranges: vec![(0, 30); VARIABLES], rows: vec![row], costs: vec![0; VARIABLES], switches: vec![] };
    let counts = |forgetting: &str| {
        let ((terms, milp, mut options), mut listener) = (case.setting(0), ());
        options.set("forgetting", forgetting).unwrap();
        let mut tracer = Tracer::new(&mut listener);
        let mut search = Search::new(Incumbent::new(&milp, Some(&terms)), &options, &mut tracer);
        search.first_clean_interval = 2;
        assert!(matches!(search.run(&mut tracer), Ending::Infeasible));
        (tracer.statistics.restarts, search.conflicts)
    };
    // Luby's runs last 100 conflicts or more.
    let is_ahead_of_luby = |(restarts, conflicts): (u64, u64)| restarts > conflicts / 100;
    assert!(!is_ahead_of_luby(counts("off")));
    assert!(is_ahead_of_luby(counts("on")), "{:?}", counts("on"));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn optima_agree_with_enumeration(case in case(Just(0))) {
        case.check_optimum()?;
    }

    #[test]
    fn factors_near_the_word_limits_do_not_overflow(case in case(prop_oneof![26..33u32, 50..59u32])) {
        case.check_optimum()?;
    }

    #[test]
    fn each_answer_has_a_proof_and_nothing_less_does(
        case in case(prop_oneof![3 => Just(0), 1 => 0..54u32]),
        free in prop_oneof![Just(0), 1..3usize],
    ) {
        case.check_proof(free)?;
    }

    #[test]
    fn no_lemma_removes_a_solution(mut case in case(prop_oneof![Just(0), 0..54u32]), free in 0..3usize) {
        case.costs.fill(0);
        let lemmas = case.run(free).1;
        case.ranges[..free].fill((-7, 14));
        for point in case.solutions() {
            prop_assert!(lemmas.iter().all(|(factors, limit)| dot(factors, &point) <= i128::from(*limit)), "{lemmas:?} at {point:?}");
        }
    }

    /// The solutions are planted far outside the first boxes.
    #[test]
    fn a_box_refutes_nothing(mut case in case(Just(0)), free in 1..=VARIABLES, shift in -3000..3000i64) {
        for (factors, lower, upper) in &mut case.rows {
            let moved = shift * factors[..free].iter().sum::<i64>();
            (*lower, *upper) = (lower.map(|lower| lower + moved), *upper + moved);
        }
        case.ranges[..free].iter_mut().for_each(|range| range.0 += shift);
        let best = case.solutions().iter().map(|point| dot(&case.costs, point)).min();
        match case.run(free).0 {
            Ending::Optimal(point) => {
                prop_assert!(case.holds_at(&whole(&point)));
                prop_assert!(best.is_none_or(|best| dot(&case.costs, &whole(&point)) <= best));
            }
            Ending::Infeasible => prop_assert_eq!(best, None),
            Ending::Open { reason, .. } => prop_assert_eq!(reason, NO_BOX),
            Ending::Unbounded(_) => prop_assert!(false, "a box cannot show that"),
        }
    }
}

//! Random problems over a few Booleans and one small integer, against a list of all their models.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use farkas::{Answer, BigRational, Bound, Format, Model, ObjectiveStatus, Observer, Options, ParetoPoint, Statistics};
use farkas::{Value, playground};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::support::{presets, summary};

const BOOLEANS: usize = 4;

#[derive(Clone, Copy, Debug)]
enum Atom {
    Is(usize, bool),
    AtLeast(i64),
    Below(i64),
}

type Point = ([bool; BOOLEANS], i64);
/// The weights given up, and a factor for the integer; with no factor it is a group of soft constraints.
type Goal = (Vec<(Atom, i64)>, Option<(i64, bool)>);

#[derive(Debug)]
struct Case {
    clauses: Vec<Vec<Atom>>,
    goals: Vec<Goal>,
}

impl Atom {
    fn holds(self, (truths, n): Point) -> bool {
        match self {
            Self::Is(at, truth) => truths[at] == truth,
            Self::AtLeast(least) => n >= least,
            Self::Below(limit) => n < limit,
        }
    }

    fn text(self) -> String {
        match self {
            Self::Is(at, truth) => format!("(= p{at} {truth})"),
            Self::AtLeast(least) => format!("(>= n {least})"),
            Self::Below(limit) => format!("(< n {limit})"),
        }
    }
}

impl Case {
    fn text(&self, priority: &str) -> String {
        let mut text = format!("(set-option :opt.priority {priority}) (declare-const n Int) (assert (<= 0 n 3))");
        text.extend((0..BOOLEANS).map(|at| format!("(declare-const p{at} Bool)")));
        for clause in &self.clauses {
            text += &format!("(assert (or {}))", clause.iter().map(|atom| atom.text()).collect::<String>());
        }
        for (at, (wishes, own)) in self.goals.iter().enumerate() {
            text.extend(
                wishes.iter().map(|(atom, weight)| format!("(assert-soft {} :weight {weight} :id g{at})", atom.text())),
            );
            let command = |maximises| if maximises { "maximize" } else { "minimize" };
            text.extend(own.map(|(factor, maximises)| format!("({} (+ g{at} (* {factor} n)))", command(maximises))));
        }
        text + "(check-sat)"
    }

    /// Each objective's value, negated if it is maximised. None if the point is no model.
    fn costs(&self, point: Point) -> Option<Vec<i64>> {
        let cost = |(at, (wishes, own)): (usize, &Goal)| {
            let lost: i64 = wishes.iter().filter(|(atom, _)| !atom.holds(point)).map(|(_, weight)| weight).sum();
            self.sign(at) * (lost + own.map_or(0, |(factor, _)| factor * point.1))
        };
        let is_model = self.clauses.iter().all(|clause| clause.iter().any(|atom| atom.holds(point)));
        is_model.then(|| self.goals.iter().enumerate().map(cost).collect())
    }

    fn sign(&self, at: usize) -> i64 {
        if matches!(self.goals[at].1, Some((_, true))) { -1 } else { 1 }
    }

    fn all_costs(&self) -> BTreeSet<Vec<i64>> {
        let point = |code: i64| (std::array::from_fn(|at| code >> at & 1 == 1), code >> BOOLEANS);
        (0..4 << BOOLEANS).filter_map(|code| self.costs(point(code))).collect()
    }

    fn front(&self) -> BTreeSet<Vec<i64>> {
        let all = self.all_costs();
        let dominates = |a: &Vec<i64>, b: &Vec<i64>| a != b && a.iter().zip(b).all(|(a, b)| a <= b);
        all.iter().filter(|costs| !all.iter().any(|other| dominates(other, costs))).cloned().collect()
    }

    fn costs_in(&self, model: &Model) -> Vec<i64> {
        let truths = std::array::from_fn(|at| model.get(&format!("p{at}")) == Some(&Value::Bool(true)));
        self.costs((truths, model.get("n").unwrap().to_string().parse().unwrap())).expect("a model")
    }

    fn as_costs<'a>(&self, values: impl Iterator<Item = &'a BigRational>) -> Vec<i64> {
        values.enumerate().map(|(at, value)| self.sign(at) * whole(value)).collect()
    }

    fn claimed(&self, answer: &Answer) -> Vec<i64> {
        self.as_costs(answer.objectives.iter().flat_map(|objective| &objective.value))
    }
}

fn whole(value: &BigRational) -> i64 {
    value.to_string().parse().unwrap()
}

fn cases(count: usize) -> Vec<Case> {
    let atom = || {
        prop_oneof![
            4 => (0..BOOLEANS, any::<bool>()).prop_map(|(at, truth)| Atom::Is(at, truth)),
            1 => (1..4_i64).prop_map(Atom::AtLeast),
            1 => (1..4_i64).prop_map(Atom::Below),
        ]
    };
    let goal = (vec((atom(), -3..6_i64), 1..5), proptest::option::of((-2..3_i64, any::<bool>())));
    let case = (vec(vec(atom(), 1..4), 0..6), vec(goal, 2..4)).prop_map(|(clauses, goals)| Case { clauses, goals });
    let mut runner = TestRunner::deterministic();
    (0..count).map(|_| case.new_tree(&mut runner).unwrap().current()).collect()
}

#[derive(Default)]
struct News {
    ticks_left: Option<u32>,
    better: Vec<(Bound, Model)>,
    points: Vec<ParetoPoint>,
    answers: Vec<Answer>,
}

impl Observer for News {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        if self.ticks_left == Some(0) {
            return ControlFlow::Break("timeout".to_owned());
        }
        self.ticks_left = self.ticks_left.map(|left| left - 1);
        ControlFlow::Continue(())
    }

    fn better(&mut self, value: &Bound, model: &Model) {
        self.better.push((value.clone(), model.clone()));
    }

    fn point(&mut self, point: &ParetoPoint) {
        self.points.push(point.clone());
    }

    fn answer(&mut self, answer: Answer) {
        self.answers.push(answer);
    }
}

/// Holds all that a run claims against brute force, whether or not it is stopped. Returns whether it finished.
fn verify(case: &Case, priority: &str, options: &Options, ticks_left: Option<u32>) -> bool {
    let (text, mut news, all) = (case.text(priority), News { ticks_left, ..News::default() }, case.all_costs());
    farkas::run(&text, Format::Smt2, options, &mut news).unwrap();
    let answer = &news.answers[0];
    assert!(answer.reason.is_none() || ticks_left.is_some() && answer.reason.as_deref() == Some("timeout"), "{text}");
    for (bound, model) in &news.better {
        assert_eq!(case.costs_in(model)[bound.objective], case.sign(bound.objective) * whole(&bound.value), "{text}");
    }
    let Some(model) = &answer.model else {
        assert!(all.is_empty() || answer.reason.is_some() && news.better.is_empty(), "{text}");
        return answer.reason.is_none();
    };
    assert_eq!(answer.priority.as_deref(), Some(priority));
    let claimed = case.claimed(answer);
    for (at, objective) in answer.objectives.iter().enumerate() {
        assert_eq!(case.costs_in(objective.model.as_ref().unwrap_or(model))[at], claimed[at], "{text}");
        match (objective.status, priority) {
            (ObjectiveStatus::Optimal, "lex") => assert_eq!(claimed[..=at], all.first().unwrap()[..=at], "{text}"),
            (ObjectiveStatus::Optimal, "box") => {
                assert_eq!(all.iter().map(|it| it[at]).min(), Some(claimed[at]), "{text}")
            }
            (ObjectiveStatus::Optimal, _) => assert!(case.front().contains(&claimed), "{text}"),
            (status, _) => assert!(status == ObjectiveStatus::Open && answer.reason.is_some(), "{text}"),
        }
    }
    if priority == "pareto" {
        let front = answer.front.as_ref().unwrap();
        assert_eq!((&front.points, front.complete), (&news.points, answer.reason.is_none()), "{text}");
        let mut missing = case.front();
        for point in &front.points {
            assert_eq!(case.as_costs(point.values.iter().map(|it| &it.value)), case.costs_in(&point.model), "{text}");
            assert!(missing.remove(&case.costs_in(&point.model)), "{text}");
        }
        assert!(!front.complete || missing.is_empty(), "{text}");
    }
    answer.reason.is_none()
}

#[test]
fn every_priority_equals_brute_force() {
    let cases = cases(150);
    assert!(cases.iter().filter(|case| case.front().len() > 2).count() > 20);
    for (case, (_, options)) in cases.iter().flat_map(|case| presets().map(|preset| (case, preset))) {
        for priority in ["lex", "box", "pareto"] {
            assert!(verify(case, priority, &options, None));
        }
    }
}

#[test]
fn a_stop_at_any_moment_claims_nothing_false() {
    for case in cases(12) {
        for priority in ["lex", "box", "pareto"] {
            let needed = (0..).find(|&ticks| verify(&case, priority, &Options::default(), Some(ticks)));
            assert_ne!(needed, Some(0));
        }
    }
}

const LINE: &str = "(declare-const x Int) (assert (<= 0 x 1)) (minimize x) (maximize x)";

#[test]
fn repeated_checks_walk_the_front() {
    let walk = |settings: &str| {
        let text = format!("(set-option :priority pareto) {settings} {LINE} {}", "(check-sat)".repeat(3));
        let all = summary(&text, Format::Smt2, &Options::default());
        all.split(" ; ").map(str::to_owned).collect::<Vec<_>>()
    };
    let mut whole = walk("(set-option :pareto-points 2)");
    #[allow(clippy::disallowed_methods)]
    whole[..2].sort();
    assert_eq!(whole, ["sat 0 0", "sat 1 1", "unsat (the Pareto front has no further point)"]);
    assert_eq!(
        walk("(set-option :pareto-points 1)")[1],
        "unknown (the front has more points than the 1 of `pareto-points`)"
    );
}

#[test]
fn objectives_after_one_without_an_optimum_are_open() {
    for (first, words) in [("(minimize x)", "x approaches"), ("(maximize x)", "x is unbounded")] {
        let text = format!("(declare-const x Real) (assert (> x 1)) {first} (minimize (* 2 x)) (check-sat)");
        let answer = farkas::solve(&text, Format::Smt2, &Options::default()).unwrap().remove(0);
        assert_eq!(answer.objectives[1].status, ObjectiveStatus::Open);
        assert!(answer.reason.unwrap().starts_with(words));
        let other = playground::another(&text, Format::Smt2, &Options::default(), 0, &[], &mut Vec::new());
        assert_eq!(other.kind, playground::AlternativeKind::Different);
    }
}

#[test]
fn steps_belong_to_their_objective() {
    let replay = playground::replay(&format!("{LINE} (check-sat)"), Format::Smt2, &Options::teaching(), 0..999, 999);
    assert_eq!(replay.bounds.iter().map(|point| point.objective).collect::<BTreeSet<_>>(), [0, 1].into());
    assert!(format!("{:?}", replay.frames).contains("Objective 2 of 2: maximise x"));
}

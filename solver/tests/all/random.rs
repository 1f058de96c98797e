//! Random problems over Booleans and linear real arithmetic, against brute force.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use farkas::{Answer, BigRational, Bound, Direction, Format, Model, Observer, Options, Statistics, playground};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::brute_force::problem::Problem;
use crate::brute_force::{generate, oracle};
use crate::support::{presets, strategies, summarise};

#[derive(Default)]
struct News {
    models: Vec<(BigRational, Model)>,
    bounds: Vec<BigRational>,
    answer: Option<Answer>,
    /// Before the run is stopped.
    ticks_left: Option<usize>,
}

impl Observer for News {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        self.ticks_left = self.ticks_left.map(|left| left.saturating_sub(1));
        if self.ticks_left == Some(0) { ControlFlow::Break("enough".to_owned()) } else { ControlFlow::Continue(()) }
    }

    fn better(&mut self, value: &Bound, model: &Model) {
        self.models.push((value.value.clone(), model.clone()));
    }

    fn proved(&mut self, bound: &Bound) {
        self.bounds.push(bound.value.clone());
    }

    fn answer(&mut self, answer: Answer) {
        self.answer = Some(answer);
    }
}

/// Checks the answer, its model, and all that is reported on the way.
pub fn agrees(problem: &Problem, expected: &str, options: &Options) -> Result<(), TestCaseError> {
    let mut news = News::default();
    farkas::run(&problem.script(), Format::Smt2, options, &mut news)?;
    let answer = news.answer.expect("the script has a check");
    prop_assert_eq!(summarise(&answer), expected, "under {:?}", options);
    if let Some(model) = &answer.model {
        prop_assert!(oracle::value_in(problem, model).is_some(), "{model:?} is no model");
    }
    for (value, model) in &news.models {
        prop_assert_eq!(oracle::value_in(problem, model), Some(value.clone()));
    }
    if let Some(objective) = answer.objectives.first() {
        let beats = |a: &BigRational, b| if objective.direction == Direction::Minimize { a < b } else { a > b };
        let sound = |bound| objective.value.as_ref().is_some_and(|optimum| !beats(optimum, bound));
        prop_assert!(news.bounds.iter().all(sound), "the bounds {:?} under {options:?}", news.bounds);
        let tighten = news.bounds.windows(2).all(|pair| !beats(&pair[1], &pair[0]));
        prop_assert!(tighten, "the bounds {:?} under {options:?}", news.bounds);
        let improves = news.models.windows(2).all(|pair| beats(&pair[1].0, &pair[0].0));
        prop_assert!(improves, "the models {:?} under {options:?}", news.models);
    }
    Ok(())
}

fn agrees_always(problem: &Problem, mixed: &Options) -> Result<(), TestCaseError> {
    let expected = oracle::answer(problem);
    presets().iter().try_for_each(|(_, options)| agrees(problem, &expected, options))?;
    agrees(problem, &expected, mixed)
}

proptest! {
    #![proptest_config(generate::seeded(150))]

    #[test]
    fn clauses_agree_with_brute_force(problem in generate::clauses(), options in generate::options()) {
        agrees_always(&problem, &options)?;
    }

    #[test]
    fn every_strategy_agrees_with_brute_force(problem in generate::clauses()) {
        let expected = oracle::answer(&problem);
        strategies().try_for_each(|options| agrees(&problem, &expected, &options))?;
    }

    #[test]
    fn nested_formulas_agree_with_brute_force(problem in generate::nested(), options in generate::options()) {
        agrees_always(&problem, &options)?;
    }

    #[test]
    fn cores_have_no_model(problem in generate::clauses(), options in generate::options()) {
        let script = format!("(set-option :produce-unsat-cores true){}", problem.script());
        let answer = farkas::solve(&script, Format::Smt2, &options)?.remove(0);
        prop_assert_eq!(summarise(&answer), oracle::answer(&problem));
        if answer.model.is_none() {
            let member = |name: &String| problem.assertions[name[1..].parse::<usize>().unwrap()].clone();
            let assertions = answer.core.iter().flatten().map(member).collect();
            prop_assert_eq!(oracle::answer(&Problem { assertions, objective: None }), "unsat");
        }
    }

    #[test]
    fn watching_changes_nothing(problem in generate::nested(), mut options in generate::options()) {
        // A replay writes no proofs.
        options.set("proof", "off")?;
        let script = problem.script();
        let replay = playground::replay(&script, Format::Smt2, &options, 0..u32::MAX, u32::MAX);
        prop_assert_eq!(replay.frames.len(), replay.timeline.len());
        prop_assert_eq!(replay.answers, farkas::solve(&script, Format::Smt2, &options)?);
    }
}

fn reported(text: &str, options: &Options) -> Vec<BigRational> {
    let mut news = News::default();
    farkas::run(text, Format::Fk, options, &mut news).unwrap();
    news.models.into_iter().map(|(value, _)| value).collect()
}

#[test]
fn a_vertex_is_no_better_than_a_model_that_ties_with_it() {
    let values = reported("real x, y\nx - y > 0\nx = 1\nmaximize -y", &Options::teaching());
    assert!(!values.is_empty() && values.is_sorted_by(|a, b| a < b), "{values:?}");
}

#[test]
fn the_best_model_outlasts_a_change_of_engine() {
    let text =
        "int x, y, w\nint z in 0..9\nx <= y\nw <= y + 3\nx + y - w <= 10^7\nz <= 1 or z >= 8\nmaximize x + 10^8 z";
    let mut options = Options::default();
    options.set("engine", "intsat").unwrap();
    options.set("box-conflicts", "20").unwrap();
    let values = reported(text, &options);
    assert!(values.is_sorted_by(|a, b| a < b), "{values:?}");

    let mut was_stopped_after_the_change = false;
    for ticks in 1..100 {
        let mut news = News { ticks_left: Some(ticks), ..News::default() };
        farkas::run(text, Format::Fk, &options, &mut news).unwrap();
        let (answer, best) = (news.answer.unwrap(), news.models.pop().map(|(value, _)| value));
        assert_eq!(answer.objectives.first().and_then(|it| it.value.clone()), best, "after {ticks}");
        was_stopped_after_the_change |= answer.engine == "cdcl" && best.as_ref() < values.last();
    }
    assert!(was_stopped_after_the_change);
}

#[test]
fn the_problems_have_every_kind_of_answer() {
    let (mut runner, problems) = (TestRunner::deterministic(), generate::clauses());
    let kind = |_| {
        let answer = oracle::answer(&problems.new_tree(&mut runner).unwrap().current());
        answer.replace(|c: char| c.is_ascii_digit() || "-/".contains(c), "")
    };
    let kinds: BTreeSet<_> = (0..60).map(kind).collect();
    assert_eq!(Vec::from_iter(kinds), ["sat", "sat ", "sat !", "sat unbounded", "unsat"]);
}

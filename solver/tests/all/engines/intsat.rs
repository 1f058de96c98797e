use farkas::playground::{self, ChoiceKind, Steering};
use farkas::{Format, Options, Status};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{agrees, answer, frames, with};
use crate::support::summarise;

const NARROWING: &str = include_str!("../../../../static/examples/narrowing.fk");
const COUNTING: &str = include_str!("../../../../static/examples/counting.fk");

fn options() -> Options {
    with(Options::teaching(), &[("engine", "intsat")])
}

#[test]
fn each_shape_of_problem_has_its_answer() {
    for (text, expected) in [
        ("int x, y >= 0\n2x + 3y >= 7\nminimize 3x + 4y + 1/2", "sat 21/2"),
        ("int x in 0..1000000000000\nmaximize x", "sat 1000000000000"),
        ("int x, y in 0..10^15\nx < y\ny <= x", "unsat"),
        ("int x, y\nx < y\ny <= x\ny >= 0", "unsat"),
        ("int x, y\n2x - 2y = 1", "unsat"),
        ("int x, y\nx = 100000y + 3\ny >= 50000", "sat"),
        ("int x, y\nx + y >= 1000\nx - y = 2", "sat"),
        ("int x\n1/3 < x < 2/3", "unsat"),
        ("bool p, q\np or q\nnot p or q\nminimize count(p, q)", "sat 1"),
        ("int x, y in 0..9\nx + 4 <= y or y + 6 <= x\nminimize x + y", "sat 4"),
        ("int x in 0..3\nminimize 5", "sat 5"),
        ("1 <= 2", "sat"),
        ("2 <= 1", "unsat"),
    ] {
        let found = answer(text, Format::Fk, &options());
        assert_eq!((summarise(&found).as_str(), found.engine.as_str()), (expected, "intsat"), "{text}");
        assert_eq!(frames(text, Format::Fk, &options()).last().unwrap().title, "Done");
    }
}

#[test]
fn what_no_box_or_word_can_hold_is_handed_over() {
    for (text, expected) in [
        ("int x, y\nx <= y\nmaximize x", "sat unbounded"),
        ("int x, y\nx + y >= 10^12\nx = y", "sat"),
        ("int x, y in 0..9\n10^30 x + (10^30 + 1) y = 3 * 10^30 + 2\nminimize x", "sat 1"),
    ] {
        let found = answer(text, Format::Fk, &options());
        assert_eq!((summarise(&found).as_str(), found.engine.as_str()), (expected, "cdcl"), "{text}");
    }
}

#[test]
fn a_real_variable_is_refused_by_name() {
    let reason = answer("int n\nreal x\nx + n <= 1", Format::Fk, &options()).reason.unwrap();
    assert!(reason.contains("`x` is not an integer variable"), "{reason}");
}

#[test]
fn cuts_refute_pigeonhole_where_clauses_stall() {
    let steps =
        |cuts| playground::replay(COUNTING, Format::Fk, &with(options(), &[("conflict-cuts", cuts)]), 0..0, 20_000);
    assert_eq!(steps("on").answers[0].status, Status::Unsat);
    assert_eq!(steps("off").timeline.len(), 20_000);
}

#[test]
fn auto_takes_it_for_many_narrow_variables_in_sums() {
    let engine = |text: &str| answer(text, Format::Fk, &Options::default()).engine;
    assert_eq!(engine(COUNTING), "intsat");
    assert_eq!(engine("int x[1..20] in 0..9\nsum(x) >= 50"), "intsat");
    for text in [
        "int x[1..20] in 0..999\nsum(x) >= 50",
        "int x[1..20] in 0..9\nsum(x) = 50",
        "bool p[1..20]\nany(p)",
        NARROWING,
    ] {
        assert_eq!(engine(text), "cdcl", "{text}");
    }
}

#[test]
fn the_example_in_words() {
    let mut told = String::new();
    for frame in frames(NARROWING, Format::Fk, &options()) {
        told += &format!("{}: {}\n", frame.title, frame.narration);
        let lines = frame.intsat.unwrap().working.into_iter().flat_map(|it| it.lines.into_iter().chain(it.results));
        lines.for_each(|line| told += &format!("    {}: {}\n", line.note, line.text));
    }
    insta::assert_snapshot!(told);
}

#[test]
fn a_learner_may_choose_any_bound_that_splits_a_domain() {
    let run = |choice: &str| {
        let steering =
            Steering { choices: vec![choice.to_owned()], ask: vec![ChoiceKind::Decide], ..Steering::default() };
        playground::steered_replay("int x, y in -50..50\nx + y <= 90", Format::Fk, &options(), steering, 0..9, 9)
    };
    let followed = run("decide y ≤ −17");
    assert_eq!(followed.frames[1].narration.to_string(), "Decide y ≤ −17, as you chose.");
    assert!(followed.paused && followed.frames[2].intsat.is_some());
    for (choice, why) in [("decide y ≤ 50", "holds already"), ("decide y ≥ 51", "leaves no value")] {
        assert!(run(choice).stale.unwrap().why.to_string().contains(why));
    }
}

fn formula() -> impl Strategy<Value = String> {
    let number = |value: i32| if value < 0 { format!("(- {})", -value) } else { value.to_string() };
    let row = (vec(-5..=5, 4), prop::sample::select(&["<=", "<", "=", ">="][..])).prop_map(move |(it, relation)| {
        let [a, b, c, d] = [0, 1, 2, 3].map(|at| number(it[at]));
        format!("({relation} (+ (* {a} x) (* {b} y) (ite p {c} 0)) {d})")
    });
    let atom =
        prop_oneof![3 => row, 1 => prop::sample::select(&["p", "q", "(not p)", "(not q)"][..]).prop_map(str::to_owned)];
    vec(atom, 1..3).prop_map(|atoms| format!("(or false {})", atoms.join(" ")))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn formulas_agree_with_cdcl(formulas in vec(formula(), 1..6)) {
        let declarations = "(declare-const x Int)(declare-const y Int)(declare-const p Bool)(declare-const q Bool)
            (assert (<= (- 6) x 9))(assert (<= 0 y 12))";
        agrees(declarations, &formulas, "(maximize (- x (* 2 y)))", &options())?;
    }
}

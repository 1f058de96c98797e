//! The tableau method takes the pivots of the textbooks, and points out what happens.

use farkas::playground::{Frame, StepKind};
use farkas::{Format, Options, Status};

use super::{answer, frames, with};

const BREWERY: &str = include_str!("../../../../static/examples/brewery.fk");
const CYCLING: &str = include_str!("../../../../static/examples/cycling.fk");
const KLEE_MINTY: &str = include_str!("../../../../static/examples/klee-minty.fk");
const TWO_PHASE: &str = include_str!("../../../../static/examples/two-phase.fk");

fn run(text: &str, settings: &[(&str, &str)]) -> Vec<Frame> {
    frames(text, Format::Fk, &with(Options::teaching(), settings))
}

fn story(text: &str, settings: &[(&str, &str)]) -> String {
    run(text, settings).iter().map(|frame| format!("{}: {}\n", frame.title, frame.narration)).collect()
}

fn values_after_pivots(text: &str, settings: &[(&str, &str)]) -> Vec<String> {
    let pivots = run(text, settings).into_iter().filter(|frame| frame.kind == StepKind::Pivot);
    pivots.map(|frame| frame.simplex.unwrap().objective.constant).collect()
}

#[test]
fn the_brewery_takes_two_pivots() {
    assert_eq!(values_after_pivots(BREWERY, &[]), ["736", "800"]);
    let last = run(BREWERY, &[]).pop().unwrap().simplex.unwrap();
    assert_eq!(last.objective.cells, ["0", "0", "−1", "−2", "0"]);
    assert_eq!(last.rows[2].cells, ["0", "0", "3/2", "−85/8", "1"]);
}

#[test]
fn each_rule_takes_its_own_way_round_the_cube() {
    let by = |rule| values_after_pivots(KLEE_MINTY, &[("pivot-rule", rule)]);
    assert_eq!(by("largest-coefficient"), ["20", "30", "50", "75", "95", "105", "125"]);
    assert_eq!(by("bland"), ["20", "30", "95", "105", "125"]);
    assert_eq!(by("steepest-edge"), ["125"]);
    assert_eq!(by("greatest-improvement"), ["125"]);
}

#[test]
fn blands_rule_ends_a_cycle_and_starts_none() {
    let told = story(CYCLING, &[]);
    assert!(told.contains("The basis {s₁, s₂, s_cap} is back after 6 pivots"), "{told}");
    assert!(told.contains("The minimum is −1/20"), "{told}");
    assert!(!story(CYCLING, &[("pivot-rule", "bland")]).contains("Cycle"));
}

#[test]
fn each_course_of_events_is_pointed_out() {
    let stories = [
        story(TWO_PHASE, &[]),
        story("real x, y >= 0\nx + y >= 2\nx + 3 y >= 3\nminimize 2 x + 3 y", &[("tableau-method", "dual")]),
        story("real x, y >= 0\nx + y <= 2\nmaximize x + y", &[]),
        story("real x, y >= 0\nx - y <= 1\nmaximize x", &[]),
        story("real x, y >= 0\nx + y <= 1\n2 x + y >= 4", &[]),
        story("real x, y\n1 < x\nx <= 3\nx + y < 4\nmaximize y", &[]),
    ];
    insta::assert_snapshot!(stories.join("\n"));
}

#[test]
fn only_a_linear_program_goes_to_the_simplex_unasked() {
    for (text, engine) in [(BREWERY, "simplex"), ("real x\nx < 0 or x > 1", "cdcl"), ("int n\nn > 0", "cdcl")] {
        assert_eq!(answer(text, Format::Fk, &Options::default()).engine, engine);
    }
}

#[test]
fn a_tableau_too_large_is_refused() {
    let declarations = (0..400).map(|i| format!("(declare-const x{i} Real)(assert (<= 0 x{i} 1))"));
    let text = declarations.collect::<String>() + "(check-sat)";
    let found = answer(&text, Format::Smt2, &with(Options::default(), &[("simplex", "tableau")]));
    assert_eq!(found.status, Status::Unknown);
    assert!(found.reason.unwrap().contains("simplex=revised"));
}

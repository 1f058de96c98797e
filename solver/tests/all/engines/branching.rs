//! Branch-and-cut takes the steps of the course, and follows a learner's choices.

use farkas::playground::{self, ChoiceKind, Frame, NodeFate, NodeNews, Replay, Steering, StepKind};
use farkas::{Format, Observer, Options};
use proptest::prelude::*;

use super::{answer, with};
use crate::brute_force::generate::seeded;
use crate::support::summarise;

const BAKERY: &str = include_str!("../../../../static/examples/bakery.fk");
const GOMORY: &str = include_str!("../../../../static/examples/gomory.fk");
const BOTH: [ChoiceKind; 2] = [ChoiceKind::Visit, ChoiceKind::Separate];

fn teaching(settings: &[(&str, &str)]) -> Options {
    with(with(Options::teaching(), &[("engine", "branch-and-cut")]), settings)
}

fn steered(text: &str, options: &Options, choices: &[String], ask: &[ChoiceKind]) -> Replay {
    let steering = Steering { choices: choices.to_vec(), ask: ask.to_vec(), ..Steering::default() };
    playground::steered_replay(text, Format::Fk, options, steering, 0..2_000, 2_000)
}

fn run(text: &str, settings: &[(&str, &str)]) -> Vec<Frame> {
    steered(text, &teaching(settings), &[], &[]).frames
}

fn story(frames: &[Frame]) -> String {
    let derivation = |frame: &Frame| -> String {
        let lines = frame.cut.iter().flat_map(|cut| &cut.lines);
        lines.map(|line| format!("    {}  {}\n", line.reason, line.formulas.join(";  "))).collect()
    };
    frames.iter().map(|frame| format!("{}: {}\n{}", frame.title, frame.narration, derivation(frame))).collect()
}

#[test]
fn the_bakery_gives_the_tree_of_the_course() {
    let frames = run(BAKERY, &[]);
    let nodes = &frames.last().unwrap().branching.as_ref().unwrap().nodes;
    let seen: Vec<_> =
        nodes.iter().map(|it| (&*it.restriction, it.point.as_deref(), it.bound.as_deref(), it.best)).collect();
    let expected = [
        ("", Some("(3, 4/3)"), Some("1800"), false),
        ("C ≤ 1", Some("(3, 1)"), Some("1650"), false),
        ("C ≥ 2", Some("(2, 2)"), Some("1700"), true),
    ];
    assert_eq!(seen, expected);
    insta::assert_snapshot!(story(&frames));
}

#[test]
fn cuts_alone_solve_the_example_of_gomory() {
    let frames = run(GOMORY, &[("cutting", "fractional")]);
    assert!(frames.iter().all(|frame| frame.kind != StepKind::Branch));
    let first = frames.iter().find(|frame| frame.kind == StepKind::LearnCut).unwrap();
    let row = first.simplex.as_ref().unwrap().rows.iter().find(|row| row.focused).unwrap();
    assert_eq!((&*row.name, row.cells.join(" "), &*row.value), ("y", "0 1 1/6 1/6".to_owned(), "3/2"));
    insta::assert_snapshot!(story(&frames));
}

#[test]
fn each_ending_has_its_rule() {
    let kinds = |text| run(text, &[]).iter().map(|frame| frame.kind).collect::<Vec<_>>();
    assert!(kinds("int x, y >= 0\nx - y <= 1\nmaximize x + y").contains(&StepKind::Unbounded));
    let drops = kinds("int x, y in 0..1\n2x + 2y = 1").into_iter().filter(|&kind| kind == StepKind::Drop);
    assert!(drops.count() >= 2);
    insta::assert_snapshot!(story(&run(include_str!("../../../../static/examples/whole-numbers.fk"), &[])));
}

#[test]
fn a_learner_who_takes_the_better_child_first_needs_one_incumbent() {
    let replay = steered(BAKERY, &teaching(&[]), &["visit P₂".to_owned()], &[]);
    assert_eq!(replay.frames.iter().filter(|frame| frame.kind == StepKind::Improve).count(), 1);
    assert_eq!(summarise(&replay.answers[0]), "sat 1700");
}

#[test]
fn a_branch_on_a_helper_says_what_it_stands_for() {
    let story = story(&run("real x, y in 0..4\nx = y\nx <= 1 or y <= 1/2\nmaximize 2x + y", &[]));
    assert!(story.contains("Here b1 = 1 ⇒ x ≤ 1."), "{story}");
}

#[derive(Default)]
struct Fates(Vec<NodeFate>);

impl Observer for Fates {
    fn node(&mut self, news: &dyn Fn() -> NodeNews) {
        match news() {
            NodeNews::Opened { parent: None, .. } => self.0 = vec![NodeFate::Open],
            NodeNews::Opened { parent: Some(parent), .. } => {
                assert_eq!(self.0[parent as usize], NodeFate::Branched);
                self.0.push(NodeFate::Open);
            }
            NodeNews::Closed { node, fate, .. } => {
                assert_eq!(std::mem::replace(&mut self.0[node as usize], fate), NodeFate::Open)
            }
            NodeNews::Improved { node, .. } => assert!((node as usize) < self.0.len()),
        }
    }
}

fn programs() -> impl Strategy<Value = String> {
    let sum = || [-6..9, -6..9, -6..9].prop_map(|[a, b, c]: [i32; 3]| format!("({a}) * x + ({b}) * y + ({c}) * z"));
    let row = (sum(), prop::sample::select(&["<=", "<=", ">=", "<"][..]), -3..25, 1..3);
    let row = row.prop_map(|(sum, relation, end, part)| format!("{sum} {relation} {end} / {part}\n"));
    (prop::sample::select(&["int", "int", "real"][..]), prop::collection::vec(row, 1..4), sum())
        .prop_map(|(sort, rows, goal)| format!("int x, y in -1..5\n{sort} z in 0..4\n{}maximize {goal}", rows.concat()))
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn no_choice_changes_the_answer(text in programs(), picks in prop::collection::vec(0..60_usize, 6)) {
        let expected = summarise(&answer(&text, Format::Fk, &with(Options::default(), &[("engine", "cdcl")])));
        let (options, mut choices) = (teaching(&[]), Vec::new());
        for pick in picks {
            let Some(offer) = steered(&text, &options, &choices, &BOTH).frames.pop().and_then(|it| it.offer) else { break };
            let legal: Vec<_> = offer.moves.iter().filter(|it| it.refusal.is_none()).collect();
            prop_assert!(legal.iter().any(|it| it.name == offer.suggestion));
            choices.extend(offer.prefix.iter().chain([&legal[pick % legal.len()].name]).cloned());
        }
        let replay = steered(&text, &options, &choices, &[]);
        prop_assert_eq!(replay.stale, None);
        prop_assert_eq!(summarise(&replay.answers[0]), expected);
        prop_assert_eq!(replay.frames.len(), replay.timeline.len());
    }

    /// The panel works a cut out by the textbook's rule, and shows that only if it arrives at the engine's cut.
    #[test]
    fn each_gomory_cut_follows_from_its_row(text in programs()) {
        for kind in ["fractional", "mixed-integer"] {
            let options = teaching(&[("cutting", kind)]);
            let frames = playground::replay(&text.replace(" < ", " <= "), Format::Fk, &options, 0..12, 12).frames;
            for frame in frames.into_iter().filter(|frame| frame.kind == StepKind::LearnCut) {
                let reason = frame.cut.unwrap().lines[0].reason.to_string();
                prop_assert!(reason.starts_with("The row of"), "{}", reason);
            }
        }
    }

    #[test]
    fn a_solve_closes_each_node_once(text in programs()) {
        for options in [teaching(&[]), with(Options::default(), &[("engine", "branch-and-cut")])] {
            let mut fates = Fates::default();
            farkas::run(&text, Format::Fk, &options, &mut fates).unwrap();
            prop_assert!(!fates.0.contains(&NodeFate::Open));
        }
    }
}

#[test]
fn a_start_gives_the_first_solution() {
    struct Values(Vec<String>);
    impl farkas::Observer for Values {
        fn better(&mut self, value: &farkas::Bound, _: &farkas::Model) {
            self.0.push(value.value.to_string());
        }
    }
    let text = "int x, y in 0..9\n3x + 5y <= 23\nmaximize 2x + 3y";
    let with_start = |start| super::with(Options::default(), &[("engine", "branch-and-cut"), ("start", start)]);
    for (start, first) in [("x=1, y=1", "5"), ("x = 0", "12")] {
        let mut values = Values(Vec::new());
        farkas::run(text, Format::Fk, &with_start(start), &mut values).unwrap();
        assert_eq!([&values.0[0], values.0.last().unwrap()], [first, "15"]);
    }
    let said = |start| crate::support::summary(text, Format::Fk, &with_start(start));
    assert_eq!(said("x=9"), "sat 15");
    assert!(said("z=1").starts_with("unknown (the option start names `z`"));
}

#[test]
fn a_cost_too_small_for_floats_still_counts() {
    let text = "int n in 0..3\nreal x >= 0\n2n <= 5\nx >= n\nmaximize n + 1e-400 x";
    let options = super::with(Options::default(), &[("engine", "branch-and-cut")]);
    assert_eq!(crate::support::summary(text, Format::Fk, &options), "sat unbounded");
}

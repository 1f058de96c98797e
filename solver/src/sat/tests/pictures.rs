//! Every frame of random searches, under every switch, checked against truth tables and against itself.

use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::bench::{Bench, Forbidden};
use crate::options::Options;
use crate::sat::{Lit, Var};
use crate::trace::{
    Cause, ClauseState, CutSide, Disjunction, Frame, LiteralView, StepKind, Tracer, TrailEntry, TreeNodeKind,
};

const VARS: u32 = 9;

fn lit(view: &LiteralView) -> Lit {
    Var(view.atom).lit(view.positive)
}

fn set(clause: &Disjunction) -> BTreeSet<Lit> {
    clause.literals.iter().map(|it| lit(&it.literal)).collect()
}

fn holds(lit: Lit, row: u32) -> bool {
    (row >> lit.var().number() & 1 == 1) == lit.is_positive()
}

fn trail(frame: &Frame) -> &[TrailEntry] {
    &frame.trail.as_ref().unwrap().entries
}

fn check_clauses(frame: &Frame) {
    for clause in &frame.clauses.as_ref().unwrap().clauses {
        for it in &clause.literals {
            let entry = trail(frame).iter().find(|entry| entry.literal.atom == it.literal.atom);
            assert_eq!(it.value, entry.map(|entry| entry.literal == it.literal));
        }
        let open: BTreeSet<_> =
            clause.literals.iter().filter(|it| it.value.is_none()).map(|it| lit(&it.literal)).collect();
        let state = match open.len() {
            _ if clause.literals.iter().any(|it| it.value == Some(true)) => ClauseState::True,
            0 => ClauseState::False,
            1 => ClauseState::Unit,
            _ => ClauseState::Open,
        };
        assert_eq!(clause.state, state);
        if clause.focused && matches!(frame.kind, StepKind::Conflict | StepKind::Learn | StepKind::Fail) {
            assert_eq!(state, ClauseState::False);
        }
    }
}

/// No model has the causes of a node without the node, nor all the causes of a conflict.
fn check_graph(frame: &Frame, models: &[u32]) {
    let graph = frame.graph.as_ref().unwrap();
    let meets = |causes: &[u32], row| causes.iter().all(|&at| holds(lit(&graph.nodes[at as usize].literal), row));
    assert_eq!(graph.nodes.len() + graph.omitted as usize, trail(frame).len());
    for (position, node) in graph.nodes.iter().enumerate() {
        assert!(node.causes.iter().all(|&cause| (cause as usize) < position));
        if node.cause != Cause::Decision && node.omitted_causes == 0 {
            assert!(models.iter().all(|&row| !meets(&node.causes, row) || holds(lit(&node.literal), row)));
        }
    }
    assert!(graph.conflict.iter().all(|causes| !models.iter().any(|&row| meets(causes, row))));
}

/// The edges across the cut start at the negations of the derived clause.
fn check_cut(frame: &Frame) {
    let (graph, analysis) = (frame.graph.as_ref().unwrap(), frame.analysis.as_ref().unwrap());
    let beyond = graph.nodes.iter().filter(|node| node.side == Some(CutSide::Conflict));
    let causes = beyond.flat_map(|node| &node.causes).chain(graph.conflict.as_ref().unwrap());
    let crossing = causes.map(|&at| &graph.nodes[at as usize]).filter(|it| it.side != Some(CutSide::Conflict));
    let cut: BTreeSet<_> = crossing.filter(|node| node.level > 0).map(|node| !lit(&node.literal)).collect();
    let Some(learned) = &analysis.learned else {
        return assert_eq!(cut, set(&analysis.resolutions.last().unwrap().resolvent));
    };
    assert_eq!(cut, set(&learned.clause));
    let (last, earlier): (Vec<_>, Vec<_>) = learned.clause.literals.iter().partition(|it| it.level == analysis.level);
    assert_eq!(last.iter().map(|it| !lit(&it.literal)).collect::<Vec<_>>(), [lit(&learned.first_uip)]);
    assert_eq!(earlier.iter().map(|it| it.level).max().unwrap_or(0), learned.backjump_level);
    assert!(graph.nodes.iter().all(|node| node.first_uip == (node.literal == learned.first_uip)));
}

/// The decisions on the current branch are those of the trail.
fn check_tree(frame: &Frame) {
    let tree = frame.tree.as_ref().unwrap();
    let branch = tree.nodes.iter().filter(|node| node.current && node.kind == TreeNodeKind::Decision);
    let branch: Vec<_> = branch.flat_map(|node| &node.literal).collect();
    let latest = &trail(frame)[trail(frame).len().saturating_sub(crate::sat::picture::LATEST_SHOWN)..];
    let decisions: Vec<_> = latest.iter().filter(|it| it.cause == Cause::Decision).map(|it| &it.literal).collect();
    let trail_is_cut = frame.trail.as_ref().unwrap().omitted > 0 || latest.len() < trail(frame).len();
    let tree_shows_less = tree.omitted > 0 && decisions.ends_with(&branch);
    assert!(decisions == branch || tree_shows_less || (trail_is_cut && branch.ends_with(&decisions)));
}

fn literals(sizes: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Lit>> {
    vec((0..2 * VARS).prop_map(Lit), sizes)
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_picture_is_true(
        clauses in vec(literals(3..5), 25..60), sets in vec(literals(2..4), 0..6), switches in any::<[bool; 6]>(),
    ) {
        let [learning, backjumping, small_explanations, clause_minimisation, lazy, teaching] = switches;
        let preset = if teaching { Options::teaching() } else { Options::default() };
        let options = Options { learning, backjumping, small_explanations, clause_minimisation, ..preset };
        let allowed = |&row: &u32| !sets.iter().any(|set| set.iter().all(|&lit| holds(lit, row)));
        let satisfies = |&row: &u32| clauses.iter().all(|clause| clause.iter().any(|&lit| holds(lit, row)));
        let models: Vec<_> = (0..1 << VARS).filter(allowed).filter(satisfies).collect();
        let watch = |window| {
            let mut listener = ();
            let mut bench = Bench::new(&options, Tracer::stepping(&mut listener, window, u32::MAX));
            bench.declare(&[Var(VARS - 1).lit(true)]);
            bench.theory = Forbidden::new(sets.clone(), lazy);
            clauses.iter().for_each(|clause| bench.add(clause));
            bench.solve(&[]);
            bench.tracer.into_recording().frames
        };
        let frames = watch(0..u32::MAX);
        for (position, frame) in frames.iter().enumerate() {
            check_clauses(frame);
            check_graph(frame, &models);
            check_tree(frame);
            match frame.kind {
                StepKind::Explain | StepKind::Learn => check_cut(frame),
                StepKind::Backjump if frame.analysis.is_some() => {
                    prop_assert_eq!(&frame.analysis, &frames[position - 1].analysis);
                    prop_assert_eq!(&watch(frame.step..frame.step + 1)[0], frame);
                }
                _ => {}
            }
        }
    }
}

#[test]
fn a_large_search_shows_a_neighbourhood() {
    let mut listener = ();
    let mut bench = Bench::new(&Options::teaching(), Tracer::stepping(&mut listener, 3000..3200, 3200));
    bench.add_pigeons(9);
    bench.solve(&[]);
    let frames = bench.tracer.into_recording().frames;
    assert_eq!(frames.len(), 200);
    for frame in &frames {
        let (clauses, tree) = (frame.clauses.as_ref().unwrap(), frame.tree.as_ref().unwrap());
        assert!(clauses.clauses.len() < 50 && clauses.omitted > 400 && tree.nodes.len() < 50 && tree.omitted > 0);
        assert!(frame.graph.as_ref().unwrap().nodes.len() < 30);
        assert!(frame.kind != StepKind::UnitPropagate || clauses.clauses.iter().any(|clause| clause.focused));
        check_tree(frame);
    }
}

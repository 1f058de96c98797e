//! The pictures of equality, arrays and combination, checked from what they show.

use std::collections::BTreeMap;

use farkas::playground::{Frame, Proposer, StepKind, TermGraphView, replay};
use farkas::{Format, Options};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::support::printed;

const DECLARATIONS: &str = "(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const c U)
    (declare-fun f (U) U) (declare-fun g (U U) U) (declare-fun p (U) Bool)";

fn frames(text: &str, format: Format) -> Vec<Frame> {
    replay(text, format, &Options::teaching(), 0..400, 400).frames
}

fn script(assertions: &str) -> Vec<Frame> {
    frames(&format!("{DECLARATIONS} {assertions} (check-sat)"), Format::Smt2)
}

fn clauses() -> impl Strategy<Value = String> {
    let term = || prop::sample::select(vec!["a", "b", "c", "(f a)", "(f b)", "(f (f a))", "(g a b)", "(g c (f b))"]);
    let atom = prop_oneof![
        3 => (term(), term()).prop_map(|(left, right)| format!("(= {left} {right})")),
        1 => term().prop_map(|term| format!("(p {term})")),
    ];
    let literal = (atom, 0..3).prop_map(|(atom, sign)| if sign == 0 { format!("(not {atom})") } else { atom });
    let clause =
        prop::collection::vec(literal, 1..3).prop_map(|lits| format!("(assert (or false {}))", lits.join(" ")));
    prop::collection::vec(clause, 6..14).prop_map(|clauses| clauses.concat())
}

fn check_closed(graph: &TermGraphView) {
    let mut classes = BTreeMap::new();
    for term in graph.terms.iter().filter(|term| !term.arguments.is_empty()) {
        let arguments: Vec<_> = term.arguments.iter().map(|at| graph.terms[at.unwrap() as usize].class).collect();
        assert_eq!(*classes.entry((&term.text[..1], arguments)).or_insert(term.class), term.class, "{}", term.text);
    }
}

fn states(literal: &str, sign: &str, left: &str, right: &str) -> bool {
    [(left, right), (right, left)].iter().any(|&(one, other)| match other {
        "true" => one == literal || one == format!("({literal})"),
        "false" => literal == format!("¬{one}") || one == format!("({})", literal.replace('≠', "=")),
        _ => literal == format!("{one} {sign} {other}"),
    })
}

/// Each link is stated by the trail, or follows from premises that the trail or another chain gives.
fn check_chains(frame: &Frame, graph: &TermGraphView) {
    let trail = &frame.trail.as_ref().unwrap().entries;
    let ends: Vec<_> = graph.chains.iter().map(|it| [&it.from, &it.links.last().unwrap().to]).collect();
    for chain in &graph.chains {
        let mut from = &chain.from;
        for link in &chain.links {
            if let Some(literal) = &link.literal {
                assert!(states(&literal.text, "=", from, &link.to), "{from} = {} by {}", link.to, literal.text);
                assert!(trail.iter().any(|entry| entry.literal == *literal));
            } else {
                assert!(!link.premises.is_empty());
            }
            for [left, right] in &link.premises {
                let both = format!("{from} {}", link.to);
                assert!(both.contains(left) && both.contains(right));
                let is_given = trail.iter().any(|entry| states(&entry.literal.text, "=", left, right));
                assert!(is_given || ends.contains(&[left, right]) || ends.contains(&[right, left]), "{left} = {right}");
            }
            from = &link.to;
        }
    }
    match &graph.denied {
        Some(denied) => assert!(states(&denied.text, "≠", ends[0][0], ends[0][1])),
        None => assert!(!graph.clashing || ends[0] == ["true", "false"]),
    }
}

#[test]
fn classes_are_closed_and_chains_connect() {
    let config = Config { cases: 400, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let (closed, clashes) = (std::cell::Cell::new(0), std::cell::Cell::new(0));
    let outcome = runner.run(&clauses(), |assertions| {
        for frame in script(&assertions) {
            let Some(graph) = &frame.terms else { continue };
            check_chains(&frame, graph);
            if matches!(frame.kind, StepKind::Decide | StepKind::Model) {
                check_closed(graph);
                closed.set(closed.get() + 1);
            } else if frame.kind == StepKind::TheoryConflict {
                assert!(graph.clashing);
                clashes.set(clashes.get() + 1);
            }
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(closed.get() > 30 && clashes.get() > 30, "{closed:?} {clashes:?}");
}

#[test]
fn a_clash_of_predicates_says_which_is_true() {
    let frames = script("(assert (p a)) (assert (not (p b))) (assert (= a b))");
    let words = frames.iter().find(|frame| frame.kind == StepKind::TheoryConflict).unwrap().narration.to_string();
    let expected =
        "From a = b it follows by congruence that p(a) = p(b), but the trail makes p(a) true and p(b) false.";
    assert!(words.starts_with(expected), "{words}");
}

#[test]
fn a_large_graph_shows_the_ends_of_its_chain() {
    let link = |at| format!("(declare-const x{} U) (assert (= (f x{at}) (f x{})))", at + 1, at + 1);
    let links: String = (0..40).map(link).collect();
    let frames = script(&format!("(declare-const x0 U) (assert (distinct (f x0) (f a))) {links} (assert (= a x40))"));
    let graph = frames.last().unwrap().terms.as_ref().unwrap();
    let chain = &graph.chains[0];
    assert!(graph.omitted > 0 && graph.terms.len() <= 24);
    assert_eq!(chain.links.iter().map(|link| 1 + link.skipped).sum::<u32>(), 41);
    assert!(states(&graph.denied.as_ref().unwrap().text, "≠", &chain.from, &chain.links.last().unwrap().to));
}

#[test]
fn a_read_over_a_write_shows_the_case_that_the_trail_takes() {
    let mut taken = Vec::new();
    for frame in frames(include_str!("../../../static/examples/read-over-write.smt2"), Format::Smt2) {
        for case in frame.arrays.iter().flat_map(|it| &it.instances).flat_map(|it| &it.cases) {
            let Some(condition) = &case.condition else { continue };
            let is_on_trail = frame.trail.as_ref().unwrap().entries.iter().any(|entry| entry.literal == *condition);
            assert_eq!(case.taken == Some(true), is_on_trail);
            taken.push(case.taken);
        }
    }
    assert!([None, Some(true), Some(false)].iter().all(|state| taken.contains(state)));
}

#[test]
fn shared_terms_have_the_values_of_the_tableau() {
    let frames = frames(include_str!("../../../static/examples/two-theories.fk"), Format::Fk);
    for frame in &frames {
        let tableau = frame.tableau.as_ref().unwrap();
        let quantities = || tableau.columns.iter().chain(tableau.rows.iter().map(|row| &row.basic));
        for term in frame.exchange.as_ref().unwrap().shared.iter().filter(|term| term.quantity.is_some()) {
            assert_eq!(quantities().find(|it| Some(it.quantity) == term.quantity).unwrap().value, term.value);
        }
    }
    let equations = &frames.last().unwrap().exchange.as_ref().unwrap().equations;
    let passed: Vec<_> = equations.iter().map(|it| (it.literal.text.as_str(), it.proposer)).collect();
    assert_eq!(passed, [("x = y", Proposer::Arithmetic), ("f(x) = f(y)", Proposer::Congruence)]);
}

#[test]
fn a_function_prints_as_a_table() {
    let text = "function f(int, bool): real\nf(1, true) = 1/2\nf(-2, false) = 3\n";
    assert_eq!(printed(text, Format::Fk), "sat\nf(-2, false) = 3\nf(1, true) = 1/2\nf is 0 everywhere else\n");
}

use farkas::{Format, Options, Status};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{agrees, answer, frames, with};
use crate::brute_force::generate::seeded;

const DECLARATIONS: &str = "(declare-sort U 0) (declare-sort V 0)
    (declare-const a U) (declare-const b U) (declare-const c U) (declare-const v V) (declare-const p Bool)
    (declare-fun f (U) U) (declare-fun g (U U) U) (declare-fun h (U) V) (declare-fun k (Bool) U) (declare-fun q (U) Bool)";
const EXAMPLE: &str = include_str!("../../../../static/examples/eager.smt2");

fn variant(reduction: &str, encoding: &str) -> Options {
    with(Options::default(), &[("engine", "eager"), ("reduction", reduction), ("encoding", encoding)])
}

fn variants() -> impl Iterator<Item = Options> {
    ["ackermann", "bryant"].into_iter().flat_map(|it| [variant(it, "direct"), variant(it, "small-domain")])
}

fn term() -> impl Strategy<Value = String> + Clone {
    select(vec!["a", "b", "c"]).prop_map(str::to_owned).prop_recursive(2, 4, 2, |inner| {
        (0..8, [inner.clone(), inner]).prop_map(|(shape, [s, t])| match shape {
            0 => format!("(g {s} {t})"),
            1 => format!("(ite p {s} {t})"),
            2 => format!("(k (= {s} {t}))"),
            3 => format!("(ite (q {s}) {t} a)"),
            _ => format!("(f {s})"),
        })
    })
}

fn formula() -> impl Strategy<Value = String> {
    let atom = (0..12, [term(), term(), term()]).prop_map(|(shape, [r, s, t])| match shape {
        0 => format!("(q {s})"),
        1 => format!("(not (q {s}))"),
        2 => format!("(distinct {r} {s} {t})"),
        3 => format!("(= (h {s}) v)"),
        4 => format!("(distinct (h {s}) (h {t}))"),
        5 => format!("(not (= {s} {t}))"),
        _ => format!("(= {s} {t})"),
    });
    (select(vec!["or", "and", "xor", "=>", "=", ""]), [atom.clone(), atom])
        .prop_map(|(op, [left, right])| if op.is_empty() { left } else { format!("({op} {left} {right})") })
}

/// Many constants, so that cycles are long and need chords.
fn clause() -> impl Strategy<Value = String> {
    let literal = (0..8, 1..8, 0..4).prop_map(|(from, step, sign)| {
        format!("({} c{from} c{})", if sign == 0 { "distinct" } else { "=" }, (from + step) % 8)
    });
    vec(literal, 1..3).prop_map(|literals| format!("(or {})", literals.join(" ")))
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn formulas_with_functions_agree_with_cdcl(formulas in vec(formula(), 2..7)) {
        variants().try_for_each(|options| agrees(DECLARATIONS, &formulas, "", &options))?;
    }

    #[test]
    fn graphs_of_equations_agree_with_cdcl(clauses in vec(clause(), 6..20)) {
        let constants: String = (0..8).map(|number| format!("(declare-const c{number} U)")).collect();
        variants().try_for_each(|options| agrees(&format!("(declare-sort U 0){constants}"), &clauses, "", &options))?;
    }
}

#[test]
fn the_examples_have_their_answers() {
    for (text, status) in [
        (include_str!("../../cases/lazy-euf.smt2"), Status::Unsat),
        (include_str!("../../cases/implication-graph.smt2"), Status::Sat),
        (EXAMPLE, Status::Sat),
    ] {
        variants().for_each(|options| assert_eq!(answer(text, Format::Smt2, &options).status, status));
    }
}

#[test]
fn a_ring_of_equations_needs_only_a_fan_of_triangles() {
    let constants: String = (0..30).map(|at| format!("(declare-const c{at} U)")).collect();
    let chain: String = (1..30).map(|at| format!("(assert (= c{} c{at}))", at - 1)).collect();
    let text = format!("(declare-sort U 0){constants}{chain}(assert (distinct c0 c29))(check-sat)");
    let frames = frames(&text, Format::Smt2, &variant("ackermann", "direct"));
    let words = frames[2].narration.to_string();
    assert!(words.contains("27 variables added as chords, their cycles fall into 28 triangles"), "{words}");
    assert_eq!(frames.last().unwrap().narration.to_string(), "The problem is unsatisfiable: it has no model.");
}

#[test]
fn a_deep_term_meets_the_limit_by_name() {
    let text = format!("{DECLARATIONS}(assert (= b {}a{}))(check-sat)", "(f ".repeat(50_000), ")".repeat(50_000));
    for options in variants() {
        let reason = answer(&text, Format::Smt2, &with(options, &[("translation-limit", "5000")])).reason.unwrap();
        assert!(reason.contains("limit of 5000 terms (the option translation-limit)"), "{reason}");
    }
}

//! Deep, long and broken input.

use farkas::Format;
use farkas::playground::diagnose;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::answer;

#[test]
fn nesting_is_read_to_the_limit_and_refused_past_it() {
    for (open, core, close) in [("(", "p", ")"), ("not ", "p", ""), ("p => ", "p", ""), ("all(", "p", ")")] {
        let nested = |depth| format!("bool p\n{}{core}{}", open.repeat(depth), close.repeat(depth));
        assert_eq!(diagnose(&nested(200_000), Format::Fk), [], "{open}");
        assert!(answer(&nested(200_002)).contains("200,000 levels"), "{open}");
    }
    assert!(answer(&format!("bool p\n{}", "(".repeat(1_000_000))).contains("200,000 levels"));
    let lists = format!("param deep = {}1{}", "[".repeat(200_000), "]".repeat(200_000));
    assert_eq!(answer(&format!("{lists}\nminimize sum(deep)")), "sat 1");
    assert_eq!(answer(&format!("{}i = 2", "for i in 1..1: ".repeat(200_000))), "unsat");
}

#[test]
fn expansion_past_the_limit_is_refused() {
    for text in [
        "real x[1..100000, 1..100000]",
        "real x\nfor i in 1..10^12: x >= i",
        "real x\nfor i in 1..10^30: x >= i",
        "real x\nfor i in 1..1000, j in 1..1000, k in 1..1000: x >= i",
        "real x\nfor i in 1..100000, j in 1..100000 if i = j: x >= i",
        "real x\nfor i in 1..10000: sum(j * x for j in i..10000) >= 0",
        "param big = [0 for i in 1..10^9]",
    ] {
        assert!(answer(text).contains("limit of 20 million terms"), "{text}");
    }
    let table =
        format!("real x\ntable t(a) = [{}]\n", (0..500).map(|row| format!("({row})")).collect::<Vec<_>>().join(", "));
    let over_three = |fold| answer(&format!("{table}{fold}(x >= p.a + q.a + r.a for p in t, q in t, r in t)"));
    assert!(over_three("all").contains("limit of 20 million terms"));
    assert_eq!(over_three("any"), "sat");
    assert!(answer("minimize 9^9^9").contains("too many digits"));
}

#[test]
fn a_hundred_thousand_constraints_are_read() {
    let lines: String = (1..100_000).map(|i| format!("x[{i}] + 1 <= x[{}]\n", i + 1)).collect();
    assert_eq!(diagnose(&format!("real x[1..100000]\n{lines}"), Format::Fk), []);
}

const PIECES: &str = "x p v v[1] x₁ v₂ f 0 1 2.5 ( ) [ ] { } ( ) [ ] , , : ; \n \n\t .. + - * / ^ ² = < != => <=> and not \
                      in if then else for i sum( min( distinct( abs( mod real int param soft max maximize s.t. ' é ∑";

proptest! {
    #![proptest_config(ProptestConfig { cases: 4_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_fault_in_a_jumble_lies_inside_the_text(
        pieces in prop::collection::vec(prop::sample::select(PIECES.split(' ').collect::<Vec<_>>()), 0..9),
    ) {
        let text = format!("real x, v[2]\nbool p\nfunction f(int): int\n{}", pieces.join(" "));
        for fault in diagnose(&text, Format::Fk) {
            prop_assert!(text.get(fault.span.start as usize..fault.span.end as usize).is_some(), "{fault}");
        }
    }
}

//! Terms as deep as the limit allows, on a stack that no recursion over them would fit in.

use std::thread;

use farkas::{Format, Options, playground};

use crate::support::summary;

const LIMIT: usize = 200_000;
/// Leaves room for the brackets around and inside the nest.
const DEPTH: usize = LIMIT - 4;
/// Still leaves a recursion only 13 bytes of stack a level.
const SHALLOWER: usize = 20_000;
const DECLARATIONS: &str = "(declare-const x Real) (declare-const p Bool) (declare-const q Bool)";

fn nest(depth: usize, open: &str, core: &str, close: &str) -> String {
    let times = depth / (open.matches('(').count() - open.matches(')').count());
    format!("{}{core}{}", open.repeat(times), close.repeat(times))
}

fn on_a_small_stack(work: impl FnOnce() + Send) {
    thread::scope(|scope| thread::Builder::new().stack_size(256 << 10).spawn_scoped(scope, work).unwrap().join())
        .unwrap();
}

/// `case` gives the commands and their answer for a depth. Rewriting flattens most nests, so they are also
/// solved without it, and drawn.
fn expect(case: fn(usize) -> (String, String)) {
    let script = |commands| format!("{DECLARATIONS} {commands} (check-sat)");
    let mut unrewritten = Options::default();
    unrewritten.set("rewriting", "off").unwrap();
    on_a_small_stack(|| {
        for (depth, options) in [(DEPTH, Options::default()), (SHALLOWER, unrewritten)] {
            let (commands, answer) = case(depth);
            assert_eq!(summary(&script(commands), Format::Smt2, &options), answer);
        }
        let replay = playground::replay(&script(case(SHALLOWER).0), Format::Smt2, &Options::teaching(), 0..5, 5);
        assert!(!replay.frames.is_empty());
    });
}

#[test]
fn negations() {
    expect(|depth| (format!("(assert p) (assert (not {}))", nest(depth, "(not ", "p", ")")), "unsat".into()));
}

#[test]
fn conjunctions() {
    expect(|depth| (format!("(assert {}) (minimize x)", nest(depth, "(and p ", "(>= x 1)", ")")), "sat 1".into()));
}

#[test]
fn alternating_connectives() {
    expect(|depth| {
        (
            format!("(assert (not q)) (assert {}) (minimize x)", nest(depth, "(and p (or q ", "(>= x 1)", "))")),
            "sat 1".into(),
        )
    });
}

#[test]
fn implications() {
    expect(|depth| {
        (format!("(assert p) (assert {}) (minimize x)", nest(depth, "(=> p ", "(>= x 1)", ")")), "sat 1".into())
    });
}

#[test]
fn parities() {
    expect(|depth| {
        (format!("(assert p) (assert (not q)) (assert {})", nest(depth, "(xor p (= q ", "q", "))")), "unsat".into())
    });
}

#[test]
fn choices_of_formulas() {
    expect(|depth| {
        (
            format!("(assert (not p)) (assert {}) (minimize x)", nest(depth, "(ite p q ", "(>= x 1)", ")")),
            "sat 1".into(),
        )
    });
}

#[test]
fn choices_of_numbers() {
    expect(|depth| {
        (
            format!("(assert (not p)) (assert (>= {} 1)) (assert (< x 1))", nest(depth, "(ite p 0 ", "x", ")")),
            "unsat".into(),
        )
    });
}

#[test]
fn sums() {
    expect(|depth| {
        (format!("(assert (>= x 1)) (minimize {})", nest(depth, "(+ x ", "0", ")")), format!("sat {depth}"))
    });
}

#[test]
fn differences_and_products() {
    expect(|depth| {
        (format!("(assert (>= {} 1)) (minimize x)", nest(depth, "(- (* (- 1) ", "x", "))")), "sat 1".into())
    });
}

#[test]
fn lets_in_bodies() {
    expect(|depth| {
        let nest = nest(depth, "(let ((x (+ x 1))) ", "(>= x 0)", ")");
        (format!("(assert {nest}) (minimize x)"), format!("sat -{depth}"))
    });
}

#[test]
fn lets_in_bindings() {
    expect(|depth| {
        let nest = format!("{}x{}", "(let ((a ".repeat(depth), ")) (+ a 1))".repeat(depth));
        (format!("(assert (>= {nest} 0)) (minimize x)"), format!("sat -{depth}"))
    });
}

#[test]
fn annotations() {
    expect(|depth| (format!("(assert {}) (minimize x)", nest(depth, "(! ", "(>= x 1)", " :note 0)")), "sat 1".into()));
}

#[test]
fn macros() {
    expect(|depth| {
        let (body, calls) = (nest(depth, "(+ 1 ", "a", ")"), nest(depth, "(less ", "(more x)", ")"));
        let definitions = format!("(define-fun more ((a Real)) Real {body}) (define-fun less ((a Real)) Real (- a 1))");
        (format!("{definitions} (assert (>= {calls} 3)) (minimize x)"), "sat 3".into())
    });
}

#[test]
fn scopes_and_attribute_values() {
    expect(|depth| {
        (
            format!("(set-info :x {}) (push {LIMIT}) (assert false) (pop {LIMIT})", nest(depth, "(", "", ")")),
            "sat".into(),
        )
    });
}

#[test]
fn beyond_the_limit_is_refused_by_name() {
    on_a_small_stack(|| {
        for (start, open) in [("(assert ", "(not "), ("(assert ", "(let ((a "), ("(declare-const a ", "(Array Int ")] {
            let text = format!("{start}{}", open.repeat(LIMIT + 1));
            let fault = farkas::solve(&text, Format::Smt2, &Options::default()).unwrap_err();
            assert!(fault.message.contains("deeper than the limit"), "{fault}");
        }
    });
}

#[test]
fn definitions_are_refused_if_they_expand_too_far_and_read_if_they_share() {
    let tower = |left, right| {
        let level = |k: usize| format!("(define-fun f{} ((y Real)) Real (+ (f{k} {left}) (f{k} {right})))", k + 1);
        let levels: String = (0..40).map(level).collect();
        let script =
            format!("{DECLARATIONS}(define-fun f0 ((y Real)) Real y){levels}(assert (> (f40 x) 1))(check-sat)");
        summary(&script, Format::Smt2, &Options::default())
    };
    assert!(tower("(+ y 1)", "(* 2 y)").contains("limit of 20 million terms"));
    assert_eq!(tower("y", "y"), "sat");
}

//! Terms as deep as the limit allows, on a stack that no recursion over them would fit in.

use std::thread;

use farkas::{Format, Options, playground};

use crate::support::{presets, summary};

const LIMIT: usize = 200_000;
/// Leaves room for the brackets around and inside the nest.
const DEPTH: usize = LIMIT - 4;
const DECLARATIONS: &str = "(declare-const x Real) (declare-const p Bool) (declare-const q Bool)";

fn nest(open: &str, core: &str, close: &str) -> String {
    let times = DEPTH / (open.matches('(').count() - open.matches(')').count());
    format!("{}{core}{}", open.repeat(times), close.repeat(times))
}

fn on_a_small_stack(work: impl FnOnce() + Send) {
    thread::scope(|scope| thread::Builder::new().stack_size(256 << 10).spawn_scoped(scope, work).unwrap().join())
        .unwrap();
}

/// Solves with and without rewriting, and draws the first steps.
fn expect(commands: &str, answer: &str) {
    let text = format!("{DECLARATIONS} {commands} (check-sat)");
    on_a_small_stack(|| {
        let [(_, default), (_, teaching)] = presets();
        let mut unrewritten = default.clone();
        unrewritten.set("rewriting", "off").unwrap();
        for options in [default, unrewritten] {
            assert_eq!(summary(&text, Format::Smt2, &options), answer);
        }
        assert!(!playground::replay(&text, Format::Smt2, &teaching, 0..5, 5).frames.is_empty());
    });
}

#[test]
fn negations() {
    expect(&format!("(assert p) (assert (not {}))", nest("(not ", "p", ")")), "unsat");
}

#[test]
fn conjunctions() {
    expect(&format!("(assert {}) (minimize x)", nest("(and p ", "(>= x 1)", ")")), "sat 1");
}

#[test]
fn alternating_connectives() {
    expect(&format!("(assert (not q)) (assert {}) (minimize x)", nest("(and p (or q ", "(>= x 1)", "))")), "sat 1");
}

#[test]
fn implications() {
    expect(&format!("(assert p) (assert {}) (minimize x)", nest("(=> p ", "(>= x 1)", ")")), "sat 1");
}

#[test]
fn parities() {
    expect(&format!("(assert p) (assert (not q)) (assert {})", nest("(xor p (= q ", "q", "))")), "unsat");
}

#[test]
fn choices_of_formulas() {
    expect(&format!("(assert (not p)) (assert {}) (minimize x)", nest("(ite p q ", "(>= x 1)", ")")), "sat 1");
}

#[test]
fn choices_of_numbers() {
    expect(&format!("(assert (not p)) (assert (>= {} 1)) (assert (< x 1))", nest("(ite p 0 ", "x", ")")), "unsat");
}

#[test]
fn sums() {
    expect(&format!("(assert (>= x 1)) (minimize {})", nest("(+ x ", "0", ")")), &format!("sat {DEPTH}"));
}

#[test]
fn differences_and_products() {
    expect(&format!("(assert (>= {} 1)) (minimize x)", nest("(- (* (- 1) ", "x", "))")), "sat 1");
}

#[test]
fn lets_in_bodies() {
    let nest = nest("(let ((x (+ x 1))) ", "(>= x 0)", ")");
    expect(&format!("(assert {nest}) (minimize x)"), &format!("sat -{DEPTH}"));
}

#[test]
fn lets_in_bindings() {
    let nest = format!("{}x{}", "(let ((a ".repeat(DEPTH), ")) (+ a 1))".repeat(DEPTH));
    expect(&format!("(assert (>= {nest} 0)) (minimize x)"), &format!("sat -{DEPTH}"));
}

#[test]
fn annotations() {
    expect(&format!("(assert {}) (minimize x)", nest("(! ", "(>= x 1)", " :note 0)")), "sat 1");
}

#[test]
fn macros() {
    let (body, calls) = (nest("(+ 1 ", "a", ")"), nest("(less ", "(more x)", ")"));
    let definitions = format!("(define-fun more ((a Real)) Real {body}) (define-fun less ((a Real)) Real (- a 1))");
    expect(&format!("{definitions} (assert (>= {calls} 3)) (minimize x)"), "sat 3");
}

#[test]
fn scopes_and_attribute_values() {
    expect(&format!("(set-info :x {}) (push {LIMIT}) (assert false) (pop {LIMIT})", nest("(", "", ")")), "sat");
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

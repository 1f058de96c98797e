//! The optimisation commands of Z3 and OptiMathSAT.

use farkas::{Format, Options, Target};

use crate::support::{presets, printed, summary};

const NAMES: &str = "(declare-const x Real) (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)\n";

#[test]
fn each_command_has_its_value_before_and_after_conversion() {
    for (commands, expected) in [
        ("(assert-soft p :weight (/ 1 3)) (assert-soft (not p) :weight 0.5)", "sat 1/3"),
        ("(assert-soft p :weight (- 2)) (assert-soft p)", "sat -1"),
        ("(assert-soft p :id a) (assert-soft (not p) :id b :weight 9) (assert-soft q :id a)", "sat 0 9"),
        ("(assert-soft p :id x) (assert (= x 4)) (maximize x)", "sat 0 4"),
        ("(assert-soft p :id a) (maximize a) (assert-soft q :id a :weight 2)", "sat 3"),
        ("(assert-soft p :id a) (assert (> a 0)) (assert p)", "unsat"),
        ("(assert-soft false :id a) (push) (assert-soft false :id a) (check-sat) (pop)", "sat 2 ; sat 1"),
        ("(assert-soft false :id a) (push) (minimize (+ a 5)) (check-sat) (pop)", "sat 6 ; sat 1"),
        ("(push) (assert-soft false :id a) (pop) (minimize 7) (assert-soft false :id a)", "sat 7 1"),
        ("(assert-soft false :id a) (reset-assertions) (minimize a)", "sat 0"),
        ("(minmax x (- 3 x) :id worst)", "sat 3/2"),
        ("(maxmin x (- 3 x) 1)", "sat 1"),
        ("(minimize x :lower 3 :upper 8)", "sat 3"),
        ("(assert (>= x 8)) (minimize x :upper 8)", "unsat"),
        ("(maximize x :lower 3 :upper 8)", "sat 8"),
        ("(assert (<= x 3)) (maximize x :lower 3)", "unsat"),
        ("(assert ((_ at-most 1) p q r)) (assert-soft p) (assert-soft q) (assert-soft r)", "sat 2"),
        ("(assert ((_ at-least 2) p (not p) ((_ pble 1 2) q))) (assert-soft q)", "sat 1"),
        ("(assert ((_ pbeq 4 2 3 5) p q r))", "unsat"),
        ("(assert ((_ pbge 4 2 -3 2) p q r)) (assert-soft q) (assert-soft (not r))", "sat 2"),
        ("(set-option :opt.priority box) (assert (<= 0 x 1)) (minimize x) (maximize x)", "sat 0 1"),
    ] {
        let text = format!("{NAMES}{commands} (check-sat)");
        for text in [farkas::convert(&text, Format::Smt2, Target::Smt2).unwrap(), text] {
            for (_, options) in presets() {
                assert_eq!(summary(&text, Format::Smt2, &options), expected, "{text}");
            }
        }
    }
}

#[test]
fn mistakes_are_named() {
    for (commands, expected) in [
        ("(assert-soft p :weight x)", "a weight must be a constant"),
        ("(assert-soft p :id a) (assert-soft (> a 0) :id b)", "cannot mention the id of a group"),
        ("(push) (assert-soft p :id a) (pop) (minimize a)", "`a` is not declared"),
        ("(assert ((_ pble 1 2) p q))", "argument"),
        (
            "(set-option :priority box) (minimize x :lower 0) (maximize x) (check-sat)",
            "bounds on one objective of a box",
        ),
    ] {
        let answer = summary(&format!("{NAMES}{commands}"), Format::Smt2, &Options::default());
        assert!(answer.starts_with("error") && answer.contains(expected), "{answer}");
    }
}

#[test]
fn each_objective_of_a_box_has_its_model() {
    let text = "(set-option :opt.priority box) (assert-soft p :id a) (assert-soft (not p) :id b :weight 2) (check-sat)
        (load-objective-model 1) (get-value (p a)) (load-objective-model -2) (eval b) (load-objective-model 2)";
    let output = printed(&format!("{NAMES}{text}"), Format::Smt2);
    assert!(output.starts_with("sat\n((p false)\n (a 1.0))\n2.0\n(error"), "{output}");
}

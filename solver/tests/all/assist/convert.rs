//! Converting keeps the answer, and writes what a strict reader takes.

use farkas::{Format, Options, Target};
use proptest::prelude::*;

use crate::brute_force::generate;
use crate::support::summary;

fn convert(text: &str, format: Format) -> String {
    farkas::convert(text, format, Target::Smt2).unwrap()
}

fn converted_answer(text: &str, format: Format) -> String {
    summary(&convert(text, format), Format::Smt2, &Options::default())
}

proptest! {
    #![proptest_config(generate::seeded(100))]

    #[test]
    fn converting_keeps_the_answer(problem in prop_oneof![generate::nested(), generate::clauses()]) {
        let expected = summary(&problem.script(), Format::Smt2, &Options::default());
        prop_assert!(expected.starts_with("sat") || expected == "unsat");
        prop_assert_eq!(&converted_answer(&problem.script(), Format::Smt2), &expected);
        let model = super::infix::model(&problem);
        prop_assert_eq!(&summary(&model, Format::Fk, &Options::default()), &expected, "{}", model);
        prop_assert_eq!(&converted_answer(&model, Format::Fk), &expected, "{}", model);
    }
}

#[test]
fn sorts_are_exact_and_names_are_legal() {
    let text = "(declare-const n Int) (declare-const |a\\b| Real) (declare-const |x[1]| Real) (declare-const pi Real)
        (declare-sort U 0) (declare-fun f (Real U) Int) (declare-const u U) (declare-const a (Array Int Real))
        (assert (! (<= (+ n |a\\b| 1) (max |x[1]| (abs n))) :named |two\nlines|))
        (assert (= (f n u) (select (store a 1 2) (mod n 2)) (- 0.5)))
        (minimize (min pi 3) :id cost)";
    let expected = "\
(set-option :produce-models true)
(set-logic ALL)
(declare-sort U 0)
(declare-const n Int)
(declare-const a_b_1 Real) ; was a\\b
(declare-const |x[1]| Real)
(declare-const pi_2 Real) ; was pi
(declare-fun f (Real U) Int)
(declare-const u U)
(declare-const a (Array Int Real))

(assert (<= (+ (to_real n) a_b_1 1.0) (ite (>= |x[1]| (to_real (ite (>= n 0) n (- n)))) |x[1]| (to_real
  (ite (>= n 0) n (- n)))))) ; two lines
(assert (and (= (to_real (f (to_real n) u)) (select (store a 1 2.0) (mod n 2))) (= (select (store a 1
  2.0) (mod n 2)) (- (/ 1.0 2.0)))))
(minimize (ite (<= pi_2 3.0) pi_2 3.0)) ; cost

(check-sat)
(get-objectives)
(get-model)
";
    let words = |text: &str| text.split_whitespace().map(str::to_owned).collect::<Vec<_>>().join(" ");
    assert_eq!(words(&convert(text, Format::Smt2)), words(expected));
}

#[test]
fn deep_and_shared_terms_stay_linear() {
    for (operator, depth) in [("(- ", 199_000), ("(abs ", 5_000), ("(max 1 ", 5_000)] {
        let text = format!("(declare-const x Real)(assert (< {}x{} 0))", operator.repeat(depth), ")".repeat(depth));
        let converted = convert(&text, Format::Smt2);
        assert!(converted.len() < 30 * text.len());
        assert_eq!(farkas::playground::diagnose(&converted, Format::Smt2), []);
    }
}

#[test]
fn every_check_is_kept() {
    let text = "(declare-const p Bool) (push) (assert (not p)) (check-sat-assuming (p)) (pop) (assert p) (check-sat)";
    assert_eq!(converted_answer(text, Format::Smt2), "unsat ; sat");
    assert_eq!(converted_answer("1 2 0 -1 0", Format::Cnf), "sat");
    assert_eq!(converted_answer("1 2 0 0", Format::Cnf), "unsat");
}

#[test]
fn a_fault_is_reported_at_its_place() {
    let fault = farkas::convert("(check-sat)\n(assert q)", Format::Smt2, Target::Smt2).unwrap_err();
    assert_eq!((fault.line, fault.column), (2, 9));
}

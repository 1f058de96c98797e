//! What SMT-LIB scripts and DIMACS files print. Each model here is the only one, so no heuristic shows.

use farkas::{Format, Options, Session};
use insta::assert_snapshot;

use crate::support::{Printed, printed, transcript};

const VALUES: &str = r#"(declare-const x Real) (declare-const |a (b| Real) (declare-fun p () Bool) ; a comment )
(define-sort Amount () Real) (define-fun twice ((a Amount)) Amount (* 2 a))
(assert (! (= (twice x) (- 3)) :named fixed)) (assert (and (= |a (b| 4) (not p)))
(check-sat) (get-model) (get-value (x (twice  x) (> x 0) (ite p 1 2))) (eval (+ x 2)) (get-assignment)
(echo "größer ""als"" ;)")"#;

#[test]
fn models_and_values() {
    assert_snapshot!(transcript(&[VALUES], Format::Smt2));
}

#[test]
fn objectives() {
    let goals = [
        "(assert (>= x (- 2))) (minimize x)",
        "(assert (<= x 1)) (maximize (/ x 3) :id third)",
        "(assert (> x 0)) (minimize x)",
        "(assert (> x 2)) (minimize x)",
        "(assert (< x 0)) (maximize x)",
        "(assert (< x 0.5)) (maximize x)",
        "(minimize x)",
        "(maximize x)",
        "(assert false) (minimize x)",
    ];
    let scripts = goals.map(|goal| format!("(declare-const x Real) {goal} (check-sat) (get-objectives)"));
    assert_snapshot!(transcript(&scripts.each_ref().map(String::as_str), Format::Smt2));
}

#[test]
fn cores() {
    let scripts = [
        "(set-option :produce-unsat-cores true) (declare-const x Real) (declare-const y Real)
(assert (! (> x 2) :named big)) (assert (! (> y 0) :named idle)) (assert (! (< x 1) :named |too small|))
(check-sat) (get-unsat-core)",
        "(declare-const p Bool) (declare-const q Bool) (declare-const r Bool) (assert (=> p q))
(check-sat-assuming (r p (not q))) (get-unsat-assumptions) (check-sat) (get-unsat-core)",
        "(assert (! false :named never)) (check-sat) (get-unsat-core)",
    ];
    assert_snapshot!(transcript(&scripts, Format::Smt2));
}

#[test]
fn scopes_options_and_information() {
    let scripts = [
        "(push 2) (declare-const x Bool) (assert (and x (not x))) (get-info :assertion-stack-levels) (check-sat)
(pop) (declare-const x Real) (assert (> x  1)) (get-assertions) (check-sat)",
        "(declare-const p Bool) (assert false) (reset-assertions) (assert p) (check-sat) (reset) (assert p)",
        "(set-option :print-success true) (set-logic QF_LRA) (check-sat) (reset) (check-sat) (exit) (check-sat)",
        "(set-option :regular-output-channel \"out.txt\") (set-option :random-seed 4) (get-option :seed)",
        "(get-info :name) (get-info :error-behavior) (get-info :colour) (get-option :colour)",
        "(get-model) (get-objectives) (check-sat) (assert false) (get-value (1)) (check-sat) (get-model)",
    ];
    assert_snapshot!(transcript(&scripts, Format::Smt2));
}

#[test]
fn dimacs() {
    let texts = [
        "p cnf 0 0",
        "p cnf 1 1\n0",
        "c no header, and no last 0\n-1 0 1\n2",
        "p cnf 1 9\n1 0\n-7 0\n%\n0",
        "p cnf 13 13\n1 0 2 0 3 0 4 0 5 0 6 0 7 0 8 0 9 0 10 0 11 0 12 0 -13 0",
    ];
    assert_snapshot!(transcript(&texts, Format::Cnf));
}

#[test]
fn a_session_replies_alike_wherever_its_input_is_cut() {
    for size in 1..=8 {
        let (mut session, mut replies) = (Session::new(&Options::default()), Printed::default());
        for piece in VALUES.as_bytes().chunks(size) {
            assert_eq!(session.feed(piece, &mut replies), []);
        }
        assert_eq!(session.finish(&mut replies), []);
        assert_eq!(replies.0, printed(VALUES, Format::Smt2));
    }
}

#[test]
fn a_faulty_command_leaves_nothing_behind_in_a_session() {
    let (mut session, mut replies) = (Session::new(&Options::default()), Printed::default());
    let faulty = [
        "(assert (and (! false :named n) oops))",
        "(assert (let ((n 1)) oops))",
        "(declare-const n Real extra)",
        "(define-fun f ((n Real)) Real oops)",
        "(pop 1)",
    ];
    for command in faulty {
        assert_eq!(session.feed(command.as_bytes(), &mut replies).len(), 1, "{command}");
    }
    assert_eq!(session.feed(b"(declare-const n Bool) (assert n) (check-sat) (get-value (n))", &mut replies), []);
    assert!(replies.0.ends_with("sat\n((n true))\n"), "{}", replies.0);
}

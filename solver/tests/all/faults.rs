//! What bad input is told, and where.

use farkas::{Format, Options, playground};
use insta::assert_snapshot;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::brute_force::generate;
use crate::support::{printed, transcript};

const DECLARATIONS: &str = "(declare-const x Real) (declare-const width Real) (declare-const p Bool)\n";

/// Each command, with its fault underlined.
fn underlined(commands: &[&str]) -> String {
    let show = |command: &&str| {
        let fault = farkas::solve(&format!("{DECLARATIONS}{command}"), Format::Smt2, &Options::default());
        let fault = fault.expect_err(command);
        let marks = "^".repeat((fault.span.end - fault.span.start).max(1) as usize);
        format!("{command}\n{}{marks}\n{fault}\n\n", " ".repeat(fault.column as usize - 1))
    };
    commands.iter().map(show).collect()
}

#[test]
fn slips() {
    assert_snapshot!(underlined(&[
        "(assert (> x 1)",
        "(assert (> x 1) (check-sat)",
        "(assert p))",
        "check-sat",
        "(check_sat)",
        "(minimise x)",
        "(assert (x > 1))",
        "(assert (> widht 1))",
        "(assert (> 2x 1))",
        "(assert (> x 1/2))",
        "(assert (!= x 1))",
        "(assert (p))",
        "(assert x)",
        "(assert (and p x))",
        "(assert (not p p))",
        "(assert (let (a 1) p))",
        "(minimize p)",
        "(declare-const x Real)",
        "(declare-const y real)",
        "(declare-fun y Real)",
        "(declare-const and Bool)",
        "(get-value x)",
        "(echo \"open)",
        "(assert |open)",
        "(pop)",
        "(set-option :seed many)",
    ]));
}

#[test]
fn refusals() {
    assert_snapshot!(underlined(&[
        "(assert (> (* x width) 1))",
        "(assert (> (/ 1 x) 1))",
        "(assert (> (/ x 0) 1))",
        "(define-fun square ((a Real)) Real (* a a)) (assert (> (square x) 1))",
        "(declare-const b (_ BitVec 8))",
        "(assert (= #x0f #x0f))",
        "(declare-const s String)",
        "(declare-datatypes () ())",
        "(assert (> x 1e100001))",
        "(push 200001)",
    ]));
}

#[test]
fn dimacs() {
    let texts = ["c only a comment", "p cnf two 1", "p cnf 1 1\np cnf 1 1", "p cnf 2 1\n1 x2 0", "1 99999999999 0"];
    assert_snapshot!(transcript(&texts, Format::Cnf));
}

#[test]
fn lines_end_in_any_way_and_columns_count_characters() {
    for end in ["\n", "\r\n", "\r"] {
        let text = format!("; a comment{end}{end}(echo \"≤🙂\") (assert oops)");
        let fault = farkas::solve(&text, Format::Smt2, &Options::default()).unwrap_err();
        assert_eq!((fault.line, fault.column), (3, 21));
    }
}

#[test]
fn the_editor_is_told_of_several_faults_at_once() {
    let faults = playground::diagnose("(assert a)\n(assert true)\n(assert b)\n(check-sat)", Format::Smt2);
    assert_eq!(faults.iter().map(|fault| fault.line).collect::<Vec<_>>(), [1, 3]);
}

const SCRAPS: &[&str] =
    &["", "(", ")", "()", "|", "\"", ";", " 0 ", "é", " :named ", " let ", " ! ", " _ ", " as ", "#", ".", "-", " / "];

proptest! {
    #![proptest_config(generate::seeded(500))]

    #[test]
    fn damaged_scripts_are_solved_or_refused_at_a_real_place(
        problem in generate::nested(), place: Index, length in 0..8usize, scrap in select(SCRAPS),
    ) {
        let mut text = problem.script();
        let start = place.index(text.len());
        text.replace_range(start..text.len().min(start + length), scrap);
        let faults = playground::diagnose(&text, Format::Smt2);
        for fault in &faults {
            prop_assert!(text.get(fault.span.start as usize..fault.span.end as usize).is_some(), "{fault:?}");
        }
        let output = printed(&text, Format::Smt2);
        prop_assert!(!output.contains("unknown\n"), "{output}");
        prop_assert_eq!(output.split_once("error: ").map(|(_, fault)| fault.to_owned()), faults.first().map(|it| format!("{it}\n")));
    }
}

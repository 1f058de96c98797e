//! The names that completion and hover know.

use farkas::Format;
use farkas::playground::{Declaration, outline};

fn names(text: &str, format: Format) -> Vec<String> {
    let line = |Declaration { name, kind, sort, span }| {
        assert_eq!(text[span.start as usize..span.end as usize].trim_matches('|'), name);
        format!("{kind:?} {name}: {sort}")
    };
    outline(text, format).names.into_iter().map(line).collect()
}

#[test]
fn a_script_is_outlined_in_spite_of_its_faults() {
    let text = "; (declare-const hidden Int)
        (declare-fun |é 1| () Real) (assert (< oops (declare-fun f (Int Int) Bool) (declare-sort U 0)
        (define-fun twice ((a Real)) Real (* 2 a)) (assert (! true :named easy)) (declare-const half";
    let expected = [
        "Variable é 1: Real",
        "Function f: (Int Int) Bool",
        "Sort U: ",
        "Definition twice: ((a Real)) Real",
        "Label easy: ",
        "Variable half: ",
    ];
    assert_eq!(names(text, Format::Smt2), expected);
}

#[test]
fn a_long_outline_says_that_it_is_cut() {
    for (count, complete) in [(5_000, true), (100_000, false)] {
        let text: String = (0..count).map(|at| format!("(declare-const x{at} Real)")).collect();
        let found = outline(&text, Format::Smt2);
        assert_eq!((found.names.len(), found.complete), (5_000, complete));
    }
}

#[test]
fn a_family_is_one_name_and_its_loops_are_not_run() {
    let text = "param n = 3\nreal start[1..n, 0..1]\nx + + <\nfunction f(int): bool
for i in 1..1000000, j in 1..1000000: start[1, 0] >= i + j\nbool p";
    let expected =
        ["Parameter n: int", "Variable start: real[1..3, 0..1]", "Function f: (int): bool", "Variable p: bool"];
    assert_eq!(names(text, Format::Fk), expected);
}

//! `farkas convert`.

use super::{THIRDS, farkas, file, piped};

#[test]
fn the_output_can_be_solved() {
    let converted = farkas(&["convert", file("to-convert.smt2", THIRDS), "--to", "smt2"]).success();
    assert_eq!(piped(&["--json", "-"], converted).json_lines()[0]["objectives"][0]["value"], "7/3");
}

#[test]
fn bad_input_and_a_wrong_call_write_nothing() {
    let bad = piped(&["convert", "-", "--to", "smt2"], "(check-sat) (assert q)");
    let wrong = farkas(&["convert", "any.smt2", "--to", "pdf"]);
    assert_eq!([(bad.status, bad.stdout), (wrong.status, wrong.stdout)], [1, 2].map(|it| (Some(it), String::new())));
}

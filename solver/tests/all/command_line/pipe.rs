//! `farkas -`: a dialogue with another program.

use std::io::{BufRead, BufReader, Write};

use super::{Run, piped, spaced_points, start};

#[test]
fn each_command_is_answered_before_the_next_is_sent() {
    let mut child = start(&["-"]);
    let (mut stdin, mut replies) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    let mut ask = |command: &str| {
        stdin.write_all(command.as_bytes()).unwrap();
        replies.next().unwrap().unwrap()
    };
    assert_eq!(ask("(set-option :print-success true)"), "success");
    assert_eq!(ask("(declare-const x Real)\n(assert (= x"), "success");
    assert_eq!(ask(" 2))"), "success");
    assert_eq!(ask("(check-sat)"), "sat");
    assert_eq!(ask("(get-value (x))"), "((x 2.0))");
    assert_eq!(ask("(exit)"), "success");
    assert_eq!(Run::of(child).status, Some(0), "it ends although its input is still open");
}

#[test]
fn a_faulty_command_is_reported_and_the_dialogue_goes_on() {
    let run = piped(&["-"], "(declare-const p Bool)\n(assert q)\n(check-sat)\n(assert");
    let replies: Vec<_> = run.stdout.lines().map(|line| line.split(':').next().unwrap()).collect();
    assert_eq!(replies, ["(error \"line 2 column 9", "sat", "(error \"line 4 column 1"]);
    assert!(run.stderr.starts_with("<stdin>:2:9: error: "), "{}", run.stderr);
    assert_eq!(run.status, Some(1));
}

#[test]
fn json_keeps_faults_off_standard_output() {
    let run = piped(&["--json", "-"], "(assert q) (check-sat)");
    assert!(run.stdout.starts_with("{\"status\":\"sat\"") && run.stdout.lines().count() == 1, "{}", run.stdout);
}

#[test]
fn a_timeout_ends_one_check_and_not_the_dialogue() {
    let replies = piped(&["--timeout", "0.05", "-"], spaced_points(16) + "(echo \"next\")").success();
    assert!(["sat\nnext\n", "unknown\nnext\n"].contains(&replies.as_str()), "{replies}");
}

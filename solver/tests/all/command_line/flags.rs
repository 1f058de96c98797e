//! Flags and subcommands.

use farkas::Options;
use serde_json::json;

use super::{THIRDS, farkas, file, spaced_points};

#[test]
fn json_has_one_line_for_each_check() {
    let text = format!("(echo \"hello\") {THIRDS} (declare-const p Bool) (assert (< x 0)) (check-sat-assuming (p))");
    let answers = farkas(&["--json", file("two-checks.smt2", text)]).json_lines();
    let [first, second] = answers.as_slice() else { panic!("{answers:?}") };
    assert_eq!((&first["status"], &second["status"]), (&json!("sat"), &json!("unsat")));
    assert_eq!(
        first["objectives"],
        json!([{"name": "x", "direction": "minimize", "status": "optimal", "value": "7/3", "bound": "7/3"}])
    );
    assert_eq!((&first["model"], &second["model"]), (&json!({"x": "7/3"}), &json!(null)));
    assert_eq!((&first["checked"]["model"], &second["checked"]["model"]), (&json!(true), &json!(false)));
    assert!(first["engine"].is_string() && first["statistics"]["conflicts"].is_u64(), "{first}");
}

#[test]
fn a_timeout_keeps_the_best_model() {
    let name = file("points.smt2", spaced_points(16));
    let within = |seconds: f64| farkas(&["--json", "--timeout", &seconds.to_string(), name]).json_lines().remove(0);
    let none = within(0.0);
    assert_eq!((&none["status"], &none["reason"]), (&json!("unknown"), &json!("timeout")));

    // However slow the machine, some limit is long enough for a first model.
    let best = (0..10).map(|power| within(0.1 * 2f64.powi(power))).find(|answer| answer["status"] == "sat").unwrap();
    assert_eq!((&best["reason"], &best["objectives"][0]["status"]), (&json!("timeout"), &json!("open")));
    assert_eq!(best["objectives"][0]["value"], best["model"]["span"]);
}

#[test]
fn a_timeout_ends_a_run_that_is_still_reading() {
    let never_read = |arguments: &[&str]| {
        let mut child = super::start(&[arguments, &["--timeout", "0", "--format", "cnf", "-"]].concat());
        let _left_open = child.stdin.take();
        super::Run::of(child)
    };
    assert_eq!(never_read(&[]).success(), "c timeout\ns UNKNOWN\n");
    assert_eq!(never_read(&["--json"]).json_lines()[0]["reason"], json!("timeout"));
}

#[test]
fn set_reaches_the_solver_and_the_last_setting_wins() {
    let name = file("seed.smt2", "(get-option :seed) (get-option :restarts) (get-option :engine) (check-sat)");
    let run = farkas(&["--set", "seed=3", "--set=restarts=luby", "--set", "seed=7", "--engine", "cdcl", name]);
    assert_eq!(run.success(), "7\nluby\ncdcl\nsat\n");
}

#[test]
fn options_lists_the_whole_table() {
    let listed = farkas(&["options"]).success();
    for option in Options::table() {
        assert!(listed.contains(&format!("{}={}", option.name, option.values.join("|"))), "{listed}");
        assert!(listed.contains(&option.help), "{listed}");
    }
}

#[test]
fn a_wrong_call_ends_with_status_2() {
    let name = file("called.smt2", THIRDS);
    let calls: [(&[&str], &str); 9] = [
        (&[], "Usage"),
        (&["--json"], "FILE"),
        (&["trace"], "FILE"),
        (&["--jsno", name], "--json"),
        (&["--set", "seed", name], "KEY=VALUE"),
        (&["--set", "colour=red", name], "there is no option `colour`"),
        (&["--engine", "magic", name], "cdcl"),
        (&["--timeout=-1", name], "seconds"),
        (&["--format", "doc", name], "smt2"),
    ];
    for (arguments, hint) in calls {
        let run = farkas(arguments);
        assert_eq!((run.status, run.stdout.as_str()), (Some(2), ""), "{arguments:?}");
        assert!(run.stderr.contains(hint), "{arguments:?}: {}", run.stderr);
    }
}

#[test]
fn trace_tells_the_same_steps_in_words_as_data_and_in_windows() {
    let name = file("traced.smt2", THIRDS);
    let (words, frames) = (farkas(&["trace", name]).success(), farkas(&["trace", "--json", name]).json_lines());
    assert_eq!(words.lines().count(), frames.len());
    for (step, (line, frame)) in words.lines().zip(&frames).enumerate() {
        assert_eq!(frame["step"], step);
        assert!(line.contains(frame["title"].as_str().unwrap()), "{line}");
    }
    assert!(words.lines().last().unwrap().contains("7/3"), "{words}");

    let window = farkas(&["trace", "--json", "--from", "2", "--steps", "3", name]);
    assert!(window.stderr.contains("--from 5"), "{}", window.stderr);
    assert_eq!(window.json_lines(), frames[2..5]);
}

#[test]
fn trace_lists_follows_and_refuses_choices() {
    let name = file("chosen.fk", "bool p, q\np or q");
    let trace = |choice| farkas(&["trace", "--choose", choice, name]);
    let offered = trace("?").success();
    assert!(offered.contains("decide p  (the solver's choice)\n") && offered.contains("decide ¬q\n"), "{offered}");
    let followed = trace("decide ¬q").success();
    assert!(followed.lines().nth(1).unwrap().contains("¬q"), "{followed}");
    assert!(trace("decide r").stderr.contains("at step 1: The choice “decide r” no longer applies"));
}

#[test]
fn trace_reports_a_fault_after_the_steps_before_it() {
    let run = farkas(&["trace", file("traced-fault.smt2", format!("{THIRDS}(assert y)"))]);
    assert_eq!(run.status, Some(1));
    assert!(run.stdout.contains("7/3") && run.stderr.contains("traced-fault.smt2:6:9"), "{}", run.stderr);
}

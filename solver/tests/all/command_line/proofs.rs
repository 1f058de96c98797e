use super::{FOLDER, Run, THIRDS, THIRDS_PRINTS, farkas, file, piped, start};

#[test]
fn a_proof_is_saved_and_checked_later() {
    let problem = file("proved.smt2", THIRDS);
    assert_eq!(farkas(&["--json", "--proof", problem]).json_lines()[0]["checked"]["proof"], true);
    assert_eq!(piped(&["--proof-file", "proved.proof", "-"], THIRDS).success(), THIRDS_PRINTS);
    assert_eq!(farkas(&["check", problem, "proved.proof"]).success(), "verified: sat; the minimum of x is 7/3\n");

    let other = farkas(&["check", file("unproved.smt2", THIRDS.replace('7', "6")), "proved.proof"]);
    assert_eq!((other.status, other.stdout.as_str()), (Some(1), ""));
    assert!(other.stderr.starts_with("error: check 1: premise"), "{}", other.stderr);
}

#[test]
fn a_check_keeps_its_time_limit() {
    let problem = file("timed.smt2", THIRDS);
    farkas(&["--proof-file", "timed.proof", problem]).success();
    assert!(farkas(&["check", "--timeout", "1000", problem, "timed.proof"]).success().starts_with("verified"));

    // The problem never arrives.
    let mut child = start(&["check", "--timeout", "0.01", "-", "timed.proof"]);
    let _open = child.stdin.take();
    let run = Run::of(child);
    assert_eq!((run.status, run.stdout.as_str()), (Some(1), ""));
    assert_eq!(run.stderr, "error: timeout; the proof is neither accepted nor rejected\n");
}

#[test]
fn a_proof_does_not_overwrite_its_problem() {
    let problem = file("kept.smt2", THIRDS);
    assert_eq!(farkas(&["--proof-file", problem, problem]).status, Some(1));
    assert_eq!(farkas(&[problem]).success(), THIRDS_PRINTS);
}

#[test]
fn clauses_are_refuted_in_drat() {
    let problem = file("all-four.cnf", "p cnf 3 4\n2 3 0\n2 -3 0\n-2 3 0\n-2 -3 0\n");
    assert_eq!(farkas(&["--drat", "all-four.drat", problem]).success(), "s UNSATISFIABLE\n");
    let drat = std::fs::read_to_string(format!("{FOLDER}/all-four.drat")).unwrap();
    let lemmas: Vec<_> =
        drat.lines().filter(|line| !line.starts_with('d')).map(|line| line.trim_start_matches('-')).collect();
    assert!(matches!(lemmas[..], ["2 0" | "3 0", .., "0"]), "{drat}");
    assert_eq!(farkas(&["--drat", "none.drat", file("no-clauses.smt2", THIRDS)]).status, Some(1));
}

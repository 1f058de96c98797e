//! Damaged proofs, and proofs of other problems. Whatever is still accepted must still be true.

use super::claims::CLAIMS;
use super::{prove, verify};

/// The text with one number raised by 1, in every way.
fn with_another_number(text: &str) -> impl Iterator<Item = String> {
    let is_digit = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    (0..text.len())
        .filter(move |&at| is_digit(at) && !is_digit(at + 1))
        .map(|at| format!("{}{}{}", &text[..at], text.as_bytes()[at] - b'0' + 1, &text[at + 1..]))
}

fn without_a_line(text: &str) -> impl Iterator<Item = String> {
    let lines = || text.split_inclusive('\n').enumerate();
    lines().map(move |(gone, _)| lines().filter(|&(at, _)| at != gone).map(|(_, line)| line).collect())
}

#[test]
fn no_damage_makes_a_file_show_something_else() {
    for (text, settings, shown) in CLAIMS {
        let file = prove(text, settings).file;
        let cuts = file.trim_end().match_indices('\n').map(|(at, _)| &file[..at]);
        cuts.for_each(|cut| assert!(verify(text, cut).is_err(), "{cut}"));
        for damaged in with_another_number(&file).chain(without_a_line(&file)) {
            assert!(verify(text, &damaged).map_or(true, |found| found == [shown]), "{text}\n{damaged}");
        }
    }
}

#[test]
fn a_proof_passes_for_another_problem_only_if_it_holds_there() {
    let mut rejected = 0;
    for (text, settings, _) in CLAIMS.into_iter().filter(|(text, ..)| !text.contains("cnf") && !text.contains("U 0")) {
        let file = prove(text, settings).file;
        for other in with_another_number(text) {
            match verify(&other, &file) {
                Ok(shown) => assert_eq!(Ok(shown), verify(&other, &prove(&other, settings).file), "{other}"),
                Err(_) => rejected += 1,
            }
        }
    }
    assert!(rejected > 50, "{rejected}");
}

#[test]
fn each_false_claim_is_named() {
    // A position in `CLAIMS`, an edit of its file, and the message.
    for (position, old, new, message) in [
        (0, "farkas-proof 1", "farkas-proof 2", "version 2"),
        (0, "qed\n", "qed\nfarkas-proof 1\n", "goes on after the last check"),
        (0, "claim unsat", "claim unsat 0", "the core names no assumption"),
        (0, "claim unsat", "claim sat", "do not fit"),
        (2, "optimal 11/5", "optimal 2", "against what was claimed"),
        (2, "optimal 11/5", "optimal 11/0", "line 3 of the proof makes no sense"),
        (2, "optimal 11/5", "limit 2", "needs 2 refutations and rays"),
        (2, "optimal 11/5", "unbounded", "a ray stands where"),
        (2, "0 2/5 ; x", "0 1/5 ; x", "breaks the constraint on line 2"),
        (3, "0 1 ; x", "0 1/2 ; x", "outside its sort"),
        (3, "0 1 ; x", "7 1 ; x", "gives no value to a symbol"),
        (9, "limit 2", "limit 1", "premise"),
        (17, "claim box", "claim sat", "do not fit"),
        (18, "front complete", "front partial", "needs 1 refutations"),
    ] {
        let (text, settings, _) = CLAIMS[position];
        let file = prove(text, settings).file;
        assert!(file.contains(old), "{file}");
        let fault = verify(text, &file.replace(old, new)).unwrap_err();
        assert!(fault.contains(message), "{new}: {fault}");
    }
}

#[test]
fn a_false_ray_is_rejected() {
    let declarations = "(declare-const n Int)(declare-const x Real)(declare-fun f (Real) Real)";
    let text = |assertion: &str| {
        format!("{declarations}(assert (<= n x))(assert (>= (f x) 0))(assert {assertion})(maximize n)(check-sat)")
    };
    let file =
        |ray: &str| format!("farkas-proof 1\nclaim sat\nobjective unbounded\nmodel\nend\nray\n{ray}\nend\nqed\n");
    assert!(verify(&text("true"), &file("0 0:1\n1 0:1")).is_ok());
    for (assertion, ray, message) in [
        ("true", "0 0:0\n1 0:1", "does not take n"),
        ("true", "0 0:-1\n1 0:1", "does not take n"),
        ("true", "0 0:1/2\n1 0:1", "outside its sort"),
        ("true", "0 1/2:1\n1 1:1", "outside its sort"),
        ("true", "0 0:2\n1 100:1", "breaks the constraint"),
        ("true", "0 0:1\n1 0:1\n2 0:1 5:-1", "breaks the constraint"),
        ("true", "0 0:1\n1 0:1\n2 0:1 0:0\n2 0:1 1:0", "gives no value"),
        ("(<= (abs (- x)) 1000)", "0 0:1\n1 0:1", "breaks the constraint"),
        ("(= (mod n 2) 0)", "0 0:1\n1 0:1", "does not follow a line"),
        ("(= (mod n 2) 0)", "0 1:2\n1 1:2", "breaks the constraint"),
        ("(is_int x)", "0 0:1\n1 0:3/2", "does not follow a line"),
    ] {
        let fault = verify(&text(assertion), &file(ray)).unwrap_err();
        assert!(fault.contains(message), "{assertion} {ray}: {fault}");
    }

    let (text, settings, _) = CLAIMS[13];
    let file = prove(text, settings).file;
    let ray = file.lines().find(|line| line.starts_with("0 3:-")).unwrap();
    for (wrong, message) in
        [("0 3:1", "breaks the constraint"), ("0 3:0", "breaks the constraint"), ("0 5/2:1", "does not take x")]
    {
        assert!(verify(text, &file.replace(ray, wrong)).unwrap_err().contains(message), "{wrong}");
    }
}

#[test]
fn a_model_must_obey_the_axioms() {
    let (text, ..) = CLAIMS[21];
    let file = "farkas-proof 1\nclaim sat\nobjective open 3\nmodel\n0 1 4\n0 5 3\n1 3\nend\nqed\n";
    assert_eq!(verify(text, file), Err("check 1: the model breaks the axiom on line 2".to_owned()));
    assert!(verify(text, &file.replace(" 3\n", " 6\n")).is_ok());
}

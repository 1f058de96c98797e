//! Each kind of answer is proved, and its file is accepted as saying the same.

use farkas::{Format, Options, Status};

use super::{Proved, prove, verify};
use crate::support::summarise;

const TRADE: &str = "int x, y\n0 <= x <= 2\n0 <= y <= 2\nx + y <= 3\nmaximize x\nmaximize y";

/// A text, settings, and what its proof shows.
pub const CLAIMS: [(&str, &str, &str); 22] = [
    ("real x, y\nx + y <= 1\nx >= 1\ny > 0", "", "unsat"),
    ("real x, y\nx + y <= 1\nx >= 1\ny > 0", "engine=fourier-motzkin", "unsat"),
    ("real x, y >= 0\nx + 2y >= 4\n3x + y >= 3\nminimize c: x + y", "", "sat; the minimum of c is 11/5"),
    ("int x, y >= 0\n2x + 2y <= 7\n3x - y <= 4\nmaximize c: 3x + 2y", "", "sat; the maximum of c is 7"),
    ("int x, y >= 0\n2x + 2y <= 7\n3x - y <= 4\nmaximize c: 3x + 2y", "engine=intsat", "sat; the maximum of c is 7"),
    (
        "int n\nreal x\n0 <= n <= 3\nx >= 5 - 2n\nx >= 0\nminimize c: x + n",
        "engine=benders",
        "sat; the minimum of c is 3",
    ),
    (
        "real x, y >= 0\nx + y >= 4\nx >= 3 or y >= 5\nminimize c: 2x + y",
        "engine=cdcl rewriting=off",
        "sat; the minimum of c is 5",
    ),
    ("p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n", "rewriting=off", "unsat"),
    (
        "(declare-sort U 0)(declare-fun f (U) U)(declare-const a U)(declare-const b U)
         (assert (= a b))(assert (distinct (f a) (f b)))(check-sat)",
        "engine=eager rewriting=off",
        "unsat",
    ),
    ("real x, y\nx > 2 or x > 3\ny >= x\nminimize y", "", "sat; y approaches 2 and never reaches it"),
    ("int n\nreal x\n2n = 3 + x\n0 <= x <= 1\nn <= 1 or n >= 2\nmaximize n", "", "sat; the maximum of n is 2"),
    ("int n, k\nreal x\n2n = 3k + 1\nx <= 0 or x <= n\nmaximize x", "", "sat; x is unbounded"),
    (
        "(declare-const n Int)(assert (= (mod (div n 2) 3) 1))(assert (> (abs n) 4))(minimize n)(check-sat)",
        "",
        "sat; n is unbounded",
    ),
    (
        "(declare-const x Real)(assert (= (to_int x) 2))(assert (not (is_int x)))(maximize x)(check-sat)",
        "",
        "sat; x approaches 3 and never reaches it",
    ),
    (
        "(declare-fun f (Real) Real)(declare-const x Real)(assert (< (f x) (f 1)))(assert (> x 1))(minimize x)(check-sat)",
        "",
        "sat; x approaches 1 and never reaches it",
    ),
    (
        "(declare-const a (Array Int Int))(declare-const i Int)
         (assert (> (select (store a 0 1) i) i 0))(maximize i)(check-sat)",
        "",
        "sat; i is unbounded",
    ),
    (TRADE, "", "sat; earlier objectives come first; the maximum of x is 2; the maximum of y is 1"),
    (TRADE, "priority=box", "sat; each objective counts by itself; the maximum of x is 2; the maximum of y is 2"),
    (TRADE, "priority=pareto", "sat; the Pareto front is (1, 2) (2, 1)"),
    (
        "real x, y\n0 <= y <= 1\nmaximize x\nmaximize y",
        "",
        "sat; earlier objectives come first; x is unbounded; nothing is claimed of y",
    ),
    (
        "(declare-const p Bool)(declare-const q Bool)(assert (xor p q))
         (assert-soft p :weight 2 :id c)(assert-soft q :weight 3 :id c)(check-sat)",
        "",
        "sat; the minimum of c is 2",
    ),
    (
        "(declare-fun f (Int) Int)(declare-const n Int)
         (assert (forall ((a Int) (b Int)) (=> (<= a b) (<= (f a) (f b)))))
         (assert (= (f 1) 4))(assert (= (f 5) n))(minimize n)(check-sat)",
        "",
        "sat; the minimum of n is 4",
    ),
];

#[test]
fn each_kind_of_claim_is_proved() {
    for (text, settings, shown) in CLAIMS {
        let Proved { answers, file, .. } = prove(text, settings);
        assert!(answers[0].checked.proof, "{text}: {} {:?}", summarise(&answers[0]), answers[0].proof);
        assert_eq!(verify(text, &file), Ok(vec![shown.to_owned()]), "{text}");
    }
}

#[test]
fn each_case_is_proved_and_keeps_its_answer() {
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap() {
        let path = entry.unwrap().path();
        if path.ends_with("answers.tsv") {
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap();
        let plain = farkas::solve(&text, Format::detect(None, &text), &Options::default()).unwrap();
        let Proved { answers, file, .. } = prove(&text, "");
        assert_eq!(answers.len(), plain.len());
        for (answer, plain) in answers.iter().zip(&plain) {
            assert_eq!(summarise(answer), summarise(plain), "{path:?}");
            assert_eq!(answer.checked.proof, plain.status == Status::Unsat || !plain.objectives.is_empty(), "{path:?}");
        }
        assert_eq!(verify(&text, &file).map(|shown| shown.len()), Ok(plain.len()), "{path:?}");
    }
}

#[test]
fn a_refutation_uses_only_the_core() {
    let script = |b: &str| {
        format!(
            "(set-option :produce-unsat-cores true)(declare-const x Real)(declare-const p Bool)
             (assert (! (> x 1) :named a))(assert (! {b} :named b))(assert (=> p (< x 0)))(check-sat-assuming (p))"
        )
    };
    let Proved { answers, file, .. } = prove(&script("(< x 9)"), "");
    assert_eq!(answers[0].core, Some(vec!["a".to_owned(), "p".to_owned()]));
    assert!(file.contains("claim unsat 0 2\n"), "{file}");
    assert_eq!(verify(&script("(< x 8)"), &file), Ok(vec!["unsat".to_owned()]));
    assert!(verify(&script("(< x 9)"), &file.replace("unsat 0 2", "unsat 1 2")).is_err());
}

#[test]
fn a_stop_or_a_lack_of_memory_leaves_the_answer_without_a_proof() {
    let (text, settings) = (CLAIMS[6].0, CLAIMS[6].1);
    let short = prove(text, &format!("{settings} proof-memory=0"));
    assert_eq!((summarise(&short.answers[0]).as_str(), short.answers[0].checked.proof), ("sat 5", false));
    assert!(short.answers[0].proof.clone().unwrap().obstacle.unwrap().contains("proof-memory"));
    assert_eq!(verify(text, &short.file), Err("check 1: no proof was made of it".to_owned()));

    let mut pigeons = String::new();
    for a in 0..6 {
        pigeons += &format!("(declare-const p{a} Int)(assert (<= 1 p{a} 5))");
        pigeons.extend((0..a).map(|b| format!("(assert (distinct p{a} p{b}))")));
    }
    pigeons += "(declare-const q Bool)(check-sat-assuming (q))";
    let run = |ticks| Proved { ticks_left: Some(ticks), ..Proved::default() }.run(&pigeons, "engine=cdcl");
    let last_tick = usize::MAX - run(usize::MAX).ticks_left.unwrap();
    let answer = run(last_tick).answers.remove(0);
    assert_eq!(answer.status, Status::Unsat);
    assert!(!answer.checked.proof);
    assert_eq!(answer.proof.unwrap().obstacle.as_deref(), Some("timeout"));
}

#[test]
fn a_file_of_the_first_version_is_still_accepted() {
    let shown = verify(include_str!("../../proofs/version-1.smt2"), include_str!("../../proofs/version-1.proof"));
    let expected = [
        "sat",
        "unsat",
        "sat; the maximum of n is 3",
        "sat; x approaches 1 and never reaches it",
        "sat; the Pareto front is (0, 0) (1, 1)",
    ];
    assert_eq!(shown.unwrap(), expected);
}

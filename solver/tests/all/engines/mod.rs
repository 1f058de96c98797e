//! The engines other than CDCL(T), against it.

mod benders;
mod branching;
mod eager;
mod fourier;
mod intsat;
mod modulo;
mod tableau;

use farkas::playground::{self, Frame};
use farkas::{Answer, Format, Options, Status};
use proptest::prelude::*;

use crate::support::summarise;

fn with(mut options: Options, settings: &[(&str, &str)]) -> Options {
    settings.iter().for_each(|(name, value)| options.set(name, value).unwrap());
    options
}

fn answer(text: &str, format: Format, options: &Options) -> Answer {
    farkas::solve(text, format, options).unwrap_or_else(|fault| panic!("{fault} in {text}")).remove(0)
}

fn frames(text: &str, format: Format, options: &Options) -> Vec<Frame> {
    playground::replay(text, format, options, 0..10_000, 10_000).frames
}

/// The same answer as CDCL(T), whether solved or stepped through, and a core in which CDCL(T) finds no model.
/// Every other formula is named, and so may be in the core.
fn agrees(declarations: &str, formulas: &[String], objective: &str, options: &Options) -> Result<(), TestCaseError> {
    let script = |keep: &dyn Fn(&str) -> bool| {
        let assertion = |(position, formula): (usize, &String)| match format!("n{position}") {
            _ if position % 2 == 1 => format!("(assert {formula})\n"),
            name if keep(&name) => format!("(assert (! {formula} :named {name}))\n"),
            _ => String::new(),
        };
        let assertions: String = formulas.iter().enumerate().map(assertion).collect();
        format!("(set-option :produce-unsat-cores true){declarations}\n{assertions}{objective}(check-sat)")
    };
    let (text, cdcl) = (script(&|_| true), with(Options::default(), &[("engine", "cdcl")]));
    let (found, expected) = (answer(&text, Format::Smt2, options), answer(&text, Format::Smt2, &cdcl));
    prop_assert_eq!(Some(found.engine.clone()), options.get("engine"));
    prop_assert_eq!(summarise(&found), summarise(&expected), "{}", text);
    let stepped = playground::replay(&text, Format::Smt2, options, 0..5, 1_000_000);
    prop_assert_eq!(summarise(&stepped.answers[0]), summarise(&expected), "{}", text);
    if found.status == Status::Unsat {
        let core = found.core.unwrap_or_default();
        let smaller = script(&|name| core.iter().any(|member| member == name));
        prop_assert_eq!(answer(&smaller, Format::Smt2, &Options::default()).status, Status::Unsat, "{}", smaller);
    }
    Ok(())
}

#[test]
fn intsat_and_benders_write_their_own_proofs() {
    for (engine, text) in [
        ("intsat", include_str!("../../../../static/examples/counting.fk")),
        ("intsat", "int x, y in 0..9\nx >= 3 or y >= 5\n2x + 3y >= 7\nminimize 3x + 2y + 1/2"),
        ("benders", "int n in 0..3\nreal x, y >= 0\nx >= 5 - 2n\ny <= n - 1/2\nminimize x + n + 1"),
    ] {
        let found = answer(text, Format::Fk, &with(Options::default(), &[("engine", engine), ("proof", "on")]));
        assert!(found.checked.proof, "{found:?}");
        assert_eq!(found.proof.unwrap().by, [engine]);
    }
}

#[test]
fn a_refusal_names_the_obstacle_and_another_engine() {
    for (engine, text, obstacle) in [
        ("eager", "real x\n1 <= x", "line 2 has the number x"),
        ("eager", "real x\nminimize x", "line 2 has an objective"),
        ("fourier-motzkin", "real x\nx <= 1 or x >= 2", "line 2 has x ≤ 1 ∨ x ≥ 2"),
        ("fourier-motzkin", "real x\nx != 1", "line 2 has x ≠ 1"),
        ("fourier-motzkin", "int n\n2 n = 1", "line 2 has the integer n"),
        ("fourier-motzkin", "int n\nminimize n", "line 2 has the integer n"),
        ("fourier-motzkin", "real x\nabs(x) <= 1", "line 2 has abs(x)"),
    ] {
        let options = with(Options::default(), &[("engine", engine)]);
        let found = answer(text, Format::Fk, &options);
        assert_eq!((found.status, found.engine.as_str()), (Status::Unknown, engine));
        let reason = found.reason.unwrap();
        assert!(reason.ends_with(&format!("{obstacle}; the engine cdcl can")), "{reason}");
        assert!(frames(text, Format::Fk, &options)[0].narration.to_string().contains(&reason));
    }
}

#[test]
fn the_simplex_is_picked_for_linear_programs_alone() {
    let is_picked = |commands: &str| {
        let text = format!("(declare-const x Real) (declare-const n Int) {commands} (check-sat)");
        farkas::solve(&text, Format::Smt2, &Options::default()).unwrap()[0].engine == "simplex"
    };
    for commands in [
        "(assert (not (or (> x 3) (distinct (* 2 x) 1)))) (maximize (/ x 2))",
        "(assert (< (+ x (abs x)) (abs x))) (assert true)",
    ] {
        assert!(is_picked(commands), "{commands}");
    }
    for commands in [
        "(assert (< 1 2))",
        "(assert (< x n))",
        "(assert (distinct x 1))",
        "(assert (or (< x 0) (> x 1)))",
        "(assert (= (< x 0) (> x 1)))",
        "(assert (< (abs x) 1))",
        "(minimize (abs x))",
    ] {
        assert!(!is_picked(commands), "{commands}");
    }
}

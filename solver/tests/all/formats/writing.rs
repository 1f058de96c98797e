//! What is written, and what is refused.

use farkas::{Format, Target, convert};

use super::answer;

#[test]
fn written_files() {
    let model = "real x[1..2], end, α\nint n, b\nmaximize gain: x[1] / 3 + n + 1\n\
        band: 1 <= x[1] + x[2] / 7 <= 2.5\n0 <= x[2] <= 1/3\n0 <= b <= 1\n0 <= n <= 4.5\nend + α = 0.001 b\nend <= -2";
    let [lp, mps] = [Target::Lp, Target::Mps].map(|target| convert(model, Format::Fk, target).unwrap());
    assert_eq!([answer(&lp), answer(&mps)], ["sat 35/6", "sat 35/6"]);
    insta::assert_snapshot!(format!("{lp}\n{mps}"));
}

#[test]
fn extreme_numbers_stay_exact() {
    for bound in ["1e30", "-7e45", "1e-40", "1e40 / 3", "123456789.000000000000000000001"] {
        let model = format!("real x\nmaximize x + {bound}\nx <= {bound}");
        for target in [Target::Lp, Target::Mps] {
            assert_eq!(answer(&convert(&model, Format::Fk, target).unwrap()), answer(&model));
        }
    }
}

#[test]
fn what_the_formats_lack_is_refused_at_its_place() {
    let cases = [
        ("(assert (< x 1))", "strict inequalities"),
        ("(assert (not (<= x 1)))", "strict inequalities"),
        ("(assert (and (<= 0 x 2) (distinct x 1)))", "strict inequalities"),
        ("(assert (or (<= x 1) (>= x 2)))", "needs an upper bound on `x`"),
        ("(assert (>= (abs x) 1))", "bound on `x`"),
        ("(declare-fun f (Real) Real) (assert (<= (f x) 1))", "functions"),
        ("(maximize x)", "second objective"),
        ("(check-sat) (assert (<= x 1)) (check-sat)", "second check"),
    ];
    for (command, named) in cases {
        let script = format!("(declare-const x Real) (minimize x)\n{command}");
        for target in [Target::Lp, Target::Mps] {
            let fault = convert(&script, Format::Smt2, target).unwrap_err();
            assert!(fault.line == 2 && fault.message.contains(named), "{command}: {fault}");
        }
    }
}

//! Branch-and-cut modulo theories, against CDCL(T).

use farkas::{BigRational, Constraint, Format, Options, Status, Theory};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{agrees, answer, frames, with};
use crate::brute_force::generate::seeded;
use crate::support::{presets, summarise};

const DECLARATIONS: &str = "(declare-sort U 0) (declare-const u U) (declare-const v U) (declare-const p Bool)
    (declare-const i Int) (declare-const j Int) (declare-const x Real) (declare-const y Real)
    (declare-const a (Array Int Int)) (declare-const b (Array Int Int))
    (declare-fun f (Int) Int) (declare-fun g (Real) Real) (declare-fun h (U Bool) Int) (declare-fun k (Int) U) (declare-fun q (Int) Bool)
    (assert (<= 0 i 3)) (assert (<= 0 j 3))";
const AXIOMS: &[&str] = &[
    "",
    "",
    "(assert (forall ((s Int) (t Int)) (=> (<= s t) (<= (f s) (f t)))))",
    "(assert (forall ((s Real) (t Real)) (=> (<= s t) (>= (g s) (g t)))))",
    "(assert (forall ((s Int)) (<= 0 (f s) 2)))",
];

fn engines() -> impl Iterator<Item = Options> {
    presets().into_iter().map(|(_, options)| with(options, &[("engine", "branch-and-cut")]))
}

fn whole() -> impl Strategy<Value = String> + Clone {
    select(vec!["i", "j", "i", "j", "1", "2"]).prop_map(str::to_owned).prop_recursive(1, 3, 2, |inner| {
        (0..10, [inner.clone(), inner]).prop_map(|(shape, [s, t])| match shape {
            0 => format!("(+ {s} 1)"),
            1 => format!("(- {s} {t})"),
            2 => format!("(ite p {s} {t})"),
            3 => format!("(h (k {s}) (< {t} 2))"),
            4 => format!("(select a {s})"),
            5 => format!("(select (store b {s} 2) {t})"),
            _ => format!("(f {s})"),
        })
    })
}

fn formula() -> impl Strategy<Value = String> {
    let real = || select(vec!["x", "y", "(g x)", "(g y)", "(g (+ x 1))", "(g (g y))", "(g 1)", "1"]);
    let relation = select(vec!["<", "<=", "=", "distinct"]);
    let atom =
        (0..14, relation, [whole(), whole()], [real(), real()]).prop_map(
            |(shape, relation, [s, t], [x, y])| match shape {
                0 => format!("(xor (q {s}) (q {t}))"),
                1 => format!("(= (k {s}) u)"),
                2 => "(distinct u v (k i))".to_owned(),
                3 => format!("(= a (store b {s} {t}))"),
                4 => "(distinct a b)".to_owned(),
                5..9 => format!("({relation} {x} {y})"),
                _ => format!("({relation} {s} {t})"),
            },
        );
    vec(atom, 1..3).prop_map(|atoms| format!("(or {})", atoms.join(" ")))
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn functions_arrays_and_axioms_agree_with_cdcl(
        formulas in vec(formula(), 2..5),
        axiom in select(AXIOMS),
        objective in select(vec!["", "(maximize (- i (* 2 j)))", "(minimize (- (f i) (f j)))", "(maximize (- x y))", "(minimize (abs (- (g x) (g y))))"]),
    ) {
        let declarations = format!("{DECLARATIONS}{axiom}");
        for options in engines() {
            agrees(&declarations, &formulas, objective, &options)?;
        }
        let text = format!("{declarations}(assert (and {})){objective}(check-sat)", formulas.join(" "));
        let steps = farkas::playground::replay(&text, Format::Smt2, &engines().last().unwrap(), 0..60, 60).frames;
        prop_assert!(steps.iter().all(|step| !step.narration.to_string().is_empty()));
    }
}

fn titles(text: &str, format: Format) -> Vec<String> {
    frames(text, format, &engines().last().unwrap()).into_iter().map(|frame| frame.title).collect()
}

#[test]
fn steps_have_the_names_of_their_rules() {
    let text = "int x, y >= 0\nfunction f(int): int\n3y - 2x <= 3\n3x + y <= 12\nf(x) - f(y) >= 1\nminimize -y\n";
    let found = titles(text, Format::Fk);
    assert!(["A-Branch", "A-Unsat", "Improve"].iter().all(|rule| found.iter().any(|title| title == rule)), "{found:?}");
    let found = titles(&format!("{text}axiom(int a, int b): b <= a => f(a) <= f(b)"), Format::Fk);
    assert!(found.iter().any(|title| title == "L-Instantiate"), "{found:?}");
}

#[test]
fn endless_branching_is_handed_over() {
    let found = answer("int x, y\n2x - 2y = 1\nmaximize x + y", Format::Fk, &engines().last().unwrap());
    assert_eq!((found.status, found.engine.as_str()), (Status::Unsat, "cdcl"));
}

/// `y = x²`, which it narrows by bounds and enforces by branching.
struct Square {
    branches: bool,
}

impl Theory for Square {
    fn variables(&self) -> Vec<String> {
        vec!["x".to_owned(), "y".to_owned()]
    }

    fn propagate(&mut self, bounds: &[[Option<BigRational>; 2]]) -> Vec<Constraint> {
        let [Some(lower), Some(upper)] = &bounds[0] else { return Vec::new() };
        let y = || [(1, BigRational::from_integer(1.into()))];
        vec![Constraint::at_least(y(), lower * lower), Constraint::at_most(y(), upper * upper)]
    }

    fn check(&mut self, values: &[BigRational]) -> bool {
        &values[0] * &values[0] == values[1]
    }

    fn branch(&mut self, values: &[BigRational]) -> Vec<Constraint> {
        let one = BigRational::from_integer(1.into());
        let last_below = if values[1] > &values[0] * &values[0] { values[0].clone() } else { &values[0] - &one };
        let x = || [(0, one.clone())];
        let cases = [Constraint::at_most(x(), last_below.clone()), Constraint::at_least(x(), last_below + &one)];
        cases.into_iter().filter(|_| self.branches).collect()
    }
}

#[test]
fn a_theory_of_the_callers_own_propagates_and_branches() {
    let solved = |text, branches| {
        summarise(&farkas::solve_modulo(text, Format::Fk, &Options::default(), &mut Square { branches }).unwrap()[0])
    };
    let text = "int x in 0..30\nint y\nmaximize 13x - y";
    assert_eq!(solved(text, true), format!("sat {}", (0..=30).map(|x| 13 * x - x * x).max().unwrap()));
    assert!(solved(text, false).starts_with("unknown (the theory rejects"));
    assert!(solved("int x", true).starts_with("unknown (the theory names `y`"));
}

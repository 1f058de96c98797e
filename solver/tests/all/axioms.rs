//! Axioms: lazy instances, eager ones and brute force agree, and `sat` is said only of a total model.

use farkas::playground::{self, StepKind};
use farkas::{Format, Observer, Options, Target};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::subsequence;

use crate::brute_force::generate::{options, seeded};
use crate::support::{presets, printed, summary, transcript};

const RISING: &str = "axiom(int a, b): a <= b => f(a) <= f(b)";

/// `f` and the variables take the values 0, 1 and 2.
type World = ([i64; 3], [i64; 3]);
const TERMS: [&str; 8] = ["x", "y", "z", "f(x)", "f(y)", "f(z)", "f(f(x))", "f(1)"];
const ARGUMENTS: &str = "[x, y, z, f(x), 1]";
type Law = (&'static str, fn(i64, i64, i64, i64) -> bool);
const LAWS: [Law; 3] = [
    ("a <= b => f(a) <= f(b)", |a, b, fa, fb| a > b || fa <= fb),
    ("a > b => f(a) <= f(b)", |a, b, fa, fb| a <= b || fa <= fb),
    ("f(a) != 1", |_, _, fa, _| fa != 1),
];

fn value(term: usize, ([x, y, z], f): World) -> i64 {
    let f = |at: i64| f[at as usize];
    [x, y, z, f(x), f(y), f(z), f(f(x)), f(1)][term]
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn lazy_eager_and_brute_force_agree(
        laws in subsequence(&LAWS[..], 1..=2),
        clauses in vec(vec((0..8_usize, 0..8_usize, -1..=0_i64), 1..3), 2..7),
        (gain, loss) in (0..8_usize, 0..8_usize),
        options in options(),
    ) {
        let triples = || (0..27).map(|n| [n % 3, n / 3 % 3, n / 9]);
        let obeys = |f: &[i64; 3]| triples().all(|[a, b, _]| laws.iter().all(|law| law.1(a, b, f[a as usize], f[b as usize])));
        let worlds = triples().filter(obeys).flat_map(|f| triples().map(move |variables| (variables, f)));
        let holds = |&world: &World| clauses.iter().all(|it| it.iter().any(|&(a, b, gap)| value(a, world) <= value(b, world) + gap));
        let best = worlds.filter(holds).map(|world| value(gain, world) - value(loss, world)).max();
        let expected = best.map_or("unsat".to_owned(), |best| format!("sat {best}"));

        let literal = |&(a, b, gap): &(usize, usize, i64)| format!("{} <= {} + {gap}", TERMS[a], TERMS[b]);
        let clauses: String = clauses.iter().map(|it| it.iter().map(literal).collect::<Vec<_>>().join(" or ") + "\n").collect();
        let ground = format!("int x, y, z in 0..2\nfunction f(int): int\n{clauses}maximize {} - {}\n", TERMS[gain], TERMS[loss]);
        for quantifier in ["axiom(int a, b)".to_owned(), format!("for a in {ARGUMENTS}, b in {ARGUMENTS}")] {
            let bodies = laws.iter().map(|law| law.0).chain(["0 <= f(a) <= 2"]);
            let text = bodies.fold(ground.clone(), |text, body| text + &format!("{quantifier}: {body}\n"));
            prop_assert_eq!(&summary(&text, Format::Fk, &options), &expected, "{}", text);
        }
    }
}

#[test]
fn an_instance_that_is_false_below_the_last_decision_is_not_lost() {
    let text = format!(
        "int x, y, z in 0..2\nfunction f(int): int\nf(x) < f(y) or x <= y\nx < z\n{RISING}\n\
         axiom(int a, b): a > b => f(a) <= f(b)\naxiom(int a): 0 <= f(a) <= 2"
    );
    let mut options = Options::default();
    options.set("decisions", "in-order").unwrap();
    options.set("pure-literals", "on").unwrap();
    ["learning", "backjumping", "theory-propagation"].iter().for_each(|idea| options.set(idea, "off").unwrap());
    assert_eq!(summary(&text, Format::Fk, &options), "sat");
}

#[test]
fn sat_needs_a_total_model() {
    const STRICT: &str = "axiom(int a, b): a < b => f(a) < f(b)";
    const EACH: &str =
        "axiom(int a, b, c): a <= b => h(a, c) <= h(b, c); axiom(int a, b, c): a <= b => h(c, a) <= h(c, b)";
    let cases = [
        (format!("{RISING}; axiom(int a): a <= f(a) <= a + 5; f(0) = 4; f(3) = 4"), "sat"),
        (format!("{RISING}; f(x) < f(3); maximize x"), "sat 2"),
        (format!("{RISING}; f(x) > f(3); maximize x"), "sat unbounded"),
        (format!("{RISING}; f(x) < f(y); y <= 9; x >= 0; maximize x"), "sat 8"),
        (format!("{STRICT}; f(0) = 0; f(5) = 9"), "sat"),
        (format!("{STRICT}; f(0) = 0; f(5) = 1"), "unknown"),
        (format!("{STRICT}; axiom(int a): f(a) >= 0; f(0) = 3"), "unknown"),
        (format!("{RISING}; axiom(int a): a >= 9 => f(a) <= 0; f(0) = 1"), "unknown"),
        (format!("{EACH}; h(0, 0) = 0; h(1, 1) = 1"), "sat"),
        (format!("{EACH}; h(0, 0) = 1; h(1, 1) = 0"), "unknown"),
        ("axiom(int a): f(a) > 0; axiom(int a): f(a) < 0".to_owned(), "unknown"),
        ("axiom(int a): f(a) > a".to_owned(), "sat"),
        ("axiom(int a): 0 < f(a) < 1".to_owned(), "unknown"),
        ("axiom(real a): 0 < g(a) < 1".to_owned(), "sat"),
        ("axiom(int a): f(a) < k(a); k(x) = -5; f(y) = 7; x = y".to_owned(), "unsat"),
        ("axiom(int a): f(a) < k(a); k(3) = -5; f(4) = 7".to_owned(), "sat"),
        ("axiom(int a): f(a) <= x; f(1) = 4; minimize x".to_owned(), "sat 4"),
        ("axiom(int a): y <= f(a) <= x; x < y".to_owned(), "unknown"),
        ("axiom(int a): 0 <= f(a) <= 5 - x; maximize x".to_owned(), "unknown"),
        ("axiom(int a): f(a) >= f(0); f(x) < f(y); f(x) = 2".to_owned(), "sat"),
        ("axiom(int a): f(a) <= 7; maximize f(x)".to_owned(), "sat 7"),
        ("axiom(real a): g(a) >= 1/1000; g(r) = r; r > 0; minimize r".to_owned(), "sat 1/1000"),
        ("axiom(real a): g(a) > 1; minimize g(r)".to_owned(), "sat 1!"),
        ("axiom(int a, b): a <= b and p(a) => p(b); p(x); not p(4); minimize x".to_owned(), "sat 5"),
        (format!("{RISING}; f(x) < f(3); f(y) > f(x); x >= 0; maximize x; minimize y"), "sat 2 3"),
    ];
    let names = "int x, y; real r; function f(int): int; function k(int): int; function g(real): real\n\
        function h(int, int): int; function p(int): bool\n";
    for (text, expected) in cases {
        for (preset, options) in presets() {
            let answer = summary(&format!("{names}{text}"), Format::Fk, &options);
            assert_eq!(answer.split(" (the axiom (line 3) is not known").next(), Some(expected), "{preset}: {text}");
        }
    }
}

#[test]
fn scripts() {
    let texts = [
        "(set-option :produce-unsat-cores true) (declare-fun f (Int) Int)\n(assert (! (> (f 1) (f 5)) :named drop))\n\
         (push) (assert (! (forall ((a Int)) (>= (f a) (- 9))) :named floor))\n\
         (assert (! (forall ((a Int)) (forall ((b Int)) (! (=> (<= a b) (<= (f a) (f b))) :pattern ((f a) (f b))))) :named up))\n\
         (check-sat) (get-unsat-core) (pop) (check-sat)",
        "(declare-fun f (Int) Int) (assert (forall ((a Int) (b Int)) (=> (<= a b) (<= (f a) (f b)))))\n\
         (assert (= (f 1) 3)) (assert (= (f 5) 8)) (check-sat) (get-model) (get-value ((f 0) (f 4) (f 9))) (get-assertions)",
        "(declare-sort U 0) (declare-fun age (U) Int) (declare-const u U) (assert (forall ((v U)) (> (age v) 17)))\n\
         (minimize (age u)) (check-sat) (get-objectives)",
        "(declare-fun f (Int) Int) (assert (forall ((a Int) (b Int)) (=> (< a b) (< (f a) (f b)))))\n\
         (assert (= (f 0) 0)) (assert (= (f 5) 1)) (check-sat) (get-info :reason-unknown)",
        "(declare-fun f (Int) Int) (assert (forall ((a Int)) (<= (f a) (f (+ a 1)))))",
        "(declare-fun f (Int) Int) (assert (forall ((a Int)) (<= (f a) (* a a))))",
        "(assert (forall ((a Int)) (> a 0)))",
        "(assert (exists ((a Int)) (> a 0)))",
        "(declare-fun f (Int) Int) (assert (not (forall ((a Int)) (> (f a) 0))))",
    ];
    insta::assert_snapshot!(transcript(&texts, Format::Smt2));
}

const EXAMPLE: &str = include_str!("../../../static/examples/monotone.fk");

#[test]
fn each_instance_is_a_step_at_its_axiom() {
    let frames = playground::replay(EXAMPLE, Format::Fk, &Options::teaching(), 0..5000, 5000).frames;
    let instances: Vec<_> = frames.iter().filter(|frame| frame.kind == StepKind::Instantiate).collect();
    assert!(!instances.is_empty());
    assert!(instances.iter().all(|frame| EXAMPLE[frame.spans[0].start as usize..].starts_with("falling: axiom")));
}

#[test]
fn nothing_ignores_an_axiom() {
    let script = farkas::convert(EXAMPLE, Format::Fk, Target::Smt2).unwrap();
    assert_eq!(summary(&script, Format::Smt2, &Options::default()), "sat 11");
    assert!(printed(EXAMPLE, Format::Fk).contains("demand is t ↦ if t ≤ 11 then 80 else 40"));

    let linear = "real x >= 0\nfunction f(real): real\naxiom(real a): f(a) > f(a)\nminimize x";
    assert!(farkas::convert(linear, Format::Fk, Target::Lp).unwrap_err().to_string().contains("axiom"));
    let engines = Options::table().into_iter().find(|row| row.name == "engine").unwrap().values;
    for engine in engines {
        let mut options = Options::default();
        options.set("engine", &engine).unwrap();
        let answer = summary(linear, Format::Fk, &options);
        assert!(answer.starts_with("unknown") && answer.contains("axiom"), "{engine}: {answer}");
    }
}

#[test]
fn a_clash_names_the_axioms_that_it_needs() {
    struct Patient;
    impl Observer for Patient {}
    let text = format!("function f(int): int\naxiom(int a): f(a) >= 0\n{RISING}\nf(1) > f(2)\nf(3) = 3");
    let clash = playground::clash(&text, Format::Fk, &Options::default(), 0, &mut Patient).unwrap();
    assert_eq!((clash.members.iter().map(|it| it.line).collect::<Vec<_>>(), clash.minimal), (vec![3, 4], true));
}

//! Logic in a mixed-integer program: every way of linearising against brute force.

use farkas::{Format, Options, Target, convert_with, playground};
use proptest::prelude::*;

use crate::brute_force::generate;
use crate::support::summary;

const METHODS: [&str; 4] = ["auto", "indicators", "big-m", "hull"];

fn with(engine: &str, disjunctions: &str) -> Options {
    let mut options = Options::default();
    options.set("engine", engine).and(options.set("disjunctions", disjunctions)).unwrap();
    options
}

/// `x` and `y` from −1 to 2, `z` and `p` from 0 to 1.
type Point = [i64; 4];

fn points() -> impl Iterator<Item = Point> {
    (0..64).map(|code| [code % 4 - 1, code / 4 % 4 - 1, code / 16 % 2, code / 32])
}

/// A term as the modelling language writes it, and its value at each point. A condition is 1 or 0.
#[derive(Clone, Debug)]
struct Term(String, Vec<i64>);

fn term<const N: usize>(shape: &str, parts: [&Term; N], value: impl Fn([i64; N]) -> i64) -> Term {
    let text = parts.iter().fold(format!("({shape})"), |text, part| text.replacen('@', &part.0, 1));
    Term(text, (0..64).map(|at| value(parts.map(|part| part.1[at]))).collect())
}

/// Each recipe combines earlier terms, so that subterms are shared and met with both polarities.
fn build(recipes: &[(u8, [usize; 3], i64)]) -> (Vec<Term>, Vec<Term>) {
    let variable = |at: usize| Term(["x", "y", "z", "p"][at].to_owned(), points().map(|point| point[at]).collect());
    let [x, y, z, p] = [0, 1, 2, 3].map(variable);
    let (mut numbers, mut conditions) = (vec![z.clone(), y.clone(), x.clone()], vec![p]);
    for &(kind, picks, k) in recipes {
        let pick = |pool: &[Term]| picks.map(|back| pool[pool.len() - 1 - back % pool.len()].clone());
        let ([a, b, c], [f, g, h]) = (&pick(&numbers), &pick(&conditions));
        let (k, divisor) = (&Term(format!("({k})"), vec![k; 64]), if k == 0 { 2 } else { k });
        let divisor = &Term(format!("({divisor})"), vec![divisor; 64]);
        let new = match kind {
            0 => term("@ + @ * @", [a, k, b], |[a, k, b]| a + k * b),
            1 => term("abs(@ - @)", [a, k], |[a, k]| (a - k).abs()),
            2 => term("min(@, @, @)", [a, b, c], |[a, b, c]| a.min(b).min(c)),
            3 => term("max(@, @)", [a, b], |[a, b]| a.max(b)),
            4 => term("if @ then @ else @", [f, a, b], |[f, a, b]| if f == 1 { a } else { b }),
            5 => term("if @ then @ else 1", [f, k], |[f, k]| if f == 1 { k } else { 1 }),
            6 => term("@ div @", [a, divisor], |[a, d]| a.div_euclid(d)),
            7 => term("@ mod @", [a, divisor], |[a, d]| a.rem_euclid(d)),
            8 => term("@ * @", [&y, a], |[y, a]| y * a),
            9 => term("cost[@ + 2]", [&x], |[x]| [4, -2, 0, 3][(x + 1) as usize]),
            10 => term("[@, @, 1, @][@ + 2]", [a, b, c, &y], |[a, b, c, y]| [a, b, 1, c][(y + 1) as usize]),
            11 => term("[[@, 2, 0, 1], [3, @, 1, 0]][@ + 1, @ + 2]", [a, b, &z, &x], |[a, b, z, x]| {
                [[a, 2, 0, 1], [3, b, 1, 0]][z as usize][(x + 1) as usize]
            }),
            12 => term("@ <= @", [a, k], |[a, k]| (a <= k).into()),
            13 => term("@ > @", [a, b], |[a, b]| (a > b).into()),
            14 => term("@ = @", [a, k], |[a, k]| (a == k).into()),
            15 => term("@ != @", [a, b], |[a, b]| (a != b).into()),
            16 => term("distinct(@, @ + 1, @)", [a, b, c], |[a, b, c]| (a != b + 1 && b + 1 != c && a != c).into()),
            17 => term("not @", [f], |[f]| 1 - f),
            18 => term("@ and @", [f, g], |[f, g]| f & g),
            19 => term("@ or @ or @ < @", [f, g, a, k], |[f, g, a, k]| f | g | i64::from(a < k)),
            20 => term("@ => @", [f, g], |[f, g]| (1 - f) | g),
            21 => term("@ xor @", [f, g], |[f, g]| f ^ g),
            22 => term("@ <=> @", [f, g], |[f, g]| (f == g).into()),
            _ => term("if @ then @ else @", [f, g, h], |[f, g, h]| if f == 1 { g } else { h }),
        };
        if kind < 12 { &mut numbers } else { &mut conditions }.push(new);
    }
    (numbers, conditions)
}

/// A model and its answer.
fn problems() -> impl Strategy<Value = (String, String)> {
    let recipe = (0..24_u8, [0..4_usize, 0..4, 0..4], -3..=3_i64);
    (prop::collection::vec(recipe, 3..9), any::<[bool; 2]>()).prop_map(|(recipes, [holds, is_negated])| {
        let (numbers, conditions) = build(&recipes);
        let (amount, rule, wish) =
            (&numbers[numbers.len() - 1], &conditions[conditions.len() - 1], &conditions[conditions.len() / 2]);
        let sign = if is_negated { -1 } else { 1 };
        let cost = term(&format!("{sign} * @ + (if @ then 0 else 2)"), [amount, wish], |[a, w]| sign * a + 2 - 2 * w);
        let best = (0..64).filter(|&at| rule.1[at] == i64::from(holds)).map(|at| cost.1[at]).min();
        let text = format!(
            "param cost = [4, -2, 0, 3]\nint x, y in -1..2\nint z in 0..1\nbool p\n{}{}\nminimize {}",
            if holds { "" } else { "not " },
            rule.0,
            cost.0
        );
        (text, best.map_or("unsat".to_owned(), |best| format!("sat {best}")))
    })
}

proptest! {
    #![proptest_config(generate::seeded(120))]

    #[test]
    fn every_linearisation_agrees_with_brute_force((text, expected) in problems()) {
        prop_assert_eq!(&summary(&text, Format::Fk, &with("cdcl", "auto")), &expected, "{}", text);
        for method in ["indicators", "big-m", "hull"] {
            let found = summary(&text, Format::Fk, &with("branch-and-cut", method));
            prop_assert_eq!(&found, &expected, "{}\n{}", method, text);
        }
    }
}

proptest! {
    #![proptest_config(generate::seeded(40))]

    #[test]
    fn written_programs_keep_the_answer((text, expected) in problems(), is_hull: bool) {
        let (method, target, format) = if is_hull { ("hull", Target::Mps, Format::Mps) } else { ("big-m", Target::Lp, Format::Lp) };
        let written = convert_with(&text, Format::Fk, target, &with("auto", method))?;
        let found = summary(&written, format, &with("cdcl", "auto"));
        // A file whose objective is zero has none.
        prop_assert!(found == expected || found == "sat" && expected == "sat 0", "{found} for\n{text}");
    }

    #[test]
    fn strict_and_unbounded_reals_are_exact(problem in prop_oneof![generate::nested(), generate::clauses()]) {
        let expected = crate::brute_force::oracle::answer(&problem);
        for method in METHODS {
            let found = summary(&problem.script(), Format::Smt2, &with("branch-and-cut", method));
            let is_refused = ["big-m", "hull"].contains(&method) && found.contains("which has none");
            prop_assert!(found == expected || is_refused, "{method}: {found}, not {expected}");
        }
    }
}

#[test]
fn strict_cases_and_rounding_over_bounded_reals() {
    let cases = [
        ("(assert (or (< x 1) (< 9 x))) (maximize x)", "sat 1!"),
        ("(assert (or (< x 1) (>= x 4))) (maximize x)", "sat 4"),
        ("(assert (distinct x 0)) (minimize x)", "sat 0!"),
        ("(assert (or (and (> x 4) (< x 2)) (< x 0)))", "unsat"),
        ("(assert (= (to_int x) 2)) (maximize x)", "sat 3!"),
        ("(assert (is_int (* 2 x))) (assert (< x 3)) (maximize x)", "sat 5/2"),
        ("(assert (not (is_int x))) (assert (>= x 3)) (minimize x)", "sat 3!"),
        ("(assert-soft (< x 1) :weight 2) (assert-soft (> x 3) :weight 3)", "sat 2"),
    ];
    for (commands, expected) in cases {
        let script = format!("(declare-const x Real) (assert (<= 0 x 4)) {commands} (check-sat)");
        for method in METHODS {
            assert_eq!(summary(&script, Format::Smt2, &with("branch-and-cut", method)), expected, "{method} {script}");
        }
    }
    assert_eq!(summary("int n\n0 < n < 1", Format::Fk, &with("branch-and-cut", "auto")), "unsat");
}

fn shown(text: &str, method: &str) -> String {
    let view = match playground::as_milp(text, Format::Fk, &with("auto", method)) {
        Ok(view) => view,
        Err(fault) => return format!("line {}: {}\n", fault.line, fault.message),
    };
    let line =
        |text: String, note: Option<String>| note.map_or(format!("{text}\n"), |note| format!("{text}    # {note}\n"));
    let columns = view.columns.into_iter().map(|column| line(column.text, column.definition));
    let rows = view.rows.into_iter().map(|row| line(row.text, row.note));
    view.objective.into_iter().map(|text| line(text, None)).chain(columns).chain(rows).collect()
}

#[test]
fn programs_read_as_in_a_textbook() {
    let cases = [
        ("int x in 0..30\nint y in -5..-2\nint z in -6..7\n5x <= 18 or -y + 2z <= 3", "big-m"),
        ("real x, y >= 0\nroom: x + y <= 10\nx >= 7 or y >= 2x + 1\nminimize x + y", "hull"),
        ("real x, y\nminimize max(x, y, 1) + abs(x - y)", "big-m"),
        ("int a, b, c in 1..3\ndistinct(a, b, c)\nmaximize [5, 9, 2][a]", "big-m"),
        ("int n in 0..3\nreal x in 1..5\nn * x = 7", "big-m"),
        ("real x, cost\nx = 1 and cost = 5 or x = 3 and cost = 2", "big-m"),
        ("real x >= 0\nreal y in 0..5\nmaximize max(y, 1 - x, 2x)", "big-m"),
    ];
    let transcript: String =
        cases.iter().map(|(text, method)| format!("{text}\n-- {method}\n{}\n", shown(text, method))).collect();
    insta::assert_snapshot!(transcript);
}

#[test]
fn deep_terms_need_no_stack() {
    let depth = 3000;
    for (open, close) in [("(xor p ", ")"), ("(or p (and q ", "))"), ("(< 0 (ite ", " x 1))")] {
        let nested = format!("{}q{}", open.repeat(depth), close.repeat(depth));
        let script = format!(
            "(declare-const p Bool) (declare-const q Bool) (declare-const x Int) (assert (<= 0 x 5)) (assert {nested})"
        );
        let view = playground::as_milp(&script, Format::Smt2, &Options::default()).unwrap();
        assert!((depth / 2..10 * depth).contains(&view.row_count), "{open}: {}", view.row_count);
    }
}

#[test]
fn auto_goes_by_how_much_is_logic() {
    let engine = |text: &str| farkas::solve(text, Format::Fk, &Options::default()).unwrap().remove(0).engine;
    let rows = "int x, y in 0..9\nx + y <= 7\n2x + y <= 11\n";
    assert_eq!(engine(&format!("{rows}maximize 3x + 2y")), "branch-and-cut");
    assert_eq!(engine("bool p, q\n2p + 3q <= 4\nmaximize p + q"), "branch-and-cut");
    assert_eq!(engine(rows), "cdcl");
    assert_eq!(engine(&format!("{rows}x <= 1 or y <= 1\nmaximize 3x + 2y")), "cdcl");
}

//! Integer and mixed arithmetic: random problems in a box against a list of its points, and regions without end.

use farkas::{Format, Options, playground};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::brute_force::generate;
use crate::support::{presets, summary};

const REACH: i64 = 4;
const DECLARATIONS: &str = "(declare-const x Int)(declare-const y Int)(declare-const z Int)(declare-const r Real)";

fn number(value: i64) -> String {
    if value < 0 { format!("(- {})", -value) } else { value.to_string() }
}

/// A weighted sum of `x`, `y` and `z`, inside one of the operators.
#[derive(Clone, Debug)]
struct Term {
    sizes: [i64; 3],
    operator: u8,
    divisor: i64,
}

impl Term {
    fn text(&self) -> String {
        let ([x, y, z], divisor) = (self.sizes.map(number), number(self.divisor));
        let sum = format!("(+ (* {x} x) (* {y} y) (* {z} z))");
        match self.operator {
            0 => format!("(div {sum} {divisor})"),
            1 => format!("(mod {sum} {divisor})"),
            2 => format!("(abs {sum})"),
            3 => format!("(to_int (/ {sum} {divisor}))"),
            4 => format!("(ite (is_int (/ {sum} {divisor})) x y)"),
            _ => sum,
        }
    }

    fn at(&self, point: [i64; 3]) -> i64 {
        let sum: i64 = self.sizes.iter().zip(point).map(|(size, value)| size * value).sum();
        match self.operator {
            0 => sum.div_euclid(self.divisor),
            1 => sum.rem_euclid(self.divisor),
            2 => sum.abs(),
            3 => (sum * self.divisor.signum()).div_euclid(self.divisor.abs()),
            4 => point[usize::from(sum % self.divisor != 0)],
            _ => sum,
        }
    }
}

fn term() -> impl Strategy<Value = Term> {
    (prop::array::uniform3(-7_i64..8), 0_u8..12, prop_oneof![-5_i64..0, 2_i64..6])
        .prop_map(|(sizes, operator, divisor)| Term { sizes, operator, divisor })
}

type Atom = (Term, &'static str, i64);

fn clauses() -> impl Strategy<Value = Vec<Vec<Atom>>> {
    vec(vec((term(), prop::sample::select(&["<=", ">", "=", "distinct"][..]), -6_i64..7), 1..3), 1..6)
}

fn script(clauses: &[Vec<Atom>], goal: &Term) -> String {
    let atom = |(term, relation, bound): &Atom| format!("({relation} {} {})", term.text(), number(*bound));
    let clause = |atoms: &Vec<Atom>| format!("(assert (or false {}))", atoms.iter().map(atom).collect::<String>());
    let walls = ["x", "y", "z"].map(|it| format!("(assert (<= (- {REACH}) {it} {REACH}))")).concat();
    let clauses: String = clauses.iter().map(clause).collect();
    format!("{DECLARATIONS}{walls}{clauses}(check-sat)(maximize {})(check-sat)", goal.text())
}

fn by_listing(clauses: &[Vec<Atom>], goal: &Term) -> String {
    let axis = || -REACH..=REACH;
    let points = axis().flat_map(|x| axis().flat_map(move |y| axis().map(move |z| [x, y, z])));
    let holds = |(term, relation, bound): &Atom, point| match *relation {
        "<=" => term.at(point) <= *bound,
        ">" => term.at(point) > *bound,
        relation => (term.at(point) == *bound) == (relation == "="),
    };
    let models = points.filter(|&point| clauses.iter().all(|atoms| atoms.iter().any(|atom| holds(atom, point))));
    models.map(|point| goal.at(point)).max().map_or("unsat ; unsat".to_owned(), |best| format!("sat ; sat {best}"))
}

proptest! {
    #![proptest_config(generate::seeded(200))]

    #[test]
    fn boxes_agree_with_brute_force(clauses in clauses(), goal in term(), mut mixed in generate::options()) {
        // Without these the search lists assignments, and every split doubles their number.
        for name in ["learning", "early-pruning", "small-explanations"] {
            mixed.set(name, "on")?;
        }
        let (script, expected) = (script(&clauses, &goal), by_listing(&clauses, &goal));
        for options in [Options::default(), Options::teaching(), mixed] {
            prop_assert_eq!(&summary(&script, Format::Smt2, &options), &expected, "{} under {:?}", script, options);
        }
    }
}

const CASES: &[(&str, &str)] = &[
    ("(assert (= (+ (* 6 x) (* 10 y)) (+ (* 4 z) 1)))", "unsat"),
    ("(assert (= (* 2 x) z))(assert (= (+ (* 2 y) 1) z))", "unsat"),
    ("(assert (<= 1 (- (* 3 x) (* 3 y) z) 2))(assert (= (mod z 3) 0))", "unsat"),
    ("(assert (< 0 r 1))(assert (= r (- (* 5 x) (* 3 y))))", "unsat"),
    (
        "(assert (>= (- (* 3 x) y (* 2 z)) 1))(assert (>= (- (* 3 y) x (* 2 z)) 1))(assert (<= (+ x y (* (- 2) z)) 1))",
        "unsat",
    ),
    ("(assert (>= (+ (* 3 x) (* 5 y)) 1))(assert (<= (- (* 7 x) (* 4 y)) (- 2)))(maximize x)", "sat unbounded"),
    ("(assert (= (* 7 x) (+ (* 5 y) (* 3 z) 1)))(assert (<= 0 z 1))(maximize (+ x y))", "sat unbounded"),
    ("(assert (= x (to_int r)))(assert (<= (* 2 x) 7))(maximize r)", "sat 4!"),
    ("(assert (is_int (* 3 r)))(assert (< r 1))(maximize r)", "sat 2/3"),
    ("(assert (= (mod x 7) 3))(assert (= (mod x 11) 5))(assert (<= 0 x 1000000000))(maximize x)", "sat 999999962"),
    ("(assert (<= (+ (* 4 x) (* 6 y)) 1000000001))(assert (<= 0 x y))(maximize (+ x y))", "sat 200000000"),
];

#[test]
fn regions_without_end_and_large_ranges_take_few_steps() {
    for (text, expected) in CASES {
        let script = format!("{DECLARATIONS}{text}(check-sat)");
        for (preset, options) in presets() {
            let replay = playground::replay(&script, Format::Smt2, &options, 0..u32::MAX, 2000);
            assert!(replay.timeline.len() < 2000, "{text} under the {preset} options");
            assert_eq!(summary(&script, Format::Smt2, &options), *expected, "{text} under the {preset} options");
        }
    }
}

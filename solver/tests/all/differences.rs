//! Difference logic: the graph, the simplex and brute force agree, and the pictures add up.

use farkas::playground::{EdgeRole, StepKind, replay};
use farkas::{BigRational, Direction, Format, Options};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::brute_force::generate::{options, seeded};
use crate::brute_force::oracle;
use crate::brute_force::problem::{Formula, Problem, REALS, Relation, Term};
use crate::random::agrees;
use crate::support::summary;

/// The same options, with this method for arithmetic.
pub fn by(method: &str, options: &Options) -> Options {
    let mut options = options.clone();
    options.set("engine", "cdcl").and(options.set("arithmetic", method)).unwrap();
    options
}

fn ratio(numerator: i64, denominator: i64) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// A multiple of a variable, or of the difference of two.
fn difference(variables: usize) -> impl Strategy<Value = Term> {
    (0..variables, 0..variables, select(&[1, 1, 1, -1, 2, -3][..])).prop_map(|(x, y, factor)| {
        let term = if x == y { Term::Variable(x) } else { Term::Difference(Box::new([x, y].map(Term::Variable))) };
        Term::Scaled(ratio(factor, 1), Box::new(term))
    })
}

fn problem(
    variables: usize,
    clauses: std::ops::Range<usize>,
    widths: std::ops::Range<usize>,
) -> BoxedStrategy<Problem> {
    use Relation::*;
    let relation = select(&[AtMost, AtMost, AtLeast, AtLeast, Less, Greater, Equal, Distinct][..]);
    let atom = (relation, difference(variables), -6..=6i64).prop_map(|(relation, term, bound)| {
        Formula::Compare(relation, Box::new([term, Term::Number(ratio(bound, 1))]))
    });
    let objective = (select(&[Direction::Minimize, Direction::Maximize][..]), difference(variables));
    (vec(vec(atom, widths).prop_map(Formula::Or), clauses), prop::option::weighted(0.9, objective))
        .prop_map(|(assertions, objective)| Problem { assertions, objective })
        .boxed()
}

const MANY: usize = 6;

/// For a problem over `MANY` variables.
fn script(problem: &Problem, sort: &str) -> String {
    let more: String = (REALS..MANY).map(|index| format!("(declare-const x{index} Real)")).collect();
    (more + &problem.script()).replace("Real", sort)
}

/// `3`, `−1/2 − 2ε`, as a pair that compares in the same way.
fn weight(text: &str) -> (BigRational, i64) {
    let (mut real, mut epsilon) = (ratio(0, 1), 0);
    for term in text.replace([' ', '·'], "").replace('−', "+-").split('+').filter(|term| !term.is_empty()) {
        match (term.strip_suffix('ε'), term.split_once('.')) {
            (Some(_), _) => epsilon -= 1,
            (None, Some((whole, places))) => {
                real += ratio(format!("{whole}{places}").parse().unwrap(), 10i64.pow(places.len() as u32));
            }
            (None, None) => real += term.parse::<BigRational>().unwrap(),
        }
    }
    (real, epsilon)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn both_methods_agree_with_brute_force(problem in problem(REALS, 2..8, 1..3), options in options()) {
        let expected = oracle::answer(&problem);
        for options in [by("difference", &options), by("difference", &Options::default()), by("simplex", &options)] {
            agrees(&problem, &expected, &options)?;
        }
    }

    #[test]
    fn the_graph_agrees_with_the_simplex(problem in problem(MANY, 10..40, 2..4), sort in select(&["Real", "Int"][..])) {
        let script = script(&problem, sort);
        let expected = summary(&script, Format::Smt2, &by("simplex", &Options::default()));
        prop_assert!(expected.starts_with("sat") || expected == "unsat");
        for options in [Options::default(), Options::teaching()] {
            prop_assert_eq!(&summary(&script, Format::Smt2, &by("difference", &options)), &expected);
        }
    }

    /// Sharing an equation between the arguments makes a sum of up to four variables, in the midst of the search.
    #[test]
    fn the_simplex_can_take_over(problem in problem(REALS, 3..12, 1..4), mut options in options()) {
        // Without these, the many atoms would be tried in every combination.
        options.set("learning", "on").unwrap();
        options.set("small-explanations", "on").unwrap();
        let function = "(declare-fun f (Real) Real)(assert (distinct (f (+ x0 x1)) (f x2) (f (- x1))))(check-sat)";
        let script = problem.script().replace("(check-sat)", function);
        let expected = summary(&script, Format::Smt2, &by("simplex", &Options::default()));
        prop_assert_eq!(summary(&script, Format::Smt2, &by("difference", &options)), expected);
    }

    #[test]
    fn drawn_cycles_are_negative_and_drawn_paths_are_short_enough(problem in problem(MANY, 10..25, 1..3)) {
        let frames = replay(&script(&problem, "Real"), Format::Smt2, &Options::teaching(), 0..120, 120).frames;
        for (kind, view) in frames.iter().filter_map(|frame| Some((frame.kind, frame.differences.as_ref()?))) {
            let (mut balance, mut total) = (vec![0; view.nodes.len()], (ratio(0, 1), 0));
            for edge in view.edges.iter().filter(|edge| !matches!(edge.role, EdgeRole::Plain | EdgeRole::New)) {
                let (sign, (real, epsilon)) = (if edge.role == EdgeRole::Implied { -1 } else { 1 }, weight(&edge.weight));
                balance[edge.from as usize] -= sign;
                balance[edge.to as usize] += sign;
                total = (total.0 + real * ratio(sign, 1), total.1 + sign * epsilon);
            }
            match kind {
                StepKind::TheoryConflict => prop_assert!(total < (ratio(0, 1), 0)),
                StepKind::TheoryPropagate => prop_assert!(view.total.is_some() && total <= (ratio(0, 1), 0)),
                _ => continue,
            }
            prop_assert!(balance.iter().all(|&it| it == 0), "{view:?}");
        }
    }
}

fn kinds(text: &str, format: Format, method: &str) -> Vec<StepKind> {
    replay(text, format, &by(method, &Options::teaching()), 0..500, 500).frames.iter().map(|it| it.kind).collect()
}

#[test]
fn the_graph_is_chosen_for_differences_alone() {
    let uses_graph = |text, method| kinds(text, Format::Fk, method).contains(&StepKind::AddEdge);
    assert!(uses_graph("real x, y\nx + 1 <= y\nminimize y - x", "auto"));
    assert!(!uses_graph("real x, y\nx + 1 <= y\nminimize y - x", "simplex"));
    assert!(!uses_graph("real x, y\nx + 1 <= y\nminimize y + x", "difference"));
    assert!(!uses_graph("real x\nx >= 1", "auto"));
    assert!(uses_graph("real x\nx >= 1", "difference"));
}

#[test]
fn a_sum_that_arrives_late_goes_to_the_simplex() {
    let text = "(declare-const x Real)(declare-const y Real)(declare-const z Real)(declare-fun f (Real) Real)
        (assert (<= 0 x y z 0))(assert (< (f (+ x y)) (f z)))(check-sat)";
    assert!(kinds(text, Format::Smt2, "difference").contains(&StepKind::ChangeMethod));
    assert_eq!(summary(text, Format::Smt2, &by("difference", &Options::teaching())), "unsat");
}

#[test]
fn weights_of_every_size_stay_exact() {
    for bits in 40..70 {
        let big = 1i128 << bits;
        let text = format!("real a, b, c\na >= {big}\nb - a > {big}\nc - b >= {big} + 1/3\nminimize c");
        assert_eq!(summary(&text, Format::Fk, &Options::default()), format!("sat {}/3!", 9 * big + 1));
    }
}

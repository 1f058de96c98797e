//! Random problems. Their numbers are few and small, so that bounds often meet and tie.

use farkas::{BigRational, Direction, Options};
use proptest::array::{uniform2, uniform3};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::problem::{FLAGS, Formula, Problem, REALS, Relation, Term};

/// The same cases on every run. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` ask for others.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Clauses over linear comparisons: many conflicts, and many models to improve on.
pub fn clauses() -> impl Strategy<Value = Problem> {
    let literal = prop_oneof![5 => comparison(sum().boxed()), 1 => flag(), 1 => flag().prop_map(not)];
    problem(vec(vec(literal, 1..3).prop_map(Formula::Or), 2..7), sum())
}

/// Every operator, nested.
pub fn nested() -> impl Strategy<Value = Problem> {
    const MOST_SPLITS: usize = 8;
    let splits = |text: String| ["Compare", "Abs", "Min", "Max"].map(|node| text.matches(node).count());
    let is_small = move |formulas: &Vec<Formula>| splits(format!("{formulas:?}")).iter().sum::<usize>() <= MOST_SPLITS;
    problem(vec(formula(), 1..4).prop_filter("too many cases for brute force", is_small), term())
}

/// Any mix of the options that take words, for one engine and its own choice of arithmetic.
pub fn options() -> impl Strategy<Value = Options> {
    // Without early pruning or small explanations the search is exponential, which `choices` tests on its own.
    let fixed = ["engine", "arithmetic", "early-pruning", "small-explanations"];
    let varies = |name: &str| !fixed.contains(&name);
    let rows = Options::table().into_iter().filter(|row| varies(&row.name) && !row.values.is_empty());
    let settings: Vec<_> = rows.map(|row| (Just(row.name), select(row.values))).collect();
    (settings, 0..4u8).prop_map(|(settings, seed)| {
        let mut options = Options::default();
        for (name, value) in settings.into_iter().chain([("seed".to_owned(), seed.to_string())]) {
            options.set(&name, &value).expect("a value from the table");
        }
        options
    })
}

fn problem(
    assertions: impl Strategy<Value = Vec<Formula>>,
    objective: impl Strategy<Value = Term>,
) -> impl Strategy<Value = Problem> {
    let objective = (select(&[Direction::Minimize, Direction::Maximize][..]), objective);
    // Without walls, nearly every objective would be unbounded.
    let walls = prop::option::weighted(0.7, vec(any::<bool>(), 2 * REALS));
    (assertions, walls, prop::option::weighted(0.85, objective)).prop_map(|(assertions, walls, objective)| {
        let walls = walls.into_iter().flatten().enumerate().map(|(position, closed)| {
            let (variable, limit) = (Term::Variable(position / 2), |value| Term::Number(ratio(value, 1)));
            let sides = if position % 2 == 0 { [limit(-4), variable] } else { [variable, limit(4)] };
            Formula::Compare(if closed { Relation::AtMost } else { Relation::Less }, Box::new(sides))
        });
        Problem { assertions: walls.chain(assertions).collect(), objective }
    })
}

fn formula() -> impl Strategy<Value = Formula> {
    let leaf =
        prop_oneof![12 => comparison(term().boxed()), 4 => flag(), 1 => any::<bool>().prop_map(Formula::Constant)];
    leaf.prop_recursive(2, 4, 2, |inner| {
        let pair = || uniform2(inner.clone()).prop_map(Box::new);
        prop_oneof![
            inner.clone().prop_map(not),
            vec(inner.clone(), 0..3).prop_map(Formula::And),
            vec(inner.clone(), 1..4).prop_map(Formula::Or),
            pair().prop_map(Formula::Xor),
            pair().prop_map(Formula::Iff),
            pair().prop_map(Formula::Implies),
            uniform3(inner.clone()).prop_map(|parts| Formula::Ite(Box::new(parts))),
        ]
    })
}

fn term() -> impl Strategy<Value = Term> {
    prop_oneof![4 => sum(), 1 => number().prop_map(Term::Number)].prop_recursive(2, 3, 2, |inner| {
        let pair = || uniform2(inner.clone()).prop_map(Box::new);
        let condition = prop_oneof![flag(), comparison(sum().boxed())];
        prop_oneof![
            2 => (condition, pair()).prop_map(|(condition, branches)| Term::Ite(Box::new(condition), branches)),
            1 => pair().prop_map(Term::Difference),
            1 => (number(), inner.clone()).prop_map(|(factor, term)| Term::Scaled(factor, Box::new(term))),
            1 => inner.clone().prop_map(|term| Term::Abs(Box::new(term))),
            1 => prop_oneof![pair().prop_map(Term::Min), pair().prop_map(Term::Max)],
        ]
    })
}

fn comparison(term: BoxedStrategy<Term>) -> impl Strategy<Value = Formula> {
    use Relation::*;
    let relation = select(&[AtMost, AtLeast, Less, Greater, Equal, Distinct][..]);
    let other = prop_oneof![3 => number().prop_map(Term::Number), 1 => term.clone()];
    (relation, term, other).prop_map(|(relation, left, right)| Formula::Compare(relation, Box::new([left, right])))
}

fn sum() -> impl Strategy<Value = Term> {
    let variable = || (0..REALS).prop_map(Term::Variable);
    let scaled = (number(), variable()).prop_map(|(factor, variable)| Term::Scaled(factor, Box::new(variable)));
    vec(prop_oneof![3 => variable(), 2 => scaled, 1 => number().prop_map(Term::Number)], 1..4).prop_map(Term::Sum)
}

fn number() -> impl Strategy<Value = BigRational> {
    prop_oneof![
        30 => (-3..=3i64).prop_map(|value| ratio(value, 1)),
        5 => (-5..=5i64, 2..4i64).prop_map(|(numerator, denominator)| ratio(numerator, denominator)),
        1 => select(&[i64::MAX, i64::MIN, 1 << 31, 1 << 32][..]).prop_map(|value| ratio(value, 1)),
    ]
}

fn flag() -> impl Strategy<Value = Formula> {
    (0..FLAGS).prop_map(Formula::Flag)
}

fn not(formula: Formula) -> Formula {
    Formula::Not(Box::new(formula))
}

fn ratio(numerator: i64, denominator: i64) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

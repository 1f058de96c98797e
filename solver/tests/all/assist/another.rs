//! Other solutions.

use farkas::playground::AlternativeKind::{self, Different, EquallyGood, Unknown, Worse};
use farkas::playground::{self, Shown};
use farkas::{Answer, BigRational, Format, ObjectiveStatus, Options};
use num_traits::Signed;
use proptest::prelude::*;

use super::Budget;
use crate::brute_force::{generate, oracle};

fn shown(answer: &Answer) -> Shown {
    answer.model.iter().flat_map(|model| model.iter()).map(|(name, value)| (name.into(), value.to_string())).collect()
}

/// The first answer and up to `most` more, with the kind of each request's result.
fn solutions(text: &str, format: Format, most: usize) -> (Vec<Answer>, Vec<AlternativeKind>) {
    let (mut answers, mut kinds) = (farkas::solve(text, format, &Options::default()).unwrap(), Vec::new());
    while kinds.len() < most && kinds.len() < answers.len() {
        let earlier: Vec<_> = answers.iter().map(shown).collect();
        let next = playground::another(text, format, &Options::default(), 0, &earlier, &mut Vec::new());
        assert!(next.answer.iter().all(|answer| answer.checked.model && !earlier.contains(&shown(answer))));
        kinds.push(next.kind);
        answers.extend(next.answer);
    }
    (answers, kinds)
}

fn values_of_x(constraints: &str, most: usize) -> Vec<BigRational> {
    let (answers, _) = solutions(&format!("(declare-const x Real) {constraints} (check-sat)"), Format::Smt2, most);
    answers.iter().map(|answer| shown(answer)["x"].parse().unwrap()).collect()
}

proptest! {
    #![proptest_config(generate::seeded(40))]

    #[test]
    fn other_solutions_are_models_and_as_good_as_they_claim(problem in generate::clauses()) {
        prop_assume!(oracle::answer(&problem) != "unsat");
        let (answers, kinds) = solutions(&problem.script(), Format::Smt2, 5);
        let values: Vec<_> = answers.iter().map(|it| oracle::value_in(&problem, it.model.as_ref().unwrap())).collect();
        for ((answer, value), kind) in answers.iter().zip(&values).skip(1).zip(&kinds) {
            prop_assert!(value.is_some());
            if *kind != Different {
                prop_assert_eq!(*value == values[0], *kind == EquallyGood);
                prop_assert_eq!(&answer.objectives[0].value, value);
            }
        }
        prop_assert!(!kinds.contains(&Unknown));
    }
}

#[test]
fn every_model_comes_once_and_then_there_is_none() {
    let (answers, kinds) = solutions("1 2 3 0", Format::Cnf, 20);
    assert_eq!((answers.len(), kinds.last()), (7, Some(&AlternativeKind::None)));
}

#[test]
fn optimal_solutions_come_first() {
    let text = "(declare-const p Bool) (declare-const q Bool) (assert (or p q))
                (minimize (+ (ite p 1 0) (ite q 1 0))) (check-sat)";
    let (answers, kinds) = solutions(text, Format::Smt2, 9);
    assert_eq!(kinds, [EquallyGood, Worse, AlternativeKind::None]);
    let worse = &answers[2].objectives[0];
    let [value, bound] = [2, 1].map(|it| Some(BigRational::from_integer(it.into())));
    assert_eq!((worse.status, &worse.value, &worse.bound), (ObjectiveStatus::Open, &value, &bound));
}

#[test]
fn reals_differ_as_visibly_as_there_is_room_for() {
    for (room, gap) in [("(<= 0 x 50)", "1"), ("(<= 0 x 0.5)", "1/10"), ("(<= 0 x 0.00000001)", "0")] {
        let values = values_of_x(&format!("(assert {room}) (minimize x)"), 3);
        let gap: BigRational = gap.parse().unwrap();
        assert_eq!(values.len(), 4);
        assert!((0..4).all(|i| (0..i).all(|j| (&values[i] - &values[j]).abs() >= gap)), "{values:?}");
    }
    assert_eq!(values_of_x("(assert (= x 3))", 3).len(), 1);
}

#[test]
fn another_case_is_preferred_to_a_nearby_point() {
    let values = values_of_x("(assert (or (<= x (- 100)) (>= x 100)))", 1);
    assert_ne!(values[0].is_negative(), values[1].is_negative());
}

#[test]
fn a_stop_or_a_foreign_model_is_not_taken_for_the_last_solution() {
    let earlier = |name: &str| [Shown::from([(name.to_owned(), "true".to_owned())])];
    for (name, ticks) in [("x1", 0), ("y", u32::MAX)] {
        let next =
            playground::another("1 -1 0", Format::Cnf, &Options::default(), 0, &earlier(name), &mut Budget(ticks));
        assert_eq!(next.kind, Unknown);
    }
}

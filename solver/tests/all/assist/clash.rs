//! Sets of clashing constraints, against brute force.

use farkas::playground::{self, Clash};
use farkas::{Format, Options};
use proptest::prelude::*;

use super::Budget;
use crate::brute_force::problem::Problem;
use crate::brute_force::{generate, oracle};

fn clash(text: &str, format: Format, check: usize, ticks: u32) -> Option<Clash> {
    playground::clash(text, format, &Options::default(), check, &mut Budget(ticks))
}

fn spelled<'a>(text: &'a str, clash: &Clash) -> Vec<&'a str> {
    clash.members.iter().map(|member| &text[member.span.start as usize..member.span.end as usize]).collect()
}

/// Two problems in one, since most single ones have a model.
fn crowded() -> impl Strategy<Value = Problem> {
    let join = |(a, b): (Problem, Problem)| Problem { assertions: [a.assertions, b.assertions].concat(), ..a };
    (generate::clauses(), generate::clauses()).prop_map(join)
}

proptest! {
    #![proptest_config(generate::seeded(100))]

    #[test]
    fn a_clash_has_no_model_and_needs_every_member(problem in crowded(), ticks in 1..5_u32) {
        let clashes = |assertions| oracle::answer(&Problem { assertions, objective: None }) == "unsat";
        for ticks in [ticks, u32::MAX] {
            let Some(clash) = clash(&problem.script(), Format::Smt2, 0, ticks) else {
                prop_assert!(ticks < u32::MAX || !clashes(problem.assertions.clone()));
                continue;
            };
            let positions = clash.members.iter().map(|it| it.label.as_ref().unwrap()[1..].parse::<usize>().unwrap());
            let members: Vec<_> = positions.map(|at| problem.assertions[at].clone()).collect();
            prop_assert!(clashes(members.clone()));
            prop_assert!(clash.minimal || ticks < u32::MAX);
            for dropped in (0..members.len()).filter(|_| clash.minimal) {
                prop_assert!(!clashes([&members[..dropped], &members[dropped + 1..]].concat()));
            }
        }
    }
}

#[test]
fn a_budget_leaves_a_set_that_is_not_called_minimal() {
    let text = "p cnf 3 5\n1 2 0\n3 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
    let [whole, cut] = [u32::MAX, 2].map(|ticks| clash(text, Format::Cnf, 0, ticks).unwrap());
    assert_eq!(spelled(text, &whole), ["1 2 0", "-1 2 0", "1 -2 0", "-1 -2 0"]);
    assert_eq!(whole.members.iter().map(|member| member.line).collect::<Vec<_>>(), [2, 4, 5, 6]);
    assert_eq!((whole.minimal, cut.minimal, cut.members), (true, false, whole.members));
    assert_eq!(clash(text, Format::Cnf, 0, 0), None);
}

#[test]
fn each_check_has_its_own_clash() {
    let text = "(declare-const x Real) (assert (> x 1)) (push) (assert (< x 0)) (check-sat) (pop)
                (check-sat) (check-sat-assuming ((< x 9) (< x 1)))";
    let found = [0, 1, 2, 3].map(|check| clash(text, Format::Smt2, check, u32::MAX).map(|it| spelled(text, &it)));
    assert_eq!(found, [Some(vec!["(> x 1)", "(< x 0)"]), None, Some(vec!["(> x 1)", "(< x 1)"]), None]);
}

#[test]
fn a_member_of_a_family_says_which_it_is() {
    let text = "real t[1..4]\norder: for i in 1..3: t[i] + 1 <= t[i + 1]\nt[1] >= 0\nlate: t[4] <= t[2]";
    let members = clash(text, Format::Fk, 0, u32::MAX).unwrap().members;
    let places: Vec<_> = members.iter().map(|it| (it.line, it.label.as_deref(), it.instance.as_deref())).collect();
    assert_eq!(places, [(2, Some("order"), Some("i = 2")), (2, Some("order"), Some("i = 3")), (4, Some("late"), None)]);
}

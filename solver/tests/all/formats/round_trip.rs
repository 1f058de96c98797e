//! Writing and reading back keeps the answer, whatever the names and the fractions.

use farkas::{Format, Target, convert};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::answer;
use crate::brute_force::generate::seeded;

const NAMES: &[&str] =
    &["x", "a b", "a_b", "2nd", "End", "st", "free", "inf", "RHS", "é", "e1", "y[1]", "y(1)", "$", "objective_value"];
const COUNT: usize = 3;

fn number() -> impl Strategy<Value = String> {
    (-9..10, select(&[1, 1, 1, 2, 3, 7, 10][..])).prop_map(|(above, below)| format!("(/ {above} {below})"))
}

/// Its variables are `#0`, `#1` and `#2`.
fn sum() -> impl Strategy<Value = String> {
    let addend = (number(), 0..COUNT).prop_map(|(factor, variable)| format!("(* {factor} #{variable})"));
    let full = (prop::collection::vec(addend, 0..4), number());
    prop_oneof![
        (0..COUNT).prop_map(|variable| format!("#{variable}")),
        full.prop_map(|(addends, constant)| format!("(+ 0 {} {constant})", addends.join(" "))),
    ]
}

fn constraint() -> impl Strategy<Value = String> {
    let shapes = &["(<= S A)", "(>= S A)", "(<= A S)", "(= S A)", "(<= A S B)", "(<= A S 9)", "(not (< S A))"][..];
    (select(shapes), sum(), number(), number())
        .prop_map(|(shape, sum, a, b)| shape.replace('S', &sum).replace('A', &a).replace('B', &b))
}

fn script() -> impl Strategy<Value = String> {
    let constraints = prop::collection::vec((constraint(), any::<bool>()), 0..5);
    let objective = (select(&["minimize", "maximize"][..]), sum());
    (subsequence(NAMES, COUNT), any::<[bool; COUNT]>(), constraints, objective).prop_map(
        |(names, integers, constraints, (sense, goal))| {
            let mut text = String::new();
            for (variable, is_integer) in integers.into_iter().enumerate() {
                text += &match is_integer {
                    true => format!("(declare-const #{variable} Int) (assert (<= -6 #{variable} 6))\n"),
                    false => format!("(declare-const #{variable} Real)\n"),
                };
            }
            for (position, (constraint, is_named)) in constraints.into_iter().enumerate() {
                text += &match is_named {
                    true => format!("(assert (! {constraint} :named c{position}))\n"),
                    false => format!("(assert {constraint})\n"),
                };
            }
            text += &format!("({sense} {goal}) (check-sat)");
            names
                .iter()
                .enumerate()
                .fold(text, |text, (at, name)| text.replace(&format!("#{at}"), &format!("|{name}|")))
        },
    )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_answer_survives(script in script()) {
        let expected = answer(&script);
        prop_assert!(!expected.starts_with("error"), "{expected}");
        for targets in [[Target::Lp, Target::Mps], [Target::Mps, Target::Lp]] {
            let mut text = script.clone();
            for target in targets {
                text = convert(&text, Format::detect(None, &text), target)?;
                prop_assert_eq!(&answer(&text), &expected, "{}", text);
            }
        }
    }

    #[test]
    fn what_was_written_is_written_alike_again(script in script()) {
        let again = |text: &str| convert(text, Format::Mps, Target::Mps);
        let text = again(&convert(&script, Format::Smt2, Target::Mps)?)?;
        prop_assert_eq!(again(&text)?, text);
    }
}

use farkas::{Format, Options};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{agrees, answer, frames, with};
use crate::brute_force::generate::seeded;
use crate::support::summarise;

const DECLARATIONS: &str =
    "(declare-const w Real) (declare-const x Real) (declare-const y Real) (declare-const z Real)";
const EXAMPLE: &str = include_str!("../../../../static/examples/shadows.fk");

fn options() -> Options {
    with(Options::default(), &[("engine", "fourier-motzkin")])
}

fn sum() -> impl Strategy<Value = String> {
    let factor = select(vec!["1", "1", "(- 1)", "(- 1)", "2", "(- 3)", "0.5"]);
    let addend = (factor, select(vec!["w", "x", "x", "y", "y", "z"])).prop_map(|(by, name)| format!("(* {by} {name})"));
    (vec(addend, 1..4), 0..2).prop_map(|(addends, constant)| format!("(+ {} {constant})", addends.join(" ")))
}

fn constraint() -> impl Strategy<Value = String> {
    let relation = select(vec!["<=", "<=", "<=", "<", "<", "=", ">=", ">"]);
    (relation, sum(), 0..4, 0..6).prop_map(|(relation, sum, bound, shape)| match shape {
        0 if relation != "=" => format!("(not ({relation} {sum} {bound}))"),
        1 => format!("(<= (- {bound}) {sum} {bound})"),
        _ => format!("({relation} {sum} {bound})"),
    })
}

fn objective() -> impl Strategy<Value = String> {
    let term = prop_oneof![6 => sum(), 2 => Just("x".to_owned()), 1 => Just("3".to_owned())];
    (select(vec!["minimize", "maximize", ""]), term)
        .prop_map(|(goal, term)| if goal.is_empty() { String::new() } else { format!("({goal} {term})") })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn conjunctions_agree_with_cdcl(constraints in vec(constraint(), 0..9), objective in objective()) {
        agrees(DECLARATIONS, &constraints, &objective, &options())?;
    }
}

#[test]
fn a_step_pairs_each_lower_bound_with_each_upper_bound() {
    let text = "real x, y\nx >= y\nx > 1\n2 x + y <= 6\nx <= 4\ny - x >= -9\nminimize y";
    let pairing = frames(text, Format::Fk, &options()).remove(1).elimination.unwrap().pairing.unwrap();
    let cells: Vec<Vec<_>> = pairing.cells.iter().map(|row| row.iter().map(|it| it.text.as_str()).collect()).collect();
    assert_eq!(cells, [["y ≤ 2", "y ≤ 4", "0 ≤ 9"], ["y < 4", "0 < 3", "y > −8"]]);
    assert_eq!(summarise(&answer(text, Format::Fk, &options())), "sat -8!");
}

#[test]
fn the_limit_is_named_when_it_is_met() {
    let found = answer(EXAMPLE, Format::Fk, &with(options(), &[("elimination-limit", "3")]));
    assert!(summarise(&found).contains("above the limit of 3 (the option elimination-limit)"), "{found:?}");
}

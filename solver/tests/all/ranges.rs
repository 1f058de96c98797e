//! The bounds that rewriting finds in disjunctions and in nested choices.

use farkas::{Bound, Format, Observer, Options};
use proptest::prelude::*;

use crate::brute_force::generate;
use crate::support::summary;

fn options(rewriting: bool) -> Options {
    let mut options = Options::default();
    options.set("rewriting", if rewriting { "on" } else { "off" }).unwrap();
    options
}

/// The best bound proved before the first model.
#[derive(Default)]
struct Root {
    bound: Option<String>,
    has_model: bool,
}

impl Observer for Root {
    fn proved(&mut self, bound: &Bound) {
        if !self.has_model {
            self.bound = Some(bound.value.to_string());
        }
    }

    fn better(&mut self, _: &Bound, _: &farkas::Model) {
        self.has_model = true;
    }
}

fn root_bound(text: &str, rewriting: bool) -> Option<String> {
    let mut root = Root::default();
    farkas::run(text, Format::Fk, &options(rewriting), &mut root).unwrap();
    root.bound
}

#[test]
fn the_root_bound_counts_the_cheapest_case_of_each_choice() {
    for (text, bound, optimum) in [
        (include_str!("../../../static/examples/plant-design.fk"), "80", "sat 3700/17"),
        ("real c, x\n(2c >= 6 and x > 0) or (c + 1 = 8 and x < 0)\nminimize c", "3", "sat 3"),
        ("real c, x\n(c = 2 and x > 0) xor (c = 5 and x < 1)\nmaximize c", "5", "sat 5"),
        ("real c\nbool p\nif p then c >= 4 else c = 9\nminimize c", "4", "sat 4"),
        ("bool p, q\nminimize if p then 7 else if q then 4 else 9", "4", "sat 4"),
    ] {
        assert_eq!(root_bound(text, false), None, "{text}");
        assert_eq!(root_bound(text, true).as_deref(), Some(bound), "{text}");
        for rewriting in [false, true] {
            assert_eq!(summary(text, Format::Fk, &options(rewriting)), optimum, "{text}");
        }
    }
}

fn comparison() -> impl Strategy<Value = String> {
    let sum =
        prop::sample::select(vec!["x", "-2x", "x + 1", "x - n", "3n", "(if p then 2 else if y > 0 then -1 else 1)+x"]);
    let relation = prop::sample::select(vec!["<", "<=", "=", "=", ">=", ">", "!="]);
    (prop::sample::select(vec!["", "", "not "]), sum, relation, -3..4)
        .prop_map(|(sign, sum, relation, number)| format!("{sign}{sum} {relation} {number}"))
}

fn disjunction() -> impl Strategy<Value = String> {
    let case = || prop::collection::vec(comparison(), 1..4).prop_map(|parts| format!("({})", parts.join(" and ")));
    (case(), case(), case(), 0..6).prop_map(|(a, b, c, form)| match form {
        0 => format!("{a} or {b}"),
        1 => format!("{a} or {b} or {c}"),
        2 => format!("{a} xor {b}"),
        3 => format!("{a} => {b}"),
        4 => format!("not (if p then {a} else {b})"),
        _ => format!("if {a} then {b} else {c}"),
    })
}

proptest! {
    #![proptest_config(generate::seeded(400))]

    #[test]
    fn optima_stay_the_same(
        lines in prop::collection::vec(disjunction(), 1..3),
        goal in prop::sample::select(vec!["minimize x", "maximize x", "minimize x - n", "maximize n"]),
    ) {
        let text = format!("real x, y in -9..9\nint n in -9..9\nbool p\n{}\n{goal}", lines.join("\n"));
        let plain = summary(&text, Format::Fk, &options(false));
        prop_assert!(plain.contains("sat"), "{}", plain);
        prop_assert_eq!(summary(&text, Format::Fk, &options(true)), plain, "{}", text);
    }
}

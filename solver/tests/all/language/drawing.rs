//! `draw`.

use std::ops::ControlFlow;

use farkas::playground::{Drawing, DrawnBox, diagnose, drawing};
use farkas::{Bound, Format, Model, Observer, Options, Statistics, Target};

use super::answer;

fn drawn(text: &str) -> Option<Drawing> {
    let answer = farkas::solve(text, Format::Fk, &Options::default()).unwrap().remove(0);
    drawing(&answer.model.unwrap()).cloned()
}

fn boxes(text: &str) -> Vec<String> {
    let describe = |DrawnBox { x, y, width, height, label, color, row }| {
        let [label, color, row] = [label, color, row].map(Option::unwrap_or_default);
        format!("{x} {y} {width} {height}|{label}|{color}|{row}")
    };
    drawn(text).unwrap().boxes.into_iter().map(describe).collect()
}

#[test]
fn boxes_take_their_exact_values_from_the_model() {
    let text = "real x\n3x = 1\nfor i in 1..2: draw box(x + i, -i, 2x, x > 0) label i + 1 color 2 row \"line\" i";
    assert_eq!(boxes(text), ["4/3 -1 2/3 1|2|2|line 1", "7/3 -2 2/3 1|3|2|line 2"]);
    assert_eq!(boxes("draw box(0, 0, 1, 1), color 1,\n  label “a # b” row 'top'"), ["0 0 1 1|a # b|1|top"]);
    assert_eq!(drawn("real x"), None);
}

#[test]
fn conditions_choose_what_is_drawn() {
    let start = "bool p[1..3]\np[1] and not p[2] and p[3]\n";
    for line in ["for i in 1..3 if p[i]: draw box(i, 0, 1, 1)", "draw box(i, 0, 1, 1) if p[i] for i in 1..3"] {
        assert_eq!(boxes(&format!("{start}{line}")), ["1 0 1 1|||", "3 0 1 1|||"]);
    }
    let many = drawn("for i in 1..2500: draw box(i, 0, 1, 1)").unwrap();
    assert_eq!((many.boxes.len(), many.omitted), (2000, 500));
}

#[test]
fn its_words_are_still_names() {
    assert_eq!(answer("real draw, box, label, row in 0..1\ndraw <= 1/2 row\ndraw: box = 0\nmaximize draw"), "sat 1/2");
    assert_eq!(boxes("for row in 2..2: draw box(3 row, 0, 1, 1) label row row \"r\" row"), ["6 0 1 1|2||r 2"]);
}

#[test]
fn each_better_model_brings_its_own_drawing() {
    struct Widths(usize);
    impl Observer for Widths {
        fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
            if self.0 < 3 { ControlFlow::Continue(()) } else { ControlFlow::Break("enough".to_owned()) }
        }

        fn better(&mut self, value: &Bound, model: &Model) {
            assert_eq!(drawing(model).unwrap().boxes[0].width, value.value.to_string());
            self.0 += 1;
        }
    }
    let text = include_str!("../../../../static/examples/strip-packing.fk");
    let mut widths = Widths(0);
    farkas::run(text, Format::Fk, &Options::default(), &mut widths).unwrap();
    assert!(widths.0 > 1);
}

#[test]
fn json_and_conversions_leave_it_out() {
    let plain = "real x >= 2\nminimize x\n";
    let [plain, drawing] = [plain.to_owned(), format!("{plain}draw box(x, x + 1, 7, 8) if x < 5")].map(|text| {
        let model = farkas::solve(&text, Format::Fk, &Options::default()).unwrap().remove(0).model;
        (serde_json::to_string(&model).unwrap(), farkas::convert(&text, Format::Fk, Target::Smt2).unwrap())
    });
    assert_eq!(drawing, plain);
    assert_eq!(drawing.0, r#"{"x":"2"}"#);
}

#[test]
fn mistakes_have_a_cause_and_a_cure() {
    for (line, cause, cure) in [
        ("draw circle(0, 0, 1)", "`circle` is not a shape", "draw box(x, y, width, height)"),
        ("draw(0, 0, 1, 1)", "`draw` is not declared", "draw box(x, y, width, height)"),
        ("draw box(0, 0, 1)", "4 numbers, not 3", "draw box(x, y, width, height)"),
        ("draw box(0, 0, 1, 1", "never closed", "`)`"),
        ("draw box(x, 0, 1, 1)", "`x` is a list", "index"),
        ("draw box(0, 0, 1, 1) lable 1", "found `lable`", "`label`"),
        ("draw box(0, 0, 1, 1) label", "expected a term", "finish the line"),
        ("draw box(0, 0, 1, 1) label \"a", "never closed", "label \"job\" i"),
        ("draw box(0, 0, 1, 1) label \"", "never closed", "label \"job\" i"),
        ("draw box(0, 0, 1, 1) label 1 label 2", "already", "keep one"),
        ("draw box(0, 0, 1, 1) color \"red\"", "by a number", "color 1"),
        ("draw box(0, 0, 1, 1) if 3", "a condition must stand here", "compare"),
    ] {
        let faults = diagnose(&format!("real x[1..2]\n{line}"), Format::Fk);
        let [fault] = &faults[..] else { panic!("{line}: {faults:?}") };
        assert!(fault.message.contains(cause) && fault.help.as_ref().unwrap().contains(cure), "{line}: {fault:?}");
    }
}

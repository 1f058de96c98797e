//! The modelling language.

mod drawing;
mod limits;
mod meaning;
mod mistakes;

use farkas::{Format, Options};

use crate::support::{printed, summary};

fn answer(text: &str) -> String {
    summary(text, Format::Fk, &Options::default())
}

#[test]
fn the_examples_of_the_reference_give_their_stated_answers() {
    let blocks = include_str!("../../../../docs/language.md").split("```fk\n").skip(1);
    let examples: Vec<_> = blocks.map(|block| block.split_once("```").unwrap().0).collect();
    assert!(examples.len() >= 5);
    for example in examples {
        assert_eq!(answer(example), example.split_once("# answer: ").unwrap().1.trim(), "{example}");
        assert_eq!(Format::detect(None, example), Format::Fk);
    }
}

#[test]
fn it_is_the_format_of_whatever_looks_like_no_other() {
    for text in ["", "# note", "p => q", "c >= 1\n2 x <= 3", "(x + y) <= 3\nreal x, y", "minimize x\nreal x"] {
        assert_eq!(Format::detect(None, text), Format::Fk, "{text}");
    }
    for (text, format) in [("; note", Format::Smt2), ("(assert p)", Format::Smt2), ("c note\np cnf 1 0", Format::Cnf)] {
        assert_eq!(Format::detect(None, text), format, "{text}");
    }
}

#[test]
fn the_answer_is_printed_in_plain_words() {
    let print = |text| printed(text, Format::Fk);
    let expected =
        "sat\nmaximum of gain: 3\nx[1,0] = 3/2\nx[1,1] = 3/2\nreduced costs other than 0:\n  x[1,0]: 1\n  x[1,1]: 1\n";
    assert_eq!(print("real x[1..1, 0..1] <= 1.5\nmaximize gain: sum(x)"), expected);
    assert!(print("real x > 0\nminimize x").contains("no minimum of x: it approaches 0 and never reaches it\n"));
    assert!(print("real x\nmaximize 2x").contains("no maximum of 2x: it is unbounded\n"));
    assert_eq!(print("1 > 2"), "unsat\n");
}

#[test]
fn a_formula_in_brackets_is_no_script() {
    for text in ["(p ∨ q) ∧ (¬p ∨ r)", "(¬p ∨ q)", "(a v b) ^ (~a v c)", "((rain or sun))", "(not p)", "(x-y) <= 3"]
    {
        assert_eq!(Format::detect(None, text), Format::Fk, "{text}");
    }
    let scripts =
        ["(", "(de", "(asert p)", "( ; note\npush 1)", "(|exit|)", "(get-version)", "(simplify 1)", "(labels)"];
    for text in scripts.into_iter().chain(["(and p q)\n(check-sat)"]) {
        assert_eq!(Format::detect(None, text), Format::Smt2, "{text}");
    }
}

#[test]
fn capitals_and_headings_are_forgiven_unless_they_are_names() {
    for (text, expected) in [
        ("Real x\nINT n\nParam k = 2\nMaximize x + n\nst\nFor i in 1..k: x <= i\n2n <= 5", "sat 3"),
        ("Bool p\nConstraints\nNot p\np", "unsat"),
        ("bool st\nst\nnot st", "unsat"),
        ("bool s[1..2]\nfor t in 1..2:\n  sₜ\nnot s[2]", "unsat"),
        ("real Real, Int\nReal <= Int\nInt <= 4\nmaximize Real", "sat 4"),
        ("real x1, x2 <= 1\nmaximize 3x₁ + 5x₂", "sat 8"),
    ] {
        assert_eq!(answer(text), expected, "{text}");
    }
}

use farkas::playground::{self, AlternativeKind};
use farkas::{Format, Options, Target, Value};

use super::printed_with;
use crate::support::{printed, summary, transcript};

const STAFF: &str = "table staff(id, level, age) = [(1, \"junior\", 27), (2, \"senior\", 45), (3, \"junior\", 29)]\n";

fn answer(text: &str) -> String {
    summary(&format!("{STAFF}{text}"), Format::Fk, &Options::default())
}

fn witnesses(text: &str) -> Vec<String> {
    let answers = farkas::solve(&format!("{STAFF}{text}"), Format::Fk, &Options::default()).unwrap();
    answers[0].witnesses.iter().map(ToString::to_string).collect()
}

#[test]
fn queries_mean_what_they_say() {
    for (text, expected) in [
        ("maximize sum(s.age for s in staff if s.level = \"JUNIOR\")", "sat 56"),
        ("maximize max(age - id for (id, level, age) in staff)", "sat 43"),
        ("table young = [s for s in staff if s.age < 30]\nmaximize count(true for y in young union staff)", "sat 5"),
        ("table more(age, id, level) = [(60, 4, \"x\")]\nmaximize sum(s.age for s in staff union more)", "sat 161"),
        ("table ids(id) = [2, 3]\nmaximize sum(s.age for s in staff if s.id in ids)", "sat 74"),
        ("int l, a\n(3, l, a) in staff\nmaximize a", "sat 29"),
        ("int a in 27..29\n(1, \"junior\", a) not in staff\nminimize a", "sat 28"),
        ("int l, a\nany(s = (2, l, a) for s in staff if s.age > 40)\nminimize a", "sat 45"),
        ("table none(a) = []\nint x\nx in none or any(true for n in none) or not all(false for n in none)", "unsat"),
        ("table t(t) = [4, 6]\nint x\nfor s in t:\n  s.t <= x\nminimize x", "sat 6"),
        ("int x\nany(x = [5, 9, 7][s.id] for s in staff)\nmaximize x", "sat 9"),
        ("int x\nsoft 2: any(s.age = x for s in staff)\nsoft 3: x > 50", "sat 2"),
        ("bool p\nint l, n\nl = (if p then \"junior\" else \"senior\")\nn = (if p then 1 else 2)\nmaximize n", "sat 2"),
        ("function f(int): int\naxiom(int a): any(f(a) = s.age for s in staff)\nmaximize f(1) - f(2)", "sat 18"),
        // These need a cell as a constant.
        ("table t(p) = [0.5, 2.5]\nreal x\nany(r.p * x = 5 for r in t)\nmaximize x", "sat 10"),
        ("int x\nsoft: any(x = j for s in staff, j in 1..s.id)\nmaximize x", "sat 0 3"),
    ] {
        assert_eq!(answer(text), expected, "{text}");
    }
}

#[test]
fn only_a_query_that_asks_for_some_row_has_a_witness() {
    let senior = ["s in staff (line 2): id = 2, level = senior, age = 45"];
    assert_eq!(witnesses("any(s.age > 40 for s in staff)"), senior);
    assert_eq!(witnesses("not all(s.age < 40 for s in staff)"), senior);
    for text in [
        "all(s.age < 50 for s in staff)",
        "not any(s.age > 50 for s in staff)",
        "bool p; p <=> any(s.age > 40 for s in staff)",
        "bool p; p or any(s.age > 50 and r.id = 1 for s in staff, r in staff)",
    ] {
        assert_eq!(witnesses(text), [""; 0], "{text}");
    }
}

#[test]
fn a_join_is_not_expanded() {
    // Spelt out, it would have 27 billion cases.
    let csv: String = (1..=3000).map(|id| format!("{id}\n")).collect();
    let mut options = Options::default();
    options.attach("T.CSV", &format!("id\n{csv}"));
    let text = "table t from \"data/t.csv\"\nany(a.id + b.id = c.id for a in t, b in t, c in t)";
    assert_eq!(playground::diagnose_with(text, Format::Fk, &options), []);
}

#[test]
fn another_solution_reads_words_back() {
    let text = "int c in {\"red\", \"Green\"}";
    let another = |earlier: &[&str]| {
        let shown: Vec<_> = earlier.iter().map(|&word| [("c".to_owned(), word.to_owned())].into()).collect();
        playground::another(text, Format::Fk, &Options::default(), 0, &shown, &mut Vec::new())
    };
    assert_eq!(another(&["red"]).answer.unwrap().model.unwrap().get("c"), Some(&Value::Word("Green".to_owned())));
    assert_eq!(another(&["red", "Green"]).kind, AlternativeKind::None);
}

#[test]
fn the_examples_have_their_answers() {
    let portfolio = include_str!("../../../../static/examples/portfolio.fk").replace("stocks.csv", "t.csv");
    let chosen = printed_with(&portfolio, include_bytes!("../../../../static/examples/stocks.csv"));
    assert!(chosen.starts_with("sat\nmaximum of yield: 2583/20\nname[1] = Games\nname[2] = Loans\nname[3] = Wind\n"));
    let how_to = include_str!("../../../../static/examples/how-to.fk");
    assert!(printed(how_to, Format::Fk).contains("(line 14): id = 1, level = junior, age = 27\n"));
    for (text, expected) in [
        (how_to, "sat 24002"),
        (include_str!("../../../../static/examples/test-data.fk"), "sat"),
        (include_str!("../../../../static/examples/birds.fk"), "sat 6"),
    ] {
        assert_eq!(summary(text, Format::Fk, &Options::default()), expected);
        let converted = farkas::convert(text, Format::Fk, Target::Smt2).unwrap();
        assert_eq!(summary(&converted, Format::Smt2, &Options::default()), expected);
    }
}

#[test]
fn each_mistake_names_its_cure() {
    let texts = [
        "table t",
        "table t from t.csv",
        "table t from \"t.csv\"\nall(r.a > 0 for r in t)",
        "table t = [(1, 2)]",
        "table t(a, A) = [(1, 2)]",
        "table t(a, b) = [(1, 2), (3, 4, 5)]",
        "table t(a) = [1, \"x\"]",
        "table t(a) = 5",
        "table t(a) = [\"x]",
        "table t(age) = [1]\nany(r.agee = 1 for r in t)",
        "table t(age) = [1]\nt.age = 1",
        "table t(age) = [1]\nany(r.age = z for r in t)",
        "table t(a, b) = [(1, 2)]\nint x\nx in t",
        "table t(a, b) = [(1, 2)]\nall(a > 0 for (a, b, c) in t)",
        "table t(a, b) = [(1, 2)]\nall(r > 0 for r in t)",
        "table t(a, b) = [(1, 2)]\ntable u(a) = [1]\nall(true for r in t union u)",
        "table t(a) = [1]\ntable u(a) = [\"x\"]\nall(true for r in t union u)",
        "table t(a) = [\"x\"]\n1 in t",
        "table t(a) = [\"x\"]\nany(r.a = 1 for r in t)",
        "table t(a) = [\"x\"]\nall(r.a = 1 for r in t)",
        "table t(a) = [\"x\"]\nall(r.a < \"y\" for r in t)",
        "table t(a) = [\"x\"]\nint c, d\nc in t\nc = d\nmaximize d",
        "table t(a) = [1]\nint c\nc in t\nc != \"x\"",
    ];
    insta::assert_snapshot!(transcript(&texts, Format::Fk));
}

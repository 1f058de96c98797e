use farkas::{Format, Options};

use super::{answer, frames, with};
use crate::support::summarise;

const EXAMPLE: &str = include_str!("../../../../static/examples/depots.fk");

fn options() -> Options {
    with(Options::default(), &[("engine", "benders")])
}

#[test]
fn each_shape_of_problem_has_its_answer() {
    for (text, expected) in [
        (EXAMPLE, "sat 41"),
        ("real x, y\nx + y <= 4\nx - y <= 1\nmaximize 2 x + y", "sat 13/2"),
        ("int n\n2 n <= 7\nmaximize n + 1", "sat 4"),
        ("int n\nreal x\nx >= n\n2 x <= 7\nmaximize n + x", "sat 13/2"),
        ("int n\nreal x\nx >= n\nmaximize n", "sat unbounded"),
        ("int n\nreal x\nx = n\n3 x >= 1\n3 x <= 2\nreal y\nminimize y", "unsat"),
        ("int n\nreal x\nx > n\nx < 3\nmaximize n", "sat 2"),
        ("int n\nreal x\nx > n\n2 n >= 1\nminimize x", "sat 1!"),
        ("int n\nreal x\nx = n\n2 x >= 5", "sat"),
        ("1 <= 2", "sat"),
        ("2 <= 1", "unsat"),
    ] {
        assert_eq!(summarise(&answer(text, Format::Fk, &options())), expected, "{text}");
        assert_eq!(frames(text, Format::Fk, &options()).last().unwrap().title, "Done");
    }
}

#[test]
fn independent_blocks_get_a_cut_each() {
    let text = "int n\nreal x, y >= 0\n0 <= n <= 3\nx + 2 n >= 5\ny + 3 n >= 4\nminimize n + x + y";
    let view = frames(text, Format::Fk, &options()).pop().unwrap().benders.unwrap();
    let cuts: Vec<_> = view.cuts.iter().map(|cut| cut.text.as_str()).collect();
    assert_eq!(cuts, ["η₁ ≥ 5 − 2n", "η₂ ≥ 4 − 3n"]);
    assert_eq!((view.proved.as_deref(), view.best.as_deref()), (Some("3"), Some("3")));
}

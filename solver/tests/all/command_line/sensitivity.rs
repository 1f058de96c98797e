//! The evidence for a linear program, and `--sensitivity`.

use serde_json::json;

use super::{THIRDS, THIRDS_PRINTS, piped};

const PLANTS: &str = "real x, y >= 0\nx <= 4\nboth: 3 x + 2 y <= 18\nmaximize 3 x + 5 y\n";
const FK: [&str; 5] = ["-", "--format", "fk", "--engine", "simplex"];

#[test]
fn json_has_the_evidence_and_then_the_report() {
    let lines = piped(&[&FK[..], &["--json", "--sensitivity"]].concat(), PLANTS).json_lines();
    let evidence = json!({ "kind": "optimal", "duals": { "both": "5/2" }, "reducedCosts": { "x": "-9/2", "y": "0" } });
    assert_eq!(lines[0]["evidence"], evidence);
    assert_eq!(lines[1]["rows"][1]["name"], "most x");
    assert_eq!(lines[1]["columns"][0]["optimal"], json!({ "value": "0", "price": "-9/2", "from": null, "to": "15/2" }));
}

#[test]
fn plain_output_has_them_too() {
    let printed = piped(&[&FK[..], &["--sensitivity"]].concat(), PLANTS).success();
    let words = printed.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in ["shadow prices other than 0: both: 5/2", "x ≥ 0 3·u₁ + u₂ ≥ 3", "both 0 5/2 18 0 inf"] {
        assert!(words.contains(part), "{part} is not in {printed}");
    }
}

#[test]
fn a_script_prints_only_what_it_asks_for() {
    assert_eq!(piped(&["-", "--engine", "simplex"], THIRDS).success(), THIRDS_PRINTS);
}

#[test]
fn plain_output_has_one_kind_of_minus_sign() {
    let printed = piped(&[&FK[..], &["--sensitivity"]].concat(), "real x, y >= 0\nx - y <= -3\ny <= 1").success();
    assert!(printed.contains("add up to 0 ≤ -2") && !printed.contains('−'), "{printed}");
}

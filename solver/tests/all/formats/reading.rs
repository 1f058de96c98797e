//! The dialects, and what each kind of bound and range means.

use farkas::Format;

use super::answer;
use crate::support::printed;

/// The least and the greatest `x` in the texts that `write` makes for each sense.
fn extent(write: impl Fn(&str) -> String) -> String {
    ["MIN", "MAX"].map(|sense| answer(&write(sense)).replace("sat ", "")).join(" to ")
}

#[test]
fn mps_bounds() {
    let cases = [
        ("", "0 to unbounded"),
        (" UP B x 4", "0 to 4"),
        (" UP x 4", "0 to 4"),
        (" UP B x -4", "unbounded to -4"),
        (" LO B x 0\n UP B x -4", "unsat to unsat"),
        (" UP B x -4\n LO B x -6", "-6 to -4"),
        (" LO B x -1e30\n UP B x 1E+30", "unbounded to unbounded"),
        (" LO B x -Inf\n UP B x 9e29", "unbounded to 900000000000000000000000000000"),
        (" FX B x .1", "1/10 to 1/10"),
        (" FR B x", "unbounded to unbounded"),
        (" MI x\n UP x 2.5D1", "unbounded to 25"),
        (" UP B x 1\n PL B x", "0 to unbounded"),
        (" BV B x", "0 to 1"),
        (" BV B x 1.", "0 to 1"),
        (" LI B x -2.5\n UI B x 7.5", "-2 to 7"),
    ];
    for (bounds, expected) in cases {
        let text =
            |sense: &str| format!("NAME\nOBJSENSE {sense}\nROWS\n N z\nCOLUMNS\n x z 1\nBOUNDS\n{bounds}\nENDATA");
        assert_eq!(extent(text), expected, "{bounds}");
    }
}

#[test]
fn marked_columns_are_binary_unless_they_have_a_bound() {
    for (bounds, expected) in [("", "0 to 1"), (" LO B x 0.5", "1 to unbounded"), (" UP B x 7.5", "0 to 7")] {
        let columns = " M 'MARKER' 'INTORG'\n x z 1\n M 'MARKER' 'INTEND'";
        let text =
            |sense: &str| format!("OBJSENSE\n  {sense}\nROWS\n N z\nCOLUMNS\n{columns}\nBOUNDS\n{bounds}\nENDATA");
        assert_eq!(extent(text), expected, "{bounds}");
    }
}

#[test]
fn mps_ranges() {
    let cases = [
        ("L", "2", "3 to 5"),
        ("L", "-2", "3 to 5"),
        ("G", "2", "5 to 7"),
        ("G", "-2", "5 to 7"),
        ("E", "2", "5 to 7"),
        ("E", "-2", "3 to 5"),
        ("E", "0", "5 to 5"),
        ("E", "1e30", "5 to unbounded"),
        ("N", "2", "0 to unbounded"),
    ];
    for (kind, range, expected) in cases {
        let rest = format!("ROWS\n N z\n {kind} r\nCOLUMNS\n x z 1 r 1\nRHS\n r 5\nRANGES\n R r {range}\nENDATA");
        assert_eq!(extent(|sense| format!("OBJSENSE\n{sense}\n{rest}")), expected, "{kind} {range}");
    }
}

#[test]
fn mps_dialects() {
    let body =
        "ROWS\n N z\n N other\n L r\nCOLUMNS\n x z 1 other -2\n x r 1\n y r 0 $ empty\nRHS\n RHS z 10 r 4\nENDATA\n";
    assert_eq!(answer(body), "sat -10");
    assert_eq!(answer(&format!("*SENSE:Maximize\nNAME MODEL\n{body}")), "sat -6");
    assert_eq!(answer(&format!("NAME\nOBJNAME\n other\n{body}notes")), "sat -8");
    assert_eq!(answer(&format!("\u{feff}* note\n{body}").replace('\n', "\r\n").replace(' ', "\t")), "sat -10");
}

#[test]
fn fixed_names_may_hold_spaces() {
    let text = "\
NAME          TWO WORDS
ROWS
 N  NET COST
 G  ROW 1
COLUMNS
    COL 1     NET COST            2.   ROW 1               3.
RHS
              ROW 1               1.
BOUNDS
 UP BND 1     COL 1               4.
ENDATA";
    assert_eq!(
        printed(text, Format::Mps),
        "sat\nminimum of NET COST: 2/3\nCOL 1 = 1/3\nshadow prices other than 0:\n  ROW 1: 2/3\n"
    );
    assert!(answer(&text.replace("4.", "4x")).starts_with("error: line 10 column 35: expected a number"));
}

#[test]
fn lp_rows_and_bounds() {
    let cases = [
        ("", "0 to unbounded"),
        ("st\n x < 4\n 2x => 1", "1/2 to 4"),
        ("s.t.\n r: -1 <= 2 x - 3 <= 5", "1 to 4"),
        ("such that\n 8 >= x + x >= 2", "1 to 4"),
        ("st\n 1: x\n + x\n =< 1e1\n 2nd: - - x >= +1", "1 to 5"),
        ("st\n 3 <= x\n r: x <= 1e30\n empty: >= -1", "3 to unbounded"),
        ("st\n x - end = 0\nBounds\n end <= 3", "0 to 3"),
        ("st\n x - y[1,-2] - ~r_1 = 0\nBounds\n y[1,-2] = 2\n 0 <= ~r_1 <= 1", "2 to 3"),
        ("Bounds\n x <= -1", "unsat to unsat"),
        ("Bounds\n -inf <= x <= -1", "unbounded to -1"),
        ("Bounds\n x Free", "unbounded to unbounded"),
        ("Bounds\n -2 <= x\n x <= +Infinity", "-2 to unbounded"),
        ("Bounds\n x <= 2.5\nGenerals\n x", "0 to 2"),
        ("Bounds\n x free\nbin\n x\ngen\nsemi", "0 to 1"),
        ("Bounds\n x = 1\nBinaries\n x", "1 to 1"),
        ("Subject To\nLazy Constraints\n x <= 2 \\ a comment", "0 to 2"),
    ];
    for (rest, expected) in cases {
        assert_eq!(extent(|sense| format!("{sense}\n obj: x\n{rest}\nEnd")), expected, "{rest}");
    }
    assert_eq!(answer("\\* none *\\\nMinimize\n obj:\nSubject To\n x >= 1\nEnd"), "sat");
}

#[test]
fn a_model_that_reads_like_a_program_stays_a_model() {
    assert_eq!(answer("minimize x\nsubject to\n x >= -1\nreal x"), "sat -1");
}

//! Bad input gets its cause and its cure, at its place.

use farkas::{Format, playground};

const LP: &str = "Maximize\n z: 3 x + 2 y\nSubject To\n a: x + y <= 4\n b: x - y >= 1\nBounds\n x <= 3\nEnd\n";
const MPS: &str =
    "NAME\nROWS\n N cost\n L room\nCOLUMNS\n x cost 1 room 2\n y room 1\nRHS\n R room 4\nBOUNDS\n UP B x 3\nENDATA\n";

fn report(text: &str, format: Format, slips: &[(&str, &str)]) -> String {
    let one = |&(right, wrong): &(&str, &str)| {
        let faults = playground::diagnose(&text.replacen(right, wrong, 1), format);
        assert!(!faults.is_empty(), "{wrong}");
        format!("{wrong:?}\n{}", faults.iter().map(|fault| format!("  {fault}\n")).collect::<String>())
    };
    slips.iter().map(one).collect()
}

#[test]
fn lp_faults() {
    let slips = [
        ("Maximize", "Maximze"),
        ("Maximize\n z:", "max:"),
        ("Subject To\n", ""),
        ("Bounds", "Bonds"),
        ("3 x", "3 * x"),
        ("3 x", "1/3 x"),
        ("3 x", "x/3"),
        ("3 x", "3.1.4 x"),
        ("x + y <= 4", "x y <= 4"),
        ("x + y <= 4", "x + y"),
        ("<= 4", "≤ 4"),
        ("<= 4", "<= y"),
        ("<= 4\n b: x", "<= 4 y\n b: x *"),
        ("x + y <= 4", "1 <= x + y >= 4"),
        ("x <= 3", "2 x <= 3"),
        ("x <= 3", "x >= 1e30"),
        ("2 y", "[ x ^ 2 ] / 2"),
        ("a: x", "a: p = 1 -> x"),
        ("End", "SOS\n s: S1 :: x:1 y:2\nEnd"),
        ("End", "Semi-Continuous\n x\nEnd"),
        ("End", "General\n x\nBinery\n y\nEnd"),
        ("End", "End\nGeneral\n x"),
    ];
    insta::assert_snapshot!(report(LP, Format::Lp, &slips));
}

#[test]
fn mps_faults() {
    let slips = [
        ("BOUNDS", "BOUND"),
        (" L room", " X room"),
        (" L room", " L room\n G room"),
        ("cost 1 room 2\n y room 1", "cots 1 room 2\n y room one"),
        ("room 2", "room"),
        ("room 2", "cost 2"),
        ("y room 1", "y room 1\n x cost 1"),
        ("R room 4", "R room 4\n S cost 1"),
        ("UP B x 3", "UP B w 3"),
        ("UP B x 3", "UP B x"),
        ("UP B x 3", "UB B x 3"),
        ("UP B x 3", "SC B x 3"),
        ("ENDATA\n", ""),
        ("ENDATA", "QUADOBJ\n x x 1\nENDATA"),
        ("ENDATA", "ENDATA\nNAME\nQSECTION cost\n x x 1\nENDATA"),
        ("ENDATA", "SOS\n S1 SOS s 1\nENDATA"),
        ("ENDATA", "INDICATORS\n IF room x 1\nENDATA"),
        ("NAME", "NAME\nOBJSENSE UP"),
    ];
    insta::assert_snapshot!(report(MPS, Format::Mps, &slips));
}

#[test]
fn any_slip_of_one_character_is_read_or_placed() {
    for (text, format) in [(LP, Format::Lp), (MPS, Format::Mps)] {
        for at in 0..text.len() {
            let slips = ["", " ", "\n", "\r", "é", "-", ":", "1", "$", "*", "\u{c}", "\u{a0}"];
            let changed = slips.map(|slip| format!("{}{slip}{}", &text[..at], &text[at + 1..]));
            for text in changed.iter().map(String::as_str).chain([&text[..at]]) {
                for fault in playground::diagnose(text, format) {
                    assert!(text.get(fault.span.start as usize..fault.span.end as usize).is_some(), "{text}");
                }
            }
        }
    }
}

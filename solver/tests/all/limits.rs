//! The limits on input, in every format. Those on nesting and on loops have modules of their own.

use std::io::Write;
use std::thread;

use farkas::{Format, Options};
use flate2::{Compression, write::GzEncoder};

use crate::support::summary;

fn with_number(number: &str) -> [(Format, String); 7] {
    [
        (Format::Fk, format!("real x\nx >= {number}")),
        (Format::Smt2, format!("(declare-const x Real) (assert (>= x {number})) (check-sat)")),
        (Format::Smt2, format!("(declare-const p Bool) (assert ((_ pble {number} 1) p)) (check-sat)")),
        (Format::Lp, format!("min\nst\n{number} x >= 1\nend")),
        (Format::Mps, format!("ROWS\n G r\nCOLUMNS\n x r {number}\nENDATA")),
        (Format::Wcnf, format!("{number} 1 0")),
        (Format::Opb, format!("+{number} x1 >= 0 ;")),
    ]
}

#[test]
fn a_number_past_the_limit_is_refused_by_name() {
    for (format, text) in with_number(&"7".repeat(100_001)) {
        let refusal = summary(&text, format, &Options::default());
        assert!(refusal.contains("at most 100,000 digits"), "{format:?}: {refusal}");
    }
}

#[test]
fn a_long_fraction_needs_no_deep_stack() {
    let digits: String = (1..1500_u32).map(|n| (n * n).to_string()).collect();
    let solve_all = move || {
        for (format, text) in with_number(&format!("0.{digits}")) {
            assert!(summary(&text, format, &Options::default()).starts_with("sat"), "{format:?}");
        }
    };
    thread::Builder::new().stack_size(256 << 10).spawn(solve_all).unwrap().join().unwrap();
}

#[test]
fn a_gzip_bomb_is_refused_by_name() {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(&vec![b' '; 1 << 20]).unwrap();
    let gigabytes_of_blanks = encoder.finish().unwrap().repeat(1 << 12);
    let refusal = farkas::read_text(gigabytes_of_blanks.as_slice()).unwrap_err();
    assert!(refusal.to_string().contains("limit of 256 MiB"), "{refusal}");
}

//! Reading files, and reporting what is wrong with them.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::{THIRDS, THIRDS_PRINTS, farkas, file, piped};

const CLAUSES: &str = "c two units\np cnf 2 2\n1 0\n-1 -2 0\n";
const CLAUSES_PRINT: &str = "s SATISFIABLE\nv 1 -2 0\n";

pub fn gzip(content: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(content.as_ref()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn a_script_prints_its_replies_and_nothing_else() {
    let run = farkas(&[file("thirds.smt2", THIRDS)]);
    assert_eq!(run.stderr, "");
    assert_eq!(run.success(), THIRDS_PRINTS);
}

#[test]
fn unsat_is_an_answer_too() {
    assert_eq!(farkas(&[file("clash.cnf", "p cnf 1 2\n1 0\n-1 0\n")]).success(), "s UNSATISFIABLE\n");
}

#[test]
fn the_format_comes_from_the_flag_then_the_extension_then_the_content() {
    assert_eq!(farkas(&[file("clauses.txt", CLAUSES)]).success(), CLAUSES_PRINT);
    assert_eq!(farkas(&[file("script.txt", THIRDS)]).success(), THIRDS_PRINTS);
    assert_eq!(farkas(&[file("misnamed.smt2", CLAUSES)]).status, Some(1));
    assert_eq!(farkas(&["--format", "cnf", "misnamed.smt2"]).success(), CLAUSES_PRINT);
    assert_eq!(piped(&["-"], CLAUSES).success(), CLAUSES_PRINT);
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let whole = gzip(THIRDS);
    for name in ["absent.smt2", file("cut.smt2.gz", &whole[..whole.len() - 10])] {
        let run = farkas(&[name]);
        assert_eq!((run.status, run.stdout.as_str()), (Some(1), ""));
        assert!(run.stderr.starts_with(&format!("error: cannot read {name}: ")), "{}", run.stderr);
    }
}

#[test]
fn a_fault_is_shown_at_its_place_and_ends_the_run() {
    let text = "(declare-const größe Real)\n(check-sat)\n(assert (< größe grösse 1))\n(check-sat)\n";
    let run = farkas(&[file("slip.smt2", text)]);
    assert_eq!((run.status, run.stdout.as_str()), (Some(1), "sat\n"));
    assert!(run.stderr.contains("slip.smt2:3:18"), "{}", run.stderr);
    insta::assert_snapshot!("fault", run.stderr);
}

#[test]
fn every_cut_of_a_script_gets_an_answer_or_a_place() {
    for end in (1..THIRDS.len()).step_by(3) {
        let run = farkas(&[file("cut.smt2", &THIRDS[..end])]);
        let whole_commands = THIRDS[..end].matches('(').count() == THIRDS[..end].matches(')').count();
        assert_eq!(run.status, Some(i32::from(!whole_commands)), "{}", run.stderr);
        assert_eq!(run.stderr.contains("--> cut.smt2:"), !whole_commands, "{}", run.stderr);
    }
}

#[test]
fn a_script_without_a_check_gets_a_hint() {
    let run = farkas(&[file("idle.smt2", "(assert false)")]);
    assert!(run.stderr.contains("has no (check-sat)"), "{}", run.stderr);
    assert_eq!(run.success(), "");
}

#[test]
fn a_table_is_read_from_beside_its_model() {
    std::fs::create_dir_all(format!("{}/shop", super::FOLDER)).unwrap();
    file("shop/prices.csv", b"Item;Price\r\nCaf\xe9 \x80;2,5\r\nTea;3\r\n");
    let model = file("shop/cheap.fk", "table t from \"prices.csv\"\nint item\nreal p\n(item, p) in t\nminimize p");
    assert_eq!(farkas(&[model]).success(), "sat\nminimum of p: 5/2\nitem = Café €\np = 5/2\n");
    assert!(farkas(&["convert", model, "--to", "smt2"]).success().contains("(or"));
    assert!(farkas(&["trace", model]).success().contains("Start"));
    let missing = farkas(&[file("shop/lost.fk", "table t from \"lost.csv\"")]);
    assert_eq!(missing.status, Some(1));
    assert!(missing.stderr.contains("there is no file `lost.csv`"), "{}", missing.stderr);
}

#[test]
fn clauses_that_run_together_for_want_of_zeros_get_a_warning() {
    for (text, warns) in [
        ("p cnf 2 2\n1 2\n-1 2", true),
        ("p cnf 2 2\n1 2\n-1 2 0", true),
        ("1 2\n-1 2\n", true),
        ("h 1 2\n3 -1\n", true),
        ("p cnf 2 2\n1\n2 0\n-1 2", false),
        ("p cnf 2 9\n1 2 0\n-1 2 0", false),
        ("1\n2\n0\n%\n1\n2", false),
    ] {
        let run = piped(&["-"], text);
        assert_eq!(run.stderr.contains("end each clause with 0"), warns, "{text}");
        run.success();
    }
}

//! The files of `tests/cases` against `answers.tsv`, whose answers are written as [`summary`] writes them.

use std::fs;
use std::path::Path;

use farkas::Format;

use crate::support::{presets, summary};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases");
const TABLE: &str = "answers.tsv";

fn read(file: &str) -> String {
    fs::read_to_string(Path::new(FOLDER).join(file)).unwrap_or_else(|error| panic!("{file}: {error}"))
}

fn table() -> Vec<(String, String)> {
    let row = |line: &str| line.split_once('\t').map(|(file, answer)| (file.to_owned(), answer.to_owned()));
    read(TABLE).lines().skip(1).map(|line| row(line).expect("a file, a tab and an answer")).collect()
}

#[test]
fn each_case_has_its_answer() {
    let mut wrong = Vec::new();
    for (file, expected) in table() {
        let text = read(&file);
        for (preset, options) in presets() {
            let found = summary(&text, Format::detect(Some(&file), &text), &options);
            if found != expected {
                wrong.push(format!("{file} under the {preset} options: {found}, not {expected}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn each_file_is_in_the_table() {
    let table = table();
    for entry in fs::read_dir(FOLDER).unwrap() {
        let name = entry.unwrap().file_name();
        assert!(name == TABLE || table.iter().any(|(file, _)| name == file.as_str()), "{name:?} has no answer");
    }
}

//! The solver keeps to the floors that docs/architecture.md draws.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src");

/// For each module, its row in the table, from the top.
fn floors() -> BTreeMap<&'static str, usize> {
    let (_, section) = include_str!("../../../docs/architecture.md").split_once("## The floors").unwrap();
    let rows = section.lines().skip_while(|line| !line.starts_with("| `")).take_while(|line| line.starts_with('|'));
    let modules = |row: &'static str| row.split('|').nth(1).unwrap().split_whitespace().flat_map(|it| words(it).next());
    rows.enumerate().flat_map(|(floor, row)| modules(row).map(move |module| (module, floor))).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// What follows each `crate::`, and the head of each path in `crate::{a::b, c::{d, e}}`.
fn used(code: &str) -> Vec<&str> {
    let mut heads = Vec::new();
    for path in code.split("crate::").skip(1) {
        heads.extend(words(path).next());
        let mut depth = 0;
        for (at, c) in path.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (depth, c) {
                (..=0, _) => break,
                (1, ',') if !path[at + 1..].trim_start().starts_with('}') => heads.extend(words(&path[at..]).next()),
                _ => {}
            }
        }
    }
    heads
}

/// A unit test may use any floor, to make its input or to judge its result.
fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        _ if path.file_stem().unwrap() == "tests" => Vec::new(),
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

#[test]
fn paths_are_read_in_each_form() {
    let code = "use crate::{a::{x, y}, b,\n};\nuse crate::c::{z, w};\nfn f() { crate::d::g(1, 2) }";
    assert_eq!(used(code), ["a", "b", "c", "d"]);
}

#[test]
fn each_module_uses_only_those_below_it() {
    let (floors, mut breaches) = (floors(), Vec::new());
    for file in files(Path::new(SOURCE)) {
        let name = file.strip_prefix(SOURCE).unwrap().to_str().unwrap();
        let own = words(name).next().unwrap();
        // The binary is a crate of its own, and sees only what the library exports.
        if own == "lib" || own == "bin" {
            continue;
        }
        let floor = floors.get(own).unwrap_or_else(|| panic!("`{own}` is on no floor"));
        let text = fs::read_to_string(&file).unwrap();
        let code: Vec<_> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        for other in used(&code.join("\n")) {
            if other != own && floors.get(other).is_none_or(|other| other <= floor) {
                breaches.push(format!("{name} uses {other}"));
            }
        }
    }
    assert!(breaches.is_empty(), "{breaches:#?}");
}

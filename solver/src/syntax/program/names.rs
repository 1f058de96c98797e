//! Names that every reader of LP and MPS takes.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Sheet, lp, mps};
use crate::syntax::quote;

const LONGEST: usize = 200;

impl Sheet<'_> {
    /// Columns are distinct among themselves, and so are rows.
    pub(super) fn legalise_names(&mut self) {
        let originals: Vec<_> = self.columns.iter().map(|column| column.name.clone()).collect();
        legalise(self.columns.iter_mut().map(|column| &mut column.name).collect(), |_| "x".to_owned());
        let renamed =
            self.columns.iter().zip(originals).filter(|(column, original)| column.name != bracketed(original));
        self.notes.extend(renamed.map(|(column, original)| format!("{} was {}", column.name, quote(&original))));
        self.legalise_rows();
    }

    pub(super) fn legalise_rows(&mut self) {
        let rows = [&mut self.objective].into_iter().chain(&mut self.rows).map(|row| &mut row.name);
        legalise(rows.collect(), |position| if position == 0 { "obj".to_owned() } else { format!("c{position}") });
    }
}

/// Names that are legal already have the first claim.
fn legalise(names: Vec<&mut Cow<str>>, default: impl Fn(usize) -> String) {
    let (mut taken, mut rest) = (FxHashSet::default(), Vec::new());
    for (position, name) in names.into_iter().enumerate() {
        let stem = legal(name).unwrap_or_else(|| default(position));
        if stem != **name || !taken.insert(stem.clone()) {
            rest.push((name, stem));
        }
    }
    let mut counts = FxHashMap::default();
    for (name, stem) in rest {
        let (mut fresh, count) = (stem.clone(), counts.entry(stem.clone()).or_insert(1_usize));
        while !taken.insert(fresh.clone()) {
            *count += 1;
            fresh = format!("{stem}_{count}");
        }
        *name = fresh.into();
    }
}

/// `x[1, 2]` is `x(1,2)`.
fn bracketed(name: &str) -> String {
    if name.ends_with(']') { name.replace('[', "(").replace(']', ")").replace(", ", ",") } else { name.to_owned() }
}

/// None if nothing is left of it.
fn legal(name: &str) -> Option<String> {
    let name = bracketed(name);
    let is_legal = |c: char| c.is_ascii_alphanumeric() || "_.()".contains(c) || c == ',' && name.ends_with(')');
    let mut name = name.split(|c| !is_legal(c)).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("_");
    name.truncate(LONGEST);
    let name = name.trim_end_matches(',');
    // Some readers take whatever starts like `inf` or `nan` for a number.
    let lower = name.to_ascii_lowercase();
    let is_reserved =
        ["inf", "nan"].iter().any(|start| lower.starts_with(start)) || lp::is_keyword(name) || mps::is_keyword(name);
    let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
    (!name.is_empty()).then(|| format!("{}{name}", if is_reserved || !starts_well { "_" } else { "" }))
}

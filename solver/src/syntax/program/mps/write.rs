//! Writes free MPS, which is also on the fixed columns as long as names and numbers fit them.

use crate::number::Rational;
use crate::syntax::program::decimals::spell;
use crate::syntax::program::sheet::{Column, Row, Sheet};

pub fn write(sheet: Sheet) -> String {
    let mut text: String = sheet.notes.iter().map(|note| format!("* {note}\n")).collect();
    text += if sheet.maximize { "NAME          problem\nOBJSENSE\n    MAX\n" } else { "NAME          problem\n" };
    text += &format!("ROWS\n N  {}\n", sheet.objective.name);
    let (mut rights, mut ranges) = (String::new(), String::new());
    if !sheet.constant.is_zero() {
        rights += &record("", "RHS", &sheet.objective.name, &spell(&-&sheet.constant));
    }
    for Row { name, lower, upper, .. } in &sheet.rows {
        let kind = if lower == upper {
            'E'
        } else if lower.is_some() {
            'G'
        } else {
            'L'
        };
        text += &format!(" {kind}  {name}\n");
        if let Some(right) = lower.as_ref().or(upper.as_ref()).filter(|right| !right.is_zero()) {
            rights += &record("", "RHS", name, &spell(right));
        }
        if let (Some(lower), Some(upper), 'G') = (lower, upper, kind) {
            ranges += &record("", "RNG", name, &spell(&(upper - lower)));
        }
    }
    text += &format!("COLUMNS\n{}RHS\n{rights}", matrix(&sheet));
    for (heading, records) in [("RANGES\n", ranges), ("BOUNDS\n", sheet.columns.iter().map(bounds).collect())] {
        if !records.is_empty() {
            text.extend([heading, &records]);
        }
    }
    text + "ENDATA\n"
}

fn matrix(sheet: &Sheet) -> String {
    let mut records = vec![String::new(); sheet.columns.len()];
    for row in [&sheet.objective].into_iter().chain(&sheet.rows) {
        for (column, factor) in &row.entries {
            records[*column] += &record("", &sheet.columns[*column].name, &row.name, &spell(factor));
        }
    }
    let marker =
        |opens| format!("    MARKER    'MARKER'                 '{}'\n", if opens { "INTORG" } else { "INTEND" });
    let (mut text, mut among_integers) = (String::new(), false);
    for (column, records) in sheet.columns.iter().zip(records) {
        if std::mem::replace(&mut among_integers, column.integer) != column.integer {
            text += &marker(column.integer);
        }
        text += &if records.is_empty() { record("", &column.name, &sheet.objective.name, "0") } else { records };
    }
    if among_integers { text + &marker(false) } else { text }
}

/// An integer column gets both ends, since readers differ on what it has without.
fn bounds(Column { name, integer, lower, upper, .. }: &Column) -> String {
    let bound = |kind, value: Option<&Rational>| record(kind, "BND", name, &value.map(spell).unwrap_or_default());
    if lower == upper {
        return bound(if lower.is_some() { "FX" } else { "FR" }, lower.as_ref());
    }
    let below = match lower {
        Some(lower) if lower.is_zero() && !integer => String::new(),
        _ => bound(if lower.is_some() { "LO" } else { "MI" }, lower.as_ref()),
    };
    match upper {
        None if !integer => below,
        _ => below + &bound(if upper.is_some() { "UP" } else { "PL" }, upper.as_ref()),
    }
}

fn record(kind: &str, first: &str, second: &str, value: &str) -> String {
    format!(" {kind:2} {first:8}  {second:8}  {value:>12}").trim_end().to_owned() + "\n"
}

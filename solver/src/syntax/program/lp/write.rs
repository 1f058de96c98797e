//! Writes CPLEX LP.

use std::mem::take;

use crate::number::Rational;
use crate::syntax::program::decimals::spell;
use crate::syntax::program::sheet::{Column, Row, Sheet};

const WIDTH: usize = 78;

pub fn write(mut sheet: Sheet) -> String {
    split_ranges(&mut sheet);
    let mut text: String = sheet.notes.iter().map(|note| format!("\\ {note}\n")).collect();
    text += if sheet.maximize { "Maximize\n" } else { "Minimize\n" };
    let mut objective = phrases(&sheet.objective, &sheet.columns);
    if !sheet.constant.is_zero() {
        objective.push(sign(&sheet.constant, objective.len() == 1).to_owned() + &spell(&sheet.constant.abs()));
    }
    wrap(&mut text, objective);
    text += "Subject To\n";
    for row in &sheet.rows {
        let mut parts = phrases(row, &sheet.columns);
        if row.entries.is_empty() {
            parts.push(sheet.columns.first().map_or_else(|| "0".to_owned(), |any| format!("0 {}", any.name)));
        }
        let relation = if row.lower == row.upper {
            "="
        } else if row.lower.is_some() {
            ">="
        } else {
            "<="
        };
        parts.extend(row.lower.as_ref().or(row.upper.as_ref()).map(|end| format!("{relation} {}", spell(end))));
        wrap(&mut text, parts);
    }
    let mut is_used = vec![false; sheet.columns.len()];
    sheet.rows.iter().chain([&sheet.objective]).flat_map(|row| &row.entries).for_each(|entry| is_used[entry.0] = true);
    let bounds: String = sheet.columns.iter().zip(is_used).filter_map(bound).collect();
    if !bounds.is_empty() {
        text += &format!("Bounds\n{bounds}");
    }
    for (heading, binary) in [("General\n", false), ("Binary\n", true)] {
        let members = sheet.columns.iter().filter(|column| column.integer && is_binary(column) == binary);
        let names: Vec<_> = members.map(|column| column.name.to_string()).collect();
        if !names.is_empty() {
            text += heading;
            wrap(&mut text, names);
        }
    }
    text + "End\n"
}

/// Few readers take a row with two ends.
fn split_ranges(sheet: &mut Sheet) {
    for row in take(&mut sheet.rows) {
        if row.lower.is_some() && row.upper.is_some() && row.lower != row.upper {
            sheet.rows.push(Row { name: format!("{}_lower", row.name).into(), upper: None, ..row.clone() });
            sheet.rows.push(Row { name: format!("{}_upper", row.name).into(), lower: None, ..row });
        } else {
            sheet.rows.push(row);
        }
    }
    sheet.legalise_rows();
}

/// The label, then each addend with its sign.
fn phrases(row: &Row, columns: &[Column]) -> Vec<String> {
    let addends = row.entries.iter().enumerate().map(|(position, (column, factor))| {
        let size = if factor.abs().is_one() { String::new() } else { spell(&factor.abs()) + " " };
        format!("{}{size}{}", sign(factor, position == 0), columns[*column].name)
    });
    [format!("{}:", row.name)].into_iter().chain(addends).collect()
}

fn sign(value: &Rational, is_first: bool) -> &'static str {
    match (value.is_negative(), is_first) {
        (true, _) => "- ",
        (false, true) => "",
        (false, false) => "+ ",
    }
}

fn is_binary(column: &Column) -> bool {
    column.integer && column.lower == Some(Rational::ZERO) && column.upper == Some(Rational::ONE)
}

/// A column that is in no row exists only through its bound.
fn bound((column, is_used): (&Column, bool)) -> Option<String> {
    let name = &column.name;
    Some(match (&column.lower, &column.upper) {
        (Some(lower), upper) if is_used && (lower.is_zero() && upper.is_none() || is_binary(column)) => return None,
        (None, None) => format!(" {name} free\n"),
        (Some(lower), None) => format!(" {name} >= {}\n", spell(lower)),
        (Some(lower), Some(upper)) if lower == upper => format!(" {name} = {}\n", spell(lower)),
        (lower, Some(upper)) => {
            format!(" {} <= {name} <= {}\n", lower.as_ref().map_or_else(|| "-inf".to_owned(), spell), spell(upper))
        }
    })
}

fn wrap(text: &mut String, phrases: Vec<String>) {
    let mut line_start = text.len();
    for (position, phrase) in phrases.iter().enumerate() {
        if position > 0 && text.len() - line_start + phrase.len() >= WIDTH {
            line_start = text.len() + 1;
            *text += "\n  ";
        }
        text.extend([" ", phrase]);
    }
    text.push('\n');
}

//! CSV as spreadsheets save it. What could be read in two ways is refused, with its row.

mod cells;
mod layout;

use csv::StringRecord;
use rustc_hash::FxHashSet;

use super::{LineCounter, did_you_mean, quote, span};
use crate::compact::needs_whole_build;
use crate::term::{Column, Terms};
use layout::{Layout, extent, records};

pub struct Flaw {
    /// Where its row starts.
    offset: Option<usize>,
    cause: String,
    pub cure: String,
}

impl Flaw {
    fn new(offset: impl Into<Option<usize>>, cause: impl Into<String>, cure: impl Into<String>) -> Self {
        Self { offset: offset.into(), cause: cause.into(), cure: cure.into() }
    }

    pub fn message(&self, file: &str, text: &str) -> String {
        let row = self.offset.map(|offset| {
            let start = offset + text.as_bytes()[offset..].iter().take_while(|b| matches!(b, b'\r' | b'\n')).count();
            format!(", row {}", LineCounter::default().line(text, span(start, start)))
        });
        format!("{}{}: {}", quote(file), row.unwrap_or_default(), self.cause)
    }
}

/// The columns that are `listed`, in that order; without a list, all of them.
pub fn read(text: &str, listed: &[String], terms: &mut Terms) -> Result<Vec<Column>, Flaw> {
    needs_whole_build();
    if text.contains('\0') {
        return Err(Flaw::new(None, "this is not text", "in the spreadsheet, save it as CSV"));
    }
    let layout = Layout::of(text, listed);
    let mut rows = records(text, layout.separator).skip_while(|row| row.0 < layout.start).peekable();
    let Some((offset, header)) = rows.peek().cloned() else {
        return Err(Flaw::new(None, "the file is empty", "its first row must name the columns"));
    };
    let names: Vec<_> = header.iter().take(extent(&header)).map(|name| name.trim().to_owned()).collect();
    let has_number = names.iter().any(|name| cells::is_number(name));
    let is_named = |wanted: &String| names.iter().any(|name| column_key(name) == column_key(wanted));
    let chosen = if has_number && listed.len() == names.len() && !listed.iter().any(is_named) {
        listed.iter().cloned().enumerate().collect()
    } else {
        rows.next();
        choose(&names, listed).map_err(|flaw| Flaw { offset: Some(offset), ..flaw })?
    };
    let (mut offsets, mut texts, mut last) = (Vec::new(), vec![StringRecord::new(); chosen.len()], header);
    for (offset, row) in rows {
        if extent(&row) > names.len() {
            let cause = format!("it has {} cells, but there are {} columns", extent(&row), names.len());
            return Err(Flaw::new(offset, cause, "put quotes around a cell that holds the separator"));
        }
        for ((position, _), column) in chosen.iter().zip(&mut texts) {
            column.push_field(row.get(*position).unwrap_or_default().trim());
        }
        offsets.push(offset);
        last = row;
    }
    if let Some(&offset) = offsets.last() {
        check_last_row(&last, &text[offset..]).map_err(|flaw| Flaw { offset: Some(offset), ..flaw })?;
    }
    // A column with nothing in it only keeps others apart.
    let is_spacer = |texts: &StringRecord| listed.is_empty() && !texts.is_empty() && texts.as_slice().is_empty();
    let column = |((position, name), texts): ((usize, String), StringRecord)| {
        if name.is_empty() {
            let cure = "name it, or list the columns that you need: `table t(a, b) from …`";
            return Err(Flaw::new(offset, format!("column {} has no name", position + 1), cure));
        }
        cells::column(name, &texts, &offsets, layout.separator, terms)
    };
    chosen.into_iter().zip(texts).filter(|(_, texts)| !is_spacer(texts)).map(column).collect()
}

/// `rest` is the text from this row on.
fn check_last_row(row: &StringRecord, rest: &str) -> Result<(), Flaw> {
    if ["total", "totals", "sum", "grand_total"].contains(&column_key(&row[0]).as_str()) {
        return Err(Flaw::new(None, "this looks like a row of totals", "remove it; if it is data, move it up"));
    }
    // An open quotation mark swallows all the rows below it.
    if row.as_slice().contains(['\n', '\r']) && rest.matches('"').count() % 2 == 1 {
        return Err(Flaw::new(None, "a quotation mark is never closed", "close it, or remove it"));
    }
    Ok(())
}

/// The position and the name of each column to read.
fn choose(names: &[String], listed: &[String]) -> Result<Vec<(usize, String)>, Flaw> {
    let keys: Vec<_> = names.iter().map(|name| column_key(name)).collect();
    let twice = |name: &str| Flaw::new(None, format!("there are two columns {}", quote(name)), "rename one");
    if listed.is_empty() {
        if let Some(number) = names.iter().find(|name| cells::is_number(name)) {
            let cause = format!("{} is a number, but this row should name the columns", quote(number));
            return Err(Flaw::new(None, cause, "add a row of names, or name them here: `table t(a, b) from …`"));
        }
        return repeated(names)
            .map_or_else(|| Ok(names.iter().cloned().enumerate().collect()), |at| Err(twice(&names[at])));
    }
    let find = |wanted: &String| {
        let key = column_key(wanted);
        let mut found = (0..keys.len()).filter(|&position| keys[position] == key);
        match (found.next(), found.next()) {
            (Some(position), None) => Ok((position, wanted.clone())),
            (Some(_), Some(_)) => Err(twice(wanted)),
            (None, _) => {
                let names = || names.iter().map(String::as_str);
                let cure = did_you_mean(wanted, names()).unwrap_or_else(|| list_of_columns(names()));
                Err(Flaw::new(None, format!("there is no column {}", quote(wanted)), cure))
            }
        }
    };
    listed.iter().map(find).collect()
}

/// `Unit price` is `unit_price`.
pub fn column_key(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_").to_lowercase()
}

/// The position of the first name that repeats an earlier one.
pub fn repeated(names: &[String]) -> Option<usize> {
    let mut seen = FxHashSet::default();
    names.iter().position(|name| !name.is_empty() && !seen.insert(column_key(name)))
}

pub fn list_of_columns<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    const MOST_SHOWN: usize = 12;
    let shown: Vec<_> = names.by_ref().take(MOST_SHOWN).map(quote).collect();
    format!("its columns are {}{}", shown.join(", "), if names.next().is_some() { ", …" } else { "" })
}

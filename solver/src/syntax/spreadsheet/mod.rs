//! CSV as spreadsheets save it. What could be read in two ways is refused, with its row.

mod cells;
mod layout;

use csv::StringRecord;
use rustc_hash::FxHashSet;

use super::{LineCounter, did_you_mean, quote, span};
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
    let (mut offsets, mut texts) = (Vec::new(), vec![StringRecord::new(); chosen.len()]);
    for (offset, row) in rows {
        if extent(&row) > names.len() {
            let cause = format!("it has {} cells, but there are {} columns", extent(&row), names.len());
            return Err(Flaw::new(offset, cause, "put quotes around a cell that holds the separator"));
        }
        for ((position, name), column) in chosen.iter().zip(&mut texts) {
            let cell = row.get(*position).unwrap_or_default().trim();
            if cell.is_empty() {
                let cure = "fill it in, remove the row, or list only the columns that you need: `table t(a, b) from …`";
                return Err(Flaw::new(offset, format!("the cell in the column {} is empty", quote(name)), cure));
            }
            if cell.contains('\n') && cell.contains(char::from(layout.separator)) && text.matches('"').count() % 2 == 1
            {
                return Err(Flaw::new(offset, "a quotation mark is never closed", "close it, or remove it"));
            }
            column.push_field(cell);
        }
        offsets.push(offset);
    }
    let column = |((_, name), texts): ((usize, String), StringRecord)| {
        cells::column(name, &texts, &offsets, layout.separator, terms)
    };
    chosen.into_iter().zip(texts).map(column).collect()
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
        if let Some(position) = names.iter().position(String::is_empty) {
            let cure = "name it, or list the columns that you need: `table t(a, b) from …`";
            return Err(Flaw::new(None, format!("column {} has no name", position + 1), cure));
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
    names.iter().position(|name| !seen.insert(column_key(name)))
}

pub fn list_of_columns<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    const MOST_SHOWN: usize = 12;
    let shown: Vec<_> = names.by_ref().take(MOST_SHOWN).map(quote).collect();
    format!("its columns are {}{}", shown.join(", "), if names.next().is_some() { ", …" } else { "" })
}

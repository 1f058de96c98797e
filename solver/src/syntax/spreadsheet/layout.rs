//! Finds the separator of a file, and the row at which its table starts.

use std::collections::BTreeMap;

use csv::{ReaderBuilder, StringRecord};

use super::column_key;

/// How many rows decide.
const SAMPLE: usize = 200;

pub struct Layout {
    pub separator: u8,
    /// The offset of the first row below any title.
    pub start: usize,
}

impl Layout {
    pub fn of(text: &str, listed: &[String]) -> Self {
        let sample = |separator| records(text, separator).take(SAMPLE);
        // Excel's way to name the separator.
        let named = text.trim_start_matches(['\u{feff}', '"']).strip_prefix("sep=").and_then(|it| it.bytes().next());
        // The one that cuts the most rows alike. Commas stand inside cells most often, so they lose a tie.
        let separator = named.filter(u8::is_ascii).unwrap_or_else(|| {
            let agreement = |&it: &u8| commonest(sample(it).map(|(_, row)| row.len()).filter(|&width| width > 1)).1;
            // Tabs that all follow another separator only line the cells up.
            let pads = |row: StringRecord| row.iter().rev().skip(1).all(|it| it.is_empty() || it.ends_with([',', ';']));
            let candidates: &[u8] = if sample(b'\t').all(|(_, row)| pads(row)) { b",|;" } else { b",|;\t" };
            candidates.iter().copied().filter(|it| agreement(it) > 0).max_by_key(agreement).unwrap_or(b',')
        });
        let rows: Vec<_> = sample(separator).skip(usize::from(named.is_some())).collect();
        let has = |row: &StringRecord, name: &String| row.iter().any(|cell| column_key(cell) == column_key(name));
        let by_names = rows.iter().find(|(_, row)| !listed.is_empty() && listed.iter().all(|name| has(row, name)));
        // A title is narrower than the rows below it.
        let width = commonest(rows.iter().map(|(_, row)| extent(row)).filter(|&width| width > 1)).0;
        let header = by_names.or_else(|| rows.iter().find(|(_, row)| extent(row) >= width));
        Self { separator, start: header.map_or(text.len(), |&(offset, _)| offset) }
    }
}

/// The rows that are not empty, each with its offset.
pub fn records(text: &str, separator: u8) -> impl Iterator<Item = (usize, StringRecord)> {
    let reader =
        ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    // Text in memory, cut at an ASCII separator into rows of any length, gives no error.
    let rows = reader.into_records().flatten().filter(|row| extent(row) > 0);
    rows.map(|row| (row.position().map_or(0, |position| position.byte() as usize), row))
}

/// How many cells a row has, without the empty ones at its end.
pub fn extent(row: &StringRecord) -> usize {
    (0..row.len()).rfind(|&position| !row[position].trim().is_empty()).map_or(0, |last| last + 1)
}

/// The commonest width, or the greatest of those, and how often it occurs.
fn commonest(widths: impl Iterator<Item = usize>) -> (usize, usize) {
    let mut counts = BTreeMap::new();
    widths.for_each(|width| *counts.entry(width).or_insert(0) += 1);
    counts.into_iter().max_by_key(|&(_, count)| count).unwrap_or_default()
}

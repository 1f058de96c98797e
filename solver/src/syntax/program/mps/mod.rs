//! MPS, free or fixed: a line for each row, then the matrix column by column.

mod fields;
mod records;
mod write;

pub use write::write;

use fields::{Field, Layout, lines};
use records::Records;

use super::{MOST_FAULTS, Sheet};
use crate::syntax::{Fault, Read, did_you_mean, quote, span};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Name,
    Sense,
    ObjectiveName,
    Rows,
    Columns,
    RightSides,
    Ranges,
    Bounds,
    End,
    /// Says what it holds.
    Refused(&'static str),
    /// After a fault that would repeat on each line.
    Skipped,
}

const SECTIONS: [(&str, Section); 21] = [
    ("NAME", Section::Name),
    ("OBJSENSE", Section::Sense),
    ("OBJSENS", Section::Sense),
    ("OBJNAME", Section::ObjectiveName),
    ("ROWS", Section::Rows),
    ("LAZYCONS", Section::Rows),
    ("USERCUTS", Section::Rows),
    ("COLUMNS", Section::Columns),
    ("RHS", Section::RightSides),
    ("RANGES", Section::Ranges),
    ("BOUNDS", Section::Bounds),
    ("ENDATA", Section::End),
    ("QUADOBJ", Section::Refused("quadratic objectives")),
    ("QMATRIX", Section::Refused("quadratic objectives")),
    ("QSECTION", Section::Refused("quadratic terms")),
    ("QCMATRIX", Section::Refused("quadratic constraints")),
    ("CSECTION", Section::Refused("cones")),
    ("SOS", Section::Refused("special ordered sets (SOS)")),
    ("INDICATORS", Section::Refused("indicator constraints")),
    ("GENCONS", Section::Refused("general constraints")),
    ("PWLOBJ", Section::Refused("piecewise-linear objectives")),
];

/// A text is free unless only the fixed columns make sense of it.
pub fn read(text: &str) -> Result<Sheet<'_>, Vec<Fault>> {
    read_as(text, Layout::Free).or_else(|free| {
        read_as(text, Layout::Fixed).map_err(|fixed| {
            if fixed[0].span().start > free[0].span().start && fixed.len() <= free.len() { fixed } else { free }
        })
    })
}

/// Whether the text opens with the headings of this format.
pub fn recognises(text: &str) -> bool {
    const MOST_LINES_BEFORE_ROWS: usize = 5;
    let mut content = lines(text).map(|line| line.text.trim_start()).filter(|line| !line.starts_with('*')).peekable();
    let first = content.peek().and_then(|line| section_named(line.split_whitespace().next()?));
    first.is_some() && content.take(MOST_LINES_BEFORE_ROWS + 1).any(|line| section_named(line) == Some(Section::Rows))
}

/// A section, or a name that the writer gives to a set or a marker.
pub(super) fn is_keyword(word: &str) -> bool {
    section_named(word).is_some() || ["BND", "RNG", "MARKER"].contains(&word)
}

fn section_named(word: &str) -> Option<Section> {
    SECTIONS.iter().find_map(|&(name, section)| name.eq_ignore_ascii_case(word).then_some(section))
}

fn read_as(text: &str, layout: Layout) -> Result<Sheet<'_>, Vec<Fault>> {
    let (mut records, mut section) = (Records::default(), None);
    let (mut fields, mut faults) = (Vec::new(), Vec::new());
    for line in lines(text) {
        if line.text.trim_start().starts_with('*') && (!line.is_indented() || section.is_none()) {
            // PuLP has no other way to say it.
            records.sheet.maximize |= section.is_none() && line.text == "*SENSE:Maximize";
            continue;
        }
        line.cut(layout, &mut fields);
        let outcome = match heading(&fields, line.is_indented(), section) {
            Some(next) => enter(next, &fields, &mut section, &mut records),
            None => match section {
                Some(Section::Sense) => records.sense(&fields),
                Some(Section::ObjectiveName) => records.objective_name(&fields),
                Some(Section::End | Section::Skipped | Section::Refused(_)) => Ok(()),
                Some(Section::Rows) if fields.len() > 1 => records.row(&fields, line.place()),
                Some(Section::Columns) if fields.len() > 1 => records.entries(&fields, line.place()),
                Some(Section::RightSides) if fields.len() > 1 => records.right_sides(&fields),
                Some(Section::Ranges) if fields.len() > 1 => records.ranges(&fields),
                Some(Section::Bounds) if fields.len() > 1 => records.bound(&fields, line.place()),
                _ => Err(stray(fields[0], line.is_indented(), &mut section)),
            },
        };
        faults.extend(outcome.err());
        if faults.len() == MOST_FAULTS {
            return Err(faults);
        }
    }
    let end = span(text.len(), text.len());
    if faults.is_empty() && section != Some(Section::End) {
        faults.push(Fault::new(end, "the text ends before `ENDATA`").help("if nothing is cut off, add that line"));
    }
    if faults.is_empty() { records.finish().map_err(|fault| vec![fault]) } else { Err(faults) }
}

/// Rows, columns and sets may be called `RHS` too, but then more follows on their line.
fn heading(fields: &[Field], is_indented: bool, present: Option<Section>) -> Option<Section> {
    let is_early = matches!(present, None | Some(Section::Name | Section::Sense));
    if is_indented && fields.len() > 1 && !is_early {
        return None;
    }
    section_named(fields[0].text).filter(|section| match section {
        Section::Name | Section::Sense | Section::ObjectiveName if is_early => true,
        Section::Sense | Section::Refused(_) => fields.len() <= 2 || !is_indented,
        _ => fields.len() == 1,
    })
}

fn enter<'a>(
    next: Section,
    fields: &[Field<'a>],
    section: &mut Option<Section>,
    records: &mut Records<'a>,
) -> Read<()> {
    *section = Some(next);
    match next {
        Section::Refused(feature) => Err(Fault::unsupported(fields[0].span, feature)),
        Section::Sense if fields.len() > 1 => records.sense(&fields[1..]),
        Section::ObjectiveName if fields.len() > 1 => records.objective_name(&fields[1..]),
        _ => Ok(()),
    }
}

fn stray(first: Field, is_indented: bool, section: &mut Option<Section>) -> Fault {
    if is_indented && !matches!(section, None | Some(Section::Name)) {
        return Fault::new(first.span, format!("{} stands alone on its line", quote(first.text)));
    }
    *section = Some(Section::Skipped);
    let order = "the sections are NAME, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA";
    Fault::new(first.span, format!("expected the name of a section, found {}", quote(first.text)))
        .help(did_you_mean(first.text, SECTIONS.iter().map(|&(name, _)| name)).unwrap_or_else(|| order.to_owned()))
}

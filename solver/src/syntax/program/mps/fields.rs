//! The lines of an MPS text, cut into fields at blanks or at fixed columns.

use std::ops::Range;

use crate::syntax::program::sheet::Place;
use crate::syntax::span;
use crate::term::Span;

/// Where the six fields of a fixed line stand, counted from 0.
const FIXED: [Range<usize>; 6] = [1..3, 4..12, 14..22, 24..36, 39..47, 49..61];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Free,
    /// Names may hold spaces.
    Fixed,
}

#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub text: &'a str,
    pub span: Span,
}

/// A line that is not blank.
pub struct Line<'a> {
    pub text: &'a str,
    start: usize,
    number: u32,
}

pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let (mut next, mut number) = (text.len() - text.trim_start_matches('\u{feff}').len(), 0);
    let all = std::iter::from_fn(move || {
        let (start, rest) = (next, text.as_bytes().get(next..)?);
        let length = rest.iter().position(|&byte| byte == b'\n' || byte == b'\r').unwrap_or(rest.len());
        next += length + if rest[length..].starts_with(b"\r\n") { 2 } else { 1 };
        number += 1;
        Some(Line { text: text[start..start + length].trim_end(), start, number })
    });
    all.filter(|line| !line.text.is_empty())
}

impl<'a> Line<'a> {
    pub fn place(&self) -> Place {
        Place { span: self.field(0..self.text.len()).span, line: self.number }
    }

    pub fn is_indented(&self) -> bool {
        self.text.starts_with(char::is_whitespace)
    }

    /// Leaves at least one field, and none that is empty. A line that is off the fixed columns is cut at blanks.
    pub fn cut(&self, layout: Layout, fields: &mut Vec<Field<'a>>) {
        fields.clear();
        let (bytes, length) = (self.text.as_bytes(), self.text.len());
        let fits = |(at, byte): (usize, &u8)| *byte == b' ' || FIXED.iter().any(|field| field.contains(&at));
        if layout == Layout::Fixed && self.text.is_ascii() && bytes.iter().enumerate().all(fits) {
            let all = FIXED.iter().map(|field| self.field(field.start.min(length)..field.end.min(length)));
            return fields.extend(all.filter(|field| !field.text.is_empty()));
        }
        for word in self.text.split_whitespace() {
            let at = word.as_ptr().addr() - bytes.as_ptr().addr();
            fields.push(self.field(at..at + word.len()));
        }
    }

    fn field(&self, range: Range<usize>) -> Field<'a> {
        let rest = self.text[range.clone()].trim_ascii_start();
        let (start, text) = (self.start + range.end - rest.len(), rest.trim_ascii_end());
        Field { text, span: span(start, start + text.len()) }
    }
}

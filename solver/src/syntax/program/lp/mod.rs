//! CPLEX LP: an objective, rows and bounds, written as algebra.

mod cursor;
mod faults;
mod lexer;
mod write;

pub(super) use lexer::is_keyword;
pub use write::write;

use cursor::Cursor;
use lexer::{Kind, Lexer, Section, Token};
use rustc_hash::FxHashSet;

use super::sheet::{Place, Row};
use super::{Amount, MOST_FAULTS, Sheet, decimal};
use crate::number::Rational;
use crate::syntax::{Fault, Read};
use crate::term::{Op, Span};

pub fn read(text: &str) -> Result<Sheet<'_>, Vec<Fault>> {
    let mut reader = Reader { cursor: Cursor::new(text), sheet: Sheet::default(), binaries: Vec::new() };
    let (mut section, mut faults) = (None, Vec::new());
    while faults.len() < MOST_FAULTS {
        let first = reader.cursor.token;
        let outcome = match (first.kind, section) {
            (Kind::EndOfText, Some(_)) => break,
            (_, Some(Section::End)) => Err(Fault::new(first.place.span, "the text goes on after `End`")),
            (Kind::Heading(next), _) => {
                section = Some(next);
                reader.cursor.advance();
                if matches!(next, Section::Minimize | Section::Maximize) {
                    reader.objective(next, first)
                } else {
                    Ok(())
                }
            }
            (_, None) => return Err(vec![faults::unexpected(first, "`Minimize` or `Maximize`")]),
            (_, Some(Section::Minimize | Section::Maximize)) => {
                Err(faults::unexpected(first, "`+`, `-` or `Subject To`"))
            }
            (_, Some(Section::Rows)) => reader.row(),
            (_, Some(Section::Bounds)) => reader.bound(),
            (_, Some(Section::Integers)) => reader.member().map(|column| reader.sheet.columns[column].integer = true),
            (_, Some(Section::Binaries)) => reader.member().map(|column| reader.binaries.push((column, first.place))),
            // Only once it has a member, since HiGHS writes the empty section.
            (_, Some(Section::Refused(feature))) => Err(Fault::unsupported(first.place.span, feature)),
        };
        if let Err(fault) = outcome {
            faults.push(fault);
            reader.cursor.recover(first, matches!(section, Some(Section::Rows | Section::Bounds)));
            if section == Some(Section::End) {
                break;
            }
        }
    }
    if faults.is_empty() { Ok(reader.finish()) } else { Err(faults) }
}

/// A model may have `minimize` and `subject to` too, but neither this format's comments nor its later headings.
pub fn recognises(text: &str) -> bool {
    let mut lexer = Lexer::new(text);
    let opens = matches!(lexer.next().kind, Kind::Heading(Section::Minimize | Section::Maximize));
    let mut kinds = std::iter::repeat_with(|| lexer.next().kind).take_while(|&kind| kind != Kind::EndOfText);
    let is_own = |kind| matches!(kind, Kind::Heading(Section::Bounds | Section::End));
    opens && (text.starts_with('\\') || kinds.any(is_own))
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    sheet: Sheet<'a>,
    binaries: Vec<(usize, Place)>,
}

impl<'a> Reader<'a> {
    fn objective(&mut self, sense: Section, heading: Token) -> Read<()> {
        let mut row = self.labelled_row();
        self.sheet.constant = self.sum(&mut row)?;
        self.sheet.objective = Row { place: self.cursor.since(heading), ..row };
        self.sheet.maximize = sense == Section::Maximize;
        Ok(())
    }

    fn row(&mut self) -> Read<()> {
        let first = self.cursor.token;
        let mut row = self.labelled_row();
        let left = self.cursor.left_end();
        let constant = self.sum(&mut row)?;
        let right = match self.cursor.relation() {
            Some(op) => Some((op, self.cursor.amount()?)),
            None if left.is_some() && self.cursor.ends_statement() => None,
            None => return Err(faults::no_relation(first, self.cursor.token, self.cursor.end)),
        };
        if !self.cursor.ends_statement() {
            return Err(faults::after_right_side(self.cursor.token));
        }
        row.place = self.cursor.since(first);
        let [lower, upper] = ends(left, right, row.place.span)?.map(|end| end.flatten().map(|end| end - &constant));
        self.sheet.rows.push(Row { lower, upper, ..row });
        Ok(())
    }

    fn labelled_row(&mut self) -> Row<'a> {
        Row { name: self.cursor.eat(Kind::Label).map_or("", |label| label.text).into(), ..Row::default() }
    }

    /// Returns the constant part.
    fn sum(&mut self, row: &mut Row) -> Read<Rational> {
        let (mut constant, mut sign) = (Rational::ZERO, self.cursor.signs());
        if sign.is_none() && !matches!(self.cursor.token.kind, Kind::Name | Kind::Number) {
            return Ok(constant);
        }
        loop {
            let size =
                self.cursor.eat(Kind::Number).map(|number| decimal(number.text, number.place.span)).transpose()?;
            let is_constant = size.is_some() && self.cursor.token.kind != Kind::Name;
            let size = size.unwrap_or(Rational::ONE);
            let factor = if sign == Some(true) { -size } else { size };
            if is_constant {
                constant += factor;
            } else {
                row.entries.push((self.variable()?, factor));
            }
            sign = self.cursor.signs();
            if sign.is_none() {
                return Ok(constant);
            }
        }
    }

    fn variable(&mut self) -> Read<usize> {
        let name = self.cursor.eat(Kind::Name).ok_or_else(|| self.cursor.unexpected("a variable"))?;
        faults::check_name(name)?;
        Ok(self.sheet.column(name.text, name.place))
    }

    /// A misspelt heading would pass for one more variable of the list.
    fn member(&mut self) -> Read<usize> {
        let word = self.cursor.token;
        match word.starts_line && !self.sheet.positions.contains_key(word.text) && faults::is_like_heading(word) {
            true => Err(faults::unexpected(word, "a variable or a heading")),
            false => self.variable(),
        }
    }

    fn bound(&mut self) -> Read<()> {
        let (first, left) = (self.cursor.token, self.cursor.left_end());
        let column = self.variable().map_err(faults::in_bound)?;
        let [lower, upper] = if let Some(op) = self.cursor.relation() {
            let right = Some((op, self.cursor.amount()?));
            ends(left, right, self.cursor.since(first).span)?
        } else if left.is_some() {
            ends(left, None, self.cursor.since(first).span)?
        } else if self.cursor.token.text.eq_ignore_ascii_case("free") {
            self.cursor.advance();
            [Some(None), Some(None)]
        } else {
            return Err(faults::in_bound(self.cursor.unexpected("`<=`, `>=`, `=` or `free`")));
        };
        if !self.cursor.ends_statement() {
            return Err(faults::in_bound(self.cursor.unexpected("the end of the line")));
        }
        let (column, place) = (&mut self.sheet.columns[column], Some(self.cursor.since(first)));
        if let Some(lower) = lower {
            (column.lower, column.lower_place) = (lower, place);
        }
        if let Some(upper) = upper {
            (column.upper, column.upper_place) = (upper, place);
        }
        Ok(())
    }

    /// Binary variables keep tighter bounds. The third row is `c3` if it has no name.
    fn finish(mut self) -> Sheet<'a> {
        for (column, place) in self.binaries {
            let column = &mut self.sheet.columns[column];
            column.integer = true;
            if !column.lower.as_ref().is_some_and(Rational::is_positive) {
                (column.lower, column.lower_place) = (Some(Rational::ZERO), Some(place));
            }
            if column.upper.as_ref().is_none_or(|upper| *upper > Rational::ONE) {
                (column.upper, column.upper_place) = (Some(Rational::ONE), Some(place));
            }
        }
        let taken: FxHashSet<_> = self.sheet.rows.iter().map(|row| row.name.clone()).collect();
        for (position, row) in self.sheet.rows.iter_mut().enumerate().filter(|(_, row)| row.name.is_empty()) {
            row.name = format!("c{}", position + 1).into();
            while taken.contains(&row.name) {
                row.name.to_mut().push('_');
            }
        }
        self.sheet
    }
}

/// The lower and the upper end, each if it is given; an infinite one is `Some(None)`.
fn ends(left: Option<(Op, Amount)>, right: Option<(Op, Amount)>, span: Span) -> Read<[Option<Option<Rational>>; 2]> {
    let mut ends = [None, None];
    for (op, amount) in left.into_iter().chain(right) {
        for (end, is_upper) in ends.iter_mut().zip([false, true]) {
            let applies = op == Op::Eq || (op == Op::Le) == is_upper;
            if applies && end.replace(amount.clone().end(is_upper, span)?).is_some() {
                return Err(
                    Fault::new(span, "the two comparisons point different ways").help("a range reads `1 <= x <= 4`")
                );
            }
        }
    }
    Ok(ends)
}

//! What the lines of each MPS section mean.

use rustc_hash::FxHashMap;

use super::fields::Field;
use crate::number::Rational;
use crate::syntax::program::sheet::{Place, Row};
use crate::syntax::program::{Amount, Sheet, decimal, is_infinity};
use crate::syntax::{Fault, Read, did_you_mean, quote};
use crate::term::Span;

/// What makes the ends of a row, once all is read.
struct Side {
    /// `N`, `L`, `G` or `E`.
    kind: u8,
    right: Option<(Amount, Span)>,
    range: Option<(Amount, Span)>,
}

#[derive(Default)]
pub struct Records<'a> {
    pub sheet: Sheet<'a>,
    sides: Vec<Side>,
    rows: FxHashMap<&'a str, usize>,
    objective: Option<Field<'a>>,
    among_integers: bool,
    /// The names of the sets of right-hand sides, of ranges and of bounds.
    sets: [Option<&'a str>; 3],
}

impl<'a> Records<'a> {
    pub fn sense(&mut self, fields: &[Field]) -> Read<()> {
        self.sheet.maximize = match (fields[0].text.to_ascii_uppercase().as_str(), fields.len()) {
            ("MAX" | "MAXIMIZE" | "MAXIMISE", 1) => true,
            ("MIN" | "MINIMIZE" | "MINIMISE", 1) => false,
            _ => return Err(misshapen(fields, "`MAX` or `MIN`")),
        };
        Ok(())
    }

    pub fn objective_name(&mut self, fields: &[Field<'a>]) -> Read<()> {
        let &[name] = fields else { return Err(misshapen(fields, "the name of a row")) };
        self.objective = Some(name);
        Ok(())
    }

    pub fn row(&mut self, fields: &[Field<'a>], place: Place) -> Read<()> {
        let (kind, name) = (fields[0], fields[1]);
        if fields.get(2).is_some_and(|more| !more.text.starts_with('$')) {
            return Err(misshapen(fields, "a row's type and its name"));
        }
        if self.rows.contains_key(name.text) {
            return Err(Fault::new(name.span, format!("there is already a row {}", quote(name.text))));
        }
        let letter = kind.text.as_bytes()[0].to_ascii_uppercase();
        self.rows.insert(name.text, self.sides.len());
        self.sides.push(Side { kind: letter, right: None, range: None });
        self.sheet.rows.push(Row { name: name.text.into(), place, ..Row::default() });
        if kind.text.len() > 1 || !b"NLGE".contains(&letter) {
            return Err(Fault::new(kind.span, format!("{} is no type of row", quote(kind.text)))
                .help("write `L` for ≤, `G` for ≥, `E` for =, or `N` for the objective"));
        }
        Ok(())
    }

    pub fn entries(&mut self, fields: &[Field<'a>], place: Place) -> Read<()> {
        if let Some(at) = fields.iter().position(|field| field.text == "'MARKER'") {
            return self.marker(fields, at);
        }
        let (name, known) = (fields[0], self.sheet.columns.len());
        let column = self.sheet.column(name.text, Place { span: name.span, ..place });
        if column == known {
            self.sheet.columns[column].integer = self.among_integers;
        } else if column + 1 != known {
            return Err(Fault::new(name.span, format!("the column {} has ended already", quote(name.text)))
                .help("put all lines of a column together"));
        }
        let pairs = self.pairs(&fields[1..]).ok_or_else(|| misshapen(fields, "a column, then rows with numbers"))?;
        for &[row, value] in pairs {
            let position = self.row_named(row)?;
            let entries = &mut self.sheet.rows[position].entries;
            if entries.last().is_some_and(|&(last, _)| last == column) {
                return Err(twice(row, "a coefficient in this column"));
            }
            entries.push((column, number(value)?));
        }
        Ok(())
    }

    fn marker(&mut self, fields: &[Field], at: usize) -> Read<()> {
        self.among_integers = match fields[at + 1..] {
            [Field { text: "'INTORG'", .. }] => true,
            [Field { text: "'INTEND'", .. }] => false,
            [Field { text: "'SOSORG'" | "'SOSEND'", span }] => {
                return Err(Fault::unsupported(span, "special ordered sets (SOS)"));
            }
            _ => return Err(misshapen(fields, "a name, `'MARKER'`, and `'INTORG'` or `'INTEND'`")),
        };
        Ok(())
    }

    pub fn right_sides(&mut self, fields: &[Field<'a>]) -> Read<()> {
        self.amounts(fields, 0, "a right-hand side", |side| &mut side.right)
    }

    pub fn ranges(&mut self, fields: &[Field<'a>]) -> Read<()> {
        self.amounts(fields, 1, "a range", |side| &mut side.range)
    }

    fn amounts(
        &mut self,
        fields: &[Field<'a>],
        set: usize,
        what: &str,
        slot: fn(&mut Side) -> &mut Option<(Amount, Span)>,
    ) -> Read<()> {
        let pairs = match self.pairs(&fields[1..]) {
            Some(pairs) => self.join_set(set, fields[0]).map(|()| pairs)?,
            None => self.pairs(fields).ok_or_else(|| misshapen(fields, "the name of a set, then rows with numbers"))?,
        };
        for &[row, value] in pairs {
            let position = self.row_named(row)?;
            if slot(&mut self.sides[position]).replace((amount(value)?, value.span)).is_some() {
                return Err(twice(row, what));
            }
        }
        Ok(())
    }

    pub fn bound(&mut self, fields: &[Field<'a>], place: Place) -> Read<()> {
        let kind = fields[0].text.to_ascii_uppercase();
        let needs_value = match kind.as_str() {
            "UP" | "LO" | "FX" | "UI" | "LI" => true,
            "FR" | "MI" | "PL" | "BV" => false,
            "SC" | "SI" => return Err(Fault::unsupported(fields[0].span, "semi-continuous variables")),
            _ => {
                return Err(Fault::new(fields[0].span, format!("{} is no type of bound", quote(fields[0].text)))
                    .help("the types are UP, LO, FX, FR, MI, PL, BV, LI and UI"));
            }
        };
        let is_column = |field: Field| self.sheet.positions.contains_key(field.text);
        let (set, name, value) = match fields[1..] {
            [set, name, value] => (Some(set), name, Some(value)),
            [name, value] if !is_column(value) && is_column(name) || needs_value && amount(value).is_ok() => {
                (None, name, Some(value))
            }
            [set, name] if !needs_value => (Some(set), name, None),
            [name] if !needs_value => (None, name, None),
            _ => return Err(misshapen(fields, "a type of bound, the name of a set, a column and a number")),
        };
        set.map_or(Ok(()), |set| self.join_set(2, set))?;
        let Some(&position) = self.sheet.positions.get(name.text) else {
            return Err(unknown(name, "column", self.sheet.columns.iter().map(|column| &*column.name)));
        };
        let (value, column) = (value.map(amount).transpose()?, &mut self.sheet.columns[position]);
        let [zero, one] = [Rational::ZERO, Rational::ONE].map(|end| Some(Amount::Finite(end)));
        let (lower, upper) = match kind.as_str() {
            "UP" | "UI" if value < zero && column.lower_place.is_none() => (Some(Amount::MinusInfinity), value),
            "UP" | "UI" => (None, value),
            "LO" | "LI" => (value, None),
            "FX" => (value.clone(), value),
            "FR" => (Some(Amount::MinusInfinity), Some(Amount::Infinity)),
            "MI" => (Some(Amount::MinusInfinity), None),
            "PL" => (None, Some(Amount::Infinity)),
            _ => (zero, one),
        };
        column.integer |= matches!(kind.as_str(), "UI" | "LI" | "BV");
        if let Some(lower) = lower {
            (column.lower, column.lower_place) = (lower.end(false, place.span)?, Some(place));
        }
        if let Some(upper) = upper {
            (column.upper, column.upper_place) = (upper.end(true, place.span)?, Some(place));
        }
        Ok(())
    }

    /// The objective is the row that `OBJNAME` names, else the first of type `N`. The others of that type are dropped.
    pub fn finish(mut self) -> Read<Sheet<'a>> {
        let named = self.objective.map(|name| self.row_named(name)).transpose()?;
        let objective = named.or_else(|| self.sides.iter().position(|side| side.kind == b'N'));
        for (position, (mut row, side)) in std::mem::take(&mut self.sheet.rows).into_iter().zip(self.sides).enumerate()
        {
            if Some(position) == objective {
                self.sheet.constant = match side.right {
                    None => Rational::ZERO,
                    Some((Amount::Finite(value), _)) => -value,
                    Some((_, span)) => return Err(Fault::new(span, "the objective's constant is infinite")),
                };
                self.sheet.objective = row;
            } else if side.kind != b'N' {
                (row.lower, row.upper) = side.ends()?;
                self.sheet.rows.push(row);
            }
        }
        for column in &mut self.sheet.columns {
            if column.integer && column.lower_place.is_none() && column.upper_place.is_none() {
                column.upper = Some(Rational::ONE);
            }
        }
        Ok(self.sheet)
    }

    /// Rows with their numbers. A `$` where a further row would stand starts a comment.
    fn pairs<'f>(&self, fields: &'f [Field<'a>]) -> Option<&'f [[Field<'a>; 2]]> {
        let is_comment = |at: &usize| fields[*at].text.starts_with('$') && !self.rows.contains_key(fields[*at].text);
        let (pairs, rest) = fields[..(2..fields.len()).step_by(2).find(is_comment).unwrap_or(fields.len())].as_chunks();
        rest.is_empty().then_some(pairs)
    }

    /// Solvers differ on whether a second set counts.
    fn join_set(&mut self, set: usize, name: Field<'a>) -> Read<()> {
        match *self.sets[set].get_or_insert(name.text) {
            first if first == name.text => Ok(()),
            first => Err(Fault::new(name.span, format!("{} starts a second set in this section", quote(name.text)))
                .help(format!("call it {} if the line is to count, or else remove the line", quote(first)))),
        }
    }

    fn row_named(&self, name: Field) -> Read<usize> {
        self.rows
            .get(name.text)
            .copied()
            .ok_or_else(|| unknown(name, "row", self.sheet.rows.iter().map(|row| &*row.name)))
    }
}

impl Side {
    /// A range reaches down from an `L` row, up from a `G` row, and by its sign from an `E` row.
    fn ends(self) -> Read<(Option<Rational>, Option<Rational>)> {
        let zero = Amount::Finite(Rational::ZERO);
        let (right, span) = self.right.unwrap_or((zero.clone(), Span::default()));
        let range =
            self.range.map_or(if self.kind == b'E' { zero.clone() } else { Amount::Infinity }, |(range, _)| range);
        let is_upper = self.kind == b'L' || self.kind == b'E' && range < zero;
        let (near, far) = match (right.end(is_upper, span)?, range) {
            (Some(near), Amount::Finite(width)) => {
                let far = if is_upper { &near - width.abs() } else { &near + width.abs() };
                (Some(near), Some(far))
            }
            (None, Amount::Finite(_)) => {
                return Err(Fault::new(span, "an equation or a range needs a finite right-hand side"));
            }
            (near, _) => (near, None),
        };
        Ok(if is_upper { (far, near) } else { (near, far) })
    }
}

/// Fortran writes its exponents with a `D`.
fn number(field: Field) -> Read<Rational> {
    decimal(field.text, field.span)
        .or_else(|fault| Rational::from_decimal(&field.text.replace(['D', 'd'], "e")).map_err(|_| fault))
}

fn amount(field: Field) -> Read<Amount> {
    match is_infinity(field.text.strip_prefix(['+', '-']).unwrap_or(field.text)) {
        true => Ok(Amount::infinite(field.text.starts_with('-'))),
        false => number(field).map(Amount::of),
    }
}

fn misshapen(fields: &[Field], shape: &str) -> Fault {
    Fault::new(Span { end: fields[fields.len() - 1].span.end, ..fields[0].span }, format!("expected {shape}"))
}

fn twice(row: Field, what: &str) -> Fault {
    Fault::new(row.span, format!("the row {} has {what} already", quote(row.text)))
}

fn unknown<'k>(name: Field, kind: &str, known: impl Iterator<Item = &'k str>) -> Fault {
    let declare = || format!("declare it under {}S", kind.to_uppercase());
    Fault::new(name.span, format!("there is no {kind} {}", quote(name.text)))
        .help(did_you_mean(name.text, known).unwrap_or_else(declare))
}

//! The program in words, for a student to read.

use super::bounds::{Source, side_for};
use super::lower::{BigM, outward};
use super::sum::{Literal, Sides, Sum};
use super::{Lineariser, Meaning};
use crate::lp::Interval;
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::term::{Direction, Op, Sort, SymbolId, pretty_number, pretty_sum};

const MOST_LINES: usize = 5000;
const MOST_BOUNDS: usize = 6;

crate::trace::message! {
    /// A formula as a mixed-integer program. A long one shows only its first columns and rows.
    pub struct MilpView {
        pub objective: Option<String>,
        pub columns: Vec<MilpColumn>,
        pub rows: Vec<MilpRow>,
        pub column_count: usize,
        pub integer_count: usize,
        pub row_count: usize,
    }
}

crate::trace::message! {
    pub struct MilpColumn {
        /// Its name, range and kind.
        pub text: String,
        /// None for the user's own variables.
        pub definition: Option<String>,
    }
}

crate::trace::message! {
    pub struct MilpRow {
        pub text: String,
        /// The constraint that it comes from.
        pub origin: String,
        /// For a big-M row: M, and where it comes from.
        pub note: Option<String>,
    }
}

fn relation(side: usize, end: &Delta) -> &'static str {
    [["≥", "≤"], [">", "<"]][usize::from(!end.epsilon.is_zero())][side]
}

fn confined(middle: &str, range: &Interval) -> String {
    let number = |end: &Delta| pretty_number(&end.real);
    match (&range.lower, &range.upper) {
        (Some(lower), Some(upper)) if lower == upper => format!("{middle} = {}", number(lower)),
        (Some(lower), Some(upper)) => {
            format!("{} {} {middle} {} {}", number(lower), relation(1, lower), relation(1, upper), number(upper))
        }
        (Some(lower), None) => format!("{middle} {} {}", relation(0, lower), number(lower)),
        (None, Some(upper)) => format!("{middle} {} {}", relation(1, upper), number(upper)),
        (None, None) => middle.to_owned(),
    }
}

impl Lineariser<'_> {
    pub fn view(&self) -> MilpView {
        let (columns, rows) = (&self.program.columns, &self.program.rows);
        let column = |position| MilpColumn { text: self.domain(position), definition: self.definition(position) };
        let mut order: Vec<_> = (0..rows.len()).collect();
        order.arrange_by_key(|&position| rows[position].origin.line);
        let row = |position: usize| {
            let (row, big_m) = (&rows[position], self.big_ms.get(&position));
            let plain = || confined(&self.spell(&row.entries, &Rational::ZERO), &row.range);
            let text = big_m.map_or_else(plain, |row| self.big_m_text(row));
            MilpRow { text, origin: row.origin.describe(), note: big_m.map(|row| self.big_m_note(row)) }
        };
        MilpView {
            objective: self.program.direction.map(|direction| self.objective(direction)),
            columns: (0..columns.len()).take(MOST_LINES).map(column).collect(),
            rows: order.into_iter().take(MOST_LINES).map(row).collect(),
            column_count: columns.len(),
            integer_count: columns.iter().filter(|column| column.is_integer).count(),
            row_count: rows.len(),
        }
    }

    /// Positive addends come first.
    fn spell(&self, entries: &[(usize, Rational)], constant: &Rational) -> String {
        let mut addends: Vec<_> = entries.iter().map(|(column, factor)| (factor, self.name(*column))).collect();
        addends.arrange_by_key(|(factor, _)| factor.is_negative());
        pretty_sum(addends.into_iter().chain([(constant, "")]))
    }

    fn objective(&self, direction: Direction) -> String {
        let entries = self.program.columns.iter().map(|column| column.cost.clone()).enumerate().collect();
        let cost = Sum { entries, constant: self.program.offset.clone() };
        let (verb, sum) = match direction {
            Direction::Minimize => ("minimize", cost),
            Direction::Maximize => ("maximize", Sum::default().minus(&cost)),
        };
        format!("{verb} {}", self.spell(&sum.entries, &sum.constant))
    }

    fn domain(&self, position: usize) -> String {
        let (column, name) = (&self.program.columns[position], self.name(position));
        match confined(name, &column.range) {
            text if !column.is_integer => format!("{text}, real"),
            text if text == format!("0 ≤ {name} ≤ 1") => format!("{name} ∈ {{0, 1}}"),
            text => format!("{text}, integer"),
        }
    }

    /// What each helper stands for.
    pub fn definitions(&self) -> impl Iterator<Item = (SymbolId, String)> {
        self.program.columns.iter().enumerate().filter_map(|(column, it)| Some((it.symbol, self.definition(column)?)))
    }

    /// What a helper column stands for.
    pub fn definition(&self, column: usize) -> Option<String> {
        let (name, infix) = (self.name(column), |term| self.terms.infix(term));
        Some(match self.helpers[column]? {
            Meaning::Value(term) => {
                // A unary encoding ties its columns itself, from both sides.
                let sides = self.ties.get(term).filter(|tie| tie.column == column).map_or(Sides::BOTH, |tie| tie.done);
                match (self.terms.sort(term), sides) {
                    (Sort::Bool, Sides::BOTH) => format!("{name} = 1 ⇔ {}", infix(term)),
                    (Sort::Bool, Sides::OVER) => format!("{name} = 0 ⇒ ¬({})", infix(term)),
                    (Sort::Bool, _) => format!("{name} = 1 ⇒ {}", infix(term)),
                    _ => {
                        let text =
                            if self.terms.op(term) == Op::Ite { format!("({})", infix(term)) } else { infix(term) };
                        confined(name, &sides.gap()).trim_end_matches('0').to_owned() + &text
                    }
                }
            }
            Meaning::Picks(term, true) => format!("{name} = 1 ⇒ {}", infix(term)),
            Meaning::Picks(term, false) => format!("{name} = 1 ⇒ ¬({})", infix(term)),
            Meaning::Attains { whole, part } => format!("{name} = 1 picks {} in {}", infix(part), infix(whole)),
            Meaning::Otherwise(term) => format!("{name} = 1 picks the last branch of {}", infix(term)),
            Meaning::Copy(of, guard) => {
                let Literal::Column(switch, value) = guard else { return None };
                format!("{name} is {} if {} = {}, and else 0", self.name(of), self.name(switch), u8::from(value))
            }
        })
    }

    fn big_m_text(&self, row: &BigM) -> String {
        let off = Sum::count(&[!row.guard]);
        let off = match row.guard {
            Literal::Column(column, true) => format!("(1 − {})", self.name(column)),
            _ => self.spell(&off.entries, &off.constant),
        };
        let right = pretty_sum([(&row.end.real, ""), (&(&row.m * outward(row.side)), &*off)]);
        format!("{} {} {right}", self.spell(&row.entries, &Rational::ZERO), relation(row.side, &row.end))
    }

    fn big_m_note(&self, row: &BigM) -> String {
        let bound = |(column, factor): &(usize, Rational)| {
            let side = side_for(row.side, factor);
            let bound = self.bounds.get(*column, side)?;
            let source = match &bound.source {
                Source::Given => String::new(),
                Source::Definition => " (by its definition)".to_owned(),
                Source::Implied(origin) => format!(" (from {})", origin.describe()),
            };
            Some(format!("{} {} {}{source}", self.name(*column), ["≥", "≤"][side], pretty_number(&bound.value)))
        };
        let mut bounds: Vec<_> = row.otherwise.entries.iter().take(MOST_BOUNDS).filter_map(bound).collect();
        bounds.extend((row.otherwise.entries.len() > MOST_BOUNDS).then(|| "so on".to_owned()));
        let subject = match row.otherwise.entries == row.entries && row.otherwise.constant.is_zero() {
            true => "the left side".to_owned(),
            false => {
                let value = self.spell(&row.otherwise.entries, &row.otherwise.constant);
                format!("in the other case the left side is {value}, which")
            }
        };
        let (m, reach, limit) = (pretty_number(&row.m), pretty_number(&row.reach), ["at least", "at most"][row.side]);
        let reasons = if bounds.is_empty() { String::new() } else { format!(", as {}", bounds.join(" and ")) };
        let strict = if row.end.epsilon.is_zero() { "" } else { "; 1 more, since the row is strict" };
        format!("M = {m}: {subject} is {limit} {reach}{reasons}{strict}")
    }
}

//! Bounds on sums of columns, which is how theories and the relaxation talk. A sum gets a row when it is first bounded.

use rustc_hash::FxHashMap;

use super::node::{Node, Restriction};
use crate::lp::{Interval, Row};
use crate::number::{Delta, Rational};
use crate::term::Origin;

type Entries = [(usize, Rational)];

/// The rows by their direction, each with its first entry.
#[derive(Default)]
pub struct Sums {
    rows: FxHashMap<Vec<(usize, Rational)>, (usize, Rational)>,
}

fn direction(entries: &Entries) -> Vec<(usize, Rational)> {
    entries.iter().map(|(column, entry)| (*column, entry / &entries[0].1)).collect()
}

impl Node {
    /// Lets theories use the rows that there are. Of several in one direction, the first with an end serves.
    pub fn index_sums(&mut self) {
        let rows = (self.columns()..).zip(&self.program.rows).filter(|(_, row)| row.entries.len() > 1);
        let (bounded, free): (Vec<_>, Vec<_>) = rows.partition(|(_, row)| row.range != Interval::default());
        for (variable, row) in bounded.into_iter().chain(free) {
            self.sums.rows.entry(direction(&row.entries)).or_insert_with(|| (variable, row.entries[0].1.clone()));
        }
    }

    /// The variable of which a sum is a multiple, and that multiple.
    fn variable_for(&self, entries: &Entries) -> Option<(usize, Rational)> {
        match entries {
            [(column, entry)] => Some((*column, entry.clone())),
            _ => self.sums.rows.get(&direction(entries)).map(|(variable, first)| (*variable, &entries[0].1 / first)),
        }
    }

    /// What the bounds of its columns, and of its row if it has one, say of a sum. None if they clash.
    pub fn range_of_sum(&self, entries: &Entries) -> Option<Interval> {
        let mut total = Interval { lower: Some(Delta::ZERO), upper: Some(Delta::ZERO) };
        for (column, entry) in entries {
            let Interval { lower, upper } = self.range(*column)?.scaled(entry);
            total = Interval {
                lower: total.lower.zip(lower).map(|(a, b)| &a + &b),
                upper: total.upper.zip(upper).map(|(a, b)| &a + &b),
            };
        }
        let total = total.scaled(&Rational::ONE);
        match (entries.len() > 1).then(|| self.variable_for(entries)).flatten() {
            Some((variable, multiple)) => total.meet(&self.range(variable)?.scaled(&multiple)),
            None => Some(total),
        }
    }

    /// With whole ends for a whole variable. None if that leaves nothing.
    pub fn restriction(&self, variable: usize, range: &Interval) -> Option<Restriction> {
        Some(Restriction {
            variable,
            range: if self.domain.is_whole[variable] { range.whole()? } else { range.clone() },
        })
    }

    /// None if no values of the columns' sorts give a sum in the range.
    pub fn restriction_of_sum(&mut self, entries: &Entries, range: &Interval) -> Option<Restriction> {
        if entries.is_empty() {
            return range.contains(&Delta::ZERO).then(|| Restriction { variable: 0, range: Interval::default() });
        }
        let (variable, multiple) = self.variable_for(entries).unwrap_or_else(|| {
            let grain = Rational::grain_of(entries.iter().map(|(_, entry)| entry));
            let grain = if entries[0].1.is_negative() { -grain } else { grain };
            let origin = Origin { label: Some("theory".into()), ..Origin::default() };
            let row = Row {
                entries: entries.iter().map(|(column, entry)| (*column, entry / &grain)).collect(),
                origin,
                ..Row::default()
            };
            let variable = self.add_row(row, false);
            self.sums.rows.insert(direction(entries), (variable, &entries[0].1 / &grain));
            (variable, grain)
        });
        self.restriction(variable, &range.scaled(&multiple.recip()))
    }
}

//! A cut, line by line from its row of the tableau.
//!
//! The cut is the engine's own. It is written in the non-basic variables, and only if that gives what the
//! textbook's rule gives are the steps of the rule shown.

use super::tableau::{Tableau, distance};
use super::wording::Words;
use crate::lp::{Program, Row};
use crate::mip::cuts::{Cut, CutKind};
use crate::mip::relax::Point;
use crate::mip::search::Search;
use crate::number::Rational;
use crate::term::{pretty_number, pretty_sum};
use crate::trace::{CutLine, CutView, Phrase, Sentence, counted, say};

/// By variable.
type Terms = Vec<(usize, Rational)>;

const MOST_FORMULAS: usize = 6;

fn fraction(value: &Rational) -> Rational {
    value - value.floor()
}

fn line(reason: Sentence, formulas: impl IntoIterator<Item = String>) -> CutLine {
    let mut formulas: Vec<_> = formulas.into_iter().take(MOST_FORMULAS + 1).collect();
    formulas.iter_mut().skip(MOST_FORMULAS).for_each(|more| *more = "…".to_owned());
    CutLine { reason, formulas }
}

fn mapped(terms: &Terms, change: impl Fn(&Rational) -> Rational) -> Terms {
    terms.iter().map(|(variable, factor)| (*variable, change(factor))).filter(|(_, factor)| !factor.is_zero()).collect()
}

impl Cut {
    /// The column from whose row it comes.
    pub(super) fn source(&self) -> Option<usize> {
        match self.kind {
            CutKind::Fractional(column) | CutKind::MixedInteger(column) => Some(column),
            _ => None,
        }
    }
}

struct Deriver<'a> {
    program: &'a Program,
    tableau: Tableau,
    words: Words<'a>,
}

impl Search<'_, '_, '_> {
    pub(super) fn lesson(cuts: &[Cut], point: &Point, words: Words) -> Sentence {
        let text = |cut: &Cut| Phrase::math(words.row(&cut.row));
        let [cut] = cuts else {
            return say![format!(
                "A round of {} takes the point away, and no solution. The deepest is ",
                counted(cuts.len(), "cut")
            )]
            .then(say![Sentence::list(cuts.iter().take(1).map(text)), "."]);
        };
        let row = |column, kind| {
            say![words.coordinate(point, column), format!(" is not whole, and its row gives Gomory's {kind} cut ")]
        };
        let origin = match cut.kind {
            CutKind::Fractional(column) => row(column, "fractional"),
            CutKind::MixedInteger(column) => row(column, "mixed-integer"),
            CutKind::Rounding => say!["Rounding a sum of constraints gives the cut "],
            CutKind::Cover => {
                say!["Some variables are too heavy for one constraint together, which gives the cover cut "]
            }
            CutKind::Path => say!["Mixing sums of constraints with ever larger demands gives the path cut "],
            CutKind::Recalled => say!["The pool holds the cut "],
        };
        say![origin, text(cut), ". The point breaks it, and no solution of the node does."]
    }

    pub(super) fn derivation(&self, cut: &Cut, point: &Point, words: Words) -> Option<CutView> {
        let deriver = Deriver { program: &self.node.exact_program()?, tableau: self.tableau(point, words)?, words };
        let (mut lines, shares) = (Vec::new(), deriver.shares(&cut.row, point)?);
        lines.extend(cut.source().and_then(|column| deriver.by_gomory(column, &shares)).unwrap_or_else(|| {
            vec![line(
                say!["In the non-basic variables, which are all 0 at the point, the cut says"],
                [format!("{} ≥ 1", deriver.sum(&shares))],
            )]
        }));
        let slacks: Vec<_> = shares.iter().filter_map(|&(variable, _)| deriver.definition(variable)).collect();
        if !slacks.is_empty() {
            lines.push(line(say!["Put in what the slacks stand for."], slacks));
        }
        lines.push(line(say!["Tidied up, the cut is"], [words.row(&cut.row)]));
        Some(CutView { lines })
    }
}

impl Deriver<'_> {
    fn sum(&self, terms: &[(usize, Rational)]) -> String {
        self.sum_with(terms, &Rational::ZERO, &[])
    }

    fn sum_with(&self, before: &[(usize, Rational)], constant: &Rational, after: &[(usize, Rational)]) -> String {
        let named = |terms: &[(usize, Rational)]| -> Vec<_> {
            terms
                .iter()
                .map(|(variable, factor)| (factor.clone(), self.tableau.measures[*variable].name.as_str()))
                .collect()
        };
        let parts = [named(before), vec![(constant.clone(), "")], named(after)].concat();
        pretty_sum(parts.iter().map(|(factor, name)| (factor, *name)))
    }

    fn is_fixed(&self, variable: usize) -> bool {
        let range = self.program.range(variable);
        range.lower.is_some() && range.lower == range.upper
    }

    /// `s₁ = 9 − 3x − 2y`.
    fn definition(&self, variable: usize) -> Option<String> {
        let (row, it) =
            (&self.program.rows[variable.checked_sub(self.program.columns.len())?], &self.tableau.measures[variable]);
        let sum: Vec<_> = row.entries.iter().map(|(column, entry)| (entry.clone(), self.words.name(*column))).collect();
        Some(format!("{} = {}", it.name, distance(&sum, &it.sign, &it.origin)))
    }

    /// The cut as a sum of non-basic variables that is at least 1.
    fn shares(&self, cut: &Row, point: &Point) -> Option<Terms> {
        let (values, mut excess) = (point.exact.as_ref()?, -cut.range.upper.as_ref()?);
        let mut rates = vec![Rational::ZERO; values.len()];
        for (column, entry) in &cut.entries {
            excess.add_product(entry, &values[*column]);
            match self.tableau.row_of(*column) {
                Some(row) => row.cells.iter().for_each(|(variable, cell)| rates[*variable].add_product(entry, cell)),
                None => rates[*column].add_product(&-entry, &self.tableau.measures[*column].sign),
            }
        }
        let rates = rates.into_iter().enumerate().filter(|&(variable, _)| !self.is_fixed(variable)).collect();
        (excess.real.is_positive() && excess.epsilon.is_zero()).then(|| mapped(&rates, |rate| rate / &excess.real))
    }

    fn by_gomory(&self, column: usize, shares: &Terms) -> Option<Vec<CutLine>> {
        let row = self.tableau.row_of(column)?;
        let cells: Terms = row.cells.iter().filter(|(variable, _)| !self.is_fixed(*variable)).cloned().collect();
        let (value, own) = (&row.value.real, [(column, Rational::ONE)]);
        let part = Some(fraction(value)).filter(|part| part.is_positive())?;
        let fixed = if cells.len() < row.cells.len() { ", without the fixed variables" } else { "" };
        let equation = format!("{} = {}", self.sum(&[&own[..], &cells].concat()), pretty_number(value));
        let first = line(
            say![
                "The row of ",
                self.words.variable(column),
                fixed,
                ". The others are 0 at the point, and never negative."
            ],
            [equation],
        );
        let is_whole = |&(variable, _): &(usize, Rational)| self.is_whole(variable);
        if !cells.iter().all(is_whole) || mapped(&cells, |cell| fraction(cell) / &part) != *shares {
            return Some([vec![first], self.mixed(&cells, &part, shares)?].concat());
        }
        let (wholes, parts) = (mapped(&cells, Rational::floor), mapped(&cells, fraction));
        let (left, right) = (
            self.sum_with(&[&own[..], &wholes].concat(), &-value.floor(), &[]),
            self.sum_with(&[], &part, &mapped(&parts, |it| -it)),
        );
        Some(vec![
            first,
            line(
                say!["Round each number down. The whole parts go left, the rest right."],
                [format!("{left} = {right}")],
            ),
            line(
                say![
                    "At a solution the left is whole. So is the right, then, and it is at most ",
                    Phrase::number(&part),
                    ": so at most 0."
                ],
                [format!("{} ≥ {}", self.sum(&parts), pretty_number(&part))],
            ),
        ])
    }

    fn is_whole(&self, variable: usize) -> bool {
        let columns = &self.program.columns;
        let is_sum_whole = |row: usize| {
            self.program.rows[row]
                .entries
                .iter()
                .all(|(column, entry)| columns[*column].is_integer && entry.is_integer())
        };
        self.tableau.measures[variable].origin.is_integer()
            && variable.checked_sub(columns.len()).map_or_else(|| columns[variable].is_integer, is_sum_whole)
    }

    fn mixed(&self, cells: &Terms, part: &Rational, shares: &Terms) -> Option<Vec<CutLine>> {
        let rest = Rational::ONE - part;
        let (mut found, mut weights) = (Terms::new(), Vec::new());
        for (variable, cell) in cells {
            let is_whole = self.is_whole(*variable);
            let near = if is_whole {
                fraction(cell) - Rational::from(i64::from(fraction(cell) > *part))
            } else {
                cell.clone()
            };
            let room = if near.is_positive() { part } else { &rest };
            let (name, share) = (&self.tableau.measures[*variable].name, near.abs() / room);
            let shift = if near == *cell {
                String::new()
            } else {
                format!("{} → {}, ", pretty_number(cell), pretty_number(&near))
            };
            weights.push(format!(
                "{name}: {shift}{} ÷ {} = {}",
                pretty_number(&near.abs()),
                pretty_number(room),
                pretty_number(&share)
            ));
            found.extend((!share.is_zero()).then_some((*variable, share)));
        }
        let ways = say![
            "To be whole, it must fall by ",
            Phrase::number(part),
            " or rise by ",
            Phrase::number(&rest),
            ". Each other variable does a share of that; "
        ];
        (found == *shares).then(|| {
            vec![
                line(ways.then("a whole one may shed a whole number first."), weights),
                line(say!["Either way, the shares must add up to 1 or more."], [format!("{} ≥ 1", self.sum(shares))]),
            ]
        })
    }
}

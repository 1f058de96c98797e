//! The tableau and the Farkas sum, as the panels show them.

use super::Arithmetic;
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::sat::Lit;
use crate::smt::simplex::{Quantity, Row, Side};
use crate::term::{pretty_delta, pretty_number, pretty_sum};
use crate::trace::{Addend, BoundView, Frame, Legend, QuantityView, RowView, TableauView, WeightedSum};

const MOST_ROWS: usize = 10;
const MOST_COLUMNS: usize = 8;
const MOST_ADDENDS: usize = 24;
/// A sum over more variables than this is not set out in columns.
const MOST_SUM_COLUMNS: usize = 6;
/// How many rows to look at in search of those near the event.
const MOST_CANDIDATES: usize = 200;

/// `≥ 4`, `< 8`.
pub fn bound_text(side: Side, value: &Delta) -> String {
    let relation = match (side, value.epsilon.is_zero()) {
        (Side::Lower, true) => "≥",
        (Side::Lower, false) => ">",
        (Side::Upper, true) => "≤",
        (Side::Upper, false) => "<",
    };
    format!("{relation} {}", pretty_number(&value.real))
}

impl Arithmetic {
    /// Adds the pictures of the present state, around `focus`.
    pub(super) fn draw(&self, frame: &mut Frame, focus: &[Quantity], clash: &[Lit], legend: &Legend) {
        if let Some(differences) = &self.differences {
            return differences.draw(frame, legend);
        }
        frame.tableau = self.tableau_view(focus, legend);
        frame.space = self.space_view(focus, clash, legend);
        frame.intervals = self.intervals_view(focus, clash, legend);
        frame.exchange = self.exchange_view();
    }

    /// The whole tableau if it is small, else the rows and columns around `focus`.
    fn tableau_view(&self, focus: &[Quantity], legend: &Legend) -> Option<TableauView> {
        let simplex = &self.simplex;
        let (basic, non_basic): (Vec<_>, Vec<_>) = simplex.quantities().partition(|&it| simplex.is_basic(it));
        if non_basic.is_empty() {
            return None;
        }
        let (focused_rows, mut columns): (Vec<_>, Vec<_>) = focus.iter().partition(|&&it| simplex.is_basic(it));
        let mut rows: Vec<(Quantity, Row)> = Vec::new();
        for quantity in first_distinct(focused_rows.into_iter(), MOST_ROWS) {
            rows.push((quantity, simplex.row_of(quantity)));
        }
        columns.extend(rows.iter().flat_map(|(_, row)| row.iter().map(|&(column, _)| column)));
        let near = first_distinct(columns.into_iter(), MOST_COLUMNS);

        let (bounded, free): (Vec<_>, Vec<_>) =
            basic.iter().filter(|it| !focus.contains(it)).partition(|&&it| !simplex.bounds().is_free(it));
        let candidates = bounded.into_iter().chain(free).take(MOST_CANDIDATES);
        let mut others: Vec<_> = candidates.map(|quantity| (quantity, simplex.row_of(quantity))).collect();
        others.arrange_by_key(|(_, row)| !row.iter().any(|(column, _)| near.contains(column)));
        rows.extend(others.into_iter().take(MOST_ROWS - rows.len()));

        let used = rows.iter().flat_map(|(_, row)| row.iter().map(|&(column, _)| column));
        let mut columns = first_distinct(near.into_iter().chain(used).chain(non_basic.iter().copied()), MOST_COLUMNS);
        columns.arrange();
        rows.arrange_by_key(|&(quantity, _)| quantity);

        let view = |quantity| self.quantity_view(quantity, focus.contains(&quantity), legend);
        let cell = |row: &Row, column| match row.binary_search_by_key(column, |&(quantity, _)| quantity) {
            Ok(position) => pretty_number(&row[position].1),
            Err(_) => "0".to_owned(),
        };
        let row_view = |(quantity, row): &(Quantity, Row)| RowView {
            basic: view(*quantity),
            cells: columns.iter().map(|column| cell(row, column)).collect(),
        };
        Some(TableauView {
            omitted_rows: (basic.len() - rows.len()) as u32,
            omitted_columns: (non_basic.len() - columns.len()) as u32,
            rows: rows.iter().map(row_view).collect(),
            columns: columns.iter().copied().map(view).collect(),
            pivot: None,
        })
    }

    fn quantity_view(&self, quantity: Quantity, focused: bool, legend: &Legend) -> QuantityView {
        let (entry, value, bounds) = (legend.quantity(quantity.0), self.simplex.value(quantity), self.simplex.bounds());
        let bound = |side| {
            let bound = bounds.get(quantity, side)?;
            let (atom, positive) = (bound.reason.var().number(), bound.reason.is_positive());
            Some(BoundView { text: bound_text(side, &bound.value), atom, positive })
        };
        QuantityView {
            quantity: quantity.0,
            name: entry.name.clone(),
            definition: entry.definition.clone(),
            value: pretty_delta(&value),
            before: None,
            lower: bound(Side::Lower),
            upper: bound(Side::Upper),
            violated: bounds.broken_by(quantity, &value).is_some(),
            focused,
        }
    }

    pub(super) fn weighted_sum(&self, combination: &[(Lit, Rational)], legend: &Legend) -> WeightedSum {
        // Whole multipliers are easier to check by hand.
        let unit = combination.iter().fold(Rational::ZERO, |common, (_, multiplier)| common.gcd(multiplier));
        let bounded = combination.iter().filter_map(|(lit, _)| self.bound_of(*lit));
        let variables = bounded.flat_map(|(quantity, ..)| self.simplex.sum_of(quantity)).map(|(variable, _)| variable);
        let mut columns = first_distinct(variables, MOST_SUM_COLUMNS + 1);
        columns.arrange();
        let mut total = Delta::ZERO;
        let mut addends = Vec::new();
        for (lit, multiplier) in combination {
            let Some((quantity, side, value)) = self.bound_of(*lit) else { continue };
            let sign = if side == Side::Upper { Rational::ONE } else { Rational::MINUS_ONE };
            let (multiplier, right) = (multiplier / &unit, value * &sign);
            total.add_product(&multiplier, &right);
            if addends.len() < MOST_ADDENDS {
                let left = self.sum_text(quantity, &sign, legend);
                let inequality = format!("{left} {}", bound_text(Side::Upper, &right));
                addends.push(Addend {
                    multiplier: pretty_number(&multiplier),
                    literal: lit.view(legend),
                    inequality,
                    terms: self.terms_in_columns(quantity, &(&sign * &multiplier), &columns, legend),
                    bound: bound_text(Side::Upper, &(&right * &multiplier)),
                });
            }
        }
        let omitted = (combination.len() - addends.len()) as u32;
        WeightedSum { addends, result: format!("0 {}", bound_text(Side::Upper, &total)), omitted }
    }

    /// `2x`, nothing, `− z`.
    fn terms_in_columns(&self, of: Quantity, factor: &Rational, columns: &[Quantity], legend: &Legend) -> Vec<String> {
        if columns.len() > MOST_SUM_COLUMNS {
            return vec![self.sum_text(of, factor, legend)];
        }
        let mut cells = vec![String::new(); columns.len()];
        for (position, (variable, coefficient)) in self.simplex.sum_of(of).into_iter().enumerate() {
            let coefficient = &coefficient * factor;
            let sign = [["", "−"], ["+ ", "− "]][usize::from(position > 0)][usize::from(coefficient.is_negative())];
            let term = self.sum_text(variable, &coefficient.abs(), legend);
            cells[columns.partition_point(|&column| column < variable)] = format!("{sign}{term}");
        }
        cells
    }

    /// `factor·quantity`, written out over the variables.
    pub fn sum_text(&self, quantity: Quantity, factor: &Rational, legend: &Legend) -> String {
        let sum = self.simplex.sum_of(quantity);
        let scaled: Row = sum.iter().map(|(variable, coefficient)| (*variable, coefficient * factor)).collect();
        pretty_sum(scaled.iter().map(|(variable, size)| (size, legend.quantity(variable.0).name.as_str())))
    }
}

pub(super) fn first_distinct(quantities: impl Iterator<Item = Quantity>, most: usize) -> Vec<Quantity> {
    let mut distinct = Vec::new();
    for quantity in quantities {
        if distinct.len() == most {
            break;
        }
        if !distinct.contains(&quantity) {
            distinct.push(quantity);
        }
    }
    distinct
}

//! Rows: their cells, their equality, and membership in a table.

use std::rc::Rc;

use super::define::count_of_cells;
use super::{Relation, Row};
use crate::compact::needs_whole_build;
use crate::syntax::fk::expand::Expander;
use crate::syntax::fk::expand::value::{Operand, Value};
use crate::syntax::fk::join;
use crate::syntax::fk::token::Name;
use crate::syntax::spreadsheet::{column_key, list_of_columns};
use crate::syntax::{Fault, Read, did_you_mean, quote};
use crate::term::{Cell, Op, Span, TermId, Terms};

impl Expander<'_> {
    pub(in super::super) fn row_count(&self, table: usize) -> usize {
        self.tables.all[table].table.row_count()
    }

    pub(super) fn column_names(&self, table: usize) -> Vec<String> {
        self.tables.all[table].table.columns.iter().map(|column| column.name.clone()).collect()
    }

    pub(super) fn cell(&self, table: usize, row: usize, column: usize) -> Value {
        let Relation { table, symbolic, .. } = &self.tables.all[table];
        let column = &table.columns[column];
        match &column.cells[row] {
            Cell::Number(number) => match self.terms.word_term(number).filter(|_| column.holds_words) {
                Some(word) => Value::Term(word),
                None => Value::Number(number.clone()),
            },
            Cell::Symbolic(position) => Value::Term(symbolic[*position as usize]),
        }
    }

    pub(in super::super) fn row(&self, table: usize, row: usize) -> Value {
        let cells = (0..self.tables.all[table].table.width()).map(|column| self.cell(table, row, column)).collect();
        Value::Row(Rc::new(Row { cells, table: Some(table), number: Some(row + 1) }))
    }

    pub(in super::super) fn tuple(&mut self, operands: &[Operand]) -> Read<Value> {
        let cell = |operand: &Operand| match operand.0 {
            Value::Number(_) | Value::Term(_) => Ok(operand.0.clone()),
            _ => Err(self.misfit(operand, "a single value")),
        };
        let cells = operands.iter().map(cell).collect::<Read<_>>()?;
        Ok(Value::Row(Rc::new(Row { cells, table: None, number: None })))
    }

    pub(in super::super) fn field(&self, (value, place): &Operand, column: Name, span: Span) -> Read<Value> {
        let wanted = &self.ast.names[column];
        let (row, table) = match value {
            Value::Row(row) if row.table.is_some() => (row, &self.tables.all[row.table.unwrap_or_default()].table),
            _ => {
                let cure = match value {
                    Value::Table(_) => "name its rows in a loop: `all(s.age < 30 for s in staff)`",
                    Value::Row(_) => "name its cells in the loop: `for (id, age) in …`",
                    _ => "write an index as `x[1]`, and a product with `*`",
                };
                return Err(Fault::new(span, format!("{} is not a row of a table", self.quoted(*place))).help(cure));
            }
        };
        let names = || table.columns.iter().map(|column| column.name.as_str());
        let exact = names().position(|name| name == wanted);
        let found = exact.or_else(|| names().position(|name| column_key(name) == column_key(wanted)));
        found.map(|position| row.cells[position].clone()).ok_or_else(|| {
            Fault::new(span, format!("{} has no column {}", quote(&table.name), quote(wanted)))
                .help(did_you_mean(wanted, names()).unwrap_or_else(|| list_of_columns(names())))
        })
    }

    /// One name of `for (a, b) in …`.
    pub(in super::super) fn part(&self, (value, span): &Operand, position: u32, count: u32) -> Read<Value> {
        let cells = match value {
            &Value::List(list) => &self.lists[list].items,
            other => cells_of(other),
        };
        if cells.len() != count as usize {
            return Err(Fault::new(*span, format!("these are {count} names for {}", count_of_cells(cells.len())))
                .help("give one name to each cell of a row"));
        }
        Ok(cells[position as usize].clone())
    }

    pub(in super::super) fn compare_rows(&mut self, op: Op, left: &Operand, right: &Operand) -> Read<TermId> {
        let (ours, theirs, span) = (cells_of(&left.0), cells_of(&right.0), join(left.1, right.1));
        if ours.len() != theirs.len() {
            return Err(Fault::new(
                span,
                format!("this compares {} with {}", count_of_cells(ours.len()), theirs.len()),
            )
            .help("pick a cell, as in `s.age`; write a decimal as `1.5`"));
        }
        self.spend(ours.len() as u64, span)?;
        let pairs = ours.iter().zip(theirs);
        let same = pairs.map(|(a, b)| self.compare(Op::Eq, &(a.clone(), left.1), &(b.clone(), right.1)));
        let same = same.collect::<Read<_>>()?;
        let same = self.connect(Op::And, same);
        Ok(if op == Op::Eq { same } else { self.terms.not(same) })
    }

    pub(in super::super) fn member_of(&mut self, (value, span): &Operand, table: usize) -> Read<TermId> {
        needs_whole_build();
        let (cells, rows) = (cells_of(value), Rc::clone(&self.tables.all[table].table));
        if cells.len() != rows.width() {
            let (name, width) = (quote(&rows.name), count_of_cells(rows.width()));
            return Err(Fault::new(*span, format!("a row of {name} has {width}, not {}", cells.len()))
                .help(list_of_columns(rows.columns.iter().map(|column| column.name.as_str()))));
        }
        let tuple = cells.iter().map(|cell| self.comparable(&(cell.clone(), *span))).collect::<Read<Vec<_>>>()?;
        self.spend(self.tables.all[table].symbolic.len() as u64, *span)?;
        let Relation { id, symbolic, columns, .. } = &self.tables.all[table];
        for ((&part, column), contents) in tuple.iter().zip(&rows.columns).zip(columns) {
            let is_word = self.terms.as_word(part).is_some();
            let is_number = !is_word && self.terms.as_number(part).is_some();
            if is_word && contents.ends.is_some() || is_number && column.holds_words {
                let (held, given) = if is_word { ("numbers", "word") } else { ("words", "number") };
                let cause = format!("the column {} holds {held}, but is given a {given}", quote(&column.name));
                return Err(Fault::new(*span, cause).help("keep the order of the columns, and put words in quotes"));
            }
        }
        let constants: Option<Vec<_>> = tuple.iter().map(|&it| self.terms.as_number(it).cloned()).collect();
        match constants {
            _ if rows.row_count() == 0 => Ok(TermId::FALSE),
            // Settled at once, so that a filter can use it.
            Some(constants) if symbolic.is_empty() => {
                self.spend(rows.row_count() as u64 / 16, *span)?;
                let wanted: Vec<_> = constants.into_iter().map(Cell::Number).collect();
                Ok(Terms::boolean((0..rows.row_count()).any(|row| rows.row(row).eq(&wanted))))
            }
            _ => Ok(self.terms.member(*id, &tuple, symbolic)),
        }
    }
}

/// A single value is a row of one cell.
fn cells_of(value: &Value) -> &[Value] {
    if let Value::Row(row) = value { &row.cells } else { std::slice::from_ref(value) }
}

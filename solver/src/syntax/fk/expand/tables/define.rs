//! Makes tables: from lists, from files, and as unions.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Contents, Relation};
use crate::compact::needs_whole_build;
use crate::syntax::fk::ast::{Rows, TableDefinition};
use crate::syntax::fk::expand::Expander;
use crate::syntax::fk::expand::value::{Operand, Value};
use crate::syntax::fk::{join, slice};
use crate::syntax::spreadsheet::{self, column_key};
use crate::syntax::{Fault, Read, quote};
use crate::term::{Cell, Column, Sort, Span, Table, TermId};

/// A table in the making.
#[derive(Default)]
struct Draft {
    columns: Vec<Column>,
    symbolic: Vec<TermId>,
    positions: FxHashMap<TermId, u32>,
    has_number: Vec<bool>,
}

impl Draft {
    fn new(names: Vec<String>) -> Self {
        let has_number = vec![false; names.len()];
        let columns = names.into_iter().map(|name| Column { name, holds_words: false, cells: Vec::new() }).collect();
        Self { columns, has_number, ..Self::default() }
    }
}

impl Expander<'_> {
    /// The first pass reads no table: a loop over one is counted when it starts.
    pub(in super::super) fn table(&mut self, definition: &TableDefinition) -> Read<Value> {
        needs_whole_build();
        let TableDefinition { named, columns, rows } = definition;
        let (name, names) = (self.ast.names[named.name].to_owned(), &self.ast.names);
        let listed: Vec<String> = columns.iter().map(|column| names[column.name].to_owned()).collect();
        if let Some(second) = spreadsheet::repeated(&listed) {
            let span = columns[second].span;
            return Err(Fault::new(span, format!("there are two columns {}", self.quoted(span))).help("rename one"));
        }
        match rows {
            _ if self.measuring => Ok(Value::Unknown),
            Rows::File(file, span) => {
                let text = self.attachments.find(file).ok_or_else(|| {
                    Fault::new(*span, format!("there is no file {}", quote(file)))
                        .help("put it beside the model; in the playground, attach it")
                })?;
                let columns = spreadsheet::read(text, &listed, self.terms)
                    .map_err(|flaw| Fault::new(*span, flaw.message(file, text)).help(flaw.cure))?;
                Ok(self.adopt(Table { name, columns }, Vec::new()))
            }
            Rows::Given(node) => match self.evaluate(*node)? {
                (Value::Unknown, _) => Ok(Value::Unknown),
                rows => self.tabulate(name, listed, &rows),
            },
        }
    }

    /// Without `names`, the columns keep those of the table that the rows come from.
    fn tabulate(&mut self, name: String, mut names: Vec<String>, given: &Operand) -> Read<Value> {
        let rows: Vec<Value> = match given.0 {
            Value::List(list) => self.lists[list].items.clone(),
            Value::Table(table) => (0..self.row_count(table)).map(|row| self.row(table, row)).collect(),
            _ => return Err(self.misfit(given, "a list of rows")),
        };
        if names.is_empty() {
            let source = match (&given.0, rows.first()) {
                (&Value::Table(table), _) => Some(table),
                (_, Some(Value::Row(row))) => row.table,
                _ => None,
            };
            names = source.map(|table| self.column_names(table)).ok_or_else(|| {
                Fault::new(given.1, format!("the columns of {} have no names", quote(&name)))
                    .help(format!("name them: {}", quote(&format!("table {name}(id, age) = …"))))
            })?;
        }
        self.spend((rows.len() as u64).saturating_mul(names.len() as u64), given.1)?;
        let mut draft = Draft::new(names);
        for row in rows {
            let cells = match row {
                Value::Row(row) => row.cells.clone(),
                Value::List(list) => self.lists[list].items.clone(),
                single => vec![single],
            };
            self.add_row(&mut draft, cells, given.1)?;
        }
        Ok(self.adopt(Table { name, columns: draft.columns }, draft.symbolic))
    }

    fn add_row(&mut self, draft: &mut Draft, cells: Vec<Value>, span: Span) -> Read<()> {
        let (number, width) = (draft.columns[0].cells.len() + 1, draft.columns.len());
        if cells.len() != width {
            return Err(Fault::new(span, format!("row {number} has {}, not {width}", count_of_cells(cells.len())))
                .help("give each row one cell for each column"));
        }
        for ((column, has_number), value) in draft.columns.iter_mut().zip(&mut draft.has_number).zip(cells) {
            let cell = match value {
                Value::Number(number) => {
                    *has_number = true;
                    Cell::Number(number)
                }
                other => {
                    let term = self.comparable(&(other, span))?;
                    let is_word = self.terms.as_word(term).is_some();
                    column.holds_words |= is_word;
                    *has_number |= !is_word && self.terms.as_number(term).is_some();
                    self.terms.as_number(term).cloned().map(Cell::Number).unwrap_or_else(|| {
                        Cell::Symbolic(*draft.positions.entry(term).or_insert_with(|| {
                            draft.symbolic.push(term);
                            draft.symbolic.len() as u32 - 1
                        }))
                    })
                }
            };
            if column.holds_words && *has_number {
                let cause = format!("from row {number} on, the column {} mixes words and numbers", quote(&column.name));
                return Err(Fault::new(span, cause).help("put quotes around all its cells, or around none"));
            }
            column.cells.push(cell);
        }
        Ok(())
    }

    /// The rows of one, then those of the other. Columns pair up by name if they all can, and else by position.
    pub(in super::super) fn union(&mut self, left: &Operand, right: &Operand) -> Read<Value> {
        needs_whole_build();
        let table = |operand: &Operand| match operand.0 {
            Value::Table(table) => Ok(table),
            _ => Err(self.misfit(operand, "a table")),
        };
        let (tables, span) = ([table(left)?, table(right)?], join(left.1, right.1));
        if let Some(&known) = self.tables.unions.get(&tables) {
            return Ok(Value::Table(known));
        }
        let [names, others] = tables.map(|table| self.column_names(table));
        if names.len() != others.len() {
            let cause = format!("these tables have {} and {} columns", names.len(), others.len());
            return Err(Fault::new(span, cause).help("a union needs tables with the same columns"));
        }
        let keys: Vec<_> = others.iter().map(|name| column_key(name)).collect();
        let in_order: Vec<_> = (0..names.len()).collect();
        let by_name: Option<Vec<_>> =
            names.iter().map(|name| column_key(name)).map(|key| keys.iter().position(|it| *it == key)).collect();
        let mut draft = Draft::new(names);
        for (table, order) in [(tables[0], &in_order), (tables[1], by_name.as_ref().unwrap_or(&in_order))] {
            self.spend((self.row_count(table) as u64).saturating_mul(order.len() as u64), span)?;
            for row in 0..self.row_count(table) {
                let cells = order.iter().map(|&column| self.cell(table, row, column)).collect();
                self.add_row(&mut draft, cells, span)?;
            }
        }
        self.tables.unions.insert(tables, self.tables.all.len());
        let name = slice(self.text, span).split_whitespace().collect::<Vec<_>>().join(" ");
        Ok(self.adopt(Table { name, columns: draft.columns }, draft.symbolic))
    }

    fn adopt(&mut self, table: Table, symbolic: Vec<TermId>) -> Value {
        let contents = |column: &Column| {
            let numbers = || column.cells.iter().filter_map(|it| if let Cell::Number(n) = it { Some(n) } else { None });
            let term = |cell: &Cell| if let Cell::Symbolic(at) = *cell { Some(symbolic[at as usize]) } else { None };
            let symbolic: Vec<_> = column.cells.iter().filter_map(term).collect();
            let ends = numbers().min().zip(numbers().max()).filter(|_| !column.holds_words);
            let is_whole = numbers().all(|number| number.is_integer())
                && symbolic.iter().all(|&term| self.terms.sort(term) == Sort::Int);
            Contents { ends: ends.map(|(low, high)| [low.clone(), high.clone()]), symbolic, is_whole }
        };
        let columns = table.columns.iter().map(contents).collect();
        let id = self.terms.add_table(table);
        self.tables.all.push(Relation { id, table: Rc::clone(self.terms.table(id)), symbolic, columns });
        Value::Table(self.tables.all.len() - 1)
    }
}

pub fn count_of_cells(count: usize) -> String {
    format!("{count} cell{}", if count == 1 { "" } else { "s" })
}

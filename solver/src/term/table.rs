//! Relations given by their rows. A numeric cell is not a term, so a table may have a million of them.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Op, Sort, TermId, Terms};
use crate::number::Rational;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TableId(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Cell {
    Number(Rational),
    /// A position among the arguments that follow the tuple of a membership.
    Symbolic(u32),
}

#[derive(Clone, Debug)]
pub struct Column {
    pub name: String,
    /// Its values are codes: read them with [`Terms::word`].
    pub holds_words: bool,
    pub cells: Vec<Cell>,
}

/// It has at least one column, and all are equally long.
#[derive(Clone, Debug)]
pub struct Table {
    pub name: String,
    pub columns: Vec<Column>,
}

impl Table {
    pub fn width(&self) -> usize {
        self.columns.len()
    }

    pub fn row_count(&self) -> usize {
        self.columns[0].cells.len()
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = &Cell> {
        self.columns.iter().map(move |column| &column.cells[row])
    }
}

/// All tables share one numbering of words, from 1, so that columns of words can be joined.
#[derive(Clone, Default)]
pub(super) struct Tables {
    all: Vec<Rc<Table>>,
    words: Vec<Rc<str>>,
    codes: FxHashMap<Rc<str>, u32>,
}

impl Terms {
    pub fn add_table(&mut self, table: Table) -> TableId {
        self.tables.all.push(Rc::new(table));
        TableId(self.tables.all.len() as u32 - 1)
    }

    pub fn table(&self, id: TableId) -> &Rc<Table> {
        &self.tables.all[id.0 as usize]
    }

    pub fn has_tables(&self) -> bool {
        !self.tables.all.is_empty()
    }

    /// `tuple` is a row of the table, whose symbolic cells are `symbolic`.
    pub fn member(&mut self, table: TableId, tuple: &[TermId], symbolic: &[TermId]) -> TermId {
        self.intern(Op::Member(table), Sort::Bool, &[tuple, symbolic].concat())
    }

    /// The table, the tuple and the symbolic cells of a membership.
    pub fn as_member(&self, term: TermId) -> Option<(&Rc<Table>, &[TermId], &[TermId])> {
        let Op::Member(id) = self.op(term) else { return None };
        let (tuple, symbolic) = self.args(term).split_at(self.table(id).width());
        Some((self.table(id), tuple, symbolic))
    }

    /// The number that stands for a word.
    pub fn code(&mut self, word: &str) -> Rational {
        let Tables { words, codes, .. } = &mut self.tables;
        let code = codes.get(word).copied().unwrap_or_else(|| {
            let word = Rc::from(word);
            words.push(Rc::clone(&word));
            codes.insert(word, words.len() as u32);
            words.len() as u32
        });
        Rational::from(i64::from(code))
    }

    pub fn word(&self, code: &Rational) -> Option<&str> {
        let position = usize::try_from(code.to_i64()?).ok()?.checked_sub(1)?;
        self.tables.words.get(position).map(|word| &**word)
    }
}

//! Relations given by their rows. A numeric cell is not a term, so a table may have a million of them.

use std::borrow::Cow;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Op, Sort, SymbolId, TermId, Terms};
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
    words: Vec<(Box<str>, TermId)>,
    codes: FxHashMap<Box<str>, u32>,
    holders: FxHashSet<SymbolId>,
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

    /// The number that stands for a word. As in a spreadsheet, letter case makes no difference; nor does the kind of space.
    pub fn code(&mut self, word: &str) -> Rational {
        self.known_code(word).unwrap_or_else(|| {
            let code = self.tables.words.len() as u32 + 1;
            let term = self.separate_number(i64::from(code).into());
            self.tables.words.push((word.into(), term));
            self.tables.codes.insert(key(word).into(), code);
            i64::from(code).into()
        })
    }

    pub fn known_code(&self, word: &str) -> Option<Rational> {
        self.tables.codes.get(&*key(word)).map(|&code| i64::from(code).into())
    }

    pub fn has_words(&self) -> bool {
        !self.tables.words.is_empty()
    }

    /// As it was first spelt.
    pub fn word(&self, code: &Rational) -> Option<&str> {
        self.tables.entry(code).map(|(word, _)| &**word)
    }

    pub fn let_hold_words(&mut self, variable: SymbolId) {
        self.tables.holders.insert(variable);
    }

    pub fn holds_words(&self, variable: SymbolId) -> bool {
        self.tables.holders.contains(&variable)
    }

    /// The word that a value of this variable stands for.
    pub fn word_in(&self, variable: SymbolId, value: &Rational) -> Option<&str> {
        self.word(value).filter(|_| self.holds_words(variable))
    }

    /// A number to every engine, but written as its word.
    pub fn word_term(&self, code: &Rational) -> Option<TermId> {
        self.tables.entry(code).map(|&(_, term)| term)
    }

    pub fn as_word(&self, term: TermId) -> Option<&str> {
        self.tables.entry(self.as_number(term)?).filter(|entry| entry.1 == term).map(|(word, _)| &**word)
    }
}

impl Tables {
    fn entry(&self, code: &Rational) -> Option<&(Box<str>, TermId)> {
        self.words.get(usize::try_from(code.to_i64()?).ok()?.checked_sub(1)?)
    }
}

fn key(word: &str) -> Cow<'_, str> {
    if word.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit()) {
        return word.into();
    }
    word.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase().into()
}

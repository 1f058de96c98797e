//! Tables, their rows, and the queries on them: the logic of Papavasileiou's chapter 9.

mod define;
mod rows;
mod witness;
mod words;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::value::Value;
use crate::number::Rational;
use crate::syntax::LineCounter;
use crate::syntax::fk::ast::NodeId;
use crate::term::{Table, TableId, TermId};

#[derive(Default)]
pub struct Tables {
    all: Vec<Relation>,
    unions: FxHashMap<[usize; 2], usize>,
    /// The loops that ask only for some row.
    existential: FxHashSet<NodeId>,
    /// The positions of the witnesses whose loops are open.
    open: Vec<usize>,
    /// How many witnesses bear each name.
    namesakes: FxHashMap<String, usize>,
    lines: LineCounter,
}

impl Tables {
    pub fn asks_for_some_row(&self, of_loop: NodeId) -> bool {
        self.existential.contains(&of_loop)
    }
}

struct Relation {
    id: TableId,
    table: Rc<Table>,
    symbolic: Vec<TermId>,
    columns: Vec<Contents>,
}

/// What stands in a column.
struct Contents {
    /// The least and the greatest of its numbers. Words have none.
    ends: Option<[Rational; 2]>,
    symbolic: Vec<TermId>,
    is_whole: bool,
}

/// Its cells are numbers and terms, so dropping it does not recurse.
pub struct Row {
    pub cells: Vec<Value>,
    /// None for a tuple in the text.
    table: Option<usize>,
    /// Counted from 1. None for a tuple, and for a witness.
    pub number: Option<usize>,
}

impl Row {
    pub fn is_witness(&self) -> bool {
        self.table.is_some() && self.number.is_none()
    }
}

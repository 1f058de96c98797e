//! The table in which every term exists once. A term's arguments have smaller ids than the term.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::sort::{Sort, Sorts};
use super::table::{TableId, Tables};
use crate::number::Rational;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermId(u32);

impl TermId {
    pub const TRUE: Self = Self(0);
    pub const FALSE: Self = Self(1);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(u32);

/// A variable if it has no parameters, else an uninterpreted function.
#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: String,
    pub parameters: Vec<Sort>,
    pub sort: Sort,
}

/// Operators are binary unless they say otherwise; [`Terms::apply`] breaks up SMT-LIB's chains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    True,
    False,
    /// Read it with [`Terms::as_number`].
    Number(u32),
    /// A variable, or a function applied to its arguments.
    Apply(SymbolId),
    Not,
    /// Any number of arguments, as for `Or`, `Distinct`, `Add` and `Sub`.
    And,
    Or,
    Xor,
    Implies,
    Ite,
    /// On Booleans too.
    Eq,
    Distinct,
    Le,
    Lt,
    Ge,
    Gt,
    Add,
    Sub,
    Neg,
    /// In a linear term the first factor is a number, as is the divisor of `Div`, `IntDiv` and `Mod`.
    Mul,
    Div,
    IntDiv,
    Mod,
    Abs,
    Min,
    Max,
    ToReal,
    ToInt,
    IsInt,
    Select,
    Store,
    /// The array that holds its one argument everywhere.
    ConstArray,
    /// A tuple is a row of the table. The arguments are the tuple, then the distinct symbolic cells of the table.
    Member(TableId),
}

#[derive(Clone)]
struct Node {
    op: Op,
    sort: Sort,
    first_argument: u32,
    argument_count: u32,
    linear: bool,
}

impl Node {
    fn key<'a>(&self, arguments: &'a [TermId]) -> (Op, Sort, &'a [TermId]) {
        (self.op, self.sort, &arguments[self.first_argument as usize..][..self.argument_count as usize])
    }
}

#[derive(Clone)]
pub struct Terms {
    pub sorts: Sorts,
    pub(super) tables: Tables,
    nodes: Vec<Node>,
    arguments: Vec<TermId>,
    unique: HashTable<TermId>,
    numbers: Vec<Rational>,
    number_positions: FxHashMap<Rational, u32>,
    symbols: Vec<Symbol>,
}

impl Default for Terms {
    fn default() -> Self {
        let mut terms = Self {
            sorts: Sorts::default(),
            tables: Tables::default(),
            nodes: Vec::new(),
            arguments: Vec::new(),
            unique: HashTable::new(),
            numbers: Vec::new(),
            number_positions: FxHashMap::default(),
            symbols: Vec::new(),
        };
        terms.intern(Op::True, Sort::Bool, &[]);
        terms.intern(Op::False, Sort::Bool, &[]);
        terms
    }
}

impl Terms {
    pub fn count(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn op(&self, term: TermId) -> Op {
        self.nodes[term.index()].op
    }

    #[inline]
    pub fn sort(&self, term: TermId) -> Sort {
        self.nodes[term.index()].sort
    }

    #[inline]
    pub fn args(&self, term: TermId) -> &[TermId] {
        self.nodes[term.index()].key(&self.arguments).2
    }

    /// False if it contains a product of variables, or a division by a variable or by zero.
    /// Such terms may exist inside a macro, but readers refuse them before any engine runs.
    pub fn is_linear(&self, term: TermId) -> bool {
        self.nodes[term.index()].linear
    }

    #[inline]
    pub fn as_number(&self, term: TermId) -> Option<&Rational> {
        match self.op(term) {
            Op::Number(position) => Some(&self.numbers[position as usize]),
            _ => None,
        }
    }

    pub fn as_variable(&self, term: TermId) -> Option<SymbolId> {
        match self.op(term) {
            Op::Apply(symbol) if self.args(term).is_empty() => Some(symbol),
            _ => None,
        }
    }

    pub fn symbol(&self, symbol: SymbolId) -> &Symbol {
        &self.symbols[symbol.0 as usize]
    }

    /// A new symbol, whatever its name: scopes are the readers' business.
    pub fn declare(&mut self, name: impl Into<String>, parameters: Vec<Sort>, sort: Sort) -> SymbolId {
        self.symbols.push(Symbol { name: name.into(), parameters, sort });
        SymbolId(self.symbols.len() as u32 - 1)
    }

    pub fn new_variable(&mut self, name: impl Into<String>, sort: Sort) -> TermId {
        let symbol = self.declare(name, Vec::new(), sort);
        self.intern(Op::Apply(symbol), sort, &[])
    }

    pub fn boolean(value: bool) -> TermId {
        if value { TermId::TRUE } else { TermId::FALSE }
    }

    /// Of sort `Int` if it is an integer, else `Real`.
    pub fn number(&mut self, value: Rational) -> TermId {
        let sort = if value.is_integer() { Sort::Int } else { Sort::Real };
        self.number_of_sort(value, sort)
    }

    pub fn number_of_sort(&mut self, value: Rational, sort: Sort) -> TermId {
        let position = *self.number_positions.entry(value).or_insert_with_key(|value| {
            self.numbers.push(value.clone());
            self.numbers.len() as u32 - 1
        });
        self.intern(Op::Number(position), sort, &[])
    }

    /// An integer that is a term apart from all others of its value.
    pub(super) fn separate_number(&mut self, value: Rational) -> TermId {
        self.numbers.push(value);
        self.intern(Op::Number(self.numbers.len() as u32 - 1), Sort::Int, &[])
    }

    /// The one term of this shape. Checks nothing: input goes through [`Self::apply`].
    pub fn intern(&mut self, op: Op, sort: Sort, args: &[TermId]) -> TermId {
        let hash = FxBuildHasher.hash_one((op, sort, args));
        let same = |term: &TermId| self.nodes[term.index()].key(&self.arguments) == (op, sort, args);
        if let Some(&term) = self.unique.find(hash, same) {
            return term;
        }
        let linear = args.iter().all(|&arg| self.is_linear(arg))
            && match op {
                Op::Mul => self.as_number(args[0]).is_some(),
                Op::Div | Op::IntDiv | Op::Mod => self.as_number(args[1]).is_some_and(|divisor| !divisor.is_zero()),
                _ => true,
            };
        let term = TermId(self.nodes.len() as u32);
        let (first_argument, argument_count) = (self.arguments.len() as u32, args.len() as u32);
        self.nodes.push(Node { op, sort, first_argument, argument_count, linear });
        self.arguments.extend_from_slice(args);
        let rehash = |term: &TermId| FxBuildHasher.hash_one(self.nodes[term.index()].key(&self.arguments));
        self.unique.insert_unique(hash, term, rehash);
        term
    }
}

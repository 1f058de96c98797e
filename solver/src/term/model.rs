//! Values, and models that give one to every symbol.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Sort, SymbolId, TermId, Terms};
use crate::number::Rational;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Value {
    Bool(bool),
    Number(Rational),
    /// The n-th element of a declared sort.
    Element(u32),
    Array(Rc<ArrayValue>),
}

/// No entry repeats `elsewhere`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ArrayValue {
    pub entries: BTreeMap<Value, Value>,
    pub elsewhere: Value,
}

/// Arguments without an entry follow the [`Rule`], or else give [`Value::default_of`] the result sort.
pub type FunctionTable = BTreeMap<Vec<Value>, Value>;

impl ArrayValue {
    pub fn at(&self, index: &Value) -> &Value {
        self.entries.get(index).unwrap_or(&self.elsewhere)
    }
}

impl Value {
    /// The one way to write an array, so that equal arrays are equal values. Recurses only as deep as the sort.
    pub fn canonical(self, sort: Sort, terms: &Terms) -> Self {
        let (Self::Array(array), Some((index, element))) = (&self, terms.sorts.array_parts(sort)) else { return self };
        let at = |key: &Self| array.at(key).clone().canonical(element, terms);
        let (elsewhere, keys) = match index {
            Sort::Bool => (at(&Self::Bool(false)), vec![Self::Bool(true)]),
            _ => (array.elsewhere.clone().canonical(element, terms), array.entries.keys().cloned().collect()),
        };
        let entries = keys.iter().map(|key| (key.clone(), at(key))).filter(|(_, entry)| *entry != elsewhere).collect();
        Self::Array(Rc::new(ArrayValue { entries, elsewhere }))
    }

    /// What a symbol stands for when nothing constrains it.
    pub fn default_of(sort: Sort, terms: &Terms) -> Self {
        if let Some((_, element)) = terms.sorts.array_parts(sort) {
            let elsewhere = Self::default_of(element, terms);
            return Self::Array(Rc::new(ArrayValue { entries: BTreeMap::new(), elsewhere }));
        }
        match sort {
            Sort::Bool => Self::Bool(false),
            Sort::Int | Sort::Real => Self::Number(Rational::ZERO),
            Sort::Declared(_) | Sort::Array(_) => Self::Element(0),
        }
    }
}

/// The value of a function as a term over its parameters, with no function in it.
#[derive(Clone, Debug)]
pub struct Rule {
    pub parameters: Vec<TermId>,
    pub body: TermId,
}

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub variables: BTreeMap<SymbolId, Value>,
    pub functions: BTreeMap<SymbolId, FunctionTable>,
    /// For the functions that axioms speak of.
    pub rules: BTreeMap<SymbolId, Rule>,
}

impl Model {
    /// The value of a variable, with no `args`, or of a function at `args`. Only an evaluator follows rules.
    pub fn value(&self, symbol: SymbolId, args: &[Value], terms: &Terms) -> Value {
        let given = match args {
            [] => self.variables.get(&symbol),
            _ => self.functions.get(&symbol).and_then(|table| table.get(args)),
        };
        given.cloned().unwrap_or_else(|| Value::default_of(terms.symbol(symbol).sort, terms))
    }
}

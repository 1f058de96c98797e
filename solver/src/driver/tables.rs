//! Functions and arrays of a model, as tables.

use crate::syntax::smtlib::write;
use crate::term::{Model, Sort, SymbolId, Terms, Value};

crate::trace::message! {
    pub struct ValueTable {
        /// `f(1, 2)` or `a[3]`, with its value.
        pub entries: Vec<[String; 2]>,
        /// The value at every other place.
        pub elsewhere: String,
    }
}

/// None unless the symbol is a function or an array.
pub fn tabulate(terms: &Terms, model: &Model, id: SymbolId) -> Option<ValueTable> {
    let (symbol, own) = (terms.symbol(id), model.value(id, &[], terms));
    let text = |value: &Value, sort: Sort| match value {
        Value::Number(number) => number.to_string(),
        other => write::value(terms, other, sort),
    };
    if !symbol.parameters.is_empty() {
        let entry = |(args, result): (&Vec<Value>, &Value)| {
            let args: Vec<_> = args.iter().zip(&symbol.parameters).map(|(arg, &sort)| text(arg, sort)).collect();
            [format!("{}({})", symbol.name, args.join(", ")), text(result, symbol.sort)]
        };
        let entries = model.functions.get(&id).into_iter().flatten().map(entry).collect();
        return Some(ValueTable { entries, elsewhere: text(&own, symbol.sort) });
    }
    let (Value::Array(array), Some((index, element))) = (&own, terms.sorts.array_parts(symbol.sort)) else {
        return None;
    };
    let entry = |(at, value)| [format!("{}[{}]", symbol.name, text(at, index)), text(value, element)];
    Some(ValueTable { entries: array.entries.iter().map(entry).collect(), elsewhere: text(&array.elsewhere, element) })
}

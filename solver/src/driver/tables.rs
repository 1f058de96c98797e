//! Functions and arrays of a model, as tables.

use crate::syntax::smtlib::write;
use crate::term::{Model, Rule, Sort, SymbolId, Terms, Value, subscript};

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
        let elsewhere = model.rules.get(&id).map_or_else(|| text(&own, symbol.sort), |rule| rule_text(terms, rule));
        return Some(ValueTable { entries, elsewhere });
    }
    let (Value::Array(array), Some((index, element))) = (&own, terms.sorts.array_parts(symbol.sort)) else {
        return None;
    };
    let entry = |(at, value)| [format!("{}[{}]", symbol.name, text(at, index)), text(value, element)];
    Some(ValueTable { entries: array.entries.iter().map(entry).collect(), elsewhere: text(&array.elsewhere, element) })
}

/// `3`, or `t ↦ if t ≥ 1 then 3 else 2`.
fn rule_text(terms: &Terms, Rule { parameters, body }: &Rule) -> String {
    let name = |at: usize| if parameters.len() == 1 { "t".to_owned() } else { format!("t{}", subscript(at + 1)) };
    let name_of = |term| parameters.iter().position(|&it| it == term).map(name);
    let text = name_of(*body).unwrap_or_else(|| terms.infix_with(*body, &name_of));
    match terms.as_number(*body) {
        Some(number) => number.to_string(),
        None if terms.args(*body).is_empty() && !parameters.contains(body) => text,
        None => format!("{} ↦ {text}", (0..parameters.len()).map(name).collect::<Vec<_>>().join(", ")),
    }
}

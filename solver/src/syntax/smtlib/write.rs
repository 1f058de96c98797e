//! Values, models and optima, as Z3 prints them.

use super::lexer::is_simple_symbol;
use crate::number::Rational;
use crate::term::{Direction, Model, Objective, Optimum, Sort, SymbolId, Terms, Value};

pub fn symbol(name: &str) -> String {
    if is_simple_symbol(name) { name.to_owned() } else { format!("|{name}|") }
}

pub fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

pub fn number(value: &Rational, sort: Sort) -> String {
    let size = value.abs();
    let size = match size.is_integer() {
        true if sort == Sort::Int => size.to_string(),
        true => format!("{size}.0"),
        false => format!("(/ {}.0 {}.0)", size.numerator(), size.denominator()),
    };
    if value.is_negative() { format!("(- {size})") } else { size }
}

/// Recurses only as deep as the sort.
pub fn value(terms: &Terms, given: &Value, sort: Sort) -> String {
    match given {
        Value::Bool(truth) => truth.to_string(),
        Value::Number(amount) => number(amount, sort),
        Value::Element(position) => symbol(&terms.sorts.element_name(sort, *position)),
        Value::Array(array) => {
            let (index, element) = terms.sorts.array_parts(sort).expect("an array has an array sort");
            let elsewhere = value(terms, &array.elsewhere, element);
            let mut text = "(store ".repeat(array.entries.len());
            text += &format!("((as const {}) {elsewhere})", terms.sorts.name(sort));
            for (key, entry) in &array.entries {
                text += &format!(" {} {})", value(terms, key, index), value(terms, entry, element));
            }
            text
        }
    }
}

/// The parameters of a symbol, and the term over them that it stands for in a model.
pub fn definition(terms: &Terms, model: &Model, id: SymbolId) -> (String, String) {
    let declared = terms.symbol(id);
    let sorts = declared.parameters.iter().enumerate();
    let parameters: Vec<_> =
        sorts.map(|(position, &sort)| format!("(x!{position} {})", terms.sorts.name(sort))).collect();
    let (mut body, mut cases) = (String::new(), 0);
    for (arguments, result) in model.functions.get(&id).into_iter().flatten() {
        let pairs = arguments.iter().zip(&declared.parameters).enumerate();
        let tests: Vec<_> = pairs
            .map(|(position, (argument, &sort))| format!("(= x!{position} {})", value(terms, argument, sort)))
            .collect();
        let test = if let [only] = tests.as_slice() { only.clone() } else { format!("(and {})", tests.join(" ")) };
        body += &format!("(ite {test} {} ", value(terms, result, declared.sort));
        cases += 1;
    }
    body += &match model.rules.get(&id) {
        Some(rule) => super::export::lone_term(terms, rule.body, declared.sort),
        None => value(terms, &model.value(id, &[], terms), declared.sort),
    };
    (format!("({})", parameters.join(" ")), body + &")".repeat(cases))
}

pub fn model(terms: &Terms, model: &Model, declared: &[SymbolId]) -> String {
    let entry = |&id: &SymbolId| {
        let (name, sort) = (symbol(&terms.symbol(id).name), terms.sorts.name(terms.symbol(id).sort));
        let (parameters, body) = definition(terms, model, id);
        format!("  (define-fun {name} {parameters} {sort}\n    {body})\n")
    };
    format!("(\n{})", declared.iter().map(entry).collect::<String>())
}

pub fn objectives(objectives: &[Objective], optima: &[Optimum]) -> String {
    let entry =
        |(objective, best): (&Objective, _)| format!(" ({} {})\n", objective.name, optimum(best, objective.direction));
    format!("(objectives\n{})", objectives.iter().zip(optima).map(entry).collect::<String>())
}

fn optimum(optimum: &Optimum, direction: Direction) -> String {
    let (infinity, epsilon) = match direction {
        Direction::Minimize => ("(* (- 1) oo)", "epsilon"),
        Direction::Maximize => ("oo", "(* (- 1.0) epsilon)"),
    };
    match optimum {
        Optimum::Optimal(value) => number(value, Sort::Int),
        Optimum::Limit(value) if value.is_zero() => epsilon.to_owned(),
        Optimum::Limit(value) => format!("(+ {} {epsilon})", number(value, Sort::Real)),
        Optimum::Unbounded => infinity.to_owned(),
        Optimum::Open { value, bound } => {
            let bound = bound.as_ref().map_or(infinity.to_owned(), |bound| number(bound, Sort::Int));
            match direction {
                Direction::Minimize => format!("(interval {bound} {})", number(value, Sort::Int)),
                Direction::Maximize => format!("(interval {} {bound})", number(value, Sort::Int)),
            }
        }
    }
}

//! Models in a proof file: a line for each variable, and for each point of a function.
//!
//! A line holds the number of the symbol, the arguments, and the value. A value is `true`, `-3/2`, the element `@2`,
//! or the array `[ elsewhere key value … ]`. In a ray, each number is `start:rate`.

use std::collections::BTreeMap;
use std::fmt::{self, Formatter};
use std::rc::Rc;

use super::{Line, Lines, number};
use crate::term::{ArrayValue, Excerpt, Model, Sort, Terms, Value};

pub fn write(f: &mut Formatter, excerpt: &Excerpt, model: &Model, lines: Option<&Lines>) -> fmt::Result {
    for (position, (_, symbol)) in excerpt.symbols.iter().enumerate() {
        let points = model.functions.get(symbol).into_iter().flatten().map(|(args, value)| (&args[..], value));
        for (args, value) in points.chain(model.variables.get(symbol).map(|value| (&[][..], value))) {
            write!(f, "{position}")?;
            args.iter().chain([value]).try_for_each(|value| write_value(f, value, lines))?;
            writeln!(f, " ; {}", excerpt.terms.symbol(*symbol).name.replace(char::is_control, " "))?;
        }
    }
    Ok(())
}

/// Recurses only as deep as the sort, like [`read_value`].
fn write_value(f: &mut Formatter, value: &Value, lines: Option<&Lines>) -> fmt::Result {
    match value {
        Value::Bool(truth) => write!(f, " {truth}"),
        Value::Number(number) => match lines.map(|lines| lines.line(number)) {
            Some(Line { start, rate }) => write!(f, " {start}:{rate}"),
            None => write!(f, " {number}"),
        },
        Value::Element(position) => write!(f, " @{position}"),
        Value::Array(array) => {
            f.write_str(" [")?;
            let entries = array.entries.iter().flat_map(|(key, entry)| [key, entry]);
            [&array.elsewhere].into_iter().chain(entries).try_for_each(|value| write_value(f, value, lines))?;
            f.write_str(" ]")
        }
    }
}

/// Adds the words of one line to the model. None if they do not fit the symbol that they name.
pub fn read(words: &[&str], excerpt: &Excerpt, model: &mut Model, mut lines: Option<&mut Lines>) -> Option<()> {
    let (position, mut words) = words.split_first()?;
    let (id, terms) = (excerpt.symbols.get(position.parse::<usize>().ok()?)?.1, &excerpt.terms);
    let mut value = |&sort: &Sort| read_value(&mut words, sort, terms, &mut lines);
    let args = terms.symbol(id).parameters.iter().map(&mut value).collect::<Option<Vec<_>>>()?;
    let result = value(&terms.symbol(id).sort)?;
    let earlier = match args.is_empty() {
        true => model.variables.insert(id, result),
        false => model.functions.entry(id).or_default().insert(args, result),
    };
    (earlier.is_none() && words.is_empty()).then_some(())
}

fn read_value(words: &mut &[&str], sort: Sort, terms: &Terms, lines: &mut Option<&mut Lines>) -> Option<Value> {
    let word = *words.split_off_first()?;
    Some(match (sort, &mut *lines) {
        (Sort::Bool, _) => Value::Bool(word.parse().ok()?),
        (Sort::Declared(_), _) => Value::Element(word.strip_prefix('@')?.parse().ok()?),
        (Sort::Int | Sort::Real, None) => Value::Number(number(word)?),
        (Sort::Int | Sort::Real, Some(lines)) => {
            let (start, rate) = word.split_once(':')?;
            lines.code(Line { start: number(start)?, rate: number(rate)? })
        }
        (Sort::Array(_), _) => {
            let (index, element) = terms.sorts.array_parts(sort).filter(|_| word == "[")?;
            let (elsewhere, mut entries) = (read_value(words, element, terms, lines)?, BTreeMap::new());
            while *words.first()? != "]" {
                entries.insert(read_value(words, index, terms, lines)?, read_value(words, element, terms, lines)?);
            }
            words.split_off_first();
            Value::Array(Rc::new(ArrayValue { entries, elsewhere })).canonical(sort, terms)
        }
    })
}

//! A model in the words of its tables.

use super::{Value, WitnessRow};
use crate::check::Evaluator;
use crate::number::Rational;
use crate::syntax::{Question, Witness};
use crate::term::{self, Model, TermId, Terms};

/// The word that `value` stands for, if `term` holds words and some word has that code.
pub fn word<'a>(terms: &'a Terms, question: &Question, term: TermId, value: &Rational) -> Option<&'a str> {
    terms.word(value).filter(|_| terms.as_word(term).is_some() || question.words.contains(&term))
}

/// The rows that answer the existential queries. A query that the model does without has none.
pub fn rows(terms: &Terms, model: &Model, question: &Question) -> Vec<WitnessRow> {
    if question.witnesses.is_empty() {
        return Vec::new();
    }
    let (mut model, mut shown, mut rows) = (Evaluator::new(model.clone()), Vec::new(), Vec::new());
    for Witness { name, line, instance, member, shown_if, within } in &question.witnesses {
        let holds =
            within.is_none_or(|outer| shown[outer]) && *model.value(terms, *shown_if) == term::Value::Bool(true);
        shown.push(holds);
        let Some((table, tuple, _)) = terms.as_member(*member).filter(|_| holds) else { continue };
        let cells = table.columns.iter().zip(tuple).map(|(column, &part)| {
            let amount = model.amount(terms, part);
            let word = word(terms, question, part, &amount).map(|word| Value::Word(word.to_owned()));
            (column.name.clone(), word.unwrap_or_else(|| Value::Number(amount.to_big().into_owned())))
        });
        let (name, table, instance) = (name.clone(), table.name.clone(), instance.clone());
        rows.push(WitnessRow { name, table, line: *line, instance, cells: cells.collect() });
    }
    rows
}

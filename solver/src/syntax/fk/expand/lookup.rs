//! Cells of lists, and values of functions.

use super::Expander;
use super::value::{Operand, Value};
use crate::number::Rational;
use crate::syntax::fk::ast::NodeId;
use crate::syntax::fk::token::Name;
use crate::syntax::{Fault, Read, quote};
use crate::term::{Op, Sort, Span, TermError, TermId};

impl Expander<'_> {
    pub(super) fn index(&mut self, list: &Operand, indices: &[Operand], span: Span) -> Read<Value> {
        let mut value = list.0.clone();
        for (depth, index) in indices.iter().enumerate() {
            if let Value::Term(_) = index.0 {
                return self.variable_index(value, list.1, &indices[depth..], span);
            }
            value = self.item(&value, list.1, self.whole(&index.0, index.1)?, index.1)?;
        }
        Ok(value)
    }

    fn list_in(&self, value: &Value, name: Span, index: Span) -> Read<usize> {
        match *value {
            Value::List(list) => Ok(list),
            _ => Err(Fault::new(index, format!("{} has no place for this index", self.quoted(name)))
                .help("remove the index, or declare a range for it: `real x[1..3, 1..3]`")),
        }
    }

    fn item(&self, value: &Value, name: Span, index: i64, span: Span) -> Read<Value> {
        let list = &self.lists[self.list_in(value, name, span)?];
        let item = usize::try_from(index - list.first).ok().and_then(|position| list.items.get(position));
        item.cloned().ok_or_else(|| {
            let (first, last) = (list.first, list.last());
            let cure = if (index, first) == (0, 1) { "count from 1" } else { "shorten the loop, or lengthen the list" };
            Fault::new(span, format!("{} has no index {index}{}", self.quoted(name), self.for_instance()))
                .help(format!("its indices are {first}..{last}; {cure}"))
        })
    }

    /// A choice among all the cells that the indices can reach.
    fn variable_index(&mut self, list: Value, name: Span, indices: &[Operand], span: Span) -> Read<Value> {
        let mut reached = vec![(TermId::TRUE, list)];
        for index in indices {
            let term = self.amount(index)?;
            let mut next = Vec::new();
            for (path, value) in reached {
                let (low, high) = self.reach(index, term, &value, name)?;
                self.spend(4 * (high - low + 1) as u64, span)?;
                for position in low..=high {
                    let here = self.compare(Op::Eq, index, &(Value::Number(position.into()), span))?;
                    next.push((self.connect(Op::And, vec![path, here]), self.item(&value, name, position, index.1)?));
                }
            }
            reached = next;
        }
        let (paths, cells): (Vec<_>, Vec<_>) = reached.into_iter().map(|(path, cell)| (path, (cell, span))).unzip();
        let cases = paths.into_iter().zip(self.alike(&cells)?).rev();
        let choice = cases.reduce(|(_, rest), (path, cell)| (path, self.choose(path, cell, rest)));
        Ok(self.value_of(choice.expect("an index reaches a cell").1))
    }

    /// The indices that `term` can take. Its declared bounds must keep it inside the list.
    fn reach(&mut self, index: &Operand, term: TermId, list: &Value, name: Span) -> Read<(i64, i64)> {
        let list = &self.lists[self.list_in(list, name, index.1)?];
        let (first, last) = (list.first, list.last());
        let inside = |end: Rational| end.to_i64().filter(|end| (first..=last).contains(end));
        let ends = self.integer_range(term).and_then(|(low, high)| inside(low).zip(inside(high)));
        ends.map(|(low, high)| (low, high.max(low))).ok_or_else(|| {
            let cause = format!(
                "{} may not be one of the indices {first}..{last} of {}",
                self.quoted(index.1),
                self.quoted(name)
            );
            Fault::new(index.1, cause).help(format!("declare bounds that keep it there: `int pick in {first}..{last}`"))
        })
    }

    pub(super) fn call(&mut self, name: Name, operands: &[Operand], node: NodeId) -> Read<Value> {
        let (span, word) = (self.span(node), &self.ast.names[name]);
        let symbol = match self.meanings[name.0] {
            Some(Value::Function(symbol)) => symbol,
            Some(Value::Unknown) => return Ok(Value::Unknown),
            None => return Err(self.undeclared(name, node)),
            Some(Value::List(_)) => {
                return Err(Fault::new(span, format!("{} is a list, not a function", quote(word)))
                    .help(format!("put the index in square brackets: {}", quote(&format!("{word}[1]")))));
            }
            Some(_) => {
                return Err(Fault::new(span, format!("{} is not a function", quote(word)))
                    .help(format!("to multiply, write {}", quote(&format!("{word} * (…)")))));
            }
        };
        if operands.iter().any(|(value, _)| matches!(value, Value::Unknown)) {
            return Ok(Value::Unknown);
        }
        let args = operands.iter().map(|operand| self.scalar(operand)).collect::<Read<Vec<_>>>()?;
        self.terms.apply(Op::Apply(symbol), &args).map(Value::Term).map_err(|error| {
            let count = self.terms.symbol(symbol).parameters.len();
            let (span, wanted) = match error {
                TermError::ArgumentSort { position, expected: Sort::Bool } => {
                    (operands[position].1, "a condition here".into())
                }
                TermError::ArgumentSort { position, expected: Sort::Int } => {
                    (operands[position].1, "an integer here".into())
                }
                TermError::ArgumentSort { position, .. } => (operands[position].1, "a number here".into()),
                _ => (span, format!("{count} argument{}", if count == 1 { "" } else { "s" })),
            };
            Fault::new(span, format!("{} takes {wanted}", quote(word))).help("change the arguments, or the declaration")
        })
    }
}

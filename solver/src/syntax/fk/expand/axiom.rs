//! States an axiom.

use super::Expander;
use super::value::{Operand, Value};
use crate::syntax::Read;
use crate::syntax::axiom::axiom;
use crate::syntax::fk::token::Name;
use crate::term::{Sort, Span};

impl Expander<'_> {
    pub(super) fn quantified(&mut self, name: Name, sort: Sort) -> Value {
        let variable = self.terms.new_variable(&self.ast.names[name], sort);
        self.new_list(1, vec![Value::Term(variable)], false)
    }

    /// Its variables are the names of the innermost `count` loops.
    pub(super) fn postulate(&mut self, heading: usize, count: usize, body: &Operand, span: Span) -> Read<Value> {
        let body = self.guarded(body)?;
        let names = self.counters.split_off(self.counters.len() - count);
        let origin = self.origin(heading, span);
        let meaning = |name: &Name| if let Some(Value::Term(term)) = self.meanings[name.0] { Some(term) } else { None };
        let variables: Vec<_> = names.iter().filter_map(meaning).collect();
        self.counters.extend(names);
        self.reading.question.problem.axioms.push(axiom(&variables, body, origin, self.terms)?);
        Ok(Value::Unknown)
    }
}

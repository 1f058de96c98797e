//! `(assert (forall …))`, the one place where a quantifier may stand.

use super::lexer::Kind;
use super::{Command, Parser};
use crate::syntax::Read;
use crate::syntax::axiom::axiom;
use crate::term::{Assertion, Axiom, Sort};

impl Parser<'_> {
    /// Whether a `forall` is next, within any annotations.
    pub(super) fn at_axiom(&self) -> bool {
        let mut ahead = self.lexer.clone();
        while ahead.next().kind == Kind::Open {
            match self.lexer.slice(ahead.next().span) {
                "!" => {}
                word => return word == "forall",
            }
        }
        false
    }

    pub(super) fn axiom(&mut self) -> Read<Command> {
        let (mut variables, mut wrappers) = (Vec::new(), Vec::new());
        let start = self.lexer.clone().next().span.start;
        while self.at_axiom() {
            let (open, head) = (self.lexer.next(), self.lexer.next());
            let is_annotation = self.lexer.slice(head.span) == "!";
            wrappers.push((open.span.start, is_annotation, variables.len()));
            if !is_annotation {
                self.lexer.expect(Kind::Open, "a list of variables, as in `(forall ((x Int)) …)`")?;
                variables.extend(self.list(Self::bind_parameter)?);
            }
        }
        // As in a macro, no name may be given to a term with variables.
        self.in_macro = true;
        let body = self.term_of_sort(Sort::Bool)?.term;
        if let Some(place) = self.places.iter().find(|place| !self.terms.is_linear(place.term)) {
            return Err(self.non_linear(place.term, place.span));
        }
        self.names.unbind(variables.len());
        // A name stands for a switch, which is asserted, so that a core can hold it.
        let switch = self.terms.new_variable("axiom", Sort::Bool);
        let mut is_named = false;
        for (start, is_annotation, variables_outside) in wrappers.into_iter().rev() {
            self.in_macro = variables_outside > 0;
            if is_annotation {
                self.attributes(switch, start)?
            } else {
                self.lexer.close()?
            }
            is_named |= is_annotation && self.last_label.is_some();
        }
        let origin = self.origin(self.lexer.since(start));
        let axiom =
            Axiom { switch: is_named.then_some(switch), ..axiom(&variables, body, origin.clone(), self.terms)? };
        Ok(Command::Axiom(axiom, is_named.then_some(Assertion { term: switch, origin })))
    }
}

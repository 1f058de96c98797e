//! The commands that give a name its meaning.

use super::lexer::Kind;
use super::names::{Macro, Meaning, Name, Names, SortDefinition};
use super::vocabulary::SORTS;
use super::{Command, Parser};
use crate::syntax::{Fault, Read, quote};
use crate::term::{Op, Sort, Span, TermId};

impl Parser<'_> {
    /// Reads a name that is about to be declared or bound.
    pub(super) fn new_name(&mut self) -> Read<(Name, Span)> {
        let token = self.lexer.expect(Kind::Symbol, "a name")?;
        let name = self.names.intern(self.lexer.name(token));
        match Names::is_reserved(name) {
            true => Err(Fault::new(token.span, format!("{} is built in", quote(self.lexer.name(token))))
                .help("choose another name")),
            false => Ok((name, token.span)),
        }
    }

    pub(super) fn define(&mut self, name: Name, span: Span, meaning: Meaning) -> Read<()> {
        if self.names.define(name, meaning) { Ok(()) } else { Err(self.declared_twice(name, span)) }
    }

    fn declared_twice(&self, name: Name, span: Span) -> Fault {
        Fault::new(span, format!("{} is already declared", quote(self.names.spelling(name))))
    }

    /// `declare-fun` has a list of parameters, and `declare-const` has none.
    pub(super) fn declare(&mut self, has_parameters: bool) -> Read<Command> {
        let (name, span) = self.new_name()?;
        let parameters = if has_parameters { self.parameters(Self::sort)? } else { Vec::new() };
        let (is_variable, sort) = (parameters.is_empty(), self.sort()?);
        let symbol = self.terms.declare(self.names.spelling(name), parameters, sort);
        let op = Op::Apply(symbol);
        let meaning = if is_variable { Meaning::Term(self.terms.intern(op, sort, &[])) } else { Meaning::Operator(op) };
        self.define(name, span, meaning).map(|()| Command::Declare(symbol))
    }

    /// `define-fun` has a list of parameters, and `define-const` has none.
    pub(super) fn define_term(&mut self, has_parameters: bool) -> Read<Command> {
        let (name, span) = self.new_name()?;
        let parameters = if has_parameters { self.parameters(Self::bind_parameter)? } else { Vec::new() };
        let sort = self.sort()?;
        self.in_macro = !parameters.is_empty();
        let known = self.terms.count();
        let mut body = self.term_of_sort(sort)?.term;
        self.names.unbind(parameters.len());
        if let Some(number) = self.terms.as_number(body) {
            body = self.terms.number_of_sort(number.clone(), sort);
        }
        let meaning = if parameters.is_empty() {
            Meaning::Term(body)
        } else {
            self.names.macros.push(Macro { parameters, body, size: self.terms.count() - known });
            Meaning::Macro(self.names.macros.len() as u32 - 1)
        };
        self.define(name, span, meaning).map(|()| Command::Define)
    }

    pub(super) fn bind_parameter(&mut self) -> Read<TermId> {
        self.lexer.expect(Kind::Open, "a parameter in its own brackets, as in `((x Real))`")?;
        let ((name, _), sort) = (self.new_name()?, self.sort()?);
        let variable = self.terms.new_variable(self.names.spelling(name), sort);
        self.names.bind(name, variable);
        self.lexer.close().map(|()| variable)
    }

    pub(super) fn declare_sort(&mut self) -> Read<Command> {
        let name = self.new_sort_name()?;
        let start = self.lexer.clone().next().span;
        if !self.lexer.at_close() && self.count()? > 0 {
            return Err(Fault::unsupported(start, "declared sorts with parameters"));
        }
        self.add_opaque_sort(name);
        Ok(Command::Define)
    }

    pub(super) fn define_sort(&mut self) -> Read<Command> {
        let (name, mark) = (self.new_sort_name()?, self.names.mark());
        let parameters = self.parameters(|parser| parser.new_name().map(|(name, _)| parser.add_opaque_sort(name)))?;
        let body = self.sort()?;
        self.names.undo(mark);
        self.names.sorts.push(SortDefinition { name, parameters, body });
        Ok(Command::Define)
    }

    fn new_sort_name(&mut self) -> Read<Name> {
        let (name, span) = self.new_name()?;
        let taken = SORTS.iter().any(|&(known, _)| known == self.names.spelling(name))
            || self.names.sorts.iter().any(|definition| definition.name == name);
        if taken { Err(self.declared_twice(name, span)) } else { Ok(name) }
    }

    fn add_opaque_sort(&mut self, name: Name) -> Sort {
        let body = self.terms.sorts.declare(&super::write::symbol(self.names.spelling(name)));
        self.names.sorts.push(SortDefinition { name, parameters: Vec::new(), body });
        body
    }

    fn parameters<T>(&mut self, parameter: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        self.lexer.expect(Kind::Open, "a list of parameters, which may be empty: `()`")?;
        self.list(parameter)
    }
}

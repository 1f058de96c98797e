//! Reads sorts. They are kept shallow, so passes over them may recurse.

use super::Parser;
use super::lexer::{Kind, Token};
use super::names::SortDefinition;
use super::vocabulary::{SORTS, refused_feature};
use crate::syntax::{Fault, Read, did_you_mean, quote};
use crate::term::{Sort, Span};

const MAX_SORT_DEPTH: usize = 100;

impl Parser<'_> {
    pub(super) fn sort(&mut self) -> Read<Sort> {
        self.sort_at(0)
    }

    fn sort_at(&mut self, depth: usize) -> Read<Sort> {
        let token = self.lexer.next();
        match token.kind {
            Kind::Symbol => self.instance(token, &[], token.span),
            Kind::Open if depth >= MAX_SORT_DEPTH => Err(too_deep(token.span)),
            Kind::Open => {
                let head = self.lexer.expect(Kind::Symbol, "a sort")?;
                if self.lexer.name(head) == "_" {
                    return Err(self.unknown_index());
                }
                let arguments = self.list(|parser| parser.sort_at(depth + 1))?;
                self.instance(head, &arguments, self.lexer.since(token.span.start))
            }
            _ => Err(self.lexer.unexpected(token, "a sort, such as `Real` or `Bool`")),
        }
    }

    fn instance(&mut self, head: Token, arguments: &[Sort], whole: Span) -> Read<Sort> {
        let spelling = self.lexer.name(head);
        let takes = |count: usize| match count == arguments.len() {
            true => Ok(()),
            false => {
                Err(Fault::new(whole, format!("{} takes {count} sorts, not {}", quote(spelling), arguments.len())))
            }
        };
        if let Some(&(_, sort)) = SORTS.iter().find(|(known, _)| *known == spelling) {
            return takes(0).map(|()| sort);
        }
        let name = self.names.intern(spelling);
        if let Some(definition) = self.names.sorts.iter().rfind(|definition| definition.name == name).cloned() {
            takes(definition.parameters.len())?;
            return self.substitute(definition.body, &definition, arguments, whole);
        }
        if spelling == "Array" {
            return takes(2).and_then(|()| self.array(arguments[0], arguments[1], whole));
        }
        if let Some(feature) = refused_feature(spelling) {
            return Err(Fault::unsupported(head.span, feature));
        }
        let defined = self.names.sorts.iter().map(|definition| self.names.spelling(definition.name));
        let help = did_you_mean(spelling, SORTS.iter().map(|&(known, _)| known).chain(defined));
        Err(Fault::new(head.span, format!("the sort {} is not declared", quote(spelling)))
            .help(help.unwrap_or_else(|| "the usual sorts are `Bool`, `Int` and `Real`".to_owned())))
    }

    fn substitute(&mut self, sort: Sort, definition: &SortDefinition, arguments: &[Sort], whole: Span) -> Read<Sort> {
        if let Some((index, element)) = self.terms.sorts.array_parts(sort) {
            let index = self.substitute(index, definition, arguments, whole)?;
            let element = self.substitute(element, definition, arguments, whole)?;
            return self.array(index, element, whole);
        }
        let position = definition.parameters.iter().position(|&parameter| parameter == sort);
        Ok(position.map_or(sort, |position| arguments[position]))
    }

    fn array(&mut self, index: Sort, element: Sort, whole: Span) -> Read<Sort> {
        let sorts = &mut self.terms.sorts;
        if matches!(index, Sort::Array(_)) {
            return Err(Fault::unsupported(whole, "arrays indexed by arrays"));
        }
        let depth = std::iter::successors(Some(element), |&sort| Some(sorts.array_parts(sort)?.1)).count();
        if depth > MAX_SORT_DEPTH { Err(too_deep(whole)) } else { Ok(sorts.array(index, element)) }
    }
}

fn too_deep(span: Span) -> Fault {
    Fault::new(span, format!("sorts nest deeper than the limit of {MAX_SORT_DEPTH} levels"))
}

//! Replaces variables by their definitions and simplifies, in one depth-first pass.
//!
//! A definition that turns out to be circular or too long is dropped. Nothing is lost by that: its
//! equality is still among the assertions, where it simplifies to `true` only if the definition was used.

use super::definitions::LONGEST_SUM;
use super::lift::Lifter;
use super::simplify::simplified;
use crate::term::{SymbolId, TermId, TermMap, Terms};
use crate::trace::Tracer;

#[derive(Default)]
pub struct Substitution {
    definitions: TermMap<TermId>,
    images: TermMap<TermId>,
    on_path: TermMap<()>,
    lifter: Lifter,
    pub eliminated: Vec<(SymbolId, TermId)>,
}

impl Substitution {
    pub fn new(definitions: &[(TermId, TermId)]) -> Self {
        let mut substitution = Self::default();
        for &(variable, definition) in definitions {
            substitution.definitions.insert(variable, definition);
        }
        substitution
    }

    pub fn known_image(&self, term: TermId) -> TermId {
        *self.images.get(term).unwrap_or(&term)
    }

    pub fn apply(&mut self, root: TermId, terms: &mut Terms, tracer: &mut Tracer) -> TermId {
        let mut path = Vec::new();
        let mut args = Vec::new();
        self.enter(root, &mut path);
        while !tracer.stopped()
            && let Some((term, next)) = path.last_mut()
        {
            let term = *term;
            let children = self.definitions.get(term).map_or_else(|| terms.args(term), std::slice::from_ref);
            if let Some(&child) = children.get(*next) {
                *next += 1;
                self.enter(child, &mut path);
                continue;
            }
            args.clear();
            args.extend(children.iter().map(|&child| self.images[child]));
            let image = match self.definitions.get(term) {
                Some(_) => self.eliminate(term, args[0], terms),
                None => self.lifter.lift(simplified(term, &mut args, terms), terms),
            };
            self.images.insert(term, image);
            self.on_path.slot(term).take();
            path.pop();
            tracer.work(4);
        }
        self.known_image(root)
    }

    fn enter(&mut self, term: TermId, path: &mut Vec<(TermId, usize)>) {
        if self.images.get(term).is_some() {
            return;
        }
        if self.on_path.insert(term, ()).is_none() {
            return path.push((term, 0));
        }
        // Terms have no cycles of their own, so the latest definition on the path is part of this one.
        while let Some(&(latest, _)) = path.last() {
            if self.definitions.slot(latest).take().is_some() {
                return;
            }
            self.on_path.slot(latest).take();
            path.pop();
        }
    }

    fn eliminate(&mut self, variable: TermId, mut definition: TermId, terms: &mut Terms) -> TermId {
        if terms.sort(definition).is_numeric() {
            let sum = terms.linear(definition);
            if sum.leaves.len() > LONGEST_SUM {
                return variable;
            }
            definition = terms.sum_of(&sum);
        }
        self.eliminated.extend(terms.as_variable(variable).map(|symbol| (symbol, definition)));
        definition
    }
}

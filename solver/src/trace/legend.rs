//! The user's words for the solver's numbers. Filled only while someone is stepping.

use super::places::{Places, listed};
use super::{LiteralView, Phrase};
use crate::term::Span;

#[derive(Clone, Default)]
pub struct AtomEntry {
    pub positive: String,
    pub negative: String,
    /// What a helper variable stands for.
    pub definition: Option<String>,
    pub spans: Vec<Span>,
}

#[derive(Clone, Default)]
pub struct QuantityEntry {
    pub name: String,
    pub definition: Option<String>,
    pub spans: Vec<Span>,
}

/// Why a clause was added.
#[derive(Clone, Default)]
pub struct Source {
    /// A few words: `line 2`, `corn`, `to beat model 1`.
    pub text: String,
    pub span: Option<Span>,
}

/// The default stands for a source that nobody recorded.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SourceId(u32);

#[derive(Default)]
pub struct Legend {
    atoms: Vec<AtomEntry>,
    quantities: Vec<QuantityEntry>,
    sources: Vec<Source>,
}

impl Legend {
    pub fn atom(&self, atom: u32) -> &AtomEntry {
        &self.atoms[atom as usize]
    }

    pub fn atom_mut(&mut self, atom: u32) -> &mut AtomEntry {
        grown_to(&mut self.atoms, atom)
    }

    pub fn quantity(&self, quantity: u32) -> &QuantityEntry {
        &self.quantities[quantity as usize]
    }

    pub fn quantity_mut(&mut self, quantity: u32) -> &mut QuantityEntry {
        grown_to(&mut self.quantities, quantity)
    }

    pub fn add_source(&mut self, source: Source) -> SourceId {
        self.sources.push(source);
        SourceId(self.sources.len() as u32)
    }

    pub fn source(&self, id: SourceId) -> Option<&Source> {
        self.sources.get(id.0.checked_sub(1)? as usize)
    }

    pub fn literal(&self, atom: u32, positive: bool) -> LiteralView {
        let entry = self.atom(atom);
        LiteralView { atom, positive, text: if positive { &entry.positive } else { &entry.negative }.clone() }
    }

    pub fn quantity_phrase(&self, quantity: u32) -> Phrase {
        Phrase { quantity: Some(quantity), ..Phrase::math(&self.quantity(quantity).name) }
    }

    pub(super) fn places(&self, step: u32) -> Places {
        Places {
            step,
            atoms: listed(self.atoms.iter().map(|atom| (&atom.positive, &atom.spans))),
            quantities: listed(self.quantities.iter().map(|quantity| (&quantity.name, &quantity.spans))),
        }
    }

    /// Forgets the names of an earlier check.
    pub fn clear(&mut self) {
        *self = Self::default();
    }
}

impl LiteralView {
    pub(crate) fn phrase(&self) -> Phrase {
        Phrase { atom: Some(self.atom), ..Phrase::math(&self.text) }
    }
}

fn grown_to<T: Default>(entries: &mut Vec<T>, position: u32) -> &mut T {
    if entries.len() <= position as usize {
        entries.resize_with(position as usize + 1, T::default);
    }
    &mut entries[position as usize]
}

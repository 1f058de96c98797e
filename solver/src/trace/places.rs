//! Where the atoms and the quantities of a check stand in the source, for pointing at them.

use crate::term::Span;

/// A larger problem gives the places of its first atoms and quantities only.
const MOST_PLACES: usize = 3000;
const MOST_SPANS: usize = 40;

super::message! {
    /// Holds from `step` on, until the next check numbers things anew.
    pub struct Places {
        pub step: u32,
        /// By number.
        pub atoms: Vec<Place>,
        pub quantities: Vec<Place>,
    }

    pub struct Place {
        pub name: String,
        pub spans: Vec<Span>,
    }
}

pub(super) fn listed<'a>(entries: impl Iterator<Item = (&'a String, &'a Vec<Span>)>) -> Vec<Place> {
    let place = |(name, spans): (&String, &Vec<Span>)| Place {
        name: name.clone(),
        spans: spans.iter().take(MOST_SPANS).copied().collect(),
    };
    entries.take(MOST_PLACES).map(place).collect()
}

//! The limit on terms that definitions make. Reaching it would take many seconds, so once they have made a
//! good many, the rest of the text is measured without building anything.

use rustc_hash::FxHashMap;

use super::Parser;
use super::lexer::{Kind, Lexer};
use super::names::Meaning;
use crate::syntax::MAX_TERMS;

/// Below this, expanding is quick, and sharing may well keep a script small that would measure large.
const FIRST_FORECAST: usize = 400_000;

#[derive(Default)]
pub struct Expansion {
    made: usize,
    forecasts: u32,
}

impl Parser<'_> {
    /// After a use of a definition has made so many terms.
    pub(super) fn expands_too_far(&mut self, made: usize) -> bool {
        let expansion = &mut self.stacks.expansion;
        expansion.made += made;
        if expansion.made >> expansion.forecasts < FIRST_FORECAST {
            return self.terms.count() > MAX_TERMS;
        }
        expansion.forecasts += 1;
        self.terms.count() > MAX_TERMS || self.forecast() > MAX_TERMS
    }

    /// From this command on, with each use of a definition counted in full.
    fn forecast(&mut self) -> usize {
        let mut lexer = Lexer::new(self.lexer.text, self.lexer.opening.start as usize);
        let (mut sizes, mut defined) = (FxHashMap::<&str, usize>::default(), None);
        let (mut depth, mut expanded, mut written, mut total) = (0_usize, 0_usize, 0, 0_usize);
        while total <= MAX_TERMS {
            match lexer.next().kind {
                Kind::End => break,
                Kind::Close if depth <= 1 => {
                    sizes.extend(defined.take().map(|name| (name, expanded.saturating_add(written))));
                    (total, depth, expanded, written) = (total.saturating_add(expanded), 0, 0, 0);
                }
                Kind::Close => depth -= 1,
                Kind::Open => {
                    (depth, written) = (depth + 1, written + 1);
                    let mut ahead = lexer.clone();
                    let [head, next] = [ahead.next(), ahead.next()]
                        .map(|token| (token.kind == Kind::Symbol).then(|| lexer.name(token)));
                    match head {
                        Some("define-fun") if depth == 1 => defined = next,
                        Some(name) => {
                            expanded = expanded
                                .saturating_add(sizes.get(name).copied().unwrap_or_else(|| self.known_size(name)))
                        }
                        None => {}
                    }
                }
                _ => {}
            }
        }
        total
    }

    fn known_size(&mut self, name: &str) -> usize {
        let name = self.names.intern(name);
        if let Meaning::Macro(position) = self.names.meaning(name) {
            self.names.macros[position as usize].size
        } else {
            0
        }
    }
}

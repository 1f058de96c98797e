//! Gives every symbol a spelling of its own that other solvers accept.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::smtlib::vocabulary::{COMMANDS, OPTIONAL, RESERVED, refused_feature};
use crate::syntax::smtlib::write;
use crate::term::{SymbolId, Terms};

/// What the standard or a common solver reserves, beyond the words that Farkas knows.
const FOREIGN: &str = "par BINARY DECIMAL HEXADECIMAL NUMERAL STRING const default divisible rem pi euler oo epsilon";

pub struct Spellings {
    symbols: FxHashMap<SymbolId, String>,
    taken: FxHashSet<String>,
    suffix: usize,
}

impl Spellings {
    /// Names that can stay as they are get first choice.
    pub fn of(terms: &Terms, symbols: &[SymbolId]) -> Self {
        let operators = RESERVED.iter().map(|entry| entry.0).chain(OPTIONAL.iter().map(|entry| entry.0));
        let words = operators.chain(COMMANDS.iter().copied()).chain(FOREIGN.split(' '));
        let mut spellings =
            Self { symbols: FxHashMap::default(), taken: words.map(str::to_owned).collect(), suffix: 0 };
        let mut awkward = Vec::new();
        for &id in symbols {
            let name = &terms.symbol(id).name;
            if legal(name) == *name && spellings.taken.insert(name.clone()) {
                spellings.symbols.insert(id, write::symbol(name));
            } else {
                awkward.push(id);
            }
        }
        for id in awkward {
            let spelling = spellings.fresh(&legal(&terms.symbol(id).name));
            spellings.symbols.insert(id, spelling);
        }
        spellings
    }

    pub fn symbol(&self, id: SymbolId) -> &str {
        &self.symbols[&id]
    }

    pub fn fresh(&mut self, stem: &str) -> String {
        loop {
            self.suffix += 1;
            let name = format!("{stem}_{}", self.suffix);
            if self.taken.insert(name.clone()) {
                return write::symbol(&name);
            }
        }
    }
}

/// Not even bars can hold `|` or `\`; `@` and `.` start a solver's own names, and `-` a number for some.
fn legal(name: &str) -> String {
    let reserved = name.is_empty() || name.starts_with(['@', '.', '-']) || refused_feature(name).is_some();
    let name = name.replace(|c: char| c == '|' || c == '\\' || c.is_control(), "_");
    if reserved { format!("_{name}") } else { name }
}

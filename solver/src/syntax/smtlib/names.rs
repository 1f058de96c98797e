//! What each name means now. A name is hashed once where it is met; scopes are trails of earlier meanings.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::vocabulary::{OPTIONAL, RESERVED};
use crate::term::{Op, Sort, TermId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Nothing,
    Term(TermId),
    /// A term named with `:named`.
    Label(TermId),
    /// Built in, or a declared function.
    Operator(Op),
    /// A position in [`Names::macros`].
    Macro(u32),
    Let,
    Annotation,
    Indexed,
    Qualified,
}

/// The parameters are variables that occur nowhere but in the body.
pub struct Macro {
    pub parameters: Vec<TermId>,
    pub body: TermId,
    /// How many terms its body made.
    pub size: usize,
}

/// The parameters are declared sorts that occur nowhere but in the body.
#[derive(Clone)]
pub struct SortDefinition {
    pub name: Name,
    pub parameters: Vec<Sort>,
    pub body: Sort,
}

struct Entry {
    start: usize,
    end: usize,
    global: Meaning,
    /// Bound by `let`, or as a macro's parameter.
    local: Option<TermId>,
    /// What it stands for as the id of soft constraints, which any other meaning hides.
    group: Option<TermId>,
}

#[derive(Clone, Copy, Default)]
pub struct Mark {
    globals: usize,
    locals: usize,
    sorts: usize,
    groups: usize,
}

pub struct Names {
    spellings: String,
    entries: Vec<Entry>,
    table: HashTable<Name>,
    shadowed_globals: Vec<(Name, Meaning)>,
    shadowed_locals: Vec<(Name, Option<TermId>)>,
    groups: Vec<Name>,
    pub macros: Vec<Macro>,
    /// Later ones shadow earlier ones.
    pub sorts: Vec<SortDefinition>,
    /// One for each `push`.
    pub scopes: Vec<Mark>,
}

impl Default for Names {
    fn default() -> Self {
        let mut names = Self {
            spellings: String::new(),
            entries: Vec::new(),
            table: HashTable::new(),
            shadowed_globals: Vec::new(),
            shadowed_locals: Vec::new(),
            groups: Vec::new(),
            macros: Vec::new(),
            sorts: Vec::new(),
            scopes: Vec::new(),
        };
        let optional = OPTIONAL.iter().map(|&(spelling, op)| (spelling, Meaning::Operator(op)));
        for (spelling, meaning) in RESERVED.iter().copied().chain(optional) {
            let name = names.intern(spelling);
            names.entries[name.0 as usize].global = meaning;
        }
        names
    }
}

impl Names {
    #[inline]
    pub fn intern(&mut self, spelling: &str) -> Name {
        let hash = FxBuildHasher.hash_one(spelling.as_bytes());
        let found =
            self.table.find(hash, |name| self.entries[name.0 as usize].bytes(&self.spellings) == spelling.as_bytes());
        found.copied().unwrap_or_else(|| self.add(spelling, hash))
    }

    fn add(&mut self, spelling: &str, hash: u64) -> Name {
        let (name, start) = (Name(self.entries.len() as u32), self.spellings.len());
        self.spellings += spelling;
        self.entries.push(Entry {
            start,
            end: self.spellings.len(),
            global: Meaning::Nothing,
            local: None,
            group: None,
        });
        let rehash = |name: &Name| FxBuildHasher.hash_one(self.entries[name.0 as usize].bytes(&self.spellings));
        self.table.insert_unique(hash, name, rehash);
        name
    }

    pub fn spelling(&self, name: Name) -> &str {
        let entry = &self.entries[name.0 as usize];
        &self.spellings[entry.start..entry.end]
    }

    #[inline]
    pub fn meaning(&self, name: Name) -> Meaning {
        let entry = &self.entries[name.0 as usize];
        entry.local.map_or(entry.global, Meaning::Term)
    }

    pub fn is_reserved(name: Name) -> bool {
        (name.0 as usize) < RESERVED.len()
    }

    /// False, changing nothing, if the name is taken.
    pub fn define(&mut self, name: Name, meaning: Meaning) -> bool {
        let entry = &mut self.entries[name.0 as usize];
        let free = match entry.global {
            Meaning::Nothing => true,
            Meaning::Operator(Op::Apply(_)) => false,
            Meaning::Operator(_) => !Self::is_reserved(name),
            _ => false,
        };
        if free {
            self.shadowed_globals.push((name, std::mem::replace(&mut entry.global, meaning)));
        }
        free
    }

    pub fn group(&self, name: Name) -> Option<TermId> {
        self.entries[name.0 as usize].group
    }

    pub fn add_group(&mut self, name: Name, variable: TermId) {
        self.entries[name.0 as usize].group = Some(variable);
        self.groups.push(name);
    }

    pub fn bind(&mut self, name: Name, term: TermId) {
        self.shadowed_locals.push((name, self.entries[name.0 as usize].local.replace(term)));
    }

    /// Takes back the last `count` calls of [`Self::bind`].
    pub fn unbind(&mut self, count: usize) {
        for (name, earlier) in self.shadowed_locals.drain(self.shadowed_locals.len() - count..).rev() {
            self.entries[name.0 as usize].local = earlier;
        }
    }

    pub fn mark(&self) -> Mark {
        Mark {
            globals: self.shadowed_globals.len(),
            locals: self.shadowed_locals.len(),
            sorts: self.sorts.len(),
            groups: self.groups.len(),
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        self.unbind(self.shadowed_locals.len() - mark.locals);
        self.sorts.truncate(mark.sorts);
        self.groups.drain(mark.groups..).for_each(|name| self.entries[name.0 as usize].group = None);
        for (name, earlier) in self.shadowed_globals.drain(mark.globals..).rev() {
            self.entries[name.0 as usize].global = earlier;
        }
    }

    /// The names in scope, the newest first.
    pub fn known(&self) -> impl Iterator<Item = &str> {
        let names = (0..self.entries.len() as u32).rev().map(Name);
        names.filter(|&name| self.meaning(name) != Meaning::Nothing).map(|name| self.spelling(name))
    }

    pub fn labels(&self) -> impl Iterator<Item = (&str, TermId)> {
        self.shadowed_globals.iter().filter_map(|&(name, _)| match self.meaning(name) {
            Meaning::Label(term) => Some((self.spelling(name), term)),
            _ => None,
        })
    }
}

impl Entry {
    #[inline]
    fn bytes<'a>(&self, spellings: &'a str) -> &'a [u8] {
        &spellings.as_bytes()[self.start..self.end]
    }
}

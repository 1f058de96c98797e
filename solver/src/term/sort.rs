//! Sorts. Compound ones are indices into a table, so that a sort is a small value.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sort {
    Bool,
    Int,
    Real,
    Declared(u32),
    Array(u32),
}

impl Sort {
    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Int | Self::Real)
    }

    /// Whether a term of sort `given` may stand where `self` is expected.
    pub fn accepts(self, given: Self) -> bool {
        self == given || (self, given) == (Self::Real, Self::Int)
    }

    /// The sort that accepts both, if there is one.
    pub fn join(self, other: Self) -> Option<Self> {
        if self.accepts(other) { Some(self) } else { other.accepts(self).then_some(other) }
    }
}

#[derive(Clone, Default)]
pub struct Sorts {
    declared: Vec<String>,
    arrays: Vec<(Sort, Sort)>,
}

impl Sorts {
    pub fn declare(&mut self, name: &str) -> Sort {
        self.declared.push(name.to_owned());
        Sort::Declared(self.declared.len() as u32 - 1)
    }

    pub fn has_declared(&self) -> bool {
        !self.declared.is_empty()
    }

    pub fn array(&mut self, index: Sort, element: Sort) -> Sort {
        let known = self.arrays.iter().position(|&parts| parts == (index, element));
        let position = known.unwrap_or_else(|| {
            self.arrays.push((index, element));
            self.arrays.len() - 1
        });
        Sort::Array(position as u32)
    }

    /// The index and element sorts of an array sort.
    pub fn array_parts(&self, sort: Sort) -> Option<(Sort, Sort)> {
        match sort {
            Sort::Array(position) => Some(self.arrays[position as usize]),
            _ => None,
        }
    }

    pub fn element_name(&self, sort: Sort, position: u32) -> String {
        format!("{}!val!{position}", self.name(sort).trim_matches('|'))
    }

    /// As SMT-LIB writes it. Readers keep sorts shallow, so this may recurse.
    pub fn name(&self, sort: Sort) -> String {
        match sort {
            Sort::Bool => "Bool".to_owned(),
            Sort::Int => "Int".to_owned(),
            Sort::Real => "Real".to_owned(),
            Sort::Declared(position) => self.declared[position as usize].clone(),
            Sort::Array(position) => {
                let (index, element) = self.arrays[position as usize];
                format!("(Array {} {})", self.name(index), self.name(element))
            }
        }
    }
}

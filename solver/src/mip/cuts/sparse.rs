//! A sum of few of many variables, which is built up and emptied in time that depends only on those few.

#[derive(Default)]
pub struct Sparse<T> {
    values: Vec<T>,
    is_listed: Vec<bool>,
    listed: Vec<usize>,
}

impl<T: Clone + Default + PartialEq> Sparse<T> {
    pub fn new(variables: usize) -> Self {
        Self { values: vec![T::default(); variables], is_listed: vec![false; variables], listed: Vec::new() }
    }

    #[inline]
    pub fn at(&mut self, variable: usize) -> &mut T {
        if !std::mem::replace(&mut self.is_listed[variable], true) {
            self.listed.push(variable);
        }
        &mut self.values[variable]
    }

    /// The entries that are not zero, in the order of their first use.
    pub fn drain(&mut self) -> Vec<(usize, T)> {
        let take = |variable: usize| {
            self.is_listed[variable] = false;
            (variable, std::mem::take(&mut self.values[variable]))
        };
        self.listed.drain(..).map(take).filter(|(_, value)| *value != T::default()).collect()
    }
}

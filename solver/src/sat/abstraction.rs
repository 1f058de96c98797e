//! The Boolean abstraction: a letter for each atom of the theory, in the order in which the clauses use them.

use super::given::GivenClauses;
use super::{Lit, Theory, Var};
use crate::order::Arrange;
use crate::term::subscript;
use crate::trace::{AtomView, Legend};

#[derive(Default)]
pub(super) struct Abstraction {
    /// By variable: the number of its letter, and the literal that the letter stands for.
    letters: Vec<Option<(u32, Lit)>>,
    count: u32,
    clauses_read: u32,
}

impl Abstraction {
    pub fn catch_up(&mut self, given: &GivenClauses, var_count: usize, theory: &impl Theory) {
        self.letters.resize(var_count, None);
        let unread = given.numbers_from(self.clauses_read);
        self.clauses_read = unread.end;
        for &lit in unread.flat_map(|number| given.literals(number)) {
            if self.letters[lit.var().index()].is_none() && theory.is_atom(lit.var()) {
                self.count += 1;
                self.letters[lit.var().index()] = Some((self.count, lit));
            }
        }
    }

    pub fn letter(&self, lit: Lit) -> Option<String> {
        let (number, meant) = self.letters[lit.var().index()]?;
        Some(if lit == meant { "A" } else { "¬A" }.to_owned() + &subscript(number))
    }

    /// Letters in their order, then helpers. The user's own Boolean variables need no entry.
    pub fn glossary(&self, mut vars: Vec<Var>, legend: &Legend) -> Vec<AtomView> {
        vars.arrange_by_key(|&var| (self.letters[var.index()].map_or(u32::MAX, |(number, _)| number), var));
        vars.dedup();
        let entry = |var: Var| match self.letters[var.index()] {
            Some((_, lit)) => {
                let literal = lit.view(legend);
                Some(AtomView { name: self.letter(lit)?, meaning: literal.text.clone(), literal, helper: false })
            }
            None => {
                let (literal, meaning) = (var.lit(true).view(legend), legend.atom(var.number()).definition.clone()?);
                Some(AtomView { name: literal.text.clone(), meaning, literal, helper: true })
            }
        };
        vars.into_iter().filter_map(entry).collect()
    }
}

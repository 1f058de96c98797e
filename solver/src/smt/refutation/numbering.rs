//! Gives terms their numbers in a refutation, and writes down those that the premises lack.

use rustc_hash::FxHashMap;

use super::{MOST_STEPS_READ, Notes};
use crate::order::Arrange;
use crate::proof::clausal::{NewTerm, Refutation, Rule, Step, inherited_terms};
use crate::term::{Op, Problem, Sort, TermId, TermMap, Terms};

pub struct Numbering {
    numbers: TermMap<u32>,
    listed: Vec<TermId>,
    /// For each operator of the premises that has no name, with its sort and width, a term that has it.
    models: FxHashMap<(Op, Sort, usize), u32>,
    new: Vec<NewTerm>,
}

impl Numbering {
    pub fn new(terms: &Terms, premises: &Problem) -> Self {
        let (listed, mut numbers, mut models) =
            (inherited_terms(terms, premises), TermMap::default(), FxHashMap::default());
        for (number, &term) in (1..).zip(&listed) {
            numbers.insert(term, number);
            if matches!((terms.op(term), terms.args(term)), (Op::Apply(_) | Op::ConstArray | Op::Distinct, [_, ..])) {
                models.insert((terms.op(term), terms.sort(term), terms.args(term).len()), number);
            }
        }
        Self { numbers, listed, models, new: Vec::new() }
    }

    pub fn of(&mut self, root: TermId, terms: &Terms, notes: &Notes) -> u32 {
        if let Some(&known) = self.numbers.get(root) {
            return known;
        }
        let mut open = vec![root];
        while let Some(&term) = open.last() {
            let parts = terms.args(*notes.witnesses.get(&term).unwrap_or(&term));
            if self.numbers.get(term).is_some() {
                open.pop();
            } else if let Some(parts) = parts.iter().map(|&part| self.numbers.get(part).copied()).collect() {
                self.new.push(self.describe(term, parts, terms));
                self.listed.push(term);
                self.numbers.insert(term, self.listed.len() as u32);
            } else {
                open.extend(parts.iter().rev());
            }
        }
        self.numbers[root]
    }

    fn describe(&self, term: TermId, parts: Vec<u32>, terms: &Terms) -> NewTerm {
        let (op, sort) = (terms.op(term), terms.sort(term));
        match (terms.as_number(term), self.models.get(&(op, sort, parts.len())), op, &parts[..]) {
            (Some(value), ..) if sort == Sort::Int => NewTerm::Int(value.clone()),
            (Some(value), ..) => NewTerm::Real(value.clone()),
            (_, Some(&model), ..) => NewTerm::Like(model, parts),
            (.., Op::Apply(_), &[left, right]) => NewTerm::Witness(left, right),
            (.., Op::Apply(_), &[array]) => NewTerm::Default(array),
            _ => NewTerm::Operation(op, parts),
        }
    }

    pub fn finish(self, steps: Vec<Step>, terms: &Terms) -> Refutation {
        let mut cited = Vec::new();
        for step in steps.iter().filter(|_| steps.len() <= MOST_STEPS_READ) {
            cited.extend(step.clause.iter().map(|literal| literal.unsigned_abs()));
            match step.rule {
                Rule::Definition(term) => cited.push(term),
                Rule::Branch { ite: first, value: second } | Rule::Read { array: first, index: second } => {
                    cited.extend([first, second]);
                }
                Rule::Instance { ref values, .. } => cited.extend(values),
                Rule::Congruence(ref pairs) => cited.extend(pairs.as_flattened()),
                Rule::Premise(_) | Rule::Farkas(_) | Rule::Resolution(_) => {}
            }
        }
        cited.arrange();
        cited.dedup();
        // A name may hold a line break.
        let gloss =
            |number: u32| (number, terms.infix(self.listed[number as usize - 1]).replace(char::is_control, " "));
        let (inherited, glosses) =
            ((self.listed.len() - self.new.len()) as u32, cited.into_iter().map(gloss).collect());
        Refutation { inherited, terms: self.new, steps, glosses }
    }
}

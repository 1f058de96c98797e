//! A refutation of a CNF file as DRAT, which the checkers of the SAT competitions read.

use super::write::push_list;
use super::{Literal, Refutation, Rule, inherited_terms};
use crate::term::{Problem, Terms};

impl Refutation {
    /// For premises from a CNF file, where variable 7 is named `x7`. All that rewriting does to those is to
    /// propagate units, so each clause follows from the file as it stands.
    pub fn drat(&self, terms: &Terms, premises: &Problem) -> Option<String> {
        let variable = |&term| terms.symbol(terms.as_variable(term)?).name.strip_prefix('x')?.parse::<i32>().ok();
        let variables: Vec<_> = inherited_terms(terms, premises).iter().map(variable).collect();
        let literal =
            |&it: &Literal| Some((*variables.get((it.unsigned_abs() as usize).checked_sub(1)?)?)? * it.signum());
        let (mut last_uses, mut clauses) = (vec![0; self.steps.len()], Vec::new());
        for (position, step) in self.steps.iter().enumerate() {
            let clause: Option<Vec<_>> = step.clause.iter().map(literal).collect();
            match &step.rule {
                Rule::Resolution(used) => {
                    for &number in used {
                        *last_uses.get_mut((number as usize).checked_sub(1)?)? = position;
                    }
                    clauses.push(clause);
                }
                Rule::Premise(_) | Rule::Definition(_) => clauses.push(None),
                _ => return None,
            }
        }
        let mut text = String::new();
        let mut write = |mark: &str, clause: &[i32]| {
            let mut line = String::new();
            push_list(mark, clause, &mut line);
            text.extend([(line + " 0").trim_start(), "\n"]);
        };
        for (position, step) in self.steps.iter().enumerate() {
            let (Rule::Resolution(used), Some(clause)) = (&step.rule, &clauses[position]) else { continue };
            if clause.is_empty() {
                break;
            }
            write("", clause);
            for at in used.iter().map(|&number| number as usize - 1).filter(|&at| last_uses[at] == position) {
                clauses[at].iter().filter(|clause| clause.len() > 1).for_each(|clause| write("d", clause));
            }
        }
        write("", &[]);
        Some(text)
    }
}

//! The eager reduction: a membership becomes a disjunction over the rows of its table.

use std::borrow::Cow;
use std::rc::Rc;

use super::simplify::{equality, junction};
use crate::compact::needs_whole_build;
use crate::term::{Cell, Column, Op, Problem, TermId, TermMap, Terms};

pub fn has_memberships(problem: &Problem, terms: &Terms) -> bool {
    let subterms = || terms.post_order(&problem.roots(), &mut TermMap::default());
    terms.has_tables() && subterms().iter().any(|&term| matches!(terms.op(term), Op::Member(_)))
}

/// The same problem, constraint for constraint, with no membership in it.
pub fn without_memberships<'a>(problem: &'a Problem, terms: &mut Terms) -> Cow<'a, Problem> {
    if !has_memberships(problem, terms) {
        return Cow::Borrowed(problem);
    }
    let mut images = TermMap::default();
    for term in terms.post_order(&problem.roots(), &mut TermMap::default()) {
        let args: Vec<TermId> = terms.args(term).iter().map(|&arg| images[arg]).collect();
        let image = if args == terms.args(term) { term } else { terms.intern(terms.op(term), terms.sort(term), &args) };
        images.insert(term, some_row(image, terms).unwrap_or(image));
    }
    let mut reduced = problem.clone();
    let constraints = reduced.assertions.iter_mut().chain(&mut reduced.assumptions).map(|it| &mut it.term);
    let objectives = reduced.objectives.iter_mut().map(|it| &mut it.term);
    for term in constraints.chain(objectives).chain(reduced.mentions.iter_mut().map(|it| &mut it.term)) {
        *term = *images.get(*term).unwrap_or(term);
    }
    Cow::Owned(reduced)
}

/// For a membership: its tuple is the first row, or the second, and so on.
pub fn some_row(member: TermId, terms: &mut Terms) -> Option<TermId> {
    needs_whole_build();
    let (table, tuple, symbolic) = terms.as_member(member)?;
    let (table, tuple, symbolic) = (Rc::clone(table), tuple.to_vec(), symbolic.to_vec());
    let mut rows = Vec::new();
    for row in 0..table.row_count() {
        let same = |(&part, column): (&TermId, &Column)| {
            let cell = match &column.cells[row] {
                Cell::Number(number) => {
                    let word = terms.word_term(number).filter(|_| column.holds_words);
                    word.unwrap_or_else(|| terms.number(number.clone()))
                }
                Cell::Symbolic(position) => symbolic[*position as usize],
            };
            equality(part, cell, terms)
        };
        let mut cells = tuple.iter().zip(&table.columns).map(same).collect();
        rows.push(junction(Op::And, &mut cells, terms));
    }
    Some(junction(Op::Or, &mut rows, terms))
}

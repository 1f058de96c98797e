//! A problem copied into a table of its own, where its terms are numbered by their shape alone.
//! What is derived from the copy does not depend on what else has been read or solved.

use super::{Model, Op, Problem, SymbolId, TermId, TermMap, Terms};
use crate::order::Arrange;

pub struct Excerpt {
    pub terms: Terms,
    pub problem: Problem,
    /// Each symbol of the copy, in order, after the one that it stands for.
    pub symbols: Vec<(SymbolId, SymbolId)>,
}

impl Excerpt {
    /// The problem has no memberships.
    pub fn of(problem: &Problem, from: &Terms) -> Self {
        let mut problem = Problem { mentions: Vec::new(), ..problem.clone() };
        let roots: Vec<_> = places(&mut problem).map(|term| *term).collect();
        let order = from.post_order(&roots, &mut TermMap::default());
        let applied = |&term: &TermId| if let Op::Apply(symbol) = from.op(term) { Some(symbol) } else { None };
        let mut originals: Vec<_> = order.iter().filter_map(applied).collect();
        originals.arrange();
        originals.dedup();

        let (mut terms, mut symbols, mut images) = (Terms::default(), Vec::new(), TermMap::default());
        terms.sorts = from.sorts.clone();
        for &original in &originals {
            let symbol = from.symbol(original);
            let copy = terms.declare(&symbol.name, symbol.parameters.clone(), symbol.sort);
            if symbol.parameters.is_empty() {
                terms.intern(Op::Apply(copy), symbol.sort, &[]);
            }
            symbols.push((original, copy));
        }
        for term in order {
            let args: Vec<_> = from.args(term).iter().map(|&arg| images[arg]).collect();
            let op =
                applied(&term).map_or(from.op(term), |it| Op::Apply(symbols[originals.partition_point(|&s| s < it)].1));
            let image = match from.as_number(term) {
                Some(number) => terms.number_of_sort(number.clone(), from.sort(term)),
                None => terms.intern(op, from.sort(term), &args),
            };
            images.insert(term, image);
        }
        places(&mut problem).for_each(|term| *term = images[*term]);
        Self { terms, problem, symbols }
    }

    /// A model of the original as one of the copy, without its rules.
    pub fn import(&self, model: &Model) -> Model {
        renamed(model, self.symbols.iter().copied())
    }

    pub fn export(&self, model: &Model) -> Model {
        renamed(model, self.symbols.iter().map(|&(original, copy)| (copy, original)))
    }
}

fn places(problem: &mut Problem) -> impl Iterator<Item = &mut TermId> {
    let constraints = problem.assertions.iter_mut().chain(&mut problem.assumptions).map(|it| &mut it.term);
    let axioms =
        problem.axioms.iter_mut().flat_map(|it| it.variables.iter_mut().chain([&mut it.body]).chain(&mut it.switch));
    constraints.chain(problem.objectives.iter_mut().map(|it| &mut it.term)).chain(axioms)
}

fn renamed(model: &Model, pairs: impl Iterator<Item = (SymbolId, SymbolId)>) -> Model {
    let mut result = Model::default();
    for (old, new) in pairs {
        result.variables.extend(model.variables.get(&old).map(|value| (new, value.clone())));
        result.functions.extend(model.functions.get(&old).map(|table| (new, table.clone())));
    }
    result
}

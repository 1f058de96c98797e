//! Reads a problem as a conjunction of linear constraints, or says why it is none.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashSet;

use super::constraint::{Constraint, Relation};
use crate::number::Rational;
use crate::order::Gather;
use crate::term::{Direction, Linear, Op, Problem, Sort, SymbolId, TermId, Terms};

pub struct Variable {
    pub name: String,
    /// None for the variable that stands for the objective.
    pub symbol: Option<SymbolId>,
}

pub struct Reading {
    pub variables: Vec<Variable>,
    pub constraints: Vec<Constraint>,
    pub objective: Option<(usize, Direction)>,
}

/// A sum, and how it compares with 0.
type Comparison = (Linear, Relation);

pub fn read(terms: &Terms, problem: &Problem) -> Result<Reading, String> {
    let (mut stated, mut seen) = (Vec::new(), FxHashSet::default());
    for (position, constraint) in problem.constraints().enumerate() {
        let line = constraint.origin.line;
        for (sum, relation) in conjuncts(constraint.term, &mut seen, terms)
            .map_err(|term| format!("it takes only conjunctions of =, ≤, <, ≥ and >, and line {line} has {term}"))?
        {
            admit(&sum, line, terms)?;
            stated.push((sum, relation, BTreeSet::from([position])));
        }
    }
    let goal = problem.objectives.first().map(|objective| (objective, terms.linear(objective.term)));
    goal.iter().try_for_each(|(objective, sum)| admit(sum, objective.origin.line, terms))?;

    let leaves = stated.iter().map(|(sum, ..)| sum).chain(goal.iter().map(|(_, sum)| sum)).flat_map(|sum| &sum.leaves);
    let symbols: BTreeSet<_> = leaves.map(|&(leaf, _)| (terms.as_variable(leaf), leaf)).gather();
    let positions: BTreeMap<_, _> = symbols.iter().enumerate().map(|(position, &(_, leaf))| (leaf, position)).gather();
    let mut variables: Vec<_> =
        symbols.iter().map(|&(symbol, leaf)| Variable { name: terms.infix(leaf), symbol }).collect();
    let constraint = |(sum, relation, origins): (Linear, Relation, _), number| Constraint {
        sum: sum.leaves.into_iter().map(|(leaf, coefficient)| (positions[&leaf], coefficient)).collect(),
        relation,
        bound: -sum.constant,
        number,
        parents: None,
        origins,
    };
    let mut constraints: Vec<_> = stated.into_iter().zip(1..).map(|(it, number)| constraint(it, number)).collect();

    let objective = goal.map(|(objective, sum)| {
        if terms.as_variable(objective.term).is_some() {
            return (positions[&objective.term], objective.direction);
        }
        let mut name = if objective.direction == Direction::Minimize { "cost" } else { "gain" }.to_owned();
        while variables.iter().any(|variable| variable.name == name) {
            name.push('′');
        }
        let mut definition = constraint((sum, Relation::Equal, BTreeSet::new()), constraints.len() as u32 + 1);
        definition.sum.insert(variables.len(), Rational::MINUS_ONE);
        constraints.push(definition);
        variables.push(Variable { name, symbol: None });
        (variables.len() - 1, objective.direction)
    });
    Ok(Reading { variables, constraints, objective })
}

/// Fails with the text of the first part that is no conjunction and no comparison.
fn conjuncts(root: TermId, seen: &mut FxHashSet<(TermId, bool)>, terms: &Terms) -> Result<Vec<Comparison>, String> {
    let (mut open, mut found) = (vec![(root, true)], Vec::new());
    while let Some((term, holds)) = open.pop() {
        if !seen.insert((term, holds)) {
            continue;
        }
        let mut compare = |low, high, relation| found.push((terms.linear_difference(low, high), relation));
        match (terms.op(term), holds, terms.args(term)) {
            (Op::True, true, _) | (Op::False, false, _) => {}
            (Op::True | Op::False, ..) => found.push((Linear::default(), Relation::Below)),
            (Op::Not, _, &[inner]) => open.push((inner, !holds)),
            (Op::And, true, parts) | (Op::Or, false, parts) => open.extend(parts.iter().rev().map(|&it| (it, holds))),
            (Op::Implies, false, &[premise, conclusion]) => open.extend([(conclusion, false), (premise, true)]),
            (Op::Le, true, &[a, b]) | (Op::Gt, false, &[a, b]) => compare(a, b, Relation::AtMost),
            (Op::Lt, true, &[a, b]) | (Op::Ge, false, &[a, b]) => compare(a, b, Relation::Below),
            (Op::Ge, true, &[a, b]) | (Op::Lt, false, &[a, b]) => compare(b, a, Relation::AtMost),
            (Op::Gt, true, &[a, b]) | (Op::Le, false, &[a, b]) => compare(b, a, Relation::Below),
            (Op::Eq, true, &[a, b]) | (Op::Distinct, false, &[a, b]) if terms.sort(a).is_numeric() => {
                compare(a, b, Relation::Equal);
            }
            _ if holds => return Err(terms.infix(term)),
            _ => return Err(format!("¬({})", terms.infix(term))),
        }
    }
    Ok(found)
}

fn admit(sum: &Linear, line: u32, terms: &Terms) -> Result<(), String> {
    sum.leaves.iter().try_for_each(|&(leaf, _)| match (terms.as_variable(leaf), terms.sort(leaf)) {
        (Some(_), Sort::Real) => Ok(()),
        (Some(_), _) => {
            Err(format!("it takes only real variables, and line {line} has the integer {}", terms.infix(leaf)))
        }
        (None, _) => Err(format!("it takes only sums of variables, and line {line} has {}", terms.infix(leaf))),
    })
}

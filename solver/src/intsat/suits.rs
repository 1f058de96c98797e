//! The problems on which IntSat was measured to beat CDCL(T): many variables with few values each, tied by sums.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::linearise::{comparison, conjuncts};
use crate::number::Rational;
use crate::term::{Op, Problem, Sort, TermId, Terms};

/// Any engine solves a smaller problem at once.
const FEWEST_VARIABLES: usize = 20;
/// Over wider domains, the simplex sees at once what propagation takes long to find.
const WIDEST_DOMAIN: i64 = 32;
const CLAUSES_PER_SUM: usize = 2;

fn boolean(terms: &Terms, literal: TermId) -> Option<TermId> {
    let atom = if terms.op(literal) == Op::Not { terms.args(literal)[0] } else { literal };
    (terms.as_variable(atom).is_some() && terms.sort(atom) == Sort::Bool).then_some(atom)
}

/// The Boolean that this term counts.
fn counted(terms: &Terms, term: TermId) -> Option<TermId> {
    let (Op::Ite, &[flag, a, b]) = (terms.op(term), terms.args(term)) else { return None };
    terms.as_number(a).and(terms.as_number(b)).and(boolean(terms, flag))
}

pub fn suits(terms: &Terms, problem: &Problem) -> bool {
    problem.objectives.is_empty() && problem.assumptions.is_empty() && has_the_shape(terms, problem) == Some(true)
}

/// None at the first part that is neither a clause nor a sum of Booleans and integers.
fn has_the_shape(terms: &Terms, problem: &Problem) -> Option<bool> {
    let mut open: Vec<_> = problem.constraints().map(|given| (given.term, true)).collect();
    let (mut seen, mut booleans, mut integers) = (FxHashSet::default(), FxHashSet::default(), FxHashSet::default());
    // By variable: its lower and its upper bound.
    let mut ends = FxHashMap::<TermId, [Option<Rational>; 2]>::default();
    let (mut sums, mut clauses) = (0, 0);
    while let Some(part @ (term, _)) = open.pop() {
        if let Some(parts) = conjuncts(terms, part) {
            open.extend(parts.into_iter().filter(|&part| seen.insert(part)));
        } else if let Some((sum, range)) = comparison(terms, part) {
            for &(leaf, _) in &sum.leaves {
                // Equations between integers need reasoning about divisibility.
                let is_equation = sum.leaves.len() > 1 && range.lower.is_some() && range.upper.is_some();
                match terms.as_variable(leaf) {
                    Some(_) if terms.sort(leaf) == Sort::Int && !is_equation => integers.insert(leaf),
                    _ => booleans.insert(counted(terms, leaf)?),
                };
            }
            if let [(leaf, factor)] = &sum.leaves[..] {
                for side in [(0, &range.lower), (1, &range.upper)].iter().filter(|it| it.1.is_some()).map(|it| it.0) {
                    ends.entry(*leaf).or_default()[side ^ usize::from(factor.is_negative())] =
                        Some(-&sum.constant / factor);
                }
            }
            sums += usize::from(sum.leaves.len() > 2);
        } else if terms.op(term) != Op::True {
            let is_clause = matches!(terms.op(term), Op::Or | Op::And | Op::Implies);
            for &literal in if is_clause { terms.args(term) } else { std::slice::from_ref(&term) } {
                booleans.insert(boolean(terms, literal)?);
            }
            clauses += usize::from(is_clause);
        }
    }
    let is_narrow = |variable| match ends.get(variable) {
        Some([Some(lower), Some(upper)]) => upper - lower <= WIDEST_DOMAIN.into(),
        _ => false,
    };
    let is_large = booleans.len() + integers.len() >= FEWEST_VARIABLES;
    Some(is_large && sums > 0 && clauses <= CLAUSES_PER_SUM * sums && integers.iter().all(is_narrow))
}

//! Tells a mixed-integer program with a little logic from a logical problem with a little arithmetic.

use rustc_hash::FxHashSet;

use super::logic::{comparison, conjuncts};
use super::survey::misfit;
use crate::term::{Op, Problem, Sort, TermId, TermMap, Terms};

/// How many plain rows it takes to outweigh one condition that needs a helper.
const ROWS_PER_CONDITION: usize = 4;

/// Whether it has integers, or Booleans that are added up, and few conditions beside its rows.
pub fn is_mostly_linear(terms: &Terms, problem: &Problem) -> bool {
    let is_number = |term: TermId| terms.as_number(term).is_some();
    let (mut has_integers, mut conditions) = (false, 0);
    for term in terms.post_order(&problem.roots(), &mut TermMap::<()>::default()) {
        match (terms.op(term), terms.args(term)) {
            _ if misfit(term, terms).is_some() => return false,
            (Op::Apply(_), _) => has_integers |= terms.sort(term) == Sort::Int,
            (Op::Ite, &[flag, a, b]) if terms.as_variable(flag).is_some() && is_number(a) && is_number(b) => {
                has_integers = true;
            }
            (Op::Or | Op::Xor | Op::Implies | Op::Distinct, args) => conditions += args.len(),
            (Op::Ite | Op::Min | Op::Max | Op::Abs | Op::IntDiv | Op::Mod | Op::ToInt | Op::IsInt, _) => {
                conditions += 1
            }
            _ => {}
        }
    }
    let mut open: Vec<_> = problem.constraints().filter(|_| has_integers).map(|given| (given.term, true)).collect();
    let (mut seen, mut rows) = (FxHashSet::default(), 0);
    while let Some(part) = open.pop() {
        match (conjuncts(terms, part), comparison(terms, part)) {
            (Some(parts), _) => open.extend(parts.into_iter().filter(|&part| seen.insert(part))),
            (_, Some((sum, _))) => rows += usize::from(sum.leaves.len() > 1),
            _ => conditions += usize::from(part.0 != TermId::TRUE),
        }
    }
    has_integers && rows >= ROWS_PER_CONDITION * conditions
}

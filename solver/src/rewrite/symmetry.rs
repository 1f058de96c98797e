//! Symmetry breaking for constants of a declared sort (Déharbe, Fontaine, Merz and Woltzenlogel Paleo).
//!
//! If swapping some constants never changes the problem, and a term must equal one of them, then it may as
//! well equal one that is already spoken for, or the first of the others. Models are lost, but never all.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::definitions::{facts, facts_of};
use super::simplify::{equality, junction};
use crate::order::Arrange;
use crate::term::{Assertion, Op, Sort, TermId, TermMap, Terms, Visited};

/// Each test for symmetry reads the whole problem.
const MOST_TESTS: usize = 4;
const MOST_CONSTANTS: usize = 64;
/// Flattening shared junctions may take this many times the size of the problem.
const EFFORT: usize = 8;

pub fn breakers(assertions: &[Assertion], terms: &mut Terms) -> Vec<Assertion> {
    let facts = facts(assertions, terms);
    let mut ranges: BTreeMap<Vec<TermId>, Vec<(TermId, usize)>> = BTreeMap::new();
    for &(fact, _, position) in facts.iter().filter(|&&(fact, holds, _)| holds && terms.op(fact) == Op::Or) {
        range_of(fact, terms)
            .into_iter()
            .for_each(|(term, constants)| ranges.entry(constants).or_default().push((term, position)));
    }
    let mut ranges: Vec<_> = ranges.into_iter().collect();
    ranges.arrange_by_key(|(constants, members)| std::cmp::Reverse((members.len(), constants.len())));
    let roots: Vec<_> = facts.iter().map(|&(fact, holds, _)| (fact, holds)).collect();
    let Some(mut form) = (!ranges.is_empty()).then(|| FlatForm::of(roots, terms)).flatten() else { return Vec::new() };
    let symmetric = ranges.into_iter().take(MOST_TESTS).find(|(constants, _)| form.is_symmetric_in(constants, terms));
    let Some((constants, members)) = symmetric else { return Vec::new() };
    let narrowed = narrow(&constants, members, terms).into_iter();
    narrowed.map(|(term, position)| Assertion { term, origin: assertions[position].origin.clone() }).collect()
}

/// For `t = c₁ ∨ … ∨ t = cₙ`: the term, and the constants in order.
fn range_of(disjunction: TermId, terms: &Terms) -> Option<(TermId, Vec<TermId>)> {
    let sides = |&(case, fails): &(TermId, bool)| match (terms.op(case), terms.args(case), fails) {
        (Op::Eq, &[left, right], false) if matches!(terms.sort(left), Sort::Declared(_)) => Some([left, right]),
        _ => None,
    };
    let cases: Vec<_> = facts_of(disjunction, false, terms).iter().map(sides).collect::<Option<_>>()?;
    let term = cases[0].into_iter().find(|side| cases.iter().all(|case| case.contains(side)))?;
    let mut constants: Vec<_> = cases.iter().map(|&[left, right]| if left == term { right } else { left }).collect();
    constants.arrange();
    constants.dedup();
    let fits =
        (2..=MOST_CONSTANTS).contains(&constants.len()) && constants.iter().all(|&it| terms.as_variable(it).is_some());
    fits.then_some((term, constants))
}

/// Takes first the terms that speak for the fewest new constants. Sets of constants are bit masks.
fn narrow(constants: &[TermId], mut members: Vec<(TermId, usize)>, terms: &mut Terms) -> Vec<(TermId, usize)> {
    let mut masks = TermMap::<u64>::default();
    let roots: Vec<_> = members.iter().map(|&(term, _)| term).collect();
    for term in terms.post_order(&roots, &mut TermMap::<()>::default()) {
        let own = constants.binary_search(&term).map_or(0, |position| 1 << position);
        masks.insert(term, terms.args(term).iter().fold(own, |mask, &arg| mask | masks[arg]));
    }
    let (mut taken, mut narrowed) = (0u64, Vec::new());
    while let Some(best) = (0..members.len()).min_by_key(|&at| (masks[members[at].0] & !taken).count_ones()) {
        let (term, position) = members.remove(best);
        taken |= masks[term];
        if taken.count_ones() as usize + 1 >= constants.len() {
            break;
        }
        taken |= 1 << taken.trailing_ones();
        let allowed = constants.iter().enumerate().filter(|&(bit, _)| taken >> bit & 1 == 1);
        let mut cases = allowed.map(|(_, &constant)| equality(term, constant, terms)).collect();
        narrowed.push((junction(Op::Or, &mut cases, terms), position));
    }
    narrowed
}

/// The problem with nested junctions opened, so that it can be compared up to the order of arguments.
struct FlatForm {
    roots: Vec<(TermId, bool)>,
    /// Each after its arguments.
    nodes: Vec<(TermId, Vec<TermId>)>,
    numbers: FxHashMap<(Op, Sort, Vec<u32>), u32>,
}

impl FlatForm {
    fn of(roots: Vec<(TermId, bool)>, terms: &Terms) -> Option<Self> {
        let (mut seen, mut nodes, mut budget) = (TermMap::<()>::default(), Vec::new(), EFFORT * terms.count());
        let mut open: Vec<_> = roots.iter().map(|&(root, _)| root).collect();
        while let Some(term) = open.pop() {
            if !seen.first_visit(term) {
                continue;
            }
            let (op, mut args) = (terms.op(term), terms.args(term).to_vec());
            if matches!(op, Op::And | Op::Or) && args.iter().any(|&arg| terms.op(arg) == op) {
                let mut inner = FxHashSet::default();
                let junctions = terms.post_order_where(&[term], |part| terms.op(part) == op && inner.insert(part));
                args = junctions
                    .iter()
                    .flat_map(|&part| terms.args(part))
                    .copied()
                    .filter(|&arg| terms.op(arg) != op)
                    .collect();
            }
            budget = budget.checked_sub(args.len())?;
            open.extend(&args);
            nodes.push((term, args));
        }
        nodes.arrange_by_key(|&(term, _)| term);
        Some(Self { roots, nodes, numbers: FxHashMap::default() })
    }

    /// One swap and one rotation generate every permutation.
    fn is_symmetric_in(&mut self, constants: &[TermId], terms: &Terms) -> bool {
        let (mut swapped, mut rotated) = (constants.to_vec(), constants.to_vec());
        swapped.swap(0, 1);
        rotated.rotate_left(1);
        let original = self.renamed(constants, constants, terms);
        [swapped, rotated].iter().all(|images| self.renamed(constants, images, terms) == original)
    }

    /// The set of facts after a renaming. Two terms get one number exactly if they are the same up to order.
    fn renamed(&mut self, constants: &[TermId], images: &[TermId], terms: &Terms) -> Vec<(u32, bool)> {
        let mut numbered = TermMap::<u32>::default();
        for (term, args) in &self.nodes {
            let op = terms.op(constants.binary_search(term).map_or(*term, |position| images[position]));
            let mut args: Vec<_> = args.iter().map(|&arg| numbered[arg]).collect();
            if matches!(op, Op::And | Op::Or | Op::Eq | Op::Distinct) {
                args.arrange();
            }
            if matches!(op, Op::And | Op::Or) {
                args.dedup();
            }
            let unused = self.numbers.len() as u32;
            numbered.insert(*term, *self.numbers.entry((op, terms.sort(*term), args)).or_insert(unused));
        }
        let mut facts: Vec<_> = self.roots.iter().map(|&(root, holds)| (numbered[root], holds)).collect();
        facts.arrange();
        facts.dedup();
        facts
    }
}

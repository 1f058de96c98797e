//! Arrays, by the lemmas that CDCL(T) uses. The relaxation takes no new columns during a search, so every read that
//! a lemma can speak of is made beforehand: each array at each index. The lemmas still come in only when broken.

use std::collections::{BTreeMap, BTreeSet};

use crate::smt::ArrayLemma;
use crate::term::{Op, Sort, TermId, Terms, subscript};

const MOST_READS: usize = 5000;

#[derive(Default)]
struct Family {
    arrays: Vec<TermId>,
    indices: BTreeSet<TermId>,
}

/// The lemmas for these terms, and the arrays, indices, values and reads that they compare.
pub fn lemmas(order: &[TermId], terms: &mut Terms) -> Result<(Vec<TermId>, Vec<TermId>), String> {
    let (mut families, mut lemmas, mut compared) = (BTreeMap::<Sort, Family>::new(), Vec::new(), Vec::new());
    let is_array = |term: &TermId, terms: &Terms| matches!(terms.sort(*term), Sort::Array(_));
    for &term in order {
        let (op, args) = (terms.op(term), terms.args(term).to_vec());
        let is_nested = |(index, element)| matches!(index, Sort::Array(_)) || matches!(element, Sort::Array(_));
        if terms.sorts.array_parts(terms.sort(term)).is_some_and(is_nested) {
            return Err("it has arrays of arrays".to_owned());
        } else if op == Op::ConstArray {
            return Err("it has a constant array".to_owned());
        } else if matches!(op, Op::Apply(_))
            && !args.is_empty()
            && args.iter().chain([&term]).any(|part| is_array(part, terms))
        {
            return Err("it has a function that takes or gives an array".to_owned());
        } else if is_array(&term, terms) {
            families.entry(terms.sort(term)).or_default().arrays.push(term);
        }
        let Some(&array) = args.first().filter(|first| is_array(first, terms)) else { continue };
        let (sort, family) = (terms.sort(array), families.entry(terms.sort(array)).or_default());
        if matches!(op, Op::Select | Op::Store) {
            family.indices.insert(args[1]);
            compared.extend(&args[1..]);
        }
        for (first, second) in (0..args.len())
            .flat_map(|second| (0..second).map(move |first| (first, second)))
            .filter(|_| matches!(op, Op::Eq | Op::Distinct))
        {
            let index = terms.sorts.array_parts(sort).map_or(Sort::Int, |(index, _)| index);
            let (equation, witness) = (
                terms.make(Op::Eq, &[args[first], args[second]]),
                terms.new_variable(format!("k{}", subscript(lemmas.len() + 1)), index),
            );
            family.indices.insert(witness);
            lemmas.push((ArrayLemma::Extensionality { equation }, Some(witness)));
        }
    }
    if families
        .values()
        .map(|family| family.arrays.len().saturating_mul(family.indices.len()))
        .fold(0, usize::saturating_add)
        > MOST_READS
    {
        return Err(format!("its arrays and indices make more than {MOST_READS} reads"));
    }
    for Family { arrays, indices } in families.values() {
        compared.extend(arrays.iter().chain(indices));
        for &array in arrays {
            compared.extend(indices.iter().map(|&index| terms.make(Op::Select, &[array, index])));
            if terms.op(array) == Op::Store {
                let others = indices.iter().filter(|&&index| index != terms.args(array)[1]);
                lemmas.push((ArrayLemma::Written { store: array }, None));
                lemmas.extend(others.map(|&index| (ArrayLemma::ReadOverWrite { store: array, index }, None)));
            }
        }
    }
    let clause = |(lemma, witness): (ArrayLemma, Option<TermId>)| {
        let literal = |(left, right, holds): (TermId, TermId, bool), terms: &mut Terms| {
            terms.make(if holds { Op::Eq } else { Op::Distinct }, &[left, right])
        };
        let literals: Vec<_> =
            lemma.equations(witness, terms).into_iter().map(|equation| literal(equation, terms)).collect();
        terms.make(Op::Or, &literals)
    };
    Ok((lemmas.into_iter().map(clause).collect(), compared))
}

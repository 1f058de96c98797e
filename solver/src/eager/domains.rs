//! Small-domain encoding: n constants of a sort need at most n values, so ⌈log₂ n⌉ bits each.

use std::collections::BTreeMap;

use super::model::Code;
use super::stage::{Builder, Halt, Stage, constants};
use crate::term::{Op, Problem, Sort, TermId, TermMap};

pub fn encode(problem: &Problem, builder: &mut Builder) -> Result<(Stage, Code), Halt> {
    let constants = constants(problem, builder.terms);
    let mut counts = BTreeMap::<Sort, usize>::new();
    for &constant in &constants {
        *counts.entry(builder.terms.sort(constant)).or_default() += 1;
    }
    let mut bits = TermMap::<Vec<TermId>>::default();
    for &constant in &constants {
        let (name, count) = (builder.terms.infix(constant), counts[&builder.terms.sort(constant)]);
        let places = 0..count.next_power_of_two().ilog2();
        bits.insert(constant, places.map(|place| builder.fresh(format!("{name}[{place}]"), Sort::Bool)).collect());
    }
    let mut met = TermMap::default();
    let stage = builder.replace_equations(problem, |builder, image, sides| {
        let is_new_choice = |term| builder.terms.op(term) == Op::Ite && builder.terms.sort(term) != Sort::Bool;
        for choice in
            builder.terms.post_order_where(&sides, |term| is_new_choice(term) && met.insert(term, ()).is_none())
        {
            let &[condition, then, otherwise] = builder.terms.args(choice) else {
                unreachable!("an ite has three parts")
            };
            let cases = bits[then].iter().zip(&bits[otherwise]);
            let chosen = cases.map(|(&then, &otherwise)| builder.make(Op::Ite, &[image[condition], then, otherwise]));
            let chosen = chosen.collect::<Result<_, _>>()?;
            bits.insert(choice, chosen);
        }
        builder.all_equal(&bits[sides[0]], &bits[sides[1]])
    })?;
    Ok((stage, Code::Bits(constants.into_iter().map(|constant| (constant, bits[constant].clone())).collect())))
}

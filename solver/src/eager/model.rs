//! From a model of the translation back to one of the problem.

use std::collections::BTreeMap;

use super::stage::{Stage, subterms};
use crate::check::Evaluator;
use crate::term::{Model, Op, Problem, Sort, TermId, TermMap, Terms, Value};

/// How Boolean variables stand for the constants.
pub enum Code {
    /// The bits of each constant.
    Bits(Vec<(TermId, Vec<TermId>)>),
    /// A variable for some pairs of constants; `chords` of them only cut cycles into triangles.
    Letters { constants: Vec<TermId>, letters: BTreeMap<[TermId; 2], TermId>, chords: usize },
}

impl Code {
    /// Sorts the constants into classes of equal ones.
    fn classes(&self, holds: impl Fn(TermId) -> bool, terms: &Terms) -> Vec<Vec<TermId>> {
        match self {
            Self::Bits(bits) => {
                let mut classes = BTreeMap::<(Sort, Vec<bool>), Vec<TermId>>::new();
                for (constant, bits) in bits {
                    let value = bits.iter().map(|&bit| holds(bit)).collect();
                    classes.entry((terms.sort(*constant), value)).or_default().push(*constant);
                }
                classes.into_values().collect()
            }
            Self::Letters { constants, letters, .. } => {
                let mut equals = BTreeMap::<TermId, Vec<TermId>>::new();
                for (&[left, right], _) in letters.iter().filter(|&(_, &letter)| holds(letter)) {
                    equals.entry(left).or_default().push(right);
                    equals.entry(right).or_default().push(left);
                }
                let mut placed = TermMap::default();
                let class_of = |&first: &TermId| {
                    let (mut class, mut reached) = (Vec::new(), vec![first]);
                    while let Some(constant) = reached.pop() {
                        if placed.insert(constant, ()).is_none() {
                            class.push(constant);
                            reached.extend(equals.remove(&constant).unwrap_or_default());
                        }
                    }
                    class
                };
                constants.iter().map(class_of).filter(|class| !class.is_empty()).collect()
            }
        }
    }
}

/// Each class of constants is one element, and each application has the value of what replaced it.
pub fn read_back(truths: &Model, code: &Code, equalities: &Stage, problem: &Problem, terms: &Terms) -> Model {
    let holds = |term| terms.as_variable(term).is_some_and(|it| truths.value(it, &[], terms) == Value::Bool(true));
    let (mut with_constants, mut sizes) = (truths.clone(), BTreeMap::<Sort, u32>::new());
    for class in code.classes(holds, terms) {
        let size = sizes.entry(terms.sort(class[0])).or_default();
        let symbols = class.iter().filter_map(|&constant| terms.as_variable(constant));
        with_constants.variables.extend(symbols.map(|symbol| (symbol, Value::Element(*size))));
        *size += 1;
    }
    let (mut evaluator, mut model) = (Evaluator::new(with_constants), Model::default());
    let mut value = |term| evaluator.value(terms, equalities.image[term]).clone();
    for term in subterms(problem, terms) {
        match (terms.op(term), terms.args(term)) {
            (Op::Apply(symbol), []) => _ = model.variables.insert(symbol, value(term)),
            (Op::Apply(symbol), args) => {
                let args = args.iter().map(|&arg| value(arg)).collect();
                model.functions.entry(symbol).or_default().insert(args, value(term));
            }
            _ => {}
        }
    }
    model
}

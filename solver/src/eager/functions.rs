//! The first stage: each application of a function or predicate gives way to a new constant.

use std::collections::BTreeMap;

use super::stage::{Builder, Halt, Stage, axiom, subterms};
use crate::options::Reduction;
use crate::term::{Op, Problem, SymbolId, TermId, TermMap, subscript};

struct Application {
    /// Already free of functions.
    args: Vec<TermId>,
    constant: TermId,
}

pub fn remove(problem: &Problem, reduction: Reduction, builder: &mut Builder) -> Result<Stage, Halt> {
    let (mut image, mut replaced, mut added) = (TermMap::default(), Vec::new(), Vec::new());
    let mut applications = BTreeMap::<SymbolId, Vec<Application>>::new();
    for term in subterms(problem, builder.terms) {
        let (Op::Apply(function), [_, ..]) = (builder.terms.op(term), builder.terms.args(term)) else {
            image.insert(term, builder.rebuild(term, &image)?);
            continue;
        };
        let args: Vec<_> = builder.terms.args(term).iter().map(|&arg| image[arg]).collect();
        let earlier = applications.entry(function).or_default();
        let name = builder.terms.symbol(function).name.clone() + &subscript(earlier.len() + 1);
        let constant = builder.fresh(name, builder.terms.sort(term));
        let mut value = constant;
        match reduction {
            // Equal arguments imply equal constants.
            Reduction::Ackermann => {
                for other in earlier.iter() {
                    let same_args = builder.all_equal(&other.args, &args)?;
                    let same_value = builder.equal(other.constant, constant)?;
                    added.push(axiom(builder.make(Op::Implies, &[same_args, same_value])?, "congruence"));
                }
            }
            // The value is the constant of the first application with equal arguments.
            Reduction::Bryant => {
                for other in earlier.iter().rev() {
                    let same_args = builder.all_equal(&args, &other.args)?;
                    value = builder.make(Op::Ite, &[same_args, other.constant, value])?;
                }
            }
        }
        earlier.push(Application { args, constant });
        image.insert(term, value);
        replaced.push(term);
    }
    Ok(Stage::new(problem, image, replaced, added))
}

//! Direct encoding: a Boolean variable for each equation between constants.
//!
//! Transitivity is sparse (Bryant and Velev): once the graph of equations is made chordal, it is enough to
//! state it for the triangles.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::model::Code;
use super::stage::{Builder, Halt, Stage, axiom, constants};
use crate::order::Gather;
use crate::term::{Assertion, Op, Problem, Sort, TermId, TermMap};

type Pair = [TermId; 2];

#[derive(Default)]
struct Equations {
    letters: BTreeMap<Pair, TermId>,
    /// The formula of each equation that has an `ite` on a side.
    lifted: FxHashMap<Pair, TermId>,
}

pub fn encode(problem: &Problem, builder: &mut Builder) -> Result<(Stage, Code), Halt> {
    let mut equations = Equations::default();
    let mut stage =
        builder.replace_equations(problem, |builder, image, sides| equations.lift(sides, image, builder))?;
    let stated = equations.letters.len();
    let transitivity = equations.transitivity(builder)?;
    stage.added = transitivity.len();
    stage.problem.assertions.extend(transitivity);
    let chords = equations.letters.len() - stated;
    Ok((stage, Code::Letters { constants: constants(problem, builder.terms), letters: equations.letters, chords }))
}

fn ordered([left, right]: Pair) -> Pair {
    [left.min(right), left.max(right)]
}

impl Equations {
    fn letter(&mut self, sides: Pair, builder: &mut Builder) -> TermId {
        *self.letters.entry(ordered(sides)).or_insert_with_key(|&[left, right]| {
            builder.fresh(format!("P[{},{}]", builder.terms.infix(left), builder.terms.infix(right)), Sort::Bool)
        })
    }

    /// The formula of an equation, unless a side is an `ite` that has yet to be lifted.
    fn formula(&mut self, sides: Pair, builder: &mut Builder) -> Option<TermId> {
        match sides {
            [left, right] if left == right => Some(TermId::TRUE),
            _ if sides.iter().all(|&side| builder.terms.op(side) != Op::Ite) => Some(self.letter(sides, builder)),
            _ => self.lifted.get(&ordered(sides)).copied(),
        }
    }

    /// `ite(c, a, b) = t` becomes `ite(c, a = t, b = t)`, until only constants are compared.
    fn lift(&mut self, sides: Pair, image: &TermMap<TermId>, builder: &mut Builder) -> Result<TermId, Halt> {
        let (mut waiting, mut last) = (vec![sides], TermId::TRUE);
        while let Some(&pair) = waiting.last() {
            if let Some(formula) = self.formula(pair, builder) {
                last = formula;
                waiting.pop();
                continue;
            }
            let [old, young] = ordered(pair);
            let (choice, other) = if builder.terms.op(young) == Op::Ite { (young, old) } else { (old, young) };
            let &[condition, then, otherwise] = builder.terms.args(choice) else {
                unreachable!("an ite has three parts")
            };
            let cases = [[then, other], [otherwise, other]];
            match cases.map(|case| self.formula(case, builder)) {
                [Some(then), Some(otherwise)] => {
                    self.lifted.insert([old, young], builder.make(Op::Ite, &[image[condition], then, otherwise])?);
                }
                _ => waiting.extend(cases),
            }
        }
        Ok(last)
    }

    /// Takes out the constant with the fewest neighbours, joins those up, and covers each triangle so made.
    fn transitivity(&mut self, builder: &mut Builder) -> Result<Vec<Assertion>, Halt> {
        let mut graph = BTreeMap::<TermId, BTreeSet<TermId>>::new();
        for &[left, right] in self.letters.keys() {
            graph.entry(left).or_default().insert(right);
            graph.entry(right).or_default().insert(left);
        }
        let mut by_degree: BTreeSet<_> = graph.iter().map(|(&constant, around)| (around.len(), constant)).gather();
        let mut axioms = Vec::new();
        while let Some((_, apex)) = by_degree.pop_first() {
            let around = graph.remove(&apex).unwrap_or_default();
            for &near in &around {
                for &far in around.range(..near) {
                    let [a, b, c] = [[far, apex], [apex, near], [far, near]].map(|side| self.letter(side, builder));
                    for [first, second, third] in [[a, b, c], [a, c, b], [b, c, a]] {
                        let both = builder.make(Op::And, &[first, second])?;
                        axioms.push(axiom(builder.make(Op::Implies, &[both, third])?, "transitivity"));
                    }
                }
                let neighbours = graph.entry(near).or_default();
                by_degree.remove(&(neighbours.len(), near));
                neighbours.remove(&apex);
                neighbours.extend(around.iter().filter(|&&other| other != near));
                by_degree.insert((neighbours.len(), near));
            }
        }
        Ok(axioms)
    }
}

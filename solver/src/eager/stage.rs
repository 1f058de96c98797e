//! What the stages of the translation share: fresh names, a size limit, and the rebuilding of a problem.

use rustc_hash::FxHashSet;

use crate::order::Arrange;
use crate::term::{Assertion, Op, Origin, Problem, Sort, TermId, TermMap, Terms};
use crate::trace::Tracer;

/// The translation has grown too large, or the run was stopped.
pub struct Halt;

/// A problem after one stage.
pub struct Stage {
    pub problem: Problem,
    /// What became of each term of the stage before.
    pub image: TermMap<TermId>,
    /// The terms that the stage is there to remove.
    pub replaced: Vec<TermId>,
    /// How many assertions it added at the end.
    pub added: usize,
}

impl Stage {
    pub fn new(before: &Problem, image: TermMap<TermId>, replaced: Vec<TermId>, added: Vec<Assertion>) -> Self {
        let mut problem = before.clone();
        for constraint in problem.assertions.iter_mut().chain(&mut problem.assumptions) {
            constraint.term = image[constraint.term];
        }
        problem.mentions.retain_mut(|mention| image.get(mention.term).map(|&term| mention.term = term).is_some());
        let count = added.len();
        problem.assertions.extend(added);
        Self { problem, image, replaced, added: count }
    }
}

/// An assertion that no line of the text states.
pub fn axiom(term: TermId, label: &str) -> Assertion {
    Assertion { term, origin: Origin { label: Some(label.into()), ..Origin::default() } }
}

pub fn subterms(problem: &Problem, terms: &Terms) -> Vec<TermId> {
    terms.post_order(&problem.roots(), &mut TermMap::default())
}

/// The variables of declared sorts, in the order of declaration.
pub fn constants(problem: &Problem, terms: &Terms) -> Vec<TermId> {
    let mut constants = subterms(problem, terms);
    constants.retain(|&term| terms.as_variable(term).is_some() && terms.sort(term) != Sort::Bool);
    constants.arrange_by_key(|&term| terms.as_variable(term));
    constants
}

pub struct Builder<'a, 'b> {
    pub terms: &'a mut Terms,
    pub tracer: &'a mut Tracer<'b>,
    /// Terms asked for, whether or not an earlier check had made them.
    made: u64,
    limit: u64,
    /// Choices are stored by name, so no two variables may share one.
    names: FxHashSet<String>,
}

impl<'a, 'b> Builder<'a, 'b> {
    pub fn new(terms: &'a mut Terms, problem: &Problem, limit: u64, tracer: &'a mut Tracer<'b>) -> Self {
        let variables = subterms(problem, terms).into_iter().filter_map(|term| terms.as_variable(term));
        let names = variables.map(|symbol| terms.symbol(symbol).name.clone()).collect();
        Self { terms, tracer, made: 0, limit, names }
    }

    pub fn fresh(&mut self, mut name: String, sort: Sort) -> TermId {
        while !self.names.insert(name.clone()) {
            name.push('′');
        }
        self.terms.new_variable(name, sort)
    }

    pub fn make(&mut self, op: Op, args: &[TermId]) -> Result<TermId, Halt> {
        self.made += 1;
        self.tracer.work(1 + args.len());
        if self.made > self.limit || self.tracer.stopped() { Err(Halt) } else { Ok(self.terms.make(op, args)) }
    }

    pub fn equal(&mut self, left: TermId, right: TermId) -> Result<TermId, Halt> {
        if left == right { Ok(TermId::TRUE) } else { self.make(Op::Eq, &[left, right]) }
    }

    /// That two lists agree, place by place.
    pub fn all_equal(&mut self, left: &[TermId], right: &[TermId]) -> Result<TermId, Halt> {
        let differing = left.iter().zip(right).filter(|(left, right)| left != right);
        let equations = differing.map(|(&left, &right)| self.equal(left, right)).collect::<Result<Vec<_>, _>>()?;
        self.make(Op::And, &equations)
    }

    /// `term` with the images of its arguments.
    pub fn rebuild(&mut self, term: TermId, image: &TermMap<TermId>) -> Result<TermId, Halt> {
        let args: Vec<_> = self.terms.args(term).iter().map(|&arg| image[arg]).collect();
        if args == self.terms.args(term) { Ok(term) } else { self.make(self.terms.op(term), &args) }
    }

    /// The stage in which `equation` has replaced each equation between constants or choices of them.
    pub fn replace_equations(
        &mut self,
        problem: &Problem,
        mut equation: impl FnMut(&mut Self, &TermMap<TermId>, [TermId; 2]) -> Result<TermId, Halt>,
    ) -> Result<Stage, Halt> {
        let (mut image, mut replaced) = (TermMap::default(), Vec::new());
        for term in subterms(problem, self.terms) {
            let (op, args) = (self.terms.op(term), self.terms.args(term).to_vec());
            let new = match op {
                _ if self.terms.sort(term) != Sort::Bool => continue,
                Op::Eq | Op::Distinct if self.terms.sort(args[0]) != Sort::Bool => {
                    let mut parts = Vec::new();
                    for (position, &right) in args.iter().enumerate() {
                        for &left in &args[..position] {
                            let same = equation(self, &image, [left, right])?;
                            parts.push(if op == Op::Eq { same } else { self.make(Op::Not, &[same])? });
                        }
                    }
                    replaced.push(term);
                    self.make(Op::And, &parts)?
                }
                _ => self.rebuild(term, &image)?,
            };
            image.insert(term, new);
        }
        Ok(Stage::new(problem, image, replaced, Vec::new()))
    }
}

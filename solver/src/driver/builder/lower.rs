//! From a problem built in code to the terms and the question that a text reads into.

use num_traits::Zero;
use rustc_hash::{FxHashMap, FxHashSet};

use super::expression::{Kind, Node};
use super::{BuildError, Problem, Statement};
use crate::number::Rational;
use crate::syntax::Question;
use crate::term::{Assertion, Direction, Objective, Op, Origin, TermId, Terms};

pub fn question(problem: &Problem) -> Result<(Terms, Question), BuildError> {
    let (mut lowering, mut question, mut names) = (Lowering::default(), Question::default(), FxHashSet::default());
    for variable in &problem.variables {
        if !names.insert(&variable.name) {
            return Err(BuildError::DuplicateName(variable.name.clone()));
        }
        let term = lowering.terms.new_variable(&variable.name, variable.sort);
        lowering.variables.insert(variable.serial, term);
        question.declared.extend(lowering.terms.as_variable(term));
        question.serials.push(variable.serial);
    }
    lowering.count_uses(problem);
    let (assertions, objectives) = (&mut question.problem.assertions, &mut question.problem.objectives);
    let (mut penalties, mut soft_position) = (Vec::new(), None);
    for (statement, line) in problem.statements.iter().zip(1..) {
        let origin = Origin { line, ..Origin::default() };
        match statement {
            Statement::Hard(formula) => assertions.push(Assertion { term: lowering.term(&formula.0)?, origin }),
            Statement::Objective { name, direction, amount } => {
                let (name, term) = (name.clone(), lowering.term(&amount.0)?);
                objectives.push(Objective { name, term, direction: *direction, origin });
            }
            Statement::Soft { weight, wish } => {
                let term = lowering.penalty(&weight.0, &wish.0)?;
                penalties.push(term);
                if soft_position.is_none() {
                    soft_position = Some(objectives.len());
                    objectives.push(Objective { name: "soft".into(), term, direction: Direction::Minimize, origin });
                }
            }
        }
    }
    if let Some(position) = soft_position {
        objectives[position].term = lowering.terms.make(Op::Add, &penalties);
    }
    Ok((lowering.terms, question))
}

/// Addresses only tell nodes apart: no order comes from them.
#[derive(Default)]
struct Lowering {
    terms: Terms,
    variables: FxHashMap<u64, TermId>,
    /// The operations that the problem uses more than once, each with its term once that is made.
    shared: FxHashMap<*const Node, Option<TermId>>,
}

enum Task<'a> {
    /// A node, and the operator that it is an argument of.
    Enter(&'a Node, Option<Op>),
    /// Its arguments are the terms made from this position on.
    Leave(&'a Node, Op, usize),
}

impl Lowering {
    fn count_uses(&mut self, problem: &Problem) {
        let (mut open, mut seen) = (Vec::<&Node>::new(), FxHashSet::<*const Node>::default());
        for statement in &problem.statements {
            match statement {
                Statement::Hard(formula) => open.push(&formula.0),
                Statement::Soft { weight, wish } => open.extend([&*weight.0, &*wish.0]),
                Statement::Objective { amount, .. } => open.push(&amount.0),
            }
        }
        while let Some(node) = open.pop() {
            if node.args.is_empty() || seen.insert(node) {
                open.extend(node.args.iter().map(|arg| &**arg));
            } else {
                self.shared.insert(node, None);
            }
        }
    }

    /// `a + b + c` becomes one sum, as in a text, unless `a + b` is used elsewhere too. So do `&` and `|`.
    fn term(&mut self, root: &Node) -> Result<TermId, BuildError> {
        let (mut tasks, mut made) = (vec![Task::Enter(root, None)], Vec::new());
        while let Some(task) = tasks.pop() {
            match task {
                Task::Enter(node, outer) => match (&node.kind, self.shared.get(&(node as *const Node))) {
                    (_, Some(&Some(term))) => made.push(term),
                    (Kind::Variable(serial), _) => {
                        made.push(*self.variables.get(serial).ok_or(BuildError::ForeignVariable)?);
                    }
                    (Kind::Number(number), _) if number.denom().is_zero() => return Err(BuildError::DivisionByZero),
                    (Kind::Number(number), _) => made.push(self.terms.number(number.clone().into())),
                    (&Kind::Operation(op), shared) => {
                        if shared.is_some() || outer != Some(op) || !matches!(op, Op::Add | Op::And | Op::Or) {
                            tasks.push(Task::Leave(node, op, made.len()));
                        }
                        tasks.extend(node.args.iter().rev().map(|arg| Task::Enter(arg, Some(op))));
                    }
                },
                Task::Leave(node, op, first) => {
                    let term = self.terms.apply(op, &made[first..]).map_err(|_| BuildError::NumberTooLarge)?;
                    // The operators allow no other way out of linear arithmetic.
                    if !self.terms.is_linear(term) {
                        return Err(BuildError::DivisionByZero);
                    }
                    self.shared.entry(node).and_modify(|known| *known = Some(term));
                    made.truncate(first);
                    made.push(term);
                }
            }
        }
        Ok(made[0])
    }

    fn penalty(&mut self, weight: &Node, wish: &Node) -> Result<TermId, BuildError> {
        let (weight, wish, free) = (self.term(weight)?, self.term(wish)?, self.terms.number(Rational::ZERO));
        if self.terms.as_number(weight).is_none_or(Rational::is_negative) {
            return Err(BuildError::BadWeight);
        }
        Ok(self.terms.make(Op::Ite, &[wish, free, weight]))
    }
}

//! The answer to a problem, by trying every case.

use std::array;

use farkas::{BigRational, Direction, Model, Value};
use num_traits::Signed;

use super::elimination::{Infimum, infimum};
use super::linear::Linear;
use super::problem::{FLAGS, Formula, Problem, REALS, Relation, Term};

/// The answer as `support::summary` writes it.
pub fn answer(problem: &Problem) -> String {
    let Some(least) = least_cost(problem, &mut Vec::new()) else { return "unsat".to_owned() };
    let Some((direction, _)) = problem.objective else { return "sat".to_owned() };
    let Infimum::At { value, missed } = least else { return "sat unbounded".to_owned() };
    let value = if direction == Direction::Minimize { value } else { -value };
    format!("sat {value}{}", if missed { "!" } else { "" })
}

/// None if the model breaks an assertion. Otherwise the value of the objective, or 0 if there is none.
pub fn value_in(problem: &Problem, model: &Model) -> Option<BigRational> {
    let point: [_; REALS] = array::from_fn(|index| match model.get(&format!("x{index}")) {
        Some(Value::Number(value)) => value.clone(),
        other => panic!("x{index} is {other:?}"),
    });
    let flags: [_; FLAGS] = array::from_fn(|index| model.get(&format!("p{index}")) == Some(&Value::Bool(true)));
    let world = World(&|question| match question {
        Question::Flag(index) => Some(flags[*index]),
        Question::IsNegative(linear) => Some(linear.at(&point).is_negative()),
    });
    world.objective(problem).expect("a model answers every question").map(|objective| objective.at(&point))
}

#[derive(Clone, Debug, PartialEq)]
enum Question {
    Flag(usize),
    IsNegative(Box<Linear>),
}

fn least_cost(problem: &Problem, case: &mut Vec<(Question, bool)>) -> Option<Infimum> {
    let least = |cost: &Linear| {
        let signs = case.iter().filter_map(|(question, truth)| match question {
            Question::IsNegative(linear) => Some((&**linear, *truth)),
            Question::Flag(_) => None,
        });
        infimum(&signs.collect::<Vec<_>>(), cost)
    };
    let world = World(&|asked| case.iter().find(|(question, _)| question == asked).map(|&(_, truth)| truth));
    let question = match (world.objective(problem), &problem.objective) {
        (Ok(objective), Some((Direction::Maximize, _))) => return least(&objective?.negated()),
        (Ok(objective), _) => return least(&objective?),
        (Err(question), _) => question,
    };
    least(&Linear::default())?;
    let best_with = |truth| {
        case.push((question.clone(), truth));
        let best = least_cost(problem, case);
        case.pop();
        best
    };
    let mut bests = [true, false].into_iter().filter_map(best_with);
    if problem.objective.is_some() { bests.min() } else { bests.next() }
}

/// Gives terms their meaning, as far as it can answer questions.
struct World<'a>(&'a dyn Fn(&Question) -> Option<bool>);

/// Or the first question that has no answer.
type Known<T> = Result<T, Question>;

impl World<'_> {
    fn objective(&self, problem: &Problem) -> Known<Option<Linear>> {
        if self.any_is(false, &problem.assertions)? {
            return Ok(None);
        }
        problem.objective.as_ref().map_or(Ok(Linear::default()), |(_, term)| self.linear(term)).map(Some)
    }

    fn holds(&self, formula: &Formula) -> Known<bool> {
        Ok(match formula {
            Formula::Constant(truth) => *truth,
            Formula::Flag(index) => self.ask(Question::Flag(*index))?,
            Formula::Compare(relation, sides) => {
                let difference = self.difference(sides)?;
                let (less, greater) =
                    (|| self.is_negative(difference.clone()), || self.is_negative(difference.negated()));
                match relation {
                    Relation::Less => less()?,
                    Relation::AtMost => !greater()?,
                    Relation::Equal => !less()? && !greater()?,
                    Relation::Distinct => less()? || greater()?,
                    Relation::AtLeast => !less()?,
                    Relation::Greater => greater()?,
                }
            }
            Formula::Not(formula) => !self.holds(formula)?,
            Formula::And(parts) => !self.any_is(false, parts)?,
            Formula::Or(parts) => self.any_is(true, parts)?,
            Formula::Xor(sides) => self.holds(&sides[0])? != self.holds(&sides[1])?,
            Formula::Iff(sides) => self.holds(&sides[0])? == self.holds(&sides[1])?,
            Formula::Implies(sides) => !self.holds(&sides[0])? || self.holds(&sides[1])?,
            Formula::Ite(parts) => self.holds(&parts[if self.holds(&parts[0])? { 1 } else { 2 }])?,
        })
    }

    fn any_is(&self, truth: bool, formulas: &[Formula]) -> Known<bool> {
        formulas.iter().try_fold(false, |found, formula| Ok(found || self.holds(formula)? == truth))
    }

    fn linear(&self, term: &Term) -> Known<Linear> {
        let first_if = |first: bool, sides: &[Term; 2]| self.linear(&sides[usize::from(!first)]);
        Ok(match term {
            Term::Number(value) => Linear::number(value.clone()),
            Term::Variable(index) => Linear::variable(*index),
            Term::Sum(parts) => {
                parts.iter().try_fold(Linear::default(), |sum, part| self.linear(part).map(|part| sum.plus(&part)))?
            }
            Term::Difference(sides) => self.difference(sides)?,
            Term::Scaled(factor, term) => self.linear(term)?.times(factor),
            Term::Ite(condition, branches) => first_if(self.holds(condition)?, branches)?,
            Term::Abs(term) => {
                let linear = self.linear(term)?;
                if self.is_negative(linear.clone())? { linear.negated() } else { linear }
            }
            Term::Min(sides) => first_if(self.is_negative(self.difference(sides)?)?, sides)?,
            Term::Max(sides) => first_if(!self.is_negative(self.difference(sides)?)?, sides)?,
        })
    }

    fn difference(&self, [left, right]: &[Term; 2]) -> Known<Linear> {
        Ok(self.linear(left)?.plus(&self.linear(right)?.negated()))
    }

    fn is_negative(&self, linear: Linear) -> Known<bool> {
        match linear.is_constant() {
            true => Ok(linear.constant.is_negative()),
            false => self.ask(Question::IsNegative(Box::new(linear))),
        }
    }

    fn ask(&self, question: Question) -> Known<bool> {
        self.0(&question).ok_or(question)
    }
}

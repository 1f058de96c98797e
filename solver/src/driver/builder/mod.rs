//! Problems built in code. Expressions are free-standing graphs, and become terms only when they are solved,
//! so that building cannot fail and a problem can cross threads.

mod expression;
mod lower;
mod operators;

use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};

pub use expression::{BoolVar, Expr, Formula, Var};
use num_rational::BigRational;

use super::runner::{Mode, Runner};
use super::{Answer, Model, Observer, Value};
use crate::options::Options;
use crate::syntax::quote;
use crate::term::{Direction, Sort};

/// Variables, constraints on them, and objectives. The [tutorial](crate) shows it in use.
///
/// Building never fails: [`solve`](Self::solve) reports any misuse. A problem may be solved, added to and
/// solved again, each time from the start. A clone shares the variables that were declared before it.
#[derive(Clone, Debug, Default)]
pub struct Problem {
    variables: Vec<Declaration>,
    statements: Vec<Statement>,
}

#[derive(Clone, Debug)]
struct Declaration {
    /// No other variable of any problem has it, and later ones have greater ones.
    serial: u64,
    name: String,
    sort: Sort,
}

#[derive(Clone, Debug)]
enum Statement {
    Hard(Formula),
    Soft { weight: Expr, wish: Formula },
    Objective { name: String, direction: Direction, amount: Expr },
}

/// Why a [`Problem`] cannot be solved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BuildError {
    /// Two variables have this name.
    DuplicateName(String),
    /// It uses a variable that another problem declared.
    ForeignVariable,
    /// A divisor or a denominator is 0.
    DivisionByZero,
    /// The weight of a soft constraint is negative, or holds a variable.
    BadWeight,
    /// It computes with a constant of more than about half a million digits.
    NumberTooLarge,
}

impl Problem {
    /// One without variables or constraints.
    pub fn new() -> Self {
        Self::default()
    }

    /// Declares a variable that is true or false.
    pub fn bool(&mut self, name: impl Into<String>) -> BoolVar {
        BoolVar(self.declare(name.into(), Sort::Bool))
    }

    /// Declares a variable for any whole number, negative ones included.
    pub fn int(&mut self, name: impl Into<String>) -> Var {
        Var(self.declare(name.into(), Sort::Int))
    }

    /// Declares a variable for any real number, negative ones included.
    pub fn real(&mut self, name: impl Into<String>) -> Var {
        Var(self.declare(name.into(), Sort::Real))
    }

    fn declare(&mut self, name: String, sort: Sort) -> u64 {
        static NEXT_SERIAL: AtomicU64 = AtomicU64::new(0);
        let serial = NEXT_SERIAL.fetch_add(1, Ordering::Relaxed);
        self.variables.push(Declaration { serial, name, sort });
        serial
    }

    /// Adds a constraint that every model must meet.
    ///
    /// Where an answer speaks of a line, each constraint, soft constraint and objective counts as one, from 1.
    pub fn assert(&mut self, constraint: impl Into<Formula>) {
        self.statements.push(Statement::Hard(constraint.into()));
    }

    /// Adds a constraint that a model may break, at the price of `weight`, a constant that is not negative.
    ///
    /// The prices add up to one objective, named `soft`, which has the place of the first such constraint.
    pub fn soft(&mut self, weight: impl Into<Expr>, constraint: impl Into<Formula>) {
        self.statements.push(Statement::Soft { weight: weight.into(), wish: constraint.into() });
    }

    /// Adds an objective to make small. Earlier objectives come first, unless the option `priority` says otherwise.
    pub fn minimize(&mut self, name: impl Into<String>, amount: impl Into<Expr>) {
        self.aim(name.into(), Direction::Minimize, amount.into());
    }

    /// As [`minimize`](Self::minimize), for an objective to make large.
    pub fn maximize(&mut self, name: impl Into<String>, amount: impl Into<Expr>) {
        self.aim(name.into(), Direction::Maximize, amount.into());
    }

    fn aim(&mut self, name: String, direction: Direction, amount: Expr) {
        self.statements.push(Statement::Objective { name, direction, amount });
    }

    /// Looks for a model, and for the best one if there are objectives.
    pub fn solve(&self, options: &Options) -> Result<Answer, BuildError> {
        let mut answers = Vec::new();
        self.run(options, &mut answers)?;
        Ok(answers.pop().expect("a check ends in an answer"))
    }

    /// Solves while `observer` follows. The answer goes to [`Observer::answer`].
    pub fn run(&self, options: &Options, observer: &mut dyn Observer) -> Result<(), BuildError> {
        let (mut terms, question) = lower::question(self)?;
        Runner::with(observer, Mode::Solve, |runner| runner.check(&mut terms, question, options, |_| String::new()));
        Ok(())
    }
}

impl Model {
    /// The value of a variable of a [`Problem`]. None if this is a model of another problem.
    pub fn number(&self, variable: Var) -> Option<&BigRational> {
        if let Value::Number(number) = self.by_serial(variable.0)? { Some(number) } else { None }
    }

    /// As [`number`](Self::number), for a Boolean.
    pub fn truth(&self, variable: BoolVar) -> Option<bool> {
        if let Value::Bool(truth) = self.by_serial(variable.0)? { Some(*truth) } else { None }
    }

    fn by_serial(&self, serial: u64) -> Option<&Value> {
        Some(&self.0[self.4.binary_search(&serial).ok()?].1)
    }
}

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::DuplicateName(name) => write!(f, "two variables are named {}", quote(name)),
            Self::ForeignVariable => f.write_str("the problem uses a variable of another problem"),
            Self::DivisionByZero => f.write_str("the problem divides by 0"),
            Self::BadWeight => f.write_str("a weight must be a constant, and not negative"),
            Self::NumberTooLarge => f.write_str("a constant is too large to compute with"),
        }
    }
}

impl std::error::Error for BuildError {}

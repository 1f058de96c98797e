//! What every format reads into, and what every engine returns.

use std::rc::Rc;

use serde::Serialize;

use super::{Model, TermId};
use crate::number::Rational;

/// A stretch of the source text, in UTF-8 bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Span {
    /// The first byte, counted from 0.
    pub start: u32,
    /// Just past the last.
    pub end: u32,
}

/// Where a constraint or an objective comes from.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    pub span: Span,
    /// Counted from 1.
    pub line: u32,
    pub label: Option<Rc<str>>,
    /// For one member of a family of constraints: `i = 1, j = 2`.
    pub instance: Option<Rc<str>>,
}

impl Origin {
    /// A few words: `line 2`, `corn`, `apart, i = 1`.
    pub fn describe(&self) -> String {
        let place = self.label.as_deref().map_or_else(|| format!("line {}", self.line), str::to_owned);
        self.instance.as_ref().map_or_else(|| place.clone(), |instance| format!("{place}, {instance}"))
    }
}

#[derive(Clone, Debug)]
pub struct Assertion {
    pub term: TermId,
    pub origin: Origin,
}

/// A formula that holds for all values of its variables. Each of them is an argument of a function
/// somewhere in it, and no argument of a function has one deeper inside.
#[derive(Clone, Debug)]
pub struct Axiom {
    pub variables: Vec<TermId>,
    pub body: TermId,
    /// A Boolean variable among the constraints that stands for the axiom, so that a core can name it.
    pub switch: Option<TermId>,
    pub origin: Origin,
}

/// Which values of an objective are better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// Smaller ones.
    Minimize,
    /// Larger ones.
    Maximize,
}

#[derive(Clone, Debug)]
pub struct Objective {
    pub name: String,
    pub term: TermId,
    pub direction: Direction,
    pub origin: Origin,
}

/// One place where the text spells out a Boolean term, so that a step can point at it.
#[derive(Clone, Copy, Debug)]
pub struct Mention {
    pub term: TermId,
    pub span: Span,
}

/// One question. Its terms live in a [`Terms`](super::Terms) that is passed beside it.
#[derive(Clone, Debug, Default)]
pub struct Problem {
    pub assertions: Vec<Assertion>,
    /// Asserted too, but a refutation says which of these it needs.
    pub assumptions: Vec<Assertion>,
    pub axioms: Vec<Axiom>,
    pub objectives: Vec<Objective>,
    /// Recorded only for stepping.
    pub mentions: Vec<Mention>,
}

impl Problem {
    /// The assertions, then the assumptions.
    pub fn constraints(&self) -> impl Iterator<Item = &Assertion> {
        self.assertions.iter().chain(&self.assumptions)
    }

    pub fn roots_and_axioms(&self) -> Vec<TermId> {
        self.roots().into_iter().chain(self.axioms.iter().map(|axiom| axiom.body)).collect()
    }

    /// Every term that the problem consists of, but for its axioms.
    pub fn roots(&self) -> Vec<TermId> {
        let constraints = self.constraints().map(|assertion| assertion.term);
        constraints.chain(self.objectives.iter().map(|objective| objective.term)).collect()
    }
}

#[derive(Clone, Debug)]
pub enum Outcome {
    /// One optimum for each objective.
    Sat {
        model: Model,
        optima: Vec<Optimum>,
    },
    /// Positions in [`Problem::assumptions`] that clash, given the assertions.
    Unsat {
        core: Vec<usize>,
    },
    Unknown {
        reason: String,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Optimum {
    Optimal(Rational),
    /// Approached, never reached.
    Limit(Rational),
    Unbounded,
    /// The run stopped early: the model's value, and the best bound proved.
    Open {
        value: Rational,
        bound: Option<Rational>,
    },
}

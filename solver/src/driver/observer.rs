//! How a caller follows a run, and stops it.

use std::ops::ControlFlow;

use super::proofs::Proof;
use super::{Answer, Bound, Model, ParetoPoint, Statistics};
use crate::trace::NodeNews;

/// Told what happens during a run. Every method does nothing unless it is overridden.
pub trait Observer {
    /// Called every millisecond or so of search. `Break` stops the search for the reason that it carries,
    /// and the answer then holds the best found so far. The library has no clock: time limits go here.
    fn tick(&mut self, _statistics: &Statistics) -> ControlFlow<String> {
        ControlFlow::Continue(())
    }

    /// A check with several objectives begins, and reads them as `lex`, `box` or `pareto`.
    fn priority(&mut self, _priority: &str) {}

    /// A checked model that beats all before it in this check, and the objective's value in it.
    fn better(&mut self, _value: &Bound, _model: &Model) {}

    /// No model is better than this bound.
    fn proved(&mut self, _bound: &Bound) {}

    /// A binary search now looks for a model that beats this value.
    fn pivot(&mut self, _pivot: &Bound) {}

    /// A new point of a Pareto front. `better` starts afresh for the next.
    fn point(&mut self, _point: &ParetoPoint) {}

    /// Where a floating-point simplex stands on the objective at this position. It proves nothing.
    fn estimate(&mut self, _objective: usize, _value: f64) {}

    /// News of the branch-and-cut tree, for the playground. No part of the stable API.
    #[doc(hidden)]
    fn node(&mut self, _news: &dyn Fn() -> NodeNews) {}

    /// Under the option `proof`, comes just before each answer. No part of the stable API.
    #[doc(hidden)]
    fn proof(&mut self, _proof: &Proof) {}

    /// Whole lines of what the input's format prints: `sat`, a model, an `echo`.
    fn output(&mut self, _text: &str) {}

    /// A check has ended. Comes before the output that reports it.
    fn answer(&mut self, _answer: Answer) {}
}

/// Collects the answers.
impl Observer for Vec<Answer> {
    fn answer(&mut self, answer: Answer) {
        self.push(answer);
    }
}

//! Checks that Farkas makes up itself, about a problem that the user has had answered.

use std::ops::ControlFlow;

use super::runner::{Mode, Runner};
use super::verdict::Finding;
use super::{Answer, Observer, Statistics};
use crate::options::{Engine, Options};
use crate::syntax::Question;
use crate::term::Terms;

/// The caller's observer hears only ticks, by which it keeps its budget.
pub struct Probe<'a> {
    observer: &'a mut dyn Observer,
    answer: Option<Answer>,
    pub stopped: bool,
}

impl<'a> Probe<'a> {
    pub fn new(observer: &'a mut dyn Observer) -> Self {
        Self { observer, answer: None, stopped: false }
    }

    pub fn check(&mut self, terms: &mut Terms, question: Question, options: &Options) -> (Finding, Answer) {
        // The question may lie outside what the user's engine takes.
        let options = &Options { engine: Engine::Auto, proof: false, ..options.clone() };
        let (verdict, _) =
            Runner::with(self, Mode::Solve, |runner| runner.check(terms, question, options, |_| String::new()));
        (verdict.finding, self.answer.take().expect("every check has an answer"))
    }
}

impl Observer for Probe<'_> {
    fn tick(&mut self, statistics: &Statistics) -> ControlFlow<String> {
        let flow = self.observer.tick(statistics);
        self.stopped |= flow.is_break();
        flow
    }

    fn answer(&mut self, answer: Answer) {
        self.answer = Some(answer);
    }
}

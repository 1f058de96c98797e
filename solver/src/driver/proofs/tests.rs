//! No engine gives a wrong answer on demand, so these hand one to the prover.

use std::rc::Rc;

use super::super::priority::Ranking;
use super::super::questions::with_question;
use super::super::runner::{Mode, Runner};
use super::super::verdict::{Finding, Verdict};
use super::Prover;
use crate::check::Evaluator;
use crate::options::{Engine, Options};
use crate::syntax::Format;
use crate::term::{Model, Optimum};

/// What is left of the claim that x = 0 comes with this optimum, or without one that there is no model.
fn judged(text: &str, engine: Engine, optimum: Option<Optimum>) -> Finding {
    let options = Options { engine, ..Options::default() };
    let finding = with_question(text, Format::Fk, &options, 0, |terms, question, options| {
        let finding = optimum.clone().map_or(Finding::Unsat { core: Vec::new() }, |optimum| Finding::Sat {
            model: Evaluator::new(Model::default()),
            optima: vec![optimum],
        });
        let work = |runner: &mut Runner| {
            // Sets the runner's engine.
            runner.check(&mut terms.clone(), question.clone(), options, |_| String::new());
            let prover = Prover::new(&question.problem, terms);
            let mut verdict =
                Verdict { question: Rc::new(question), finding, ranking: Ranking::default(), proof: None };
            runner.prove(prover, &mut verdict, options);
            verdict.finding
        };
        Runner::with(&mut Vec::new(), Mode::Solve, work).0
    });
    finding.unwrap()
}

#[test]
fn a_wrong_answer_becomes_an_internal_error() {
    for engine in [Engine::Cdcl, Engine::Simplex, Engine::BranchAndCut] {
        let zero = Some(Optimum::Optimal(0.into()));
        let limit = |value: i64| Some(Optimum::Limit(value.into()));
        for wrong in [None, zero.clone(), limit(1), limit(2), Some(Optimum::Unbounded)] {
            let finding = judged("real x\n0 <= x <= 1\nmaximize x", engine, wrong.clone());
            assert!(
                matches!(finding, Finding::Unknown { reason } if reason.starts_with("internal error")),
                "{wrong:?}"
            );
        }
        assert!(matches!(judged("real x\n0 <= x <= 1\nminimize x", engine, zero), Finding::Sat { .. }));
    }
}

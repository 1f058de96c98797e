//! Random programs: every rule and method, and any pivots by hand, end as the revised simplex does.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::form::Form;
use super::method::Method;
use super::progress::Progress;
use crate::lp::tests::{program, solved, verdict};
use crate::lp::{Basis, Program, Solution};
use crate::options::PivotRule::{self, Bland, Greatest, Largest, Steepest};
use crate::term::{Sort, Terms};
use crate::trace::{ChoiceKind, Steering, Tracer};

const RULES: &[PivotRule] = &[Largest, Bland, Steepest, Greatest];

fn by_tableau(program: &Program, rule: PivotRule, is_primal: bool, tracer: &mut Tracer) -> Option<Solution> {
    let mut terms = Terms::default();
    for position in 0..program.columns.len() {
        terms.declare(format!("x{position}").as_str(), Vec::new(), Sort::Real);
    }
    Method::new(program, &terms, &Form::of(program, is_primal), rule, &mut Progress::default()).solve(tracer)
}

fn agrees(program: &Program, found: &Solution) {
    let expected = verdict(program, &solved(program, &Basis::default()).0);
    assert_eq!(verdict(program, found), expected);
    assert_eq!(found.basis.basic_variables().len(), program.rows.len());
    if expected.is_ok() {
        assert_eq!(solved(program, &found.basis).1, 0, "the revised simplex does not take the basis as optimal");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn every_rule_and_method_agrees_with_the_revised_simplex(program in program()) {
        for (&rule, is_primal) in RULES.iter().flat_map(|rule| [(rule, true), (rule, false)]) {
            agrees(&program, &by_tableau(&program, rule, is_primal, &mut Tracer::new(&mut ())).unwrap());
        }
    }

    #[test]
    fn any_pivots_by_hand_end_right(program in program(), rule in select(RULES), is_primal: bool, picks in vec(any::<Index>(), 1..6)) {
        let (mut steering, mut listener) = (Steering { ask: vec![ChoiceKind::Pivot], ..Steering::default() }, ());
        for pick in picks {
            let mut tracer = Tracer::stepping(&mut listener, 0..1000, 1000).steered(steering.clone());
            by_tableau(&program, rule, is_primal, &mut tracer);
            let Some(offer) = tracer.into_recording().frames.pop().and_then(|frame| frame.offer) else { break };
            let legal: Vec<_> = offer.moves.into_iter().filter(|it| it.refusal.is_none()).collect();
            steering.choices.push(pick.get(&legal).name.clone());
        }
        let count = steering.choices.len();
        let mut tracer = Tracer::stepping(&mut listener, 0..1000, 1000).steered(Steering { ask: Vec::new(), ..steering });
        agrees(&program, &by_tableau(&program, rule, is_primal, &mut tracer).unwrap());
        prop_assert_eq!(tracer.into_recording().chosen.len(), count);
    }
}

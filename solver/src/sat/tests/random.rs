//! Random sequences of calls, checked against truth tables.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::bench::{Bench, Forbidden};
use crate::options::Options;
use crate::sat::{Lit, Verdict};
use crate::trace::Tracer;

const VARS: u32 = 10;

#[derive(Clone, Debug)]
enum Call {
    Add(Vec<Lit>),
    /// Rules out the model on the trail, by this many of its last literals.
    Block(usize),
    Assume(Vec<Lit>),
    Backtrack(u32),
    Search,
}

fn literals(sizes: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Lit>> {
    vec((0..2 * VARS).prop_map(Lit), sizes)
}

fn call() -> impl Strategy<Value = Call> {
    prop_oneof![
        100 => literals(3..6).prop_map(Call::Add),
        10 => literals(1..3).prop_map(Call::Add),
        1 => literals(0..2).prop_map(Call::Add),
        20 => (3..8usize).prop_map(Call::Block),
        10 => literals(0..5).prop_map(Call::Assume),
        5 => (0..4u32).prop_map(Call::Backtrack),
        40 => Just(Call::Search),
    ]
}

fn any_options() -> impl Strategy<Value = Options> {
    let names = ["decisions", "restarts", "forgetting", "clause-minimisation", "seed"];
    let values = |name| {
        let words = Options::table().into_iter().find(|row| row.name == name).unwrap().values;
        select(if words.is_empty() { vec!["0".to_owned(), "7".to_owned()] } else { words })
    };
    names.map(values).prop_map(move |values| {
        super::options(&names.into_iter().zip(values.iter().map(String::as_str)).collect::<Vec<_>>())
    })
}

fn any_theory() -> impl Strategy<Value = Forbidden> {
    let set = prop_oneof![60 => literals(2..5), 4 => literals(1..2), 1 => literals(0..2)];
    (vec(set, 0..12), any::<bool>()).prop_map(|(sets, lazy)| Forbidden::new(sets, lazy))
}

fn holds(lit: Lit, row: u32) -> bool {
    (row >> lit.var().number() & 1 == 1) == lit.is_positive()
}

fn all_hold(lits: &[Lit], row: u32) -> bool {
    lits.iter().all(|&lit| holds(lit, row))
}

/// Checks each verdict against the rows of the truth table that are left, and returns the trail after each.
fn play(options: &Options, theory: &Forbidden, calls: &[Call], tracer: Tracer) -> Vec<Vec<Lit>> {
    let mut bench = Bench::new(options, tracer);
    theory.sets.iter().for_each(|set| bench.declare(set));
    bench.theory = theory.clone();
    let mut models: Vec<u32> =
        (0..1 << VARS).filter(|&row| !theory.sets.iter().any(|set| all_hold(set, row))).collect();
    let (mut assumptions, mut trails) = (Vec::new(), Vec::new());
    for call in calls {
        let mut add = |bench: &mut Bench, clause: &[Lit]| {
            bench.add(clause);
            models.retain(|&row| clause.iter().any(|&lit| holds(lit, row)));
        };
        match call {
            Call::Add(clause) => add(&mut bench, clause),
            Call::Block(size) => {
                let clause: Vec<_> = bench.cdcl.trail().literals().iter().rev().take(*size).map(|&lit| !lit).collect();
                if clause.len() == *size {
                    add(&mut bench, &clause);
                }
            }
            Call::Assume(lits) => {
                bench.cdcl.backtrack(0, &mut bench.theory);
                bench.declare(lits);
                assumptions.clone_from(lits);
            }
            Call::Backtrack(level) => bench.cdcl.backtrack(*level, &mut bench.theory),
            Call::Search => {
                search_and_check(&mut bench, &assumptions, &models);
                trails.push(bench.cdcl.trail().literals().to_vec());
            }
        }
    }
    trails
}

fn search_and_check(bench: &mut Bench, assumptions: &[Lit], models: &[u32]) {
    match bench.solve(assumptions) {
        Verdict::Complete => {
            let trail = bench.cdcl.trail();
            assert!(trail.is_complete() && assumptions.iter().all(|&lit| trail.is_true(lit)));
            assert!(models.iter().any(|&row| all_hold(trail.literals(), row)));
            // Problems this small never forget of their own accord.
            bench.cdcl.forget(&mut bench.theory, &mut bench.tracer);
        }
        Verdict::Refuted => assert!(models.is_empty(), "{models:?}"),
        Verdict::AssumptionsFail(core) => {
            assert!(core.iter().all(|lit| assumptions.contains(lit)));
            assert!(!models.iter().any(|&row| all_hold(&core, row)));
        }
        verdict => panic!("{verdict:?}"),
    }
    let arena = &bench.cdcl.arena;
    for clause in arena.clauses() {
        assert!(models.iter().all(|&row| arena.literals(clause).iter().any(|&lit| holds(lit, row))));
    }
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn verdicts_are_right_and_the_same_when_watched(
        options in any_options(), theory in any_theory(), calls in vec(call(), 0..120),
    ) {
        let unwatched = play(&options, &theory, &calls, Tracer::new(&mut ()));
        let watched = play(&options, &theory, &calls, Tracer::stepping(&mut (), 0..u32::MAX, u32::MAX));
        prop_assert_eq!(unwatched, watched);
    }
}

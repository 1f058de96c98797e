//! The ways to optimise: weights on clauses against a truth table, stopping early, and the steps of bisection.

use std::ops::ControlFlow;

use farkas::playground::{self, StepKind};
use farkas::{Answer, BigRational, Bound, Format, Model, ObjectiveStatus, Observer, Options, Statistics};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::brute_force::generate::seeded;
use crate::support::{strategies, summary};

const VARIABLES: u32 = 7;

/// Pairs of a variable and a sign.
type Clause = Vec<(u32, bool)>;

#[derive(Debug)]
struct Wishes {
    hard: Vec<Clause>,
    /// With the weight lost if it fails, in halves.
    soft: Vec<(Clause, i64)>,
}

fn wishes() -> impl Strategy<Value = Wishes> {
    let clause = |sizes| vec((0..VARIABLES, any::<bool>()), sizes);
    (vec(clause(2..4), 0..14), vec((clause(1..3), -3..20i64), 1..16)).prop_map(|(hard, soft)| Wishes { hard, soft })
}

impl Wishes {
    fn script(&self) -> String {
        let literal = |&(variable, sign): &(u32, bool)| {
            if sign { format!(" p{variable}") } else { format!(" (not p{variable})") }
        };
        let text = |clause: &Clause| format!("(or{})", clause.iter().map(literal).collect::<String>());
        let declarations: String = (0..VARIABLES).map(|variable| format!("(declare-const p{variable} Bool)")).collect();
        let hard: String = self.hard.iter().map(|clause| format!("(assert {})", text(clause))).collect();
        let cost: String =
            self.soft.iter().map(|(clause, weight)| format!(" (ite {} 0 (/ {weight} 2))", text(clause))).collect();
        format!("{declarations}{hard}(minimize (+{cost}))(check-sat)")
    }

    fn least_cost(&self) -> Option<BigRational> {
        let holds =
            |clause: &Clause, row: u32| clause.iter().any(|&(variable, sign)| (row >> variable & 1 == 1) == sign);
        let rows = (0..1 << VARIABLES).filter(|&row| self.hard.iter().all(|clause| holds(clause, row)));
        let cost =
            |row| self.soft.iter().filter(|(clause, _)| !holds(clause, row)).map(|(_, weight)| weight).sum::<i64>();
        rows.map(cost).min().map(|halves| BigRational::new(halves.into(), 2.into()))
    }
}

fn methods() -> impl Iterator<Item = Options> {
    let arithmetic = strategies().map(|mut options| options.set("soft", "arithmetic").map(|()| options).unwrap());
    arithmetic.chain([Options::default(), Options::teaching()])
}

/// Stops the run once it has heard this much news.
struct Impatient {
    patience: usize,
    answer: Option<Answer>,
}

impl Observer for Impatient {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        if self.patience == 0 { ControlFlow::Break("enough".to_owned()) } else { ControlFlow::Continue(()) }
    }

    fn better(&mut self, _: &Bound, _: &Model) {
        self.patience = self.patience.saturating_sub(1);
    }

    fn proved(&mut self, _: &Bound) {
        self.patience = self.patience.saturating_sub(1);
    }

    fn answer(&mut self, answer: Answer) {
        self.answer = Some(answer);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn cores_and_arithmetic_find_the_least_weight(wishes in wishes()) {
        let expected = wishes.least_cost().map_or("unsat".to_owned(), |cost| format!("sat {cost}"));
        for options in methods() {
            prop_assert_eq!(&summary(&wishes.script(), Format::Smt2, &options), &expected, "under {:?}", options);
        }
    }

    #[test]
    fn a_stop_leaves_a_model_and_a_bound_around_the_optimum(wishes in wishes(), patience in 2..6usize) {
        let Some(least) = wishes.least_cost() else { return Ok(()) };
        for options in methods() {
            let mut observer = Impatient { patience, answer: None };
            farkas::run(&wishes.script(), Format::Smt2, &options, &mut observer)?;
            for objective in observer.answer.unwrap().objectives {
                let value = objective.value.unwrap();
                prop_assert!(value >= least && objective.bound.is_none_or(|bound| bound <= least));
                prop_assert!(objective.status == ObjectiveStatus::Open || value == least);
            }
        }
    }
}

/// Every pivot below 10 fails, so halving alone would never end.
#[test]
fn a_failed_pivot_is_followed_by_a_linear_step() {
    let text = "real x >= 0\nbool p, q\np or q\np => x >= 10\nq => x >= 10\nminimize x";
    for schema in ["inline", "offline"] {
        let mut options = Options::teaching();
        options.set("schema", schema).and(options.set("search", "binary")).unwrap();
        let replay = playground::replay(text, Format::Fk, &options, 0..1000, 1000);
        let pivots = replay.frames.iter().filter(|frame| frame.kind == StepKind::Bisect).count();
        assert_eq!((pivots, replay.complete), (1, true));
        assert_eq!(summary(text, Format::Fk, &options), "sat 10");
    }
}

//! Every verdict of the simplex carries its own evidence, which these tests check from the definitions alone.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::sat::Var;

const VARIABLES: u32 = 4;

#[derive(Clone, Debug)]
enum Action {
    Assert { quantity: prop::sample::Index, upper: bool, value: i64, strict: bool },
    Retract(prop::sample::Index),
    Maximise(prop::sample::Index),
}

fn action() -> impl Strategy<Value = Action> {
    let assert = (any::<prop::sample::Index>(), any::<bool>(), -6_i64..7, any::<bool>())
        .prop_map(|(quantity, upper, value, strict)| Action::Assert { quantity, upper, value, strict });
    prop_oneof![8 => assert, 1 => any::<prop::sample::Index>().prop_map(Action::Retract),
        2 => any::<prop::sample::Index>().prop_map(Action::Maximise)]
}

struct Bench {
    simplex: Simplex,
    /// For each quantity, its coefficient on each variable.
    sums: Vec<Vec<Rational>>,
    /// Every bound ever asserted, by the number of its literal.
    asserted: Vec<(Quantity, Side, Delta)>,
}

impl Bench {
    fn new(slacks: &[Vec<i64>]) -> Self {
        let (mut simplex, mut sums) = (Simplex::default(), Vec::new());
        for variable in 0..VARIABLES {
            simplex.add_quantity(Row::new());
            sums.push((0..VARIABLES).map(|other| Rational::from(i64::from(other == variable))).collect());
        }
        for slack in slacks.iter().filter(|slack| slack.iter().any(|&coefficient| coefficient != 0)) {
            let sum: Vec<_> = slack.iter().map(|&coefficient| Rational::from(coefficient)).collect();
            simplex.add_quantity((0..).map(Quantity).zip(sum.clone()).filter(|(_, it)| !it.is_zero()).collect());
            sums.push(sum);
        }
        Self { simplex, sums, asserted: Vec::new() }
    }

    /// Says whether the bounds are feasible.
    fn repair(&mut self, rule: Pivoting) -> bool {
        loop {
            match self.simplex.next_repair(rule) {
                Repair::Feasible => break,
                Repair::Update { quantity, change, .. } => self.simplex.update(quantity, &change),
                Repair::Pivot { leaving, side, entering } => self.simplex.pivot_to_bound(leaving, side, entering),
                Repair::Stuck { basic, side } => {
                    self.check_contradiction(self.simplex.farkas_combination(basic, side).collect());
                    return false;
                }
            }
        }
        self.check_feasible();
        true
    }

    fn check_feasible(&self) {
        let epsilon = self.simplex.safe_epsilon();
        let concrete = |quantity| self.simplex.value(quantity).at(&epsilon);
        for quantity in self.simplex.quantities() {
            let by_definition = (0..).zip(&self.sums[quantity.index()]).map(|(it, a)| a * concrete(Quantity(it)));
            let by_row = self.simplex.row_of(quantity).into_iter().map(|(column, a)| a * concrete(column));
            assert_eq!(by_definition.sum::<Rational>(), concrete(quantity));
            assert_eq!(by_row.sum::<Rational>(), concrete(quantity));
            for bound in [Side::Lower, Side::Upper].iter().filter_map(|&side| self.simplex.bounds().get(quantity, side))
            {
                assert!(!bound.side.passes(&concrete(quantity), &bound.value.at(&epsilon)));
            }
        }
    }

    fn check_contradiction(&self, combination: Vec<(Lit, Rational)>) {
        let (mut left, mut right) = (vec![Rational::ZERO; VARIABLES as usize], Delta::ZERO);
        for (lit, multiplier) in combination {
            assert!(multiplier.is_positive());
            let (quantity, side, value) = &self.asserted[lit.var().index()];
            let factor = if *side == Side::Upper { multiplier } else { -multiplier };
            left.iter_mut().zip(&self.sums[quantity.index()]).for_each(|(sum, a)| sum.add_product(&factor, a));
            right.add_product(&factor, value);
        }
        assert!(left.iter().all(Rational::is_zero) && right < Delta::ZERO);
    }

    fn assert(&mut self, quantity: Quantity, side: Side, value: Delta) -> bool {
        let lit = Var::from_number(self.asserted.len() as u32).lit(true);
        self.asserted.push((quantity, side, value.clone()));
        let clash = self.simplex.assert_bound(quantity, side, &value, lit).err();
        clash.inspect(|&other| self.check_contradiction(vec![(lit, Rational::ONE), (other, Rational::ONE)])).is_none()
    }

    /// The optimum must be feasible and anything beyond it contradictory; past an unbounded goal there is room.
    fn maximise(&mut self, goal: Quantity) {
        let bounded = loop {
            match self.simplex.next_improvement(goal, Side::Upper, true) {
                Improvement::Optimal => break true,
                Improvement::Unbounded { .. } => break false,
                Improvement::Move { entering, change, blocking } => self.simplex.improve(entering, &change, blocking),
            }
        };
        self.check_feasible();
        let further = if bounded { Delta::just_above(Rational::ZERO) } else { Rational::from(1_000_000).into() };
        let count = self.simplex.bounds().count();
        let feasible =
            self.assert(goal, Side::Lower, &*self.simplex.value(goal) + &further) && self.repair(Pivoting::Bland);
        assert_eq!(feasible, !bounded);
        self.simplex.retract_to(count);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(2), ..Default::default() })]

    #[test]
    fn every_verdict_has_its_certificate(
        slacks in prop::collection::vec(prop::collection::vec(-3_i64..4, VARIABLES as usize), 1..7),
        actions in prop::collection::vec(action(), 1..30),
        rule in prop::sample::select(vec![Pivoting::Oldest, Pivoting::Furthest, Pivoting::Bland]),
    ) {
        let mut bench = Bench::new(&slacks);
        for action in actions {
            let count = bench.simplex.bounds().count();
            match action {
                Action::Assert { quantity, upper, value, strict } => {
                    let epsilon = Rational::from(i64::from(strict) * if upper { -1 } else { 1 });
                    let quantity = Quantity(quantity.index(bench.sums.len()) as u32);
                    let value = Delta { real: value.into(), epsilon };
                    if !(bench.assert(quantity, Side::Upper.kept_if(upper), value) && bench.repair(rule)) {
                        bench.simplex.retract_to(count);
                    }
                }
                Action::Retract(keep) => bench.simplex.retract_to(keep.index(count + 1)),
                Action::Maximise(goal) => bench.maximise(Quantity(goal.index(bench.sums.len()) as u32)),
            }
            prop_assert!(bench.repair(rule));
        }
    }
}

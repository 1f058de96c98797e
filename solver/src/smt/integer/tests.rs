//! Each method, at a vertex of a random polytope, against a list of its points.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::*;
use crate::number::Delta;
use crate::smt::simplex::{Improvement, Pivoting, Repair, Row};
use crate::trace::Tracer;

const VARIABLES: usize = 3;
const REACH: i64 = 3;

struct Polytope {
    simplex: Simplex,
    /// By the number of their literal.
    bounds: Vec<(Quantity, Side, Delta)>,
}

/// Rows are coefficients, a lower bound and a width. The values end where the first row is greatest.
fn polytope(rows: &[([i64; VARIABLES], i64, i64)], has_real: bool) -> Option<Polytope> {
    let (mut simplex, mut ranges, mut bounds) = (Simplex::default(), Vec::new(), Vec::new());
    for position in 0..VARIABLES {
        let variable = simplex.add_quantity(Row::new());
        if position > 0 || !has_real {
            simplex.make_integer(variable);
        }
        ranges.push((variable, -REACH, 2 * REACH));
    }
    for (sizes, lower, width) in rows {
        let sum: Row = (0..).map(Quantity).zip(sizes.map(Rational::from)).filter(|it| !it.1.is_zero()).collect();
        let slack = simplex.add_quantity(Some(sum).filter(|sum| !sum.is_empty())?);
        let grain = simplex.grain(slack).map_or(Some(1), Rational::to_i64)?;
        ranges.push((slack, lower * grain, width * grain));
    }
    for (quantity, lower, width) in ranges {
        for (side, value) in [(Side::Lower, lower), (Side::Upper, lower + width)] {
            let (value, reason) = (Rational::from(value).into(), Var::from_number(bounds.len() as u32).lit(true));
            simplex.assert_bound(quantity, side, &value, reason).ok()?;
            bounds.push((quantity, side, value));
        }
    }
    loop {
        match simplex.next_repair(Pivoting::Bland) {
            Repair::Feasible => break,
            Repair::Stuck { .. } => return None,
            Repair::Update { quantity, change, .. } => simplex.update(quantity, &change),
            Repair::Pivot { leaving, side, entering } => simplex.pivot_to_bound(leaving, side, entering),
        }
    }
    let goal = Quantity(VARIABLES as u32);
    while let Improvement::Move { entering, change, blocking } = simplex.next_improvement(goal, Side::Upper, true) {
        simplex.improve(entering, &change, blocking);
    }
    Some(Polytope { simplex, bounds })
}

/// Polytopes whose values are not whole.
fn samples() -> impl Iterator<Item = Polytope> {
    let row = (prop::array::uniform3(-6_i64..7), -8_i64..4, prop_oneof![Just(0_i64), 1_i64..20]);
    let (mut runner, shapes) = (TestRunner::deterministic(), (prop::collection::vec(row, 1..4), any::<bool>()));
    let shapes = (0..400).map(move |_| shapes.new_tree(&mut runner).unwrap().current());
    shapes.filter_map(|(rows, has_real)| polytope(&rows, has_real)).filter(|it| fractional(&it.simplex).count() > 0)
}

fn total(sum: &Row, point: &[Delta]) -> Delta {
    sum.iter().fold(Delta::ZERO, |total, (variable, size)| &total + &(&point[variable.index()] * size))
}

impl Polytope {
    fn values(&self) -> Vec<Delta> {
        self.simplex.quantities().map(|it| self.simplex.value(it).into_owned()).collect()
    }

    fn respects(&self, (quantity, side, value): &(Quantity, Side, Delta), point: &[Delta]) -> bool {
        !side.passes(&total(&self.simplex.sum_of(*quantity), point), value)
    }

    fn contains(&self, point: &[Delta]) -> bool {
        self.bounds.iter().all(|bound| self.respects(bound, point))
    }

    /// The points of a wider box that satisfy `premises`; a real variable goes in sixths.
    fn points(&self, premises: &[Lit]) -> impl Iterator<Item = Vec<Delta>> {
        let parts = if self.simplex.grain(Quantity(0)).is_some() { 1 } else { 6 };
        let axis = |parts: i64| (-4 * parts..=4 * parts).map(move |it| Delta::from(Rational::ratio(it, parts)));
        let pairs = move || axis(1).flat_map(move |y| axis(1).map(move |z| (y.clone(), z)));
        let all = axis(parts).flat_map(move |x| pairs().map(move |(y, z)| vec![x.clone(), y, z]));
        all.filter(move |point| premises.iter().all(|lit| self.respects(&self.bounds[lit.var().index()], point)))
    }
}

#[test]
fn a_cut_removes_the_vertex_and_no_integer_point() {
    let mut count = 0;
    for it in samples() {
        for cut in fractional(&it.simplex).filter_map(|source| gomory::cut_from(&it.simplex, source)) {
            assert!(total(&cut.sum, &it.values()).real < cut.least);
            assert!(it.points(&cut.premises).all(|point| total(&cut.sum, &point).real >= cut.least));
            count += 1;
        }
    }
    assert!(count > 100, "{count}");
}

#[test]
fn divisibility_removes_the_vertex_and_no_integer_point() {
    let (mut conflicts, mut roundings, mut deaf) = (0, 0, ());
    let tracer = &mut Tracer::new(&mut deaf);
    for it in samples() {
        let solved = Equations::solve(&it.simplex, tracer);
        for gap in solved.map_or_else(|gap| vec![*gap], |equations| equations.gaps(&it.simplex, tracer)) {
            let Some((side, value)) = gap.rounded else {
                assert_eq!(it.points(&gap.premises).next(), None);
                conflicts += 1;
                continue;
            };
            let bound = (gap.quantity, side, value.into());
            assert!(!it.respects(&bound, &it.values()));
            assert!(it.points(&gap.premises).all(|point| it.respects(&bound, &point)));
            roundings += 1;
        }
    }
    assert!(conflicts > 5 && roundings > 5, "{conflicts} {roundings}");
}

#[test]
fn a_proof_is_a_whole_sum_at_a_fraction() {
    let mut count = 0;
    for it in samples() {
        let Some(proof) = proofs::find(&it.simplex, |_| true, &mut Tracer::new(&mut ())) else { continue };
        assert!(proof.sum.iter().all(|(variable, size)| it.simplex.grain(*variable).is_some() && size.is_integer()));
        assert!(!total(&proof.sum, &it.values()).is_integer());
        count += 1;
    }
    assert!(count > 100, "{count}");
}

#[test]
fn rounding_stays_within_the_bounds() {
    let (mut cubes, mut patches) = (0, 0);
    for mut it in samples() {
        if let Some(point) = cube::whole_point(&it.simplex, &mut Tracer::new(&mut ())) {
            assert!(it.contains(&point));
            assert!(it.simplex.integers().iter().all(|variable| point[variable.index()].is_integer()));
            cubes += 1;
        }
        let before: Vec<_> = fractional(&it.simplex).collect();
        if let Some((column, change)) = patch::find(&mut it.simplex, before[0]) {
            it.simplex.update(column, &change.into());
            assert!(it.contains(&it.values()));
            assert!(fractional(&it.simplex).all(|variable| before[1..].contains(&variable)));
            patches += 1;
        }
    }
    assert!(cubes > 20 && patches > 20, "{cubes} {patches}");
}

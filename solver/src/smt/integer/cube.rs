//! The unit cube test (Bromberger and Weidenbach). If a cube of side 1 fits within the bounds, its centre
//! rounds to an integer point. An equation leaves no room for one, so the test runs in the coordinates that
//! the equations leave free.

use super::divisibility::Equations;
use crate::number::{Delta, Rational};
use crate::smt::simplex::{Pivoting, Repair, Row, Side, Simplex};
use crate::trace::Tracer;

/// Pivots for each quantity, after which the test gives up.
const PATIENCE: usize = 4;

/// By quantity: values for the variables that respect every bound and are whole where they must be.
pub fn whole_point(simplex: &Simplex, tracer: &mut Tracer) -> Option<Vec<Delta>> {
    let Equations(mut basis) = Equations::solve(simplex, tracer).ok()?;
    // The same numbers serve for the coordinates here as for the variables there.
    let mut centres = Simplex::default();
    simplex.quantities().for_each(|_| _ = centres.add_quantity(Row::new()));
    for quantity in simplex.quantities().filter(|&it| !simplex.bounds().is_free(it)) {
        let (free, fixed): (Row, Row) = basis.express(quantity).into_iter().partition(|it| basis.is_free(it.0));
        if free.is_empty() {
            continue;
        }
        let mut offset = Delta::ZERO;
        fixed.iter().for_each(|(it, size)| offset.add_product(size, &basis.value(*it)));
        let rounded = free.iter().filter(|it| basis.is_integer(it.0));
        let reach = rounded.fold(Rational::ZERO, |total, (_, size)| total + size.abs()) * Rational::ratio(1, 2);
        // A whole sum respects its bound as long as it stays short of the next value.
        let margin = simplex.grain(quantity).map_or(reach.clone().into(), |grain| Delta::just_above(reach - grain));
        let row = centres.add_quantity(free);
        for bound in [Side::Lower, Side::Upper].into_iter().filter_map(|side| simplex.bounds().get(quantity, side)) {
            let moved = if bound.side == Side::Lower { &bound.value + &margin } else { &bound.value - &margin };
            centres.assert_bound(row, bound.side, &(&moved - &offset), bound.reason).ok()?;
        }
    }
    tracer.work(basis.work);
    if !make_feasible(&mut centres, tracer) {
        return None;
    }
    let half = Delta::from(Rational::ratio(1, 2));
    let value = |it| match (basis.is_free(it), basis.is_integer(it)) {
        (false, _) => basis.value(it),
        (true, true) => (&*centres.value(it) + &half).round_down_to(&Rational::ONE).into(),
        (true, false) => centres.value(it).into_owned(),
    };
    let mut point: Vec<_> = simplex.quantities().map(value).collect();
    basis.to_variables(&mut point);
    Some(point)
}

fn make_feasible(simplex: &mut Simplex, tracer: &mut Tracer) -> bool {
    for _ in 0..PATIENCE * simplex.quantities().len() {
        match simplex.next_repair(Pivoting::Oldest) {
            _ if tracer.stopped() => break,
            Repair::Feasible => return true,
            Repair::Stuck { .. } => break,
            Repair::Update { quantity, change, .. } => simplex.update(quantity, &change),
            Repair::Pivot { leaving, side, entering } => simplex.pivot_to_bound(leaving, side, entering),
        }
        tracer.work(std::mem::take(&mut simplex.work));
    }
    false
}

//! Cuts from proofs (Dillig, Dillig and Aiken). If the constraints that are tight have no integer point in
//! common, their Hermite normal form shows a whole sum of variables that they hold at a fraction. A split on
//! it removes their whole intersection, along which splits on variables could wander for ever.

use super::basis::Basis;
use crate::order::Arrange;
use crate::sat::Lit;
use crate::smt::simplex::{Quantity, Row, Simplex};
use crate::trace::Tracer;

/// A sum whose coefficients are longer than any constraint's by more bits than this is not worth a row.
const MOST_EXTRA_BITS: u64 = 10;

pub struct Proof {
    pub sum: Row,
    /// The quantities whose bounds hold the sum at a fraction.
    pub tight: Vec<Quantity>,
}

pub fn find(simplex: &Simplex, is_stated: impl Fn(Lit) -> bool, tracer: &mut Tracer) -> Option<Proof> {
    let bits = |sum: &Row| sum.iter().map(|(_, size)| size.bits()).max().unwrap_or(0);
    let mut tight: Vec<_> = simplex.quantities().filter_map(|it| simplex.tight_bound(it)).collect();
    let stated = tight.iter().filter(|bound| is_stated(bound.reason));
    let most_bits = stated.map(|bound| bits(simplex.definition(bound.quantity))).max()? + MOST_EXTRA_BITS;
    // A proof from the first few is the most general, and a narrow direction is soon exhausted.
    tight.arrange_by_costly_key(|bound| {
        let width = simplex.width(bound.quantity);
        (!simplex.is_pinned(bound.quantity), width.is_none(), !is_stated(bound.reason), width)
    });
    let mut basis = Basis::new(simplex);
    for bound in tight {
        let sum = basis.express(bound.quantity);
        let fixed = basis.fix(bound.quantity, sum);
        tracer.work(std::mem::take(&mut basis.work));
        if let Some(coordinate) = fixed.filter(|&it| basis.is_integer(it)) {
            let sum: Row = basis.meaning(coordinate).into_iter().collect();
            if bits(&sum) > most_bits {
                break;
            } else if !basis.value(coordinate).is_integer() {
                return Some(Proof { sum, tight: Vec::from_iter(basis.holders([coordinate].into_iter())) });
            }
        }
        if tracer.stopped() {
            break;
        }
    }
    None
}

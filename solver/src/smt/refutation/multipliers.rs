//! Finds the Farkas multipliers of a lemma of arithmetic. A cut or a rounding is two such lemmas, one
//! for each side of a split.

use rustc_hash::FxHashMap;

use super::Writer;
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::proof::clausal::{Literal, Rule};
use crate::sat::{Lit, Var};
use crate::smt::simplex::{Pivoting, Quantity, Repair, Row, Side, Simplex};
use crate::trace::Tracer;

/// Pivots for each quantity, after which Bland's rule takes over.
const PATIENCE: usize = 4;

/// A bound that a lemma denies.
pub(super) struct Denied {
    literal: Literal,
    sum: Row,
    side: Side,
    value: Delta,
}

impl Denied {
    /// The checker divides the sum by this.
    fn common_factor(&self) -> Rational {
        if self.sum[0].1.is_one() && self.sum.iter().all(|(_, size)| size.is_integer()) {
            return Rational::ONE;
        }
        self.sum.iter().fold(Rational::ZERO, |common, (_, size)| common.gcd(size))
    }
}

impl Writer<'_, '_> {
    pub(super) fn both_sides(&mut self, lits: &[Lit], sum: &Row, below: &Rational) -> Vec<u32> {
        let at_most = self.at_most(sum, &below.clone().into());
        let literal = self.signed(at_most);
        let sides = [(-literal, Side::Upper, below.clone()), (literal, Side::Lower, below + Rational::ONE)];
        let denied =
            sides.map(|(literal, side, value)| Denied { literal, sum: sum.clone(), side, value: value.into() });
        denied.into_iter().filter_map(|side| self.farkas(lits, Some(side))).collect()
    }

    /// A step for as much of the clause as it takes.
    pub(super) fn farkas(&mut self, lits: &[Lit], extra: Option<Denied>) -> Option<u32> {
        let arithmetic = &self.smt.theories.arithmetic;
        let kept = arithmetic.combinations.as_ref().and_then(|it| it.known.get(lits)).filter(|_| extra.is_none());
        let mut bounds = Vec::with_capacity(lits.len() + 1);
        for &lit in lits {
            let (quantity, side, value) = arithmetic.bound_of(!lit)?;
            let (sum, value) = (arithmetic.simplex.sum_of(quantity), value.clone());
            bounds.push(Denied { literal: self.literal(lit), sum, side, value });
        }
        bounds.extend(extra);
        let weighted: Vec<_> = match kept {
            Some(multipliers) => {
                bounds.iter().zip(multipliers).map(|(it, by)| (it.literal, it.common_factor() * by)).collect()
            }
            None if add_up(&bounds) => bounds.iter().map(|it| (it.literal, Rational::ONE)).collect(),
            None => {
                let scaled = |(at, by): (usize, Rational)| (bounds[at].literal, bounds[at].common_factor() * by);
                by_simplex(&bounds, self.tracer)?.into_iter().map(scaled).collect()
            }
        };
        let (clause, multipliers) = weighted.into_iter().unzip();
        Some(self.step(clause, Rule::Farkas(multipliers)))
    }
}

/// Whether all multipliers can be 1, as for a negative cycle or for two bounds on one sum.
fn add_up(bounds: &[Denied]) -> bool {
    let (mut sum, mut limit) = (FxHashMap::<Quantity, Rational>::default(), Delta::ZERO);
    sum.reserve(2 * bounds.len());
    for bound in bounds {
        let factor = if bound.side == Side::Upper { bound.common_factor() } else { -bound.common_factor() }.recip();
        bound.sum.iter().for_each(|(variable, size)| sum.entry(*variable).or_default().add_product(&factor, size));
        limit.add_product(&factor, &bound.value);
    }
    sum.values().all(Rational::is_zero) && limit < Delta::ZERO
}

/// Positions among the bounds, with their multipliers.
fn by_simplex(bounds: &[Denied], tracer: &mut Tracer) -> Option<Vec<(usize, Rational)>> {
    let (mut simplex, mut variables) = (Simplex::default(), FxHashMap::default());
    for (position, bound) in bounds.iter().enumerate() {
        let mut own = |variable| *variables.entry(variable).or_insert_with(|| simplex.add_quantity(Row::new()));
        let mut sum: Row = bound.sum.iter().map(|(variable, size)| (own(*variable), size.clone())).collect();
        sum.arrange_by_key(|&(variable, _)| variable);
        let quantity = match &sum[..] {
            [(variable, size)] if size.is_one() => *variable,
            _ => simplex.add_quantity(sum),
        };
        let name = Var::from_number(position as u32).lit(true);
        if let Err(opposite) = simplex.assert_bound(quantity, bound.side, &bound.value, name) {
            return Some(vec![(opposite.var().index(), Rational::ONE), (position, Rational::ONE)]);
        }
    }
    let mut patience = PATIENCE * simplex.quantities().len();
    while !tracer.stopped() {
        match simplex.next_repair(if patience == 0 { Pivoting::Bland } else { Pivoting::Oldest }) {
            Repair::Feasible => break,
            Repair::Update { quantity, change, .. } => simplex.update(quantity, &change),
            Repair::Pivot { leaving, side, entering } => simplex.pivot_to_bound(leaving, side, entering),
            Repair::Stuck { basic, side } => {
                return Some(simplex.farkas_combination(basic, side).map(|(it, by)| (it.var().index(), by)).collect());
            }
        }
        patience = patience.saturating_sub(1);
        tracer.work(std::mem::take(&mut simplex.work));
    }
    None
}

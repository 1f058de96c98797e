//! Hands splits, cuts and rounded bounds to the search, as atoms and clauses.

use super::divisibility::Gap;
use super::gomory::Cut;
use crate::number::{Delta, Rational};
use crate::sat::Lit;
use crate::smt::encode::Encoder;
use crate::smt::refutation::Origin;
use crate::smt::simplex::{Quantity, Row, Side};

impl Encoder<'_, '_> {
    /// `sum` is whole at every integer point, and the `tight` quantities hold it at a fraction.
    pub(super) fn split(&mut self, sum: Row, tight: &[Quantity]) {
        let (quantity, _) = self.quantity_for(sum);
        let simplex = self.simplex();
        let below = simplex.value(quantity).round_down_to(simplex.grain(quantity).expect("a whole sum"));
        let lit = self.invent_bound(quantity, Side::Upper, below);
        self.tracer.statistics.splits += 1;
        self.split_step(quantity, lit, tight);
    }

    pub(super) fn add_cut(&mut self, cut: Cut) {
        let (quantity, scale) = self.quantity_for(cut.sum);
        let lit = self.invent_bound(quantity, Side::Lower.kept_if(scale.is_positive()), cut.least / scale);
        self.tracer.statistics.cuts += 1;
        self.add_implication(&cut.premises, Some(lit), &cut.split, &format!("cut {}", self.tracer.statistics.cuts));
        self.cut_step(cut.source, quantity, lit, &cut.premises);
    }

    pub(super) fn close_gap(&mut self, gap: &Gap) {
        let lit = gap.rounded.clone().map(|(side, value)| self.invent_bound(gap.quantity, side, value));
        self.add_implication(&gap.premises, lit, &gap.split, "divisibility");
        self.gap_step(gap, lit);
    }

    /// A quantity, and the factor that turns it into `sum`.
    fn quantity_for(&mut self, mut sum: Row) -> (Quantity, Rational) {
        let sign = if sum[0].1.is_negative() { Rational::MINUS_ONE } else { Rational::ONE };
        sum.iter_mut().for_each(|(_, size)| *size *= &sign);
        let scaled = self.smt.theories.arithmetic.scaled(sum, Rational::ZERO);
        self.name_derived_sum(scaled.quantity);
        (scaled.quantity, scaled.scale * sign)
    }

    fn invent_bound(&mut self, quantity: Quantity, side: Side, value: Rational) -> Lit {
        let smt = &mut *self.smt;
        let known = smt.atom_count();
        let lit = smt.theories.arithmetic.bound_literal(quantity, side, value, false, &mut smt.cdcl);
        let is_invented = smt.integers.adopt(lit) || lit.var().index() >= known;
        smt.want(lit);
        smt.want(!lit);
        if is_invented {
            smt.integers.invented.insert(lit.var());
        }
        smt.name_bound(lit, quantity, self.tracer);
        lit
    }

    fn add_implication(&mut self, premises: &[Lit], conclusion: Option<Lit>, split: &Row, source: &str) {
        let clause: Vec<_> = premises.iter().map(|&lit| !lit).chain(conclusion).collect();
        self.blame(source);
        if let Some(notes) = &mut self.smt.notes {
            let (simplex, mut value) = (&self.smt.theories.arithmetic.simplex, Delta::ZERO);
            split.iter().for_each(|(variable, size)| value.add_product(size, &simplex.value(*variable)));
            notes.origins.push(Origin::Split(split.clone(), value.round_down_to(&Rational::ONE)));
        }
        self.smt.add_clause(&clause, self.source);
    }
}

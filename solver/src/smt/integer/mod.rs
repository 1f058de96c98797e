//! Integers, by splitting on demand.

use super::encode::Encoder;
use super::simplex::Side;
use crate::number::Rational;
use crate::term::pretty_delta;
use crate::trace::{Phrase, StepKind, say};

impl Encoder<'_, '_> {
    /// Rules out the present values if an integer variable is fractional. Says whether one was.
    pub(super) fn refine_integers(&mut self) -> bool {
        let arithmetic = &mut self.smt.theories.arithmetic;
        let simplex = &arithmetic.simplex;
        let Some(&variable) = simplex.integers().iter().find(|&&it| !simplex.value(it).is_integer()) else {
            return false;
        };
        let value = simplex.value(variable).into_owned();
        let below = value.round_down_to(&Rational::ONE);
        let lit = arithmetic.bound_literal(variable, Side::Upper, below, false, &mut self.smt.cdcl);
        self.smt.want(lit);
        self.smt.want(!lit);
        self.smt.name_bound(lit, variable, self.tracer);
        self.tracer.statistics.splits += 1;
        self.smt.step(StepKind::Split, self.tracer, |smt, legend| {
            let words = say![legend.quantity_phrase(variable.0), " is ", Phrase::math(pretty_delta(&value))]
                .then(say![" but must be whole, so either ", lit.view(legend).phrase(), " or "])
                .then(say![(!lit).view(legend).phrase(), ". The search gets this new atom to decide."]);
            smt.theories.arithmetic.frame(StepKind::Split, words, &[lit], &[variable], legend)
        });
        true
    }
}

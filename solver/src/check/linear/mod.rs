//! Checks a linear refutation. Invariant: every bound held follows from the premises and the open suppositions.

mod knapsack;
#[cfg(test)]
mod tests;

use crate::number::{Delta, Rational};
use crate::proof::linear::{Bound, Multiples, Premise, Quantity, Refutation, Step};

type Checked = Result<(), &'static str>;

#[derive(Default)]
struct Checker {
    /// By quantity. A variable has no addends.
    addends: Vec<Option<Multiples>>,
    is_whole: Vec<bool>,
    ends: Vec<[Option<Delta>; 2]>,
    /// Each holds the ends that its quantity had before.
    trail: Vec<(Quantity, [Option<Delta>; 2])>,
    /// Each with the length of the trail before it, and whether there was a contradiction already.
    suppositions: Vec<(Bound, usize, bool)>,
    clauses: Vec<Vec<Bound>>,
    is_contradictory: bool,
    /// Scratch by quantity, zero between uses.
    factors: Vec<Rational>,
}

/// `goes_on` hears of the work done, and may end the check, which then fails.
pub fn linear(refutation: &Refutation, goes_on: &mut dyn FnMut(usize) -> bool) -> Result<(), String> {
    let mut checker = Checker::default();
    for (position, premise) in refutation.premises.iter().enumerate() {
        checker.take(premise).map_err(|fault| format!("premise {}: {fault}", position + 1))?;
    }
    for (position, step) in refutation.steps.iter().enumerate() {
        checker.follow(step).map_err(|fault| format!("step {}: {fault}", position + 1))?;
        if !goes_on(step.bytes()) {
            return Err("the check was stopped".to_owned());
        }
    }
    let is_refuted = checker.is_contradictory && checker.suppositions.is_empty();
    if is_refuted { Ok(()) } else { Err("the steps end without a contradiction".to_owned()) }
}

impl Checker {
    fn take(&mut self, premise: &Premise) -> Checked {
        match premise {
            Premise::Variable { is_whole, .. } => self.declare(None, *is_whole),
            Premise::Sum(addends) => self.declare_sum(addends)?,
            Premise::Bound(bound) => self.hold(bound)?,
            Premise::Clause(bounds) => self.clauses.push(bounds.clone()),
        }
        Ok(())
    }

    fn follow(&mut self, step: &Step) -> Checked {
        match step {
            Step::Sum(addends) => self.declare_sum(addends),
            Step::Suppose(bound) => {
                self.suppositions.push((bound.clone(), self.trail.len(), self.is_contradictory));
                self.hold(bound)
            }
            Step::Conclude | Step::Learn if !self.is_contradictory => Err("there is no contradiction"),
            Step::Conclude => {
                let opposite = self.withdraw().ok_or("nothing is supposed")?;
                self.hold(&opposite)
            }
            Step::Learn => {
                let clause = std::iter::from_fn(|| self.withdraw()).collect();
                self.clauses.push(clause);
                Ok(())
            }
            _ if self.is_contradictory => Ok(()),
            Step::Apply(clause) => self.apply(*clause),
            Step::Combine { multiples, bounds } => self.combine(multiples, bounds),
            Step::Knapsack { row, is_upper, bound } => {
                self.knapsack(*row, *is_upper, bound).ok_or("the knapsack does not give the bound")?;
                self.hold(bound)
            }
        }
    }

    fn declare(&mut self, addends: Option<Multiples>, is_whole: bool) {
        self.addends.push(addends);
        self.is_whole.push(is_whole);
        self.ends.push([None, None]);
        self.factors.push(Rational::ZERO);
    }

    fn declare_sum(&mut self, addends: &Multiples) -> Checked {
        if !addends.iter().all(|(variable, _)| self.addends.get(*variable) == Some(&None))
            || !addends.is_sorted_by(|a, b| a.0 < b.0)
        {
            return Err("a sum must list variables, in order");
        }
        let is_whole = addends.iter().all(|(variable, factor)| self.is_whole[*variable] && factor.is_integer());
        self.declare(Some(addends.clone()), is_whole);
        Ok(())
    }

    /// With a whole value for a whole quantity, and one ε at most.
    fn rounded(&self, bound: &Bound) -> Result<Delta, &'static str> {
        let (Delta { real, epsilon }, one) = (&bound.value, &Rational::ONE);
        Ok(match (*self.is_whole.get(bound.quantity).ok_or("there is no such quantity")?, bound.is_upper) {
            (true, true) => bound.value.round_down_to(one).into(),
            (true, false) => bound.value.round_up_to(one).into(),
            (false, true) if epsilon.is_negative() => Delta::just_below(real.clone()),
            (false, false) if epsilon.is_positive() => Delta::just_above(real.clone()),
            (false, _) => real.clone().into(),
        })
    }

    fn hold(&mut self, bound: &Bound) -> Checked {
        let (value, side) = (self.rounded(bound)?, usize::from(bound.is_upper));
        let ends = &mut self.ends[bound.quantity];
        if ends[side].as_ref().is_none_or(|end| if bound.is_upper { value < *end } else { value > *end }) {
            self.trail.push((bound.quantity, ends.clone()));
            ends[side] = Some(value);
        }
        self.is_contradictory |= matches!(&*ends, [Some(lower), Some(upper)] if lower > upper);
        Ok(())
    }

    /// Returns the opposite of the last supposition.
    fn withdraw(&mut self) -> Option<Bound> {
        let (bound, length, was_contradictory) = self.suppositions.pop()?;
        self.trail.drain(length..).rev().for_each(|(quantity, ends)| self.ends[quantity] = ends);
        self.is_contradictory = was_contradictory;
        Some(bound.opposite())
    }

    fn apply(&mut self, clause: usize) -> Checked {
        let mut open = Vec::new();
        for bound in self.clauses.get(clause).ok_or("there is no such clause")? {
            let (value, other) = (self.rounded(bound)?, &self.ends[bound.quantity][usize::from(!bound.is_upper)]);
            if other.as_ref().is_none_or(|other| if bound.is_upper { *other <= value } else { *other >= value }) {
                open.push(bound.clone());
            }
        }
        self.is_contradictory = open.is_empty();
        if open.len() > 1 {
            Err("the clause has two open bounds")
        } else {
            open.iter().try_for_each(|bound| self.hold(bound))
        }
    }

    fn combine(&mut self, multiples: &Multiples, bounds: &[Bound]) -> Checked {
        let mut touched = Vec::new();
        for (sum, multiple) in multiples {
            for (quantity, factor) in self
                .addends
                .get(*sum)
                .and_then(Option::as_ref)
                .ok_or("only sums can be combined")?
                .iter()
                .chain(&[(*sum, Rational::MINUS_ONE)])
            {
                touched.extend(self.factors[*quantity].is_zero().then_some(*quantity));
                self.factors[*quantity].add_product(multiple, factor);
            }
        }
        let claimed: Vec<_> =
            bounds.iter().map(|bound| self.factors.get(bound.quantity).cloned().unwrap_or_default()).collect();
        // The least that the total can be, without the addends that have no least value.
        let (mut least, mut missing) = (Delta::ZERO, 0);
        for quantity in touched {
            let factor = std::mem::take(&mut self.factors[quantity]);
            match &self.ends[quantity][usize::from(factor.is_negative())] {
                _ if factor.is_zero() => {}
                Some(end) => least.add_product(&factor, end),
                None => missing += 1,
            }
        }
        if missing == 0 && least > Delta::ZERO {
            self.is_contradictory = true;
            return Ok(());
        } else if bounds.is_empty() {
            return Err("the combination gives no contradiction");
        }
        // Were a bound false, its own addend would make the total positive.
        for (bound, factor) in bounds.iter().zip(&claimed) {
            let (beyond, mut total) = (self.rounded(&bound.opposite())?, least.clone());
            let own = &self.ends[bound.quantity][usize::from(!bound.is_upper)];
            own.iter().for_each(|end| total.add_product(&-factor, end));
            total.add_product(factor, &beyond);
            if factor.is_zero()
                || factor.is_positive() != bound.is_upper
                || missing != usize::from(own.is_none())
                || total <= Delta::ZERO
            {
                return Err("the combination does not give its bound");
            }
        }
        bounds.iter().try_for_each(|bound| self.hold(bound))
    }
}

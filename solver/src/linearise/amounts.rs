//! Flattens numeric terms: if-then-else, minimum, maximum, absolute value, and rounding.

use rustc_hash::FxHashSet;

use super::sum::{Constraint, Sides, Sum, exactly};
use super::{ALWAYS, Lineariser, Meaning};
use crate::lp::Interval;
use crate::number::{Delta, Rational};
use crate::term::{Linear, Op, TermId};

impl Lineariser<'_> {
    /// A sum of columns that stands in for `linear` from these sides.
    pub(super) fn sum(&mut self, linear: &Linear, sides: Sides) -> Sum {
        let mut sum = Sum { entries: Vec::with_capacity(linear.leaves.len()), constant: linear.constant.clone() };
        for (leaf, factor) in &linear.leaves {
            let Some((gains, last)) = self.as_table(*leaf) else {
                sum.entries.push((self.stand_in(*leaf, sides.flipped_if(factor.is_negative())), factor.clone()));
                continue;
            };
            sum.constant.add_product(factor, &last);
            for (condition, gain) in gains.into_iter().filter(|(_, gain)| !gain.is_zero()) {
                let weight = gain * factor;
                let literal = match sides.flipped_if(weight.is_negative()) {
                    Sides::BOTH => self.exact_literal(condition),
                    Sides::OVER => !self.literal((condition, false)),
                    _ => self.literal((condition, true)),
                };
                sum = sum.plus_literal(&weight, literal);
            }
        }
        sum
    }

    /// An if-then-else of constants is its last one, plus a gain for the condition that holds.
    fn as_table(&self, term: TermId) -> Option<(Vec<(TermId, Rational)>, Rational)> {
        let (branches, last) = self.branches(term)?;
        let last = self.terms.as_number(last)?;
        let gain = |&(condition, value): &(TermId, TermId)| Some((condition, self.terms.as_number(value)? - last));
        Some((branches.iter().map(gain).collect::<Option<_>>()?, last.clone()))
    }

    /// The conditions and values along a chain of if-then-else, as far as the conditions exclude each other, as
    /// those of a variable index do. Then the value if none holds.
    fn branches(&self, term: TermId) -> Option<(Vec<(TermId, TermId)>, TermId)> {
        let (Op::Ite, &[condition, then, mut last]) = (self.terms.op(term), self.terms.args(term)) else { return None };
        let mut branches = vec![(condition, then)];
        if let Some((indices, cell)) = self.as_cell(condition) {
            let mut cells = FxHashSet::from_iter([cell]);
            while let (Op::Ite, &[condition, then, otherwise]) = (self.terms.op(last), self.terms.args(last))
                && self.as_cell(condition).is_some_and(|(same, cell)| same == indices && cells.insert(cell))
            {
                branches.push((condition, then));
                last = otherwise;
            }
        }
        Some((branches, last))
    }

    /// `i = 2 ∧ j = 3` as the terms and their values.
    fn as_cell(&self, mut condition: TermId) -> Option<(Vec<TermId>, Vec<&Rational>)> {
        let mut equations = Vec::new();
        while let (Op::And, &[first, second]) = (self.terms.op(condition), self.terms.args(condition)) {
            equations.push(second);
            condition = first;
        }
        let sides = |equation| match (self.terms.op(equation), self.terms.args(equation)) {
            (Op::Eq, &[index, value]) => Some((index, self.terms.as_number(value)?)),
            _ => None,
        };
        equations.into_iter().chain([condition]).map(sides).collect()
    }

    pub(super) fn define_amount(&mut self, term: TermId, column: usize, sides: Sides) {
        let (op, args) = (self.terms.op(term), self.terms.args(term).to_vec());
        let divisor = args.get(1).and_then(|&divisor| self.terms.as_number(divisor)).cloned().unwrap_or(Rational::ONE);
        match op {
            Op::Ite => self.define_conditional(term, column, sides),
            Op::Abs => {
                let negated = self.terms.make(Op::Neg, &args);
                self.define_extreme(term, &[args[0], negated], column, sides);
            }
            Op::Min | Op::Max => self.define_extreme(term, &self.contenders(term), column, sides),
            Op::Mod => {
                let quotient = self.terms.make(Op::IntDiv, &args);
                self.survey.meet(quotient, self.terms);
                let value = self.terms.linear_combination([(args[0], Rational::ONE), (quotient, -divisor)]);
                self.tie(ALWAYS, column, &value, sides);
            }
            // A quotient, or a floor with divisor 1: the remainder lies in [0, |divisor|).
            _ => {
                let sides = sides.flipped_if(divisor.is_negative());
                let remainder = self.sum(&self.terms.linear(args[0]), sides).plus(&-&divisor, &Sum::column(column));
                let upper = sides.over.then(|| Delta::just_below(divisor.abs()));
                self.always(remainder, Interval { lower: sides.under.then_some(Delta::ZERO), upper });
            }
        }
    }

    fn tie(&mut self, case: usize, column: usize, value: &Linear, sides: Sides) {
        let gap = Sum::column(column).minus(&self.sum(value, sides));
        self.require(case, Constraint::new(gap, sides.gap()));
    }

    fn define_conditional(&mut self, term: TermId, column: usize, sides: Sides) {
        let (branches, last) = self.branches(term).expect("an if-then-else");
        let mut guards: Vec<_> = branches.iter().map(|&(condition, _)| self.exact_literal(condition)).collect();
        if let [only] = guards[..] {
            guards.push(!only);
        } else {
            guards.push(self.binary(Meaning::Otherwise(term)));
            self.always(Sum::count(&guards), exactly(Rational::ONE));
        }
        let values = branches.iter().map(|&(_, value)| value).chain([last]);
        let values: Vec<_> = values.map(|value| self.sum(&self.terms.linear(value), sides)).collect();
        for (position, case) in self.choice(&guards, true).into_iter().enumerate() {
            let mut constraint = Constraint::new(Sum::column(column).minus(&values[position]), sides.gap());
            // Of two branches the other one is known to hold, which gives McCormick's rows for a product.
            if values.len() == 2 {
                let own = Sum { constant: Rational::ZERO, ..values[position].clone() };
                constraint.otherwise = Some(values[1 - position].clone().minus(&own).tidy());
            }
            self.require(case, constraint);
        }
    }

    /// The arguments of `max(a, max(b, c))`.
    fn contenders(&self, whole: TermId) -> Vec<TermId> {
        let (mut open, mut parts) = (vec![whole], Vec::new());
        while let Some(term) = open.pop() {
            match term == whole || self.terms.op(term) == self.terms.op(whole) && !self.survey.is_shared(term) {
                true => open.extend(self.terms.args(term).iter().rev()),
                false => parts.push(term),
            }
        }
        parts
    }

    /// To be over a maximum is to be over every part, which is convex. To be under it takes a choice of one.
    fn define_extreme(&mut self, whole: TermId, parts: &[TermId], column: usize, sides: Sides) {
        let is_minimum = self.terms.op(whole) == Op::Min;
        let (convex, needed) = (Sides::OVER.flipped_if(is_minimum), sides.flipped_if(is_minimum));
        if needed.over {
            parts.iter().for_each(|&part| self.tie(ALWAYS, column, &self.terms.linear(part), convex));
        }
        if needed.under {
            let named = if parts.len() == 2 { &parts[..1] } else { parts };
            let mut guards: Vec<_> = named.iter().map(|&part| self.binary(Meaning::Attains { whole, part })).collect();
            match guards[..] {
                [only] => guards.push(!only),
                _ => self.always(Sum::count(&guards), exactly(Rational::ONE)),
            }
            for (case, &part) in self.choice(&guards, true).into_iter().zip(parts) {
                self.tie(case, column, &self.terms.linear(part), convex.flipped_if(true));
            }
        }
    }
}

//! Flattens conditions: clauses become rows, and comparisons become constraints of the case that they stand in.

use super::sum::{Constraint, Literal, Sides, Sum, exactly};
use super::{ALWAYS, Lineariser, Meaning, Task, Tie};
use crate::lp::Interval;
use crate::number::{Delta, Rational};
use crate::options::Disjunctions;
use crate::term::{Linear, Op, Sort, TermId, Terms};

/// A condition, and the truth value that it is to have.
pub type Signed = (TermId, bool);

/// The sum and its range, if this is a comparison other than `≠`.
pub fn comparison(terms: &Terms, (term, holds): Signed) -> Option<(Linear, Interval)> {
    let (op, &[left, right]) = (terms.op(term), terms.args(term)) else { return None };
    let range = match (op, holds) {
        (Op::Eq, true) | (Op::Distinct, false) if terms.sort(left).is_numeric() => exactly(Rational::ZERO),
        (Op::Le, true) | (Op::Gt, false) => Interval { lower: None, upper: Some(Delta::ZERO) },
        (Op::Ge, true) | (Op::Lt, false) => Interval { lower: Some(Delta::ZERO), upper: None },
        (Op::Lt, true) | (Op::Ge, false) => Interval { lower: None, upper: Some(Delta::just_below(Rational::ZERO)) },
        (Op::Gt, true) | (Op::Le, false) => Interval { lower: Some(Delta::just_above(Rational::ZERO)), upper: None },
        _ => return None,
    };
    Some((terms.linear_difference(left, right), range))
}

/// The parts of a conjunction. Those of a disjunction are the negated parts of its negation.
pub fn conjuncts(terms: &Terms, (term, holds): Signed) -> Option<Vec<Signed>> {
    match (terms.op(term), terms.args(term), holds) {
        (Op::Not, &[inner], _) => Some(vec![(inner, !holds)]),
        (Op::And, args, true) | (Op::Or, args, false) => Some(args.iter().map(|&arg| (arg, holds)).collect()),
        (Op::Implies, &[premise, conclusion], false) => Some(vec![(premise, true), (conclusion, false)]),
        _ => None,
    }
}

impl Lineariser<'_> {
    /// Adds the conjuncts that compare sums of variables, and returns the others.
    pub(super) fn take_plain_rows(&mut self, term: TermId) -> Vec<Signed> {
        let (mut open, mut rest) = (vec![(term, true)], Vec::new());
        while let Some(part) = open.pop() {
            if !self.asserted.insert(part) {
                continue;
            }
            let is_plain = |sum: &Linear| sum.leaves.iter().all(|&(leaf, _)| self.terms.as_variable(leaf).is_some());
            match (conjuncts(self.terms, part), comparison(self.terms, part)) {
                (Some(parts), _) => open.extend(parts.into_iter().rev()),
                (_, Some((sum, range))) if is_plain(&sum) => self.confine(ALWAYS, &sum, range),
                _ => rest.push(part),
            }
        }
        rest
    }

    fn confine(&mut self, case: usize, sum: &Linear, range: Interval) {
        let sum = self.sum(sum, Sides { over: range.upper.is_some(), under: range.lower.is_some() });
        self.require(case, Constraint::new(sum, range));
    }

    /// Opens the term itself, shared or not.
    pub(super) fn imply(&mut self, case: usize, term: TermId, holds: bool) {
        if let Some(parts) = conjuncts(self.terms, (term, holds)) {
            return parts.into_iter().for_each(|part| self.within(case, part));
        }
        let (term, holds) = self.bare((term, holds));
        if let Some(literal) = self.ready_literal(term) {
            return self.clause(case, &[literal.signed(holds)]);
        }
        if let Some((sum, range)) = comparison(self.terms, (term, holds)) {
            return self.confine(case, &sum, range);
        }
        let args = self.terms.args(term).to_vec();
        match (self.terms.op(term), &args[..]) {
            (Op::Eq, &[left, right]) if self.terms.sort(left) == Sort::Bool => {
                for value in [true, false] {
                    let literals = [self.literal((left, !value)), self.literal((right, value == holds))];
                    self.clause(case, &literals);
                }
            }
            (Op::Eq, _) => {
                let sides = [Op::Lt, Op::Gt].map(|op| (self.terms.make(op, &args), true));
                self.disjunction(case, &sides);
            }
            (Op::Ite, &[condition, then, otherwise]) => self.conditional(case, condition, [then, otherwise], holds),
            (Op::IsInt, &[amount]) => {
                let floor = self.terms.make(Op::ToInt, &[amount]);
                self.survey.meet(floor, self.terms);
                let is_whole = self.terms.make(Op::Le, &[amount, floor]);
                self.tasks.push_back(Task::Imply(case, is_whole, holds));
            }
            (Op::Distinct, _) if holds && self.all_different(case, &args) => {}
            (Op::Distinct, _) => {
                let pairs = (0..args.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
                let equations = pairs.map(|(first, second)| self.terms.make(Op::Eq, &[args[first], args[second]]));
                let equations: Vec<_> = equations.collect();
                let any = self.terms.make(Op::Or, &equations);
                self.tasks.push_back(Task::Imply(case, any, !holds));
            }
            _ => self.disjunction(case, &self.disjuncts((term, holds))),
        }
    }

    /// A part is opened in place unless that would repeat logic that is shared.
    fn within(&mut self, case: usize, part @ (term, holds): Signed) {
        if self.survey.is_shared(term) && comparison(self.terms, part).is_none() {
            let literal = self.literal(part);
            self.clause(case, &[literal]);
        } else {
            self.tasks.push_back(Task::Imply(case, term, holds));
        }
    }

    fn disjuncts(&self, (whole, holds): Signed) -> Vec<Signed> {
        let (mut open, mut parts) = (vec![(whole, !holds)], Vec::new());
        while let Some(negated @ (term, fails)) = open.pop() {
            match conjuncts(self.terms, negated).filter(|_| term == whole || !self.survey.is_shared(term)) {
                Some(inner) => open.extend(inner.into_iter().rev()),
                None => parts.push((term, !fails)),
            }
        }
        parts
    }

    fn disjunction(&mut self, case: usize, parts: &[Signed]) {
        let mut is_ready = |&part: &Signed| {
            let (term, _) = self.bare(part);
            self.ready_literal(term).is_some()
        };
        let (ready, others): (Vec<Signed>, Vec<Signed>) = parts.iter().partition(|part| is_ready(part));
        match (&ready[..], &others[..]) {
            // In `p ⇒ C`, p itself is the guard.
            (&[escape], &[only]) if case == ALWAYS => {
                let guard = !self.literal(escape);
                let guarded = self.choice(&[guard], false)[0];
                self.within(guarded, only);
            }
            (_, [_, _, ..]) if self.method == Disjunctions::Hull => {
                let picks: Vec<_> =
                    parts.iter().map(|&(term, holds)| self.binary(Meaning::Picks(term, holds))).collect();
                let sum = Sum::count(&picks).plus_literal(&Rational::MINUS_ONE, self.cases[case].guard);
                self.always(sum, exactly(Rational::ZERO));
                let cases = self.choice(&picks, case == ALWAYS);
                cases.into_iter().zip(parts).for_each(|(case, &part)| self.within(case, part));
            }
            _ => {
                let literals: Vec<_> = parts.iter().map(|&part| self.literal(part)).collect();
                self.clause(case, &literals);
                if case == ALWAYS && ready.is_empty() {
                    self.covers.push((literals, self.origin.clone()));
                }
            }
        }
    }

    fn conditional(&mut self, case: usize, condition: TermId, branches: [TermId; 2], holds: bool) {
        let taken = self.exact_literal(condition);
        if case == ALWAYS {
            let cases = self.choice(&[taken, !taken], true);
            return cases.into_iter().zip(branches).for_each(|(case, branch)| self.within(case, (branch, holds)));
        }
        for (escape, branch) in [!taken, taken].into_iter().zip(branches) {
            let literal = self.literal((branch, holds));
            self.clause(case, &[escape, literal]);
        }
    }

    /// Without negations; `≠` and `xor` are negated equations.
    fn bare(&mut self, (mut term, mut holds): Signed) -> Signed {
        loop {
            term = match (self.terms.op(term), self.terms.args(term)) {
                (Op::Not, &[inner]) => inner,
                (Op::Xor | Op::Distinct, &[left, right]) => self.terms.make(Op::Eq, &[left, right]),
                _ => return (term, holds),
            };
            holds = !holds;
        }
    }

    /// A literal that can hold only if the part does.
    pub(super) fn literal(&mut self, part: Signed) -> Literal {
        let (term, holds) = self.bare(part);
        let literal = self.ready_literal(term);
        let sides = Sides { over: !holds, under: holds };
        literal.unwrap_or_else(|| Literal::Column(self.stand_in(term, sides), true)).signed(holds)
    }

    pub(super) fn exact_literal(&mut self, term: TermId) -> Literal {
        self.literal((term, false));
        self.literal((term, true))
    }

    /// A literal that is the condition, with nothing left to flatten.
    fn ready_literal(&mut self, term: TermId) -> Option<Literal> {
        match self.terms.op(term) {
            Op::True | Op::False => Some(Literal::Fixed(term == TermId::TRUE)),
            Op::Apply(_) => Some(Literal::Column(self.stand_in(term, Sides::BOTH), true)),
            _ => self.value_literal(term),
        }
    }

    pub(super) fn define_condition(&mut self, term: TermId, column: usize, sides: Sides) {
        if let Some((rest, power)) = self.as_digit(term) {
            self.ties.insert(term, Tie { column, wanted: Sides::BOTH, done: Sides::BOTH });
            return self.define_digit(column, rest, power);
        }
        for holds in [true, false].into_iter().filter(|&holds| if holds { sides.under } else { sides.over }) {
            let case = self.choice(&[Literal::Column(column, holds)], false)[0];
            self.imply(case, term, holds);
        }
    }
}

//! Arithmetic terms become sums of simplex variables. A leaf that is no variable, such as an `ite`,
//! gets a variable of its own and clauses that say what it equals.

use super::{Encoded, Encoder, Job, Signed};
use crate::number::Rational;
use crate::smt::arithmetic::Scaled;
use crate::smt::refutation::Why;
use crate::smt::simplex::Quantity;
use crate::term::{Linear, Objective, Op, Sort, TermId};

/// How many conditions deep an `ite` opens the unshared ones inside it; each lengthens its clauses.
const DEEPEST_CASE: usize = 6;

impl Encoder<'_, '_> {
    /// The objective over a quantity, or its value if it is constant.
    pub fn objective(&mut self, objective: &Objective) -> Result<Scaled, Rational> {
        let scaled = self.scaled(self.terms.linear(objective.term))?;
        self.name_objective(&scaled, objective);
        self.finish();
        Ok(scaled)
    }

    /// `smaller ≤ larger`, or `<`.
    pub(super) fn comparison(&mut self, term: TermId, smaller: TermId, larger: TermId, strict: bool) -> Encoded {
        let mut difference = self.terms.linear_difference(smaller, larger);
        // The slack takes the sign of the left-hand side.
        let flipped = smaller != self.terms.args(term)[0];
        if flipped {
            difference.leaves.iter_mut().for_each(|(_, coefficient)| *coefficient = -&*coefficient);
        }
        match self.scaled(difference) {
            Err(constant) => Encoded::Constant(constant.is_negative() || (constant.is_zero() && !strict)),
            Ok(mut scaled) => {
                if flipped {
                    scaled.scale = -scaled.scale;
                }
                let lit = self.smt.theories.arithmetic.at_most_zero(&scaled, strict, &mut self.smt.cdcl);
                self.name_slack(scaled.quantity, term);
                self.name_atom(lit, term);
                Encoded::Literal(lit)
            }
        }
    }

    fn scaled(&mut self, linear: Linear) -> Result<Scaled, Rational> {
        if linear.leaves.is_empty() {
            return Err(linear.constant);
        }
        linear.leaves.iter().for_each(|&(leaf, _)| _ = self.smt.encoding.nodes.anchored.insert(leaf, ()));
        let sum = linear.leaves.into_iter().map(|(leaf, coefficient)| (self.variable(leaf), coefficient)).collect();
        Ok(self.smt.theories.arithmetic.scaled(sum, linear.constant))
    }

    pub(super) fn variable(&mut self, leaf: TermId) -> Quantity {
        if let Some(&known) = self.smt.encoding.quantities.get(leaf) {
            return known;
        }
        let quantity = self.smt.theories.arithmetic.add_variable(self.terms.sort(leaf) == Sort::Int);
        self.smt.encoding.quantities.insert(leaf, quantity);
        match self.terms.as_variable(leaf) {
            Some(symbol) => self.smt.encoding.numbers.push((symbol, quantity)),
            None => self.smt.encoding.jobs.push(Job::DefineLeaf(leaf)),
        }
        self.smt.note(|notes| _ = notes.leaves.insert(quantity, leaf));
        self.name_leaf(quantity, leaf);
        quantity
    }

    pub(super) fn define_leaf(&mut self, leaf: TermId) {
        match (self.terms.op(leaf), self.terms.args(leaf)) {
            (Op::Ite, _) => self.define_cases(leaf),
            (Op::Min, &[left, right]) => self.define_extreme(leaf, Op::Le, [left, right]),
            (Op::Max, &[left, right]) => self.define_extreme(leaf, Op::Ge, [left, right]),
            (Op::Abs, &[inner]) => {
                let negated = self.terms.make(Op::Neg, &[inner]);
                self.define_extreme(leaf, Op::Ge, [inner, negated]);
            }
            (Op::Apply(_) | Op::Select, _) => _ = self.node(leaf),
            (Op::ToInt, &[inner]) => self.confine(leaf, inner, leaf, Rational::ONE),
            (Op::IntDiv, &[dividend, divisor]) => {
                let divisor = self.terms.as_number(divisor).expect("a linear term").clone();
                let multiple = self.terms.multiple(&divisor, leaf);
                self.confine(leaf, dividend, multiple, divisor.abs());
            }
            (Op::Mod, &[dividend, divisor]) => self.define_remainder(leaf, dividend, divisor),
            (op, _) => unreachable!("{op:?} is no leaf of a linear term"),
        }
    }

    /// `start ≤ inner < start + width`.
    fn confine(&mut self, leaf: TermId, inner: TermId, start: TermId, width: Rational) {
        let width = self.terms.number(width);
        let end = self.terms.make(Op::Add, &[start, width]);
        self.require(leaf, Op::Ge, inner, start);
        self.require(leaf, Op::Lt, inner, end);
    }

    fn define_remainder(&mut self, leaf: TermId, dividend: TermId, divisor: TermId) {
        let quotient = self.terms.make(Op::IntDiv, &[dividend, divisor]);
        let size = self.terms.as_number(divisor).expect("a linear term").clone();
        let multiple = self.terms.multiple(&size, quotient);
        let whole = self.terms.make(Op::Add, &[multiple, leaf]);
        self.require(leaf, Op::Le, dividend, whole);
        self.require(leaf, Op::Ge, dividend, whole);
        let [zero, size] = [Rational::ZERO, size.abs()].map(|number| self.terms.number(number));
        self.require(leaf, Op::Ge, leaf, zero);
        self.require(leaf, Op::Lt, leaf, size);
    }

    fn require(&mut self, leaf: TermId, op: Op, left: TermId, right: TermId) {
        let bound = Signed::relation(op, left, right, self.terms);
        self.add_clause(None, &[bound], Why::Definition(leaf));
    }

    fn define_cases(&mut self, leaf: TermId) {
        // A weight on a condition has a range before the condition has a value, which lets the theory prune early.
        let values = [1, 2].map(|position| self.terms.args(leaf)[position]);
        if let [Some(then), Some(otherwise)] = values.map(|value| self.terms.as_number(value)) {
            for (op, value) in
                if then < otherwise { [Op::Ge, Op::Le] } else { [Op::Le, Op::Ge] }.into_iter().zip(values)
            {
                let bound = Signed::relation(op, leaf, value, self.terms);
                self.add_clause(None, &[bound], Why::Definition(leaf));
            }
        }
        let mut cases = vec![(leaf, Vec::new())];
        while let Some((value, unless)) = cases.pop() {
            let opens = value == leaf || (unless.len() < DEEPEST_CASE && !self.is_shared(value));
            if let (Op::Ite, &[condition, then, otherwise], true) =
                (self.terms.op(value), self.terms.args(value), opens)
            {
                let condition = Signed::of(condition, self.terms);
                cases.push((otherwise, [&unless[..], &[condition]].concat()));
                cases.push((then, [&unless[..], &[!condition]].concat()));
            } else {
                let equation = Signed::relation(Op::Eq, leaf, value, self.terms);
                for &op in if self.is_graph_equation(equation.term) { &[Op::Eq][..] } else { &[Op::Le, Op::Ge] } {
                    let bound = Signed::relation(op, leaf, value, self.terms);
                    self.add_clause(None, &[&unless[..], &[bound]].concat(), Why::Branch { ite: leaf, value });
                }
            }
        }
    }

    /// The leaf lies `beyond` both candidates, and reaches one of them.
    fn define_extreme(&mut self, leaf: TermId, beyond: Op, candidates: [TermId; 2]) {
        for candidate in candidates {
            self.require(leaf, beyond, leaf, candidate);
        }
        let within = if beyond == Op::Le { Op::Ge } else { Op::Le };
        let reached = candidates.map(|candidate| Signed::relation(within, leaf, candidate, self.terms));
        self.add_clause(None, &reached, Why::Definition(leaf));
    }
}

//! Recognises monotonicity and bounds by their form.

use std::collections::{BTreeMap, BTreeSet};

use super::instances::function;
use super::shape::Parts;
use crate::order::Gather;
use crate::term::{Axiom, Op, Problem, SymbolId, TermId, Terms};

/// How an argument may change without making the value fall.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trend {
    Same,
    Up,
    Down,
    Any,
}

impl Trend {
    pub fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::Same, only) | (only, Self::Same) => only,
            _ if self == other => self,
            _ => Self::Any,
        }
    }
}

/// A monotonicity that implies an axiom.
pub struct Monotone {
    pub function: SymbolId,
    pub trends: Vec<Trend>,
    /// The axiom implies it too.
    is_exact: bool,
}

impl Monotone {
    pub fn of(axiom: &Axiom, parts: &Parts, terms: &Terms) -> Option<Self> {
        let &[first, second] = &parts.patterns[..] else { return None };
        let (symbol, clause) = (function(first, terms), disjuncts(axiom.body, terms));
        let orders: Vec<_> = clause.iter().filter_map(|&literal| order(literal, terms)).collect();
        let ([low, high], mut used) = [[first, second], [second, first]].into_iter().find_map(|[low, high]| {
            let of_predicate = clause.contains(&(low, false)) && clause.contains(&(high, true));
            (of_predicate || orders.contains(&(low, high, false)))
                .then_some(([low, high], 1 + usize::from(of_predicate)))
        })?;
        let (arity, mut variables) = (terms.args(low).len(), 0);
        let mut is_exact = is_general(low, axiom, terms) && is_general(high, axiom, terms);
        let trend = |(&a, &b): (&TermId, &TermId)| {
            variables += 1 + usize::from(a != b);
            let is_tie = |&(term, sign): &(TermId, bool)| {
                !sign && terms.op(term) == Op::Eq && (terms.args(term) == [a, b] || terms.args(term) == [b, a])
            };
            // The premise `a ≤ b` is the literal `b < a`.
            let premise = orders.iter().find(|&&(left, right, _)| (left, right) == (b, a) || (left, right) == (a, b));
            let trend = match premise {
                _ if a == b => return Trend::Same,
                _ if clause.iter().any(is_tie) => Trend::Same,
                Some(&(left, _, is_strict)) => {
                    is_exact &= is_strict || arity == 1;
                    if left == b { Trend::Up } else { Trend::Down }
                }
                None => return Trend::Any,
            };
            used += 1;
            trend
        };
        let trends = terms.args(low).iter().zip(terms.args(high)).map(trend).collect();
        is_exact &= used == clause.len() && variables == axiom.variables.len();
        (symbol == function(second, terms)).then_some(Self { function: symbol, trends, is_exact })
    }
}

/// Whether an axiom speaks of one point at a time, and of every point.
pub fn is_pointwise(axiom: &Axiom, parts: &Parts, terms: &Terms) -> bool {
    let is_at_point =
        |&pattern: &TermId| is_general(pattern, axiom, terms) && terms.args(pattern) == terms.args(parts.patterns[0]);
    !parts.patterns.is_empty() && parts.patterns.iter().all(is_at_point)
}

/// An axiom for which it is not known that, if one candidate extends to a model, all do.
///
/// It is known of a function with one monotonicity and constant bounds, since a staircase takes only the
/// values that occur; and of one with pointwise axioms alone, since each point can be filled in by itself.
pub fn not_known_local<'a>(problem: &'a Problem, terms: &Terms) -> Option<&'a Axiom> {
    let (mut monotone, mut bounded_by_arguments) = (BTreeMap::new(), BTreeSet::new());
    problem.axioms.iter().find(|axiom| {
        let parts = Parts::of(axiom, terms);
        let Some(symbol) = parts.patterns.first().map(|&pattern| function(pattern, terms)) else { return false };
        if parts.ground.iter().any(|&term| !matches!(terms.op(term), Op::Number(_) | Op::True | Op::False)) {
            return true;
        }
        match Monotone::of(axiom, &parts, terms) {
            Some(Monotone { trends, is_exact: true, .. }) => {
                if monotone.insert(symbol, trends.clone()).is_some_and(|other| other != trends) {
                    return true;
                }
            }
            _ if parts.patterns.len() == 1 && is_pointwise(axiom, &parts, terms) => {
                if parts.open.iter().flat_map(|&term| terms.args(term)).any(|arg| axiom.variables.contains(arg)) {
                    bounded_by_arguments.insert(symbol);
                }
            }
            _ => return true,
        }
        monotone.contains_key(&symbol) && bounded_by_arguments.contains(&symbol)
    })
}

/// Whether every application of its function is an instance of a pattern.
fn is_general(pattern: TermId, axiom: &Axiom, terms: &Terms) -> bool {
    let (args, sorts) = (terms.args(pattern), &terms.symbol(function(pattern, terms)).parameters);
    args.iter().copied().gather::<BTreeSet<_>>().len() == args.len()
        && args.iter().zip(sorts).all(|(arg, &sort)| axiom.variables.contains(arg) && terms.sort(*arg) == sort)
}

/// Terms with signs, of which one holds exactly if `root` does.
fn disjuncts(root: TermId, terms: &Terms) -> Vec<(TermId, bool)> {
    let (mut open, mut seen, mut literals) = (vec![(root, true)], BTreeSet::new(), Vec::new());
    while let Some((term, sign)) = open.pop() {
        match (terms.op(term), sign, terms.args(term)) {
            _ if !seen.insert((term, sign)) => {}
            (Op::Not, _, &[arg]) => open.push((arg, !sign)),
            (Op::Implies, true, &[premise, conclusion]) => open.extend([(premise, false), (conclusion, true)]),
            (Op::Or, true, args) | (Op::And, false, args) => open.extend(args.iter().map(|&arg| (arg, sign))),
            _ => literals.push((term, sign)),
        }
    }
    literals
}

/// A comparison as its smaller side, its larger side, and whether it is strict.
pub fn order((term, sign): (TermId, bool), terms: &Terms) -> Option<(TermId, TermId, bool)> {
    let (low, high, is_strict) = match (terms.op(term), terms.args(term)) {
        (op @ (Op::Le | Op::Lt), &[low, high]) | (op @ (Op::Ge | Op::Gt), &[high, low]) => {
            (low, high, matches!(op, Op::Lt | Op::Gt))
        }
        _ => return None,
    };
    Some(if sign { (low, high, is_strict) } else { (high, low, !is_strict) })
}

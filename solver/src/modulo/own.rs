//! A theory that the caller writes, and what fits it into the loop.

use std::cell::RefCell;

use num_rational::BigRational;
use rustc_hash::FxHashMap;

use super::sum::{Sum, View};
use super::{OwnTheory, Setting};
use crate::lp::{Interval, Row};
use crate::mip::{self, Child, Empty, Node, Point, Remedy};
use crate::number::{Delta, Rational};
use crate::term::{Op, Origin, Sort, SymbolId, TermId, Terms};
use crate::trace::Tracer;

/// A condition on some variables that branch-and-cut cannot see, such as "these jobs have a schedule".
///
/// Values and bounds come in the order of [`variables`](Self::variables), and a Boolean is 0 or 1. The search jumps
/// between nodes, so each answer must depend on its argument alone. If a theory rejects values, and gives neither a lemma that
/// they break nor cases that narrow the node, the answer is unknown.
///
/// Jobs go on cabinets, and a scheduler knows which ones cannot share (`examples/cabinets.rs` has more):
///
/// ```
/// use farkas::{BigRational, Constraint, Format, Options, Theory};
///
/// struct Scheduler;
///
/// impl Theory for Scheduler {
///     fn variables(&self) -> Vec<String> {
///         vec!["radar".into(), "radio".into()]
///     }
///
///     fn check(&mut self, on_cabinet: &[BigRational]) -> bool {
///         &on_cabinet[0] + &on_cabinet[1] < BigRational::from_integer(2.into())
///     }
///
///     fn enforce(&mut self, _: &[BigRational]) -> Vec<Constraint> {
///         let one = || BigRational::from_integer(1.into());
///         vec![Constraint::at_most([(0, one()), (1, one())], one())]
///     }
/// }
///
/// let text = "int radar, radio in 0..1\nmaximize 3 radar + 2 radio";
/// let answers = farkas::solve_modulo(text, Format::Fk, &Options::default(), &mut Scheduler)?;
/// assert_eq!(answers[0].objectives[0].value, Some(BigRational::from_integer(3.into())));
/// # Ok::<(), farkas::Diagnostic>(())
/// ```
pub trait Theory {
    /// The names of the variables that it speaks of, as a model prints them.
    fn variables(&self) -> Vec<String>;

    /// Constraints that hold wherever the variables keep to these lower and upper bounds.
    fn propagate(&mut self, _bounds: &[[Option<BigRational>; 2]]) -> Vec<Constraint> {
        Vec::new()
    }

    /// Whether it accepts these values. They meet all the problem's own constraints.
    fn check(&mut self, values: &[BigRational]) -> bool;

    /// For values that it has rejected: lemmas, which hold for all values that it accepts.
    fn enforce(&mut self, _values: &[BigRational]) -> Vec<Constraint> {
        Vec::new()
    }

    /// For rejected values that break no lemma: cases, one of which holds for any values that it accepts.
    fn branch(&mut self, _values: &[BigRational]) -> Vec<Constraint> {
        Vec::new()
    }
}

/// A linear inequality over a theory's variables, which are given by position.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Constraint {
    /// They add up to the limit at most.
    addends: Vec<(usize, BigRational)>,
    limit: BigRational,
}

impl Constraint {
    /// The variables, each times its factor, add up to `limit` at most.
    pub fn at_most(addends: impl IntoIterator<Item = (usize, BigRational)>, limit: BigRational) -> Self {
        Self { addends: addends.into_iter().collect(), limit }
    }

    /// They add up to `limit` at least.
    pub fn at_least(addends: impl IntoIterator<Item = (usize, BigRational)>, limit: BigRational) -> Self {
        Self::at_most(addends.into_iter().map(|(position, factor)| (position, -factor)), -limit)
    }
}

/// The variables that a theory names, among those `declared`.
pub fn variables_of(theory: &dyn Theory, declared: &[SymbolId], terms: &mut Terms) -> Result<Vec<TermId>, String> {
    let is_variable = |&&id: &&SymbolId| {
        terms.symbol(id).parameters.is_empty() && matches!(terms.symbol(id).sort, Sort::Bool | Sort::Int | Sort::Real)
    };
    let by_name: FxHashMap<_, _> =
        declared.iter().filter(is_variable).map(|&id| (terms.symbol(id).name.clone(), id)).collect();
    let variable = |name: String| {
        let symbol = by_name
            .get(&name)
            .ok_or_else(|| format!("the theory names `{name}`, which is no number or Boolean of the problem"))?;
        Ok(terms.make(Op::Apply(*symbol), &[]))
    };
    theory.variables().into_iter().map(variable).collect()
}

pub struct Own<'a, 'b> {
    own: &'a RefCell<OwnTheory<'b>>,
    sums: Vec<&'a Sum>,
}

const AT_MOST_ZERO: Interval = Interval { lower: None, upper: Some(Delta::ZERO) };

impl<'a, 'b> Own<'a, 'b> {
    pub fn new(setting: &'a Setting, own: &'a RefCell<OwnTheory<'b>>) -> Self {
        let sums = own.borrow().1.iter().map(|&variable| &setting.columns.0[variable]).collect();
        Self { own, sums }
    }

    /// What the constraints keep at or below zero. None if one names a position that there is not.
    fn excesses(&self, constraints: Vec<Constraint>) -> Option<Vec<Sum>> {
        let excess = |Constraint { addends, limit }| {
            addends.into_iter().try_fold(Sum::number(-Rational::from(limit)), |sum, (position, factor)| {
                Some(sum.plus(&factor.into(), self.sums.get(position)?))
            })
        };
        constraints.into_iter().map(excess).collect()
    }

    fn values(&self, view: View) -> Option<Vec<BigRational>> {
        self.sums.iter().map(|sum| Some(view.of(sum).plain()?.to_big().into_owned())).collect()
    }

    fn reject(&self, values: &[BigRational], view: View, node: &mut Node) -> Option<Remedy> {
        let theory = &mut self.own.borrow_mut().0;
        let lemmas = self.excesses(theory.enforce(values))?;
        if lemmas.iter().any(|lemma| view.sign(lemma).is_gt()) {
            for Sum { entries, constant } in lemmas {
                let origin = Origin { label: Some("lemma".into()), ..Origin::default() };
                node.add_row(Row { entries, range: AT_MOST_ZERO.shifted(&-constant), origin, assumption: None }, false);
            }
            return Some(Remedy::Tightened);
        }
        let cases = self.excesses(theory.branch(values))?;
        let ways: Vec<_> = cases.iter().filter_map(|case| case.within(&AT_MOST_ZERO, node)).collect();
        let narrows = |it: &mip::Restriction| !node.program.range(it.variable).lies_within(&it.range);
        (!cases.is_empty() && ways.iter().all(narrows))
            .then(|| Remedy::cases(ways.into_iter().map(Child::with).collect()))
    }
}

impl mip::Theory for Own<'_, '_> {
    fn propagate(&mut self, node: &mut Node, _: &mut Tracer) -> Result<(), Empty> {
        let ends = |sum: &&Sum| {
            sum.known(node).map(|range| [range.lower, range.upper].map(|end| Some(end?.real.to_big().into_owned())))
        };
        let bounds: Vec<_> = self.sums.iter().map(ends).collect::<Option<_>>().ok_or(Empty)?;
        let constraints = self.own.borrow_mut().0.propagate(&bounds);
        for excess in self.excesses(constraints).unwrap_or_default() {
            let restriction = excess.within(&AT_MOST_ZERO, node).ok_or(Empty)?;
            node.restrict(&restriction)?;
        }
        Ok(())
    }

    fn check(&mut self, values: &[Delta], _: &mut Tracer) -> bool {
        self.values(View::at(values)).is_some_and(|values| self.own.borrow_mut().0.check(&values))
    }

    fn enforce(&mut self, node: &mut Node, point: &Point, _: &mut Tracer) -> Remedy {
        for view in View::all(point) {
            let Some(values) = self.values(view) else {
                return Remedy::GiveUp("a variable of the theory is unbounded, or rests on a strict bound".to_owned());
            };
            if !self.own.borrow_mut().0.check(&values) {
                let stuck = || {
                    Remedy::GiveUp(
                        "the theory rejects some values, and gives no lemma or cases that rule them out".to_owned(),
                    )
                };
                return self.reject(&values, view, node).unwrap_or_else(stuck);
            }
        }
        Remedy::Content
    }
}

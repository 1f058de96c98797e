//! The bounds in force as half-spaces around the point, and as an interval for each quantity.

use super::picture::first_distinct;
use super::{Arithmetic, bound_text};
use crate::number::Rational;
use crate::order::Arrange;
use crate::sat::Lit;
use crate::smt::simplex::{Quantity, Side};
use crate::term::{pretty_delta, pretty_number};
use crate::trace::{
    Coordinate, HalfSpace, Hyperplane, Interval, IntervalEnd, IntervalsView, Legend, ObjectiveView, SpaceView,
};

const MOST_VARIABLES: usize = 16;
const MOST_CONSTRAINTS: usize = 48;
const MOST_INTERVALS: usize = 16;
/// The bound in force and those behind it.
const MOST_ENDS: usize = 4;

impl Arithmetic {
    /// All the variables if they are few, else those around `focus`. The path is added later, from the history.
    pub(super) fn space_view(&self, focus: &[Quantity], clash: &[Lit], legend: &Legend) -> Option<SpaceView> {
        let simplex = &self.simplex;
        let all = || simplex.quantities().filter(|&it| !simplex.is_slack(it));
        let near = focus.iter().flat_map(|&it| self.simplex.sum_of(it)).map(|(variable, _)| variable);
        let mut shown = first_distinct(near.chain(all()), MOST_VARIABLES);
        shown.arrange();
        if shown.len() < 2 {
            return None;
        }
        let is_seen = |quantity: Quantity| {
            shown.contains(&quantity) || simplex.definition(quantity).iter().any(|(it, _)| shown.contains(it))
        };
        let others = simplex.quantities().filter(|it| !focus.contains(it));
        let in_force = first_distinct(focus.iter().copied(), focus.len())
            .into_iter()
            .chain(others)
            .flat_map(|it| [Side::Lower, Side::Upper].map(|side| simplex.bounds().get(it, side)))
            .filter_map(|bound| Some(bound?.reason).filter(|lit| !clash.contains(lit)));
        let mut lits: Vec<Lit> = clash.iter().copied().chain(in_force).collect();
        let total = lits.len();
        lits.retain(|&lit| self.bound_of(lit).is_some_and(|(quantity, ..)| is_seen(quantity)));
        lits.truncate(MOST_CONSTRAINTS);
        lits.arrange();

        let half_space =
            |&lit: &Lit| Some(HalfSpace { clashing: clash.contains(&lit), ..self.half_space(lit, &shown, legend)? });
        let stated = self.notes.stated.iter().filter_map(|&lit| self.bound_of(lit)).filter(|it| is_seen(it.0));
        let outline = stated.map(|(quantity, side, bound)| self.hyperplane(quantity, side, &bound.real, &shown));
        Some(SpaceView {
            variables: shown.iter().map(|&it| self.coordinate(it, legend)).collect(),
            constraints: lits.iter().filter_map(half_space).collect(),
            outline: outline.take(MOST_CONSTRAINTS).collect(),
            objective: self.notes.objective.map(|(quantity, towards)| {
                let Coordinate { name, value, .. } = self.coordinate(quantity, legend);
                let improving = self.hyperplane(quantity, towards, &Rational::ZERO, &shown).coefficients;
                ObjectiveView { quantity: quantity.0, text: format!("{name} = {value}"), improving }
            }),
            path: Vec::new(),
            omitted_variables: (all().count() - shown.len()) as u32,
            omitted_constraints: (total - lits.len()) as u32,
        })
    }

    /// Adds bounds that are not in force yet.
    pub(super) fn propose(&self, lits: &[Lit], space: &mut SpaceView, legend: &Legend) {
        let shown: Vec<_> = space.variables.iter().map(|it| Quantity(it.quantity)).collect();
        let halves = lits.iter().filter_map(|&lit| self.half_space(lit, &shown, legend));
        space.constraints.extend(halves.map(|half| HalfSpace { proposed: true, ..half }));
    }

    fn half_space(&self, lit: Lit, shown: &[Quantity], legend: &Legend) -> Option<HalfSpace> {
        let simplex = &self.simplex;
        let (quantity, side, bound) = self.bound_of(lit)?;
        let (literal, entry) = (lit.view(legend), legend.quantity(quantity.0));
        // A row with a name of its own goes by it, as in the tableau.
        let is_named = simplex.is_slack(quantity) && entry.definition.is_some();
        Some(HalfSpace {
            boundary: self.hyperplane(quantity, side, &bound.real, shown),
            strict: !bound.epsilon.is_zero(),
            text: if is_named { format!("{} {}", entry.name, bound_text(side, bound)) } else { literal.text.clone() },
            literal: Some(literal),
            holds: !side.passes(&*simplex.value(quantity), bound),
            clashing: false,
            proposed: false,
        })
    }

    /// `quantity = limit`, with coefficients that point towards `side`.
    fn hyperplane(&self, quantity: Quantity, side: Side, limit: &Rational, shown: &[Quantity]) -> Hyperplane {
        let sign = if side == Side::Upper { 1.0 } else { -1.0 };
        let mut plane = Hyperplane { coefficients: vec![0.0; shown.len()], limit: sign * limit.to_f64() };
        for (variable, coefficient) in self.simplex.sum_of(quantity) {
            let coefficient = sign * coefficient.to_f64();
            match shown.binary_search(&variable) {
                Ok(position) => plane.coefficients[position] = coefficient,
                Err(_) => plane.limit -= coefficient * self.simplex.value(variable).real.to_f64(),
            }
        }
        plane
    }

    fn coordinate(&self, quantity: Quantity, legend: &Legend) -> Coordinate {
        let (name, value) = (legend.quantity(quantity.0).name.clone(), self.simplex.value(quantity));
        let integer = self.simplex.grain(quantity).is_some_and(Rational::is_integer);
        Coordinate {
            quantity: quantity.0,
            name,
            value: pretty_delta(&value),
            approximate: value.real.to_f64(),
            integer,
        }
    }

    /// The quantities that an atom can bound, variables first.
    pub(super) fn intervals_view(&self, focus: &[Quantity], clash: &[Lit], legend: &Legend) -> Option<IntervalsView> {
        let simplex = &self.simplex;
        let has_atoms = |quantity: &Quantity| self.atoms.extremes(*quantity).is_some();
        let candidates = focus.iter().copied().chain(simplex.quantities()).filter(has_atoms);
        let mut shown = first_distinct(candidates, MOST_INTERVALS);
        shown.arrange_by_key(|&it| (simplex.is_slack(it), it));
        let interval = |&quantity: &Quantity| {
            Some(Interval {
                of: self.coordinate(quantity, legend),
                scale: self.atoms.extremes(quantity)?.map(Rational::to_f64),
                lower: self.ends(quantity, Side::Lower, clash, legend),
                upper: self.ends(quantity, Side::Upper, clash, legend),
                violated: simplex.bounds().broken_by(quantity, &simplex.value(quantity)).is_some(),
                focused: focus.contains(&quantity),
            })
        };
        let omitted = (simplex.quantities().filter(has_atoms).count() - shown.len()) as u32;
        (!shown.is_empty()).then(|| IntervalsView { intervals: shown.iter().filter_map(interval).collect(), omitted })
    }

    fn ends(&self, quantity: Quantity, side: Side, clash: &[Lit], legend: &Legend) -> Vec<IntervalEnd> {
        let bounds = self.simplex.bounds().tightest_first(quantity, side);
        let mut lits: Vec<Lit> = bounds.map(|bound| bound.reason).take(MOST_ENDS).collect();
        // A bound that crosses the opposite one is never put in force.
        let is_here = |lit: &&Lit| self.bound_of(**lit).is_some_and(|it| (it.0, it.1) == (quantity, side));
        if let Some(&crossing) = clash.iter().find(is_here).filter(|lit| !lits.contains(lit)) {
            lits.insert(0, crossing);
        }
        let end = |lit: Lit| {
            let (.., bound) = self.bound_of(lit)?;
            let (value, approximate) = (pretty_number(&bound.real), bound.real.to_f64());
            Some(IntervalEnd { value, approximate, strict: !bound.epsilon.is_zero(), literal: lit.view(legend) })
        };
        lits.into_iter().filter_map(end).collect()
    }
}

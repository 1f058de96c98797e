//! Rounding cuts (Marchand and Wolsey): add up a few rows so that real columns cancel, and try divisors on the sum.

use super::ground::{Ground, NEAR};
use super::link::{Link, link};
use super::rounding::Rounding;
use super::sparse::Sparse;
use super::{Cut, CutKind};
use crate::number::Rational;
use crate::order::Arrange;
use crate::trace::Tracer;

const MOST_ROWS: usize = 8;
const MOST_DIVISORS: usize = 8;
const LONGEST_SUM: usize = 1000;

/// A real column, and the row whose equation cancels it.
type Elimination = (usize, usize);
type Equation = Vec<(usize, f64)>;

/// How to round an equation.
struct Plan {
    efficacy: f64,
    /// The divisor is this variable's factor, halved so many times.
    variable: usize,
    halvings: u32,
    flipped: Vec<usize>,
}

/// A variable measured from one of its ends.
#[derive(Clone, Copy)]
struct Term {
    variable: usize,
    factor: f64,
    distance: f64,
    width: f64,
}

pub fn separate(ground: &mut Ground, tracer: &mut Tracer) -> Vec<Cut> {
    let (node, mut cuts) = (ground.node, Vec::new());
    let mut finder = Finder {
        links: (0..node.columns()).map(|column| link(ground, column)).collect(),
        sum: Sparse::new(ground.values.len()),
    };
    for first in (0..node.is_cut.len()).filter(|&row| !node.is_cut[row]) {
        let entries = &node.domain.rows[first];
        let largest = entries.iter().fold(0.0, |largest: f64, (_, entry)| largest.max(entry.abs()));
        if ground.nearer_end(node.columns() + first).0 > 0.1 * largest || tracer.stopped() {
            continue;
        }
        let (mut equation, mut steps) = (finder.add(ground, &[], first, 1.0), Vec::new());
        while equation.len() <= LONGEST_SUM {
            tracer.work(20 * equation.len());
            let nearest = finder.links_of(&equation, first, |_, link| link.is_nearest);
            let side = demand(ground, &equation);
            // A switch that covers less of the demand than its column does is worth bringing in, however slack its row.
            let helps = |&(column, factor): &(usize, f64), link: &Link| {
                factor * side > 0.0 && side.abs() * link.opening < factor.abs() * ground.values[column] + NEAR
            };
            let choices =
                [Some(finder.links_of(&equation, first, helps)).filter(|links| *links != nearest), Some(nearest)];
            let planned = |links: Vec<(Elimination, f64)>| {
                let linked =
                    finder.add_all(ground, &equation, links.iter().map(|&((_, row), multiplier)| (row, multiplier)));
                Some((plan(ground, &linked)?, links))
            };
            if let Some((plan, links)) =
                choices.into_iter().flatten().filter_map(planned).max_by(|a, b| a.0.efficacy.total_cmp(&b.0.efficacy))
            {
                cuts.extend(derive(ground, first, steps.iter().chain(links.iter().map(|(step, _)| step)), &plan));
            }
            let Some((column, row, multiplier)) = finder.next_row(ground, &equation, first, &steps) else { break };
            equation = finder.add(ground, &equation, row, multiplier);
            steps.push((column, row));
        }
    }
    cuts
}

/// What the columns of an equation add up to, if its rows are tight.
fn demand(ground: &Ground, equation: &[(usize, f64)]) -> f64 {
    let sums = equation.iter().filter(|(variable, _)| *variable >= ground.node.columns());
    sums.map(|&(sum, factor)| -factor * ground.node.domain.bounds[sum][usize::from(ground.nearer_end(sum).1)]).sum()
}

struct Finder {
    links: Vec<Option<Link>>,
    sum: Sparse<f64>,
}

impl Finder {
    fn add(&mut self, ground: &Ground, equation: &[(usize, f64)], row: usize, multiplier: f64) -> Equation {
        self.add_all(ground, equation, [(row, multiplier)])
    }

    fn add_all(
        &mut self,
        ground: &Ground,
        equation: &[(usize, f64)],
        rows: impl IntoIterator<Item = (usize, f64)>,
    ) -> Equation {
        equation.iter().for_each(|&(variable, factor)| *self.sum.at(variable) = factor);
        for (row, multiplier) in rows {
            for &(variable, entry) in ground.node.domain.rows[row].iter().chain(&[(ground.node.columns() + row, -1.0)])
            {
                let sum = self.sum.at(variable);
                *sum =
                    if (*sum + multiplier * entry).abs() < 1e-10 * sum.abs() { 0.0 } else { *sum + multiplier * entry };
            }
        }
        self.sum.drain()
    }

    /// The steps, with their multipliers, that put switches in place of the wanted real columns.
    fn links_of(
        &self,
        equation: &[(usize, f64)],
        first: usize,
        is_wanted: impl Fn(&(usize, f64), &Link) -> bool,
    ) -> Vec<(Elimination, f64)> {
        let step = |term @ &(column, factor): &(usize, f64)| {
            let link = self.links.get(column)?.filter(|link| link.row != first && is_wanted(term, link))?;
            Some(((column, link.row), -factor / link.entry))
        };
        equation.iter().filter_map(step).collect()
    }

    /// A short, tight row that cancels a real column far from its ends, and its multiplier.
    fn next_row(
        &self,
        ground: &Ground,
        equation: &[(usize, f64)],
        first: usize,
        steps: &[Elimination],
    ) -> Option<(usize, usize, f64)> {
        let (domain, mut best, mut rank) = (&ground.node.domain, None, (usize::MAX, 0.0));
        for &(column, factor) in
            equation.iter().filter(|&&(column, _)| column < domain.columns() && !domain.is_whole[column])
        {
            let distance =
                ground.nearer_end(column).0.min(self.links[column].map_or(1e20, |link| link.distance)) * factor.abs();
            if distance <= NEAR || steps.len() + 1 >= MOST_ROWS {
                continue;
            }
            let is_new = |row: usize| {
                row != first
                    && steps.iter().all(|step| step.1 != row)
                    && self.links[column].is_none_or(|link| link.row != row)
            };
            let is_tight = |row: usize, entry: f64| ground.nearer_end(domain.columns() + row).0 <= NEAR * entry.abs();
            let usable = domain.occurrences[column].iter().filter(|&&(row, entry)| is_new(row) && is_tight(row, entry));
            if let Some(&(row, entry)) = usable.min_by_key(|(row, _)| domain.rows[*row].len())
                && (domain.rows[row].len() / 4, -distance) < rank
            {
                (best, rank) = (Some((column, row, -factor / entry)), (domain.rows[row].len() / 4, -distance));
            }
        }
        best
    }
}

/// An equation with its variables measured from their ends.
struct Measured {
    whole: Vec<Term>,
    side: f64,
    /// Of the real terms with a negative factor and with a positive one: the value, and the squared length.
    real: [(f64, f64); 2],
}

impl Measured {
    /// Rounding the equation or its negation cuts equally deep, but the shorter form measures that better.
    fn efficacy(&self, divisor: f64) -> f64 {
        let (side, inverse) = (self.side / divisor, divisor.recip());
        let part = side - side.floor();
        if !(0.005..0.995).contains(&part) || side.abs() > 1e9 {
            return 0.0;
        }
        let (mut excess, mut lengths) = (
            self.real[0].0 * inverse - side.floor() * (1.0 - part),
            self.real.map(|(_, length)| length * inverse * inverse),
        );
        for term in &self.whole {
            let factor = term.factor * inverse;
            let floor = (factor + 1e-9).floor();
            let rounded = floor * (1.0 - part) + (factor - floor - part).max(0.0);
            excess += rounded * term.distance;
            lengths[0] += rounded * rounded;
            lengths[1] += (rounded - factor) * (rounded - factor);
        }
        excess / lengths[0].min(lengths[1]).sqrt().max(1e-6)
    }

    fn flip(&mut self, position: usize) {
        let term = &mut self.whole[position];
        self.side -= term.factor * term.width;
        (term.factor, term.distance) = (-term.factor, term.width - term.distance);
    }
}

fn plan(ground: &Ground, equation: &[(usize, f64)]) -> Option<Plan> {
    let mut measured = Measured { whole: Vec::new(), side: 0.0, real: [(0.0, 0.0); 2] };
    for &(variable, factor) in equation {
        let ((distance, is_upper), bounds) = (ground.nearer_end(variable), ground.node.domain.bounds[variable]);
        measured.side -= factor * bounds[usize::from(is_upper)];
        let term =
            Term { variable, factor: if is_upper { -factor } else { factor }, distance, width: bounds[1] - bounds[0] };
        if term.width > 1e-9 && ground.is_whole[variable] {
            measured.whole.push(term);
        } else if term.width > 1e-9 {
            let (value, length) = &mut measured.real[usize::from(term.factor > 0.0)];
            (*value, *length) = (*value + term.factor * distance, *length + factor * factor);
        }
    }
    let inside: Vec<_> = (0..measured.whole.len()).filter(|&at| measured.whole[at].distance > NEAR).take(50).collect();
    let mut divisors: Vec<_> =
        inside.iter().map(|&at| (measured.whole[at].factor.abs(), measured.whole[at].variable)).collect();
    divisors.arrange_by(|a, b| b.0.total_cmp(&a.0));
    divisors.dedup_by_key(|(divisor, _)| *divisor);
    let tried = divisors
        .into_iter()
        .take(MOST_DIVISORS)
        .map(|(divisor, variable)| (measured.efficacy(divisor), divisor, variable));
    let (efficacy, first, variable) = tried.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|_| measured.side.is_finite())?;
    let (mut plan, mut divisor) = (Plan { efficacy, variable, halvings: 0, flipped: Vec::new() }, first);
    for halvings in 1..4 {
        let smaller = first / f64::from(1 << halvings);
        if measured.efficacy(smaller) > plan.efficacy + NEAR {
            (plan.efficacy, plan.halvings, divisor) = (measured.efficacy(smaller), halvings, smaller);
        }
    }
    for at in inside {
        if measured.whole[at].width.is_finite() {
            measured.flip(at);
            match measured.efficacy(divisor) {
                better if better > plan.efficacy + NEAR => {
                    plan.efficacy = better;
                    plan.flipped.push(measured.whole[at].variable);
                }
                _ => measured.flip(at),
            }
        }
    }
    (plan.efficacy > 1e-3).then_some(plan)
}

/// Follows the plan in exact numbers.
fn derive<'a>(
    ground: &mut Ground,
    first: usize,
    steps: impl Iterator<Item = &'a Elimination>,
    plan: &Plan,
) -> Option<Cut> {
    ground.add_equation(first, &Rational::ONE);
    for &(column, row) in steps {
        ground.cancel(column, row);
    }
    let divisor = ground.sum.at(plan.variable).abs() / Rational::from(1_i64 << plan.halvings);
    if divisor.is_zero() {
        ground.sum.drain();
        return None;
    }
    ground
        .round(&Rounding { divisor, flipped: &plan.flipped, is_fractional: false, may_weaken: true }, CutKind::Rounding)
}

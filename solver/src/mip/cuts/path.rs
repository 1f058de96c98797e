//! Path cuts, as in lot sizing: a growing demand is met from stock unless a switch on the way is on.
//!
//! Measure all variables from their ends. Sums of more and more rows say `s + M·Zₖ ≥ bₖ`, where `s` is real, `Zₖ` is a
//! sum of whole variables, and `bₖ` grows. Then `s + Σ (bₖ − bₖ₋₁)·Zₖ ≥ b`, the last demand: if `Zₖ` is the last to
//! be zero, `s` covers `bₖ` and each later step is paid for (Günlük and Pochet).

use std::collections::BTreeMap;

use super::ground::{Ground, NEAR};
use super::link::{Link, link};
use super::{Cut, CutKind};
use crate::mip::proving::{Log, Warrant};
use crate::number::Rational;
use crate::trace::Tracer;

const LONGEST_PATH: usize = 16;
const LONGEST_ROW: usize = 30;

type Equation = Vec<(usize, Rational)>;

pub fn separate(ground: &mut Ground, tracer: &mut Tracer) -> Vec<Cut> {
    let (node, mut cuts) = (ground.node, Vec::new());
    let links: Vec<_> = (0..node.columns()).map(|column| link(ground, column)).collect();
    for (first, entries) in
        node.domain.rows.iter().enumerate().filter(|&(row, _)| is_usable(ground, row)).collect::<Vec<_>>()
    {
        let is_ajar = |link: Link| link.row != first && link.opening < 1.0 - NEAR;
        for sign in [1.0, -1.0] {
            if entries.iter().any(|&(column, entry)| sign * entry > 0.0 && links[column].is_some_and(is_ajar)) {
                tracer.work(100 * entries.len());
                cuts.extend(follow(ground, &links, first, sign as i64));
            }
        }
    }
    cuts
}

fn is_usable(ground: &Ground, row: usize) -> bool {
    let node = ground.node;
    !node.is_cut[row] && node.domain.rows[row].len() <= LONGEST_ROW && ground.nearer_end(node.columns() + row).0 <= NEAR
}

fn follow(ground: &mut Ground, links: &[Option<Link>], first: usize, sign: i64) -> Option<Cut> {
    let (mut rows, mut demand) = (vec![first], Rational::ZERO);
    // By variable: its factor in `s`, and what it gathers as a switch.
    let mut factors = BTreeMap::<usize, [Rational; 2]>::new();
    ground.add_equation(first, &sign.into());
    let mut equation = ground.sum.drain();
    let mut stages = Vec::new();
    while let Some((linked, terms, side)) = measured(ground, links, &equation, first) {
        let step = &side - &demand;
        let is_switch = |(variable, factor): &&(usize, Rational)| ground.is_whole[*variable] && *factor >= step;
        if terms.iter().filter(is_switch).map(|(variable, _)| distance(ground, *variable)).sum::<f64>() > 1.0 - NEAR {
            break;
        } else if step.is_positive() {
            for term @ (variable, factor) in &terms {
                let [real, whole] = factors.entry(*variable).or_default();
                if is_switch(&term) { *whole += &step } else { *real = factor.max(real).clone() }
            }
            demand = side;
            stages.push(Stage { equation: linked, switches: terms.iter().filter(is_switch).cloned().collect(), step });
        }
        let Some((column, row)) = next_step(ground, &equation, &rows).filter(|_| rows.len() < LONGEST_PATH) else {
            break;
        };
        rows.push(row);
        equation.into_iter().for_each(|(variable, factor)| *ground.sum.at(variable) = factor);
        ground.cancel(column, row);
        equation = ground.sum.drain();
    }
    let factors: Equation = factors.into_iter().map(|(variable, [real, whole])| (variable, real + whole)).collect();
    if factors.iter().map(|(variable, factor)| factor.to_f64() * distance(ground, *variable)).sum::<f64>()
        >= 0.999 * demand.to_f64()
    {
        return None;
    }
    let (cut, start) = signed(ground, factors.into_iter().map(|(variable, factor)| (variable, -factor)));
    let entries = ground.in_columns(&cut);
    let (row, scale) = ground.row(entries, start - demand, true)?;
    let warrant = ground.node.domain.log.as_ref().map(|log| warrant(ground, log, &stages, &cut, &scale));
    Some(Cut { row, kind: CutKind::Path, warrant })
}

/// One sum of rows along the path, and by how much the demand has grown with it.
struct Stage {
    equation: Equation,
    switches: Equation,
    step: Rational,
}

/// From terms that are measured from their ends to terms in the variables, and their value at those ends.
fn signed(ground: &Ground, terms: impl Iterator<Item = (usize, Rational)>) -> (Equation, Rational) {
    let (mut form, mut start) = (Vec::new(), Rational::ZERO);
    for (variable, factor) in terms {
        let is_upper = is_from_upper(ground, variable);
        let factor = if is_upper { -factor } else { factor };
        ground.ends[variable][usize::from(is_upper)].iter().for_each(|end| start.add_product(&factor, end));
        form.push((variable, factor));
    }
    (form, start)
}

/// The argument above, from the last stage back: its switches are all off, or one is on.
fn warrant(ground: &mut Ground, log: &Log, stages: &[Stage], cut: &Equation, scale: &Rational) -> Warrant {
    let count = |stage: &Stage| signed(ground, stage.switches.iter().map(|(variable, _)| (*variable, Rational::ONE)));
    let counts: Vec<_> = stages.iter().rev().map(count).collect();
    let (mut cases, mut paid) = (Vec::new(), Vec::new());
    for (stage, (count, _)) in stages.iter().rev().zip(&counts) {
        let largest = stage.switches.iter().map(|(_, factor)| factor.clone()).max().unwrap_or_default();
        let negated = stage.equation.iter().map(|(variable, factor)| (*variable, -factor)).collect();
        cases.push(log.case(&negated, &[&paid[..], &[(count, largest)]].concat(), cut, scale));
        paid.push((count, -&stage.step));
    }
    cases.push(log.case(&Vec::new(), &paid, cut, scale));
    Warrant::Splits {
        splits: counts.iter().map(|(count, start)| (ground.in_columns(count), start.clone())).collect(),
        cases,
    }
}

/// Columns count up from their lower ends, as amounts do.
fn is_from_upper(ground: &Ground, variable: usize) -> bool {
    if variable < ground.node.columns() { ground.ends[variable][0].is_none() } else { ground.nearer_end(variable).1 }
}

fn distance(ground: &Ground, variable: usize) -> f64 {
    (ground.values[variable] - ground.node.domain.bounds[variable][usize::from(is_from_upper(ground, variable))]).abs()
}

/// With switches in place of their columns: the equation, and its terms with positive factors, which add up to the side or more.
fn measured(
    ground: &mut Ground,
    links: &[Option<Link>],
    equation: &Equation,
    first: usize,
) -> Option<(Equation, Equation, Rational)> {
    equation.iter().for_each(|(variable, factor)| *ground.sum.at(*variable) = factor.clone());
    for (column, _) in equation.iter().filter(|(_, factor)| factor.is_positive()) {
        links
            .get(*column)
            .into_iter()
            .flatten()
            .filter(|link| link.row != first)
            .for_each(|link| ground.cancel(*column, link.row));
    }
    let (linked, mut terms, mut side) = (ground.sum.drain(), Vec::new(), Rational::ZERO);
    for (variable, factor) in linked.iter().cloned() {
        let (is_upper, ends) = (is_from_upper(ground, variable), &ground.ends[variable]);
        side.add_product(&-&factor, ends[usize::from(is_upper)].as_ref()?);
        terms.extend((ends[0] != ends[1] && factor.is_positive() != is_upper).then(|| (variable, factor.abs())));
    }
    Some((linked, terms, side))
}

/// The real column that carries most onwards, and the shortest row that takes it up.
fn next_step(ground: &Ground, equation: &Equation, used: &[usize]) -> Option<(usize, usize)> {
    let domain = &ground.node.domain;
    let real = equation.iter().filter(|(variable, factor)| {
        *variable < domain.columns() && !domain.is_whole[*variable] && factor.is_negative()
    });
    let (_, column) = real
        .map(|(column, factor)| (-factor.to_f64() * distance(ground, *column), *column))
        .max_by(|a, b| a.0.total_cmp(&b.0))?;
    let rows = domain.occurrences[column]
        .iter()
        .map(|&(row, _)| row)
        .filter(|row| !used.contains(row) && is_usable(ground, *row));
    Some((column, rows.min_by_key(|&row| (domain.rows[row].len() == 2, domain.rows[row].len()))?))
}

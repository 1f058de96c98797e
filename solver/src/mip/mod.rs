//! Branch-and-cut.

use crate::linearise::linearise;
use crate::lp::{self, Basis, Certificate, Interval, Milp};
use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::term::{Optimum, Outcome, Problem, Terms};
use crate::trace::Tracer;

/// How a search ends. Points have a value for each column.
pub enum Ending {
    Optimal(Vec<Delta>),
    Infeasible,
    /// A solution, from which the cost falls for ever.
    Unbounded(Vec<Delta>),
    /// `bound` is on the cost, without the offset.
    Open { best: Option<Vec<Delta>>, bound: Option<Rational>, reason: String },
}

pub fn solve(terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Result<Outcome, String> {
    let milp = linearise(terms, problem, options)?;
    Ok(optimise(&milp, options, tracer).outcome(&milp, problem, terms))
}

/// Takes no steps, and reports neither models nor bounds.
pub fn optimise(milp: &Milp, _options: &Options, tracer: &mut Tracer) -> Ending {
    let (mut open, mut best) = (vec![milp.program.clone()], None::<Vec<Delta>>);
    while let Some(program) = open.pop() {
        let Some(solution) = lp::solve(&program, &Basis::default(), tracer) else {
            return Ending::Open { best, bound: None, reason: "stopped".to_owned() };
        };
        let (point, is_unbounded) = match solution.certificate {
            Certificate::Infeasible { .. } => continue,
            Certificate::Optimal { point, .. } => (point, false),
            Certificate::Unbounded { point, .. } => (point, true),
        };
        if !is_unbounded && best.as_ref().is_some_and(|best| program.cost_of(best) <= program.cost_of(&point)) {
            continue;
        }
        let mut child = |ranges: &[(usize, Interval)]| {
            let mut child = program.clone();
            for (variable, range) in ranges {
                let met = child.range(*variable).meet(range)?;
                *child.range_mut(*variable) = met;
            }
            open.push(child);
            Some(())
        };
        let just = |value: bool| {
            let end = Some(Rational::from(i64::from(value)).into());
            Interval { lower: end.clone(), upper: end }
        };
        let values = program.with_sums(&point);
        if let Some(at) = (0..point.len()).find(|&at| program.columns[at].is_integer && !point[at].is_integer()) {
            let floor = point[at].round_down_to(&Rational::ONE);
            child(&[(at, Interval { lower: Some((&floor + Rational::ONE).into()), upper: None })]);
            child(&[(at, Interval { lower: None, upper: Some(floor.into()) })]);
        } else if let Some(it) = milp.indicators.iter().find(|it| !it.holds_at(&values)) {
            child(&[(it.column, just(!it.value))]);
            child(&[(it.column, just(it.value)), (it.variable, it.range.clone())]);
        } else if is_unbounded {
            return Ending::Unbounded(point);
        } else {
            best = Some(point);
        }
    }
    best.map_or(Ending::Infeasible, Ending::Optimal)
}

impl Ending {
    pub fn outcome(self, milp: &Milp, problem: &Problem, terms: &Terms) -> Outcome {
        let program = &milp.program;
        let (point, optimum) = match self {
            Self::Infeasible => return Outcome::Unsat { core: (0..problem.assumptions.len()).collect() },
            Self::Open { best: None, reason, .. } => return Outcome::Unknown { reason },
            Self::Unbounded(point) => (point, Optimum::Unbounded),
            Self::Optimal(point) => {
                let Delta { real, epsilon } = program.objective_at(&point);
                (point, if epsilon.is_zero() { Optimum::Optimal(real) } else { Optimum::Limit(real) })
            }
            Self::Open { best: Some(point), bound, .. } => {
                let bound = bound.map(|cost| program.directed(&(cost + &program.offset)));
                let value = program.objective_at(&point).real;
                (point, Optimum::Open { value, bound })
            }
        };
        Outcome::Sat { model: milp.model(&point, terms), optima: program.direction.map(|_| optimum).into_iter().collect() }
    }
}

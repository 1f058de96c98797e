//! The linear relaxation of a node: guessed in floats and closed on a safe bound, or else solved exactly.

use std::rc::Rc;

use super::domain::{FREE, below};
use super::node::Node;
use super::safe::SafeBound;
use crate::lp::{self, Basis, Certificate, Guess, Guide, Place, Program};
use crate::number::{Delta, Rational};
use crate::trace::Tracer;

/// Costs that differ by less than this share are too close for floats to tell apart.
const TIE: f64 = 1e-9;

/// What a node's cost cannot fall below.
#[derive(Clone, Debug)]
pub struct Floor {
    /// Only guides the search.
    pub estimate: f64,
    pub safe: f64,
    pub exact: Option<Delta>,
}

/// A solution of the relaxation, with a value for each variable.
#[derive(Clone)]
pub struct Point {
    pub values: Vec<f64>,
    pub exact: Option<Vec<Delta>>,
    /// By variable: a direction in which the cost falls for ever.
    pub ray: Option<Vec<Rational>>,
    /// That of an exact optimum, in [`Node::exact_program`].
    pub basis: Option<Basis>,
    pub floor: Floor,
    pub proof: Option<SafeBound>,
}

pub enum Relaxed {
    Solved(Box<Point>),
    /// Proved, and so is the next.
    Infeasible,
    NoBetter(Floor),
    /// Floats can neither close the node nor go on with it. If it ties with the best solution, this is its floor.
    Doubtful(Option<Floor>),
}

impl Floor {
    pub const NONE: Self = Self { estimate: FREE[0], safe: FREE[0], exact: None };

    fn exactly(cost: Delta) -> Self {
        Self { estimate: cost.real.to_f64(), safe: below(&cost.real), exact: Some(cost) }
    }

    /// With what was known before.
    pub fn above(self, known: &Self) -> Self {
        Self { safe: self.safe.max(known.safe), ..self }
    }
}

impl Point {
    pub fn exactly(values: Vec<Delta>, floor: Floor) -> Self {
        let near = values.iter().map(|value| value.real.to_f64()).collect();
        Self { values: near, exact: Some(values), ray: None, basis: None, floor, proof: None }
    }
}

impl Node {
    /// Whether a node with this floor holds nothing better than the best solution.
    pub fn is_hopeless(&self, floor: &Floor) -> bool {
        let is_exactly_so = |(cost, to_beat): (&Delta, &Delta)| match &self.grain {
            Some(grain) => cost.round_up_to(grain) >= to_beat.real,
            // A cost that is approached ties with any other approach to it, and loses to one that is reached.
            None => {
                cost.real > to_beat.real
                    || (cost.real == to_beat.real && (cost.epsilon.is_positive() || to_beat.epsilon.is_zero()))
            }
        };
        floor.safe > self.cutoff || floor.exact.as_ref().zip(self.to_beat.as_ref()).is_some_and(is_exactly_so)
    }

    pub fn guide(&mut self) -> Option<&mut Guide> {
        if std::mem::take(&mut self.guide_is_stale) {
            self.guide = self.guide.take().and_then(|_| Guide::new(&self.program, &self.basis));
        }
        self.guide.as_mut()
    }

    /// For heuristics, which prove nothing.
    pub fn guess(&mut self, pivots: Option<u64>, tracer: &mut Tracer) -> Guess {
        self.guess_below(self.cutoff + 1e3 * self.tie(), pivots, tracer)
    }

    fn guess_below(&mut self, cutoff: f64, pivots: Option<u64>, tracer: &mut Tracer) -> Guess {
        self.guide();
        tracer.work(self.domain.bounds.len());
        self.guide.as_mut().map_or(Guess::Lost, |guide| guide.solve(&self.domain.bounds, cutoff, pivots, tracer))
    }

    fn tie(&self) -> f64 {
        if self.cutoff.is_finite() { TIE * (1.0 + self.cutoff.abs()) } else { 0.0 }
    }

    /// Whether the multipliers of the last guess prove that nothing of interest is left.
    pub fn confirms_end(&mut self, guess: Guess) -> bool {
        self.guide.as_ref().is_some_and(|guide| match guess {
            Guess::Infeasible => SafeBound::refutes(&mut self.domain, &guide.multipliers),
            Guess::Lost => false,
            _ => {
                guide.cost() > self.cutoff
                    && SafeBound::on_cost(&self.domain, &guide.multipliers).closes(&mut self.domain, self.cutoff)
            }
        })
    }

    pub fn relax(&mut self, tracer: &mut Tracer) -> Relaxed {
        for cutoff in [self.cutoff + 1e3 * self.tie(), f64::INFINITY] {
            let guess = self.guess_below(cutoff, None, tracer);
            let Some(guide) = self.guide.as_ref().filter(|_| guess != Guess::Lost) else { break };
            if guess == Guess::Infeasible {
                return if self.confirms_end(guess) { Relaxed::Infeasible } else { Relaxed::Doubtful(None) };
            }
            let proof = SafeBound::on_cost(&self.domain, &guide.multipliers);
            let floor = Floor { estimate: guide.cost(), safe: proof.value, exact: None };
            // Without a grain, a cost at the cutoff is no better either.
            let last_of_interest = self.cutoff + if self.grain.is_some() { self.tie() } else { -self.tie() };
            if proof.closes(&mut self.domain, self.cutoff) {
                return Relaxed::NoBetter(floor);
            } else if guess == Guess::Optimal && floor.estimate > last_of_interest {
                return Relaxed::Doubtful(Some(floor));
            } else if guess == Guess::Optimal {
                let values = guide.values();
                return Relaxed::Solved(Box::new(Point {
                    values,
                    exact: None,
                    ray: None,
                    basis: None,
                    floor,
                    proof: Some(proof),
                }));
            }
        }
        Relaxed::Doubtful(None)
    }

    /// The node as a program, with the bounds derived for its whole columns. None if a range is empty.
    pub fn exact_program(&self) -> Option<Program> {
        let mut program = self.program.clone();
        for column in self.integer_columns() {
            program.columns[column].range = self.range(column)?;
        }
        Some(program)
    }

    /// Doubtful only if the tracer stops.
    pub fn relax_exactly(&mut self, tracer: &mut Tracer) -> Relaxed {
        let Some(program) = self.exact_program() else { return Relaxed::Infeasible };
        tracer.statistics.exact_relaxations += 1;
        let Some(solution) = lp::solve(&program, &self.last_basis(), tracer) else { return Relaxed::Doubtful(None) };
        self.basis = solution.basis.clone();
        Relaxed::Solved(Box::new(match solution.certificate {
            Certificate::Infeasible { multipliers } => {
                self.log_exactly(&Rational::ZERO, &multipliers);
                return Relaxed::Infeasible;
            }
            Certificate::Optimal { point, duals } => {
                let floor = Floor::exactly(program.cost_of(&point));
                if self.is_hopeless(&floor) {
                    self.log_exactly(&Rational::ONE, &duals);
                }
                Point { basis: Some(solution.basis), ..Point::exactly(program.with_sums(&point), floor) }
            }
            Certificate::Unbounded { point, ray } => {
                let rates = program.with_sums(&ray.into_iter().map(Delta::from).collect::<Vec<_>>());
                let ray = Some(rates.into_iter().map(|rate| rate.real).collect());
                Point { ray, ..Point::exactly(program.with_sums(&point), Floor::NONE) }
            }
        }))
    }

    /// For a program without whole columns, one relaxation is the whole proof.
    pub fn is_refuted_exactly(&mut self, tracer: &mut Tracer) -> bool {
        match self.relax_exactly(tracer) {
            Relaxed::Solved(point) => self.is_hopeless(&point.floor),
            other => matches!(other, Relaxed::Infeasible),
        }
    }

    /// In whole numbers, whose sums the checker need not reduce.
    fn log_exactly(&mut self, weight: &Rational, multipliers: &[Rational]) {
        if let Some(log) = &mut self.domain.log {
            let scale = Rational::common_denominator(multipliers.iter());
            log.combine(&(weight * &scale), multipliers.iter().map(|multiplier| multiplier * &scale).enumerate(), &[]);
        }
    }

    /// With all whole columns fixed: the best values for the others, exactly, and then those of all rows.
    pub fn complete(&self, tracer: &mut Tracer) -> Option<Vec<Delta>> {
        let columns = self.program.columns.iter().enumerate().map(|(position, column)| {
            let range = if column.is_integer { self.range(position)? } else { column.range.clone() };
            Some(lp::Column { range, ..column.clone() })
        });
        let columns: Vec<_> = columns.collect::<Option<_>>()?;
        let fixed =
            |column: &lp::Column| column.range.lower.clone().filter(|_| column.range.lower == column.range.upper);
        let point = match columns.iter().map(fixed).collect() {
            Some(point) => point,
            None => {
                let rows = self
                    .program
                    .rows
                    .iter()
                    .zip(&self.is_cut)
                    .filter(|(_, is_cut)| !**is_cut)
                    .map(|(row, _)| row.clone());
                let program = Program { columns, rows: rows.collect(), ..Program::default() };
                match lp::solve(&program, &self.basis_without_cuts(), tracer)?.certificate {
                    Certificate::Optimal { point, .. } | Certificate::Unbounded { point, .. } => point,
                    Certificate::Infeasible { .. } => return None,
                }
            }
        };
        let values = self.program.with_sums(&point);
        let holds = |(row, is_cut): (usize, &bool)| {
            *is_cut || self.program.rows[row].range.contains(&values[point.len() + row])
        };
        self.is_cut.iter().enumerate().all(holds).then_some(values)
    }

    /// The last one in floats, roughly. For each binding cut a variable leaves, a whole column if possible.
    fn basis_without_cuts(&self) -> Basis {
        if self.guide.is_none() {
            return Basis::default();
        }
        let mut places = self.last_basis().fitted_to(&self.program).0;
        let sums = places.split_off(self.columns());
        let mut surplus =
            sums.iter().zip(&self.is_cut).filter(|(place, is_cut)| **is_cut && **place != Place::Basic).count();
        places.extend(sums.iter().zip(&self.is_cut).filter(|(_, is_cut)| !**is_cut).map(|(place, _)| place));
        for variable in self.integer_columns().chain(0..places.len()) {
            if surplus > 0 && places[variable] == Place::Basic {
                (places[variable], surplus) = (Place::Lower, surplus - 1);
            }
        }
        Basis(places)
    }

    /// The basic variables of the last relaxation, for a child to start from.
    pub fn basic_variables(&mut self) -> Rc<[u32]> {
        match self.guide() {
            Some(guide) => guide.basic().map(|(variable, _)| variable as u32).collect(),
            None => self
                .basis
                .fitted_to(&self.program)
                .basic_variables()
                .into_iter()
                .map(|variable| variable as u32)
                .collect(),
        }
    }

    pub fn start_from(&mut self, basic: &[u32]) {
        match self.guide() {
            Some(guide) => guide.start_from(basic),
            None => {
                self.basis = Basis(vec![Place::Lower; self.columns() + basic.len()]);
                basic.iter().for_each(|&variable| self.basis.0[variable as usize] = Place::Basic);
            }
        }
    }
}

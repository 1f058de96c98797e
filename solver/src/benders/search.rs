//! The loop: the master's optimum is a bound, and a choice at which every subproblem is feasible is a model.

use std::ops::ControlFlow::{self, Break, Continue};

use super::cut::{Cut, Kind, is_below};
use super::master::Master;
use super::split::Split;
use super::wording::Words;
use crate::lp::{self, Basis, Certificate, Milp};
use crate::mip::{self, Ending};
use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::term::{SymbolId, Terms, Value};
use crate::trace::{BendersPart, Report, Tracer};

pub struct Search<'a> {
    milp: &'a Milp,
    terms: &'a Terms,
    pub split: &'a Split,
    pub master: Master<'a>,
    /// By block.
    bases: Vec<Basis>,
    pub round: u32,
    /// The master's last solution, by its own columns.
    pub choice: Vec<Delta>,
    /// The integers of that choice, and what the subproblems make of the other columns.
    pub point: Vec<Delta>,
    pub best: Option<Vec<Delta>>,
    /// No solution costs less.
    pub bound: Option<Delta>,
    /// These two are filled only while someone is stepping.
    pub words: Words<'a>,
    pub last_solved: Option<BendersPart>,
}

impl<'a> Search<'a> {
    pub fn new(milp: &'a Milp, split: &'a Split, helper: SymbolId, terms: &'a Terms, is_watched: bool) -> Self {
        Self {
            milp,
            terms,
            split,
            master: Master::new(split, helper),
            bases: vec![Basis::default(); split.blocks.len()],
            round: 0,
            choice: Vec::new(),
            point: vec![Delta::ZERO; split.whole.columns.len()],
            best: None,
            bound: None,
            words: Words::new(split, terms, is_watched),
            last_solved: None,
        }
    }

    pub fn run(&mut self, options: &Options, tracer: &mut Tracer) -> Ending {
        self.tell_split(tracer);
        while !tracer.stopped() {
            let known = self.master.cuts.len();
            if let Break(ending) = self.play_round(options, tracer) {
                return ending;
            }
            if self.master.cuts.len() == known {
                return self.open("a round of Benders decomposition found no new cut");
            }
        }
        self.open("stopped")
    }

    fn play_round(&mut self, options: &Options, tracer: &mut Tracer) -> ControlFlow<Ending> {
        let is_unbounded = self.solve_master(options, tracer)?;
        self.end_if_closed()?;
        if is_unbounded && self.bound_master(tracer)? {
            return Continue(());
        }
        let mut is_feasible = true;
        for block in 0..self.split.blocks.len() {
            is_feasible &= self.solve_block(block, tracer)?;
        }
        if is_feasible && is_unbounded {
            // The relaxation has a ray, and some multiple of it leads from one solution to the next.
            return Break(Ending::Unbounded(self.point.clone()));
        }
        if is_feasible {
            self.improve(tracer);
        }
        self.end_if_closed()
    }

    /// Says whether it is unbounded.
    fn solve_master(&mut self, options: &Options, tracer: &mut Tracer) -> ControlFlow<Ending, bool> {
        (self.round, self.last_solved) = (self.round + 1, None);
        match mip::optimise(&self.master.milp(), options, tracer) {
            Ending::Optimal(choice) => {
                let cost = self.master.cost_of(&choice);
                let has_risen = self.raise_bound(cost);
                self.choose(choice);
                self.tell_choice(tracer);
                self.report_bound(has_risen, tracer);
                Continue(false)
            }
            Ending::Unbounded(choice) => {
                self.choose(choice);
                self.tell_unbounded_master(tracer);
                Continue(true)
            }
            Ending::Infeasible => {
                self.choice.clear();
                self.tell_infeasible_master(tracer);
                Break(Ending::Infeasible)
            }
            Ending::Open { best, bound, reason } => {
                let has_risen = bound.is_some_and(|bound| self.raise_bound(bound.into()));
                self.report_bound(has_risen, tracer);
                if let Some(choice) = best.filter(|_| self.split.blocks.is_empty()) {
                    self.choose(choice);
                    self.improve(tracer);
                }
                Break(self.open(&reason))
            }
        }
    }

    fn choose(&mut self, choice: Vec<Delta>) {
        self.split.integers.iter().zip(&choice).for_each(|(&column, value)| self.point[column] = value.clone());
        self.choice = choice;
    }

    /// Cuts from the relaxation's certificate make the master as bounded as the relaxation is. False if that has a ray.
    fn bound_master(&mut self, tracer: &mut Tracer) -> ControlFlow<Ending, bool> {
        let Some(solution) = lp::solve(&self.split.relaxation(&self.point), &Basis::default(), tracer) else {
            return Break(self.open("stopped"));
        };
        self.tell_relaxation(&solution.certificate, tracer);
        let (weights, is_optimal) = match &solution.certificate {
            Certificate::Optimal { duals, .. } => (duals, true),
            Certificate::Infeasible { multipliers } => (multipliers, false),
            Certificate::Unbounded { .. } => return Continue(false),
        };
        for (block, own) in self.split.blocks.iter().enumerate() {
            let kind = if is_optimal && self.split.has_cost(block) { Kind::Optimality } else { Kind::Feasibility };
            let weights: Vec<_> = own.rows.iter().map(|&row| weights[row].clone()).collect();
            let cut = Cut::derive(self.split, block, kind, &weights);
            if !cut.multipliers.is_empty() && !self.master.cuts.contains(&cut) {
                self.add(cut, false, tracer);
            }
        }
        Continue(true)
    }

    /// Says whether it is feasible.
    fn solve_block(&mut self, block: usize, tracer: &mut Tracer) -> ControlFlow<Ending, bool> {
        let program = self.split.subproblem(block, &self.point);
        let Some(solution) = lp::solve(&program, &self.bases[block], tracer).filter(|_| !tracer.stopped()) else {
            return Break(self.open("stopped"));
        };
        self.bases[block] = solution.basis;
        self.tell_subproblem(block, &program, &solution.certificate, tracer);
        let values = match solution.certificate {
            Certificate::Infeasible { multipliers } => {
                self.add(Cut::derive(self.split, block, Kind::Feasibility, &multipliers), true, tracer);
                return Continue(false);
            }
            Certificate::Optimal { point, duals } => {
                if self.estimate(block).is_some_and(|estimate| is_below(estimate, &program.cost_of(&point))) {
                    self.add(Cut::derive(self.split, block, Kind::Optimality, &duals), true, tracer);
                }
                point
            }
            // No cut can then bound this η, so the master and the relaxation were unbounded too.
            Certificate::Unbounded { point, .. } => point,
        };
        self.split.blocks[block].columns.iter().zip(values).for_each(|(&column, value)| self.point[column] = value);
        Continue(true)
    }

    pub fn estimate(&self, block: usize) -> Option<&Delta> {
        self.choice.get(self.master.estimates[block]?)
    }

    fn add(&mut self, cut: Cut, is_from_subproblem: bool, tracer: &mut Tracer) {
        tracer.statistics.cuts += 1;
        self.master.add(cut);
        self.tell_cut(is_from_subproblem, tracer);
    }

    fn improve(&mut self, tracer: &mut Tracer) {
        let whole = &self.split.whole;
        if self.best.as_ref().is_some_and(|best| !is_below(&whole.cost_of(&self.point), &whole.cost_of(best))) {
            return;
        }
        self.best = Some(self.point.clone());
        tracer.statistics.models += 1;
        self.tell_improvement(tracer);
        if whole.direction.is_some() {
            let (value, model) = (whole.objective_at(&self.point), self.milp.model(&self.point, self.terms));
            tracer.report(Report::Better { objective: 0, value: &value, model: &model, terms: self.terms });
        }
    }

    fn raise_bound(&mut self, cost: Delta) -> bool {
        let has_risen = self.bound.as_ref().is_none_or(|bound| is_below(bound, &cost));
        if has_risen {
            self.bound = Some(cost);
        }
        has_risen
    }

    fn report_bound(&self, has_risen: bool, tracer: &mut Tracer) {
        let whole = &self.split.whole;
        if let Some(bound) = self.bound.as_ref().filter(|_| has_risen && whole.direction.is_some()) {
            tracer.report(Report::Bound { objective: 0, value: &whole.directed(&(&bound.real + &whole.offset)) });
        }
    }

    pub fn is_closed(&self) -> bool {
        let ends = self.best.as_ref().zip(self.bound.as_ref());
        ends.is_some_and(|(best, bound)| !is_below(bound, &self.split.whole.cost_of(best)))
    }

    fn end_if_closed(&self) -> ControlFlow<Ending> {
        self.best
            .as_ref()
            .filter(|_| self.is_closed())
            .map_or(Continue(()), |best| Break(Ending::Optimal(best.clone())))
    }

    /// The best point is given without ε, so that its value is that of its model.
    fn open(&self, reason: &str) -> Ending {
        let settled = |best: &Vec<Delta>| {
            let model = self.milp.model(best, self.terms);
            let values = self.split.whole.columns.iter().map(|column| match &model.variables[&column.symbol] {
                Value::Number(number) => number.clone().into(),
                truth => Rational::from(i64::from(*truth == Value::Bool(true))).into(),
            });
            values.collect()
        };
        let bound = self.bound.as_ref().map(|bound| bound.real.clone());
        Ending::Open { best: self.best.as_ref().map(settled), bound, reason: reason.to_owned() }
    }
}

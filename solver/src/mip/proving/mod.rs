//! Proofs. A second search, depth-first and without heuristics, looks for what would beat the answer. It writes down
//! each bound that it derives, each cut, and what closes each leaf.

mod log;
mod warrant;

pub use log::Log;
pub use warrant::{Form, Warrant};

use super::WHOLE_PROBLEM;
use super::incumbent::Incumbent;
use super::node::Node;
use super::search::{Scope, Search, Stop};
use crate::linearise::linearise;
use crate::lp::Milp;
use crate::number::{Delta, Rational};
use crate::options::{NodeOrder, Options};
use crate::proof::Demand;
use crate::proof::linear::{Premise, Refutation};
use crate::term::{Problem, Terms};
use crate::trace::Tracer;

const MOST_BITS: u64 = 40;

/// A program, and the cost that a solution would have to stay below, offset included.
pub struct Task {
    pub milp: Milp,
    pub to_beat: Option<Delta>,
    /// Of the columns, each on one line.
    pub names: Vec<String>,
}

impl Task {
    /// Without a demand, the objective plays no part.
    pub fn of(
        terms: &mut Terms,
        problem: &Problem,
        demand: Option<&Demand>,
        options: &Options,
        tracer: &mut Tracer,
    ) -> Result<Self, String> {
        if !problem.axioms.is_empty() {
            return Err("it has an axiom".to_owned());
        }
        let mut milp = linearise(terms, problem, options, tracer)?;
        if demand.is_none() {
            milp.program.columns.iter_mut().for_each(|column| column.cost = Rational::ZERO);
        }
        let to_beat = demand.map(|Demand { value, or_equal }| {
            let cost = milp.program.directed(value);
            if *or_equal { Delta::just_above(cost) } else { cost.into() }
        });
        // Whole entries keep the numbers of a proof short, and let a row of whole columns round.
        let is_mixed = milp.indicators.is_empty() && milp.program.columns.iter().any(|column| column.is_integer);
        for row in milp.program.rows.iter_mut().filter(|row| is_mixed && !row.entries.is_empty()) {
            let factor = Rational::grain_of(row.entries.iter().map(|(_, entry)| entry)).recip();
            if !factor.is_one() && row.entries.iter().all(|(_, entry)| (entry * &factor).bits() <= MOST_BITS) {
                row.entries.iter_mut().for_each(|(_, entry)| *entry *= &factor);
                row.range = row.range.scaled(&factor);
            }
        }
        let names = milp
            .program
            .column_names(terms)
            .iter()
            .map(|name| name.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect();
        Ok(Self { milp, to_beat, names })
    }
}

/// What a refutation starts from: the problem as a mixed-integer program, and the demand on its objective.
pub fn premises(
    terms: &mut Terms,
    problem: &Problem,
    demand: Option<&Demand>,
    options: &Options,
) -> Result<Vec<Premise>, String> {
    Ok(Log::start(&Task::of(terms, problem, demand, options, &mut Tracer::new(&mut ()))?, 0).refutation.premises)
}

/// Fails with why there is no proof, such as that it would take over `most_bytes`.
pub fn refute(
    terms: &mut Terms,
    problem: &Problem,
    demand: Option<&Demand>,
    options: &Options,
    most_bytes: usize,
    tracer: &mut Tracer,
) -> Result<Refutation, String> {
    let task = Task::of(terms, problem, demand, options, tracer)?;
    task.refute(Log::start(&task, most_bytes), tracer)
}

impl Task {
    /// Goes on from what the log has already. Rows that were added after it began must be known to it.
    pub fn refute(&self, log: Log, tracer: &mut Tracer) -> Result<Refutation, String> {
        let options = &Options { nodes: NodeOrder::DepthFirst, heuristics: false, ..Options::default() };
        let Ok(mut node) = Node::new(self.milp.program.clone(), options) else { return Ok(log.refutation) };
        let mut incumbent = Incumbent { cost: self.to_beat.clone(), ..Incumbent::new(&self.milp, None) };
        let (mut theories, hid_estimates) =
            (incumbent.theories(), std::mem::replace(&mut tracer.hides_estimates, true));
        node.domain.log = Some(log);
        let is_linear = node.integer_columns().next().is_none();
        incumbent.cost.iter().for_each(|cost| node.beat(cost));
        let (stop, log) =
            if is_linear && node.is_refuted_exactly(tracer) || node.propagates && node.domain.probe(tracer).is_err() {
                (Stop::Exhausted, node.domain.log)
            } else {
                let mut search = Search::new(
                    node,
                    &mut theories,
                    &mut incumbent,
                    options,
                    Scope { nesting: 1, restarts: false, ..WHOLE_PROBLEM },
                );
                (search.run(tracer), search.node.domain.log)
            };
        tracer.hides_estimates = hid_estimates;
        match (stop, log) {
            (Stop::Unbounded(_), _) => Err(super::BEATEN.to_owned()),
            _ if incumbent.point.is_some() => Err(super::BEATEN.to_owned()),
            (_, Some(log)) if log.is_full() => Err(super::TOO_LONG.to_owned()),
            (Stop::Exhausted, Some(log)) if !tracer.stopped() => Ok(log.refutation),
            (Stop::Halted(reason), _) => Err(reason),
            _ => Err("stopped".to_owned()),
        }
    }
}

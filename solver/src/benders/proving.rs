//! Proofs. A second run gathers the cuts, and branch-and-cut refutes the master that has them. That refutation is
//! then retold of the whole program: each η is the sum of its block's costs, and each premise is derived.

use std::collections::BTreeMap;

use super::cut::{Cut, Kind, is_below};
use super::master::Master;
use super::search::Search;
use super::split::{Condition, Split};
use crate::lp::Interval;
use crate::mip::{self, Ending, Log, Task};
use crate::number::{Delta, Rational};
use crate::options::Options;
use crate::proof::Demand;
use crate::proof::linear::{Bound, Multiples, Premise, Quantity, Refutation, Step};
use crate::term::{Problem, Sort, Terms};
use crate::trace::Tracer;

pub const TANGLED: &str = "a cut holds only under several conditions";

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
    refute_task(&task, terms, options, most_bytes, tracer)
}

pub fn refute_task(
    task: &Task,
    terms: &mut Terms,
    options: &Options,
    most_bytes: usize,
    tracer: &mut Tracer,
) -> Result<Refutation, String> {
    let (split, helper) = (&Split::of(&task.milp), terms.declare("η", Vec::new(), Sort::Real));
    let to_beat = task.to_beat.as_ref().map(|cost| cost - &split.whole.offset.clone().into());
    let mut search = Search::new(&task.milp, split, helper, terms, false);
    match search.run(options, tracer) {
        Ending::Infeasible => {}
        Ending::Optimal(point) if to_beat.as_ref().is_some_and(|it| !is_below(&split.whole.cost_of(&point), it)) => {}
        Ending::Optimal(_) | Ending::Unbounded(_) => return Err(mip::BEATEN.to_owned()),
        Ending::Open { reason, .. } => return Err(reason),
    }
    let mut master = Master::new(split, helper);
    search.master.cuts.into_iter().for_each(|cut| master.add(in_whole_numbers(cut)));
    let (milp, columns) = (master.milp(), split.integers.len() + master.estimates.iter().flatten().count());
    if milp.program.columns.len() > columns {
        return Err(TANGLED.to_owned());
    }
    let own = Task { milp, to_beat, names: vec![String::new(); columns] };
    let mut log = Log::start(&own, most_bytes);
    log.first_stand_in = split.integers.len();
    let mut teller = Teller::new(task, split, &master, log.objective.clone(), most_bytes);
    // The master's solutions are not the problem's.
    let excuse = |why: String| if why == mip::BEATEN { "the cuts do not refute the master".to_owned() } else { why };
    let Refutation { premises, steps } = own.refute(log, tracer).map_err(excuse)?;
    premises.into_iter().for_each(|premise| teller.derive(premise));
    steps.into_iter().for_each(|step| teller.retell(step));
    if teller.log.is_full() { Err(mip::TOO_LONG.to_owned()) } else { Ok(teller.log.refutation) }
}

/// The checker then rounds a feasibility cut as the master does.
fn in_whole_numbers(mut cut: Cut) -> Cut {
    if cut.kind == Kind::Feasibility && !cut.entries.is_empty() {
        let factor = Rational::grain_of(cut.entries.iter().map(|(_, entry)| entry)).recip();
        cut.entries.iter_mut().chain(&mut cut.multipliers).for_each(|(_, number)| *number *= &factor);
        cut.bound = &cut.bound * &factor;
    }
    cut
}

/// A quantity of the master's refutation.
struct Counterpart {
    /// In the refutation of the whole program.
    quantity: Quantity,
    /// Of a sum: its addends that are estimates, by column of the master.
    estimates: Multiples,
}

struct Teller<'a> {
    split: &'a Split,
    master: &'a Master<'a>,
    log: Log,
    /// The quantity and the grain of the master's objective.
    objective: Option<(Quantity, Rational)>,
    /// By column of the master: what it stands for.
    columns: Vec<Multiples>,
    counterparts: Vec<Counterpart>,
    /// By row of the split: its variable in the program as given, and its indicator.
    origins: Vec<(usize, Option<usize>)>,
    given_clauses: usize,
}

impl<'a> Teller<'a> {
    fn new(
        task: &Task,
        split: &'a Split,
        master: &'a Master<'a>,
        objective: Option<(Quantity, Rational)>,
        most_bytes: usize,
    ) -> Self {
        let (program, log) = (&task.milp.program, Log::start(task, most_bytes));
        let rows = program.columns.len()..program.variable_count();
        let plain = rows.filter(|&row| *program.range(row) != Interval::default()).map(|row| (row, None));
        let conditional = task.milp.indicators.iter().enumerate().map(|(position, it)| (it.variable, Some(position)));
        let costs = |block: usize| {
            let costs = split.blocks[block].columns.iter().map(|&it| (it, program.columns[it].cost.clone()));
            costs.filter(|(_, cost)| !cost.is_zero()).collect()
        };
        let estimates = (0..split.blocks.len()).filter(|&block| split.has_cost(block)).map(costs);
        Self {
            split,
            master,
            objective,
            columns: split.integers.iter().map(|&column| vec![(column, Rational::ONE)]).chain(estimates).collect(),
            counterparts: Vec::new(),
            origins: plain.chain(conditional).collect(),
            given_clauses: log.refutation.premises.iter().filter(|it| matches!(it, Premise::Clause(_))).count(),
            log,
        }
    }

    fn derive(&mut self, premise: Premise) {
        let count = self.counterparts.len();
        match premise {
            Premise::Variable { .. } => {
                let integer = self.split.integers.get(count).copied();
                let quantity = integer.unwrap_or_else(|| self.log.sum(self.columns[count].clone()));
                self.counterparts.push(Counterpart { quantity, estimates: Vec::new() });
            }
            Premise::Sum(addends) => self.declare(addends),
            Premise::Bound(bound) if bound.quantity < self.split.integers.len() => {}
            Premise::Bound(bound) => {
                self.refute_opposite(&bound);
                self.log.push(Step::Conclude);
            }
            Premise::Clause(bounds) => {
                let [off, end] = &bounds[..] else { unreachable!("an indicator is off, or an end holds") };
                self.log.push(Step::Suppose(self.moved(off).opposite()));
                self.refute_opposite(end);
                self.log.push(Step::Learn);
            }
        }
    }

    /// Supposes that a premise of the master is false, and comes to a contradiction.
    fn refute_opposite(&mut self, bound: &Bound) {
        let own = self.counterparts[bound.quantity].quantity;
        self.log.push(Step::Suppose(self.moved(bound).opposite()));
        let multiples = match (bound.quantity.checked_sub(self.columns.len()), &self.objective, &self.log.objective) {
            (None, ..) => vec![(own, Rational::ONE)],
            (_, Some((cost, grain)), Some(given)) if *cost == bound.quantity => vec![(own, -grain), given.clone()],
            (Some(row), ..) => match self.split.master_rows.get(row) {
                Some(&row) => {
                    let sign = if bound.is_upper { Rational::MINUS_ONE } else { Rational::ONE };
                    [(own, sign.clone())].into_iter().chain(self.take_row(row, &sign)).collect()
                }
                None => self.take_cut(own, &self.master.cuts[row - self.split.master_rows.len()]),
            },
        };
        self.log.push(Step::Combine { multiples, bounds: Vec::new() });
    }

    /// Puts the row in force, and returns its part in a combination. An indicator on a column needs none.
    fn take_row(&mut self, row: usize, multiplier: &Rational) -> Option<(Quantity, Rational)> {
        let (variable, indicator) = self.origins[row];
        indicator.into_iter().for_each(|position| self.log.apply_indicator(position));
        self.log.is_row(variable).then(|| (variable, -multiplier))
    }

    fn take_cut(&mut self, own: Quantity, cut: &Cut) -> Multiples {
        let mut multiples = vec![(own, Rational::ONE)];
        if cut.kind == Kind::Feasibility && cut.entries.is_empty() && cut.bound > Delta::ZERO {
            // The master's row says that not all of the conditions hold.
            let holds = |&Condition { column, value }: &Condition| Bound {
                quantity: column,
                is_upper: !value,
                value: Rational::from(i64::from(value)).into(),
            };
            let (multiples, bounds) =
                (std::mem::take(&mut multiples), Vec::from_iter(cut.conditions.iter().map(holds)));
            if !bounds.is_empty() {
                self.log.push(Step::Combine { multiples, bounds });
            }
        }
        for (variable, multiplier) in &cut.multipliers {
            let row = variable.checked_sub(self.split.whole.columns.len());
            multiples.extend(row.and_then(|row| self.take_row(row, multiplier)));
        }
        multiples
    }

    fn declare(&mut self, mut addends: Multiples) {
        let spelt = addends.iter().flat_map(|(column, factor)| {
            self.columns[*column].iter().map(move |(variable, cost)| (*variable, cost * factor))
        });
        let quantity = self.log.sum(BTreeMap::from_iter(spelt).into_iter().collect());
        addends.retain(|(column, _)| *column >= self.split.integers.len());
        self.counterparts.push(Counterpart { quantity, estimates: addends });
    }

    fn moved(&self, bound: &Bound) -> Bound {
        Bound { quantity: self.counterparts[bound.quantity].quantity, ..bound.clone() }
    }

    fn retell(&mut self, step: Step) {
        let step = match step {
            Step::Sum(addends) => return self.declare(addends),
            Step::Suppose(bound) => Step::Suppose(self.moved(&bound)),
            Step::Conclude | Step::Learn => step,
            Step::Apply(clause) => Step::Apply(self.given_clauses + clause),
            Step::Knapsack { row, is_upper, bound } => {
                Step::Knapsack { row: self.counterparts[row].quantity, is_upper, bound: self.moved(&bound) }
            }
            Step::Combine { mut multiples, bounds } => {
                // What is left of each block's costs is folded back into its η.
                let mut left = BTreeMap::<usize, Rational>::new();
                for (sum, multiple) in &multiples {
                    for (estimate, factor) in &self.counterparts[*sum].estimates {
                        left.entry(*estimate).or_default().add_product(&-multiple, factor);
                    }
                }
                multiples.extend(left.into_iter().filter(|(_, multiple)| !multiple.is_zero()));
                multiples.iter_mut().for_each(|(sum, _)| *sum = self.counterparts[*sum].quantity);
                Step::Combine { multiples, bounds: bounds.iter().map(|bound| self.moved(bound)).collect() }
            }
        };
        self.log.push(step);
    }
}

//! Proofs. A second search has the demand as a row from the start, and keeps a journal. Of that, only what the
//! contradiction and the bounds of level 0 rest on becomes steps. The sides of a box are supposed, like decisions.

use super::inequality::{Bound, Inequality};
use super::journal::{Fact, FactId, Journal};
use super::search::Search;
use super::{all_whole, by_big_m};
use crate::lp::{Interval, Row};
use crate::mip::{self, Ending, Incumbent, Log, Task};
use crate::number::Rational;
use crate::options::Options;
use crate::proof::Demand;
use crate::proof::linear::{self, Multiples, Premise, Quantity, Refutation, Step};
use crate::term::{Problem, Terms};
use crate::trace::Tracer;

/// What a refutation starts from: the problem with big-M rows, and the demand on its objective.
pub fn premises(
    terms: &mut Terms,
    problem: &Problem,
    demand: Option<&Demand>,
    options: &Options,
) -> Result<Vec<Premise>, String> {
    mip::premises(terms, problem, demand, &by_big_m(options))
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
    let task = Task::of(terms, problem, demand, &by_big_m(options), tracer)?;
    all_whole(&task.milp.program, terms)?;
    refute_task(task, options, most_bytes, tracer, |_| {})
}

pub fn refute_task(
    task: Task,
    options: &Options,
    most_bytes: usize,
    tracer: &mut Tracer,
    prepare: impl FnOnce(&mut Search),
) -> Result<Refutation, String> {
    let (mut log, mut milp) = (Log::start(&task, most_bytes), task.milp);
    if let (Some((goal, _)), [.., Premise::Sum(entries), Premise::Bound(bound)]) =
        (&log.objective, &log.refutation.premises[..])
    {
        let range = Interval { lower: None, upper: Some(bound.value.clone()) };
        milp.program.rows.push(Row { entries: entries.clone(), range, ..Row::default() });
        log.rows.push(*goal);
    }
    let mut search = Search::new(Incumbent::new(&milp, None), options, tracer);
    search.journal = Some(Journal::new(most_bytes));
    prepare(&mut search);
    match search.run(tracer) {
        Ending::Infeasible => write(&search.journal.unwrap_or_default().facts, log, tracer),
        Ending::Open { reason, .. } => Err(reason),
        Ending::Optimal(_) | Ending::Unbounded(_) => Err(mip::BEATEN.to_owned()),
    }
}

fn write(facts: &[Fact], log: Log, tracer: &mut Tracer) -> Result<Refutation, String> {
    let mut writer = Writer { facts, log, places: vec![0; facts.len()], clauses: 0 };
    for (id, _) in needed(facts).into_iter().enumerate().filter(|(_, is_needed)| *is_needed) {
        writer.write(id);
        tracer.work(facts[id].bytes() / 8);
        if writer.log.is_full() || tracer.stopped() {
            return Err(if tracer.stopped() { "stopped" } else { mip::TOO_LONG }.to_owned());
        }
    }
    Ok(writer.log.refutation)
}

/// By fact. The last is the contradiction.
fn needed(facts: &[Fact]) -> Vec<bool> {
    let mut needed = vec![false; facts.len()];
    for (id, fact) in facts.iter().enumerate().rev() {
        needed[id] |= id + 1 == facts.len() || matches!(fact, Fact::Root(..));
        match fact {
            _ if !needed[id] => {}
            Fact::Row { .. } => {}
            Fact::Sum(parts) => parts.iter().for_each(|&(part, _)| needed[part] = true),
            Fact::Quotient { of: ground, .. } | Fact::Clause { clash: ground, .. } | Fact::Root(_, ground) => {
                needed[*ground] = true;
            }
            Fact::Clash { chain, conflict, .. } => {
                chain.iter().map(|(_, ground)| ground).chain([conflict]).for_each(|&ground| needed[ground] = true);
            }
        }
    }
    needed
}

struct Writer<'a> {
    facts: &'a [Fact],
    log: Log,
    /// By fact that has been written: the quantity of its sum, or the number of its clause.
    places: Vec<usize>,
    clauses: usize,
}

fn stated(Bound { of, least }: Bound) -> linear::Bound {
    let value = Rational::from(least * of.sign()).into();
    linear::Bound { quantity: of.variable(), is_upper: of.is_negated(), value }
}

impl Writer<'_> {
    fn write(&mut self, id: FactId) {
        match &self.facts[id] {
            Fact::Row { .. } | Fact::Sum(_) => {}
            Fact::Quotient { of, divisor, inequality } => {
                let (bound, mut multiples) = (self.declare(id, inequality), self.multiples(*of));
                multiples.push((bound.quantity, Rational::from(-divisor)));
                self.log.push(Step::Combine { multiples, bounds: vec![bound] });
            }
            Fact::Clash { supposed, chain, conflict } => {
                supposed.iter().for_each(|&bound| self.log.push(Step::Suppose(stated(bound))));
                for run in chain.chunk_by(|one, next| one.1 == next.1) {
                    self.propagate(run[0].1, run.iter().map(|(bound, _)| *bound));
                }
                self.propagate(*conflict, []);
                if !supposed.is_empty() {
                    self.log.push(Step::Learn);
                    (self.places[id], self.clauses) = (self.clauses, self.clauses + 1);
                }
            }
            Fact::Clause { clash, inequality } => {
                // Were it false, every bound of the clash would hold.
                let Fact::Clash { supposed, .. } = &self.facts[*clash] else { unreachable!("a clause states a clash") };
                let bound = self.declare(id, inequality);
                self.log.push(Step::Suppose(bound.opposite()));
                let bounds = supposed.iter().copied().map(stated).collect();
                self.log.push(Step::Combine { multiples: vec![(bound.quantity, Rational::MINUS_ONE)], bounds });
                self.log.push(Step::Apply(self.places[*clash]));
                self.log.push(Step::Conclude);
            }
            Fact::Root(bound, ground) => self.propagate(*ground, [*bound]),
        }
    }

    /// Returns the bound that the inequality puts on its sum.
    fn declare(&mut self, id: FactId, Inequality { sum, limit }: &Inequality) -> linear::Bound {
        let addends = sum.iter().map(|it| (it.of.variable(), Rational::from(it.factor * it.of.sign())));
        self.places[id] = self.log.sum(addends.collect());
        linear::Bound { quantity: self.places[id], is_upper: true, value: Rational::from(*limit).into() }
    }

    /// Without bounds, the ground is false.
    fn propagate(&mut self, ground: FactId, bounds: impl IntoIterator<Item = Bound>) {
        self.log.push(match self.facts[ground] {
            Fact::Clash { .. } => Step::Apply(self.places[ground]),
            _ => Step::Combine { multiples: self.multiples(ground), bounds: bounds.into_iter().map(stated).collect() },
        });
    }

    /// A run of sums with no division between them takes one step.
    fn multiples(&self, mut id: FactId) -> Multiples {
        let (mut multiples, mut times) = (Vec::new(), Rational::ONE);
        while let Fact::Sum([(rest, ours), (reason, theirs)]) = self.facts[id] {
            multiples.push(self.multiple(reason, &times * &Rational::from(theirs)));
            (id, times) = (rest, times * Rational::from(ours));
        }
        multiples.push(self.multiple(id, times));
        multiples
    }

    fn multiple(&self, id: FactId, times: Rational) -> (Quantity, Rational) {
        match &self.facts[id] {
            Fact::Row { position, factor } => (self.log.rows[*position], factor * &times),
            _ => (self.places[id], times),
        }
    }
}

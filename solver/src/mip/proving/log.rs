//! Turns what the search does into the steps of a refutation.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Task;
use crate::lp::{Interval, Row};
use crate::number::{Delta, Rational};
use crate::proof::linear::{Bound, Multiples, Premise, Quantity, Refutation, Step};

/// Columns are the first quantities, in their order. Then come the rows, and the objective if there is a demand.
pub struct Log {
    pub refutation: Refutation,
    columns: usize,
    /// By row of the relaxation.
    pub rows: Vec<Quantity>,
    /// A cut that comes back from the pool is derived only once.
    pub(super) cuts: FxHashMap<Rc<str>, Quantity>,
    /// The cost is this quantity times this number.
    pub objective: Option<(Quantity, Rational)>,
    /// Columns from here on will be replaced by sums, which no knapsack may hold.
    pub first_stand_in: usize,
    quantities: usize,
    /// By indicator.
    clauses: Vec<std::ops::Range<usize>>,
    bytes: usize,
    most_bytes: usize,
}

pub fn ends(quantity: Quantity, range: &Interval) -> impl Iterator<Item = Bound> {
    [(false, &range.lower), (true, &range.upper)]
        .into_iter()
        .filter_map(move |(is_upper, end)| Some(Bound { quantity, is_upper, value: end.clone()? }))
}

impl Log {
    pub fn start(task: &Task, most_bytes: usize) -> Self {
        let (program, mut premises) = (&task.milp.program, Vec::new());
        premises.extend(
            program
                .columns
                .iter()
                .zip(&task.names)
                .map(|(column, name)| Premise::Variable { name: name.clone(), is_whole: column.is_integer }),
        );
        premises.extend(program.rows.iter().map(|row| Premise::Sum(row.entries.clone())));
        premises.extend(
            (0..program.variable_count())
                .flat_map(|variable| ends(variable, program.range(variable)))
                .map(Premise::Bound),
        );
        let mut clauses = Vec::<std::ops::Range<usize>>::new();
        for it in &task.milp.indicators {
            let off =
                Bound { quantity: it.column, is_upper: it.value, value: Rational::from(i64::from(!it.value)).into() };
            let first = clauses.last().map_or(0, |last| last.end);
            clauses.push(first..first + ends(it.variable, &it.range).count());
            premises.extend(ends(it.variable, &it.range).map(|end| Premise::Clause(vec![off.clone(), end])));
        }
        let objective = task.to_beat.as_ref().map(|to_beat| {
            // With coprime whole entries, the objective is whole if its columns are.
            let priced =
                || program.columns.iter().map(|column| &column.cost).enumerate().filter(|(_, cost)| !cost.is_zero());
            let grain = Some(Rational::grain_of(priced().map(|(_, cost)| cost)))
                .filter(|grain| !grain.is_zero())
                .unwrap_or(Rational::ONE);
            let limit = (&to_beat.real - &program.offset) / &grain;
            let value = if to_beat.epsilon.is_zero() { Delta::just_below(limit) } else { limit.into() };
            premises.push(Premise::Sum(priced().map(|(column, cost)| (column, cost / &grain)).collect()));
            premises.push(Premise::Bound(Bound { quantity: program.variable_count(), is_upper: true, value }));
            (program.variable_count(), grain)
        });
        Self {
            refutation: Refutation { premises, steps: Vec::new() },
            columns: program.columns.len(),
            rows: (program.columns.len()..program.variable_count()).collect(),
            cuts: FxHashMap::default(),
            quantities: program.variable_count() + usize::from(objective.is_some()),
            objective,
            first_stand_in: program.columns.len(),
            clauses,
            bytes: 0,
            most_bytes,
        }
    }

    pub fn is_full(&self) -> bool {
        self.bytes > self.most_bytes
    }

    pub fn push(&mut self, step: Step) {
        if !self.is_full() {
            self.bytes += step.bytes();
            self.refutation.steps.push(step);
        }
    }

    pub fn sum(&mut self, addends: Multiples) -> Quantity {
        self.push(Step::Sum(addends));
        self.quantities += 1;
        self.quantities - 1
    }

    pub fn quantity(&self, variable: usize) -> Quantity {
        variable.checked_sub(self.columns).map_or(variable, |row| self.rows[row])
    }

    pub fn is_row(&self, variable: usize) -> bool {
        variable >= self.columns
    }

    pub fn add_row(&mut self, row: &Row) {
        self.rows.extend(row.origin.label.as_ref().and_then(|label| self.cuts.get(label)));
    }

    fn bounds(&self, variable: usize, ends: [f64; 2]) -> impl Iterator<Item = Bound> + use<> {
        let quantity = self.quantity(variable);
        [false, true].into_iter().zip(ends).filter_map(move |(is_upper, end)| {
            Some(Bound { quantity, is_upper, value: Rational::from_f64(end)?.into() })
        })
    }

    /// Opens a trial on one end of a variable. Returns what [`Self::end_trial`] needs.
    pub fn begin_trial(&mut self, variable: usize, ends: [f64; 2]) -> usize {
        let length = self.refutation.steps.len();
        self.bounds(variable, ends).for_each(|bound| self.push(Step::Suppose(bound)));
        length
    }

    /// A trial that has refuted nothing leaves no trace.
    pub fn end_trial(&mut self, length: usize, is_refuted: bool) {
        if is_refuted {
            self.push(Step::Conclude);
        } else if !self.is_full() {
            self.bytes -= self.refutation.steps.drain(length..).map(|step| step.bytes()).sum::<usize>();
        }
    }

    /// Of two children, the first supposes its restriction, and the second has the opposite from the first's end.
    pub fn enter_child(&mut self, is_first: bool, variable: usize, range: &Interval) {
        // Of a 0/1 column that is fixed, only one end is news.
        let is_news = |bound: &Bound| range.point().is_none_or(|value| value.is_zero() == bound.is_upper);
        match ends(self.quantity(variable), range).find(is_news) {
            Some(bound) if is_first => self.push(Step::Suppose(bound)),
            _ => self.push(Step::Conclude),
        }
    }

    pub fn apply_indicator(&mut self, position: usize) {
        self.clauses[position].clone().for_each(|clause| self.push(Step::Apply(clause)));
    }

    /// The cost times `weight`, less the rows times their multipliers, gives the bounds; without any, a contradiction.
    pub fn combine(
        &mut self,
        weight: &Rational,
        multipliers: impl IntoIterator<Item = (usize, Rational)>,
        found: &[(usize, [f64; 2])],
    ) {
        let objective =
            self.objective.iter().filter(|_| !weight.is_zero()).map(|(quantity, grain)| (*quantity, grain * weight));
        let rows = multipliers
            .into_iter()
            .filter(|(_, multiplier)| !multiplier.is_zero())
            .map(|(row, multiplier)| (self.rows[row], -multiplier));
        let multiples = objective.chain(rows).collect();
        let bounds = found.iter().flat_map(|&(variable, ends)| self.bounds(variable, ends)).collect();
        self.push(Step::Combine { multiples, bounds });
    }
}

//! The subproblem at hand: the program with this node's restrictions, in exact numbers and in floats.

use super::domain::{Domain, Empty, above, enclosure};
use super::steps::Remark;
use super::sums::Sums;
use super::tree::Trace;
use crate::lp::{Basis, Guide, Interval, Place, Program, Row};
use crate::number::{Delta, Rational};
use crate::options::{Cutting, Options, Simplex};

/// A column, or the sum of a row, lies in a range.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Restriction {
    pub variable: usize,
    pub range: Interval,
}

/// A state to go back to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Mark {
    pub floats: usize,
    exact: usize,
}

pub struct Node {
    /// Its ranges hold the restrictions, but not what floats have derived from them.
    pub program: Program,
    pub domain: Domain,
    /// By row: whether it is a cut, which no solution depends on.
    pub is_cut: Vec<bool>,
    pub is_root: bool,
    /// Only a cost below this is of interest. Like all costs here, it leaves out the offset.
    pub to_beat: Option<Delta>,
    /// Such a cost is at most this.
    pub cutoff: f64,
    /// Every solution's cost is a multiple of this.
    pub grain: Option<Rational>,
    pub propagates: bool,
    /// Missing if relaxations are solved exactly.
    pub(super) guide: Option<Guide>,
    pub(super) guide_is_stale: bool,
    /// The last one, unless the guide has a later one.
    pub(super) basis: Basis,
    pub(super) sums: Sums,
    /// What theories have to say of what they have just done, in a replay.
    pub(super) remarks: Vec<Remark>,
    /// Each holds the range that its variable had before.
    trail: Vec<Restriction>,
}

impl Restriction {
    pub fn at_most(variable: usize, end: Rational) -> Self {
        Self { variable, range: Interval { lower: None, upper: Some(end.into()) } }
    }

    pub fn at_least(variable: usize, end: Rational) -> Self {
        Self { variable, range: Interval { lower: Some(end.into()), upper: None } }
    }

    pub fn exactly(variable: usize, value: Rational) -> Self {
        Self { variable, range: Interval { lower: Some(value.clone().into()), upper: Some(value.into()) } }
    }
}

impl Node {
    pub fn new(mut program: Program, options: &Options) -> Result<Self, Empty> {
        // The textbook leaves fractional bounds to branching.
        for column in program.columns.iter_mut().filter(|column| column.is_integer && options.bound_propagation) {
            column.range = column.range.whole().ok_or(Empty)?;
        }
        let is_whole = |(column, entry): &(usize, Rational)| program.columns[*column].is_integer && entry.is_integer();
        for row in program.rows.iter_mut().filter(|row| options.bound_propagation && row.entries.iter().all(is_whole)) {
            row.range = row.range.whole().ok_or(Empty)?;
        }
        let guide = Guide::new(&program, &Basis::default());
        let priced = || program.columns.iter().filter(|column| !column.cost.is_zero());
        let grain = match Rational::grain_of(priced().map(|column| &column.cost)) {
            grain if grain.is_zero() => Some(Rational::ONE),
            grain => (options.bound_propagation && priced().all(|column| column.is_integer)).then_some(grain),
        };
        Ok(Self {
            domain: Domain::of(&program),
            is_cut: vec![false; program.rows.len()],
            is_root: true,
            to_beat: None,
            cutoff: f64::INFINITY,
            grain,
            propagates: options.bound_propagation && guide.is_some(),
            guide: guide.filter(|_| options.simplex == Simplex::Revised && options.cutting != Cutting::Fractional),
            guide_is_stale: false,
            basis: Basis::default(),
            sums: Sums::default(),
            remarks: Vec::new(),
            trail: Vec::new(),
            program,
        })
    }

    pub fn columns(&self) -> usize {
        self.program.columns.len()
    }

    pub fn integer_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.columns()).filter(|&column| self.domain.is_whole[column])
    }

    /// Of the whole columns.
    pub fn fixed_share(&self) -> f64 {
        let fixed = self.integer_columns().filter(|&column| self.domain.is_fixed(column)).count();
        fixed as f64 / self.integer_columns().count().max(1) as f64
    }

    /// All that is known of a variable here. None if that is nothing.
    pub fn range(&self, variable: usize) -> Option<Interval> {
        let (range, bounds) = (self.program.range(variable), self.domain.bounds[variable]);
        let stated = enclosure(range);
        let [lower, upper] = [0, 1].map(|end| {
            (bounds[end] != stated[end]).then(|| Rational::from_f64(bounds[end])).flatten().map(Delta::from)
        });
        range.meet(&Interval { lower, upper })
    }

    pub fn restrict(&mut self, Restriction { variable, range }: &Restriction) -> Result<(), Empty> {
        if *range == Interval::default() {
            return Ok(());
        }
        let known = self.program.range_mut(*variable);
        let narrower = known.meet(range).ok_or(Empty)?;
        if narrower != *known {
            self.trail.push(Restriction { variable: *variable, range: std::mem::replace(known, narrower) });
        }
        self.domain.tighten(*variable, enclosure(range))
    }

    /// Takes note of a solution with this cost, offset included.
    pub fn beat(&mut self, cost: &Delta) {
        let cost = cost - &self.program.offset.clone().into();
        self.cutoff = match &self.grain {
            Some(grain) => above(&Delta::just_below(cost.real.clone()).round_down_to(grain)),
            None => above(&cost.real),
        };
        self.to_beat = Some(cost);
    }

    pub fn mark(&self) -> Mark {
        Mark { floats: self.domain.mark(), exact: self.trail.len() }
    }

    pub fn undo(&mut self, mark: Mark) {
        self.domain.undo(mark.floats);
        for Restriction { variable, range } in self.trail.drain(mark.exact..).rev() {
            *self.program.range_mut(variable) = range;
        }
    }

    /// What holds now holds at every node.
    pub fn commit(&mut self) {
        self.domain.commit();
        self.trail.clear();
    }

    /// What has been learned since the mark, in a form that can be replayed.
    pub fn trace_since(&self, mark: Mark) -> Trace {
        let restated =
            |it: &Restriction| Restriction { variable: it.variable, range: self.program.range(it.variable).clone() };
        Trace {
            exact: self.trail[mark.exact..].iter().map(restated).collect(),
            floats: self
                .domain
                .changed_since(mark.floats)
                .map(|variable| (variable, self.domain.bounds[variable]))
                .collect(),
        }
    }

    pub fn replay(&mut self, trace: &Trace) -> Result<(), Empty> {
        trace.exact.iter().try_for_each(|restriction| self.restrict(restriction))?;
        trace.floats.iter().try_for_each(|&(variable, bounds)| self.domain.tighten(variable, bounds))
    }

    /// Adds a row that holds at every node, and returns its variable. One without ends serves to restrict its sum.
    pub fn add_row(&mut self, row: Row, is_cut: bool) -> usize {
        if !std::mem::replace(&mut self.guide_is_stale, true) {
            self.basis = self.guide.as_ref().map_or_else(|| self.basis.clone(), Guide::basis);
        }
        // The error of such an entry in floats has no bound.
        self.propagates &= row.entries.iter().all(|(_, entry)| (1e-60..1e60).contains(&entry.to_f64().abs()));
        self.domain.add_row(&row, !is_cut);
        self.program.rows.push(row);
        self.is_cut.push(is_cut);
        self.program.variable_count() - 1
    }

    /// At the root: removes and returns the last cuts that play no part in the last relaxation.
    pub fn remove_slack_cuts(&mut self) -> Vec<Row> {
        self.commit();
        let first = self.is_cut.iter().rposition(|is_cut| !is_cut).map_or(0, |last| last + 1);
        let (mut places, columns) = (self.last_basis().0, self.columns());
        places.resize(self.program.variable_count(), Place::Basic);
        let cuts = self.program.rows.split_off(first).into_iter().zip(places.split_off(columns + first));
        self.is_cut.truncate(first);
        self.domain.truncate_rows(first);
        let mut removed = Vec::new();
        for (row, place) in cuts {
            if place == Place::Basic {
                removed.push(row);
            } else {
                self.add_row(row, true);
                places.push(place);
            }
        }
        self.basis = Basis(places);
        self.guide_is_stale = true;
        removed
    }

    pub(super) fn last_basis(&self) -> Basis {
        self.guide.as_ref().filter(|_| !self.guide_is_stale).map_or_else(|| self.basis.clone(), Guide::basis)
    }
}

//! The tableau method, in two phases.

use rustc_hash::FxHashMap;

use super::form::Form;
use super::names::Names;
use super::progress::Progress;
use super::rules::{End, next_pivot};
use super::tableau::{Pivot, Tableau};
use crate::lp::{Program, Solution};
use crate::number::{Delta, Rational};
use crate::options::PivotRule;
use crate::term::Terms;
use crate::trace::Tracer;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// No line needs an artificial variable.
    Only,
    One,
    Two,
}

pub struct Method<'a> {
    pub program: &'a Program,
    pub terms: &'a Terms,
    pub form: &'a Form,
    pub names: Names,
    pub tableau: Tableau,
    pub phase: Phase,
    pub rule: PivotRule,
    pub pivots: usize,
    /// The basic solutions visited, by column; kept only for a watcher.
    pub path: Vec<Vec<Delta>>,
    pub progress: &'a mut Progress,
}

impl<'a> Method<'a> {
    pub fn new(
        program: &'a Program,
        terms: &'a Terms,
        form: &'a Form,
        rule: PivotRule,
        progress: &'a mut Progress,
    ) -> Self {
        let (names, tableau) = (Names::new(program, terms, form), Tableau::new(form));
        let phase = if form.first_artificial() < form.roles.len() { Phase::One } else { Phase::Only };
        Self { program, terms, form, names, tableau, phase, rule, pivots: 0, path: Vec::new(), progress }
    }

    /// None if the tracer stops.
    pub fn solve(&mut self, tracer: &mut Tracer) -> Option<Solution> {
        self.show_forms(tracer);
        let end = self.run_phases(tracer)?;
        let solution = Solution { basis: self.basis(), certificate: self.certificate(end) };
        debug_assert_eq!(solution.certificate.verify(self.program), Ok(()));
        self.show_end(end, tracer);
        Some(solution)
    }

    fn run_phases(&mut self, tracer: &mut Tracer) -> Option<End> {
        if self.phase == Phase::One {
            let artificials = self.form.first_artificial()..self.form.roles.len();
            self.tableau.maximise(artificials.map(|artificial| (artificial, Rational::MINUS_ONE)), &Delta::ZERO);
            self.iterate(tracer)?;
            if self.tableau.value() < Delta::ZERO {
                return Some(End::ArtificialsRemain);
            }
            self.drop_artificials(tracer);
            self.phase = Phase::Two;
        }
        self.tableau.maximise(self.form.gains.iter().cloned(), &self.form.constant);
        self.iterate(tracer)
    }

    /// A rule that comes back to a basis gives way to Bland's for the rest of the phase.
    fn iterate(&mut self, tracer: &mut Tracer) -> Option<End> {
        self.visit(tracer);
        self.show_phase(tracer);
        let (own_rule, mut seen) = (self.rule, FxHashMap::default());
        let end = loop {
            self.report(tracer);
            if self.rule != PivotRule::Bland
                && let Some(earlier) = seen.insert(self.tableau.sorted_basis(), self.pivots)
            {
                self.show_cycle(self.pivots - earlier, tracer);
                self.rule = PivotRule::Bland;
            }
            if self.phase == Phase::One && self.is_solution() {
                break End::Optimal;
            }
            let advised = match next_pivot(&self.tableau, self.rule) {
                Ok(pivot) => pivot,
                Err(end) => break end,
            };
            let pivot = self.ask(advised, tracer).unwrap_or(advised);
            if tracer.stopped() {
                return None;
            }
            if pivot != advised {
                seen.clear();
            }
            self.show_ratio_test(pivot, advised, tracer);
            self.pivot(pivot, tracer);
        };
        self.rule = own_rule;
        Some(end)
    }

    /// Those still basic are zero, so any nonzero cell swaps them out. A row without one is redundant.
    fn drop_artificials(&mut self, tracer: &mut Tracer) {
        let width = self.form.first_artificial();
        for row in 0..self.tableau.rows.len() {
            if self.tableau.basic[row] >= width
                && let Some(column) = self.tableau.rows[row].cells[..width].iter().position(|cell| !cell.is_zero())
            {
                self.show_driving_out(Pivot { row, column }, tracer);
                self.pivot(Pivot { row, column }, tracer);
            }
        }
        self.tableau.width = width;
    }

    fn pivot(&mut self, pivot: Pivot, tracer: &mut Tracer) {
        let (left, before) = (self.tableau.basic[pivot.row], self.tableau.value());
        let operations = self.tableau.pivot(pivot);
        self.pivots += 1;
        tracer.statistics.pivots += 1;
        tracer.work(self.tableau.rows.len() * self.tableau.width);
        self.visit(tracer);
        self.show_pivot(pivot, left, &before, &operations, tracer);
    }

    /// Whether the basic solution meets the user's constraints.
    pub fn is_solution(&self) -> bool {
        self.tableau.is_feasible() && (self.phase != Phase::One || self.tableau.value() == Delta::ZERO)
    }

    fn visit(&mut self, tracer: &Tracer) {
        let point = tracer.watching().then(|| self.point());
        self.path.extend(point.filter(|point| self.path.last() != Some(point)));
    }

    fn report(&mut self, tracer: &mut Tracer) {
        if self.phase == Phase::One {
            return;
        }
        let point = self.point();
        if self.tableau.is_feasible() {
            self.progress.reach(self.program, &point, self.terms, tracer);
        }
        if self.tableau.is_dual_feasible() {
            self.progress.prove(self.program, &point, tracer);
        }
    }
}

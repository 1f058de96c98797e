//! Linear arithmetic as a theory: turns literals into bounds, and the simplex's findings into literals.

mod atoms;
mod differences;
mod forms;
mod notes;
mod optimise;
mod paths;
mod picture;
mod space;
mod steer;
mod steps;
mod tighten;

use atoms::{Atoms, side_of};
pub use forms::Scaled;
pub use notes::Half;
pub use picture::bound_text;
use rustc_hash::FxHashMap;

use super::refutation::Combinations;
use super::simplex::{Pivoting, Quantity, Repair, Row, Side, Simplex};
use crate::number::{Delta, Rational};
use crate::options::{ArithmeticMethod, Options};
use crate::sat::{Clash, Lit, Theory, Trail, Var};
use crate::trace::{ChoiceKind, Frame, Legend, StepKind, Tracer};

/// Pivots in one check, beyond one for each quantity, after which Bland's rule takes over.
const PATIENCE: usize = 200;
/// A check that needs more is worth a search for the best row.
const FEW_PIVOTS: usize = 16;

pub struct Arithmetic {
    pub simplex: Simplex,
    pub notes: notes::Notes,
    atoms: Atoms,
    slacks: FxHashMap<Row, Quantity>,
    /// What the options ask for, until the choice is made.
    method: ArithmeticMethod,
    /// Present while it stands in for the simplex.
    differences: Option<differences::Differences>,
    legacy: differences::Legacy,
    /// How much of the trail has been read.
    read: usize,
    /// The number of bounds before each decision level that has been read.
    level_starts: Vec<usize>,
    relaxation: Option<optimise::Relaxation>,
    pub tightening: Option<tighten::Tightening>,
    /// Kept only for a refutation.
    pub combinations: Option<Combinations>,
    propagates: bool,
    filters: bool,
    rescales: bool,
}

impl Arithmetic {
    pub fn new(options: &Options) -> Self {
        Self {
            simplex: Simplex::default(),
            notes: notes::Notes::default(),
            atoms: Atoms::default(),
            slacks: FxHashMap::default(),
            method: options.arithmetic,
            differences: None,
            legacy: differences::Legacy::default(),
            read: 0,
            level_starts: Vec::new(),
            relaxation: None,
            tightening: None,
            combinations: None,
            propagates: options.theory_propagation,
            filters: options.pure_literals,
            rescales: options.rewriting,
        }
    }

    /// The quantity, side and value of the bound that an arithmetic literal stands for.
    pub fn bound_of(&self, lit: Lit) -> Option<(Quantity, Side, &Delta)> {
        self.atoms.of(lit.var()).map(|atom| (atom.quantity, side_of(lit), atom.value(side_of(lit))))
    }

    /// Marks a literal as one that the problem may need. Returns the level to backtrack to, if the
    /// literal has already been passed over on the trail.
    pub fn want(&mut self, lit: Lit, trail: &Trail) -> Option<u32> {
        if !(self.atoms.want(lit) && self.filters && trail.value(lit) == Some(true)) {
            return None;
        }
        let level = trail.level_of(lit.var());
        if level == 0 {
            self.read = 0;
        }
        Some(level.saturating_sub(1))
    }

    fn open_levels_to(&mut self, level: u32) {
        if self.level_starts.len() < level as usize {
            self.level_starts.resize(level as usize, self.simplex.bounds().count());
        }
    }

    fn assert_literal(&mut self, lit: Lit, tracer: &mut Tracer) -> Result<(), Clash> {
        let side = side_of(lit);
        // A model satisfies the problem whatever the truth of a literal that no clause asks for.
        let Some(atom) = self.atoms.of(lit.var()).filter(|atom| atom.is_wanted(side) || !self.filters) else {
            return Ok(());
        };
        match self.simplex.assert_bound(atom.quantity, side, atom.value(side), lit) {
            Ok(news) => {
                if news && tracer.step(StepKind::AssertBound) {
                    tracer.record(self.assert_frame(lit, &tracer.legend));
                }
                Ok(())
            }
            Err(opposite) => {
                if tracer.step(StepKind::TheoryConflict) {
                    tracer.record(self.crossing_frame(lit, opposite, &tracer.legend));
                }
                Err(vec![lit, opposite])
            }
        }
    }

    /// Repairs the values until all bounds hold, or one row shows that they cannot.
    fn check(&mut self, tracer: &mut Tracer) -> Result<(), Clash> {
        let (mut pivots, patience) = (0, PATIENCE + self.simplex.quantities().len());
        while !tracer.stopped() {
            let rule = match pivots {
                ..FEW_PIVOTS => Pivoting::Oldest,
                _ if pivots < patience => Pivoting::Furthest,
                _ => Pivoting::Bland,
            };
            match self.simplex.next_repair(rule) {
                Repair::Feasible => break,
                Repair::Update { quantity, side, change } => {
                    self.note_departure(tracer);
                    self.simplex.update(quantity, &change);
                    if tracer.step(StepKind::Update) {
                        tracer.record(self.update_frame(quantity, side, &change, &tracer.legend));
                    }
                }
                Repair::Pivot { mut leaving, mut side, mut entering } => {
                    if tracer.offers(ChoiceKind::Pivot) {
                        match self.learners_repair((leaving, entering), tracer) {
                            Some(chosen) => {
                                self.simplex.switch_row(leaving, chosen.0);
                                (leaving, side, entering) = chosen;
                            }
                            None if tracer.stopped() => self.show_around(leaving, tracer),
                            None => {}
                        }
                    }
                    if tracer.stopped() {
                        break;
                    }
                    if tracer.step(StepKind::Pivot) {
                        tracer.record(self.pivot_frame(leaving, side, entering, &tracer.legend));
                    }
                    self.note_departure(tracer);
                    self.simplex.pivot_to_bound(leaving, side, entering);
                    if tracer.step(StepKind::Update) {
                        tracer.record(self.pivoted_frame(leaving, entering, &tracer.legend));
                    }
                    tracer.statistics.pivots += 1;
                    pivots += 1;
                }
                Repair::Stuck { basic, side } => {
                    if let Some(combinations) = &mut self.combinations {
                        combinations.keep(self.simplex.farkas_combination(basic, side));
                    }
                    let combination = self.simplex.farkas_combination(basic, side);
                    let is_drawn = tracer.step(StepKind::TheoryConflict);
                    if !is_drawn && self.tightening.is_none() {
                        return Err(combination.map(|(lit, _)| lit).collect());
                    }
                    let combination: Vec<(Lit, Rational)> = combination.collect();
                    if is_drawn {
                        tracer.record(self.stuck_frame(basic, side, &combination, &tracer.legend));
                    }
                    return Err(self.tightened_clash(combination, basic, side));
                }
            }
            tracer.work(std::mem::take(&mut self.simplex.work));
        }
        Ok(())
    }
}

impl Theory for Arithmetic {
    fn propagate(&mut self, trail: &Trail, implied: &mut Vec<Lit>, tracer: &mut Tracer) -> Result<(), Clash> {
        self.review_method(trail, tracer);
        if self.differences.is_some() {
            return self.propagate_in_graph(trail, implied, tracer);
        }
        self.atoms.start_round();
        while let Some(&lit) = trail.literals().get(self.read) {
            if self.atoms.of(lit.var()).is_some() {
                self.open_levels_to(trail.level_of(lit.var()));
                self.assert_literal(lit, tracer)?;
                if self.propagates {
                    self.atoms.imply_weaker(lit, trail, implied);
                }
            }
            self.read += 1;
        }
        // Unit propagation is cheaper than pivoting, so it gets its turn first.
        if implied.is_empty() {
            self.check(tracer)?;
            if trail.level() == 0 {
                self.report_relaxation(tracer);
            }
        }
        Ok(())
    }

    fn explain(&mut self, lit: Lit, because: &mut Vec<Lit>) {
        match (&self.differences, self.legacy.get(&lit)) {
            (Some(differences), _) => differences.graph.explain(lit, because),
            (None, Some(path)) => because.extend(path),
            (None, None) => because.extend(self.atoms.implier_of(lit)),
        }
    }

    /// The simplex may be far behind the trail, so it opens a level when it reads a literal of it.
    fn open_level(&mut self) {}

    fn backtrack(&mut self, trail: &Trail) {
        if let Some(&count) = self.level_starts.get(trail.level() as usize) {
            self.simplex.retract_to(count);
            self.level_starts.truncate(trail.level() as usize);
        }
        self.read = self.read.min(trail.literals().len());
        self.differences.iter_mut().for_each(|differences| differences.backtrack(trail));
        if !self.legacy.is_empty() {
            self.legacy.retain(|&lit, _| lit.var().index() < trail.var_count() && trail.value(lit).is_some());
        }
    }

    fn is_atom(&self, var: Var) -> bool {
        self.atoms.of(var).is_some()
    }

    /// The way that the current values already go, which costs no pivot.
    fn phase(&self, var: Var) -> Option<bool> {
        if let Some(differences) = &self.differences {
            return differences.graph.phase(var.lit(true));
        }
        let atom = self.atoms.of(var)?;
        let (value, upper) = (self.simplex.value(atom.quantity), atom.value(Side::Upper));
        // Between the two sides of a split, go towards zero, so as not to drift away for ever.
        Some(*value <= *upper || (!upper.real.is_negative() && *value < *atom.value(Side::Lower)))
    }

    fn illustrate(&self, frame: &mut Frame, legend: &Legend) {
        if frame.tableau.is_none() && frame.differences.is_none() {
            let bounded = frame.focus.iter().filter_map(|literal| self.atoms.of(Var::from_number(literal.atom)));
            self.draw(frame, &bounded.map(|atom| atom.quantity).collect::<Vec<_>>(), &[], legend);
        }
        self.add_history(frame);
        self.add_glosses(frame, legend);
    }
}

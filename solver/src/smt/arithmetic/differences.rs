//! While every quantity is a variable or a difference, the graph of `smt::difference` stands in for the simplex.
//!
//! The simplex is given the values and the bounds of each complete trail, so models and the final check do not
//! know who found them. The first quantity or weight that does not fit hands the search back to it for good.

use rustc_hash::FxHashMap;

use super::Arithmetic;
use super::atoms::Atom;
use crate::number::{Delta, Rational};
use crate::options::ArithmeticMethod;
use crate::sat::{Clash, Lit, Trail};
use crate::smt::difference::{Addition, Graph, Node, TooLarge, ZERO};
use crate::smt::simplex::{Quantity, Side, Simplex};
use crate::trace::{StepKind, Tracer};

/// Beyond this many variables the simplex is as quick as keeping all distances.
const MOST_VARIABLES_BY_CHOICE: usize = 128;

/// A quantity as `factor·(to − from)`, with a positive factor.
pub struct Difference {
    ends: [Node; 2],
    pub factor: Rational,
}

impl Difference {
    /// Those of an edge that bounds the quantity on this side.
    pub fn ends(&self, side: Side) -> [Node; 2] {
        let [from, to] = self.ends;
        if side == Side::Upper { [from, to] } else { [to, from] }
    }
}

/// Why the graph cannot go on.
pub enum Misfit {
    Sum(Quantity),
    MixedSorts,
    Size,
}

impl From<TooLarge> for Misfit {
    fn from(_: TooLarge) -> Self {
        Self::Size
    }
}

#[derive(Default)]
pub struct Differences {
    pub graph: Graph,
    /// By quantity.
    pub forms: Vec<Difference>,
    /// By node, from the one after zero.
    pub variables: Vec<Quantity>,
    /// How many atoms the graph knows, and how many of those it has tried to imply.
    defined: usize,
    tried: usize,
    /// How much of the trail has been read.
    read: usize,
    /// The literals that the graph implied, with their positions on the trail, or earlier ones.
    implied: Vec<(usize, Lit)>,
}

/// The reasons for what a graph implied before it was given up.
pub type Legacy = FxHashMap<Lit, Vec<Lit>>;

impl Differences {
    /// Learns the quantities and atoms that are new.
    fn catch_up(&mut self, simplex: &Simplex, atoms: &[Atom]) -> Result<(), Misfit> {
        for quantity in (self.forms.len()..simplex.quantities().len()).map(|index| Quantity(index as u32)) {
            let form = match &simplex.definition(quantity)[..] {
                [] => {
                    self.variables.push(quantity);
                    let node = Node::try_from(self.variables.len()).map_err(|_| Misfit::Size)?;
                    Difference { ends: [ZERO, node], factor: Rational::ONE }
                }
                [(first, a), (second, b)] if *a == -b => {
                    let ends = if a.is_positive() { [second, first] } else { [first, second] };
                    Difference { ends: ends.map(|it| self.forms[it.index()].ends[1]), factor: a.abs() }
                }
                _ => return Err(Misfit::Sum(quantity)),
            };
            self.forms.push(form);
        }
        // Whole weights give whole distances; among reals, an integer would need more than that.
        if ![0, self.variables.len()].contains(&simplex.integers().len()) {
            return Err(Misfit::MixedSorts);
        }
        self.graph.grow_to(self.variables.len() + 1)?;
        for atom in &atoms[self.defined..] {
            let form = &self.forms[atom.quantity.index()];
            for side in [Side::Upper, Side::Lower] {
                let (bound, strict) = (&atom.value(side).real / &form.factor, !atom.value(side).epsilon.is_zero());
                let bound = if side == Side::Upper { bound } else { -bound };
                self.graph.define(atom.var.lit(side == Side::Upper), form.ends(side), &bound, strict)?;
            }
        }
        self.defined = atoms.len();
        Ok(())
    }

    pub fn backtrack(&mut self, trail: &Trail) {
        let length = trail.literals().len();
        self.read = self.read.min(length);
        self.graph.backtrack(length);
        self.implied.truncate(self.implied.partition_point(|&(position, _)| position < length));
    }

    /// How far the edges let a quantity go.
    fn extreme(&self, quantity: Quantity, towards: Side) -> Option<Delta> {
        let form = &self.forms[quantity.index()];
        let [from, to] = form.ends(towards);
        let size = &self.graph.distance(from, to)? * &form.factor;
        Some(if towards == Side::Upper { size } else { -&size })
    }

    fn copy_solution(&self, goal: Option<[Node; 2]>, simplex: &mut Simplex) {
        let values = self.graph.solution(goal);
        for (quantity, Difference { ends: [from, to], factor }) in simplex.quantities().zip(&self.forms) {
            if !simplex.is_basic(quantity) {
                let value = &(&values[*to as usize] - &values[*from as usize]) * factor;
                simplex.update(quantity, &(&value - &simplex.value(quantity)));
            }
        }
    }
}

impl Arithmetic {
    /// Once the problem is loaded. Later calls change nothing. Beside another theory, the graph must be asked for.
    pub fn choose_method(&mut self, is_alone: bool) {
        let count = self.simplex.quantities().len();
        let variables = self.simplex.quantities().filter(|&it| !self.simplex.is_slack(it)).count();
        let is_wanted = match std::mem::replace(&mut self.method, ArithmeticMethod::Simplex) {
            ArithmeticMethod::Auto => is_alone && variables < count && variables <= MOST_VARIABLES_BY_CHOICE,
            ArithmeticMethod::Simplex => false,
            ArithmeticMethod::Difference => count > 0,
        };
        let mut differences = Differences::default();
        if is_wanted && differences.catch_up(&self.simplex, self.atoms.all()).is_ok() {
            self.differences = Some(differences);
        }
    }

    /// Gives the graph up if the problem has outgrown it.
    pub(super) fn review_method(&mut self, trail: &Trail, tracer: &mut Tracer) {
        let Some(differences) = &mut self.differences else { return };
        let Err(misfit) = differences.catch_up(&self.simplex, self.atoms.all()) else { return };
        for &(_, lit) in differences.implied.iter().filter(|&&(_, lit)| trail.value(lit) == Some(true)) {
            differences.graph.explain(lit, self.legacy.entry(lit).or_default());
        }
        self.differences = None;
        if tracer.step(StepKind::ChangeMethod) {
            tracer.record(self.misfit_frame(misfit, &tracer.legend));
        }
    }

    pub(super) fn propagate_in_graph(
        &mut self,
        trail: &Trail,
        implied: &mut Vec<Lit>,
        tracer: &mut Tracer,
    ) -> Result<(), Clash> {
        self.add_edges(trail, implied, tracer)?;
        let Some(differences) = self.differences.as_mut().filter(|_| !tracer.stopped()) else { return Ok(()) };
        if !self.propagates {
            implied.clear();
        }
        differences.implied.extend(implied.iter().map(|&lit| (trail.literals().len(), lit)));
        if implied.is_empty() && trail.literals().len() == trail.var_count() {
            differences.copy_solution(None, &mut self.simplex);
            self.copy_bounds(trail);
        }
        if implied.is_empty()
            && trail.level() == 0
            && let Some((goal, towards)) = self.watched_goal()
            && let Some(extreme) = self.differences.as_ref().and_then(|it| it.extreme(goal, towards))
        {
            self.report_bound(&extreme, tracer);
        }
        Ok(())
    }

    fn add_edges(&mut self, trail: &Trail, implied: &mut Vec<Lit>, tracer: &mut Tracer) -> Result<(), Clash> {
        while let Some(differences) = &mut self.differences {
            let Differences { graph, tried, read, .. } = differences;
            for atom in &self.atoms.all()[std::mem::replace(tried, self.atoms.all().len())..] {
                let lits = [true, false].map(|sign| atom.var.lit(sign));
                implied.extend(lits.into_iter().find(|&lit| trail.value(lit).is_none() && graph.implies(lit)));
            }
            let Some(&lit) = trail.literals().get(*read).filter(|_| !tracer.stopped()) else { break };
            match graph.add(*read, trail, implied) {
                Addition::Redundant => *read += 1,
                Addition::Added => {
                    *read += 1;
                    tracer.work(std::mem::take(&mut graph.work) / 4);
                    if tracer.step(StepKind::AddEdge) {
                        tracer.record(self.edge_frame(lit, &tracer.legend));
                    }
                }
                Addition::NegativeCycle(cycle) => {
                    if tracer.step(StepKind::TheoryConflict) {
                        tracer.record(self.cycle_frame(&cycle, &tracer.legend));
                    }
                    return Err(cycle);
                }
            }
        }
        Ok(())
    }

    /// The values respect them already, so there is nothing to repair and no step to show.
    fn copy_bounds(&mut self, trail: &Trail) {
        for &lit in &trail.literals()[self.read..] {
            self.open_levels_to(trail.level_of(lit.var()));
            let side = super::side_of(lit);
            if let Some(atom) = self.atoms.of(lit.var()) {
                let outcome = self.simplex.assert_bound(atom.quantity, side, atom.value(side), lit);
                debug_assert!(outcome.is_ok());
            }
        }
        self.read = trail.literals().len();
    }

    /// The optimum of a difference is a distance. Says whether there is one, if the graph is in use.
    pub(super) fn push_along_path(&mut self, goal: Quantity, towards: Side, tracer: &mut Tracer) -> Option<bool> {
        let differences = self.differences.as_ref()?;
        let ends = differences.forms[goal.index()].ends(towards);
        differences.copy_solution(Some(ends), &mut self.simplex);
        let extreme = differences.extreme(goal, towards);
        if tracer.step(StepKind::ShortestPath) {
            tracer.record(self.path_frame(goal, towards, extreme.as_ref(), &tracer.legend));
        }
        Some(extreme.is_some())
    }
}

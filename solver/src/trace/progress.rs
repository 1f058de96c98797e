//! What an engine reports while it runs.

use std::ops::ControlFlow;

use crate::number::{Delta, Rational};
use crate::term::{Model, Terms};

macro_rules! statistics {
    ($($field:ident $name:literal,)+) => {
        /// Counts of work done; never times, so that they are the same on every machine.
        #[derive(Clone, Debug, Default)]
        pub struct Statistics { $(pub $field: u64),+ }

        impl Statistics {
            pub fn entries(&self) -> Vec<(&'static str, u64)> {
                vec![$(($name, self.$field)),+]
            }
        }
    };
}

statistics! {
    conflicts "conflicts",
    decisions "decisions",
    propagations "propagations",
    visits "constraint-visits",
    restarts "restarts",
    forgotten_clauses "forgotten-clauses",
    theory_conflicts "theory-conflicts",
    theory_propagations "theory-propagations",
    pivots "pivots",
    splits "splits",
    nodes "nodes",
    cuts "cuts",
    exact_relaxations "exact-relaxations",
    exact_pivots "exact-pivots",
    merges "merges",
    shared_equations "shared-equations",
    array_lemmas "array-lemmas",
    instances "axiom-instances",
    cores "cores",
    models "models",
}

/// Objectives are given by position, and values in the objective's own direction.
pub enum Report<'a> {
    /// Sent every millisecond or so of work, as a chance to stop.
    Tick,
    /// A model that beats all before it, not yet checked. If `value` has an infinitesimal, models come
    /// as close to its real part as one likes, and this is one of them.
    Better { objective: usize, value: &'a Delta, model: &'a Model, terms: &'a Terms },
    /// No model is better than this.
    Bound { objective: usize, value: &'a Rational },
    /// Where floating point stands: neither reached nor proved, and only for charts.
    Estimate { objective: usize, value: f64 },
    /// A binary step now looks for a model that beats this.
    Pivot { objective: usize, value: &'a Rational },
    /// News of the branch-and-cut tree, put into words only for a listener that wants it.
    Node(&'a dyn Fn() -> super::NodeNews),
}

pub trait Listener {
    /// `Break` ends the run, which then returns the best that it has.
    fn report(&mut self, report: Report, statistics: &Statistics) -> ControlFlow<()>;
}

/// For work that nobody follows or stops.
impl Listener for () {
    fn report(&mut self, _: Report, _: &Statistics) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

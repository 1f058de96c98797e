//! What the Boolean search asks of a theory.

use super::{Lit, Trail, Var};
use crate::trace::{Frame, Legend, Tracer};

/// Literals on the trail that cannot hold together.
pub type Clash = Vec<Lit>;

pub trait Theory {
    /// Reads the literals that joined the trail since the last call; unit propagation has nothing more to add.
    /// Appends to `implied` unassigned literals that follow, each variable at most once.
    ///
    /// The theory takes the `TheoryConflict` step itself; the search takes a `TheoryPropagate` step for each
    /// implied literal. Once the tracer has stopped, `Ok` promises nothing.
    fn propagate(&mut self, trail: &Trail, implied: &mut Vec<Lit>, tracer: &mut Tracer) -> Result<(), Clash>;

    /// Appends literals, all earlier on the trail, that imply `lit`. Asking changes no later step.
    fn explain(&mut self, lit: Lit, because: &mut Vec<Lit>);

    /// A decision level opens. The theory has read the whole trail.
    fn open_level(&mut self);

    /// The trail has just been cut back to its current level.
    fn backtrack(&mut self, trail: &Trail);

    /// Whether the variable means something to the theory.
    fn is_atom(&self, var: Var) -> bool;

    /// The value to try first for a variable, if the theory has a view.
    fn phase(&self, var: Var) -> Option<bool>;

    /// Adds those of the theory's parts that the frame lacks.
    fn illustrate(&self, frame: &mut Frame, legend: &Legend);
}

//! The theories as the Boolean search sees them: one, which asks the cheap layers before the dear.
//!
//! Each variable belongs to at most one theory. What they share passes through equations, which are
//! atoms of the equality theory tied by clauses to two bounds.

use rustc_hash::FxHashMap;

use super::arithmetic::Arithmetic;
use super::arrays::Instance;
use super::equality::Equality;
use crate::options::Options;
use crate::sat::{Clash, Lit, Theory, Trail, Var};
use crate::trace::{Frame, Legend, Proposer, Tracer};

pub struct Theories {
    pub equality: Equality,
    pub arithmetic: Arithmetic,
    /// While someone is stepping: the array lemmas so far, and by atom who brought up a shared equation.
    pub array_instances: Vec<Instance>,
    pub proposers: FxHashMap<u32, Proposer>,
}

impl Theories {
    pub fn new(options: &Options) -> Self {
        Self {
            equality: Equality::new(options),
            arithmetic: Arithmetic::new(options),
            array_instances: Vec::new(),
            proposers: FxHashMap::default(),
        }
    }
}

impl Theory for Theories {
    fn propagate(&mut self, trail: &Trail, implied: &mut Vec<Lit>, tracer: &mut Tracer) -> Result<(), Clash> {
        if self.equality.is_used() {
            self.equality.propagate(trail, implied, tracer)?;
            if tracer.watching() {
                self.arithmetic.draw_unfinished(tracer);
            }
        }
        if implied.is_empty() { self.arithmetic.propagate(trail, implied, tracer) } else { Ok(()) }
    }

    fn explain(&mut self, lit: Lit, because: &mut Vec<Lit>) {
        match self.equality.is_atom(lit.var()) {
            true => self.equality.explain(lit, because),
            false => self.arithmetic.explain(lit, because),
        }
    }

    fn open_level(&mut self) {
        self.equality.open_level();
        self.arithmetic.open_level();
    }

    fn backtrack(&mut self, trail: &Trail) {
        self.equality.backtrack(trail);
        self.arithmetic.backtrack(trail);
    }

    fn is_atom(&self, var: Var) -> bool {
        self.equality.is_atom(var) || self.arithmetic.is_atom(var)
    }

    fn phase(&self, var: Var) -> Option<bool> {
        self.arithmetic.phase(var).or_else(|| self.equality.phase(var))
    }

    fn illustrate(&self, frame: &mut Frame, legend: &Legend) {
        self.equality.illustrate(frame, legend);
        self.arithmetic.illustrate(frame, legend);
        frame.arrays = self.arrays_view(frame, legend);
        self.complete_exchange(frame, legend);
    }
}

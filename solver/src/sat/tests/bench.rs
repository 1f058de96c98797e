//! A search with all that it needs around it, and a toy theory.

use crate::options::Options;
use crate::sat::{Cdcl, Clash, Lit, Theory, Trail, Var, Verdict};
use crate::trace::{Frame, Legend, Source, SourceId, Tracer};

/// Literals are written as in DIMACS: `-3` is the negation of the third variable.
pub fn lit(number: i32) -> Lit {
    Var(number.unsigned_abs() - 1).lit(number > 0)
}

pub fn lits(numbers: &[i32]) -> Vec<Lit> {
    numbers.iter().copied().map(lit).collect()
}

/// Forbids some sets of literals. If it is lazy it looks only at a full trail, so its clashes come late.
#[derive(Clone, Debug, Default)]
pub struct Forbidden {
    pub sets: Vec<Vec<Lit>>,
    pub lazy: bool,
    causes: Vec<(Lit, Vec<Lit>)>,
    level: u32,
}

impl Forbidden {
    pub fn new(sets: Vec<Vec<Lit>>, lazy: bool) -> Self {
        Self { sets, lazy, ..Self::default() }
    }
}

impl Theory for Forbidden {
    fn is_atom(&self, _: Var) -> bool {
        true
    }

    fn propagate(&mut self, trail: &Trail, implied: &mut Vec<Lit>, _: &mut Tracer) -> Result<(), Clash> {
        assert_eq!(self.level, trail.level());
        if self.lazy && !trail.is_complete() {
            return Ok(());
        }
        for set in &self.sets {
            let (held, missing): (Vec<Lit>, Vec<Lit>) = set.iter().partition(|&&lit| trail.is_true(lit));
            match missing[..] {
                [] => return Err(held),
                [last] if trail.value(last).is_none() && implied.iter().all(|lit| lit.var() != last.var()) => {
                    implied.push(!last);
                    self.causes.push((!last, held));
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn explain(&mut self, lit: Lit, because: &mut Vec<Lit>) {
        because.extend(&self.causes.iter().rfind(|(implied, _)| *implied == lit).unwrap().1);
    }

    fn open_level(&mut self) {
        self.level += 1;
    }

    fn backtrack(&mut self, trail: &Trail) {
        self.level = trail.level();
        self.causes.retain(|&(lit, _)| trail.is_true(lit));
    }

    fn phase(&self, _: Var) -> Option<bool> {
        None
    }

    fn illustrate(&self, _: &mut Frame, _: &Legend) {}
}

pub struct Bench<'a> {
    pub cdcl: Cdcl,
    pub theory: Forbidden,
    pub tracer: Tracer<'a>,
    lines: u32,
}

impl<'a> Bench<'a> {
    pub fn new(options: &Options, tracer: Tracer<'a>) -> Self {
        Self { cdcl: Cdcl::new(options), theory: Forbidden::default(), tracer, lines: 0 }
    }

    /// Names the variables `p1`, `p2` and so on.
    pub fn declare(&mut self, lits: &[Lit]) {
        while lits.iter().any(|lit| lit.var().index() >= self.cdcl.trail().var_count()) {
            let number = self.cdcl.new_var().number();
            let entry = self.tracer.legend.atom_mut(number);
            entry.positive = format!("p{}", number + 1);
            entry.negative = format!("¬p{}", number + 1);
        }
    }

    pub fn add(&mut self, lits: &[Lit]) {
        self.declare(lits);
        self.lines += 1;
        let source = Source { text: format!("line {}", self.lines), span: None };
        let source = if self.tracer.watching() { self.tracer.legend.add_source(source) } else { SourceId::default() };
        self.cdcl.add_clause(lits, source);
    }

    pub fn add_all(&mut self, clauses: &[&[i32]]) {
        clauses.iter().for_each(|clause| self.add(&lits(clause)));
    }

    /// One pigeon more than there are holes.
    pub fn add_pigeons(&mut self, holes: i32) {
        let sits = |pigeon, hole| lit(pigeon * holes + hole + 1);
        for pigeon in 0..=holes {
            self.add(&(0..holes).map(|hole| sits(pigeon, hole)).collect::<Vec<_>>());
            for other in 0..pigeon {
                (0..holes).for_each(|hole| self.add(&[!sits(pigeon, hole), !sits(other, hole)]));
            }
        }
    }

    /// Searches on through restarts.
    pub fn solve(&mut self, assumptions: &[Lit]) -> Verdict {
        loop {
            match self.cdcl.search(assumptions, &mut self.theory, &mut self.tracer) {
                Verdict::Restarted => assert_eq!(self.cdcl.trail().level(), 0),
                verdict => return verdict,
            }
        }
    }
}

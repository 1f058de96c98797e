//! Checks a refutation by clauses. It never searches: each step says what to look at.
//!
//! To check a step, suppose that all its literals are false, and see that its rule finds that absurd.
//! A clause of one literal stays true from then on.

mod atoms;
mod definitions;
mod lemmas;
mod new_terms;
#[cfg(test)]
mod tests;

use atoms::{Atoms, Lit};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::proof::clausal::{Literal, Refutation, Rule, Step, inherited_terms};
use crate::term::{Op, Problem, Sort, SymbolId, TermId, Terms};

type Checked<T = ()> = Result<T, &'static str>;

/// Whether `proof` shows that the premises have no model. `stops` hears of work done, and may end the check.
pub fn clausal(
    terms: &mut Terms,
    premises: &Problem,
    proof: &Refutation,
    stops: &mut dyn FnMut(usize) -> bool,
) -> Result<(), String> {
    let mut checker = Checker::new(terms, premises);
    if checker.numbered.len() != proof.inherited as usize {
        return Err("the refutation starts from other premises".to_owned());
    }
    let mut go_on = |work: &mut usize| if stops(1 + std::mem::take(work)) { Err("stopped") } else { Ok(()) };
    for term in &proof.terms {
        checker.add_term(term).map_err(|fault| format!("term {} {fault}", checker.numbered.len() + 1))?;
        go_on(&mut checker.work)?;
    }
    for step in &proof.steps {
        checker.add_step(step).map_err(|fault| format!("step {} {fault}", checker.clauses.len() + 1))?;
        go_on(&mut checker.work)?;
    }
    match checker.clauses.last() {
        Some(last) if last.is_empty() => Ok(()),
        _ => Err("the refutation does not end in the empty clause".to_owned()),
    }
}

struct Checker<'a> {
    terms: &'a mut Terms,
    premises: &'a Problem,
    asserted: FxHashSet<TermId>,
    numbered: Vec<TermId>,
    atoms: Atoms,
    /// Clauses that the checker has written itself: premises, definitions and instances.
    known: FxHashSet<Box<[Lit]>>,
    /// The terms whose definitions are among those.
    defined: FxHashSet<TermId>,
    /// By array sort.
    defaults: FxHashMap<Sort, SymbolId>,
    /// By step.
    clauses: Vec<Box<[Lit]>>,
    /// What is true for the present step only.
    supposed: Vec<Lit>,
    work: usize,
}

impl<'a> Checker<'a> {
    fn new(terms: &'a mut Terms, premises: &'a Problem) -> Self {
        let numbered = inherited_terms(terms, premises);
        let asserted = premises.constraints().map(|premise| premise.term).collect();
        let (atoms, known, defined, defaults, clauses, supposed, work) = Default::default();
        Self { terms, premises, asserted, numbered, atoms, known, defined, defaults, clauses, supposed, work }
    }

    fn add_step(&mut self, step: &Step) -> Checked {
        let literals: Vec<_> = step.clause.iter().map(|&literal| self.literal(literal)).collect::<Checked<_>>()?;
        let clause = atoms::clause(literals.iter().copied());
        if clause.iter().all(|&lit| self.suppose(!lit)) {
            self.apply_rule(step, &literals, &clause)?;
        }
        self.supposed.drain(..).for_each(|lit| self.atoms.set(lit, false));
        // Even if its opposite holds: the premises then have no model, and later steps may lean on either.
        if let [unit] = *clause {
            self.atoms.set(unit, true);
        }
        self.clauses.push(clause);
        Ok(())
    }

    /// Says whether it can be true.
    #[inline]
    fn suppose(&mut self, lit: Lit) -> bool {
        if !self.atoms.holds(lit) && !self.atoms.holds(!lit) {
            self.atoms.set(lit, true);
            self.supposed.push(lit);
        }
        !self.atoms.holds(!lit)
    }

    fn apply_rule(&mut self, step: &Step, literals: &[Lit], clause: &[Lit]) -> Checked {
        match step.rule {
            Rule::Resolution(ref steps) => return self.resolution(steps),
            Rule::Farkas(ref multipliers) => return self.farkas(literals, multipliers),
            Rule::Congruence(ref pairs) => return self.congruence(&step.clause, pairs),
            Rule::Branch { ite, value } => return self.branch(self.term(ite)?, self.term(value)?),
            Rule::Premise(term) => self.premise(self.term(term)?)?,
            Rule::Definition(term) => self.define(self.term(term)?),
            Rule::Read { array, index } => self.read(self.term(array)?, self.term(index)?)?,
            Rule::Instance { axiom, ref values } => self.instance(axiom, &self.all_terms(values)?)?,
        }
        require(self.known.contains(clause), "is not a clause that its rule gives")
    }

    fn resolution(&mut self, steps: &[u32]) -> Checked {
        for &number in steps {
            let clause = self.clauses.get((number as usize).wrapping_sub(1)).ok_or("cites no earlier step")?;
            self.work += 1;
            let mut open = clause.iter().filter(|&&lit| !self.atoms.holds(!lit));
            match (open.next(), open.next()) {
                (None, _) => return Ok(()),
                (Some(&unit), None) => _ = self.suppose(unit),
                _ => {}
            }
        }
        Err("does not follow by unit propagation")
    }

    fn premise(&mut self, term: TermId) -> Checked {
        require(self.asserted.contains(&term), "cites no premise")?;
        let whole = self.lit(term);
        self.know([whole]);
        if self.terms.op(term) == Op::Or {
            let parts = self.arguments(term);
            self.know(parts);
        }
        Ok(())
    }

    fn know(&mut self, lits: impl IntoIterator<Item = Lit>) {
        let clause = atoms::clause(lits);
        self.work += clause.len();
        self.known.insert(clause);
    }

    fn term(&self, number: u32) -> Checked<TermId> {
        self.numbered.get((number as usize).wrapping_sub(1)).copied().ok_or("cites no earlier term")
    }

    fn all_terms(&self, numbers: &[u32]) -> Checked<Vec<TermId>> {
        numbers.iter().map(|&number| self.term(number)).collect()
    }

    fn literal(&mut self, literal: Literal) -> Checked<Lit> {
        let term = self.term(literal.unsigned_abs())?;
        require(self.terms.sort(term) == Sort::Bool, "has a literal that is no formula")?;
        Ok(self.lit(term).signed(literal > 0))
    }

    fn lit(&mut self, term: TermId) -> Lit {
        self.atoms.of(term, self.terms)
    }

    fn arguments(&mut self, term: TermId) -> Vec<Lit> {
        self.terms.args(term).iter().map(|&arg| self.atoms.of(arg, self.terms)).collect()
    }

    /// For sides that `op` can compare.
    fn relation(&mut self, left: TermId, op: Op, right: TermId) -> Lit {
        let term = self.terms.intern(op, Sort::Bool, &[left, right]);
        self.lit(term)
    }
}

fn require(condition: bool, fault: &'static str) -> Checked {
    if condition { Ok(()) } else { Err(fault) }
}

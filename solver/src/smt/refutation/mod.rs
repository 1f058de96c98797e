//! Turns the log of a search that failed into a refutation, with evidence for just the clauses that it needs.
//!
//! Nothing here is trusted. A clause for which no evidence is found gets a step that the checker will reject.

mod chains;
mod given;
mod multipliers;
mod notes;
mod numbering;

use std::collections::BTreeSet;

pub use notes::{Combinations, Notes, Origin, Support, Why};
use numbering::Numbering;
use rustc_hash::FxHashMap;

use super::Smt;
use super::encode::Signed;
use super::simplex::{Row, Side};
use crate::compact::needs_whole_build;
use crate::number::{Delta, Rational};
use crate::proof::clausal::{Literal, Refutation, Rule, Step};
use crate::sat::{Ground, Lit, Log};
use crate::term::{Linear, Op, Problem, TermId, Terms};
use crate::trace::Tracer;

/// Up to this many steps, a refutation is written to be read.
const MOST_STEPS_READ: usize = 2000;

impl Smt {
    /// Before anything is loaded. The log may take half the budget, as the refutation is built beside it.
    pub fn start_log(&mut self, budget: usize) {
        needs_whole_build();
        self.cdcl.start_log(budget / 2);
        self.notes = Some(Box::default());
        self.theories.arithmetic.combinations = Some(Combinations { known: FxHashMap::default(), room: budget / 8 });
    }

    #[inline]
    pub(super) fn note(&mut self, write: impl FnOnce(&mut Notes)) {
        if let Some(notes) = &mut self.notes {
            write(notes);
        }
    }

    /// After [`Check::Unsat`](super::Check::Unsat) on these premises, whose `assumptions` have these literals.
    pub fn refutation(
        mut self,
        premises: &Problem,
        assumptions: &[Lit],
        terms: &mut Terms,
        tracer: &mut Tracer,
    ) -> Option<Refutation> {
        let (log, notes) = (self.cdcl.take_log()?, self.notes.take()?);
        needs_whole_build();
        let numbering = Numbering::new(terms, premises);
        let (literals, (steps, definitions, claims)) = (vec![0; self.atom_count()], Default::default());
        let mut writer = Writer {
            smt: &self,
            notes: &notes,
            premises,
            terms,
            tracer,
            numbering,
            literals,
            steps,
            definitions,
            claims,
        };
        let last = writer.copy(&log)?;
        let assumed: FxHashMap<_, _> = assumptions.iter().zip(&premises.assumptions).collect();
        let mut cited = Vec::new();
        for lit in log.literals(log.conclusion?) {
            let term = assumed.get(&!*lit)?.term;
            cited.push(writer.premise(term));
        }
        if !cited.is_empty() || !writer.steps.last()?.clause.is_empty() {
            cited.push(last);
            writer.step(Vec::new(), Rule::Resolution(cited));
        }
        Some(writer.numbering.finish(writer.steps, writer.terms))
    }
}

struct Writer<'a, 'b> {
    smt: &'a Smt,
    notes: &'a Notes,
    premises: &'a Problem,
    terms: &'a mut Terms,
    tracer: &'a mut Tracer<'b>,
    numbering: Numbering,
    /// By variable; 0 until it is needed.
    literals: Vec<Literal>,
    steps: Vec<Step>,
    definitions: FxHashMap<Vec<Signed>, u32>,
    claims: FxHashMap<notes::Claim, u32>,
}

impl Writer<'_, '_> {
    /// Returns the step of the log's conclusion.
    fn copy(&mut self, log: &Log) -> Option<u32> {
        let conclusion = log.conclusion?;
        let mut steps = vec![0; conclusion as usize + 1];
        let needed = log.needed_for(conclusion);
        for &entry in &needed {
            let (lits, antecedents) = (log.literals(entry), log.antecedents(entry));
            // The checker needs no reminder of unit clauses, but a reader does.
            let mut cited = Vec::new();
            if needed.len() <= MOST_STEPS_READ {
                cited.extend(BTreeSet::from_iter(antecedents.iter().flat_map(|&it| log.facts_against(it, entry))));
            }
            steps[entry as usize] = match log.ground(entry) {
                Ground::Given(number) => self.given(lits, self.notes.origins.get(number as usize)?),
                Ground::Lemma => self.lemma(lits),
                Ground::Derived => {
                    self.resolve(lits, cited.iter().chain(antecedents).map(|&it| steps[it as usize]).collect())
                }
            };
            self.tracer.work(lits.len() + antecedents.len());
            if self.tracer.stopped() {
                return None;
            }
        }
        Some(steps[conclusion as usize])
    }

    fn lemma(&mut self, lits: &[Lit]) -> u32 {
        let (equations, bounds): (Vec<_>, Vec<_>) =
            lits.iter().partition(|lit| self.smt.theories.equality.node_of(lit.var()).is_some());
        let equations: Vec<_> = equations.into_iter().map(|lit| self.meaning(lit)).collect();
        let step = self.congruence(&equations, false).or_else(|| self.farkas(&bounds, None));
        step.unwrap_or_else(|| self.resolve(lits, Vec::new()))
    }

    fn step(&mut self, clause: Vec<Literal>, rule: Rule) -> u32 {
        self.steps.push(Step { clause, rule });
        self.steps.len() as u32
    }

    fn state(&mut self, lits: &[Lit], rule: Rule) -> u32 {
        let clause = lits.iter().map(|&lit| self.literal(lit)).collect();
        self.step(clause, rule)
    }

    fn resolve(&mut self, lits: &[Lit], steps: Vec<u32>) -> u32 {
        self.state(lits, Rule::Resolution(steps))
    }

    fn state_formulas(&mut self, clause: &[Signed], rule: Rule) -> u32 {
        let clause = clause.iter().map(|&part| self.signed(part)).collect();
        self.step(clause, rule)
    }

    fn number(&mut self, term: TermId) -> u32 {
        self.numbering.of(term, self.terms, self.notes)
    }

    fn signed(&mut self, Signed { term, positive }: Signed) -> Literal {
        self.number(term) as Literal * if positive { 1 } else { -1 }
    }

    #[inline]
    fn literal(&mut self, lit: Lit) -> Literal {
        let index = lit.var().index();
        if self.literals[index] == 0 {
            let meaning = self.meaning(lit.var().lit(true));
            self.literals[index] = self.signed(meaning);
        }
        self.literals[index] * if lit.is_positive() { 1 } else { -1 }
    }

    fn meaning(&mut self, lit: Lit) -> Signed {
        let (var, smt) = (lit.var(), self.smt);
        let meaning = if let Some(node) = smt.theories.equality.node_of(var) {
            Signed { term: smt.encoding.nodes.term(node), positive: true }
        } else if let Some(&Some(noted)) = self.notes.meanings.get(var.index()) {
            noted
        } else {
            let (quantity, side, value) = smt.theories.arithmetic.bound_of(var.lit(true)).expect("an invented bound");
            debug_assert_eq!(side, Side::Upper);
            self.at_most(&smt.theories.arithmetic.simplex.sum_of(quantity), value)
        };
        if lit.is_positive() { meaning } else { !meaning }
    }

    fn at_most(&mut self, sum: &Row, value: &Delta) -> Signed {
        let leaves = sum.iter().map(|(variable, size)| (self.notes.leaves[variable], size.clone())).collect();
        let sum = self.terms.sum_of(&Linear { leaves, constant: Rational::ZERO });
        let limit = self.terms.number(value.real.clone());
        Signed::relation(if value.epsilon.is_zero() { Op::Le } else { Op::Lt }, sum, limit, self.terms)
    }
}

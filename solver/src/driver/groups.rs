//! A script's groups of soft constraints. Until a check, a variable stands for the weight that a group gives up.

use std::collections::{BTreeMap, BTreeSet};

use crate::number::Rational;
use crate::order::Gather;
use crate::syntax::smtlib::Soft;
use crate::syntax::{Fault, Read};
use crate::term::{Objective, Op, Problem, Sort, TermId, TermMap, Terms};

#[derive(Default)]
pub struct Groups {
    /// By the variable that stands for each. An emptied group stays, since a definition may still mention it.
    groups: BTreeMap<TermId, Group>,
    /// The group of each soft constraint in scope, in order.
    members: Vec<TermId>,
    /// Terms that are known to mention no group.
    plain: TermMap<()>,
}

#[derive(Default)]
struct Group {
    penalties: Vec<TermId>,
    /// Its place among the objectives, while it has members.
    position: usize,
}

impl Groups {
    /// A group's first member gives it a place among the `objectives`.
    pub fn add(&mut self, soft: Soft, objectives: &mut Vec<Objective>, terms: &Terms) -> Read<()> {
        let variable = soft.group.term;
        self.groups.entry(variable).or_default();
        if terms.post_order(&[soft.penalty], &mut self.plain).iter().any(|term| self.groups.contains_key(term)) {
            self.plain = TermMap::default();
            return Err(Fault::new(soft.group.origin.span, "a soft constraint cannot mention the id of a group"));
        }
        let group = self.groups.entry(variable).or_default();
        if group.penalties.is_empty() {
            group.position = objectives.len();
            objectives.push(soft.group);
        }
        group.penalties.push(soft.penalty);
        self.members.push(variable);
        Ok(())
    }

    pub fn member_count(&self) -> usize {
        self.members.len()
    }

    pub fn truncate(&mut self, member_count: usize) {
        for variable in self.members.drain(member_count..) {
            self.groups.entry(variable).or_default().penalties.pop();
        }
    }

    /// Puts each group's sum in the place of its variable. A group that is used as a term is no objective.
    pub fn resolve(&self, problem: &mut Problem, terms: &mut Terms) {
        if self.groups.is_empty() {
            return;
        }
        let live = self.groups.values().filter(|group| !group.penalties.is_empty());
        let places: BTreeSet<_> = live.map(|group| group.position).gather();
        let (mut roots, first_objective) =
            (problem.roots_and_axioms(), problem.assertions.len() + problem.assumptions.len());
        places.iter().for_each(|&place| roots[first_objective + place] = TermId::TRUE);
        let used = self.mentioned(&roots, terms);

        let mut positions = 0..;
        let is_place = |position: Option<usize>| position.is_some_and(|position| places.contains(&position));
        problem.objectives.retain(|objective| !(is_place(positions.next()) && used.contains(&objective.term)));
        let sums = self.sums(self.mentioned(&problem.roots_and_axioms(), terms), terms);
        let constraints = problem.assertions.iter_mut().chain(&mut problem.assumptions).map(|given| &mut given.term);
        replace(
            constraints.chain(problem.axioms.iter_mut().map(|axiom| &mut axiom.body)).collect(),
            Op::And,
            &sums,
            terms,
        );
        replace(problem.objectives.iter_mut().map(|objective| &mut objective.term).collect(), Op::Add, &sums, terms);
    }

    pub fn resolve_term(&self, term: TermId, terms: &mut Terms) -> TermId {
        if self.groups.is_empty() {
            return term;
        }
        let sums = self.sums(self.mentioned(&[term], terms), terms);
        terms.substitute(term, &sums).expect("a sum fits wherever a real does")
    }

    fn mentioned(&self, roots: &[TermId], terms: &Terms) -> BTreeSet<TermId> {
        let subterms = terms.post_order(roots, &mut TermMap::default());
        subterms.into_iter().filter(|term| self.groups.contains_key(term)).collect()
    }

    fn sums(&self, variables: BTreeSet<TermId>, terms: &mut Terms) -> Vec<(TermId, TermId)> {
        let sum = |variable| match &self.groups[&variable].penalties[..] {
            [] => (variable, terms.number(Rational::ZERO)),
            penalties => (variable, terms.make(Op::Add, penalties)),
        };
        variables.into_iter().map(sum).collect()
    }
}

/// Joins the roots under `op` for one pass, so that what they share is visited once.
fn replace(roots: Vec<&mut TermId>, op: Op, sums: &[(TermId, TermId)], terms: &mut Terms) {
    let sort = if op == Op::And { Sort::Bool } else { Sort::Real };
    // With these two, the joint is never simplified away.
    let filler = terms.new_variable("filler", sort);
    let parts: Vec<_> = roots.iter().map(|root| **root).chain([filler, filler]).collect();
    let joint = terms.intern(op, sort, &parts);
    let joint = terms.substitute(joint, sums).expect("a sum fits wherever a real does");
    roots.into_iter().zip(terms.args(joint)).for_each(|(root, &part)| *root = part);
}

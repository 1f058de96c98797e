//! Finds the instances that a candidate breaks. They are evaluated first, and only the chosen ones are built.

use std::collections::BTreeMap;

use super::shape::Parts;
use crate::check::Evaluator;
use crate::compact::needs_whole_build;
use crate::order::Arrange;
use crate::term::{Axiom, Model, Op, Problem, SymbolId, TermId, TermMap, Terms, Value};
use crate::trace::Tracer;

/// Once a broken instance is known, an axiom is tried on no more matches than this.
const PATIENCE: usize = 100_000;

#[derive(Clone, Debug)]
pub struct Instance {
    /// A position in [`Problem::axioms`].
    pub axiom: usize,
    /// A ground term for each of its variables.
    pub substitution: Vec<TermId>,
    /// The body under the substitution. Where that would need `g(a)` and only `g(b)` occurs, it has `g(b)`
    /// and the premise `a = b`. The axiom's switch is a premise too.
    pub term: TermId,
}

#[derive(Default)]
pub struct Instantiator {
    axioms: Vec<(Axiom, Parts)>,
    /// Of the functions that axioms apply to their variables.
    applications: BTreeMap<SymbolId, Vec<TermId>>,
    /// The terms whose values decide every instance.
    inputs: Vec<TermId>,
}

impl Instantiator {
    /// Over the ground applications in the constraints, the objectives and the axioms themselves.
    pub fn new(problem: &Problem, terms: &Terms) -> Self {
        let axioms: Vec<_> = problem.axioms.iter().map(|axiom| (axiom.clone(), Parts::of(axiom, terms))).collect();
        if axioms.is_empty() {
            return Self::default();
        }
        needs_whole_build();
        let (mut applications, mut inputs) = (BTreeMap::new(), Vec::new());
        for (axiom, parts) in &axioms {
            applications.extend(parts.patterns.iter().map(|&pattern| (function(pattern, terms), Vec::new())));
            inputs.extend(parts.ground.iter().chain(&axiom.switch));
        }
        for term in terms.post_order(&[problem.roots(), inputs.clone()].concat(), &mut TermMap::default()) {
            if let Op::Apply(symbol) = terms.op(term)
                && let Some(known) = applications.get_mut(&symbol)
            {
                known.push(term);
                inputs.extend(terms.args(term).iter().chain([&term]));
            }
        }
        Self { axioms, applications, inputs }
    }

    pub fn is_empty(&self) -> bool {
        self.axioms.is_empty()
    }

    pub fn axiom(&self, instance: &Instance) -> &Axiom {
        &self.axioms[instance.axiom].0
    }

    /// Every term that [`Self::broken`] asks the value of. Some may occur only in an axiom.
    pub fn inputs(&self) -> &[TermId] {
        &self.inputs
    }

    /// Some of the instances that are false under `value`; none only if all hold, or the tracer has stopped.
    pub fn broken(
        &self,
        terms: &mut Terms,
        mut value: impl FnMut(&Terms, TermId) -> Value,
        tracer: &mut Tracer,
    ) -> Vec<Instance> {
        needs_whole_build();
        let mut found = self.broken_nearby(terms, &mut value, tracer);
        if !found.is_empty() {
            return found;
        }
        let mut values = self.values(terms, value);
        for (position, axiom, parts) in self.in_force(&values) {
            // One for each application is enough for a round.
            let (mut firsts, mut tried) = (BTreeMap::new(), 0);
            self.each_match(parts, terms, |chosen| {
                if !firsts.contains_key(&chosen.first().copied()) && breaks(axiom, parts, chosen, &mut values, terms) {
                    firsts.insert(chosen.first().copied(), chosen.to_vec());
                }
                tried += 1;
                tracer.work(1);
                !tracer.stopped() && (firsts.is_empty() || tried < PATIENCE)
            });
            found.extend(firsts.values().filter_map(|chosen| self.build(position, chosen, terms)));
        }
        found
    }

    /// A quick look, at single applications and at neighbours in the order of their arguments.
    /// For a monotone function of one argument, those instances imply the others.
    pub fn broken_nearby(
        &self,
        terms: &mut Terms,
        value: impl FnMut(&Terms, TermId) -> Value,
        tracer: &mut Tracer,
    ) -> Vec<Instance> {
        needs_whole_build();
        let (mut values, mut found) = (self.values(terms, value), Vec::new());
        for (position, axiom, parts) in self.in_force(&values) {
            let mut matches: Vec<Vec<TermId>> = match parts.patterns[..] {
                [only] => self.applications[&function(only, terms)].iter().map(|&it| vec![it]).collect(),
                [first, second] if terms.op(first) == terms.op(second) => {
                    let mut line = self.applications[&function(first, terms)].clone();
                    line.arrange_by_costly_key(|it| {
                        terms.args(*it).iter().chain([it]).map(|&it| values.known(it)).collect::<Vec<_>>()
                    });
                    line.windows(2).flat_map(|pair| [pair.to_vec(), vec![pair[1], pair[0]]]).collect()
                }
                _ => Vec::new(),
            };
            tracer.work(matches.len());
            matches.retain(|chosen| breaks(axiom, parts, chosen, &mut values, terms));
            found.extend(matches.iter().filter_map(|chosen| self.build(position, chosen, terms)));
        }
        found
    }

    fn values(&self, terms: &Terms, mut value: impl FnMut(&Terms, TermId) -> Value) -> Evaluator {
        let mut values = Evaluator::new(Model::default());
        self.inputs.iter().for_each(|&term| values.suppose(term, value(terms, term)));
        values
    }

    fn in_force(&self, values: &Evaluator) -> Vec<(usize, &Axiom, &Parts)> {
        let all = self.axioms.iter().enumerate().map(|(position, (axiom, parts))| (position, axiom, parts));
        all.filter(|(_, axiom, _)| axiom.switch.is_none_or(|switch| *values.known(switch) == Value::Bool(true)))
            .collect()
    }

    /// Every instance; none if there may be more than `most`.
    pub fn all(&self, most: usize, terms: &mut Terms) -> Option<Vec<Instance>> {
        if self.is_empty() {
            return Some(Vec::new());
        }
        needs_whole_build();
        let mut matches = Vec::new();
        for (position, (_, parts)) in self.axioms.iter().enumerate() {
            self.each_match(parts, terms, |chosen| {
                matches.push((position, chosen.to_vec()));
                matches.len() <= most
            });
        }
        let build = |(position, chosen): &(usize, Vec<_>)| self.build(*position, chosen, terms);
        (matches.len() <= most).then(|| matches.iter().filter_map(build).collect())
    }

    /// Offers each choice of an application for every pattern, while `visit` says to go on.
    fn each_match(&self, parts: &Parts, terms: &Terms, mut visit: impl FnMut(&[TermId]) -> bool) {
        let lists: Vec<_> = parts.patterns.iter().map(|&it| &self.applications[&function(it, terms)]).collect();
        let Some(mut chosen) = lists.iter().map(|list| list.first().copied()).collect::<Option<Vec<_>>>() else {
            return;
        };
        let mut counters = vec![0; lists.len()];
        while visit(&chosen) {
            let Some(turning) = (0..lists.len()).rfind(|&at| counters[at] + 1 < lists[at].len()) else { return };
            counters[turning] += 1;
            counters[turning + 1..].fill(0);
            (turning..lists.len()).for_each(|at| chosen[at] = lists[at][counters[at]]);
        }
    }

    fn build(&self, position: usize, chosen: &[TermId], terms: &mut Terms) -> Option<Instance> {
        let (axiom, parts) = &self.axioms[position];
        let mut equal = Vec::new();
        let substitution = bind(axiom, parts, chosen, terms, |a, b| {
            equal.push([a, b]);
            true
        })?;
        let keys = axiom.variables.iter().chain(&parts.patterns).copied();
        let replacements: Vec<_> = keys.zip(substitution.iter().chain(chosen).copied()).collect();
        let mut term = terms.substitute(axiom.body, &replacements).ok()?;
        let equations: Vec<_> = equal.iter().map(|sides| terms.make(Op::Eq, sides)).collect();
        for premise in equations.into_iter().chain(axiom.switch) {
            term = terms.make(Op::Implies, &[premise, term]);
        }
        Some(Instance { axiom: position, substitution, term })
    }
}

pub fn function(application: TermId, terms: &Terms) -> SymbolId {
    let Op::Apply(symbol) = terms.op(application) else { unreachable!("an application") };
    symbol
}

/// The substitution that makes the patterns the `chosen` applications, if the terms that must be `equal` are.
fn bind(
    axiom: &Axiom,
    parts: &Parts,
    chosen: &[TermId],
    terms: &Terms,
    mut equal: impl FnMut(TermId, TermId) -> bool,
) -> Option<Vec<TermId>> {
    let mut bound = vec![None; axiom.variables.len()];
    for (&pattern, &application) in parts.patterns.iter().zip(chosen) {
        for (&formal, &actual) in terms.args(pattern).iter().zip(terms.args(application)) {
            let expected = match axiom.variables.iter().position(|&variable| variable == formal) {
                Some(_) if !terms.sort(formal).accepts(terms.sort(actual)) => return None,
                Some(at) => *bound[at].get_or_insert(actual),
                None => formal,
            };
            if expected != actual && !equal(expected, actual) {
                return None;
            }
        }
    }
    bound.into_iter().collect()
}

fn breaks(axiom: &Axiom, parts: &Parts, chosen: &[TermId], values: &mut Evaluator, terms: &Terms) -> bool {
    let Some(substitution) = bind(axiom, parts, chosen, terms, |a, b| values.known(a) == values.known(b)) else {
        return false;
    };
    for (&formal, &actual) in axiom.variables.iter().chain(&parts.patterns).zip(substitution.iter().chain(chosen)) {
        values.suppose(formal, values.known(actual).clone());
    }
    parts.open.iter().for_each(|&term| values.recompute(terms, term));
    *values.known(axiom.body) == Value::Bool(false)
}

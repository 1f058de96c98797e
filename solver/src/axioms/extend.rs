//! From a candidate to a model: guesses a rule for each function away from the points that occur, and keeps
//! it only if the axioms then hold everywhere. A staircase is monotone by construction; all else is proved.

use std::collections::{BTreeMap, BTreeSet};

use super::instances::function;
use super::locality::{Monotone, Trend, is_pointwise};
use super::repair::repair;
use super::rules::{Constant, Points};
use super::shape::Parts;
use crate::check::Evaluator;
use crate::order::Gather;
use crate::term::{Axiom, Model, Op, Problem, Rule, Sort, SymbolId, TermId, TermMap, Terms, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Guess {
    /// A staircase, or else a constant.
    Flat,
    /// The same, moved within its bounds.
    Clamped,
    /// With this slope beyond the points.
    Polyline(i64),
}

const GUESSES: [Guess; 5] = [Guess::Flat, Guess::Clamped, Guess::Polyline(0), Guess::Polyline(1), Guess::Polyline(-1)];

/// An axiom, with the candidate's values in the place of its ground terms.
struct Law<'a> {
    given: &'a Axiom,
    closed: Axiom,
    parts: Parts,
    monotone: Option<Monotone>,
}

struct Extension<'a> {
    terms: &'a mut Terms,
    candidate: Evaluator,
    /// A variable for each element of a declared sort.
    elements: BTreeMap<(Sort, u32), TermId>,
    points: BTreeMap<SymbolId, Points>,
    is_valid: &'a mut dyn FnMut(&mut Terms, TermId) -> bool,
}

/// A model that agrees with `candidate` on every term of the problem, or an axiom that stands in the way.
/// `is_valid` says whether it has proved a formula true for all values of its variables.
pub fn extend<'a>(
    problem: &'a Problem,
    candidate: Model,
    terms: &mut Terms,
    is_valid: &mut dyn FnMut(&mut Terms, TermId) -> bool,
) -> Result<Model, &'a Axiom> {
    let (elements, points) = Default::default();
    let mut extension = Extension { terms, candidate: Evaluator::new(candidate), elements, points, is_valid };
    let mut roots = problem.roots();
    roots.extend(problem.axioms.iter().flat_map(|axiom| Parts::of(axiom, extension.terms).ground));
    let ground = extension.terms.post_order(&roots, &mut TermMap::default());
    extension.candidate.evaluate(extension.terms, &roots);
    // Axioms that share no function are settled apart.
    let mut groups: Vec<(BTreeSet<SymbolId>, Vec<Law>)> = Vec::new();
    for axiom in &problem.axioms {
        let law = extension.close(axiom).ok_or(axiom)?;
        let mut functions: BTreeSet<_> = law.parts.patterns.iter().map(|&it| function(it, extension.terms)).gather();
        functions.iter().try_for_each(|&symbol| extension.tabulate(symbol, &ground)).ok_or(axiom)?;
        let mut laws = Vec::new();
        for (more, others) in groups.extract_if(.., |group| !group.0.is_disjoint(&functions)).collect::<Vec<_>>() {
            functions.extend(more);
            laws.extend(others);
        }
        laws.push(law);
        groups.push((functions, laws));
    }
    for (functions, laws) in &groups {
        let mut obstacle = None;
        let mut succeeds = |guess| extension.attempt(guess, functions, laws).map_err(|it| obstacle = Some(it)).is_ok();
        if !GUESSES.into_iter().any(&mut succeeds) {
            return Err(obstacle.unwrap_or(laws[0].given));
        }
    }
    Ok(extension.candidate.model)
}

impl Extension<'_> {
    /// None for an array.
    fn constant(&mut self, value: Value, sort: Sort) -> Option<Constant> {
        let term = match &value {
            Value::Bool(truth) => Terms::boolean(*truth),
            Value::Number(number) => self.terms.number(number.clone()),
            &Value::Element(position) => *self.elements.entry((sort, position)).or_insert_with(|| {
                let element = self.terms.new_variable(self.terms.sorts.element_name(sort, position), sort);
                self.candidate.model.variables.extend(self.terms.as_variable(element).map(|it| (it, value.clone())));
                element
            }),
            Value::Array(_) => return None,
        };
        Some((value, term))
    }

    fn constant_for(&mut self, term: TermId) -> Option<Constant> {
        self.constant(self.candidate.known(term).clone(), self.terms.sort(term))
    }

    fn close<'p>(&mut self, given: &'p Axiom) -> Option<Law<'p>> {
        let ground = Parts::of(given, self.terms).ground;
        let values = ground.into_iter().map(|it| Some((it, self.constant_for(it)?.1))).collect::<Option<Vec<_>>>()?;
        let closed = Axiom { body: self.terms.substitute(given.body, &values).ok()?, ..given.clone() };
        let parts = Parts::of(&closed, self.terms);
        Some(Law { given, monotone: Monotone::of(&closed, &parts, self.terms), closed, parts })
    }

    /// Lists the points of a function, also those at which the candidate left it to the default.
    fn tabulate(&mut self, symbol: SymbolId, ground: &[TermId]) -> Option<()> {
        if self.points.contains_key(&symbol) {
            return Some(());
        }
        let mut table = BTreeMap::new();
        for &term in ground {
            if self.terms.op(term) == Op::Apply(symbol) {
                let args = self.terms.args(term).to_vec().into_iter().map(|arg| self.constant_for(arg));
                table.insert(args.collect::<Option<Vec<_>>>()?, self.constant_for(term)?);
            }
        }
        let values = |(args, result): (&Vec<Constant>, &Constant)| {
            (args.iter().map(|arg| arg.0.clone()).collect(), result.0.clone())
        };
        self.candidate.model.functions.insert(symbol, table.iter().map(values).collect());
        let (sorts, sort) = (self.terms.symbol(symbol).parameters.clone(), self.terms.symbol(symbol).sort);
        let parameters =
            sorts.iter().enumerate().map(|(at, &it)| self.terms.new_variable(format!("x!{at}"), it)).collect();
        let default = self.constant(Value::default_of(sort, self.terms), sort)?;
        let fallback = table.values().next().unwrap_or(&default).1;
        self.points.insert(symbol, Points { parameters, sort, rows: table.into_iter().collect(), fallback });
        Some(())
    }

    fn attempt<'p>(&mut self, guess: Guess, functions: &BTreeSet<SymbolId>, laws: &[Law<'p>]) -> Result<(), &'p Axiom> {
        let (mut totals, mut staircases) = (BTreeMap::new(), BTreeSet::new());
        for &symbol in functions {
            let points = &self.points[&symbol];
            let monotone = laws.iter().filter_map(|law| law.monotone.as_ref()).filter(|it| it.function == symbol);
            let join = |a: Vec<Trend>, b: Vec<Trend>| a.iter().zip(b).map(|(a, b)| a.join(b)).collect();
            let trends = monotone.map(|it| it.trends.clone()).reduce(join);
            let staircase = trends.and_then(|trends| points.staircase(&trends, self.terms));
            let polyline = if let Guess::Polyline(outer) = guess { points.polyline(outer, self.terms) } else { None };
            let mut body = polyline.or(staircase).unwrap_or(points.fallback);
            if guess != Guess::Flat {
                body = self.clamp(symbol, body, laws, &totals).unwrap_or(body);
            }
            let points = &self.points[&symbol];
            staircases.extend((Some(body) == staircase).then_some(symbol));
            let goes_through_points = Some(body) == staircase || Some(body) == polyline;
            totals.insert(symbol, if goes_through_points { body } else { points.before(body, self.terms) });
            self.candidate.model.rules.insert(symbol, Rule { parameters: points.parameters.clone(), body });
        }
        let is_built_in = |law: &Law| law.monotone.as_ref().is_some_and(|it| staircases.contains(&it.function));
        let failure = laws.iter().find(|law| !is_built_in(law) && self.prove(law, &totals) != Some(true));
        failure.map_or(Ok(()), |law| Err(law.given))
    }

    /// A function that has no rule yet counts only at its points.
    fn clamp(
        &mut self,
        symbol: SymbolId,
        guess: TermId,
        laws: &[Law],
        totals: &BTreeMap<SymbolId, TermId>,
    ) -> Option<TermId> {
        let (own, terms) = (&self.points[&symbol], &mut *self.terms);
        let (value, mut conditions) = (terms.new_variable("value", own.sort), Vec::new());
        for Law { closed, parts, .. } in laws {
            if !is_pointwise(closed, parts, terms) || parts.patterns.iter().all(|&it| function(it, terms) != symbol) {
                continue;
            }
            let (mut images, mut premises) = (pairs(terms.args(parts.patterns[0]), &own.parameters), Vec::new());
            for &pattern in &parts.patterns {
                let other = function(pattern, terms);
                let (points, renaming) =
                    (&self.points[&other], pairs(&self.points[&other].parameters, &own.parameters));
                let image = match totals.get(&other) {
                    _ if other == symbol => value,
                    Some(&total) => total,
                    None => {
                        let tests = points.tests(terms);
                        let occurs = terms.make(Op::Or, &tests);
                        premises.push(terms.substitute(occurs, &renaming).ok()?);
                        points.before(points.fallback, terms)
                    }
                };
                images.push((pattern, terms.substitute(image, &renaming).ok()?));
            }
            premises.push(terms.substitute(closed.body, &images).ok()?);
            if !premises.contains(&TermId::FALSE) {
                conditions.push(premises.into_iter().rev().reduce(|rest, it| terms.make(Op::Implies, &[it, rest]))?);
            }
        }
        repair(guess, value, &conditions, terms)
    }

    fn prove(&mut self, law: &Law, totals: &BTreeMap<SymbolId, TermId>) -> Option<bool> {
        let (terms, mut images) = (&mut *self.terms, Vec::new());
        for &pattern in &law.parts.patterns {
            let symbol = function(pattern, terms);
            let arguments = pairs(&self.points[&symbol].parameters, terms.args(pattern));
            images.push((pattern, terms.substitute(totals[&symbol], &arguments).ok()?));
        }
        let mut claim = terms.substitute(law.closed.body, &images).ok()?;
        for sort in self.elements.keys().map(|key| key.0).gather::<BTreeSet<_>>() {
            let elements: Vec<_> = self.elements.range((sort, 0)..=(sort, u32::MAX)).map(|it| *it.1).collect();
            let differ = terms.make(Op::Distinct, &elements);
            claim = terms.make(Op::Implies, &[differ, claim]);
        }
        Some((self.is_valid)(terms, claim))
    }
}

fn pairs(keys: &[TermId], values: &[TermId]) -> Vec<(TermId, TermId)> {
    keys.iter().copied().zip(values.iter().copied()).collect()
}

//! Lemmas on demand: instances of axioms, and the lemmas of arrays. One that a point breaks becomes a clause of
//! linear constraints, which from then on propagates at every node and is branched on when it must be.

use super::Setting;
use super::clauses::{Literal, excluding};
use super::sum::View;
use crate::lp::Interval;
use crate::mip::{Child, Empty, Node, Point, Remedy, Restriction, Theory, Words};
use crate::number::{Delta, Rational};
use crate::term::{Sort, TermId, Terms, Value};
use crate::trace::{Phrase, Sentence, StepKind, Tracer, say};

const MOST_INSTANCES: usize = 1_000_000;

struct Clause {
    lemma: TermId,
    /// Those that the root's bounds rule out are left in, since they are made at any node.
    literals: Vec<Restriction>,
}

pub struct Lemmas<'a> {
    setting: &'a Setting<'a>,
    /// A copy, to which instances are added during the search.
    terms: Terms,
    /// Every instance, once a point has needed that.
    instances: Option<Vec<TermId>>,
    clauses: Vec<Clause>,
}

impl<'a> Lemmas<'a> {
    pub fn new(setting: &'a Setting<'a>) -> Self {
        Self { setting, terms: setting.terms.clone(), instances: None, clauses: Vec::new() }
    }

    /// Some of the lemmas that are false here, each with its clause.
    fn broken(&mut self, view: View, tracer: &mut Tracer) -> Result<Vec<(TermId, Vec<Literal>)>, String> {
        let Setting { axioms, columns, purified, .. } = self.setting;
        let amount = |term: TermId| view.of(&columns.0[term]);
        let suspects = if axioms.inputs().iter().all(|&term| amount(term).plain().is_some()) {
            let value = |terms: &Terms, term| match (terms.sort(term), amount(term).start.real) {
                (Sort::Bool, number) => Value::Bool(number.is_one()),
                (_, number) => Value::Number(number),
            };
            axioms.broken(&mut self.terms, value, tracer).into_iter().map(|instance| instance.term).collect()
        } else {
            // Values with a rate or an ε are no model to evaluate in, so each instance is read by itself.
            if self.instances.is_none() {
                let all = axioms
                    .all(MOST_INSTANCES, &mut self.terms)
                    .ok_or(format!("the axioms have over {MOST_INSTANCES} instances"))?;
                self.instances = Some(all.into_iter().map(|instance| instance.term).collect());
            }
            self.instances.clone().unwrap_or_default()
        };
        let mut broken = Vec::new();
        for &lemma in purified.lemmas.iter().chain(&suspects) {
            tracer.work(50);
            let clause = excluding(lemma, view, columns, &self.terms)
                .map_err(|what| format!("an axiom {what}, which only the engine cdcl can follow"))?;
            broken.extend(clause.map(|clause| (lemma, clause)));
            if broken.len() > axioms.inputs().len().max(10) {
                break;
            }
        }
        Ok(broken)
    }

    fn quoted(&self, clause: &Clause) -> Sentence {
        let source =
            if self.setting.purified.lemmas.contains(&clause.lemma) { "the array lemma " } else { "the instance " };
        say![source, Phrase::math(self.terms.infix(clause.lemma))]
    }

    /// The literals that the node's bounds leave open. None if they make one true.
    fn open<'c>(clause: &'c Clause, node: &Node) -> Option<Vec<&'c Restriction>> {
        let mut open = Vec::new();
        for literal in &clause.literals {
            match node.range(literal.variable).and_then(|known| known.meet(&literal.range)) {
                Some(_) if node.program.range(literal.variable).lies_within(&literal.range) => {
                    return None;
                }
                Some(_) => open.push(literal),
                None => {}
            }
        }
        Some(open)
    }

    /// Asserts the last open literal of each clause.
    fn assert_units(&self, node: &mut Node, tracer: &mut Tracer) -> Result<(), Empty> {
        tracer.work(4 * self.clauses.len());
        for clause in &self.clauses {
            match Self::open(clause, node).as_deref() {
                Some([]) => {
                    node.remark(StepKind::ArrangementUnsat, tracer, |_| {
                        say!["the bounds of this node make ", self.quoted(clause), " false."]
                    });
                    return Err(Empty);
                }
                Some(&[last]) => {
                    node.remark(StepKind::Instantiate, tracer, |program| {
                        let words = Words { program, terms: self.setting.terms };
                        say![
                            "within the bounds of this node, ",
                            self.quoted(clause),
                            " holds only if ",
                            Phrase::math(words.restrictions(std::slice::from_ref(last))),
                            "."
                        ]
                    });
                    node.restrict(last)?;
                }
                _ => {}
            }
        }
        Ok(())
    }
}

/// The parts of the line that a range leaves out.
fn outside(range: &Interval) -> impl Iterator<Item = Interval> {
    let past = |end: &Delta, side: Rational| Delta {
        real: end.real.clone(),
        epsilon: if end.epsilon.is_zero() { side } else { Rational::ZERO },
    };
    let below = range.lower.as_ref().map(|end| Interval { lower: None, upper: Some(past(end, Rational::MINUS_ONE)) });
    below
        .into_iter()
        .chain(range.upper.as_ref().map(|end| Interval { lower: Some(past(end, Rational::ONE)), upper: None }))
}

impl Theory for Lemmas<'_> {
    fn propagate(&mut self, node: &mut Node, tracer: &mut Tracer) -> Result<(), Empty> {
        self.assert_units(node, tracer)
    }

    fn check(&mut self, values: &[Delta], tracer: &mut Tracer) -> bool {
        self.broken(View::at(values), tracer).is_ok_and(|broken| broken.is_empty()) && !tracer.stopped()
    }

    fn enforce(&mut self, node: &mut Node, point: &Point, tracer: &mut Tracer) -> Remedy {
        let found = View::all(point)
            .map(|view| self.broken(view, tracer))
            .find(|broken| !broken.as_ref().is_ok_and(Vec::is_empty));
        let broken = match found {
            None => return Remedy::Content,
            Some(Err(reason)) => return Remedy::GiveUp(reason),
            Some(Ok(broken)) => broken,
        };
        let (mark, mut positions) = (node.mark(), Vec::new());
        for (lemma, literals) in broken {
            let restriction =
                |(sum, range): Literal| node.restriction_of_sum(&sum.entries, &range.shifted(&-sum.constant));
            let clause = Clause { lemma, literals: literals.into_iter().filter_map(restriction).collect() };
            let known = self.clauses.iter().position(|other| other.lemma == lemma && other.literals == clause.literals);
            positions.push(known.unwrap_or(self.clauses.len()));
            if known.is_none() {
                let statistics = &mut tracer.statistics;
                *if self.setting.purified.lemmas.contains(&lemma) {
                    &mut statistics.array_lemmas
                } else {
                    &mut statistics.instances
                } += 1;
                self.clauses.push(clause);
            }
        }
        if self.assert_units(node, tracer).is_err() {
            return Remedy::Empty;
        } else if node.mark() != mark {
            return Remedy::Tightened;
        }
        let clause = &self.clauses[positions[0]];
        let Some(&literal) = Self::open(clause, node).as_ref().and_then(|open| open.first()) else {
            return Remedy::GiveUp("internal error: a lemma is broken at a point and true at its node".to_owned());
        };
        let ranges = outside(&literal.range).chain([literal.range.clone()]);
        let ways: Vec<_> = ranges.filter_map(|range| node.restriction(literal.variable, &range)).collect();
        node.remark(StepKind::LemmaBranch, tracer, |program| {
            let words = Words { program, terms: self.setting.terms };
            say![
                "this point breaks ",
                self.quoted(clause),
                ". Branch on one of its comparisons: ",
                words.cases(&ways),
                "."
            ]
        });
        Remedy::cases(ways.into_iter().map(Child::with).collect())
    }
}

//! Core-guided optimisation of a cost that is a sum of weights on conditions (OLL, with stratification).
//!
//! Every *wish* is assumed. A core of them cannot all hold, so its lightest weight is surely lost: the
//! proved bound rises by it, each member keeps the rest of its weight, and a new wish asks that at most one
//! of them fail. When that wish is in a core, the next allows two. Heavy wishes are assumed first.
//!
//! Invariant: the least cost is `lost` plus the least weight of failed wishes, waiting or not.

use super::Search;
use super::totalizer::Totalizer;
use crate::check::Evaluator;
use crate::number::Rational;
use crate::order::Arrange;
use crate::sat::Lit;
use crate::smt::Check;
use crate::term::{Direction, Model, Objective, Op, Optimum, Outcome, TermId, Terms};
use crate::trace::Report;

/// An objective as a cost to minimise: a constant, plus the weights of the conditions that fail.
pub struct Weighted {
    constant: Rational,
    conditions: Vec<(TermId, Rational)>,
    /// The objective is the cost times this.
    sign: Rational,
}

impl Weighted {
    pub fn of(objective: &Objective, terms: &mut Terms) -> Option<Self> {
        let sign = if objective.direction == Direction::Minimize { Rational::ONE } else { Rational::MINUS_ONE };
        let sum = terms.linear_combination([(objective.term, sign.clone())]);
        let mut weighted = Self { constant: sum.constant, conditions: Vec::new(), sign };
        for (leaf, factor) in sum.leaves {
            let (Op::Ite, &[condition, then, otherwise]) = (terms.op(leaf), terms.args(leaf)) else { return None };
            let (then, otherwise) = (terms.as_number(then)? * &factor, terms.as_number(otherwise)? * &factor);
            let wish = if then < otherwise { condition } else { terms.not(condition) };
            weighted.conditions.extend((then != otherwise).then(|| (wish, (&then - &otherwise).abs())));
            weighted.constant += then.min(otherwise);
        }
        (!weighted.conditions.is_empty()).then_some(weighted)
    }
}

struct Wish {
    lit: Lit,
    weight: Rational,
    /// For one that says "at most so many of a core fail": the totalizer, and the number.
    count: Option<(usize, usize)>,
}

#[derive(Default)]
struct Wishes {
    open: Vec<Wish>,
    /// Cores whose new wish waits until the others can hold, which keeps later cores small.
    waiting: Vec<(Vec<Wish>, Rational)>,
    totalizers: Vec<Totalizer>,
}

impl Search<'_, '_> {
    pub(super) fn relax_cores(&mut self, objective: &Objective, cost: &Weighted) -> Outcome {
        let mut wishes = Wishes::default();
        for (condition, weight) in &cost.conditions {
            let lit = self.smt.wish(*condition, &objective.origin, self.terms, self.tracer);
            self.smt.prefer(lit);
            wishes.open.push(Wish { lit, weight: weight.clone(), count: None });
        }
        self.start_step();
        let (mut lost, mut best): (Rational, Option<(Model, Rational)>) = (cost.constant.clone(), None);
        self.tracer.report(Report::Bound { objective: 0, value: &(&lost * &cost.sign) });
        // At first nothing is assumed, so that a stop finds a model in hand.
        let mut stratum: Option<Rational> = None;
        while best.as_ref().is_none_or(|(_, least)| *least != lost) {
            let is_assumed = |wish: &&Wish| stratum.as_ref().is_some_and(|lightest| wish.weight >= *lightest);
            let assumed: Vec<_> = wishes.open.iter().filter(is_assumed).map(|wish| wish.lit).collect();
            self.smt.start_over();
            match self.smt.check(&[&self.assumptions[..], &assumed].concat(), self.terms, self.tracer) {
                Check::Sat => {
                    self.keep_if_better(objective, &cost.sign, &mut best);
                    let is_settled = best.as_ref().is_some_and(|(_, least)| *least == lost);
                    if is_settled {
                        break;
                    } else if wishes.waiting.is_empty() {
                        // A model that grants every wish costs what is lost, so some are still left out.
                        let lightest = next_stratum(&wishes.open, stratum.as_ref()).expect("a wish not yet assumed");
                        self.stratum_step(&lightest);
                        stratum = Some(lightest);
                    }
                    self.count_failures(&mut wishes);
                }
                Check::Unsat(core) if best.is_some() => {
                    let (members, weight) = wishes.take_core(core);
                    lost += &weight;
                    self.core_step(&members, &weight, &(&lost * &cost.sign));
                    self.tracer.report(Report::Bound { objective: 0, value: &(&lost * &cost.sign) });
                }
                Check::Stopped if best.is_some() => break,
                failure => return self.without_model(failure),
            }
        }
        let Some((model, least)) = best else { return self.without_model(Check::Stopped) };
        let (value, bound) = (&least * &cost.sign, Some(&lost * &cost.sign));
        Outcome::Sat {
            model,
            optima: vec![if least == lost { Optimum::Optimal(value) } else { Optimum::Open { value, bound } }],
        }
    }

    fn keep_if_better(&mut self, objective: &Objective, sign: &Rational, best: &mut Option<(Model, Rational)>) {
        let mut evaluator = Evaluator::new(self.model());
        let value = evaluator.amount(self.terms, objective.term);
        self.wishes_model_step(&value);
        if best.as_ref().is_none_or(|(_, least)| &value * sign < *least) {
            self.tracer.statistics.models += 1;
            let model = &evaluator.model;
            self.tracer.report(Report::Better { objective: 0, value: &value.clone().into(), model, terms: self.terms });
            *best = Some((evaluator.model, value * sign));
        }
    }

    /// Gives each waiting core its wish that at most one member fails, and each count in it its next.
    fn count_failures(&mut self, wishes: &mut Wishes) {
        for (members, weight) in std::mem::take(&mut wishes.waiting) {
            let mut counts: Vec<_> =
                members.iter().filter_map(|wish| wish.count).map(|(at, most)| (at, most + 1)).collect();
            if members.len() > 1 {
                counts.push((wishes.totalizers.len(), 1));
                wishes.totalizers.push(Totalizer::over(members.iter().map(|wish| !wish.lit)));
            }
            for (position, most) in counts {
                let Some(too_many) = wishes.totalizers[position].more_than(most, &mut self.smt, self.tracer) else {
                    continue;
                };
                match wishes.open.iter_mut().find(|wish| wish.lit == !too_many) {
                    Some(known) => known.weight += &weight,
                    None => {
                        wishes.open.push(Wish { lit: !too_many, weight: weight.clone(), count: Some((position, most)) })
                    }
                }
            }
        }
    }
}

impl Wishes {
    /// Takes the lightest weight in a core from each of its members. Returns them, and that weight.
    fn take_core(&mut self, mut core: Vec<Lit>) -> (Vec<Lit>, Rational) {
        core.arrange();
        // Two wishes may share a literal, and the core needs only one of them.
        let mut members: Vec<_> = self.open.iter_mut().filter(|wish| core.binary_search(&wish.lit).is_ok()).collect();
        members.arrange_by(|a, b| (a.lit, &b.weight).cmp(&(b.lit, &a.weight)));
        members.dedup_by_key(|wish| wish.lit);
        let lightest = members.iter().map(|wish| &wish.weight).min().expect("without wishes there is a model").clone();
        let mut taken = Vec::new();
        for wish in members {
            wish.weight -= &lightest;
            taken.push(Wish { lit: wish.lit, weight: lightest.clone(), count: wish.count });
        }
        self.open.retain(|wish| wish.weight.is_positive());
        let lits = taken.iter().map(|wish| wish.lit).collect();
        self.waiting.push((taken, lightest.clone()));
        (lits, lightest)
    }
}

/// The lightest weight to assume next: down to half of the heaviest that is left out so far.
fn next_stratum(wishes: &[Wish], lightest: Option<&Rational>) -> Option<Rational> {
    let weights = wishes.iter().map(|wish| &wish.weight);
    let half = weights.clone().filter(|&weight| lightest.is_none_or(|lightest| weight < lightest)).max()?
        * Rational::ratio(1, 2);
    weights.filter(|&weight| *weight > half).min().cloned()
}

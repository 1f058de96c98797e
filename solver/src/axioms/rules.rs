//! Terms that go through the points of a function that occur.

use super::locality::Trend;
use crate::number::Rational;
use crate::order::Arrange;
use crate::term::{Op, Sort, TermId, Terms, Value};

/// A value, and a term that spells it.
pub type Constant = (Value, TermId);

pub struct Points {
    pub parameters: Vec<TermId>,
    pub sort: Sort,
    /// Arguments and results, in the order of the arguments.
    pub rows: Vec<(Vec<Constant>, Constant)>,
    /// Some value of the sort; one of the results, if there is any.
    pub fallback: TermId,
}

impl Points {
    /// The value at a point that occurs, and `rule` elsewhere.
    pub fn before(&self, rule: TermId, terms: &mut Terms) -> TermId {
        let tests = self.tests(terms);
        self.rows.iter().zip(tests).fold(rule, |rest, ((_, result), test)| choice(test, result.1, rest, terms))
    }

    /// For each point, that the parameters are at it.
    pub fn tests(&self, terms: &mut Terms) -> Vec<TermId> {
        let trends = vec![Trend::Same; self.parameters.len()];
        self.rows.iter().map(|(args, _)| self.is_past(args, &trends, terms)).collect()
    }

    /// The largest value at any point below, or else the least of all: monotone whatever the points are.
    /// None if it would miss one of them.
    pub fn staircase(&self, trends: &[Trend], terms: &mut Terms) -> Option<TermId> {
        let is_below = |low: &[Constant], high: &[Constant]| {
            low.iter().zip(high).zip(trends).all(|((low, high), trend)| match trend {
                Trend::Same => low.0 == high.0,
                Trend::Up => low.0 <= high.0,
                Trend::Down => low.0 >= high.0,
                Trend::Any => true,
            })
        };
        let mut rows: Vec<_> = self.rows.iter().collect();
        rows.arrange_by_key(|(_, result)| &result.0);
        let mut rule = rows.first().map_or(self.fallback, |(_, least)| least.1);
        let mut steps: Vec<&(Vec<Constant>, Constant)> = Vec::new();
        for &row in &rows {
            let (args, result) = row;
            if rows.iter().any(|(other, higher)| higher.0 > result.0 && is_below(other, args)) {
                return None;
            }
            if !steps.iter().any(|step| step.1 == *result && is_below(&step.0, args)) {
                steps.retain(|step| step.1 != *result || !is_below(args, &step.0));
                steps.push(row);
            }
        }
        for (args, result) in steps {
            rule = choice(self.is_past(args, trends, terms), result.1, rule, terms);
        }
        Some(rule)
    }

    /// Straight lines from point to point, and of slope `outer` beyond them. Only from numbers to numbers.
    pub fn polyline(&self, outer: i64, terms: &mut Terms) -> Option<TermId> {
        let &[x] = &self.parameters[..] else { return None };
        if !terms.sort(x).is_numeric() || !self.sort.accepts(terms.sort(x)) {
            return None;
        }
        let number = |constant: &Constant| terms.as_number(constant.1).cloned();
        let corners = self.rows.iter().map(|(args, result)| number(&args[0]).zip(number(result)));
        let mut corners = corners.collect::<Option<Vec<_>>>()?;
        corners.extend(corners.is_empty().then_some((Rational::ZERO, Rational::ZERO)));
        let line = |(at, value): &(Rational, Rational), slope: Rational, terms: &mut Terms| {
            let constant = terms.number(value - &slope * at);
            let sum = terms.linear_combination([(x, slope), (constant, Rational::ONE)]);
            terms.sum_of(&sum)
        };
        let mut rule = line(&corners[0], outer.into(), terms);
        for (position, corner) in corners.iter().enumerate() {
            let slope =
                corners.get(position + 1).map_or(outer.into(), |next| (&next.1 - &corner.1) / (&next.0 - &corner.0));
            let slope = match self.sort {
                Sort::Int if slope.is_negative() => -(-slope).floor(),
                Sort::Int => slope.floor(),
                _ => slope,
            };
            let start = terms.number(corner.0.clone());
            rule = choice(terms.make(Op::Ge, &[x, start]), line(corner, slope, terms), rule, terms);
        }
        Some(rule)
    }

    fn is_past(&self, args: &[Constant], trends: &[Trend], terms: &mut Terms) -> TermId {
        let test = |((&parameter, arg), trend): ((&TermId, &Constant), &Trend)| {
            let op = match trend {
                Trend::Same => Op::Eq,
                Trend::Up => Op::Ge,
                Trend::Down => Op::Le,
                Trend::Any => return None,
            };
            Some(terms.make(op, &[parameter, arg.1]))
        };
        let tests: Vec<_> = self.parameters.iter().zip(args).zip(trends).filter_map(test).collect();
        terms.make(Op::And, &tests)
    }
}

pub fn choice(test: TermId, then: TermId, otherwise: TermId, terms: &mut Terms) -> TermId {
    if then == otherwise { then } else { terms.make(Op::Ite, &[test, then, otherwise]) }
}

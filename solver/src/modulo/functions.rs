//! Uninterpreted functions: equal arguments give equal results.
//!
//! It hears of equations `x − y = k` from the node's bounds, closes them under congruence, and hands back those
//! between results. When a point still breaks a function, it branches three ways on the arguments that clash.

use std::cmp::Ordering;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::Setting;
use super::sum::{Sum, View, around_zero};
use crate::mip::{Child, Empty, Node, Point, Remedy, Theory, Words};
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::term::{Op, TermId};
use crate::trace::{Phrase, Sentence, StepKind, Tracer, say};

struct Application<'a> {
    term: TermId,
    /// Reads of arrays of different sorts are different functions.
    function: (Op, crate::term::Sort),
    arguments: Vec<&'a Sum>,
    result: &'a Sum,
}

pub struct Functions<'a> {
    setting: &'a Setting<'a>,
    applications: Vec<Application<'a>>,
}

/// Classes of columns that differ by constants. The last node is the number zero.
struct Offsets {
    /// A node equals its parent plus the offset.
    parents: Vec<(usize, Rational)>,
    sizes: Vec<usize>,
}

impl Offsets {
    fn of(node: &Node) -> Self {
        let count = node.columns();
        let mut offsets =
            Self { parents: (0..=count).map(|at| (at, Rational::ZERO)).collect(), sizes: vec![1; count + 1] };
        for (variable, [lower, upper]) in node.domain.bounds.iter().enumerate() {
            let value = (upper - lower < 1e-9 * (1.0 + lower.abs())).then(|| node.range(variable)?.point().cloned());
            let Some(value) = value.flatten() else { continue };
            match variable.checked_sub(count).map(|row| &node.program.rows[row].entries[..]) {
                None => offsets.join((variable, Rational::ZERO), (count, value)),
                Some([(first, factor), (second, opposite)]) if *factor == -opposite => {
                    offsets.join((*first, Rational::ZERO), (*second, value / factor))
                }
                Some(_) => {}
            }
        }
        offsets
    }

    fn root(&self, (mut node, mut offset): (usize, Rational)) -> (usize, Rational) {
        while self.parents[node].0 != node {
            offset += &self.parents[node].1;
            node = self.parents[node].0;
        }
        (node, offset)
    }

    fn find(&self, sum: &Sum) -> (usize, Rational) {
        self.root((sum.column().unwrap_or(self.parents.len() - 1), sum.constant.clone()))
    }

    fn join(&mut self, left: (usize, Rational), right: (usize, Rational)) {
        let mut roots = [self.root(left), self.root(right)];
        roots.arrange_by_key(|(root, _)| self.sizes[*root]);
        let [(small, from_small), (large, from_large)] = roots;
        if small != large {
            self.sizes[large] += self.sizes[small];
            self.parents[small] = (large, from_large - from_small);
        }
    }
}

impl<'a> Functions<'a> {
    pub fn new(setting: &'a Setting<'a>) -> Self {
        let (terms, sums) = (setting.terms, &setting.columns.0);
        let application = |&term: &TermId| Application {
            term,
            function: (
                terms.op(term),
                terms.sort(if terms.op(term) == Op::Select { terms.args(term)[0] } else { term }),
            ),
            arguments: terms.args(term).iter().map(|&arg| &sums[arg]).collect(),
            result: &sums[term],
        };
        Self { setting, applications: setting.purified.applications.iter().map(application).collect() }
    }

    /// Pairs of applications whose arguments have equal keys, and whose results do not.
    fn clashes<Key: Eq + std::hash::Hash>(
        &self,
        key: impl Fn(&Sum) -> Key,
    ) -> impl Iterator<Item = [&Application<'a>; 2]> {
        let mut seen = FxHashMap::<_, &Application>::default();
        self.applications.iter().filter_map(move |it| {
            match seen.entry((it.function, it.arguments.iter().map(|sum| key(sum)).collect::<Vec<_>>())) {
                Entry::Occupied(other) => (key(other.get().result) != key(it.result)).then_some([*other.get(), it]),
                Entry::Vacant(free) => {
                    free.insert(it);
                    None
                }
            }
        })
    }

    fn named(&self, pair: [&Application; 2]) -> Sentence {
        Sentence::list(pair.map(|it| Phrase::math(self.setting.terms.infix(it.term))).into_iter())
    }

    /// The arguments are known to be equal.
    fn equate(&self, pair @ [first, second]: [&Application; 2], node: &mut Node, tracer: &Tracer) -> Result<(), Empty> {
        let Some(equation) = first.result.minus(second.result).within(&around_zero(Ordering::Equal), node) else {
            node.remark(StepKind::ArrangementUnsat, tracer, |_| {
                say![self.named(pair), " have equal arguments, but the bounds keep their values apart."]
            });
            return Err(Empty);
        };
        node.remark(StepKind::ArrangementPropagate, tracer, |program| {
            let equation = Words { program, terms: self.setting.terms }.restrictions(std::slice::from_ref(&equation));
            say![
                self.named(pair),
                " have equal arguments, so congruence gives the relaxation ",
                Phrase::math(equation),
                "."
            ]
        });
        node.restrict(&equation)
    }
}

impl Theory for Functions<'_> {
    fn propagate(&mut self, node: &mut Node, tracer: &mut Tracer) -> Result<(), Empty> {
        let mut offsets = Offsets::of(node);
        while !tracer.stopped() {
            tracer.work(node.columns() + 4 * self.applications.len());
            let congruent: Vec<_> = self.clashes(|sum| offsets.find(sum)).collect();
            if congruent.is_empty() {
                break;
            }
            for pair in congruent {
                let [first, second] = pair.map(|it| offsets.find(it.result));
                if first.0 == second.0 && first.1 != second.1 {
                    node.remark(StepKind::ArrangementUnsat, tracer, |_| {
                        say![
                            self.named(pair),
                            " have equal arguments, but their values differ by ",
                            Phrase::math(crate::term::pretty_number(&(&first.1 - &second.1).abs())),
                            "."
                        ]
                    });
                    return Err(Empty);
                } else if first != second {
                    self.equate(pair, node, tracer)?;
                    offsets.join(first, second);
                }
            }
        }
        Ok(())
    }

    fn check(&mut self, values: &[Delta], _: &mut Tracer) -> bool {
        self.clashes(|sum| View::at(values).of(sum)).next().is_none()
    }

    fn enforce(&mut self, node: &mut Node, point: &Point, tracer: &mut Tracer) -> Remedy {
        let Some(pair @ [first, second]) = View::all(point).find_map(|view| self.clashes(|sum| view.of(sum)).next())
        else {
            return Remedy::Content;
        };
        let mut differences = first.arguments.iter().zip(&second.arguments).map(|(a, b)| a.minus(b));
        let Some(open) =
            differences.find(|it| it.known(node).is_none_or(|range| range.point() != Some(&Rational::ZERO)))
        else {
            return self.equate(pair, node, tracer).map_or(Remedy::Empty, |()| Remedy::Tightened);
        };
        let ways = open.three_ways(node);
        node.remark(StepKind::ArrangementBranch, tracer, |program| {
            let words = Words { program, terms: self.setting.terms };
            say![
                "this point gives ",
                self.named(pair),
                " equal arguments and different values, which no function does. Branch on how the arguments compare: ",
                words.cases(&ways),
                "."
            ]
        });
        Remedy::cases(ways.into_iter().map(Child::with).collect())
    }
}

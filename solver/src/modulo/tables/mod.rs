//! Membership in a table, without a disjunction over its rows.
//!
//! The rows that fit the tuple's bounds, and have partners in the tables joined to it, are its candidates, and
//! their least and greatest cells bound it in turn.
//! When a point is no row, the candidates are halved on one column; where only symbolic cells tell them apart,
//! it branches on how the tuple compares with one.

mod candidates;
mod index;
mod member;
mod picture;

use std::cmp::Ordering;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use candidates::Candidates;
pub use index::Index;
use index::number;
use member::{Join, Member};

use super::Setting;
use super::purify::{Membership, Purified};
use super::sum::{Sum, View, around_zero};
use crate::lp::{Interval, Program};
use crate::mip::{Child, Empty, Node, Point, Remedy, Restriction, Theory, Words};
use crate::number::{Delta, Rational};
use crate::term::{Op, TermId, TermMap, Terms};
use crate::trace::{Frame, Phrase, Sentence, StepKind, Tracer, counted, say};

const MOST_JOINS: usize = 4;

pub struct Memberships<'a> {
    terms: &'a Terms,
    members: Vec<Member<'a>>,
    /// For each member without symbolic cells: ranges that its candidates are known not to narrow.
    settled: Vec<Vec<Interval>>,
}

/// One for each table that is used.
pub fn indices(purified: &Purified, terms: &Terms, tracer: &mut Tracer) -> Vec<Index> {
    let mut indices = Vec::<Index>::new();
    for (table, ..) in purified.memberships.iter().filter_map(|it| terms.as_member(it.term)) {
        if !indices.iter().any(|index| Rc::ptr_eq(&index.table, table)) {
            tracer.work(table.row_count() * table.width());
            indices.push(Index::of(table));
        }
    }
    indices
}

/// What the columns that hold only numbers say of a tuple that is a row.
pub fn implied_bounds(member: TermId, images: &TermMap<TermId>, terms: &mut Terms) -> Vec<TermId> {
    let Some((table, tuple, _)) = terms.as_member(member) else { return Vec::new() };
    let mut bounds = Vec::new();
    for (column, &part) in
        table.columns.iter().zip(tuple).filter(|(column, _)| column.cells.iter().all(|cell| number(cell).is_some()))
    {
        let numbers = column.cells.iter().filter_map(number);
        bounds.extend(
            [(Op::Ge, numbers.clone().min()), (Op::Le, numbers.max())]
                .into_iter()
                .filter_map(|(op, end)| Some((op, images[part], end?.clone()))),
        );
    }
    let bound = |(op, part, end)| {
        let end = terms.number(end);
        terms.make(op, &[part, end])
    };
    bounds.into_iter().map(bound).collect()
}

impl<'a> Memberships<'a> {
    pub fn new(setting: &'a Setting<'a>) -> Self {
        let sums = |terms: &[TermId]| terms.iter().map(|&term| &setting.columns.0[term]).collect();
        let member = |membership: &'a Membership| {
            let (table, tuple, symbolic) = setting.terms.as_member(membership.term)?;
            let index = setting.tables.iter().find(|index| Rc::ptr_eq(&index.table, table))?;
            let guard = membership.guard.and_then(|_| setting.columns.0[membership.term].column());
            Some(Member { membership, index, tuple: sums(tuple), symbolic: sums(symbolic), guard, joins: Vec::new() })
        };
        let alone: Vec<_> = setting.purified.memberships.iter().filter_map(member).collect();
        let mut users = FxHashMap::<&Sum, Vec<(&Member, usize)>>::default();
        for other in alone.iter().filter(|other| other.guard.is_none() && other.symbolic.is_empty()) {
            other
                .tuple
                .iter()
                .enumerate()
                .filter(|(_, part)| part.column().is_some())
                .for_each(|(column, part)| users.entry(part).or_default().push((other, column)));
        }
        let joined = |member: &Member<'a>| {
            let shared = member
                .tuple
                .iter()
                .enumerate()
                .flat_map(|(own, part)| users.get(part).into_iter().flatten().map(move |user| (own, user)));
            let others = shared.filter(|(_, (other, _))| !std::ptr::eq(*other, member)).take(MOST_JOINS);
            Member {
                joins: others
                    .map(|(own, &(other, column))| Join { other: other.clone(), columns: [own, column] })
                    .collect(),
                ..member.clone()
            }
        };
        let members: Vec<_> = alone.iter().map(joined).collect();
        Self { terms: setting.terms, settled: vec![Vec::new(); members.len()], members }
    }

    fn quoted(&self, member: &Member) -> Phrase {
        Phrase::math(self.terms.infix(member.membership.term))
    }

    fn listed(&self, restrictions: &[Restriction], program: &Program) -> Sentence {
        let words = Words { program, terms: self.terms };
        Sentence::list(restrictions.iter().map(|it| Phrase::math(words.between(it))))
    }

    /// What must lie where, given the candidates. None if there are none.
    fn consequences(candidates: &Candidates, member: &Member) -> Option<Vec<(Sum, Interval)>> {
        let mut found: Vec<_> = member.tuple.iter().map(|&part| part.clone()).zip(candidates.hull()?).collect();
        if !member.symbolic.is_empty()
            && let [only] = candidates.rows().take(2).collect::<Vec<_>>()[..]
        {
            found.extend(
                member
                    .tuple
                    .iter()
                    .enumerate()
                    .map(|(column, part)| (part.minus(&member.cell(only, column)), around_zero(Ordering::Equal))),
            );
        }
        Some(found)
    }

    fn narrow(&mut self, position: usize, node: &mut Node, tracer: &mut Tracer) -> Result<(), Empty> {
        let member = &self.members[position];
        let (is_required, candidates) = (member.is_required(node), Candidates::at(member, node).ok_or(Empty)?);
        if is_required == Some(false) || (member.symbolic.is_empty() && candidates.grounds() == self.settled[position])
        {
            return Ok(());
        }
        tracer.work(candidates.at_most().min(1000) + 4 * member.symbolic.len());
        let count = if tracer.draws_within(Node::MOST_REMARKS) { candidates.rows().count() } else { 0 };
        let (found, ranges) = (Self::consequences(&candidates, member), candidates.grounds());
        let Some(found) = found else {
            let kind = if is_required.is_some() { StepKind::ArrangementUnsat } else { StepKind::TablePropagate };
            node.remark(kind, tracer, |_| {
                say!["no row fits the bounds of this node, so ", self.quoted(member), " is false."]
            });
            node.illustrate(tracer, |node| self.view(node, Some(position)));
            return member
                .guard
                .map_or(Err(Empty), |guard| node.restrict(&Restriction::exactly(guard, Rational::ZERO)));
        };
        let mut news = Vec::new();
        for (sum, range) in found.into_iter().filter(|_| is_required.is_some()) {
            let known = sum.known(node).ok_or(Empty)?;
            if !known.lies_within(&range) {
                news.push(sum.within(&range, node).ok_or(Empty)?);
            }
        }
        if !news.is_empty() {
            node.remark(StepKind::TablePropagate, tracer, |program| {
                let rows = format!("{} of {}", count, counted(member.index.table.row_count(), "row"));
                say![
                    "for ",
                    self.quoted(member),
                    format!(
                        ", the bounds leave {rows}. {} gives ",
                        if count == 1 { "That one" } else { "Their range" }
                    ),
                    self.listed(&news, program),
                    "."
                ]
            });
            node.illustrate(tracer, |node| self.view(node, Some(position)));
        } else if is_required.is_some() {
            self.settled[position] = ranges;
        }
        news.iter().try_for_each(|restriction| node.restrict(restriction))
    }
}

impl Theory for Memberships<'_> {
    fn propagate(&mut self, node: &mut Node, tracer: &mut Tracer) -> Result<(), Empty> {
        (0..self.members.len()).try_for_each(|position| self.narrow(position, node, tracer))
    }

    fn check(&mut self, values: &[Delta], _: &mut Tracer) -> bool {
        self.members.iter().all(|member| member.holds(View::at(values)))
    }

    fn enforce(&mut self, node: &mut Node, point: &Point, tracer: &mut Tracer) -> Remedy {
        let broken = View::all(point).flat_map(|view| {
            self.members.iter().filter(move |member| !member.holds(view)).map(move |member| (member, view))
        });
        let urgency = |(member, _): &(&Member, View)| {
            let is_priced = (0..member.tuple.len()).any(|column| member.is_priced(column, node));
            (!is_priced, Candidates::at(member, node).map_or(0, |candidates| candidates.at_most()))
        };
        let Some((member, view)) = broken.min_by_key(urgency) else { return Remedy::Content };
        let (kind, how, ways) = if let Some(guard) = member.guard.filter(|_| member.is_required(node).is_none()) {
            (
                StepKind::GuardBranch,
                "whether it must be one",
                [Rational::ONE, Rational::ZERO].map(|value| Restriction::exactly(guard, value)).to_vec(),
            )
        } else if let Some(halves) = member.halves(view, node) {
            (StepKind::Branch, "a value in the middle of the candidate rows", halves)
        } else {
            let gap =
                Candidates::at(member, node).and_then(|candidates| member.difference(candidates.rows().next()?, view));
            (
                StepKind::ArrangementBranch,
                "how it compares with a candidate row",
                gap.map(|gap| gap.three_ways(node)).unwrap_or_default(),
            )
        };
        node.remark(kind, tracer, |program| match ways.is_empty() {
            true => say!["no row fits the bounds of this node, so ", self.quoted(member), " is false."],
            false => say![
                "this point breaks ",
                self.quoted(member),
                format!(": it is no row. Branch on {how}: "),
                self.listed(&ways, program),
                "."
            ],
        });
        node.illustrate(tracer, |node| self.view(node, self.members.iter().position(|it| std::ptr::eq(it, member))));
        // A case that keeps a column of the objective from its value is put off by what that will cost.
        let child = |way: Restriction| {
            let price = |end: &Delta| {
                Some(node.domain.costs.get(way.variable)? * (end.real.to_f64() - point.values[way.variable]))
            };
            let is_left_out = view.values.get(way.variable).is_some_and(|value| !way.range.contains(value));
            let loss = way.range.lower.iter().chain(&way.range.upper).find_map(price).filter(|_| is_left_out);
            Child { estimate: loss.map(|loss| point.floor.estimate + loss), ..Child::with(way) }
        };
        Remedy::cases(ways.into_iter().map(child).collect())
    }

    fn draw(&self, node: &Node, frame: &mut Frame) {
        frame.tables = self.view(node, None);
    }
}

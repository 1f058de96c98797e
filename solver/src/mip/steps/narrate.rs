//! One sentence for each event, said before the history takes note of it.

use super::history::name;
use super::wording::Words;
use super::{Event, Source};
use crate::mip::integrality::fractional;
use crate::mip::node::{Mark, Restriction};
use crate::mip::relax::Point;
use crate::mip::search::Search;
use crate::mip::theory::Child;
use crate::mip::tree::Open;
use crate::number::Delta;
use crate::order::Arrange;
use crate::term::{Direction, pretty_number};
use crate::trace::{Phrase, Sentence, counted, say};

/// Of more columns, a sentence does not list the values.
const MOST_VALUES: usize = 6;

fn math(text: impl Into<String>) -> Phrase {
    Phrase::math(text)
}

impl Search<'_, '_, '_> {
    pub(super) fn incumbent_value(&self, words: Words) -> Option<String> {
        words.value(self.incumbent.cost.as_ref()?)
    }

    pub(super) fn opening(&self, words: Words) -> Sentence {
        let (program, whole) = (words.program, self.node.integer_columns().count());
        let size =
            format!("{} and {}", counted(program.rows.len(), "constraint"), counted(program.columns.len(), "variable"));
        let known = match self.incumbent_value(words) {
            Some(value) => say![" The incumbent, the best solution so far, gives ", math(value), "."],
            None if !self.options.start.trim().is_empty() => {
                say![" No solution was found that has the values of the start."]
            }
            None => say![],
        };
        let whole = if whole == program.columns.len() && whole > 1 { "all".to_owned() } else { whole.to_string() };
        let helpers = match self.incumbent.definitions.len() {
            0 => String::new(),
            count => format!(" It took {} to write the problem as a MILP.", counted(count, "helper variable")),
        };
        let root = if self.incumbent.reductions.is_empty() { "The root " } else { "After presolve, the root " };
        say![root, math(name(0)), format!(" has {size}, of which {whole} must be whole.")]
            .then(" Its relaxation drops that demand, and so is a linear program.")
            .then(helpers)
            .then(known)
    }

    pub(super) fn closing(&self, words: Words) -> Sentence {
        let size = counted(self.tree.made, "node");
        match (&self.incumbent.cost, self.incumbent_value(words)) {
            (None, _) => say![format!("No node is open, and no solution was found in {size}: there is none.")],
            (_, None) => say!["There is no objective, so the solution that was found is the answer."],
            (Some(cost), Some(value)) => {
                let end = if words.program.direction == Some(Direction::Maximize) { "maximum" } else { "minimum" };
                let verb = if cost.epsilon.is_zero() {
                    format!("the {end} is ")
                } else {
                    "solutions come as near as one likes to ".to_owned()
                };
                let value =
                    if cost.epsilon.is_zero() { value } else { pretty_number(&words.program.directed(&cost.real)) };
                say![
                    format!("No node is open, so nothing beats the incumbent: {verb}"),
                    math(value),
                    format!(", proved with {size}.")
                ]
            }
        }
    }

    pub(super) fn sentence(&self, event: &Event, open: &Open, words: Words) -> Sentence {
        let (node, record) = (math(name(open.id)), self.story.history.of(open.id));
        let with = match record.step {
            None if open.id > 0 => say!["With ", math(&record.label), ", ", node.clone()],
            _ => say![node.clone()],
        };
        match *event {
            Event::Propagate(mark) => {
                say!["In ", node, " the constraints and the bounds imply ", self.inferences(mark, words), "."]
            }
            Event::Restrict => say!["A theory restricts ", node, "."],
            Event::Relax(point) => self.relaxation(point, open, words),
            Event::Learn(cuts, point) => Self::lesson(cuts, point, words),
            Event::Forget(rows) => {
                let (noun, them) = if rows.len() == 1 { ("The cut ", "it") } else { ("The cuts ", "them") };
                say![noun, Sentence::list(rows.iter().map(|row| math(words.row(row))))]
                    .then(format!(" played no part in the last optimum. Without {them} the tableau is smaller, and the solutions are the same."))
            }
            Event::Branch(children) => self.branching(children, open, words),
            Event::Drop => say![with, " is infeasible: even its relaxation has no point, whole or not."],
            Event::DropByBounds if self.incumbent.cost.is_some() && self.node.propagates => {
                say![with, " has bounds that clash, so it holds no solution that beats the incumbent."]
            }
            Event::DropByBounds => say![with, " has bounds that clash, so it holds no solution."],
            Event::DropByTheory => {
                say!["Each way to split ", node, " leads to nothing, or to nothing better than the incumbent."]
            }
            Event::Prune | Event::PruneUnvisited => self.pruning(matches!(event, Event::PruneUnvisited), open, words),
            Event::Solved => match words.bound(&open.floor) {
                Some(bound) => say![
                    node,
                    " has yielded its best solution, which meets its bound of ",
                    math(bound),
                    ", so it needs no branching."
                ],
                None => say![node, " has yielded a solution, so it needs no branching."],
            },
            Event::Improve(values, source) => self.improvement(values, source, words),
            Event::ImproveNearby => {
                let value = self.incumbent_value(words).map_or(say![], |value| say![", with ", math(value)]);
                say!["A small search, with many variables held at good values, finds a new incumbent", value, "."]
            }
            Event::Unbounded(point) => {
                let moving = point
                    .ray
                    .iter()
                    .flatten()
                    .take(self.node.columns())
                    .enumerate()
                    .filter(|(_, rate)| !rate.is_zero());
                let moves: Vec<_> = moving
                    .map(|(column, rate)| say![words.variable(column), " by ", math(pretty_number(rate))])
                    .collect();
                say![node, " has a solution, and moving ", Sentence::list(moves.into_iter())]
                    .then(", again and again, leads to ever better ones. No other node matters.")
            }
        }
    }

    fn inferences(&self, mark: Mark, words: Words) -> Sentence {
        let mut changed: Vec<_> = self.node.domain.changed_since(mark.floats).collect();
        changed.arrange();
        changed.dedup();
        let is_exact = |&variable: &usize| self.node.domain.is_whole[variable] || variable >= self.node.columns();
        let text = |&variable: &usize| match self.node.range(variable).filter(|_| is_exact(&variable)) {
            Some(range) => say![math(words.between(&Restriction { variable, range }))],
            None if variable < self.node.columns() => say!["a tighter bound on ", words.variable(variable)],
            None => say!["a tighter bound on a sum"],
        };
        if changed.is_empty() { say!["a strict bound"] } else { Sentence::list(changed.iter().map(text)) }
    }

    fn relaxation(&self, point: &Point, open: &Open, words: Words) -> Sentence {
        let (node, record) = (math(name(open.id)), self.story.history.of(open.id));
        let subject = match record.step {
            None if open.id > 0 => say!["With ", math(&record.label), ", the relaxation of ", node],
            Some(_) if record.cuts > 0 => {
                say![format!("With {}, the relaxation of ", counted(record.cuts, "cut")), node]
            }
            _ => say!["The relaxation of ", node],
        };
        let (columns, broken) = (self.node.columns(), fractional(&self.node, point));
        let is_listed = columns <= MOST_VALUES && columns > 0;
        let place = if is_listed {
            say![" at ", Sentence::list((0..columns).map(|it| words.coordinate(point, it)))]
        } else {
            say![]
        };
        let finding = match words.bound(&open.floor) {
            _ if point.ray.is_some() => say![" improves for ever, so it gives no bound. It has a point", place, "."],
            Some(bound) if is_listed => say![" is best", place, ", so no solution in it beats ", math(bound), "."],
            Some(bound) => say![" shows that no solution in it beats ", math(bound), "."],
            None => say![" has a point", place, "."],
        };
        let phrase = |&column: &usize| if is_listed { words.variable(column) } else { words.coordinate(point, column) };
        let verdict = match broken.len() {
            0 => say![" All that must be whole is whole."],
            count => say![
                " But ",
                Sentence::list(broken.iter().map(phrase)),
                if count == 1 { " is" } else { " are" },
                " not whole."
            ],
        };
        say![subject, finding, verdict]
    }

    fn branching(&self, children: &[Child], open: &Open, words: Words) -> Sentence {
        let child = |(position, child): (usize, &Child)| {
            say![math(name(self.tree.made + position as u32)), " with ", math(words.restrictions(&child.restrictions))]
        };
        let split = say![math(name(open.id)), " splits into ", Sentence::list(children.iter().enumerate().map(child))];
        let column = children.first().and_then(|child| Some(child.lesson.as_ref()?.column));
        let reason = match column.zip(self.story.point_of(open.id)) {
            Some((column, point)) => say![words.coordinate(point, column), " is not whole, so ", split]
                .then(". The strip between them holds this point, and no solution."),
            None => say![
                "The point breaks a condition that the relaxation leaves out, so ",
                split,
                ". Every solution is in one of them."
            ],
        };
        let first = children.first().and_then(|child| words.program.columns.get(child.restrictions.first()?.variable));
        match self.incumbent.definitions.iter().find(|(symbol, _)| first.is_some_and(|it| it.symbol == *symbol)) {
            Some((_, definition)) => say![reason, " Here ", math(definition), "."],
            None => reason,
        }
    }

    fn pruning(&self, is_unvisited: bool, open: &Open, words: Words) -> Sentence {
        let node = math(name(open.id));
        let (Some(bound), Some(best)) = (words.bound(&open.floor), self.incumbent_value(words)) else {
            return say!["A solution is known already, so ", node, " is not needed."];
        };
        let start = match is_unvisited {
            true => say![node, " need not be relaxed: it has the bound ", math(bound), " from its parent"],
            false => say![node, " has the bound ", math(bound)],
        };
        let has_room = self.node.to_beat.as_ref().is_some_and(|cost| open.floor.estimate < cost.real.to_f64());
        let why = match &self.node.grain {
            Some(grain) if has_room && open.floor.estimate > self.node.cutoff => {
                say![", and the objective moves in steps of ", math(pretty_number(grain)), ", so"]
            }
            _ if has_room && self.node.propagates => say![", and with its reduced costs that shows that"],
            _ => say![", so"],
        };
        say![start, why, " nothing in it beats the incumbent's ", math(best), "."]
    }

    fn improvement(&self, values: &[Delta], source: Source, words: Words) -> Sentence {
        let finder = match source {
            Source::Relaxation => "The relaxation's point is a solution",
            Source::Rounding => "Rounding the relaxation's point gives a solution",
            Source::Diving => "A dive, which fixes one variable after another, finds a solution",
        };
        let coordinates =
            (0..self.node.columns()).map(|column| words.equation(column, &words.amount_of(column, &values[column])));
        let place = if (1..=MOST_VALUES).contains(&coordinates.len()) {
            say![": ", Sentence::list(coordinates)]
        } else {
            say![]
        };
        let value = words.value_at(values).map(math);
        let gain = match (value, self.incumbent_value(words)) {
            (Some(value), Some(old)) => {
                say![" Its ", value, " beats the incumbent's ", math(old), ", so it takes that place."]
            }
            (Some(value), None) => say![" With ", value, " it is the first incumbent: the solution to beat."],
            (None, _) => say![],
        };
        say![finder, place, ".", gain]
    }
}

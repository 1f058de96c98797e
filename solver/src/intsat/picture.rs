//! The domains, the stack, the course of the bounds, and the arithmetic of a step.

use super::derive::Cut;
use super::inequality::{Bound, Inequality, Monomial, Signed};
use super::search::Search;
use super::stack::{Reason, Stack};
use super::wording::{number, reading, relation};
use crate::order::Arrange;
use crate::trace::{
    Cause, Course, DomainEnd, DomainView, Extent, IntSatView, StackEntry, Stretch, Working, WorkingLine,
};

const MOST_DOMAINS: usize = 60;
const MOST_ENTRIES: usize = 80;
const MOST_COURSES: usize = 20;
const MOST_LINES: usize = 12;
const CHARTED_STEPS: u32 = 150;

/// The lower and the upper bound.
type Domain = [Option<i64>; 2];

fn domain_before(stack: &Stack, variable: usize, end: usize) -> Domain {
    [false, true]
        .map(|is_upper| Signed::new(variable, is_upper))
        .map(|of| Some(stack.least_before(of, end)? * of.sign()))
}

/// For each of the first variables, the steps that changed its domain. Filled only while someone is stepping.
#[derive(Default)]
pub struct History {
    changes: Vec<Vec<(u32, Domain)>>,
    /// For those variables, the least and the greatest bound so far.
    spans: Vec<Option<(i64, i64)>>,
    /// The radius of the last box that a step has spoken of.
    pub radius: i64,
}

impl History {
    pub fn note(&mut self, step: u32, stack: &Stack) {
        let count = stack.variable_count().min(MOST_DOMAINS);
        self.changes.resize(count, Vec::new());
        self.spans.resize(count, None);
        for (variable, (changes, span)) in self.changes.iter_mut().zip(&mut self.spans).enumerate() {
            let domain = domain_before(stack, variable, usize::MAX);
            if changes.last().is_none_or(|(_, last)| *last != domain) {
                changes.push((step, domain));
                *span = domain.into_iter().flatten().fold(*span, stretched);
            }
        }
    }
}

fn stretched(span: Option<(i64, i64)>, value: i64) -> Option<(i64, i64)> {
    Some(span.map_or((value, value), |(least, most)| (least.min(value), most.max(value))))
}

fn line(note: impl Into<String>, text: String) -> WorkingLine {
    WorkingLine { note: note.into(), text, quantity: None }
}

impl Search<'_> {
    /// `focus` holds positions on the stack.
    pub fn view(&self, step: u32, focus: &[usize], working: Option<Working>) -> IntSatView {
        let (entries, count) = (&self.stack.entries, self.stack.variable_count());
        let focused: Vec<_> =
            focus.iter().rev().take(MOST_DOMAINS).map(|&it| entries[it].bound.of.variable()).collect();
        let others = (0..count).filter(|variable| !focused.contains(variable));
        let mut shown: Vec<_> = focused.iter().copied().chain(others.take(MOST_DOMAINS - focused.len())).collect();
        shown.arrange();
        shown.dedup();
        let given = entries.partition_point(|entry| entry.reason == Reason::Given);
        let first = given.max(entries.len().saturating_sub(MOST_ENTRIES));
        let first_step = step.saturating_sub(CHARTED_STEPS);
        IntSatView {
            domains: shown.iter().map(|&it| self.domain_view(it, step, focused.contains(&it))).collect(),
            omitted_domains: (count - shown.len()) as u32,
            stack: (first..entries.len())
                .map(|position| self.entry_view(position, focus.contains(&position)))
                .collect(),
            omitted_entries: (first - given) as u32,
            level: self.stack.level() as u32,
            working,
            courses: (0..count.min(MOST_COURSES)).map(|variable| self.course(variable, first_step)).collect(),
            first_step,
        }
    }

    /// Each value has a cell of the bar. A missing bound runs to its end.
    fn extent(&self, variable: usize, [lower, upper]: Domain) -> Extent {
        let on_stack = || {
            let ends =
                [self.stack.end_of(self.floor), self.stack.entries.partition_point(|it| it.reason == Reason::Given)];
            ends.into_iter().flat_map(|end| domain_before(&self.stack, variable, end)).flatten().fold(None, stretched)
        };
        let (least, most) = self.history.spans.get(variable).copied().unwrap_or_else(on_stack).unwrap_or_default();
        let share = |value: i64| (value - least) as f64 / (most - least + 1) as f64;
        Extent { from: lower.map_or(0.0, share), to: upper.map_or(1.0, |upper| share(upper + 1)) }
    }

    fn domain_view(&self, variable: usize, step: u32, focused: bool) -> DomainView {
        let end = |of: Signed| {
            let entry = &self.stack.entries[self.stack.position_before(of, usize::MAX)?];
            Some(DomainEnd { value: number(entry.bound.least * of.sign()), assumed: entry.reason == Reason::Assumed })
        };
        let before = match self.history.changes.get(variable).map(Vec::as_slice) {
            Some([.., (_, before), (changed, _)]) if *changed == step => Some(self.extent(variable, *before)),
            _ => None,
        };
        DomainView {
            quantity: variable as u32,
            name: self.words.variables[variable].clone(),
            lower: end(Signed::new(variable, false)),
            upper: end(Signed::new(variable, true)),
            extent: self.extent(variable, domain_before(&self.stack, variable, usize::MAX)),
            before,
            focused,
        }
    }

    fn entry_view(&self, position: usize, focused: bool) -> StackEntry {
        let entry = &self.stack.entries[position];
        let (cause, reason) = match entry.reason {
            Reason::Given => (Cause::Given, "given".to_owned()),
            Reason::Assumed => (Cause::Assumption, "box".to_owned()),
            Reason::Decided => (Cause::Decision, "decided".to_owned()),
            Reason::Constraint(id) => (Cause::Unit, self.name(id)),
            Reason::Clash { .. } => (Cause::Unit, "backjump".to_owned()),
            Reason::Settled => (Cause::Unit, "deduced".to_owned()),
        };
        let earlier = self.stack.position_before(entry.bound.of, position);
        StackEntry {
            quantity: entry.bound.of.variable() as u32,
            text: self.words.bound(entry.bound),
            level: entry.level as u32,
            cause,
            reason,
            predecessor: earlier.map(|position| self.words.bound(self.stack.entries[position].bound)),
            focused,
        }
    }

    fn course(&self, variable: usize, first_step: u32) -> Course {
        let (changes, name) = (&self.history.changes[variable], &self.words.variables[variable]);
        let stretch = |&(step, domain): &(u32, Domain)| {
            let text = match domain.map(|end| end.map(number)) {
                [Some(lower), Some(upper)] if lower == upper => format!("{name} = {lower}"),
                [Some(lower), Some(upper)] => format!("{lower} ≤ {name} ≤ {upper}"),
                [Some(lower), None] => format!("{name} ≥ {lower}"),
                [None, Some(upper)] => format!("{name} ≤ {upper}"),
                [None, None] => format!("{name} has no bounds"),
            };
            Stretch { step: step.max(first_step), extent: self.extent(variable, domain), text }
        };
        let first = changes.partition_point(|(step, _)| *step <= first_step).saturating_sub(1);
        Course {
            quantity: variable as u32,
            name: name.clone(),
            stretches: changes[first..].iter().map(stretch).collect(),
        }
    }

    pub fn name(&self, id: usize) -> String {
        self.words.source(self.store.headers[id].source)
    }

    /// The constraint, and the least that each of these terms can be. Returns their total too.
    fn least_terms(&self, id: usize, terms: &[Monomial], sign: i64) -> (Vec<WorkingLine>, i64) {
        let least = |it: &Monomial| it.factor * self.stack.least(it.of);
        let claim = |sum: &[Monomial]| {
            format!(
                "{} {} {}",
                self.words.sum(sum, sign),
                relation(-sign),
                number(sign * sum.iter().map(least).sum::<i64>())
            )
        };
        let mut lines = vec![line(self.name(id), self.words.turned(&self.store.inequality(id), sign))];
        let (listed, rest) = terms.split_at(terms.len().min(MOST_LINES));
        lines.extend(listed.iter().map(|it| WorkingLine {
            quantity: Some(it.of.variable() as u32),
            ..line(
                format!("as {}", self.words.bound(Bound { of: it.of, least: self.stack.least(it.of) })),
                claim(&[*it]),
            )
        }));
        lines.extend((!rest.is_empty()).then(|| line(format!("{} more", rest.len()), claim(rest))));
        (lines, terms.iter().map(least).sum())
    }

    pub fn propagation_working(&self, id: usize, bound: Bound) -> Working {
        let inequality = self.store.inequality(id);
        let (own, others): (Vec<_>, Vec<_>) = inequality.sum.iter().copied().partition(|it| it.of == !bound.of);
        let (sign, limit, factor) = (reading(&inequality), inequality.limit, own[0].factor);
        let (lines, total) = self.least_terms(id, &others, sign);
        let taken = format!("{} {}", if sign * total < 0 { "+" } else { "−" }, number(total.abs()));
        let (term, room) = (self.words.sum(&own, sign), number(sign * (limit - total)));
        let left = format!("{term} {} {} {taken} = {room}", relation(sign), number(sign * limit));
        let divisor = number(factor * own[0].of.sign() * sign);
        let how = match ((limit - total) % factor, bound.of.is_negated()) {
            _ if divisor == "1" => "so".to_owned(),
            (0, _) => format!("÷ {divisor}"),
            (_, true) => format!("÷ {divisor}, round down"),
            (_, false) => format!("÷ {divisor}, round up"),
        };
        let mut results: Vec<_> = (!others.is_empty()).then(|| line("that leaves", left)).into_iter().collect();
        results.push(WorkingLine { quantity: Some(bound.of.variable() as u32), ..line(how, self.words.bound(bound)) });
        Working { title: "Propagation".to_owned(), lines, results }
    }

    pub fn conflict_working(&self, id: usize) -> Working {
        let inequality = self.store.inequality(id);
        let sign = reading(&inequality);
        let (lines, total) = self.least_terms(id, &inequality.sum, sign);
        let claim = format!("{} {} {}", number(sign * total), relation(sign), number(sign * inequality.limit));
        Working { title: "Conflict".to_owned(), lines, results: vec![line("false", claim)] }
    }

    pub fn cut_working(&self, conflict: &Inequality, count: u32, reason: usize, cut: &Cut) -> Working {
        let text = |inequality: &Inequality| self.words.turned(inequality, 1);
        let times = |at: usize, inequality: &Inequality| format!("{} × ({})", cut.multipliers[at], text(inequality));
        let (given, name) = (self.store.inequality(reason), self.name(reason));
        let first = if count == 1 { "conflict".to_owned() } else { format!("cut {}", count - 1) };
        let second = match &cut.rounded_reason {
            Some(rounded) => line(format!("{name}, rounded"), times(1, rounded)),
            None => line(name, times(1, &given)),
        };
        let mut results = vec![line("sum", text(&cut.sum))];
        results.extend(cut.division.iter().map(|(divisor, it)| line(format!("÷ {divisor}, round"), text(it))));
        Working { title: format!("Cut {count}"), lines: vec![line(first, times(0, conflict)), second], results }
    }

    pub fn constraint_working(&self, title: &str, id: usize) -> Working {
        self.lone_working(title, self.name(id), &self.store.inequality(id))
    }

    pub fn lone_working(&self, title: &str, note: String, inequality: &Inequality) -> Working {
        let result = line(note, self.words.inequality(inequality).text);
        Working { title: title.to_owned(), lines: Vec::new(), results: vec![result] }
    }
}

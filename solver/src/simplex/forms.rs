//! The first steps: the program as it was given, in canonical form and in standard form.

use super::form::{Line, Role};
use super::method::Method;
use super::names::origin;
use crate::lp::{Interval, within};
use crate::number::{Delta, Rational};
use crate::term::{Direction, pretty_delta, pretty_sum};
use crate::trace::{
    FormLine, FormView, FormsView, Frame, Phrase, QuantityEntry, Sentence, StepKind, Tracer, counted, say,
};

const MOST_LINES: usize = 40;

fn line(label: &str, text: String) -> FormLine {
    FormLine { label: label.to_owned(), text }
}

fn form(title: &str, lines: impl Iterator<Item = FormLine>) -> FormView {
    let mut lines: Vec<_> = lines.collect();
    let omitted = lines.len().saturating_sub(MOST_LINES) as u32;
    lines.truncate(MOST_LINES);
    FormView { title: title.to_owned(), lines, omitted }
}

fn sum(entries: &[(usize, Rational)], names: &[String], constant: &Delta) -> String {
    let addends = entries.iter().map(|(variable, factor)| (factor, names[*variable].as_str()));
    pretty_sum(addends.chain([(&constant.real, ""), (&constant.epsilon, "ε")]))
}

impl Method<'_> {
    pub fn show_forms(&self, tracer: &mut Tracer) {
        if !tracer.watching() {
            return;
        }
        for (variable, role) in self.form.roles.iter().enumerate() {
            let spans = match *role {
                Role::Part { .. } => Vec::new(),
                Role::Slack { line } | Role::Artificial { line } => self.spans([line]),
            };
            let name = self.names.variables[variable].clone();
            *tracer.legend.quantity_mut(self.quantity(variable)) = QuantityEntry { name, definition: None, spans };
        }
        let steps = [
            (StepKind::Start, self.given_words()),
            (StepKind::CanonicalForm, self.canonical_words()),
            (StepKind::StandardForm, self.standard_words()),
        ];
        for (kind, words) in steps {
            if tracer.step(kind) {
                self.record(Frame::new(kind, words), None, tracer);
            }
        }
    }

    pub fn forms(&self, step: StepKind) -> FormsView {
        let forms = match step {
            StepKind::Start => vec![self.given()],
            StepKind::CanonicalForm => vec![self.given(), self.canonical()],
            _ => vec![self.given(), self.canonical(), self.standard()],
        };
        FormsView { forms }
    }

    fn given(&self) -> FormView {
        let (program, names) = (self.program, &self.names.columns);
        let objective = program.direction.map(|direction| {
            let is_least = direction == Direction::Minimize;
            let signed = |cost: &Rational| if is_least { cost.clone() } else { -cost };
            let entries: Vec<_> = program.columns.iter().map(|column| signed(&column.cost)).enumerate().collect();
            line(if is_least { "minimise" } else { "maximise" }, sum(&entries, names, &signed(&program.offset).into()))
        });
        let rows = program.rows.iter();
        let rows =
            rows.map(|it| line(&it.origin.describe(), within(&sum(&it.entries, names, &Delta::ZERO), &it.range)));
        let ranges = program.columns.iter().zip(names).map(|(column, name)| line("", within(name, &column.range)));
        form("As given", objective.into_iter().chain(rows).chain(ranges))
    }

    fn canonical(&self) -> FormView {
        let inequalities = self.form.lines.iter().flat_map(|it| {
            let signs = [Rational::ONE, Rational::MINUS_ONE].into_iter().take(if it.slack.is_some() { 1 } else { 2 });
            signs.map(move |sign| {
                let entries: Vec<_> = it.entries.iter().map(|(part, entry)| (*part, entry * &sign)).collect();
                line(&self.label(it), format!("{} ≤ {}", self.sum(&entries), pretty_delta(&(&it.bound * &sign))))
            })
        });
        let parts = self.form.parts.iter().map(Vec::len).sum();
        let substitutions = self.substitutions().into_iter().map(|text| line("where", text));
        form("Canonical form", self.framed(inequalities, parts).chain(substitutions))
    }

    fn standard(&self) -> FormView {
        let equations = self.form.lines.iter().map(|it| {
            let entries: Vec<_> = it.entries.iter().cloned().chain(it.slack.map(|it| (it, Rational::ONE))).collect();
            line(&self.label(it), format!("{} = {}", self.sum(&entries), pretty_delta(&it.bound)))
        });
        form("Standard form", self.framed(equations, self.form.first_artificial()))
    }

    /// Between the objective and the signs of the first `variables`.
    fn framed(&self, lines: impl Iterator<Item = FormLine>, variables: usize) -> impl Iterator<Item = FormLine> {
        let objective = sum(&self.form.gains, &self.names.variables, &self.form.constant);
        let objective = line("maximise", format!("{} = {objective}", self.names.objective));
        let signs = (variables > 0).then(|| line("", format!("{} ≥ 0", self.names.variables[..variables].join(", "))));
        [objective].into_iter().chain(lines).chain(signs)
    }

    fn sum(&self, entries: &[(usize, Rational)]) -> String {
        sum(entries, &self.names.variables, &Delta::ZERO)
    }

    pub fn label(&self, line: &Line) -> String {
        origin(self.program, line.variable)
            .map_or_else(|| format!("bound on {}", self.names.columns[line.variable]), |it| it.describe())
    }

    /// `x = x′ + 2`, for each column that is not its own part.
    fn substitutions(&self) -> Vec<String> {
        let columns = self.names.columns.iter().zip(&self.form.parts).zip(&self.form.shifts);
        let replaced = columns.filter(|((name, parts), _)| **name != self.names.variables[parts[0].0]);
        replaced
            .map(|((name, parts), shift)| format!("{name} = {}", sum(parts, &self.names.variables, shift)))
            .collect()
    }

    fn given_words(&self) -> Sentence {
        let (columns, rows) = (self.program.columns.len(), self.program.rows.len());
        say!["This is a linear program, with ", counted(columns, "variable"), " and ", counted(rows, "constraint")]
            .then(" besides their bounds. The simplex method first brings it into a form that fits a tableau.")
    }

    fn canonical_words(&self) -> Sentence {
        let (form, substitutions) = (self.form, self.substitutions());
        let is_strict = form.shifts.iter().chain(form.lines.iter().map(|it| &it.bound)).any(|it| !it.epsilon.is_zero());
        let has_two_ends = |range: &Interval| range.lower.is_some() && range.upper.is_some();
        let changes = [
            (self.program.direction == Some(Direction::Minimize), " To minimise is to maximise the negation."),
            (self.program.direction.is_none(), " With no objective, any feasible point will do."),
            (form.lines.iter().any(|it| it.sign.is_negative()), " A constraint with ≥ is multiplied by −1."),
            (
                self.program.rows.iter().any(|it| has_two_ends(&it.range)),
                " An equation or a range is two inequalities.",
            ),
            (is_strict, " A strict bound moves inwards by a tiny amount, ε."),
        ];
        let words = say!["The canonical form maximises, has only ≤, and lets no variable fall below 0."];
        let words = changes.into_iter().filter(|(applies, _)| *applies).fold(words, |words, (_, it)| words.then(it));
        match substitutions.is_empty() {
            true => words,
            false => say![words, " Substitute ", Sentence::list(substitutions.into_iter().map(Phrase::math)), "."],
        }
    }

    fn standard_words(&self) -> Sentence {
        let slacks: Vec<_> = self.form.lines.iter().filter_map(|line| line.slack).collect();
        let words =
            match slacks.is_empty() {
                true => say!["The standard form has only equations. There is no inequality, so no slack is needed."],
                false => say!["The standard form has only equations. Each inequality gets a slack variable, "]
                    .then(say!["which takes up the room that it leaves: ", self.list(&slacks), "."]),
            };
        let has_both = !slacks.is_empty() && slacks.len() < self.form.lines.len();
        say![words, if has_both { " An equation is written once, and needs none." } else { "" }]
    }
}

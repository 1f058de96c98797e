//! A linear program as its files see it, and the problem that it stands for.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::number::Rational;
use crate::syntax::Question;
use crate::term::{Assertion, Direction, Mention, Objective, Op, Origin, Sort, Span, TermId, Terms};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Place {
    pub span: Span,
    pub line: u32,
}

impl Place {
    fn origin(self, label: Option<&str>) -> Origin {
        Origin { span: self.span, line: self.line, label: label.map(Into::into), instance: None }
    }
}

#[derive(Default)]
pub(super) struct Column<'a> {
    pub name: Cow<'a, str>,
    pub integer: bool,
    pub lower: Option<Rational>,
    pub upper: Option<Rational>,
    /// Where the name first stands, which also accounts for the bounds that go without saying.
    pub place: Place,
    pub lower_place: Option<Place>,
    pub upper_place: Option<Place>,
}

#[derive(Clone, Default)]
pub(super) struct Row<'a> {
    pub name: Cow<'a, str>,
    /// Positions of columns, with their coefficients.
    pub entries: Vec<(usize, Rational)>,
    pub lower: Option<Rational>,
    pub upper: Option<Rational>,
    pub place: Place,
}

#[derive(Default)]
pub struct Sheet<'a> {
    pub(super) columns: Vec<Column<'a>>,
    pub(super) rows: Vec<Row<'a>>,
    /// With neither entries nor a constant, it is no objective.
    pub(super) objective: Row<'a>,
    pub(super) constant: Rational,
    pub(super) maximize: bool,
    /// Comments for the top of a file.
    pub(super) notes: Vec<String>,
    pub(super) positions: FxHashMap<&'a str, usize>,
}

impl<'a> Sheet<'a> {
    /// A new column is real and not negative.
    pub(super) fn column(&mut self, name: &'a str, place: Place) -> usize {
        *self.positions.entry(name).or_insert_with(|| {
            self.columns.push(Column { name: name.into(), lower: Some(Rational::ZERO), place, ..Column::default() });
            self.columns.len() - 1
        })
    }

    /// A comment for the top of the file, kept to one line.
    pub fn remark(&mut self, note: &str) {
        self.notes.push(note.replace(char::is_control, " "));
    }

    /// A row is one labelled assertion, and a bound is an unlabelled comparison of the bare variable.
    pub fn question(self, terms: &mut Terms, stepping: bool) -> Question {
        let sort = |column: &Column| if column.integer { Sort::Int } else { Sort::Real };
        let variables: Vec<_> = self.columns.iter().map(|it| terms.new_variable(&*it.name, sort(it))).collect();
        let declared = variables.iter().filter_map(|&variable| terms.as_variable(variable)).collect();
        let mut builder = Builder { terms, stepping, question: Question { declared, ..Question::default() } };
        for row in self.rows {
            let sum = sum(builder.terms, &row.entries, &variables, Rational::ZERO);
            builder.confine(sum, row.lower, row.upper, row.place.origin(Some(&row.name)));
        }
        for (column, &variable) in self.columns.into_iter().zip(&variables) {
            let [below, above] = [column.lower_place, column.upper_place].map(|it| it.unwrap_or(column.place));
            if column.lower == column.upper && below == above {
                builder.confine(variable, column.lower, column.upper, above.origin(None));
            } else {
                builder.confine(variable, column.lower, None, below.origin(None));
                builder.confine(variable, None, column.upper, above.origin(None));
            }
        }
        let Row { name, entries, place, .. } = self.objective;
        if !entries.is_empty() || !self.constant.is_zero() {
            builder.question.problem.objectives.push(Objective {
                name: if name.is_empty() { "objective".to_owned() } else { name.into_owned() },
                term: sum(builder.terms, &entries, &variables, self.constant),
                direction: if self.maximize { Direction::Maximize } else { Direction::Minimize },
                origin: place.origin(None),
            });
        }
        builder.question
    }
}

fn sum(terms: &mut Terms, entries: &[(usize, Rational)], variables: &[TermId], constant: Rational) -> TermId {
    let present = entries.iter().filter(|(_, factor)| !factor.is_zero());
    let mut addends: Vec<_> = present.map(|(column, factor)| terms.multiple(factor, variables[*column])).collect();
    if addends.is_empty() || !constant.is_zero() {
        addends.push(terms.number(constant));
    }
    terms.make(Op::Add, &addends)
}

struct Builder<'t> {
    terms: &'t mut Terms,
    stepping: bool,
    question: Question,
}

impl Builder<'_> {
    fn confine(&mut self, sum: TermId, lower: Option<Rational>, upper: Option<Rational>, origin: Origin) {
        let ends = if lower == upper { [(Op::Eq, lower), (Op::Eq, None)] } else { [(Op::Ge, lower), (Op::Le, upper)] };
        let mut comparisons = Vec::new();
        for (op, end) in ends.into_iter().filter_map(|(op, end)| Some((op, end?))) {
            let sides = [sum, self.terms.number(end)];
            comparisons.push(self.terms.make(op, &sides));
        }
        let problem = &mut self.question.problem;
        if self.stepping {
            problem.mentions.extend(comparisons.iter().map(|&term| Mention { term, span: origin.span }));
        }
        if !comparisons.is_empty() {
            problem.assertions.push(Assertion { term: self.terms.make(Op::And, &comparisons), origin });
        }
    }
}

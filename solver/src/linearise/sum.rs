//! Sums of columns, and the constraints made of them.

use std::ops::Not;

use super::{ALWAYS, Lineariser};
use crate::lp::{Column, Interval, Program, Row};
use crate::number::{Delta, Rational};
use crate::order::Arrange;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Fixed(bool),
    /// A 0/1 column has this value.
    Column(usize, bool),
}

impl Literal {
    /// Itself if `holds`, and else its negation.
    pub fn signed(self, holds: bool) -> Self {
        if holds { self } else { !self }
    }
}

impl Not for Literal {
    type Output = Self;
    fn not(self) -> Self {
        match self {
            Self::Fixed(value) => Self::Fixed(!value),
            Self::Column(column, value) => Self::Column(column, !value),
        }
    }
}

/// How a stand-in relates to its term: it is at least the term if `over`, and at most if `under`.
/// A condition counts as 1 or 0, so `under` is the half-reification `b = 1 ⇒ C`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Sides {
    pub over: bool,
    pub under: bool,
}

impl Sides {
    pub const OVER: Self = Self { over: true, under: false };
    pub const BOTH: Self = Self { over: true, under: true };

    pub fn flipped_if(self, flips: bool) -> Self {
        if flips { Self { over: self.under, under: self.over } } else { self }
    }

    /// Where the stand-in minus the term lies.
    pub fn gap(self) -> Interval {
        Interval { lower: self.over.then_some(Delta::ZERO), upper: self.under.then_some(Delta::ZERO) }
    }
}

#[derive(Clone, Default)]
pub struct Sum {
    pub entries: Vec<(usize, Rational)>,
    pub constant: Rational,
}

impl Sum {
    pub fn column(column: usize) -> Self {
        Self { entries: vec![(column, Rational::ONE)], constant: Rational::ZERO }
    }

    pub fn count(literals: &[Literal]) -> Self {
        literals.iter().fold(Self::default(), |sum, &literal| sum.plus_literal(&Rational::ONE, literal))
    }

    pub fn plus(mut self, factor: &Rational, other: &Self) -> Self {
        self.entries.extend(other.entries.iter().map(|(column, entry)| (*column, entry * factor)));
        self.constant.add_product(factor, &other.constant);
        self
    }

    pub fn minus(self, other: &Self) -> Self {
        self.plus(&Rational::MINUS_ONE, other)
    }

    pub fn plus_literal(mut self, factor: &Rational, literal: Literal) -> Self {
        if let Literal::Column(column, value) = literal {
            self.entries.push((column, if value { factor.clone() } else { -factor }));
        }
        if matches!(literal, Literal::Fixed(true) | Literal::Column(_, false)) {
            self.constant += factor;
        }
        self
    }

    /// By column, each once, and none zero.
    pub fn tidy(mut self) -> Self {
        self.entries.arrange_by_key(|&(column, _)| column);
        self.entries.dedup_by(|next, kept| {
            if next.0 == kept.0 {
                kept.1 += &next.1;
            }
            next.0 == kept.0
        });
        self.entries.retain(|(_, entry)| !entry.is_zero());
        self
    }
}

#[derive(Clone)]
pub struct Constraint {
    pub entries: Vec<(usize, Rational)>,
    pub range: Interval,
    /// What the entries add up to outside the constraint's case, if that is known. It makes for a smaller M.
    pub otherwise: Option<Sum>,
}

impl Constraint {
    pub fn new(sum: Sum, range: Interval) -> Self {
        let Sum { entries, constant } = sum.tidy();
        let [lower, upper] = [range.lower, range.upper].map(|end| end.map(|end| &end - &constant.clone().into()));
        Self { entries, range: Interval { lower, upper }, otherwise: None }
    }

    /// `−x − y ≥ −1` reads better as `x + y ≤ 1`.
    fn upright(mut self) -> Self {
        if self.otherwise.is_none() && self.entries.iter().all(|(_, entry)| entry.is_negative()) {
            self.entries.iter_mut().for_each(|(_, entry)| *entry = -&*entry);
            let [lower, upper] = [self.range.upper, self.range.lower].map(|end| end.map(|end| -&end));
            self.range = Interval { lower, upper };
        }
        self
    }
}

pub fn between(lower: Option<Rational>, upper: Option<Rational>) -> Interval {
    Interval { lower: lower.map(Into::into), upper: upper.map(Into::into) }
}

pub fn exactly(value: Rational) -> Interval {
    between(Some(value.clone()), Some(value))
}

impl Lineariser<'_> {
    pub(super) fn require(&mut self, case: usize, constraint: Constraint) {
        let mut constraint = constraint.upright();
        tighten(&mut constraint.range, &constraint.entries, &self.program.columns);
        match self.cases[case].guard {
            _ if constraint.entries.is_empty() && constraint.range.contains(&Delta::ZERO) => {}
            Literal::Fixed(false) => {}
            Literal::Fixed(true) if constraint.entries.is_empty() => {
                self.push_row(Vec::new(), between(Some(Rational::ONE), None));
            }
            Literal::Fixed(true) => self.add_row(constraint),
            _ if constraint.entries.is_empty() => self.clause(case, &[]),
            _ => self.cases[case].constraints.push(constraint),
        }
    }

    pub(super) fn always(&mut self, sum: Sum, range: Interval) {
        self.require(ALWAYS, Constraint::new(sum, range));
    }

    /// In this case, one of the literals holds.
    pub(super) fn clause(&mut self, case: usize, literals: &[Literal]) {
        let literals = [literals, &[!self.cases[case].guard]].concat();
        if !literals.contains(&Literal::Fixed(true)) {
            self.always(Sum::count(&literals), between(Some(Rational::ONE), None));
        }
    }

    /// An unlabelled constraint on one column becomes its range.
    fn add_row(&mut self, Constraint { entries, range, .. }: Constraint) {
        if let [(column, factor)] = &entries[..]
            && factor.is_one()
            && self.origin.label.is_none()
            && let Some(narrower) = self.program.columns[*column].range.meet(&range)
        {
            self.program.columns[*column].range = narrower;
        } else {
            self.push_row(entries, range);
        }
    }

    pub(super) fn push_row(&mut self, entries: Vec<(usize, Rational)>, range: Interval) -> usize {
        self.program.rows.push(Row { entries, range, origin: self.origin.clone(), assumption: None });
        self.program.rows.len() - 1
    }
}

/// Among integers, `2x + 4y < 6` is `2x + 4y ≤ 4`.
fn tighten(range: &mut Interval, entries: &[(usize, Rational)], columns: &[Column]) {
    let is_strict = |end: &Delta| !end.epsilon.is_zero();
    if !range.lower.iter().chain(&range.upper).any(is_strict)
        || entries.is_empty()
        || entries.iter().any(|(column, _)| !columns[*column].is_integer)
    {
        return;
    }
    let grain = Rational::grain_of(entries.iter().map(|(_, entry)| entry));
    range.lower.iter_mut().for_each(|end| *end = end.round_up_to(&grain).into());
    range.upper.iter_mut().for_each(|end| *end = end.round_down_to(&grain).into());
}

pub fn tighten_strict_ends(program: &mut Program) {
    for variable in 0..program.variable_count() {
        let own = [(variable, Rational::ONE)];
        let row = variable.checked_sub(program.columns.len()).map(|row| &program.rows[row]);
        let (entries, mut range) = (row.map_or(&own[..], |row| &row.entries), program.range(variable).clone());
        tighten(&mut range, entries, &program.columns);
        // No interval may be empty, so an end that has crossed the other gets a row of its own.
        if range.meet(&range).is_none() {
            let (entries, range) = (entries.to_vec(), Interval { lower: None, upper: range.upper.take() });
            program.rows.push(Row { entries, range, ..row.cloned().unwrap_or_default() });
        }
        *program.range_mut(variable) = range;
    }
}

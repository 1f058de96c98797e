//! The standard form of a program: maximise `Z`, subject to equations, with no variable below zero.

use crate::lp::{Interval, Program};
use crate::number::{Delta, Rational};

/// What a variable of the standard form stands for.
#[derive(Clone, Debug)]
pub enum Role {
    /// It adds to a column of the program, or takes from it.
    Part {
        column: usize,
        sign: Rational,
    },
    Slack {
        line: usize,
    },
    Artificial {
        line: usize,
    },
}

/// One end of an interval: `sign` times a variable of the program is at most `sign` times the end.
pub struct Line {
    pub variable: usize,
    pub sign: Rational,
    /// By part.
    pub entries: Vec<(usize, Rational)>,
    pub bound: Delta,
    /// An equation has none.
    pub slack: Option<usize>,
    /// If its slack cannot start in the basis.
    pub artificial: Option<usize>,
}

impl Line {
    /// The factor that makes its right side fit to start from.
    pub fn orientation(&self) -> Rational {
        if self.artificial.is_some() && self.bound < Delta::ZERO { Rational::MINUS_ONE } else { Rational::ONE }
    }
}

#[derive(Default)]
pub struct Form {
    /// Parts, then slacks, then artificial variables.
    pub roles: Vec<Role>,
    /// By column: its parts, and its value when they are zero.
    pub parts: Vec<Vec<(usize, Rational)>>,
    pub shifts: Vec<Delta>,
    pub lines: Vec<Line>,
    /// `Z` is the constant plus the gains times the parts.
    pub gains: Vec<(usize, Rational)>,
    pub constant: Delta,
}

impl Form {
    /// Without artificial variables, which the dual simplex has no use for, an equation is two inequalities.
    pub fn of(program: &Program, has_artificials: bool) -> Self {
        let mut form = Self::default();
        program.columns.iter().for_each(|column| form.add_column(&column.range));
        let gains: Vec<_> = program.columns.iter().map(|column| -&column.cost).enumerate().collect();
        (form.gains, form.constant) = form.substituted(&gains, &Rational::ONE);
        form.constant += &(-&program.offset).into();
        for (position, row) in program.rows.iter().enumerate() {
            let (variable, Interval { lower, upper }) = (program.columns.len() + position, &row.range);
            let is_equation = has_artificials && lower == upper;
            if let Some(lower) = lower.as_ref().filter(|_| !is_equation) {
                form.add_line(variable, &row.entries, Rational::MINUS_ONE, lower, true);
            }
            if let Some(upper) = upper {
                form.add_line(variable, &row.entries, Rational::ONE, upper, !is_equation);
            }
        }
        for (position, column) in program.columns.iter().enumerate() {
            if let Interval { lower: Some(_), upper: Some(upper) } = &column.range {
                form.add_line(position, &[(position, Rational::ONE)], Rational::ONE, upper, true);
            }
        }
        for (position, line) in form.lines.iter_mut().enumerate() {
            if has_artificials && (line.slack.is_none() || line.bound < Delta::ZERO) {
                line.artificial = Some(form.roles.len());
                form.roles.push(Role::Artificial { line: position });
            }
        }
        form
    }

    /// A column is measured up from its lower end, or else down from its upper end; a free one is a difference.
    fn add_column(&mut self, range: &Interval) {
        let (shift, signs) = match (&range.lower, &range.upper) {
            (Some(lower), _) => (lower.clone(), vec![Rational::ONE]),
            (None, Some(upper)) => (upper.clone(), vec![Rational::MINUS_ONE]),
            (None, None) => (Delta::ZERO, vec![Rational::ONE, Rational::MINUS_ONE]),
        };
        let column = self.parts.len();
        self.parts.push((self.roles.len()..).zip(signs.clone()).collect());
        self.roles.extend(signs.into_iter().map(|sign| Role::Part { column, sign }));
        self.shifts.push(shift);
    }

    fn add_line(&mut self, variable: usize, sum: &[(usize, Rational)], sign: Rational, end: &Delta, has_slack: bool) {
        let (entries, constant) = self.substituted(sum, &sign);
        let (bound, slack) = (&(end * &sign) - &constant, has_slack.then_some(self.roles.len()));
        self.roles.extend(slack.map(|_| Role::Slack { line: self.lines.len() }));
        self.lines.push(Line { variable, sign, entries, bound, slack, artificial: None });
    }

    /// A sum of columns, times `factor`, as a sum of parts and a constant.
    fn substituted(&self, sum: &[(usize, Rational)], factor: &Rational) -> (Vec<(usize, Rational)>, Delta) {
        let (mut entries, mut constant) = (Vec::new(), Delta::ZERO);
        for (column, entry) in sum {
            let entry = entry * factor;
            entries.extend(self.parts[*column].iter().map(|(part, sign)| (*part, &entry * sign)));
            constant.add_product(&entry, &self.shifts[*column]);
        }
        (entries, constant)
    }

    pub fn first_artificial(&self) -> usize {
        self.roles.partition_point(|role| !matches!(role, Role::Artificial { .. }))
    }
}

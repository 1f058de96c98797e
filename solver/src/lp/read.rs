//! From a problem that is a conjunction of linear constraints to a program.

use super::{Column, Interval, Program, Row};
use crate::number::{Delta, Rational};
use crate::order::Arrange;
use crate::term::{Assertion, Direction, Linear, Op, Problem, Sort, TermId, TermMap, Terms};

impl Program {
    /// An unlabelled constraint on one variable becomes its range. Fails with what is not linear programming.
    pub fn of(problem: &Problem, terms: &Terms) -> Result<Self, String> {
        Self::read(problem, terms, false)
    }

    /// As [`Self::of`], with integer variables too.
    pub fn mixed(problem: &Problem, terms: &Terms) -> Result<Self, String> {
        Self::read(problem, terms, true)
    }

    /// Whether [`Self::of`] succeeds, and finds a variable. It writes out no sum that is plainly linear.
    pub fn fits(problem: &Problem, terms: &Terms) -> bool {
        let (mut has_variable, mut is_plain) = (false, TermMap::default());
        for term in terms.post_order(&problem.roots(), &mut TermMap::<()>::default()) {
            let is_variable = terms.as_variable(term).is_some();
            if is_variable && terms.sort(term) != Sort::Real {
                return false;
            }
            has_variable |= is_variable;
            let is_sum =
                matches!(terms.op(term), Op::Number(_) | Op::Add | Op::Sub | Op::Neg | Op::Mul | Op::Div | Op::ToReal);
            is_plain.insert(term, is_variable || (is_sum && terms.args(term).iter().all(|&arg| is_plain[arg])));
        }
        // What is not linear may still cancel out.
        let is_over_variables = |sum: Linear| sum.leaves.iter().all(|&(leaf, _)| terms.as_variable(leaf).is_some());
        let is_row = |(term, holds)| match (terms.op(term), holds, terms.args(term)) {
            (Op::True | Op::False, ..) => true,
            (Op::Le | Op::Lt | Op::Ge | Op::Gt, _, &[a, b])
            | (Op::Eq, true, &[a, b])
            | (Op::Distinct, false, &[a, b]) => {
                terms.sort(a).is_numeric()
                    && ((is_plain[a] && is_plain[b]) || is_over_variables(terms.linear_difference(a, b)))
            }
            _ => false,
        };
        let constraints: Vec<_> = problem.constraints().map(|given| given.term).collect();
        has_variable
            && terms.conjuncts(&constraints).all(is_row)
            && problem.objectives.first().is_none_or(|it| is_plain[it.term] || is_over_variables(terms.linear(it.term)))
    }

    fn read(problem: &Problem, terms: &Terms, takes_integers: bool) -> Result<Self, String> {
        let mut reader = Reader { terms, program: Self::default(), positions: TermMap::default() };
        let used = terms.post_order(&problem.roots(), &mut TermMap::<()>::default());
        let mut variables: Vec<_> =
            used.into_iter().filter_map(|term| Some((terms.as_variable(term)?, term))).collect();
        variables.arrange();
        for (symbol, term) in variables {
            let is_integer = takes_integers && terms.sort(term) == Sort::Int;
            if terms.sort(term) != Sort::Real && !is_integer {
                return Err(format!("`{}` is not a real variable", terms.symbol(symbol).name));
            }
            reader.positions.insert(term, reader.program.columns.len());
            reader.program.columns.push(Column {
                symbol,
                range: Interval::default(),
                cost: Rational::ZERO,
                is_integer,
            });
        }
        let assumptions = problem.assumptions.iter().enumerate().map(|(position, given)| (given, Some(position)));
        for (given, assumption) in problem.assertions.iter().map(|given| (given, None)).chain(assumptions) {
            let failure =
                || format!("the constraint on line {} is not a conjunction of linear comparisons", given.origin.line);
            reader.constraint(given, assumption).ok_or_else(failure)?;
        }
        if let Some(objective) = problem.objectives.first() {
            let sign = if objective.direction == Direction::Minimize { Rational::ONE } else { Rational::MINUS_ONE };
            let sum = terms.linear_combination([(objective.term, sign)]);
            for (column, cost) in reader.entries(&sum).ok_or("the objective is not a sum of variables")? {
                reader.program.columns[column].cost = cost;
            }
            (reader.program.direction, reader.program.offset) = (Some(objective.direction), sum.constant);
        }
        Ok(reader.program)
    }
}

struct Reader<'a> {
    terms: &'a Terms,
    program: Program,
    positions: TermMap<usize>,
}

impl Reader<'_> {
    fn constraint(&mut self, given: &Assertion, assumption: Option<usize>) -> Option<()> {
        let (first_row, terms) = (self.program.rows.len(), self.terms);
        for (term, holds) in terms.conjuncts(&[given.term]) {
            let (entries, range) = match (terms.op(term), terms.args(term)) {
                (Op::True | Op::False, _) => (Vec::new(), Interval { lower: Some(Rational::ONE.into()), upper: None }),
                (op, &[left, right]) if terms.sort(left).is_numeric() => self.comparison(op, left, right, holds)?,
                _ => return None,
            };
            self.add(Row { entries, range, origin: given.origin.clone(), assumption }, first_row);
        }
        Some(())
    }

    fn comparison(
        &self,
        op: Op,
        left: TermId,
        right: TermId,
        holds: bool,
    ) -> Option<(Vec<(usize, Rational)>, Interval)> {
        // `3 ≤ x + y` is a row of `x + y`.
        let is_turned = self.terms.as_number(left).is_some();
        let sum = if is_turned {
            self.terms.linear_difference(right, left)
        } else {
            self.terms.linear_difference(left, right)
        };
        let end = -&sum.constant;
        let (is_upper, is_strict) = match (op, holds) {
            (Op::Eq, true) | (Op::Distinct, false) => {
                return Some((
                    self.entries(&sum)?,
                    Interval { lower: Some(end.clone().into()), upper: Some(end.into()) },
                ));
            }
            (Op::Le | Op::Lt | Op::Ge | Op::Gt, _) => {
                (matches!(op, Op::Le | Op::Lt) == holds, matches!(op, Op::Lt | Op::Gt) == holds)
            }
            _ => return None,
        };
        let range = match is_upper != is_turned {
            true => Interval { lower: None, upper: Some(if is_strict { Delta::just_below(end) } else { end.into() }) },
            false => Interval { lower: Some(if is_strict { Delta::just_above(end) } else { end.into() }), upper: None },
        };
        Some((self.entries(&sum)?, range))
    }

    fn entries(&self, sum: &Linear) -> Option<Vec<(usize, Rational)>> {
        let entry = |(leaf, factor): &(TermId, Rational)| Some((*self.positions.get(*leaf)?, factor.clone()));
        let mut entries: Vec<_> = sum.leaves.iter().map(entry).collect::<Option<_>>()?;
        entries.arrange_by_key(|&(column, _)| column);
        Some(entries)
    }

    /// The two ends of `1 ≤ x + y ≤ 2` share a row. `first_row` is the first of this constraint.
    fn add(&mut self, row: Row, first_row: usize) {
        let known = match &row.entries[..] {
            [(column, factor)] if factor.is_one() && row.origin.label.is_none() && row.assumption.is_none() => {
                Some(&mut self.program.columns[*column].range)
            }
            entries => self.program.rows[first_row..]
                .last_mut()
                .filter(|last| last.entries == entries)
                .map(|last| &mut last.range),
        };
        match known.and_then(|known| Some((known.meet(&row.range)?, known))) {
            Some((narrower, known)) => *known = narrower,
            None => self.program.rows.push(row),
        }
    }
}

//! From a conjunction of linear constraints to a sheet.

use rustc_hash::FxHashMap;

use super::sheet::{Column, Row, Sheet};
use crate::number::Rational;
use crate::order::Arrange;
use crate::syntax::{Fault, Question, Read, quote};
use crate::term::{Assertion, Direction, Linear, Objective, Op, Sort, Span, SymbolId, TermId, Terms};

impl Sheet<'_> {
    /// The same problem in legal names and finite decimals, with no empty interval.
    pub fn of(question: &Question, terms: &Terms) -> Read<Self> {
        if let Some(axiom) = question.problem.axioms.first() {
            return Err(refusal(axiom.origin.span, "axiom"));
        }
        let mut extractor = Extractor { terms, sheet: Sheet::default(), positions: FxHashMap::default() };
        for &symbol in &question.declared {
            if terms.symbol(symbol).parameters.is_empty() && terms.symbol(symbol).sort.is_numeric() {
                extractor.column(symbol);
            }
        }
        question.problem.constraints().try_for_each(|given| extractor.constraint(given))?;
        match &question.problem.objectives[..] {
            [] => {}
            [only] => extractor.objective(only)?,
            [_, second, ..] => return Err(refusal(second.origin.span, "second objective")),
        }
        let mut sheet = extractor.sheet;
        sheet.clear_fractions();
        sheet.legalise_names();
        Ok(sheet)
    }
}

struct Extractor<'a, 't> {
    terms: &'t Terms,
    sheet: Sheet<'a>,
    positions: FxHashMap<SymbolId, usize>,
}

impl<'a> Extractor<'a, '_> {
    fn column(&mut self, symbol: SymbolId) -> usize {
        *self.positions.entry(symbol).or_insert_with(|| {
            let symbol = self.terms.symbol(symbol);
            let (name, integer) = (symbol.name.clone().into(), symbol.sort == Sort::Int);
            self.sheet.columns.push(Column { name, integer, ..Column::default() });
            self.sheet.columns.len() - 1
        })
    }

    fn objective(&mut self, Objective { name, term, direction, origin }: &Objective) -> Read<()> {
        let (mut entries, constant) = self.sum([(*term, Rational::ONE)], origin.span)?;
        if entries.is_empty() && !self.sheet.columns.is_empty() {
            entries.push((0, Rational::ZERO));
        }
        self.sheet.objective = Row { name: name.clone().into(), entries, ..Row::default() };
        (self.sheet.constant, self.sheet.maximize) = (constant, *direction == Direction::Maximize);
        Ok(())
    }

    fn constraint(&mut self, Assertion { term, origin }: &Assertion) -> Read<()> {
        let (terms, first_row) = (self.terms, self.sheet.rows.len());
        for (term, holds) in terms.conjuncts(&[*term]) {
            let mut row = match (terms.op(term), terms.args(term)) {
                (Op::True | Op::False, _) => Row { lower: Some(Rational::ONE), ..Row::default() },
                (op @ (Op::Le | Op::Lt | Op::Ge | Op::Gt | Op::Eq | Op::Distinct), &[left, right])
                    if terms.sort(left).is_numeric() =>
                {
                    self.comparison(op, [left, right], holds, origin.span)?
                }
                _ => {
                    return Err(refusal(origin.span, "logic")
                        .help("they hold linear comparisons that must all be true; SMT-LIB can hold this"));
                }
            };
            if origin.label.is_some() {
                row.name = origin.describe().into();
            }
            self.add(row, first_row);
        }
        Ok(())
    }

    fn comparison(&mut self, op: Op, [left, right]: [TermId; 2], holds: bool, span: Span) -> Read<Row<'a>> {
        let (is_below, is_above) = match (op, holds) {
            (Op::Eq, true) | (Op::Distinct, false) => (true, true),
            (Op::Le, true) | (Op::Gt, false) => (true, false),
            (Op::Ge, true) | (Op::Lt, false) => (false, true),
            (Op::Eq | Op::Distinct, _) => return Err(refusal(span, "`≠`")),
            _ => {
                return Err(
                    refusal(span, "strict inequalities").help("use `<=` or `>=`; among integers, `x < 5` is `x <= 4`")
                );
            }
        };
        // `3 ≤ x + y` is a row of `x + y`.
        let (left, right, is_below, is_above) = match [left, right].map(|side| self.terms.as_number(side)) {
            [Some(_), None] => (right, left, is_above, is_below),
            _ => (left, right, is_below, is_above),
        };
        let (entries, constant) = self.sum([(left, Rational::ONE), (right, Rational::MINUS_ONE)], span)?;
        Ok(Row { entries, lower: is_above.then(|| -&constant), upper: is_below.then(|| -&constant), ..Row::default() })
    }

    fn sum<const N: usize>(
        &mut self,
        parts: [(TermId, Rational); N],
        span: Span,
    ) -> Read<(Vec<(usize, Rational)>, Rational)> {
        if !parts.iter().all(|&(term, _)| self.terms.is_linear(term)) {
            return Err(refusal(span, "non-linear terms"));
        }
        let Linear { leaves, constant } = self.terms.linear_combination(parts);
        let mut entries = Vec::with_capacity(leaves.len());
        for (leaf, factor) in leaves {
            let symbol = self.terms.as_variable(leaf).ok_or_else(|| refusal(span, &kind_of(leaf, self.terms)))?;
            entries.push((self.column(symbol), factor));
        }
        entries.arrange_by_key(|&(column, _)| column);
        Ok((entries, constant))
    }

    /// An unlabelled comparison of a bare variable is its bound, and the two ends of a range share a row.
    fn add(&mut self, mut row: Row<'a>, first_row: usize) {
        let known = match &row.entries[..] {
            [(column, factor)] if factor.is_one() && row.name.is_empty() => {
                let column = &mut self.sheet.columns[*column];
                let is_whole = row.lower.iter().chain(&row.upper).all(Rational::is_integer);
                if column.integer && !is_whole && row.lower != row.upper {
                    (row.lower, row.upper) = (row.lower.map(|end| end.ceil()), row.upper.map(|end| end.floor()));
                }
                (!column.integer || is_whole || row.lower != row.upper)
                    .then_some((&mut column.lower, &mut column.upper))
            }
            entries => {
                let last = self.sheet.rows[first_row..].last_mut().filter(|last| last.entries == entries);
                last.map(|last| (&mut last.lower, &mut last.upper))
            }
        };
        if let Some((lower, upper)) = known {
            let (highest, lowest) = (lower.iter().chain(&row.lower).max(), upper.iter().chain(&row.upper).min());
            if highest.zip(lowest).is_none_or(|(highest, lowest)| highest <= lowest) {
                (*lower, *upper) = (highest.cloned(), lowest.cloned());
                return;
            }
        }
        self.sheet.rows.push(row);
    }
}

fn kind_of(leaf: TermId, terms: &Terms) -> String {
    match terms.op(leaf) {
        Op::Apply(symbol) => format!("functions such as {}", quote(&terms.symbol(symbol).name)),
        Op::Abs | Op::Min | Op::Max => "`abs`, `min` or `max`".to_owned(),
        Op::IntDiv | Op::Mod | Op::ToInt => "remainders or rounding".to_owned(),
        Op::Select => "arrays".to_owned(),
        _ => "conditions, counts or soft constraints".to_owned(),
    }
}

fn refusal(span: Span, what: &str) -> Fault {
    Fault::new(span, format!("LP and MPS files have no {what}"))
}

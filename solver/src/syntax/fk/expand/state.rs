//! States what the statements say: assertions and objectives, each with its origin, and shapes.

use super::Expander;
use super::value::{Operand, Value};
use crate::number::Rational;
use crate::syntax::fk::ast::DetailKind;
use crate::syntax::fk::slice;
use crate::syntax::{Caption, Fault, Read, Shape};
use crate::term::{Assertion, Direction, Objective, Op, Origin, Span, TermId};

impl Expander<'_> {
    pub(super) fn require(&mut self, heading: usize, operand: &Operand, span: Span) -> Read<()> {
        let term = self.guarded(operand)?;
        if term != TermId::TRUE {
            let origin = self.origin(heading, span);
            self.reading.question.problem.assertions.push(Assertion { term, origin });
        }
        Ok(())
    }

    pub(super) fn wish(&mut self, heading: usize, weight: &Operand, wish: &Operand, span: Span) -> Read<()> {
        if !matches!(&weight.0, Value::Number(number) if !number.is_negative()) {
            return Err(Fault::new(weight.1, "a weight must be a constant, and not negative")
                .help("write `soft 3: x > 5`; to reward the opposite, put `not` before the condition"));
        }
        let (holds, price, free) = (self.guarded(wish)?, self.scalar(weight)?, self.terms.number(Rational::ZERO));
        let penalty = self.choose(holds, free, price);
        if let Some((_, penalties)) = &mut self.penalties {
            penalties.push(penalty);
            return Ok(());
        }
        let origin = Origin { label: None, instance: None, ..self.origin(heading, span) };
        let objectives = &mut self.reading.question.problem.objectives;
        self.penalties = Some((objectives.len(), vec![penalty]));
        objectives.push(Objective { name: "soft".to_owned(), term: penalty, direction: Direction::Minimize, origin });
        Ok(())
    }

    pub(super) fn sum_penalties(&mut self) {
        if let Some((position, penalties)) = self.penalties.take() {
            self.reading.question.problem.objectives[position].term = self.terms.make(Op::Add, &penalties);
        }
    }

    pub(super) fn aim(&mut self, heading: usize, direction: Direction, operand: &Operand, span: Span) -> Read<()> {
        if self.as_condition(&operand.0).is_some_and(|term| self.terms.as_variable(term).is_none()) {
            return Err(Fault::new(
                operand.1,
                format!("{} is a condition, but an objective is a number", self.quoted(operand.1)),
            )
            .help("keep the term here, and put the constraint on a line of its own"));
        }
        let (term, origin) = (self.amount(operand)?, self.origin(heading, span));
        let spelt = || slice(self.text, operand.1).split_whitespace().collect::<Vec<_>>().join(" ");
        let name = origin.label.as_deref().map_or_else(spelt, str::to_owned);
        // If the `z` of `maximize z = 3x` is declared, the equation holds too.
        let equated = &self.ast.equated;
        let named = equated.get(equated.partition_point(|named| named.span.start < span.start));
        if let Some(named) = named.filter(|named| named.span.end <= span.end)
            && let Some(value @ (Value::Term(_) | Value::Number(_))) = self.meanings[named.name.0].clone()
        {
            let equation = self.compare(Op::Eq, &(value, named.span), operand)?;
            self.require(heading, &(Value::Term(equation), span), span)?;
        }
        self.reading.question.problem.objectives.push(Objective { name, term, direction, origin });
        Ok(())
    }

    pub(super) fn draw(&mut self, details: usize, operands: &[Operand], span: Span) -> Read<()> {
        let mut amounts = self.amounts(&operands[..4])?;
        for detail in &operands[4..] {
            amounts.push(self.comparable(detail)?);
        }
        self.spend(self.guards.len() as u64, span)?;
        let shown_if = if self.guards.is_empty() { TermId::TRUE } else { self.terms.make(Op::And, &self.guards) };
        let [label, color, row] = [DetailKind::Label, DetailKind::Color, DetailKind::Row].map(|kind| {
            let detail = self.ast.details[details].iter().find(|detail| detail.kind == kind)?;
            Some(Caption { words: detail.words.clone(), number: detail.operand.map(|position| amounts[position]) })
        });
        let (measures, color) = (std::array::from_fn(|position| amounts[position]), color.and_then(|it| it.number));
        self.reading.question.shapes.push(Shape { shown_if, measures, label, color, row });
        Ok(())
    }

    pub(super) fn guarded(&mut self, operand: &Operand) -> Read<TermId> {
        let condition = self.condition(operand)?;
        if self.guards.is_empty() {
            return Ok(condition);
        }
        self.spend(self.guards.len() as u64, operand.1)?;
        let guard = self.terms.make(Op::And, &self.guards);
        Ok(self.connect(Op::Implies, vec![guard, condition]))
    }

    pub(super) fn origin(&self, heading: usize, span: Span) -> Origin {
        let heading = &self.ast.headings[heading];
        Origin { span, line: heading.line, label: heading.label.clone(), instance: self.instance().map(Into::into) }
    }

    /// `i = 1, j = 2`.
    pub(super) fn instance(&self) -> Option<String> {
        const MOST_SHOWN: usize = 12;
        let shown = self.counters.iter().take(MOST_SHOWN).filter_map(|&name| {
            let value = match self.meanings[name.0].as_ref()? {
                Value::Number(number) => number.to_string(),
                Value::Term(term) => self.terms.infix_with(*term, &|_| None),
                Value::Row(row) if row.is_witness() => return None,
                Value::Row(row) => row.number.map_or("…".to_owned(), |number| format!("row {number}")),
                _ => "…".to_owned(),
            };
            Some(format!("{} = {value}", &self.ast.names[name]))
        });
        Some(shown.collect::<Vec<_>>().join(", ")).filter(|shown| !shown.is_empty())
    }
}

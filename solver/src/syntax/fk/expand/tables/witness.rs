//! The existential fragment (§9.3). A loop that asks only for some row takes one turn, on a row of fresh
//! variables that is required to be in the table. Any other loop takes a turn for each row.

use std::rc::Rc;

use super::{Relation, Row};
use crate::compact::needs_whole_build;
use crate::syntax::fk::ast::{Fold, Form, NodeId};
use crate::syntax::fk::expand::Expander;
use crate::syntax::fk::expand::value::{Operand, Value};
use crate::syntax::fk::token::Name;
use crate::syntax::{Read, Witness};
use crate::term::{Op, Sort, TermId, subscript};

impl Expander<'_> {
    /// Evaluates a statement. If it needs a cell as a constant, as a factor perhaps, its rows are spelt out.
    pub(in super::super) fn state(&mut self, statement: NodeId) -> Read<()> {
        if self.tables.all.is_empty() || !self.find_existential_loops(statement) {
            return self.evaluate(statement).map(drop);
        }
        let (meanings, penalties) = (self.meanings.clone(), self.penalties.as_ref().map(|(_, all)| all.len()));
        let (faults, question) = (self.reading.faults.len(), &self.reading.question);
        let (assertions, objectives) = (question.problem.assertions.len(), question.problem.objectives.len());
        let (axioms, shapes, witnesses) =
            (question.problem.axioms.len(), question.shapes.len(), question.witnesses.len());
        self.evaluate(statement)?;
        let question = &mut self.reading.question;
        if self.reading.faults.len() == faults || question.witnesses.len() == witnesses {
            return Ok(());
        }
        self.reading.faults.truncate(faults);
        question.problem.assertions.truncate(assertions);
        question.problem.objectives.truncate(objectives);
        question.problem.axioms.truncate(axioms);
        question.shapes.truncate(shapes);
        question.witnesses.truncate(witnesses);
        self.meanings = meanings;
        self.penalties = self.penalties.take().zip(penalties).map(|((at, all), count)| (at, all[..count].to_vec()));
        self.tables.existential.clear();
        self.evaluate(statement).map(drop)
    }

    /// These are the loops of an `any` that the statement only gains from, and of an `all` that it only loses from.
    /// Says whether there is one.
    fn find_existential_loops(&mut self, statement: NodeId) -> bool {
        self.tables.existential.clear();
        let mut rest = vec![(statement, true)];
        while let Some((node, is_positive)) = rest.pop() {
            let form = self.ast[node].form;
            if matches!(
                (form, is_positive),
                (Form::Loop(_, Some(Fold::Any)), true) | (Form::Loop(_, Some(Fold::All)), false)
            ) {
                self.tables.existential.insert(node);
            }
            for (position, &child) in self.ast.children(node).iter().enumerate() {
                match (form, position) {
                    (Form::Apply(Op::Not | Op::Implies) | Form::Filter(Some(Fold::All)), 0) => {
                        rest.push((child, !is_positive));
                    }
                    (Form::Block | Form::Require(_) | Form::Apply(Op::And | Op::Or | Op::Implies), _)
                    | (Form::Fold(Fold::Any | Fold::All) | Form::Filter(Some(Fold::Any | Fold::All)), _)
                    | (Form::Apply(Op::Ite) | Form::Loop(..) | Form::Filter(None) | Form::Soft(_), 1..) => {
                        rest.push((child, is_positive));
                    }
                    _ => {}
                }
            }
        }
        !self.tables.existential.is_empty()
    }

    /// For an existential loop over a table with rows: its one row.
    pub(in super::super) fn open_witness(&mut self, node: NodeId, counter: Name, table: usize) -> Read<Option<Value>> {
        if !self.tables.existential.contains(&node) || self.row_count(table) == 0 {
            return Ok(None);
        }
        let (rows, span) = (Rc::clone(&self.tables.all[table].table), self.span(node));
        self.spend((4 * rows.width() + self.tables.all[table].symbolic.len()) as u64, span)?;
        let name = self.ast.names[counter].to_owned();
        let stem = if name.starts_with('(') { "row" } else { &name };
        let count = self.tables.namesakes.entry(stem.to_owned()).and_modify(|count| *count += 1).or_insert(1);
        let stem = if *count == 1 { stem.to_owned() } else { format!("{stem}{}", subscript(*count)) };
        let mut cells = Vec::new();
        for (position, column) in rows.columns.iter().enumerate() {
            let contents = &self.tables.all[table].columns[position];
            let sort = if contents.is_whole { Sort::Int } else { Sort::Real };
            let variable = self.terms.new_variable(format!("{stem}.{}", column.name), sort);
            // Nothing asserts these bounds, but the body only counts where the membership holds.
            if let Some(ends) = contents.ends.clone().filter(|_| contents.symbolic.is_empty()) {
                self.note_bound(variable, None, &Value::Range(Rc::new(ends.map(Value::Number))));
            }
            cells.push(variable);
        }
        let Relation { id, symbolic, .. } = &self.tables.all[table];
        let member = self.terms.member(*id, &cells, symbolic);
        self.mention(&Value::Term(member), span);
        let (line, instance) = (self.tables.lines.line(self.text, span), self.instance());
        let (within, witnesses) = (self.tables.open.last().copied(), &mut self.reading.question.witnesses);
        self.tables.open.push(witnesses.len());
        witnesses.push(Witness { name, line, instance, member, shown_if: TermId::FALSE, within });
        let cells = cells.into_iter().map(Value::Term).collect();
        Ok(Some(Value::Row(Rc::new(Row { cells, table: Some(table), number: None }))))
    }

    /// The value of the innermost existential loop, from the values of its body.
    pub(in super::super) fn close_witness(&mut self, node: NodeId, fold: Fold, items: &[Operand]) -> Read<Value> {
        needs_whole_build();
        let position = self.tables.open.pop().expect("its loop opened a witness");
        if items.iter().any(|(value, _)| matches!(value, Value::Unknown)) {
            return Ok(Value::Unknown);
        }
        let Value::Term(body) = self.gather(fold, items, node)? else { return Ok(Value::Unknown) };
        let sought = if fold == Fold::Any { body } else { self.terms.not(body) };
        let found = self.connect(Op::And, vec![self.reading.question.witnesses[position].member, sought]);
        self.reading.question.witnesses[position].shown_if = found;
        Ok(Value::Term(if fold == Fold::Any { found } else { self.terms.not(found) }))
    }
}

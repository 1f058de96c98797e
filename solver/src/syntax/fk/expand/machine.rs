//! Evaluates a node with a stack of tasks and a stack of values.

use super::Expander;
use super::value::{Operand, Value};
use crate::syntax::Read;
use crate::syntax::fk::ast::{Fold, Form, NodeId};
use crate::syntax::fk::token::Name;
use crate::term::{Mention, Op, Span, TermId, Terms};

enum Task {
    /// Go on with a node whose first `done` children have left their values from `base` on.
    Resume {
        node: NodeId,
        done: usize,
        base: usize,
    },
    Repeat(Turns),
    /// Put the values from `base` on under a filter that depends on variables.
    Guard {
        guard: Operand,
        fold: Fold,
        base: usize,
    },
    Unguard,
    /// Gather the values from `base` on, which a loop gave for its witness.
    Witnessed {
        node: NodeId,
        fold: Fold,
        base: usize,
    },
}

/// What is left of a loop.
struct Turns {
    name: Name,
    body: NodeId,
    /// Positions in a list or a table, and otherwise the values themselves.
    rest: std::ops::Range<i64>,
    over: Value,
    shadowed: Option<Value>,
    /// Where its values start.
    base: usize,
}

#[derive(Default)]
struct Machine {
    tasks: Vec<Task>,
    values: Vec<Operand>,
}

impl Machine {
    fn start(&mut self, node: NodeId) {
        self.tasks.push(Task::Resume { node, done: 0, base: self.values.len() });
    }
}

impl Expander<'_> {
    pub(super) fn evaluate(&mut self, root: NodeId) -> Read<Operand> {
        let mut machine = Machine::default();
        self.faulty = false;
        machine.start(root);
        while let Some(task) = machine.tasks.pop() {
            match task {
                Task::Resume { node, done, base } => self.resume(node, done, base, &mut machine)?,
                Task::Repeat(turns) => self.turn(turns, &mut machine),
                Task::Guard { guard, fold, base } => {
                    let guarded = self.guard(&guard, fold, &mut machine.values[base..]);
                    self.survive(guarded)?;
                }
                Task::Unguard => drop(self.guards.pop()),
                Task::Witnessed { node, fold, base } => {
                    let value = self.close_witness(node, fold, &machine.values.split_off(base));
                    machine.values.push((self.survive(value)?.unwrap_or(Value::Unknown), self.span(node)));
                }
            }
        }
        Ok(machine.values.pop().unwrap_or((Value::Unknown, self.span(root))))
    }

    fn resume(&mut self, node: NodeId, mut done: usize, base: usize, machine: &mut Machine) -> Read<()> {
        let ast = self.ast;
        let (form, span, children) = (ast[node].form, ast[node].span, ast.children(node));
        loop {
            let settled = match machine.values.last() {
                Some(&(Value::Term(term @ (TermId::TRUE | TermId::FALSE)), _)) if done > 0 => {
                    Some(term == TermId::TRUE)
                }
                _ => None,
            };
            // A constant condition cuts the rest short, so `i > 1 and x[i-1] > 0` is safe.
            let value = match (form, done, settled) {
                (Form::Loop(..) | Form::Filter(_), 1, _) => {
                    let head = machine.values.pop().expect("the first child has a value");
                    let entered = self.enter(node, head, machine);
                    if self.survive(entered)? != Some(true) && !matches!(form, Form::Loop(_, None) | Form::Filter(None))
                    {
                        machine.values.push((Value::Unknown, span));
                    }
                    return Ok(());
                }
                (Form::Apply(Op::Ite), 1, Some(holds)) => {
                    machine.values.pop();
                    machine.start(children[if holds { 1 } else { 2 }]);
                    return Ok(());
                }
                (Form::Apply(Op::And), _, Some(false)) => Value::Term(TermId::FALSE),
                (Form::Apply(Op::Or), _, Some(true)) | (Form::Apply(Op::Implies), 1, Some(false)) => {
                    Value::Term(TermId::TRUE)
                }
                _ if done == children.len() => {
                    let value = self.combine(node, &machine.values[base..]);
                    self.survive(value)?.unwrap_or(Value::Unknown)
                }
                _ => {
                    let child = children[done];
                    done += 1;
                    if let Some(number) = self.known_number(child) {
                        machine.values.push((number, ast[child].span));
                        continue;
                    }
                    machine.tasks.push(Task::Resume { node, done, base });
                    machine.start(child);
                    return Ok(());
                }
            };
            machine.values.truncate(base);
            if !matches!(
                form,
                Form::Block | Form::Axiom(..) | Form::Require(_) | Form::Soft(_) | Form::Goal(..) | Form::Draw(_)
            ) {
                self.mention(&value, span);
                machine.values.push((value, span));
            }
            return Ok(());
        }
    }

    /// Most leaves are numbers and counters, which need no task.
    pub(super) fn known_number(&self, node: NodeId) -> Option<Value> {
        match self.ast[node].form {
            Form::Number(position) => Some(Value::Number(self.ast.numbers[position].clone())),
            Form::Name(name) => self.meanings[name.0].clone().filter(|value| matches!(value, Value::Number(_))),
            _ => None,
        }
    }

    fn combine(&mut self, node: NodeId, operands: &[Operand]) -> Read<Value> {
        let (form, span) = (self.ast[node].form, self.span(node));
        if let Form::Call(name) = form {
            return self.call(name, operands, node);
        }
        if operands.iter().any(|(value, _)| matches!(value, Value::Unknown)) {
            return Ok(Value::Unknown);
        }
        match form {
            Form::Number(position) => Ok(Value::Number(self.ast.numbers[position].clone())),
            Form::Truth(value) => Ok(Value::Term(Terms::boolean(value))),
            Form::Name(name) => self.meanings[name.0].clone().ok_or_else(|| self.undeclared(name, node)),
            Form::Apply(Op::Ite) => self.conditional(operands),
            Form::Apply(op @ (Op::Not | Op::And | Op::Or | Op::Xor | Op::Implies | Op::Eq)) => {
                self.logic(op, operands).map(Value::Term)
            }
            Form::Apply(op) => self.arithmetic(op, operands, span),
            Form::Power => self.power(&operands[0], &operands[1], span),
            Form::Chain(first) => self.chain(&self.ast.relations[first..], operands).map(Value::Term),
            Form::Range => self.range(&operands[0], &operands[1]),
            Form::In => self.membership(&operands[0], &operands[1]).map(Value::Term),
            Form::Index => self.index(&operands[0], &operands[1..], span),
            Form::Word(position) => {
                let code = self.terms.code(&self.ast.words[position]);
                Ok(self.terms.word_term(&code).map_or(Value::Unknown, Value::Term))
            }
            Form::Tuple => self.tuple(operands),
            Form::Field(column) => self.field(&operands[0], column, span),
            Form::Part(position, count) => self.part(&operands[0], position, count),
            Form::Union => self.union(&operands[0], &operands[1]),
            Form::Fold(fold) => self.gather(fold, operands, node),
            Form::Require(heading) => self.require(heading, &operands[0], span).map(|()| Value::Unknown),
            Form::Soft(heading) => self.wish(heading, &operands[0], &operands[1], span).map(|()| Value::Unknown),
            Form::Goal(heading, direction) => self.aim(heading, direction, &operands[0], span).map(|()| Value::Unknown),
            Form::Axiom(heading, count) => self.postulate(heading, count, &operands[0], span),
            Form::Quantified(name, sort) => Ok(self.quantified(name, sort)),
            Form::Draw(details) => self.draw(details, operands, span).map(|()| Value::Unknown),
            Form::Block | Form::Call(_) | Form::Loop(..) | Form::Filter(_) => Ok(Value::Unknown),
        }
    }

    /// Starts a loop or a filter. Says whether all its values will be worked out.
    fn enter(&mut self, node: NodeId, head: Operand, machine: &mut Machine) -> Read<bool> {
        let (span, body) = (self.span(node), self.ast.children(node)[1]);
        let (weight, skipped) = (u64::from(self.ast[body].weight), self.skimming && !self.ast[body].has_loop);
        match (self.ast[node].form, &head.0) {
            (Form::Filter(_), Value::Term(TermId::FALSE)) => return Ok(true),
            (Form::Filter(fold), _) => {
                self.spend(weight, span)?;
                let guard = if let Value::Unknown = head.0 { None } else { Some(self.condition(&head)?) };
                match (guard, fold) {
                    _ if skipped => return Ok(false),
                    (Some(TermId::TRUE) | None, _) => {}
                    (Some(_), Some(fold)) => {
                        machine.tasks.push(Task::Guard { guard: head, fold, base: machine.values.len() })
                    }
                    (Some(guard), None) => {
                        self.guards.push(guard);
                        machine.tasks.push(Task::Unguard);
                    }
                }
                if guard.is_none() && fold.is_some() {
                    machine.values.push((Value::Unknown, span));
                }
                machine.start(body);
            }
            (_, Value::Unknown) => return Ok(false),
            (Form::Loop(name, fold), over) => {
                let mut over = over.clone();
                if let (&Value::Table(table), Some(fold)) = (&over, fold)
                    && let Some(witness) = self.open_witness(node, name, table)?
                {
                    machine.tasks.push(Task::Witnessed { node, fold, base: machine.values.len() });
                    over = self.new_list(1, vec![witness], false);
                }
                let rest = match &over {
                    Value::Range(ends) => self.whole(&ends[0], head.1)?..self.whole(&ends[1], head.1)? + 1,
                    &Value::List(list) => 0..self.lists[list].items.len() as i64,
                    &Value::Table(table) => 0..self.row_count(table) as i64,
                    _ => return Err(self.misfit(&head, "a range")),
                };
                let count = (rest.end - rest.start).max(0) as u64;
                self.foresee(name, body, count, span)?;
                self.spend(weight.saturating_mul(count), span)?;
                if skipped {
                    return Ok(false);
                }
                self.counters.push(name);
                let shadowed = self.meanings[name.0].take();
                self.take_turn(Turns { name, body, rest, over, shadowed, base: machine.values.len() }, machine);
            }
            _ => unreachable!("only loops and filters are entered"),
        }
        Ok(true)
    }

    /// One report of a fault is enough, so a fault ends the loop.
    fn turn(&mut self, mut turns: Turns, machine: &mut Machine) {
        if self.faulty {
            turns.rest = 0..0;
        }
        // What is skimmed is unknown anyway, and one such value says so.
        if self.skimming
            && matches!(machine.values[..], [.., (Value::Unknown, _), (Value::Unknown, _)])
            && machine.values.len() > turns.base + 1
        {
            machine.values.pop();
        }
        self.take_turn(turns, machine);
    }

    fn take_turn(&mut self, mut turns: Turns, machine: &mut Machine) {
        let Some(next) = turns.rest.next() else {
            self.meanings[turns.name.0] = turns.shadowed;
            self.counters.pop();
            return;
        };
        self.meanings[turns.name.0] = Some(match turns.over {
            Value::List(list) => self.lists[list].items[next as usize].clone(),
            Value::Table(table) => self.row(table, next as usize),
            _ => Value::Number(next.into()),
        });
        let body = turns.body;
        machine.tasks.push(Task::Repeat(turns));
        machine.start(body);
    }

    pub(super) fn mention(&mut self, value: &Value, span: Span) {
        if let (Some(term), Some(mentioned)) = (self.as_condition(value), &mut self.mentioned)
            && term > TermId::FALSE
            && mentioned.insert((term, span))
        {
            self.reading.question.problem.mentions.push(Mention { term, span });
        }
    }
}

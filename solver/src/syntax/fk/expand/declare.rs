//! Gives names their meanings.

use super::Expander;
use super::value::{Operand, Value};
use crate::syntax::fk::ast::{Definition, Named, NodeId, Variables};
use crate::syntax::fk::{Declaration, Kind};
use crate::syntax::{Fault, Read};
use crate::term::{Assertion, Op, Origin, Sort, TermId};

type Shape = Vec<(i64, i64)>;

impl Expander<'_> {
    pub(super) fn define_all(&mut self) -> Read<()> {
        let ast = self.ast;
        ast.excused.iter().for_each(|name| self.meanings[name.0] = Some(Value::Unknown));
        for definition in &ast.definitions {
            match definition {
                Definition::Variables(variables) => self.declare_variables(variables)?,
                Definition::Table(definition) => {
                    let table = self.table(definition);
                    let (table, named) = (self.survive(table)?.unwrap_or(Value::Unknown), definition.named);
                    self.bind(named, table, self.entry(named, Kind::Table, None))?;
                }
                &Definition::Param(named, node) => {
                    let (value, _) = self.evaluate(node)?;
                    let (sort, shape) = self.describe(&value);
                    self.bind(named, value, Declaration { shape, ..self.entry(named, Kind::Parameter, sort) })?;
                }
                &Definition::Function(named, ref parameters, sort) => {
                    let symbol = self.terms.declare(&ast.names[named.name], parameters.clone(), sort);
                    self.reading.question.declared.push(symbol);
                    let entry = self.entry(named, Kind::Function, Some(sort));
                    self.bind(named, Value::Function(symbol), Declaration { parameters: parameters.clone(), ..entry })?;
                }
            }
        }
        Ok(())
    }

    fn entry(&self, Named { name, span }: Named, kind: Kind, sort: Option<Sort>) -> Declaration {
        Declaration { name: self.ast.names[name].to_owned(), kind, sort, parameters: vec![], shape: vec![], span }
    }

    fn bind(&mut self, Named { name, span }: Named, value: Value, entry: Declaration) -> Read<()> {
        if matches!(self.meanings[name.0], None | Some(Value::Unknown)) {
            self.meanings[name.0] = Some(value);
            self.reading.outline.push(entry);
            return Ok(());
        }
        let fault = Fault::new(span, format!("{} is declared twice", self.quoted(span)))
            .help("choose another name; a further bound is a constraint of its own, such as `x <= 5`");
        self.survive::<()>(Err(fault)).map(drop)
    }

    fn describe<'v>(&'v self, mut value: &'v Value) -> (Option<Sort>, Shape) {
        const MOST_DIMENSIONS: usize = 32;
        let mut shape = Vec::new();
        while let (&Value::List(list), true) = (value, shape.len() < MOST_DIMENSIONS) {
            let list = &self.lists[list];
            shape.push((list.first, list.last()));
            value = list
                .items
                .iter()
                .find(|item| matches!(item, Value::Number(n) if !n.is_integer()))
                .or(list.items.first())
                .unwrap_or(&Value::Unknown);
        }
        let sort = match value {
            Value::Number(number) => Some(if number.is_integer() { Sort::Int } else { Sort::Real }),
            Value::Term(term) => Some(self.terms.sort(*term)),
            _ => None,
        };
        (sort, shape)
    }

    fn declare_variables(&mut self, variables: &Variables) -> Read<()> {
        let mut cells = Vec::new();
        for (named, ranges) in &variables.names {
            let shape = self.shape(ranges);
            let shape = self.survive(shape)?.flatten();
            let mut value = Value::Unknown;
            if let Some(shape) = &shape {
                let (mut count, each) = (1_u64, (1 + 2 * variables.bounds.len() + shape.len() / 8) as u64);
                for &(first, last) in shape {
                    count = count.saturating_mul((last - first + 1) as u64);
                    self.spend(count.saturating_mul(each), named.span)?;
                }
                if !self.measuring {
                    value = self.new_cells(*named, shape, variables.sort, &mut cells);
                }
            }
            let entry = self.entry(*named, Kind::Variable, Some(variables.sort));
            self.bind(*named, value, Declaration { shape: shape.unwrap_or_default(), ..entry })?;
        }
        for &(relation, bound) in &variables.bounds {
            let bound = self.evaluate(bound)?;
            if !matches!(bound.0, Value::Unknown) {
                let bounded = cells.iter().try_for_each(|cell| self.bound(cell, relation, &bound, variables));
                self.survive(bounded)?;
            }
        }
        Ok(())
    }

    /// None if a fault hides it. `x[3]` is `x[1..3]`.
    fn shape(&mut self, ranges: &[NodeId]) -> Read<Option<Shape>> {
        let mut shape = Vec::new();
        for &range in ranges {
            let (first, last) = match self.evaluate(range)? {
                (Value::Unknown, _) => return Ok(None),
                (Value::Range(ends), span) => (self.whole(&ends[0], span)?, self.whole(&ends[1], span)?),
                (value, span) => (1, self.whole(&value, span)?),
            };
            if last < first {
                return Err(Fault::new(self.span(range), format!("the range {first}..{last} is empty"))
                    .help("put the smaller end first"));
            }
            shape.push((first, last));
        }
        Ok(Some(shape))
    }

    fn new_cells(&mut self, named: Named, shape: &Shape, sort: Sort, cells: &mut Vec<Operand>) -> Value {
        let (name, mut values) = (&self.ast.names[named.name], Vec::new());
        let mut index: Vec<_> = shape.iter().map(|&(first, _)| first).collect();
        loop {
            let place = index.iter().map(i64::to_string).collect::<Vec<_>>().join(",");
            let term = self
                .terms
                .new_variable(if shape.is_empty() { name.to_owned() } else { format!("{name}[{place}]") }, sort);
            self.reading.question.declared.extend(self.terms.as_variable(term));
            cells.push((Value::Term(term), named.span));
            values.push(Value::Term(term));
            let Some(moving) = (0..shape.len()).rfind(|&dimension| index[dimension] < shape[dimension].1) else {
                break;
            };
            index[moving] += 1;
            (moving + 1..shape.len()).for_each(|dimension| index[dimension] = shape[dimension].0);
        }
        for &(first, last) in shape.iter().rev() {
            let rows = values.chunks((last - first + 1) as usize);
            values = rows.map(|row| self.new_list(first, row.to_vec(), false)).collect();
        }
        values.swap_remove(0)
    }

    fn bound(&mut self, cell: &Operand, relation: Option<Op>, bound: &Operand, group: &Variables) -> Read<()> {
        let term = match relation {
            Some(op) => self.compare(op, cell, bound)?,
            None => self.membership(cell, bound)?,
        };
        let variable = self.scalar(cell)?;
        self.note_bound(variable, relation, &bound.0);
        if term != TermId::TRUE {
            let origin = Origin { span: group.span, line: group.line, ..Origin::default() };
            self.reading.question.problem.assertions.push(Assertion { term, origin });
            self.mention(&Value::Term(term), group.span);
        }
        Ok(())
    }
}

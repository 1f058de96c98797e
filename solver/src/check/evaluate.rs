//! The value of a term in a model, straight from the meaning of each operator.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::number::Rational;
use crate::order::Gather;
use crate::term::{ArrayValue, Cell, Model, Op, Sort, SymbolId, TermId, TermMap, Terms, Value};

/// A model, with the values that have been worked out in it.
pub struct Evaluator {
    pub model: Model,
    seen: TermMap<()>,
    values: TermMap<Value>,
}

impl Evaluator {
    pub fn new(model: Model) -> Self {
        Self { model, seen: TermMap::default(), values: TermMap::default() }
    }

    pub fn evaluate(&mut self, terms: &Terms, roots: &[TermId]) {
        for term in terms.post_order(roots, &mut self.seen) {
            let value = self.compute(terms, term);
            self.values.insert(term, value);
        }
    }

    pub fn value(&mut self, terms: &Terms, term: TermId) -> &Value {
        if self.values.get(term).is_none() {
            self.evaluate(terms, &[term]);
        }
        &self.values[term]
    }

    /// Takes the value of a term as given, whatever the model says.
    pub fn suppose(&mut self, term: TermId, value: Value) {
        self.values.insert(term, value);
    }

    /// From the values that its arguments have by now.
    pub fn recompute(&mut self, terms: &Terms, term: TermId) {
        self.suppose(term, self.compute(terms, term));
    }

    pub fn known(&self, term: TermId) -> &Value {
        &self.values[term]
    }

    /// For a numeric term.
    pub fn amount(&mut self, terms: &Terms, term: TermId) -> Rational {
        self.evaluate(terms, &[term]);
        self.number(term).clone()
    }

    /// A symbol whose value does not belong to its sort. Evaluation assumes that there is none.
    pub fn misfit(&self, terms: &Terms) -> Option<SymbolId> {
        self.misfit_by(terms, &Rational::is_integer)
    }

    pub(super) fn misfit_by(&self, terms: &Terms, is_whole: &dyn Fn(&Rational) -> bool) -> Option<SymbolId> {
        let results = self.model.functions.iter().flat_map(|(id, table)| table.values().map(move |value| (id, value)));
        let mut given = self.model.variables.iter().chain(results);
        given.find(|&(&id, value)| !fits(terms, value, terms.symbol(id).sort, is_whole)).map(|(&id, _)| id)
    }

    fn compute(&self, terms: &Terms, term: TermId) -> Value {
        let args = terms.args(term);
        let value = |position: usize| &self.values[args[position]];
        let holds = |&arg: &TermId| matches!(self.values[arg], Value::Bool(true));
        let order = || self.number(args[0]).cmp(self.number(args[1]));
        Value::Bool(match terms.op(term) {
            Op::True => true,
            Op::False => false,
            Op::Not => !holds(&args[0]),
            Op::And => args.iter().all(holds),
            Op::Or => args.iter().any(holds),
            Op::Xor => value(0) != value(1),
            Op::Implies => !holds(&args[0]) || holds(&args[1]),
            Op::Eq => value(0) == value(1),
            Op::Distinct => (0..args.len()).map(value).gather::<BTreeSet<_>>().len() == args.len(),
            Op::Le => order().is_le(),
            Op::Lt => order().is_lt(),
            Op::Ge => order().is_ge(),
            Op::Gt => order().is_gt(),
            Op::IsInt => self.number(args[0]).is_integer(),
            Op::Member(table) => {
                let table = terms.table(table);
                let (tuple, symbolic) = args.split_at(table.width());
                let same = |(&part, cell): (&TermId, &Cell)| match cell {
                    Cell::Number(number) => self.number(part) == number,
                    Cell::Symbolic(position) => self.number(part) == self.number(symbolic[*position as usize]),
                };
                (0..table.row_count()).any(|row| tuple.iter().zip(table.row(row)).all(same))
            }
            Op::Ite => return value(if holds(&args[0]) { 1 } else { 2 }).clone(),
            Op::Apply(symbol) => {
                let arguments: Vec<_> = (0..args.len()).map(value).cloned().collect();
                let value = self.by_rule(terms, symbol, &arguments);
                let value = value.unwrap_or_else(|| self.model.value(symbol, &arguments, terms));
                return value.canonical(terms.sort(term), terms);
            }
            Op::Select => return self.array(args[0]).at(value(1)).clone(),
            Op::Store => {
                let mut array = self.array(args[0]).clone();
                array.entries.insert(value(1).clone(), value(2).clone());
                return Value::Array(Rc::new(array)).canonical(terms.sort(term), terms);
            }
            Op::ConstArray => {
                return Value::Array(Rc::new(ArrayValue { entries: BTreeMap::new(), elsewhere: value(0).clone() }));
            }
            op => return Value::Number(terms.as_number(term).cloned().unwrap_or_else(|| self.arithmetic(op, args))),
        })
    }

    /// Recurses once at most, as a rule applies no function.
    fn by_rule(&self, terms: &Terms, symbol: SymbolId, arguments: &[Value]) -> Option<Value> {
        let rule = self.model.rules.get(&symbol)?;
        if self.model.functions.get(&symbol).is_some_and(|table| table.contains_key(arguments)) {
            return None;
        }
        let mut variables = self.model.variables.clone();
        variables.extend(rule.parameters.iter().filter_map(|&it| terms.as_variable(it)).zip(arguments.iter().cloned()));
        Some(Self::new(Model { variables, ..Model::default() }).value(terms, rule.body).clone())
    }

    fn arithmetic(&self, op: Op, args: &[TermId]) -> Rational {
        let result = match *args {
            [a] => op.compute(&[self.number(a)]),
            [a, b] => op.compute(&[self.number(a), self.number(b)]),
            _ => op.compute(&args.iter().map(|&arg| self.number(arg)).collect::<Vec<_>>()),
        };
        result.expect("readers refuse division by zero")
    }

    fn number(&self, term: TermId) -> &Rational {
        let Value::Number(number) = &self.values[term] else { unreachable!("terms are well sorted") };
        number
    }

    fn array(&self, term: TermId) -> &ArrayValue {
        let Value::Array(array) = &self.values[term] else { unreachable!("terms are well sorted") };
        array
    }
}

fn fits(terms: &Terms, value: &Value, sort: Sort, is_whole: &dyn Fn(&Rational) -> bool) -> bool {
    match (value, sort) {
        (Value::Bool(_), Sort::Bool) | (Value::Number(_), Sort::Real) | (Value::Element(_), Sort::Declared(_)) => true,
        (Value::Number(number), Sort::Int) => is_whole(number),
        (Value::Array(array), _) => terms.sorts.array_parts(sort).is_some_and(|(index, element)| {
            let fits = |value, sort| fits(terms, value, sort, is_whole);
            fits(&array.elsewhere, element)
                && array.entries.iter().all(|(key, entry)| fits(key, index) && fits(entry, element))
        }),
        _ => false,
    }
}

//! From the values of the columns back to a model, with its functions, arrays and elements.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Setting;
use super::sum::View;
use crate::mip::Extension;
use crate::number::{Delta, Rational};
use crate::term::{ArrayValue, Model, Op, Sort, TermId, Value};
use crate::trace::Tracer;

/// Each try makes ε this much smaller.
const SHRINKING: i64 = 1 << 20;
const MOST_TRIES: usize = 64;

impl Setting<'_> {
    fn values_in(&self, model: &Model) -> Vec<Delta> {
        let value = |symbol| match model.value(symbol, &[], self.terms) {
            Value::Number(number) => number,
            truth => Rational::from(i64::from(truth == Value::Bool(true))),
        };
        self.milp.program.columns.iter().map(|column| value(column.symbol).into()).collect()
    }

    /// Gives ε a size at which values that differ by it alone neither meet nor pass each other.
    pub(super) fn sized_model(&self, point: &[Delta], extension: &dyn Extension, tracer: &mut Tracer) -> Model {
        let mut point = point.to_vec();
        for _ in 0..MOST_TRIES {
            if point.iter().all(|value| value.epsilon.is_zero()) {
                break;
            }
            let values = self.values_in(&self.milp.model(&point, self.terms));
            if extension.theories().iter_mut().all(|theory| theory.check(&values, tracer)) {
                break;
            }
            point.iter_mut().for_each(|value| value.epsilon /= &Rational::from(SHRINKING));
        }
        self.milp.model(&point, self.terms)
    }

    pub(super) fn with_functions(&self, mut model: Model) -> Model {
        let (terms, values) = (self.terms, self.values_in(&model));
        let mut elements = BTreeMap::<Sort, BTreeMap<Rational, u32>>::new();
        let mut value = |term: TermId| match (terms.sort(term), View::at(&values).of(&self.columns.0[term]).start.real)
        {
            (Sort::Bool, number) => Value::Bool(number.is_one()),
            (Sort::Int | Sort::Real, number) => Value::Number(number),
            (sort, number) => {
                let known = elements.entry(sort).or_default();
                let next = known.len() as u32;
                Value::Element(*known.entry(number).or_insert(next))
            }
        };
        let mut arrays = BTreeMap::<TermId, BTreeMap<Value, Value>>::new();
        for &term in &self.purified.applications {
            match (terms.op(term), terms.args(term)) {
                (Op::Apply(function), args) => {
                    _ = model
                        .functions
                        .entry(function)
                        .or_default()
                        .insert(args.iter().map(|&arg| value(arg)).collect(), value(term))
                }
                (_, args) => _ = arrays.entry(args[0]).or_default().insert(value(args[1]), value(term)),
            }
        }
        for &(term, _) in &self.purified.shared {
            let Some(symbol) = terms.as_variable(term) else { continue };
            let given = match terms.sorts.array_parts(terms.sort(term)) {
                Some((_, element)) => {
                    let array = ArrayValue {
                        entries: arrays.remove(&term).unwrap_or_default(),
                        elsewhere: Value::default_of(element, terms),
                    };
                    Value::Array(Rc::new(array)).canonical(terms.sort(term), terms)
                }
                None => value(term),
            };
            model.variables.insert(symbol, given);
        }
        model
    }
}

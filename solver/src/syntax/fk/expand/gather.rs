//! Gathers many values into one: `sum`, `count`, `all` and their kin.

use super::Expander;
use super::arithmetic::too_large;
use super::value::{Operand, Value};
use crate::number::Rational;
use crate::order::Arrange;
use crate::syntax::fk::ast::{Fold, NodeId};
use crate::syntax::{Fault, Read};
use crate::term::{Op, Terms};

impl Expander<'_> {
    pub(super) fn gather(&mut self, fold: Fold, operands: &[Operand], node: NodeId) -> Read<Value> {
        let span = self.span(node);
        let op = match fold {
            Fold::List | Fold::Set => {
                return Ok(match operands {
                    [(range @ Value::Range(_), _)] if fold == Fold::Set => range.clone(),
                    _ => self.new_list(1, operands.iter().map(|(value, _)| value.clone()).collect(), fold == Fold::Set),
                });
            }
            Fold::Sum | Fold::Count => Op::Add,
            Fold::All => Op::And,
            Fold::Any => Op::Or,
            Fold::Min => Op::Min,
            Fold::Max => Op::Max,
            Fold::Distinct => Op::Distinct,
        };
        let items = self.cells(operands)?;
        let args = match fold {
            Fold::All | Fold::Any => return self.logic(op, &items).map(Value::Term),
            Fold::Sum | Fold::Count if items.is_empty() => return Ok(Value::Number(Rational::ZERO)),
            Fold::Min | Fold::Max if items.is_empty() => {
                return Err(Fault::new(span, format!("there is nothing to choose from{}", self.for_instance()))
                    .help("give `min` and `max` at least one term"));
            }
            Fold::Count => {
                items.iter().try_for_each(|item| self.condition(item).map(drop))?;
                self.amounts(&items)?
            }
            Fold::Distinct => {
                let mut args = self.alike(&items)?;
                if args.iter().all(|&arg| self.terms.as_number(arg).is_some()) {
                    args.arrange_by_key(|&arg| self.terms.as_number(arg));
                    let differ =
                        args.windows(2).all(|pair| self.terms.as_number(pair[0]) != self.terms.as_number(pair[1]));
                    return Ok(Value::Term(Terms::boolean(differ)));
                }
                self.spend((args.len() as u64).pow(2) / 2, span)?;
                args
            }
            _ => self.amounts(&items)?,
        };
        let term = self.terms.apply(op, &args).map_err(|_| too_large(span))?;
        Ok(self.value_of(term))
    }

    /// A list stands for all its cells: `sum(x)`.
    fn cells(&mut self, operands: &[Operand]) -> Read<Vec<Operand>> {
        let (mut cells, mut rest) =
            (Vec::with_capacity(operands.len()), operands.iter().rev().cloned().collect::<Vec<_>>());
        while let Some((value, span)) = rest.pop() {
            if let Value::List(list) = value {
                self.spend(self.lists[list].items.len() as u64, span)?;
                rest.extend(self.lists[list].items.iter().rev().map(|item| (item.clone(), span)));
            } else {
                cells.push((value, span));
            }
        }
        Ok(cells)
    }

    /// Makes `items` count only where a filter on variables holds.
    pub(super) fn guard(&mut self, filter: &Operand, fold: Fold, items: &mut [Operand]) -> Read<()> {
        let guard = self.condition(filter)?;
        self.spend(items.len() as u64, filter.1)?;
        for item in items.iter_mut().filter(|(value, _)| !matches!(value, Value::Unknown)) {
            let given = (std::mem::replace(&mut item.0, Value::Unknown), item.1);
            item.0 = Value::Term(match fold {
                Fold::Sum => self.amount(&given).map(|amount| self.only_if(guard, amount))?,
                Fold::Count | Fold::Any => {
                    self.condition(&given).map(|item| self.connect(Op::And, vec![guard, item]))?
                }
                Fold::All => self.condition(&given).map(|item| self.connect(Op::Implies, vec![guard, item]))?,
                _ => {
                    return Err(Fault::new(filter.1, "this filter depends on a variable").help(
                        "only `for`, `sum`, `count`, `all` and `any` allow that; move it into the term with `if`",
                    ));
                }
            });
        }
        Ok(())
    }
}

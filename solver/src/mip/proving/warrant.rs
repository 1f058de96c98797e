//! Why a cut holds, kept with the cut until it enters the relaxation, if it ever does.

use super::Log;
use super::log::ends;
use crate::lp::Row;
use crate::number::Rational;
use crate::proof::linear::{Bound, Multiples, Quantity, Step};

/// A sum of columns and of the sums of rows, by variable.
pub type Form = Vec<(usize, Rational)>;

#[derive(Clone)]
pub enum Warrant {
    /// Suppose the cut false. Each split is refuted on its lower side by its case, and the last case refutes what is left.
    Splits {
        splits: Vec<(Multiples, Rational)>,
        cases: Vec<Case>,
    },
    Knapsack {
        row: Quantity,
        is_upper: bool,
    },
}

/// The multiples of the rows, of the splits, and of the cut.
#[derive(Clone)]
pub struct Case {
    rows: Multiples,
    splits: Vec<Rational>,
    cut: Rational,
}

impl Log {
    /// The case in which `equation + Σ weight·split − cut` would have to be positive, though it is zero.
    /// The cut's form is `scale` times its row.
    pub fn case(&self, equation: &Form, splits: &[(&Form, Rational)], cut: &Form, scale: &Rational) -> Case {
        let forms = [(equation, Rational::ONE), (cut, Rational::MINUS_ONE)].into_iter().chain(splits.iter().cloned());
        let mut rows = std::collections::BTreeMap::<Quantity, Rational>::new();
        for (form, weight) in forms {
            for (variable, factor) in form.iter().filter(|(variable, _)| self.is_row(*variable)) {
                rows.entry(self.quantity(*variable)).or_default().add_product(&-&weight, factor);
            }
        }
        let rows = rows.into_iter().filter(|(_, multiple)| !multiple.is_zero()).collect();
        Case { rows, splits: splits.iter().map(|(_, weight)| weight.clone()).collect(), cut: -scale }
    }

    /// The row must have a label of its own.
    pub fn derive(&mut self, row: &Row, warrant: Warrant) {
        let cut = self.sum(row.entries.clone());
        self.cuts.extend(row.origin.label.clone().map(|label| (label, cut)));
        let Some(bound) = ends(cut, &row.range).next() else { return };
        match warrant {
            Warrant::Knapsack { row, is_upper } => self.push(Step::Knapsack { row, is_upper, bound }),
            Warrant::Splits { splits, cases } => {
                let lower_side = |(addends, limit): (_, Rational)| Bound {
                    quantity: self.sum(addends),
                    is_upper: true,
                    value: limit.into(),
                };
                let sides: Vec<_> = splits.into_iter().map(lower_side).collect();
                self.push(Step::Suppose(bound.opposite()));
                for (position, Case { rows, splits, cut: weight }) in cases.into_iter().enumerate() {
                    let multiples =
                        sides.iter().map(|side| side.quantity).zip(splits).chain([(cut, weight)]).chain(rows).collect();
                    sides.get(position).into_iter().for_each(|side| self.push(Step::Suppose(side.clone())));
                    self.push(Step::Combine { multiples, bounds: Vec::new() });
                    self.push(Step::Conclude);
                }
            }
        }
    }
}

//! Mixed-integer programs: some columns are whole, and some bounds hold only if a 0/1 column says so.

use super::{Column, Interval, Program};
use crate::number::{Delta, Rational};
use crate::term::{Model, Sort, SymbolId, Terms, Value};

/// `column = value ⇒ variable ∈ range`. The variable is a column or a row; a row that serves only this has no ends.
#[derive(Clone, Debug)]
pub struct Indicator {
    pub column: usize,
    pub value: bool,
    pub variable: usize,
    pub range: Interval,
}

#[derive(Clone, Debug, Default)]
pub struct Milp {
    pub program: Program,
    pub indicators: Vec<Indicator>,
}

impl Indicator {
    /// `values` are those of all variables.
    pub fn holds_at(&self, values: &[Delta]) -> bool {
        values[self.column] != Rational::from(i64::from(self.value)).into()
            || self.range.contains(&values[self.variable])
    }
}

impl Milp {
    /// Adds one that is in no row, and returns its position.
    pub fn add_column(&mut self, symbol: SymbolId, sort: Sort) -> usize {
        let position = self.program.columns.len();
        let [lower, upper] = [Rational::ZERO, Rational::ONE].map(|end| (sort == Sort::Bool).then(|| end.into()));
        self.program.columns.push(Column {
            symbol,
            range: Interval { lower, upper },
            cost: Rational::ZERO,
            is_integer: sort != Sort::Real,
        });
        self.indicators.iter_mut().filter(|it| it.variable >= position).for_each(|it| it.variable += 1);
        position
    }

    /// Gives ε a size at which a solution stays one. A Boolean's column is 1 for true.
    pub fn model(&self, point: &[Delta], terms: &Terms) -> Model {
        let mut model = self.program.model_within(point, self.ranges_in_force(point));
        for (symbol, value) in &mut model.variables {
            if terms.symbol(*symbol).sort == Sort::Bool {
                *value = Value::Bool(*value == Value::Number(Rational::ONE));
            }
        }
        model
    }

    fn ranges_in_force(&self, point: &[Delta]) -> impl Iterator<Item = (usize, &Interval)> {
        let is_on = move |it: &&Indicator| point[it.column].real.is_one() == it.value;
        self.indicators.iter().filter(is_on).map(|it| (it.variable, &it.range))
    }
}

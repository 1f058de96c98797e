//! Why the answer to a linear program is right, in a form that can be checked by hand.

use std::fmt;

use num_rational::BigRational;
use serde::{Serialize, Serializer};

use crate::number::Fraction;

/// The certificate of a linear program, in the direction of the user's objective.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Evidence {
    /// Prices that show that no model is better.
    Optimal {
        /// For each row: what the objective gains for each unit by which the right-hand side rises.
        duals: Amounts,
        /// For each variable: its coefficient in the objective, less what the duals charge for its column.
        #[serde(rename = "reducedCosts")]
        reduced_costs: Amounts,
    },
    /// There is no best model.
    Unbounded {
        /// From the model, every step this way is feasible and improves the objective.
        ray: Amounts,
    },
    /// A positive multiplier takes the `≤` side of its constraint, and a negative one the `≥` side.
    Infeasible {
        /// For the constraints.
        rows: Amounts,
        /// For the variables' own bounds.
        bounds: Amounts,
        /// What they add up to: `0 ≤ −2`.
        sum: String,
    },
}

/// Exact numbers by the name of a row or a variable, in the order of the problem.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Amounts(
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, string>"))] pub(crate) Vec<(String, BigRational)>,
);

impl Amounts {
    /// Each name, with its number.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &BigRational)> {
        self.0.iter().map(|(name, amount)| (name.as_str(), amount))
    }
}

impl Serialize for Amounts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(name, amount)| (name, Fraction(amount).to_string())))
    }
}

/// Whole lines, without the zeros.
impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut list = |heading: Option<&str>, prefix: &str, amounts: &Amounts| {
            let mut shown = amounts.iter().filter(|(_, amount)| **amount != BigRational::default()).peekable();
            heading.filter(|_| shown.peek().is_some()).map_or(Ok(()), |heading| writeln!(f, "{heading}:"))?;
            shown.try_for_each(|(name, amount)| writeln!(f, "  {prefix}{name}: {}", Fraction(amount)))
        };
        match self {
            Self::Optimal { duals, reduced_costs } => {
                list(Some("shadow prices other than 0"), "", duals)?;
                list(Some("reduced costs other than 0"), "", reduced_costs)
            }
            Self::Unbounded { ray } => list(Some("it improves for ever in the direction"), "", ray),
            Self::Infeasible { rows, bounds, sum } => {
                list(
                    Some(&format!("these multiples of the constraints add up to {}", sum.replace('−', "-"))),
                    "",
                    rows,
                )?;
                list(None, "the bound on ", bounds)
            }
        }
    }
}

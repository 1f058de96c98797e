//! Bounds that rounding cannot spoil (Neumaier and Shcherbina).
//!
//! For any multipliers `y`, the cost equals `y·sums + reduced·columns`, and each addend is least at an end of
//! its interval. The multipliers need not be right; it is enough to allow for the errors of this one sum.

use super::domain::{Domain, Empty, FREE, error_of};

#[derive(Clone)]
pub struct SafeBound {
    /// Minus infinity if a column that the sum needs a bound on has none.
    pub value: f64,
    /// A column, the end that the bound assumes, and the least that each unit away from it costs, with that unit's sign.
    slopes: Vec<(usize, f64, f64)>,
}

impl SafeBound {
    pub fn on_cost(domain: &Domain, multipliers: &[f64]) -> Self {
        Self::of(domain, multipliers, domain.costs.iter().map(|&cost| (cost, cost.abs())).collect())
    }

    pub fn refutes(domain: &Domain, multipliers: &[f64]) -> bool {
        Self::of(domain, multipliers, vec![(0.0, 0.0); domain.columns()]).value > 0.0
    }

    /// Each reduced cost comes with the sum of the sizes of its addends.
    fn of(domain: &Domain, multipliers: &[f64], mut reduced: Vec<(f64, f64)>) -> Self {
        let (mut total, mut mass, mut count) = (0.0, 0.0, 0);
        for ((entries, bounds), &multiplier) in
            domain.rows.iter().zip(&domain.bounds[domain.columns()..]).zip(multipliers)
        {
            let addend = multiplier * bounds[usize::from(multiplier < 0.0)];
            if (1e-100..1e100).contains(&multiplier.abs()) && addend.is_finite() {
                (total, mass, count) = (total + addend, mass + addend.abs(), count + 1);
                for &(column, entry) in entries {
                    let (sum, size) = &mut reduced[column];
                    (*sum, *size) = (*sum - multiplier * entry, *size + (multiplier * entry).abs());
                }
            }
        }
        let (mut slopes, rows_used) = (Vec::new(), count);
        for (column, (&(near, size), &[lower, upper])) in reduced.iter().zip(&domain.bounds).enumerate() {
            if size == 0.0 || (lower == 0.0 && upper == 0.0) {
                continue;
            }
            let error = error_of(rows_used, size);
            let (least, most) = (near - error, near + error);
            let at = |end: f64| end * if end > 0.0 { least } else { most };
            let addend = if least > 0.0 {
                slopes.extend((lower < upper).then_some((column, lower, least)));
                at(lower)
            } else if most < 0.0 {
                slopes.extend((lower < upper).then_some((column, upper, most)));
                at(upper)
            } else if lower.is_finite() && upper.is_finite() {
                at(lower).min(at(upper))
            } else {
                FREE[0]
            };
            (total, mass, count) = (total + addend, mass + addend.abs(), count + 1);
        }
        let value = total - error_of(count, mass) - 1e-200;
        Self { value: if value.is_finite() { value } else { FREE[0] }, slopes }
    }

    /// Reduced-cost fixing: no column can move so far from its end that the cost passes the cutoff.
    pub fn tighten(&self, domain: &mut Domain, cutoff: f64) -> Result<(), Empty> {
        let room = cutoff - self.value + error_of(0, cutoff.abs() + self.value.abs());
        if !room.is_finite() {
            return Ok(());
        }
        for &(column, end, slope) in &self.slopes {
            let (sign, distance, [lower, upper]) = (slope.signum(), room / slope.abs(), domain.bounds[column]);
            let (start, far) = if slope > 0.0 { (lower, upper) } else { (-upper, -lower) };
            let limit = sign * end + distance + error_of(0, end.abs() + distance.abs());
            if limit < far
                && let Some(limit) = domain.worthwhile(column, limit, start, far)
            {
                domain.tighten(column, if slope > 0.0 { [FREE[0], limit] } else { [-limit, FREE[1]] })?;
            }
        }
        Ok(())
    }
}

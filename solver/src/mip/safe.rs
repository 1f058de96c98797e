//! Bounds that rounding cannot spoil (Neumaier and Shcherbina).
//!
//! For any multipliers `y`, the cost equals `y·sums + reduced·columns`, and each addend is least at an end of
//! its interval. The multipliers need not be right; it is enough to allow for the errors of this one sum.

use super::domain::{Domain, Empty, FREE, error_of};
use crate::number::{Rational, power_of_two_below};

/// In a proof, multipliers are rounded so that their products with the entries stay below this, in machine words.
const ROOM: f64 = (1_u64 << 52) as f64;

#[derive(Clone)]
pub struct SafeBound {
    /// Minus infinity if a column that the sum needs a bound on has none.
    pub value: f64,
    /// A column, the end that the bound assumes, and the least that each unit away from it costs, with that unit's sign.
    slopes: Vec<(usize, f64, f64)>,
    /// For a proof: the multipliers used, times a scale that makes them whole, and the cost's own weight.
    used: Vec<(usize, Rational)>,
    weight: Rational,
}

impl SafeBound {
    pub fn on_cost(domain: &Domain, multipliers: &[f64]) -> Self {
        Self::of(domain, multipliers, domain.costs.iter().map(|&cost| (cost, cost.abs())).collect())
    }

    pub fn refutes(domain: &mut Domain, multipliers: &[f64]) -> bool {
        Self { weight: Rational::ZERO, ..Self::of(domain, multipliers, vec![(0.0, 0.0); domain.columns()]) }
            .closes(domain, 0.0)
    }

    /// Whether it passes the cutoff. If so, the caller must close the node, as a proof then does.
    pub fn closes(&self, domain: &mut Domain, cutoff: f64) -> bool {
        if let Some(log) = domain.log.as_mut().filter(|_| self.value > cutoff) {
            log.combine(&self.weight, self.used.iter().cloned(), &[]);
        }
        self.value > cutoff
    }

    /// A power of two.
    fn scale(domain: &Domain, multipliers: &[f64]) -> f64 {
        let used = domain.rows.iter().zip(multipliers).filter(|(_, multiplier)| **multiplier != 0.0);
        let products =
            used.flat_map(|(entries, multiplier)| entries.iter().map(move |(_, entry)| (multiplier * entry).abs()));
        power_of_two_below(ROOM / products.fold(1e-30, f64::max).min(1e30))
    }

    /// Each reduced cost comes with the sum of the sizes of its addends.
    fn of(domain: &Domain, multipliers: &[f64], mut reduced: Vec<(f64, f64)>) -> Self {
        let (mut total, mut mass, mut count) = (0.0, 0.0, 0);
        let (scale, mut used) = (domain.log.is_some().then(|| Self::scale(domain, multipliers)), Vec::new());
        for (row, (entries, &multiplier)) in domain.rows.iter().zip(multipliers).enumerate() {
            let multiplier = scale.map_or(multiplier, |scale| (multiplier * scale + 0.5).floor() / scale);
            let bounds = domain.bounds[domain.columns() + row];
            let addend = multiplier * bounds[usize::from(multiplier < 0.0)];
            if (1e-100..1e100).contains(&multiplier.abs()) && addend.is_finite() {
                (total, mass, count) = (total + addend, mass + addend.abs(), count + 1);
                used.extend(scale.and_then(|scale| Rational::from_f64(multiplier * scale)).map(|whole| (row, whole)));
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
        let weight = scale.and_then(Rational::from_f64).unwrap_or_default();
        Self { used, weight, value: if value.is_finite() { value } else { FREE[0] }, slopes }
    }

    /// Reduced-cost fixing: no column can move so far from its end that the cost passes the cutoff.
    pub fn tighten(&self, domain: &mut Domain, cutoff: f64) -> Result<(), Empty> {
        let room = cutoff - self.value + error_of(0, cutoff.abs() + self.value.abs());
        if !room.is_finite() {
            return Ok(());
        }
        let mut found = Vec::new();
        for &(column, end, slope) in &self.slopes {
            let (sign, distance, [lower, upper]) = (slope.signum(), room / slope.abs(), domain.bounds[column]);
            let (start, far) = if slope > 0.0 { (lower, upper) } else { (-upper, -lower) };
            let limit = sign * end + distance + error_of(0, end.abs() + distance.abs());
            if limit < far
                && let Some(limit) = domain.worthwhile(column, limit, start, far)
            {
                found.push((column, if slope > 0.0 { [FREE[0], limit] } else { [-limit, FREE[1]] }));
            }
        }
        if let Some(log) = domain.log.as_mut().filter(|_| !found.is_empty()) {
            log.combine(&self.weight, self.used.iter().cloned(), &found);
        }
        found.into_iter().try_for_each(|(column, bounds)| domain.tighten(column, bounds))
    }
}

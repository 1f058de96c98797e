//! The values that are open to a variable once the later ones have theirs.

use super::constraint::Relation;
use super::system::Round;
use crate::number::Rational;
use crate::term::{Direction, Optimum};

#[derive(Clone)]
pub struct End {
    pub value: Rational,
    pub strict: bool,
}

/// Never empty, if the values meet what the round left.
#[derive(Default)]
pub struct Range {
    pub lower: Option<End>,
    pub upper: Option<End>,
}

impl Range {
    pub fn of(round: &Round, values: &[Rational]) -> Self {
        let (mut lower, mut upper) = (Vec::new(), Vec::new());
        for constraint in round.rows.iter().chain(&round.columns) {
            let others = constraint.sum.iter().filter(|&(&variable, _)| variable != round.variable);
            let room = others.fold(constraint.bound.clone(), |room, (&other, factor)| room - factor * &values[other]);
            let own = &constraint.sum[&round.variable];
            let end = End { value: room / own, strict: constraint.relation == Relation::Below };
            if constraint.relation == Relation::Equal || own.is_negative() {
                lower.push(end.clone());
            }
            if constraint.relation == Relation::Equal || own.is_positive() {
                upper.push(end);
            }
        }
        Self {
            lower: lower.into_iter().max_by_key(|end| (end.value.clone(), end.strict)),
            upper: upper.into_iter().min_by_key(|end| (end.value.clone(), !end.strict)),
        }
    }

    pub fn best(&self, direction: Direction) -> Optimum {
        match if direction == Direction::Minimize { &self.lower } else { &self.upper } {
            None => Optimum::Unbounded,
            Some(End { value, strict: true }) => Optimum::Limit(value.clone()),
            Some(End { value, strict: false }) => Optimum::Optimal(value.clone()),
        }
    }

    /// The optimum if it is reached; else the integer nearest to 0, or failing that the middle.
    pub fn pick(&self, optimum: Option<&Optimum>) -> Rational {
        if let Some(Optimum::Optimal(value)) = optimum {
            return value.clone();
        }
        let least =
            self.lower.as_ref().map(|it| if it.strict { it.value.floor() + Rational::ONE } else { it.value.ceil() });
        let most =
            self.upper.as_ref().map(|it| if it.strict { it.value.ceil() - Rational::ONE } else { it.value.floor() });
        match (&self.lower, &self.upper) {
            (Some(lower), Some(upper)) if least > most => (&lower.value + &upper.value) / Rational::from(2),
            _ => most.into_iter().fold(least.unwrap_or_default().max(Rational::ZERO), Rational::min),
        }
    }
}

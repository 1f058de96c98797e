//! Bounds and constraints in the user's words.

use super::inequality::{Bound, Inequality, Monomial, Signed};
use super::stack::LARGEST;
use super::store::Source;
use crate::lp::Program;
use crate::number::Rational;
use crate::term::{Terms, pretty_number, pretty_sum};
use crate::trace::{Phrase, Tracer};

/// Empty unless someone is stepping.
#[derive(Default)]
pub struct Words {
    pub variables: Vec<String>,
    rows: Vec<String>,
}

pub fn number(value: i64) -> String {
    pretty_number(&value.into())
}

/// −1 if the inequality reads best with `≥`, and else 1.
pub fn reading(inequality: &Inequality) -> i64 {
    if !inequality.sum.is_empty() && inequality.sum.iter().all(|it| it.of.is_negated()) { -1 } else { 1 }
}

pub fn relation(sign: i64) -> &'static str {
    if sign < 0 { "≥" } else { "≤" }
}

impl Words {
    pub fn new(program: &Program, terms: &Terms, tracer: &mut Tracer) -> Self {
        let variables: Vec<_> = program.column_names(terms).into_iter().map(str::to_owned).collect();
        for (quantity, name) in variables.iter().enumerate() {
            tracer.legend.quantity_mut(quantity as u32).name.clone_from(name);
        }
        Self { variables, rows: program.row_names() }
    }

    pub fn source(&self, source: Source) -> String {
        match source {
            Source::Row(position) => self.rows[position].clone(),
            Source::Goal(model) => format!("goal {model}"),
            Source::Lemma(count) => format!("lemma {count}"),
        }
    }

    pub fn variable(&self, of: Signed) -> Phrase {
        Phrase { quantity: Some(of.variable() as u32), ..Phrase::math(&self.variables[of.variable()]) }
    }

    pub fn bound(&self, Bound { of, least }: Bound) -> String {
        format!("{} {} {}", self.variables[of.variable()], relation(-of.sign()), number(least * of.sign()))
    }

    pub fn phrase(&self, bound: Bound) -> Phrase {
        Phrase { text: self.bound(bound), ..self.variable(bound.of) }
    }

    /// The inverse of [`Self::bound`].
    pub fn read_bound(&self, text: &str) -> Option<Bound> {
        let (rest, value) = text.rsplit_once(' ')?;
        let (name, relation) = rest.rsplit_once(' ').filter(|(_, relation)| ["≤", "≥"].contains(relation))?;
        let of = Signed::new(self.variables.iter().position(|known| known == name)?, relation == "≤");
        let value =
            value.replace('−', "-").parse().ok().filter(|value| (-2 * LARGEST..=2 * LARGEST).contains(value))?;
        Some(Bound { of, least: of.sign() * value })
    }

    /// Times `sign`.
    pub fn sum(&self, sum: &[Monomial], sign: i64) -> String {
        let factors: Vec<_> = sum.iter().map(|it| Rational::from(it.factor * it.of.sign() * sign)).collect();
        pretty_sum(factors.iter().zip(sum).map(|(factor, it)| (factor, self.variables[it.of.variable()].as_str())))
    }

    /// Both sides times `sign`.
    pub fn turned(&self, inequality: &Inequality, sign: i64) -> String {
        format!("{} {} {}", self.sum(&inequality.sum, sign), relation(sign), number(inequality.limit * sign))
    }

    pub fn inequality(&self, inequality: &Inequality) -> Phrase {
        Phrase::math(self.turned(inequality, reading(inequality)))
    }
}

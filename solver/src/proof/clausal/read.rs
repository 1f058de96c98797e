//! Reads the text of a refutation. Whether its numbers refer to anything is for the checker to see.

use std::str::{FromStr, SplitAsciiWhitespace};

use super::{NewTerm, OPERATORS, Refutation, Rule, Step};
use crate::number::Rational;
use crate::proof::number;

type Words<'a> = SplitAsciiWhitespace<'a>;

impl FromStr for Refutation {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut proof = Self::default();
        for (position, line) in text.lines().enumerate() {
            let words = line.split_once(';').map_or(line, |(code, _)| code).split_ascii_whitespace();
            proof.read_line(words).map_err(|fault| format!("line {} of the refutation: {fault}", position + 1))?;
        }
        Ok(proof)
    }
}

impl Refutation {
    fn read_line(&mut self, mut words: Words) -> Result<(), String> {
        match words.next() {
            None => {}
            Some("terms") if self.inherited == 0 => [self.inherited] = exactly(words)?,
            Some(_) if self.inherited == 0 => return Err("expected `terms` and their number".to_owned()),
            Some("term") => {
                let expected = u64::from(self.inherited) + self.terms.len() as u64 + 1;
                if words.next().and_then(|word| word.parse().ok()) != Some(expected) {
                    return Err(format!("expected term {expected}"));
                }
                self.terms.push(read_term(words)?);
            }
            Some(label) => {
                let expected = self.steps.len() + 1;
                if label.strip_suffix(':').and_then(|word| word.parse().ok()) != Some(expected) {
                    return Err(format!("expected step `{expected}:`"));
                }
                let clause = numbers(words.by_ref().take_while(|&word| word != "by"))?;
                self.steps.push(Step { clause, rule: read_rule(words)? });
            }
        }
        Ok(())
    }
}

fn read_term(mut words: Words) -> Result<NewTerm, String> {
    let value = |words: &mut Words| match (words.next(), words.next()) {
        (Some(word), None) => fraction(word),
        _ => Err("expected one number".to_owned()),
    };
    Ok(match words.next() {
        Some("int") => NewTerm::Int(value(&mut words)?),
        Some("real") => NewTerm::Real(value(&mut words)?),
        Some("like") => NewTerm::Like(exactly::<1>(words.by_ref().take(1))?[0], numbers(words)?),
        Some("witness") => exactly(words).map(|[left, right]| NewTerm::Witness(left, right))?,
        Some("default") => exactly(words).map(|[array]| NewTerm::Default(array))?,
        name => {
            let known = OPERATORS.iter().find(|known| Some(known.0) == name).ok_or("expected an operator")?;
            NewTerm::Operation(known.1, numbers(words)?)
        }
    })
}

fn read_rule(mut words: Words) -> Result<Rule, String> {
    Ok(match words.next() {
        Some("premise") => exactly(words).map(|[term]| Rule::Premise(term))?,
        Some("definition") => exactly(words).map(|[term]| Rule::Definition(term))?,
        Some("branch") => exactly(words).map(|[ite, value]| Rule::Branch { ite, value })?,
        Some("read") => exactly(words).map(|[array, index]| Rule::Read { array, index })?,
        Some("instance") => Rule::Instance { axiom: exactly::<1>(words.by_ref().take(1))?[0], values: numbers(words)? },
        Some("farkas") => Rule::Farkas(words.map(fraction).collect::<Result<_, _>>()?),
        Some("congruence") => match numbers(words)?.as_chunks() {
            (pairs, []) => Rule::Congruence(pairs.to_vec()),
            _ => return Err("expected pairs of terms".to_owned()),
        },
        Some("resolution") => Rule::Resolution(numbers(words)?),
        _ => return Err("expected `by` and a rule".to_owned()),
    })
}

fn numbers<'a, T: FromStr>(words: impl Iterator<Item = &'a str>) -> Result<Vec<T>, String> {
    words.map(|word| word.parse().map_err(|_| "expected the number of a term or a step".to_owned())).collect()
}

fn exactly<'a, const N: usize>(words: impl Iterator<Item = &'a str>) -> Result<[u32; N], String> {
    numbers(words)?.try_into().map_err(|found: Vec<_>| format!("found {} numbers in place of {N}", found.len()))
}

/// `-3` or `16/5`.
fn fraction(word: &str) -> Result<Rational, String> {
    number(word).ok_or_else(|| "expected a whole number or a fraction".to_owned())
}

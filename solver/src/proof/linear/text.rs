//! A line for each premise and each step, as in `combine 2 q4, -1 q5 : q0 <= 3`.

use std::fmt::{self, Display};

use super::{Bound, Multiples, Premise, Quantity, Refutation, Step};
use crate::number::{Delta, Rational};
use crate::proof::number;

fn list<T>(f: &mut fmt::Formatter, items: &[T], write: impl Fn(&mut fmt::Formatter, &T) -> fmt::Result) -> fmt::Result {
    items.iter().enumerate().try_for_each(|(position, item)| {
        f.write_str(if position == 0 { " " } else { ", " }).and_then(|()| write(f, item))
    })
}

fn multiples(f: &mut fmt::Formatter, word: &str, multiples: &Multiples) -> fmt::Result {
    f.write_str(word)?;
    list(f, multiples, |f, (quantity, factor)| write!(f, "{factor} q{quantity}"))
}

impl Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let relation =
            [[">=", ">"], ["<=", "<"]][usize::from(self.is_upper)][usize::from(!self.value.epsilon.is_zero())];
        write!(f, "q{} {relation} {}", self.quantity, self.value.real)
    }
}

impl Display for Refutation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut quantities = 0..;
        let mut declared = || format!("q{} =", quantities.next().unwrap_or_default());
        for premise in &self.premises {
            match premise {
                Premise::Variable { name, is_whole } => {
                    write!(f, "given {} {} {name}", declared(), if *is_whole { "int" } else { "real" })
                }
                Premise::Sum(sum) => multiples(f, &format!("given {} sum", declared()), sum),
                Premise::Bound(bound) => write!(f, "given bound {bound}"),
                Premise::Clause(bounds) => {
                    f.write_str("given clause").and_then(|()| list(f, bounds, |f, bound| bound.fmt(f)))
                }
            }?;
            writeln!(f)?;
        }
        for step in &self.steps {
            match step {
                Step::Sum(sum) => multiples(f, &format!("{} sum", declared()), sum),
                Step::Suppose(bound) => write!(f, "suppose {bound}"),
                Step::Conclude => f.write_str("conclude"),
                Step::Learn => f.write_str("learn"),
                Step::Apply(clause) => write!(f, "apply {clause}"),
                Step::Combine { multiples: sum, bounds } => {
                    multiples(f, "combine", sum)?;
                    f.write_str(if bounds.is_empty() { " : false" } else { " :" })?;
                    list(f, bounds, |f, bound| bound.fmt(f))
                }
                Step::Knapsack { row, is_upper, bound } => {
                    write!(f, "knapsack {} q{row} : {bound}", if *is_upper { "upper" } else { "lower" })
                }
            }?;
            writeln!(f)?;
        }
        Ok(())
    }
}

impl Refutation {
    /// Fails with the position of the first line that makes no sense, counted from 0.
    pub fn read<'a>(lines: impl IntoIterator<Item = &'a str>) -> Result<Self, usize> {
        let (mut refutation, mut quantities) = (Self::default(), 0);
        for (position, line) in lines.into_iter().enumerate().filter(|(_, line)| !line.trim().is_empty()) {
            refutation.read_line(line.trim(), &mut quantities).ok_or(position)?;
        }
        Ok(refutation)
    }

    fn read_line(&mut self, line: &str, quantities: &mut Quantity) -> Option<()> {
        let given = line.strip_prefix("given ");
        let (mut word, mut rest) = first_word(given.unwrap_or(line));
        if let Some(declared) = quantity(word) {
            (word, rest) = first_word(rest.strip_prefix("= ").filter(|_| declared == *quantities)?);
            *quantities += 1;
            ["int", "real", "sum"].contains(&word).then_some(())?;
        } else if ["int", "real", "sum"].contains(&word) {
            return None;
        }
        if given.is_some() {
            self.premises.push(match word {
                _ if !self.steps.is_empty() => return None,
                "int" | "real" => Premise::Variable { name: rest.to_owned(), is_whole: word == "int" },
                "sum" => Premise::Sum(items(rest, multiple)?),
                "bound" => Premise::Bound(bound(rest)?),
                "clause" => Premise::Clause(items(rest, bound)?),
                _ => return None,
            });
            return Some(());
        }
        let halves = rest.split_once(':').map(|(before, after)| (before.trim(), after.trim()));
        self.steps.push(match (word, halves) {
            ("sum", None) => Step::Sum(items(rest, multiple)?),
            ("suppose", None) => Step::Suppose(bound(rest)?),
            ("conclude", None) if rest.is_empty() => Step::Conclude,
            ("learn", None) if rest.is_empty() => Step::Learn,
            ("apply", None) => Step::Apply(rest.parse().ok()?),
            ("combine", Some((sum, bounds))) => Step::Combine {
                multiples: items(sum, multiple)?,
                bounds: if bounds == "false" { Vec::new() } else { items(bounds, bound)? },
            },
            ("knapsack", Some((end, cut))) => match first_word(end) {
                (side @ ("upper" | "lower"), row) => {
                    Step::Knapsack { row: quantity(row)?, is_upper: side == "upper", bound: bound(cut)? }
                }
                _ => return None,
            },
            _ => return None,
        });
        Some(())
    }
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(' ').unwrap_or((text, ""))
}

fn items<T>(text: &str, item: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
    text.split(',').filter(|_| !text.is_empty()).map(|part| item(part.trim())).collect()
}

fn quantity(text: &str) -> Option<Quantity> {
    text.strip_prefix('q')?.parse().ok()
}

fn multiple(text: &str) -> Option<(Quantity, Rational)> {
    let (factor, name) = first_word(text);
    Some((quantity(name)?, number(factor)?))
}

fn bound(text: &str) -> Option<Bound> {
    let (name, rest) = first_word(text);
    let (relation, limit) = first_word(rest);
    let value = match (relation, number(limit)?) {
        ("<=" | ">=", limit) => limit.into(),
        ("<", limit) => Delta::just_below(limit),
        (">", limit) => Delta::just_above(limit),
        _ => return None,
    };
    Some(Bound { quantity: quantity(name)?, is_upper: relation.starts_with('<'), value })
}

//! The text of a refutation: a line for each new term, then one for each step.

use std::fmt::{self, Display, Formatter, Write};

use super::{Literal, NewTerm, OPERATORS, Refutation, Rule, Step};

impl Display for Refutation {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        writeln!(f, "terms {}", self.inherited)?;
        for (number, words) in self.glosses.iter().filter(|(number, _)| *number <= self.inherited) {
            writeln!(f, "; term {number} is {words}")?;
        }
        let mut line = String::new();
        for (number, term) in (self.inherited.saturating_add(1)..=u32::MAX).zip(&self.terms) {
            line.clear();
            write_term(term, &mut line)?;
            let gloss = self.gloss(number).map(|words| format!("  ; {words}")).unwrap_or_default();
            writeln!(f, "term {number} {line}{gloss}")?;
        }
        for (number, step) in (1..).zip(&self.steps) {
            line.clear();
            push_number(number, &mut line);
            line.push(':');
            write_step(step, &mut line)?;
            if !self.glosses.is_empty() {
                write!(line, "  ; {}", self.in_words(&step.clause))?;
            }
            line.push('\n');
            f.write_str(&line)?;
        }
        Ok(())
    }
}

impl Refutation {
    fn gloss(&self, number: u32) -> Option<&str> {
        self.glosses.binary_search_by_key(&number, |gloss| gloss.0).ok().map(|at| self.glosses[at].1.as_str())
    }

    fn in_words(&self, clause: &[Literal]) -> String {
        let in_words = |&literal: &Literal| {
            let (words, sign) = (self.gloss(literal.unsigned_abs()).unwrap_or("?"), if literal < 0 { "¬" } else { "" });
            let is_compound = words.contains(' ') && (literal < 0 || clause.len() > 1);
            if is_compound { format!("{sign}({words})") } else { format!("{sign}{words}") }
        };
        if clause.is_empty() { "false".to_owned() } else { Vec::from_iter(clause.iter().map(in_words)).join(" ∨ ") }
    }
}

fn write_term(term: &NewTerm, line: &mut String) -> fmt::Result {
    match term {
        NewTerm::Int(value) => write!(line, "int {value}")?,
        NewTerm::Real(value) => write!(line, "real {value}")?,
        NewTerm::Operation(op, args) => {
            push_list(OPERATORS.iter().find(|known| known.1 == *op).map_or("?", |known| known.0), args, line);
        }
        NewTerm::Like(model, args) => push_list(&format!("like {model}"), args, line),
        &NewTerm::Witness(left, right) => push_list("witness", &[left, right], line),
        &NewTerm::Default(array) => push_list("default", &[array], line),
    }
    Ok(())
}

fn write_step(step: &Step, line: &mut String) -> fmt::Result {
    push_list("", &step.clause, line);
    line.push_str(" by ");
    match &step.rule {
        &Rule::Premise(term) => push_list("premise", &[term], line),
        &Rule::Definition(term) => push_list("definition", &[term], line),
        &Rule::Branch { ite, value } => push_list("branch", &[ite, value], line),
        &Rule::Read { array, index } => push_list("read", &[array, index], line),
        Rule::Instance { axiom, values } => push_list(&format!("instance {axiom}"), values, line),
        Rule::Farkas(multipliers) => {
            line.push_str("farkas");
            multipliers.iter().try_for_each(|multiplier| write!(line, " {multiplier}"))?;
        }
        Rule::Congruence(pairs) => push_list("congruence", pairs.as_flattened(), line),
        Rule::Resolution(steps) => push_list("resolution", steps, line),
    }
    Ok(())
}

pub(super) fn push_list(word: &str, numbers: &[impl Copy + Into<i64>], line: &mut String) {
    line.push_str(word);
    for &number in numbers {
        line.push(' ');
        push_number(number.into(), line);
    }
}

/// A proof may hold a hundred million numbers, and `write!` takes several times as long.
fn push_number(number: i64, line: &mut String) {
    let (mut digits, mut count, mut rest) = ([0; 20], 0, number.unsigned_abs());
    while rest > 0 || count == 0 {
        (digits[count], count, rest) = (b'0' + (rest % 10) as u8, count + 1, rest / 10);
    }
    line.extend((number < 0).then_some('-'));
    line.extend(digits[..count].iter().rev().map(|&digit| char::from(digit)));
}

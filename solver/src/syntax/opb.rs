//! OPB, the format of the pseudo-Boolean competitions. A product of literals is their conjunction.

use std::collections::BTreeMap;

use super::{Fault, LineCounter, Question, Read, SPACES, quote, span, too_many_digits};
use crate::number::Rational;
use crate::term::{
    Assertion, Direction, Mention, Model, Objective, Op, Origin, Sort, Span, SymbolId, TermId, Terms, Value,
};

const VALUES_PER_LINE: usize = 12;
const RELATIONS: [(&str, Op); 5] = [(">=", Op::Ge), ("<=", Op::Le), ("=", Op::Eq), (">", Op::Gt), ("<", Op::Lt)];

pub fn read(text: &str, terms: &mut Terms, stepping: bool) -> Read<Question> {
    let words = Words { text, end: 0 };
    let mut reader = Reader { words, terms, stepping, question: Question::default(), variables: BTreeMap::new() };
    let mut lines = LineCounter::default();
    while let (word, first) = reader.words.peek()
        && !word.is_empty()
    {
        reader.statement(word, first, lines.line(text, first))?;
    }
    let Reader { mut question, variables, terms, .. } = reader;
    if question.problem.roots().is_empty() && !text.contains("#variable=") {
        return Err(Fault::new(span(text.len(), text.len()), "there is neither a header nor a constraint"));
    }
    question.declared = variables.into_values().filter_map(|variable| terms.as_variable(variable)).collect();
    Ok(question)
}

/// Whether the first statement has only the words of this format, with variables numbered as in `x7`.
pub fn recognises(text: &str) -> bool {
    let (mut words, mut has_variable) = (Words { text, end: 0 }, false);
    loop {
        match words.next().0 {
            ";" => return has_variable,
            "min:" | "max:" => {}
            word if relation(word).is_some() || word.parse::<i128>().is_ok() => {}
            word => match word.trim_start_matches('~').strip_prefix('x').map(str::parse::<u64>) {
                Some(Ok(_)) => has_variable = true,
                _ => return false,
            },
        }
    }
}

#[derive(Clone, Copy)]
struct Words<'a> {
    text: &'a str,
    /// Of the last word.
    end: usize,
}

impl<'a> Words<'a> {
    /// Empty at the end of the text.
    fn next(&mut self) -> (&'a str, Span) {
        let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}';
        let mut rest = self.text[self.end..].trim_start_matches(is_blank);
        // Only a whole line is a comment, so that `2 * x1` is a fault.
        while rest.starts_with('*') && starts_line(&self.text[..self.text.len() - rest.len()]) {
            rest = rest.trim_start_matches(|c| c != '\n' && c != '\r').trim_start_matches(is_blank);
        }
        let compares = |c: char| "<>=".contains(c);
        let length = match rest.chars().next() {
            Some(';') => Some(1),
            Some(first) if compares(first) => rest.find(|c| !compares(c)),
            _ if rest.starts_with("min:") || rest.starts_with("max:") => Some(4),
            _ => rest.find(|c| is_blank(c) || compares(c) || c == ';'),
        };
        let start = self.text.len() - rest.len();
        self.end = start + length.unwrap_or(rest.len());
        (&self.text[start..self.end], span(start, self.end))
    }

    fn peek(mut self) -> (&'a str, Span) {
        self.next()
    }
}

fn starts_line(before: &str) -> bool {
    before
        .trim_end_matches(|c| SPACES.contains(&c) || c == '\u{feff}')
        .chars()
        .next_back()
        .is_none_or(|c| c == '\n' || c == '\r')
}

struct Reader<'a> {
    words: Words<'a>,
    terms: &'a mut Terms,
    stepping: bool,
    question: Question,
    /// Shorter names first, which puts `x2` before `x10`.
    variables: BTreeMap<(usize, &'a str), TermId>,
}

impl Reader<'_> {
    fn statement(&mut self, first_word: &str, first: Span, line: u32) -> Read<()> {
        let origin = |words: Words| Origin { span: span(first.start as usize, words.end), line, ..Origin::default() };
        if let "min:" | "max:" = first_word {
            if !self.question.problem.objectives.is_empty() {
                return Err(Fault::new(first, "this format has one objective at most"));
            }
            self.words.next();
            let direction = if first_word == "min:" { Direction::Minimize } else { Direction::Maximize };
            let (name, term) = ("objective".to_owned(), self.sum()?);
            self.question.problem.objectives.push(Objective { name, term, direction, origin: origin(self.words) });
        } else {
            let sum = self.sum()?;
            let op = self.expect("a coefficient, or `>=`, `<=` or `=`", relation)?;
            let degree = self.expect("a number", number)?;
            let sides = [sum, self.terms.number(degree)];
            let term = self.terms.make(op, &sides);
            self.question.problem.assertions.push(Assertion { term, origin: origin(self.words) });
        }
        self.expect("`;`", |word| (word == ";").then_some(()))
    }

    fn sum(&mut self) -> Read<TermId> {
        let mut addends = Vec::new();
        while let Some(coefficient) = number(self.words.peek().0) {
            self.words.next();
            let mut factors = vec![self.literal()?];
            while is_literal(self.words.peek().0) {
                factors.push(self.literal()?);
            }
            addends.push((self.terms.make(Op::And, &factors), coefficient));
        }
        Ok(self.terms.weighted_count(addends))
    }

    fn literal(&mut self) -> Read<TermId> {
        let (word, span) = self.words.peek();
        self.expect("a literal such as `x1` or `~x1`", |word| is_literal(word).then_some(()))?;
        let name = word.strip_prefix('~').unwrap_or(word);
        let variable =
            *self.variables.entry((name.len(), name)).or_insert_with(|| self.terms.new_variable(name, Sort::Bool));
        let term = if name == word { variable } else { self.terms.not(variable) };
        if self.stepping {
            self.question.problem.mentions.push(Mention { term, span });
        }
        Ok(term)
    }

    fn expect<T>(&mut self, expected: &str, read: impl Fn(&str) -> Option<T>) -> Read<T> {
        let (word, place) = self.words.next();
        read(word).ok_or_else(|| {
            if let Some(fault) = too_many_digits(word, place) {
                return fault;
            }
            let found = if word.is_empty() { "the end of the text".to_owned() } else { quote(word) };
            Fault::new(place, format!("expected {expected}, found {found}"))
                .help("a constraint reads `+2 x1 -3 ~x2 >= 1 ;`")
        })
    }
}

fn relation(word: &str) -> Option<Op> {
    RELATIONS.iter().find_map(|&(spelling, op)| (spelling == word).then_some(op))
}

fn number(word: &str) -> Option<Rational> {
    Rational::from_decimal(word.strip_prefix('+').unwrap_or(word)).ok()
}

fn is_literal(word: &str) -> bool {
    let name = word.strip_prefix('~').unwrap_or(word);
    name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || "_[](),.".contains(c))
}

/// The `v` lines of the competitions.
pub fn write_model(terms: &Terms, declared: &[SymbolId], model: &Model) -> String {
    let literal = |&symbol: &SymbolId| {
        let sign = if model.value(symbol, &[], terms) == Value::Bool(true) { "" } else { "-" };
        format!("{sign}{}", terms.symbol(symbol).name)
    };
    let literals: Vec<_> = declared.iter().map(literal).collect();
    literals.chunks(VALUES_PER_LINE).map(|line| format!("v {}\n", line.join(" "))).collect()
}

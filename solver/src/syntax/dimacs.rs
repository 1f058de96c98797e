//! DIMACS CNF, and WCNF, where a clause starts with its weight. Variable 7 is named `x7`.
//! The counts in the header need not be right.

use std::collections::BTreeMap;

use super::{Fault, LineCounter, Question, Read, quote, span, too_many_digits};
use crate::number::Rational;
use crate::term::{
    Assertion, Direction, Mention, Model, Objective, Op, Origin, Sort, Span, SymbolId, TermId, Terms, Value,
};

/// A header may declare this many variables more than its text has bytes; others exist once they are used.
const SPARE_VARIABLES: usize = 100_000;
const VALUES_PER_LINE: usize = 12;

pub fn read(text: &str, terms: &mut Terms, weighted: bool, stepping: bool) -> Read<Question> {
    let mut reader = Reader { text, terms, weighted, stepping, cnf: Cnf::default() };
    let mut start = 0;
    for line in text.split(['\n', '\r']) {
        let content = line.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        match content.as_bytes().first() {
            Some(b'%') => break,
            Some(b'c') | None => {}
            Some(b'p') => reader.header(content)?,
            Some(_) => content.split_whitespace().try_for_each(|word| reader.word(word))?,
        }
        start += line.len() + 1;
    }
    reader.finish(start.min(text.len()))
}

#[derive(Default)]
struct Cnf {
    question: Question,
    has_header: bool,
    announced: Vec<TermId>,
    unannounced: BTreeMap<usize, TermId>,
    clause: Vec<TermId>,
    clause_span: Option<Span>,
    lines: LineCounter,
    /// A clause that weighs this much is hard.
    top: Option<Rational>,
    /// Of the present clause, if it is soft.
    weight: Option<Rational>,
    penalties: Vec<TermId>,
    first_soft: Option<Origin>,
}

struct Reader<'a> {
    text: &'a str,
    terms: &'a mut Terms,
    weighted: bool,
    stepping: bool,
    cnf: Cnf,
}

impl Reader<'_> {
    fn header(&mut self, line: &str) -> Read<()> {
        let place = self.span_of(line);
        if self.cnf.has_header || !self.cnf.unannounced.is_empty() || !self.cnf.penalties.is_empty() {
            return Err(Fault::new(place, "the header must come once, before the clauses"));
        }
        let counts = match (self.weighted, &line.split_whitespace().collect::<Vec<_>>()[..]) {
            (false, &["p", "cnf", variables, clauses]) | (true, &["p", "wcnf", variables, clauses]) => {
                Some((variables, clauses))
            }
            (true, &["p", "wcnf", variables, clauses, top]) => {
                self.cnf.top = Some(self.weight(top)?);
                Some((variables, clauses))
            }
            (false, ["p", "wcnf", ..]) => {
                return Err(Fault::new(place, "these clauses have weights").help("choose the format `wcnf`"));
            }
            _ => None,
        };
        let count = counts.and_then(|(variables, clauses)| clauses.parse::<u64>().and(variables.parse::<u64>()).ok());
        let header = if self.weighted { "p wcnf VARIABLES CLAUSES TOP" } else { "p cnf VARIABLES CLAUSES" };
        let count = count.ok_or_else(|| Fault::new(place, format!("expected the header `{header}`")))?;
        let count = count.min((self.text.len() + SPARE_VARIABLES).min(super::MAX_TERMS) as u64) as usize;
        self.cnf.announced = (1..=count).map(|number| new_variable(self.terms, number)).collect();
        self.cnf.has_header = true;
        Ok(())
    }

    fn word(&mut self, word: &str) -> Read<()> {
        if !self.weighted || self.cnf.clause_span.is_some() {
            return self.literal(word);
        }
        let weight = (word != "h").then(|| self.weight(word)).transpose()?;
        self.cnf.weight = weight.filter(|weight| self.cnf.top.as_ref().is_none_or(|top| weight < top));
        self.cnf.clause_span = Some(self.span_of(word));
        Ok(())
    }

    fn weight(&self, word: &str) -> Read<Rational> {
        Rational::from_decimal(word).ok().filter(|weight| !weight.is_negative()).ok_or_else(|| {
            if let Some(fault) = too_many_digits(word, self.span_of(word)) {
                return fault;
            }
            Fault::new(self.span_of(word), format!("expected a weight, found {}", quote(word)))
                .help("a clause starts with a weight that is not negative, or with `h` if it is hard")
        })
    }

    fn literal(&mut self, word: &str) -> Read<()> {
        let place = self.span_of(word);
        let literal: i32 = word.parse().map_err(|_| {
            Fault::new(place, format!("expected a literal, found {}", quote(word)))
                .help("a clause is a list of whole numbers below 2147483648 that ends in 0")
        })?;
        self.cnf.clause_span.get_or_insert(place).end = place.end;
        let number = literal.unsigned_abs() as usize;
        if number == 0 {
            self.end_clause();
            return Ok(());
        }
        let variable = match self.cnf.announced.get(number - 1) {
            Some(&variable) => variable,
            None => *self.cnf.unannounced.entry(number).or_insert_with(|| new_variable(self.terms, number)),
        };
        let term = if literal < 0 { self.terms.not(variable) } else { variable };
        if self.stepping {
            self.cnf.question.problem.mentions.push(Mention { term, span: place });
        }
        self.cnf.clause.push(term);
        Ok(())
    }

    fn end_clause(&mut self) {
        if let Some(span) = self.cnf.clause_span.take() {
            let origin = Origin { span, line: self.cnf.lines.line(self.text, span), ..Origin::default() };
            let term = self.terms.make(Op::Or, &self.cnf.clause);
            if let Some(weight) = self.cnf.weight.take() {
                let [free, price] = [Rational::ZERO, weight].map(|amount| self.terms.number(amount));
                self.cnf.penalties.push(self.terms.make(Op::Ite, &[term, free, price]));
                self.cnf.first_soft.get_or_insert(origin);
            } else {
                self.cnf.question.problem.assertions.push(Assertion { term, origin });
            }
            self.cnf.clause.clear();
        }
    }

    fn finish(mut self, end: usize) -> Read<Question> {
        self.end_clause();
        let Cnf { mut question, has_header, announced, unannounced, mut penalties, first_soft, .. } = self.cnf;
        if !has_header && penalties.is_empty() && question.problem.assertions.is_empty() {
            return Err(Fault::new(span(end, end), "there is neither a header nor a clause"));
        }
        if self.weighted {
            if penalties.is_empty() {
                penalties.push(self.terms.number(Rational::ZERO));
            }
            let (name, term) = ("soft".to_owned(), self.terms.make(Op::Add, &penalties));
            let origin = first_soft.unwrap_or_default();
            question.problem.objectives.push(Objective { name, term, direction: Direction::Minimize, origin });
        }
        let variables = announced.into_iter().chain(unannounced.into_values());
        question.declared = variables.filter_map(|variable| self.terms.as_variable(variable)).collect();
        Ok(question)
    }

    /// `part` is a slice of the text.
    fn span_of(&self, part: &str) -> Span {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        span(start, start + part.len())
    }
}

fn new_variable(terms: &mut Terms, number: usize) -> TermId {
    terms.new_variable(format!("x{number}"), Sort::Bool)
}

/// The `v` lines of the SAT competitions.
pub fn write_model(terms: &Terms, declared: &[SymbolId], model: &Model) -> String {
    let literal = |&symbol: &SymbolId| {
        let sign = if model.value(symbol, &[], terms) == Value::Bool(true) { "" } else { "-" };
        format!("{sign}{}", &terms.symbol(symbol).name[1..])
    };
    let literals: Vec<_> = declared.iter().map(literal).chain(["0".to_owned()]).collect();
    literals.chunks(VALUES_PER_LINE).map(|line| format!("v {}\n", line.join(" "))).collect()
}

/// The `v` line of the MaxSAT evaluations, a digit for each variable; literals if the numbers are far apart.
pub fn write_bits(terms: &Terms, declared: &[SymbolId], model: &Model) -> String {
    let number = |symbol: SymbolId| terms.symbol(symbol).name[1..].parse::<usize>().expect("a numbered variable");
    let count = declared.last().map_or(0, |&last| number(last));
    if count > declared.len() + SPARE_VARIABLES {
        return write_model(terms, declared, model);
    }
    let mut bits = vec!['0'; count];
    for &symbol in declared.iter().filter(|&&symbol| model.value(symbol, &[], terms) == Value::Bool(true)) {
        bits[number(symbol) - 1] = '1';
    }
    format!("v {}\n", String::from_iter(bits))
}

//! Reads a term in one loop. Each `(` pushes what is pending, and each `)` finishes it.

use super::Parser;
use super::lexer::{Kind, Token};
use super::names::{Meaning, Name};
use crate::number::Rational;
use crate::syntax::{Fault, MAX_NESTING, Read, too_many_digits};
use crate::term::{Mention, Op, Sort, Span, TermError, TermId};

#[derive(Clone, Copy)]
enum Head {
    Operator(Op),
    Macro(u32),
    /// `(as const SORT)`.
    ConstArray(Sort),
    /// `(_ divisible N)`.
    Divisible(TermId),
    /// `(_ at-most K)` or `(_ pble K W…)`: compares with K. Its weights, if any, are the last of [`Stacks::weights`].
    Count(Op, TermId),
}

#[derive(Clone, Copy)]
enum Awaiting {
    Argument(Head, Span),
    /// The value of the last of [`Stacks::let_names`].
    LetValue,
    LetBody {
        bindings: usize,
    },
    Annotated,
}

#[derive(Clone, Copy)]
struct Pending {
    awaiting: Awaiting,
    start: u32,
    /// Where its operands start in [`Stacks::operands`].
    base: usize,
}

/// Kept between terms: the stacks for the sake of their memory, and the count of what definitions have made.
#[derive(Default)]
pub struct Stacks {
    pending: Vec<Pending>,
    operands: Vec<TermId>,
    operand_spans: Vec<Span>,
    let_names: Vec<Name>,
    weights: Vec<Option<Vec<Rational>>>,
    pub expansion: super::forecast::Expansion,
}

impl Parser<'_> {
    pub(super) fn term(&mut self) -> Read<Mention> {
        self.stacks.pending.clear();
        self.stacks.let_names.clear();
        self.stacks.weights.clear();
        self.drop_operands(0);
        loop {
            let token = self.lexer.next();
            let (term, start) = match token.kind {
                Kind::Symbol => (self.constant(token)?, token.span.start),
                Kind::Number => (self.number(token)?, token.span.start),
                Kind::Open => match self.open(token)? {
                    Some(term) => (term, token.span.start),
                    None => continue,
                },
                Kind::Close => self.close_application(token)?,
                Kind::String => return Err(Fault::unsupported(token.span, "strings")),
                Kind::Bits => return Err(Fault::unsupported(token.span, "bit-vectors")),
                _ => return Err(self.lexer.unexpected(token, "a term")),
            };
            if let Some(whole) = self.deliver(Mention { term, span: self.lexer.since(start) })? {
                return Ok(whole);
            }
        }
    }

    pub(super) fn term_of_sort(&mut self, expected: Sort) -> Read<Mention> {
        let read = self.term()?;
        if expected.accepts(self.terms.sort(read.term)) { Ok(read) } else { Err(self.wrong_sort(read, expected)) }
    }

    /// Hands a finished term to whatever awaits it. Returns it if nothing does.
    #[inline]
    fn deliver(&mut self, mut finished: Mention) -> Read<Option<Mention>> {
        self.places.push(finished);
        while let Some(&Pending { awaiting, start, base }) = self.stacks.pending.last() {
            match awaiting {
                Awaiting::Argument(..) | Awaiting::LetValue => {
                    self.stacks.operands.push(finished.term);
                    self.stacks.operand_spans.push(finished.span);
                    if matches!(awaiting, Awaiting::LetValue) {
                        self.lexer.close()?;
                        self.stacks.pending.pop();
                        self.next_binding(start, base)?;
                    }
                    return Ok(None);
                }
                Awaiting::LetBody { bindings } => {
                    self.lexer.close()?;
                    self.names.unbind(bindings);
                }
                Awaiting::Annotated => self.attributes(finished.term, start)?,
            }
            self.stacks.pending.pop();
            finished.span = self.lexer.since(start);
        }
        Ok(Some(finished))
    }

    #[inline]
    fn constant(&mut self, token: Token) -> Read<TermId> {
        let name = self.names.intern(self.lexer.name(token));
        match self.names.meaning(name) {
            Meaning::Term(term) | Meaning::Label(term) => Ok(term),
            Meaning::Nothing if is_negative_number(self.lexer.slice(token.span)) => self.number(token),
            Meaning::Nothing => self.names.group(name).ok_or_else(|| self.undeclared(token)),
            _ => self.names.group(name).ok_or_else(|| self.missing_arguments(token)),
        }
    }

    fn number(&mut self, token: Token) -> Read<TermId> {
        let text = self.lexer.slice(token.span);
        let value = Rational::from_decimal(text).map_err(|error| self.bad_number(token, error))?;
        let sort = if value.is_integer() && !text.contains('.') { Sort::Int } else { Sort::Real };
        Ok(self.terms.number_of_sort(value, sort))
    }

    /// Reads what follows a `(`. Returns a term only if that is all of it.
    #[inline]
    fn open(&mut self, open: Token) -> Read<Option<TermId>> {
        if self.stacks.pending.len() >= MAX_NESTING {
            return Err(Fault::new(open.span, "terms nest deeper than the limit of 200,000 levels"));
        }
        let (start, base) = (open.span.start, self.stacks.operands.len());
        let token = self.lexer.next();
        let awaiting = match token.kind {
            Kind::Open => Awaiting::Argument(self.compound_head(token)?, self.lexer.since(token.span.start)),
            Kind::Symbol => {
                let name = self.names.intern(self.lexer.name(token));
                match self.names.meaning(name) {
                    Meaning::Operator(op) => Awaiting::Argument(Head::Operator(op), token.span),
                    Meaning::Macro(position) => Awaiting::Argument(Head::Macro(position), token.span),
                    Meaning::Annotation => Awaiting::Annotated,
                    Meaning::Let => {
                        self.lexer.expect(Kind::Open, "a list of bindings, as in `(let ((a 1)) …)`")?;
                        return self.next_binding(start, base).map(|()| None);
                    }
                    Meaning::Qualified => return self.qualified_constant().map(Some),
                    Meaning::Indexed => return Err(self.unknown_index()),
                    Meaning::Nothing | Meaning::Term(_) | Meaning::Label(_) => return Err(self.not_an_operator(token)),
                }
            }
            _ => return Err(self.not_an_operator(token)),
        };
        self.stacks.pending.push(Pending { awaiting, start, base });
        Ok(None)
    }

    /// Starts on the next binding of a `let`. After the last, binds them all at once and starts on the body.
    fn next_binding(&mut self, start: u32, base: usize) -> Read<()> {
        let token = self.lexer.next();
        let awaiting = match token.kind {
            Kind::Open => {
                let (name, _) = self.new_name()?;
                self.stacks.let_names.push(name);
                Awaiting::LetValue
            }
            Kind::Close => {
                let Stacks { operands, let_names, .. } = &mut *self.stacks;
                let bindings = operands.len() - base;
                for (name, &term) in let_names.drain(let_names.len() - bindings..).zip(&operands[base..]) {
                    self.names.bind(name, term);
                }
                self.drop_operands(base);
                Awaiting::LetBody { bindings }
            }
            _ => return Err(self.lexer.unexpected(token, "a binding in its own brackets, as in `(let ((a 1)) …)`")),
        };
        self.stacks.pending.push(Pending { awaiting, start, base });
        Ok(())
    }

    /// Reads the rest of `(! TERM :key value …)`.
    pub(super) fn attributes(&mut self, term: TermId, start: u32) -> Read<()> {
        let mut label = None;
        while let Some(keyword) = self.lexer.accept(Kind::Keyword) {
            if self.lexer.slice(keyword.span) == ":named" {
                let (name, span) = self.new_name()?;
                if self.in_macro {
                    return Err(Fault::new(
                        span,
                        "a term cannot be named inside an axiom, or a definition with parameters",
                    ));
                }
                self.define(name, span, Meaning::Label(term))?;
                label = Some(name);
            } else if !matches!(self.lexer.peek(), Kind::Keyword | Kind::Close) {
                self.lexer.skip()?;
            }
        }
        self.lexer.expect(Kind::Close, "an attribute such as `:named`, or `)`")?;
        self.last_label = label.map(|name| (name, self.lexer.since(start)));
        Ok(())
    }

    /// Reads the rest of `(as NAME SORT)`.
    fn qualified_constant(&mut self) -> Read<TermId> {
        let token = self.lexer.expect(Kind::Symbol, "a name")?;
        let (term, sort) = (self.constant(token)?, self.sort()?);
        if !sort.accepts(self.terms.sort(term)) {
            return Err(self.wrong_sort(Mention { term, span: token.span }, sort));
        }
        self.lexer.close().map(|()| term)
    }

    fn compound_head(&mut self, open: Token) -> Read<Head> {
        let mut ahead = self.lexer.clone();
        let words = [ahead.next(), ahead.next()].map(|token| self.lexer.slice(token.span));
        let head = match words {
            ["as", "const"] => {
                self.lexer = ahead;
                Head::ConstArray(self.sort()?)
            }
            ["_", "divisible"] => {
                self.lexer = ahead;
                let divisor = self.count()?;
                Head::Divisible(self.terms.number(i64::from(divisor).into()))
            }
            ["_", name @ ("at-most" | "at-least" | "pble" | "pbge" | "pbeq")] => {
                self.lexer = ahead;
                self.count_head(name)?
            }
            ["_", _] => {
                self.lexer.next();
                return Err(self.unknown_index());
            }
            _ => return Err(self.not_an_operator(open)),
        };
        self.lexer.close().map(|()| head)
    }

    fn count_head(&mut self, name: &str) -> Read<Head> {
        let limit = self.index()?;
        let weights = std::iter::from_fn(|| (!self.lexer.at_close()).then(|| self.index()));
        let weights = name.starts_with("pb").then(|| weights.collect::<Read<Vec<_>>>()).transpose()?;
        self.stacks.weights.push(weights);
        let relation = match name {
            "at-most" | "pble" => Op::Le,
            "at-least" | "pbge" => Op::Ge,
            _ => Op::Eq,
        };
        Ok(Head::Count(relation, self.terms.number(limit)))
    }

    fn index(&mut self) -> Read<Rational> {
        let token = self.lexer.next();
        let word = self.lexer.slice(token.span);
        Rational::from_decimal(word)
            .map_err(|_| too_many_digits(word, token.span).unwrap_or_else(|| self.lexer.unexpected(token, "a number")))
    }

    #[inline]
    fn close_application(&mut self, close: Token) -> Read<(TermId, u32)> {
        let Some(Pending { awaiting: Awaiting::Argument(head, head_span), start, base }) = self.stacks.pending.pop()
        else {
            return Err(self.lexer.unexpected(close, "a term"));
        };
        let (whole, known) = (self.lexer.since(start), self.terms.count());
        let term = self.apply(head, base).map_err(|error| {
            let (operands, spans) = (&self.stacks.operands[base..], &self.stacks.operand_spans[base..]);
            let arguments: Vec<_> = operands.iter().zip(spans).map(|(&term, &span)| Mention { term, span }).collect();
            self.bad_application(error, head_span, &arguments, whole)
        })?;
        if !self.in_macro && !self.terms.is_linear(term) {
            return Err(self.non_linear(term, whole));
        }
        if matches!(head, Head::Macro(_)) && self.expands_too_far(self.terms.count() - known) {
            return Err(Fault::new(whole, "definitions expand past the limit of 20 million terms"));
        }
        self.drop_operands(base);
        Ok((term, start))
    }

    #[inline]
    fn apply(&mut self, head: Head, base: usize) -> Result<TermId, TermError> {
        let (terms, arguments) = (&mut *self.terms, &self.stacks.operands[base..]);
        let expect = |sorts: &mut dyn ExactSizeIterator<Item = Sort>| {
            if sorts.len() != arguments.len() {
                return Err(TermError::ArgumentCount { least: sorts.len(), most: Some(sorts.len()) });
            }
            let misfit = sorts.enumerate().find(|&(position, sort)| !sort.accepts(terms.sort(arguments[position])));
            misfit.map_or(Ok(()), |(position, expected)| Err(TermError::ArgumentSort { position, expected }))
        };
        match head {
            Head::Operator(op) => terms.apply(op, arguments),
            Head::Macro(position) => {
                let definition = &self.names.macros[position as usize];
                expect(&mut definition.parameters.iter().map(|&parameter| terms.sort(parameter)))?;
                let pairs: Vec<_> = definition.parameters.iter().copied().zip(arguments.iter().copied()).collect();
                terms.substitute(definition.body, &pairs)
            }
            Head::ConstArray(sort) => {
                let (_, element) = terms.sorts.array_parts(sort).ok_or(TermError::NotAnArray)?;
                expect(&mut [element].into_iter())?;
                Ok(terms.intern(Op::ConstArray, sort, arguments))
            }
            Head::Count(relation, limit) => {
                let weights = self.stacks.weights.pop().flatten();
                let weights = weights.unwrap_or_else(|| vec![Rational::ONE; arguments.len()]);
                expect(&mut weights.iter().map(|_| Sort::Bool))?;
                let count = terms.weighted_count(arguments.iter().copied().zip(weights));
                terms.apply(relation, &[count, limit])
            }
            Head::Divisible(divisor) => {
                expect(&mut [Sort::Int].into_iter())?;
                let sides = [terms.apply(Op::Mod, &[arguments[0], divisor])?, terms.number(Rational::ZERO)];
                terms.apply(Op::Eq, &sides)
            }
        }
    }

    fn drop_operands(&mut self, base: usize) {
        self.stacks.operands.truncate(base);
        self.stacks.operand_spans.truncate(base);
    }
}

/// Z3 reads `-3` as a number, unless it is a declared name.
fn is_negative_number(symbol: &str) -> bool {
    matches!(symbol.as_bytes(), [b'-', b'0'..=b'9', ..])
}

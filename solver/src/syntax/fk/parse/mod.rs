//! Reads statements into the tree. After a fault it goes on with the next statement.

mod axiom;
mod brackets;
mod definition;
mod drawing;
mod explain;
mod expression;
mod statement;
mod table;

use rustc_hash::FxHashMap;

use super::ast::{Ast, Fold, Form, Named, NodeId};
use super::lexer::{Lexed, lex};
use super::token::{Bracket, Name, Sign, Token};
use super::{MOST_FAULTS, habits, join, layout};
use crate::syntax::{Fault, LineCounter, Read};
use crate::term::Span;

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    at: usize,
    complaints: Vec<(String, &'static str)>,
    ast: Ast,
    lines: LineCounter,
    /// How many indices each list takes, for reading subscripts.
    ranks: FxHashMap<usize, usize>,
    /// The names in each `(a, b)` of a loop.
    patterns: FxHashMap<usize, Vec<Named>>,
    families: Vec<statement::Family>,
    /// Whether `label`, `color` and `row` end a term.
    in_details: bool,
}

/// One step of a `for`: a name that runs over something, or else a filter.
type Clause = (Option<Named>, NodeId);

pub fn parse(text: &str) -> (Ast, Vec<Fault>) {
    let Lexed { mut tokens, names, numbers, complaints } = lex(text);
    layout::into_statements(&mut tokens);
    habits::forgive(&mut tokens, &names);
    let mut ast = Ast::default();
    (ast.names, ast.numbers) = (names, numbers);
    let (lines, ranks, patterns, families) = Default::default();
    let mut parser =
        Parser { text, tokens, at: 0, complaints, ast, lines, ranks, patterns, families, in_details: false };
    parser.foresee_lists();
    let mut faults = Vec::new();
    while parser.at < parser.tokens.len() {
        let start = parser.at;
        parser.close_families(parser.token().indent);
        if let Err(fault) = parser.statement() {
            let kind = parser.trailing_kind(start);
            parser.at = start;
            parser.recover(kind.is_some());
            faults.extend((faults.len() < MOST_FAULTS).then_some(kind.unwrap_or(fault)));
        }
        parser.at += 1;
    }
    parser.close_families(0);
    (parser.ast, faults)
}

impl Parser<'_> {
    /// Moves to the end of the statement that begins here, and excuses what it may have declared.
    fn recover(&mut self, names_a_kind: bool) {
        let start = self.at;
        let declares = names_a_kind || self.looks_like_declaration() || self.sign() == Sign::For;
        while self.sign() != Sign::End {
            if let (true, Sign::Name(name)) = (declares || self.at == start, self.sign()) {
                self.ast.excused.push(name);
            }
            self.at += 1;
        }
    }

    fn looks_like_declaration(&self) -> bool {
        matches!(self.sign(), Sign::Sort(_) | Sign::Param | Sign::Function)
            || matches!((self.sign(), self.peek(1)), (Sign::Name(_), Sign::Name(_)))
    }

    /// Puts `body` inside its loops and filters.
    fn repeat(&mut self, clauses: &[Clause], body: NodeId, fold: Option<Fold>) -> NodeId {
        clauses.iter().rfold(body, |body, &(named, over)| match named {
            Some(named @ Named { name, span }) => {
                let body = self.unpacked(named, body, fold);
                self.ast.add(Form::Loop(name, fold), join(span, self.ast[over].span), &[over, body])
            }
            None => self.ast.add(Form::Filter(fold), self.ast[over].span, &[over, body]),
        })
    }

    /// Reads `i in`.
    fn loop_name(&mut self) -> Read<Named> {
        if self.word(0) == "all" && matches!(self.peek(1), Sign::Name(_)) {
            self.at += 1;
        }
        let is_pattern = self.sign() == Sign::Open(Bracket::Round) && self.peek(2) == Sign::Comma;
        let named = if is_pattern { self.pattern()? } else { self.name("write `for i in 1..n`")? };
        self.expect(Sign::In, "`in`", "write `for i in 1..n`, or `for i in 1..n, j in 1..n`")?;
        Ok(named)
    }

    fn name(&mut self, cure: &str) -> Read<Named> {
        let Sign::Name(name) = self.sign() else { return Err(self.not_a_name(cure)) };
        Ok(Named { name, span: self.advance() })
    }

    fn expect(&mut self, sign: Sign, wanted: &str, cure: &str) -> Read<()> {
        if self.eat(sign) { Ok(()) } else { Err(self.expected(wanted, cure)) }
    }

    fn eat(&mut self, sign: Sign) -> bool {
        let found = self.sign() == sign;
        self.at += usize::from(found);
        found
    }

    fn advance(&mut self) -> Span {
        self.at += 1;
        self.last().span
    }

    fn token(&self) -> Token {
        self.tokens[self.at]
    }

    fn last(&self) -> Token {
        self.tokens[self.at.saturating_sub(1)]
    }

    fn sign(&self) -> Sign {
        self.token().sign
    }

    fn peek(&self, ahead: usize) -> Sign {
        self.tokens.get(self.at + ahead).map_or(Sign::End, |token| token.sign)
    }

    /// The name that lies `ahead`, or nothing.
    fn word(&self, ahead: usize) -> &str {
        if let Sign::Name(name) = self.peek(ahead) { &self.ast.names[name] } else { "" }
    }

    fn note_rank(&mut self, name: Name, rank: usize) {
        if rank > 0 {
            self.ranks.insert(name.0, rank);
        }
    }
}

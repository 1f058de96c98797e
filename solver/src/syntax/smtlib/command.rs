//! Reads one command.

use super::lexer::{Kind, Token, respell};
use super::names::{Mark, Names};
use super::vocabulary::{COMMANDS, refused_feature};
use super::{Parser, Soft};
use crate::syntax::{Fault, MAX_NESTING, Read, did_you_mean, quote};
use crate::term::{Assertion, Axiom, Direction, Mention, Objective, Origin, Sort, Span, SymbolId, TermId};

pub enum Command {
    Declare(SymbolId),
    /// The reader has done all that there is to do.
    Define,
    Assert(Assertion),
    /// With the assertion of its switch, if it has a name.
    Axiom(Axiom, Option<Assertion>),
    /// With what `:lower` and `:upper` require.
    Optimise(Objective, Vec<Assertion>),
    Soft(Soft),
    /// Of the objective at this position.
    LoadModel(i64),
    /// With these assumptions.
    Check(Vec<Assertion>),
    Push(usize),
    /// Never more than was pushed.
    Pop(usize),
    ResetAssertions,
    Reset,
    SetOption(Setting),
    Query(Query),
    Exit,
}

/// A command that only prints. Keywords come without their colon.
pub enum Query {
    Echo(String),
    Model,
    /// Each term with the text to print for it.
    Values(Vec<(String, TermId)>),
    Eval(TermId),
    Objectives,
    Core,
    FailedAssumptions,
    Assertions,
    Info(String),
    Option(String),
    /// Another solver's question, which can be passed over without harm.
    Foreign,
}

pub struct Setting {
    pub name: String,
    pub value: String,
}

impl Parser<'_> {
    pub(super) fn command(&mut self) -> Read<Option<(Command, Span)>> {
        let open = self.lexer.next();
        match open.kind {
            Kind::End => return Ok(None),
            Kind::Open => self.lexer.opening = open.span,
            Kind::Close => return Err(Fault::new(open.span, "this `)` closes nothing")),
            _ => return Err(self.lexer.unexpected(open, "a command in brackets, such as `(check-sat)`")),
        }
        let head = self.lexer.expect(Kind::Symbol, "the name of a command")?;
        self.lexer.opening.end = head.span.end;
        let command = self.arguments_of(head)?;
        self.lexer.close()?;
        let span = self.lexer.since(open.span.start);
        self.change_scope(&command, span)?;
        Ok(Some((command, span)))
    }

    fn arguments_of(&mut self, head: Token) -> Read<Command> {
        Ok(match self.lexer.name(head) {
            "assert" if self.at_axiom() => self.axiom()?,
            "assert" => {
                let read = self.term_of_sort(Sort::Bool)?;
                Command::Assert(self.assertion(read))
            }
            "declare-fun" => self.declare(true)?,
            "declare-const" => self.declare(false)?,
            "define-fun" => self.define_term(true)?,
            "define-const" => self.define_term(false)?,
            "declare-sort" => self.declare_sort()?,
            "define-sort" => self.define_sort()?,
            "assert-soft" => self.soft()?,
            "minimize" => self.objective(Direction::Minimize)?,
            "maximize" => self.objective(Direction::Maximize)?,
            "minmax" => self.worst_case(Direction::Minimize)?,
            "maxmin" => self.worst_case(Direction::Maximize)?,
            "load-objective-model" => Command::LoadModel(self.objective_position()?),
            "check-sat" => Command::Check(self.items(Self::assumption)?),
            "check-sat-using" => self.lexer.skip_rest().map(|()| Command::Check(Vec::new()))?,
            "check-sat-assuming" => {
                self.lexer.expect(Kind::Open, "a list of assumptions")?;
                Command::Check(self.list(Self::assumption)?)
            }
            "push" => Command::Push(self.levels()?),
            "pop" => Command::Pop(self.levels()?),
            "reset-assertions" => Command::ResetAssertions,
            "reset" => Command::Reset,
            "set-logic" => self.lexer.expect(Kind::Symbol, "the name of a logic").map(|_| Command::Define)?,
            "set-info" => self.keyword().and_then(|_| self.lexer.skip_rest()).map(|()| Command::Define)?,
            "set-option" => Command::SetOption(self.setting()?),
            "exit" => Command::Exit,
            _ => Command::Query(self.query(head)?),
        })
    }

    fn query(&mut self, head: Token) -> Read<Query> {
        Ok(match self.lexer.name(head) {
            "echo" => self.lexer.expect(Kind::String, "a string").map(|token| Query::Echo(self.lexer.string(token)))?,
            "get-model" => Query::Model,
            "get-value" => {
                self.lexer.expect(Kind::Open, "a list of terms, as in `(get-value (x y))`")?;
                let text = self.lexer.text;
                Query::Values(self.list(|parser| parser.term().map(|read| (respell(text, read.span), read.term)))?)
            }
            "get-assignment" => {
                let formulas = self.names.labels().filter(|&(_, term)| self.terms.sort(term) == Sort::Bool);
                Query::Values(formulas.map(|(name, term)| (super::write::symbol(name), term)).collect())
            }
            "eval" => {
                let term = self.term()?.term;
                self.lexer.skip_rest().map(|()| Query::Eval(term))?
            }
            "get-objectives" => Query::Objectives,
            "get-unsat-core" => Query::Core,
            "get-unsat-assumptions" => Query::FailedAssumptions,
            "get-assertions" => Query::Assertions,
            "get-info" => Query::Info(self.keyword()?),
            "get-option" => Query::Option(self.keyword()?),
            "get-proof" | "simplify" | "display" | "apply" | "help" => {
                self.lexer.skip_rest().map(|()| Query::Foreign)?
            }
            name => return Err(unknown(name, head.span, "command", COMMANDS)),
        })
    }

    pub(super) fn origin(&mut self, span: Span) -> Origin {
        let label = self.last_label.filter(|&(_, labelled)| labelled == span);
        let label = label.map(|(name, _)| self.names.spelling(name).into());
        Origin { span, line: self.lines.line(self.lexer.text, span), label, instance: None }
    }

    fn assertion(&mut self, read: Mention) -> Assertion {
        Assertion { term: read.term, origin: self.origin(read.span) }
    }

    fn assumption(&mut self) -> Read<Assertion> {
        self.term_of_sort(Sort::Bool).map(|read| self.assertion(read))
    }

    fn setting(&mut self) -> Read<Setting> {
        let (name, first) = (self.keyword()?, self.lexer.clone().next());
        self.lexer.skip()?;
        let value = match first.kind {
            Kind::String => self.lexer.string(first),
            _ => self.lexer.slice(self.lexer.since(first.span.start)).to_owned(),
        };
        Ok(Setting { name, value })
    }

    fn change_scope(&mut self, command: &Command, span: Span) -> Read<()> {
        let depth = self.names.scopes.len();
        match *command {
            Command::Push(levels) if levels > MAX_NESTING - depth => {
                return Err(Fault::new(span, "scopes nest deeper than the limit of 200,000 levels"));
            }
            Command::Push(levels) => {
                let mark = self.names.mark();
                self.names.scopes.resize(depth + levels, mark);
            }
            Command::Pop(levels) if levels > depth => {
                return Err(Fault::new(span, format!("this pops more levels than the {depth} pushed")));
            }
            Command::Pop(levels @ 1..) => {
                self.names.undo(self.names.scopes[depth - levels]);
                self.names.scopes.truncate(depth - levels);
            }
            // As in Z3, what was declared outside all scopes stays declared.
            Command::ResetAssertions => {
                let outermost: Option<Mark> = self.names.scopes.drain(..).next();
                outermost.into_iter().for_each(|mark| self.names.undo(mark));
            }
            Command::Reset => *self.names = Names::default(),
            _ => {}
        }
        Ok(())
    }

    fn keyword(&mut self) -> Read<String> {
        let token = self.lexer.expect(Kind::Keyword, "a keyword, which starts with `:`")?;
        Ok(self.lexer.slice(token.span)[1..].to_owned())
    }

    fn levels(&mut self) -> Read<usize> {
        if self.lexer.at_close() { Ok(1) } else { self.count().map(|count| count as usize) }
    }

    pub(super) fn count(&mut self) -> Read<u32> {
        let token = self.lexer.next();
        self.lexer.slice(token.span).parse().map_err(|_| self.lexer.unexpected(token, "a small whole number"))
    }

    /// Reads items up to a `)`, and takes that too.
    pub(super) fn list<T>(&mut self, item: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let items = self.items(item)?;
        self.lexer.close().map(|()| items)
    }

    fn items<T>(&mut self, mut item: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        std::iter::from_fn(|| (!self.lexer.at_close()).then(|| item(self))).collect()
    }
}

pub(super) fn unknown(name: &str, span: Span, kind: &str, known: &[&str]) -> Fault {
    match refused_feature(name) {
        Some(feature) => Fault::unsupported(span, feature),
        None => Fault::new(span, format!("there is no {kind} {}", quote(name)))
            .maybe_help(did_you_mean(name, known.iter().copied())),
    }
}

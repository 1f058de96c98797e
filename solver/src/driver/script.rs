//! Runs an SMT-LIB script, a command at a time. A faulty command changes no assertion.

use super::runner::{Runner, Verdict};
use super::settings::Settings;
use super::support::admit_another_objective;
use crate::options::{OptionError, Options};
use crate::syntax::smtlib::{Command, Reader, Setting, respell};
use crate::syntax::{Diagnostic, Fault, Question, Read};
use crate::term::{Assertion, Sort, Span, Terms};

pub struct Script {
    pub(super) terms: Terms,
    pub(super) reader: Reader,
    pub(super) settings: Settings,
    /// All that is in scope.
    pub(super) question: Question,
    pub(super) scopes: Vec<Scope>,
    /// Of the last check, until the question changes.
    pub(super) verdict: Option<Verdict>,
    pub(super) statistics: Option<super::Statistics>,
    /// Whether the run goes on after a fault.
    pub(super) interactive: bool,
    pub(super) exited: bool,
    first_options: Options,
}

/// How much was in scope at a `push`.
#[derive(Clone, Copy, Default)]
pub struct Scope {
    declared: usize,
    assertions: usize,
    objectives: usize,
    mentions: usize,
}

impl Script {
    pub fn new(options: &Options) -> Self {
        Self {
            terms: Terms::default(),
            reader: Reader::default(),
            settings: Settings::new(options),
            question: Question::default(),
            scopes: Vec::new(),
            verdict: None,
            statistics: None,
            interactive: false,
            exited: false,
            first_options: options.clone(),
        }
    }

    /// Runs the next command, if there is one.
    pub fn step(&mut self, text: &str, runner: &mut Runner) -> Option<Result<(), Diagnostic>> {
        if self.exited {
            return None;
        }
        let command = self.reader.next(text, &mut self.terms).transpose()?;
        let reply = command.and_then(|(command, span)| self.execute(command, span, text, runner));
        Some(match reply {
            Ok(reply) => {
                reply.into_iter().for_each(|reply| runner.print(&(reply + "\n")));
                Ok(())
            }
            Err(fault) => Err(self.reader.locate(text, fault)),
        })
    }

    /// Reads up to the next check, and returns what it asks, be it beyond the engines.
    pub fn next_question(&mut self, text: &str, runner: &mut Runner) -> Read<Option<Question>> {
        while let Some((command, span)) = self.reader.next(text, &mut self.terms)? {
            match command {
                Command::Assert(assertion) => self.question.problem.assertions.push(assertion),
                Command::Optimise(objective) => self.question.problem.objectives.push(objective),
                Command::Check(assumptions) => {
                    let mut question = self.question.clone();
                    question.problem.assumptions = assumptions;
                    return Ok(Some(question));
                }
                Command::Exit => break,
                other => drop(self.execute(other, span, text, runner)?),
            }
        }
        Ok(None)
    }

    /// Returns what to print.
    fn execute(&mut self, command: Command, span: Span, text: &str, runner: &mut Runner) -> Read<Option<String>> {
        let printed_success = self.settings.prints_success() && matches!(command, Command::Reset);
        match command {
            Command::Declare(symbol) => self.question.declared.push(symbol),
            Command::Define => self.note_mentions(runner),
            Command::Assert(assertion) => {
                self.note_mentions(runner);
                self.question.problem.assertions.push(assertion);
                self.verdict = None;
            }
            Command::Optimise(objective) => {
                admit_another_objective(&self.question.problem, span)?;
                self.note_mentions(runner);
                self.question.problem.objectives.push(objective);
                self.verdict = None;
            }
            Command::Check(assumptions) => return self.check(assumptions, text, runner),
            Command::Push(levels) => self.scopes.resize(self.scopes.len() + levels, self.scope()),
            Command::Pop(levels) => self.pop(levels),
            Command::ResetAssertions => {
                self.pop(self.scopes.len());
                self.return_to(Scope { declared: self.question.declared.len(), ..Scope::default() });
            }
            Command::Reset => {
                let reader = std::mem::take(&mut self.reader);
                *self = Self { reader, interactive: self.interactive, ..Self::new(&self.first_options) };
            }
            Command::SetOption(Setting { name, value }) => match self.settings.set(&name, &value) {
                Ok(()) => {}
                Err(OptionError::UnknownName(_)) => return Ok(Some("unsupported".to_owned())),
                Err(error) => return Err(Fault::new(span, error.to_string())),
            },
            Command::Query(_) if runner.reads_only => {}
            Command::Query(query) => return Ok(Some(self.reply(query, span, text))),
            Command::Exit => self.exited = true,
        }
        Ok((printed_success || self.settings.prints_success()).then(|| "success".to_owned()))
    }

    fn check(&mut self, assumptions: Vec<Assertion>, text: &str, runner: &mut Runner) -> Read<Option<String>> {
        if runner.reads_only {
            return Ok(None);
        }
        let scope = self.scope();
        self.note_mentions(runner);
        let mut question = self.question.clone();
        self.return_to(scope);
        let problem = &mut question.problem;
        if self.settings.produces_cores() {
            problem.assumptions.extend(problem.assertions.extract_if(.., |given| given.origin.label.is_some()));
        }
        problem.assumptions.extend(assumptions);
        let name = |Assertion { origin, .. }: &Assertion| {
            origin.label.as_deref().map_or_else(|| respell(text, origin.span), str::to_owned)
        };
        let verdict = runner.check(&mut self.terms, question, &self.settings.options, name);
        self.statistics = Some(runner.statistics());
        Ok(Some(self.verdict.insert(verdict).finding.status().to_string()))
    }

    fn note_mentions(&mut self, runner: &Runner) {
        if runner.stepping() {
            let formulas = self.reader.places().iter().filter(|place| self.terms.sort(place.term) == Sort::Bool);
            self.question.problem.mentions.extend(formulas);
        }
    }

    fn scope(&self) -> Scope {
        let Question { declared, problem } = &self.question;
        Scope {
            declared: declared.len(),
            assertions: problem.assertions.len(),
            objectives: problem.objectives.len(),
            mentions: problem.mentions.len(),
        }
    }

    fn pop(&mut self, levels: usize) {
        let outermost = self.scopes.drain(self.scopes.len() - levels..).next();
        outermost.into_iter().for_each(|scope| self.return_to(scope));
    }

    fn return_to(&mut self, scope: Scope) {
        let Question { declared, problem } = &mut self.question;
        declared.truncate(scope.declared);
        problem.assertions.truncate(scope.assertions);
        problem.objectives.truncate(scope.objectives);
        problem.mentions.truncate(scope.mentions);
        self.verdict = None;
    }
}

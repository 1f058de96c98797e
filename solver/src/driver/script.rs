//! Runs an SMT-LIB script, a command at a time. A faulty command changes no assertion.

use super::groups::Groups;
use super::runner::Runner;
use super::settings::Settings;
use super::verdict::{Finding, Verdict};
use crate::options::{OptionError, Options, Priority};
use crate::syntax::smtlib::{Command, Reader, Setting, respell};
use crate::syntax::{Diagnostic, Fault, Question, Read};
use crate::term::{Assertion, Problem, Sort, Span, Terms};

pub struct Script {
    pub(super) terms: Terms,
    pub(super) reader: Reader,
    pub(super) settings: Settings,
    /// All that is in scope.
    pub(super) question: Question,
    pub(super) groups: Groups,
    /// The place of each `:lower` and `:upper` in scope.
    ranges: Vec<Span>,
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
    axioms: usize,
    objectives: usize,
    mentions: usize,
    soft: usize,
    ranges: usize,
}

impl Script {
    pub fn new(options: &Options) -> Self {
        Self {
            terms: Terms::default(),
            reader: Reader::default(),
            settings: Settings::new(options),
            question: Question::default(),
            groups: Groups::default(),
            ranges: Vec::new(),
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
                Command::Check(assumptions) => return self.ask(assumptions).map(Some),
                Command::Exit => break,
                other => drop(self.execute(other, span, text, runner)?),
            }
        }
        Ok(None)
    }

    /// What a check would ask now.
    pub(super) fn ask(&mut self, assumptions: Vec<Assertion>) -> Read<Question> {
        let mut question = self.question.clone();
        question.problem.assumptions = assumptions;
        self.groups.resolve(&mut question.problem, &mut self.terms);
        let is_box = self.settings.options.priority == Priority::Box && question.problem.objectives.len() > 1;
        match self.ranges.first() {
            Some(&span) if is_box => Err(Fault::unsupported(span, "bounds on one objective of a box")
                .help("assert the bound if it is to hold for all the objectives")),
            _ => Ok(question),
        }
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
            Command::Axiom(axiom, switch) => {
                self.question.problem.axioms.push(axiom);
                self.question.problem.assertions.extend(switch);
                self.verdict = None;
            }
            Command::Optimise(objective, range) => {
                self.note_mentions(runner);
                self.ranges.extend(range.iter().map(|bound| bound.origin.span));
                self.question.problem.assertions.extend(range);
                self.question.problem.objectives.push(objective);
                self.verdict = None;
            }
            Command::Soft(soft) => {
                self.groups.add(soft, &mut self.question.problem.objectives, &self.terms)?;
                self.note_mentions(runner);
                self.verdict = None;
            }
            Command::LoadModel(_) if runner.reads_only => {}
            Command::LoadModel(position) => {
                if let Some(error) = self.load_model(position, span, text) {
                    return Ok(Some(error));
                }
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
        let (scope, last) = (self.scope(), self.verdict.take());
        self.note_mentions(runner);
        let question = self.ask(assumptions);
        self.return_to(scope);
        let mut question = question?;
        self.assume_named(&mut question.problem);
        let name = |Assertion { origin, .. }: &Assertion| {
            origin.label.as_deref().map_or_else(|| respell(text, origin.span), str::to_owned)
        };
        let options = &self.settings.options;
        let verdict = match last.filter(|last| options.priority == Priority::Pareto && walks_on(last, &question)) {
            Some(last) => runner.next_point(&self.terms, last, options),
            None => runner.check(&mut self.terms, question, options, name),
        };
        self.statistics = Some(runner.statistics());
        Ok(Some(self.verdict.insert(verdict).finding.status().to_string()))
    }

    /// So that a core can list them.
    pub(super) fn assume_named(&self, problem: &mut Problem) {
        if self.settings.produces_cores() {
            let named: Vec<_> = problem.assertions.extract_if(.., |given| given.origin.label.is_some()).collect();
            problem.assumptions.splice(..0, named);
        }
    }

    fn note_mentions(&mut self, runner: &Runner) {
        if runner.stepping() {
            let formulas = self.reader.places().iter().filter(|place| self.terms.sort(place.term) == Sort::Bool);
            self.question.problem.mentions.extend(formulas);
        }
    }

    fn scope(&self) -> Scope {
        let Question { declared, problem, .. } = &self.question;
        Scope {
            declared: declared.len(),
            assertions: problem.assertions.len(),
            axioms: problem.axioms.len(),
            objectives: problem.objectives.len(),
            mentions: problem.mentions.len(),
            soft: self.groups.member_count(),
            ranges: self.ranges.len(),
        }
    }

    fn pop(&mut self, levels: usize) {
        let outermost = self.scopes.drain(self.scopes.len() - levels..).next();
        outermost.into_iter().for_each(|scope| self.return_to(scope));
    }

    fn return_to(&mut self, scope: Scope) {
        let Question { declared, problem, .. } = &mut self.question;
        declared.truncate(scope.declared);
        problem.assertions.truncate(scope.assertions);
        problem.axioms.truncate(scope.axioms);
        problem.objectives.truncate(scope.objectives);
        problem.mentions.truncate(scope.mentions);
        self.groups.truncate(scope.soft);
        self.ranges.truncate(scope.ranges);
        self.verdict = None;
    }
}

/// Whether the last check ended at a point of a front, and `question` asks the same again.
fn walks_on(last: &Verdict, question: &Question) -> bool {
    let at_point = last.ranking.front.as_ref().is_some_and(|front| !front.points.is_empty());
    at_point && matches!(last.finding, Finding::Sat { .. }) && last.question.problem.roots() == question.problem.roots()
}

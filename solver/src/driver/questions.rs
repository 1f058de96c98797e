//! The questions that a text asks, read but not solved, whether or not an engine could solve them.

use std::ops::ControlFlow;

use super::runner::{Mode, Runner};
use super::script::Script;
use super::{competition, modelling, text_too_long};
use crate::options::Options;
use crate::syntax::{Diagnostic, Fault, Format, LineCounter, MAX_TEXT_BYTES, Question};
use crate::term::Terms;

/// Shows `visit` each question with the options in force, until it breaks.
/// A script that has no check asks about all that it asserts.
pub fn each_question<T>(
    text: &str,
    format: Format,
    options: &Options,
    mut visit: impl FnMut(&mut Terms, Question, &Options) -> ControlFlow<T>,
) -> Result<Option<T>, Diagnostic> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(text_too_long());
    }
    let locate = |fault: Fault| fault.locate(text, &mut LineCounter::default());
    let mut terms = Terms::default();
    let question = match format {
        Format::Smt2 => return each_check(text, options, false, visit),
        Format::Fk | Format::Lp | Format::Mps => modelling::read(text, format, options, &mut terms, false)
            .map_err(|mut faults| locate(faults.swap_remove(0)))?,
        Format::Cnf | Format::Wcnf | Format::Opb => {
            competition::read(text, format, &mut terms, false).map_err(locate)?
        }
    };
    Ok(visit(&mut terms, question, options).break_value())
}

/// The same with exactly the questions that a run would have answered.
pub fn each_as_checked<T>(
    text: &str,
    format: Format,
    options: &Options,
    visit: impl FnMut(&mut Terms, Question, &Options) -> ControlFlow<T>,
) -> Result<Option<T>, Diagnostic> {
    match format {
        Format::Smt2 if text.len() <= MAX_TEXT_BYTES => each_check(text, options, true, visit),
        _ => each_question(text, format, options, visit),
    }
}

fn each_check<T>(
    text: &str,
    options: &Options,
    as_checked: bool,
    mut visit: impl FnMut(&mut Terms, Question, &Options) -> ControlFlow<T>,
) -> Result<Option<T>, Diagnostic> {
    let walk = |runner: &mut Runner| {
        let (mut script, mut has_check) = (Script::new(options), false);
        while let Some(mut question) =
            script.next_question(text, runner).map_err(|it| script.reader.locate(text, it))?
        {
            has_check = true;
            if as_checked {
                script.assume_named(&mut question.problem);
            }
            if let ControlFlow::Break(result) = visit(&mut script.terms, question, &script.settings.options) {
                return Ok(Some(result));
            }
        }
        Ok(match has_check || as_checked {
            true => None,
            false => {
                let question = script.ask(Vec::new()).map_err(|it| script.reader.locate(text, it))?;
                visit(&mut script.terms, question, &script.settings.options).break_value()
            }
        })
    };
    Runner::with(&mut Vec::new(), Mode::Read, walk).0
}

/// Hands `work` the question at position `check`, if there is one.
pub fn with_question<T>(
    text: &str,
    format: Format,
    options: &Options,
    check: usize,
    mut work: impl FnMut(&mut Terms, Question, &Options) -> T,
) -> Option<T> {
    let mut positions = 0..;
    let visit = |terms: &mut Terms, question: Question, options: &Options| {
        if positions.next() != Some(check) {
            return ControlFlow::Continue(());
        }
        ControlFlow::Break(work(terms, question, options))
    };
    each_question(text, format, options, visit).ok()?
}

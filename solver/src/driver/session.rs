//! An SMT-LIB script that arrives in pieces.

use super::runner::{Mode, Runner};
use super::script::Script;
use super::{Observer, replies, text_too_long};
use crate::options::Options;
use crate::syntax::smtlib::Splitter;
use crate::syntax::{Diagnostic, MAX_TEXT_BYTES};

/// A dialogue in SMT-LIB: each command runs as soon as its last bracket arrives.
///
/// A faulty command prints `(error …)` and is left out, and the dialogue goes on.
/// An observer's stop ends only the check that is running.
pub struct Session {
    script: Script,
    splitter: Splitter,
    text: String,
}

impl Session {
    /// Starts from these options, which `set-option` may change.
    pub fn new(options: &Options) -> Self {
        let mut script = Script::new(options);
        script.interactive = true;
        Self { script, splitter: Splitter::default(), text: String::new() }
    }

    /// Takes more UTF-8 or Windows-1252, cut anywhere, and runs the commands that it completes. Returns their faults.
    pub fn feed(&mut self, bytes: &[u8], observer: &mut dyn Observer) -> Vec<Diagnostic> {
        if self.text.len() + self.splitter.waiting_bytes() + bytes.len() > MAX_TEXT_BYTES {
            self.script.exited = true;
            return vec![report(text_too_long(), observer)];
        }
        self.text += &self.splitter.push(bytes);
        self.run(observer)
    }

    /// Ends the input. Returns the fault of a command that was left unfinished.
    pub fn finish(mut self, observer: &mut dyn Observer) -> Vec<Diagnostic> {
        self.text += &self.splitter.flush();
        self.run(observer)
    }

    /// Whether the script has said `(exit)`, after which nothing runs.
    pub fn has_exited(&self) -> bool {
        self.script.exited
    }

    fn run(&mut self, observer: &mut dyn Observer) -> Vec<Diagnostic> {
        let mut faults = Vec::new();
        while let (Some(result), _) = Runner::with(observer, Mode::Solve, |runner| self.script.step(&self.text, runner))
        {
            faults.extend(result.err().map(|fault| report(fault, observer)));
        }
        faults
    }
}

fn report(fault: Diagnostic, observer: &mut dyn Observer) -> Diagnostic {
    observer.output(&(replies::error(&fault) + "\n"));
    fault
}

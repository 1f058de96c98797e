//! `farkas trace`: the steps that the playground shows, in words or as data.

use farkas::Options;
use farkas::playground::{self, StepKind};

use crate::arguments::Trace;
use crate::input::{Failure, Input, Source};

pub fn run(arguments: &Trace) -> Result<(), Failure> {
    let input = Input::read(&Source::new(&arguments.common))?;
    let options = arguments.common.options(Options::teaching());
    let end = arguments.from.saturating_add(arguments.steps);
    let replay = playground::replay(&input.text, input.format, &options, arguments.from..end, end);
    let width = StepKind::ALL.iter().map(|kind| kind.title().len()).max().unwrap_or_default();
    for frame in &replay.frames {
        if arguments.common.json {
            crate::print_json(frame);
        } else {
            crate::print(&format!("{:>4}  {:width$}  {}\n", frame.step, frame.title, frame.narration));
        }
    }
    if !replay.complete {
        eprintln!("note: the run goes on; --from {end} shows the next steps");
    }
    replay.error.map_or(Ok(()), |fault| Err(input.report(&fault)))
}

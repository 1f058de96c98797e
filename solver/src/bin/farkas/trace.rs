//! `farkas trace`: the steps that the playground shows, in words or as data.

use farkas::Options;
use farkas::playground::{self, ChoiceKind, Offer, Steering, StepKind};

use crate::arguments::Trace;
use crate::input::{Failure, Input, Source};

pub fn run(arguments: &Trace) -> Result<(), Failure> {
    let input = Input::read(&Source::new(&arguments.common), arguments.common.options(Options::teaching()))?;
    let end = arguments.from.saturating_add(arguments.steps);
    let steering = steering(&arguments.choose);
    let replay =
        playground::steered_replay(&input.text, input.format, &input.options, steering, arguments.from..end, end);
    let width = StepKind::ALL.iter().map(|kind| kind.title().len()).max().unwrap_or_default();
    for frame in &replay.frames {
        if arguments.common.json {
            crate::print_json(frame);
        } else {
            crate::print(&format!("{:>4}  {:width$}  {}\n", frame.step, frame.title, frame.narration));
            frame.offer.iter().for_each(list_moves);
        }
    }
    if let Some(stale) = &replay.stale {
        eprintln!("warning: at step {}: {}", stale.step, stale.why);
    }
    if !replay.complete {
        eprintln!("note: the run goes on; --from {end} shows the next steps");
    }
    replay.error.map_or(Ok(()), |fault| Err(input.report(&fault)))
}

fn steering(moves: &[String]) -> Steering {
    let choices: Vec<_> = moves.iter().take_while(|name| *name != "?").cloned().collect();
    let ask = if choices.len() < moves.len() { ChoiceKind::ALL.to_vec() } else { Vec::new() };
    Steering { choices, ask, ..Steering::default() }
}

fn list_moves(offer: &Offer) {
    for legal in offer.moves.iter().filter(|known| known.refusal.is_none()) {
        let remark = if legal.name == offer.suggestion { "  (the solver's choice)" } else { "" };
        crate::print(&format!("        {}{remark}\n", legal.name));
    }
}

//! What every target asks of a text: no panic, no internal error, and each fault at a real place.

use std::ops::ControlFlow;

use farkas::{Answer, Diagnostic, Format, Observer, Options, Statistics, Status, Target, playground};

const MOST_TICKS: u32 = 8;

/// Stops a run after a few ticks, since the readers are under test and not the search.
#[derive(Default)]
pub struct Brief {
    ticks: u32,
    pub statuses: Vec<Status>,
}

impl Observer for Brief {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        self.ticks += 1;
        if self.ticks > MOST_TICKS { ControlFlow::Break("enough".to_owned()) } else { ControlFlow::Continue(()) }
    }

    fn answer(&mut self, answer: Answer) {
        self.statuses.push(answer.status);
        let reason = answer.reason.unwrap_or_default();
        assert!(!reason.starts_with("internal error"), "{reason}");
    }
}

/// Does to a text what the editor, Solve and Convert do.
pub fn exercise(text: &str, format: Format, options: &Options) {
    Format::detect(None, text);
    playground::files(text, format);
    playground::outline(text, format);
    let mut brief = Brief::default();
    let fault = farkas::run(text, format, options, &mut brief).err();
    fault.iter().for_each(|fault| assert_placed(fault, text));
    // What follows cannot be stopped.
    if brief.ticks > MOST_TICKS {
        return;
    }
    let faults = playground::diagnose_with(text, format, options);
    faults.iter().for_each(|fault| assert_placed(fault, text));
    if faults.is_empty() {
        convert(text, format, Target::ALL[text.len() % Target::ALL.len()], options);
    }
}

/// Whatever Farkas writes, it must read.
fn convert(text: &str, format: Format, target: Target, options: &Options) {
    match farkas::convert_with(text, format, target, options) {
        Ok(written) => {
            let faults = playground::diagnose(&written, Format::from_name(target.name()).expect("a format"));
            assert!(faults.is_empty(), "{faults:?} in\n{written}");
        }
        Err(fault) => assert_placed(&fault, text),
    }
}

fn assert_placed(fault: &Diagnostic, text: &str) {
    let span = fault.span.start as usize..fault.span.end as usize;
    assert!(text.get(span).is_some() && fault.line > 0 && !fault.message.is_empty(), "{fault:?}");
}

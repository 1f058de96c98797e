//! An observer's stop is heard before the search too.

use std::ops::ControlFlow;

use farkas::{Answer, Format, Observer, Options, Statistics};

use crate::support::{summarise, summary};

/// Stops at its second tick; the first only opens the check.
#[derive(Default)]
struct Impatient {
    ticks: u32,
    answers: Vec<Answer>,
}

impl Observer for Impatient {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        self.ticks += 1;
        if self.ticks > 1 { ControlFlow::Break("timeout".to_owned()) } else { ControlFlow::Continue(()) }
    }

    fn answer(&mut self, answer: Answer) {
        self.answers.push(answer);
    }
}

#[test]
fn linearising_is_stopped() {
    // Only the end of linearising finds that `x` has no bound for a big-M.
    let text = "int x[1..2000]\nfor i in 2..2000: x[i] + 2 x[i-1] >= 1 or x[i] <= x[i-1] - 1\nminimize x[1]";
    for engine in ["branch-and-cut", "benders", "intsat"] {
        let (mut options, mut observer) = (Options::default(), Impatient::default());
        options.set("engine", engine).and(options.set("disjunctions", "big-m")).unwrap();
        assert!(summary(text, Format::Fk, &options).contains("bound on"), "{engine}");
        farkas::run(text, Format::Fk, &options, &mut observer).unwrap();
        assert_eq!(summarise(&observer.answers[0]), "unknown (timeout)", "{engine}");
    }
}

#[test]
fn a_sensitivity_report_that_is_cut_short_says_why() {
    struct Stop(&'static str);
    impl Observer for Stop {
        fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
            ControlFlow::Break(self.0.to_owned())
        }
    }
    let text = "real x[1..150] >= 0\nfor i in 1..149: x[i] + x[i + 1] <= i\nmaximize sum(x)";
    for (reason, words) in [("timeout", "the time limit passed"), ("interrupted", "it was stopped")] {
        let report = farkas::playground::sensitivity(
            text,
            Format::Fk,
            &Options::default(),
            0,
            &Default::default(),
            &mut Stop(reason),
        );
        assert_eq!(report.err(), Some(format!("{words} before it was complete")));
    }
}

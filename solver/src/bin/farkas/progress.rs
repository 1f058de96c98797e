//! The line that shows a long search on a terminal.

use std::io::{self, IsTerminal};
use std::time::Duration;

use farkas::Statistics;
use indicatif::{ProgressBar, ProgressStyle};

/// A search that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);

pub struct Progress {
    pub best: Option<f64>,
    pub bound: Option<f64>,
    objective: usize,
    on_terminal: bool,
    line: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { best: None, bound: None, objective: 0, on_terminal: io::stderr().is_terminal(), line: None }
    }

    /// Forgets the values of any other objective.
    pub fn turn_to(&mut self, objective: usize) {
        if std::mem::replace(&mut self.objective, objective) != objective {
            (self.best, self.bound) = (None, None);
        }
    }

    pub fn show(&mut self, elapsed: Duration, statistics: &Statistics) {
        if !self.on_terminal || elapsed < PATIENCE {
            return;
        }
        let mut message = format!("{:.1} s", elapsed.as_secs_f64());
        for (name, value) in [("best", self.best), ("bound", self.bound)] {
            message.extend(value.map(|value| format!("  {name} {}", value as f32)));
        }
        for name in ["conflicts", "pivots"] {
            message.extend(statistics.get(name).filter(|&count| count > 0).map(|count| format!("  {count} {name}")));
        }
        let style = || ProgressStyle::with_template("{wide_msg}").expect("a valid template");
        self.line.get_or_insert_with(|| ProgressBar::new_spinner().with_style(style())).set_message(message);
    }

    pub fn clear(&mut self) {
        (self.best, self.bound) = (None, None);
        if let Some(line) = self.line.take() {
            line.finish_and_clear();
        }
    }
}

//! What the editor offers beside the answer.

mod another;
mod clash;
mod convert;
mod infix;
mod outline;

use std::ops::ControlFlow;

use farkas::{Observer, Statistics};

/// Allows this many ticks.
struct Budget(u32);

impl Observer for Budget {
    fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
        let Some(left) = self.0.checked_sub(1) else { return ControlFlow::Break("timeout".to_owned()) };
        self.0 = left;
        ControlFlow::Continue(())
    }
}

//! The compact build: a wasm module that only reads and solves, for a visitor's first answer.
//!
//! Code behind these tests is dead there, and so is left out. Where a run needs it, the page turns to the whole module.

pub const IS_COMPACT: bool = cfg!(all(feature = "compact", target_family = "wasm"));

/// Ends the run in the compact build, which leaves out what follows.
#[inline(always)]
pub fn needs_whole_build() {
    if IS_COMPACT {
        panic!("the compact build cannot do this");
    }
}

//! The one place that picks an engine for a problem, and runs it.

use crate::omt;
use crate::options::{Engine, Options};
use crate::term::{Outcome, Problem, Terms};
use crate::trace::Tracer;

/// The engine that the options ask for; never `Auto`.
pub fn pick(options: &Options) -> Engine {
    match options.engine {
        Engine::Auto => Engine::Cdcl,
        chosen => chosen,
    }
}

pub fn run(engine: Engine, terms: &mut Terms, problem: &Problem, options: &Options, tracer: &mut Tracer) -> Outcome {
    match engine {
        Engine::Auto | Engine::Cdcl => omt::solve(terms, problem, options, tracer),
    }
}

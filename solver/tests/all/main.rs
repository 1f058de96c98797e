//! Every integration test, in one binary so that it links once. One module a topic.

mod assist;
mod axioms;
mod breakpoints;
mod brute_force;
mod builder;
mod cases;
mod choices;
#[cfg(feature = "cli")]
mod command_line;
mod differences;
mod engines;
mod faults;
mod floors;
mod formats;
mod integers;
mod language;
mod limits;
mod linearise;
mod nesting;
mod objectives;
mod pictures;
mod proofs;
mod random;
mod ranges;
mod replies;
mod stopping;
mod strategies;
mod support;
mod tables;
mod term_graphs;

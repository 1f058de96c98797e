//! Small random problems, and their answers by a method that shares no code with the solver:
//! split into cases until every formula has a value, and settle each case by Fourier–Motzkin elimination.

mod elimination;
pub mod generate;
mod linear;
pub mod oracle;
pub mod problem;

//! Writes a problem in another format.

use std::ops::ControlFlow;

use serde::Deserialize;

use super::milp;
use super::questions::each_question;
use crate::options::Options;
use crate::rewrite::tables::without_memberships;
use crate::syntax::program::{lp, mps};
use crate::syntax::{Diagnostic, Fault, Format, LineCounter, MAX_TEXT_BYTES, Question, smtlib, too_long};
use crate::term::Span;

/// A format that Farkas writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Target {
    /// SMT-LIB 2.6, with Z3's commands for objectives.
    Smt2,
    /// CPLEX LP, for arithmetic and logic with one objective at most.
    Lp,
    /// Free MPS, for the same.
    Mps,
}

impl Target {
    /// Every one.
    pub const ALL: &[Self] = &[Self::Smt2, Self::Lp, Self::Mps];

    /// Also its file extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Smt2 => "smt2",
            Self::Lp => "lp",
            Self::Mps => "mps",
        }
    }

    /// In any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|target| target.name().eq_ignore_ascii_case(name))
    }
}

/// The problem in `text`, written as `target`. It may use what Farkas reads but cannot solve.
pub fn convert(text: &str, format: Format, target: Target) -> Result<String, Diagnostic> {
    convert_with(text, format, target, &Options::default())
}

/// As [`convert`]. Logic goes into LP and MPS as big-M rows, or as convex hulls if `disjunctions` is `hull`.
pub fn convert_with(text: &str, format: Format, target: Target, options: &Options) -> Result<String, Diagnostic> {
    let mut output = String::new();
    let fault = each_question(text, format, options, |terms, mut question, options| {
        question.problem = without_memberships(&question.problem, terms).into_owned();
        match target {
            Target::Smt2 => smtlib::export::append(&mut output, terms, &question, &options.priority.name()),
            _ if !output.is_empty() => return ControlFlow::Break(second_check(&question)),
            Target::Lp | Target::Mps => match milp::sheet(terms, &question, options) {
                Ok(sheet) => output = if target == Target::Lp { lp::write(sheet) } else { mps::write(sheet) },
                Err(fault) => return ControlFlow::Break(fault),
            },
        }
        match output.len() > MAX_TEXT_BYTES {
            true => ControlFlow::Break(Fault::new(Span::default(), format!("once converted, {}", too_long()))),
            false => ControlFlow::Continue(()),
        }
    })?;
    fault.map_or(Ok(output), |fault| Err(fault.locate(text, &mut LineCounter::default())))
}

fn second_check(question: &Question) -> Fault {
    let place = question.problem.constraints().last().map_or_else(Span::default, |last| last.origin.span);
    Fault::new(place, "an LP or MPS file holds one problem, and this script has a second check").help("keep one check")
}

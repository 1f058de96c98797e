//! A minimal set of clashing constraints, by deletion.
//!
//! Leave one suspect out. If the others have a model, it is needed. If they still clash, it goes, and with it
//! every suspect that the refutation did not use. What is left clashes at every moment, so a stop loses little.

use super::Observer;
use super::probe::Probe;
use super::questions::with_question;
use super::verdict::Finding;
use crate::options::Options;
use crate::order::Arrange;
use crate::syntax::{Format, Question};
use crate::term::{Assertion, Axiom, Origin, Problem, Sort, Span, Terms};

crate::trace::message! {
    /// Constraints that cannot all hold.
    pub struct Clash {
        /// In the order of the text.
        pub members: Vec<ClashMember>,
        /// Whether it is proved that the others can hold when any one is dropped.
        pub minimal: bool,
    }

    pub struct ClashMember {
        pub span: Span,
        pub line: u32,
        pub label: Option<String>,
        /// For one member of a family of constraints: `i = 1, j = 2`.
        pub instance: Option<String>,
    }
}

/// Explains the check at position `check` of a text, for as long as the ticks of `budget` allow.
/// None if that check is not refuted in time.
pub fn clash(text: &str, format: Format, options: &Options, check: usize, budget: &mut dyn Observer) -> Option<Clash> {
    let mut probe = Probe::new(budget);
    with_question(text, format, options, check, |terms, question, options| {
        shrink(terms, question.problem, options, &mut probe)
    })?
}

fn shrink(terms: &mut Terms, problem: Problem, options: &Options, probe: &mut Probe) -> Option<Clash> {
    let (mut constraints, mut axioms) = ([problem.assertions, problem.assumptions].concat(), problem.axioms);
    for axiom in axioms.iter_mut().filter(|axiom| axiom.switch.is_none()) {
        let term = *axiom.switch.insert(terms.new_variable("axiom", Sort::Bool));
        constraints.push(Assertion { term, origin: axiom.origin.clone() });
    }
    let mut check = |probe: &mut Probe, needed: &[usize], suspects: &[usize]| {
        let pick = |positions: &[usize]| positions.iter().map(|&at| constraints[at].clone()).collect();
        let mut problem = Problem { assertions: pick(needed), assumptions: pick(suspects), ..Problem::default() };
        let is_kept = |axiom: &&Axiom| problem.constraints().any(|given| Some(given.term) == axiom.switch);
        problem.axioms = axioms.iter().filter(is_kept).cloned().collect();
        probe.check(terms, Question { problem, ..Question::default() }, options).0
    };
    let all: Vec<_> = (0..constraints.len()).collect();
    let Finding::Unsat { core: mut suspects } = check(probe, &[], &all) else { return None };
    let (mut needed, mut minimal) = (Vec::new(), true);
    while !probe.stopped {
        let Some(left_out) = suspects.pop() else { break };
        match check(probe, &needed, &suspects) {
            Finding::Unsat { core } => suspects = core.iter().map(|&at| suspects[at]).collect(),
            finding => {
                minimal &= matches!(finding, Finding::Sat { .. });
                needed.push(left_out);
            }
        }
    }
    minimal &= suspects.is_empty();
    needed.extend(suspects);
    needed.arrange_by_key(|&at| (constraints[at].origin.span, at));
    Some(Clash { members: needed.iter().map(|&at| member(&constraints[at])).collect(), minimal })
}

fn member(constraint: &Assertion) -> ClashMember {
    let Origin { span, line, label, instance } = &constraint.origin;
    let [label, instance] = [label, instance].map(|words| words.as_deref().map(str::to_owned));
    ClashMember { span: *span, line: *line, label, instance }
}

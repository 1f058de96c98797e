//! One sentence, and one frame, for each step of congruence closure.

use super::Equality;
use super::chains::{Argument, Path};
use crate::congruence::{Label, Merge, Node, Why};
use crate::sat::Lit;
use crate::trace::{Frame, Legend, Phrase, Sentence, StepKind, say};

/// A sentence spells out a chain of at most this many links.
const LONGEST_CHAIN: usize = 4;

impl Equality {
    pub fn name(&self, node: Node) -> Phrase {
        Phrase::math(&self.names[node.index()])
    }

    /// What happens to an equation shows on the trail instead.
    pub(super) fn is_worth_a_step(&self, merge: Merge<Lit>) -> bool {
        self.graph.label(merge.left) != Label::EQUALS
    }

    pub(super) fn merge_frame(&self, merge: Merge<Lit>, legend: &Legend) -> Frame {
        let (left, right) = (self.name(merge.left), self.name(merge.right));
        let frame = match merge.why {
            Why::Given(lit) => {
                let effect = match merge.right.is_truth_value() {
                    true => say![left, " joins the class of ", right, "."],
                    false => say!["the classes of ", left, " and ", right, " merge."],
                };
                let words = say![lit.view(legend).phrase(), " is on the trail, so ", effect];
                Frame::new(StepKind::Merge, words).about([lit.view(legend)], legend)
            }
            _ => {
                let words = say!["Since ", self.premises_in_words(merge), ", the terms ", left, " and ", right]
                    .then(" apply one function to equal arguments. By congruence, their classes merge.");
                Frame::new(StepKind::Merge, words)
            }
        };
        Frame { terms: Some(self.view(&self.argument(vec![merge]), &[], legend)), ..frame }
    }

    pub(super) fn conflict_frame(&self, clash: &[Lit], legend: &Legend) -> Frame {
        let argument = self.argument_for_clash().unwrap_or_default();
        let words = self.clash_in_words(&argument, clash, legend).unwrap_or_else(|| {
            say!["By congruence, ", list(clash, legend), " cannot hold: that puts "].then(say![
                self.name(Node::TRUE),
                " and ",
                self.name(Node::FALSE),
                " in one class."
            ])
        });
        let frame = Frame::new(StepKind::TheoryConflict, words).about(clash.iter().map(|lit| lit.view(legend)), legend);
        Frame { terms: Some(self.view(&argument, &[], legend)), ..frame }
    }

    /// For the two usual clashes: with a disequality, and between two uses of a predicate.
    fn clash_in_words(&self, argument: &Argument, clash: &[Lit], legend: &Legend) -> Option<Sentence> {
        let path = argument.paths.first()?;
        let follows = |ends: &[Lit], claim: &[Merge<Lit>]| {
            let others: Vec<_> = clash.iter().copied().filter(|lit| !ends.contains(lit)).collect();
            let is_congruent = claim.iter().any(|merge| !matches!(merge.why, Why::Given(_)));
            let rule = if is_congruent { " by congruence" } else { "" };
            let words = say!["From ", list(&others, legend), " it follows", rule, " that ", self.chain_in_words(claim)];
            (!others.is_empty()).then_some(words)
        };
        if let Some(denied) = argument.denied {
            return Some(say![follows(&[denied], path)?, ", but ", denied.view(legend).phrase(), " is on the trail."]);
        }
        let (holds, between, fails) = opposite_ends(path)?;
        let (first, last) = (between.first()?.left, between.last()?.right);
        let words = say![follows(&[holds, fails], between)?, ", but the trail makes ", self.name(first), " true and "];
        Some(say![words, self.name(last), " false."])
    }

    fn chain_in_words(&self, path: &[Merge<Lit>]) -> Phrase {
        let mut terms = vec![self.text(path[0].left)];
        let told = if path.len() > LONGEST_CHAIN { &path[path.len() - 1..] } else { path };
        terms.extend(told.iter().map(|merge| self.text(merge.right)));
        Phrase::math(terms.join(" = "))
    }

    fn premises_in_words(&self, merge: Merge<Lit>) -> Sentence {
        let equation = |(left, right)| Phrase::math(format!("{} = {}", self.text(left), self.text(right)));
        Sentence::list(self.premises(merge).into_iter().map(equation))
    }
}

/// The literals that tie the ends of a path to true and to false, and what lies between them.
fn opposite_ends(path: &Path) -> Option<(Lit, &[Merge<Lit>], Lit)> {
    match path[..] {
        [Merge { why: Why::Given(holds), .. }, ref between @ .., Merge { why: Why::Given(fails), .. }] => {
            Some((holds, between, fails))
        }
        _ => None,
    }
}

fn list(lits: &[Lit], legend: &Legend) -> Sentence {
    Sentence::list(lits.iter().map(|lit| lit.view(legend).phrase()))
}

//! One sentence, and one frame, for each step of congruence closure.

use super::Equality;
use crate::congruence::{Label, Merge, Node, Why};
use crate::sat::Lit;
use crate::trace::{Frame, Legend, Phrase, Sentence, StepKind, say};

impl Equality {
    pub fn name(&self, node: Node) -> Phrase {
        Phrase::math(&self.names[node.index()])
    }

    /// What happens to an equation shows on the trail instead.
    pub(super) fn is_worth_a_step(&self, merge: Merge<Lit>) -> bool {
        self.graph.label(merge.left) != Label::EQUALS
    }

    pub(super) fn merge_frame(&self, Merge { left, right, why }: Merge<Lit>, legend: &Legend) -> Frame {
        let both = say![self.name(left), " and ", self.name(right)];
        let Why::Given(lit) = why else {
            let pairs = self.graph.args(left).iter().zip(self.graph.args(right)).filter(|(a, b)| a != b);
            let equations: Vec<_> = pairs.map(|(&a, &b)| say![self.name(a), " = ", self.name(b)]).collect();
            let words = say![both, " apply one function to equal arguments (", Sentence::list(equations.into_iter())];
            return Frame::new(StepKind::Merge, words.then("), so by congruence their classes merge."));
        };
        let words = say![lit.view(legend).phrase(), " is on the trail, so the classes of ", both, " merge."];
        Frame::new(StepKind::Merge, words).about([lit.view(legend)], legend)
    }

    pub(super) fn conflict_frame(&self, clash: &[Lit], legend: &Legend) -> Frame {
        let (denied, affirmed): (Vec<Lit>, Vec<Lit>) = clash.iter().partition(|lit| !lit.is_positive());
        let list = |lits: &[Lit]| Sentence::list(lits.iter().map(|lit| lit.view(legend).phrase()));
        let words = match denied[..] {
            [lit] if !affirmed.is_empty() => {
                let follows = say!["From ", list(&affirmed), " it follows that ", (!lit).view(legend).phrase()];
                say![follows, ", but ", lit.view(legend).phrase(), " is on the trail."]
            }
            _ => say!["By congruence, ", list(clash), " cannot all hold."],
        };
        Frame::new(StepKind::TheoryConflict, words).about(clash.iter().map(|lit| lit.view(legend)), legend)
    }
}

//! The learner's choices: the node to take next, and the branch or the cut that gets rid of a fractional point.

use super::history::name;
use super::wording::Words;
use crate::mip::cuts::exact_cut;
use crate::mip::integrality::fractional;
use crate::mip::relax::Point;
use crate::mip::search::Search;
use crate::mip::theory::Remedy;
use crate::mip::tree::Open;
use crate::options::{Branching, Cutting, NodeOrder};
use crate::order::Arrange;
use crate::trace::{ChoiceKind, ChoicePoint, Move, Phrase, Sentence, Tracer, say};

/// Each cut on offer has to be worked out.
const MOST_CUTS: usize = 20;

fn refused(why: Sentence) -> Move {
    Move { refusal: Some(why), ..Move::default() }
}

impl Search<'_, '_, '_> {
    pub fn ask_for_node(&self, tracer: &mut Tracer) -> Option<u32> {
        let words = self.words().filter(|_| self.tree.open().len() > 1 && tracer.offers(ChoiceKind::Visit))?;
        let advised = self.tree.advice(self.node.cutoff)?;
        let mut open: Vec<_> = self.tree.open().map(|it| it.id).collect();
        open.arrange_by_key(|&id| (id != advised, id));
        let move_name = |id| ChoiceKind::Visit.name(&name(id));
        let legal = open.iter().map(|&id| Move { name: move_name(id), node: Some(id), ..Move::default() });
        let why = match self.options.nodes {
            NodeOrder::DepthFirst => ": depth first goes on from the latest branch, which finds solutions early.",
            NodeOrder::BestBound => ", as no open node has a better bound.",
            NodeOrder::Mixed => ": it dives while the bound stays good, and otherwise takes the best bound.",
        };
        let point = ChoicePoint {
            prompt: say![format!("{} nodes are open. Pick the one to look at next.", open.len())],
            moves: legal.collect(),
            suggestion: move_name(advised),
            advice: say!["It would take ", Phrase::math(name(advised)), why],
        };
        let chosen = tracer.choose(ChoiceKind::Visit, point);
        if let Some(pause) = tracer.unfinished().last_mut() {
            self.draw_whole(pause, Some(advised), words);
            tracer.finish_frames();
        }
        chosen.map(|position| open[position])
    }

    /// `own` is what the solver would do about the point.
    pub fn ask_for_remedy(&mut self, own: Remedy, point: &Point, open: &Open, tracer: &mut Tracer) -> Remedy {
        let is_choice = matches!(own, Remedy::Branch(_) | Remedy::Cuts(_));
        let Some(words) = self.words().filter(|_| is_choice && tracer.offers(ChoiceKind::Separate)) else { return own };
        let candidates = fractional(&self.node, point);
        let name = |verb, column| ChoiceKind::Separate.name(&format!("{verb} {}", words.name(column)));
        let (mut offers, is_fractional) = (Vec::new(), self.options.cutting != Cutting::MixedInteger);
        for &column in &candidates {
            let branch = Move { name: name("branch on", column), basic: Some(column as u32), ..Move::default() };
            offers.push((branch, Remedy::Branch(self.integrality.split(column, None, point))));
        }
        for &column in candidates.iter().take(MOST_CUTS) {
            let cut = Move { name: name("cut from the row of", column), row: Some(column as u32), ..Move::default() };
            offers.extend(
                exact_cut(&self.node, point, column, is_fractional, tracer).map(|it| (cut, Remedy::Cuts(vec![it]))),
            );
        }
        let (suggestion, advice) = match &own {
            Remedy::Branch(children) => children
                .first()
                .and_then(|it| it.lesson.as_ref())
                .map(|lesson| (name("branch on", lesson.column), self.branching_advice(lesson.column, point, words))),
            Remedy::Cuts(cuts) => cuts.iter().find_map(|cut| cut.source().filter(|_| cuts.len() == 1)).map(|column| {
                let why = ": it cuts at the root for as long as that helps, and then branches.";
                (
                    name("cut from the row of", column),
                    say!["It would cut from the row of ", words.variable(column), why],
                )
            }),
            _ => None,
        }
        .unwrap_or_else(|| {
            (ChoiceKind::Separate.name("the solver's cuts"), say!["It would add a round of its own cuts."])
        });
        let (mut moves, mut remedies): (Vec<_>, Vec<_>) = offers.into_iter().unzip();
        if moves.iter().all(|it| it.name != suggestion) {
            moves.push(Move { name: suggestion.clone(), ..Move::default() });
        }
        moves
            .push(refused(say!["Only the row of a variable that must be whole, and is not, gives a branch or a cut."]));
        let prompt = say![Sentence::list(candidates.iter().map(|&column| words.coordinate(point, column)))]
            .then(" must be whole. Branch on a variable by clicking its name in the tableau, or cut from its row by clicking the numbers.");
        let advised = moves.iter().position(|it| it.name == suggestion);
        let chosen = tracer.choose(ChoiceKind::Separate, ChoicePoint { prompt, moves, suggestion, advice });
        if let Some(pause) = tracer.unfinished().last_mut() {
            self.draw(pause, open.id, None, words);
            tracer.finish_frames();
        }
        match chosen.filter(|&position| position < remedies.len()).map(|position| remedies.swap_remove(position)) {
            _ if chosen == advised => own,
            Some(Remedy::Cuts(cuts)) => {
                Remedy::Cuts(cuts.into_iter().map(|cut| self.integrality.separator.named(cut)).collect())
            }
            other => other.unwrap_or(own),
        }
    }

    fn branching_advice(&self, column: usize, point: &Point, words: Words) -> Sentence {
        let why = match self.options.branching {
            Branching::MostFractional => ", as no value is further from a whole number.",
            Branching::Reliability => ", from which trials and earlier branches promise the most.",
        };
        say!["It would branch on ", words.coordinate(point, column), why]
    }
}

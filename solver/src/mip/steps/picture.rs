//! The panels of a step: the tree, and the tableau and the region of one node.

use super::Event;
use super::region::as_row;
use super::tableau::Tableau;
use super::wording::Words;
use crate::lp::{Basis, Place, Program, Row};
use crate::mip::cuts::Cut;
use crate::mip::relax::Point;
use crate::mip::search::Search;
use crate::term::Span;
use crate::trace::Frame;

impl Search<'_, '_, '_> {
    /// For a step that is about no one node.
    pub(super) fn draw_whole(&self, frame: &mut Frame, near: Option<u32>, words: Words) {
        frame.branching = Some(self.story.history.view(None, near, self.incumbent_value(words)));
        let best = self.incumbent.point.as_deref().filter(|_| self.incumbent.reductions.is_empty());
        frame.space = self.story.region.as_ref().and_then(|it| it.view(&it.root, words.terms, best, &[]));
        self.name_cuts(frame, words);
    }

    pub(super) fn draw(&self, frame: &mut Frame, node: u32, event: Option<&Event>, words: Words) {
        let point = self.story.point_of(node);
        let (focus, proposed): (_, Vec<Row>) = match event {
            Some(Event::Learn(cuts, _)) => {
                (cuts.first().and_then(Cut::source), cuts.iter().take(3).map(|cut| cut.row.clone()).collect())
            }
            Some(Event::Branch(children)) => {
                let sides = children.iter().filter_map(|child| child.restrictions.last());
                let column = children.first().and_then(|child| Some(child.lesson.as_ref()?.column));
                (column, sides.map(|side| as_row(words.program, side)).collect())
            }
            _ => (None, Vec::new()),
        };
        let incumbent = match event {
            Some(Event::Improve(values, _)) => words.value_at(values),
            _ => self.incumbent_value(words),
        };
        frame.branching = Some(self.story.history.view(Some(node), None, incumbent));
        frame.simplex = point.and_then(|point| self.tableau(point, words)).map(|tableau| tableau.view(focus));
        frame.spans = point.and_then(|point| point.basis.as_ref()).map_or(Vec::new(), |basis| self.binding(basis));
        let Some(region) = &self.story.region else { return };
        let program = match event {
            Some(Event::PruneUnvisited | Event::DropByBounds) => None,
            _ => self.node.exact_program(),
        };
        let program = program.unwrap_or_else(|| self.restricted(&region.root, node));
        let at = match event {
            Some(Event::Improve(values, _)) => Some(*values),
            // The point that the theory gets rid of.
            Some(Event::Restrict) => self.story.history.of(node).point.as_deref(),
            _ => point.and(self.story.history.of(node).point.as_deref()),
        };
        frame.space = region.view(&program, words.terms, at, &proposed);
        self.name_cuts(frame, words);
    }

    pub(super) fn draw_theories(&self, frame: &mut Frame) {
        self.theories.iter().for_each(|theory| theory.draw(&self.node, frame));
    }

    fn name_cuts(&self, frame: &mut Frame, words: Words) {
        let Some(space) = &mut frame.space else { return };
        for (row, _) in words.program.rows.iter().zip(&self.node.is_cut).filter(|(_, is_cut)| **is_cut) {
            let text = words.row(row);
            if let Some(half) = space.constraints.iter_mut().rfind(|half| !half.proposed && half.text == text) {
                half.text = format!("{}: {text}", row.origin.describe());
            }
        }
    }

    /// Those of the user's constraints on which the point rests.
    fn binding(&self, basis: &Basis) -> Vec<Span> {
        let rows = self.node.program.rows.iter().zip(basis.0.iter().skip(self.node.columns()));
        let binding = rows.filter(|(row, place)| **place != Place::Basic && row.origin.line > 0);
        binding.map(|(row, _)| row.origin.span).take(64).collect()
    }

    pub(super) fn tableau(&self, point: &Point, words: Words) -> Option<Tableau> {
        Tableau::at(&self.node.exact_program()?, &words.program.column_names(words.terms), point.basis.as_ref()?)
    }

    /// The root with the branches that lead to a node which the search has not entered, and may be empty.
    fn restricted(&self, root: &Program, node: u32) -> Program {
        let (mut program, history) = (root.clone(), &self.story.history);
        let restrictions = history.lineage(node).flat_map(|it| &history.of(it).restrictions);
        program.rows.extend(restrictions.map(|it| as_row(&self.node.program, it)));
        program
    }
}

//! A theory's own account of a step.

use super::Event;
use crate::lp::Program;
use crate::mip::node::Node;
use crate::mip::search::Search;
use crate::mip::tree::Open;
use crate::trace::{Sentence, StepKind, TablesView, Tracer};

pub struct Remark {
    pub(super) rule: StepKind,
    pub(super) sentence: Sentence,
    /// As they were then: by the time of its step, the node has moved on.
    pub(super) tables: Option<TablesView>,
}

impl Node {
    /// One call to a theory makes no more steps than this.
    pub const MOST_REMARKS: u32 = 200;

    /// Names and explains what a theory is doing, if anyone watches. The sentence follows the node's name and a colon.
    pub fn remark(&mut self, rule: StepKind, tracer: &Tracer, sentence: impl FnOnce(&Program) -> Sentence) {
        if tracer.watching() {
            let sentence =
                if tracer.draws_within(Self::MOST_REMARKS) { sentence(&self.program) } else { Sentence::default() };
            self.remarks.truncate(Self::MOST_REMARKS as usize - 1);
            self.remarks.push(Remark { rule, sentence, tables: None });
        }
    }

    /// Gives the last remark the rows that it speaks of.
    pub fn illustrate(&mut self, tracer: &Tracer, view: impl FnOnce(&Self) -> Option<TablesView>) {
        if tracer.draws_within(Self::MOST_REMARKS) {
            let tables = view(self);
            if let Some(remark) = self.remarks.last_mut() {
                remark.tables = tables;
            }
        }
    }
}

impl Search<'_, '_, '_> {
    /// Shows what a theory has just done. If that ends the node, its last remark is kept for that event.
    pub fn show_remarks(&mut self, ends_node: bool, open: &Open, tracer: &mut Tracer) {
        let mut remarks = std::mem::take(&mut self.node.remarks);
        let is_last_word = |remark: &mut Remark| {
            !matches!(remark.rule, StepKind::ArrangementPropagate | StepKind::Instantiate | StepKind::TablePropagate)
        };
        let last = remarks.pop_if(|remark| ends_node && is_last_word(remark));
        for remark in remarks {
            self.story.remark = Some(remark);
            self.show(Event::Restrict, open, tracer);
        }
        self.story.remark = last;
    }
}

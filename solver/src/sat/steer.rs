//! Decisions in the learner's hands: any literal of an open atom is legal.

use super::decide::Motive;
use super::narrate::Narrator;
use super::{Cdcl, Lit, Var};
use crate::order::Arrange;
use crate::trace::{ChoiceKind, ChoicePoint, Move, Tracer, say};

impl Cdcl {
    /// The learner's decision, if they have made one; `own` is the solver's.
    #[cold]
    pub(super) fn learners_decision(&self, own: Lit, motive: Motive, tracer: &mut Tracer) -> Option<Lit> {
        let legend = &tracer.legend;
        let vars = (0..self.trail.var_count() as u32).map(Var::from_number);
        let mut lits: Vec<_> = vars.flat_map(|var| [var.lit(true), var.lit(false)]).collect();
        lits.arrange_by_key(|&lit| (lit.var() != own.var(), self.trail.value(lit).is_some()));
        let name = |lit: Lit| ChoiceKind::Decide.name(&lit.view(legend).text);
        let as_move = |&lit: &Lit| Move {
            name: name(lit),
            atom: Some(lit.var().number()),
            positive: Some(lit.is_positive()),
            refusal: self.trail.value(lit).map(|holds| {
                let since =
                    format!(" since level {}, and only an open atom can be decided.", self.trail.level_of(lit.var()));
                say![lit.view(legend).phrase(), if holds { " has been true" } else { " has been false" }, since]
            }),
            ..Move::default()
        };
        let why = Narrator { cdcl: self, legend }.motive(motive);
        let point = ChoicePoint {
            prompt: say!["Nothing more follows, so a decision is due: pick any open literal."],
            moves: lits.iter().map(as_move).collect(),
            suggestion: name(own),
            advice: say!["The solver would guess ", own.view(legend).phrase(), why],
        };
        tracer.choose(ChoiceKind::Decide, point).map(|position| lits[position])
    }
}

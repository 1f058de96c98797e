//! The sentence for each step of the Boolean search, in the problem's own words.

use super::analyse::Mark;
use super::arena::{ClauseRef, Kind};
use super::decide::Motive;
use super::scene::Cited;
use super::trail::Reason;
use super::{Cdcl, Lit};
use crate::order::Arrange;
use crate::term::Span;
use crate::trace::{Cause, Legend, Phrase, Sentence, Source, counted, say};

/// A longer clause is cut short in a sentence.
const LONGEST_CLAUSE: usize = 8;

/// What a step has to say.
pub(super) struct Story {
    pub sentence: Sentence,
    /// The literals that it is about, the chief one first.
    pub focus: Vec<Lit>,
    /// The text that it is about, if that is not the text of those literals.
    pub span: Option<Span>,
    pub clause: Option<Cited>,
}

impl Story {
    fn about(focus: impl Into<Vec<Lit>>, sentence: Sentence) -> Self {
        Self { sentence, focus: focus.into(), span: None, clause: None }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Narrator<'a> {
    pub cdcl: &'a Cdcl,
    pub legend: &'a Legend,
}

impl<'a> Narrator<'a> {
    pub fn decide(self, lit: Lit, motive: Motive) -> Story {
        let number = if let Motive::FirstOpen(number) = motive { Some(number) } else { None };
        let span = number.and_then(|number| self.legend.source(self.cdcl.given.source(number))?.span);
        let level = format!(" at level {}", self.cdcl.trail.level());
        let guess = say!["Nothing more follows, so guess ", self.literal(lit), level, self.motive(motive)];
        Story { span, clause: number.map(Cited::Given), ..Story::about([lit], say![guess, self.gloss(lit)]) }
    }

    /// Ends a sentence about a decision.
    pub fn motive(self, motive: Motive) -> Sentence {
        match motive {
            Motive::FirstOpen(number) => {
                let which = format!(": it is the first open literal of clause {}, ", number + 1);
                say![which, self.disjunction(self.cdcl.given.literals(number)), ", which is not yet true."]
            }
            Motive::LeftOver => say![": every clause is true already, but this atom still needs a value."],
            Motive::MostActive => say![": of the open atoms, it has had most to do with recent conflicts."],
            Motive::Untried => say![": no open atom has been in a conflict, so any will do."],
            Motive::Chosen => say![", as you chose."],
        }
    }

    pub fn flip(self, from: u32, lit: Lit) -> Story {
        let undo = format!("The decisions cannot all stand, so leave level {from} and turn the last one round: ");
        Story::about([lit], say![undo, self.literal(lit), " holds, given those before it."])
    }

    pub fn step_back(self, from: u32, lit: Lit, clause: ClauseRef) -> Story {
        let undo =
            format!("Without backjumping, go back from level {from} only to level {}, where ", self.cdcl.trail.level());
        self.about_clause(
            Some(lit),
            clause,
            say![undo, self.cite(clause), ", is unit: ", self.literal(lit), " joins the trail there."],
        )
    }

    /// Ends the sentence of a theory conflict. `widened` says that the clause is larger than it need be.
    pub fn lemma(self, lits: &[Lit], widened: bool) -> Sentence {
        let lead = if widened {
            " Without small explanations the whole trail is blamed: the clause "
        } else {
            " So the clause "
        };
        say![lead, self.disjunction(lits), " holds in the theory, and the trail makes it false."]
    }

    /// Says what a helper variable stands for, since the user never wrote it.
    fn gloss(self, lit: Lit) -> Sentence {
        let helper = if lit.is_positive() { lit } else { !lit };
        let definition = self.legend.atom(lit.var().index() as u32).definition.as_ref();
        definition.map_or(say![], |text| say![" Here ", self.literal(helper), " stands for ", Phrase::math(text), "."])
    }

    pub fn assume(self, lit: Lit) -> Story {
        let rest = format!(" at level {}, for this check only.", self.cdcl.trail.level());
        Story::about([lit], say!["Assume ", self.literal(lit), rest])
    }

    pub fn unit_propagate(self, lit: Lit, clause: ClauseRef) -> Story {
        let sentence = if self.is_stated(clause) {
            say![self.literal(lit), " is given", self.origin(clause), ", so it holds without any decision."]
        } else {
            say!["In ", self.cite(clause), ", every other literal is false, so ", self.literal(lit), " must hold."]
        };
        self.about_clause(Some(lit), clause, say![sentence, self.gloss(lit)])
    }

    pub fn theory_propagate(self, lit: Lit, causes: &[Lit]) -> Story {
        let sentence = if causes.is_empty() {
            say!["In the theory, ", self.literal(lit), " always holds, so it joins the trail."]
        } else {
            say!["In the theory, ", self.literal(lit), " follows from ", self.list(causes), ", so it joins the trail."]
        };
        Story::about([&[lit], causes].concat(), sentence)
    }

    pub fn conflict(self, clause: ClauseRef) -> Story {
        let sentence = match self.written(clause)[..] {
            [] => say![
                "There is no literal in ",
                self.name(clause),
                self.origin(clause),
                ", so nothing can make it true."
            ],
            [lit] => say![
                self.literal(lit),
                " is required",
                self.origin(clause),
                ", but ",
                self.literal(!lit),
                " already holds."
            ],
            _ => say!["Every literal of ", self.cite(clause), ", is false, so this trail cannot lead to a model."],
        };
        self.about_clause(None, clause, sentence)
    }

    /// The literal at this position of the trail has just been resolved away; the first time, out of `conflict`.
    pub fn explain(self, position: usize, reason: ClauseRef, conflict: Option<ClauseRef>) -> Story {
        let Cdcl { trail, analysis, arena, .. } = self.cdcl;
        let lit = trail.literals()[position];
        let level_start = trail.end_of(trail.level_of(lit.var()) - 1);
        let unresolved =
            trail.literals()[level_start..position].iter().filter(|&&lit| analysis.mark_of(lit) == Mark::Seen);
        let mut resolvent: Vec<_> = unresolved.map(|&lit| !lit).chain(analysis.clause.iter().copied()).collect();
        resolvent.arrange();
        let settled = conflict
            .into_iter()
            .chain([reason])
            .flat_map(|clause| self.written(clause))
            .any(|other| trail.is_fact(!other));
        let sentence = say![
            self.literal(lit),
            if arena.kind(reason) == Kind::Lemma { " follows by " } else { " was forced by " },
            self.name(reason),
            self.origin(reason),
            ": ",
            self.disjunction(&self.written(reason)),
            ". Resolving the false clause with it gives ",
            self.disjunction(&resolvent),
            if settled { ", leaving out what is false at level 0." } else { "." },
        ];
        resolvent.insert(0, lit);
        Story { span: self.span(reason), clause: Some(self.cited(reason)), ..Story::about(resolvent, sentence) }
    }

    pub fn learn(self, clause: ClauseRef, dropped: usize) -> Story {
        let uip = self.cdcl.arena.literals(clause)[0];
        let kept = self.cdcl.arena.kind(clause) == Kind::Learned;
        let verb = if kept { "keep" } else { "use" };
        let sentence = say![
            "Only ",
            self.literal(uip),
            format!(" is left from level {} (the first UIP), so {verb} ", self.cdcl.trail.level_of(uip.var())),
            self.disjunction(&self.written(clause)),
            if kept { format!(" as {}", self.name(clause)) } else { " once, and do not keep it".to_owned() },
            match dropped {
                0 => ".".to_owned(),
                _ => format!(", without {} that the others make redundant.", counted(dropped as u64, "literal")),
            },
        ];
        self.about_clause(Some(uip), clause, sentence)
    }

    pub fn backjump(self, from: u32, lit: Lit, clause: ClauseRef) -> Story {
        let jump = format!("Jump back from level {from} to level {}", self.cdcl.trail.level());
        let sentence = if self.written(clause).len() == 1 {
            let how = if self.is_stated(clause) { " is now given" } else { " has been learned" };
            say![
                jump,
                ": ",
                self.literal(lit),
                how,
                self.origin(clause),
                ", so it joins the trail whatever is decided."
            ]
        } else {
            say![
                jump,
                ", the earliest at which ",
                self.cite(clause),
                ", is unit: ",
                self.literal(lit),
                " joins the trail there."
            ]
        };
        self.about_clause(Some(lit), clause, sentence)
    }

    pub fn restart(self, conflicts: u64, glue_has_risen: bool) -> Story {
        let why = if glue_has_risen {
            "the new clauses span more levels than usual"
        } else {
            "the schedule calls for a fresh start"
        };
        let conflicts = counted(conflicts, "conflict");
        Story::about([], say![format!("After {conflicts} {why}, so undo every decision and keep what was learned.")])
    }

    pub fn forget(self, forgotten: usize, learned: usize) -> Story {
        let count = format!("Forget {forgotten} of the {learned} learned clauses");
        Story::about(
            [],
            say![count, ", the longest and least used: they follow from the problem, so no model is gained or lost."],
        )
    }

    pub fn fail(self, conflict: ClauseRef) -> Story {
        let verdict = if self.cdcl.history.tightened { "beats the last one" } else { "satisfies all the clauses" };
        let sentence = say!["The conflict rests on no decision, so there is nothing to undo: no model ", verdict, "."];
        self.about_clause(None, conflict, sentence)
    }

    pub fn assumption_fails(self, lit: Lit, earlier: &[Lit]) -> Story {
        let why = if earlier.is_empty() {
            say![" follows from the problem alone."]
        } else {
            say![" follows from assuming ", self.list(earlier), "."]
        };
        let sentence = say![self.literal(lit), " cannot be assumed, because ", self.literal(!lit), why];
        Story::about([&[lit], earlier].concat(), sentence)
    }

    pub fn cause(self, lit: Lit) -> Cause {
        match self.cdcl.trail.reason(lit.var()) {
            Reason::Decision => Cause::Decision,
            Reason::Assumption => Cause::Assumption,
            Reason::Theory => Cause::Theory,
            Reason::Clause(clause) if self.cdcl.arena.kind(clause) == Kind::Lemma => Cause::Theory,
            Reason::Clause(clause) if self.is_stated(clause) => Cause::Given,
            Reason::Clause(_) => Cause::Unit,
        }
    }

    pub fn cited(self, clause: ClauseRef) -> Cited {
        self.given_number(clause).map_or(Cited::Derived(clause), Cited::Given)
    }

    /// A given clause of one literal.
    fn is_stated(self, clause: ClauseRef) -> bool {
        self.given_number(clause)
            .is_some_and(|number| self.cdcl.given.literals(number).windows(2).all(|pair| pair[0] == pair[1]))
    }

    pub fn source(self, clause: ClauseRef) -> Option<&'a Source> {
        self.legend.source(self.cdcl.given.source(self.given_number(clause)?))
    }

    pub fn name(self, clause: ClauseRef) -> String {
        let number = u64::from(self.cdcl.arena.number(clause)) + 1;
        match self.cdcl.arena.kind(clause) {
            Kind::Given => format!("clause {number}"),
            Kind::Learned | Kind::Deleted => format!("learned clause {number}"),
            Kind::Lemma => "the theory lemma".to_owned(),
            Kind::Passing => "the conflict clause".to_owned(),
        }
    }

    fn given_number(self, clause: ClauseRef) -> Option<u32> {
        (self.cdcl.arena.kind(clause) == Kind::Given).then(|| self.cdcl.arena.number(clause))
    }

    /// The literals in an order that the watches do not disturb.
    pub fn written(self, clause: ClauseRef) -> Vec<Lit> {
        if let Some(number) = self.given_number(clause) {
            return self.cdcl.given.literals(number).to_vec();
        }
        let mut lits = self.cdcl.arena.literals(clause).to_vec();
        lits.arrange();
        lits.dedup();
        lits
    }

    fn about_clause(self, chief: Option<Lit>, clause: ClauseRef, sentence: Sentence) -> Story {
        let others = self.written(clause).into_iter().filter(|&lit| Some(lit) != chief);
        Story {
            sentence,
            focus: chief.into_iter().chain(others).collect(),
            span: self.span(clause),
            clause: Some(self.cited(clause)),
        }
    }

    fn span(self, clause: ClauseRef) -> Option<Span> {
        self.source(clause)?.span
    }

    fn origin(self, clause: ClauseRef) -> String {
        self.source(clause).map(|source| format!(" ({})", source.text)).unwrap_or_default()
    }

    /// `clause 2 (line 4), a ∨ b`.
    fn cite(self, clause: ClauseRef) -> Sentence {
        say![self.name(clause), self.origin(clause), ", ", self.disjunction(&self.written(clause))]
    }

    fn literal(self, lit: Lit) -> Phrase {
        lit.view(self.legend).phrase()
    }

    fn list(self, lits: &[Lit]) -> Sentence {
        Sentence::list(lits.iter().map(|&lit| self.literal(lit)))
    }

    fn disjunction(self, lits: &[Lit]) -> Sentence {
        let shown = if lits.len() > LONGEST_CLAUSE { LONGEST_CLAUSE - 2 } else { lits.len() };
        let mut sentence = say![];
        for (position, &lit) in lits[..shown].iter().enumerate() {
            sentence = if position == 0 { sentence } else { sentence.then(" ∨ ") }.then(self.literal(lit));
        }
        if shown < lits.len() { sentence.then(format!(" ∨ … ({} more)", lits.len() - shown)) } else { sentence }
    }
}

//! The learner's hand in a run: choices made in advance, and the pause that asks for the next one.
//!
//! Choices are stored by name (`decide x ≥ 3`), so they outlive changes to the solver where they can.
//! The next one waits for a point of its own kind, and the solver takes the points in between.
//! `skip decide 2` leaves that many points of a kind to the solver.

use rustc_hash::FxHashMap;

use super::{Frame, Sentence, StepKind, Tracer, say};

/// A pause lists no more moves than this; the others can still be chosen by name.
const MOST_OFFERED: usize = 600;

super::message! {
    #[derive(Copy, Eq, serde::Deserialize)]
    pub enum ChoiceKind {
        Decide,
        Pivot,
        /// The open node to take next.
        Visit,
        /// A branch or a cut, to be rid of a fractional point.
        Separate,
    }

    /// Something that a learner may click at a pause. Of several that match a click, the first applies.
    #[derive(Default)]
    pub struct Move {
        /// What to record to make it; empty for a refusal that covers many cells.
        pub name: String,
        pub atom: Option<u32>,
        pub positive: Option<bool>,
        /// The quantities of a tableau cell; one that is missing matches any.
        pub row: Option<u32>,
        pub column: Option<u32>,
        /// A node of the branch-and-cut tree.
        pub node: Option<u32>,
        /// The quantity at the head of a tableau row.
        pub basic: Option<u32>,
        /// Why it is not allowed.
        pub refusal: Option<Sentence>,
    }

    /// The question at a pause. To answer it, append `prefix` and the name of a move to the choices.
    pub struct Offer {
        pub kind: ChoiceKind,
        pub prefix: Vec<String>,
        pub moves: Vec<Move>,
        pub omitted: u32,
        /// The name of the move that the solver would make, and why.
        pub suggestion: String,
        pub advice: Sentence,
    }

    /// A recorded choice that was followed.
    pub struct Chosen {
        pub step: u32,
        /// Its position among the choices.
        pub position: u32,
        pub kind: ChoiceKind,
    }

    /// A recorded choice that no longer applies. The solver takes over from there.
    pub struct StaleChoice {
        pub step: u32,
        /// Its position among the choices.
        pub position: u32,
        pub why: Sentence,
    }
}

impl ChoiceKind {
    /// Every one.
    pub const ALL: &[Self] = &[Self::Decide, Self::Pivot, Self::Visit, Self::Separate];

    fn word(self) -> &'static str {
        match self {
            Self::Decide => "decide",
            Self::Pivot => "pivot",
            Self::Visit => "visit",
            Self::Separate => "do",
        }
    }

    pub(crate) fn name(self, what: &str) -> String {
        format!("{} {what}", self.word())
    }
}

/// What the learner has chosen, and where they want to choose next.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct Steering {
    /// The names of the moves, in order.
    pub choices: Vec<String>,
    /// Once the choices run out, the run pauses at the first point of these kinds from step `ask_from` on.
    pub ask: Vec<ChoiceKind>,
    /// A step.
    pub ask_from: u32,
    /// Literals, by their text. The replay lists the steps that make one true or false.
    pub breakpoints: Vec<String>,
}

/// What an engine knows at a choice point.
pub struct ChoicePoint {
    pub prompt: Sentence,
    pub moves: Vec<Move>,
    pub suggestion: String,
    pub advice: Sentence,
}

impl ChoicePoint {
    /// Two atoms can read alike, as the helpers of `x = 0` and `x ≠ 0` do. The first keeps the plain name.
    fn number_namesakes(&mut self) {
        let mut counts = FxHashMap::<String, u32>::default();
        for known in self.moves.iter_mut().filter(|known| !known.name.is_empty()) {
            let count = counts.entry(known.name.clone()).or_default();
            *count += 1;
            if *count > 1 {
                known.name += &format!(" ({count})");
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Helm {
    pub steering: Steering,
    pub used: usize,
    /// By kind: the points that the solver has taken since the last choice was used up.
    passed: [u64; ChoiceKind::ALL.len()],
}

impl Helm {
    /// The kind of the next choice, if it has one, and the count if it is a skip.
    fn next(&self) -> Option<(Option<ChoiceKind>, Option<u64>)> {
        let words: Vec<_> = self.steering.choices.get(self.used)?.splitn(3, ' ').collect();
        let kind = |word: &str| ChoiceKind::ALL.iter().copied().find(|kind| kind.word() == word);
        Some(match words[..] {
            ["skip", word, count] if count.parse::<u64>().is_ok() => (kind(word), count.parse().ok()),
            _ => (kind(words[0]), None),
        })
    }

    fn advance(&mut self) {
        self.used += 1;
        self.passed.fill(0);
    }
}

impl Tracer<'_> {
    /// An engine is at a choice point. Says whether to go on to [`choose`](Self::choose).
    #[inline]
    pub fn offers(&mut self, kind: ChoiceKind) -> bool {
        self.watching() && !self.stopped() && self.is_learners_turn(kind)
    }

    fn is_learners_turn(&mut self, kind: ChoiceKind) -> bool {
        let (step, helm) = (self.steps_taken(), &mut self.helm);
        let (turn, skip) = match helm.next() {
            None => (helm.steering.ask.contains(&kind) && step >= helm.steering.ask_from, None),
            Some((Some(wanted), skip)) => (wanted == kind && skip.is_none(), skip.filter(|_| wanted == kind)),
            Some((None, _)) => (true, None),
        };
        helm.passed[kind as usize] += u64::from(!turn);
        if skip.is_some_and(|count| helm.passed[kind as usize] >= count) {
            helm.advance();
        }
        turn
    }

    /// The recorded choice that is due, for an engine with too many moves to list.
    pub fn next_choice(&self) -> Option<&str> {
        self.helm.steering.choices.get(self.helm.used).map(String::as_str)
    }

    /// The position of the legal move that the learner chose. Without one the solver makes its own,
    /// unless the tracer has stopped to ask; the engine then completes the frame and returns.
    pub fn choose(&mut self, kind: ChoiceKind, mut point: ChoicePoint) -> Option<usize> {
        point.number_namesakes();
        let Some(name) = self.helm.steering.choices.get(self.helm.used) else {
            self.pause(kind, point);
            return None;
        };
        let found = point.moves.iter().position(|known| known.name == *name && !name.is_empty());
        let why = match found.map(|position| point.moves[position].refusal.clone()) {
            Some(None) => {
                self.recording.chosen.push(Chosen { step: self.steps_taken(), position: self.helm.used as u32, kind });
                self.helm.advance();
                return found;
            }
            Some(Some(refusal)) => refusal,
            None => say!["The solver has no such move here."],
        };
        self.give_up_choices(why);
        if self.offers(kind) {
            self.pause(kind, point);
        }
        None
    }

    /// Drops the choices that are left, if any, and records why.
    pub(super) fn give_up_choices(&mut self, why: Sentence) {
        if let Some(name) = self.helm.steering.choices.split_off(self.helm.used).first() {
            let why = say![format!("The choice “{name}” no longer applies. "), why];
            self.recording.stale = Some(StaleChoice { step: self.steps_taken(), position: self.helm.used as u32, why });
        }
    }

    fn pause(&mut self, kind: ChoiceKind, point: ChoicePoint) {
        if self.step(StepKind::Choose) {
            let ChoicePoint { prompt, mut moves, suggestion, advice } = point;
            let omitted = moves.len().saturating_sub(MOST_OFFERED) as u32;
            moves.truncate(MOST_OFFERED);
            let passed = self.helm.passed[kind as usize];
            let prefix = (passed > 0).then(|| format!("skip {} {passed}", kind.word())).into_iter().collect();
            let offer = Some(Offer { kind, prefix, moves, omitted, suggestion, advice });
            self.record(Frame { offer, ..Frame::new(StepKind::Choose, prompt) });
        }
        self.recording.paused = self.recording.timeline.last() == Some(&StepKind::Choose);
        self.stop();
    }
}

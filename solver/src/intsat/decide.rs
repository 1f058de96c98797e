//! Decisions: which variable, and which bound. The learner may pick any bound that splits a domain.

use super::inequality::{Bound, Signed};
use super::search::Search;
use super::stack::Stack;
use crate::options::{Decisions, Options, ValueRule};
use crate::sat::{Activity, Var, scramble};
use crate::trace::{ChoiceKind, ChoicePoint, Move, Sentence, Tracer, say};

pub struct Decider {
    /// Holds every open variable. It ranks them in order until one is bumped.
    activity: Activity,
    bumps: bool,
    /// By variable: the value that it had last.
    values: Vec<i64>,
}

/// Why a decision takes the part of the domain that it does.
#[derive(Clone, Copy)]
pub enum Motive {
    Cheaper,
    Nearer(i64),
    UpperHalf,
    End,
    Learner,
}

impl Decider {
    pub fn new(variables: usize, options: &Options) -> Self {
        let mut activity = Activity::new();
        for number in 0..variables as u32 {
            activity.add_var(
                Var::from_number(number),
                if options.seed == 0 { number } else { scramble(options.seed, number) },
            );
        }
        Self { activity, bumps: options.decisions == Decisions::Activity, values: vec![0; variables] }
    }

    pub fn bump(&mut self, of: Signed) {
        if self.bumps {
            self.activity.bump(Var::from_number(of.variable() as u32));
        }
    }

    pub fn decay(&mut self) {
        self.activity.decay();
    }

    pub fn was_bumped(&self, of: Signed) -> bool {
        self.activity.was_bumped(Var::from_number(of.variable() as u32))
    }

    /// The stack is about to go back to this level.
    pub fn leave(&mut self, stack: &Stack, level: usize) {
        for of in stack.entries[stack.end_of(level)..].iter().map(|entry| entry.bound.of) {
            if stack.width(of) == 0 {
                self.values[of.variable()] = stack.least(of) * of.sign();
                self.activity.insert(Var::from_number(of.variable() as u32));
            }
        }
    }

    fn open_variable(&mut self, stack: &Stack) -> Option<usize> {
        let is_open = |var: &Var| stack.width(Signed::new(var.index(), false)) > 0;
        let var = std::iter::from_fn(|| self.activity.pop()).find(is_open)?;
        self.activity.insert(var);
        Some(var.index())
    }
}

impl Search<'_> {
    /// None once every variable has one value left.
    pub fn next_decision(&mut self, tracer: &mut Tracer) -> Option<(Bound, Motive)> {
        let variable = self.decider.open_variable(&self.stack)?;
        let [lowest, lower_half, upper_half, highest] = self.splits(variable);
        let costly = self.cost.binary_search_by_key(&variable, |it| it.of.variable()).map(|at| self.cost[at].of);
        let last = self.decider.values[variable];
        let own = match (self.options.value_rule, costly) {
            (ValueRule::Halve, Ok(of)) => (if of.is_negated() { upper_half } else { lower_half }, Motive::Cheaper),
            (ValueRule::Halve, _) => {
                (if last < upper_half.least { lower_half } else { upper_half }, Motive::Nearer(last))
            }
            (ValueRule::UpperHalf, _) => (upper_half, Motive::UpperHalf),
            (ValueRule::Lowest, _) => (lowest, Motive::End),
            (ValueRule::Highest, _) => (highest, Motive::End),
        };
        let chosen = tracer.offers(ChoiceKind::Decide).then(|| self.learners_decision(own, tracer)).flatten();
        Some(chosen.map_or(own, |bound| (bound, Motive::Learner)))
    }

    /// The bounds that keep the lowest value, the lower half, the upper half and the highest value.
    fn splits(&self, variable: usize) -> [Bound; 4] {
        let of = Signed::new(variable, false);
        let (least, width) = (self.stack.least(of), self.stack.width(of));
        let lower_half = Bound::at_most(of, least + (width - 1) / 2);
        [Bound::at_most(of, least), lower_half, !lower_half, Bound { of, least: least + width }]
    }

    #[cold]
    fn learners_decision(&self, (own, motive): (Bound, Motive), tracer: &mut Tracer) -> Option<Bound> {
        let name = |bound| ChoiceKind::Decide.name(&self.words.bound(bound));
        let open = (0..self.stack.variable_count()).filter(|&it| self.stack.width(Signed::new(it, false)) > 0);
        let mut bounds: Vec<_> = open.flat_map(|variable| self.splits(variable)).collect();
        bounds.dedup();
        let written = tracer.next_choice().and_then(|choice| self.words.read_bound(choice.split_once(' ')?.1));
        bounds.extend(written.filter(|bound| !bounds.contains(bound)));
        let as_move = |&bound: &Bound| Move { name: name(bound), refusal: self.objection(bound), ..Move::default() };
        let point = ChoicePoint {
            prompt: say![
                "Propagation has ended, so a decision is due: pick a variable, and a bound that splits its domain."
            ],
            moves: bounds.iter().map(as_move).collect(),
            suggestion: name(own),
            advice: say!["The solver would guess ", self.words.phrase(own), self.motive(own, motive)],
        };
        let chosen = tracer.choose(ChoiceKind::Decide, point);
        self.complete_frames(tracer);
        chosen.map(|position| bounds[position])
    }

    fn objection(&self, bound: Bound) -> Option<Sentence> {
        let fault = match bound.least {
            least if least <= self.stack.least(bound.of) => " holds already",
            least if least > -self.stack.least(!bound.of) => " leaves no value",
            _ => return None,
        };
        Some(say![self.words.phrase(bound), fault, ", and a decision must split a domain."])
    }
}

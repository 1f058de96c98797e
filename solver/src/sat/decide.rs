//! What to decide when nothing more follows: which variable, and which way.

use super::activity::Activity;
use super::given::GivenClauses;
use super::trail::Reason;
use super::{Cdcl, Lit, Theory, Trail, Var};
use crate::options::{Decisions, Options};
use crate::trace::{ChoiceKind, StepKind, Tracer};

/// Why a decision was the one taken.
#[derive(Clone, Copy)]
pub(super) enum Motive {
    /// The first open literal of the given clause with this number.
    FirstOpen(u32),
    /// Every given clause is true already.
    LeftOver,
    MostActive,
    /// No open variable has been in a conflict.
    Untried,
    /// By the learner.
    Chosen,
}

pub(super) struct Decider {
    rule: Decisions,
    seed: u64,
    /// Holds every unassigned variable, and some assigned ones.
    activity: Activity,
    /// The value that each variable had last.
    phases: Vec<bool>,
    /// For each level, how many of the first given clauses are known to be true at it.
    true_prefixes: Vec<u32>,
}

impl Decider {
    pub fn new(options: &Options) -> Self {
        let (rule, seed) = (options.decisions, options.seed);
        Self { rule, seed, activity: Activity::new(), phases: Vec::new(), true_prefixes: Vec::new() }
    }

    pub fn add_var(&mut self, var: Var) {
        self.phases.push(false);
        self.activity.add_var(var, if self.seed == 0 { var.number() } else { scramble(self.seed, var.number()) });
    }

    #[inline]
    pub fn bump(&mut self, var: Var) {
        self.activity.bump(var);
    }

    pub fn count_conflict(&mut self) {
        self.activity.decay();
    }

    /// The literal has left the trail.
    #[inline]
    pub fn release(&mut self, lit: Lit) {
        self.phases[lit.var().index()] = lit.is_positive();
        self.activity.insert(lit.var());
    }

    pub fn backtrack(&mut self, level: u32) {
        self.true_prefixes.truncate(level as usize + 1);
    }

    fn choose(&mut self, trail: &Trail, given: &GivenClauses, theory: &impl Theory) -> (Lit, Motive) {
        if self.rule == Decisions::InOrder
            && let Some((lit, number)) = self.first_open(trail, given)
        {
            return (lit, Motive::FirstOpen(number));
        }
        let var = std::iter::from_fn(|| self.activity.pop())
            .find(|var| trail.value(var.lit(true)).is_none())
            .expect("an incomplete trail leaves a variable in the heap");
        let motive = match self.rule {
            Decisions::InOrder => Motive::LeftOver,
            Decisions::Activity if self.activity.was_bumped(var) => Motive::MostActive,
            Decisions::Activity => Motive::Untried,
        };
        (var.lit(theory.phase(var).unwrap_or(self.phases[var.index()])), motive)
    }

    fn first_open(&mut self, trail: &Trail, given: &GivenClauses) -> Option<(Lit, u32)> {
        let level = trail.level() as usize;
        let mut numbers = given.numbers_from(self.true_prefixes.last().copied().unwrap_or(0));
        self.true_prefixes.resize(level + 1, numbers.start);
        let found = numbers.find(|&number| !given.literals(number).iter().any(|&lit| trail.is_true(lit)));
        self.true_prefixes[level] = found.unwrap_or(numbers.end);
        let number = found?;
        given.literals(number).iter().find(|&&lit| trail.value(lit).is_none()).map(|&lit| (lit, number))
    }
}

/// A number that looks random, and depends on nothing else.
pub fn scramble(seed: u64, number: u32) -> u32 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let stir = |bits: u64| (bits ^ bits >> 31).wrapping_mul(GOLDEN_RATIO);
    (stir(stir(stir(seed) ^ u64::from(number))) >> 32) as u32
}

impl Cdcl {
    /// Makes this the value to try first for its variable, and brings the variable forward as a conflict would.
    pub fn prefer(&mut self, lit: Lit) {
        self.decider.phases[lit.var().index()] = lit.is_positive();
        self.decider.bump(lit.var());
    }

    pub(super) fn decide(&mut self, theory: &mut impl Theory, tracer: &mut Tracer) {
        let (mut lit, mut motive) = self.decider.choose(&self.trail, &self.given, theory);
        if tracer.offers(ChoiceKind::Decide) {
            self.decider.activity.insert(lit.var());
            match self.learners_decision(lit, motive, tracer) {
                Some(chosen) => (lit, motive) = (chosen, Motive::Chosen),
                None if tracer.stopped() => return self.complete_frames(theory, tracer),
                None => {}
            }
        }
        self.open_level(theory);
        self.trail.assign(lit, Reason::Decision);
        tracer.statistics.decisions += 1;
        self.step(StepKind::Decide, theory, tracer, |narrator| narrator.decide(lit, motive));
    }

    pub(super) fn open_level(&mut self, theory: &mut impl Theory) {
        if self.ideas.early_pruning {
            theory.open_level();
        }
        self.trail.open_level();
    }
}

//! A learner's choices and the switches change the way to an answer, and never the answer.

use std::collections::BTreeSet;

use farkas::playground::{self, ChoiceKind, Move, Offer, Replay, Steering, StepKind};
use farkas::{Format, Options};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, subsequence};

use crate::brute_force::problem::Problem;
use crate::brute_force::{generate, oracle};
use crate::differences::by;
use crate::support::summarise;

const BOTH: [ChoiceKind; 2] = [ChoiceKind::Decide, ChoiceKind::Pivot];
const SWITCHES: [&str; 5] = ["learning", "backjumping", "early-pruning", "theory-propagation", "small-explanations"];
const TWO_LEMMAS: &str = include_str!("../cases/two-lemmas.smt2");
const PIVOTS: &str = "real x, y, z\nx <= 0\nx + y + z >= 4\nx - y <= 9";

fn without(ideas: &[&str]) -> Options {
    let mut options = Options::teaching();
    ideas.iter().for_each(|idea| options.set(idea, "off").unwrap());
    options
}

fn options() -> impl Strategy<Value = Options> {
    prop_oneof![subsequence(&SWITCHES, 0..=5).prop_map(|off| without(&off)), generate::options()]
}

#[derive(Debug)]
struct Learner {
    text: String,
    options: Options,
    steering: Steering,
}

impl Learner {
    fn new(text: &str, options: Options, ask: &[ChoiceKind]) -> Self {
        Self { text: text.to_owned(), options, steering: Steering { ask: ask.to_vec(), ..Steering::default() } }
    }

    fn run(&self, window: std::ops::Range<u32>, limit: u32) -> Replay {
        let format = Format::detect(None, &self.text);
        playground::steered_replay(&self.text, format, &self.options, self.steering.clone(), window, limit)
    }

    fn whole_run(&self) -> Replay {
        self.run(0..u32::MAX, u32::MAX)
    }

    /// The timeline before the pause, and its question.
    fn pause(&self) -> Option<(Vec<u8>, Offer)> {
        let mut timeline = Some(self.run(0..0, u32::MAX)).filter(|run| run.paused)?.timeline;
        timeline.pop();
        let step = timeline.len() as u32;
        Some((timeline, self.run(step..step + 1, u32::MAX).frames.remove(0).offer.expect("a pause asks")))
    }

    fn answer(&mut self, offer: &Offer, name: &str) {
        self.steering.choices.extend(offer.prefix.iter().cloned().chain([name.to_owned()]));
    }

    /// Makes legal moves, letting the solver take a few steps before each, and then lets it finish.
    fn play(&mut self, picks: &[(Index, u32)]) {
        for (pick, idle) in picks {
            self.steering.ask_from += idle;
            let Some((before, offer)) = self.pause() else { break };
            let legal: Vec<&Move> = offer.moves.iter().filter(|it| it.refusal.is_none()).collect();
            assert!(legal.iter().any(|it| it.name == offer.suggestion), "{offer:?}");
            let names: BTreeSet<_> = legal.iter().map(|it| &it.name).collect();
            assert_eq!(names.len(), legal.len(), "two moves share a name: {offer:?}");
            self.answer(&offer, &pick.get(&legal).name);
            self.steering.ask_from = before.len() as u32;
            let after = self.run(0..0, u32::MAX);
            assert!(after.timeline.starts_with(&before), "a choice changed the past");
            assert_eq!(after.chosen.last().map(|it| (it.step as usize, it.kind)), Some((before.len(), offer.kind)));
        }
        self.steering.ask.clear();
    }
}

fn games(problems: impl Strategy<Value = Problem>) -> impl Strategy<Value = (Problem, Learner, Vec<(Index, u32)>)> {
    let picks = vec((any::<Index>(), prop_oneof![3 => Just(0), 1 => 0..20u32]), 0..10);
    (problems, options(), subsequence(&BOTH, 1..=2), picks).prop_map(|(problem, options, ask, picks)| {
        let learner = Learner::new(&problem.script(), options, &ask);
        (problem, learner, picks)
    })
}

fn any_problem() -> impl Strategy<Value = Problem> {
    prop_oneof![2 => generate::clauses(), 1 => generate::nested()]
}

proptest! {
    #![proptest_config(generate::seeded(100))]

    #[test]
    fn legal_choices_give_the_brute_force_answer((problem, mut learner, picks) in games(any_problem())) {
        learner.play(&picks);
        let run = learner.run(0..0, u32::MAX);
        prop_assert_eq!(run.stale, None);
        prop_assert_eq!(summarise(&run.answers[0]), oracle::answer(&problem));
    }
}

proptest! {
    #![proptest_config(generate::seeded(30))]

    #[test]
    fn going_to_a_step_equals_stepping_there((_, mut learner, picks) in games(any_problem()), at in any::<[Index; 4]>()) {
        learner.play(&picks);
        let frames = learner.run(0..200, 200).frames;
        for frame in at.iter().map(|index| index.get(&frames)) {
            let jumped = learner.run(frame.step..frame.step + 1, frame.step + 1).frames;
            prop_assert_eq!(jumped, std::slice::from_ref(frame));
        }
    }

    #[test]
    fn following_the_advice_repeats_the_solvers_run(problem in any_problem(), options in options()) {
        let mut learner = Learner::new(&problem.script(), options, &[]);
        let alone = learner.run(0..0, u32::MAX);
        learner.steering.ask = BOTH.to_vec();
        for _ in 0..8 {
            let Some((_, offer)) = learner.pause() else { break };
            learner.answer(&offer, &offer.suggestion);
        }
        learner.steering.ask.clear();
        let advised = learner.run(0..0, u32::MAX);
        prop_assert_eq!((advised.timeline, advised.answers), (alone.timeline, alone.answers));
    }
}

#[test]
fn an_illegal_pivot_says_why_and_the_question_stands() {
    let mut learner = Learner::new(PIVOTS, by("simplex", &Options::teaching()), &[ChoiceKind::Pivot]);
    let (before, offer) = learner.pause().unwrap();
    let illegal = offer.moves.iter().find(|it| it.name.ends_with("with x")).unwrap();
    let why = "x would have to rise, but it is already at its upper bound.";
    assert_eq!(illegal.refusal.as_ref().unwrap().to_string(), why);

    learner.answer(&offer, &illegal.name);
    let stale = learner.whole_run().stale.unwrap();
    assert_eq!((stale.step as usize, stale.position), (before.len(), 0));
    assert!(stale.why.to_string().ends_with(why), "{}", stale.why);
    assert_eq!(learner.pause(), Some((before, offer)));
}

#[test]
fn a_chosen_pivot_is_the_one_made() {
    for column in ["y", "z"] {
        let mut learner = Learner::new(PIVOTS, by("simplex", &Options::teaching()), &[ChoiceKind::Pivot]);
        let (_, offer) = learner.pause().unwrap();
        let chosen = offer.moves.iter().find(|it| it.name.ends_with(&format!("with {column}"))).unwrap();
        learner.answer(&offer, &chosen.name);
        let frame = learner.whole_run().frames.into_iter().find(|frame| frame.kind == StepKind::Pivot).unwrap();
        let tableau = frame.tableau.unwrap();
        assert_eq!(tableau.columns[tableau.pivot.unwrap().column as usize].name, column);
    }
}

#[test]
fn a_stale_choice_says_why_and_the_solver_finishes() {
    let cases = [
        ("decide x + y < −2", "x + y < −2 has been true since level 0"),
        ("decide w", "no such move here"),
        ("dance", "no such move here"),
        ("", "no such move here"),
        ("skip decide 99", "ends before it is needed"),
    ];
    for (choice, why) in cases {
        let mut learner = Learner::new(TWO_LEMMAS, without(&["theory-propagation"]), &[]);
        learner.steering.choices = vec![choice.to_owned()];
        let run = learner.whole_run();
        let said = run.stale.expect(choice).why.to_string();
        assert!(said.contains(why), "{said}");
        assert_eq!(summarise(&run.answers[0]), "unsat");
    }
}

#[test]
fn every_mix_of_switches_refutes_the_pigeons() {
    let seats = (0..4).map(|pigeon| format!("{} {} {} 0\n", 3 * pigeon + 1, 3 * pigeon + 2, 3 * pigeon + 3));
    let apart = (1..=12).flat_map(|a| (a + 3..=12).step_by(3).map(move |b| format!("-{a} -{b} 0\n")));
    let text = format!("p cnf 12 22\n{}", seats.chain(apart).collect::<String>());
    for mix in 0..32 {
        let off: Vec<_> = (0..5).filter(|bit| mix >> bit & 1 == 1).map(|bit| SWITCHES[bit]).collect();
        let run = Learner::new(&text, without(&off), &[]).whole_run();
        let takes = |kind| run.frames.iter().any(|frame| frame.kind == kind);
        assert_eq!(summarise(&run.answers[0]), "unsat");
        assert_eq!(takes(StepKind::Backjump), !off.contains(&"backjumping"), "without {off:?}");
    }
}

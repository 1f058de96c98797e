//! Problems built in code: against the same problems as text, and misused.

use std::ops::ControlFlow;

use farkas::{
    Answer, BigRational, BoolVar, Bound, BuildError, Expr, Format, Formula, Model, ObjectiveStatus, Observer, Options,
    Problem, Statistics, Status, Var,
};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::{presets, summarise, summary};

fn whole(number: i64) -> BigRational {
    BigRational::from_integer(number.into())
}

fn solved(problem: &Problem) -> Result<String, BuildError> {
    problem.solve(&Options::default()).map(|answer| summarise(&answer))
}

/// Makes each part twice: in code, and in SMT-LIB.
struct Twins {
    dice: TestRng,
    numbers: [(Var, &'static str); 3],
    flags: [(BoolVar, &'static str); 2],
}

impl Twins {
    fn roll(&mut self, sides: u32) -> usize {
        (self.dice.next_u32() % sides) as usize
    }

    fn amount(&mut self, depth: u32) -> (Expr, String) {
        let (k, (x, name)) = (self.roll(4) as i64 + 1, self.numbers[self.dice.next_u32() as usize % 3]);
        if depth == 0 {
            return match self.roll(6) {
                0 => (k.into(), k.to_string()),
                1 => (k - x, format!("(- {k} {name})")),
                2 => (whole(k) + x, format!("(+ {k} {name})")),
                3 => (x * k, format!("(* {k} {name})")),
                _ => (x.into(), name.to_owned()),
            };
        }
        let ((mut a, s), (b, t)) = (self.amount(depth - 1), self.amount(depth - 1));
        match self.roll(8) {
            0 => (a + b, format!("(+ {s} {t})")),
            1 => (a - b, format!("(- {s} {t})")),
            2 => (-a, format!("(- {s})")),
            3 => (k * a, format!("(* {k} {s})")),
            4 => (a / k, format!("(/ {s} {k})")),
            5 => ([a.clone(), b, a].into_iter().sum(), format!("(+ {s} {t} {s})")),
            6 => {
                a += x;
                (a, format!("(+ {s} {name})"))
            }
            _ => {
                let (f, u) = self.formula(0);
                (a + f, format!("(+ {s} (ite {u} 1 0))"))
            }
        }
    }

    fn formula(&mut self, depth: u32) -> (Formula, String) {
        if depth == 0 {
            let (left_depth, (p, name)) = (self.roll(3) as u32, self.flags[self.dice.next_u32() as usize % 2]);
            let ((a, s), (b, t)) = (self.amount(left_depth), self.amount(0));
            return match self.roll(8) {
                0 => (a.at_most(b), format!("(<= {s} {t})")),
                1 => (a.at_least(b), format!("(>= {s} {t})")),
                2 => (a.less_than(b), format!("(< {s} {t})")),
                3 => (a.greater_than(b), format!("(> {s} {t})")),
                4 => (a.equals(b), format!("(= {s} {t})")),
                5 => ((left_depth > 0).into(), (left_depth > 0).to_string()),
                _ => (p.into(), name.to_owned()),
            };
        }
        let ((f, s), (g, t)) = (self.formula(depth - 1), self.formula(depth - 1));
        match self.roll(7) {
            0 => (f & g, format!("(and {s} {t})")),
            1 => (f | g, format!("(or {s} {t})")),
            2 => (!f, format!("(not {s})")),
            3 => (f.implies(g), format!("(=> {s} {t})")),
            4 => (f.iff(g), format!("(= {s} {t})")),
            5 => (Formula::any([f.clone(), Formula::all([g, !f])]), format!("(or {s} {t})")),
            _ => (f & Formula::all([true; 0]) | Formula::any([false; 0]), s),
        }
    }
}

#[test]
fn code_and_text_give_the_same_answers() {
    let mut statuses = Vec::new();
    for seed in 0..150 {
        let mut problem = Problem::new();
        let numbers = [(problem.int("i"), "i"), (problem.int("j"), "j"), (problem.real("x"), "x")];
        let flags = ["p", "q"].map(|name| (problem.bool(name), name));
        let mut twins = Twins { dice: TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]), numbers, flags };
        let mut text = "(declare-const i Int) (declare-const j Int) (declare-const x Real)\n\
            (declare-const p Bool) (declare-const q Bool)\n"
            .to_owned();
        for (variable, name) in numbers {
            problem.assert(variable.at_least(-3) & variable.at_most(4));
            text += &format!("(assert (<= (- 3) {name} 4))\n");
        }
        for _ in 0..6 {
            let (depth, weight) = (twins.roll(3) as u32, twins.roll(4) as i64);
            let ((formula, f), (amount, a)) = (twins.formula(depth), twins.amount(2));
            let ((), command) = match twins.roll(7) {
                0 => (problem.minimize("low", amount), format!("(minimize {a})\n")),
                1 => (problem.maximize("high", amount), format!("(maximize {a})\n")),
                2 | 3 => (problem.soft(weight, formula), format!("(assert-soft {f} :weight {weight})\n")),
                _ => (problem.assert(formula), format!("(assert {f})\n")),
            };
            text += &command;
        }
        for (_, mut options) in presets() {
            options.set("priority", "box").unwrap();
            let answer = problem.solve(&options).unwrap();
            assert_eq!(summarise(&answer), summary(&format!("{text}(check-sat)"), Format::Smt2, &options), "{text}");
            statuses.push(answer.status);
        }
    }
    assert!(statuses.contains(&Status::Sat) && statuses.contains(&Status::Unsat));
    assert!(!statuses.contains(&Status::Unknown));
}

#[test]
fn a_linear_program_is_solved_by_the_simplex_and_proved() {
    let mut problem = Problem::new();
    let [ale, beer] = ["ale", "beer"].map(|name| problem.real(name));
    problem.assert((5 * ale + 15 * beer).at_most(480));
    problem.assert((4 * ale + 4 * beer).at_most(160));
    problem.assert(ale.at_least(0) & beer.at_least(0));
    problem.maximize("profit", 13 * ale + 23 * beer);
    let mut options = Options::default();
    options.set("proof", "on").unwrap();
    let answer = problem.solve(&options).unwrap();
    assert_eq!((answer.engine.as_str(), answer.checked.proof), ("simplex", true));
    assert_eq!(answer.evidence.unwrap().to_string(), "shadow prices other than 0:\n  line 1: 1\n  line 2: 2\n");
    let model = answer.model.unwrap();
    assert_eq!([ale, beer].map(|it| model.number(it)), [Some(&whole(12)), Some(&whole(28))]);
}

#[test]
fn misuse_is_an_error() {
    let (mut base, mut other) = (Problem::new(), Problem::new());
    let (x, stranger, flag) = (base.real("x"), other.real("x"), other.bool("p"));
    let error = |misuse: &dyn Fn(&mut Problem)| {
        let mut problem = base.clone();
        misuse(&mut problem);
        solved(&problem).unwrap_err()
    };
    assert_eq!(error(&|it| it.assert(x.at_most(stranger))), BuildError::ForeignVariable);
    assert_eq!(error(&|it| it.minimize("nothing", 0 * stranger)), BuildError::ForeignVariable);
    assert_eq!(error(&|it| it.soft(1, flag)), BuildError::ForeignVariable);
    assert_eq!(error(&|it| _ = it.bool("x")).to_string(), "two variables are named `x`");
    assert_eq!(error(&|it| it.assert((x / 0).at_most(1))), BuildError::DivisionByZero);
    assert_eq!(error(&|it| it.soft(Expr::from(1) / 0, true)), BuildError::DivisionByZero);
    assert_eq!(error(&|it| it.assert(x.equals(BigRational::new_raw(1.into(), 0.into())))), BuildError::DivisionByZero);
    assert_eq!(error(&|it| it.soft(-1, true)), BuildError::BadWeight);
    assert_eq!(error(&|it| it.soft(x, true)), BuildError::BadWeight);
    let huge = BigRational::from_integer(whole(1).to_integer() << 2_000_000);
    assert_eq!(error(&|it| it.assert(x.equals(Expr::from(huge.clone()) + 1))), BuildError::NumberTooLarge);
}

#[test]
fn a_model_knows_only_the_variables_of_its_problem() {
    let mut problem = Problem::new();
    let p = problem.bool("p");
    let mut copy = problem.clone();
    let (x, twin) = (problem.int("x"), copy.int("x"));
    problem.assert(p & x.equals(2));
    let model = problem.solve(&Options::default()).unwrap().model.unwrap();
    assert_eq!((model.truth(p), model.number(x), model.number(twin)), (Some(true), Some(&whole(2)), None));
    copy.assert(!p);
    assert_eq!(copy.solve(&Options::default()).unwrap().model.unwrap().truth(p), Some(false));
    copy.assert(x.equals(2));
    assert_eq!(solved(&copy), Err(BuildError::ForeignVariable));
    assert_eq!(solved(&Problem::new()).unwrap(), "sat");
}

#[test]
fn an_observer_reads_better_models_by_variable_and_stops_the_run() {
    struct Content(Var, Option<BigRational>, Option<Answer>);
    impl Observer for Content {
        fn tick(&mut self, _: &Statistics) -> ControlFlow<String> {
            if self.1.is_some() { ControlFlow::Break("enough".to_owned()) } else { ControlFlow::Continue(()) }
        }
        fn better(&mut self, value: &Bound, model: &Model) {
            assert_eq!(model.number(self.0), Some(&value.value));
            self.1 = Some(value.value.clone());
        }
        fn answer(&mut self, answer: Answer) {
            self.2 = Some(answer);
        }
    }
    let mut problem = Problem::new();
    let span = problem.real("span");
    let points: Vec<_> = (0..12).map(|position| problem.real(format!("p{position}"))).collect();
    for (position, &a) in points.iter().enumerate() {
        problem.assert(a.at_least(0) & a.at_most(span));
        problem.assert(Formula::all(points[..position].iter().map(|&b| a.at_least(b + 1) | b.at_least(a + 1))));
    }
    problem.minimize("span", span);
    let mut content = Content(span, None, None);
    problem.run(&Options::default(), &mut content).unwrap();
    let objective = &content.2.unwrap().objectives[0];
    assert_eq!((objective.status, &objective.value), (ObjectiveStatus::Open, &content.1));
}

#[test]
fn long_deep_and_shared_expressions_need_no_stack() {
    let mut problem = Problem::new();
    let (x, p) = (problem.real("x"), problem.bool("p"));
    let (mut long, mut deep, mut doubled) = (Expr::from(0), Formula::from(p), Expr::from(x));
    for _ in 0..100_000 {
        (long, deep) = (x + long, !deep);
    }
    for _ in 0..62 {
        doubled = doubled.clone() + doubled;
    }
    problem.assert(long.at_most(100_000) & deep);
    problem.maximize("doubled", doubled);
    assert!(format!("{problem:?}").len() < 1000);
    let work = move || assert_eq!(solved(&problem).unwrap(), format!("sat {}", 1_i64 << 62));
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn the_sample_in_the_manual_is_the_one_that_the_tutorial_runs() {
    let sample =
        include_str!("../../../docs/library.md").split("```rust\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(include_str!("../../src/lib.rs").replace("//! ", "").replace("//!", "").contains(sample), "{sample}");
}

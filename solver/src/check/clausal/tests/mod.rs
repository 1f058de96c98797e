mod generate;
mod random;

use std::ops::ControlFlow;

use crate::omt;
use crate::options::Options;
use crate::proof::clausal::Refutation;
use crate::syntax::dimacs;
use crate::syntax::smtlib::{Command, Reader};
use crate::term::{Outcome, Problem, Terms};
use crate::trace::{Listener, Report, Statistics, Tracer};

/// Stops a run after this many reports.
struct Patience(u32);

impl Listener for Patience {
    fn report(&mut self, _: Report, _: &Statistics) -> ControlFlow<()> {
        self.0 = self.0.saturating_sub(1);
        if self.0 == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

/// With its premises. Unless the run is stopped, a problem without a model must have a refutation.
fn refute(terms: &mut Terms, problem: &Problem, options: &Options) -> Option<(Refutation, Problem)> {
    let mut listener = Patience(30);
    let mut tracer = Tracer::new(&mut listener);
    let (outcome, proof) = omt::refute(&mut terms.clone(), problem, options, 1 << 30, &mut tracer);
    assert!(tracer.stopped() || proof.is_some() == matches!(outcome, Outcome::Unsat { .. }));
    Some((proof?, omt::premises(terms, problem, options, &mut Tracer::new(&mut Patience(u32::MAX)))))
}

fn check(terms: &mut Terms, premises: &Problem, text: &str) -> Result<(), String> {
    super::clausal(&mut terms.clone(), premises, &text.parse()?, &mut |_| false)
}

fn read(assertions: &str) -> (Terms, Problem) {
    let script = format!(
        "(declare-const x Real) (declare-const y Real) (declare-const i Int) (declare-const j Int) (declare-const k Int)
         (declare-fun f (Int) Int) (declare-fun g (Int) Int) (declare-const a (Array Int Int))
         (declare-const flags (Array Bool Int)) {assertions}"
    );
    let (mut terms, mut problem, mut reader) = (Terms::default(), Problem::default(), Reader::default());
    while let Some((command, _)) = reader.next(&script, &mut terms).unwrap_or_else(|_| panic!("{assertions}")) {
        match command {
            Command::Assert(assertion) => problem.assertions.push(assertion),
            Command::Axiom(axiom, switch) => {
                problem.axioms.push(axiom);
                problem.assumptions.extend(switch);
            }
            _ => {}
        }
    }
    (terms, problem)
}

fn verdict(assertions: &str, text: &str) -> String {
    let (mut terms, problem) = read(assertions);
    check(&mut terms, &problem, text).err().unwrap_or_else(|| "ok".to_owned())
}

/// The solver's refutation of the assertions as they stand, which must pass.
fn proof_of(assertions: &str) -> String {
    let (mut terms, problem) = read(assertions);
    let (proof, _) =
        refute(&mut terms, &problem, &Options { rewriting: false, ..Options::default() }).expect(assertions);
    assert_eq!(verdict(assertions, &proof.to_string()), "ok", "{proof}");
    proof.to_string()
}

const SUMS: &str = "(assert (<= (+ x x y) 1)) (assert (> x 0)) (assert (>= y 1))";
const SUMS_REFUTED: &str = "terms 10
    1: 7 by premise 7
    2: 9 by premise 9
    3: 10 by premise 10
    4: -7 -9 -10 by farkas 1 2 1 ; a comment
    5: by resolution 1 2 3 4";

const CALLS: &str = "(assert (= i j)) (assert (not (= (f (g i)) (f (g j)))))";
const CALLS_REFUTED: &str = "terms 11
    1: -5 10 by congruence 6 8 7 9 10 1
    2: 5 by premise 5
    3: -10 by premise 11
    4: by resolution 1";

#[test]
fn each_fault_in_a_sum_is_named() {
    assert_eq!(verdict(SUMS, SUMS_REFUTED), "ok");
    for (right, wrong, fault) in [
        ("1 2 1", "1 3 1", "step 4 has multipliers that leave a variable"),
        ("1 2 1", "-1 -2 -1", "step 4 has a multiplier that is not positive"),
        ("1 2 1", "1 2", "step 4 needs one multiplier for each literal"),
        ("-7 -9 -10", "-7 -9 -3", "step 4 has a literal that is no formula"),
        ("2: 9 by", "2: -9 by", "step 2 is not a clause that its rule gives"),
        ("premise 9", "premise 1", "step 2 cites no premise"),
        ("1 2 3 4", "1 2 3", "step 5 does not follow by unit propagation"),
        ("1 2 3 4", "5", "step 5 cites no earlier step"),
        ("5: by", "5: 7 by", "the refutation does not end in the empty clause"),
        ("terms 10", "terms 11", "the refutation starts from other premises"),
        ("1 2 1", "1 2/0 1", "line 5 of the refutation: expected a whole number or a fraction"),
    ] {
        assert_eq!(verdict(SUMS, &SUMS_REFUTED.replace(right, wrong)), fault);
    }
    assert_eq!(verdict(&SUMS.replace("(> x", "(>= x"), SUMS_REFUTED), "step 4 adds up to no contradiction");
}

/// Without backjumping, the search can derive both before it notices.
#[test]
fn steps_may_lean_on_either_of_two_opposite_units() {
    let text = "terms 6
        1: 5 by premise 5
        2: -5 by premise 6
        3: 5 -5 by resolution
        4: by resolution 1";
    assert_eq!(verdict("(assert (< x y)) (assert (not (< x y)))", text), "ok");
}

#[test]
fn each_link_of_a_chain_counts() {
    assert_eq!(verdict(CALLS, CALLS_REFUTED), "ok");
    let broken = "step 1 has a pair of terms that are not congruent";
    for (right, wrong, fault) in [
        ("6 8 7 9", "7 9 6 8", broken),
        ("-5 10", "5 10", broken),
        ("7 9 10 1", "10 1", broken),
        (" 10 1\n", "\n", "step 1 has a chain that ends in no contradiction"),
    ] {
        assert_eq!(verdict(CALLS, &CALLS_REFUTED.replace(right, wrong)), fault);
    }
    assert_eq!(verdict(&CALLS.replace("(f (g j))", "(g (g j))"), CALLS_REFUTED), broken);
}

#[test]
fn a_refutation_fails_on_a_near_problem_that_has_a_model() {
    let constant = |value| format!("((as const (Array Int Int)) {value})");
    let constants =
        format!("(assert (< i j)) (assert (= (store {} k k) (store {} k k)))", constant("i"), constant("j"));
    for (assertions, shows, from, to) in [
        ("(assert (< 0 i)) (assert (< i 1))", "premise", " i", " x"),
        ("(assert (= i (* 2 j))) (assert (= i (+ (* 2 k) 1)))", "farkas", " k", " x"),
        ("(assert (> (ite (< x y) i j) k)) (assert (<= i k)) (assert (<= j k))", "branch", "(<= j", "(>= j"),
        ("(assert (> (mod i 3) 2))", "definition", "3", "4"),
        ("(assert (< i j)) (assert (< (select (store a i k) j) (select a j)))", "read", "(< i", "(<= i"),
        ("(assert (distinct a (store a i (select a i))))", "witness", "(select a i)", "(g i)"),
        (&constants, "default", "(< i", "(<= i"),
        ("(assert (< (f i) 0)) (assert (forall ((n Int)) (>= (f n) 0)))", "instance", "(>= (f", "(<= (f"),
        (
            "(assert (= i j)) (assert (< (f i) (g j))) (assert (! (forall ((n Int)) (> (f n) (g n))) :named above))",
            "congruence",
            "(> (f",
            "(< (f",
        ),
    ] {
        let text = proof_of(assertions);
        assert!(text.contains(shows), "{text}");
        assert_ne!(verdict(&assertions.replace(from, to), &text), "ok", "{text}");
    }
}

#[test]
fn new_terms_and_instances_must_be_well_sorted() {
    let premises = "(assert (= (select flags true) (f i))) (assert (> x 0)) (assert (forall ((n Int)) (> (f n) 0)))";
    for (line, fault) in [
        ("term 14 default 3", "term 14 has arguments of the wrong sorts"),
        ("term 14 witness 3 5", "term 14 has arguments of the wrong sorts"),
        ("term 14 like 6 8", "term 14 has arguments of the wrong sorts"),
        ("term 14 int 1/2", "term 14 is no integer"),
        ("term 14 * 5 8", "term 14 is not linear"),
        ("term 14 div 5 9", "term 14 is not linear"),
        ("term 14 not 14", "term 14 cites no earlier term"),
        ("1: 7 by instance 1 8", "step 1 has values that do not fit its axiom"),
        ("1: 7 by instance 2 5", "step 1 cites no axiom"),
    ] {
        assert_eq!(verdict(premises, &format!("terms 13\n{line}")), fault);
    }
}

fn pigeons(holes: usize) -> String {
    let sits = |pigeon: usize, hole: usize| pigeon * holes + hole + 1;
    let mut text = String::new();
    for pigeon in 0..=holes {
        text.extend((0..holes).map(|hole| format!("{} ", sits(pigeon, hole))).chain(["0\n".to_owned()]));
        let rivals = (0..pigeon).flat_map(|other| (0..holes).map(move |hole| (other, hole)));
        text.extend(rivals.map(|(other, hole)| format!("-{} -{} 0\n", sits(pigeon, hole), sits(other, hole))));
    }
    text
}

fn read_cnf(text: &str) -> (Terms, Problem) {
    let mut terms = Terms::default();
    let Ok(question) = dimacs::read(text, &mut terms, false, false) else { panic!("{text}") };
    (terms, question.problem)
}

#[test]
fn logging_leaves_the_search_alone_and_keeps_to_its_budget() {
    let ((terms, problem), options) = (read_cnf(&pigeons(7)), Options::default());
    let run = |budget| {
        let mut listener = Patience(u32::MAX);
        let mut tracer = Tracer::new(&mut listener);
        let (outcome, proof) = omt::refute(&mut terms.clone(), &problem, &options, budget, &mut tracer);
        assert!(matches!(outcome, Outcome::Unsat { .. }) && tracer.statistics.forgotten_clauses > 0);
        (proof, tracer.statistics.entries())
    };
    let ((proof, logged), (nothing, plain)) = (run(1 << 30), run(1000));
    assert_eq!((nothing, plain), (None, logged));
    let check = |stops| super::clausal(&mut terms.clone(), &problem, proof.as_ref().unwrap(), &mut |_| stops);
    assert_eq!([false, true].map(check), [Ok(()), Err("stopped".to_owned())]);
}

#[test]
fn drat_follows_from_the_file_by_unit_propagation() {
    // Units switch the pigeons on, so rewriting changes their clauses.
    let file = format!("90 0\n-90 91 0\n{}", pigeons(4).replace(" 0", " -91 0"));
    let clause =
        |line: &str| Vec::from_iter(line.split(' ').filter_map(|it| it.parse::<i32>().ok()).filter(|&it| it != 0));
    for rewriting in [true, false] {
        let (mut terms, problem) = read_cnf(&file);
        let (proof, premises) = refute(&mut terms, &problem, &Options { rewriting, ..Options::default() }).unwrap();
        let (drat, mut clauses) = (proof.drat(&terms, &premises).unwrap(), Vec::from_iter(file.lines().map(clause)));
        assert!(drat.ends_with("\n0\n") && drat.contains("\nd "));
        for line in drat.lines() {
            if line.starts_with('d') {
                clauses.remove(clauses.iter().position(|it| *it == clause(line)).expect(line));
                continue;
            }
            let mut denied = clause(line);
            loop {
                let open = |it: &Vec<i32>| Vec::from_iter(it.iter().copied().filter(|lit| !denied.contains(lit)));
                let unmet = clauses.iter().filter(|it| !it.iter().any(|lit| denied.contains(&-lit)));
                let Some(&unit) = unmet.map(open).find(|it| it.len() < 2).expect(line).first() else { break };
                denied.push(-unit);
            }
            clauses.push(clause(line));
        }
    }
}

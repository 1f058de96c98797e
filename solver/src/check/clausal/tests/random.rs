//! The solver's refutations pass, and what the checker lets pass is true wherever the evaluator looks.

use std::collections::BTreeSet;

use super::generate::Dice;
use super::{check, refute};
use crate::check::Evaluator;
use crate::check::clausal::Checker;
use crate::check::clausal::atoms::{Atom, Lit};
use crate::number::Rational;
use crate::options::Options;
use crate::proof::clausal::{NewTerm, Refutation, Rule, Step};
use crate::term::{Op, Sort, TermId, Terms, Value};

fn is_true(term: TermId, model: &mut Evaluator, terms: &Terms) -> bool {
    *model.value(terms, term) == Value::Bool(true)
}

fn holds(lit: Lit, model: &mut Evaluator, checker: &Checker) -> bool {
    let ((atom, positive), terms) = (checker.atoms.meaning(lit), &*checker.terms);
    let truth = match *atom {
        Atom::Formula(term) => is_true(term, model, terms),
        Atom::Equation(left, right) => model.value(terms, left).clone() == *model.value(terms, right),
        Atom::Bound(ref bound) => {
            let sum: Rational = bound.sum.iter().map(|(leaf, size)| model.amount(terms, *leaf) * size).sum();
            sum < bound.limit || (sum == bound.limit && !bound.strict)
        }
    };
    truth == positive
}

#[test]
fn every_refutation_passes_and_survives_its_text() {
    let mut rules = BTreeSet::new();
    for seed in 0..800 {
        let mut dice = Dice::new(seed);
        let (problem, options) = (dice.problem(), dice.options());
        let Some((proof, premises)) = refute(&mut dice.terms, &problem, &options) else { continue };
        let text = proof.to_string();
        assert_eq!(check(&mut dice.terms, &premises, &text), Ok(()), "seed {seed}\n{text}");
        assert_eq!(text.parse(), Ok(Refutation { glosses: Vec::new(), ..proof }));
        rules.extend(text.lines().filter_map(|line| Some(line.split(" by ").nth(1)?.split(' ').next()?.to_owned())));
    }
    let all = "branch congruence definition farkas instance premise read resolution";
    assert_eq!(Vec::from_iter(rules).join(" "), all);
}

#[test]
fn cuts_and_roundings_hold_on_both_sides_of_a_split() {
    let mut splits = 0;
    for seed in 0..60 {
        let mut dice = Dice::new(seed);
        let (problem, options) = (dice.slabs(), Options { rewriting: false, ..Options::default() });
        let Some((proof, premises)) = refute(&mut dice.terms, &problem, &options) else { continue };
        assert_eq!(check(&mut dice.terms, &premises, &proof.to_string()), Ok(()), "seed {seed}");
        let joins_two_sums = |(first, steps): &(u32, &[Step])| {
            steps[..2].iter().all(|step| matches!(step.rule, Rule::Farkas(_)))
                && steps[2].rule == Rule::Resolution(vec![*first, first + 1])
        };
        splits += (1..).zip(proof.steps.windows(3)).filter(joins_two_sums).count();
    }
    assert!(splits > 20, "only {splits}");
}

#[test]
fn literals_and_definitions_agree_with_the_evaluator() {
    for seed in 0..60 {
        let mut dice = Dice::new(seed);
        let (problem, models) = (dice.problem(), [(); 8].map(|()| dice.model()));
        let mut checker = Checker::new(&mut dice.terms, &problem);
        let mut formulas = Vec::new();
        for term in checker.numbered.clone() {
            checker.define(term);
            formulas.extend((checker.terms.sort(term) == Sort::Bool).then(|| (term, checker.lit(term))));
            if let (Op::Store, &[_, written, value]) = (checker.terms.op(term), checker.terms.args(term)) {
                [written, value].into_iter().for_each(|index| checker.read(term, index).unwrap());
            }
        }
        for mut model in models.map(Evaluator::new) {
            let agrees =
                |&(term, lit): &_| holds(lit, &mut model, &checker) == is_true(term, &mut model, checker.terms);
            assert!(formulas.iter().all(agrees), "seed {seed}");
            let mut clauses = checker.known.iter();
            assert!(clauses.all(|clause| clause.iter().any(|&lit| holds(lit, &mut model, &checker))), "seed {seed}");
        }
    }
}

fn corrupt(step: &Step, others: &[Step], dice: &mut Dice) -> Step {
    let (mut step, other) = (step.clone(), &others[dice.below(others.len())].clause);
    let at = dice.below(step.clause.len());
    match (dice.below(4), &mut step.rule) {
        (0, _) => step.clause[at] *= -1,
        (1, _) if !other.is_empty() => step.clause[at] = other[dice.below(other.len())],
        (2, Rule::Farkas(multipliers)) => (step.clause[at], multipliers[at]) = (-step.clause[at], -&multipliers[at]),
        (_, Rule::Farkas(multipliers)) => _ = (step.clause.remove(at), multipliers.remove(at)),
        _ => _ = step.clause.remove(at),
    }
    step
}

#[test]
fn a_corrupted_lemma_passes_only_if_it_is_still_true() {
    let mut rejected = 0;
    for seed in 0..400 {
        let mut dice = Dice::new(seed);
        let (problem, options) = (dice.problem(), dice.options());
        let Some((proof, premises)) = refute(&mut dice.terms, &problem, &options) else { continue };
        // A random model gives a witness no fitting value, and breaks premises.
        if proof.terms.iter().any(|term| matches!(term, NewTerm::Witness(..) | NewTerm::Default(_))) {
            continue;
        }
        let is_lemma = |step: &&Step| {
            !matches!(step.rule, Rule::Premise(_) | Rule::Instance { .. } | Rule::Resolution(_))
                && !step.clause.is_empty()
        };
        let lemmas = proof.steps.iter().filter(is_lemma).flat_map(|step| [step; 3]);
        let corrupted: Vec<_> = lemmas.map(|step| corrupt(step, &proof.steps, &mut dice)).collect();
        let mut models = [(); 10].map(|()| Evaluator::new(dice.model()));
        let mut checker = Checker::new(&mut dice.terms, &premises);
        proof.terms.iter().for_each(|term| checker.add_term(term).unwrap());
        for step in &corrupted {
            if checker.add_step(step).is_err() {
                rejected += 1;
                checker.supposed.drain(..).for_each(|lit| checker.atoms.set(lit, false));
                continue;
            }
            for model in &mut models {
                let is_met =
                    |&it: &i32| is_true(checker.term(it.unsigned_abs()).unwrap(), model, checker.terms) == (it > 0);
                assert!(step.clause.iter().any(is_met), "seed {seed}: {step:?}");
            }
        }
    }
    assert!(rejected > 1000, "only {rejected}");
}

#[test]
fn no_change_to_the_text_refutes_a_problem_that_has_a_model() {
    let mut tried = 0;
    for seed in 0..200 {
        let mut dice = Dice::new(seed);
        let (problem, options) = (dice.problem(), dice.options());
        let Some((proof, premises)) = refute(&mut dice.terms, &problem, &options) else { continue };
        let text = Refutation { glosses: Vec::new(), ..proof }.to_string();
        let words: Vec<_> = text.split_inclusive([' ', '\n']).collect();
        let odd = ["0 ", "-2147483648 ", "4294967295 ", "1/0 ", "-1/3 ", "like ", "witness ", "default ", "é ", ""];
        for _ in 0..20 {
            let mut changed = words.clone();
            let word = if dice.below(3) == 0 { odd[dice.below(odd.len())] } else { words[dice.below(words.len())] };
            changed[dice.below(words.len())] = word;
            // The terms are the same, but nothing is asserted any more.
            let mut terms = dice.terms.clone();
            let mut checker = Checker::new(&mut terms, &premises);
            checker.asserted.clear();
            let Ok(proof) = changed.concat().parse::<Refutation>() else { continue };
            proof.terms.iter().for_each(|term| _ = checker.add_term(term));
            for step in &proof.steps {
                if checker.add_step(step).is_err() {
                    checker.supposed.drain(..).for_each(|lit| checker.atoms.set(lit, false));
                    checker.add_step(&Step { clause: vec![1], rule: Rule::Farkas(Vec::new()) }).unwrap();
                }
            }
            assert!(checker.clauses.iter().all(|clause| !clause.is_empty()), "{}", changed.concat());
            tried += 1;
        }
    }
    assert!(tried > 300, "only {tried}");
}

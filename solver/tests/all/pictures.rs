//! The pictures of arithmetic, checked as a student would: from the texts that they show.

use std::collections::BTreeMap;

use farkas::playground::{Frame, QuantityView, SpaceView, TableauView, WeightedSum, replay};
use farkas::{BigRational, Format, Options};
use num_traits::{One, Signed, Zero};
use proptest::prelude::*;

use crate::brute_force::generate::{clauses, seeded};
use crate::differences::by;

/// Coefficients by name; the empty name marks the constant.
type Sum = BTreeMap<String, BigRational>;

fn frames(text: &str, format: Format) -> Vec<Frame> {
    replay(text, format, &by("simplex", &Options::teaching()), 0..400, 400).frames
}

fn number(text: &str) -> BigRational {
    let text = text.replace('−', "-");
    match text.split_once('.') {
        Some((whole, places)) => format!("{whole}{places}/1{}", "0".repeat(places.len())).parse().unwrap(),
        None => text.parse().unwrap(),
    }
}

/// Reads `2x − 3/2·y + 1`.
fn sum(text: &str) -> Sum {
    let mut total = Sum::new();
    for term in text.replace(' ', "").replace('−', "+-").split('+').filter(|term| !term.is_empty()) {
        let (sign, term) = term.strip_prefix('-').map_or(("1", term), |rest| ("-1", rest));
        let (size, name) = term.split_at(term.find(char::is_alphabetic).unwrap_or(term.len()));
        let size = if size.is_empty() { BigRational::one() } else { number(size.trim_end_matches('·')) };
        add(&mut total, &number(sign), &Sum::from([(name.to_owned(), size)]));
    }
    total
}

fn add(total: &mut Sum, factor: &BigRational, addend: &Sum) {
    for (name, size) in addend {
        *total.entry(name.clone()).or_insert_with(BigRational::zero) += factor * size;
    }
    total.retain(|_, size| !size.is_zero());
}

/// `left ≤ right` as `left − right`, and whether it is strict.
fn inequality(text: &str) -> (Sum, bool) {
    let (left, right) = text.split_once(['≤', '<']).unwrap();
    let mut difference = sum(left);
    add(&mut difference, &number("-1"), &sum(right));
    (difference, text.contains('<'))
}

fn quantities(tableau: &TableauView) -> impl Iterator<Item = &QuantityView> {
    tableau.columns.iter().chain(tableau.rows.iter().map(|row| &row.basic))
}

fn check_rows(tableau: &TableauView) {
    for row in &tableau.rows {
        let mut total = Sum::new();
        for (cell, column) in row.cells.iter().zip(&tableau.columns) {
            add(&mut total, &number(cell), &sum(&column.value));
        }
        assert_eq!(total, sum(&row.basic.value), "{tableau:?}");
    }
}

fn check_sum(weighted: &WeightedSum) {
    let (mut total, mut strict) = (Sum::new(), false);
    for addend in &weighted.addends {
        let (multiplier, (difference, is_strict)) = (number(&addend.multiplier), inequality(&addend.inequality));
        assert!(multiplier.is_positive());
        let mut product = Sum::new();
        add(&mut product, &multiplier, &difference);
        assert_eq!(inequality(&(addend.terms.concat() + &addend.bound)), (product, is_strict));
        add(&mut total, &multiplier, &difference);
        strict |= is_strict;
    }
    assert_eq!(inequality(&weighted.result), (total.clone(), strict));
    let constant = total.remove("").unwrap_or_else(BigRational::zero);
    assert!(total.is_empty() && (constant.is_positive() || (constant.is_zero() && strict)), "{weighted:?}");
}

fn place(space: &SpaceView) -> Vec<f64> {
    space.variables.iter().map(|it| it.approximate).collect()
}

fn check_sides(space: &SpaceView) {
    for half in &space.constraints {
        let terms = || half.boundary.coefficients.iter().zip(place(space)).map(|(size, value)| size * value);
        let excess = terms().sum::<f64>() - half.boundary.limit;
        assert!(excess.abs() <= 1e-12 * terms().map(f64::abs).sum::<f64>() || half.holds == (excess < 0.0), "{half:?}");
    }
}

fn check_changes(earlier: &Frame, frame: &Frame) {
    if let Some((old, new)) = earlier.tableau.as_ref().zip(frame.tableau.as_ref()) {
        for view in quantities(new) {
            let Some(was) = quantities(old).find(|it| it.quantity == view.quantity) else { continue };
            assert_eq!(view.before.as_ref().unwrap_or(&view.value), &was.value);
        }
    }
    if let Some((old, new)) = earlier.space.as_ref().zip(frame.space.as_ref()) {
        assert!(place(old) == place(new) || new.path.last() == Some(&place(old)));
        assert_eq!(old.outline, new.outline);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_picture_is_true(problem in clauses()) {
        let frames = frames(&problem.script(), Format::Smt2);
        for (earlier, frame) in frames.iter().zip(&frames[1..]) {
            frame.tableau.iter().for_each(check_rows);
            frame.sum.iter().for_each(check_sum);
            frame.space.iter().for_each(check_sides);
            check_changes(earlier, frame);
            if let Some((space, sum)) = frame.space.as_ref().zip(frame.sum.as_ref()) {
                prop_assert_eq!(space.constraints.iter().filter(|it| it.clashing).count(), sum.addends.len());
            }
        }
    }
}

#[test]
fn a_path_is_the_same_from_any_window() {
    let text = include_str!("../../../static/examples/strip-packing.fk");
    let all = frames(text, Format::Fk);
    assert!(all.len() > 150 && all[150..].iter().any(|frame| frame.space.as_ref().is_some_and(|it| it.path.len() > 1)));
    for frame in all.iter().step_by(23) {
        let alone =
            replay(text, Format::Fk, &by("simplex", &Options::teaching()), frame.step..frame.step + 1, frame.step + 1);
        assert_eq!((&alone.frames[0].space, &alone.frames[0].tableau), (&frame.space, &frame.tableau));
    }
}

#[test]
fn what_the_user_never_wrote_is_explained() {
    for (commands, words) in [
        ("(minimize (ite (> y 0) x 1))", "t₁ stands for "),
        ("(maximize (+ x y) :id profit)", "profit stands for x + y"),
        ("(assert (> (- y x) 0))", "lower bound of y − x,"),
        ("(assert (> x 0))", "ε is a tiny positive amount"),
        ("(assert (= x 0.3))", "The equation x = 3/10 is split into two bounds, and this is one of them."),
        ("(assert (distinct x 1))", "The equation x = 1 is split into two bounds, and this denies one of them."),
        ("(minimize 7)", "The objective is the same in every model."),
    ] {
        let text = format!("(declare-const x Real) (declare-const y Real) (assert (<= x 9)) {commands} (check-sat)");
        let story: Vec<_> = frames(&text, Format::Smt2).iter().map(|it| it.narration.to_string()).collect();
        assert!(story.iter().any(|sentence| sentence.contains(words)), "{words}: {story:#?}");
    }
}

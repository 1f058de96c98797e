use std::collections::BTreeMap;
use std::rc::Rc;

use super::*;
use crate::term::{ArrayValue, Assertion, Model, Op, Origin, Sort, TermId};

fn number(numerator: i64, denominator: i64) -> Value {
    Value::Number(Rational::ratio(numerator, denominator))
}

fn on_line(line: u32, term: TermId) -> Assertion {
    Assertion { term, origin: Origin { line, ..Origin::default() } }
}

fn assign(terms: &Terms, values: impl IntoIterator<Item = (TermId, Value)>) -> Evaluator {
    let variables = values.into_iter().map(|(term, value)| (terms.as_variable(term).unwrap(), value)).collect();
    Evaluator::new(Model { variables, ..Model::default() })
}

/// Whether the checker accepts `op` on variables that have these values.
fn accepts(op: Op, sort: Sort, values: &[Value]) -> bool {
    let mut terms = Terms::default();
    let variables: Vec<_> = values.iter().map(|_| terms.new_variable("v", sort)).collect();
    let problem = Problem { assertions: vec![on_line(1, terms.make(op, &variables))], ..Problem::default() };
    model(&terms, &problem, &mut assign(&terms, variables.into_iter().zip(values.to_vec()))).is_ok()
}

#[test]
fn connectives_follow_their_truth_tables() {
    let tables = [(Op::And, "0001"), (Op::Or, "0111"), (Op::Xor, "0110"), (Op::Implies, "1101"), (Op::Eq, "1001")];
    for (op, table) in tables.into_iter().chain([(Op::Not, "10"), (Op::Ite, "01010011"), (Op::Distinct, "00000000")]) {
        for (row, expected) in table.chars().enumerate() {
            let values: Vec<_> = (0..table.len().ilog2()).rev().map(|bit| Value::Bool(row >> bit & 1 == 1)).collect();
            assert_eq!(accepts(op, Sort::Bool, &values), expected == '1', "{op:?} on {values:?}");
        }
    }
}

#[test]
fn comparisons_see_what_floats_cannot() {
    let around_one = [number(i64::MAX - 1, i64::MAX), number(1, 1), number(i64::MAX, i64::MAX - 1)];
    let tables = [(Op::Lt, "100"), (Op::Le, "110"), (Op::Eq, "010"), (Op::Ge, "011"), (Op::Gt, "001")];
    for (op, table) in tables.into_iter().chain([(Op::Distinct, "101")]) {
        for (left, expected) in around_one.iter().zip(table.chars()) {
            assert_eq!(accepts(op, Sort::Real, &[left.clone(), number(1, 1)]), expected == '1', "{op:?} on {left:?}");
        }
    }
}

#[test]
fn arithmetic_has_the_meaning_of_smt_lib() {
    let mut terms = Terms::default();
    let [a, b, x] = [Sort::Int, Sort::Int, Sort::Real].map(|sort| terms.new_variable("v", sort));
    let mut model = assign(&terms, [(a, number(-7, 1)), (b, number(-2, 1)), (x, number(-1, 2))]);
    let cases: [(Op, &[TermId], Value); 11] = [
        (Op::Add, &[a, b, x], number(-19, 2)),
        (Op::Sub, &[a, b, x], number(-9, 2)),
        (Op::Sub, &[x], number(1, 2)),
        (Op::Mul, &[a, x], number(7, 2)),
        (Op::Div, &[a, b], number(7, 2)),
        (Op::IntDiv, &[a, b], number(4, 1)),
        (Op::Mod, &[a, b], number(1, 1)),
        (Op::Abs, &[a], number(7, 1)),
        (Op::Min, &[b, a, x], number(-7, 1)),
        (Op::Max, &[a, x, b], number(-1, 2)),
        (Op::ToInt, &[x], number(-1, 1)),
    ];
    for (op, args, expected) in cases {
        let term = terms.make(op, args);
        assert_eq!(*model.value(&terms, term), expected, "{op:?}");
    }
}

#[test]
fn a_broken_assertion_or_assumption_is_named_by_its_line() {
    let mut terms = Terms::default();
    let flags = ["p", "q", "r"].map(|name| terms.new_variable(name, Sort::Bool));
    let (assertions, assumptions) = (vec![on_line(1, flags[0]), on_line(2, flags[1])], vec![on_line(3, flags[2])]);
    let problem = Problem { assertions, assumptions, ..Problem::default() };
    let check = |values: [bool; 3]| {
        model(&terms, &problem, &mut assign(&terms, flags.into_iter().zip(values.map(Value::Bool))))
    };
    assert_eq!(check([true; 3]), Ok(()));
    for line in 1..=3 {
        let broken = check([1, 2, 3].map(|other| other != line));
        assert_eq!(broken, Err(format!("the model breaks the constraint on line {line}")));
    }
}

#[test]
fn a_value_outside_its_sort_is_rejected() {
    let misfits = [(Sort::Int, number(1, 2)), (Sort::Real, Value::Bool(true)), (Sort::Bool, number(1, 1))];
    for (sort, value) in misfits {
        let mut terms = Terms::default();
        let variable = terms.new_variable("v", sort);
        let verdict = model(&terms, &Problem::default(), &mut assign(&terms, [(variable, value)]));
        assert_eq!(verdict, Err("the model gives `v` a value outside its sort".to_owned()));
    }
}

#[test]
fn arrays_are_equal_when_all_their_entries_are() {
    let mut terms = Terms::default();
    let sort = terms.sorts.array(Sort::Bool, Sort::Int);
    let [a, b] = ["a", "b"].map(|name| terms.new_variable(name, sort));
    let equal = terms.make(Op::Eq, &[a, b]);
    let array = |index, entry, elsewhere| {
        let entries = BTreeMap::from([(Value::Bool(index), number(entry, 1))]);
        Value::Array(Rc::new(ArrayValue { entries, elsewhere: number(elsewhere, 1) }))
    };
    for (other, expected) in [(array(false, 2, 1), true), (array(false, 1, 2), false)] {
        assert_eq!(*assign(&terms, [(a, array(true, 1, 2)), (b, other)]).value(&terms, equal), Value::Bool(expected));
    }
}

#[test]
fn a_claim_that_the_model_contradicts_is_rejected() {
    for (direction, sign) in [(Direction::Minimize, 1), (Direction::Maximize, -1)] {
        let objective = Objective { name: "cost".to_owned(), term: TermId::TRUE, direction, origin: Origin::default() };
        let [better, reached, worse] = [4, 5, 6].map(|value| Rational::ratio(sign * value, 1));
        let agrees = |claim| optimum(&objective, &claim, &reached).is_ok();
        let each =
            |claim: &dyn Fn(Rational) -> Optimum| [&better, &reached, &worse].map(|it| agrees(claim(it.clone())));
        assert_eq!(each(&Optimum::Optimal), [false, true, false]);
        assert_eq!(each(&Optimum::Limit), [true, false, false]);
        assert_eq!(each(&|value| Optimum::Open { value, bound: None }), [false, true, false]);
        assert_eq!(each(&|bound| Optimum::Open { value: reached.clone(), bound: Some(bound) }), [true, true, false]);
    }
}

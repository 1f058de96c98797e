use super::{read, slice};
use crate::check::Evaluator;
use crate::term::{Model, Terms, Value};

#[test]
fn a_member_of_a_family_knows_its_line_label_and_instance() {
    let text = "real x[1..3]\n\napart: for i in 1..3, j in 1..3 if i < j:\n  x[i] < x[j] or x[j] < 0";
    let problem = read(text, &Default::default(), &mut Terms::default(), true).question.problem;
    let origins: Vec<_> = problem.assertions.iter().map(|assertion| &assertion.origin).collect();
    let instances: Vec<_> = origins.iter().filter_map(|origin| origin.instance.as_deref()).collect();
    assert_eq!(instances, ["i = 1, j = 2", "i = 1, j = 3", "i = 2, j = 3"]);
    assert_eq!((origins[2].line, origins[2].label.as_deref()), (4, Some("apart")));
    assert_eq!(slice(text, origins[2].span), "x[i] < x[j] or x[j] < 0");
    let mentions: Vec<_> = problem.mentions.iter().take(3).map(|mention| slice(text, mention.span)).collect();
    assert_eq!(mentions, ["x[i] < x[j]", "x[j] < 0", "x[i] < x[j] or x[j] < 0"]);
}

#[test]
fn integer_terms_and_soft_constraints_have_their_values() {
    let text = "int n in -3..9\nminimize n * (n + 1)\nsoft 3: n > 5\nminimize [4, 9, 5][n mod 3 + 1]\nsoft: n < 2";
    let mut terms = Terms::default();
    let question = read(text, &Default::default(), &mut terms, false).question;
    for n in -3..=9_i64 {
        let variables = [(question.declared[0], Value::Number(n.into()))].into();
        let mut model = Evaluator::new(Model { variables, ..Model::default() });
        let values: Vec<_> = question.problem.objectives.iter().map(|goal| model.amount(&terms, goal.term)).collect();
        let given_up = 3 * i64::from(n <= 5) + i64::from(n >= 2);
        assert_eq!(values, [n * (n + 1), given_up, [4, 9, 5][n.rem_euclid(3) as usize]].map(Into::into));
    }
}

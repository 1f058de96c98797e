//! A sound checker accepts no steps at all for premises that have a solution, however they are spoilt.

use super::linear;
use crate::proof::linear::Refutation;

/// `3x + 4y + 5z ≤ 8` and `x + y + z ≥ 3 − w`, with 0/1 variables and a real `w < 1`.
const PREMISES: &str = "given q0 = int x\ngiven q1 = int y\ngiven q2 = int z\ngiven q3 = real w
given q4 = sum 3 q0, 4 q1, 5 q2\ngiven q5 = sum 1 q0, 1 q1, 1 q2, 1 q3
given bound q0 >= 0\ngiven bound q0 <= 1\ngiven bound q1 >= 0\ngiven bound q1 <= 1\ngiven bound q2 >= 0\ngiven bound q2 <= 1
given bound q4 <= 8\ngiven bound q5 >= 3\ngiven clause q0 <= 0, q3 < 1\ngiven bound q0 >= 1\n";

const PROOFS: &[&str] = &[
    "apply 0\nq6 = sum 1 q0, 1 q1, 1 q2\nknapsack upper q4 : q6 <= 2\ncombine 1 q6, -1 q5 : false",
    "apply 0\nsuppose q2 <= 0\ncombine -1 q5 : false\nconclude\ncombine 1 q4 : q1 <= 0\ncombine -1 q5 : false",
    "apply 0\nsuppose q1 >= 1\nsuppose q2 >= 1\ncombine 1 q4 : false\nlearn\ncombine -1 q5 : q1 >= 1, q2 >= 1\napply 1",
];

fn is_accepted(text: &str) -> bool {
    Refutation::read(text.lines()).is_ok_and(|refutation| linear(&refutation, &mut |_| true).is_ok())
}

#[test]
fn each_rule_refutes_and_each_step_is_needed() {
    for proof in PROOFS {
        assert!(is_accepted(&format!("{PREMISES}{proof}")), "{proof}");
        for left_out in 0..proof.lines().count() {
            let rest: Vec<_> =
                proof.lines().enumerate().filter(|(position, _)| *position != left_out).map(|(_, line)| line).collect();
            assert!(!is_accepted(&format!("{PREMISES}{}", rest.join("\n"))), "{rest:?}");
        }
    }
}

#[test]
fn no_change_of_a_word_refutes_premises_that_have_a_solution() {
    let loosened =
        [("q3 < 1", "q3 <= 1"), ("q4 <= 8", "q4 <= 12"), ("int z", "real z"), ("bound q0 >= 1", "bound q0 >= 0")];
    let words =
        ["0", "1", "-1", "2", "1/2", "q0", "q1", "q2", "q3", "q4", "q5", "q6", "q9", "<=", ">=", "<", ">", "lower"];
    for (premises, proof) in
        loosened.iter().flat_map(|(old, new)| PROOFS.iter().map(move |proof| (PREMISES.replace(old, new), proof)))
    {
        assert!(!is_accepted(&format!("{premises}{proof}")));
        for word in proof.split([' ', '\n', ',']).filter(|word| !word.is_empty()) {
            let start = word.as_ptr() as usize - proof.as_ptr() as usize;
            for other in words {
                let spoilt = format!("{premises}{}{other}{}", &proof[..start], &proof[start + word.len()..]);
                assert!(!is_accepted(&spoilt), "{spoilt}");
            }
        }
    }
}

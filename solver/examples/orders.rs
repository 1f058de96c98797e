//! Builds a problem in code: three orders share one oven, and each would like to be done on time.
//!
//! Run it with `cargo run --example orders`.

use farkas::{BuildError, Options, Problem};

/// Each has a name, its hours in the oven, the hour at which it is due, and the fine for being late.
const ORDERS: [(&str, i64, i64, i64); 3] = [("bread", 3, 4, 5), ("buns", 2, 3, 2), ("pies", 2, 5, 4)];

fn main() -> Result<(), BuildError> {
    let mut problem = Problem::new();
    let starts = ORDERS.map(|(name, ..)| problem.int(name));
    let ends: Vec<_> = starts.iter().zip(ORDERS).map(|(&start, (_, hours, ..))| start + hours).collect();
    for (order, (_, _, due, fine)) in ORDERS.into_iter().enumerate() {
        problem.assert(starts[order].at_least(0));
        problem.soft(fine, ends[order].clone().at_most(due));
        for other in 0..order {
            problem.assert(starts[order].at_least(ends[other].clone()) | starts[other].at_least(ends[order].clone()));
        }
    }
    // The fines were stated first, so they count first.
    problem.minimize("waiting", ends.into_iter().sum::<farkas::Expr>());

    let answer = problem.solve(&Options::default())?;
    let model = answer.model.expect("any order will do, at a price");
    for ((name, ..), start) in ORDERS.iter().zip(starts) {
        println!("{name} at {}", model.number(start).expect("a variable of this problem"));
    }
    println!("fines: {}", answer.objectives[0].value.as_ref().expect("fines are bounded"));
    Ok(())
}

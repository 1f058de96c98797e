//! Random programs: the dual as it is printed has the primal's optimum, and the evidence adds up.

use num_rational::BigRational;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{ProgramStatus, Sensitive, Sensitivity, WhatIf, sensitivity};
use crate::{Answer, Evidence, Format, ObjectiveStatus, Options, Status};

const BREWERY: &str = "real ale, beer >= 0\ncorn: 5 ale + 15 beer <= 480\nhops: 4 ale + 4 beer <= 160\n\
                       malt: 35 ale + 20 beer <= 1190\nmaximize 13 ale + 23 beer";

fn report(text: &str, what_if: &WhatIf) -> Result<Sensitivity, String> {
    sensitivity(text, Format::Fk, &Options::default(), 0, what_if, &mut Vec::new())
}

fn solved(text: &str, engine: &str) -> Answer {
    let mut options = Options::default();
    options.set("engine", engine).unwrap();
    crate::solve(text, Format::Fk, &options).unwrap_or_else(|fault| panic!("{fault} in {text}")).remove(0)
}

fn evidence(text: &str) -> String {
    solved(text, "simplex").evidence.unwrap().to_string()
}

fn figures(lines: &[Sensitive]) -> Vec<String> {
    let figures = |line: &Sensitive| {
        let at = line.optimal.clone().unwrap();
        format!("{} {} [{}, {}]", at.value, at.price, at.from.unwrap_or_default(), at.to.unwrap_or_default())
    };
    lines.iter().map(figures).collect()
}

#[test]
fn the_brewery() {
    let found = report(BREWERY, &WhatIf::default()).unwrap();
    assert_eq!(figures(&found.rows), ["0 1 [340, 600]", "0 2 [128, 3056/17]", "210 0 [980, ]"]);
    assert_eq!(figures(&found.columns), ["12 0 [23/3, 23]", "28 0 [13, 39]"]);
    assert_eq!(found.objectives.dual, "minimize 480·y₁ + 160·y₂ + 1190·y₃");

    let more_corn = WhatIf { rows: vec![(0, "500.5".to_owned())], basis: found.basis, ..WhatIf::default() };
    let again = report(BREWERY, &more_corn).unwrap();
    assert_eq!((again.optima.unwrap().primal.as_str(), again.pivots), ("1641/2", 0));
}

#[test]
fn refusals_say_why() {
    let refusal = |text, what_if: WhatIf| report(text, &what_if).unwrap_err();
    assert!(refusal("real x < 3\nmaximize x", WhatIf::default()).contains("strict"));
    assert!(refusal("real x <= 3", WhatIf::default()).contains("one objective"));
    assert!(refusal(BREWERY, WhatIf { limit: Some(4), ..WhatIf::default() }).contains("more than 4"));
    assert!(refusal(BREWERY, WhatIf { rows: vec![(3, "1".to_owned())], ..WhatIf::default() }).contains("no row"));
}

#[test]
fn evidence_in_words() {
    assert_eq!(evidence(BREWERY), "shadow prices other than 0:\n  corn: 1\n  hops: 2\n");
    assert_eq!(evidence("real x <= 0\nminimize x"), "it improves for ever in the direction:\n  x: -1\n");
    assert_eq!(
        evidence("real x, y >= 1\nlow: x + y < 2"),
        "these multiples of the constraints add up to 0 < 0:\n  low: 1\n  the bound on x: -1\n  the bound on y: -1\n"
    );
}

#[derive(Debug)]
struct Random {
    /// Coefficients, relation and right-hand side.
    rows: Vec<(Vec<i32>, &'static str, i32)>,
    /// Bounds, with `@` for the name, and cost.
    columns: Vec<(&'static str, i32)>,
    verb: &'static str,
}

fn random() -> impl Strategy<Value = Random> {
    let pick = |from: &[&'static str]| proptest::sample::select(from.to_vec());
    let row = (vec(prop_oneof![-3..0, 1..5], 3), pick(&["<=", "<=", ">=", "="]), -4..9);
    let column = (pick(&["@ >= 0", "@ >= 0", "@ <= 0", "0 <= @ <= 4", "-2 <= @ <= 3", "@ = 1", "true"]), -4..5);
    (vec(row, 1..5), vec(column, 3), pick(&["minimize", "maximize"])).prop_map(|(rows, columns, verb)| Random {
        rows,
        columns,
        verb,
    })
}

impl Random {
    fn text(&self) -> String {
        let sum = |it: &[i32]| format!("({}) * x0 + ({}) * x1 + ({}) * x2", it[0], it[1], it[2]);
        let mut lines = vec!["real x0, x1, x2".to_owned()];
        lines.extend(self.columns.iter().enumerate().map(|(at, (bounds, _))| bounds.replace('@', &format!("x{at}"))));
        lines.extend(
            self.rows.iter().enumerate().map(|(at, (row, is, side))| format!("r{at}: {} {is} {side}", sum(row))),
        );
        let costs: Vec<_> = self.columns.iter().map(|(_, cost)| *cost).collect();
        lines.join("\n") + &format!("\n{} {} + 7", self.verb, sum(&costs))
    }
}

/// The right-hand column of the report, in the modelling language.
fn dual_text(report: &Sensitivity) -> String {
    let declarations = (1..=report.rows.len()).map(|row| format!("real y{row}"));
    let lines = report.rows.iter().chain(&report.columns).map(|line| &line.text).chain([&report.objectives]);
    let lines = lines.map(|pair| pair.dual.clone()).filter(|line| !line.ends_with("free"));
    let plain = |letter| match letter {
        '₀'..='₉' => char::from(b'0' + (letter as u32 - '₀' as u32) as u8),
        '·' => '*',
        '−' => '-',
        other => other,
    };
    declarations.chain(lines).collect::<Vec<_>>().join("\n").chars().map(plain).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn strong_duality_and_complementary_slackness(program in random()) {
        let found = report(&program.text(), &WhatIf::default()).unwrap();
        let [primal, dual] = [program.text(), dual_text(&found)].map(|text| solved(&text, "cdcl"));
        match found.status {
            ProgramStatus::Optimal => {
                let optima = found.optima.unwrap();
                let [primal, dual] = [primal, dual].map(|it| it.objectives[0].value.as_ref().unwrap().to_string());
                prop_assert_eq!([&optima.primal, &optima.dual, &dual], [&primal; 3]);
                for at in found.rows.iter().chain(&found.columns).map(|line| line.optimal.as_ref().unwrap()) {
                    prop_assert!(at.value == "0" || at.price == "0");
                }
            }
            ProgramStatus::Unbounded => prop_assert_eq!(dual.status, Status::Unsat),
            ProgramStatus::Infeasible => {
                prop_assert_eq!(primal.status, Status::Unsat);
                prop_assert!(dual.objectives.iter().all(|it| it.status == ObjectiveStatus::Unbounded));
            }
        }
    }

    #[test]
    fn evidence_adds_up_by_name(program in random()) {
        let whole = |number: i32| BigRational::from_integer(number.into());
        let (rows, columns, has_costs) = match solved(&program.text(), "simplex").evidence.unwrap() {
            Evidence::Optimal { duals, reduced_costs } => (duals, reduced_costs, true),
            Evidence::Infeasible { rows, bounds, sum } => {
                prop_assert!(sum.starts_with("0 ≤ −"));
                (rows, bounds, false)
            }
            Evidence::Unbounded { ray } => {
                let gain: BigRational = ray.iter().zip(&program.columns).map(|((_, rate), (_, cost))| rate * whole(*cost)).sum();
                prop_assert!(gain != whole(0) && (gain > whole(0)) == (program.verb == "maximize"));
                return Ok(());
            }
        };
        let position = |name: &str| name[1..].parse::<usize>().unwrap();
        for (column, (_, cost)) in program.columns.iter().enumerate() {
            let charged = rows.iter().map(|(name, factor)| factor * whole(program.rows[position(name)].0[column]));
            let own = columns.iter().filter(|(name, _)| position(name) == column).map(|(_, amount)| amount.clone());
            prop_assert_eq!(charged.chain(own).sum::<BigRational>(), whole(if has_costs { *cost } else { 0 }));
        }
    }
}

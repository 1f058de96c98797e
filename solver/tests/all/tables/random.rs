//! Random queries on tables with symbolic cells: decomposed, instantiated and converted, against enumeration.

use farkas::{Format, Options, Target};
use proptest::prelude::*;

use crate::support::{presets, summary};

const VALUES: std::ops::RangeInclusive<i64> = 0..=3;
const TABLES: [&str; 3] = ["a", "b", "a union b"];

#[derive(Clone, Copy, Debug)]
enum Term {
    Number(i64),
    /// `x` or `y`, plus a number.
    Variable(usize, i64),
    /// A column of the row of a loop around it, counted outwards. Outside all loops it is a variable.
    Field(usize, usize),
}

#[derive(Clone, Debug)]
enum Query {
    Compare(Term, &'static str, Term),
    Member([Term; 2], usize),
    Not(Box<Query>),
    Join(Box<Query>, &'static str, Box<Query>),
    /// `any` or `all`, a table, a filter and a body.
    Loop(&'static str, usize, Option<Box<Query>>, Box<Query>),
}

type Rows = Vec<[Term; 2]>;

fn term() -> impl Strategy<Value = Term> {
    prop_oneof![
        2 => VALUES.prop_map(Term::Number),
        1 => (0..2_usize, -1..=1_i64).prop_map(|(variable, offset)| Term::Variable(variable, offset)),
        3 => (0..2_usize, 0..2_usize).prop_map(|(outwards, column)| Term::Field(outwards, column)),
    ]
}

fn rows() -> impl Strategy<Value = Rows> {
    let cell = || prop_oneof![2 => VALUES.prop_map(Term::Number), 1 => term()];
    prop::collection::vec([cell(), cell()], 0..4)
}

fn query() -> impl Strategy<Value = Query> {
    let one_of = |words: &'static [&'static str]| prop::sample::select(words);
    let leaf = prop_oneof![
        3 => (term(), one_of(&["=", "!=", "<", "<="]), term()).prop_map(|(a, sign, b)| Query::Compare(a, sign, b)),
        1 => ([term(), term()], 0..3_usize).prop_map(|(tuple, table)| Query::Member(tuple, table)),
    ];
    leaf.prop_recursive(4, 24, 2, move |inner| {
        let inner = || inner.clone().prop_map(Box::new);
        prop_oneof![
            1 => inner().prop_map(Query::Not),
            2 => (inner(), one_of(&["and", "or", "=>", "xor"]), inner()).prop_map(|(a, sign, b)| Query::Join(a, sign, b)),
            4 => (one_of(&["any", "all"]), 0..3_usize, prop::option::weighted(0.3, inner()), inner())
                .prop_map(|(fold, table, filter, body)| Query::Loop(fold, table, filter, body)),
        ]
    })
}

impl Term {
    fn text(self, depth: usize) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Variable(variable, offset) => format!("{} + {offset}", ["x", "y"][variable]),
            Self::Field(_, column) if depth == 0 => ["x", "y"][column].to_owned(),
            Self::Field(outwards, column) => {
                format!("r{}.{}", (depth - 1).saturating_sub(outwards), ["p", "q"][column])
            }
        }
    }

    fn value(self, point: [i64; 2], open: &[[i64; 2]]) -> i64 {
        match self {
            Self::Number(number) => number,
            Self::Variable(variable, offset) => point[variable] + offset,
            Self::Field(_, column) if open.is_empty() => point[column],
            Self::Field(outwards, column) => open[(open.len() - 1).saturating_sub(outwards)][column],
        }
    }
}

impl Query {
    fn text(&self, depth: usize) -> String {
        match self {
            Self::Compare(a, sign, b) => format!("{} {sign} {}", a.text(depth), b.text(depth)),
            Self::Member([a, b], table) => format!("({}, {}) in {}", a.text(depth), b.text(depth), TABLES[*table]),
            Self::Not(inner) => format!("not ({})", inner.text(depth)),
            Self::Join(a, sign, b) => format!("({}) {sign} ({})", a.text(depth), b.text(depth)),
            Self::Loop(fold, table, filter, body) => {
                let filter = filter.as_ref().map(|it| format!(" if {}", it.text(depth + 1))).unwrap_or_default();
                format!("{fold}({} for r{depth} in {}{filter})", body.text(depth + 1), TABLES[*table])
            }
        }
    }

    fn holds(&self, tables: &[Rows; 3], point: [i64; 2], open: &[[i64; 2]]) -> bool {
        let rows = |table: usize| tables[table].iter().map(|row| row.map(|cell| cell.value(point, &[])));
        match self {
            Self::Compare(a, sign, b) => {
                let [a, b] = [a, b].map(|side| side.value(point, open));
                a < b && *sign != "=" || a == b && matches!(*sign, "=" | "<=") || a > b && *sign == "!="
            }
            Self::Member(tuple, table) => rows(*table).any(|row| row == tuple.map(|part| part.value(point, open))),
            Self::Not(inner) => !inner.holds(tables, point, open),
            Self::Join(a, sign, b) => match (*sign, a.holds(tables, point, open), b.holds(tables, point, open)) {
                ("and", a, b) => a && b,
                ("or", a, b) => a || b,
                ("=>", a, b) => !a || b,
                (_, a, b) => a != b,
            },
            Self::Loop(fold, table, filter, body) => {
                let holds = |query: &Self, row| query.holds(tables, point, &[open, &[row]].concat());
                let mut kept = rows(*table).filter(|&row| filter.as_ref().is_none_or(|filter| holds(filter, row)));
                if *fold == "any" { kept.any(|row| holds(body, row)) } else { kept.all(|row| holds(body, row)) }
            }
        }
    }
}

fn table(name: &str, rows: &Rows) -> String {
    let rows: Vec<_> = rows.iter().map(|[p, q]| format!("({}, {})", p.text(0), q.text(0))).collect();
    format!("table {name}(p, q) = [{}]\n", rows.join(", "))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: prop::test_runner::RngSeed::Fixed(9),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_way_to_answer_a_query_agrees_with_enumeration(a in rows(), b in rows(), query in query(), up: bool) {
        let head = format!("int x, y in 0..3\n{}{}maximize {}(4x + y)\n", table("a", &a), table("b", &b), ["-", ""][usize::from(up)]);
        let tables = [a.clone(), b.clone(), [a, b].concat()];
        let points = VALUES.flat_map(|x| VALUES.map(move |y| [x, y])).filter(|&point| query.holds(&tables, point, &[]));
        let best = points.map(|[x, y]| if up { 4 * x + y } else { -4 * x - y }).max();
        let expected = best.map_or("unsat".to_owned(), |best| format!("sat {best}"));

        // A `param` may be used either way round, so its queries are instantiated.
        let [decomposed, instantiated] = [query.text(0), format!("param q = {}\nq", query.text(0))].map(|it| head.clone() + &it);
        for (_, mut options) in presets() {
            for engine in ["auto", "cdcl", "branch-and-cut"] {
                options.set("engine", engine).unwrap();
                for text in [&decomposed, &instantiated] {
                    prop_assert_eq!(&summary(text, Format::Fk, &options), &expected, "{} on\n{}", engine, text);
                }
            }
        }
        let converted = farkas::convert(&decomposed, Format::Fk, Target::Smt2).unwrap();
        prop_assert_eq!(summary(&converted, Format::Smt2, &Options::default()), expected, "{}", decomposed);
    }
}

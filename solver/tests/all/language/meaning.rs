//! What each construct means.

use super::answer;

#[test]
fn constant_terms_have_their_values() {
    for (term, value) in [
        ("10 - 3 - 2 + 1 - 4", "2"),
        ("0.1 + 0.2", "3/10"),
        ("1/2 (3 + 1)", "2"),
        ("12 / 2 / 3 * 4", "8"),
        ("-2^2 + 2^3^2 + 2^-1 + 3²", "1035/2"),
        ("(-7) div 2 * 10 + (-7) mod 2", "-39"),
        ("abs(-3) + min(4, 2, 9) * max([1, 5])", "13"),
        ("if 1 < 2 then 3 else 4 + 5", "3"),
        ("1 + if 1 > 2 then 3 else 4 + 5", "10"),
        ("sum(i * j for i in 1..3, j in i..3 if i != j)", "11"),
        ("sum(i for i in 1..0) + count(i mod 2 = 0 for i in 1..9)", "4"),
        ("sum(sum(i for i in 1..i) + i for i in [2, 3])", "14"),
        ("[[1, 2], [3, 4]][2][1] + [i * i for i in 1..4][3]", "12"),
        ("1_000 + 1e2 + ½ + 6 ÷ 4 × 2", "2207/2"),
    ] {
        assert_eq!(answer(&format!("minimize {term}")), format!("sat {value}"), "{term}");
    }
}

#[test]
fn connectives_bind_in_the_stated_order_on_constants_and_on_variables() {
    type Table = fn(bool, bool, bool) -> bool;
    let formulas: [(&str, Table); 8] = [
        ("P <=> Q => R", |p, q, r| p == (!q || r)),
        ("P => Q => R", |p, q, r| !p || !q || r),
        ("P or Q => R", |p, q, r| !(p || q) || r),
        ("P or Q xor R", |p, q, r| p || (q ^ r)),
        ("P xor Q and R", |p, q, r| p ^ (q && r)),
        ("not P and Q || R", |p, q, r| !p && q || r),
        ("if P then Q != R else Q = R", |p, q, r| p == (q != r)),
        ("P + Q + R = 2 ∧ distinct(P, Q)", |p, q, r| p != q && r),
    ];
    for (formula, table) in formulas {
        for row in 0..64 {
            let (values, mut text) = ([0, 1, 2].map(|bit| row >> bit & 1 == 1), formula.to_owned());
            for (position, name) in ["P", "Q", "R"].into_iter().enumerate() {
                text = match row >> (3 + position) & 1 {
                    0 => text.replace(name, &values[position].to_string()),
                    _ => format!("{text}\nbool {name} = {}", values[position]),
                };
            }
            assert_eq!(answer(&text), if table(values[0], values[1], values[2]) { "sat" } else { "unsat" }, "{text}");
        }
    }
}

#[test]
fn statements_mean_what_they_say() {
    for (text, expected) in [
        ("real x, y >= 1, z <= 5\nminimize x + y - z", "sat -3"),
        ("real x >= 1, <= 2; maximize x", "sat 2"),
        ("real x\n0 <= 2x < 8\nmaximize x", "sat 4!"),
        ("real x in {1, 3, 7}\nx not in 6..8\nmaximize x", "sat 3"),
        ("real x[3] in {1, 2, 4}\ndistinct(x)\nminimize sum(x)", "sat 7"),
        ("real x[0..2] >= 1\nfor i in 0..2: i = 0 or x[i] >= 2x[i-1]\nminimize x[2]", "sat 4"),
        (
            "real x[2], y\nfor i in 1..2:\n  x[i] >= i\n  for j in 1..3:\n    y >= x[i] + j\n  y >= 0\nminimize y",
            "sat 5",
        ),
        ("real x\nfor i in 1..0:\n  x >= 5\n  x >= 6\nx >= 1\nminimize x", "sat 1"),
        ("real x[2]\nx[i] >= i for i in 1..2\nminimize sum(x)", "sat 3"),
        ("bool p[2]\nreal x >= 0\nfor i in 1..2 if p[i]: x >= 3i\nany(p)\nminimize x", "sat 3"),
        ("bool p[3]\nall(i > 1 for i in 1..3 if p[i])\nmaximize count(true for i in 1..3 if p[i])", "sat 2"),
        ("real x, y <= 2\nparam both = x +\n  y\nboth >= 9\n  or x <= 1\nmaximize (both\n  + 1)", "sat 4"),
        ("real x, z\nz <= 6\nmaximize z = 2x", "sat 6"),
        ("real x\nmax(x, 2) <= 3\nmax x", "sat 3"),
        ("real größe, 数 <= 2\nmaximise größe + 数", "sat 4"),
        ("\u{feff}real proﬁt,\u{a0}𝛼\r\nMaximize profit — α subject to\r\n• profit\u{2009}⩽ 3,\r\n• α ≧ 1.", "sat 2"),
        ("real x[2, 2], y₁\n∀ i ∈ 1…2, j ∈ {1..2}: xᵢⱼ ≤ i\ny1 = x₂₁\nmax: y₁", "sat 2"),
    ] {
        assert_eq!(answer(text), expected, "{text}");
    }
}

/// A count of conditions is an integer with bounds.
#[test]
fn products_and_variable_indices_are_exact_at_every_value() {
    for count in 0..=6_i64 {
        let model = format!("bool p[6]\nfor i in 1..6: p[i] = (i <= {count})\nparam n = count(p)\nreal w = 5\n");
        let cell = [[4, 9, 5, 1, 8, 2, 7], [0, 1, 2, 3, 4, 5, 6]][usize::from(count > 3)][count as usize];
        for (term, value) in [
            ("(n - 2) * w", (count - 2) * 5),
            ("w * (3 - 2n)", 5 * (3 - 2 * count)),
            ("n * n * abs(n - 4)", count * count * (count - 4).abs()),
            ("[[4, 9, 5, 1, 8, 2, 7], [0, 1, 2, 3, 4, 5, 6]][1 + (n > 3), n + 1]", cell),
        ] {
            assert_eq!(answer(&format!("{model}maximize {term}")), format!("sat {value}"), "{term} at {count}");
        }
    }
}

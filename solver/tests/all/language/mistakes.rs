//! What beginners write, and what they are told.

use farkas::Format;
use farkas::playground::diagnose;

const MISTAKES: &[&str] = &[
    "real x\nx + z <= 3\nz >= 0",
    "real ale, beer\nale + bear <= 3",
    "bool p\np or q",
    "real x[1..n]",
    "real x[1..3]\nx[i] >= 0",
    "real x[1..3]\nx1 >= 0",
    "real x[1..3]\nx(1) >= 0",
    "real x[1..3]\nx[0] >= 0",
    "real x[1..3]\nfor i in 1..3: x[i] <= x[i+1]",
    "real x[1..3]\nx >= 0",
    "real x\nx[1] >= 0",
    "real x[1..3]\nfor i in 1..3 x[i] >= 0",
    "real x[1..3]\nfor i in range(3): x[i] >= 0",
    "real x[1..3]\nfor i = 1 to 3: x[i] >= 0",
    "real x[1..3]\nminimize x[i] for i in 1..3",
    "real x[1..3]\nfor i in 1..3: minimize x[i]",
    "real x, n\nfor i in 1..n: x >= i",
    "real x, y\nx * y <= 3",
    "real x, y\nx / y <= 3",
    "real x\nx^2 <= 4",
    "real x\nx / 0 <= 4",
    "real x\nx mod 2 = 0",
    "real x, y\nx y <= 3",
    "real x\nx => 3",
    "real x\nx < = 3",
    "real x\nx = 1 or 2",
    "real x\nx > 0 and < 5",
    "real x, y\nx + y",
    "real x, y, z\nx != y != z",
    "real x\nbool p\np = x < 3",
    "real x, y\n0 <= x, y <= 5",
    "real x in [0, 5]",
    "real x\nx <= 1,5",
    "real x\n|x| <= 1",
    "real x, y\nif x > 1 then y > 2",
    "real x, y\ny = 1 if x > 0 else 2",
    "real x\nif x > 0 then x else 0 <= 5",
    "real x\n2(x + 1 <= 3\nx >= 0",
    "real x\nx + 1) <= 3",
    "real x\nx <= 3 +\nminimize x",
    "real x\nminimize x <= 3",
    "real x\nmaximze x",
    "var x, y\nx + y <= 3",
    "real x y\nx + y <= 3",
    "real 0 <= x <= 5\nx >= 1",
    "real x\nreal x >= 0",
    "real in",
    "real x // the width\nx >= 0",
    "real e1\n2e1 <= 3",
    "param n\nreal x[1..n]",
    "param cost = [[1, 2] [3, 4]]",
    "param price = [4, 9]\nint pick\nminimize price[pick]",
    "function f(int): int\nf(1, 2) = 3",
    "real x\nsoft x > 3",
    "real x\nx <= “three”",
    "function f(int): int\naxiom(int a): f(a + 1) >= 0",
    "bool a, b, c\n(a v b) ^ (~a v c)",
    "bool a, b, c\n(a and b) v ~c",
    "bool a, b, c\n(a and b) V (b and c)",
    "bool a, b\na ^ ~b",
    "real u, v\nu v <= 3",
    "maximize 5x + 4y\n6x + 4y <= 24\nx, y >= 0\nx, y integer",
    "real x\nx is free",
    "real x, y\nx, y: bool",
    "real x, y integer",
    "real x, y\nx, y >= 0 and integer",
    "real x, y\nx, y ∈ ℤ",
    "real x\nx in N",
];

#[test]
fn each_mistake_gets_one_message_that_names_the_cure() {
    let explain = |text: &&str| {
        let faults = diagnose(text, Format::Fk);
        assert!(matches!(&faults[..], [only] if only.help.is_some()), "{text}\n{faults:#?}");
        text.lines().map(|line| format!("> {line}\n")).collect::<String>() + &format!("{}\n\n", faults[0])
    };
    insta::assert_snapshot!(MISTAKES.iter().map(explain).collect::<String>());
}

#[test]
fn several_faults_show_at_once_in_the_order_of_the_text() {
    let text = "real x, y\nx + u <= v\n(x <= 3\nx * y >= 1\nu >= 0\nparam n 5\nfor i in 1..n: x >= i\nminimize";
    let lines: Vec<_> = diagnose(text, Format::Fk).iter().map(|fault| fault.line).collect();
    assert_eq!(lines, [2, 2, 3, 4, 6, 8]);
}

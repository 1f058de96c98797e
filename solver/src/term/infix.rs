//! Terms as one writes them on a whiteboard: `2x + y ≥ 3`.

use super::{Op, TermId, Terms};
use crate::number::{Delta, Rational};

/// Text longer than this many bytes ends in `…`: shared subterms make the full text exponential.
const LONGEST: usize = 160;

/// How tightly each form binds, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Grip {
    Conditional,
    Implication,
    Or,
    And,
    Relation,
    Sum,
    Product,
    Atom,
}

enum Piece {
    Text(String),
    /// In brackets if it binds less tightly than this.
    Term(TermId, Grip),
}

fn text(words: impl Into<String>) -> Piece {
    Piece::Text(words.into())
}

/// With a real minus sign; as a decimal if that is the shorter way to write a long fraction.
pub fn pretty_number(value: &Rational) -> String {
    let fraction = value.abs().to_string();
    let decimal = if fraction.len() > 5 { decimal(&value.abs(), fraction.len()) } else { None };
    format!("{}{}", if value.is_negative() { "−" } else { "" }, decimal.unwrap_or(fraction))
}

fn decimal(value: &Rational, longest: usize) -> Option<String> {
    let (mut scaled, mut places) = (value.clone(), 0);
    while !scaled.is_integer() && places < longest.min(40) {
        (scaled, places) = (scaled * Rational::from(10), places + 1);
    }
    let digits = format!("{:0>width$}", scaled.to_string(), width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    (scaled.is_integer() && places > 0 && digits.len() < longest).then(|| format!("{whole}.{fraction}"))
}

/// `₁₂`.
pub fn subscript(number: impl ToString) -> String {
    number.to_string().bytes().filter_map(|digit| char::from_u32(u32::from('₀') + u32::from(digit - b'0'))).collect()
}

/// `8 − ε`.
pub fn pretty_delta(value: &Delta) -> String {
    let parts = [(value.real.clone(), ""), (value.epsilon.clone(), "ε")];
    pretty_sum(parts.iter().map(|(coefficient, name)| (coefficient, *name)))
}

/// `2x − y + 3`, from coefficients and names; the empty name marks a constant.
pub fn pretty_sum<'a>(addends: impl IntoIterator<Item = (&'a Rational, &'a str)>) -> String {
    let mut sum = String::new();
    for (coefficient, name) in addends.into_iter().filter(|(coefficient, _)| !coefficient.is_zero()) {
        if sum.len() > LONGEST {
            return sum + " + …";
        }
        sum += match (sum.is_empty(), coefficient.is_negative()) {
            (true, true) => "−",
            (true, false) => "",
            (false, true) => " − ",
            (false, false) => " + ",
        };
        let size = coefficient.abs();
        sum += &if name.is_empty() { pretty_number(&size) } else { factor_text(&size, name.chars().count() == 1) };
        sum += name;
    }
    if sum.is_empty() { "0".to_owned() } else { sum }
}

/// What stands before a name to multiply it: `2x`, `5·ale`, `3/2·x`.
fn factor_text(factor: &Rational, one_letter: bool) -> String {
    match () {
        () if factor.is_one() => String::new(),
        () if *factor == Rational::MINUS_ONE => "−".to_owned(),
        () if factor.is_integer() && one_letter => pretty_number(factor),
        () => pretty_number(factor) + "·",
    }
}

impl Terms {
    pub fn infix(&self, term: TermId) -> String {
        self.infix_with(term, &|_| None)
    }

    /// Subterms for which `name_of` has a name are not opened.
    pub fn infix_with(&self, term: TermId, name_of: &dyn Fn(TermId) -> Option<String>) -> String {
        let mut written = String::new();
        let mut rest = vec![Piece::Term(term, Grip::Conditional)];
        while let Some(piece) = rest.pop() {
            if written.len() > LONGEST || rest.len() > 20 * LONGEST {
                return written + "…";
            }
            match piece {
                Piece::Text(words) => written += &words,
                Piece::Term(part, needed) => match name_of(part).filter(|_| part != term) {
                    Some(name) => written += &name,
                    None => {
                        let (grip, pieces) = self.pieces(part);
                        if grip < needed {
                            written.push('(');
                            rest.push(text(")"));
                        }
                        rest.extend(pieces.into_iter().rev());
                    }
                },
            }
        }
        written
    }

    fn pieces(&self, term: TermId) -> (Grip, Vec<Piece>) {
        let args = self.args(term);
        let joined = |sign: &str, first: Grip, others: Grip| -> Vec<Piece> {
            let tail = args.iter().skip(1).take(LONGEST).flat_map(|&arg| [text(sign), Piece::Term(arg, others)]);
            args.first().map(|&arg| Piece::Term(arg, first)).into_iter().chain(tail).collect()
        };
        let call = |name: &str| {
            let inside = joined(", ", Grip::Conditional, Grip::Conditional);
            (Grip::Atom, [text(format!("{name}("))].into_iter().chain(inside).chain([text(")")]).collect())
        };
        let relation = |sign| (Grip::Relation, joined(sign, Grip::Sum, Grip::Sum));
        let product = |sign| (Grip::Product, joined(sign, Grip::Product, Grip::Atom));
        let loose = |position: usize| Piece::Term(args[position], Grip::Conditional);
        let tight = |position: usize| Piece::Term(args[position], Grip::Atom);
        match self.op(term) {
            Op::True => (Grip::Atom, vec![text("true")]),
            Op::False => (Grip::Atom, vec![text("false")]),
            Op::Number(_) if self.as_word(term).is_some() => {
                (Grip::Atom, vec![text(format!("“{}”", self.as_word(term).unwrap_or_default()))])
            }
            Op::Number(_) => {
                let words = self.as_number(term).map(pretty_number).unwrap_or_default();
                (if words.contains(['−', '/']) { Grip::Product } else { Grip::Atom }, vec![text(words)])
            }
            Op::Apply(symbol) if args.is_empty() => (Grip::Atom, vec![text(&self.symbol(symbol).name)]),
            Op::Apply(symbol) => call(&self.symbol(symbol).name),
            Op::Not => (Grip::Atom, vec![text("¬"), tight(0)]),
            Op::And => (Grip::And, joined(" ∧ ", Grip::And, Grip::And)),
            Op::Or => (Grip::Or, joined(" ∨ ", Grip::Relation, Grip::Relation)),
            Op::Xor => (Grip::Or, joined(" ⊕ ", Grip::Relation, Grip::Relation)),
            Op::Implies => (Grip::Implication, joined(" → ", Grip::Or, Grip::Or)),
            Op::Eq if self.sort(args[0]) == super::Sort::Bool => (Grip::Implication, joined(" ↔ ", Grip::Or, Grip::Or)),
            Op::Ite => {
                (Grip::Conditional, vec![text("if "), loose(0), text(" then "), loose(1), text(" else "), loose(2)])
            }
            Op::Eq => relation(" = "),
            Op::Distinct if args.len() == 2 => relation(" ≠ "),
            Op::Le => relation(" ≤ "),
            Op::Lt => relation(" < "),
            Op::Ge => relation(" ≥ "),
            Op::Gt => relation(" > "),
            Op::Add => (Grip::Sum, joined(" + ", Grip::Sum, Grip::Sum)),
            Op::Sub => (Grip::Sum, joined(" − ", Grip::Sum, Grip::Product)),
            Op::Neg => (Grip::Product, vec![text("−"), tight(0)]),
            Op::Mul => match self.as_number(args[0]) {
                Some(factor) => {
                    let name = self.as_variable(args[1]).map(|symbol| &self.symbol(symbol).name);
                    let one_letter = name.is_some_and(|name| name.chars().count() == 1);
                    (Grip::Product, vec![text(factor_text(factor, one_letter)), tight(1)])
                }
                None => product("·"),
            },
            Op::Div => product("/"),
            Op::IntDiv => product(" div "),
            Op::Mod => product(" mod "),
            Op::ToReal => (Grip::Atom, vec![tight(0)]),
            Op::ToInt => (Grip::Atom, vec![text("⌊"), loose(0), text("⌋")]),
            Op::Select => (Grip::Atom, vec![tight(0), text("["), loose(1), text("]")]),
            Op::Distinct => call("distinct"),
            Op::Abs => call("abs"),
            Op::Min => call("min"),
            Op::Max => call("max"),
            Op::IsInt => call("is_int"),
            Op::Store => call("store"),
            Op::ConstArray => call("const"),
            Op::Member(table) => {
                let table = self.table(table);
                let tuple = (0..table.width()).flat_map(|at| [text(if at == 0 { "(" } else { ", " }), loose(at)]);
                (Grip::Relation, tuple.chain([text(format!(") ∈ {}", table.name))]).collect())
            }
        }
    }
}

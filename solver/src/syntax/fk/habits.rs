//! What textbooks, blackboards and phones make people type.

use super::token::{Name, Names, Sign, Token, keyword};

pub const BOARD_CURE: &str = "write `or` in place of `v`, and `and` in place of `^`";

/// Gives the obvious meaning to two things that would otherwise be faults.
pub fn forgive(tokens: &mut [Token], names: &Names) {
    // A phone starts each line with a capital: `Real x`.
    for statement in tokens.split_mut(|token| token.sign == Sign::End) {
        if let [first, Token { sign: Sign::Name(_) | Sign::Number(_), .. }, ..] = statement
            && let Sign::Name(name) = first.sign
        {
            first.sign = keyword(&names[name].to_ascii_lowercase()).unwrap_or(first.sign);
        }
    }
    // A heading on a line of its own says nothing, unless its word is also used as a name.
    for (position, word) in names.spellings.iter().enumerate() {
        let is_it = |token: &Token| token.sign == Sign::Name(Name(position));
        let is_heading = |statement: &[Token]| match statement {
            [only] if (only.span.end - only.span.start) as usize == word.len() => true,
            _ => !statement.iter().any(is_it),
        };
        if matches!(word.as_str(), "st" | "St" | "ST" | "where" | "Where" | "constraints" | "Constraints")
            && tokens.split(|token| token.sign == Sign::End).all(is_heading)
        {
            tokens.iter_mut().filter(|token| is_it(token)).for_each(|token| token.sign = Sign::End);
        }
    }
}

/// What to write in place of the last word of `x, y integer`.
pub fn cure_for_kind(word: &str) -> Option<&'static str> {
    Some(match word.to_ascii_lowercase().as_str() {
        "int" | "integer" | "integers" | "integral" | "ℤ" => "declare whole numbers as `int x, y`",
        "ℕ" => "declare them as `int x, y >= 0`",
        "bool" | "boolean" | "binary" => "declare them as `bool x, y`, which count as 0 or 1",
        "real" | "free" | "unrestricted" | "urs" | "continuous" | "ℝ" => {
            "declare them as `real x, y`; without a bound they may be negative"
        }
        "nonnegative" => "write `x, y >= 0`",
        _ => return None,
    })
}

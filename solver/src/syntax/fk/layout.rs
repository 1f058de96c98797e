//! Decides which line breaks end a statement. Brackets are paired first, so that an unclosed one spoils one line.

use super::token::{Sign, Token};
use crate::term::Op;

/// Leaves a [`Sign::End`] after each statement, and nowhere else.
pub fn into_statements(tokens: &mut Vec<Token>) {
    tokens.dedup_by(|next, last| next.sign == Sign::End && last.sign == Sign::End);
    mark_unclosed(tokens);
    let (mut kept, mut depth) = (0_usize, 0_usize);
    for position in 0..tokens.len() {
        let mut token = tokens[position];
        let last = kept.checked_sub(1).map_or(Sign::End, |last| tokens[last].sign);
        let next = tokens.get(position + 1).map(|next| next.sign);
        match token.sign {
            Sign::Open(_) => depth += 1,
            Sign::Close(_) => depth = depth.saturating_sub(1),
            Sign::Dot if next == Some(Sign::End) => continue,
            Sign::Semicolon if depth == 0 => token.sign = Sign::End,
            Sign::End if next.is_some_and(|next| depth > 0 || goes_on(last, next)) => continue,
            _ => {}
        }
        if token.sign != Sign::End || last != Sign::End {
            tokens[kept] = token;
            kept += 1;
        }
    }
    tokens.truncate(kept);
}

fn mark_unclosed(tokens: &mut [Token]) {
    let mut open = Vec::new();
    for position in 0..tokens.len() {
        match tokens[position].sign {
            Sign::Open(bracket) => open.push((position, bracket)),
            Sign::Close(_) => drop(open.pop()),
            Sign::End if tokens.get(position + 1).is_none_or(|next| starts_afresh(next.sign)) => {
                open.drain(..).for_each(|(position, bracket)| tokens[position].sign = Sign::Unclosed(bracket));
            }
            _ => {}
        }
    }
}

fn starts_afresh(sign: Sign) -> bool {
    matches!(sign, Sign::Sort(_) | Sign::Param | Sign::Function | Sign::Goal(_))
}

fn goes_on(last: Sign, next: Sign) -> bool {
    use Sign::{Colon, Comma, Else, Goal, If, Iff, In, Infix, Not, NotIn, Power, Range, Relation, Then};
    let wants_more = matches!(last, Infix(_) | Relation(_) | Iff | Not | Power | Range | In | NotIn)
        || matches!(last, Comma | Colon | If | Then | Else | Goal(_));
    let cannot_start =
        matches!(next, Infix(Op::And | Op::Or | Op::Xor | Op::Implies) | Relation(_) | Iff | Then | Else);
    (wants_more || cannot_start) && !starts_afresh(next)
}

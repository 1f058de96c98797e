//! A program's parts in the user's words.

use crate::number::Delta;
use crate::term::pretty_number;

/// `x + y < 3`.
pub fn comparison(sum: &str, end: &Delta, is_upper: bool) -> String {
    let relation = [["≥", ">"], ["≤", "<"]][usize::from(is_upper)][usize::from(!end.epsilon.is_zero())];
    format!("{sum} {relation} {}", pretty_number(&end.real))
}

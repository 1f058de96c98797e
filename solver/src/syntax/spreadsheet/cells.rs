//! A column holds words, or numbers that all have the same decimal mark.

use csv::StringRecord;

use super::Flaw;
use crate::number::Rational;
use crate::syntax::quote;
use crate::term::{Cell, Column, Terms};

/// More than any spreadsheet writes. An exponent could otherwise make a short cell fill much memory.
const MOST_BITS: u64 = 4096;

/// `offsets` says where each row starts.
pub fn column(
    name: String,
    texts: &StringRecord,
    offsets: &[usize],
    separator: u8,
    terms: &mut Terms,
) -> Result<Column, Flaw> {
    let flaw = |row: usize, what: &str, cure: &str| {
        Flaw::new(offsets[row], format!("{} in the column {} {what}", quote(&texts[row]), quote(&name)), cure)
    };
    if let Some(row) = texts.iter().position(str::is_empty) {
        let cure = "fill it in, remove the row, or list only the columns that you need: `table t(a, b) from …`";
        return Err(Flaw::new(offsets[row], format!("the cell in the column {} is empty", quote(&name)), cure));
    }
    let [usual, other] = if separator == b';' { [',', '.'] } else { ['.', ','] };
    let read_all = |mark| {
        let read = |(row, text)| number(text, mark).filter(|it| it.bits() <= MOST_BITS).map(Cell::Number).ok_or(row);
        texts.iter().enumerate().map(read).collect::<Result<Vec<_>, usize>>()
    };
    let has = |mark: char| texts.as_slice().contains(mark);
    let cells = match (read_all(usual), has(other).then(|| read_all(other))) {
        (Ok(cells), Some(Ok(others))) => match cells.iter().zip(&others).position(|(one, another)| one != another) {
            Some(row) => {
                let cure = "save the numbers without a mark between thousands, or with another count of decimals";
                return Err(flaw(row, "could have decimals, or a mark between thousands", cure));
            }
            None => cells,
        },
        (Ok(cells), _) | (_, Some(Ok(cells))) => cells,
        (Err(stuck), _)
            if number(&texts[stuck], usual).is_some() || texts[stuck].bytes().all(|it| it.is_ascii_digit()) =>
        {
            return Err(flaw(stuck, "has too many digits", "scale the column to smaller numbers"));
        }
        (Err(stuck), _) => {
            let kinds: Vec<_> = texts.iter().map(is_number).collect();
            let is_mostly_numbers = 2 * kinds.iter().filter(|&&is_number| is_number).count() >= kinds.len();
            const CURE: &str = "a column holds only numbers or only words; correct the cell, or remove the row";
            match kinds.iter().position(|&is_number| is_number != is_mostly_numbers) {
                Some(row) if is_mostly_numbers => return Err(flaw(row, "is not a number", CURE)),
                Some(row) => return Err(flaw(row, "is a number among words", CURE)),
                None if is_mostly_numbers => {
                    return Err(flaw(stuck, "has another decimal mark than other cells", "use one mark in a column"));
                }
                None => {
                    let cells = texts.iter().map(|word| Cell::Number(terms.code(word))).collect();
                    return Ok(Column { name, holds_words: true, cells });
                }
            }
        }
    };
    Ok(Column { name, holds_words: false, cells })
}

pub fn is_number(text: &str) -> bool {
    number(text, '.').or_else(|| number(text, ',')).is_some()
}

/// With `mark` before its decimals. The other mark, a space or an apostrophe may set off thousands.
fn number(text: &str, mark: char) -> Option<Rational> {
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Rational::from_decimal(text).ok();
    }
    let (sign, digits) = text.strip_prefix(['-', '−']).map_or(("", text), |rest| ("-", rest));
    if !digits.starts_with(|c: char| c.is_ascii_digit() || c == mark || c == '+' && sign.is_empty()) {
        return None;
    }
    let (whole, decimals) = digits.split_once(mark).map_or((digits, None), |(whole, rest)| (whole, Some(rest)));
    let groups: Vec<_> = whole.split(['.', ',', ' ', '\u{a0}', '\u{202f}', '\'', '’']).collect();
    let is_group = |group: &&str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    let leads = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    if groups.len() > 1 && !(leads && groups[1..].iter().all(is_group)) {
        return None;
    }
    let decimals = decimals.map_or(String::new(), |decimals| format!(".{decimals}"));
    Rational::from_decimal(&format!("{sign}{}{decimals}", groups.concat())).ok()
}
